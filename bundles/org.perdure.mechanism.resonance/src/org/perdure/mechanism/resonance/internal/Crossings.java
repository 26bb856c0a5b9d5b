package org.perdure.mechanism.resonance.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.perdure.api.Batch;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.numerics.units.Measure;

/** Where the nominal modes meet the excitations, from rest to somewhat beyond the range.
 *
 * @param greatest the speed up to which they are sought */
record Crossings(Campbell campbell, List<Crossing> all, double greatest) {
    private static final Output SEPARATION =
            Output.of("separation", Measure.of("share", "%", "%"), "the least in the range");
    private static final Output NODAL_DIAMETERS = Output.of("nodal_diameters", Measure.NUMBER, "of the mode");

    static final Table TABLE = Table.of(
            "crossings",
            "the resonances, from the nearest to the range",
            Output.of("speed", Measure.SPEED, "at which the two meet"),
            Output.of("share_of_top_speed", SEPARATION.measure(), "that speed over the greatest of the range"),
            Output.of("frequency", Measure.FREQUENCY, "of both there"),
            NODAL_DIAMETERS,
            SEPARATION);

    static final Table OF_MODES = Table.of(
            "modes",
            "the modes, from the nearest to a resonance",
            NODAL_DIAMETERS,
            Output.of("at_least_speed", Measure.FREQUENCY, "its frequency there"),
            Output.of("at_top_speed", Measure.FREQUENCY, "its frequency there"),
            SEPARATION);

    /** One is harmless if the mode has other nodal diameters than the excitation drives. */
    record Crossing(Campbell.Mode mode, Campbell.Drive drive, double speed, double separation) {
        boolean isHarmless() {
            return !drive.source().drives(mode.source());
        }

        double frequency() {
            return drive.frequency().applyAsDouble(speed);
        }
    }

    static Crossings of(Campbell campbell, double required) {
        double greatest = (1.1 + required) * campbell.greatestSpeed();
        return new Crossings(
                campbell,
                campbell.modes().stream()
                        .flatMap(mode -> campbell.drives().stream()
                                .flatMap(drive -> DoubleStream.of(Campbell.crossings(mode, drive, greatest))
                                        .mapToObj(speed ->
                                                new Crossing(mode, drive, speed, campbell.separation(mode, drive)))))
                        .sorted(Comparator.comparingDouble(Crossing::separation))
                        .toList(),
                greatest);
    }

    void tabulate(Batch batch) {
        all.stream()
                .filter(each -> !each.isHarmless())
                .forEach(each -> batch.row(
                        TABLE,
                        each.mode().source().name() + " with "
                                + each.drive().source().name(),
                        2 * Math.PI * each.speed(),
                        each.speed() / campbell.greatestSpeed(),
                        each.frequency(),
                        diametersOf(each.mode()),
                        each.separation()));
        campbell.modes().stream()
                .sorted(Comparator.comparingDouble(campbell::separation))
                .forEach(mode -> batch.row(
                        OF_MODES,
                        mode.source().name(),
                        diametersOf(mode),
                        mode.frequency().applyAsDouble(campbell.leastSpeed()),
                        mode.frequency().applyAsDouble(campbell.greatestSpeed()),
                        Double.isFinite(campbell.separation(mode)) ? campbell.separation(mode) : Double.NaN));
    }

    static double diametersOf(Campbell.Mode mode) {
        return mode.source().nodalDiameters().stream()
                .asDoubleStream()
                .findFirst()
                .orElse(Double.NaN);
    }
}
