package org.perdure.model.yaml;

import java.util.List;
import java.util.Optional;

/** A YAML value, with the place that it takes up in the text. */
public sealed interface Node {
    Span span();

    /** Where a node is. Offsets count chars; a node that no text holds has {@link #NOWHERE}. */
    record Span(int line, int start, int end, boolean alias) {
        static final Span NOWHERE = new Span(0, -1, -1, false);
    }

    record Scalar(String text, Span span) implements Node {
        public Scalar(String text) {
            this(text, Span.NOWHERE);
        }
    }

    record Entry(Scalar key, Node value) {
        public Entry(String key, Node value) {
            this(new Scalar(key), value);
        }

        public String name() {
            return key.text();
        }
    }

    /** In flow style it is written between braces. */
    record Mapping(List<Entry> entries, boolean flow, Span span) implements Node {
        public Mapping(List<Entry> entries) {
            this(entries, false, Span.NOWHERE);
        }

        /** The entry with this key; failing that, one that differs by letter case. */
        public Optional<Entry> find(String key) {
            Entry similar = null;
            for (Entry entry : entries) {
                if (entry.name().equals(key)) {
                    return Optional.of(entry);
                }
                if (similar == null && entry.name().equalsIgnoreCase(key)) {
                    similar = entry;
                }
            }
            return Optional.ofNullable(similar);
        }

        public List<String> names() {
            return entries.stream().map(Entry::name).toList();
        }
    }

    record Items(List<Node> items, boolean flow, Span span) implements Node {
        public Items(List<Node> items) {
            this(items, false, Span.NOWHERE);
        }
    }

    /** Whether two nodes hold the same data, whatever their style, place and order of keys. */
    static boolean same(Node first, Node second) {
        if (first == second) {
            return true;
        }
        if (first instanceof Scalar a && second instanceof Scalar b) {
            return a.text().equals(b.text());
        }
        if (first instanceof Items a
                && second instanceof Items b
                && a.items().size() == b.items().size()) {
            for (int i = 0; i < a.items().size(); i++) {
                if (!same(a.items().get(i), b.items().get(i))) {
                    return false;
                }
            }
            return true;
        }
        return first instanceof Mapping a
                && second instanceof Mapping b
                && a.entries().size() == b.entries().size()
                && a.entries().stream()
                        .allMatch(entry -> b.find(entry.name())
                                .filter(other ->
                                        other.name().equals(entry.name()) && same(entry.value(), other.value()))
                                .isPresent());
    }
}
