package org.perdure.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.perdure.analysis.result.StudyResult;
import org.perdure.api.Column;
import org.perdure.api.Declaration;
import org.perdure.api.Input;
import org.perdure.api.Inputs;
import org.perdure.api.Kernel;
import org.perdure.api.Mechanism;
import org.perdure.api.Output;
import org.perdure.api.Source;
import org.perdure.cluster.Order;
import org.perdure.cluster.Part;
import org.perdure.io.BadInputException;
import org.perdure.model.file.StudyResource;
import org.perdure.montecarlo.Job;
import org.perdure.numerics.units.Measure;
import org.perdure.run.CheckedStudy;
import org.perdure.run.Sweep;
import org.perdure.run.SweepAxis;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.testing.Block;
import org.perdure.testing.MapStudy;
import org.perdure.testing.Outcome;
import org.perdure.testing.StudyVariants;

/** A run in parts must give the bytes of the plain run, whose figures the other tests hold to their sources. */
class PartsTest {
    private static final String GROWTH = "--set=assessments.growth.probability=";

    @TempDir
    private Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private static Outcome call(List<?> words, Object... more) {
        return Outcome.of(Stream.concat(words.stream(), Stream.of(more)).toArray());
    }

    private void runParts(List<?> words, int count, int... numbers) {
        for (int number : numbers) {
            Outcome part = call(words, "--out", out(), "--part", number + "/" + count);
            assertEquals(0, part.status(), part.err());
            assertEquals("", part.out());
        }
    }

    private Outcome merge() {
        return Outcome.of("merge", out(), "--json", "-");
    }

    private void assertMergesTo(List<?> words) {
        Outcome plain = call(words, "--json", "-");
        Outcome merged = merge();
        assertNotNull(plain.atTop("perdure"));
        assertEquals(plain.status(), merged.status(), merged.err());
        assertEquals(plain.out(), merged.out());
    }

    private Path kept(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(out())) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches(pattern))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private List<Object> impeller() throws IOException {
        return List.of("run", Files.write(folder.resolve("study.yaml"), Files.readAllBytes(Outcome.IMPELLER)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{method: monte-carlo, samples: 100001, sensitivity: true}",
                "{method: latin-hypercube, samples: 200000}",
                "{method: sobol, samples: 262144}",
                "{method: monte-carlo, precision: 0.1%}"
            })
    void plainSamples(String probability) {
        List<?> words = List.of("run", Outcome.IMPELLER, GROWTH + probability);
        runParts(words, 3, 2, 3, 1);
        assertMergesTo(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{method: importance, samples: 50000}", "{method: subset, samples: 200000}", "{precision: 0.2%}"
            })
    void rareFailures(String probability) {
        List<?> words =
                List.of("run", Outcome.IMPELLER, GROWTH + probability, "--set=assessments.growth.target_life=200");
        runParts(words, 3, 1, 2, 3);
        assertMergesTo(words);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void aSweepWithMoreOrFewerPointsThanParts(int parts) {
        List<?> words = List.of(
                "sweep",
                Outcome.IMPELLER,
                GROWTH + "{samples: 50000}",
                "--seed=7",
                "--vary=assessments.growth.target_life=1000,2000,4000");
        runParts(words, parts, IntStream.rangeClosed(1, parts).toArray());
        assertMergesTo(words);
    }

    @Test
    void aMapWithPartialFactorsAndASolution() throws IOException {
        MapStudy map = MapStudy.in(folder)
                .with(
                        MapStudy.RESULTS + "scatter={distribution: normal, mean: 1, cv: 0.1}",
                        MapStudy.MAP + "target_life=5000",
                        MapStudy.MAP + "max_failure_probability=1e-4",
                        MapStudy.MAP
                                + "partial_factors={high: [{input: components.part.results.scatter, multiply_by: 1.2}]}",
                        MapStudy.MAP + "solve={for: defects.crack.depth, between: [0.1 mm, 20 mm]}");
        Block.of(100, 100, 100, 5).write(map.model(), 0, point ->
                new double[] {0, 0, 400 - point[0] - point[1], 0, 0, 0});
        Outcome plain = map.run();
        runParts(map.words(), 4, 4, 3, 2, 1);
        assertEquals(plain.out(), merge().out());
        assertEquals(Files.readString(folder.resolve("map.csv")), Files.readString(out().resolve("map.csv")));
    }

    @Test
    void theRiskOfAComponent() throws IOException {
        MapStudy map = MapStudy.in(folder)
                .with(
                        "defects.crack={shape: factor, geometry_factor: 1, population: [{depth: 0.1 mm, anomalies: 1 1/t}, {depth: 10 mm, anomalies: 1e-4 1/t}]}",
                        "inspections={scan: {at: [6000], detection: 2 mm}}",
                        MapStudy.MAP + "inspections=[scan]",
                        MapStudy.MAP + "target_life=10000",
                        MapStudy.MAP + "probability={samples: 20000}");
        Block.of(100, 100, 100, 1).write(map.model(), 0, point -> new double[] {0, 0, 400 - point[0], 0, 0, 0});
        runParts(map.words(), 2, 1, 2);
        assertMergesTo(map.words());
    }

    /** Equal figures alone would also come of a merge that did all the work again. */
    @ParameterizedTest
    @CsvSource({"part/spot, '{samples: 2000000}'", "part/*, '{precision: 2%}'"})
    void thePartsShareTheWorkAndTheMergeDoesLittle(String at, String probability) throws IOException {
        Files.writeString(
                folder.resolve("nodes.csv"),
                "sxx,syy,szz,sxy,syz,sxz\n"
                        + IntStream.range(0, 1024)
                                .mapToObj(k -> 200 + k / 5.0 + ",0,0,0,0,0\n")
                                .collect(Collectors.joining()));
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                perdure: 1
                materials:
                  steel: {strength: {distribution: lognormal, median: 600 MPa, sd_log10: 0.1}}
                components:
                  part: {material: steel, results: {file: nodes.csv, stress_unit: MPa}, locations: {spot: {stress: 400 MPa}}}
                assessments:
                  own: {mechanism: own, at: %s, target_life: 1000, probability: %s}
                """.formatted(at, probability));
        Counting mechanism = new Counting(new LongAdder());
        CheckedStudy checked =
                CheckedStudy.of(StudyResource.open(study, List.of()), Catalogue.of(Map.of("own", mechanism)));

        Function<Job, StudyResult> work = job -> checked.run(StudyVariants.jobService(), job, started -> {});
        work.apply(new Job(2, progress -> {}));
        double whole = mechanism.calls().sumThenReset();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        try (Session session = new Session(new Terminal(nowhere, nowhere, false), 2)) {
            KeptRun<StudyResult> run =
                    new KeptRun<>(session, new Order("run", study, List.of(), checked.fingerprint(), 0), out(), work);
            for (int number = 1; number <= 4; number++) {
                run.part(new Part(number, 4));
                assertEquals(0.25, mechanism.calls().sumThenReset() / whole, 0.04);
            }
            run.merged();
            assertEquals(0, mechanism.calls().sum() / whole, 0.02);
        }
    }

    private record Counting(LongAdder calls) implements Mechanism {
        private static final Input LOAD = Input.number(Source.LOCATION, "stress", Measure.STRESS, "peak stress");
        private static final Input STRENGTH =
                Input.number(Source.MATERIAL, "strength", Measure.STRESS, "at a life of 1000");
        private static final Output LIFE = Output.life(Measure.MISSIONS, "missions to a crack");

        @Override
        public Declaration declaration() {
            return Declaration.of("Counting", "life = 1000 strength / load")
                    .reads(LOAD, STRENGTH)
                    .gives(LIFE);
        }

        @Override
        public Kernel prepare(Inputs inputs) {
            Column load = inputs.column(LOAD);
            Column strength = inputs.column(STRENGTH);
            return Kernel.eachSample(sample -> {
                calls.increment();
                sample.set(LIFE, 1000 * sample.get(strength) / sample.get(load));
            });
        }
    }

    @Test
    void missingPartsAreNamed() throws IOException {
        merge().assertRefused("holds no parts");
        runParts(impeller(), 6, 1, 5);
        merge().assertRefused("parts 2-4,6 of 6 are missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"emptied", "cut", "index flipped", "end flipped", "deleted", "receipt cut"})
    void aDamagedPartIsNamedAndCanBeRunAgain(String harm) throws IOException {
        List<Object> words = impeller();
        runParts(words, 2, 1, 2);
        Path file = kept(harm.startsWith("receipt") ? "part-2-of-2.done" : "part-2-of-2.*work");
        byte[] bytes = Files.readAllBytes(file);
        if (harm.endsWith("flipped")) {
            bytes[harm.startsWith("index") ? 20 : bytes.length - 9] ^= 1;
        }
        Files.write(
                file,
                Arrays.copyOf(
                        bytes, "emptied".equals(harm) ? 0 : harm.endsWith("cut") ? bytes.length - 4 : bytes.length));
        if ("deleted".equals(harm)) {
            Files.delete(file);
        }
        merge().assertRefused("part 2 of 2");
        runParts(words, 2, 2);
        assertMergesTo(words);
    }

    @Test
    void aPartWithAnotherSeedIsNotMixedInEvenIfItIsCopiedThere() throws IOException {
        List<Object> words = impeller();
        runParts(words, 2, 2);
        List<Path> foreign = List.of(kept("part-2.*work"), kept("part-2.*done"));
        assertEquals(0, call(words, "--seed=2", "--out", out(), "--part=1/2").status());
        merge().assertRefused("--seed=2 (missing part 2 of 2)");
        Path other = kept("part-1.*done");
        for (Path file : foreign) {
            Files.move(file, other.resolveSibling(file.getFileName()));
        }
        Files.delete(foreign.get(0).resolveSibling("order.properties"));
        merge().assertRefused("is damaged, and with it part 2 of 2");
        Outcome whole = call(words, "--seed=2", "--out", out(), "--json", "-");
        assertEquals(call(words, "--seed=2", "--json", "-").out(), whole.out());
        assertTrue(whole.err().contains("is damaged, so its work is done again"), whole.err());
    }

    @Test
    void aChangedStudyIsNotMerged() throws IOException {
        runParts(impeller(), 1, 1);
        Path study = folder.resolve("study.yaml");
        Files.writeString(study, Files.readString(study).replace("37 ksi", "38 ksi"));
        merge().assertRefused("differ from the present inputs in the file study.yaml");
    }

    /** A collector may wait for hours between its check of a sweep and the merge. */
    @Test
    void aFileThatChangesAfterTheCheckIsNotMixedWithKeptWork() throws IOException {
        Path history = Files.copy(Outcome.ROOT.resolve("examples/fan-shift.csv"), folder.resolve("fan-shift.csv"));
        Path study = Files.copy(Outcome.ROOT.resolve("examples/fan-weld.yaml"), folder.resolve("study.yaml"));
        Sweep sweep = new Sweep(
                StudyResource.open(study, List.of()),
                Catalogue.installed(),
                List.of(SweepAxis.parse("assessments.service.target_life=5 yr,10 yr")),
                checked -> checked);
        Files.writeString(history, Files.readString(history).replace("198.3", "298.31"));

        BadInputException refusal = assertThrows(
                BadInputException.class,
                () -> sweep.run(StudyVariants.jobService(), new Job(2, progress -> {}), started -> {}));
        assertTrue(refusal.getMessage().contains("fan-shift.csv has changed"), refusal.getMessage());
    }

    @Test
    void overlappingPartsOfAnotherSplitCountOnce() throws IOException {
        List<Object> words = impeller();
        runParts(words, 2, 1);
        Path aside = Files.move(out(), folder.resolve("aside"));
        runParts(words, 3, 1, 2, 3);
        Path run = kept("order.properties").resolveSibling("");
        try (Stream<Path> files = Files.walk(aside)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".work")).toList()) {
                Files.copy(file, run.resolve(file.getFileName()));
            }
        }
        assertMergesTo(words);
    }

    @Test
    void aFolderThatMovesWithItsStudyCanBeMerged(@TempDir Path elsewhere) throws IOException {
        runParts(impeller(), 2, 1, 2);
        Files.move(out(), elsewhere.resolve("out"));
        Files.move(folder.resolve("study.yaml"), elsewhere.resolve("study.yaml"));
        Outcome.of("merge", elsewhere.resolve("out"), "--json", "-")
                .assertClose("growth.probability.failure", 0.290177, 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "--part=0/3, K from 1 to N",
        "--part=4/3, K from 1 to N",
        "--part=3, write K/N",
        "--part=1/2 --json=-, name the outputs to 'perdure merge'",
        "--part=1/2 --slurm, --parts N",
        "--partition=night, --slurm: is missing",
        "--slurm --parts=0, must be from 1",
        "--slurm --sbatch=evil.sh, one whole option",
        "--slurm --sbatch=--wrap=true, leave it out",
        "--slurm --sbatch=--cluster=other, leave it out",
        "--slurm --sbatch=-vQ, leave it out",
        "--part=1/2 --fingerprint=another, since its jobs were submitted"
    })
    void misuseIsRefused(String options, String words) {
        call(List.of("run", Outcome.IMPELLER, "--out", out()), (Object[]) options.split(" "))
                .assertRefused(words);
    }
}
