package org.perdure.fit.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.perdure.fit.data.TestTable;
import org.perdure.io.BadInputException;
import org.perdure.io.table.ColumnRole;
import org.perdure.numerics.units.Measure;

/** Reads crack growth tests: rates against ranges of K, or lengths against cycles, in rows by specimen or with a column for each. */
record GrowthRecords(TestTable tests, Optional<Specimen> specimen) {
    /** Of an earlier length; a lesser one is no noise. */
    private static final double LEAST_SHARE = 0.9;

    List<GrowthRecord> read() {
        if (tests.either(ColumnRole.RATE, ColumnRole.LENGTH).equals(Optional.of(ColumnRole.RATE))
                && (specimen.isEmpty() || tests.all(ColumnRole.LENGTH).isEmpty())) {
            if (specimen.isPresent()) {
                throw new BadInputException("--geometry", 0, "the file holds rates, which need no geometry");
            }

            double[] rates = tests.values(ColumnRole.RATE);
            double[] intensities = tests.values(ColumnRole.K_RANGE);
            return bySpecimen().entrySet().stream()
                    .map(each -> new GrowthRecord(
                            each.getKey(),
                            each.getValue().stream()
                                    .map(row -> GrowthRecord.Step.of(intensities[row], rates[row]))
                                    .toList()))
                    .toList();
        }
        tests.require(ColumnRole.LENGTH, ColumnRole.RATE);
        specimen.orElseThrow(
                        () -> tests.refusal(
                                "crack lengths need the specimen and its load, as in --geometry centre --width '150 mm' --stress-range '50 MPa'"))
                .check();
        List<Integer> lengths = tests.all(ColumnRole.LENGTH);
        List<Integer> cycles = tests.all(tests.require(ColumnRole.CYCLES));
        if (lengths.size() > 1 && cycles.size() > 1 && lengths.size() != cycles.size()) {
            throw tests.refusal("it has " + lengths.size() + " columns of lengths and " + cycles.size()
                    + " of cycles; give one of either, or as many of each");
        }
        if (lengths.size() > 1
                && lengths.stream()
                        .anyMatch(column -> ColumnRole.words(tests.table().heading(column))
                                .matches(".*\\b(front|back|left|right|mean|average|avg|side|initial|notch)\\b.*"))) {
            throw tests.refusal("these lengths seem to be of one specimen: "
                    + tests.table().listed(lengths) + "; choose one, as in --column length=" + (lengths.get(0) + 1));
        }
        tests.restsOn(Measure.STRESS.dimension());
        tests.restsOn(Measure.FORCE.dimension());
        int pairs = Math.max(lengths.size(), cycles.size());
        List<GrowthRecord> records = new ArrayList<>();
        Map<String, List<Integer>> groups = bySpecimen();
        for (int k = 0; k < pairs; k++) {
            Columns columns =
                    columns(lengths.get(Math.min(k, lengths.size() - 1)), cycles.get(Math.min(k, cycles.size() - 1)));
            String heading = pairs == 1
                    ? ""
                    : tests.table()
                            .heading(cycles.size() > 1 ? columns.ofCycles() : columns.ofLengths())
                            .name();
            groups.forEach((name, rows) -> records.add(record((heading + " " + name).strip(), rows, columns)));
        }
        tests.note("The lengths are in " + tests.table().listed(lengths) + "; the cycles in "
                + tests.table().listed(cycles) + ".");
        tests.note(specimen.get().account(tests.units()));
        return records;
    }

    private record Columns(int ofLengths, int ofCycles, double[] lengths, double[] cycles) {}

    private Columns columns(int ofLengths, int ofCycles) {
        String heading = ColumnRole.words(tests.table().heading(ofLengths));
        boolean whole = heading.matches(".*\\b2 ?a\\b.*")
                || specimen.orElseThrow().geometry() == Specimen.Geometry.CENTRE
                        && heading.matches("(?!.*half).*\\b(total|full|tip to tip)\\b.*");
        if (whole) {
            tests.note("Column " + tests.table().label(ofLengths) + " is a whole length, and is halved.");
        }
        return new Columns(
                ofLengths,
                ofCycles,
                Arrays.stream(tests.converted(ColumnRole.LENGTH, ofLengths))
                        .map(length -> whole ? length / 2 : length)
                        .toArray(),
                tests.converted(ColumnRole.CYCLES, ofCycles));
    }

    /** A name that is left blank is that of the row above. */
    private Map<String, List<Integer>> bySpecimen() {
        List<String> names =
                tests.find(ColumnRole.SPECIMEN).map(tests::texts).orElse(Collections.nCopies(tests.size(), ""));
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        String name = "";
        for (int row = 0; row < names.size(); row++) {
            name = names.get(row).isEmpty() ? name : names.get(row);
            rows.computeIfAbsent(name, first -> new ArrayList<>()).add(row);
        }
        return rows;
    }

    /** A length that is no greater than an earlier one is noise, and its cycles go to the next step. */
    private GrowthRecord record(String name, List<Integer> rows, Columns columns) {
        Specimen geometry = specimen.orElseThrow();
        List<GrowthRecord.Step> steps = new ArrayList<>();
        int last = -1;
        for (int row : rows) {
            double length = columns.lengths()[row];
            if (Double.isNaN(length + columns.cycles()[row])) {
                continue;
            }
            if (!(length > 0 && geometry.holds(length))) {
                throw tests.refusal(
                        row,
                        columns.ofLengths(),
                        "this length is outside the range of the geometry's solution; check the width and the units");
            }
            double cycles = last < 0 ? 0 : columns.cycles()[row] - columns.cycles()[last];
            if (cycles < 0) {
                throw tests.refusal(
                        row,
                        columns.ofCycles(),
                        "the cycles fall; if a new specimen starts here, add a column 'specimen'");
            }
            if (last >= 0 && length < LEAST_SHARE * columns.lengths()[last]) {
                throw tests.refusal(
                        row,
                        columns.ofLengths(),
                        "the length is well below that in row " + tests.line(last) + "; one of them is mistyped");
            }
            if (cycles > 0 && length > columns.lengths()[last]) {
                double from = columns.lengths()[last];
                steps.add(new GrowthRecord.Step(
                        (length - from) / cycles,
                        from,
                        length,
                        cycles,
                        DoubleStream.of(from, (from + length) / 2, length)
                                .map(geometry::intensityRange)
                                .toArray()));
                last = row;
            } else if (last < 0) {
                last = row;
            }
        }
        long measured = rows.stream()
                .filter(row -> !Double.isNaN(columns.lengths()[row] + columns.cycles()[row]))
                .count();
        if (steps.size() + 1 < 0.8 * measured) {
            tests.warn(
                    "rows-passed-over",
                    (name.isEmpty() ? "" : name + ": ") + (measured - steps.size() - 1) + " of " + measured
                            + " lengths are no greater than an earlier one, and were passed over.");
        }
        return new GrowthRecord(name, steps);
    }
}
