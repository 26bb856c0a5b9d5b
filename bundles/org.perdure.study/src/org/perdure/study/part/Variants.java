package org.perdure.study.part;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.perdure.study.part.Spot.Variant;

/** A site is fixed before the mission and the scatter act on it. Where they could make another reading of a plane the worse, each is a site. */
record Variants(Course course, Loads loads, boolean usesProfiles, boolean usesTemperature, boolean profilesLr) {
    /** The thermal stress is counted at powers of this ratio to the mechanical one, from a ninth to nine times. */
    private static final double RATIO = 1.25;

    private static final int POWERS = 10;

    /** The plain one comes first. */
    List<Spot> of(Spot plain) {
        List<Spot> spots = new ArrayList<>(List.of(plain));
        if (course == Course.BLOCKS && loads.hasThermal()) {
            Set<Set<Object>> known = new HashSet<>(Set.of(turningPoints(plain)));
            for (int power = -POWERS; power <= POWERS; power++) {
                Spot other = plain.as(new Variant(Math.pow(RATIO, power), false, false, false));
                if (known.add(turningPoints(other))) {
                    spots.add(other);
                }
            }
        }
        if (usesProfiles
                && (course == Course.FULL_LOAD || course == Course.STARTUP)
                && plain.opening(plain.full()) < 0) {
            spots.add(plain.as(new Variant(1, true, false, false)));
        }
        if (usesTemperature
                && course == Course.COUNTED_STARTUP
                && loads.full() == null
                && plain.temperature(plain.full()) < plain.overallTemperature()) {
            spots.add(plain.as(new Variant(1, false, true, false)));
        }
        if (profilesLr && plain.holdsLrBack()) {
            spots.add(plain.as(new Variant(1, false, false, true)));
        }
        return spots;
    }

    private static Set<Object> turningPoints(Spot spot) {
        return spot.cycles().stream()
                .map(cycle -> new Spot.Cycle(cycle.low(), cycle.high(), 0))
                .collect(Collectors.toSet());
    }
}
