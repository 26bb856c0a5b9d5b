package org.perdure.fe.internal.ansys;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.perdure.fe.internal.BinaryFile;
import org.perdure.fe.results.Collector;
import org.perdure.fe.results.SolverReader;
import org.perdure.numerics.units.Figures;
import org.perdure.numerics.units.Unit;

/** Ansys's files of structural and thermal results. */
public final class RstReader implements SolverReader {
    /** A record of 100 integers. */
    private static final byte[] START = {100, 0, 0, 0, 0, 0, 0, (byte) 0x80};

    private static final int OF_RESULTS = 12;
    private static final long RESULT_HEADER = 103;
    /** Of length, stress and temperature, by the number of /UNITS. Under SI, analysts use both kelvin and degrees Celsius. */
    private static final Map<Integer, String> UNITS = Map.of(
            1,
            "m Pa",
            2,
            "cm g/(cm*s^2) degC",
            3,
            "ft lbf/ft^2 degF",
            4,
            "in psi degF",
            5,
            "m Pa degC",
            6,
            "mm MPa degC",
            7,
            "um MPa degC");

    @Override
    public String format() {
        return "Ansys .rst or .rth";
    }

    @Override
    public boolean recognisesBytes(byte[] start) {
        return start.length >= START.length && Arrays.equals(start, 0, START.length, START, 0, START.length);
    }

    @Override
    public void collect(Path file, Collector into) throws IOException {
        try (BinaryFile bytes = new BinaryFile(file)) {
            if (bytes.bytes(START.length, RstRecords.WORD).getInt() != OF_RESULTS) {
                throw into.refusal(
                        "is one of Ansys's working files, and holds no results; give the job's .rst or .rth file");
            }
        }
        try (RstRecords records = new RstRecords(file, into)) {
            if (records.words() <= RESULT_HEADER) {
                throw new EOFException();
            }
            Items header = records.item(RESULT_HEADER);
            if (header.pointer(23, 24) > records.words()) {
                throw into.refusal("is cut off: it has " + Figures.count(RstRecords.WORD * records.words()) + " of its "
                        + Figures.count(RstRecords.WORD * header.pointer(23, 24)) + " bytes; copy it again");
            }
            if (header.whole(49) > header.whole(3)) {
                throw into.refusal(
                        "is one part of a distributed run, with " + Figures.count(header.whole(3)) + " of the model's "
                                + Figures.count(header.whole(49))
                                + " nodes; give the job's combined file, which has no number at the end of its name. If there is none, make it with COMBINE,RST in /AUX2, or solve with DMPOPTION,RST,YES");
            }
            Stream.ofNullable(UNITS.get(header.whole(20)))
                    .flatMap(symbols -> Stream.of(symbols.split(" ")))
                    .map(Unit::of)
                    .forEach(into::labelledUnit);
            new RstSets(file, records, header, into).add();
        }
    }
}
