"""The example disc's probability map at 10,000 and 100,000 nodes, against single nodes."""

import csv
import math
import pathlib
import statistics
from typing import Any

import disc_model
import product

FOLDER = product.ROOT / ".build" / "disc"
STUDY = product.ROOT / "examples" / "turbine-disc.yaml"
# The example's own target life, and one at which far more nodes lie above the floor.
LIVES = (3000, 6000)
RERUN = 20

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


def rerun(rows: list[Row], life: int) -> None:
    """Runs nodes of every rank alone."""
    ranked = sorted(rows, key=lambda row: float(row["failure"]))
    scores = []
    print("     node   depth, mm        map   alone at 1 %   standard errors")
    for k in range(RERUN):
        row = ranked[(2 * k + 1) * len(ranked) // (2 * RERUN)]
        options = [f"nodes=[{row['node']}]", "probability={precision: 1%, seed: 2}"]
        alone = run(FOLDER / "disc-10000.frd", life, *(f"--set=assessments.probability.{each}" for each in options))[1]
        mapped, exact = float(row["failure"]), alone["probability"]["failure"]
        scores.append(math.log(mapped / exact) / math.hypot(float(row["failure_precision"]), 0.01))
        depth = float(row["depth_below_surface [mm]"])
        print(f"  {row['node']:>7} {depth:11.1f} {mapped:10.3g} {exact:14.3g} {scores[-1]:17.1f}", flush=True)
    print(f"  root mean square {math.sqrt(statistics.fmean(each**2 for each in scores)):.2f} standard errors")


def report() -> None:
    print(f"Probability map of the turbine disc on {product.THREADS} threads")
    maps = {life: whole_map(10_000, life) for life in LIVES}
    for life, (seconds, _) in maps.items():
        print(f"  ten times the nodes take {whole_map(100_000, life)[0] / seconds:.1f} times as long")
    rerun(maps[LIVES[-1]][1], LIVES[-1])
