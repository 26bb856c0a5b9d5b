package org.perdure.fe.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;
import org.perdure.io.table.DecimalMark;
import org.perdure.io.table.Heading;
import org.perdure.io.table.TableFile;
import org.perdure.io.table.TableSource;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;

/** A CSV file or a workbook with a row for each node, or for each node and step. */
public final class TableReader implements ResultReader {
    private static final Pattern HEADING =
            Pattern.compile("(?i)(?<![a-z0-9])(node|x|(s|sigma|stress)[ _.]?(xx?|11|00))(?![a-z0-9])");

    @Override
    public String format() {
        return "CSV or xlsx with headings";
    }

    @Override
    public boolean recognises(String start) {
        return start.startsWith("PK\u0003")
                || start.indexOf(0) < 0 && HEADING.matcher(start).find();
    }

    @Override
    public void read(Path file, ResultSink sink) {
        Optional<DecimalMark> mark = sink.option("decimal")
                .map(word -> Stream.of(DecimalMark.values())
                        .filter(each -> each.name().equals(word.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> sink.refusal("the decimal mark must be point or comma")));
        TableFile.read(new TableSource(file, sink.option("sheet"), mark), table -> new Rows(table, sink).readAll());
    }

    private static final class Rows {
        private static final int NONE = -1;

        private final TableFile table;
        private final ResultSink sink;
        private final int node;
        private final int step;
        private final int temperature;
        private final int[] axes;
        private final int[] stresses;
        private final int[] wanted;
        private final StressColumns stress;
        private final double[] cells;
        private double lastStep = Double.NaN;
        private long count;

        Rows(TableFile table, ResultSink sink) {
            this.table = table;
            this.sink = sink;
            node = findOr("id", "node", "node number", "node id", "node label");
            step = findOr("time", "step", "load step");
            temperature = sink.option("temperature")
                    .map(table::column)
                    .orElseGet(() -> findOr("t", "temperature", "temp", "nt11"));
            if (temperature != NONE
                    && sink.option("temperature").isEmpty()
                    && "t".equals(table.heading(temperature).text())) {
                throw sink.refusal("column " + table.label(temperature)
                        + " could be a time or a temperature; head it 'time' or 'temperature'");
            }
            axes = Stream.of("x", "y", "z")
                    .mapToInt(axis -> find(axis, axis + " location", axis + " coordinate", "coord " + axis))
                    .toArray();
            List<String> names = IntStream.range(0, table.width())
                    .mapToObj(column -> stressName(table.heading(column)))
                    .toList();
            stresses = IntStream.range(0, names.size())
                    .filter(column -> !names.get(column).isEmpty())
                    .toArray();
            stress = new StressColumns(names, sink);
            if (!stress.isGiven() && axes[0] == NONE && temperature == NONE) {
                throw sink.refusal(
                        "has no headings such as node, x, y, z, sxx, syy, szz, sxy, syz, sxz and temperature; its columns are "
                                + table.listed(table.numericColumns()));
            }
            if (axes[0] == NONE != (axes[1] == NONE)) {
                throw sink.refusal("the coordinates need both x and y");
            }
            wanted = Stream.of(new int[] {node, step, temperature}, axes, stresses)
                    .flatMapToInt(IntStream::of)
                    .filter(column -> column != NONE)
                    .toArray();
            cells = new double[table.width()];
        }

        private int find(String... names) {
            return table.find(List.of(names)).orElse(NONE);
        }

        /** The vaguer name counts only where no column has another. */
        private int findOr(String vague, String... names) {
            return table.find(List.of(names)).orElseGet(() -> find(vague));
        }

        /** Without any unit at its end; empty for another heading. */
        private static String stressName(Heading heading) {
            return Stream.of(heading.name(), heading.name().replaceFirst("[\\s_/,]+[^\\s_/,]+$", ""))
                    .filter(name -> StressColumns.isComponent(name) && heading.isNamed(name))
                    .findFirst()
                    .orElse("");
        }

        long readAll() {
            recordUnits(axes, Measure.LENGTH);
            recordUnits(stresses, Measure.STRESS);
            recordUnits(new int[] {temperature}, Measure.TEMPERATURE);
            if (step != NONE && table.heading(step).isNamed("time")) {
                recordUnits(new int[] {step}, Measure.TIME);
            }
            table.forEachRow(wanted, this::row);
            return count;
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

        /** With no column for them, the nodes are counted from 1 in each step. */
        private void row(int line, double[] values) {
            sink.at(line);
            for (int k = 0; k < wanted.length; k++) {
                cells[wanted[k]] = values[k];
            }
            if (step != NONE && Double.compare(cells[step], lastStep) != 0) {
                lastStep = cells[step];
                count = 0;
                sink.step(table.heading(step).name() + " " + Figures.of(lastStep, 12));
                if (table.heading(step).isNamed("time")) {
                    sink.time(lastStep);
                }
            }
            count++;
            long number = node == NONE ? count : Numbers.whole(cells[node], sink);
            if (axes[0] != NONE) {
                sink.node(number, new double[] {cells[axes[0]], cells[axes[1]], axes[2] == NONE ? 0 : cells[axes[2]]});
            }
            stress.write(number, "", column -> cells[column], sink);
            if (temperature != NONE) {
                sink.temperature(number, cells[temperature]);
            }
        }
    }
}
