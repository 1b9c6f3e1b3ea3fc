#!/usr/bin/env python3
"""Gives `inspect`, `srg` and `import` oversized files under a cap of 1 GB, for docs/files.md."""

from __future__ import annotations

import argparse
import io
import random
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from measure import run_with_memory, table

SECONDS, KILOBYTES = 10, 1_000_000
INSPECT, SRG, IMPORT = "inspect", "srg", "import --dim 61 --angle 1/5"


def fractions() -> str:
    draw = random.Random(1).randrange
    rows = (
        (f"{draw(10**17, 10**18)}/{draw(10**17, 10**18)}" for _ in range(200)) for _ in range(200)
    )
    return "\n".join(" ".join(row) for row in rows)


def ods(rows: str, times: int = 1) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open("content.xml", "w") as part:
            for text in ["<table:table>", *[rows] * times, "</table:table>"]:
                part.write(text.encode())
    return packed.getvalue()


REPEATED = """<table:table-row table:number-rows-repeated="1000000">
<table:table-cell table:number-columns-repeated="16000" office:value="1"/></table:table-row>"""

CASES: list[tuple[str, str, Callable[[], str | bytes]]] = [
    ("a matrix of 8,000 rows", INSPECT, lambda: ("1 " * 8000 + "\n") * 8000),
    ("the same in JSON", INSPECT, lambda: "[" + ("[" + "1," * 7999 + "1],\n") * 8000 + "]"),
    ("a column of 20 million", INSPECT, lambda: "1\n" * 20_000_000),
    ("200×200 fractions of 18 digits", INSPECT, fractions),
    ("a million lists", INSPECT, lambda: "[" + "[1,1]," * 999_000 + "]"),
    ("100 million commas", INSPECT, lambda: "1" + "," * 100_000_000 + "1"),
    ("200,000 leading empty cells", INSPECT, lambda: ("," * 200_000 + "0,1\n") * 2),
    ("2 million leading empty cells", INSPECT, lambda: ("," * 2_000_000 + "0,1\n") * 2),
    ("a spreadsheet of 1 GB, packed", INSPECT, lambda: ods(" " * (1 << 20), 1024)),
    ("a cell repeated 16 billion times", INSPECT, lambda: ods(REPEATED)),
    ("8 million cells of HTML", INSPECT, lambda: "<table>" + ("<tr>" + "<td>1" * 4000) * 2000),
    ("3 million rows of HTML", SRG, lambda: "<table>" + "<tr><td>1" * 3_000_000),
    ("5 million paragraphs", SRG, lambda: "<table></table>" + "<p>a" * 5_000_000),
    ("2 million records", SRG, lambda: '{"v":1}\n' * 1_999_000),
    ("100 million numbers from CSDP", IMPORT, lambda: "1 " * 100_000_000),
    ("100 million numbers from SDPA", IMPORT, lambda: "yMat =\n{" + "1," * 100_000_000 + "}"),
]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the equicert command")
    binary = parser.parse_args().binary
    rows, on_target = [], True
    for name, command, text in CASES:
        with tempfile.NamedTemporaryFile() as file:
            contents = text()
            file.write(contents.encode() if isinstance(contents, str) else contents)
            file.flush()
            script = f'ulimit -v {KILOBYTES}; "$0" {command} "$1" >&2; echo $?'
            cost = run_with_memory("sh", "-c", script, binary, file.name)
        code = cost.stdout.strip()
        on_target &= code in ("1", "2") and cost.cpu < SECONDS
        rows.append([name, code, f"{cost.cpu:.1f}", f"{cost.megabytes:.0f}"])
    table("Oversized files", ["File", "Exit", "CPU seconds", "MB"], rows)
    return 0 if on_target else 1


if __name__ == "__main__":
    sys.exit(main())
