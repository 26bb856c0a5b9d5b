package org.perdure.fracture.growth;

import java.util.ArrayList;
import java.util.List;
import org.perdure.api.Output;
import org.perdure.api.Table;
import org.perdure.numerics.units.Measure;

/** The nominal crack's size against its life, as a table. */
public final class History {
    public static final Output LIFE = Output.life(Measure.MISSIONS, "missions to the critical or the final size");
    public static final Output DEPTH = Output.of("depth", Measure.LENGTH, "crack size a");
    public static final Output HALF_LENGTH = Output.of("half_length", Measure.LENGTH, "half length c");
    public static final Output STRESS_INTENSITY = Output.of(
            "stress_intensity",
            Measure.STRESS_INTENSITY,
            "greatest K of the initial crack, along its front and over all loads");
    public static final Table TABLE =
            Table.of("crack_history", "the crack's growth", LIFE, DEPTH, HALF_LENGTH, STRESS_INTENSITY);

    private static final int MOST_ROWS = 50;

    private History() {}

    /** Adds the stations that the crack passes in service. */
    public static void tabulate(Survey survey, Paths paths) {
        List<Paths.Station> lived = paths.lived();
        if (lived.size() < 2) {
            return;
        }
        double[] intensity = new double[1];
        for (Paths.Station station : thinned(lived)) {
            survey.greatestIntensity(station.sizes(), intensity);
            survey.batch()
                    .row(
                            TABLE,
                            "",
                            station.life(),
                            station.sizes().depth()[0],
                            survey.halfLength(station.sizes()),
                            intensity[0]);
        }
    }

    /** A few of many stations, with the ends and each change of stage. */
    public static List<Paths.Station> thinned(List<Paths.Station> all) {
        List<Paths.Station> kept = new ArrayList<>();
        double whole = Math.log(area(all.get(all.size() - 1)) / area(all.get(0)));
        for (int k = 0; k < all.size(); k++) {
            int stage = all.get(k).sizes().stage()[0];
            boolean turns = k == 0
                    || k == all.size() - 1
                    || stage != all.get(k - 1).sizes().stage()[0]
                    || stage != all.get(k + 1).sizes().stage()[0];
            if (turns || Math.log(area(all.get(k)) / area(kept.get(kept.size() - 1))) >= whole / MOST_ROWS) {
                kept.add(all.get(k));
            }
        }
        return kept;
    }

    private static double area(Paths.Station station) {
        return station.sizes().depth()[0] * station.sizes().length()[0];
    }
}
