package org.perdure.fe.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.perdure.fe.ResultReader;
import org.perdure.fe.geometry.SymmetryPlanes;
import org.perdure.fe.internal.AbaqusReader;
import org.perdure.fe.internal.AnsysReader;
import org.perdure.fe.internal.FrdReader;
import org.perdure.fe.internal.LegacyVtkReader;
import org.perdure.fe.internal.TableReader;
import org.perdure.fe.internal.VtuReader;
import org.perdure.fe.internal.ansys.RstReader;
import org.perdure.fe.internal.hdf.MedReader;
import org.perdure.fe.internal.hdf.VmapReader;
import org.perdure.fe.internal.inp.InpReader;
import org.perdure.fe.internal.nastran.BdfReader;
import org.perdure.fe.internal.nastran.Op2Reader;
import org.perdure.io.BadInputException;
import org.perdure.io.TextFile;

/** Any file is read as finite-element results or a table, or is refused. */
public final class ResultsFuzzer {
    private static final List<ResultReader> READERS = List.of(
            new RstReader(),
            new Op2Reader(),
            new MedReader(),
            new VmapReader(),
            new LegacyVtkReader(),
            new VtuReader(),
            new FrdReader(),
            new AbaqusReader(),
            new AnsysReader(),
            new InpReader(),
            new BdfReader(),
            new TableReader());

    private ResultsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        String start = TextFile.decode(bytes).text();
        for (ResultReader reader : READERS) {
            if (reader.recognisesBytes(bytes) || reader.recognises(start)) {
                read(Files.write(Path.of("input"), bytes), reader);
                return;
            }
        }
    }

    private static void read(Path file, ResultReader reader) {
        try {
            Collector collector = new Collector(Map.of(), false);
            collector.read(file, reader);
            FeResults results = collector.finish();
            results.steps().forEach(step -> StepSummary.of(results, step));
            results.modes().forEach(mode -> StepSummary.overPhase(results.points(), mode));
            SymmetryPlanes.of(results, 1);
        } catch (BadInputException refusal) {
            // So small a file may not ask for so much. Other refusals may quote these words from the input.
            if (refusal.getMessage().matches("[^ ]* the results do not fit in memory.*")) {
                throw refusal;
            }
        }
    }
}
