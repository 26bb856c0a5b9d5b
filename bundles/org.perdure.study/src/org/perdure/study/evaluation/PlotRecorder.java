package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.perdure.api.Plot;

/** What a kernel draws in one batch. */
public final class PlotRecorder {
    private final List<Plot> plots = new ArrayList<>();
    private final Map<String, Map<Integer, List<double[]>>> traces = new HashMap<>();

    void add(Plot plot) {
        plots.add(plot);
    }

    void trace(String plot, int sample, double x, double y) {
        traces.computeIfAbsent(plot, key -> new HashMap<>())
                .computeIfAbsent(sample, key -> new ArrayList<>())
                .add(new double[] {x, y});
    }

    public List<Plot> plots() {
        return plots;
    }

    /** Pairs of x and y. */
    public List<double[]> trace(String plot, int sample) {
        return traces.getOrDefault(plot, Map.of()).getOrDefault(sample, List.of());
    }
}
