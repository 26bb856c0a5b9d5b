package org.perdure.api;

/**
 * Some samples, one array for each quantity, in SI units. Only the first {@link #size} elements of an array count.
 * Valid only during {@link Kernel#evaluate}.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Batch {
    /** {@return the number of samples} */
    int size();

    /**
     * Reads a quantity.
     *
     * @param column a handle from {@link Inputs#column}
     * @return its values, which must not be changed
     */
    double[] values(Column column);

    /**
     * Opens an output for writing. One that is never opened is left out of the result.
     *
     * @param output a declared output
     * @return the array to fill
     */
    double[] output(Output output);

    /** {@return an array for intermediate values, with arbitrary content; each call gives another} */
    double[] scratch();

    /** {@return the life below which a sample fails; the least positive double if the assessment has no target} */
    double targetLife();

    /**
     * Lets a slow kernel stop early. A sample that outlasts this life may be given any greater one, and any values that
     * pass for its other outputs.
     *
     * @return the longest life that matters; endless unless only failures are counted
     */
    double horizon();

    /** {@return whether anything is read but the life, the outputs with a limit and the margin; if not, the rest and all diagnostics may be left out} */
    boolean wantsDetails();

    /** {@return whether the platform is searching for failures, and would use {@link #margin}} */
    boolean wantsMargin();

    /**
     * Opens the margin: a continuous function of the inputs that is negative where a sample fails and positive where it
     * does not. It only guides searches for rare failures. Give it when the life can be zero or endless; otherwise the
     * platform derives one from the outputs.
     *
     * @return the array to fill
     */
    double[] margin();

    /** {@return the one {@linkplain Kernel#modes way to fail} whose margin is wanted, or -1 for all; outputs never depend on it} */
    int mode();

    /** {@return whether this is the nominal run of one sample, the only one in which {@link #row} is recorded} */
    boolean isNominal();

    /** {@return whether {@link #endedBy} and {@link #governedBy} are recorded: in the nominal run, and at the nodes of a nominal map} */
    boolean explains();

    /**
     * Says under which of several loads a sample fails, or comes nearest to it.
     *
     * @param sample the sample's index
     * @param load its name, such as {@code overspeed}
     */
    void governedBy(int sample, String load);

    /**
     * Says what ended a sample's life.
     *
     * @param sample the sample's index
     * @param cause a word or two, such as {@code fracture}
     */
    void endedBy(int sample, String cause);

    /**
     * Marks a sample with a diagnostic. The result gives the share of the samples and of the failures that have it. One
     * that is invalid stays so if the nominal sample or over a tenth of the failures have it.
     *
     * @param sample its place in the batch
     * @param diagnostic a constant, with no sample's value in its text
     */
    void warn(int sample, Diagnostic diagnostic);

    /**
     * Marks a sample as outside the method's validity, with an invalid diagnostic of the code {@code outside-validity}.
     *
     * @param sample its place in the batch
     * @param warning a constant sentence
     */
    void warn(int sample, String warning);

    /**
     * Adds a row to a table of the nominal run. In any other run it does nothing.
     *
     * @param table a declared table
     * @param label the row's name, or an empty text
     * @param values one for each column; NaN for a column that does not apply
     */
    void row(Table table, String label, double... values);

    /** {@return whether the batch is run for its pictures: the nominal one for {@link #plot}, and random ones for {@link #trace}} */
    boolean draws();

    /**
     * Gives a plot of the nominal run. Unless the batch {@linkplain #draws draws} and is nominal, it does nothing.
     *
     * @param plot the plot
     */
    void plot(Plot plot);

    /**
     * Puts a random sample on a plot of the nominal run. With one point each, the samples make a cloud. With several, in rising
     * order of x, each makes a curve that ends with its life, and the plot gets their percentiles.
     *
     * @param plot the plot's key
     * @param sample the sample's index
     * @param x the point's horizontal coordinate
     * @param y its vertical coordinate
     */
    void trace(String plot, int sample, double x, double y);

    /** {@return the lives at which the part is inspected, in rising order; see {@link Inputs#followsCrack}} */
    double[] inspections();

    /**
     * Reports an open crack's size at an inspection. Do so for each inspection that comes before the end of the sample's life,
     * and for any at a life of zero.
     *
     * @param sample the sample's index
     * @param inspection a place in {@link #inspections}
     * @param depth the crack's size then
     * @param area its area then, or NaN if it has none
     */
    void inspected(int sample, int inspection, double depth, double area);

    /**
     * Reports a crack that may lie below the surface, where only an inspection that reaches the volume finds it.
     *
     * @param sample its place in the batch
     * @param inspection its place among the {@link #inspections}
     * @param depth the crack's size
     * @param area its area, or NaN
     * @param buried whether it has yet to reach a surface
     */
    void inspected(int sample, int inspection, double depth, double area, boolean buried);
}
