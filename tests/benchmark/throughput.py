"""Samples a second for the impeller's four truncated variables, on two threads."""

import math
import statistics
import time
from collections.abc import Callable

import numba
import numpy
import openturns

import product

ROUNDS = 3
TARGET_LIFE = 4200
LOG_SD = math.sqrt(math.log1p(0.05**2))
LOG_MEDIAN = math.log(4.3e-12) - LOG_SD**2 / 2
LOG_MIN, LOG_MAX = math.log(3.23e-12), math.log(5.38e-12)

# Samples a second, and the probability of failure, which shows that all solve the same problem.
Measurement = tuple[float, float]


@numba.njit(fastmath=True)
def truncated_normal(mean: float, sd: float, low: float, high: float) -> float:
    while True:
        value = numpy.random.normal(mean, sd)
        if low <= value <= high:
            return float(value)


@numba.njit(parallel=True, fastmath=True)
def count_failures(samples: int) -> int:
    failures = 0
    for _ in numba.prange(samples):
        coefficient = math.exp(truncated_normal(LOG_MEDIAN, LOG_SD, LOG_MIN, LOG_MAX))
        exponent = truncated_normal(4.36, 0.218, 3.27, 5.45)
        stress = truncated_normal(37.0, 2.0, 27.0, 47.0)
        depth = truncated_normal(0.25, 0.0125, 0.1875, 0.3125)
        intensity = 1.1 * stress * math.sqrt(math.pi * depth)
        p = 1 - exponent / 2
        life = depth / (coefficient * intensity**exponent) * ((80 / intensity) ** (2 * p) - 1) / p
        failures += life < TARGET_LIFE
    return failures


def with_numba() -> Measurement:
    samples = 50_000_000
    numba.set_num_threads(product.THREADS)
    count_failures(1000)
    start = time.perf_counter()
    failures = count_failures(samples)
    return samples / (time.perf_counter() - start), failures / samples


def with_openturns() -> Measurement:
    openturns.TBB.SetThreadsNumber(product.THREADS)
    variables = openturns.ComposedDistribution(
        [
            openturns.TruncatedDistribution(openturns.LogNormal(LOG_MEDIAN, LOG_SD), 3.23e-12, 5.38e-12),
            openturns.TruncatedNormal(4.36, 0.218, 3.27, 5.45),
            openturns.TruncatedNormal(37.0, 2.0, 27.0, 47.0),
            openturns.TruncatedNormal(0.25, 0.0125, 0.1875, 0.3125),
        ]
    )
    formula = "var k := 1.1*s*sqrt(pi_*a); var p := 1 - m/2; life := a/(c*k^m)*((80/k)^(2*p) - 1)/p"
    life = openturns.SymbolicFunction(["c", "m", "s", "a"], ["life"], formula)
    lives = openturns.CompositeRandomVector(life, openturns.RandomVector(variables))
    event = openturns.ThresholdEvent(lives, openturns.Less(), TARGET_LIFE)
    algorithm = openturns.ProbabilitySimulationAlgorithm(event, openturns.MonteCarloExperiment())
    block, blocks = 50_000, 100
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(blocks)
    algorithm.setMaximumCoefficientOfVariation(0)
    start = time.perf_counter()
    algorithm.run()
    return block * blocks / (time.perf_counter() - start), algorithm.getResult().getProbabilityEstimate()


def with_perdure(vector: bool) -> Measurement:
    """The difference of a long and a short run leaves out start-up and compilation, as the peers' figures do."""
    short, long = 100_000_000, 500_000_000
    first, _ = product.run(product.IMPELLER, f"--set=assessments.growth.probability.samples={short}", vector=vector)
    second, result = product.run(
        product.IMPELLER, f"--set=assessments.growth.probability.samples={long}", vector=vector
    )
    return (long - short) / (second - first), result["growth"]["probability"]["failure"]


def report() -> None:
    programs: dict[str, Callable[[], Measurement]] = {
        "numba": with_numba,
        "Perdure": lambda: with_perdure(True),
        "Perdure, scalar": lambda: with_perdure(False),
        "OpenTURNS": with_openturns,
    }
    rounds = [{name: measure() for name, measure in programs.items()} for _ in range(ROUNDS)]
    print(f"Impeller on {product.THREADS} threads, median of {ROUNDS} rounds")
    for name in programs:
        speed = statistics.median(each[name][0] for each in rounds)
        ratios = [each[name][0] / each["numba"][0] for each in rounds]
        print(
            f"  {name:16} {speed / 1e6:6.1f} M samples/s  {statistics.median(ratios):5.2f} x numba"
            f" ({min(ratios):.2f} to {max(ratios):.2f})   failure {rounds[0][name][1]:.4f}"
        )
