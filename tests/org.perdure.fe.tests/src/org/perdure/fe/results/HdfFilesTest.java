package org.perdure.fe.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.perdure.fe.results.ResultChecks.PRINCIPAL;
import static org.perdure.fe.results.ResultChecks.assertClose;
import static org.perdure.fe.results.ResultChecks.assertRefused;
import static org.perdure.fe.results.ResultChecks.read;
import static org.perdure.fe.results.ResultChecks.result;
import static org.perdure.fe.results.ResultChecks.sets;
import static org.perdure.fe.results.ResultChecks.step;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The files are written by tests/results/make.py. */
class HdfFilesTest {
    @Test
    void medHasXzBeforeYz() {
        FeResults results = read(result("tetra.med"));
        assertEquals(
                List.of(10.0, 20.0),
                results.steps().stream().map(LoadStep::time).toList());
        assertEquals(13, step(results, 0).peaks().principal().node());
        assertClose(step(results, 1).peaks().principal().value(), 2 * PRINCIPAL, 1e-6);
        assertEquals(
                List.of(50.0, 0L, 4L),
                List.of(
                        step(results, 0).temperature().getMax(),
                        step(results, 0).yielded(),
                        step(results, 1).yielded()));
        assertEquals(List.of("BODY elements [7]", "BASE nodes [11, 12, 13]"), sets(results));
        assertEquals(
                List.of(10.0, 20.0),
                results.modes().stream().map(Mode::frequency).toList());
        assertRefused(result("tetra-gauss.med"), "CALC_CHAMP(CONTRAINTE='SIGM_ELNO')");
    }

    @Test
    void vmapHasItsExportersOrder() {
        FeResults results = read(result("tetra.vmap"));
        assertClose(step(results, 0).peaks().principal().value(), PRINCIPAL, 1e-6);
        assertEquals(List.of("BASE nodes [11, 12, 13]", "material 0 elements [7]"), sets(results));
        assertRefused(result("tetra-pylife.vmap"), "choose one of DISC, SHAFT");
        assertClose(
                step(FeResults.read(List.of(result("tetra-pylife.vmap")), Map.of("part", "shaft")), 0)
                        .peaks()
                        .principal()
                        .value(),
                2 * PRINCIPAL,
                1e-6);
    }
}
