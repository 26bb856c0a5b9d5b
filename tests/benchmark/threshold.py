"""What a growth threshold costs under a history of 1,000 points."""

import pathlib
import statistics
import tempfile

import numpy

import product

ROUNDS = 3
STUDY = pathlib.Path(__file__).with_name("surface-crack.yaml")
THRESHOLD = "--set=materials.steel.growth_threshold=3 MPa*m^0.5"


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        history = pathlib.Path(folder) / "history.csv"
        factors = 0.4 + 0.15 * numpy.random.default_rng(1).standard_normal(1000)
        numpy.savetxt(history, factors, "%.3f", header="factor", comments="")
        settings = [
            f"--set=missions={{duty: {{history: {{file: {history}, full_load: 1}}}}}}",
            "--set=assessments.growth.mission=duty",
            "--set=assessments.growth.target_life=700",
            "--set=assessments.growth.probability={precision: 2%}",
        ]
        rounds = [[product.run(STUDY, *own)[0] for own in (settings, [*settings, THRESHOLD])] for _ in range(ROUNDS)]
    plain, with_threshold = (statistics.median(each) for each in zip(*rounds, strict=True))
    print(f"A crack under a history on {product.THREADS} threads, from start to exit, median of {ROUNDS} rounds")
    print(f"  no threshold {plain:.1f} s, with one {with_threshold:.1f} s: {with_threshold / plain:.2f} times")
