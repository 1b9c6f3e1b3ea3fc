#!/usr/bin/env python3
"""Measures equicert beside CSDP, SDPA and SDPA-GMP, and prints the tables of docs/performance.md.

It needs Debian's coinor-csdp, sdpa, libopenblas0-serial and time, and PyPI's sdpa-multiprecision.
"""

from __future__ import annotations

import argparse
import csv
import importlib.util
import json
import shutil
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import peers
from measure import Run, run, run_with_memory, table

ROOT = Path(__file__).resolve().parent.parent
PEERS = [peers.csdp, peers.sdpa, peers.sdpa_gmp]
# The two-distance programs of King and Tang's sweep: one at 1/5 and three at 1/7.
PILLARS = {"1/13,-5/13": "61..400"} | dict.fromkeys(
    ["1/13,-3/13", "1/19,-5/19", "1/25,-7/25"], "44..400"
)


@dataclass(frozen=True)
class Bench:
    binary: Path
    folder: Path

    def equicert(self, arguments: str, *paths: str | Path, check: bool = True) -> Run:
        return run_with_memory(self.binary, *arguments.split(), *paths, check=check)

    def sweep(self, arguments: str, check: bool = True) -> tuple[Run, list[dict[str, str]]]:
        shutil.rmtree(self.folder / "sweep", ignore_errors=True)
        done = self.equicert(
            f"sweep {arguments} --format csv --out", self.folder / "sweep", check=check
        )
        return done, [r for r in csv.DictReader(done.stdout.splitlines()) if r["angle"] != "all"]

    def export(self, arguments: str, name: str) -> Path:
        path = self.folder / f"{name}.dat-s"
        run(self.binary, "export", *arguments.split(), "--out", path)
        return path


def cost(done: Run) -> list[str]:
    return [f"{done.cpu:.2f}", f"{done.wall:.2f}", f"{done.megabytes:.0f}"]


def compare(title: str, ours: Run, programs: list[Path], floors: list[int | None]) -> None:
    """A wrong floor counts only where the program is bounded."""
    bounded = sum(floor is not None for floor in floors)
    rows = [["equicert", f"{ours.cpu:.2f}", "1", f"{ours.megabytes:.0f}", "", ""]]
    for peer in PEERS:
        result = peer(programs)
        pairs = [(got, true) for got, true in zip(result.floors, floors) if true is not None]
        wrong = sum(got != true for got, true in pairs)
        below = sum(got is not None and got < true for got, true in pairs)
        cells = [f"{result.cpu:.2f}", f"{result.cpu / ours.cpu:.1f}", f"{result.megabytes:.0f}"]
        rows.append([result.name, *cells, f"{wrong} of {bounded}", str(below)])
    table(title, ["", "CPU s", "times ours", "MB", "wrong floors", "of them too low"], rows)


def paper(bench: Bench) -> None:
    made, _ = bench.sweep("--method paper --dims 44..400")
    checked = bench.equicert("verify", bench.folder / "sweep")
    # The floors that the peers are held to are our certified ones. Unbounded programs have none.
    rows = bench.sweep("--method sdp --dims 44..400", check=False)[1]
    # The paper has a theorem for 1/3, and solves nothing there.
    cells = [(f"--angle {row['angle']}", row) for row in rows if row["angle"] != "1/3"]
    for products, dimensions in PILLARS.items():
        subject = f"--products {products}"
        rows = bench.sweep(f"--method sdp {subject} --dims {dimensions}", check=False)[1]
        cells += [(subject, row) for row in rows]
    files = [
        bench.export(f"--dim {row['dimension']} {subject}", str(i))
        for i, (subject, row) in enumerate(cells)
    ]
    floors = [int(row["bound"]) if row["bound"] else None for _, row in cells]
    compare(f"The paper's sweep, against its {len(files)} programs", made, files, floors)
    rows_of_costs = [["make", *cost(made)], ["verify", *cost(checked)]]
    table("Making and verifying that sweep", ["", "CPU s", "wall s", "MB"], rows_of_costs)
    print(f"\nVerifying takes {checked.cpu / made.cpu:.2f} of the CPU time of making.")


def scaling(bench: Bench) -> None:
    rows = []
    for first in [400, 1000, 2000, 4000]:
        dimensions = f"{first}..{first + 199}"
        sweeps = [bench.sweep(f"--method {m} --dims {dimensions}") for m in ["paper", "best"]]
        times = [f"{1000 * done.cpu / len(cells):.2f}" for done, cells in sweeps]
        rows.append([dimensions, str(len(sweeps[0][1])), *times])
    table("CPU ms for each cell", ["dimensions", "cells", "`paper`", "`best`"], rows)


def programs(bench: Bench) -> None:
    """One program each. Short runs are repeated in turn, and everyone's least time counts."""
    rows, file = [], bench.folder / "certificate.json"
    for program, repeats in [
        ("--dim 600 --angle 1/7 --pairs --points 5", 9),
        ("--dim 600 --angle 1/7 --pairs --points 6", 9),
        ("--dim 600 --angle 1/7 --pairs --points 7", 1),
        ("--dim 174 --angle 1/7 --points 7", 9),
    ]:
        call, exported = f"prove {program} --method sdp --out", bench.export(program, "one")
        turns = [
            (bench.equicert(call, file), [peers.csdp([exported]), peers.sdpa([exported])])
            for _ in range(repeats)
        ]
        ours = min(own.cpu for own, _ in turns)
        bound = json.loads(file.read_bytes())["claim"]["bound"]
        row = [f"`{program}`", str(bound), f"{ours:.3f}"]
        for results in zip(*(theirs for _, theirs in turns)):
            result = min(results, key=lambda found: found.cpu)
            wrong = "" if result.floors == [bound] else f", floor {result.floors[0]}"
            row.append(f"{result.cpu:.3f} ({result.cpu / ours:.1f}×{wrong})")
        checked = bench.equicert("verify", file)
        rows.append([*row, f"{file.stat().st_size / 1000:.0f}", f"{checked.cpu:.3f}"])
    headings = ["", "bound", "equicert", "CSDP", "SDPA", "file, kB", "`verify`"]
    table("CPU seconds for one program", headings, rows)


def pairs(bench: Bench) -> None:
    rows = []
    for dimensions in ["2..400", "401..2000"]:
        made, _ = bench.sweep(f"--pairs --dims {dimensions}")
        rows.append([f"`sweep --pairs --dims {dimensions}`", *cost(made)])
    command = "prove --dim 236 --products 1/13,-3/13 --method sdp --pairs --points 6"
    rows.append([f"`{command}`", *cost(bench.equicert(command))])
    table("With the pair program", ["", "CPU s", "wall s", "MB"], rows)


def eight(bench: Bench) -> None:
    file = bench.folder / "certificate.json"
    made = bench.equicert("prove --dim 847 --angle 1/7 --method sdp --pairs --points 8 --out", file)
    python = run_with_memory(sys.executable, ROOT / "certificates/verify.py", file)
    runs = {"prove": made, "verify": bench.equicert("verify", file), "verify.py": python}
    rows = [[name, *cost(done)] for name, done in runs.items()]
    table(f"8 points: {made.stdout.splitlines()[0]}", ["", "CPU s", "wall s", "MB"], rows)


def bound(bench: Bench) -> None:
    questions = ["18", "400 1/7", "1000 1/7", "100000 1/7", "61 1/13,-5/13", "40..50"]
    rows = [[f"`bound {asked}`", *cost(bench.equicert(f"bound {asked}"))] for asked in questions]
    table("The front door", ["", "CPU s", "wall s", "MB"], rows)


def cuts(bench: Bench) -> None:
    """A cell with `--cuts` against the same with `--pairs`. The least of five runs counts."""
    rows = []
    for cell in ["44 1/7", "42 1/7", "64 1/9", "548 1/7", "400 1/7", "600 1/7", "5000 1/7"]:
        call = "prove --format json --method sdp --dim {} --angle {}".format(*cell.split())
        turns = [
            [bench.equicert(f"{call} {flag}") for flag in ["--pairs", "--cuts"]] for _ in range(5)
        ]
        times = [min(done.cpu for done in runs) for runs in zip(*turns)]
        bounds = [str(json.loads(done.stdout)["bound"]) for done in turns[0]]
        rows.append(
            [cell, *bounds, *(f"{time:.3f}" for time in times), f"{times[1] / times[0]:.1f}"]
        )
    table("Cuts at 6 points", ["cell", "`--pairs`", "`--cuts`", "CPU s", "CPU s", "ratio"], rows)
    made, _ = bench.sweep("--cuts --dims 2..400")
    table("A sweep with cuts", ["", "CPU s", "wall s", "MB"], [["`--dims 2..400`", *cost(made)]])


def jobs(bench: Bench) -> None:
    rows = []
    file = bench.folder / "certificate.json"
    for command in [
        "prove --dim 195 --angle 1/7 --method sdp --points 8",
        "prove --srg 351,140,73,44 --points 6",
        "prove --srg 550,162,75,36 --points 6",
        "prove --dim 10000",
    ]:
        made = bench.equicert(f"{command} --out", file)
        rows.append([f"`{command}`", *cost(made), f"{bench.equicert('verify', file).wall:.2f}"])
    made, _ = bench.sweep("--dims 401..2000")
    checked = bench.equicert("verify", bench.folder / "sweep")
    rows.append(["`sweep --dims 401..2000`", *cost(made), f"{checked.wall:.2f}"])

    made, cells = bench.sweep("--dims 2..900")
    rows.append([f"`sweep --dims 2..900`, with {len(cells)} cells", *cost(made), ""])
    entries = [f"{cell['dimension']},{cell['angle']},{cell['bound']}\n" for cell in cells]
    (bench.folder / "table.csv").write_text("dimension,angle,bound\n" + "".join(entries))
    audited = bench.equicert("audit", bench.folder / "table.csv")
    rows.append(["`audit` of those cells", *cost(audited), ""])

    taylor = next((ROOT / "certificates" / "lower").glob("lines-0043-1_7*"))
    inspected, checked = (bench.equicert(command, taylor) for command in ["inspect", "verify"])
    rows.append(["`inspect` of the 344 lines", *cost(inspected), f"{checked.wall:.2f}"])
    table("Single jobs", ["", "CPU s", "wall s", "MB", "`verify`, wall s"], rows)


def main() -> None:
    parts = {
        part.__name__: part for part in [bound, programs, pairs, cuts, eight, paper, scaling, jobs]
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=parts, help="run just this part")
    parser.add_argument("--binary", type=Path, help="default: build this checkout in release mode")
    arguments = parser.parse_args()
    missing = [tool for tool in ["csdp", "sdpa", "time"] if shutil.which(tool) is None]
    if not missing and not all(map(peers.on_openblas, ["csdp", "sdpa"])):
        missing.append("OpenBLAS, for CSDP and SDPA")
    if "paper" in (arguments.only or parts) and importlib.util.find_spec("sdpap") is None:
        missing.append("sdpa-multiprecision")
    if missing:
        parser.error(f"not installed: {', '.join(missing)}")
    binary = arguments.binary or build()
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.only or parts:
            parts[name](Bench(binary.resolve(), Path(folder)))


def build() -> Path:
    manifest = f"--manifest-path={ROOT / 'Cargo.toml'}"
    messages = run("cargo", "build", "--release", "--message-format=json", manifest).stdout
    built = (json.loads(line).get("executable") for line in messages.splitlines())
    return Path(next(path for path in built if path))


if __name__ == "__main__":
    main()
