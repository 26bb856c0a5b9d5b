package org.perdure.study.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Cycles;
import org.perdure.api.Diagnostic;
import org.perdure.api.Range;
import org.perdure.io.table.TableFile;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.HistoryCounter;
import org.perdure.loads.counting.Residue;
import org.perdure.model.HistoryFile;
import org.perdure.model.LoadSequence;
import org.perdure.model.ModelFactory;
import org.perdure.model.ModelPackage;
import org.perdure.model.Sequence;
import org.perdure.model.Value;
import org.perdure.model.notation.ModelBuilder;
import org.perdure.model.validation.Literals;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.study.reading.FileOptions;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Reading;
import org.perdure.study.reading.StressScale;

/** Reads a mission's history, from a list or a file, and counts it. */
public record HistoryReader(Reading reading, Consumer<String> rule, Consumer<Diagnostic> warning) {

    /** Beyond this share of the full load, a percentage has likely been taken for a fraction, or the reverse. */
    private static final Range USUAL_PEAK = new Range(0.05, 20);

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
        LoadScale meaning = Stream.of(file.getScale(), file.getFullLoad(), file.getFullSpeed())
                .filter(Objects::nonNull)
                .findFirst()
                .map(value -> LoadScale.of(value, reading))
                .orElse(LoadScale.ofUnit(file.getUnit()));
        return reading.problems().count() > before
                ? Optional.empty()
                : reading.files()
                        .read(
                                options,
                                List.of(columns, residue, meaning.identity()),
                                Counted.class,
                                table -> count(
                                        table, new LoadTable(table, columns, meaning.isStress()), residue, meaning));
    }

    private static Counted count(TableFile table, LoadTable loads, Residue residue, LoadScale meaning) {
        DoubleUnaryOperator load = meaning.conversion(table, loads);
        boolean factor = meaning.isFactor();
        Cycles cycles;
        double total;
        String sampled = "";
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
            total = IntStream.range(0, cycles.size()).mapToDouble(cycles::count).sum();
        } else {
            HistoryCounter counter = new HistoryCounter();
            loads.forEachValue(value -> counter.add(load.applyAsDouble(value)));
            cycles = counter.count(residue, factor);
            total = counter.total();
            sampled = counter.isSampled() ? ", kept as a weighted sample of " + Figures.count(cycles.size()) : "";
        }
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
                        + (loads.isCounted() ? "" : ", by " + residue.account()) + sampled,
                List.copyOf(diagnostics));
    }
}
