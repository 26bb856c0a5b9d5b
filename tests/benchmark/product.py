"""Runs the built product, and times it."""

import json
import os
import pathlib
import re
import subprocess
import time
from collections.abc import Sequence
from typing import Any

ROOT = pathlib.Path(__file__).resolve().parents[2]
INSTALLED = ROOT / ".build" / "product"
IMPELLER = ROOT / "examples" / "impeller.yaml"
THREADS = 2


def timed(command: Sequence[object], environment: dict[str, str] | None = None) -> tuple[float, str]:
    """The seconds that a command takes, and its output."""
    start = time.perf_counter()
    done = subprocess.run(
        [str(word) for word in command], capture_output=True, text=True, env=os.environ | (environment or {})
    )
    if done.returncode not in (0, 3):
        raise RuntimeError(done.stderr)
    return time.perf_counter() - start, done.stdout


def run(study: pathlib.Path, *options: str, vector: bool = True) -> tuple[float, dict[str, Any]]:
    """The seconds that a whole run takes, and its assessments."""
    command = [ROOT / "perdure", "run", study, "--threads", THREADS, "--json", "-", *options]
    seconds, output = timed(command, {"PERDURE_VECTOR": "on" if vector else "off"})
    return seconds, json.loads(output)["assessments"]


def study_file(name: str) -> pathlib.Path:
    return ROOT / "tests" / "studies" / f"{name}.yaml"


def exact_failure(name: str) -> tuple[str, float]:
    """A reference study's assessment, and its exact probability of failure."""
    assessment, value = re.findall(r"# expect: (\S+) probability\.failure (\S+)", study_file(name).read_text())[0]
    return assessment, float(value)


def seed_sweep(name: str, seeds: int) -> list[object]:
    vary = f"assessments.{exact_failure(name)[0]}.probability.seed=1..{seeds}:{seeds}"
    return [ROOT / "perdure", "sweep", study_file(name), "--threads", THREADS, "--vary", vary]


def over_seeds(name: str, seeds: int, *options: str) -> list[dict[str, Any]]:
    """A reference study's probability for each seed."""
    points = json.loads(timed(seed_sweep(name, seeds) + ["--json", "-", *options])[1])["points"]
    return [point["assessments"][exact_failure(name)[0]]["probability"] for point in points]
