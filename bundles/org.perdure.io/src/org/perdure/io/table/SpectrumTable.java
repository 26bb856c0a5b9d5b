package org.perdure.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.perdure.io.signal.SignalChannel;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/** A power spectral density as its file has it: a column of a table beside one of frequencies, or a function of a Universal File.
 *
 * @param frequencies in hertz, rising
 * @param densities in the file's own unit
 * @param unit that of the heading, if it has one
 * @param label the column, for a message */
public record SpectrumTable(
        double[] frequencies, double[] densities, Optional<Unit> unit, String unitText, String label) {
    public static final String FREQUENCY = "frequency";

    private static final int MOST_ROWS = 1_000_000;
    private static final ColumnRole OF_FREQUENCY = new ColumnRole(
            FREQUENCY,
            Measure.FREQUENCY,
            heading -> ColumnRole.words(heading.name()).matches("(freq\\w*|f)\\b.*")
                    || heading.unit(Measure.FREQUENCY.dimension())
                            .filter(unit -> unit.dimension().equals(Measure.FREQUENCY.dimension()))
                            .isPresent());

    /** The column may be left out if there is only one. */
    public static SpectrumTable read(TableFile table, Optional<String> wanted) {
        Optional<Integer> named = wanted.map(table::column);
        boolean listsFrequencies = table.content() instanceof SignalContent;
        Optional<Integer> ofFrequency = listsFrequencies ? Optional.empty() : Optional.of(frequencyColumn(table));
        List<Integer> candidates = table.numericColumns().stream()
                .filter(table.columns().free()::contains)
                .filter(column ->
                        !listsFrequencies || table.content().abscissa(column) == SignalChannel.Abscissa.FREQUENCY)
                .toList();
        if (named.isEmpty() ? candidates.size() != 1 : !candidates.contains(named.get())) {
            throw table.refusal(
                    0,
                    candidates.isEmpty()
                            ? "holds no spectrum"
                            : "give the 'column' with the spectrum: " + table.listed(candidates));
        }
        int column = named.orElse(candidates.get(0));
        double hertz = ofFrequency
                .flatMap(own -> table.unit(own, Measure.FREQUENCY.dimension()))
                .map(Unit::factor)
                .orElse(1.0);
        DoubleStream.Builder frequencies = DoubleStream.builder();
        DoubleStream.Builder densities = DoubleStream.builder();
        double[] last = {-Double.MIN_VALUE};
        table.pass(
                Stream.concat(Stream.of(column), ofFrequency.stream())
                        .mapToInt(Integer::intValue)
                        .toArray(),
                List.of(),
                (rows, values) -> {
                    double frequency = listsFrequencies ? rows.listedTime(column) : hertz * values[1];
                    if (!(frequency > last[0]) || values[0] < 0 || rows.row() > MOST_ROWS) {
                        throw table.refusal(
                                rows.row(),
                                values[0] < 0
                                        ? "a spectral density cannot be below zero; give it in its own unit, and not in decibels"
                                        : rows.row() > MOST_ROWS
                                                ? "a spectrum may have at most " + Figures.count(MOST_ROWS) + " rows"
                                                : "the frequencies must rise from zero or above, as those of a one-sided spectrum do");
                    }
                    last[0] = frequency;
                    frequencies.add(frequency);
                    densities.add(values[0]);
                });
        return new SpectrumTable(
                frequencies.build().toArray(),
                densities.build().toArray(),
                table.heading(column).writtenUnit(),
                table.heading(column).unitText(),
                table.label(column));
    }

    private static int frequencyColumn(TableFile table) {
        int column = table.columns()
                .take(OF_FREQUENCY)
                .orElseThrow(() -> table.refusal(0, "has no column of frequencies; head one 'frequency [Hz]'"));
        if (!table.measures(column, Measure.FREQUENCY)) {
            throw table.refusal(
                    0, "column " + table.label(column) + " needs the unit Hz or kHz in its heading, in brackets");
        }
        return column;
    }
}
