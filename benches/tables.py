"""Shows that `audit` reads in linear time, and that huge inputs end within 1 GB.

Usage: python3 benches/tables.py PATH/TO/equicert
"""

from __future__ import annotations

import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import children_cpu, table

Files = dict[str, str]
"""By name. The first is audited."""

MANIFEST = "version = 1\n"
TABLE = "[[table]]\nfile = 't.csv'\n"


def tabular(rows: str) -> str:
    return f"\\begin{{tabular}}{{cc}} r & bound \\\\ 7 & 28 \\\\ {rows} \\end{{tabular}}"


def exceptions(count: int) -> Files:
    bounds = range(29, 29 + count)
    listed = "".join(
        f"[[table.exception]]\ndimension=7\nupper={bound}\nreason='x'\n" for bound in bounds
    )
    rows = "".join(f"7,{bound}\n" for bound in bounds)
    return {"a.toml": MANIFEST + TABLE + listed, "t.csv": "r,bound\n" + rows}


GROWING: dict[str, tuple[int, Callable[[int], Files]]] = {
    "columns of bounds": (20_000, lambda n: {"t.csv": f"r{',bound' * n}\n7{',28' * n}\n"}),
    "unread columns": (
        20_000,
        lambda n: {"t.csv": f"r,bound{''.join(f',c{i}' for i in range(n))}\n7,28{',1' * n}\n"},
    ),
    "groups side by side": (10_000, lambda n: {"t.csv": f"{'r,bound,' * n}\n{'7,28,' * n}\n"}),
    "leading empty cells": (20_000, lambda n: {"t.csv": f"{',' * n}r,bound\n{',' * n}7,28\n"}),
    "rows": (50_000, lambda n: {"t.csv": "r,bound\n" + "7,28\n" * n}),
    "aligned rows": (50_000, lambda n: {"t.txt": "r  lower  upper\n" + "7            28\n" * n}),
    "sections": (4_000, lambda n: {"t.csv": "r,bound\n" + "a = 3\n7,28\nall angles\n7,28\n" * n}),
    r"\iffalse": (200_000, lambda n: {"t.tex": tabular("") + "\\iffalse " * n}),
    r"\iffalse\else": (100_000, lambda n: {"t.tex": tabular("") + "\\iffalse\\else " * n + "\\fi"}),
    "open environments": (20_000, lambda n: {"t.tex": tabular("") + "\\begin{a}\\end{b}" * n}),
    "rows of HTML": (50_000, lambda n: {"t.html": "<table><th>r<th>bound" + "<tr><td>7<td>28" * n}),
    "breaks in a cell": (
        5_000,
        lambda n: {"t.html": "<table><th>r<th>bound<tr><td>7<td>28" + "<br>" * n},
    ),
    "rows of Markdown": (20_000, lambda n: {"t.md": "|r|bound|\n|-|-|\n" + "|7|**28**|\n" * n}),
    "JSON Lines": (30_000, lambda n: {"t.jsonl": '{"r": 7, "bound": 28}\n' * n}),
    "exceptions": (6_000, exceptions),
}

HUGE: dict[str, Callable[[], Files]] = {
    "1-1000000, listed 70 times": lambda: {
        "a.toml": MANIFEST + TABLE * 70,
        "t.csv": "r,bound\n1-1000000,3",
    },
    "ragged and transposed": lambda: {"t.csv": f"r{',7' * 16_000}\n" + "N,28\n" * 7_000},
    r"20,000 rows of \multicolumn{1000}": lambda: {
        "t.tex": tabular("\\multicolumn{1000}{c}{x} \\\\\n" * 20_000)
    },
    "5 million rows": lambda: {"t.csv": "r,bound\n" + "7,28\n" * 5_000_000},
    "2 million rows": lambda: {"t.csv": "r,bound\n" + "7,28\n" * 1_999_999},
    "1 million rows of 5 cells": lambda: {"t.csv": "r,bound,u,v,w\n" + "7,28,1,1,1\n" * 999_000},
    "a TOML array of 10 million": lambda: {
        "a.toml": f"{MANIFEST}{TABLE}columns.upper=[{'2,' * 10_000_000}]"
    },
    "a TOML array of 2 million": lambda: {
        "a.toml": f"{MANIFEST}{TABLE}columns.upper=[{'2,' * 2_000_000}]",
        "t.csv": "r,N\n7,28",
    },
}


def within_a_gigabyte() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


def audit(equicert: Path, files: Files, output: str = "text") -> tuple[float, str]:
    """The CPU time, and how the audit ended."""
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text)
        start = children_cpu()
        done = subprocess.run(
            [equicert, "audit", next(iter(files)), "--format", output],
            cwd=folder,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=within_a_gigabyte,
            check=False,
        )
    if done.returncode != 0 and "beyond the limit" not in done.stderr:
        raise SystemExit(f"exit {done.returncode}: {done.stderr}")
    return children_cpu() - start, done.stderr.strip().partition("beyond the ")[2] or "passed"


def main() -> None:
    equicert = Path(sys.argv[1]).resolve()
    rows = []
    for name, (size, files) in GROWING.items():
        (small, _), (large, end) = audit(equicert, files(size)), audit(equicert, files(10 * size))
        rows.append(
            [name, f"{size:,}", f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}", end]
        )
    table("Ten times the size", ["What grows", "n", "CPU s at n", "at 10 n", "Ratio", "End"], rows)

    runs = {name: audit(equicert, files()) for name, files in HUGE.items()}
    for output in ["json", "junit", "markdown", "github"]:
        runs[f"1 million entries as {output}"] = audit(
            equicert, GROWING["rows"][1](1_000_000), output
        )
    rows = [[name, f"{cpu:.2f}", end] for name, (cpu, end) in runs.items()]
    table("Huge inputs, within 1 GB of address space", ["Input", "CPU s", "End"], rows)


if __name__ == "__main__":
    main()
