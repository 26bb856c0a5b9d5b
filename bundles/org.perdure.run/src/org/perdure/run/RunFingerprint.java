package org.perdure.run;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.perdure.io.Hashes;

/**
 * All that a run's figures depend on. Work is reused only under an equal fingerprint.
 *
 * @param facts each under a name that a message can use
 */
public record RunFingerprint(SortedMap<String, String> facts) {
    public RunFingerprint with(Map<String, String> more) {
        SortedMap<String, String> all = new TreeMap<>(facts);
        all.putAll(more);
        return new RunFingerprint(all);
    }

    /** A SHA-256, in hexadecimal. */
    public String hash() {
        StringBuilder text = new StringBuilder();
        facts.forEach((name, value) -> text.append(name.length() + ":" + name + value.length() + ":" + value));
        return Hashes.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The names of the facts that differ, as a list in words. */
    public String differences(RunFingerprint other) {
        return Stream.concat(facts.keySet().stream(), other.facts.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(facts.get(name), other.facts.get(name)))
                .collect(Collectors.joining(", "));
    }
}
