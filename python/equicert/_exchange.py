"""Programs for other solvers, and their solutions."""

from __future__ import annotations

import warnings
from typing import Any, SupportsIndex

from . import _native
from ._arguments import Exact, File, Products, natural, optional_path, path, search, subject
from ._proof import Proof
from ._result import Result


class Export(Result):
    """A semidefinite program in SDPA's sparse format."""

    def __init__(self, rendered: dict[str, Any], text: str) -> None:
        super().__init__(rendered)
        self.text: str = text
        """The contents of a .dat-s file. Every number is an exact decimal."""

    def __repr__(self) -> str:
        return self.text.splitlines()[0].removeprefix("* equicert: ")


def export(
    dim: SupportsIndex,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    points: SupportsIndex | None = None,
    pairs: bool = False,
    degree: SupportsIndex | None = None,
    out: File | None = None,
) -> Export:
    """A program for CSDP or SDPA, which goes to the file `out`. The rest is as for `prove`."""
    program = natural(dim, "dim"), subject(angle, products), search(None, points, pairs, degree, ())
    return Export(*_native.export(*program, optional_path(out)))


def import_solution(
    solution: File,
    dim: SupportsIndex,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    points: SupportsIndex | None = None,
    pairs: bool = False,
    degree: SupportsIndex | None = None,
) -> Proof:
    """Round the file that CSDP or SDPA wrote into a proof. Give the arguments that `export` had.

    Raises `Unreadable` if the file holds no dual, and `NotProved` if that is far from feasible:
    with the status "run-failed" if the solver reached no optimum. A weak dual gives a warning.
    """
    program = natural(dim, "dim"), subject(angle, products), search(None, points, pairs, degree, ())
    verified, warning = _native.import_solution(path(solution), *program)
    if warning:
        warnings.warn(warning, stacklevel=2)
    return Proof(verified)
