package org.perdure.fe.internal.ansys;

import java.util.stream.IntStream;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/**
 * Gives the records of one element to the collector. Each has blocks of values at the corners.
 *
 * @param angles of its axes: three, or three for each corner and then one for each ply
 */
record RstElementResults(RstMesh.Stored element, Items angles, Collector sink) {
    private interface Taker {
        void take(long element, int layer, long node, Tensor tensor);
    }

    void stresses(Items values, int width) {
        tensors(values, width, 1, sink::elementStress);
    }

    /** Ansys stores the engineer's shear. */
    void strains(Items values, int width) {
        tensors(values, width, 0.5, sink::elementStrain);
    }

    private int blocks(Items values, int width) {
        int corners = element.type().corners();
        if (values.size() > 0
                && (corners != element.type().shape().orElseThrow().corners()
                        || values.size() % (corners * width) != 0)) {
            throw sink.refusal("element " + element.number() + " of the type "
                    + element.type().routine() + " has " + values.size()
                    + " results, which fit no known layout; export the stresses as a table");
        }
        return values.size() == 0 ? 0 : values.size() / (corners * width);
    }

    private void tensors(Items values, int width, double onShears, Taker taker) {
        int blocks = blocks(values, width);
        int corners = element.type().corners();
        boolean hasMiddles = element.type().storesMiddles(blocks);
        if (blocks > 0
                && IntStream.rangeClosed(3 * corners + 1, angles.size()).anyMatch(item -> angles.real(item) != 0)) {
            throw sink.refusal(
                    "element " + element.number()
                            + " has a ply at an angle, whose axes are not known; list its stresses with RSYS,0 and PRESOL,S,COMP");
        }
        for (int corner = 0; blocks > 0 && corner < corners; corner++) {
            Vector own = angles.vector(angles.size() < 3 * corners ? 1 : 3 * corner + 1);
            Axes axes = Axes.ofAngles(own.x(), own.y(), own.z());
            // A layer's middle lies between its faces, and so is never the worst.
            for (int block = 0; block < blocks; block += hasMiddles && block % 3 == 1 ? 2 : 1) {
                int first = (block * corners + corner) * width + 1;
                taker.take(
                        element.number(),
                        blocks == 1 ? Element.THROUGHOUT : hasMiddles ? block - block / 3 : block,
                        element.node(corner),
                        axes.toGlobal(Tensor.of(k -> values.real(first + k) * (k < 3 ? 1 : onShears))));
            }
        }
    }

    /** A solid has one at each node, and a shell or a layered solid blocks of them. */
    void temperatures(Items values) {
        boolean isByNode =
                !element.type().isShell() && values.size() == element.type().nodes();
        for (int k = 0; k < values.size(); k++) {
            long node = element.node(
                    isByNode ? k : k % element.type().shape().orElseThrow().corners());
            if (node > 0) {
                sink.temperature(node, values.real(k + 1));
            }
        }
    }

    void inelasticStrains(Items values, int width) {
        for (int k = 0; blocks(values, width) > 0 && k < values.size(); k++) {
            sink.inelasticStrain(element.node(k / width % element.type().corners()), values.real(k + 1));
        }
    }
}
