"""Strongly regular graphs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, SupportsIndex

from . import _native
from ._arguments import natural, optional, path
from ._display import Shown
from ._proof import Proof
from ._result import Result


@dataclass(frozen=True, repr=False)
class Decision(Shown):
    """Whether a strongly regular graph is ruled out. One that is not may or may not exist."""

    parameters: tuple[int, int, int, int]
    ruled_out: bool
    argument: str
    """The argument that decided, or the last one that was tried."""
    reason: str
    proof: Proof | None
    """The certificate, if the program ruled it out. The classical arguments fit in `reason`."""
    published: str | None = field(default=None, compare=False)
    """One of "exists", "excluded" and "open", up to 1,300 vertices. It decides nothing."""
    _text: str = field(default="", compare=False)

    def _lines(self) -> list[str]:
        return self._text.splitlines()


def srg(
    *parameters: SupportsIndex | Iterable[SupportsIndex] | str,
    points: SupportsIndex | None = None,
    degree: SupportsIndex | None = None,
    cuts: bool = False,
) -> Decision:
    """Try to rule out a strongly regular graph: `srg(v, k, l, m)`, or one tuple, or "v,k,l,m".

    The program has 3 to 6 `points`, by default 5, and a `degree` up to 10, by default 4.
    With `cuts` it also uses that counts are whole numbers.
    """
    given = _spelled(parameters[0] if len(parameters) == 1 else parameters)
    fields = _native.srg(given, (optional(points, "points"), optional(degree, "degree"), cuts))
    proof, text = fields["proof"], fields.pop("text")
    fields.update(parameters=tuple(fields["parameters"]), proof=proof and Proof(proof), _text=text)
    return Decision(**fields)


def srg_list(
    sets: str | PathLike[str] | Iterable[Iterable[SupportsIndex] | str],
    *,
    points: SupportsIndex | None = None,
    degree: SupportsIndex | None = None,
    cuts: bool = False,
    out: str | PathLike[str] | None = None,
    force: bool = False,
) -> Result:
    """The verdicts of `srg` on many sets, or on those that a file lists.

    The certificates go to the folder `out`, from which a later call resumes unless `force` is set.
    """
    given = path(sets) if isinstance(sets, (str, PathLike)) else [_spelled(one) for one in sets]
    program = (optional(points, "points"), optional(degree, "degree"), cuts)
    return Result(_native.srg_list(given, program, None if out is None else Path(out), force))


def _spelled(given: Any) -> str:
    if isinstance(given, str):
        return given
    return ",".join(str(natural(number, "a parameter")) for number in given)
