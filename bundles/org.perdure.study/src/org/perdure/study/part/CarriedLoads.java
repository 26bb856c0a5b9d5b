package org.perdure.study.part;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.Stencil;
import org.perdure.numerics.tensor.Tensor;

/**
 * Finds a thermal or residual step into which the solver has carried the mechanical load. A stress that is in balance
 * with itself does no work on the strain of an outer load (Colonnetti's theorem). So its projection on the mechanical
 * stress, weighted by volume and compliance, is 0; and 1 if it holds that stress too.
 */
final class CarriedLoads {
    private static final int MOST_ELEMENTS = 2000;
    private static final double POISSON = 0.3;
    private static final double TOLERANCE = 0.3;

    private CarriedLoads() {}

    static List<Diagnostic> cautions(Body body) {
        Loads loads = body.loads();
        if (loads.full() == null
                || !loads.hasThermal() && !loads.residual().isGiven()
                || body.results().elements().count() == 0) {
            return List.of();
        }
        double[] volumes = body.mesh().volumesOfSample(MOST_ELEMENTS);
        List<Diagnostic> cautions = new ArrayList<>();
        for (Loads.State state : loads.all()) {
            if (holdsLoad(body, state.thermal(), volumes)) {
                cautions.add(advice("thermal_stress", " of '" + state.name() + "'"));
            }
        }
        if (holdsLoad(body, loads.residual(), volumes)) {
            cautions.add(advice("residual_stress", ""));
        }
        return cautions;
    }

    private static Diagnostic advice(String key, String whose) {
        return Diagnostic.caution(
                "load-counted-twice",
                "The " + key + whose
                        + " seems to hold the mechanical load as well, which then counts twice; if so, subtract that step: in a study with {step: 2, minus: 1}, or on importing the results.");
    }

    private static boolean holdsLoad(Body body, Loads.Part part, double[] volumes) {
        if (!part.isGiven()) {
            return false;
        }
        double shared = 0;
        double whole = 0;
        for (int point : body.points().filter(each -> volumes[each] > 0).toArray()) {
            Tensor mechanical = body.loads().full().mechanical().field().at(Stencil.at(point));
            shared += volumes[point] * work(part.field().at(Stencil.at(point)), mechanical);
            whole += volumes[point] * work(mechanical, mechanical);
        }
        return Math.abs(shared / whole - 1) < TOLERANCE;
    }

    /** Of one stress on the strain of another, times the modulus. */
    private static double work(Tensor a, Tensor b) {
        double product = a.xx() * b.xx()
                + a.yy() * b.yy()
                + a.zz() * b.zz()
                + 2 * (a.xy() * b.xy() + a.yz() * b.yz() + a.xz() * b.xz());
        return (1 + POISSON) * product - POISSON * (a.xx() + a.yy() + a.zz()) * (b.xx() + b.yy() + b.zz());
    }
}
