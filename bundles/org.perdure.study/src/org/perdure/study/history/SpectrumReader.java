package org.perdure.study.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.io.table.SpectrumTable;
import org.perdure.loads.PowerSpectrum;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.SpectrumFile;
import org.perdure.model.Value;
import org.perdure.numerics.text.Spelling;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Reading;

/** Reads the spectrum of a random vibration, as that of a stress, a strain or a displacement in SI units. */
public final class SpectrumReader {
    /** The share of a spectrum's variance that its bands should hold. */
    private static final double COVERED = 0.9;

    private static final Pattern PER_HERTZ = Pattern.compile("(?i)|.*(/ ?hz|hz\\^?-1)");

    /** In m/s². A spectrum's g is gravity, though the unit is read as a gram. */
    private static final double GRAVITY = 9.80665;

    /** What a density may be of.
     * @param example its unit
     * @param integrations over time, which make it a displacement
     * @param factor on it, beside that of its unit */
    private record Kind(Measure measure, String example, int integrations, double factor) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(Measure.STRESS, "MPa^2/Hz", 0, 1),
            new Kind(Measure.STRAIN, "microstrain^2/Hz", 0, 1),
            new Kind(Measure.LENGTH, "mm^2/Hz", 0, 1),
            new Kind(Measure.LENGTH, "(mm/s)^2/Hz", 1, 1),
            new Kind(Measure.LENGTH, "(m/s^2)^2/Hz", 2, 1),
            new Kind(Measure.LENGTH, "g^2/Hz", 2, Math.pow(1000 * GRAVITY, 2)));

    private final Reading reading;

    /** The share in bands of each spectrum, which is known by its first two moments. */
    private final Map<List<Double>, Double> usedShares = new HashMap<>();

    public SpectrumReader(Reading reading) {
        this.reading = reading;
    }

    /** Reports what is wrong, and then gives nothing. */
    public Optional<PowerSpectrum> read(Value written, Measure wanted) {
        SpectrumFile file = written instanceof SpectrumFile own ? own : ModelFactory.eINSTANCE.createSpectrumFile();
        Optional<String> column = reading.literals().text(file.getColumn());
        List<Double> band =
                file.isSetBand() ? reading.literals().numbers(file.getBand()) : List.of(0.0, Double.MAX_VALUE);
        return FileOptions.of(written, reading)
                .flatMap(options -> {
                    Map<String, String> chosen = options.columns(List.of(SpectrumTable.FREQUENCY), reading.problems());
                    return reading.files().read(options, List.of(column, chosen), SpectrumTable.class, table -> {
                        table.columns().choose(chosen);
                        return SpectrumTable.read(table, column);
                    });
                })
                .flatMap(table -> converted(table, written, file, wanted))
                .map(whole -> bandOf(whole, band))
                .filter(spectrum -> hasPower(spectrum, written));
    }

    private boolean hasPower(PowerSpectrum spectrum, Value written) {
        boolean has = spectrum.moment(2) > 0;
        if (!has) {
            reading.problems().add(written, "the spectrum has no power; check its column and its band");
        }
        return has;
    }

    private Optional<PowerSpectrum> converted(SpectrumTable table, Value written, SpectrumFile file, Measure wanted) {
        Optional<Double> scale = reading.literals().number(file.getScale());
        if (scale.isPresent()
                && file.getUnit() == null
                && !PER_HERTZ.matcher(table.unitText()).matches()) {
            reading.problems()
                    .add(
                            written,
                            "column " + table.label()
                                    + " does not seem to be a power spectral density, which is a square for each hertz, as in g^2/Hz; convert it, or state its true 'unit'");
            return Optional.empty();
        } else if (scale.isPresent() && wanted == Measure.STRESS) {
            return Optional.of(scaled(table, scale.get() * scale.get(), 0));
        } else if (scale.isPresent()) {
            reading.problems()
                    .add(
                            file.getScale(),
                            "the mode itself gives the stress for what a gauge or a probe reads; give the spectrum's 'unit' instead");
            return Optional.empty();
        } else if (file.getUnit() != null
                && table.unit()
                        .filter(stated -> !stated.dimension()
                                        .equals(file.getUnit().dimension())
                                || Math.abs(stated.factor() / file.getUnit().factor() - 1) > 1e-9)
                        .isPresent()) {
            reading.problems()
                    .add(
                            file,
                            ModelPackage.Literals.SPECTRUM_FILE__UNIT,
                            "the file states " + table.unit().orElseThrow() + "; remove it, or mend the file");
            return Optional.empty();
        }
        List<Kind> kinds = KINDS.stream()
                .filter(kind -> kind.measure().dimension().equals(wanted.dimension()))
                .toList();
        Optional<PowerSpectrum> found = table.unit()
                .or(() -> Optional.ofNullable(file.getUnit()))
                .flatMap(unit -> kinds.stream()
                        .filter(kind -> Unit.of(kind.example()).dimension().equals(unit.dimension()))
                        .findFirst()
                        .map(kind -> scaled(table, unit.factor() * kind.factor(), kind.integrations())));
        if (found.isEmpty()) {
            reading.problems()
                    .add(
                            written,
                            "column " + table.label() + " needs the unit of the spectrum of "
                                    + Spelling.withArticle(wanted.name()) + ", such as "
                                    + kinds.stream().map(Kind::example).collect(Collectors.joining(" or "))
                                    + ", in its heading or as 'unit'"
                                    + (wanted == Measure.STRESS
                                            ? "; any other response needs a 'scale', a 'gauge' or a 'probe'"
                                            : ""));
        }
        return found;
    }

    /** Each integration divides the density by (2πf)². Nothing vibrates at 0 Hz. */
    private static PowerSpectrum scaled(SpectrumTable table, double factor, int integrations) {
        double[] frequencies = table.frequencies();
        return new PowerSpectrum(
                frequencies,
                IntStream.range(0, frequencies.length)
                        .mapToDouble(k -> integrations > 0 && frequencies[k] == 0
                                ? 0
                                : factor
                                        * table.densities()[k]
                                        / Math.pow(2 * Math.PI * frequencies[k], 2.0 * integrations))
                        .toArray());
    }

    private PowerSpectrum bandOf(PowerSpectrum whole, List<Double> band) {
        PowerSpectrum part = whole.within(band.get(0), band.get(1));
        usedShares.merge(List.of(whole.moment(0), whole.moment(1)), part.moment(0) / whole.moment(0), Double::sum);
        return part;
    }

    /** Of all that were read. */
    public Optional<Diagnostic> unusedPower() {
        return usedShares.values().stream()
                .min(Double::compare)
                .filter(share -> share < COVERED)
                .map(
                        share -> Diagnostic.invalid(
                                "spectrum-partly-used",
                                "The bands hold only " + Figures.of(100 * share, 2)
                                        + " % of a spectrum's variance, and the rest does no damage; add a vibration for it, or waive this if it is noise."));
    }
}
