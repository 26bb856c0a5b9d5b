package org.perdure.model.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;

/**
 * Edits YAML text so that it holds new data, and leaves every other character alone. Three trees are walked together:
 * the text as written, the data that it meant, and the data wanted. The first two differ only in spelling.
 */
public final class YamlPatch {
    private final String text;
    private final boolean sparesAliases;
    private final List<Edit> edits = new ArrayList<>();

    private record Edit(int start, int end, String replacement) {}

    private YamlPatch(String text, boolean sparesAliases) {
        this.sparesAliases = sparesAliases;
        this.text = text;
    }

    /** An alias that is spared may come right by the edit of its anchor. */
    public static String apply(String text, Mapping written, Mapping meant, Mapping wanted, boolean sparesAliases) {
        YamlPatch patch = new YamlPatch(text, sparesAliases);
        if (!patch.editInside(written, meant, wanted)) {
            return YamlWriter.document(wanted);
        }
        return patch.result();
    }

    /** The same data, with each alias written out. */
    public static String withoutAliases(String text, Node written) {
        YamlPatch patch = new YamlPatch(text, false);
        patch.expand(written);
        return patch.result();
    }

    private void expand(Node node) {
        if (node.span().alias()) {
            replace(node, YamlWriter.inline(node));
        } else {
            Nodes.children(node).forEach(this::expand);
        }
    }

    private String result() {
        // The sort is stable, so at one place an inner insertion stays ahead of an outer one.
        edits.sort(Comparator.comparingInt(Edit::start));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(text, copied, Math.max(copied, edit.start())).append(edit.replacement());
            copied = Math.max(copied, edit.end());
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** Returns false, having changed nothing, if the node has to be replaced whole. */
    private boolean editInside(Node written, Node meant, Node wanted) {
        if (Node.same(meant, wanted)) {
            return true;
        }
        if (written.span().alias()) {
            return sparesAliases;
        }
        if (written instanceof Mapping a && meant instanceof Mapping b && wanted instanceof Mapping c) {
            return !a.entries().isEmpty() && !c.entries().isEmpty() && editMapping(a, b, c);
        }
        return written instanceof Items a
                && meant instanceof Items b
                && wanted instanceof Items c
                && !a.items().isEmpty()
                && !c.items().isEmpty()
                && editItems(a, b, c);
    }

    private boolean editMapping(Mapping written, Mapping meant, Mapping wanted) {
        List<Entry> added = new ArrayList<>(wanted.entries());
        added.removeIf(entry -> exact(meant, entry.name()).isPresent());
        List<Part> parts = new ArrayList<>();
        for (Entry entry : written.entries()) {
            Entry before = meant.find(entry.name()).orElse(null);
            Entry after = before == null ? null : exact(wanted, before.name()).orElse(null);
            if (before != null && after == null) {
                after = renamed(before, meant, wanted, added);
                if (after != null) {
                    added.remove(after);
                    replace(entry.key(), YamlWriter.inline(after.key()));
                }
            }
            if (after != null) {
                editEntry(entry, before.value(), after, written.flow());
            }
            parts.add(
                    new Part(entry.key().span().start(), entry.value().span().end(), before == null || after != null));
        }
        int column = column(parts.get(0).start());
        List<String> texts = added.stream()
                .map(entry -> written.flow() ? YamlWriter.inline(entry) : YamlWriter.entry(entry, column))
                .toList();
        rearrange(parts, parts.size(), texts, written.flow());
        return true;
    }

    /** A new key in the place of one that has gone is a rename, and keeps the comments beneath it. */
    private static Entry renamed(Entry before, Mapping meant, Mapping wanted, List<Entry> added) {
        int index = meant.entries().indexOf(before);
        for (Entry candidate : added) {
            boolean samePlace = wanted.entries().indexOf(candidate) == index;
            if (samePlace || Node.same(before.value(), candidate.value())) {
                return candidate;
            }
        }
        return null;
    }

    private static Optional<Entry> exact(Mapping mapping, String name) {
        return mapping.find(name).filter(entry -> entry.name().equals(name));
    }

    private void editEntry(Entry written, Node meant, Entry wanted, boolean flow) {
        Node old = written.value();
        int column = column(written.key().span().start());
        if ((flow || !outgrowsLine(old, meant, wanted, column)) && editInside(old, meant, wanted.value())) {
            return;
        }
        int keyEnd = written.key().span().end();
        boolean onOneLine =
                old instanceof Scalar scalar && !scalar.text().isEmpty() && wanted.value() instanceof Scalar;
        if (onOneLine) {
            replace(old, YamlWriter.inline(wanted.value()));
            return;
        }
        String whole = flow ? YamlWriter.inline(wanted) : YamlWriter.entry(wanted, column);
        edits.add(new Edit(
                keyEnd,
                withoutLineEnd(old.span().end()),
                whole.substring(YamlWriter.inline(wanted.key()).length())));
    }

    /** A group in braces that gains a key becomes a block, if it grows too long for its line or gains a group. */
    private boolean outgrowsLine(Node written, Node meant, Entry wanted, int column) {
        return written instanceof Mapping old
                && old.flow()
                && meant instanceof Mapping before
                && wanted.value() instanceof Mapping after
                && after.entries().size() > before.entries().size()
                && (column + YamlWriter.inline(wanted).length() >= YamlWriter.WIDTH
                        || after.entries().stream()
                                .anyMatch(entry -> entry.value() instanceof Mapping
                                        && before.find(entry.name()).isEmpty()))
                && !text.substring(old.span().start(), old.span().end()).contains("\n");
    }

    private boolean editItems(Items written, Items meant, Items wanted) {
        int before = meant.items().size();
        int after = wanted.items().size();
        int common = Math.min(before, after);
        int tail = 0;
        while (tail < common
                && Node.same(
                        meant.items().get(before - 1 - tail), wanted.items().get(after - 1 - tail))) {
            tail++;
        }
        int head = common - tail;
        int same = 0;
        while (same < common
                && Node.same(meant.items().get(same), wanted.items().get(same))) {
            same++;
        }
        head = Math.max(head, same);
        Set<Integer> survivors = survivors(meant, wanted);
        boolean onlyRemoves = after < before && survivors.size() == after;
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < before; i++) {
            Node item = written.items().get(i);
            if (!onlyRemoves
                    && i < head
                    && !editInside(item, meant.items().get(i), wanted.items().get(i))) {
                replace(item, YamlWriter.inline(wanted.items().get(i)));
            }
            int start = written.flow()
                    ? item.span().start()
                    : text.lastIndexOf('-', item.span().start() - 1);
            parts.add(new Part(
                    start,
                    item.span().end(),
                    onlyRemoves ? survivors.contains(i) : i < head || i >= head + before - common));
        }
        int column = column(parts.get(0).start());
        List<String> texts = wanted.items().subList(head, head + after - common).stream()
                .map(item -> written.flow() ? YamlWriter.inline(item) : YamlWriter.item(item, column))
                .toList();
        rearrange(parts, head, texts, written.flow());
        return true;
    }

    /** The old items that the wanted ones match in their order, as far as they do. */
    private static Set<Integer> survivors(Items meant, Items wanted) {
        Set<Integer> found = new HashSet<>();
        for (int i = 0;
                i < meant.items().size() && found.size() < wanted.items().size();
                i++) {
            if (Node.same(meant.items().get(i), wanted.items().get(found.size()))) {
                found.add(i);
            }
        }
        return found;
    }

    /** The text of one entry or list element. */
    private record Part(int start, int end, boolean kept) {}

    /** Removes the parts that are not kept, and puts new ones before the part at the index. */
    private void rearrange(List<Part> parts, int index, List<String> added, boolean flow) {
        String separator = flow ? ", " : YamlWriter.newLine(column(parts.get(0).start()));
        boolean anyKept = false;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (i == 0 && index == 0) {
                edits.add(new Edit(
                        part.start(),
                        part.start(),
                        added.stream().map(each -> each + separator).collect(Collectors.joining())));
            }
            anyKept |= part.kept();
            if (!part.kept()) {
                edits.add(removal(parts, i, anyKept, flow));
            }
            if (i + 1 == index && !added.isEmpty()) {
                int at = flow ? part.end() : endOfLine(part.end());
                edits.add(new Edit(at, at, (anyKept ? separator : "") + String.join(separator, added)));
            }
        }
    }

    private Edit removal(List<Part> parts, int i, boolean afterKept, boolean flow) {
        Part part = parts.get(i);
        int end = flow ? part.end() : endOfLine(part.end());
        // In braces over several lines, a comment follows its own entry's comma.
        boolean takesItsComma = flow && parts.subList(i, parts.size()).stream().anyMatch(Part::kept);
        if (afterKept && !takesItsComma) {
            return new Edit(flow ? parts.get(i - 1).end() : text.lastIndexOf('\n', part.start()), end, "");
        }
        if (i + 1 == parts.size()) {
            return new Edit(part.start(), end, "");
        }
        int next = end;
        while (next < parts.get(i + 1).start() && (flow || Character.isWhitespace(text.charAt(next)))) {
            next++;
        }
        return new Edit(part.start(), next, "");
    }

    private void replace(Node node, String replacement) {
        edits.add(new Edit(node.span().start(), withoutLineEnd(node.span().end()), replacement));
    }

    /** A block scalar ends after its last line break. */
    private int withoutLineEnd(int end) {
        int at = end;
        while (at > 0 && text.charAt(at - 1) == '\n') {
            at--;
        }
        return at;
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', withoutLineEnd(from));
        return end < 0 ? text.length() : end;
    }

    private int column(int offset) {
        return offset - text.lastIndexOf('\n', offset - 1) - 1;
    }
}
