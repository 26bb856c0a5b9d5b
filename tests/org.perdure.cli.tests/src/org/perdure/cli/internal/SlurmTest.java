package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.perdure.testing.Outcome;

/** The built product on a real Slurm of one node, whose arrays hold 8 parts. */
@Tag("installed")
class SlurmTest {
    private static final String SAMPLES = "assessments.growth.probability.samples=";
    private static final String TOOLS = """
            await() { until eval "$1"; do ((SECONDS < 200)) || { echo "never: $1" >&2; exit 1; }; sleep 0.1; done; }
            """;

    private static Desk desk;

    @BeforeAll
    static void sitDown(@TempDir Path folder) throws IOException {
        desk = new Desk(Desk.BUILT, folder);
        Files.copy(Outcome.IMPELLER, folder.resolve("impeller.yaml"));
    }

    private static Outcome onSlurm(String script) throws IOException {
        Files.writeString(desk.folder().resolve("script"), TOOLS + script);
        return desk.succeed("'" + Outcome.ROOT + "/releng/with-slurm' timeout 280 bash -e script");
    }

    private static void assertSays(Outcome outcome, String... words) {
        Stream.of(words).forEach(each -> assertTrue(outcome.err().contains(each), each + " in " + outcome.err()));
    }

    @Test
    void aKilledTaskIsSubmittedAgainAndTheFiguresAreThoseOfALocalRun() throws IOException {
        Outcome outcome = onSlurm("""
                PERDURE_JAVA_OPTIONS=-Dperdure.saveMillis=100 SQUEUE_PARTITION=main perdure run impeller.yaml --set %s3e7 --json - \\
                  --slurm --parts 2 --partition night --account lab --time 5 --sbatch=--mem=1G &
                await 'ls impeller-out/perdure-parts/*/part-2-of-2.*.work >/dev/null 2>&1'
                task=$(squeue --noheader --array --format='%%K %%i' | sed -n 's/^2 //p')
                squeue --noheader --job "$task" --format='%%P %%a %%l %%m' >&2
                scancel --full --signal=KILL "$task"
                wait $!
                """.formatted(SAMPLES));
        assertSays(outcome, "night lab 5:00 1G", "part 2 ended unfinished", "submitted part 2 of 2");
        assertEquals(Outcome.run(Outcome.IMPELLER, SAMPLES + "3e7").at("growth"), outcome.at("growth"));
    }

    @Test
    void aDetachedRunTakesItsPlugInAlongAndNamesStayText() throws IOException {
        Outcome outcome = onSlurm("""
                export XDG_DATA_HOME=$PWD/own
                { perdure plugin new wear; perdure plugin build wear; perdure plugin install wear/build/*.jar; } >&2
                name=$'it\\'s $(touch hacked) `touch hacked` "%j" \\\\ \\r\\n#SBATCH --hold\\ntouch hacked'
                mkdir "$name"; cp wear/example.yaml "$name/$name.yaml"
                command=(perdure sweep "$name/$name.yaml" --set 'title="$(touch hacked)"' --vary assessments.pad.target_life=9000,10000)
                "${command[@]}" --json plain.json >/dev/null
                scontrol update PartitionName=main State=DOWN
                "${command[@]}" --slurm --parts 2 --detach --out "${name//#/}.out"
                perdure merge "${name//#/}.out" || echo "status $?" >&2
                mv own/perdure/plugins own/away
                scontrol update PartitionName=main State=UP
                await '[[ -z $(squeue --noheader) ]]'
                mv own/away own/perdure/plugins
                perdure merge "${name//#/}.out" --json -
                jar --update --file own/perdure/plugins/*.jar script
                perdure merge "${name//#/}.out" || true
                test ! -e hacked
                """);
        assertSays(
                outcome,
                "0 of 2 parts done, 2 pending",
                "parts 1-2 of 2 are missing",
                "status 2",
                "differ from the present inputs in the file org.example.wear");
        assertEquals(Files.readString(desk.folder().resolve("plain.json")), outcome.out());
    }

    /** The signal is SIGTERM, which Java treats as it does Ctrl-C, and which a background job does not ignore. */
    @Test
    void anInterruptionCancelsTheJobsAndALostTerminalDoesNot() throws IOException {
        Outcome outcome = onSlurm("""
                perdure run impeller.yaml --slurm --parts 9 --out stopped || true
                perdure run impeller.yaml --slurm --partition absent --out stopped || true
                perdure run impeller.yaml --slurm --out stopped --sbatch=--hold &
                await '[[ -n $(squeue --noheader) ]]'
                kill -HUP $!; sleep 1.5
                echo "$(squeue --noheader --array | wc -l) queued" >&2
                kill -TERM $!; wait $! || true
                test -z "$(squeue --noheader)"
                """);
        assertSays(
                outcome,
                "hold at most 8 parts",
                "sbatch: ended with status 1",
                "invalid partition",
                "8 queued",
                "the jobs are cancelled");
    }

    @Test
    void aPartThatAlwaysFailsIsGivenUpWithItsLog() throws IOException {
        Outcome outcome = onSlurm("""
                perdure run impeller.yaml --slurm --parts 1 --retries 1 --out failing --sbatch=--export=ALL,JAVA_HOME=/nowhere || echo "status $?" >&2
                echo "$(grep -c 'starts on' failing/perdure-parts/*/logs/part-1.log) starts" >&2
                """);
        assertSays(
                outcome,
                "gave up on part 1 of 1 after 2 tries",
                "as FAILED",
                "there is no /nowhere/bin/java",
                "status 2",
                "2 starts");
    }

    /** The curve's point is sampled only after the target's estimate, which needs every part. */
    @Test
    void aLongStepThatNeededAllPartsIsSpreadToo() throws IOException {
        String[] settings = {
            "assessments.growth.target_life=200",
            "assessments.growth.probability={method: importance, samples: 1e6, lives: [150]}"
        };
        Outcome outcome = onSlurm("""
                PERDURE_JAVA_OPTIONS=-Dperdure.longMillis=15 perdure run impeller.yaml --set '%s' --set '%s' --slurm --parts 2 --out twice --json -
                """.formatted(settings[0], settings[1]));
        assertSays(outcome, "so it is spread too");
        assertEquals(Outcome.run(Outcome.IMPELLER, settings).at("growth"), outcome.at("growth"));
    }
}
