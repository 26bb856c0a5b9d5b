package org.perdure.study.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.perdure.api.LoadSources;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.montecarlo.Site;
import org.perdure.montecarlo.Trials;
import org.perdure.numerics.normal.StandardNormal;
import org.perdure.numerics.tensor.Vector;
import org.perdure.study.part.PlaceRows;
import org.perdure.study.part.Row;
import org.perdure.study.reading.Operand;

/**
 * Finds the rows of many places at once: the planes, and the states as the full load, that can be the worst. It runs
 * the mechanism itself on trial rows, nominally and with each random variable three standard deviations to either
 * side.
 */
public final class CriticalPlanes {
    private static final int LANES = 480;
    private static final double TAIL = StandardNormal.cdf(-3);

    /** The cosine within which a plane between the nodes follows a node's. */
    private static final double FOLLOWS = 0.9;

    private final BoundModel model;
    private final BoundModel uninspected;
    private final double target;
    private final int[] limited;
    private final int life;
    private final int probes;

    /** For a screening, and for a crack's few distinct planes in a mesh. */
    private final boolean isRough;

    private final boolean[] scalesLoads;

    /** What the rows must serve. */
    public enum Purpose {
        /** A rough nominal run, which only tells the places that matter. */
        SCREENING,
        /** Only the nominal run. */
        NOMINAL,
        /** Random samples too. */
        SAMPLES,
        /** Other values of the inputs too, as in a solve; the rivals of the worst rows are then kept. */
        OTHER_VALUES
    }

    private CriticalPlanes(BoundModel model, Purpose purpose, boolean isRough) {
        this.isRough = isRough;
        this.model = model;
        uninspected = model.withoutInspections().orElse(model);
        target = model.preparation().target();
        List<Output> declared = model.entry().declaration().outputs();
        limited = IntStream.range(0, declared.size())
                .filter(k -> declared.get(k).limit().isPresent())
                .toArray();
        life = declared.stream().map(Output::isLife).toList().indexOf(true);
        probes = purpose == Purpose.NOMINAL || purpose == Purpose.SCREENING
                ? 0
                : 2 * model.draws().size();
        scalesLoads = new boolean[model.draws().size()];
        for (BoundColumn column : model.columns()) {
            if (column.operand().source() instanceof Operand.Draw draw
                    && (column.source() == Source.LOCATION || column.source() == Source.MISSION)) {
                scalesLoads[model.indexOf(draw)] = true;
            }
        }
    }

    /**
     * One site for each place. A crack's section is too dear to measure on every trial plane. So its planes are first
     * sought under the place's own stress, and the worst of them and their rivals are then compared in full.
     */
    public static List<Site> search(BoundModel model, List<PlaceRows> places, Purpose purpose) {
        boolean keepsRivals = purpose == Purpose.OTHER_VALUES;
        List<PlaceRows> level =
                places.stream().flatMap(place -> place.level().stream()).toList();
        if (level.isEmpty()) {
            return search(model, places, purpose, keepsRivals, (k, step) -> starts(model, places.get(k), step));
        }
        Map<List<Integer>, LoadSources.Starts> proposed = new HashMap<>();
        Proposals own =
                (k, step) -> proposed.computeIfAbsent(List.of(k, step), any -> starts(model, level.get(k), step));
        List<Site> rough = search(model, level, Purpose.NOMINAL, true, own);
        List<Site> sites = search(
                model,
                places,
                purpose,
                keepsRivals,
                (k, step) -> own.of(k, step).exhaustive()
                        ? own.of(k, step)
                        : new LoadSources.Starts(
                                rough.get(k).rows().stream()
                                        .filter(row -> (int) row[Row.STEP] == step)
                                        .map(Row::normal)
                                        .toList(),
                                true));
        IntStream.range(0, sites.size())
                .forEach(k -> sites.get(k)
                        .rows()
                        .forEach(row -> row[Row.IS_START] =
                                own.of(k, (int) row[Row.STEP]).normals().contains(Row.normal(row)) ? 1 : 0));
        return sites;
    }

    /** The planes from which the search at one of the places starts. */
    private interface Proposals {
        LoadSources.Starts of(int place, int step);
    }

    private static List<Site> search(
            BoundModel model, List<PlaceRows> places, Purpose purpose, boolean keepsRivals, Proposals proposals) {
        CriticalPlanes planes = new CriticalPlanes(
                model,
                purpose,
                purpose == Purpose.SCREENING
                        || places.stream().anyMatch(place -> place.level().isPresent()));
        PlaceSearch.Objectives objectives = new PlaceSearch.Objectives(
                planes.limited.length,
                planes.target > Trials.NO_TARGET || model.hasLimit(),
                planes.probes,
                planes.scalesLoads);
        List<PlaceSearch> searches = IntStream.range(0, places.size())
                .mapToObj(k -> new PlaceSearch(places.get(k), step -> proposals.of(k, step), objectives, keepsRivals))
                .toList();
        for (List<PlaceSearch.Trial> trials = wanted(searches); !trials.isEmpty(); trials = wanted(searches)) {
            planes.evaluate(trials.stream().filter(trial -> trial.probe() < 0).toList(), false);
            planes.evaluate(trials.stream().filter(trial -> trial.probe() >= 0).toList(), true);
        }
        return searches.stream().map(PlaceSearch::site).toList();
    }

    /** The rows of a place between the nodes, with no search of its own. A nearby node's principal planes become the place's own. */
    public static Site following(BoundModel model, PlaceRows place, Site ofNode) {
        Map<Integer, List<Vector>> starts = new HashMap<>();
        return new Site(ofNode.rows().stream()
                .map(row -> {
                    int step = (int) row[Row.STEP];
                    Vector normal = Row.normal(row);
                    List<Vector> own = row[Row.IS_START] > 0
                            ? starts.computeIfAbsent(
                                    step, any -> starts(model, place, step).normals())
                            : List.of();
                    return place.row(
                            step,
                            own.stream()
                                    .filter(start -> Math.abs(start.dot(normal)) > FOLLOWS)
                                    .findFirst()
                                    .orElse(normal));
                })
                .toList());
    }

    private static List<PlaceSearch.Trial> wanted(List<PlaceSearch> searches) {
        return searches.stream().flatMap(search -> search.advance().stream()).toList();
    }

    private static LoadSources.Starts starts(BoundModel model, PlaceRows place, int step) {
        List<LoadSources.PlaneGuide> guides = model.preparation().guides();
        if (guides.isEmpty()) {
            return new LoadSources.Starts(place.principalPlanes(step), true);
        }
        double[] row = place.base(step);
        List<LoadSources.Starts> all = guides.stream()
                .map(guide -> guide.starts(column -> nominalIn(model, row, (BoundColumn) column)))
                .toList();
        return new LoadSources.Starts(
                all.stream().flatMap(each -> each.normals().stream()).distinct().toList(),
                all.stream().allMatch(LoadSources.Starts::exhaustive));
    }

    private static double nominalIn(BoundModel model, double[] row, BoundColumn column) {
        if (!(column.operand() instanceof Operand.Nodal nodal)) {
            return column.nominal();
        }
        double sum = 0;
        for (Operand.Nodal.Term term : nodal.terms()) {
            sum += row[term.slot()]
                    * (term.factor() < 0
                            ? 1
                            : model.columns().get(term.factor()).nominal());
        }
        return sum;
    }

    private void evaluate(List<PlaceSearch.Trial> all, boolean probing) {
        int capacity = Math.min(all.size(), LANES);
        SampleBatch batch = all.isEmpty()
                ? null
                : new SampleBatch(
                        uninspected, capacity, probing ? SampleBatch.Kind.RANDOM : SampleBatch.Kind.CENTRAL, -1);
        for (int from = 0; from < all.size(); from += capacity) {
            List<PlaceSearch.Trial> trials = all.subList(from, Math.min(from + capacity, all.size()));
            for (int k = 0; k < model.draws().size(); k++) {
                Operand.Draw draw = model.draws().get(k);
                double[] tails = probing
                        ? new double[] {
                            draw.distribution().quantile(TAIL),
                            draw.distribution().upperQuantile(TAIL)
                        }
                        : null;
                for (int lane = 0; lane < trials.size(); lane++) {
                    int probe = trials.get(lane).probe();
                    batch.variables()[k][lane] = probing && probe / 2 == k ? tails[probe % 2] : draw.nominal();
                }
            }
            IntStream.range(0, trials.size())
                    .forEach(lane -> batch.rows()[lane] = trials.get(lane).row());
            batch.skipDetails();
            if (isRough) {
                batch.onlyGuide();
            }
            double[] margins = batch.evaluateMargin(trials.size(), target);
            IntStream.range(0, trials.size())
                    .forEach(lane -> trials.get(lane).answer().accept(damages(batch, margins, lane)));
        }
    }

    /** In the order that {@link PlaceSearch.Objectives} gives. A result that is no number is the worst of all. */
    private double[] damages(SampleBatch batch, double[] margins, int lane) {
        double[] damages = new double[PlaceSearch.Objectives.FIRST_LIMIT + limited.length];
        damages[PlaceSearch.Objectives.LIFE] =
                life < 0 || batch.output(life) == null ? Double.NEGATIVE_INFINITY : -Math.log(batch.output(life)[lane]);
        damages[PlaceSearch.Objectives.MARGIN] = -margins[lane];
        for (int k = 0; k < limited.length; k++) {
            double[] values = batch.output(limited[k]);
            boolean isRatio = model.entry()
                            .declaration()
                            .outputs()
                            .get(limited[k])
                            .limit()
                            .orElseThrow()
                    > 0;
            damages[PlaceSearch.Objectives.FIRST_LIMIT + k] =
                    values == null ? Double.NEGATIVE_INFINITY : isRatio ? -Math.log(values[lane]) : -values[lane];
        }
        Arrays.setAll(damages, k -> Double.isNaN(damages[k]) ? Double.POSITIVE_INFINITY : damages[k]);
        return damages;
    }
}
