package org.perdure.report;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When a report was made, and by which command. */
public record Occasion(LocalDate date, List<String> arguments) {
    /** As a POSIX shell takes it. */
    String command() {
        return Stream.concat(Stream.of("perdure"), arguments.stream())
                .map(word -> word.matches("[\\w./=:,+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
