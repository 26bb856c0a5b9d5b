package org.perdure.cli.internal;

import org.perdure.fit.FitKind;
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
                .addSubcommand(new Sample(terminal))
                .addSubcommand(new Detection(terminal));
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
            super(terminal, FitKind.SN);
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

        @Option(names = "--stress-range", paramLabel = "STRESS", description = "On the gross section.")
        private String stress;

        @Option(names = "--load-range", paramLabel = "FORCE", description = "In place of the stress range.")
        private String load;

        @Option(names = "--thickness", paramLabel = "LENGTH", description = "With a load range.")
        private String thickness;

        @Option(
                names = "--stress-ratio",
                paramLabel = "R",
                description = "The tests' least load over their greatest, unless a column has it.")
        private String ratio;

        @Option(
                names = "--compression",
                paramLabel = "WORD",
                description =
                        "counted or ignored: whether the ranges hold the compressive part (default: counted below R = 0).")
        private String compression;

        @Option(names = "--min-k", paramLabel = "K", description = "Leave out the rates below this range of K.")
        private String least;

        @Option(names = "--max-k", paramLabel = "K", description = "Leave out those above this one.")
        private String greatest;

        Growth(Terminal terminal) {
            super(terminal, FitKind.CRACK_GROWTH);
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
            super(terminal, FitKind.STRAIN_LIFE);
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
            super(terminal, FitKind.CREEP);
        }
    }

    @Command(
            name = "distribution",
            description =
                    "A distribution, with run-outs and its goodness of fit. Keys: value, outcome; for inspected parts, cracked and sound.",
            sortOptions = false)
    private static final class Sample extends FitOptions {
        @Option(
                names = "--family",
                paramLabel = "NAME",
                description = "normal, lognormal or weibull (default: the likeliest).")
        private String family;

        @Option(
                names = "--inspected",
                description = "Each row is a part that was seen to be cracked or sound at its value.")
        private boolean inspected;

        Sample(Terminal terminal) {
            super(terminal, FitKind.DISTRIBUTION);
        }
    }

    @Command(
            name = "detection",
            description = "An inspection's probability of detection, with a90/95. Keys: size, and hit or signal.",
            sortOptions = false)
    private static final class Detection extends FitOptions {
        @Option(
                names = "--threshold",
                paramLabel = "SIGNAL",
                description = "The signal from which a crack counts as found.")
        private String threshold;

        @Option(
                names = "--noise",
                paramLabel = "SIGNAL",
                description = "A signal up to this is only known to be no higher.")
        private String noise;

        @Option(
                names = "--saturation",
                paramLabel = "SIGNAL",
                description = "A signal from this on is only known to be no lower.")
        private String saturation;

        @Option(names = "--size-scale", paramLabel = "SCALE", description = "log or linear (default: the likelier).")
        private String sizeScale;

        @Option(names = "--signal-scale", paramLabel = "SCALE", description = "The same for the signal.")
        private String signalScale;

        @Option(
                names = "--link",
                paramLabel = "NAME",
                description = "For hits and misses: logit or probit (default: the likelier).")
        private String link;

        Detection(Terminal terminal) {
            super(terminal, FitKind.DETECTION);
        }
    }
}
