package org.perdure.cli.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.perdure.api.Range;
import org.perdure.fit.CreepFit;
import org.perdure.fit.DistributionFit;
import org.perdure.fit.Fit;
import org.perdure.fit.GrowthFit;
import org.perdure.fit.SnFit;
import org.perdure.fit.Specimen;
import org.perdure.fit.StrainLifeFit;
import org.perdure.fit.TestFile;
import org.perdure.model.file.BadInputException;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Quantity;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Fit a material curve or a distribution to tests, and print it as a block for a study.",
        synopsisSubcommandLabel = "KIND")
final class FitCommand {
    private FitCommand() {}

    static CommandLine of(Terminal terminal) {
        return new CommandLine(new FitCommand())
                .addSubcommand(new Sn(terminal))
                .addSubcommand(new Growth(terminal))
                .addSubcommand(new Strain(terminal))
                .addSubcommand(new Creep(terminal))
                .addSubcommand(new Sample(terminal));
    }

    @Command(
            name = "sn",
            description =
                    "An S-N curve, with run-outs. Keys: stress_amplitude or stress_range, cycles or reversals, outcome.",
            sortOptions = false)
    private static final class Sn extends FitOptions {
        @Option(names = "--fatigue-limit", description = "Fit a random fatigue limit too.")
        private boolean limit;

        Sn(Terminal terminal) {
            super(terminal);
        }

        @Override
        Fit fit(TestFile tests) {
            return SnFit.of(tests, limit);
        }
    }

    @Command(
            name = "crack-growth",
            description = "Paris's law. Keys: k_range and rate, or length and cycles; specimen.",
            sortOptions = false)
    private static final class Growth extends FitOptions {
        @Option(
                names = "--geometry",
                paramLabel = "KIND",
                description = "For lengths: centre (they are half lengths), edge, compact or factor.")
        private String geometry;

        @Option(
                names = "--width",
                paramLabel = "LENGTH",
                description = "The full width; of a compact specimen, from the load line.")
        private String width;

        @Option(
                names = "--geometry-factor",
                paramLabel = "Y",
                description = "The constant Y in K = Y*stress*sqrt(pi*a).")
        private String factor;

        @Option(
                names = "--stress-range",
                paramLabel = "STRESS",
                description = "On the gross section; of the tensile part of the cycle alone.")
        private String stress;

        @Option(names = "--load-range", paramLabel = "FORCE", description = "In place of the stress range.")
        private String load;

        @Option(names = "--thickness", paramLabel = "LENGTH", description = "With a load range.")
        private String thickness;

        @Option(names = "--min-k", paramLabel = "K", description = "Leave out the rates below this range of K.")
        private String least;

        @Option(names = "--max-k", paramLabel = "K", description = "Leave out those above this one.")
        private String greatest;

        Growth(Terminal terminal) {
            super(terminal);
        }

        @Override
        Fit fit(TestFile tests) {
            if (tests.runOut().isPresent()) {
                throw new BadInputException("--run-out", 0, "crack growth tests have no run-outs");
            }
            if (geometry == null
                    && Stream.of(width, stress, load, thickness).anyMatch(Objects::nonNull)
                    && factor == null) {
                throw new BadInputException("--geometry", 0, "is missing: centre, edge, compact or factor");
            }
            Optional<Specimen> specimen = Optional.ofNullable(geometry == null && factor != null ? "factor" : geometry)
                    .map(word -> new Specimen(
                            Words.chosen(
                                    "--geometry",
                                    word.replaceFirst("(?i)center", "centre"),
                                    Specimen.Geometry.values()),
                            Words.positive("--width", width, Measure.LENGTH),
                            Words.positive("--thickness", thickness, Measure.LENGTH),
                            Words.positive("--geometry-factor", factor, Measure.NUMBER),
                            Words.positive("--stress-range", stress, Measure.STRESS),
                            Words.positive("--load-range", load, Measure.FORCE)));
            double from = least == null ? 0 : Words.positive("--min-k", least, Measure.STRESS_INTENSITY);
            double to =
                    greatest == null ? Double.MAX_VALUE : Words.positive("--max-k", greatest, Measure.STRESS_INTENSITY);
            if (from >= to) {
                throw new BadInputException("--min-k " + least, 0, "must be below --max-k");
            }
            return GrowthFit.of(
                    tests,
                    specimen,
                    new Range(from, to),
                    Optional.ofNullable(stress == null ? load : stress)
                            .map(typed -> Quantity.of(typed).unit()));
        }
    }

    @Command(
            name = "strain-life",
            description =
                    "The strain-life and cyclic curves. Keys: strain_amplitude or strain_range, stress_amplitude or stress_range, cycles or reversals, outcome.",
            sortOptions = false)
    private static final class Strain extends FitOptions {
        @Option(
                names = "--modulus",
                required = true,
                paramLabel = "STRESS",
                description = "The elastic modulus, as in '200 GPa'.")
        private String modulus;

        Strain(Terminal terminal) {
            super(terminal);
        }

        @Override
        Fit fit(TestFile tests) {
            double given = Words.positive("--modulus", modulus, Measure.STRESS);
            if (given < 1e9 || given > 1e12) {
                throw new BadInputException("--modulus " + modulus, 0, "must be from 1 to 1000 GPa; check its unit");
            }
            return StrainLifeFit.of(tests, given);
        }
    }

    @Command(
            name = "creep",
            description = "Larson and Miller's master curve and constant. Keys: stress, temperature, time, outcome.",
            sortOptions = false)
    private static final class Creep extends FitOptions {
        @Option(
                names = "--degree",
                paramLabel = "N",
                description = "Of the polynomial, from 1 to 3 (default: 1, or 2 if the tests call for it).")
        private Integer degree;

        @Option(names = "--constant", paramLabel = "C", description = "Hold the constant at this value.")
        private String constant;

        Creep(Terminal terminal) {
            super(terminal);
        }

        @Override
        Fit fit(TestFile tests) {
            if (degree != null && (degree < 1 || degree > 3)) {
                throw new BadInputException("--degree " + degree, 0, "must be 1, 2 or 3");
            }
            return CreepFit.of(
                    tests,
                    degree == null ? OptionalInt.empty() : OptionalInt.of(degree),
                    constant == null
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Words.positive("--constant", constant, Measure.NUMBER)));
        }
    }

    @Command(
            name = "distribution",
            description = "A distribution, with run-outs and its goodness of fit. Keys: value, outcome.",
            sortOptions = false)
    private static final class Sample extends FitOptions {
        @Option(
                names = "--family",
                paramLabel = "NAME",
                description = "normal, lognormal or weibull (default: the likeliest).")
        private String family;

        Sample(Terminal terminal) {
            super(terminal);
        }

        @Override
        Fit fit(TestFile tests) {
            return DistributionFit.of(
                    tests,
                    Optional.ofNullable(family)
                            .map(word -> Words.chosen("--family", word, DistributionFit.Family.values())));
        }
    }
}
