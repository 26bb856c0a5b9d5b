"""Time and evaluations to a precision of 2 % on the reference problems, beside OpenTURNS's best method for each."""

import math
import statistics
import time
from collections.abc import Callable
from typing import Any

import openturns as ot

import product

PRECISION = 0.02
# A method gets a problem right if every seed lands within four standard errors.
TOLERANCE = 4 * PRECISION
SEEDS = 7
MOST_SAMPLES = 4_000_000
FEW_RUNS, MANY_RUNS = 1000, 4000


def correlated() -> Any:
    correlation = ot.CorrelationMatrix(2)
    correlation[0, 1] = 0.5
    return ot.Normal([10, 4], [1, 1.5], correlation)


def independent(*marginals: Any) -> Any:
    return ot.ComposedDistribution(list(marginals))


PROBLEMS: dict[str, tuple[Any, str]] = {
    "strength-stress": (
        independent(ot.LogNormalMuSigma(300, 30).getDistribution(), ot.Normal(75000, 5000)),
        "x1 - x2/(100*pi_)",
    ),
    "four-branch": (
        ot.Normal(2),
        "min(3 + 0.1*(x1-x2)^2 - (x1+x2)/sqrt(2), 3 + 0.1*(x1-x2)^2 + (x1+x2)/sqrt(2),"
        " 7/sqrt(2) + x1 - x2, 7/sqrt(2) - x1 + x2)",
    ),
    "rp14": (
        independent(
            ot.Uniform(70, 80),
            ot.Normal(39, 0.1),
            ot.GumbelMuSigma(1500, 350).getDistribution(),
            ot.Normal(400, 0.1),
            ot.Normal(250000, 35000),
        ),
        "x1 - 32/(pi_*x2^3)*sqrt(x3^2*x4^2/16 + x5^2)",
    ),
    "correlated": (correlated(), "x1 - x2"),
    "rp107": (ot.Normal(10), "5*sqrt(10) - (x1+x2+x3+x4+x5+x6+x7+x8+x9+x10)"),
    "rp28": (independent(ot.Normal(78064, 11710), ot.Normal(0.0104, 0.00156)), "x1*x2 - 146.14"),
}


def simulate(algorithm: Any, block: int, blocks: int) -> Any:
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(blocks)
    algorithm.setMaximumCoefficientOfVariation(PRECISION)
    algorithm.run()
    return algorithm.getResult()


def monte_carlo(event: Any, exact: float) -> Any:
    if exact * MOST_SAMPLES * PRECISION**2 < 1:
        return None
    return simulate(ot.ProbabilitySimulationAlgorithm(event, ot.MonteCarloExperiment()), 5000, MOST_SAMPLES // 5000)


def form_importance(event: Any, exact: float) -> Any:
    form = ot.FORM(ot.AbdoRackwitz(), event, event.getAntecedent().getDistribution().getMean())
    form.run()
    return simulate(ot.PostAnalyticalImportanceSampling(form.getResult()), 1000, MOST_SAMPLES // 1000)


def importance_at_design_point(event: Any, exact: float) -> Any:
    form = ot.FORM(ot.AbdoRackwitz(), event, event.getAntecedent().getDistribution().getMean())
    form.run()
    centre = form.getResult().getStandardSpaceDesignPoint()
    experiment = ot.ImportanceSamplingExperiment(ot.Normal(centre, [1.0] * len(centre)))
    return simulate(ot.ProbabilitySimulationAlgorithm(ot.StandardEvent(event), experiment), 1000, MOST_SAMPLES // 1000)


def directional(event: Any, exact: float) -> Any:
    # Its stopping rule reads the scatter of the blocks, so a first few must not be able to meet it by chance.
    return simulate(ot.DirectionalSampling(event), 50, 200)


def subset(event: Any, exact: float) -> Any:
    """It has no stopping rule, so it is given the size that its levels need for the precision."""
    levels = math.ceil(-math.log10(exact))
    algorithm = ot.SubsetSampling(event, 2.0, 0.1)
    algorithm.setBlockSize(1000)
    algorithm.setMaximumOuterSampling(math.ceil(levels * 45 / PRECISION**2 / 1000))
    algorithm.run()
    return algorithm.getResult()


METHODS: dict[str, Callable[[Any, float], Any]] = {
    "Monte Carlo": monte_carlo,
    "FORM, importance": importance_at_design_point,
    "FORM, post-analytical": form_importance,
    "directional": directional,
    "subset": subset,
}


def peer(name: str, method: str, limit: float) -> tuple[float, float] | None:
    """Median seconds and evaluations; nothing if the method is wrong, imprecise or far slower than the limit."""
    distribution, formula = PROBLEMS[name]
    exact = product.exact_failure(name)[1]
    runs = []
    for seed in range(SEEDS):
        ot.RandomGenerator.SetSeed(seed)
        margin = ot.SymbolicFunction([f"x{k + 1}" for k in range(distribution.getDimension())], [formula])
        event = ot.ThresholdEvent(ot.CompositeRandomVector(margin, ot.RandomVector(distribution)), ot.Less(), 0)
        start = time.perf_counter()
        try:
            result = METHODS[method](event, exact)
        except (RuntimeError, TypeError):
            return None
        seconds = time.perf_counter() - start
        if result is None or seconds > 5 * limit or abs(result.getProbabilityEstimate() / exact - 1) > TOLERANCE:
            return None
        if result.getCoefficientOfVariation() > 1.1 * PRECISION:
            return None
        runs.append((seconds, margin.getEvaluationCallsNumber()))
    return statistics.median(run[0] for run in runs), statistics.median(run[1] for run in runs)


def ours(name: str) -> tuple[float, float]:
    """One more seed in a sweep costs a whole run, checking the study included, with no start-up."""
    exact = product.exact_failure(name)[1]
    results = product.over_seeds(name, SEEDS)
    if any(abs(result["failure"] / exact - 1) > TOLERANCE for result in results):
        raise RuntimeError(f"Perdure is wrong on {name}")
    few, many = (product.timed(product.seed_sweep(name, count) + ["--csv", "-"])[0] for count in (FEW_RUNS, MANY_RUNS))
    return (many - few) / (MANY_RUNS - FEW_RUNS), statistics.median(result["evaluations"] for result in results)


def report() -> None:
    ot.Log.Show(ot.Log.NONE)
    ot.TBB.SetThreadsNumber(product.THREADS)
    print("| Problem | Perdure, ms | Evaluations | Best of OpenTURNS | ms | Evaluations | Ratio of times |")
    print("|---|--:|--:|---|--:|--:|--:|")
    for name in PROBLEMS:
        seconds, evaluations = ours(name)
        best, best_seconds, best_evaluations = "none is right", math.inf, math.nan
        for method in METHODS:
            found = peer(name, method, best_seconds)
            if found and found[0] < best_seconds:
                best, (best_seconds, best_evaluations) = method, found
        print(
            f"| {name} | {1000 * seconds:.1f} | {evaluations:,.0f} | {best} | {1000 * best_seconds:.1f}"
            f" | {best_evaluations:,.0f} | {best_seconds / seconds:.1f} |",
            flush=True,
        )
