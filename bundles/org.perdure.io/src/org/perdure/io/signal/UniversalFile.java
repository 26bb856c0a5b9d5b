package org.perdure.io.signal;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.perdure.io.TextFile;

/** The data sets 58 and 58b of a Universal File. Each is one function, after eleven lines that describe it. */
final class UniversalFile {
    private static final Pattern START = Pattern.compile("\\s* {4}-1 *\r?\n {2,5}\\d{1,4}b?\\b");
    private static final String FENCE = "    -1";
    private static final int HEADER_LINES = 11;
    /** The kinds of abscissa. */
    private static final int TIME = 17;

    private static final int FREQUENCY = 18;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d{1,3})?|(?i:[-+]?(nan|inf\\w*))");

    private final ByteSource bytes;

    /** Reads one number, which a binary file stores as the given type. */
    private interface Numbers {
        double next(NumberType type) throws IOException;
    }

    UniversalFile(ByteSource bytes) {
        this.bytes = bytes;
    }

    /** A lone column of padded numbers may begin in the same way, but has no words in it. */
    static boolean recognises(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return START.matcher(text).lookingAt() && !text.matches("[-+.,\\deE\\s]*+");
    }

    List<SignalChannel> channels() throws IOException {
        List<SignalChannel> channels = new ArrayList<>();
        while (bytes.position() < bytes.size()) {
            if (isFence(bytes.line())) {
                String[] kind = bytes.line().strip().split(" +");
                if (kind[0].matches("58b?")) {
                    channels.add(function(kind));
                    SignalFile.requireFew(channels.size());
                }
                String line = bytes.line();
                while (!isFence(line)) {
                    line = bytes.line();
                }
            }
        }
        return channels;
    }

    private static boolean isFence(String line) {
        return line.startsWith(FENCE) && line.substring(FENCE.length()).isBlank();
    }

    private SignalChannel function(String[] kind) throws IOException {
        String[] lines = new String[HEADER_LINES];
        for (int k = 0; k < lines.length; k++) {
            lines[k] = bytes.line();
        }
        double[] layout = NUMBER.matcher(lines[6])
                .results()
                .mapToDouble(found -> number(found.group()))
                .toArray();
        SignalFile.require(
                layout.length >= 5
                        && List.of(2, 4, 5, 6).contains((int) layout[0])
                        && layout[1] >= 1
                        && layout[1] <= bytes.size(),
                "a data set 58 has no valid line 7: '" + lines[6].strip() + "'");
        SignalChannel.Abscissa abscissa = abscissa(field(lines[5], 0, 5), field(lines[7], 0, 10));
        NumberType type = (int) layout[0] == 2 || (int) layout[0] == 5 ? NumberType.FLOAT : NumberType.DOUBLE;
        Form form = new Form(
                bytes.position(),
                type,
                layout[0] >= 5,
                (int) layout[2] == 1,
                "58".equals(kind[0]) ? null : order(kind),
                point -> abscissa == SignalChannel.Abscissa.FREQUENCY ? layout[3] + point * layout[4] : Double.NaN);
        long points = (long) layout[1];
        if (form.order() != null) {
            long length = points * (type.bytes() * (form.isComplex() ? 2 : 1) + (form.isEven() ? 0 : Float.BYTES));
            SignalFile.require(
                    kind[4].equals(Long.toString(length)),
                    "a data set 58b has " + kind[4] + " bytes, where its points need " + length);
            bytes.at(form.start() + length);
        }
        String label = field(lines[0], 0, lines[0].length());
        return new SignalChannel(
                label.isEmpty() ? field(lines[5], 31, 41) : label,
                field(lines[8], 47, 67),
                points,
                abscissa,
                form.isEven() ? layout[4] * ("ms".equals(field(lines[7], 47, 67)) ? 1e-3 : 1) : Double.NaN,
                form::open);
    }

    /** Of a general function, the kind 0, only the axis tells. The kinds 2 to 6 and 9 to 12 are spectra. */
    private static SignalChannel.Abscissa abscissa(String function, String axis) {
        if ("1".equals(function) || "0".equals(function) && axis.equals(Integer.toString(TIME))) {
            return SignalChannel.Abscissa.TIME;
        }
        return function.matches("[2-69]|1[0-2]") || axis.equals(Integer.toString(FREQUENCY))
                ? SignalChannel.Abscissa.FREQUENCY
                : SignalChannel.Abscissa.OTHER;
    }

    private static ByteOrder order(String[] kind) {
        SignalFile.require(
                kind.length > 4 && kind[1].matches("[12]") && "2".equals(kind[2]) && "11".equals(kind[3]),
                "a data set 58b is not in IEEE numbers; export it as text");
        return "1".equals(kind[1]) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** The columns are counted in bytes. */
    private static String field(String line, int from, int to) {
        String text = TextFile.decode(line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                        .getBytes(StandardCharsets.ISO_8859_1))
                .text()
                .strip();
        return "NONE".equals(text) ? "" : text;
    }

    private static double number(String text) {
        return Character.isLetter(text.charAt(text.length() - 1))
                ? Double.NaN
                : Double.parseDouble(text.replace('D', 'E').replace('d', 'E'));
    }

    /** How the points are stored. The order is null for text. The function gives the frequencies of an even spectrum. */
    private record Form(
            long start,
            NumberType type,
            boolean isComplex,
            boolean isEven,
            ByteOrder order,
            LongToDoubleFunction evenly) {
        SignalChannel.Points open(ByteSource source) {
            source.at(start);
            Numbers numbers = order == null ? inText(source) : stored -> stored.read(source.in(order));
            return new SignalChannel.Points() {
                private double at = Double.NaN;
                private long point;

                @Override
                public double next() throws IOException {
                    at = isEven ? evenly.applyAsDouble(point++) : numbers.next(NumberType.FLOAT);
                    return isComplex ? Math.hypot(numbers.next(type), numbers.next(type)) : numbers.next(type);
                }

                @Override
                public double listedAt() {
                    return at;
                }
            };
        }

        /** A number that fills its field touches the one before it, but then begins with a sign. */
        private static Numbers inText(ByteSource source) {
            Deque<String> left = new ArrayDeque<>();
            return any -> {
                while (left.isEmpty()) {
                    String line = source.line();
                    SignalFile.require(!isFence(line), "the data set ends before its last point");
                    Stream.of(line.strip().split("\\s+|(?<=[\\d.])(?=[-+])"))
                            .filter(word -> !word.isEmpty())
                            .forEach(left::add);
                }
                if (!NUMBER.matcher(left.peek()).matches()) {
                    throw new IllegalArgumentException("'" + left.peek() + "' is not a number");
                }
                return number(left.poll());
            };
        }
    }
}
