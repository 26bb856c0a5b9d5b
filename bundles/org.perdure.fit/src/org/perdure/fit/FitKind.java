package org.perdure.fit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.fit.curves.CreepFit;
import org.perdure.fit.curves.DistributionFit;
import org.perdure.fit.curves.SnFit;
import org.perdure.fit.curves.StrainLifeFit;
import org.perdure.fit.data.TestFile;
import org.perdure.fit.detection.DetectionFit;
import org.perdure.fit.growth.GrowthCycle;
import org.perdure.fit.growth.GrowthFit;
import org.perdure.fit.growth.Specimen;
import org.perdure.fit.result.Fit;
import org.perdure.io.BadInputException;
import org.perdure.io.OptionValues;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;

/** The kinds of fit, each with the options that it takes. Both applications give those as the user typed them. */
public enum FitKind {
    SN("S-N curve", "fatigue_strength", List.of("fatigue-limit")),
    CRACK_GROWTH(
            "Crack growth",
            "crack_growth",
            List.of(
                    "geometry",
                    "width",
                    "geometry-factor",
                    "stress-range",
                    "load-range",
                    "thickness",
                    "stress-ratio",
                    "compression",
                    "min-k",
                    "max-k")),
    STRAIN_LIFE("Strain-life curve", "strain_life", List.of("modulus")),
    CREEP("Creep rupture", "creep_rupture", List.of("degree", "constant")),
    DISTRIBUTION("Distribution", "", List.of("family", "inspected")),
    DETECTION(
            "Probability of detection",
            "",
            List.of("threshold", "noise", "saturation", "size-scale", "signal-scale", "link"));

    private final String title;
    private final String key;
    private final List<String> options;

    FitKind(String title, String key, List<String> options) {
        this.key = key;
        this.title = title;
        this.options = options;
    }

    public String title() {
        return title;
    }

    /** The key of a material that tells of a need for this kind; empty for none. */
    public String key() {
        return key;
    }

    public List<String> options() {
        return options;
    }

    /** The function gives an option's text, or null. */
    public Fit fit(TestFile tests, UnaryOperator<String> typed) {
        if (!tests.name().matches("\\p{L}[\\p{L}\\p{N}_-]{0,99}")) {
            throw new BadInputException(
                    "--name " + tests.name(), 0, "must begin with a letter, and hold only letters, digits, - and _");
        }
        return switch (this) {
            case SN -> SnFit.of(tests, Boolean.parseBoolean(typed.apply("fatigue-limit")));
            case CRACK_GROWTH -> growth(tests, typed);
            case STRAIN_LIFE -> strainLife(tests, typed);
            case CREEP -> creep(tests, typed);
            case DISTRIBUTION ->
                distribution(tests, typed.apply("family"), Boolean.parseBoolean(typed.apply("inspected")));
            case DETECTION -> DetectionFit.of(tests, typed);
        };
    }

    private static double positive(UnaryOperator<String> typed, String option, Measure measure) {
        return OptionValues.positive("--" + option, typed.apply(option), measure);
    }

    private static Fit growth(TestFile tests, UnaryOperator<String> typed) {
        if (tests.runOut().isPresent()) {
            throw new BadInputException("--run-out", 0, "crack growth tests have no run-outs");
        }
        Optional<String> geometry = Optional.ofNullable(typed.apply("geometry"))
                .or(() -> Optional.ofNullable(typed.apply("geometry-factor")).map(any -> "factor"));
        if (geometry.isEmpty()
                && Stream.of("width", "stress-range", "load-range", "thickness")
                        .map(typed)
                        .anyMatch(Objects::nonNull)) {
            throw new BadInputException("--geometry", 0, "is missing: centre, edge, compact or factor");
        }
        Optional<Specimen> specimen = geometry.map(word -> new Specimen(
                OptionValues.chosen(
                        "--geometry", word.replaceFirst("(?i)center", "centre"), Specimen.Geometry.values()),
                positive(typed, "width", Measure.LENGTH),
                positive(typed, "thickness", Measure.LENGTH),
                positive(typed, "geometry-factor", Measure.NUMBER),
                positive(typed, "stress-range", Measure.STRESS),
                positive(typed, "load-range", Measure.FORCE)));
        double from = typed.apply("min-k") == null ? 0 : positive(typed, "min-k", Measure.STRESS_INTENSITY);
        double to =
                typed.apply("max-k") == null ? Double.MAX_VALUE : positive(typed, "max-k", Measure.STRESS_INTENSITY);
        if (from >= to) {
            throw new BadInputException("--min-k " + typed.apply("min-k"), 0, "must be below --max-k");
        }
        return GrowthFit.of(
                tests,
                specimen,
                GrowthCycle.of(typed.apply("stress-ratio"), typed.apply("compression")),
                new Range(from, to),
                Stream.of("stress-range", "load-range")
                        .map(typed)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(text -> Quantity.of(text).unit()));
    }

    private static Fit strainLife(TestFile tests, UnaryOperator<String> typed) {
        if (typed.apply("modulus") == null) {
            throw new BadInputException("--modulus", 0, "is missing; give the elastic modulus, as in 200 GPa");
        }
        double modulus = positive(typed, "modulus", Measure.STRESS);
        if (modulus < 1e9 || modulus > 1e12) {
            throw new BadInputException(
                    "--modulus " + typed.apply("modulus"), 0, "must be from 1 to 1000 GPa; check its unit");
        }
        return StrainLifeFit.of(tests, modulus);
    }

    private static Fit creep(TestFile tests, UnaryOperator<String> typed) {
        String degree = typed.apply("degree");
        if (degree != null && !degree.matches("[123]")) {
            throw new BadInputException("--degree " + degree, 0, "must be 1, 2 or 3");
        }
        return CreepFit.of(
                tests,
                degree == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(degree)),
                typed.apply("constant") == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(positive(typed, "constant", Measure.NUMBER)));
    }

    private static Fit distribution(TestFile tests, String family, boolean areInspected) {
        return DistributionFit.of(
                tests,
                Optional.ofNullable(family)
                        .map(word -> OptionValues.chosen("--family", word, DistributionFit.Family.values())),
                areInspected);
    }
}
