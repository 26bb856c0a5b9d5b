package org.perdure.damage.strain;

import java.util.List;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Diagnostic;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.Levels;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.loads.mission.Loading;
import org.perdure.loads.mission.Notch;
import org.perdure.numerics.batch.BatchMath;

/** The strain-life method, from a mission's loads to its fatigue life. A mechanism declares {@link StrainInputs#ALL}. */
public final class StrainFatigue {

    private static final Diagnostic BEYOND_ANY_TEST = Diagnostic.invalid(
            "strain-too-large",
            "A strain range is above 20 %, beyond any fatigue test; check the units of the modulus and the stress.");

    /** A block that gives its strain itself. */
    private record Strained(Inputs scope, LinearSum count, Column range) {}

    private final Accumulation accumulation;
    private final List<Strained> strained;
    private final StrainMethod method;
    // These three are null if the strains are given, and the section for loads that are over.
    private final Loading loading;
    private final Notch notch;
    private final GrossSection section;
    private final List<StrainMaterial> materials;
    /** Null unless the curve is a table. */
    private final LifeTable table;

    private final boolean plotted;

    /**
     * Reads the method, the material and the mission.
     *
     * @param inputs what the study gives
     * @param accumulation how the damage adds up
     * @param tensileDataByDefault whether the curve is Universal Slopes with no mean stress, unless the study says
     *     otherwise
     */
    public StrainFatigue(Inputs inputs, Accumulation accumulation, boolean tensileDataByDefault) {
        this.accumulation = accumulation;
        strained = strained(inputs);
        method = StrainMethod.read(inputs, strained.isEmpty(), tensileDataByDefault);
        loading = method.fromStress() ? Loading.of(inputs) : null;
        notch = method.fromStress() ? new Notch(inputs) : null;
        section = method.fromStress()
                ? new GrossSection(
                        inputs,
                        loading,
                        Notch.FACTORS.stream().anyMatch(inputs::has)
                                || method.weldStress().isPresent())
                : null;
        if (!method.fromStress()) {
            DisregardedLoads.withStrainsGiven(inputs);
            GrossSection.disregardOverspeed(inputs);
        }
        materials = materials();
        plotted = true;
        table = method.curve() == StrainMethod.Curve.TABLE
                ? new LifeTable(inputs, StrainInputs.TABLE, StrainInputs.TABLE_RANGE, StrainInputs.TABLE_CYCLES)
                : null;
        if (method.fromStress()) {
            loading.recordThinning(inputs);
            loading.history()
                    .filter(cycles -> method.meanRule() != StrainMethod.MeanRule.NONE
                            && method.weldStress().isEmpty())
                    .ifPresent(cycles -> inputs.rule(
                            cycles.reversal(0).isPresent()
                                    ? "material memory through the history"
                                    : "no material memory, which needs a repeated history"));
        }
    }

    private StrainFatigue(StrainFatigue ofMission, Loading loading, List<Strained> strained) {
        accumulation = ofMission.accumulation;
        method = ofMission.method;
        notch = ofMission.notch;
        section = null;
        table = ofMission.table;
        this.loading = loading;
        this.strained = strained;
        materials = materials();
        plotted = false;
    }

    /**
     * Applies a method that {@linkplain #givesStresses follows stresses} to other loads, during preparation.
     *
     * @param other the loads
     * @return the method under them
     */
    public StrainFatigue under(Loading other) {
        return new StrainFatigue(this, other, List.of());
    }

    /**
     * Applies a method that is given its strains to other cycles, during preparation.
     *
     * @param items the items of a list
     * @param count the key of an item's cycles
     * @param range the key of their strain range
     * @return the method under them
     */
    public StrainFatigue under(List<Inputs> items, Input count, Input range) {
        return new StrainFatigue(this, null, strained(items, count, range));
    }

    private List<StrainMaterial> materials() {
        return (method.fromStress()
                        ? loading.scopes().stream()
                        : strained.stream().map(Strained::scope))
                .map(scope -> StrainMaterial.read(scope, method))
                .toList();
    }

    private static List<Strained> strained(List<Inputs> items, Input count, Input range) {
        return items.stream()
                .map(item -> {
                    Column cycles = item.column(count);
                    // No cycles need no range, and their count of zero serves as one.
                    boolean idle = cycles.isFixed() && cycles.nominal() == 0 && !item.has(range);
                    return new Strained(item, LinearSum.of(cycles), idle ? cycles : item.column(range));
                })
                .toList();
    }

    private static List<Strained> strained(Inputs inputs) {
        if (!inputs.has(LoadInputs.BLOCKS)) {
            return inputs.has(StrainInputs.STRAIN_RANGE) && !inputs.has(LoadInputs.HISTORY)
                    ? List.of(new Strained(inputs, LinearSum.of(1), inputs.column(StrainInputs.STRAIN_RANGE)))
                    : List.of();
        }
        List<Inputs> blocks = inputs.items(LoadInputs.BLOCKS);
        return blocks.stream().noneMatch(block -> block.has(StrainInputs.BLOCK_STRAIN_RANGE))
                ? List.of()
                : strained(blocks, LoadInputs.CYCLES, StrainInputs.BLOCK_STRAIN_RANGE);
    }

    /** {@return whether the loops' stresses are found, which they are unless the study gives the strains} */
    public boolean givesStresses() {
        return method.fromStress();
    }

    /** {@return whether their peak is found too; on Orr's route for welds it is not} */
    public boolean givesPeak() {
        return method.fromStress() && method.weldStress().isEmpty();
    }

    /**
     * Sums the damage of one mission.
     *
     * @param batch the samples
     * @param ending learns of the static failures
     * @param share the factor on the curve's cycles to failure, usually 1
     * @param life receives the lives in missions
     * @return the largest loop
     */
    public LargestLoop life(Batch batch, LifeEnding ending, double share, double[] life) {
        Pass pass = new Pass(batch, ending, share);
        if (method.fromStress()) {
            pass.followStresses();
        } else {
            pass.followStrains();
        }
        if (section != null) {
            section.check(batch, ending);
        }
        if (pass.plots != null) {
            pass.plots.draw(table, ending);
        }
        pass.tally.life(life);
        return pass.largest;
    }

    /** One batch's way through the mission. */
    private final class Pass {
        private final Batch batch;
        private final int size;
        private final LifeEnding ending;
        private final double cycleShare;
        private final DamageSum tally;

        /** Null unless the batch is drawn. */
        private final StrainPlots plots;

        private final PowerSum solver;
        private final StrainLife lines;
        private final LargestLoop largest;
        private final double[] zero;
        private final double[] scatter;
        private final double[] damage;
        private final double[] room;

        Pass(Batch batch, LifeEnding ending, double cycleShare) {
            this.cycleShare = cycleShare;
            this.batch = batch;
            this.ending = ending;
            size = batch.size();
            tally = accumulation.start(batch);
            plots = plotted && batch.draws() && batch.isNominal() ? new StrainPlots(batch, method) : null;
            solver = new PowerSum(batch);
            lines = new StrainLife(batch, method.meanRule() == StrainMethod.MeanRule.SWT, solver);
            largest = LargestLoop.none(batch);
            zero = batch.filled(0);
            scatter = batch.scratch();
            damage = batch.scratch();
            room = batch.scratch();
        }

        private void load(StrainMaterial material) {
            BatchMath.scale(cycleShare, material.scatter().values(batch, scatter), scatter, size);
            if (table == null) {
                lines.load(material);
            }
        }

        void followStrains() {
            for (int block = 0; block < strained.size(); block++) {
                load(materials.get(block));
                double[] range = batch.values(strained.get(block).range());
                BatchMath.keepGreater(largest.strainRange(), range, size);
                add(strained.get(block).count().values(batch, room), range, zero);
            }
        }

        void followStresses() {
            CyclicCurve curve = new CyclicCurve(batch, method.glinka(), solver);
            Notch.Values local = notch.values(batch);
            Hysteresis loop = new Hysteresis(batch, loading, local, curve);
            double[] mean = batch.scratch();
            Levels levels = loading.levels(batch);
            while (levels.next()) {
                StrainMaterial material = materials.get(levels.scope());
                if (levels.entersScope()) {
                    load(material);
                    curve.load(material, lines);
                }
                loop.follow(levels);
                batch.warnOutside(
                        loop.strainRange(), 0, StrainInputs.STRAIN_RANGE.range().max(), BEYOND_ANY_TEST);
                meanStress(levels, loop, material, mean);
                largest.consider(loop, mean, size);
                if (plots != null) {
                    plots.addLoop(
                            curve.ofFirstSample(),
                            local.factor()[0] * Math.abs(levels.end()[0] - levels.start()[0]),
                            loop.stressRange()[0],
                            loop.strainRange()[0]);
                }
                if (method.meanRule() == StrainMethod.MeanRule.MORROW) {
                    ending.limit(mean, lines.strength());
                }
                if (material.tensileStrength() != null) {
                    ending.limitMean(levels, batch.values(material.tensileStrength()));
                }
                add(
                        levels.count(),
                        loop.strainRange(),
                        switch (method.meanRule()) {
                            case MORROW -> mean;
                            case SWT -> loop.peak();
                            case NONE -> zero;
                        });
            }
        }

        private void meanStress(Levels levels, Hysteresis loop, StrainMaterial material, double[] mean) {
            if (method.weldStress().isEmpty()) {
                double[] peak = loop.peak();
                double[] range = loop.stressRange();
                for (int i = 0; i < size; i++) {
                    mean[i] = peak[i] - range[i] / 2;
                }
                return;
            }
            // Orr's half range is the mean of a cycle from zero; a cycle that lies higher keeps its own.
            double share = method.weldStress().getAsDouble();
            double[] strength = batch.values(material.yieldStrength());
            double[] start = levels.start();
            double[] end = levels.end();
            for (int i = 0; i < size; i++) {
                mean[i] = share * strength[i] + Math.max(Math.abs(end[i] - start[i]), start[i] + end[i]) / 2;
            }
        }

        private void add(double[] count, double[] strainRange, double[] stress) {
            if (table == null) {
                lines.damage(strainRange, stress, damage);
            } else {
                BatchMath.scale(1, strainRange, damage, size);
                table.damage(batch, damage);
            }
            // A strain that the curve allows for less than one cycle breaks the part at once.
            for (int i = BatchMath.firstOutside(damage, 0, 1, 0, size); i < size; i++) {
                if (damage[i] > 1 && count[i] > 0) {
                    ending.staticUse()[i] = Math.max(ending.staticUse()[i], Math.min(damage[i], 2));
                }
            }
            BatchMath.divide(damage, scatter, size);
            tally.add(count, damage);
            if (plots != null) {
                plots.addLevel(
                        table == null ? lines.ofFirstSample() : null,
                        strainRange[0],
                        count[0],
                        stress[0],
                        scatter[0],
                        damage[0]);
            }
        }
    }
}
