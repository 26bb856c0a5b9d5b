"""Runs the built product, and times it."""

import json
import os
import pathlib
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
