package org.perdure.mechanism.creepfatigue.internal;

import static org.perdure.api.Source.LOCATION;
import static org.perdure.api.Source.MATERIAL;
import static org.perdure.api.Source.MISSION;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.LinearSum;
import org.perdure.api.Plot;
import org.perdure.api.Plot.Axis;
import org.perdure.api.Plot.Axis.Scale;
import org.perdure.api.Plot.Style;
import org.perdure.api.Range;
import org.perdure.api.Source;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.MinerSum;
import org.perdure.damage.SpectrumPlot;
import org.perdure.damage.strain.StrainInputs;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;
import org.perdure.numerics.units.Measure;

/** Strain range partitioning with the interaction damage rule: 1/N = Σ (range_k/range)·(range/coefficient_k)^(−1/exponent_k). */
final class Partitioning implements Kernel {
    /** One kind of inelastic strain. Its first letter is for the tensile half of the loop. */
    private record Kind(String name, Input coefficient, Input exponent, Input inBlock, Input atLocation) {
        static Kind of(String name, String meaning, String coefficient, String range) {
            String line = "strain_range_partitioning." + name;
            Input c = Input.number(
                            MATERIAL, line + ".coefficient", Measure.NUMBER, "inelastic range = coefficient*N^exponent")
                    .positive()
                    .example(coefficient);
            Input e = Input.number(MATERIAL, line + ".exponent", Measure.NUMBER, "below zero")
                    .within(new Range(-2, -0.001))
                    .example("-0.6");
            Input inBlock = strain(MISSION, "blocks.strain_ranges." + name, meaning, range);
            Input atLocation = strain(LOCATION, "strain_ranges." + name, meaning + ", with no mission", range)
                    .advanced();
            return new Kind(name, c, e, inBlock, atLocation);
        }

        /** Left out of the starter study's block. */
        Kind rare() {
            return new Kind(name, coefficient.optional(), exponent.optional(), inBlock.advanced(), atLocation);
        }

        private static Input strain(Source source, String key, String help, String example) {
            return Input.number(source, key, Measure.NUMBER, help)
                    .within(new Range(0, 0.2))
                    .example(example);
        }
    }

    private record Part(String name, Column range, Column coefficient, Column exponent) {}

    private record Block(LinearSum count, List<Part> parts, LinearSum range, LinearSum scatter) {}

    private static final Kind PP = Kind.of("pp", "plastic strain reversed by plastic strain", "0.5", "0.2%");
    private static final List<Kind> KINDS = List.of(
            PP,
            Kind.of("cc", "creep reversed by creep", "0.25", "0.05%").rare(),
            Kind.of("cp", "tensile creep reversed by plastic strain", "0.11", "0.1%"),
            Kind.of("pc", "tensile plastic strain reversed by creep", "0.28", "0.05%")
                    .rare());

    static final List<Input> INPUTS = KINDS.stream()
            .flatMap(kind -> Stream.of(kind.coefficient, kind.exponent, kind.inBlock, kind.atLocation))
            .toList();

    private final Accumulation accumulation;
    private final List<Block> blocks;
    private final MinerSum sum;

    Partitioning(Inputs inputs, Accumulation accumulation) {
        this.accumulation = accumulation;
        sum = MinerSum.read(inputs, accumulation);
        DisregardedLoads.withStrainsGiven(inputs);
        GrossSection.disregardOverspeed(inputs);
        inputs.disregard(LoadInputs.HOLD_TIME, "the partition of the strain holds the creep");
        inputs.rule("strain range partitioning with the interaction damage rule");
        if (inputs.has(LoadInputs.HISTORY)) {
            inputs.refuse(LoadInputs.HISTORY, "strain range partitioning needs blocks with strain_ranges");
        }
        blocks = inputs.has(LoadInputs.BLOCKS)
                ? inputs.items(LoadInputs.BLOCKS).stream()
                        .map(item -> block(item, LinearSum.of(item.column(LoadInputs.CYCLES)), Kind::inBlock))
                        .toList()
                : List.of(block(inputs, LinearSum.of(1), Kind::atLocation));
    }

    static boolean hasLines(Inputs inputs) {
        return KINDS.stream().anyMatch(kind -> inputs.has(kind.coefficient));
    }

    private static Block block(Inputs scope, LinearSum count, Function<Kind, Input> strain) {
        List<Kind> given =
                KINDS.stream().filter(kind -> scope.has(strain.apply(kind))).toList();
        if (given.isEmpty()) {
            // Asking reports it as missing.
            scope.column(strain.apply(PP));
        }
        List<Part> parts = given.stream()
                .map(kind -> new Part(
                        kind.name,
                        scope.column(strain.apply(kind)),
                        scope.column(kind.coefficient),
                        scope.column(kind.exponent)))
                .toList();
        LinearSum range = parts.stream().map(part -> LinearSum.of(part.range)).reduce(LinearSum.of(0), LinearSum::plus);
        return new Block(count, parts, range, LinearSum.of(scope, StrainInputs.SCATTER, 1));
    }

    @Override
    public void evaluate(Batch batch) {
        int size = batch.size();
        DamageSum tally = accumulation.start(batch);
        double[] largest = batch.output(CreepFatigue.INELASTIC_RANGE);
        double[] range = batch.scratch();
        double[] damage = batch.scratch();
        double[] room = batch.scratch();
        Arrays.fill(largest, 0, size, 0);
        SpectrumPlot spectrum = new SpectrumPlot();
        Block severest = null;
        double cycles = 0;
        for (Block block : blocks) {
            BatchMath.keepGreater(largest, block.range.values(batch, range), size);
            Arrays.fill(damage, 0, size, 0);
            block.parts.forEach(part -> addDamage(batch, part, range, room, damage));
            BatchMath.divide(damage, block.scatter.values(batch, room), size);
            tally.add(block.count.values(batch, room), damage);
            if (batch.draws() && batch.isNominal()) {
                if (range[0] > spectrum.largest()) {
                    severest = block;
                    cycles = 1 / damage[0];
                }
                spectrum.add(range[0], room[0]);
            }
        }
        if (severest != null) {
            batch.plot(lines(batch, severest, spectrum, cycles));
        }
        tally.life(batch.output(CreepFatigue.LIFE));
        sum.apply(batch, batch.output(CreepFatigue.LIFE));
        new LifeEnding(batch).finish(batch.output(CreepFatigue.LIFE), "creep-fatigue");
    }

    private static Plot lines(Batch batch, Block block, SpectrumPlot spectrum, double cycles) {
        Axis life = spectrum.cycles(10, 1e5, batch, cycles);
        Plot plot = Plot.of(
                        "strain_life_curve",
                        "Lines of strain range partitioning",
                        life,
                        Axis.of("Inelastic strain range", Measure.STRAIN, Scale.LOG))
                .captioned("The working point lies between the lines, by each kind's share of the strain.");
        for (Part part : block.parts) {
            plot = plot.curve(
                    part.name + " line",
                    Style.LINE,
                    life.from(),
                    life.to(),
                    n -> batch.values(part.coefficient)[0] * Math.pow(n, batch.values(part.exponent)[0]));
        }
        return spectrum.on(plot, batch, cycles);
    }

    private static void addDamage(Batch batch, Part part, double[] range, double[] room, double[] damage) {
        int size = batch.size();
        BatchMath.scale(1, batch.values(part.coefficient), room, size);
        BatchMath.divide(room, range, size);
        BatchMath.log(room, room, size);
        BatchMath.divide(room, batch.values(part.exponent), size);
        BatchMath.exp(room, room, size);
        double[] own = batch.values(part.range);
        for (int i = 0; i < size; i++) {
            damage[i] += room[i] * own[i] / Math.max(range[i], Double.MIN_NORMAL);
        }
    }
}
