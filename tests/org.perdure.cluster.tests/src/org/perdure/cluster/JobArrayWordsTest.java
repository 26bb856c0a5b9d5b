package org.perdure.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.io.BadInputException;

/** The words that Slurm and bash are given. */
class JobArrayWordsTest {
    /** The form is that of sbatch's --array, in which 1-4,7 means 1, 2, 3, 4 and 7. */
    @Test
    void rangesNameEveryPartOnce() {
        assertEquals("1-4,7", Part.ranges(new TreeSet<>(List.of(1, 2, 3, 4, 7))));
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            SortedSet<Integer> parts =
                    new TreeSet<>(random.ints(1 + round, 1, 60).boxed().toList());
            assertEquals(
                    List.copyOf(parts),
                    Stream.of(Part.ranges(parts).split(","))
                            .map(range -> range.split("-"))
                            .flatMap(ends -> IntStream.rangeClosed(
                                            Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                                    .boxed())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "3", "1/10001", "a/b"})
    void aPartOutsideItsSplitIsRefused(String text) {
        assertThrows(BadInputException.class, () -> Part.parse(text));
    }

    @Test
    void eachBlockBelongsToOnePart() {
        for (long block = 0; block < 50; block++) {
            long own = block;
            assertEquals(
                    1,
                    IntStream.rangeClosed(1, 7)
                            .filter(part -> Part.parse(part + " / 7").share().holds(own))
                            .count());
        }
    }

    /** The reference is bash itself. */
    @Test
    void aQuotedWordReachesTheCommandAsItIs() throws IOException {
        String word = "it's $HOME `pwd` \"a b\" \\n *\r\n\t!";
        Process bash = new ProcessBuilder("bash", "-c", "printf %s " + JobScript.quoted(word)).start();
        try (InputStream printed = bash.getInputStream()) {
            assertEquals(word, new String(printed.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--array=1-3", "--output=log", "-Jname"})
    void anOptionThatPerdureSetsIsRefused(String option) {
        assertThrows(BadInputException.class, () -> Slurm.checkOption(option));
    }
}
