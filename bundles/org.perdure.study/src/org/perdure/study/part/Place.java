package org.perdure.study.part;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.perdure.fe.geometry.CrackPath;
import org.perdure.fe.geometry.Cubic;
import org.perdure.fe.geometry.Stencil;
import org.perdure.fe.geometry.StressField;
import org.perdure.numerics.tensor.Tensor;
import org.perdure.numerics.tensor.Vector;

/** A node, or any other place in a body, for one thread. Its way from the surface is found when it is first asked for. */
public final class Place {
    /** The shares of the fitted length, to either side of the place, at which stresses are read. */
    private static final double[] OFFSETS = {0.005, 0.015, 0.03, 0.055, 0.09, 0.14, 0.2, 0.28, 0.38, 0.5, 0.65, 0.82, 1
    };

    private final Body body;
    private final Stencil stencil;
    private final Stencil here;
    private final Vector position;
    private final boolean fromSurface;
    private CrackPath path;
    private List<CrackPath.Station> stations;
    private final Map<StressField, List<Tensor>> atStations = new IdentityHashMap<>();

    /** A crack that is not placed from the surface starts at the place itself. */
    Place(Body body, Stencil stencil, Vector position, boolean fromSurface) {
        this(body, stencil, stencil, position, fromSurface);
    }

    /** For a place whose stress is extrapolated from others. */
    Place(Body body, Stencil stencil, Stencil here, Vector position, boolean fromSurface) {
        this.body = body;
        this.stencil = stencil;
        this.here = here;
        this.position = position;
        this.fromSurface = fromSurface;
    }

    /** What gives its stresses. */
    Stencil stencil() {
        return stencil;
    }

    double temperature(Loads.State state) {
        return here.boundedValue(state.temperatures());
    }

    Loads.Part residual() {
        return body.loads().residual();
    }

    CrackPath path() {
        if (path == null) {
            path = body.boundary().pathThrough(position);
        }
        return path;
    }

    private double origin() {
        return fromSurface ? 0 : path().depth();
    }

    double thickness() {
        return path().thickness() - origin();
    }

    /** L of the profiles. */
    double fittedDepth() {
        return Math.min(path().thickness(), path().depth() + body.options().profileDepth()) - origin();
    }

    /** From the place to where a profile's k-th miss lies. */
    double offset(int k) {
        return Math.abs(stations.get(k).distance() - path().depth());
    }

    /** Of the stress times a sense, 1 or −1. */
    Cubic profile(Loads.Part part, Vector normal, double atPlace, double sense) {
        if (stations == null) {
            double depth = path().depth();
            double span = fittedDepth();
            double least = Math.max(origin(), depth - body.options().profileDepth());
            stations = Arrays.stream(OFFSETS)
                    .flatMap(offset -> DoubleStream.of(
                            Math.max(depth - offset * span, least), Math.min(depth + offset * span, origin() + span)))
                    .distinct()
                    .mapToObj(path()::at)
                    .flatMap(Optional::stream)
                    .toList();
        }
        double[] places = new double[stations.size()];
        double[] stresses = new double[places.length];
        List<Tensor> tensors = part.isGiven()
                ? atStations.computeIfAbsent(
                        part.field(),
                        field -> stations.stream()
                                .map(station -> station.stress(field))
                                .toList())
                : null;
        for (int k = 0; k < places.length; k++) {
            places[k] = (stations.get(k).distance() - origin()) / fittedDepth();
            stresses[k] =
                    part.isGiven() ? sense * part.factor() * tensors.get(k).normal(normal) : 0;
        }
        return Cubic.through((path().depth() - origin()) / fittedDepth(), sense * atPlace, places, stresses);
    }
}
