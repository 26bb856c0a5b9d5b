package org.perdure.loads.mission;

import java.util.List;
import java.util.stream.Stream;
import org.perdure.api.CommonInputs;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Source;
import org.perdure.numerics.units.Measure;

/** The usual reasons why loads that a method does not read {@linkplain Inputs#disregard cannot matter} to it. */
public final class DisregardedLoads {
    /** In kelvin: 375 degC, up to which Orr (2008) neglects creep in steel. */
    private static final double COOL = 648.15;

    private static final double ROUNDING = 1e-9;
    private static final List<Input> FULL_LOAD =
            List.of(CommonInputs.STRESS, LoadInputs.BENDING_STRESS, LoadInputs.THERMAL_STRESS);

    private DisregardedLoads() {}

    /**
     * Disregards the location's full load, if the stresses that are assessed in its place reach it.
     *
     * @param inputs what the study gives
     * @param least the least nominal stress that is assessed
     * @param greatest the greatest
     */
    public static void fullLoadWithin(Inputs inputs, double least, double greatest) {
        double full = FULL_LOAD.stream()
                .filter(inputs::has)
                .mapToDouble(inputs::nominal)
                .sum();
        double slack = ROUNDING * Math.abs(full);
        if (full >= Math.min(least, 0) - slack && full <= Math.max(greatest, 0) + slack) {
            FULL_LOAD.forEach(each -> inputs.disregard(each, "the stresses that are assessed reach the full load"));
        }
    }

    /**
     * Disregards the holds of a mission, unless one is hot, or as hot as some node.
     *
     * @param inputs what the study gives
     * @param blocks the mission's blocks
     */
    public static void coolHolds(Inputs inputs, List<Inputs> blocks) {
        if (!hasHotHold(blocks)) {
            inputs.disregard(LoadInputs.HOLD_TIME, "no hold is above 375 degC, where steel begins to creep");
        }
    }

    /**
     * Looks for a hold in which steel creeps.
     *
     * @param blocks the mission's blocks
     * @return whether one is hot, or as hot as some node
     */
    public static boolean hasHotHold(List<Inputs> blocks) {
        return blocks.stream().filter(block -> block.has(LoadInputs.HOLD_TIME)).anyMatch(DisregardedLoads::isHot);
    }

    /**
     * Disregards the stress below the surface, for a method that assesses one point. A profile that raises the stress at
     * that point needs a notch factor in its place.
     *
     * @param inputs what the study gives
     * @param allowsForNotch whether the method has such a factor, or needs none
     */
    public static void belowSurface(Inputs inputs, boolean allowsForNotch) {
        for (Input profile :
                List.of(LoadInputs.STRESS_PROFILE, LoadInputs.THERMAL_PROFILE, LoadInputs.RESIDUAL_PROFILE)) {
            if (allowsForNotch || !(inputs.nominal(profile) > 1)) {
                inputs.disregard(profile, "only the stress at the surface is assessed");
            }
        }
        for (String key : List.of("principal_stresses", "stress_tensor")) {
            inputs.leaveToOthers(Input.number(Source.LOCATION, key, Measure.STRESS, key));
        }
        double biaxiality = inputs.nominal(LoadInputs.BIAXIALITY);
        if (biaxiality >= 0 && biaxiality <= 1) {
            inputs.disregard(
                    LoadInputs.BIAXIALITY, "a lesser stress of the same sign does not raise the equivalent stress");
        }
    }

    /**
     * Leaves to other assessments what is usually assessed apart in the fatigue of plain metal: starts, vibration and
     * hot holds.
     *
     * @param inputs what the study gives
     */
    public static void otherDamages(Inputs inputs) {
        Stream.concat(
                        FULL_LOAD.stream(),
                        Stream.of(LoadInputs.MEAN_STRESS, LoadInputs.ALTERNATING_STRESS, LoadInputs.HOLD_TIME))
                .forEach(inputs::leaveToOthers);
    }

    /**
     * Disregards the stresses, for a method that is given its local strains. Those do not stand for a stress that would
     * break the section.
     *
     * @param inputs what the study gives
     */
    public static void withStrainsGiven(Inputs inputs) {
        boolean breaks = Math.abs(inputs.nominal(CommonInputs.STRESS)) >= inputs.nominal(CommonInputs.TENSILE_STRENGTH);
        Stream.concat(
                        breaks ? Stream.of() : FULL_LOAD.stream(),
                        Stream.of(
                                LoadInputs.MEAN_STRESS,
                                LoadInputs.MIN_STRESS,
                                LoadInputs.MAX_STRESS,
                                LoadInputs.MIN_FACTOR,
                                LoadInputs.MAX_FACTOR,
                                LoadInputs.RESIDUAL_STRESS,
                                LoadInputs.BIAXIALITY))
                .forEach(each -> inputs.disregard(each, "the local strain is given, and stands for the load"));
        notch(inputs, "the local strain is given");
        belowSurface(inputs, true);
        otherDamages(inputs);
        if (inputs.has(LoadInputs.BLOCKS)) {
            coolHolds(inputs, inputs.items(LoadInputs.BLOCKS));
        }
    }

    /**
     * Says why a notch cannot matter to a method that reads none.
     *
     * @param inputs what the study gives
     * @param reason a clause that follows "because"
     */
    public static void notch(Inputs inputs, String reason) {
        LoadInputs.NOTCH_FACTORS.forEach(factor -> inputs.disregard(factor, reason));
    }

    /** Tells whether steel creeps at a temperature.
     * @param scope where it is read
     * @return whether it is hot there, or as hot as some node */
    public static boolean isHot(Inputs scope) {
        double written = scope.nominal(CommonInputs.TEMPERATURE);
        return (scope.has(CommonInputs.TEMPERATURE) || scope.has(LoadInputs.TEMPERATURE))
                && !((Double.isNaN(written) ? scope.loadSources().hottestNode() : written) <= COOL);
    }
}
