package org.perdure.fe.internal.nastran;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.perdure.fe.ResultSink;
import org.perdure.fe.internal.Numbers;
import org.perdure.numerics.tensor.Vector;

/** One card of a deck. Its fields count from 0, after its name and without the marks of continuation. */
record BulkCard(String name, List<String> fields, ResultSink sink) {
    private static final int FIELD = 8;
    private static final int LAST_COLUMN = 72;
    /** As in 1.5-3. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[-+])");

    /** The first field of a line, and then its eight fields of data, or four long ones. Commas or columns part them. */
    static List<String> split(String line) {
        boolean isFree = line.contains(",");
        List<String> parts = new ArrayList<>(isFree ? List.of(line.split(",", -1)) : List.of());
        String text = isFree ? "" : inColumns(line);
        String head = isFree ? parts.get(0) : text.substring(0, FIELD);
        int count = head.contains("*") ? 4 : 8;
        for (int k = 0; !isFree && k <= count; k++) {
            parts.add(k == 0 ? head : text.substring(FIELD + (k - 1) * 64 / count, FIELD + k * 64 / count));
        }
        // A free line may run on beyond its marks, which are then left out.
        int kept = parts.size() > count + 2
                        || parts.size() == count + 2 && parts.get(count + 1).matches("\\s*-?[\\d.].*")
                ? parts.size() - 1
                : count;
        return IntStream.rangeClosed(0, (kept + count - 1) / count * count)
                .mapToObj(k -> k < parts.size() && k <= kept ? parts.get(k).strip() : "")
                .toList();
    }

    private static String inColumns(String line) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < line.length() && text.length() < LAST_COLUMN; k++) {
            text.append(
                    line.charAt(k) == '\t'
                            ? " ".repeat(FIELD - text.length() % FIELD)
                            : String.valueOf(line.charAt(k)));
        }
        return text + " ".repeat(Math.max(LAST_COLUMN - text.length(), 0));
    }

    String word(int field) {
        return field < fields.size() ? fields.get(field) : "";
    }

    /** A blank field is zero. */
    double real(int field) {
        String word = word(field).replace('D', 'E').replace(" ", "");
        if (word.startsWith("=") || word.startsWith("*")) {
            throw sink.refusal("this " + name
                    + " card repeats fields of the one before, which is not read; write the deck out in full");
        }
        return word.isEmpty() ? 0 : Numbers.parse(BARE_EXPONENT.matcher(word).replaceFirst("E"), sink);
    }

    long whole(int field) {
        return Numbers.whole(real(field), sink);
    }

    Vector vector(int from) {
        return new Vector(real(from), real(from + 1), real(from + 2));
    }

    /** The numbers from a field on, each as the first and the last of a run. */
    List<long[]> runs(int from) {
        List<long[]> runs = new ArrayList<>();
        boolean ends = false;
        for (int field = from; field < fields.size(); field++) {
            if ("THRU".equals(word(field)) && !runs.isEmpty()) {
                ends = true;
            } else if (ends && !word(field).isEmpty()) {
                runs.get(runs.size() - 1)[1] = whole(field);
                ends = false;
            } else if (!word(field).isEmpty()) {
                runs.add(new long[] {whole(field), whole(field)});
            }
        }
        return runs;
    }
}
