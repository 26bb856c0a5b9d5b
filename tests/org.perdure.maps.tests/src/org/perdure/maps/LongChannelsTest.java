package org.perdure.maps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.testing.MapStudy;

/** A map finds its planes with cycles that the nodes share. A location counts every plane for itself. */
class LongChannelsTest {
    private static final int NODES = 4;
    private static final List<String> COMPONENTS = List.of("xx", "yy", "zz", "xy", "yz", "xz");

    @ParameterizedTest
    @ValueSource(strings = {"normal-stress", "gough"})
    void aNodeHasTheLifeOfALocation(String criterion, @TempDir Path folder) throws IOException {
        Random random = new Random(7);
        Files.writeString(
                folder.resolve("channels.csv"),
                "a,b,c\n"
                        + Stream.generate(() -> random.nextGaussian() + "," + random.nextGaussian() + ","
                                        + Math.exp(random.nextGaussian() / 2) + "\n")
                                .limit(5000)
                                .collect(Collectors.joining()));
        double[][] tensors = Stream.generate(() -> random.doubles(6, -30, 30).toArray())
                .limit(3 * NODES)
                .toArray(double[][]::new);
        MapStudy study = MapStudy.in(folder)
                .table("node,step,sxx,syy,szz,sxy,syz,sxz\n"
                        + IntStream.range(0, tensors.length)
                                .mapToObj(k -> (k % NODES + 1) + "," + (k / NODES + 1)
                                        + DoubleStream.of(tensors[k])
                                                .mapToObj(value -> "," + value)
                                                .collect(Collectors.joining())
                                        + "\n")
                                .collect(Collectors.joining()))
                .with(
                        "materials.steel={tensile_strength: 1000 MPa, strain_life: {strength_coefficient: 1200 MPa, strength_exponent: -0.15}}",
                        MapStudy.RESULTS + "unit_loads={a: 1, b: 2, c: 3}",
                        "missions={duty: {channels: {a: {file: channels.csv}, b: {file: channels.csv}, c: {file: channels.csv}}}}",
                        "assessments.map={mechanism: hcf, at: part/*, mission: duty, multiaxial: " + criterion + "}");
        List<MapStudy.Row> rows = study.rows();
        for (int node = 0; node < NODES; node++) {
            double life = study.with(
                            "components.part={material: steel, locations: {spot: {unit_loads: {a: "
                                    + typed(tensors[node]) + ", b: " + typed(tensors[NODES + node]) + ", c: "
                                    + typed(tensors[2 * NODES + node]) + "}}}}",
                            MapStudy.MAP + "at=part/spot")
                    .run()
                    .number("map.nominal.life");
            rows.get(node).assertClose("life", life, 0.02);
        }
    }

    private static String typed(double[] tensor) {
        return IntStream.range(0, tensor.length)
                .mapToObj(k -> COMPONENTS.get(k) + ": " + tensor[k] + " MPa")
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
