package org.perdure.study.part;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.fe.geometry.BodyPoints;
import org.perdure.fe.geometry.Boundary;
import org.perdure.fe.geometry.Cut;
import org.perdure.fe.geometry.Frame;
import org.perdure.fe.geometry.Mesh;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.results.Element;
import org.perdure.fe.results.FeResults;
import org.perdure.fe.results.Mode;
import org.perdure.fe.results.Sectors;
import org.perdure.fe.welds.WeldedModel;
import org.perdure.io.KeyPath;
import org.perdure.numerics.tensor.Vector;
import org.perdure.numerics.units.Unit;

/** A component's finite-element results, with what the study says of them. Its geometry is made when it is first asked for. */
public final class Body {
    /** Modes whose frequencies differ by less than this share are driven together, at any real damping. */
    private static final double TWINS = 1e-3;

    private final FeResults results;
    private final Frame frame;
    private final Loads loads;
    private final Options options;
    private final BodyPoints bodyPoints;
    private final boolean hasSheets;
    private final int[] points;
    private final Map<List<Object>, List<WeldToes>> welds = new HashMap<>();
    private final Map<Integer, ModeShape> modes = new HashMap<>();
    private Mesh mesh;
    private Boundary boundary;
    private MeshPlanes planes;
    private WeldedModel welded;
    private List<Diagnostic> carried;

    /**
     * What the study says beside the loads.
     *
     * @param metres in the file's unit of length
     * @param cuts with where each is written
     * @param copies how many such models make the part; NaN if neither the study nor the file says
     * @param profileDepth how far from a crack's centre its profile is fitted
     * @param rules what is taken from the file, where the study does not say
     */
    public record Options(
            double metres,
            Unit stressUnit,
            Optional<Unit> temperatureUnit,
            Map<Cut, KeyPath> cuts,
            Optional<Sectors> sectors,
            double copies,
            double profileDepth,
            boolean isAveraged,
            List<Region> regions,
            List<String> rules) {}

    Body(FeResults results, Frame frame, Loads loads, Options options) {
        this.results = results;
        this.frame = frame;
        this.loads = loads;
        this.options = options;
        hasSheets = results.elements().anyIs(Element.Kind.SHELL)
                || results.elements().anyIs(Element.Kind.PLANE);
        List<Loads.State> states = loads.all();
        bodyPoints = new BodyPoints(
                results.points(),
                results.elements(),
                point -> states.stream()
                        .mapToDouble(
                                state -> state.at(Stencil.at(point)).principal().magnitude())
                        .max()
                        .orElse(0));
        loads.fields().forEach(field -> field.fillMidSides(bodyPoints));
        states.stream()
                .map(Loads.State::temperatures)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(values -> bodyPoints.fillMidSides(values, 1));
        points = IntStream.range(0, results.points().count())
                .filter(loads.coverage())
                .toArray();
    }

    /** The point that stands in the mesh for a point's place. */
    public int leader(int point) {
        return bodyPoints.leader(point);
    }

    /** Where a point lies: at its node, or on a face of its shell. */
    Vector placeOf(int point) {
        return hasSheets ? mesh().place(point) : frame.place(point);
    }

    /** By the own points of the nodes. */
    public double[] volumesOfNodes() {
        double[] byPoint = mesh().volumes().ofPoints();
        double[] byNode = new double[byPoint.length];
        IntStream.range(0, byPoint.length)
                .forEach(point -> byNode[results.points().owner(point)] += byPoint[point]);
        return byNode;
    }

    public FeResults results() {
        return results;
    }

    public Frame frame() {
        return frame;
    }

    public Loads loads() {
        return loads;
    }

    public Options options() {
        return options;
    }

    /** Those that have every stress. */
    public IntStream points() {
        return Arrays.stream(points);
    }

    /** Ask for this while the study is bound, before other threads do. */
    public Mesh mesh() {
        if (mesh == null) {
            mesh = new Mesh(frame, results.elements(), bodyPoints);
        }
        return mesh;
    }

    /** Likewise. */
    public Boundary boundary() {
        if (boundary == null) {
            boundary = new Boundary(
                    mesh(),
                    List.copyOf(options.cuts().keySet()),
                    options.sectors(),
                    (one, other) -> loads.all().stream()
                            .allMatch(state -> state.at(Stencil.at(one)).equals(state.at(Stencil.at(other)))));
        }
        return boundary;
    }

    /** Likewise. */
    MeshPlanes planes() {
        if (planes == null) {
            planes = new MeshPlanes(this);
        }
        return planes;
    }

    /** The toes of a weld are dear to find, and a solve binds its study many times. The key holds all that they depend on. */
    synchronized List<WeldToes> welds(List<Object> key, Function<WeldedModel, List<WeldToes>> finder) {
        if (welded == null) {
            welded = new WeldedModel(results, frame, mesh(), boundary(), loads.fields());
        }
        return welds.computeIfAbsent(key, any -> finder.apply(welded));
    }

    /** The place of the model that stands for one of the part, which may lie in a mirror image or another sector. There must be a mesh. */
    public Vector folded(Vector place) {
        return planes().part().bySymmetry(place);
    }

    /** The same, moved to the nearest surface if it lies outside. */
    public Vector nearestInModel(Vector place) {
        return mesh().holds(folded(place))
                ? folded(place)
                : folded(boundary().footOf(folded(place)).point());
    }

    /** The point with a stress that lies nearest to a place. */
    public int nearestPoint(Vector place) {
        return points().boxed()
                .min(Comparator.comparingDouble(
                        point -> frame.place(point).minus(place).length()))
                .orElseThrow();
    }

    /** Cautions of loads that seem to count twice. Ask for them while the study is bound, too. */
    public List<Diagnostic> carriedLoads() {
        if (carried == null) {
            carried = List.copyOf(CarriedLoads.cautions(this));
        }
        return carried;
    }

    /** Why there are no depths, sections and volumes, if so. */
    public Optional<String> lackOfGeometry() {
        if (results.elements().count() == 0) {
            return Optional.of("the results have no mesh");
        }
        if (mesh().size() == 0) {
            return Optional.of(
                    frame.isAxisymmetric()
                            ? "no face of the mesh lies in a plane through the axis"
                            : "the mesh has no solids, and no shells or elements in plane stress with a thickness, and the results no axisymmetric_about");
        }
        return Optional.of("the mesh has no free surface")
                .filter(reason -> !boundary().hasFreeSurface());
    }

    /** From 0. Raises a BadInputException if its file is damaged there. */
    public synchronized ModeShape mode(int index) {
        return modes.computeIfAbsent(index, any -> new ModeShape(this, bodyPoints, withTwin(index)));
    }

    /** Whether the results have no load but their modes. */
    public boolean hasOnlyModes() {
        return LoadsReader.hasOnlyModes(results);
    }

    /** A whole wheel has its modes in pairs of one frequency, whose nodal lines the solver puts anywhere. Together they travel. */
    private Mode withTwin(int index) {
        List<Mode> all = results.modes();
        Mode own = all.get(index);
        Predicate<Mode> stands = mode -> mode.kind() == Mode.Kind.VIBRATION
                && mode.nodalDiameter().isEmpty()
                && mode.quadrature().isEmpty()
                && mode.inPhase().hasStresses();
        ToDoubleFunction<Mode> gap = mode -> Math.abs(mode.frequency() / own.frequency() - 1);
        return IntStream.of(index - 1, index + 1)
                .filter(k -> k >= 0 && k < all.size() && stands.test(own))
                .mapToObj(all::get)
                .filter(stands.and(mode -> gap.applyAsDouble(mode) < TWINS))
                .min(Comparator.comparingDouble(gap))
                .map(twin -> own.withQuadrature(twin.inPhase()))
                .orElse(own);
    }
}
