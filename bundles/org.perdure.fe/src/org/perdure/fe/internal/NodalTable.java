package org.perdure.fe.internal;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.Element;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.ColumnRoles;
import org.perdure.io.table.Heading;
import org.perdure.io.table.TableFile;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** The columns of a table of nodal results, in their roles. */
final class NodalTable {
    private static final int NONE = -1;
    /** ParaView numbers an array's components, as in S:0. */
    private static final Pattern COMPONENT = Pattern.compile("(.+)[:_](\\d)");

    private final TableFile table;
    private final ColumnRoles roles;
    private final Collector sink;
    private final int node;
    private final int time;
    private final int temperature;
    private final int plastic;
    private final int[] axes;
    /** Those that tell the steps apart, and those that tell apart the stresses of one node. */
    private final List<Integer> steps;

    private final List<Integer> sides;
    private final int[] stresses;
    private final StressColumns stress;
    private final double[] values;
    private String lastStep = "";
    private long count;

    NodalTable(TableFile table, Collector sink) {
        this.table = table;
        this.sink = sink;
        roles = table.columns();
        sink.option("temperature").ifPresent(name -> roles.choose(Map.of(ColumnRole.NODE_TEMPERATURE.key(), name)));
        List<String> names = stressNames();
        stresses = IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty())
                .toArray();
        IntStream.of(stresses).forEach(column -> roles.take(column, "stress"));
        stress = new StressColumns(names, sink);
        axes = ColumnRole.COORDINATES.stream()
                .mapToInt(role -> roles.take(role).orElse(NONE))
                .toArray();
        temperature = roles.take(ColumnRole.NODE_TEMPERATURE)
                .or(this::temperatureHeadedT)
                .orElse(NONE);
        time = roles.all(ColumnRole.STEP_TIME).stream()
                .filter(table.numericColumns()::contains)
                .reduce((first, later) -> later)
                .orElse(NONE);
        plastic = roles.free().stream()
                .filter(column -> VtkFields.isInelastic(table.heading(column).name()))
                .findFirst()
                .orElse(NONE);
        steps = takeAll(ColumnRole.STEP);
        if (time != NONE) {
            roles.take(time, "time");
        }
        node = nodeColumn();
        sides = Stream.of(ColumnRole.ELEMENT, ColumnRole.INTEGRATION_POINT, ColumnRole.FACE)
                .flatMap(role -> takeAll(role).stream())
                .toList();
        roles.doubt(ColumnRole.MODE);
        values = new double[table.width()];
        if (!stress.isGiven() && axes[0] == NONE && temperature == NONE) {
            throw sink.refusal(
                    "has no headings such as node, x, y, z, sxx, syy, szz, sxy, syz, sxz and temperature; its columns are "
                            + table.listed(table.numericColumns()));
        } else if (axes[0] == NONE != (axes[1] == NONE)) {
            throw sink.refusal("the coordinates need both x and y");
        }
    }

    private List<Integer> takeAll(ColumnRole role) {
        List<Integer> all = roles.all(role);
        all.forEach(column -> roles.take(column, role.key()));
        return all;
    }

    /** Results within elements belong to no node, so only coordinates of their own can place them. */
    private int nodeColumn() {
        Optional<Integer> named = roles.take(ColumnRole.NODE);
        List<Integer> within = Stream.of(ColumnRole.INTEGRATION_POINT, ColumnRole.ELEMENT)
                .flatMap(role -> roles.all(role).stream())
                .toList();
        if (named.isPresent() || within.isEmpty()) {
            return named.or(() -> roles.take(ColumnRole.ID)).orElse(NONE);
        } else if (axes[0] == NONE) {
            throw sink.refusal("column " + table.label(within.get(0))
                    + " shows that the rows are those of elements or their integration points, and no column names a node;"
                    + " export the results at the nodes, or give each row its x, y and z");
        }
        sink.warn(
                Diagnostic.caution(
                        "not-at-nodes",
                        "The results are at points within elements, so they miss the peak at a surface; export them at the nodes."));
        return NONE;
    }

    private Optional<Integer> temperatureHeadedT() {
        Optional<Integer> found = roles.take(ColumnRole.named("temperature", Measure.TEMPERATURE, "t"));
        if (found.isPresent() && "t".equals(table.heading(found.get()).text())) {
            throw sink.refusal("column " + table.label(found.get())
                    + " could be a time or a temperature; head it 'time' or 'temperature'");
        }
        return found;
    }

    /** By column; empty for one that is no component of the stress. */
    private List<String> stressNames() {
        String[] names = new String[table.width()];
        Arrays.fill(names, "");
        Map<String, SortedMap<String, Integer>> arrays = new LinkedHashMap<>();
        for (int column : roles.free()) {
            Heading heading = table.heading(column);
            names[column] = componentIn(heading);
            Matcher parts = COMPONENT.matcher(heading.name());
            if (parts.matches() && VtkFields.isNamedAsStress(parts.group(1), sink)) {
                arrays.computeIfAbsent(parts.group(1), any -> new TreeMap<>()).put(parts.group(2), column);
            }
        }
        arrays.values()
                .removeIf(own -> !own.containsKey("0")
                        || own.size() != VtkFields.SYMMETRIC.size() && own.size() != VtkFields.FULL.size());
        if (arrays.size() > 1) {
            throw sink.refusal("the stress could be any of " + arrays.keySet() + "; name one, as with --stress");
        }
        arrays.forEach((name, own) -> {
            Iterator<String> order =
                    (own.size() == VtkFields.FULL.size() ? VtkFields.FULL : VtkFields.SYMMETRIC).iterator();
            own.values().forEach(column -> names[column] = order.next());
            sink.note("The components of " + name
                    + " have no names, and are taken in VTK's order, which for six is xx, yy, zz, xy, yz, xz.");
        });
        if (Stream.of(names).noneMatch(name -> name.matches("(?i).*(zz|33|sz)"))) {
            roles.only(ColumnRole.HOOP_STRESS, roles.all(ColumnRole.HOOP_STRESS))
                    .filter(any -> Stream.of(names).anyMatch(name -> !name.isEmpty()))
                    .ifPresent(column -> {
                        names[column] = "szz";
                        sink.note("Column " + table.label(column)
                                + " is taken as the stress across the plane of x and y.");
                    });
        }
        return List.of(names);
    }

    void readAll() {
        recordUnits(axes, Measure.LENGTH);
        recordUnits(stresses, Measure.STRESS);
        recordUnits(new int[] {temperature}, Measure.TEMPERATURE);
        recordUnits(new int[] {time}, Measure.TIME);
        int[] wanted = Stream.of(new int[] {node, time, temperature, plastic}, axes, stresses)
                .flatMapToInt(IntStream::of)
                .filter(column -> column != NONE)
                .toArray();
        table.forEachLabelledRow(wanted, (line, read, cells) -> {
            sink.at(line);
            for (int k = 0; k < wanted.length; k++) {
                values[wanted[k]] = read[k];
            }
            row(cells);
        });
    }

    private void recordUnits(int[] columns, Measure measure) {
        for (int column : IntStream.of(columns).filter(each -> each != NONE).toArray()) {
            Heading heading = table.heading(column);
            if (!heading.unitText().matches("-?") && heading.writtenUnit().isEmpty()) {
                sink.warn(Diagnostic.caution(
                        "unknown-unit",
                        "Column " + table.label(column)
                                + " has no known unit, so its values are taken in the unit that the study gives."));
            }
            table.unit(column, measure.dimension()).ifPresent(unit -> {
                if (!unit.dimension().equals(measure.dimension())) {
                    throw sink.refusal("column " + table.label(column) + " is not in a unit of " + measure.name());
                }
                sink.unit(unit);
            });
        }
    }

    private String named(List<Integer> columns, IntFunction<String> cells) {
        return columns.isEmpty()
                ? ""
                : columns.stream()
                        .map(column -> table.heading(column).name() + " " + TableFile.plain(cells.apply(column)))
                        .collect(Collectors.joining(", "));
    }

    /** With no column for them, the nodes are counted from 1 in each step. */
    private void row(IntFunction<String> cells) {
        String step = named(steps, cells)
                + (time == NONE
                        ? ""
                        : (steps.isEmpty() ? "" : ", ") + table.heading(time).name() + " "
                                + Figures.of(values[time], 12));
        if (!step.equals(lastStep)) {
            lastStep = step;
            count = 0;
            sink.step(step);
            if (time != NONE) {
                sink.time(values[time]);
            }
        }
        count++;
        long number = node == NONE ? count : Numbers.whole(values[node], sink);
        if (axes[0] != NONE) {
            sink.node(number, new double[] {values[axes[0]], values[axes[1]], axes[2] == NONE ? 0 : values[axes[2]]});
        }
        Optional<Element> own = elementIn(cells);
        if (own.isPresent()) {
            stress.read(column -> values[column], sink)
                    .ifPresent(found -> sink.elementStress(own.get().number(), Element.THROUGHOUT, number, found));
        } else {
            stress.write(number, node == NONE ? "" : named(sides, cells), column -> values[column], sink);
        }
        if (plastic != NONE) {
            sink.inelasticStrain(number, values[plastic]);
        }
        if (temperature != NONE) {
            sink.temperature(number, values[temperature]);
        }
    }

    /** That of a deck, if nothing else tells the stresses of a node apart. */
    private Optional<Element> elementIn(IntFunction<String> cells) {
        return Optional.of(sides)
                .filter(columns -> sink.mesh().isKnown()
                        && node != NONE
                        && columns.size() == 1
                        && ColumnRole.ELEMENT.suits(table.heading(columns.get(0))))
                .map(columns -> TableFile.plain(cells.apply(columns.get(0))))
                .filter(label -> label.matches("\\d{1,15}"))
                .flatMap(label -> sink.mesh().findElement(Long.parseLong(label)))
                .filter(found -> found.kind() != Element.Kind.SHELL);
    }

    /** Without any unit at its end, or COMSOL's "@ t=1"; empty for another heading. */
    private static String componentIn(Heading heading) {
        String bare = heading.name().replaceFirst("[\\s_/,]+[^\\s_/,]+$", "");
        return Stream.of(heading.name().replaceFirst(" ?@.*", ""), heading.isNamed(bare) ? bare : "")
                .filter(StressColumns::isComponent)
                .findFirst()
                .orElse("");
    }
}
