package org.perdure.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.perdure.numerics.tensor.Vector;

/**
 * The loads that are more than single numbers: the tensors and steps of finite-element results, unit loads, and
 * channels. The library's {@code LoadHistory} joins them to the mission, so few mechanisms need this themselves. What is
 * asked for counts as read. Valid only during {@link Mechanism#prepare}.
 *
 * @noimplement The platform implements this interface, and may add methods.
 */
public interface LoadSources {
    /** Those of a place that has only single numbers. */
    LoadSources NONE = new LoadSources() {};

    /**
     * A stress tensor that the mission multiplies.
     *
     * @noimplement The platform implements this interface, and may add methods.
     */
    interface Stress {
        /** {@return its six components, xx, yy, zz, xy, yz and xz} */
        List<LinearSum> components();

        /** {@return the factor on it, which is the same at every instant} */
        LinearSum scatter();

        /**
         * Asks for its normal stress below the surface, on the {@linkplain LoadSources#criticalPlane critical plane}.
         *
         * @param reverses whether the mission reverses it, so that a fit must not understate its compression either
         * @return the stresses c0 to c3 in c0 + c1·x/L + c2·(x/L)² + c3·(x/L)³, where L is the location's {@code
         *     profile_depth}; none if only the stress at the place is known
         */
        default List<Column> profile(boolean reverses) {
            return List.of();
        }

        /** {@return the same stress all over a {@linkplain LoadSources#crackPlanes crack's plane}, if it is known there} */
        default Optional<CrackPlane.Field> field() {
            return Optional.empty();
        }

        /** {@return its parts across a weld, if the place {@linkplain LoadSources#isAtWeldToe is at one}} */
        default Optional<AcrossWeld> acrossWeld() {
            return Optional.empty();
        }
    }

    /**
     * What is known of a stress across a weld besides its structural value, before its scatter.
     *
     * @param bending the part of that value that bends the plate
     * @param peak the stress that the results have at the toe's own node
     */
    record AcrossWeld(LinearSum bending, LinearSum peak) {}

    /**
     * One step of the results.
     *
     * @param name its name
     * @param scope answers at its temperature, and gives its {@linkplain LoadSources#tensor tensors}
     * @param time when it comes; NaN if that is not known
     * @param reachesFullLoad whether it has the whole mechanical stress of the full load
     */
    record Step(String name, Inputs scope, double time, boolean reachesFullLoad) {}

    /**
     * A mission's channels, all at the same points in time.
     *
     * @param factors by the name of a unit load, its factor at each point; the arrays must not be changed
     * @param scatters by the same names, the factor on the whole channel
     * @param temperatures the temperature at each point, or none
     * @param times the time at each point, or none
     * @param repeats how often the points repeat in one mission
     */
    record Channels(
            Map<String, double[]> factors,
            Map<String, LinearSum> scatters,
            double[] temperatures,
            double[] times,
            double repeats) {}

    /** A mode of vibration in the results.
     * @param number as {@code perdure inspect} lists it
     * @param frequency in hertz
     * @param nodalDiameter that of a cyclic model
     * @param sectors how many sectors make that model, if the file or the study says */
    record NaturalMode(int number, double frequency, OptionalInt nodalDiameter, OptionalInt sectors) {}

    /** Tells the search for the critical plane where to start. */
    @FunctionalInterface
    interface PlaneGuide {
        /**
         * Proposes planes for one place.
         *
         * @param nominal gives the nominal value of a column at that place
         * @return the planes
         */
        Starts starts(ToDoubleFunction<Column> nominal);
    }

    /**
     * The planes from which a search starts.
     *
     * @param normals at least one unit normal, the likeliest first
     * @param exhaustive whether one of them is surely the worst
     */
    record Starts(List<Vector> normals, boolean exhaustive) {}

    /**
     * Asks for a stress that the results give.
     *
     * @param stress the location's {@code stress}, {@code thermal_stress} or {@code residual_stress}
     * @return that of the full load, or in a step's scope that of the step; empty if the results do not give it
     */
    default Optional<Stress> tensor(Input stress) {
        return Optional.empty();
    }

    /** {@return whether the place is the toe of a weld in a mesh. Its tensors are then structural stresses, with x across the weld and y along it} */
    default boolean isAtWeldToe() {
        return false;
    }

    /** {@return the temperature of the results' hottest node in any step; NaN if that is not known} */
    default double hottestNode() {
        return Double.NaN;
    }

    /** {@return whether the assessment has a {@code vibration}; this does not count as reading it} */
    default boolean hasVibration() {
        return false;
    }

    /** {@return the assessment's vibrations, as far as they can be read} */
    default List<VibrationLoad> vibrations() {
        return List.of();
    }

    /** {@return the modes of vibration in the results of the assessed component, in their order} */
    default List<NaturalMode> naturalModes() {
        return List.of();
    }

    /** {@return the results' steps, in their order} */
    default List<Step> steps() {
        return List.of();
    }

    /**
     * {@return whether the results have steps but name no full load. If that is read all the same, each step is tried as
     * the full load, and the worst counts}
     */
    default boolean lacksFullLoad() {
        return false;
    }

    /** {@return whether the study states that the steps' times are real ones, and not only a solver's count} */
    default boolean statesTimes() {
        return false;
    }

    /** {@return whether the assessment asks for von Mises's stress in place of the normal stress} */
    default boolean countsShear() {
        return false;
    }

    /** {@return whether the place has unit loads, or the mission channels; this does not count as reading them} */
    default boolean hasChannels() {
        return false;
    }

    /** {@return the unit loads of the location or the results, by their names} */
    default Map<String, Stress> unitLoads() {
        return Map.of();
    }

    /** {@return the mission's channels, if it has any and they can be read} */
    default Optional<Channels> channels() {
        return Optional.empty();
    }

    /**
     * Reads the material at one temperature of the mission's temperature channel.
     *
     * @param temperature in kelvin
     * @return a scope that answers at it
     */
    default Inputs atChannelTemperature(double temperature) {
        throw new IllegalStateException("there is no temperature channel");
    }

    /**
     * Asks for the plane on which the mechanism is to assess each sample. The platform runs the kernel on trial planes,
     * and keeps those that can be the worst by the kernel's own results. A sample fails if it fails on any of them.
     *
     * @param guide proposes planes; the proposals of several calls are joined
     * @return the three components of the plane's unit normal
     */
    default List<LinearSum> criticalPlane(PlaneGuide guide) {
        return List.of(LinearSum.of(1), LinearSum.of(0), LinearSum.of(0));
    }

    /**
     * Asks for the section and the stresses about each sample's place, on its {@linkplain #criticalPlane critical
     * plane}.
     *
     * @return what gives the planes of some samples; empty unless the place lies in a mesh
     */
    default Optional<Function<Samples, CrackPlane[]>> crackPlanes() {
        return Optional.empty();
    }
}
