package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.perdure.api.Batch;
import org.perdure.api.Output;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Table;
import org.perdure.fracture.crack.CrackSizes;
import org.perdure.fracture.crack.LoadCase;
import org.perdure.numerics.units.Measure;

/** The nominal crack's size against its life, as a table. */
public final class GrowthHistory {
    public static final Output LIFE = Output.life(Measure.MISSIONS, "missions to the critical or the final size");
    public static final Output DEPTH = Output.of("depth", Measure.LENGTH, "crack size a");
    public static final Output HALF_LENGTH = Output.of("half_length", Measure.LENGTH, "half length c");
    public static final Output STRESS_INTENSITY = Output.of(
            "stress_intensity",
            Measure.STRESS_INTENSITY,
            "greatest K of the initial crack, along its front and over all loads");
    public static final Output GROWN_SIZE = Output.of(
            "grown_size", Measure.LENGTH, "size a after the missions in size_after; endless if the life is shorter");
    public static final Table TABLE =
            Table.of("crack_history", "the crack's growth", LIFE, DEPTH, HALF_LENGTH, STRESS_INTENSITY);

    /** The key of the plot of size against life. */
    public static final String PLOT = "crack_growth";

    private static final int MOST_ROWS = 50;

    private GrowthHistory() {}

    /** Adds the stations that the crack passes in service. The function finds the load case that is nearest to failure. */
    public static void tabulate(CrackIntegrator survey, GrowthPaths paths, ToIntFunction<CrackSizes> governing) {
        List<GrowthPaths.Station> lived = paths.lived();
        if (lived.size() < 2) {
            return;
        }
        if (survey.batch().draws()) {
            plot(
                    survey.batch(),
                    lived.stream().mapToDouble(GrowthPaths.Station::life).toArray(),
                    lived.stream().mapToDouble(each -> each.sizes().depth()[0]).toArray(),
                    lived.stream()
                            .mapToDouble(each -> survey.halfLength(each.sizes()))
                            .toArray());
        }
        double[] intensity = new double[1];
        List<LoadCase> cases = survey.crack().cases();
        boolean failsInOneCase =
                cases.size() > 1 && paths.otherCause(0, survey.crack()).isEmpty();
        int stage = lived.get(0).sizes().stage()[0];
        List<GrowthPaths.Station> rows = thinned(lived);
        for (int k = 0; k < rows.size(); k++) {
            GrowthPaths.Station station = rows.get(k);
            String event = "";
            if (station.sizes().stage()[0] != stage) {
                event = "after " + survey.crack().stages().get(stage).ending();
                stage = station.sizes().stage()[0];
            } else if (failsInOneCase && k == rows.size() - 1) {
                event = "fails: "
                        + cases.get(governing.applyAsInt(station.sizes())).name();
            }
            survey.greatestIntensity(station.sizes(), intensity);
            survey.batch()
                    .row(
                            TABLE,
                            event,
                            station.life(),
                            station.sizes().depth()[0],
                            survey.halfLength(station.sizes()),
                            intensity[0]);
        }
    }

    /** The half lengths are NaN where the crack has none. */
    public static void plot(Batch batch, double[] lives, double[] depths, double[] lengths) {
        int last = lives.length - 1;
        Plot plot = Plot.of(
                        PLOT,
                        "Crack size against life",
                        Axis.of("Life", Measure.MISSIONS, Scale.LINEAR).within(0, Double.NaN),
                        Axis.of("Crack size", Measure.LENGTH, Scale.LOG))
                .with("Nominal size a", Style.LINE, lives, depths)
                .with("Nominal half length c", Style.GUIDE, lives, lengths);
        plot = Double.isFinite(batch.output(LIFE)[0])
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
    public static List<GrowthPaths.Station> thinned(List<GrowthPaths.Station> all) {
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
