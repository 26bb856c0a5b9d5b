package org.perdure.mechanism.resonance.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Style;
import org.perdure.numerics.units.Measure;

/** Campbell's diagram, and for a bladed disc Singh's SAFE diagram. */
record Diagrams(Campbell campbell, Crossings crossings, double required) {
    private static final double RADIANS = 2 * Math.PI;

    // More lines than these share one entry in the legend, since their colours would repeat.
    private static final int MOST_MODES = 7;
    private static final int MOST_DRIVES = 4;

    void draw(Batch batch, OptionalInt blades) {
        batch.plot(campbellDiagram());
        if (blades.isPresent()
                && campbell.modes().stream()
                        .anyMatch(mode -> mode.source().nodalDiameters().isPresent())) {
            batch.plot(safeDiagram(blades.getAsInt()));
        }
    }

    private double atTop(DoubleUnaryOperator frequency) {
        return frequency.applyAsDouble(campbell.greatestSpeed());
    }

    /** It ends above the modes, or above the first that no excitation reaches. */
    private Axis frequencies() {
        double driven = campbell.drives().stream()
                .mapToDouble(drive -> atTop(drive.frequency()))
                .max()
                .orElseThrow();
        double[] modes = campbell.modes().stream()
                .mapToDouble(mode -> atTop(mode.frequency()))
                .sorted()
                .toArray();
        double shown = DoubleStream.of(modes)
                .filter(frequency -> frequency > (1 + required) * driven)
                .findFirst()
                .orElse(modes[modes.length - 1]);
        return Axis.of("Frequency", Measure.FREQUENCY, Axis.Scale.LINEAR).within(0, 1.15 * shown);
    }

    private Plot campbellDiagram() {
        double end = RADIANS * crossings.greatest();
        Axis frequencies = frequencies();
        Plot plot = Plot.of(
                        "campbell_diagram",
                        "Campbell diagram",
                        Axis.of("Speed", Measure.SPEED, Axis.Scale.LINEAR).within(0, end),
                        frequencies)
                .with(
                        "Range of speeds",
                        Style.SHADING,
                        new double[] {RADIANS * campbell.leastSpeed(), RADIANS * campbell.greatestSpeed()},
                        new double[] {0, frequencies.to()});
        for (Campbell.Mode mode : campbell.modes()) {
            if (mode.frequency().applyAsDouble(0) < frequencies.to()) {
                plot = plot.curve(
                        campbell.modes().size() > MOST_MODES
                                ? "Modes"
                                : mode.source().name(),
                        Style.LINE,
                        0,
                        end,
                        speed -> mode.frequency().applyAsDouble(speed / RADIANS));
            }
        }
        for (Campbell.Drive drive : campbell.drives()) {
            plot = plot.curve(
                    campbell.drives().size() > MOST_DRIVES
                            ? "Excitations"
                            : drive.source().name(),
                    Style.GUIDE,
                    0,
                    end,
                    speed -> drive.frequency().applyAsDouble(speed / RADIANS));
        }
        plot = marked(
                plot,
                "Resonance too near the range",
                Style.MARKS,
                each -> !each.isHarmless() && each.separation() < required);
        plot = marked(plot, "Resonance", Style.POINTS, each -> !each.isHarmless() && each.separation() >= required);
        return plot.captioned("The nominal modes are solid, and the excitations dashed."
                + (campbell.drives().size() > MOST_DRIVES
                        ? " From the lowest up, these are "
                                + campbell.drives().stream()
                                        .sorted(Comparator.comparingDouble(drive -> atTop(drive.frequency())))
                                        .map(drive -> drive.source().name())
                                        .collect(Collectors.joining(", "))
                                + "."
                        : "")
                + (crossings.all().stream().anyMatch(Crossings.Crossing::isHarmless)
                        ? " A crossing with no mark is harmless, since the mode has other nodal diameters than that order excites."
                        : ""));
    }

    private Plot marked(Plot plot, String label, Style style, Predicate<Crossings.Crossing> chosen) {
        List<Crossings.Crossing> some = crossings.all().stream().filter(chosen).toList();
        return plot.with(
                label,
                style,
                some.stream().mapToDouble(each -> RADIANS * each.speed()).toArray(),
                some.stream().mapToDouble(Crossings.Crossing::frequency).toArray());
    }

    private Plot safeDiagram(int blades) {
        Axis frequencies = frequencies();
        Plot plot = Plot.of(
                "safe_diagram",
                "SAFE diagram",
                Axis.of("Nodal diameters", Measure.NUMBER, Axis.Scale.LINEAR).within(-0.5, blades / 2.0 + 0.5),
                frequencies);
        for (Campbell.Drive drive : campbell.drives().stream()
                .filter(each -> each.source().nodalDiameters().isPresent())
                .toList()) {
            int diameters = drive.source().nodalDiameters().getAsInt();
            plot = plot.with(
                    drive.source().name(),
                    Style.SHADING,
                    new double[] {diameters - 0.3, diameters + 0.3},
                    new double[] {
                        (1 - required) * drive.frequency().applyAsDouble(campbell.leastSpeed()),
                        (1 + required) * atTop(drive.frequency())
                    });
        }
        plot = zigzag(plot, "Orders at the least speed", campbell.leastSpeed(), blades, frequencies.to());
        plot = zigzag(plot, "Orders at the top speed", campbell.greatestSpeed(), blades, frequencies.to());
        Map<Boolean, List<Campbell.Mode>> byFailure = campbell.modes().stream()
                .filter(mode -> mode.source().nodalDiameters().isPresent())
                .collect(Collectors.partitioningBy(mode -> campbell.separation(mode) < required));
        for (boolean fails : new boolean[] {false, true}) {
            plot = plot.with(
                    fails ? "Mode too near a resonance" : "Modes at the top speed",
                    fails ? Style.MARKS : Style.POINTS,
                    byFailure.get(fails).stream()
                            .mapToDouble(Crossings::diametersOf)
                            .toArray(),
                    byFailure.get(fails).stream()
                            .mapToDouble(mode -> atTop(mode.frequency()))
                            .toArray());
        }
        return plot.captioned(
                "Each order lies on the dashed lines, at the nodal diameters that it excites. Its box spans the range of speeds and the required separation, and must hold no mode.");
    }

    /** The line of all orders at one speed, which turns at each multiple of half the blades. */
    private static Plot zigzag(Plot plot, String label, double speed, int blades, double highest) {
        int turns = (int) Math.min(Math.ceil(highest / (speed * blades / 2)), 200);
        return speed == 0
                ? plot
                : plot.with(
                        label,
                        Style.GUIDE,
                        IntStream.rangeClosed(0, turns)
                                .mapToDouble(turn -> turn % 2 * blades / 2.0)
                                .toArray(),
                        IntStream.rangeClosed(0, turns)
                                .mapToDouble(turn -> turn * speed * blades / 2)
                                .toArray());
    }
}
