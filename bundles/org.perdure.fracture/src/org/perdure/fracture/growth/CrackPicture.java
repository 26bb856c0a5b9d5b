package org.perdure.fracture.growth;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Plot;
import org.perdure.fracture.internal.section.Drawable;
import org.perdure.fracture.internal.section.StressPatterns;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** Draws the nominal crack's fronts as it grows, over the stress across its plane and within the part's outline. */
final class CrackPicture {
    private static final int FRONTS = 6;
    private static final int CELLS = 200;
    private static final int BANDS = 6;
    private static final int BISECTIONS = 8;
    /** The picture reaches this share of the last crack's size beyond it. */
    private static final double MARGIN = 0.35;
    /** The usual width of a plot over its height. */
    private static final double ASPECT = 2.85;

    private final Drawable first;
    // The window, whose horizontal axis is the section's y.
    private final double left;
    private final double bottom;
    private final double step;
    private final int rows;

    private CrackPicture(Drawable first, List<double[][]> curves) {
        this.first = first;
        DoubleSummaryStatistics xs = span(curves, 0);
        DoubleSummaryStatistics ys = span(curves, 1);
        double margin = MARGIN * Math.max(xs.getMax() - xs.getMin(), (ys.getMax() - ys.getMin()) / 2);
        double height =
                Math.max(xs.getMax() - xs.getMin() + 2 * margin, (ys.getMax() - ys.getMin() + 2 * margin) / ASPECT);
        step = ASPECT * height / CELLS;
        rows = (int) Math.ceil(CELLS / ASPECT);
        left = (ys.getMin() + ys.getMax() - CELLS * step) / 2;
        bottom = (xs.getMin() + xs.getMax() - rows * step) / 2;
    }

    private static DoubleSummaryStatistics span(List<double[][]> curves, int axis) {
        return curves.stream()
                .flatMapToDouble(curve -> DoubleStream.of(curve[axis]))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Empty for a shape that has no outline. */
    static Optional<Plot> of(CrackIntegrator cracks, GrowthPaths paths) {
        List<GrowthPaths.Station> shown = shown(paths);
        int loadCase = cracks.governing(paths.criterion, cracks.initial());
        if (!(cracks.nominal(cracks.initial(), loadCase).gauge().front() instanceof Drawable)) {
            return Optional.empty();
        }
        List<double[][]> curves = shown.stream()
                .map(GrowthPaths.Station::sizes)
                .map(sizes -> ((Drawable) cracks.nominal(sizes, 0).gauge().front())
                        .curve(sizes.depth()[0], sizes.length()[0]))
                .toList();
        LoadedCrack loaded = cracks.nominal(cracks.initial(), loadCase);
        CrackPicture picture = new CrackPicture((Drawable) loaded.gauge().front(), curves);
        Plot plot = picture.withOutline(picture.stresses(loaded));
        for (int k = 0; k < curves.size(); k++) {
            boolean isEnd = k == 0 || k == curves.size() - 1;
            plot = plot.with(
                    k == 0 ? "Initial crack" : isEnd ? "Last crack" : "Fronts between",
                    isEnd ? Plot.Style.LINE : Plot.Style.GUIDE,
                    curves.get(k)[1],
                    curves.get(k)[0]);
        }
        String lives = shown.stream()
                .skip(1)
                .map(station -> Figures.of(station.life(), 3))
                .collect(Collectors.joining(", "));
        return Optional.of(plot.captioned((shown.size() > 1
                                && shown.get(shown.size() - 1).life() > 0
                        ? "The fronts are those after 0, " + lives + " missions. "
                        : "")
                + "The shading is the stress across the crack's plane in the load case '"
                + cracks.crack().cases().get(loadCase).name()
                + "', as a share of its greatest value in the picture."));
    }

    /** Some stations in service, at even steps along their list; for a crack that does not grow, up to its critical size. */
    private static List<GrowthPaths.Station> shown(GrowthPaths paths) {
        List<GrowthPaths.Station> all = Double.isInfinite(paths.criticalSize(0))
                ? paths.stations.subList(0, 1)
                : GrowthHistory.thinned(paths.lived().size() > 1 ? paths.lived() : paths.stations);
        return IntStream.rangeClosed(0, FRONTS)
                .map(k -> (int) Math.round((all.size() - 1) * Math.sqrt(k / (double) FRONTS)))
                .distinct()
                .mapToObj(all::get)
                .toList();
    }

    private boolean holds(double column, double row) {
        return first.holds(bottom + (row + 0.5) * step, left + (column + 0.5) * step);
    }

    private Plot stresses(LoadedCrack loaded) {
        StressPatterns patterns = loaded.gauge().crack().stresses().patterns();
        double[] weights = loaded.gauge().weights(loaded.load());
        double[] values = new double[weights.length];
        double[][] stress = new double[rows][CELLS];
        double greatest = Double.MIN_NORMAL;
        for (int cell = 0; cell < rows * CELLS; cell++) {
            int row = cell / CELLS;
            int column = cell % CELLS;
            stress[row][column] = Double.NaN;
            if (holds(column, row)) {
                first.patterns(patterns, bottom + (row + 0.5) * step, left + (column + 0.5) * step, values);
                stress[row][column] = IntStream.range(0, values.length)
                        .mapToDouble(k -> weights[k] * values[k])
                        .sum();
                greatest = Math.max(greatest, stress[row][column]);
            }
        }
        Plot plot = Plot.of(
                        "crack_fronts",
                        "The crack's fronts in its section",
                        Plot.Axis.of("Along the surface", Measure.LENGTH, Plot.Axis.Scale.LINEAR)
                                .within(left, left + CELLS * step),
                        Plot.Axis.of("Into the part", Measure.LENGTH, Plot.Axis.Scale.LINEAR)
                                .within(bottom, bottom + rows * step))
                .toScale();
        return new StressBands(stress, greatest).on(plot, BANDS, left, bottom, step);
    }

    /** Marching squares, with each crossing found by bisection. */
    private Plot withOutline(Plot plot) {
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
        for (int cell = 0; cell < (rows - 1) * (CELLS - 1); cell++) {
            int row = cell / (CELLS - 1);
            int column = cell % (CELLS - 1);
            int crossings = 0;
            for (int side = 0; side < 4; side++) {
                double[] from = {column + corners[side][0], row + corners[side][1]};
                double[] to = {column + corners[side + 1][0], row + corners[side + 1][1]};
                if (holds(from[0], from[1]) != holds(to[0], to[1])) {
                    double[] edge = crossing(from, to);
                    across.add(left + (edge[0] + 0.5) * step);
                    up.add(bottom + (edge[1] + 0.5) * step);
                    if (++crossings % 2 == 0) {
                        across.add(Double.NaN);
                        up.add(Double.NaN);
                    }
                }
            }
        }
        return plot.with(
                "", Plot.Style.OUTLINE, across.build().toArray(), up.build().toArray());
    }

    private double[] crossing(double[] start, double[] end) {
        double[] from = start;
        double[] to = end;
        boolean inside = holds(from[0], from[1]);
        for (int k = 0; k < BISECTIONS; k++) {
            double[] middle = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
            boolean same = holds(middle[0], middle[1]) == inside;
            from = same ? middle : from;
            to = same ? to : middle;
        }
        return from;
    }
}
