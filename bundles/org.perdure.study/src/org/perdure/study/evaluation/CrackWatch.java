package org.perdure.study.evaluation;

/** Takes the size of each sample's crack at some lives. */
public interface CrackWatch {
    CrackWatch NONE = new CrackWatch() {
        @Override
        public double[] lives() {
            return new double[0];
        }

        @Override
        public void see(int sample, int moment, Indication crack) {
            throw new IndexOutOfBoundsException(moment);
        }
    };

    /** A crack as an inspection meets it. */
    record Indication(double depth, double area, boolean buried) {}

    /** In rising order. */
    double[] lives();

    void see(int sample, int moment, Indication crack);
}
