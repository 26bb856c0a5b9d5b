package org.perdure.loads.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Inputs;
import org.perdure.api.LoadSources;
import org.perdure.loads.counting.CountedCycles;
import org.perdure.loads.counting.Residue;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.LoadInputs;

/** The mission's cycles as nominal shares of the full load, which goes with the square of the speed. */
record SpeedExcursions(List<Excursion> all) {
    /** Some equal ways up and down again. */
    record Excursion(double low, double high, double count) {}

    static SpeedExcursions of(Inputs inputs) {
        double fullLoad = MissionReader.nominalFullLoad(inputs).orElse(Double.NaN);
        Optional<LoadSources.Channels> channels = inputs.loadSources().channels();
        Stream<Excursion> all = Stream.empty();
        if (channels.isPresent()) {
            all = Stream.ofNullable(channels.get().factors().get(CommonInputs.STRESS.key()))
                    .flatMap(factors -> of(
                            CountedCycles.of(factors, Residue.REPEAT, true),
                            1,
                            channels.get().repeats()));
        } else if (inputs.has(LoadInputs.HISTORY)) {
            CountedCycles cycles = (CountedCycles) inputs.cycles(LoadInputs.HISTORY);
            all = of(cycles, cycles.isFactor() ? 1 : fullLoad, 1);
        } else if (inputs.has(LoadInputs.BLOCKS)) {
            all = inputs.items(LoadInputs.BLOCKS).stream()
                    .map(item -> Block.read(item, false))
                    .map(block -> between(
                            block.min().nominal(),
                            block.max().nominal(),
                            block.factor() ? 1 : fullLoad,
                            block.count().nominal()));
        }
        return new SpeedExcursions(all.filter(each -> each.count() > 0 && Double.isFinite(each.high()))
                .toList());
    }

    private static Stream<Excursion> of(CountedCycles cycles, double fullLoad, double repeats) {
        return IntStream.range(0, cycles.size())
                .mapToObj(k -> between(cycles.start(k), cycles.end(k), fullLoad, repeats * cycles.count(k)));
    }

    private static Excursion between(double one, double other, double fullLoad, double count) {
        return new Excursion(
                Math.min(one / fullLoad, other / fullLoad), Math.max(one / fullLoad, other / fullLoad), count);
    }

    /** Over the full speed, and at least that. */
    double topSpeed() {
        return Math.sqrt(all.stream().mapToDouble(Excursion::high).reduce(1, Math::max));
    }

    /** How often a speed is passed up and down; at least once. */
    double passages(double speed) {
        return Math.max(
                1,
                all.stream()
                        .filter(each -> each.low() < speed * speed && each.high() >= speed * speed)
                        .mapToDouble(Excursion::count)
                        .sum());
    }
}
