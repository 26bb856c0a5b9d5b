package org.perdure.fit.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.io.table.ColumnRole;

/** What the cells of one row say of its test. To take a failure for a run-out is unsafe, so only plain words make one. */
record OutcomeWords(TestTable tests, List<Integer> headed, List<Integer> others) {
    private static final String SURE =
            "run ?outs?|suspen(ded|sion)|censored|survived|durchl(ä|ae)ufer|kein bruch|un(broken|failed)|(no|not|did not) (fail|fractur|rupt|br[eo]|crack)\\w*";

    /** A whole cell, perhaps with the life at which it was stopped. */
    private static final Pattern STOPPED = Pattern.compile("(test |specimen )?(" + SURE
            + "|sound|uncracked|intact|stopped|discontinued|interrupted|(still )?running|in progress|crack free|failure not reached)( \\(?("
            + SURE + ")\\)?)?( (at|after) [\\d e+^x]+( ?(cycles|h|hours))?)?");

    private static final Pattern MENTIONS_STOP = Pattern.compile(".*\\b(" + SURE + ")\\b.*");
    private static final Pattern STOP_CODE = Pattern.compile("s|c|ro|r/o|dl|dnf");
    private static final Pattern FAILED =
            Pattern.compile("(fail|fractur|rupt|broke|break|crack|bruch)(?!.*\\b(free|not)\\b).*|f");
    private static final Pattern REMARKS = Pattern.compile("(remark|comment|note|bemerkung).*");
    private static final Pattern YES = Pattern.compile("1( 0+)?|true|yes|y|x|wahr|ja");
    private static final Pattern NO = Pattern.compile("0( 0+)?|false|no|n|falsch|nein");

    static OutcomeWords of(TestTable tests) {
        List<Integer> headed = tests.all(ColumnRole.OUTCOME);
        return new OutcomeWords(
                tests,
                headed,
                tests.given().columns().containsKey(ColumnRole.OUTCOME.key())
                        ? List.of()
                        : tests.unread().stream()
                                .filter(column -> !headed.contains(column))
                                .toList());
    }

    boolean isRunOut(int row) {
        List<Boolean> said = new ArrayList<>();
        for (int column : Stream.concat(headed.stream(), others.stream()).toList()) {
            (headed.contains(column) ? inOwnColumn(row, column) : inRemark(row, column, !said.isEmpty()))
                    .ifPresent(said::add);
            if (said.contains(true) && said.contains(false)) {
                throw tests.refusal(
                        row,
                        column,
                        "'" + tests.cell(row, column)
                                + "' contradicts another column on whether the test failed; choose one with --column outcome=...");
            }
        }
        return said.contains(true);
    }

    /** Yes and no mean what the heading asks. */
    private Optional<Boolean> inOwnColumn(int row, int column) {
        String word = ColumnRole.words(tests.cell(row, column));
        boolean stopped =
                STOPPED.matcher(word).matches() || STOP_CODE.matcher(word).matches();
        if (stopped || FAILED.matcher(word).matches()) {
            return Optional.of(stopped);
        }
        String heading = ColumnRole.words(tests.table().heading(column).name());
        boolean asksStopped = MENTIONS_STOP.matcher(heading).matches();
        boolean asksFailed = FAILED.matcher(heading).matches() || "event".equals(heading);
        if (word.isEmpty() && !asksFailed) {
            return Optional.empty();
        }
        boolean yes = YES.matcher(word).matches();
        if (!yes && !NO.matcher(word).matches() || !asksStopped && !asksFailed) {
            throw unclear(row, column);
        }
        return Optional.of(yes == asksStopped);
    }

    private Optional<Boolean> inRemark(int row, int column, boolean settled) {
        String word = ColumnRole.words(tests.cell(row, column));
        if (STOPPED.matcher(word).matches()
                || word.length() > 1
                        && STOP_CODE.matcher(word).matches()
                        && REMARKS.matcher(ColumnRole.words(
                                        tests.table().heading(column).name()))
                                .matches()) {
            return Optional.of(true);
        }
        if (!settled && MENTIONS_STOP.matcher(word).matches()) {
            throw unclear(row, column);
        }
        return Optional.empty();
    }

    private BadInputException unclear(int row, int column) {
        return tests.refusal(
                row,
                column,
                "'" + tests.cell(row, column)
                        + "' does not say whether the test failed; write failure or run-out, or 0 and 1 under the heading 'runout' or 'failed'");
    }
}
