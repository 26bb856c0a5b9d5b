package org.perdure.fe.internal.hdf;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.fe.results.Element;

/**
 * One field of a MED file.
 *
 * @param result the name of the solver's result that it belongs to, which Code_Aster puts before its own
 * @param steps the names of their groups, with their times
 */
record MedField(String name, String result, List<String> components, Places places, Map<String, Double> steps) {
    private static final int COMPONENT_LENGTH = 16;
    private static final Pattern OF_ASTER = Pattern.compile("(.*?)_*(DEPL|TEMP|[A-Z]{4}_(ELNO|NOEU|ELGA|ELEM))");

    /** Where it has its values, from the best place for a stress. */
    enum Places {
        ELEMENT_NODES,
        NODES,
        CENTRES,
        INTEGRATION_POINTS
    }

    /** The element is null for a value of the whole node. */
    interface Taker {
        void take(Element element, long node, IntToDoubleFunction components);
    }

    static MedField of(HdfNode field) {
        String names = field.text("NOM");
        Map<String, Double> steps = new TreeMap<>();
        field.children().forEach(step -> steps.put(step.name(), step.number("PDT", Double.NaN)));
        Matcher parts = OF_ASTER.matcher(field.name());
        return new MedField(
                field.name(),
                parts.matches() ? parts.group(1) : "",
                IntStream.range(0, (int) Math.min(field.number("NCO", 0), names.length() + 1.0))
                        .mapToObj(k -> names.substring(
                                        Math.min(k * COMPONENT_LENGTH, names.length()),
                                        Math.min((k + 1) * COMPONENT_LENGTH, names.length()))
                                .trim())
                        .toList(),
                field.children().stream()
                        .limit(1)
                        .flatMap(step -> step.children().stream())
                        .map(MedField::placesOf)
                        .max(Comparator.naturalOrder())
                        .orElse(Places.INTEGRATION_POINTS),
                steps);
    }

    private static Places placesOf(HdfNode where) {
        if (where.name().startsWith("NOE")) {
            return "NOE".equals(where.name()) ? Places.NODES : Places.ELEMENT_NODES;
        }
        return where.text("GAU").contains("ELNO")
                ? Places.ELEMENT_NODES
                : where.text("GAU").isBlank() ? Places.CENTRES : Places.INTEGRATION_POINTS;
    }

    /** A value within an element goes to all of its nodes. */
    void read(HdfNode root, String step, MedMesh mesh, Taker taker) {
        for (HdfNode where : root.childrenOf("CHA", name, step)) {
            Optional<MedMesh.Cells> cells = mesh.cells(where.name().replaceFirst(".*\\.", ""));
            for (HdfNode profile :
                    cells.isPresent() || "NOE".equals(where.name()) ? where.children() : List.<HdfNode>of()) {
                double[] values = profile.get("CO").numbers();
                int points = Math.max((int) profile.number("NGA", 1), 1);
                int[] items = profile.name().startsWith("MED_NO_PROFILE")
                        ? IntStream.range(
                                        0,
                                        cells.map(own -> own.numbers().length).orElse(mesh.nodes()))
                                .toArray()
                        : DoubleStream.of(root.get("PROFILS", profile.name(), "PFL")
                                        .numbers())
                                .mapToInt(place -> (int) place - 1)
                                .toArray();
                boolean isAtNodes = placesOf(where) == Places.ELEMENT_NODES;
                if (values.length != (long) items.length * points * components.size()
                        || isAtNodes
                                && points != cells.map(MedMesh.Cells::width).orElse(1)) {
                    throw root.sink()
                            .refusal(
                                    name
                                            + " does not have one value of each component at each place; for shells, write each face with POST_CHAMP(EXTR_COQUE)");
                }
                for (int item = 0; item < items.length; item++) {
                    int cell = items[item];
                    Element element = cells.map(own -> own.element(cell)).orElse(null);
                    for (int point = 0;
                            point < (isAtNodes && element != null ? element.nodes().length : points);
                            point++) {
                        int row = item * points + point;
                        for (long node : element == null
                                ? new long[] {mesh.node(cell)}
                                : isAtNodes ? new long[] {element.nodes()[point]} : element.nodes()) {
                            taker.take(element, node, component -> values[component * items.length * points + row]);
                        }
                    }
                }
            }
        }
    }
}
