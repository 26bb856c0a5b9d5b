package org.perdure.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Fits files of tests in a folder, and runs studies that include the result. */
public record Fitting(Path folder) {
    public Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("tests.csv"), text);
    }

    public static Outcome fit(String kind, Path file, String... options) {
        return Outcome.of(Stream.concat(Stream.of("fit", kind, file, "--json", "-"), Stream.of(options))
                .toArray());
    }

    public Outcome fit(String kind, String text, String... options) throws IOException {
        return fit(kind, file(text), options);
    }

    public static double parameter(Outcome fit, String key) {
        return ((Number) fit.atTop("parameters." + key + ".value")).doubleValue();
    }

    public static void assertParameter(Outcome fit, String key, double expected, double relative) {
        assertEquals(expected, parameter(fit, key), relative * Math.abs(expected), key);
    }

    public static void assertWarns(Outcome fit, String words) {
        assertTrue(String.valueOf(fit.atTop("warnings")).contains(words), fit.out());
    }

    /** The assessment 'a' at a location of the fitted material; the rest is further sections. */
    public Outcome run(Outcome fit, String location, String assessment, String rest) throws IOException {
        Files.writeString(folder.resolve("fitted.yaml"), (String) fit.atTop("block"));
        return Outcome.run(Files.writeString(folder.resolve("study.yaml"), """
            perdure: 1
            include: fitted.yaml
            components: {part: {material: fitted, locations: {spot: {%s}}}}
            assessments: {a: {at: part/spot, %s}}
            %s
            """.formatted(location, assessment, rest)));
    }
}
