"""Runs the named parts of the benchmark, or all of them."""

import sys
from collections.abc import Callable

import channel_map
import crack_growth
import interval_coverage
import large_files
import load_histories
import maps
import mechanisms
import parts
import rare_events
import startup
import threshold
import throughput
import weld_meshes

PARTS: dict[str, Callable[[], None]] = {
    "throughput": throughput.report,
    "crack-growth": crack_growth.report,
    "startup": startup.report,
    "mechanisms": mechanisms.report_mechanisms,
    "rainflow": mechanisms.report_rainflow,
    "rare-events": rare_events.report,
    "coverage": interval_coverage.report,
    "maps": maps.report,
    "load-histories": load_histories.report,
    "threshold": threshold.report,
    "channel-map": channel_map.report,
    "large-files": large_files.report,
    "parts": parts.report,
    "weld-meshes": weld_meshes.report,
}


def main(names: list[str]) -> int:
    if not set(names) <= set(PARTS):
        print(f"The parts are: {', '.join(PARTS)}", file=sys.stderr)
        return 2
    for name in names or PARTS:
        PARTS[name]()
        print(flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
