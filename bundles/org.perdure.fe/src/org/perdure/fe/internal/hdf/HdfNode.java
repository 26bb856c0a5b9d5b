package org.perdure.fe.internal.hdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.ResultSink;
import org.perdure.fe.internal.BinaryFile;
import org.perdure.io.BadInputException;

/** A group or a data set of an HDF5 file. */
record HdfNode(Node node, ResultSink sink) {
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
    /** No real data pack better. */
    private static final long MOST_PACKING = 1000;

    /** Whether a file is HDF5, and names a group near its start. */
    static boolean startsWith(byte[] start, String group) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return text.startsWith(SIGNATURE) && text.contains(group);
    }

    /** Gives a file's root to a reader. */
    static void read(Path file, ResultSink sink, Consumer<HdfNode> reader) throws IOException {
        try (BinaryFile bytes = new BinaryFile(file)) {
            // The superblock has the file's length, at a place that depends on its version.
            int version = bytes.bytes(SIGNATURE.length(), 1).get();
            if (bytes.bytes(version == 0 ? 40 : version == 1 ? 44 : 28, Long.BYTES)
                            .getLong()
                    > bytes.size()) {
                throw new EOFException();
            }
        }
        try (HdfFile root = new HdfFile(file)) {
            reader.accept(new HdfNode(root, sink));
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (RuntimeException | StackOverflowError fault) {
            // The library reports damage by exceptions of any kind.
            throw sink.refusal("is damaged, or is HDF5 of a kind that is not read ("
                    + Objects.requireNonNullElse(
                            fault.getMessage(), fault.getClass().getSimpleName())
                    + "); copy it again, or write it again");
        }
    }

    String name() {
        return node.getName();
    }

    /** In the order of their names, with shorter ones first. Links lead to nothing that is read. */
    List<HdfNode> children() {
        return node instanceof Group group
                ? group.getChildren().values().stream()
                        .filter(child -> !child.isLink())
                        .map(child -> new HdfNode(child, sink))
                        .sorted(Comparator.comparingInt(
                                        (HdfNode child) -> child.name().length())
                                .thenComparing(HdfNode::name))
                        .toList()
                : List.of();
    }

    Optional<HdfNode> find(String... path) {
        Node found = node;
        for (String name : path) {
            found = found instanceof Group group && !found.isLink()
                    ? group.getChildren().get(name)
                    : null;
        }
        return Optional.ofNullable(found).filter(own -> !own.isLink()).map(own -> new HdfNode(own, sink));
    }

    List<HdfNode> childrenOf(String... path) {
        return find(path).map(HdfNode::children).orElse(List.of());
    }

    HdfNode get(String... path) {
        return find(path)
                .orElseThrow(() -> sink.refusal(
                        "lacks " + node.getPath() + String.join("/", path) + "; write it again, with its mesh"));
    }

    private Optional<Object> attribute(String name) {
        return Optional.ofNullable(node.getAttribute(name)).map(Attribute::getData);
    }

    double number(String attribute, double otherwise) {
        return attribute(attribute)
                .map(HdfNode::numbersIn)
                .filter(values -> values.length > 0)
                .map(values -> values[0])
                .orElse(otherwise);
    }

    /** Empty if it has none. */
    String text(String attribute) {
        return attribute(attribute)
                .map(value -> textsIn(value).collect(Collectors.joining()))
                .orElse("");
    }

    private Object data() {
        if (!(node instanceof Dataset set)
                || set.getSizeInBytes() > MOST_PACKING * node.getHdfFile().size()) {
            throw sink.refusal(node.getPath() + " is damaged");
        }
        return set.isEmpty()
                ? new int[0]
                : set.isCompound()
                                || set.isVariableLength()
                                || set.getJavaType().isArray()
                        ? set.getData()
                        : set.getDataFlat();
    }

    /** Row after row. */
    double[] numbers() {
        return numbersIn(data());
    }

    List<String> texts() {
        return textsIn(data()).toList();
    }

    /** One member of a compound, by row. */
    List<Object> member(String name) {
        Object rows = data() instanceof Map<?, ?> members ? members.get(name) : null;
        if (rows == null) {
            throw sink.refusal(node.getPath() + " lacks " + name);
        }
        return IntStream.range(0, Array.getLength(rows))
                .mapToObj(row -> Array.get(rows, row))
                .toList();
    }

    /** Of a number, or of arrays within arrays. */
    static double[] numbersIn(Object data) {
        if (data instanceof double[] values) {
            return values;
        } else if (data instanceof Number number) {
            return new double[] {number.doubleValue()};
        } else if (data instanceof Object[] inner) {
            return Stream.of(inner)
                    .flatMapToDouble(each -> DoubleStream.of(numbersIn(each)))
                    .toArray();
        }
        return IntStream.range(0, Array.getLength(data))
                .mapToDouble(k -> Array.getDouble(data, k))
                .toArray();
    }

    static Stream<String> textsIn(Object data) {
        return data instanceof Object[] inner
                ? Stream.of(inner).flatMap(HdfNode::textsIn)
                : Stream.of(String.valueOf(data));
    }
}
