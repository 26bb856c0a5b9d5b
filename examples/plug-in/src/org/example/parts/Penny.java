package org.example.parts;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Source;
import org.perdure.fracture.CrackShape;
import org.perdure.fracture.Front;
import org.perdure.fracture.Geometry;
import org.perdure.fracture.Term;
import org.perdure.numerics.units.Measure;

/** A circular crack in an endless body: K = 2*stress*sqrt(a/pi). */
public final class Penny implements CrackShape {
    private static final Input RADIUS = Input.number(Source.DEFECT, "radius", Measure.LENGTH, "penny: initial radius")
            .positive()
            .example("1 mm");

    @Override
    public List<Input> inputs() {
        return List.of(RADIUS);
    }

    @Override
    public Geometry prepare(Inputs inputs) {
        Column radius = inputs.column(RADIUS);
        return new Geometry() {
            @Override
            public Front front(Batch batch) {
                return new Circle(batch, radius);
            }

            @Override
            public boolean isBuried() {
                return true;
            }
        };
    }

    private static final class Circle implements Front {
        private final Batch batch;
        private final Column radius;
        private double[] sizes;

        Circle(Batch batch, Column radius) {
            this.batch = batch;
            this.radius = radius;
        }

        @Override
        public void start(double[] depth, double[] length) {
            System.arraycopy(batch.values(radius), 0, depth, 0, batch.size());
        }

        @Override
        public void moveTo(double[] depth, double[] length) {
            sizes = depth;
        }

        @Override
        public void intensity(int point, Term term, double[] result) {
            for (int i = 0; i < batch.size(); i++) {
                result[i] = 2 * Math.sqrt(sizes[i] / Math.PI);
            }
        }
    }
}
