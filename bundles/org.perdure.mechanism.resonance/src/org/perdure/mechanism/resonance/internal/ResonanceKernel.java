package org.perdure.mechanism.resonance.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Diagnostic;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.LinearSum;

/** Finds each sample's least separation. */
final class ResonanceKernel implements Kernel {
    /** So many of the modes that are nominally nearest to a resonance are searched each by itself. */
    private static final int MOST_SEARCHED = 12;

    /** The share by which the range may pass the speeds at which the frequencies are known. */
    private static final double BEYOND = 0.1;

    /** Stands for an endless separation in the margin. */
    private static final double FAR = 100;

    private final BladeRow row;
    private final List<Excitation> excitations;
    private final List<Column> range;
    private final double required;
    private final LinearSum scatter;

    // At the location's temperature, and at that of the frequencies.
    private final LinearSum modulus;
    private final LinearSum modulusOfFrequencies;

    /** Places among the modes. */
    private final List<Integer> searched;

    ResonanceKernel(Inputs inputs) {
        row = BladeRow.read(inputs);
        excitations = Excitation.read(inputs, row.blades());
        range = inputs.columns(Resonance.SPEED_RANGE);
        required = inputs.constant(Resonance.REQUIRED);
        inputs.limit(Resonance.SEPARATION, required);
        scatter = LinearSum.of(inputs, Resonance.SCATTER, 1);
        boolean isHeated = inputs.has(Resonance.FOUND_AT);
        modulus = isHeated ? LinearSum.of(inputs.column(CommonInputs.ELASTIC_MODULUS)) : LinearSum.of(1);
        modulusOfFrequencies = isHeated ? modulusOfFrequencies(inputs) : modulus;
        if (!isHeated && inputs.has(CommonInputs.TEMPERATURE)) {
            inputs.rule("the frequencies are those at the location's temperature");
        }
        if (range.size() != 2
                || range.get(0).nominal() > range.get(1).nominal()
                || range.get(1).nominal() == 0) {
            inputs.refuse(Resonance.SPEED_RANGE, "needs the least and the greatest speed, as in [2850 rpm, 3150 rpm]");
        }
        Campbell nominal = campbell(Column::nominal);
        searched = IntStream.range(0, row.modes().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> nominal.separation(nominal.modes().get(k))))
                .limit(MOST_SEARCHED)
                .toList();
        checkSpeeds(inputs, nominal);
        nominal.drives().forEach(drive -> checkModes(inputs, nominal, drive));
    }

    private LinearSum modulusOfFrequencies(Inputs inputs) {
        double temperature = inputs.constant(Resonance.FOUND_AT);
        LinearSum own = LinearSum.of(
                inputs.loadSources().atChannelTemperature(temperature).column(CommonInputs.ELASTIC_MODULUS));
        if (Math.abs(inputs.column(CommonInputs.TEMPERATURE).nominal() - temperature) > 1
                && Double.compare(own.nominal(), modulus.nominal()) == 0) {
            inputs.refuse(
                    CommonInputs.ELASTIC_MODULUS,
                    "the frequencies follow it from the frequency_temperature, so give it by_temperature");
        }
        inputs.rule("the square of a frequency at rest goes with the elastic modulus");
        return own;
    }

    /** A typed frequency at rest says that it does not stiffen, but one that was found at one speed does not. */
    private void checkSpeeds(Inputs inputs, Campbell nominal) {
        if (row.modes().isEmpty() || !row.areComputed() && !inputs.has(Resonance.SPEEDS)) {
            return;
        }
        double[] speeds = DoubleStream.of(BladeRow.speeds(inputs)).sorted().toArray();
        if (row.areComputed()
                && speeds.length > 1
                && nominal.modes().stream()
                                .mapToDouble(mode -> Math.log(mode.frequency().applyAsDouble(speeds[speeds.length - 1])
                                        / mode.frequency().applyAsDouble(speeds[0])))
                                .sum()
                        < 0) {
            inputs.warn(
                    Diagnostic.invalid(
                            "modes-fall-with-speed",
                            "The results' frequencies fall as the speed rises, though a turning blade stiffens; list the speeds in the order of the files, or waive this if heat lowers them."));
        }
        if (speeds.length > 0
                && (nominal.leastSpeed() < (1 - BEYOND) * speeds[0]
                        || nominal.greatestSpeed() > (1 + BEYOND) * speeds[speeds.length - 1])) {
            Diagnostic beyond = Diagnostic.invalid(
                    "beyond-known-speeds",
                    "The speed_range reaches far beyond the speeds at which the frequencies are known, so their stiffening is a guess; find them at both ends of the range.");
            inputs.warn(speeds.length > 1 ? beyond.atMost(Diagnostic.Kind.CAUTION) : beyond);
        }
    }

    /** Every excitation drives some modes, and those go on upwards without end. */
    private void checkModes(Inputs inputs, Campbell nominal, Campbell.Drive drive) {
        double top = nominal.greatestSpeed();
        OptionalDouble highest = nominal.modes().stream()
                .filter(mode -> drive.source().drives(mode.source()))
                .mapToDouble(mode -> mode.frequency().applyAsDouble(top))
                .max();
        if (highest.isEmpty()) {
            inputs.warn(Diagnostic.invalid(
                    "modes-missing",
                    "No mode has the " + drive.source().nodalDiameters().orElse(0) + " nodal diameters that "
                            + drive.source().name() + " excites; add those that do."));
        } else if (highest.getAsDouble() < (1 + required) * drive.frequency().applyAsDouble(top)) {
            Diagnostic missing = Diagnostic.invalid(
                    "modes-missing",
                    "No mode lies clearly above " + drive.source().name()
                            + ", so a higher one may meet it; add the next modes.");
            inputs.warn(row.areComputed() ? missing : missing.atMost(Diagnostic.Kind.CAUTION));
        }
    }

    private Campbell campbell(ToDoubleFunction<Column> sample) {
        double ratio = modulus.value(sample) / modulusOfFrequencies.value(sample);
        DoubleSummaryStatistics speeds = range.stream()
                .mapToDouble(speed -> sample.applyAsDouble(speed) / (2 * Math.PI))
                .summaryStatistics();
        return new Campbell(
                row.modes().stream()
                        .map(mode -> new Campbell.Mode(mode, mode.curve(sample, ratio, scatter.value(sample))))
                        .toList(),
                excitations.stream()
                        .map(each -> new Campbell.Drive(each, each.curve(sample)))
                        .toList(),
                speeds.getMin(),
                speeds.getMax());
    }

    @Override
    public int modes() {
        return Math.max(searched.size(), 1);
    }

    @Override
    public void evaluate(Batch batch) {
        double[] separation = batch.output(Resonance.SEPARATION);
        for (int i = 0; i < batch.size(); i++) {
            int sample = i;
            Campbell own = campbell(column -> batch.values(column)[sample]);
            separation[i] =
                    own.modes().stream().mapToDouble(own::separation).min().orElse(Double.NaN);
            if (batch.wantsMargin()) {
                batch.margin()[i] = Math.min(
                                        batch.mode() < 0
                                                ? separation[i]
                                                : own.separation(own.modes().get(searched.get(batch.mode()))),
                                        FAR)
                                / required
                        - 1;
            }
            if (batch.isNominal()) {
                Crossings crossings = Crossings.of(own, required);
                crossings.tabulate(batch);
                if (batch.draws()) {
                    new Diagrams(own, crossings, required).draw(batch, row.blades());
                }
            }
        }
    }
}
