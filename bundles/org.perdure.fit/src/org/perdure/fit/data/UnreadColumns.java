package org.perdure.fit.data;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.io.table.ColumnRole;
import org.perdure.io.table.Heading;
import org.perdure.numerics.units.Dimension;

/** Warns of the columns that a fit has not read, and that could make it wrong. */
public record UnreadColumns(TestTable tests, Set<Dimension> taken, String kind) {
    /** Such a column, if it varies, says that the tests are not of one kind. */
    private static final Pattern CONDITION =
            Pattern.compile("t|kt|.*(\\b(temp\\w*|ratio|mean|frequency|hold|material|heat|batch)\\b|load|force).*");

    void warn() {
        boolean fullyReversed = "sn".equals(kind) || "strain-life".equals(kind);
        for (int column : tests.unread()) {
            Heading heading = tests.table().heading(column);
            String name = ColumnRole.words(heading.name());
            String label = "Column " + tests.table().label(column);
            List<String> cells = IntStream.range(0, tests.size())
                    .mapToObj(row -> tests.cell(row, column).replace('\u2212', '-'))
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .limit(2)
                    .toList();
            boolean alike = heading.writtenUnit()
                    .filter(unit -> taken.contains(unit.dimension()))
                    .isPresent();
            boolean isRatio = ColumnRole.RATIO.suits(heading);

            if (cells.size() > 1 && CONDITION.matcher(name).matches()) {
                tests.warn("mixed-tests", label + " varies, but all rows were fitted as tests of one kind.");
            } else if (cells.size() == 1
                    && fullyReversed
                    && (isRatio && !cells.get(0).matches("-1([.,]0*)?")
                            || ColumnRole.MEAN.suits(heading) && !cells.get(0).matches("0([.,]0*)?"))) {
                tests.warn(
                        "mixed-tests",
                        label + " is " + cells.get(0) + ", but a study takes this curve as one at zero mean stress.");
            } else if (!cells.isEmpty() && alike && !ColumnRole.MEAN.suits(heading)) {
                tests.warn("unread-column", label + " was not read; check that the right columns and options were.");
            }
        }
    }
}
