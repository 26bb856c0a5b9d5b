package org.perdure.study.part;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.perdure.api.Column;
import org.perdure.api.CrackPlane;
import org.perdure.api.Samples;
import org.perdure.numerics.tensor.Vector;

/** Finds the plane of each sample from its row. */
final class SamplePlanes {
    private final Sites sites;
    private final MeshPlanes planes;
    private final List<Column> position;
    private final List<Column> normal;
    private final Column step;
    private final Column isLevel;

    SamplePlanes(Sites sites, MeshPlanes planes, IntFunction<Column> head) {
        this.sites = sites;
        this.planes = planes;
        position =
                IntStream.range(Row.POSITION, Row.POSITION + 3).mapToObj(head).toList();
        normal = IntStream.range(Row.NORMAL, Row.NORMAL + 3).mapToObj(head).toList();
        step = head.apply(Row.STEP);
        isLevel = head.apply(Row.IS_LEVEL);
    }

    private static IntFunction<Vector> vectors(List<Column> columns, Samples samples) {
        double[][] values = columns.stream().map(samples::values).toArray(double[][]::new);
        return i -> new Vector(values[0][i], values[1][i], values[2][i]);
    }

    /** A place's samples mostly come together. */
    CrackPlane[] of(Samples samples) {
        IntFunction<Vector> positions = vectors(position, samples);
        IntFunction<Vector> normals = vectors(normal, samples);
        double[] steps = samples.values(step);
        double[] level = samples.values(isLevel);
        List<Loads.State> states = sites.body().loads().heated();
        boolean tried = sites.triesSteps();
        CrackPlane[] found = new CrackPlane[samples.size()];
        for (int i = 0; i < found.length; i++) {
            if (level[i] > 0) {
                found[i] = planes.level();
            } else if (i > 0
                    && level[i - 1] == 0
                    && (int) steps[i] == (int) steps[i - 1]
                    && positions.apply(i).equals(positions.apply(i - 1))
                    && normals.apply(i).equals(normals.apply(i - 1))) {
                found[i] = found[i - 1];
            } else {
                found[i] = planes.through(
                        positions.apply(i), normals.apply(i), states.get(tried ? (int) steps[i] : states.size() - 1));
            }
        }
        return found;
    }
}
