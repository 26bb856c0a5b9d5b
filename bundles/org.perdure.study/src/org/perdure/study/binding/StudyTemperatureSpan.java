package org.perdure.study.binding;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.perdure.api.Column;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.Samples;
import org.perdure.api.Source;
import org.perdure.api.TemperatureSpan;
import org.perdure.numerics.units.Measure;
import org.perdure.study.evaluation.BoundColumn;
import org.perdure.study.reading.Operand;

/** The material at the temperatures of several moments. A mechanism reads it at the first, and each table must cover them all. */
final class StudyTemperatureSpan implements TemperatureSpan {
    private final List<ColumnBinder> moments;
    private final Inputs inputs;
    private final SortedSet<Double> rowSet = new TreeSet<>();

    /** Each column that depends on the temperature, with the factor on it. */
    private final Map<Column, Column> noted = new IdentityHashMap<>();

    private List<Column> temperatures = List.of();
    private double[] rows = new double[0];

    StudyTemperatureSpan(List<ColumnBinder> moments) {
        this.moments = moments;
        Scope first = moments.get(0).scope();
        inputs = new StudyInputs(moments.get(0)
                .in(first.at(
                        new Scope.Moment(first.moment().step(), first.moment().temperature(), this))));
    }

    /** Takes note of a column that was read at the first moment, if it depends on the temperature. */
    void note(BoundColumn column, Function<ColumnBinder, BoundColumn> again) {
        if (column.temperature() == null
                        && !(column.measure() == Measure.TEMPERATURE && column.source() != Source.MATERIAL)
                || noted.putIfAbsent(column, new BoundColumn.ScatterOf(column)) != null) {
            return;
        }
        List<BoundColumn> own = moments.stream()
                .map(moment -> moment.bind(CommonInputs.TEMPERATURE, Double.NaN))
                .toList();
        if (own.stream()
                .anyMatch(other -> other.index() != own.get(0).index()
                        && !(other.isFixed()
                                && own.get(0).isFixed()
                                && Double.compare(other.nominal(), own.get(0).nominal()) == 0))) {
            temperatures = List.copyOf(own);
        }
        if (column.operand() instanceof Operand.Table table) {
            DoubleStream.of(table.temperatures()).forEach(rowSet::add);
            rows = rowSet.stream().mapToDouble(Double::doubleValue).toArray();
            for (int k = 1; k < own.size(); k++) {
                // A column of its own marks the samples whose random temperature leaves the table.
                if (own.get(k).isRandom()) {
                    again.apply(moments.get(k));
                } else {
                    moments.get(k).checkCoverage(table, own.get(k), column.place());
                }
            }
        }
    }

    @Override
    public Inputs inputs() {
        return inputs;
    }

    @Override
    public List<Column> temperatures() {
        return temperatures;
    }

    @Override
    public double[] rows() {
        return rows.clone();
    }

    @Override
    public List<Column> shown() {
        return moments.stream().allMatch(ColumnBinder::hasKnownTemperature)
                ? moments.stream()
                        .<Column>map(moment -> moment.bind(CommonInputs.TEMPERATURE, Double.NaN))
                        .toList()
                : List.of();
    }

    @Override
    public boolean read(Column column, Samples samples, double[] at, double[] result) {
        if (!(column instanceof BoundColumn bound) || !noted.containsKey(bound)) {
            return false;
        }
        if (bound.operand() instanceof Operand.Table table) {
            double[] scatter = samples.values(noted.get(bound));
            for (int i = 0; i < samples.size(); i++) {
                result[i] = table.at(at[i], bound.logarithmic()) * scatter[i];
            }
        } else {
            System.arraycopy(at, 0, result, 0, samples.size());
        }
        return true;
    }
}
