package org.perdure.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a small Nastran .op2 file, from the format's description. A record is text, in which a number with a point is a real. */
public final class Op2Output {
    /** Records are cut into blocks of so many words. */
    private static final int BLOCK = 50;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int word;
    private final ByteOrder order;

    public Op2Output(int word, ByteOrder order) {
        this.word = word;
        this.order = order;
    }

    /** A CTETRA with the nodes 1 to 4, at the origin and on the three axes. */
    public Op2Output tetrahedron() {
        return table(
                        "GEOM1",
                        "4501 45 1  1 0 0. 0. 0. 0 0 0  2 0 1. 0. 0. 0 0 0  3 0 0. 1. 0. 0 0 0  4 0 0. 0. 1. 0 0 0")
                .table("GEOM2", "5508 55 217  7 2 1 2 3 4 0 0 0 0 0 0")
                .table("EPT", "2402 24 281  2 5 0 0 0 0 0");
    }

    /** That of a record of results, from its first words. */
    public static String description(String first) {
        return first + " 0".repeat(146 - first.split(" +").length);
    }

    /** The 109 words of that tetrahedron, with xx and xz at its third node, in a system. */
    public static String stress(int system, double xx, double xz) {
        return "71 " + system + " 0 4"
                + IntStream.range(0, 5)
                        .mapToObj(node -> " " + node + " " + (node == 3 ? xx : 0) + " 0.".repeat(14) + " "
                                + (node == 3 ? xz : 0) + " 0.".repeat(4))
                        .collect(Collectors.joining());
    }

    public Op2Output table(String name, String... records) {
        marker(2).block(String.format("%-" + 2 * word + "s", name).getBytes(StandardCharsets.US_ASCII));
        marker(-1).words("101 0 0 0 0 0 0");
        int number = -2;
        for (String record : Stream.concat(Stream.of("0 0"), Stream.of(records)).toList()) {
            marker(number--).marker(1).marker(0).words(record);
        }
        return marker(number).marker(1).marker(0).marker(0);
    }

    private void words(String text) {
        List<String> all = List.of(text.split(" +"));
        for (int from = 0; from < all.size(); from += BLOCK) {
            List<String> part = all.subList(from, Math.min(from + BLOCK, all.size()));
            marker(part.size()).block(bytes(part));
        }
    }

    private byte[] bytes(List<String> numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(word * numbers.size()).order(order);
        for (String number : numbers) {
            boolean isReal = number.contains(".");
            if (word == Integer.BYTES) {
                bytes.putInt(isReal ? Float.floatToIntBits(Float.parseFloat(number)) : Integer.parseInt(number));
            } else {
                bytes.putLong(isReal ? Double.doubleToLongBits(Double.parseDouble(number)) : Long.parseLong(number));
            }
        }
        return bytes.array();
    }

    private Op2Output marker(int value) {
        block(bytes(List.of(Integer.toString(value))));
        return this;
    }

    private void block(byte[] bytes) {
        out.writeBytes(ByteBuffer.allocate(bytes.length + 2 * Integer.BYTES)
                .order(order)
                .putInt(bytes.length)
                .put(bytes)
                .putInt(bytes.length)
                .array());
    }

    public Path write(Path file) throws IOException {
        marker(0);
        return Files.write(file, out.toByteArray());
    }
}
