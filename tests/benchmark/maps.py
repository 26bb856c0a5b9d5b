"""The example disc's probability map at 10,000 and 100,000 nodes, against single nodes and against numba."""

import csv
import math
import pathlib
import statistics
import time
from typing import Any

import numba
import numpy

import disc_model
import disc_peer
import product

FOLDER = product.ROOT / ".build" / "disc"
STUDY = product.ROOT / "examples" / "turbine-disc.yaml"
# The example's own target life, and one at which far more nodes lie above the floor.
LIVES = (3000, 6000)
RERUN, TIMED = 20, 5
ACCURACY = 1e-3

Row = dict[str, str]


def run(frd: pathlib.Path, life: int, *options: str) -> tuple[float, dict[str, Any]]:
    settings = [f"--set=components.disc.results.file={frd}", f"--set=assessments.probability.target_life={life}"]
    seconds, results = product.run(STUDY, "--only", "probability", *settings, *options)
    return seconds, results["probability"]


def whole_map(nodes: int, life: int) -> tuple[float, list[Row]]:
    """Its seconds from start to exit, and the rows of the nodes above the floor."""
    seconds, result = run(disc_model.results(nodes, FOLDER), life, "--out", str(FOLDER))
    with (FOLDER / "probability.csv").open() as table:
        rows = [row for row in csv.DictReader(table) if row["below_floor"] == "0"]
    sampling = result["map"]["probability"]
    print(
        f"  {result['map']['nodes']:7,} nodes, {life} missions: {seconds:5.1f} s, {len(rows):,} above 1e-9,"
        f" {sampling['imprecise']} imprecise, {sampling['evaluations']:,} evaluations",
        flush=True,
    )
    return seconds, rows


def coarsest_step(node: disc_peer.Node, centre: disc_peer.Array) -> float:
    """The longest at which 99 in 100 lives about the design point have Perdure's accuracy."""
    points = centre + numpy.random.default_rng(1).standard_normal((300, disc_peer.VARIABLES))
    exact = numpy.array([disc_peer.life(node, point, 0.01, 1e99) + 1 for point in points])
    for step in numpy.arange(1, 0.05, -0.05):
        lives = numpy.array([disc_peer.life(node, point, step, 1e99) + 1 for point in points])
        if numpy.quantile(abs(lives / exact - 1), 0.99) <= ACCURACY:
            break
    return float(step)


def with_numba(inputs: dict[str, Any], life: int) -> tuple[float, float, float]:
    """The seconds of a million samples, the probability and its variation. The design point comes free."""
    node = disc_peer.node_of(inputs)
    centre = disc_peer.design_point(node, life)
    step = coarsest_step(node, centre)
    numba.set_num_threads(product.THREADS)
    disc_peer.importance(node, centre, life, step, 1)
    start = time.perf_counter()
    failure, variation = disc_peer.importance(node, centre, life, step, 1000)
    return time.perf_counter() - start, failure, variation


def rerun(rows: list[Row], life: int) -> float:
    """Runs nodes of every rank alone, and gives numba's seconds for one."""
    ranked = sorted(rows, key=lambda row: float(row["failure"]))
    seconds, scores = [], []
    print("     node   depth, mm        map   alone at 1 %   standard errors      numba")
    for k in range(RERUN):
        row = ranked[(2 * k + 1) * len(ranked) // (2 * RERUN)]
        options = [f"nodes=[{row['node']}]", "probability={precision: 1%, seed: 2}"]
        alone = run(FOLDER / "disc-10000.frd", life, *(f"--set=assessments.probability.{each}" for each in options))[1]
        mapped, exact = float(row["failure"]), alone["probability"]["failure"]
        scores.append(math.log(mapped / exact) / math.hypot(float(row["failure_precision"]), 0.01))
        peer = ""
        if k % (RERUN // TIMED) == 2:
            spent, failure, variation = with_numba(alone["map"]["worst"]["inputs"], life)
            seconds.append(spent)
            peer = f"{failure:10.3g} ± {variation:.1%} in {spent:.1f} s"
        depth = float(row["depth_below_surface [mm]"])
        print(f"  {row['node']:>7} {depth:11.1f} {mapped:10.3g} {exact:14.3g} {scores[-1]:17.1f} {peer}", flush=True)
    print(f"  root mean square {math.sqrt(statistics.fmean(each**2 for each in scores)):.2f} standard errors")
    return statistics.fmean(seconds)


def report() -> None:
    print(f"Probability map of the turbine disc on {product.THREADS} threads")
    maps = {life: whole_map(10_000, life) for life in LIVES}
    for life, (seconds, _) in maps.items():
        print(f"  ten times the nodes take {whole_map(100_000, life)[0] / seconds:.1f} times as long")
    peer = rerun(maps[LIVES[-1]][1], LIVES[-1])
    for life, (seconds, _) in maps.items():
        print(f"  {life} missions: {10_000 * peer / seconds:,.0f} x numba, which takes {peer:.2f} s for one node")
