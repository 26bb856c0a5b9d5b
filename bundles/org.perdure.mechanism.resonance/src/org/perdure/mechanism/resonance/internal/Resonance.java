package org.perdure.mechanism.resonance.internal;

import static org.perdure.api.Source.ASSESSMENT;
import static org.perdure.api.Source.LOCATION;

import org.perdure.api.CommonInputs;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.numerics.units.Measure;

/** The separation of a part's natural frequencies from those that excite it, over a range of speeds. */
public final class Resonance implements Mechanism {
    static final Input BLADES = Input.number(
                    LOCATION,
                    "blades",
                    Measure.NUMBER,
                    "how many equal blades or sectors the row has, if its modes have nodal diameters")
            .within(new Range(2, 10_000))
            .optional()
            .example("20");
    static final Input MODES =
            Input.list(LOCATION, "modes", "the natural modes; by default those of the component's results");
    static final Input MODE_NAME =
            Input.text(LOCATION, "modes.name", "its name in results").optional().example("first flap");
    static final Input FREQUENCY = Input.number(LOCATION, "modes.frequency", Measure.FREQUENCY, "f0, at rest")
            .positive()
            .example("1350 Hz");
    static final Input STIFFENING = Input.number(
                    LOCATION,
                    "modes.stiffening",
                    Measure.NUMBER,
                    "B in f^2 = f0^2 + B*n^2, with n in revolutions a second")
            .optional()
            .example("2.5");
    static final Input FREQUENCIES = Input.numbers(
                    LOCATION, "modes.frequencies", Measure.FREQUENCY, "one at each of the speeds, in place of f0 and B")
            .positive()
            .advanced()
            .example("[1350 Hz, 1360 Hz]");
    static final Input NODAL_DIAMETERS = Input.number(
                    LOCATION,
                    "modes.nodal_diameters",
                    Measure.NUMBER,
                    "of a bladed disc; a mode with none meets every order")
            .within(Range.NOT_NEGATIVE)
            .advanced()
            .example("4");
    static final Input SPEEDS = Input.numbers(
                    LOCATION,
                    "speeds",
                    Measure.SPEED,
                    "at which the results' modes, or the modes' frequencies, were found")
            .within(Range.NOT_NEGATIVE)
            .advanced()
            .example("[0 rpm, 3000 rpm]");
    static final Input SCATTER = Input.number(
                    LOCATION, "frequency_scatter", Measure.NUMBER, "a factor on all natural frequencies")
            .positive()
            .optional()
            .example("1");
    static final Input FOUND_AT = Input.number(
                    LOCATION,
                    "frequency_temperature",
                    Measure.TEMPERATURE,
                    "at which the frequencies were found, if that is not the location's temperature")
            .positive()
            .advanced()
            .example("20 degC");
    static final Input SPEED_RANGE = Input.numbers(
                    ASSESSMENT, "speed_range", Measure.SPEED, "the least and the greatest speed of steady running")
            .within(Range.NOT_NEGATIVE)
            .example("[2850 rpm, 3150 rpm]");
    static final Input EXCITATIONS = Input.list(ASSESSMENT, "excitations", "what drives the vibration");
    static final Input EXCITATION_NAME = Input.text(ASSESSMENT, "excitations.name", "its name in results")
            .optional()
            .example("nozzles");
    static final Input ORDER = Input.number(
                    ASSESSMENT, "excitations.order", Measure.NUMBER, "its cycles in one revolution")
            .positive()
            .example("22");
    static final Input FIXED_FREQUENCY = Input.number(
                    ASSESSMENT,
                    "excitations.frequency",
                    Measure.FREQUENCY,
                    "in place of the order, if it does not follow the speed")
            .positive()
            .advanced()
            .example("100 Hz");
    static final Input REQUIRED = Input.number(
                    ASSESSMENT, "required_separation", Measure.NUMBER, "the least separation that passes")
            .within(new Range(1e-4, 0.9))
            .byDefault("10%");

    static final Output SEPARATION = Output.of(
                    "separation",
                    Measure.NUMBER,
                    "the least |f - excitation|/excitation in the range; it must reach the required_separation")
            .failsBelow(0.1);

    private static final Declaration DECLARATION = Declaration.of(
                    "Resonance margins",
                    "A natural frequency follows the speed n as f^2 = f0^2 + B*n^2, and f0^2 goes with the elastic modulus at the temperature. An excitation of the order e has the frequency e*n."
                            + " The separation is the least |f - e*n|/(e*n) of any mode and any excitation over the range of speeds. In a row of N blades, the order e excites only the modes with"
                            + " min(e mod N, N - e mod N) nodal diameters.")
            .reads(
                    BLADES,
                    MODES,
                    MODE_NAME,
                    FREQUENCY,
                    STIFFENING,
                    FREQUENCIES,
                    NODAL_DIAMETERS,
                    SPEEDS,
                    SCATTER,
                    FOUND_AT)
            .reads(CommonInputs.TEMPERATURE.advanced(), CommonInputs.ELASTIC_MODULUS.advanced())
            .reads(SPEED_RANGE, EXCITATIONS, EXCITATION_NAME, ORDER, FIXED_FREQUENCY, REQUIRED)
            .gives(SEPARATION)
            .tabulates(Crossings.OF_MODES, Crossings.TABLE)
            .limit(
                    "The blades of a row are equal. In a mistuned row every order excites every mode somewhat; leave out the nodal diameters for that.")
            .limit("It says nothing of the stress at a resonance, or of flutter.")
            .source(
                    "Campbell 1924; Southwell and Gough 1921; Singh, Vargo, Schiffer and Dello 1988, for the SAFE diagram");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Kernel prepare(Inputs inputs) {
        return new ResonanceKernel(inputs);
    }
}
