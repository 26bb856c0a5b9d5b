package org.perdure.fe.internal.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;

/** Nastran's binary results. */
public final class Op2Reader implements SolverReader {
    @Override
    public String format() {
        return "Nastran .op2";
    }

    @Override
    public boolean recognisesBytes(byte[] start) {
        return Op2File.startsWith(start);
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        try (Op2File op2 = new Op2File(file, into)) {
            List<Op2File.Table> tables = op2.tables();
            Optional<NastranModel> deck = into.shared(NastranModel.class);
            NastranModel model = deck.orElseGet(() -> new NastranModel(into));
            if (deck.isEmpty()) {
                new Op2Geometry(op2, model, into).read(tables);
            }
            new Op2Steps(file, model, into).add(op2, tables);
        }
    }
}
