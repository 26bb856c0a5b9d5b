package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.fracture.internal.crack.LoadEvent;
import org.perdure.numerics.units.Measure;

/** The nominal crack's size against its life, as a table and a plot. */
final class GrowthHistory {

    /** The key of the plot of size against life. */
    static final String PLOT = "crack_growth";

    private static final int MOST_ROWS = 50;

    private GrowthHistory() {}

    /** Adds the stations that the crack passes in service.  */
    static void tabulate(CrackIntegrator integrator, GrowthPaths paths) {
        List<GrowthPaths.Station> lived = paths.lived();
        if (lived.size() < 2) {
            return;
        }
        if (integrator.batch().draws()) {
            plot(
                    integrator.batch(),
                    lived.stream().mapToDouble(GrowthPaths.Station::life).toArray(),
                    lived.stream().mapToDouble(each -> each.sizes().depth()[0]).toArray(),
                    lived.stream()
                            .mapToDouble(each -> integrator.halfLength(each.sizes()))
                            .toArray());
        }
        double[] intensity = new double[1];
        List<LoadEvent> cases = integrator.crack().cases();
        boolean failsInOneCase =
                cases.size() > 1 && paths.otherCause(0, integrator.crack()).isEmpty();
        int stage = lived.get(0).sizes().stage()[0];
        List<GrowthPaths.Station> rows = thinned(lived);
        for (int k = 0; k < rows.size(); k++) {
            GrowthPaths.Station station = rows.get(k);
            String event = "";
            if (station.sizes().stage()[0] != stage) {
                event = "after "
                        + integrator
                                .crack()
                                .stages()
                                .get(stage)
                                .passageTo(integrator
                                        .crack()
                                        .stages()
                                        .get(station.sizes().stage()[0]));
                stage = station.sizes().stage()[0];
            } else if (failsInOneCase && k == rows.size() - 1) {
                event = "fails: "
                        + cases.get(integrator.governing(paths.criterion, station.sizes()))
                                .name();
            }
            integrator.greatestIntensity(station.sizes(), intensity);
            integrator
                    .batch()
                    .row(
                            CrackOutputs.HISTORY,
                            event,
                            station.life(),
                            station.sizes().depth()[0],
                            integrator.halfLength(station.sizes()),
                            intensity[0]);
        }
    }

    /** The half lengths are NaN where the crack has none. */
    static void plot(Batch batch, double[] lives, double[] depths, double[] lengths) {
        int last = lives.length - 1;
        Plot plot = Plot.of(
                        PLOT,
                        "Crack size against life",
                        Axis.of("Life", Measure.MISSIONS, Scale.LINEAR).within(0, Double.NaN),
                        Axis.of("Crack size", Measure.LENGTH, Scale.LOG))
                .with("Nominal size a", Style.LINE, lives, depths)
                .with("Nominal half length c", Style.GUIDE, lives, lengths);
        plot = Double.isFinite(batch.output(CrackOutputs.LIFE)[0])
                ? plot.mark("End of the life", lives[last], depths[last])
                : plot.with(
                        "Arrested, with no end of life",
                        Style.LINE,
                        new double[] {lives[last], Double.POSITIVE_INFINITY},
                        new double[] {depths[last], depths[last]});
        if (batch.targetLife() > Double.MIN_VALUE) {
            plot = plot.with(
                    "Target life", Style.GUIDE, new double[] {batch.targetLife(), batch.targetLife()}, new double[] {
                        0, Double.POSITIVE_INFINITY
                    });
        }
        batch.plot(plot);
    }

    /** A few of many stations, with the ends and each change of stage. */
    static List<GrowthPaths.Station> thinned(List<GrowthPaths.Station> all) {
        List<GrowthPaths.Station> kept = new ArrayList<>();
        double whole = Math.log(area(all.get(all.size() - 1)) / area(all.get(0)));
        for (int k = 0; k < all.size(); k++) {
            int stage = all.get(k).sizes().stage()[0];
            boolean turns = k == 0
                    || k == all.size() - 1
                    || stage != all.get(k - 1).sizes().stage()[0]
                    || stage != all.get(k + 1).sizes().stage()[0];
            if (turns || Math.log(area(all.get(k)) / area(kept.get(kept.size() - 1))) >= whole / MOST_ROWS) {
                kept.add(all.get(k));
            }
        }
        return kept;
    }

    private static double area(GrowthPaths.Station station) {
        return station.sizes().depth()[0] * station.sizes().length()[0];
    }
}
