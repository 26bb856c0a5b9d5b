package org.perdure.mechanism.sintap.internal;

import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.fracture.growth.CrackOutputs;
import org.perdure.numerics.units.Measure;

/** What the mechanism gives. Random samples give the first four, any grown size, and the life or else the reserve factor. */
final class Results {
    static final Output TOUGHNESS = intensity("toughness", "in the governing load case");
    static final Output LR = ratio("lr", "of the initial crack, in the governing load case");
    static final Output KR = ratio("kr", "likewise");
    static final Output CRITICAL_SIZE =
            size("critical_size", "size at which the crack reaches the line, or the section ends");
    static final Output COLLAPSE_SIZE =
            size("collapse_size", "size at which Lr reaches its cut-off, or the section ends");
    static final Output RESERVE = ratio(
                    "reserve_factor", "factor on the primary loads at which the initial crack fails")
            .failsBelow(1);
    static final Output TOUGHNESS_RESERVE =
            ratio("toughness_reserve", "toughness over that at which the initial crack fails");
    static final Output SIZE_RESERVE = ratio("size_reserve", "critical over initial size");
    static final Output TORQUE_CAPACITY =
            Output.of("torque_capacity", CrackOutputs.TORQUE, "torque at which it fails, with the other loads held");
    static final Output SIZE_AT_TARGET = size("size_at_target", "size at the target life");
    static final Output LR_AT_TARGET = ratio("lr_at_target", "Lr then");
    static final Output KR_AT_TARGET = ratio("kr_at_target", "Kr then");
    static final Output RESERVE_AT_TARGET = ratio("reserve_at_target", "reserve factor then");
    static final Output REQUIRED_TOUGHNESS =
            intensity("required_toughness", "least with which the crack holds, up to the target life if it grows");
    static final Output REQUIRED_CHARPY = energy("required_charpy_energy");
    static final Output DUCTILE_TOUGHNESS =
            intensity("ductile_toughness", "least with which the section collapses before it breaks");
    static final Output DUCTILE_CHARPY = energy("ductile_charpy_energy");

    private static final Output LINE = ratio("line", "f(Lr), which is zero beyond the cut-off");

    static final Table LOAD_CASES = Table.of(
            "load_cases", "the initial crack in each load case", TOUGHNESS, LR, KR, LINE, RESERVE, CRITICAL_SIZE);
    static final Table LOAD_PATH = Table.of(
            "load_path",
            "the initial crack under a rising load",
            ratio("load_factor", "on the torque if there is one, else on all primary loads"),
            LR,
            KR,
            LINE);
    static final Table CRACK_PATH = Table.of(
            "crack_path",
            "a deepening crack under the given load",
            CrackOutputs.DEPTH,
            CrackOutputs.HALF_LENGTH,
            LR,
            KR,
            LINE,
            RESERVE,
            TORQUE_CAPACITY);

    private Results() {}

    private static Output ratio(String key, String help) {
        return Output.of(key, Measure.NUMBER, help);
    }

    private static Output size(String key, String help) {
        return Output.of(key, Measure.LENGTH, help);
    }

    private static Output intensity(String key, String help) {
        return Output.of(key, Measure.STRESS_INTENSITY, help);
    }

    private static Output energy(String key) {
        return Output.of(key, Measure.ENERGY, "the same as a Charpy energy, if the material has one");
    }
}
