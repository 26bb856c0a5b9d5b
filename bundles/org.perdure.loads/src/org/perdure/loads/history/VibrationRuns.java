package org.perdure.loads.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.api.Source;
import org.perdure.api.VibrationLoad;
import org.perdure.numerics.units.Figures;

/** Puts an assessment's vibrations on the steady load. Modes at one speed act together. They drift through all phases against each other, so each combination of their phases gets an equal share of the cycles, at the highest of their frequencies. */
final class VibrationRuns {
    /** The cycles in one mission of a vibration whose time is not known. Any damage then ends the life at once. */
    static final double ENDLESS = 1e9;

    private static final Input KEY = Input.text(Source.ASSESSMENT, "vibration", "the assessment's vibration");

    // The phases in a period of a travelling mode.
    private static final int PHASES_ALONE = 36;
    private static final int PHASES_TOGETHER = 12;

    private static final int MOST_INSTANTS = 4000;

    /** A resonance reaches over so many times its damping to either side of its speed, where a fifth of it is left; any vibration over this share. */
    private static final double REACH_IN_DAMPINGS = 5;

    private static final double LEAST_REACH = 0.01;

    private final Inputs inputs;
    private final Instants instants;
    private final SpeedExcursions excursions;

    private final double untimedCycles;
    private final List<Run> runs = new ArrayList<>();
    private final List<LoadGroup> groups = new ArrayList<>();

    /** With the places of its shape's parts among the unit loads. */
    private record Member(VibrationLoad load, int[] parts, Optional<LinearSum> time) {
        double nominalTime() {
            return time.map(LinearSum::nominal).orElse(Double.POSITIVE_INFINITY);
        }

        boolean isRandom() {
            return load.cycles().size() > 1;
        }
    }

    /** A vibration whose time is not known gets so many cycles. */
    VibrationRuns(Inputs inputs, Instants instants, double untimedCycles) {
        this.inputs = inputs;
        this.instants = instants;
        this.untimedCycles = untimedCycles;
        excursions = SpeedExcursions.of(inputs);
        List<VibrationLoad> loads = inputs.loadSources().vibrations().stream()
                .sorted(Comparator.comparingDouble(this::speedOf).reversed())
                .toList();
        int first = 0;
        for (int k = 1; k <= loads.size(); k++) {
            if (k == loads.size()
                    || speedOf(loads.get(k)) * (1 + reach(loads.get(k)))
                            < speedOf(loads.get(k - 1)) * (1 - reach(loads.get(k - 1)))) {
                addAt(speedOf(loads.get(first)), loads.subList(first, k));
                first = k;
            }
        }
        if (excursions.topSpeed() > 1
                && loads.stream().anyMatch(load -> load.speed().isEmpty())) {
            inputs.rule("a vibration with no speed stands on the mission's greatest load");
        }
        if (runs.isEmpty()) {
            // The platform has reported why it cannot be read.
            int[] steady = {instants.add("vibration", List.of(), inputs)};
            runs.add(new Run(steady, LinearSum.of(0), false));
            groups.add(LoadGroup.ofVibration("", inputs, steady));
        }
    }

    /** From the highest speed down, as a part meets them after its full load. */
    List<Run> runs() {
        return runs;
    }

    List<LoadGroup> groups() {
        return groups;
    }

    /** All act together for the shortest of their times, and the others go on. */
    private void addAt(double speed, List<VibrationLoad> loads) {
        List<Instant.Term> steady = steadyAt(speed);
        List<Member> members = loads.stream()
                .map(this::member)
                .sorted(Comparator.comparingDouble(Member::nominalTime).reversed())
                .toList();
        int first = instants.all().size();
        for (int count = members.size(); count > 0; count--) {
            Member shortest = members.get(count - 1);
            if (count == members.size()) {
                addTogether(members, steady, shortest.time());
            } else if (shortest.nominalTime() > members.get(count).nominalTime()) {
                LinearSum spent = members.get(count).time().orElseThrow();
                addTogether(members.subList(0, count), steady, shortest.time().map(time -> time.minus(spent)));
            }
        }
        if (instants.all().size() > first) {
            groups.add(LoadGroup.ofVibration(
                    "with " + nameOf(members),
                    inputs,
                    IntStream.range(first, instants.all().size()).toArray()));
        }
        if (members.size() > 1) {
            inputs.rule(
                    "modes at about one speed act together, in all phases against each other and at the highest of their frequencies");
        }
    }

    private static String nameOf(List<Member> members) {
        return members.stream().map(member -> member.load().name()).collect(Collectors.joining(" and "));
    }

    /** The primary stress goes with the square of the speed, and the thermal stress is there in full. */
    private List<Instant.Term> steadyAt(double speed) {
        return !instants.hasFullLoad()
                ? List.of()
                : instants.fullLoad(LinearSum.of(1)).stream()
                        .map(term -> instants.loads().get(term.load()).isPrimary()
                                ? new Instant.Term(term.load(), LinearSum.of(speed * speed))
                                : term)
                        .toList();
    }

    private Member member(VibrationLoad load) {
        Stream<UnitLoad> parts = load.shape().isEmpty()
                ? Stream.of(UnitLoad.of(UnitLoad.Kind.PRIMARY, List.of(LinearSum.of(1))))
                : load.shape().stream().map(part -> UnitLoad.of(UnitLoad.Kind.PRIMARY, part));
        return new Member(
                load,
                parts.mapToInt(part -> instants.add(part.times(load.scatter()))).toArray(),
                load.time().map(time -> time.times(passages(load))));
    }

    private void addTogether(List<Member> members, List<Instant.Term> steady, Optional<LinearSum> time) {
        boolean travels = members.stream().anyMatch(member -> member.parts().length > 1);
        int phases = !travels ? 2 : members.size() == 1 ? PHASES_ALONE : PHASES_TOGETHER;
        double[] rates = rates(members);
        if (Math.pow(phases, members.size()) * rates.length > MOST_INSTANTS) {
            inputs.refuse(
                    KEY,
                    "too many of these modes act together; assess fewer at a time, or give each the speed of its resonance");
            return;
        }
        int combinations = (int) Math.round(Math.pow(phases, members.size() - 1.0));
        double all = DoubleStream.of(rates).sum();
        for (int size = 0; size < rates.length; size++) {
            double rate = rates[size] / combinations;
            LinearSum count = time.map(own -> own.times(rate))
                    .orElse(LinearSum.of(untimedCycles * (Double.isNaN(all) ? 1.0 / combinations : rate / all)));
            for (int combination = 0; combination < combinations; combination++) {
                int[] way = new int[phases];
                for (int phase = 0; phase < phases; phase++) {
                    List<Instant.Term> terms = new ArrayList<>(steady);
                    int offsets = combination * phases;
                    for (Member member : members) {
                        terms.addAll(terms(member, size, phase + offsets % phases, phases));
                        offsets /= phases;
                    }
                    way[phase] = instants.add(nameOf(members), terms, inputs);
                }
                runs.add(new Run(way, count, !travels));
            }
        }
    }

    /** By class of amplitude. Random vibrations reach their great amplitudes together, and there are no fewer cycles than any harmonic one has. */
    private static double[] rates(List<Member> members) {
        double harmonic = members.stream()
                .filter(member -> !member.isRandom())
                .mapToDouble(member -> member.load().cycles().get(0).rate())
                .max()
                .orElse(0);
        List<List<VibrationLoad.CycleClass>> random = members.stream()
                .filter(Member::isRandom)
                .map(member -> member.load().cycles())
                .toList();
        if (random.isEmpty()) {
            return new double[] {harmonic};
        }
        double[] rates = IntStream.range(0, random.get(0).size())
                .mapToDouble(size -> random.stream()
                        .mapToDouble(classes -> classes.get(size).rate())
                        .max()
                        .orElseThrow())
                .toArray();
        double more = harmonic / DoubleStream.of(rates).sum();
        return more > 1 ? DoubleStream.of(rates).map(rate -> rate * more).toArray() : rates;
    }

    /** A travelling mode's ellipse lies within the polygon of its phases. */
    private static List<Instant.Term> terms(Member member, int size, int phase, int phases) {
        double angle = 2 * Math.PI * phase / phases;
        double amplitude =
                member.load().cycles().get(member.isRandom() ? size : 0).amplitude()
                        / (member.parts().length > 1 ? Math.cos(Math.PI / phases) : 1);
        return IntStream.range(0, member.parts().length)
                .mapToObj(k -> new Instant.Term(
                        member.parts()[k],
                        member.load().level().times(amplitude * (k == 0 ? -Math.cos(angle) : Math.sin(angle)))))
                .toList();
    }

    private double speedOf(VibrationLoad load) {
        return load.speed().orElse(excursions.topSpeed());
    }

    private static double reach(VibrationLoad load) {
        return Math.max(LEAST_REACH, REACH_IN_DAMPINGS * load.damping().orElse(0));
    }

    private double passages(VibrationLoad load) {
        double passages = load.damping().isPresent() ? excursions.passages(speedOf(load)) : 1;
        if (passages > 1) {
            inputs.rule("each mission passes " + load.name() + " " + Figures.of(passages, 4) + " times up and down");
        }
        return passages;
    }
}
