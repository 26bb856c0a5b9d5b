package org.perdure.fracture.internal.crack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.perdure.api.batch.Loops;
import org.perdure.fracture.Front;
import org.perdure.fracture.Term;
import org.perdure.fracture.Yielding;
import org.perdure.fracture.internal.section.StressPatterns;
import org.perdure.fracture.internal.shapes.FrontIntensities;
import org.perdure.fracture.internal.shapes.SectionFront;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.UnitLoad;
import org.perdure.numerics.batch.BatchMath;

/** The stress intensities of a crack in one stage, in some samples, as its size changes. */
public final class StressIntensities {
    private final CrackModel crack;
    private final int stage;
    private final SampleSelection view;
    private final int size;

    private final Front front;
    private final StressPatterns patterns;
    /** Null unless the crack lies in a rectangular section. */
    private final FrontIntensities inSection;

    private final MissionLoads loads;

    /** The weight of each pattern; none if there is no such stress. */
    private final double[][] residualStress;

    private final Point[] points;
    private final int drivers;

    private final double[] work;
    /** The reference stresses under unit loads, which all load cases share. */
    private final List<Reference> references = new ArrayList<>();

    private double[] depth;
    private double[] length;
    private int moves;

    /** It keeps the number of the move for which its values hold. */
    private record Reference(Yielding yielding, Term term, boolean net, double[] values, int[] move) {}

    /** The stress intensities at one point of the front. Those that do not apply are null. */
    public final class Point {
        /** Under each pattern of stress but bending. */
        private final double[][] byPattern = new double[patterns.count() - (patterns.bends() ? 1 : 0)][];

        private final double[] bendingAndForce = has(Term.BENDING) || has(Term.FORCE) ? view.scratch() : null;
        private final double[] shear = has(Term.TORQUE) ? view.scratch() : null;
        private final double[] residual = crack.stresses().hasResidual() ? view.scratch() : null;

        private final double[] perStress = view.scratch();

        private Point() {
            Arrays.setAll(byPattern, any -> view.scratch());
        }

        private void update(int index) {

            for (int n = 0; n < byPattern.length; n++) {
                if (n < patterns.firstField()) {
                    front.intensity(index, termOf(n), byPattern[n]);
                } else {
                    inSection.under(index, n, byPattern[n]);
                }
            }
            if (residual != null) {
                StressProfile.combine(residualStress, byPattern, residual, size);
            }
            if (bendingAndForce != null) {
                sum(index, List.of(Term.BENDING, Term.FORCE), bendingAndForce);
            }
            if (shear != null) {
                sum(index, List.of(Term.TORQUE), shear);
            }
        }

        private void sum(int index, List<Term> terms, double[] result) {
            Arrays.fill(result, 0, size, 0);
            for (Term term : terms) {
                if (has(term)) {
                    front.intensity(index, term, work);
                    Loops.addProduct(work, view.values(crack.stresses().others().get(term)), result, size);
                }
            }
        }

        /** Under a unit of a load's primary stress, in an array that is used again. */
        public double[] perStress(Load load) {
            if (load.profile().length == 0) {
                return byPattern[0];
            }
            StressProfile.combine(load.profile(), byPattern, perStress, size);
            return perStress;
        }

        /** Mode I at each instant, without the residual stress unless that is taken to rise and fall with the full load. */
        public LoadSignal opening(boolean withResidual) {
            return signal(withResidual ? plus(residual) : bendingAndForce);
        }

        /** The signal in which cycles are counted: the same, with mode III added under a torque. */
        public LoadSignal counted(LoadSignal opening) {
            return shear == null ? opening : signal(plus(shear));
        }

        /** With the response to the load that bends the section. */
        private LoadSignal signal(double[] ofBending) {
            List<UnitLoad> units = crack.stresses().history().unitLoads();
            return loads.path()
                    .signal(
                            load -> {
                                if (units.get(load).kind() == UnitLoad.Kind.BENDING) {
                                    return ofBending;
                                }
                                double[][] weights = loads.weights(load);
                                double[] response = weights.length == 0 ? null : view.scratch();
                                if (response != null) {
                                    StressProfile.combine(weights, byPattern, response, size);
                                }
                                return response;
                            },
                            view::scratch);
        }

        private double[] plus(double[] intensity) {
            double[] sum = Loops.copy(view, intensity);
            if (bendingAndForce != null) {
                Loops.add(bendingAndForce, sum, size);
            }
            return sum;
        }

        /** Mode I under the bending of a load. */
        public void ofBending(int index, Load load, double[] result) {
            sum(index, List.of(Term.BENDING), result);
            BatchMath.multiply(result, load.share(), size);
        }

        /** Mode III under the full torque. */
        public double[] shear() {
            return shear;
        }

        public double[] residual() {
            return residual;
        }

        /** Mode I under a load, without the residual stress. */
        public void opening(Load load, double[] result) {
            primary(load, result);
            StressProfile.add(load.thermal(), byPattern, result, size);
        }

        private void primary(Load load, double[] result) {
            Loops.product(load.stress(), perStress(load), result, size);
            if (bendingAndForce != null) {
                Loops.addProduct(load.share(), bendingAndForce, result, size);
            }
        }

        /** The equivalent K of all stresses. */
        public void total(Load load, double[] result) {
            opening(load, result);
            if (residual != null) {
                Loops.add(residual, result, size);
            }
            mix(load, result);
        }

        /** The equivalent K of the primary loads alone. */
        public void ofPrimary(Load load, double[] result) {
            primary(load, result);
            mix(load, result);
        }

        private void mix(Load load, double[] opening) {
            for (int i = 0; shear != null && i < size; i++) {
                opening[i] = equivalent(opening[i], load.twist()[i] * shear[i]);
            }
        }
    }

    /** The view's samples must stay chosen while the gauge is in use. */
    public StressIntensities(CrackModel crack, int stage, SampleSelection view) {
        this.crack = crack;
        this.stage = stage;
        this.view = view;
        size = view.size();

        Stresses stresses = crack.stresses();
        front = crack.stages().get(stage).front(view);
        patterns = stresses.patterns();
        inSection = front instanceof SectionFront own ? own.carry(patterns) : null;
        loads = new MissionLoads(view, crack);
        residualStress = loads.residual();
        work = view.scratch();
        points = new Point[front.points(stresses.isUniform())];
        drivers = inSection == null ? points.length : inSection.drivers();
        for (int k = 0; k < points.length; k++) {
            points[k] = new Point();
        }
    }

    /** Richard's equivalent K of modes I and III. A closed crack has no mode I. */
    public static double equivalent(double opening, double shear) {
        double half = Math.max(opening, 0) / 2;
        return half + Math.sqrt(half * half + shear * shear);
    }

    private Term termOf(int pattern) {
        return pattern < patterns.powers() ? StressProfile.POWERS.get(pattern) : Term.REMOTE;
    }

    private boolean has(Term term) {
        return crack.stresses().others().containsKey(term);
    }

    public void moveTo(double[] newDepth, double[] newLength) {
        moveTo(newDepth, newLength, points.length);
    }

    /** The same for the points that drive the growth, which are all that the inner stages of a step need. */
    public void moveDriversTo(double[] newDepth, double[] newLength) {
        moveTo(newDepth, newLength, drivers);
    }

    private void moveTo(double[] newDepth, double[] newLength, int known) {
        depth = newDepth;
        length = newLength;
        moves++;
        int mark = view.mark();
        if (inSection == null) {
            front.moveTo(depth, length);
        } else {
            inSection.moveTo(depth, length, known);
        }
        for (int k = 0; k < known; k++) {
            points[k].update(k);
        }
        view.release(mark);
    }

    /** The greatest equivalent K along the front. */
    public void greatest(Load load, double[] result) {
        points[0].total(load, result);
        for (int k = 1; k < points.length; k++) {
            points[k].total(load, work);
            BatchMath.keepGreater(result, work, size);
        }
    }

    public void extent(double[] result) {
        Arrays.fill(result, 0, size, 0);
        front.extent(depth, length, result);
    }

    /** Sums the responses to each pattern, as a load's primary profile weighs them. A field counts with its mean. */
    public void overProfile(Load load, BiConsumer<Term, double[]> response, double[] result) {
        if (load.profile().length == 0) {
            response.accept(Term.TENSION, result);
            return;
        }
        Arrays.fill(result, 0, size, 0);
        for (int n = 0; n < load.profile().length; n++) {
            if (load.profile()[n] != null) {
                boolean isField = n >= patterns.firstField();
                response.accept(isField ? Term.TENSION : termOf(n), work);
                if (isField) {
                    inSection.timesMean(n, work);
                }
                Loops.addProduct(load.profile()[n], work, result, size);
            }
        }
    }

    /** The weight of each pattern under a load and the residual stress, in the first lane. */
    public double[] weights(Load load) {
        double[] weights = new double[patterns.count()];
        weights[0] = load.profile().length == 0 ? load.stress()[0] : 0;
        for (double[][] own : List.of(load.profile(), load.thermal(), residualStress)) {
            for (int n = 0; n < own.length; n++) {
                weights[n] += own[n] == null ? 0 : own[n][0] * (own == load.profile() ? load.stress()[0] : 1);
            }
        }
        if (patterns.bends()) {
            weights[patterns.placeOf(Term.BENDING)] =
                    load.share()[0] * view.values(crack.stresses().others().get(Term.BENDING))[0];
        }
        return weights;
    }

    public Load load(int loadCase) {
        return loads.inCase(loadCase);
    }

    public CrackModel crack() {
        return crack;
    }

    public int stage() {
        return stage;
    }

    public SampleSelection view() {
        return view;
    }

    public Front front() {
        return front;
    }

    public MissionLoads loads() {
        return loads;
    }

    public Point[] points() {
        return points;
    }

    public double[] depth() {
        return depth;
    }

    public double[] length() {
        return length;
    }

    /** The reference stress under a unit load, at the present size. It must not be changed. */
    public double[] reference(Yielding yielding, Term term, boolean net) {
        Reference found = null;
        for (Reference each : references) {
            found = each.term() == term && each.net() == net && each.yielding().equals(yielding) ? each : found;
        }
        if (found == null) {
            found = new Reference(yielding, term, net, new double[size], new int[] {-1});
            references.add(found);
        }
        if (found.move()[0] != moves) {
            int mark = view.mark();
            yielding.reference(view, term, depth, length, net, found.values());
            view.release(mark);
            found.move()[0] = moves;
        }
        return found.values();
    }
}
