package org.perdure.montecarlo.internal.evaluation;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.perdure.montecarlo.Effort;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.RandomVector;
import org.perdure.montecarlo.checkpoint.Codec;
import org.perdure.montecarlo.checkpoint.RoundFormat;
import org.perdure.numerics.probability.RandomStream;

/** What the steps of one job share: the problem, the threads with their workspaces, the seed and the count of evaluations. */
public final class JobContext {
    /** Samples evaluated at a time: few enough for the first-level cache, and a multiple of every vector loop's stride. */
    public static final int BATCH = 480;

    /** A round with fewer samples is not worth dealing among parts, which could not go on from it. */
    private static final long LEAST_DEALT = 250_000;

    private final Problem problem;
    private final RandomVector variables;
    private final WorkerThreads workers;
    private final long seed;
    private final AtomicLong evaluations;
    private final Evaluator[] evaluators;
    private final Evaluator[] guides;

    /** The evaluations of each worker. */
    private final AtomicLong[] spent;
    /** What tells its problem from the related ones. */
    private final String label;

    private long stages;

    /** A block's result, and the evaluations that it took. */
    private record Counted<R>(long evaluations, R result) {}

    public JobContext(Problem problem, WorkerThreads workers, long seed) {
        this(problem, problem.variables(), workers, seed, new AtomicLong(), "");
    }

    private JobContext(
            Problem problem,
            RandomVector variables,
            WorkerThreads workers,
            long seed,
            AtomicLong evaluations,
            String label) {
        this.label = label;
        this.problem = problem;
        this.variables = variables;
        this.workers = workers;
        this.seed = seed;
        this.evaluations = evaluations;
        evaluators = new Evaluator[workers.job().threads()];
        guides = evaluators.clone();
        spent = Stream.generate(AtomicLong::new).limit(evaluators.length).toArray(AtomicLong[]::new);
    }

    /** Work on a related problem. It starts on the same random numbers, and adds to the same count. */
    public JobContext on(Problem other, RandomVector otherVariables) {
        return new JobContext(other, otherVariables, workers, seed, evaluations, label);
    }

    /** The same, for one of a family of problems. */
    public JobContext at(double parameter, Problem other) {
        return new JobContext(other, other.variables(), workers, seed, evaluations, label + " " + parameter);
    }

    /** Whether parts share a round of so many samples. */
    public static boolean isDealt(long samples) {
        return samples >= LEAST_DEALT;
    }

    /** A fixed number of samples is shared however small, since each may be costly. */
    public static boolean isDealt(Effort effort, long samples) {
        return isDealt(samples) || effort.samples() > 0 && samples >= effort.samples() / 2;
    }

    /** Runs a round, and counts the evaluations of its kept blocks too. */
    public <R> void run(WorkerThreads.Round<R> round, Supplier<RoundFormat<R>> format) {
        if (workers.job().roundKeys().isEmpty()) {
            workers.run(round, format);
            return;
        }
        RoundFormat<R> own = format.get();
        Codec<Long> count = Codec.of(Long.class);
        Codec<Counted<R>> codec = new Codec<>(
                (counted, tape) -> {
                    count.write(counted.evaluations(), tape);
                    own.codec().write(counted.result(), tape);
                },
                tape -> new Counted<>(count.read(tape), own.codec().read(tape)));
        WorkerThreads.Merge<Counted<R>> merge = (block, counted) -> {
            evaluations.addAndGet(counted.evaluations());
            round.merge().add(block, counted.result());
        };
        workers.run(
                new WorkerThreads.Round<>(
                        round.first(),
                        round.end(),
                        (worker, block) -> counted(round.task(), worker, block),
                        merge,
                        round.tally()),
                () -> new RoundFormat<>(own.description() + " " + seed + label, codec, own.isDealt()));
    }

    /** Its evaluations are taken off the count again, to be added as it is merged. */
    private <R> Counted<R> counted(WorkerThreads.BlockTask<R> task, int worker, long block) {
        long before = spent[worker].get();
        R result = task.compute(worker, block);
        long own = spent[worker].get() - before;
        evaluations.addAndGet(-own);
        return new Counted<>(own, result);
    }

    public Problem problem() {
        return problem;
    }

    public RandomVector variables() {
        return variables;
    }

    public int dimension() {
        return variables.dimension();
    }

    public WorkerThreads workers() {
        return workers;
    }

    public boolean isCancelled() {
        return workers.job().isCancelled();
    }

    public long evaluations() {
        return evaluations.get();
    }

    /** A number for a step that needs random numbers of its own. */
    public long newStage() {
        return stages++;
    }

    public RandomStream stream(long stage, long block) {
        return new RandomStream(seed, stage, block);
    }

    /** Worker 0 is the thread that runs the job, and does the searches. */
    public Evaluator evaluator(int worker) {
        if (evaluators[worker] == null) {
            evaluators[worker] = new Evaluator(problem.newTrials(BATCH), variables, evaluations, spent[worker]);
        }
        return evaluators[worker];
    }

    /** The same for a search, whose results only shape the samples that count. They may be rough. */
    public Evaluator guide(int worker) {
        if (guides[worker] == null) {
            guides[worker] = new Evaluator(problem.newTrials(BATCH), variables, evaluations, spent[worker]);
            guides[worker].trials().onlyGuide();
        }
        return guides[worker];
    }
}
