package org.perdure.study.binding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.LinearSum;
import org.perdure.api.LoadSources;
import org.perdure.api.Output;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.api.VibrationLoad;
import org.perdure.fe.results.Mode;
import org.perdure.io.BadInputException;
import org.perdure.loads.PowerSpectrum;
import org.perdure.model.Amount;
import org.perdure.model.Assessment;
import org.perdure.model.Constant;
import org.perdure.model.Mission;
import org.perdure.model.Vibration;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.evaluation.ScaledVibration;
import org.perdure.study.history.SpectrumReader;
import org.perdure.study.part.Body;
import org.perdure.study.part.Loads;
import org.perdure.study.part.ModeShape;
import org.perdure.study.part.ResultSlots;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;
import org.perdure.study.request.LifeScale;

/** Reads an assessment's {@code vibration}: each mode's shape, its level and its cycles. */
final class VibrationBinder {
    /** Among what a preparation was asked for. */
    static final String ASKED = Source.ASSESSMENT + "vibration";

    /** In pascals: the peak to which a shape is scaled in the rows, so that it is of a usual size. */
    private static final double USUAL_PEAK = 1e8;

    /** A spectrum is of one mode if this share of its variance lies within this share of the mode's frequency. */
    private static final double OF_MODE = 0.7;

    private static final double NEAR_MODE = 0.25;

    private static final Input STRAIN =
            kind("gauge.strain", ScaledVibration.STRAIN.measure()).within(new Range(0, 0.05));
    private static final Input AMPLITUDE = kind("probe.amplitude", Measure.LENGTH);
    private static final Input PEAK_STRESS = kind("peak_stress", Measure.STRESS);
    private static final Input SCATTER = kind("scatter", Measure.NUMBER).positive();
    private static final Input TIME = kind("time", Measure.TIME);
    private static final Input DAMPING = kind("damping", Measure.NUMBER).within(new Range(0, 0.2));

    private final ColumnBinder binder;
    private final Assessment assessment;
    private final MapBinder map;
    private final Reading reading;
    private final Problems problems;
    private final SpectrumReader spectra;

    /** What is known of the level: its amplitude or root mean square, and any spectrum. */
    private record Level(LinearSum value, Optional<PowerSpectrum> spectrum) {}

    VibrationBinder(ColumnBinder binder) {
        this.binder = binder;
        assessment = binder.scope().assessment();
        map = binder.scope().map();
        reading = binder.reading();
        problems = reading.problems();
        spectra = new SpectrumReader(reading);
    }

    private static Input kind(String key, Measure measure) {
        return Input.number(Source.LOCATION, "vibration." + key, measure, key).within(Range.NOT_NEGATIVE);
    }

    /** Those that have no problem. The others are reported. */
    List<VibrationLoad> read() {
        if (binder.preparation().asked().add(ASKED)) {
            assessment.getVibrations().stream().filter(reading::isSound).forEach(written -> {
                try {
                    add(written);
                } catch (BadInputException fault) {
                    // A mode is read only now.
                    problems.add(written, fault.getMessage());
                }
            });
            spectra.unusedPower().ifPresent(binder.preparation().diagnostics()::add);
        }
        return List.copyOf(binder.preparation().vibrations().keySet());
    }

    private void add(Vibration written) {
        int before = problems.count();
        Optional<Integer> number = reading.literals().number(written.getMode()).map(Double::intValue);
        Optional<ModeShape> shape = shape(written, number);
        if (problems.count() > before) {
            return;
        }
        int place = assessment.getVibrations().indexOf(written);
        String name = nameOf(written, number, place);
        double peak =
                shape.map(own -> own.peakStress(map.sites().zone().leftOut())).orElse(1.0);
        ModeReading.Seen seen =
                shape.flatMap(own -> seen(written, own, name)).orElse(new ModeReading.Seen(peak, Double.NaN));
        Level level = level(written, shape, peak).orElse(null);
        double frequency = reading.literals()
                .number(written.getFrequency())
                .or(() -> shape.map(own -> own.mode().frequency()))
                .orElse(Double.NaN);
        Optional<LinearSum> time = time(written);
        if (!(peak > 0)) {
            problems.add(written.getMode(), "this mode has no stress");
        } else if (time.isPresent() && written.getSpectrum() == null && !(frequency > 0)) {
            problems.addMissing(
                    written, "frequency", ", and the cycles in its time depend on it", ", as in 'frequency: 400 Hz'");
        }
        if (level == null || problems.count() > before) {
            return;
        }
        // The rows hold the shape at a peak that does not depend on the assessment.
        double inRows = shape.map(own -> USUAL_PEAK / own.peakStress(List.of())).orElse(1.0);
        LinearSum scatter = written.getScatter() == null
                ? LinearSum.of(1)
                : LinearSum.of(binder.bind(SCATTER, written.getScatter()));
        double nominal = level.value().nominal();
        binder.preparation()
                .vibrations()
                .put(
                        new VibrationLoad(
                                name,
                                shape.map(own -> stresses(own, place, number.orElseThrow(), inRows))
                                        .orElse(List.of()),
                                level.value().times(1 / (seen.value() * inRows)),
                                scatter,
                                number(written.getSpeed()),
                                dampingOf(written),
                                time,
                                level.spectrum()
                                        .map(spectrum -> cycles(written, spectrum, frequency, name))
                                        .orElse(List.of(new VibrationLoad.CycleClass(1, frequency)))),
                        new ScaledVibration(
                                name,
                                kindOf(written),
                                nominal,
                                nominal * scatter.nominal() * peak / seen.value(),
                                seen.visibility(),
                                level.spectrum()
                                        .map(spectrum -> Math.sqrt(spectrum.moment(2) / spectrum.moment(0)))
                                        .orElse(frequency),
                                time.map(LinearSum::nominal).orElse(Double.NaN)));
    }

    private static Output kindOf(Vibration written) {
        return written.getGauge() != null
                ? ScaledVibration.STRAIN
                : written.getProbe() != null ? ScaledVibration.AMPLITUDE : ScaledVibration.PEAK_STRESS;
    }

    private OptionalDouble number(Constant written) {
        return reading.literals().number(written).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** Empty at a typed location, and after a problem. */
    private Optional<ModeShape> shape(Vibration written, Optional<Integer> number) {
        if (map == null) {
            number.ifPresent(
                    any -> problems.add(
                            written.getMode(),
                            "a mode needs a place in the results; assess every node or a location with a 'point', or remove it"));
            return Optional.empty();
        }
        Body body = map.sites().body();
        List<Mode> modes = body.results().modes();
        if (number.isEmpty()) {
            problems.addMissing(
                    written,
                    "mode",
                    ", and the stress at each place depends on it",
                    "; 'perdure inspect' lists the modes");
        } else if (number.get() > modes.size()) {
            problems.add(
                    written.getMode(),
                    modes.isEmpty()
                            ? "the results have no modes; add the file of a modal analysis to their 'file'"
                            : "must be the number of a mode, from 1 to " + modes.size());
        } else if (modes.get(number.get() - 1).kind() == Mode.Kind.BUCKLING
                || !modes.get(number.get() - 1).inPhase().hasStresses()) {
            problems.add(
                    written.getMode(),
                    modes.get(number.get() - 1).kind() == Mode.Kind.BUCKLING
                            ? "this is a mode of buckling"
                            : "the results have no stress of this mode; have the solver write it");
        } else {
            return Optional.of(checked(body.mode(number.get() - 1), written));
        }
        return Optional.empty();
    }

    private ModeShape checked(ModeShape shape, Vibration written) {
        Body body = map.sites().body();
        map.sites()
                .points()
                .filter(point -> assessment.getLocation() == null && !shape.hasStress(point))
                .findFirst()
                .ifPresent(
                        point -> problems.add(
                                written.getMode(),
                                "node " + body.results().points().number(point)
                                        + " has a steady stress but none of this mode; write both for the same elements, or name those that have both under 'only'"));
        binder.preparation().diagnostics().addAll(shape.diagnostics());
        int diameter = shape.mode().nodalDiameter().orElse(0);
        if (shape.stresses().size() > 1) {
            binder.preparation().rules().add("a travelling mode is swept through its phase");
        } else if (diameter > 0
                && body.options()
                        .sectors()
                        .filter(sectors -> 2 * diameter == sectors.count())
                        .isEmpty()) {
            binder.preparation()
                    .diagnostics()
                    .add(
                            Diagnostic.invalid(
                                    "half-a-mode",
                                    "A cyclic mode with nodal diameters has two parts, but the results hold only one, so other sectors may have far more stress; write both, or give the results their sectors."));
        }
        return shape;
    }

    private List<LoadSources.Stress> stresses(ModeShape shape, int place, int number, double factor) {
        return IntStream.range(0, shape.stresses().size())
                .<LoadSources.Stress>mapToObj(part -> new NodeTensor(
                        binder,
                        ResultSlots.ofVibration(
                                place,
                                "mode_" + number + (part == 0 ? "" : "_quadrature"),
                                new Loads.Part(shape.stresses().get(part), factor)),
                        ResultSlots.Kind.MECHANICAL,
                        false))
                .toList();
    }

    private Optional<ModeReading.Seen> seen(Vibration written, ModeShape shape, String name) {
        ModeReading sensor =
                new ModeReading(map.sites().body(), shape, map.sites().zone().leftOut(), binder);
        return written.getGauge() != null
                ? sensor.of(written.getGauge(), name)
                : Optional.ofNullable(written.getProbe()).flatMap(probe -> sensor.of(probe, name));
    }

    /** A forced response has a level of its own. */
    private Optional<Level> level(Vibration written, Optional<ModeShape> shape, double peak) {
        Amount amplitude = written.getGauge() != null
                ? written.getGauge().getStrain()
                : written.getProbe() != null ? written.getProbe().getAmplitude() : written.getPeakStress();
        Input kind = written.getGauge() != null ? STRAIN : written.getProbe() != null ? AMPLITUDE : PEAK_STRESS;
        if (amplitude != null && written.getSpectrum() != null) {
            problems.add(amplitude, "the spectrum gives the level; remove this, or the spectrum");
        } else if (amplitude != null) {
            return Optional.of(new Level(LinearSum.of(binder.bind(kind, amplitude)), Optional.empty()));
        } else if (written.getSpectrum() != null) {
            return spectra.read(written.getSpectrum(), kindOf(written).measure())
                    .map(spectrum -> new Level(LinearSum.of(Math.sqrt(spectrum.moment(0))), Optional.of(spectrum)));
        } else if (kind.equals(PEAK_STRESS)
                && shape.filter(own -> own.mode().kind() == Mode.Kind.RESPONSE).isPresent()) {
            return Optional.of(new Level(LinearSum.of(peak), Optional.empty()));
        } else {
            problems.add(
                    written,
                    "needs its level: the 'strain' of a gauge, the 'amplitude' of a probe, a 'peak_stress' or a 'spectrum'");
        }
        return Optional.empty();
    }

    private List<VibrationLoad.CycleClass> cycles(
            Vibration written, PowerSpectrum spectrum, double frequency, String name) {
        PowerSpectrum.Method method =
                PowerSpectrum.Method.valueOf(written.getMethod().name());
        Preparation preparation = binder.preparation();
        preparation
                .rules()
                .add("the cycles of " + name + " follow from its spectrum by the method " + written.getMethod()
                        + ", up to six times its root mean square");
        if (method != PowerSpectrum.Method.NARROW_BAND) {
            preparation
                    .diagnostics()
                    .add(
                            Diagnostic.caution(
                                    "spectral-method",
                                    "The method " + written.getMethod()
                                            + " is a fit, whose lives can be too long by a tenth at an S-N slope of 3, and by three quarters at 10; narrow-band errs on the safe side."));
        }
        if (frequency > 0
                && spectrum.within((1 - NEAR_MODE) * frequency, (1 + NEAR_MODE) * frequency)
                                .moment(0)
                        < OF_MODE * spectrum.moment(0)) {
            preparation
                    .diagnostics()
                    .add(Diagnostic.invalid(
                            "spectrum-of-other-modes",
                            "Much of the spectrum of " + name + " lies far from the mode's " + Figures.of(frequency, 4)
                                    + " Hz, and so has another shape; give each mode its own band."));
        }
        return spectrum.cycles(method);
    }

    /** At an even rate, the speed stays within the half-power band for 2·damping·speed of each way. That does the damage of the whole peak at an S-N slope of 3, and more at any higher slope. */
    private Optional<LinearSum> time(Vibration written) {
        Mission mission = assessment.getMission();
        if (written.getDamping() == null) {
            return written.getTime() != null
                    ? Optional.of(LinearSum.of(binder.bind(TIME, written.getTime())))
                    : LifeScale.durationOf(assessment, reading).map(LinearSum::of);
        } else if (mission == null || mission.getRunUp() == null || mission.getRunDown() == null) {
            problems.add(
                    written.getDamping(),
                    "the time at the resonance also needs a mission with its 'run_up' and 'run_down'");
            return Optional.empty();
        }
        double ways = reading.literals().numbers(List.of(mission.getRunUp(), mission.getRunDown())).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        binder.preparation()
                .rules()
                .add("a resonance has its full level while the speed passes its half-power band, up and down");
        return Optional.of(LinearSum.of(binder.bind(DAMPING, written.getDamping()))
                .times(2 * number(written.getSpeed()).orElse(1) * ways));
    }

    private String nameOf(Vibration written, Optional<Integer> number, int place) {
        return written.getName() != null
                ? written.getName()
                : number.map(own -> "mode " + own)
                        .orElse(assessment.getVibrations().size() == 1 ? "vibration" : "vibration " + (place + 1));
    }

    private OptionalDouble dampingOf(Vibration written) {
        return written.getDamping() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(binder.bind(DAMPING, written.getDamping()).nominal());
    }
}
