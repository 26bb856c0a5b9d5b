package org.perdure.api;

/**
 * The part of a {@link Batch} that takes the pictures for a report.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface Plotting {
    /** {@return whether the batch is run for its pictures: the nominal one for {@link #plot}, and random ones for {@link #trace}} */
    default boolean draws() {
        return false;
    }

    /**
     * Gives a plot of the nominal run. Unless the batch {@linkplain #draws draws} and is nominal, it does nothing.
     *
     * @param plot the plot
     */
    default void plot(Plot plot) {}

    /**
     * Puts a random sample on a plot of the nominal run. With one point each, the samples make a cloud. With several, in rising
     * order of x, each makes a curve that ends with its life, and the plot gets their percentiles.
     *
     * @param plot the plot's key
     * @param sample the sample's index
     * @param x the point's horizontal coordinate
     * @param y its vertical coordinate
     */
    default void trace(String plot, int sample, double x, double y) {}
}
