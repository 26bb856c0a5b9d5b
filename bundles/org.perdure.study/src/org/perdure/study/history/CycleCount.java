package org.perdure.study.history;

import java.util.List;
import java.util.Optional;
import org.perdure.io.table.TableAccount;
import org.perdure.io.table.TableFile;
import org.perdure.io.table.TableSource;
import org.perdure.loads.counting.CycleTable;
import org.perdure.loads.counting.HistoryOutline;
import org.perdure.loads.counting.Rainflow;
import org.perdure.loads.counting.Residue;
import org.perdure.numerics.units.Measure;
import org.perdure.numerics.units.Unit;

/**
 * The cycles of a file of loads, in the file's own unit.
 *
 * @param columns which were read, in words
 * @param unit empty if the file gives none
 * @param residue absent if the file's cycles were already counted
 * @param outline the history's course; nothing for counted cycles
 */
public record CycleCount(
        String file,
        String columns,
        String unit,
        long rows,
        Optional<Residue> residue,
        CycleTable table,
        List<HistoryOutline.Point> outline,
        TableAccount account) {

    /** Memory grows with the number of different cycles, not with the length of the file. */
    public static CycleCount of(TableSource source, LoadColumns choice, Residue residue) {
        TableFile file = TableFile.open(source);
        LoadTable loads = new LoadTable(file, choice, true);
        CycleTable.Builder cycles = new CycleTable.Builder();
        HistoryOutline outline = new HistoryOutline();
        long[] rows = {0};
        if (loads.isCounted()) {
            loads.forEachCycle((start, end, count) -> {
                rows[0]++;
                cycles.cycle(start, end, count);
            });
        } else {
            Rainflow rainflow = new Rainflow((start, end, count) -> cycles.cycle(start.level(), end, count));
            loads.forEachValue(value -> {
                rows[0]++;
                outline.add(value);
                rainflow.add(value);
            });
            rainflow.finish(residue);
        }
        return new CycleCount(
                source.file().toString(),
                loads.description(),
                loads.unit(Measure.STRESS.dimension())
                        .map(Unit::symbol)
                        .or(loads::unknownUnit)
                        .orElse(""),
                rows[0],
                Optional.of(residue).filter(used -> !loads.isCounted()),
                cycles.build(),
                outline.points(),
                file.account());
    }
}
