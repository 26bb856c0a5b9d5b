package org.perdure.study.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.fe.geometry.Cell;
import org.perdure.fe.geometry.CrackPath;
import org.perdure.fe.geometry.LoadPath;
import org.perdure.fe.geometry.Planes;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Tensor;
import org.perdure.fe.results.Vector;

/**
 * The sites of one assessment: for each place, a row of constants for each plane and load that may be its worst. A row
 * starts with what describes the site, and goes on with the slots that the mechanism reads.
 */
public final class Sites {
    public static final int STATE = 0;
    /** 1 on the hoop plane of an axisymmetric model. */
    public static final int HOOP = 1;

    public static final int STRESS = 2;
    public static final int DEPTH = 3;
    public static final int PROFILE_REACH = 4;
    public static final int VON_MISES = 5;
    /** With blocks, the equivalent range across the worst plane, and the same with shear. */
    public static final int RANGE = 6;

    public static final int RANGE_WITH_SHEAR = 7;
    /** A lesser ratio of a stress with shear to that without is of no account. */
    public static final double SHEARED = 1.1;

    private static final int HEAD = 8;
    private static final double SPAN_OF_DEPTHS = 1000;

    private final Body body;
    private final Course course;
    private final NodeStress nodeStress;
    private final List<Loads.State> states;
    private final Map<String, ToDoubleFunction<Spot>> offered = new HashMap<>();
    private final List<String> used = new ArrayList<>();

    private boolean geometric;
    private boolean profiled;
    private Spot example;
    private int examplePoint = -1;

    public Sites(Body body, Course course, NodeStress nodeStress) {
        this.nodeStress = nodeStress;
        this.body = body;
        this.course = course;
        states = course == Course.FULL_LOAD
                ? List.of(body.loads().full())
                : body.loads().all();
    }

    public Body body() {
        return body;
    }

    public Course course() {
        return course;
    }

    public NodeStress nodeStress() {
        return nodeStress;
    }

    public List<Loads.State> states() {
        return states;
    }

    void offer(String slot, ToDoubleFunction<Spot> value) {
        offered.put(slot, value);
    }

    /** Gives a slot its place in the rows. */
    public int use(String slot) {
        if (!used.contains(slot)) {
            used.add(slot);
            geometric |= Supply.isGeometric(slot);
            profiled |= slot.contains("_profile");
            example = Supply.DISTANCE.equals(slot) ? null : example;
        }
        return HEAD + used.indexOf(slot);
    }

    void forgetUses() {
        used.clear();
        geometric = false;
        profiled = false;
        example = null;
    }

    /** In the order of the rows. */
    public List<String> slots() {
        return List.copyOf(used);
    }

    public boolean usesGeometry() {
        return geometric;
    }

    public boolean usesProfiles() {
        return profiled;
    }

    /** Whether the mechanism reads a stress across a plane, and not only the whole tensor. */
    public boolean usesPlanes() {
        return used.stream()
                .anyMatch(slot -> slot.contains("stress") && !slot.matches("(stress_tensor|principal_stresses).*"));
    }

    /** At the node with the greatest stress, for a mechanism's checks of its inputs. */
    public double example(String slot) {
        if (examplePoint < 0) {
            Loads.State last = states.get(states.size() - 1);
            double[] stresses = body.points()
                    .mapToDouble(point -> last.at(Stencil.at(point)).vonMises())
                    .toArray();
            examplePoint = body.points()
                    .toArray()[
                    IntStream.range(0, stresses.length)
                            .reduce(0, (best, k) -> stresses[k] > stresses[best] ? k : best)];
        }
        if (example == null) {
            example = spots(node(examplePoint), true).get(0);
        }
        return offered.get(slot).applyAsDouble(example);
    }

    private Place node(int point) {
        return new Place(
                body,
                nodeStress.of(point),
                Stencil.at(point),
                body.frame().place(point),
                used.contains(Supply.DISTANCE));
    }

    public List<double[]> at(int point) {
        return rows(node(point));
    }

    public List<double[]> at(Cell.Sample sample) {
        return rows(new Place(body, sample.stencil(), sample.place(), used.contains(Supply.DISTANCE)));
    }

    /** At some depths on the way from the surface through a point, which fall by a ratio from mid-section or less. */
    public List<List<double[]>> beside(int point, double ratio) {
        CrackPath path = node(point).path();
        List<List<double[]>> places = new ArrayList<>();
        long count = Math.round(Math.log(SPAN_OF_DEPTHS) / Math.log(ratio));
        for (int k = 0; k < count; k++) {
            double depth = Math.min(path.thickness() / 2, 3 * Math.max(path.depth(), path.thickness() / 50))
                    / Math.pow(ratio, k);
            Vector position = body.frame().place(point).plus(depth - path.depth(), path.inward());
            path.at(depth)
                    .filter(station -> station.mirrors().isEmpty())
                    .filter(station -> body.loads().cover(station.stencil()))
                    .ifPresent(station -> places.add(rows(new Place(body, station.stencil(), position, true))));
        }
        return places;
    }

    /** How far the nearest free surface lies to the side of a crack of a size, at one of a point's sites. */
    public double roomBeside(int point, int site, double size) {
        Place place = node(point);
        CrackPath path = place.path();
        return body.boundary()
                .roomBeside(
                        path,
                        Math.max(path.depth(), Math.min(size, path.thickness() / 2)),
                        spots(place, usesPlanes()).get(site).normal());
    }

    private List<double[]> rows(Place place) {
        List<double[]> rows = new ArrayList<>();
        List<Spot> spots = spots(place, usesPlanes());
        double[] head = new double[HEAD];
        if (course == Course.BLOCKS && !nodeStress.countsShear()) {
            LoadPath path = new LoadPath(loadsAt(place.stencil(), states));
            List<Vector> normals = spots.stream().map(Spot::normal).distinct().toList();
            head[RANGE] =
                    normals.stream().mapToDouble(path::equivalentRange).max().orElseThrow();
            head[RANGE_WITH_SHEAR] = head[RANGE] * path.shearFactor(normals);
        }
        for (Spot spot : spots) {
            double[] row = Arrays.copyOf(head, HEAD + used.size());
            for (int k = 0; k < used.size(); k++) {
                row[HEAD + k] = offered.get(used.get(k)).applyAsDouble(spot);
            }
            Loads.State governing = course == Course.BLOCKS ? spot.peak() : spot.full();
            row[STATE] = states.indexOf(governing);
            row[HOOP] = body.frame().isAxisymmetric() && Math.abs(spot.normal().dot(Planes.HOOP)) > 0.7 ? 1 : 0;
            row[STRESS] = spot.opening(governing)
                    + body.loads().residual().at(place.stencil()).normal(spot.normal());
            row[VON_MISES] = governing
                    .at(place.stencil())
                    .plus(1, body.loads().residual().at(place.stencil()))
                    .vonMises();
            row[DEPTH] = usesGeometry() ? place.path().depth() : Double.NaN;
            row[PROFILE_REACH] = spot.profileReach();
            rows.add(row);
        }
        return rows;
    }

    private List<Spot> spots(Place place, boolean everyPlane) {
        List<Spot> spots = new ArrayList<>();
        if (course == Course.EACH_ALONE) {
            states.forEach(state -> addSpots(place, List.of(state), state, everyPlane, spots));
        } else {
            addSpots(place, states, body.loads().full(), everyPlane, spots);
        }
        return spots;
    }

    private void addSpots(Place place, List<Loads.State> some, Loads.State full, boolean everyPlane, List<Spot> spots) {
        Stencil stencil = place.stencil();
        Tensor residual = body.loads().residual().at(stencil);
        boolean isMixed = full != null
                && (body.loads().hasThermal() || body.loads().residual().isGiven());
        List<Tensor> loads = loadsAt(stencil, some);
        LoadPath path = new LoadPath(course == Course.STARTUP && full != null ? List.of(full.at(stencil)) : loads);
        Planes planes = new Planes(
                loads,
                path,
                residual,
                isMixed
                        ? List.of(
                                full.at(stencil).plus(1, residual),
                                full.mechanical().at(stencil))
                        : List.of(),
                body.frame().isAxisymmetric());
        if (course == Course.STARTUP || course == Course.COUNTED_STARTUP) {
            planes.holdInEachStep();
        }
        List<Vector> normals = planes.normals();
        double shearFactor = nodeStress.countsShear() ? path.shearFactor(normals) : 1;
        Variants variants = new Variants(
                course,
                body.loads(),
                usesGeometry(),
                used.contains(Supply.TEMPERATURE),
                profiled && used.contains("biaxiality"));
        for (Vector normal : everyPlane ? normals : normals.subList(0, 1)) {
            spots.addAll(variants.of(new Spot(place, normal, some, full, shearFactor)));
        }
    }

    private static List<Tensor> loadsAt(Stencil stencil, List<Loads.State> some) {
        return some.stream().map(state -> state.at(stencil)).toList();
    }
}
