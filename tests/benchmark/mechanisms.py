"""Samples a second for each mechanism, and the time to count a long history."""

import pathlib
import statistics
import tempfile

import numpy

import product

ROUNDS = 3
SECONDS = 5
MOST_SAMPLES = 1_000_000_000
POINTS = 10_000_000
ONE_BLOCK = "--set=missions.day={blocks: [{min_factor: 0, max_factor: 1}]}"

# What is measured, and the example, assessment and options that do it.
CASES: dict[str, tuple[str, str, list[str]]] = {
    "lefm": ("impeller", "growth", []),
    "limit-state": ("tie-bolt", "yield", []),
    "static, von Mises": ("impeller-hub", "bore", []),
    "weld-sn, one range": ("fan-weld", "starts", []),
    "weld-sn, history of 149 cycles": ("fan-weld", "service", []),
    "hcf, factor and life": ("blade-root", "vibration", []),
    "lcf, one loop": ("disc-slot", "initiation", [ONE_BLOCK]),
    "lcf, four loops with memory": ("disc-slot", "initiation", []),
    "creep": ("hot-casing", "rupture", []),
    "creep-fatigue, fractions": ("expander-liner", "wall", []),
    "creep-fatigue, damage curve": ("expander-liner", "lip", []),
}


def speed(example: str, assessment: str, options: list[str], vector: bool) -> float:
    """The difference of a long and a short run leaves out start-up and compilation."""

    def seconds(samples: int) -> float:
        plan = f"--set=assessments.{assessment}.probability={{method: monte-carlo, samples: {samples}}}"
        study = product.ROOT / "examples" / f"{example}.yaml"
        return product.run(study, "--only", assessment, plan, *options, vector=vector)[0]

    # The difference must dwarf the scatter of start-up, which is some tenths of a second.
    few = 4_000_000
    many = 3 * few
    short = seconds(few)
    while many < MOST_SAMPLES and seconds(many) - short < SECONDS:
        many = min(2 * many, MOST_SAMPLES)
    return statistics.median((many - few) / (seconds(many) - seconds(few)) for _ in range(ROUNDS))


def report_mechanisms() -> None:
    print(f"Million samples a second on {product.THREADS} threads, with and without the Vector API, median of {ROUNDS}")
    for name, case in CASES.items():
        vector, scalar = speed(*case, True), speed(*case, False)
        print(f"  {name:32} {vector / 1e6:6.1f} {scalar / 1e6:6.1f}   {vector / scalar:4.1f} x", flush=True)


def report_rainflow() -> None:
    """White noise is the worst case: every third point closes a cycle, and hardly two are equal."""
    with tempfile.TemporaryDirectory() as folder:
        history = pathlib.Path(folder) / "history.csv"
        loads = numpy.random.default_rng(1).normal(100, 20, POINTS)
        numpy.savetxt(history, loads, fmt="%.3f", header="stress [MPa]", comments="")
        counting, _ = product.timed([product.ROOT / "perdure", "rainflow", history])
        study = product.ROOT / "examples" / "fan-weld.yaml"
        assessing, _ = product.run(study, "--only", "service", f"--set=missions.shift.history='{history}'")
    print(f"A history of {POINTS:,} points, from start to exit")
    print(f"  perdure rainflow                 {counting:5.1f} s")
    print(f"  a weld's life and probability    {assessing:5.1f} s")
