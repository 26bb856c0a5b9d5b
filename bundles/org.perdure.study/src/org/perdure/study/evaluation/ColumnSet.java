package org.perdure.study.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.perdure.api.Input;
import org.perdure.io.KeyPath;
import org.perdure.study.reading.Operand;

/** The columns of one assessment. What is asked for twice is one column. */
public final class ColumnSet {
    private final List<BoundColumn> columns = new ArrayList<>();
    private final Map<Object, BoundColumn> byKey = new HashMap<>();

    /** The maker may itself add the columns that its own depends on. */
    public BoundColumn get(Object key, Function<ColumnSet, BoundColumn> maker) {
        if (!byKey.containsKey(key)) {
            byKey.put(key, maker.apply(this));
        }
        return byKey.get(key);
    }

    public BoundColumn add(
            String label,
            Supplier<KeyPath> place,
            Input kind,
            Operand operand,
            BoundColumn temperature,
            double ownNominal) {
        columns.add(new BoundColumn(
                columns.size(),
                kind.source(),
                label,
                place,
                kind.measure(),
                operand,
                kind.range(),
                kind.isLogarithmic(),
                temperature,
                ownNominal));
        return columns.get(columns.size() - 1);
    }

    public List<BoundColumn> all() {
        return List.copyOf(columns);
    }
}
