package org.perdure.maps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Narrows the solution's bracket at some places. All scan the same grid and then halve its cells, so that those with the same
 * trial value are evaluated together. The last cell is interpolated.
 */
final class Brackets {

    /** Negative on failure. */
    record Score(int site, double value) {}

    /** Scores places at a point of the grid. After a cancellation, only the first have a score. */
    interface Judge {
        List<Score> at(int cell, List<Integer> places);
    }

    /** The ends of one place's bracket on the grid, and its scores there. */
    record Bracket(int site, int low, int high, double atLow, double atHigh) {
        boolean hasRoot() {
            return atLow < 0 != atHigh < 0;
        }

        /** With no finite scores to go by, the safe end of the cell counts. */
        double root() {
            return low + (Double.isFinite(atLow + atHigh) ? atLow / (atLow - atHigh) : atLow < 0 ? 1 : 0);
        }

        /** The site stays one that fails, since one that is the worst where all are safe may never do so. */
        Bracket moved(boolean lowEnd, int cell, Score score) {
            int limiting = score.value() >= 0 && (lowEnd ? atHigh : atLow) < 0 ? site : score.site();
            return lowEnd
                    ? new Bracket(limiting, cell, high, score.value(), atHigh)
                    : new Bracket(limiting, low, cell, atLow, score.value());
        }
    }

    private final Judge judge;
    private final int cells;
    private final Map<Integer, Bracket> brackets = new LinkedHashMap<>();

    /** Scores both ends. */
    Brackets(List<Integer> places, int cells, Judge judge) {
        this.judge = judge;
        this.cells = cells;
        List<Score> first = judge.at(0, places);
        List<Score> last = judge.at(cells, places);
        for (int k = 0; k < Math.min(first.size(), last.size()); k++) {
            Score low = first.get(k);
            Score high = last.get(k);
            brackets.put(
                    places.get(k),
                    new Bracket((low.value() < high.value() ? low : high).site(), 0, cells, low.value(), high.value()));
        }
    }

    List<Bracket> all() {
        return List.copyOf(brackets.values());
    }

    /** Scans from the safe side, in steps of a power of two cells, for the first of several solutions. */
    Brackets narrowed(boolean safeBelow, int stride) {
        scan(safeBelow, stride);
        List<Integer> open = brackets.keySet().stream()
                .filter(place -> brackets.get(place).hasRoot())
                .toList();
        for (int width = stride; width > 1; width /= 2) {
            open.stream()
                    .collect(Collectors.groupingBy(
                            place -> (brackets.get(place).low()
                                            + brackets.get(place).high())
                                    / 2,
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach(this::halve);
        }
        return this;
    }

    /** Each place goes on until its score changes sign. */
    private void scan(boolean upwards, int stride) {
        List<Integer> going = List.copyOf(brackets.keySet());
        for (int way = stride; way < cells && !going.isEmpty(); way += stride) {
            int cell = upwards ? way : cells - way;
            List<Score> scores = judge.at(cell, going);
            List<Integer> further = new ArrayList<>();
            for (int k = 0; k < scores.size(); k++) {
                Bracket own = brackets.get(going.get(k));
                boolean crossed = scores.get(k).value() < 0 != (upwards ? own.atLow() : own.atHigh()) < 0;
                brackets.put(going.get(k), own.moved(crossed != upwards, cell, scores.get(k)));
                if (!crossed) {
                    further.add(going.get(k));
                }
            }
            going = further;
        }
    }

    private void halve(int middle, List<Integer> places) {
        List<Score> scores = judge.at(middle, places);
        for (int k = 0; k < scores.size(); k++) {
            Bracket own = brackets.get(places.get(k));
            brackets.put(places.get(k), own.moved(scores.get(k).value() < 0 == own.atLow() < 0, middle, scores.get(k)));
        }
    }
}
