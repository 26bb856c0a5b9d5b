package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.keys.CrackKeys;
import org.perdure.numerics.batch.BatchMath;

/**
 * An elliptical crack below a surface. Newman and Raju's crack in the middle of a plate stands in, with the distance
 * to that surface as the half thickness. On reaching the surface it becomes a surface crack (Beretta et al. 2015).
 */
public final class EmbeddedCrack implements CrackShape {
    @Override
    public List<Input> inputs() {
        List<Input> all = new ArrayList<>(List.of(
                Indications.HALF_HEIGHT,
                Indications.DISTANCE,
                CrackKeys.HALF_LENGTH,
                CrackKeys.THICKNESS,
                CrackKeys.WIDTH));
        all.addAll(Ellipse.INPUTS);
        all.addAll(Indications.INPUTS);
        return all;
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        inputs.rule(
                "embedded crack by Newman and Raju, with its distance as the half thickness; its size is the half height");
        inputs.rule("on break-out it becomes a surface crack of twice that distance, whose size is the depth");
        Plate plate = plate(inputs);
        return new Embedded(plate, Indications.embedded(inputs, plate.thickness()));
    }

    static Plate plate(Inputs inputs) {
        Plate plate = Plate.read(inputs);
        if (inputs.column(Indications.DISTANCE).nominal()
                > (0.5 + 1e-12) * plate.thickness().nominal()) {
            inputs.refuse(
                    Indications.DISTANCE, "it is above half of the thickness; measure it from the nearer surface");
        }
        return plate;
    }

    record Embedded(Plate plate, Indications indications) implements EllipseInPlate {
        @Override
        public Front front(Batch batch) {
            return new EmbeddedFront(batch, plate, indications.in(batch));
        }

        @Override
        public boolean isBuried() {
            return true;
        }

        @Override
        public String ending() {
            return "break-out";
        }

        @Override
        public Optional<Geometry> next() {
            return Optional.of(new SurfaceCrack.Surface(plate, indications, true));
        }

        @Override
        public Yielding yielding(Inputs inputs) {
            return Plate.interacting((batch, term, depth, length, net, result) -> {
                double[] centre = indications.centre(batch);
                double[] from = batch.scratch();
                double[] to = batch.scratch();
                Loops.difference(centre, depth, from, batch.size());
                Loops.sum(centre, depth, to, batch.size());
                plate.reference(batch, term, new Plate.Flaw(from, to, length, 1, true), net, result);
            });
        }
    }

    /** Point 0 is the tip near the surface, point 1 an end of the length, and point 2 the far tip. */
    private static final class EmbeddedFront implements Front {
        private final Batch batch;
        private final int size;
        private final Plate plate;
        private final Indications.Merged merged;
        private final double[] thickness;
        private final double[] width;
        private final double[] ratio;
        private final double[] x;
        private final double[] atTip;
        private final double[] atEnd;
        // What each power of the height weighs at the far tip, and the square at an end.
        private final double[] first;
        private final double[] second;
        private final double[] third;
        private final double[] secondAtEnd;
        private boolean momentsKnown;
        private double[] depth;

        EmbeddedFront(Batch batch, Plate plate, Indications.Merged merged) {
            this.batch = batch;
            this.plate = plate;
            this.merged = merged;
            size = batch.size();
            thickness = plate.thickness().values(batch);
            width = plate.width().values(batch);
            ratio = batch.scratch();
            x = batch.scratch();
            atTip = batch.scratch();
            atEnd = batch.scratch();
            first = batch.scratch();
            second = batch.scratch();
            third = batch.scratch();
            secondAtEnd = batch.scratch();
        }

        @Override
        public void start(double[] a, double[] c) {
            merged.start(a, c);
        }

        @Override
        public int points(boolean uniform) {
            return uniform ? 2 : 3;
        }

        @Override
        public void moveTo(double[] a, double[] c) {
            depth = a;
            momentsKnown = false;
            Loops.quotient(a, c, ratio, size);
            Loops.quotient(a, merged.distance(), x, size);
            Loops.atMost(1, x, size);
            plate.widthCosine(c, width, x, atTip, size);
            BatchMath.roughPower(ratio, 1.65, atEnd, size);
            for (int i = 0; i < size; i++) {
                double r = ratio[i];
                double root = Math.sqrt(r);
                double lead = r > 1 ? 1 / root : 1;
                double square = x[i] * x[i];
                double common = (lead + (0.05 / (0.11 + r * root) + 0.29 / (0.23 + r * root) * square) * square)
                        * Math.sqrt(Math.PI * a[i] / (atTip[i] * (1 + 1.464 * (r > 1 ? 1 / atEnd[i] : atEnd[i]))));
                atTip[i] = common * lead;
                atEnd[i] =
                        common * (r > 1 ? 1 : root) * (1 - square * square * Math.sqrt(2.6 - 2 * x[i]) / (1 + 4 * r));
            }
        }

        @Override
        public void intensity(int point, Term term, double[] result) {
            double[] uniform = point == 1 ? atEnd : atTip;
            if (term == Term.TENSION) {
                System.arraycopy(uniform, 0, result, 0, size);
                return;
            }
            if (!momentsKnown) {
                findMoments();
            }
            double[] centre = merged.distance();
            double side = point - 1;
            double[] even = point == 1 ? secondAtEnd : second;
            switch (term) {
                case QUADRATIC -> squared(centre, side, first, even, result, size);
                case CUBIC -> cubed(centre, side, even, result);
                default -> shifted(centre, side, first, result, size);
            }
            for (int i = 0; term == Term.BENDING && i < size; i++) {
                result[i] = 1 - 2 * result[i] / thickness[i];
            }
            BatchMath.multiply(result, uniform, size);
        }

        private void findMoments() {
            for (int i = 0; i < size; i++) {
                double a = depth[i];
                first[i] = a * moment(1 / 2.0, 2 / 3.0, ratio[i]);
                second[i] = a * a * moment(1 / 2.0, 3 / 5.0, ratio[i]);
                third[i] = a * a * a * moment(3 / 8.0, 18 / 35.0, ratio[i]);
                secondAtEnd[i] = a * a * (ratio[i] <= 1 ? ratio[i] : 1 / ratio[i]) * (1 / 15.0);
            }
            momentsKnown = true;
        }

        /** The side is −1 at the near tip, 0 at an end and 1 at the far tip. */
        private static void shifted(double[] centre, double side, double[] first, double[] result, int size) {
            for (int i = 0; i < size; i++) {
                result[i] = centre[i] + side * first[i];
            }
        }

        private static void squared(
                double[] centre, double side, double[] first, double[] second, double[] result, int size) {
            for (int i = 0; i < size; i++) {
                result[i] = centre[i] * (centre[i] + 2 * side * first[i]) + second[i];
            }
        }

        private void cubed(double[] centre, double side, double[] even, double[] result) {
            shifted(centre, 3 * side, first, result, size);
            BatchMath.multiply(result, centre, size);
            shifted(result, 3, even, result, size);
            BatchMath.multiply(result, centre, size);
            shifted(result, side, third, result, size);
        }

        /** The weight of a power of the height at the tip: exact for a tunnel and a circle, and 1 for a needle. */
        private static double moment(double tunnel, double circle, double ratio) {
            return ratio <= 1 ? tunnel + (circle - tunnel) * ratio : 1 - (1 - circle) / ratio;
        }

        /** A crack across the whole width counts as broken out, and so ends as a surface crack would. */
        @Override
        public void extent(double[] a, double[] c, double[] result) {
            double[] centre = merged.distance();
            for (int i = 0; i < size; i++) {
                result[i] = Math.max(a[i] / centre[i], 2 * c[i] / width[i]);
            }
        }

        @Override
        public double reach(int sample, double a) {
            return merged.distance()[sample] + a;
        }

        @Override
        public void frontLength(double[] a, double[] c, double[] result) {
            Ellipse.perimeter(Ellipse.WHOLE, a, c, result, size);
        }

        @Override
        public double area(int sample, double a, double c) {
            return Ellipse.WHOLE * a * c;
        }

        @Override
        public void check(int sample, double a, double c) {
            if (4 * c > width[sample]) {
                batch.warn(sample, SurfaceCrack.TOO_WIDE);
            }
            merged.check(sample, c);
        }
    }
}
