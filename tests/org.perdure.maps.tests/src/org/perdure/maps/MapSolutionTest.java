package org.perdure.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** Each node has the stress p + f·t, and yields where that passes ±900 MPa. So its safe factors f are known exactly. */
class MapSolutionTest {
    private static final double LOW = 0.5;
    private static final double HIGH = 6;

    @Test
    void theSolutionIsTheLowestEdgeOfWhatIsSafeAtAllNodes(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        Set<String> kinds = new TreeSet<>();
        for (int round = 0; round < 16; round++) {
            StringBuilder table = new StringBuilder("node,step,sxx,syy,sxy\n");
            double from = LOW;
            double to = HIGH;
            for (int node = 1; node <= 3; node++) {
                int thermal = random.nextInt(200, 500) * (random.nextBoolean() ? 1 : -1);
                int primary = -thermal * random.nextInt(-100, 500) / 100;
                table.append(node + ",1," + primary + ",0,0\n" + node + ",2," + thermal + ",0,0\n");
                from = Math.max(from, -primary / (double) thermal - 900.0 / Math.abs(thermal));
                to = Math.min(to, -primary / (double) thermal + 900.0 / Math.abs(thermal));
            }
            Outcome outcome = solve(folder, table.toString());
            if (from > to || from <= LOW && to >= HIGH) {
                assertTrue(
                        outcome.err().contains(from > to ? "fails all the way" : "meets the criterion all the way"),
                        outcome.err());
                kinds.add("none");
            } else {
                outcome.assertClose("map.solution", from > LOW ? from : to, 1e-6);
                assertEquals(from > LOW ? "above" : "below", outcome.at("map.solution.safe_side"));
                assertEquals(
                        from > LOW && to < HIGH,
                        outcome.at("map.warnings").toString().contains("the map also just meets"),
                        table.toString());
                kinds.add(from > LOW ? "above" : "below");
            }
        }
        assertEquals(Set.of("above", "below", "none"), kinds);
    }

    private static Outcome solve(Path folder, String table) throws IOException {
        String results = MapStudy.RESULTS;
        return MapStudy.in(folder)
                .table(table)
                .with(
                        "assessments.map={mechanism: static, at: part/*}",
                        results + "stress=1",
                        results + "thermal_stress=2",
                        results + "thermal_scatter=1",
                        MapStudy.MAP + "solve={for: " + results + "thermal_scatter, between: [" + LOW + ", " + HIGH
                                + "]}")
                .run();
    }
}
