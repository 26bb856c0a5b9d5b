package org.perdure.montecarlo.internal.statistics;

/** The average of independent terms that are not negative. Terms that are zero need only be counted. */
public final class Moments {
    private static final double MOST_GROWTH = 8;

    private static final long LONG_RUN = 200_000;
    /** So many terms that matter give the count needed to about 5 %. */
    private static final long TELLING = 400;

    private long count;
    private double sum;
    private double squares;
    private double fourthPowers;
    private double largest;

    /** How many times the samples so far the next round may reach. Once a long run knows its need, one round meets it, which parts can share. */
    public static double mostGrowth(long samples, long telling) {
        return samples >= LONG_RUN && telling >= TELLING ? Double.POSITIVE_INFINITY : MOST_GROWTH;
    }

    public void add(double term) {
        sum += term;
        squares += term * term;
        fourthPowers += term * term * term * term;
        largest = term > largest ? term : largest;
    }

    public void addTrials(long trials) {
        count += trials;
    }

    public void add(Moments other) {
        count += other.count;
        sum += other.sum;
        squares += other.squares;
        fourthPowers += other.fourthPowers;
        largest = Math.max(largest, other.largest);
    }

    public long count() {
        return count;
    }

    public double sum() {
        return sum;
    }

    public double mean() {
        return sum / count;
    }

    public double largest() {
        return largest;
    }

    /** The coefficient of variation of the mean. */
    public double variation() {
        return squares > 0 && count > 1
                ? Math.sqrt(Math.max(squares / sum / sum * count - 1, 0) / (count - 1))
                : Double.POSITIVE_INFINITY;
    }

    /** Those of the variance, by Satterthwaite's rule: few if it rests on a few large terms. */
    public long degreesOfFreedom() {
        return fourthPowers > 0 ? (long) Math.min(Math.max(squares / fourthPowers * squares, 7), count - 1) : count - 1;
    }

    /** Whether one term makes up so much of the sum of squares that the variance cannot be trusted. */
    public boolean isDominated() {
        return isDominated(0);
    }

    /** The same, unless that term is small beside the error that this precision allows. */
    public boolean isDominated(double precision) {
        return largest > 0.45 * Math.max(Math.sqrt(squares), precision * sum);
    }

    /** The terms that this precision would need. */
    public double needed(double precision) {
        return count * Math.pow(variation() / precision, 2);
    }

    /** How far the next round should go. */
    public long nextCount(double precision) {
        return (long) Math.ceil(Math.min(
                Math.max(1.03 * needed(precision), (isDominated(precision) ? 2 : 1.03) * count),
                mostGrowth(count, squares > 0 ? degreesOfFreedom() : 0) * count));
    }
}
