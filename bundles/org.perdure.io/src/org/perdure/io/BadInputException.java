package org.perdure.io;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. It is the user's to mend, so it is shown without a stack trace. */
public final class BadInputException extends RuntimeException {
    public static final String MORE_MEMORY = "give Java more, as with PERDURE_JAVA_OPTIONS=-Xmx8g";

    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        this.problems = problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Problem::line))
                .toList();
    }

    public BadInputException(String file, int line, String message) {
        this(List.of(new Problem(file, line, message)));
    }

    /** In the order of their lines. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
