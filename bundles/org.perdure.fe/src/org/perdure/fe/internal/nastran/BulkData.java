package org.perdure.fe.internal.nastran;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.fe.results.Collector;

/** Takes the cards of a deck that make its mesh. */
final class BulkData {
    /** Those that carry stress. */
    private static final Pattern OTHER_ELEMENTS =
            Pattern.compile("C(BAR|BEAM3?|BEND|ROD|ONROD|TUBE|SHEAR|(TRI|QUAD)\\w*|TRAX\\d|PL(STN|STS)\\d|AXISYM)");

    private static final Map<String, NastranModel.Shape> SHAPES =
            Stream.of(NastranModel.Shape.values()).collect(Collectors.toMap(Enum::name, shape -> shape));

    private final Collector sink;
    private final NastranModel model;
    private final List<BulkCard> grids = new ArrayList<>();
    private final List<BulkCard> sets = new ArrayList<>();
    private BulkCard gridDefaults;

    BulkData(Collector sink) {
        this.sink = sink;
        model = new NastranModel(sink);
        gridDefaults = new BulkCard("GRDSET", List.of(), sink);
    }

    NastranModel model() {
        return model;
    }

    void take(BulkCard card) {
        String name = card.name();
        switch (name) {
            case "GRID" -> grid(card);
            case "GRDSET" -> gridDefaults = card;
            case "CORD2R", "CORD2C", "CORD2S" ->
                model.system(
                        card.whole(0),
                        name.charAt(5),
                        card.whole(1),
                        List.of(card.vector(2), card.vector(5), card.vector(8)));
            case "CORD1R", "CORD1C", "CORD1S" ->
                IntStream.of(0, 4)
                        .filter(from -> card.whole(from) > 0)
                        .forEach(from -> model.systemByNodes(
                                card.whole(from),
                                name.charAt(5),
                                card.whole(from + 1),
                                card.whole(from + 2),
                                card.whole(from + 3)));
            case "PSHELL" -> model.property(card.whole(0), card.whole(1), card.real(2));
            case "PSOLID", "PLSOLID" -> model.property(card.whole(0), card.whole(1), Double.NaN);
            case "SPC1" -> card.runs(2).forEach(run -> model.constrain(card.whole(0), card.whole(1), run[0], run[1]));
            case "SPC", "SPCD" ->
                IntStream.of(1, 4).filter(from -> card.whole(from) > 0).forEach(from -> displace(card, from));
            case "SPCADD" ->
                model.unite(
                        card.whole(0), card.runs(1).stream().map(run -> run[0]).toList());
            case "SET3" -> sets.add(card);
            case "MATS1", "MATEP", "CREEP" -> sink.mayYield();
            case "=" ->
                throw sink.refusal("this card repeats the one before, which is not read; write the deck out in full");
            default -> element(card);
        }
    }

    private void displace(BulkCard card, int from) {
        if ("SPC".equals(card.name())) {
            model.constrain(card.whole(0), card.whole(from + 1), card.whole(from), card.whole(from));
        }
        if (card.real(from + 2) != 0) {
            model.move(card.whole(from), card.whole(from + 1));
        }
    }

    /** One that leaves a system blank waits for any GRDSET. */
    private void grid(BulkCard card) {
        card.vector(2);
        if (card.word(1).isEmpty() || card.word(5).isEmpty()) {
            grids.add(card);
        } else {
            place(card);
        }
    }

    private void place(BulkCard card) {
        model.grid(card.whole(0), (card.word(1).isEmpty() ? gridDefaults : card).whole(1), card.vector(2), (long)
                (card.word(5).isEmpty() ? gridDefaults : card).real(5));
    }

    private void element(BulkCard card) {
        NastranModel.Shape shape = SHAPES.get("CPYRA".equals(card.name()) ? "CPYRAM" : card.name());
        if (shape != null) {
            model.element(
                    shape,
                    card.whole(0),
                    card.whole(card.word(1).isEmpty() ? 0 : 1),
                    IntStream.range(2, 2 + shape.nodes()).mapToLong(card::whole).toArray());
        } else if (OTHER_ELEMENTS.matcher(card.name()).matches()) {
            model.leaveOut(card.name());
        }
    }

    void finish() {
        grids.forEach(this::place);
        model.write();
        if (!sink.mesh().hasElements()) {
            throw sink.refusal("has no solid or shell elements");
        }
        for (BulkCard set : sets) {
            if (set.word(1).matches("GRID|ELEM")) {
                set.runs(2)
                        .forEach(run -> sink.mesh()
                                .addRunToSet("set " + set.whole(0), "ELEM".equals(set.word(1)), run[0], run[1]));
            }
        }
        sink.share(model);
    }
}
