"""The impeller's million samples, from start to exit, against a bare start of Equinox."""

import pathlib
import shutil
import statistics
import tempfile

import product

ROUNDS = 21


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy = pathlib.Path(shutil.copytree(product.INSTALLED, pathlib.Path(folder) / "product"))
        launcher = next((copy / "plugins").glob("org.eclipse.equinox.launcher_*.jar"))
        bare = ["java", "-Declipse.application.launchDefault=false", "-jar", launcher, "-data", "@none", "-initialize"]
        product.timed(bare)
        rounds = [(product.timed(bare)[0], product.run(product.IMPELLER)[0]) for _ in range(ROUNDS)]
    start, study = (statistics.median(column) for column in zip(*rounds))
    print(f"Start-up, median of {ROUNDS} rounds")
    print(f"  bare Equinox, with no application   {start:5.2f} s")
    print(f"  impeller with 1e6 samples           {study:5.2f} s   {study / start:.2f} x bare")
