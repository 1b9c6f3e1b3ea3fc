#!/usr/bin/env python3
"""Measures this checkout against another, such as an earlier release, in one run.

Both are built from nothing, in temporary folders, unless `--binaries` names the two commands.
"""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from measure import Run, run_with_memory, table

ROOT = Path(__file__).resolve().parent.parent
EIGHT = "prove --dim 847 --angle 1/7 --method sdp --pairs --points 8"
# Each call with its repeats. OUT is a fresh path, and OLD the other checkout's certificates.
CALLS = {
    "seven": ("prove --dim 600 --angle 1/7 --method sdp --pairs --points 7", 3),
    "eight-3": (f"{EIGHT} --degree 3", 1),
    "eight-5": (f"{EIGHT} --degree 5", 1),
    "verify": ("verify OLD/records/lines-0847-1_7-sdp-pairs-8pt.json", 3),
    "pairs": ("sweep --pairs --dims 401..2000 --out OUT", 1),
    "paper": ("sweep --method paper --dims 44..400 --out OUT", 5),
    "report": ("report OLD --out OUT.html", 1),
}
BUILDS = {"build": "build --release --locked", "test": "test --locked"}


def call(binary: Path, arguments: str, old: Path) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        words = [word.replace("OUT", f"{folder}/out") for word in arguments.split()]
        return run_with_memory(
            binary, *(word.replace("OLD", f"{old}/certificates") for word in words)
        )


def cargo(checkout: Path, arguments: str, target: Path) -> Run:
    return run_with_memory(
        "cargo",
        *arguments.split(),
        f"--manifest-path={checkout}/Cargo.toml",
        f"--target-dir={target}",
    )


def row(name: str, old: Run, new: Run) -> list[str]:
    times = [f"{old.cpu:.2f}", f"{new.cpu:.2f}", f"{old.cpu / new.cpu:.1f}"]
    return [f"`{name}`", *times, f"{old.megabytes:.0f}", f"{new.megabytes:.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, help="the other checkout")
    parser.add_argument("--binaries", nargs=2, type=Path, metavar=("OTHER", "OURS"))
    parser.add_argument(
        "--only", action="append", choices=[*CALLS, "test"], help="run just this part"
    )
    arguments = parser.parse_args()
    chosen, checkouts, rows = (
        arguments.only or [*CALLS, "test"],
        [arguments.other.resolve(), ROOT],
        [],
    )
    with tempfile.TemporaryDirectory() as folder:
        targets = [Path(folder, name) for name in ["other", "ours"]]
        for name, command in BUILDS.items():
            if not arguments.binaries and name in ["build", *chosen]:
                builds = [
                    cargo(checkout, command, target) for checkout, target in zip(checkouts, targets)
                ]
                rows.append(row(f"cargo {command}", *builds))
        binaries = arguments.binaries or [target / "release/equicert" for target in targets]
        for command, repeats in (CALLS[name] for name in chosen if name in CALLS):
            turns = [
                [call(binary, command, checkouts[0]) for binary in binaries] for _ in range(repeats)
            ]
            rows.append(
                row(command, *(min(runs, key=lambda done: done.cpu) for runs in zip(*turns)))
            )
    table(
        "Against the other checkout",
        ["", "its CPU s", "ours", "times faster", "its MB", "ours"],
        rows,
    )


if __name__ == "__main__":
    main()
