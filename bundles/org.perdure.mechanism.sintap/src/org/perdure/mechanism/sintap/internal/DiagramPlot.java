package org.perdure.mechanism.sintap.internal;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Samples;
import org.perdure.fracture.growth.CrackIntegrator;
import org.perdure.numerics.units.Measure;

/** The failure assessment diagram of the nominal run, with its loading paths. */
final class DiagramPlot {
    static final String KEY = "failure_assessment_diagram";
    private static final int LINE_STEPS = 300;
    private static final double ROOM = 1.2;

    private final CrackIntegrator cracks;
    private final Diagram diagram;
    private final List<Reading> loadPath = new ArrayList<>();
    private final List<Reading> crackPath = new ArrayList<>();
    private final List<Reading> atTarget = new ArrayList<>();

    DiagramPlot(CrackIntegrator cracks, Diagram diagram) {
        this.cracks = cracks;
        this.diagram = diagram;
    }

    void underRisingLoad(Reading reading) {
        loadPath.add(reading);
    }

    void withDeeperCrack(Reading reading) {
        crackPath.add(reading);
    }

    void atTarget(Reading reading) {
        atTarget.add(reading);
    }

    Plot plot(Samples nominal, boolean samplesHaveGrown) {
        Reading start = Reading.governing(cracks, diagram, cracks.initial());
        List<Reading> others = Reading.all(cracks, diagram, cracks.initial()).stream()
                .filter(each -> each.loadCase() != start.loadCase())
                .toList();
        double[][] line = line(nominal, diagram.line(nominal, start.loadCase()));
        Plot plot = Plot.of(
                        KEY,
                        "Failure assessment diagram",
                        Axis.of("Load ratio Lr", Measure.NUMBER, Scale.LINEAR)
                                .within(0, ROOM * Math.max(line[0][LINE_STEPS], start.lr())),
                        Axis.of("Fracture ratio Kr", Measure.NUMBER, Scale.LINEAR)
                                .within(0, ROOM * Math.max(1, start.kr())))
                .with("Assessment line", Style.LINE, line[0], line[1]);
        plot = with(plot, "Rising load", Style.GUIDE, loadPath);
        plot = with(plot, "Deepening crack", Style.GUIDE, crackPath);
        plot = with(plot, "Other load cases", Style.POINTS, others);
        plot = with(plot, "Initial crack", Style.MARKS, List.of(start));
        return with(plot, "Crack at the target life", Style.MARKS, atTarget)
                .captioned(
                        "A crack holds inside the line, which is that of the nominal material"
                                + (others.isEmpty()
                                        ? ""
                                        : " in the load case '"
                                                + diagram.loadCases()
                                                        .get(start.loadCase())
                                                        .name() + "'")
                                + (samplesHaveGrown
                                        ? ". Any samples show the crack after the missions in size_after, or at the end of a shorter life."
                                        : ". Any samples show the initial crack, so one that fails later in its life may lie inside."));
    }

    private static Plot with(Plot plot, String label, Style style, List<Reading> points) {
        return plot.with(
                label,
                style,
                points.stream().mapToDouble(Reading::lr).toArray(),
                points.stream().mapToDouble(Reading::kr).toArray());
    }

    /** Lr and f(Lr), down to zero at the cut-off. */
    private static double[][] line(Samples nominal, AssessmentLine line) {
        double[][] points = new double[2][LINE_STEPS + 2];

        double[] lr = nominal.scratch();
        double[] allowed = nominal.scratch();
        for (int k = 0; k <= LINE_STEPS; k++) {
            lr[0] = line.cutOff()[0] * k / LINE_STEPS;
            line.at(lr, allowed);
            points[0][k] = lr[0];
            points[1][k] = allowed[0];
        }
        points[0][LINE_STEPS + 1] = line.cutOff()[0];
        return points;
    }
}
