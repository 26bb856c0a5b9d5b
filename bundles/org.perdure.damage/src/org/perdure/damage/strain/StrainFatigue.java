package org.perdure.damage.strain;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.Batch;
import org.perdure.api.Column;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.LinearSum;
import org.perdure.damage.Accumulation;
import org.perdure.damage.DamageSum;
import org.perdure.damage.GrossSection;
import org.perdure.damage.LifeEnding;
import org.perdure.damage.LifeTable;
import org.perdure.loads.history.LoadHistory;
import org.perdure.loads.history.LoadHistoryReader;
import org.perdure.loads.history.LoadPath;
import org.perdure.loads.history.LoadReport;
import org.perdure.loads.history.Notch;
import org.perdure.loads.mission.Block;
import org.perdure.loads.mission.DisregardedLoads;
import org.perdure.loads.mission.LoadInputs;
import org.perdure.numerics.batch.BatchMath;

/** The strain-life method, from a mission's loads to its fatigue life. A mechanism declares {@link StrainInputs#ALL}. */
public final class StrainFatigue {

    /** A block that gives its strain itself. */
    private record Strained(Inputs scope, LinearSum count, Column range) {}

    private final Accumulation accumulation;
    private final List<Strained> strained;
    private final StrainMethod method;
    // These three are null if the strains are given, and the section for loads that are over.
    private final LoadHistory history;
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
        StrainMethod chosen = StrainMethod.read(inputs, strained.isEmpty(), tensileDataByDefault);
        history = chosen.fromStress() ? reader(inputs, chosen).read() : null;
        method = chosen.fromStress() ? chosen.suitedTo(inputs, history) : chosen;
        notch = method.fromStress() ? new Notch(inputs) : null;
        section = method.fromStress()
                ? new GrossSection(
                        inputs,
                        history,
                        LoadInputs.NOTCH_FACTORS.stream().anyMatch(inputs::has)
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
            history.recordThinning(inputs);
            history.spectrum()
                    .filter(cycles -> method.meanRule() != StrainMethod.MeanRule.NONE
                            && method.weldStress().isEmpty())
                    .ifPresent(cycles -> inputs.rule(
                            cycles.reversal(0).isPresent()
                                    ? "material memory through the history"
                                    : "no material memory, which needs a repeated history"));
        }
    }

    private StrainFatigue(StrainFatigue ofMission, LoadHistory history, List<Strained> strained) {
        accumulation = ofMission.accumulation;
        method = ofMission.method;
        notch = ofMission.notch;
        section = null;
        table = ofMission.table;
        this.history = history;
        this.strained = strained;
        materials = materials();
        plotted = false;
    }

    private static LoadHistoryReader reader(Inputs inputs, StrainMethod method) {
        return LoadHistory.reader(inputs)
                .withResidual()
                .using(method.multiaxial().planeUse());
    }

    /**
     * Applies a method that {@linkplain #givesStresses follows stresses} to other loads, during preparation.
     *
     * @param inputs what the study gives
     * @param blocks the loads
     * @return the method under them
     */
    public StrainFatigue under(Inputs inputs, List<Block> blocks) {
        return new StrainFatigue(this, reader(inputs, method).read(blocks), List.of());
    }

    /** One for the history, or one for each block of strains. */
    private List<StrainMaterial> materials() {
        return (method.fromStress()
                        ? Stream.of(history.material())
                        : strained.stream().map(Strained::scope))
                .map(scope -> StrainMaterial.read(scope, method))
                .toList();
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
     * Sums the damage of one mission. The mechanism must declare the {@linkplain LoadReport#tables tables of the
     * loads}.
     *
     * @param batch the samples
     * @param ending learns of the static failures
     * @param share the factor on the curve's cycles to failure, usually 1
     * @param life receives the lives in missions
     * @return the largest loop, and the sum
     */
    public LargestLoop life(Batch batch, LifeEnding ending, double share, double[] life) {
        StrainPlots plots = plotted && batch.draws() && batch.isNominal() ? new StrainPlots(batch, method) : null;
        DamageSum tally = accumulation.start(batch);
        LargestLoop largest = LargestLoop.none(batch, tally.sum());
        StrainDamage damage = new StrainDamage(batch, method, table, ending, share, plots);
        if (method.fromStress()) {
            LoadPath path = history.in(batch);
            LoadReport report = new LoadReport(path, batch);
            damage.followStresses(path, materials.get(0), notch.factors(batch), tally, largest, report);
            if (plotted) {
                section.check(path, ending);
                report.write();
            }
        }
        for (int block = 0; block < strained.size(); block++) {
            double[] range = batch.values(strained.get(block).range());
            BatchMath.keepGreater(largest.strainRange(), range, batch.size());
            damage.addStrain(materials.get(block), strained.get(block).count(), range, tally);
        }
        if (plots != null) {
            plots.draw(table, ending);
        }
        tally.life(life);
        return largest;
    }
}
