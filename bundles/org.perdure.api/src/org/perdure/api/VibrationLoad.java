package org.perdure.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.perdure.numerics.units.Measure;

/** One of an assessment's vibrations. The library's {@code LoadHistory} puts it on the steady stress, so few mechanisms need this themselves.
 *
 * @param name its name in results
 * @param shape the mode's stress at a level of 1, and for a travelling mode the same a quarter of a cycle later; none if the level is a plain stress
 * @param level the factor on that stress; of a random vibration, its root mean square
 * @param scatter a further factor on it
 * @param speed the speed at which it comes, over the full speed; none for the mission's top speed
 * @param damping the nominal ratio of a resonance that is passed
 * @param time how long it lasts in one mission, or in one passage up and down, if that is known
 * @param cycles one class for a harmonic vibration, and the same several classes for every random one */
public record VibrationLoad(
        String name,
        List<LoadSources.Stress> shape,
        LinearSum level,
        LinearSum scatter,
        OptionalDouble speed,
        OptionalDouble damping,
        Optional<LinearSum> time,
        List<CycleClass> cycles) {
    /** A mechanism that declares and writes this output gets the allowable level of each mode on its maps. */
    public static final Output FACTOR = Output.of(
                    "vibration_factor", Measure.NUMBER, "the factor on the vibration alone that reaches the criterion")
            .failsBelow(1);

    /** Some equal cycles.
     * @param amplitude as a multiple of the level
     * @param rate how many come in a second; NaN if that is not known, and the time is not either */
    public record CycleClass(double amplitude, double rate) {}
}
