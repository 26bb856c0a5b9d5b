package org.perdure.study.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Cycles;
import org.perdure.api.Diagnostic;
import org.perdure.api.Range;
import org.perdure.io.table.TableFile;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.Residue;
import org.perdure.model.Constant;
import org.perdure.model.HistoryFile;
import org.perdure.model.LoadSequence;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.notation.Key;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Dimension;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;
import org.perdure.numerics.units.UnitException;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;
import org.perdure.study.reading.StressScale;

/** Reads a mission's history, from a list or a file, and counts it. */
public record HistoryReader(Reading reading, Consumer<String> rule, Consumer<Diagnostic> warning) {
    private static final String UNIT = "unit";
    private static final String SCALE = "scale";
    private static final String FULL_LOAD = "full_load";
    private static final String FULL_SPEED = "full_speed";

    /** No solid is stiffer. */
    private static final double GREATEST_MODULUS = 1.5e12;
    /** Beyond this share of the full load, a percentage has likely been taken for a fraction, or the reverse. */
    private static final Range USUAL_PEAK = new Range(0.05, 20);

    /**
     * Which key says what the file's numbers are, if any does, and its value in SI units.
     *
     * @param strainUnit for a scale such as 0.2 MPa/microstrain, the size of the unit that it divides by
     * @param bare whether it is written with no unit, and so is meant in the file's own numbers
     */
    private record Meaning(String key, Measure measure, double size, OptionalDouble strainUnit, boolean bare) {
        Meaning(String key, Measure measure, double size) {
            this(key, measure, size, OptionalDouble.empty(), false);
        }

        boolean isStress() {
            return key.isEmpty() || UNIT.equals(key);
        }
    }

    private record Counted(Cycles cycles, String account, List<Diagnostic> diagnostics) {}

    /** Gives a stand-in if there is a problem. */
    public Cycles read(Optional<Value> written) {
        Optional<Counted> counted = written.flatMap(value -> value instanceof Sequence || value instanceof LoadSequence
                ? inline(value)
                : file(ModelBuilder.retyped(value, ModelPackage.Literals.HISTORY_FILE)));
        counted.ifPresent(found -> {
            rule.accept(found.account());
            found.diagnostics().forEach(warning);
            if (!found.cycles().isFactor()) {
                StressScale.check("the history", peak(found.cycles())).ifPresent(warning);
            }
            if (found.cycles().size() == 1
                    && Double.compare(found.cycles().start(0), found.cycles().end(0)) == 0) {
                warning.accept(Diagnostic.invalid(
                        "no-cycle", "The history has no cycle; check that the right column is read."));
            }
        });
        return counted.map(Counted::cycles)
                .orElseGet(() -> CountedCycles.of(new double[] {0, 1}, Residue.REPEAT, false));
    }

    private static double peak(Cycles cycles) {
        return IntStream.range(0, cycles.size())
                .mapToDouble(k -> Math.max(Math.abs(cycles.start(k)), Math.abs(cycles.end(k))))
                .max()
                .orElse(0);
    }

    private Optional<Counted> inline(Value list) {
        List<Value> points = Literals.elements(list);
        if (points.isEmpty()) {
            reading.problems().add(list, "needs at least one load");
            return Optional.empty();
        }
        boolean factor = points.stream().allMatch(point -> Operands.measureOf(point) == Measure.NUMBER);
        double[] loads = reading.literals().numbers(points, factor ? Measure.NUMBER : Measure.STRESS).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return loads.length < points.size()
                ? Optional.empty()
                : Optional.of(new Counted(
                        CountedCycles.of(loads, Residue.REPEAT, factor), Residue.REPEAT.account(), List.of()));
    }

    private Optional<Counted> file(Value written) {
        int before = reading.problems().count();
        FileOptions options = FileOptions.of(written, reading).orElse(null);
        if (options == null) {
            return Optional.empty();
        }
        HistoryFile file = written instanceof HistoryFile own ? own : ModelFactory.eINSTANCE.createHistoryFile();
        LoadColumns columns = new LoadColumns(
                reading.literals().text(file.getColumn()),
                file.isCounted(),
                options.columns(LoadColumns.KEYS, reading.problems()));
        Residue residue = Residue.valueOf(file.getResidue().name());
        Meaning meaning = Stream.of(file.getScale(), file.getFullLoad(), file.getFullSpeed())
                .filter(Objects::nonNull)
                .findFirst()
                .map(this::meaning)
                .orElse(
                        file.getUnit() == null
                                ? new Meaning("", Measure.STRESS, 1)
                                : new Meaning(
                                        UNIT, Measure.STRESS, file.getUnit().factor()));
        return reading.problems().count() > before
                ? Optional.empty()
                : reading.files()
                        .read(
                                options,
                                List.of(
                                        columns,
                                        residue,
                                        meaning.key(),
                                        meaning.measure().dimension(),
                                        meaning.size(),
                                        meaning.strainUnit(),
                                        meaning.bare()),
                                Counted.class,
                                table -> count(
                                        table, new LoadTable(table, columns, meaning.isStress()), residue, meaning));
    }

    private Meaning meaning(Constant value) {
        Literals literals = reading.literals();
        String key = Key.of(value.eContainingFeature()).name();
        Measure measure = SCALE.equals(key) ? Measure.STRESS : Operands.measureOf(value);
        if (measure == Measure.TEMPERATURE) {
            reading.problems().add(value, "a stress is not in proportion to a temperature");
        }
        return new Meaning(
                key,
                measure,
                literals.number(value, measure, SCALE.equals(key) ? Range.ANY : Range.POSITIVE)
                        .orElse(1.0),
                SCALE.equals(key) ? strainUnit(value) : OptionalDouble.empty(),
                literals.quantity(value, measure)
                        .filter(quantity -> quantity.unit().symbol().isEmpty())
                        .isPresent());
    }

    private static OptionalDouble strainUnit(Value scale) {
        String text = Literals.written(scale);
        if (text.contains("/")) {
            try {
                Unit divisor = Unit.of(text.substring(text.indexOf('/') + 1));
                return divisor.dimension().equals(Dimension.NONE)
                        ? OptionalDouble.of(divisor.factor())
                        : OptionalDouble.empty();
            } catch (UnitException partOfAnotherUnit) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }

    /** The stress for 1 in the file. */
    private static double scale(TableFile table, Meaning meaning, Optional<Unit> own) {
        Optional<Unit> strain = own.filter(unit -> unit.dimension().equals(Dimension.NONE) && unit.factor() < 1);
        if (meaning.strainUnit().isPresent()) {
            if (own.filter(unit -> !unit.dimension().equals(Dimension.NONE)).isPresent()) {
                throw table.refusal(
                        0,
                        "the history's 'scale' is for a strain, but its column is in " + own.get()
                                + "; choose the gauge's column");
            }
            return meaning.size()
                    * strain.map(Unit::factor).orElse(meaning.strainUnit().getAsDouble());
        }
        if (strain.isPresent() && Math.abs(meaning.size()) / strain.get().factor() > GREATEST_MODULUS) {
            throw table.refusal(
                    0,
                    "the history's 'scale' is the stress for 1 " + strain.get()
                            + ", and not the modulus; for this modulus write "
                            + Figures.of(meaning.size() * strain.get().factor(), Unit.of("MPa")));
        }
        return meaning.size();
    }

    private static Counted count(TableFile table, LoadTable loads, Residue residue, Meaning meaning) {
        DoubleUnaryOperator load = conversion(table, loads, meaning);
        boolean factor = FULL_LOAD.equals(meaning.key()) || FULL_SPEED.equals(meaning.key());
        Cycles cycles;
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (loads.lacksMean()) {
            diagnostics.add(Diagnostic.caution(
                    "no-mean",
                    "The counted cycles have no mean, so a range rises from zero and an amplitude lies about zero."));
        }
        if (loads.isCounted()) {
            CountedCycles.Builder builder = new CountedCycles.Builder();
            loads.forEachCycle(
                    (start, end, count) -> builder.cycle(load.applyAsDouble(start), load.applyAsDouble(end), count));
            cycles = builder.build(factor, 0);
        } else {
            DoubleStream.Builder values = DoubleStream.builder();
            Dropouts dropouts = new Dropouts();
            loads.forEachRow((row, cells) -> {
                dropouts.add(row, cells[0]);
                values.add(load.applyAsDouble(cells[0]));
            });
            diagnostics.addAll(dropouts.cautions());
            cycles = CountedCycles.of(values.build().toArray(), residue, factor);
        }
        double total =
                IntStream.range(0, cycles.size()).mapToDouble(cycles::count).sum();
        double peak = peak(cycles);
        if (factor && !USUAL_PEAK.contains(peak)) {
            Diagnostic unusual = Diagnostic.invalid(
                    "history-scale",
                    "The history's greatest load is " + Figures.of(peak, 2) + " times the full load; check its '"
                            + meaning.key() + "'.");
            diagnostics.add(peak < USUAL_PEAK.min() ? unusual : unusual.atMost(Diagnostic.Kind.CAUTION));
        }
        return new Counted(
                cycles,
                Figures.of(total, 8) + " cycles in a mission, from " + loads.description()
                        + (loads.isCounted() ? "" : ", by " + residue.account()),
                List.copyOf(diagnostics));
    }

    private static DoubleUnaryOperator conversion(TableFile table, LoadTable loads, Meaning meaning) {
        Optional<Unit> own = loads.unit(meaning.measure().dimension());
        boolean fits = own.filter(
                        unit -> unit.dimension().equals(meaning.measure().dimension()))
                .isPresent();
        double size = SCALE.equals(meaning.key()) ? scale(table, meaning, own) : meaning.size();
        if (SCALE.equals(meaning.key())
                || UNIT.equals(meaning.key())
                        && (own.isEmpty() || fits && Math.abs(own.get().factor() / size - 1) < 1e-12)) {
            return value -> value * size;
        }
        if (meaning.key().isEmpty() && fits && loads.holdsPressure()) {
            throw table.refusal(
                    0,
                    loads.description()
                            + " seems to be a pressure; give the history a 'full_load' or a 'scale', or its 'unit' if it is a stress");
        }
        if (meaning.key().isEmpty() && fits) {
            return own.get()::toSi;
        }
        if (meaning.key().isEmpty()) {
            throw table.refusal(
                    0,
                    "no unit of stress heads " + loads.description()
                            + (own.filter(unit -> unit.factor() < 1
                                                    && unit.dimension().equals(Measure.STRAIN.dimension()))
                                            .isPresent()
                                    ? "; for a strain, give the history a 'scale', as in 'scale: 0.207 MPa/microstrain' for a modulus of 207 GPa"
                                    : "; give the history a 'unit', a 'scale' (the stress for 1 in the file), a 'full_load' or a 'full_speed'"));
        }
        // Under a heading with no unit, 100% can only be 1.
        boolean bare = meaning.bare() || meaning.measure() == Measure.NUMBER && !fits;
        if (UNIT.equals(meaning.key()) || !fits && !bare) {
            throw table.refusal(
                    0,
                    own.map(unit -> "its unit '" + unit + "' contradicts the history's '" + meaning.key() + "'")
                            .orElse("no unit heads " + loads.description() + "; write '" + meaning.key()
                                    + "' as a bare number, like those in the file"));
        }
        double full = bare ? size : own.get().fromSi(size);
        return FULL_SPEED.equals(meaning.key()) ? value -> value / full * (value / full) : value -> value / full;
    }
}
