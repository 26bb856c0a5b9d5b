package org.perdure.fracture.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.perdure.api.Batch;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.crack.CrackKeys;
import org.perdure.fracture.crack.Vectors;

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
        public String ending() {
            return "break-out";
        }

        @Override
        public Optional<Geometry> next() {
            return Optional.of(new SurfaceCrack.Surface(plate, indications, true));
        }

        @Override
        public Yielding yielding(Inputs inputs) {
            return (batch, term, depth, length, net, result) -> {
                double[] centre = indications.in(batch).distance();
                double[] thickness = plate.thickness().values(batch);
                double[] width = plate.width().values(batch);
                for (int i = 0; i < batch.size(); i++) {
                    double lost = Plate.lost(2 * depth[i], length[i], thickness[i], width[i]);
                    result[i] =
                            Plate.reference(term, centre[i] - depth[i], centre[i] + depth[i], thickness[i], lost, net);
                }
            };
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
            Vectors.quotient(a, c, ratio, size);
            Vectors.quotient(a, merged.distance(), x, size);
            Vectors.atMost(1, x, size);
            plate.widthCosine(c, width, x, atTip, size);
            Vectors.power(ratio, 1.65, atEnd, size);
            for (int i = 0; i < size; i++) {
                double r = ratio[i];
                double root = Math.sqrt(r);
                double first = r > 1 ? 1 / root : 1;
                double square = x[i] * x[i];
                double common = (first + (0.05 / (0.11 + r * root) + 0.29 / (0.23 + r * root) * square) * square)
                        * Math.sqrt(Math.PI * a[i] / (atTip[i] * (1 + 1.464 * (r > 1 ? 1 / atEnd[i] : atEnd[i]))));
                atTip[i] = common * first;
                atEnd[i] =
                        common * (r > 1 ? 1 : root) * (1 - square * square * Math.sqrt(2.6 - 2 * x[i]) / (1 + 4 * r));
            }
        }

        @Override
        public void intensity(int point, Term term, double[] result) {
            System.arraycopy(point == 1 ? atEnd : atTip, 0, result, 0, size);
            double[] centre = merged.distance();
            for (int i = 0; term != Term.TENSION && i < size; i++) {
                double d = centre[i];
                double a = point == 0 ? -depth[i] : depth[i];
                double first = point == 1 ? 0 : a * moment(1 / 2.0, 2 / 3.0, ratio[i]);
                double second = a
                        * a
                        * (point == 1 ? Math.min(ratio[i], 1 / ratio[i]) / 15 : moment(1 / 2.0, 3 / 5.0, ratio[i]));
                double third = point == 1 ? 0 : a * a * a * moment(3 / 8.0, 18 / 35.0, ratio[i]);
                result[i] *= switch (term) {
                    case BENDING -> 1 - 2 * (d + first) / thickness[i];
                    case LINEAR -> d + first;
                    case QUADRATIC -> d * d + 2 * d * first + second;
                    default -> d * d * d + 3 * d * d * first + 3 * d * second + third;
                };
            }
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
