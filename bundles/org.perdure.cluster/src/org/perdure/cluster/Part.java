package org.perdure.cluster;

import java.util.SortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.perdure.io.BadInputException;
import org.perdure.montecarlo.checkpoint.Share;

/**
 * One of the parts of a run, as users number them.
 *
 * @param number from 1
 */
public record Part(int number, int count) {
    public static final int MOST = 10_000;
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    /** From K/N. */
    public static Part parse(String text) {
        Matcher parts = FORM.matcher(text);
        Part part = parts.matches()
                ? new Part(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Part(0, 0);
        if (part.number < 1 || part.number > part.count || part.count > MOST) {
            throw new BadInputException(
                    "--part " + text, 0, "write K/N, as in 3/16, with K from 1 to N and N at most " + MOST);
        }
        return part;
    }

    public Share share() {
        return new Share(number - 1, count);
    }

    /** The start of the name of each of its files. */
    String stem() {
        return "part-" + number + "-of-" + count;
    }

    /** As in 1-4,7, for people and for sbatch. */
    static String ranges(SortedSet<Integer> numbers) {
        return numbers.stream()
                .filter(number -> !numbers.contains(number - 1))
                .map(first -> {
                    int last = first;
                    while (numbers.contains(last + 1)) {
                        last++;
                    }
                    return first == last ? first.toString() : first + "-" + last;
                })
                .collect(Collectors.joining(","));
    }

    /** As in "parts 1-4,7 of 16". */
    static String words(SortedSet<Integer> numbers, int count) {
        return (numbers.size() == 1 ? "part " : "parts ") + ranges(numbers) + " of " + count;
    }
}
