package org.perdure.montecarlo.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.perdure.montecarlo.Problem;
import org.perdure.montecarlo.RandomVector;
import org.perdure.numerics.probability.RandomStream;

/** What the steps of one job share: the problem, the threads with their workspaces, the seed and the count of evaluations. */
final class Work {
    /** Samples evaluated at a time: few enough for the first-level cache, and a multiple of every vector loop's stride. */
    static final int BATCH = 480;

    private final Problem problem;
    private final RandomVector variables;
    private final Crew crew;
    private final long seed;
    private final AtomicLong evaluations;
    private final Station[] stations;
    private long stages;

    Work(Problem problem, Crew crew, long seed) {
        this(problem, problem.variables(), crew, seed, new AtomicLong());
    }

    private Work(Problem problem, RandomVector variables, Crew crew, long seed, AtomicLong evaluations) {
        this.problem = problem;
        this.variables = variables;
        this.crew = crew;
        this.seed = seed;
        this.evaluations = evaluations;
        stations = new Station[crew.job().threads()];
    }

    /** Work on a related problem. It starts on the same random numbers, and adds to the same count. */
    Work on(Problem other, RandomVector otherVariables) {
        return new Work(other, otherVariables, crew, seed, evaluations);
    }

    Problem problem() {
        return problem;
    }

    RandomVector variables() {
        return variables;
    }

    int dimension() {
        return variables.dimension();
    }

    Crew crew() {
        return crew;
    }

    boolean isCancelled() {
        return crew.job().isCancelled();
    }

    long evaluations() {
        return evaluations.get();
    }

    /** A number for a step that needs random numbers of its own. */
    long newStage() {
        return stages++;
    }

    RandomStream stream(long stage, long block) {
        return new RandomStream(seed, stage, block);
    }

    /** Worker 0 is the thread that runs the job, and does the searches. */
    Station station(int worker) {
        if (stations[worker] == null) {
            stations[worker] = new Station(problem.newTrials(BATCH), variables, evaluations);
        }
        return stations[worker];
    }
}
