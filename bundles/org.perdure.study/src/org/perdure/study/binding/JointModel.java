package org.perdure.study.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.perdure.api.Diagnostic;
import org.perdure.model.Value;
import org.perdure.montecarlo.Evidence;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.RandomVector;
import org.perdure.montecarlo.Trials;
import org.perdure.study.evaluation.BoundModel;
import org.perdure.study.reading.Operand;
import org.perdure.study.request.ScheduledInspection;

/** Several assessments as one problem, which fails when any of them does. A variable that they share is drawn once. */
public final class JointModel implements Problem {
    private final List<BoundAssessment> members;
    /** For each member, the place of each of its variables among the joint ones. */
    private final List<int[]> places;

    private final RandomVector variables;
    /** The one way to fail that gives the margin, or null for all. */
    private final Way way;

    private record Way(int member, Problem problem) {}

    private JointModel(List<BoundAssessment> members, List<int[]> places, RandomVector variables, Way way) {
        this.members = members;
        this.places = places;
        this.variables = variables;
        this.way = way;
    }

    /** The assessments must come from one binding of the study. */
    public static JointModel of(List<BoundAssessment> members) {
        Map<Value, Operand.Draw> draws = new LinkedHashMap<>();
        members.forEach(member -> member.model().draws().forEach(draw -> draws.putIfAbsent(draw.origin(), draw)));
        List<Value> origins = List.copyOf(draws.keySet());
        return new JointModel(
                members,
                members.stream()
                        .map(member -> member.model().draws().stream()
                                .mapToInt(draw -> origins.indexOf(draw.origin()))
                                .toArray())
                        .toList(),
                members.get(0).model().correlations().vectorOf(List.copyOf(draws.values())),
                null);
    }

    @Override
    public RandomVector variables() {
        return variables;
    }

    @Override
    public int outputCount() {
        return 0;
    }

    @Override
    public Optional<Evidence> evidence() {
        List<Evidence> all = IntStream.range(0, members.size())
                .filter(this::testifies)
                .mapToObj(k -> members.get(k).model().evidence().orElseThrow())
                .toList();
        return Optional.of(new Evidence(
                        0, all.stream().mapToInt(Evidence::measurements).sum()))
                .filter(any -> !all.isEmpty());
    }

    /** Assessments of one crack with different ages or records are alternatives, and have no joint probability. */
    public static boolean tellOnePast(List<BoundAssessment> members) {
        return members.stream()
                .allMatch(one -> members.stream()
                        .filter(other -> other.subject().equals(one.subject())
                                && other.mechanism().id().equals(one.mechanism().id()))
                        .allMatch(other ->
                                other.model().evidence().equals(one.model().evidence())
                                        && recordsOf(other).equals(recordsOf(one))));
    }

    /** A record counts once, so of two assessments of one crack only the first brings its evidence. */
    private boolean testifies(int member) {
        return members.get(member).model().evidence().isPresent()
                && members.subList(0, member).stream()
                        .noneMatch(earlier ->
                                earlier.subject().equals(members.get(member).subject())
                                        && !Collections.disjoint(recordsOf(earlier), recordsOf(members.get(member))));
    }

    private static List<String> recordsOf(BoundAssessment member) {
        return member.model().service().inspections().visits().stream()
                .filter(ScheduledInspection::isRecord)
                .map(ScheduledInspection::name)
                .toList();
    }

    @Override
    public List<Problem> modes() {
        List<Problem> modes = new ArrayList<>();
        for (int member = 0; way == null && member < members.size(); member++) {
            BoundModel model = members.get(member).model();
            for (Problem problem : model.modes().isEmpty() ? List.<Problem>of(model) : model.modes()) {
                if (model.variables().dimension() > 0) {
                    modes.add(new JointModel(members, places, variables, new Way(member, problem)));
                }
            }
        }
        return modes.size() < 2 ? List.of() : modes;
    }

    @Override
    public Trials newTrials(int capacity) {
        return new JointTrials(capacity);
    }

    private final class JointTrials implements Trials {
        private final List<Trials> parts = new ArrayList<>();
        private final double[][] values;
        private final double[] endurance;
        private final double[] margin;
        private final double[] logLikelihoods;
        private final int[] witnesses = IntStream.range(0, members.size())
                .filter(JointModel.this::testifies)
                .toArray();

        JointTrials(int capacity) {
            for (BoundAssessment member : members) {
                parts.add((way != null && way.member() == parts.size() ? way.problem() : member.model())
                        .newTrials(capacity));
            }
            values = new double[variables.dimension()][capacity];
            endurance = new double[capacity];
            margin = new double[capacity];
            logLikelihoods = new double[capacity];
        }

        @Override
        public double[][] variables() {
            return values;
        }

        @Override
        public void evaluate(int size) {
            run(size, false);
        }

        @Override
        public double[] evaluateMargin(int size, double target) {
            Arrays.fill(margin, 0, size, Double.POSITIVE_INFINITY);
            run(size, true);
            return margin;
        }

        private void run(int size, boolean withMargin) {
            Arrays.fill(endurance, 0, size, Double.POSITIVE_INFINITY);
            for (int member = 0; member < parts.size(); member++) {
                Trials part = handOver(member, size);
                double target = members.get(member).request().plan().target();
                if (withMargin && (way == null || way.member() == member)) {
                    double[] own = part.evaluateMargin(size, target);
                    // A fixed assessment that passes says nothing of where the failures are.
                    boolean guides = part.variables().length > 0 || own[0] < 0;
                    for (int i = 0; guides && i < size; i++) {
                        margin[i] = Math.min(margin[i], own[i]);
                    }
                } else {
                    part.evaluate(size);
                }
                double[] lives = part.endurance();
                for (int i = 0; i < size; i++) {
                    endurance[i] = lives[i] < target ? 0 : endurance[i];
                }
            }
            weigh();
        }

        @Override
        public double[] endurance() {
            return endurance;
        }

        @Override
        public double[] logLikelihoods() {
            return logLikelihoods;
        }

        @Override
        public double[] evaluateShortfall(int size) {
            double[] shortfalls = new double[size];
            for (int member : witnesses) {
                double[] own = handOver(member, size).evaluateShortfall(size);
                Arrays.setAll(shortfalls, i -> Math.max(shortfalls[i], own[i]));
            }
            weigh();
            return shortfalls;
        }

        private Trials handOver(int member, int size) {
            Trials part = parts.get(member);
            for (int k = 0; k < places.get(member).length; k++) {
                System.arraycopy(values[places.get(member)[k]], 0, part.variables()[k], 0, size);
            }
            return part;
        }

        private void weigh() {
            Arrays.fill(logLikelihoods, 0);
            for (int member : witnesses) {
                double[] own = parts.get(member).logLikelihoods();
                Arrays.setAll(logLikelihoods, i -> logLikelihoods[i] + own[i]);
            }
        }

        @Override
        public double[] output(int index) {
            throw new IndexOutOfBoundsException(index);
        }

        /** Each assessment gives its own. */
        @Override
        public Map<Diagnostic, BitSet> diagnostics() {
            return Map.of();
        }
    }
}
