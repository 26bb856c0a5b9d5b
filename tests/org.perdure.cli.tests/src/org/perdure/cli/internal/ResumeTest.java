package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;

/** The built product is stopped by force, and started again. */
@Tag("installed")
class ResumeTest {
    private static final String SAMPLES = "assessments.growth.probability.samples=";

    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(Desk.BUILT, folder);
    }

    /** Each start saves some files before it is killed, which is then at any moment of a step or of a save. */
    private Outcome killedAgainAndAgain(String words) throws IOException {
        return desk.succeed("""
                export PERDURE_JAVA_OPTIONS=-Dperdure.saveMillis=20
                saved() { ls out/perdure-parts/*/ 2>/dev/null | grep -c 'work$' || true; }
                for more in 1 3 2; do
                  goal=$(($(saved) + more))
                  perdure run %1$s --out out --threads 1 >/dev/null &
                  while (($(saved) < goal)) && kill -0 $!; do ((SECONDS < 200)); sleep 0.01; done
                  kill -KILL $! || break
                  wait $! || true
                done
                perdure run %1$s --out out --json -
                test ! -e out/perdure-parts
                """.formatted(words));
    }

    @Test
    void aKilledMonteCarloRunGoesOnToTheSameFigures() throws IOException {
        Outcome resumed = killedAgainAndAgain("'" + Outcome.IMPELLER + "' --set " + SAMPLES + "1e7");
        assertTrue(resumed.err().contains("going on from the work saved"), resumed.err());
        assertEquals(Outcome.run(Outcome.IMPELLER, SAMPLES + "1e7").at("growth"), resumed.at("growth"));
    }

    @Test
    void aKilledMapGoesOnToTheSameFigures() throws IOException {
        MapStudy map = MapStudy.in(desk.folder())
                .with(
                        MapStudy.RESULTS + "scatter={distribution: normal, mean: 1, cv: 0.1}",
                        MapStudy.MAP + "target_life=5000",
                        MapStudy.MAP + "probability={precision: 3%}");
        Block.of(100, 100, 100, 8).write(map.model(), 0, point ->
                new double[] {0, 0, 400 - point[0] - point[1] / 3, 0, 0, 0});
        Outcome plain = map.run();
        Outcome resumed = killedAgainAndAgain(
                map.words().stream().skip(1).map(word -> "'" + word + "'").collect(Collectors.joining(" ")));
        assertTrue(resumed.err().contains("going on from the work saved"), resumed.err());
        assertEquals(plain.at("map"), resumed.at("map"));
        assertEquals(
                Files.readString(desk.folder().resolve("map.csv")),
                Files.readString(desk.folder().resolve("out/map.csv")));
    }

    /** A limit on the size of files fails a write half way, as a full disk does. It is set once some work is saved. */
    @Test
    void aFullDiskStopsTheRunAndLosesNoSavedWork() throws IOException {
        Outcome outcome = desk.succeed("""
                export PERDURE_JAVA_OPTIONS=-Dperdure.saveMillis=20
                command=(perdure run '%s' --set %s1e7 --out out --json -)
                "${command[@]}" --threads 1 &
                until ls out/perdure-parts/*/*.work >/dev/null 2>&1; do kill -0 $!; ((SECONDS < 100)); sleep 0.01; done
                prlimit --pid $! --fsize=2000
                wait $! || echo "status $?" >&2
                "${command[@]}"
                """.formatted(Outcome.IMPELLER, SAMPLES));
        assertTrue(
                outcome.err().matches("(?s).*cannot be written.*the same command goes on.*status 2.*going on from.*"),
                outcome.err());
        assertEquals(Outcome.run(Outcome.IMPELLER, SAMPLES + "1e7").at("growth"), outcome.at("growth"));
    }
}
