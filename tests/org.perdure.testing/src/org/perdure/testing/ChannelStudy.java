package org.perdure.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A study of one place, part/spot, with one mission and one assessment, main. Its material serves every mechanism:
 * Basquin's line is 1200 MPa·(2N)^−0.1, and Larson and Miller's parameter is 35,000 − 6,000·log10 σ.
 */
public final class ChannelStudy {
    public static final String LIFE = "main.nominal.life";
    public static final String SAFETY = "main.nominal.safety_factor";

    private static final String TEXT = """
            perdure: 1
            materials:
              steel:
                elastic_modulus: 200 GPa
                yield_strength: 800 MPa
                tensile_strength: 1000 MPa
                fracture_toughness: 100 MPa*m^0.5
                crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
                strain_life: {strength_coefficient: 1200 MPa, strength_exponent: -0.1, ductility_coefficient: 0.5, ductility_exponent: -0.6}
                creep_fatigue_envelope: {fatigue: 0.5, creep: 0.5}
                creep_rupture:
                  {law: larson-miller, constant: 20, polynomial: [35000, -6000], stress_unit: MPa, temperature_unit: K, stresses: [1 MPa, 900 MPa]}
            components:
              part: {material: steel, PLACE}
            defects:
              crack: {shape: factor, geometry_factor: 1, depth: 1 mm}
            missions:
              duty: {MISSION}
            assessments:
              main: {ASSESSMENT, mission: duty}
            """;

    private final Path folder;

    public ChannelStudy(Path folder) {
        this.folder = folder;
    }

    /** The hours to rupture at a stress in MPa and a temperature in degC. */
    public static double hours(double stress, double temperature) {
        return Math.pow(10, (35_000 - 6000 * Math.log10(stress)) / (temperature + 273.15) - 20);
    }

    public ChannelStudy file(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    /** Each of the first three holds the keys of one group. The assessment's begin with the mechanism's name. */
    public Outcome atLocation(String location, String mission, String assessment, String... settings)
            throws IOException {
        return run("locations: {spot: {" + location + "}}", mission, assessment + ", at: part/spot", settings);
    }

    /** The same for results that are given as a table in MPa and degC. */
    public Outcome atNodes(String table, String results, String mission, String assessment, String... settings)
            throws IOException {
        return file("nodes.csv", table)
                .run(
                        "results: {file: nodes.csv, stress_unit: MPa, temperature_unit: degC, " + results + "}",
                        mission,
                        assessment + ", at: part/*",
                        settings);
    }

    private Outcome run(String place, String mission, String assessment, String... settings) throws IOException {
        file(
                "study.yaml",
                TEXT.replace("PLACE", place)
                        .replace("MISSION", mission)
                        .replace("ASSESSMENT", "mechanism: " + assessment));
        return Outcome.run(folder.resolve("study.yaml"), settings);
    }
}
