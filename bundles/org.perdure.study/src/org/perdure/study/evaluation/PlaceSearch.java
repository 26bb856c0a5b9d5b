package org.perdure.study.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.LoadSources;
import org.perdure.loads.PlaneSearch;
import org.perdure.montecarlo.Site;
import org.perdure.numerics.tensor.Vector;
import org.perdure.study.part.PlaceRows;
import org.perdure.study.part.Row;

/**
 * The search at one place. It seeks the worst row by the nominal life, then by each output with a limit and by the
 * margin, and then by the margin under each probe of the scatter. A row is kept if, by one of these, it is notably
 * worse than those before it.
 */
final class PlaceSearch {
    /** In the logarithm of a life or a factor. */
    private static final double SLIGHT = 2e-4;

    /** A probe's row must gain this share of what the strongest probe does to the margin, or 0.03 in a reliability index. */
    private static final double OF_SCATTER = 0.01;

    private static final int MOST_RIVALS = 4;
    private static final int MOST_PROBED = 8;

    /** A rival has at most ten times the life of the worst row, and a plane at least 35° from those that are kept. */
    private static final double HOPELESS = Math.log(10);

    private static final double APART = Math.cos(Math.toRadians(35));

    /** The cosine within which two planes count as one. */
    private static final double SAME = 0.9995;

    private final PlaceRows place;
    private final Objectives objectives;
    private final boolean keepsRivals;
    private final Set<Candidate> starts = new LinkedHashSet<>();
    private final Map<Candidate, double[]> rows = new HashMap<>();
    private final Map<Probed, double[]> damages = new HashMap<>();
    private final Map<Probed, Trial> wanted = new LinkedHashMap<>();
    private final Deque<Integer> nominalAims = new ArrayDeque<>();
    private final List<Candidate> kept = new ArrayList<>();
    private final List<Candidate> pool = new ArrayList<>();
    private boolean exhaustive = true;
    private boolean shortlisted;
    private Pursuit nominal;
    private List<Pursuit> probed;
    private List<Candidate> rivals = List.of();
    private int mainAim = -1;

    /**
     * The measures of damage, and the probes.
     *
     * @param limits how many outputs have a limit
     * @param judged whether the margin means anything
     * @param probes two for each variable, or none
     * @param scalesLoads by variable, whether it can turn the critical plane
     */
    record Objectives(int limits, boolean judged, int probes, boolean[] scalesLoads) {
        static final int LIFE = 0;
        static final int MARGIN = 1;
        static final int FIRST_LIMIT = 2;
    }

    /** A row to evaluate under a probe, or nominally with −1. The answer takes its measures of damage. */
    record Trial(double[] row, int probe, Consumer<double[]> answer) {}

    private record Candidate(int step, Vector normal) {
        boolean isLike(Candidate other) {
            return step == other.step && Math.abs(normal.dot(other.normal)) > SAME;
        }
    }

    private record Probed(Candidate candidate, int probe) {}

    PlaceSearch(
            PlaceRows place, IntFunction<LoadSources.Starts> proposals, Objectives objectives, boolean keepsRivals) {
        this.place = place;
        this.objectives = objectives;
        this.keepsRivals = keepsRivals;
        for (int step = 0; step < place.steps(); step++) {
            LoadSources.Starts own = proposals.apply(step);
            exhaustive = exhaustive && own.exhaustive();
            for (Vector normal : own.normals()) {
                starts.add(new Candidate(step, normal));
            }
        }
        pool.addAll(starts);
        if (exhaustive && (starts.size() == 1 || starts.size() <= 3 && objectives.probes() == 0)) {
            kept.addAll(starts);
            probed = List.of();
            return;
        }
        nominalAims.add(Objectives.LIFE);
        IntStream.range(0, objectives.limits()).forEach(k -> nominalAims.add(Objectives.FIRST_LIMIT + k));
        if (objectives.judged()) {
            nominalAims.add(Objectives.MARGIN);
        }
        // A life may be finite only near the plane that another aim finds.
        nominalAims.add(Objectives.LIFE);
    }

    /** Goes on as far as it can, and gives the trials that it needs next; none when it is over. */
    List<Trial> advance() {
        wanted.clear();
        while (probed == null && wanted.isEmpty()) {
            if (nominal != null && nominal.advance()) {
                keep(nominal, SLIGHT);
                nominal = null;
            } else if (nominal == null && shortlistSteps()) {
                startNext();
            }
        }
        if (wanted.isEmpty()
                && probed.stream().filter(pursuit -> !pursuit.advance()).count() == 0
                && !probed.isEmpty()) {
            DoubleSummaryStatistics all = probed.stream()
                    .mapToDouble(pursuit -> pursuit.damageOf(pursuit.best))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            probed.forEach(pursuit -> keep(pursuit, Math.max(OF_SCATTER * (all.getMax() - all.getMin()) / 2, SLIGHT)));
            probed = List.of();
        }
        return List.copyOf(wanted.values());
    }

    /** Where each of many steps is tried with a search of its own, the first plane of each shows which are worth it. */
    private boolean shortlistSteps() {
        if (!shortlisted && !exhaustive && place.steps() > MOST_RIVALS) {
            List<Candidate> firsts = IntStream.range(0, place.steps())
                    .mapToObj(step -> starts.stream()
                            .filter(start -> start.step() == step)
                            .findFirst()
                            .orElseThrow())
                    .toList();
            if (!areKnown(firsts, -1)) {
                return false;
            }
            Set<Integer> steps =
                    worstFirst(firsts).limit(MOST_RIVALS).map(Candidate::step).collect(Collectors.toSet());
            pool.removeIf(candidate -> !steps.contains(candidate.step()));
        }
        shortlisted = true;
        return true;
    }

    private void startNext() {
        if (!nominalAims.isEmpty()) {
            nominal = new Pursuit(-1, nominalAims.remove(), List.copyOf(pool), !exhaustive);
            return;
        }
        if (kept.isEmpty()) {
            kept.add(pool.get(0));
        }
        rivals = Stream.concat(
                        kept.stream(),
                        worstFirst(pool).filter(starts::contains).limit(exhaustive ? Integer.MAX_VALUE : MOST_PROBED))
                .distinct()
                .toList();

        probed = IntStream.range(0, objectives.probes())
                .mapToObj(probe -> new Pursuit(
                        probe,
                        objectives.judged() ? Objectives.MARGIN : Objectives.LIFE,
                        rivals,
                        !exhaustive && objectives.scalesLoads()[probe / 2]))
                .toList();
    }

    private void keepIfRival(Candidate rival) {
        int aim = Math.max(mainAim, Objectives.LIFE);
        double top = damages.get(new Probed(kept.get(0), -1))[aim];
        boolean hopeless = Double.isFinite(top) && damages.get(new Probed(rival, -1))[aim] < top - HOPELESS;
        if (!hopeless
                && kept.size() < MOST_RIVALS
                && kept.stream()
                        .noneMatch(own -> own.step() == rival.step()
                                && Math.abs(own.normal().dot(rival.normal())) > APART)) {
            kept.add(rival);
        }
    }

    private Stream<Candidate> worstFirst(List<Candidate> known) {
        int aim = Math.max(mainAim, Objectives.LIFE);
        return known.stream()
                .sorted(Comparator.<Candidate>comparingDouble(each -> -damages.get(new Probed(each, -1))[aim])
                        .thenComparingDouble(each -> -damages.get(new Probed(each, -1))[Objectives.MARGIN]));
    }

    private void keep(Pursuit pursuit, double notable) {
        Candidate best = pursuit.best;
        double known = kept.stream()
                .filter(own -> damages.containsKey(new Probed(own, pursuit.probe)))
                .mapToDouble(pursuit::damageOf)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        if (!pursuit.level
                && pursuit.damageOf(best) > known + notable
                && (pursuit.probe < 0 || kept.stream().noneMatch(best::isLike))) {
            kept.add(best);
            mainAim = mainAim < 0 ? pursuit.aim : mainAim;
        }
        if (pursuit.probe < 0 && !pool.contains(best)) {
            pool.add(best);
        }
    }

    /** Asks for those that are not. */
    private boolean areKnown(List<Candidate> candidates, int probe) {
        boolean all = true;
        for (Candidate candidate : candidates) {
            Probed key = new Probed(candidate, probe);
            if (!damages.containsKey(key)) {
                wanted.put(
                        key,
                        new Trial(
                                rows.computeIfAbsent(candidate, any -> place.row(candidate.step(), candidate.normal())),
                                probe,
                                found -> damages.put(key, found)));
                all = false;
            }
        }
        return all;
    }

    Site site() {
        int needed = kept.size();
        if (keepsRivals) {
            rivals.forEach(this::keepIfRival);
        }
        return new Site(kept.stream()
                .map(candidate -> {
                    double[] row = place.described(candidate.step(), candidate.normal());
                    row[Row.IS_START] = starts.contains(candidate) ? 1 : 0;
                    row[Row.IS_RIVAL] = kept.indexOf(candidate) < needed ? 0 : 1;
                    return row;
                })
                .toList());
    }

    /** The search for the worst row by one measure, nominally or under one probe. */
    private final class Pursuit {
        private final int probe;
        private final int aim;
        private final List<Candidate> among;
        private final boolean turns;
        private Candidate best;
        private PlaneSearch search;

        /** Whether the measure is the same in all rows. */
        private boolean level;

        Pursuit(int probe, int aim, List<Candidate> among, boolean turns) {
            this.probe = probe;
            this.aim = aim;
            this.among = among;
            this.turns = turns;
        }

        double damageOf(Candidate candidate) {
            return damages.get(new Probed(candidate, probe))[aim];
        }

        /** Tells whether it is over. */
        boolean advance() {
            if (best == null) {
                if (!areKnown(among, probe)) {
                    return false;
                }
                begin();
            }
            while (search != null && !search.ask().isEmpty()) {
                List<Candidate> asked = search.ask().stream()
                        .map(normal -> new Candidate(best.step(), normal))
                        .toList();
                if (!areKnown(asked, probe)) {
                    return false;
                }
                search.tell(asked.stream().mapToDouble(this::damageOf).toArray());
                Candidate found = new Candidate(best.step(), search.worst());
                if (damageOf(found) > damageOf(best) + SLIGHT / 10) {
                    best = found;
                    level = false;
                }
            }
            return true;
        }

        private void begin() {
            best = among.stream()
                    .reduce((one, other) -> damageOf(other) > damageOf(one) + 1e-9 ? other : one)
                    .orElseThrow();
            double top = damageOf(best);
            level = top == Double.NEGATIVE_INFINITY
                    || among.size() > 1 && among.stream().allMatch(each -> damageOf(each) >= top - 1e-9);
            // Only the first aim climbs from several starts; the others are seldom far from it. Starts may tie by
            // symmetry.
            boolean thorough = probe < 0 && kept.isEmpty();
            if (turns && (!level || thorough && Double.isFinite(top))) {
                search = new PlaneSearch(
                        thorough
                                ? among.stream()
                                        .filter(each -> each.step() == best.step())
                                        .map(Candidate::normal)
                                        .toList()
                                : List.of(best.normal()),
                        thorough ? SLIGHT : 10 * SLIGHT);
            }
        }
    }
}
