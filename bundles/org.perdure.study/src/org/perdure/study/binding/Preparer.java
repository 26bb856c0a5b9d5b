package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Kernel;
import org.perdure.io.BadInputException;
import org.perdure.io.Problem;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.evaluation.Preparation;
import org.perdure.study.reading.Operands;
import org.perdure.study.reading.Problems;
import org.perdure.study.reading.Reading;

/** Has a mechanism prepare itself, as often as that takes. */
record Preparer(Catalogue.Entry entry, Scope scope, MissingInputs missing, Reading reading, Operands operands) {
    record Prepared(ColumnBinder columns, Kernel kernel) {}

    /** On a map it is repeated until all that the results offer is taken. */
    Prepared prepare() {
        Problems problems = reading.problems();
        int before = problems.count();
        Prepared prepared;
        do {
            prepared = attempt(0);
        } while (scope.map() != null
                && problems.count() == before
                && scope.map().withdrawUnused());
        keepCommonProblems(before, prepared.columns().preparation().standIns());
        return prepared;
    }

    private Prepared attempt(int standIn) {
        ColumnBinder columns = new ColumnBinder(scope, new Preparation(entry, standIn), missing, reading, operands);
        return new Prepared(columns, entry.mechanism().prepare(new StudyInputs(columns)));
    }

    /** After a choice that is wrong or missing, only what is a problem under each of its words is one for sure. */
    private void keepCommonProblems(int before, int standIns) {
        Problems problems = reading.problems();
        List<Problem> first = problems.withdrawSince(before);
        List<Problem> common = new ArrayList<>(first);
        for (int standIn = 1; standIn < standIns; standIn++) {
            try {
                attempt(standIn);
                common.retainAll(problems.withdrawSince(before));
            } catch (BadInputException tooMany) {
                throw tooMany;
            } catch (RuntimeException stumbled) {
                problems.withdrawSince(before);
            }
        }
        (common.isEmpty() && before == 0 ? first : common).forEach(problems::add);
    }
}
