package org.perdure.mechanism.weldsn.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.api.Source;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadHistoryReader;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadSignal;
import org.perdure.loads.history.PlaneUse;
import org.perdure.loads.history.UnitLoad;
import org.perdure.numerics.tensor.Tensor;

/**
 * A history's stresses as a weld sees them. Where its direction is not known, the stress across the critical plane
 * stands for that across the weld. A plain stress always acts across it.
 */
final class WeldStresses {
    private static final String AXES = "xyz";
    static final Input ACROSS =
            axis("across_weld", "the axis of the stress tensor that runs across the weld, in the plate");
    static final Input ALONG = axis("along_weld", "the one that runs along it");

    private final LoadHistory history;
    private final boolean hasDirection;
    private final boolean isAtToe;

    // By unit load; empty for one that has no such stress.
    private final List<Optional<LinearSum>> across;
    private final List<Optional<LinearSum>> along;
    private final List<Optional<LinearSum>> shear;
    private final List<Optional<LinearSum>> bending;
    private final List<Optional<LinearSum>> peak;

    WeldStresses(Inputs inputs) {
        isAtToe = inputs.loadSources().isAtWeldToe();
        boolean isTyped = !isAtToe && (inputs.has(ACROSS) || inputs.has(ALONG));
        int x = isTyped ? AXES.indexOf(inputs.choice(ACROSS)) : 0;
        int y = isTyped ? AXES.indexOf(inputs.choice(ALONG)) : 1;
        if (x == y && inputs.has(ACROSS) && inputs.has(ALONG)) {
            inputs.refuse(ALONG, "it must be another axis than across_weld");
        }
        LoadHistoryReader reader =
                LoadHistory.reader(inputs).using(isAtToe || isTyped ? PlaneUse.NONE : PlaneUse.NORMAL);
        history = (inputs.has(HotSpot.POINTS) ? reader.withStress(() -> HotSpot.read(inputs)) : reader).read();
        hasDirection = (isAtToe || isTyped) && history.isMultiaxial();
        int ofShear = Tensor.COMPONENTS.indexOf("" + AXES.charAt(Math.min(x, y)) + AXES.charAt(Math.max(x, y)));
        across = each(load -> load.isTensor() ? component(load, x) : plain(load));
        along = each(load -> component(load, y));
        shear = each(load -> component(load, ofShear));
        bending = each(load ->
                load.kind() == UnitLoad.Kind.BENDING ? plain(load) : atToe(load).map(LoadSources.AcrossWeld::bending));
        peak = each(load -> load.isTensor() ? atToe(load).map(LoadSources.AcrossWeld::peak) : plain(load));
    }

    private static Input axis(String key, String help) {
        return Input.choice(Source.LOCATION, key, help, AXES.split("")).advanced();
    }

    private List<Optional<LinearSum>> each(Function<UnitLoad, Optional<LinearSum>> part) {
        return history.unitLoads().stream().map(part).toList();
    }

    private static Optional<LinearSum> component(UnitLoad load, int index) {
        return load.isTensor() ? Optional.of(load.components().get(index)) : Optional.empty();
    }

    private static Optional<LinearSum> plain(UnitLoad load) {
        return load.isNothing()
                ? Optional.empty()
                : Optional.of(load.components().get(0));
    }

    private static Optional<LoadSources.AcrossWeld> atToe(UnitLoad load) {
        return load.source().flatMap(LoadSources.Stress::acrossWeld);
    }

    LoadHistory history() {
        return history;
    }

    /** Whether there is a stress along the weld, and a shear. */
    boolean hasDirection() {
        return hasDirection;
    }

    boolean isAtToe() {
        return isAtToe;
    }

    boolean hasBending() {
        return bending.stream().anyMatch(Optional::isPresent);
    }

    LoadSignal across(LoadPath path) {
        return hasDirection ? signal(path, across) : path.normal();
    }

    LoadSignal along(LoadPath path) {
        return signal(path, along);
    }

    LoadSignal shear(LoadPath path) {
        return signal(path, shear);
    }

    /** The part of the stress across the weld that bends the plate. */
    LoadSignal bending(LoadPath path) {
        return signal(path, bending);
    }

    /** Across the weld at the toe's own node. */
    LoadSignal peak(LoadPath path) {
        return signal(path, peak);
    }

    private static LoadSignal signal(LoadPath path, List<Optional<LinearSum>> byLoad) {
        return path.signalOf(byLoad::get);
    }
}
