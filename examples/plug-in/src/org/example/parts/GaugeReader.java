package org.example.parts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.perdure.fe.ResultReader;
import org.perdure.fe.ResultSink;
import org.perdure.numerics.units.Unit;

/** A test rig's file: the word GAUGES, and then on each line a gauge's number and its stress in MPa. */
public final class GaugeReader implements ResultReader {
    @Override
    public String format() {
        return "test rig gauges";
    }

    @Override
    public boolean recognises(String start) {
        return start.startsWith("GAUGES\n");
    }

    @Override
    public void read(Path file, ResultSink sink) throws IOException {
        sink.unit(Unit.of("MPa"));
        sink.step("full load");
        List<String> lines = Files.readAllLines(file);
        for (int line = 1; line < lines.size(); line++) {
            sink.at(line + 1);
            if (!lines.get(line).matches("\\d{1,9} -?\\d+(\\.\\d+)?")) {
                throw sink.refusal("expected a gauge's number and its stress");
            }
            String[] words = lines.get(line).split(" ");
            sink.stress(Long.parseLong(words[0]), "", new double[] {Double.parseDouble(words[1]), 0, 0, 0, 0, 0});
        }
    }
}
