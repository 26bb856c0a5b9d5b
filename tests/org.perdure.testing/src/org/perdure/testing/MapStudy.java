package org.perdure.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A study of one component, part, with one assessment, map, in a folder. Its settings are as for --set. */
public record MapStudy(Path folder, List<String> settings) {
    public static final String RESULTS = "components.part.results.";
    public static final String MAP = "assessments.map.";
    private static final String TEXT = """
    perdure: 1
    materials:
      steel:
        yield_strength: 900 MPa
        density: 8000 kg/m^3
        fracture_toughness: 60 MPa*m^0.5
        crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
    components:
      part:
        material: steel
        results: {file: model, length_unit: mm, stress_unit: MPa}
    defects:
      crack: {shape: factor, geometry_factor: 1, depth: 1 mm}
    assessments:
      map: {mechanism: lefm, at: part/*, defect: crack}
    """;

    public static MapStudy in(Path folder) {
        return new MapStudy(folder, List.of());
    }

    /** The closed form of Paris's law for this study's material and shape, in MPa and mm. */
    public static double life(double stress, double depth) {
        double critical = Math.pow(60 / stress, 2) / Math.PI;
        return 2
                * (1 / Math.sqrt(depth / 1000) - 1 / Math.sqrt(critical))
                / (1e-11 * Math.pow(stress * Math.sqrt(Math.PI), 3));
    }

    /** The depth in mm that has a life. */
    public static double permissible(double stress, double life) {
        return 1000
                / Math.pow(
                        life * 1e-11 * Math.pow(stress * Math.sqrt(Math.PI), 3) / 2 + Math.sqrt(Math.PI) * stress / 60,
                        2);
    }

    public Path model() {
        return folder.resolve("model");
    }

    public MapStudy table(String text) throws IOException {
        Files.writeString(model(), text);
        return this;
    }

    public MapStudy with(String... more) {
        return new MapStudy(
                folder, Stream.concat(settings.stream(), Stream.of(more)).toList());
    }

    /** The command that runs it. */
    public List<String> words() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), TEXT);
        return Stream.concat(
                        Stream.of("run", study.toString()), settings.stream().map(each -> "--set=" + each))
                .toList();
    }

    public Outcome run(String... options) throws IOException {
        return Outcome.of(Stream.of(words().stream(), Stream.of("--json", "-", "--out", folder), Stream.of(options))
                .flatMap(words -> words)
                .toArray());
    }

    /** Runs it, and reads its CSV. Each row is by heading, without the unit. */
    public List<Row> rows() throws IOException {
        run().at("map.map");
        List<String> lines = Files.readAllLines(folder.resolve("map.csv"));
        List<String> keys = List.of(lines.get(0).replaceAll(" \\[[^\\]]*]", "").split(","));
        return lines.stream()
                .skip(1)
                .map(line -> new Row(keys, List.of(line.split(",", -1))))
                .toList();
    }

    public record Row(List<String> keys, List<String> cells) {
        public String text(String key) {
            assertTrue(keys.contains(key), key + " in " + keys);
            return cells.get(keys.indexOf(key));
        }

        public double number(String key) {
            return Double.parseDouble(text(key));
        }

        public void assertClose(String key, double expected, double relative) {
            assertEquals(expected, number(key), relative * Math.abs(expected) + 1e-9, key + " of " + this);
        }
    }
}
