package org.perdure.fe.internal.nastran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.perdure.fe.results.Collector;
import org.perdure.numerics.units.Figures;

/** The cards in the tables GEOM1, GEOM2, GEOM4, EPT and MPT. Each record has a key of three numbers, and then entries. */
record Op2Geometry(Op2File file, NastranModel model, Collector sink) {
    private static final int KEY = 3;
    private static final long SPC = 5501;
    private static final long SPCD = 5110;
    /** The third number of a key is above this if its coordinates are doubles. */
    private static final int OF_DOUBLES = 1_000_000;

    private static final Map<Long, Character> SYSTEMS = Map.of(2101L, 'R', 2001L, 'C', 2201L, 'S');
    private static final Map<Long, Character> SYSTEMS_BY_NODES = Map.of(1801L, 'R', 1701L, 'C', 1901L, 'S');
    private static final Map<Long, Layout> ELEMENTS = Map.of(
            5508L,
            new Layout(NastranModel.Shape.CTETRA, 12, 12),
            17200L,
            new Layout(NastranModel.Shape.CPYRAM, 15, 16),
            4108L,
            new Layout(NastranModel.Shape.CPENTA, 17, 17),
            7308L,
            new Layout(NastranModel.Shape.CHEXA, 22, 22),
            2958L,
            new Layout(NastranModel.Shape.CQUAD4, 14, 15),
            8009L,
            new Layout(NastranModel.Shape.CQUADR, 14, 15),
            4701L,
            new Layout(NastranModel.Shape.CQUAD8, 16, 18),
            5959L,
            new Layout(NastranModel.Shape.CTRIA3, 13, 14),
            9200L,
            new Layout(NastranModel.Shape.CTRIAR, 13, 14),
            4801L,
            new Layout(NastranModel.Shape.CTRIA6, 13, 15));

    /** The length of an entry differs between versions, and is not stated. */
    private record Layout(NastranModel.Shape shape, int shortest, int longest) {}

    private interface RecordReader {
        void read(long key, boolean hasDoubles, Op2File.Span span) throws IOException;
    }

    /** The nodes come first, since they tell the length of an element's entry. */
    void read(List<Op2File.Table> tables) throws IOException {
        each(tables, "GEOM1.*", this::points);
        each(tables, "GEOM2.*", this::elements);
        each(tables, "EPTS?", this::properties);
        each(tables, "GEOM4.*", this::constraints);
        each(tables, "MPTS?", (key, hasDoubles, span) -> {
            if (key == 503) {
                sink.mayYield();
            }
        });
        model.write();
    }

    private void each(List<Op2File.Table> tables, String names, RecordReader reader) throws IOException {
        for (Op2File.Span span : tables.stream()
                .filter(table -> table.name().matches(names))
                .flatMap(table -> table.records().stream())
                .filter(own -> own.words() > KEY)
                .toList()) {
            Op2File.Words key = file.new Cursor(span).next(KEY);
            reader.read(key.whole(0), key.whole(2) > OF_DOUBLES && file.hasShortWords(), span);
        }
    }

    private boolean all(Op2File.Span span, int width, Predicate<Op2File.Words> test) throws IOException {
        Op2File.Cursor cursor = file.new Cursor(span);
        cursor.next(KEY);
        boolean holds = cursor.left() % width == 0;
        while (holds && cursor.left() > 0) {
            holds = test.test(cursor.next(width));
        }
        return holds;
    }

    /** Takes the first length at which every entry is sound. */
    private void entries(
            Op2File.Span span, IntStream widths, Predicate<Op2File.Words> isSound, Consumer<Op2File.Words> taker)
            throws IOException {
        for (int width : widths.toArray()) {
            if (all(span, width, isSound)) {
                all(span, width, entry -> {
                    taker.accept(entry);
                    return true;
                });
                return;
            }
        }
        throw sink.refusal("has a part of its mesh at byte " + Figures.count(span.start())
                + " that is damaged, or in an unknown layout; give the .bdf file beside it");
    }

    private void points(long key, boolean hasDoubles, Op2File.Span span) throws IOException {
        if (key == 4501) {
            entries(
                    span,
                    hasDoubles ? IntStream.of(11) : IntStream.of(8, 11).limit(file.hasShortWords() ? 2 : 1),
                    entry -> IntStream.of(0, 1, entry.size() - 3, entry.size() - 2)
                            .allMatch(k -> entry.whole(k) >= (k == 0 ? 1 : -1) && entry.whole(k) < 100_000_000),
                    entry -> model.grid(
                            entry.whole(0),
                            entry.whole(1),
                            entry.size() == 8 ? entry.vector(2) : entry.wideVector(2),
                            entry.whole(entry.size() - 3)));
        } else if (SYSTEMS.containsKey(key)) {
            entries(
                    span,
                    hasDoubles ? IntStream.of(22) : IntStream.of(13, 22).limit(file.hasShortWords() ? 2 : 1),
                    entry -> entry.whole(1) >= 1 && entry.whole(1) <= 3,
                    entry -> model.system(
                            entry.whole(0),
                            SYSTEMS.get(key),
                            entry.whole(3),
                            IntStream.range(0, 3)
                                    .mapToObj(k ->
                                            entry.size() == 13 ? entry.vector(4 + 3 * k) : entry.wideVector(4 + 6 * k))
                                    .toList()));
        } else if (SYSTEMS_BY_NODES.containsKey(key)) {
            entries(
                    span,
                    IntStream.of(6),
                    entry -> true,
                    entry -> model.systemByNodes(
                            entry.whole(0), SYSTEMS_BY_NODES.get(key), entry.whole(3), entry.whole(4), entry.whole(5)));
        }
    }

    private void elements(long key, boolean hasDoubles, Op2File.Span span) throws IOException {
        Layout layout = ELEMENTS.get(key);
        if (layout != null) {
            NastranModel.Shape shape = layout.shape();
            entries(
                    span,
                    IntStream.rangeClosed(layout.shortest(), layout.longest()),
                    entry -> entry.whole(0) > 0
                            && IntStream.range(0, shape.nodes())
                                    .allMatch(k -> model.hasGrid(entry.whole(2 + k))
                                            || k >= shape.corners() && entry.whole(2 + k) == 0),
                    entry -> model.element(
                            shape,
                            entry.whole(0),
                            entry.whole(1),
                            IntStream.range(2, 2 + shape.nodes())
                                    .mapToLong(entry::whole)
                                    .toArray()));
        }
    }

    /** Without its property an element only lacks its material and thickness, so one of another layout is passed over. */
    private void properties(long key, boolean hasDoubles, Op2File.Span span) throws IOException {
        int width = key == 2302 ? 11 : 7;
        if ((key == 2302 || key == 2402) && all(span, width, entry -> entry.whole(0) > 0 && entry.whole(1) >= 0)) {
            entries(
                    span,
                    IntStream.of(width),
                    entry -> true,
                    entry -> model.property(entry.whole(0), entry.whole(1), key == 2302 ? entry.real(2) : Double.NaN));
        }
    }

    /** SPC1 and SPCADD, whose lists end at −1. The first may instead have two nodes that end a run. */
    private void constraints(long key, boolean hasDoubles, Op2File.Span span) throws IOException {
        if (key == SPC || key == SPCD) {
            model.lacksConstraints();
        }
        Op2File.Cursor cursor = file.new Cursor(span);
        cursor.next(KEY);
        while ((key == 5481 || key == 5491) && cursor.left() >= 3) {
            Op2File.Words head = cursor.next(key == 5481 ? 3 : 1);
            boolean isRun = key == 5481 && head.whole(2) == 1;
            List<Long> members = new ArrayList<>();
            while (cursor.left() > 0
                    && !(isRun && members.size() == 2)
                    && (members.isEmpty() || members.get(members.size() - 1) >= 0)) {
                members.add(cursor.next(1).whole(0));
            }
            if (key == 5491) {
                model.unite(head.whole(0), members);
            } else if (isRun && members.size() == 2) {
                model.constrain(head.whole(0), head.whole(1), members.get(0), members.get(1));
            } else {
                members.forEach(node -> model.constrain(head.whole(0), head.whole(1), node, node));
            }
        }
    }
}
