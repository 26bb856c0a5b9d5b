package org.perdure.fe.internal.hdf;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.perdure.fe.internal.Axes;
import org.perdure.fe.results.Element;

/** One variable of one part in one state. */
record VmapVariable(HdfNode variable, VmapPart part) {
    static final int AT_NODES = 2;
    static final int AT_CENTRES = 3;
    static final int AT_ELEMENT_NODES = 6;

    /** The element is null for a value of the whole node. The axes are those of the row's components. */
    interface Taker {
        void take(Element element, long node, double[] row, Axes axes);
    }

    static int locationOf(HdfNode variable) {
        return (int) variable.number("MYLOCATION", 0);
    }

    /** A value within an element goes to all of its nodes. With no list of nodes or elements, it has all in their order. */
    void read(Taker taker) {
        int location = locationOf(variable);
        long[] items = variable.find("MYGEOMETRYIDS")
                .map(own -> VmapPart.wholes(own.numbers()))
                .orElseGet(location == AT_NODES ? part::nodes : part::elements);
        double[] values = variable.get("MYVALUES").numbers();
        int width = (int) variable.number("MYDIMENSION", 1);
        long rows = location == AT_ELEMENT_NODES
                ? LongStream.of(items)
                        .map(item -> part.cell(item).nodes().length)
                        .sum()
                : items.length;
        if (width < 1 || values.length != rows * width) {
            throw variable.sink()
                    .refusal(
                            variable.name()
                                    + " does not have one row for each of its places, as for shells with several layers; export each face by itself, or as a table");
        }
        long system = (long) variable.number("MYCOORDINATESYSTEM", -1);
        int next = 0;
        for (long item : items) {
            VmapPart.Cell cell =
                    location == AT_NODES ? new VmapPart.Cell(null, new long[] {item}, -1) : part.cell(item);
            Axes axes = width == 1
                    ? Axes.GLOBAL
                    : part.system(system < 0 ? cell.system() : system).axes();
            for (int place = 0;
                    place
                            < (location == AT_NODES
                                    ? 1
                                    : cell.element() == null
                                            ? 0
                                            : cell.element().nodes().length);
                    place++) {
                int first = width * (next + (location == AT_ELEMENT_NODES ? place : 0));
                taker.take(cell.element(), cell.nodes()[place], Arrays.copyOfRange(values, first, first + width), axes);
            }
            next += location == AT_ELEMENT_NODES ? cell.nodes().length : 1;
        }
    }
}
