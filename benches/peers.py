"""The other solvers, on our exported programs. Each only solves: nothing is rounded or checked."""

from __future__ import annotations

import contextlib
import math
import re
import shutil
import sys
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from measure import run, run_with_memory

# Its default of 1e-7 would waste the 200 bits: the floors need about this much.
GMP_ACCURACY = 1e-15


@dataclass(frozen=True)
class Result:
    """`floors` has the floor of each program's bound, or None where the peer gave no number."""

    name: str
    cpu: float
    megabytes: float | None
    floors: list[int | None]


def floor_of(program: Path, minimum: str | None) -> int | None:
    """The exported file says in its header how the minimum becomes a bound."""
    unit = re.search(r"bound = ([01]) - (1e-?\d+)", program.read_text())
    assert unit is not None
    try:
        return math.floor(int(unit[1]) - Fraction(unit[2]) * Fraction(minimum or ""))
    except ValueError:
        return None


def find(pattern: str, text: str) -> str | None:
    found = re.search(pattern, text)
    return found[1] if found else None


def on_openblas(tool: str) -> bool:
    """Debian links it into SDPA, and lets CSDP load it."""
    path = Path(shutil.which(tool) or tool)
    return b"OpenBLAS" in path.read_bytes() or "openblas" in run("ldd", path).stdout


def csdp(programs: list[Path]) -> Result:
    runs = [run("csdp", program, check=False) for program in programs[:-1]]
    runs.append(run_with_memory("csdp", programs[-1], check=False))
    # CSDP's "primal" is our dual: the side that gives an upper bound.
    minima = [find(r"Primal objective value: (\S+)", done.stdout) for done in runs]
    floors = list(map(floor_of, programs, minima))
    return Result("CSDP", sum(done.cpu for done in runs), runs[-1].megabytes, floors)


def sdpa(programs: list[Path]) -> Result:
    output = programs[0].with_name("sdpa.out")
    runs = [run("sdpa", program, output, check=False) for program in programs[:-1]]
    runs.append(run_with_memory("sdpa", programs[-1], output, check=False))
    minima = [find(r"objValDual\s*= (\S+)", done.stdout) for done in runs]
    floors = list(map(floor_of, programs, minima))
    return Result("SDPA", sum(done.cpu for done in runs), runs[-1].megabytes, floors)


def sdpa_gmp(programs: list[Path]) -> Result:
    """It is a Python library, so one process solves them all, and only the solves are timed."""
    done = run_with_memory(sys.executable, __file__, *programs)
    answers = re.findall(r"^solved (\S+) (\S+)$", done.stdout, re.MULTILINE)
    assert len(answers) == len(programs)
    floors = [floor_of(program, minimum) for program, (_, minimum) in zip(programs, answers)]
    return Result("SDPA-GMP", sum(float(cpu) for cpu, _ in answers), done.megabytes, floors)


def solve_with_gmp(program: str) -> None:
    import sdpap  # type: ignore[import-untyped, import-not-found, unused-ignore]

    problem = sdpap.importsdpa(program)
    options = {"print": "no", "numThreads": 1, "mpfPrecision": 200, "maxIteration": 200}
    options |= {"epsilonStar": GMP_ACCURACY, "epsilonDash": GMP_ACCURACY}
    minimum, start = math.nan, time.process_time()
    # It checks its own answer in floating point, which fails on some unbounded programs.
    with contextlib.suppress(Exception), contextlib.redirect_stdout(sys.stderr):
        result = sdpap.solve(*problem, options)[2]
        # The greater of its two values is the side that gives an upper bound.
        minimum = -float(max(result["primalObj"], result["dualObj"]))
    print(f"\nsolved {time.process_time() - start} {minimum!r}", flush=True)


if __name__ == "__main__":
    for path in sys.argv[1:]:
        solve_with_gmp(path)
