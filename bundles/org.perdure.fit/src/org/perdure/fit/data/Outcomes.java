package org.perdure.fit.data;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Style;
import org.perdure.io.BadInputException;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Quantity;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;

/** Which tests were stopped before they failed. */
public record Outcomes(boolean[] runOuts) {
    /** Marks the life of a run-out, as in ">1e7", "1e7+" or "1e7 (run-out)". */
    static final Pattern SIGN = Pattern.compile("(?i)^(>=?|≥)\\s*|\\s*(\\+|\\(?run.?out\\)?)$");

    private static final int MOST_LISTED = 15;

    /** The lives are those of a column, in SI units. The unit is that in which a bare number is given. */
    public static Outcomes of(TestTable tests, int lifeColumn, double[] lives, Unit unit) {
        OutcomeWords words = OutcomeWords.of(tests);
        double limit = tests.given().runOut().map(typed -> limit(typed, unit)).orElse(Double.POSITIVE_INFINITY);
        boolean[] runOuts = new boolean[lives.length];
        for (int row = 0; row < lives.length; row++) {
            runOuts[row] = words.isRunOut(row)
                    || SIGN.matcher(tests.cell(row, lifeColumn)).find()
                    || lives[row] >= limit * (1 - 1e-12);
        }
        words.headed().forEach(tests::texts);
        Outcomes outcomes = new Outcomes(runOuts);
        tests.keep(
                "outcome",
                IntStream.range(0, lives.length)
                        .mapToObj(row -> runOuts[row] ? "run-out" : "failure")
                        .toList());
        List<String> rows = IntStream.range(0, lives.length)
                .filter(row -> runOuts[row])
                .mapToObj(row -> Integer.toString(tests.line(row)))
                .toList();
        tests.note("Of " + lives.length + " tests " + outcomes.failures() + " failed, and "
                + (rows.isEmpty() ? "none" : rows.size()) + " ran out"
                + (rows.isEmpty() || rows.size() > MOST_LISTED
                        ? "."
                        : ", in the rows " + String.join(", ", rows) + "."));
        outcomes.warnOfTies(tests, lives, unit);
        return outcomes;
    }

    /** A machine stops a little after its limit, so among scattered lives nearly equal ones count as tied. */
    private void warnOfTies(TestTable tests, double[] lives, Unit unit) {
        double longest = StatUtils.max(lives);
        double from = StatUtils.min(lives) > 0 && longest > 10 * StatUtils.min(lives) ? 0.99 * longest : longest;
        double[] tied =
                Arrays.stream(failed(lives)).filter(life -> life >= from).toArray();
        if (tied.length > 1) {
            tests.warn(
                    "possible-run-outs",
                    tied.length
                            + " tests end at about the same greatest value and count as failures. If they were stopped, give --run-out "
                            + Figures.of(unit.fromSi(StatUtils.min(tied)), 10) + ".");
        }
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

    public int failures() {
        return (int)
                IntStream.range(0, runOuts.length).filter(row -> !runOuts[row]).count();
    }

    public double[] failed(double[] values) {
        return IntStream.range(0, runOuts.length)
                .filter(row -> !runOuts[row])
                .mapToDouble(row -> values[row])
                .toArray();
    }

    public double[] ranOut(double[] values) {
        return IntStream.range(0, runOuts.length)
                .filter(row -> runOuts[row])
                .mapToDouble(row -> values[row])
                .toArray();
    }

    /** At how many levels tests failed. Those within a ratio of each other are one. */
    public int levels(double[] loads, double ratio) {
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

    public Plot on(Plot plot, double[] lives, double[] loads) {
        return plot.with("Failures", Style.POINTS, failed(lives), failed(loads))
                .with("Run-outs", Style.RUN_OUTS, ranOut(lives), ranOut(loads));
    }

    /** Of parts that were each looked at once. A sound one counts as a run-out. */
    public static Outcomes ofInspection(TestTable tests) {
        OutcomeWords words = OutcomeWords.of(tests);
        boolean[] sound = new boolean[tests.size()];
        IntStream.range(0, sound.length).forEach(row -> sound[row] = words.isRunOut(row));
        words.headed().forEach(tests::texts);
        tests.keep(
                "outcome",
                IntStream.range(0, sound.length)
                        .mapToObj(row -> sound[row] ? "sound" : "cracked")
                        .toList());
        Outcomes outcomes = new Outcomes(sound);
        tests.note("Of " + sound.length + " parts " + outcomes.failures()
                + " had cracked at some time before they were inspected.");
        return outcomes;
    }
}
