package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.Outcome;

/** What must hold for any study, on seeded variations of each mechanism's starter. */
class PropertiesTest {
    private static final int SEEDS = 5;
    private static final Pattern QUANTITY =
            Pattern.compile("(?<![\\w.-])(-?\\d[\\d.]*(?:e-?\\d+)?) (MPa\\*m\\^0\\.5|MPa|GPa|mm|degC|h)\\b(?![*^])");
    /** By unit, others with the factor and the offset that lead to them. The pound-force and the inch are exact by definition. */
    private static final double KSI = 4448.2216152605 / 25.4 / 25.4;

    private static final Map<String, List<Other>> OTHERS = Map.of(
            "MPa", List.of(new Other("ksi", 1 / KSI, 0), new Other("N/mm^2", 1, 0), new Other("bar", 10, 0)),
            "GPa", List.of(new Other("psi", 1e6 / KSI, 0), new Other("Pa", 1e9, 0)),
            "MPa*m^0.5",
                    List.of(
                            new Other("ksi*in^0.5", 1 / KSI / Math.sqrt(0.0254), 0),
                            new Other("N/mm^1.5", Math.sqrt(1000), 0)),
            "mm", List.of(new Other("in", 1 / 25.4, 0), new Other("um", 1000, 0), new Other("ft", 1 / 304.8, 0)),
            "degC", List.of(new Other("K", 1, 273.15), new Other("degF", 1.8, 32), new Other("degR", 1.8, 491.67)),
            "h", List.of(new Other("s", 3600, 0), new Other("d", 1 / 24.0, 0)));

    private record Other(String unit, double factor, double offset) {}

    @TempDir
    private Path folder;

    static List<String> ids() {
        return MechanismsTest.ids();
    }

    private static String starter(String id) {
        return Outcome.of("new", id).out().replaceAll(" +# .*", "");
    }

    private Map<?, ?> nominal(String study) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), study);
        return (Map<?, ?>) Outcome.run(file, "assessments.main.probability={method: monte-carlo, samples: 10}")
                .at("main.nominal");
    }

    private static double valueOf(Object quantity) {
        return ((Map<?, ?>) quantity).get("value") instanceof Number value
                ? value.doubleValue()
                : Double.POSITIVE_INFINITY;
    }

    @ParameterizedTest
    @MethodSource("ids")
    void resultsDoNotDependOnTheUnitsTyped(String id) throws IOException {
        String study = starter(id);
        Map<?, ?> expected = nominal(study);
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String retyped = QUANTITY.matcher(study).replaceAll(found -> {
                Other other = OTHERS.get(found.group(2))
                        .get(random.nextInt(OTHERS.get(found.group(2)).size()));
                return Double.parseDouble(found.group(1)) * other.factor() + other.offset() + " " + other.unit();
            });
            assertNotEquals(study, retyped);
            Map<?, ?> found = nominal(retyped);
            expected.forEach((key, value) -> assertEquals(
                    valueOf(value),
                    valueOf(found.get(key)),
                    1e-6 * Math.min(Math.abs(valueOf(value)), 1e300),
                    key + " in " + retyped));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lefm", "sintap", "weld-sn", "hcf", "lcf", "creep", "creep-fatigue"})
    void lifeFallsAsStressRises(String id) throws IOException {
        String study = starter(id);
        int from = study.indexOf("\ncomponents:");
        List<Double> lives = new ArrayList<>();
        for (double factor :
                new SplittableRandom(1).doubles(12, 0.5, 2.2).sorted().toArray()) {
            String loads = Pattern.compile("(?<=stress: |pp: |cp: )(-?[\\d.]+)")
                    .matcher(study.substring(from))
                    .replaceAll(found -> Double.toString(factor * Double.parseDouble(found.group(1))));
            Map<?, ?> nominal = nominal(study.substring(0, from) + loads);
            // With no S-N curve, hcf has only a factor of safety.
            lives.add(valueOf(nominal.get("hcf".equals(id) ? "safety_factor" : "life")));
        }
        assertEquals(lives.stream().sorted(Comparator.reverseOrder()).toList(), lives);
        assertTrue(lives.get(0) > lives.get(lives.size() - 1));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void savingAndLoadingChangeNothing(String id) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String study = Pattern.compile("(?m)^( +)# ")
                    .matcher(Outcome.of("new", id).out())
                    .replaceAll(found -> random.nextBoolean() ? found.group() : found.group(1) + "# é \"'<&> ")
                    .replaceFirst(
                            "title: .*",
                            "title: \""
                                    + random.ints(20, 0xa1, 0x500)
                                            .mapToObj(Character::toString)
                                            .collect(Collectors.joining())
                                    + " #: <a>\"");
            Path first = Files.writeString(folder.resolve("first.yaml"), study);
            assertEquals(
                    0,
                    Outcome.of("convert", first, folder.resolve("between.xmi")).status());
            assertEquals(
                    0,
                    Outcome.of("convert", folder.resolve("between.xmi"), folder.resolve("last.yaml"))
                            .status());
            assertEquals(study, Files.readString(folder.resolve("last.yaml")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"half", "repeat"})
    void rainflowKeepsTheLargestRange(String residue) throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[] loads = random.ints(random.nextInt(3, 200), -20, 20).toArray();
            Path file = Files.writeString(
                    folder.resolve("loads.csv"),
                    IntStream.of(loads).mapToObj(load -> load + "\n").collect(Collectors.joining()));
            IntSummaryStatistics extremes = IntStream.of(loads).summaryStatistics();
            List<?> cycles = (List<?>) Outcome.of("rainflow", file, "--residue", residue, "--json", "-")
                    .atTop("cycles");
            assertEquals(
                    extremes.getMax() - extremes.getMin(),
                    cycles.stream()
                            .mapToDouble(cycle -> ((Number) ((Map<?, ?>) cycle).get("range")).doubleValue())
                            .max()
                            .orElseThrow());
        }
    }

    /** Turkish has other cases of I, and German a decimal comma. */
    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE"})
    void theLocaleChangesNothing(String language) {
        Supplier<List<Outcome>> outcomes = () -> List.of(
                Outcome.of(
                        "run",
                        Outcome.ROOT.resolve("examples/fan-weld.yaml"),
                        "--set=UNITS=si",
                        "--set=assessments.starts.curve=iiw-2016/fat90",
                        "--set=assessments.starts.AMPLITUDE=VARIABLE"),
                Outcome.run(Outcome.ROOT.resolve("examples/tie-bolt.yaml"), "assessments.yield.mechanism=LIMIT-STATE"),
                Outcome.of("inspect", Outcome.ROOT.resolve("tests/results/two-nodes.lis")),
                Outcome.of("fit", "sn", Outcome.ROOT.resolve("examples/fatigue-tests.csv")));
        List<Outcome> expected = outcomes.get();
        expected.forEach(outcome -> assertFalse(outcome.out().isEmpty(), outcome.err()));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertEquals(expected, outcomes.get());
        } finally {
            Locale.setDefault(usual);
        }
    }
}
