package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.io.BadInputException;
import org.perdure.numerics.tensor.Tensor;

/** What the tests of the readers share. */
final class ResultChecks {
    /** Of xx = 100 with xz = 50. With yz in place of xz it would be 100, and von Mises's stress the same. */
    static final double PRINCIPAL = 50 + 50 * Math.sqrt(2);

    private ResultChecks() {}

    static Path result(String name) {
        return Path.of(System.getProperty("perdure.root"), "tests/results", name);
    }

    static FeResults read(Path... files) {
        return FeResults.read(List.of(files), Map.of());
    }

    static StepSummary step(FeResults results, int step) {
        return StepSummary.of(results, results.steps().get(step));
    }

    /** With all its steps and modes. */
    static String summary(Path... files) {
        FeResults results = read(files);
        return results.diagnostics()
                + Stream.concat(
                                results.steps().stream(),
                                results.modes().stream().map(Mode::inPhase))
                        .map(step -> StepSummary.of(results, step))
                        .toList()
                        .toString();
    }

    static void assertRefused(Path file, String words) {
        assertRefused(words, file);
    }

    static void assertRefused(String words, Path... files) {
        String message =
                assertThrows(BadInputException.class, () -> summary(files)).getMessage();
        assertTrue(message.contains(words), message);
    }

    static void assertClose(double actual, double expected, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    static void assertTensor(Tensor actual, double... expected) {
        assertArrayEquals(
                expected,
                IntStream.range(0, 6).mapToDouble(actual::component).toArray(),
                1e-4 * DoubleStream.of(expected).map(Math::abs).max().orElseThrow());
    }

    /** The point of a node in the first element. */
    static int point(FeResults results, long node, int layer) {
        return results.points().find(results.points().find(node), 0, layer);
    }

    /** Of each set, its name and the numbers of its members. */
    static List<String> sets(FeResults results) {
        return results.sets().stream()
                .map(set -> set.name()
                        + (set.isOfElements() ? " elements " : " nodes ")
                        + IntStream.of(set.members())
                                .mapToLong(set.isOfElements() ? results.elements()::number : results.points()::number)
                                .sorted()
                                .boxed()
                                .toList())
                .toList();
    }
}
