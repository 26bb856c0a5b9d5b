package org.perdure.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.perdure.api.Cycles;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.Residue;
import org.perdure.testing.CrackStudy;
import org.perdure.testing.Outcome;

/** A history's growth is looked up. The same cycles as counted blocks are taken one by one. */
class SummedSpectrumTest {
    private static final String LAW = "materials.steel.crack_growth.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1 | 0 | 0 | exponent=3
    2 | 4 | 0 | exponent=3.7
    3 | 3 | 0 | exponent={distribution: normal, mean: 3.31, sd: 1e-6}
    4 | 3 | 0 | compression=ignored
    5 | 3 | 0 | compression=counted
    6 | 3 | 0 | stress_ratio=-1
    7 | 3 | 0 | stress_ratio=0.1
    8 | 3 | 0 | intrinsic_size=0.3 mm
    9 | 3 | 0 | law=walker & gamma=0.4
    10 | 3 | 200 | stress_ratio=0.7
    11 | 0 | -60 | exponent=3
    12 | 3 | 0 | tested_range=[5 MPa*m^0.5, 30 MPa*m^0.5]
    """)
    void bothGiveOneLifeAndTheSameDiagnostics(long seed, int threshold, int residual, String keys, @TempDir Path folder)
            throws IOException {
        double[] loads = new Random(seed).doubles(120, -80, 260).toArray();
        Path file = Files.writeString(
                folder.resolve("history.csv"),
                "stress [MPa]\n"
                        + DoubleStream.of(loads).mapToObj(load -> load + "\n").collect(Collectors.joining()));
        Cycles cycles = CountedCycles.of(loads, Residue.REPEAT, false);
        String blocks = IntStream.range(0, cycles.size())
                .mapToObj(
                        k -> "{cycles: " + cycles.count(k) + ", min_stress: " + Math.min(cycles.start(k), cycles.end(k))
                                + " MPa, max_stress: " + Math.max(cycles.start(k), cycles.end(k)) + " MPa}")
                .collect(Collectors.joining(", "));
        String[] settings = Stream.of(
                        Stream.of(keys.split(" & ")).map(key -> LAW + key),
                        Stream.of("materials.steel.growth_threshold=" + threshold + " MPa*m^0.5")
                                .filter(any -> threshold > 0),
                        Stream.of(
                                        "assessments.growth.accuracy=1e-5",
                                        "assessments.growth.probability={method: monte-carlo, samples: 10}")
                                .limit(keys.contains("distribution") ? 2 : 1))
                .flatMap(each -> each)
                .toArray(String[]::new);
        String location =
                residual == 0 ? "thickness: 40 mm" : "thickness: 40 mm, residual_stress: " + residual + " MPa";
        Outcome summed =
                CrackStudy.runMission(CrackStudy.SURFACE, location, "history: {file: '" + file + "'}", settings);
        Outcome plain = CrackStudy.runMission(
                CrackStudy.SURFACE, location, "counted: true, blocks: [" + blocks + "]", settings);
        summed.assertClose(CrackStudy.LIFE, plain.number(CrackStudy.LIFE), 1e-4);
        assertEquals(plain.diagnostics("growth"), summed.diagnostics("growth"));
    }
}
