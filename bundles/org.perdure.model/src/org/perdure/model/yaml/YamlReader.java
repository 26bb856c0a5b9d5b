package org.perdure.model.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.io.BadInputException;
import org.perdure.io.FileAccess;
import org.perdure.io.Problem;
import org.perdure.model.yaml.Node.Entry;
import org.perdure.model.yaml.Node.Items;
import org.perdure.model.yaml.Node.Mapping;
import org.perdure.model.yaml.Node.Scalar;
import org.perdure.model.yaml.Node.Span;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns YAML text into nodes. Every scalar stays text, so that nothing typed is reinterpreted. */
public final class YamlReader {
    public static final int MAX_DEPTH = 40;
    private static final int MAX_NODES = 1_000_000;

    private final String text;
    private final String file;
    private final List<Problem> problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** The parser counts code points; this gives their offsets, and is null where the two are the same. */
    private final int[] offsets;

    private Iterator<Event> events;
    private int nodes;

    private long characters;
    /** The deepest level within the node that is being read. */
    private int deepest;

    private record Anchored(Node node, int size, long characters, int height) {}

    private YamlReader(String text, String file, List<Problem> problems) {
        this.text = text;
        this.file = file;
        this.problems = problems;
        offsets = text.codePointCount(0, text.length()) == text.length()
                ? null
                : IntStream.rangeClosed(0, text.length())
                        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                        .toArray();
    }

    /** Duplicate keys are added to the problems. Text that is not YAML raises {@link BadInputException}. */
    public static Node read(String text, String file, List<Problem> problems) {
        YamlReader reader = new YamlReader(text, file, problems);
        try {
            return reader.document();
        } catch (MarkedYamlEngineException fault) {
            throw reader.syntaxError(fault);
        } catch (ReaderException fault) {
            int line = 1
                    + (int) text.chars()
                            .limit(text.indexOf(fault.getCodePoint()))
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInputException(
                    file,
                    line,
                    "holds the control character U+%04X; is this a text file?".formatted(fault.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException fault) {
            throw new BadInputException(file, 1, "is not valid YAML: " + fault.getMessage());
        }
    }

    private Node document() {
        // A buffer that holds the whole text spares the parser a copy for each kilobyte of a long scalar.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(FileAccess.MAX_BYTES)
                .setBufferSize(text.length() + 1)
                .build();
        events = new Parse(settings).parseString(text).iterator();
        Node root = null;
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent start) {
                Node next = node(events.next(), 0);
                if (root == null) {
                    root = next;
                } else if (!(next instanceof Scalar scalar && scalar.text().isEmpty())) {
                    throw new BadInputException(file, line(start), "a file holds one study; remove this '---'");
                }
            }
        }
        return root == null ? new Scalar("", new Span(1, 0, 0, false)) : root;
    }

    private Node node(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            return aliased(alias, depth);
        }
        int before = nodes;
        long charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, depth, event);
        Node node = event instanceof ScalarEvent scalar
                ? new Scalar(scalar.getValue(), new Span(line(event), start(event), end(event), false))
                : collection((CollectionStartEvent) event, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(
                        anchor.getValue(),
                        new Anchored(node, nodes - before, characters - charactersBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node collection(CollectionStartEvent opening, int depth) {
        List<Node> children = new ArrayList<>();
        Event next = events.next();
        while (!(next instanceof CollectionEndEvent)) {
            children.add(node(next, depth + 1));
            next = events.next();
        }
        // A block ends with its last value, not with the comments that follow it.
        int end = opening.isFlow() || children.isEmpty()
                ? end(next)
                : children.get(children.size() - 1).span().end();
        Span span = new Span(line(opening), start(opening), end, false);
        return opening instanceof MappingStartEvent
                ? new Mapping(entries(children), opening.isFlow(), span)
                : new Items(children, opening.isFlow(), span);
    }

    private List<Entry> entries(List<Node> keysAndValues) {
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            int line = keysAndValues.get(i).span().line();
            if (!(keysAndValues.get(i) instanceof Scalar key)) {
                throw new BadInputException(file, line, "a key must be a word, not a list or a group");
            }
            Integer first = seen.putIfAbsent(key.text(), line);
            if (first == null) {
                entries.add(new Entry(key, keysAndValues.get(i + 1)));
            } else {
                problems.add(new Problem(
                        file,
                        line,
                        "duplicate key '" + key.text() + "', first on line " + first + "; keep one of them"));
            }
        }
        return entries;
    }

    private Node aliased(AliasEvent alias, int depth) {
        Anchored target = anchors.get(alias.getAlias().getValue());
        if (target == null) {
            throw new BadInputException(
                    file,
                    line(alias),
                    "'*" + alias.getAlias().getValue()
                            + "' refers to no finished anchor; put text that starts with * in quotes");
        }
        count(target.size(), target.characters(), depth + target.height(), alias);
        Span span = new Span(line(alias), start(alias), end(alias), true);
        if (target.node() instanceof Mapping mapping) {
            return new Mapping(mapping.entries(), true, span);
        }
        return target.node() instanceof Items items
                ? new Items(items.items(), true, span)
                : new Scalar(((Scalar) target.node()).text(), span);
    }

    private void count(int more, long moreCharacters, int depth, Event event) {
        nodes += more;
        characters += moreCharacters;
        deepest = Math.max(deepest, depth);
        if (depth > MAX_DEPTH) {
            throw new BadInputException(
                    file, line(event), "is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (characters > FileAccess.MAX_BYTES) {
            throw new BadInputException(
                    file, line(event), "holds more than the limit of 16 MB of text, aliases expanded");
        }
        if (nodes > MAX_NODES) {
            throw new BadInputException(
                    file, line(event), "holds more than the limit of a million values, aliases expanded");
        }
    }

    private BadInputException syntaxError(MarkedYamlEngineException fault) {
        String problem = fault.getProblem();
        int line = fault.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
        int opened = fault.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
        String context = String.valueOf(fault.getContext());
        if (problem.contains("TAB")) {
            return new BadInputException(file, line, "YAML allows no tab here; indent with spaces");
        }
        int pasted = text.lines()
                .limit(line)
                .map(row -> row.matches("(?s)[^#]*:\u00a0.*| *\u00a0.*"))
                .toList()
                .indexOf(true);
        if (pasted >= 0) {
            return new BadInputException(
                    file, pasted + 1, "a no-break space, as from a web page, is no space to YAML; type a plain one");
        }
        if (context.contains("flow") || context.contains("quoted")) {
            return new BadInputException(
                    file,
                    opened,
                    "a bracket or quote that opens here is not closed, or a comma is missing (" + problem + ", line "
                            + line + ")");
        }
        if (context.contains("simple key")) {
            return new BadInputException(file, opened, "expected 'key: value', with a space after the colon");
        }
        String advice = problem.contains("mapping values") || context.contains("block")
                ? "; check the indentation here and above, put a space after each key's colon, and quote text that holds a colon"
                : "";
        return new BadInputException(file, line, "not valid YAML (" + problem + ")" + advice);
    }

    private static int line(Event event) {
        return event.getStartMark().orElseThrow().getLine() + 1;
    }

    private int start(Event event) {
        return offset(event.getStartMark().orElseThrow());
    }

    private int end(Event event) {
        return offset(event.getEndMark().orElseThrow());
    }

    private int offset(Mark mark) {
        return offsets == null ? Math.min(mark.getIndex(), text.length()) : offsets[mark.getIndex()];
    }
}
