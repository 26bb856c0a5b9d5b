package org.perdure.testing;

import java.util.List;
import java.util.stream.Stream;

/**
 * Variants of one study, in which C = 1e-11, m = 3 and the toughness is 50. A defect and a location are written without
 * their outer braces.
 */
public final class CrackStudy {
    public static final String INTENSITY = "growth.nominal.stress_intensity";
    public static final String CRITICAL_SIZE = "growth.nominal.critical_size";
    public static final String LIFE = "growth.nominal.life";
    public static final String ENDED_BY = "growth.ended_by";
    public static final String WARNINGS = "growth.warnings";

    public static final String PLATE = "thickness: 40 mm, width: 400 mm, ";
    public static final String SURFACE = "shape: surface, depth: 1 mm, half_length: 2.5 mm";
    public static final String FACTOR = "shape: factor, geometry_factor: 1.12, depth: 1 mm";

    private static final String HISTORY = "growth.tables.crack_history";

    private CrackStudy() {}

    public static Outcome run(String defect, String location, String... settings) {
        return Outcome.run(
                Outcome.study("surface-crack"),
                Stream.concat(
                                Stream.of(
                                        "defects.crack={" + defect + "}",
                                        "components.web.locations.face={" + location + "}"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    public static Outcome runMission(String defect, String location, String mission, String... settings) {
        return run(
                defect,
                location,
                Stream.concat(
                                Stream.of("missions={duty: {" + mission + "}}", "assessments.growth.mission=duty"),
                                Stream.of(settings))
                        .toArray(String[]::new));
    }

    public static int rows(Outcome outcome) {
        return ((List<?>) outcome.at(HISTORY)).size();
    }

    /** The path of a value in the crack's history. */
    public static String cell(int row, String column) {
        return HISTORY + "[" + row + "]." + column;
    }
}
