package org.perdure.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Style;
import org.perdure.model.file.BadInputException;
import org.perdure.numerics.text.Figures;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/** Which tests were stopped before they failed. */
record Outcomes(boolean[] runOuts) {
    /** Marks the life of a run-out, as in ">1e7" or "1e7+". */
    static final Pattern SIGN = Pattern.compile("^(>=?|≥)\\s*|\\s*\\+$");

    private static final Pattern STOPPED = Pattern.compile(
            ".*\\b(run ?outs?|suspen(ded|sion)|censored|survived|(no|not|did not) (fail|fractur|rupt|br[eo])\\w*|un(broken|failed)|intact|stopped|discontinued|running|durchl(ä|ae)ufer)\\b.*|ro|r/o|dnf");
    private static final Pattern FAILED = Pattern.compile("(fail|fractur|rupt|broke|break|crack|bruch).*|f");
    private static final Pattern YES = Pattern.compile("1( 0+)?|true|yes|y|x|wahr|ja");
    private static final Pattern NO = Pattern.compile("0( 0+)?|false|no|n|falsch|nein");

    /** The lives are those of a column, in SI units. */
    static Outcomes of(Tests tests, int lifeColumn, double[] lives, Unit unit) {
        Optional<Integer> headed = tests.find(Role.OUTCOME);
        Optional<Integer> column =
                headed.or(() -> IntStream.range(0, tests.table().width())
                        .boxed()
                        .filter(each -> IntStream.range(0, lives.length)
                                .anyMatch(row -> STOPPED.matcher(Role.words(tests.cell(row, each)))
                                        .matches()))
                        .findFirst());
        double limit = tests.given().runOut().map(typed -> limit(typed, unit)).orElse(Double.POSITIVE_INFINITY);
        boolean[] runOuts = new boolean[lives.length];
        for (int row = 0; row < lives.length; row++) {
            runOuts[row] = column.isPresent() && saysRunOut(tests, row, column.get(), headed.isPresent())
                    || SIGN.matcher(tests.cell(row, lifeColumn)).find()
                    || lives[row] >= limit * (1 - 1e-12);
        }
        column.ifPresent(tests::texts);
        Outcomes outcomes = new Outcomes(runOuts);
        tests.keep(
                "outcome",
                IntStream.range(0, lives.length)
                        .mapToObj(row -> runOuts[row] ? "run-out" : "failure")
                        .toList());
        tests.note("Of " + lives.length + " tests " + outcomes.failures() + " failed, and "
                + (lives.length - outcomes.failures()) + " ran out"
                + column.map(found -> ", by column " + tests.table().label(found))
                        .orElse("") + ".");
        double longest = Arrays.stream(lives).max().orElse(0);
        long tied = Arrays.stream(outcomes.failed(lives))
                .filter(life -> life >= longest)
                .count();
        if (tied > 1 && column.isEmpty()) {
            tests.warn(tied
                    + " tests end at the same greatest value and count as failures. If they were stopped, give --run-out "
                    + Figures.of(unit.fromSi(longest), 10) + ".");
        }
        return outcomes;
    }

    /** A bare number is in the column's unit. */
    private static double limit(String typed, Unit unit) {
        try {
            Quantity given = Quantity.of(typed);
            if (!given.unit().symbol().isEmpty() && !given.unit().dimension().equals(unit.dimension())) {
                throw new BadInputException("--run-out " + typed, 0, "it has another kind of unit than the lives");
            }
            return given.unit().symbol().isEmpty() ? unit.toSi(given.number()) : given.si();
        } catch (UnitException fault) {
            throw new BadInputException("--run-out " + typed, 0, fault.getMessage());
        }
    }

    /** A column of remarks may say anything else. Yes and no mean what the heading asks. */
    private static boolean saysRunOut(Tests tests, int row, int column, boolean strict) {
        String word = Role.words(tests.cell(row, column));
        boolean stopped = STOPPED.matcher(word).matches() || strict && word.matches("[sc]");
        if (stopped || !strict || FAILED.matcher(word).matches()) {
            return stopped;
        }
        String heading = Role.words(tests.table().heading(column).name());
        boolean asksStopped = STOPPED.matcher(heading).matches();
        boolean asksFailed = FAILED.matcher(heading).matches() || "event".equals(heading);
        if (word.isEmpty() && !asksFailed) {
            return false;
        }
        boolean yes = YES.matcher(word).matches();
        if (!yes && !NO.matcher(word).matches() || !asksStopped && !asksFailed) {
            throw tests.refusal(
                    row,
                    column,
                    "'" + tests.cell(row, column)
                            + "' does not say whether the test failed; write failure or run-out, or 0 and 1 under the heading 'runout' or 'failed'");
        }
        return yes == asksStopped;
    }

    int failures() {
        return (int)
                IntStream.range(0, runOuts.length).filter(row -> !runOuts[row]).count();
    }

    double[] failed(double[] values) {
        return IntStream.range(0, runOuts.length)
                .filter(row -> !runOuts[row])
                .mapToDouble(row -> values[row])
                .toArray();
    }

    double[] ranOut(double[] values) {
        return IntStream.range(0, runOuts.length)
                .filter(row -> runOuts[row])
                .mapToDouble(row -> values[row])
                .toArray();
    }

    /** At how many levels tests failed. Those within a ratio of each other are one. */
    int levels(double[] loads, double ratio) {
        int levels = 0;
        double last = 0;
        for (double load : Arrays.stream(failed(loads)).sorted().toArray()) {
            if (load > last * ratio) {
                levels++;
                last = load;
            }
        }
        return levels;
    }

    Plot on(Plot plot, double[] lives, double[] loads) {
        return plot.with("Failures", Style.POINTS, failed(lives), failed(loads))
                .with("Run-outs", Style.RUN_OUTS, ranOut(lives), ranOut(loads));
    }
}
