"""Upper bounds."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any, SupportsIndex

from . import _native
from ._arguments import Exact, File, Method, Names, Products, natural, optional, search, subject
from ._errors import NotProved
from ._proof import Proof, Question, verify, with_question
from ._result import Result


def prove(
    dim: SupportsIndex,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    method: Method = "best",
    points: SupportsIndex | None = None,
    pairs: bool = False,
    cuts: bool = False,
    degree: SupportsIndex | None = None,
    forbid: Names = (),
) -> Proof:
    """Prove the least upper bound that the method gives, or raise `NotProved`.

    Args:
        dim: The dimension.
        angle: The common inner product of the lines, as "1/7". Without it, any angle.
        products: Instead, the two inner products of a two-distance set.
        method: Which rules compete.
        points: The most points that a program may use. By default 3, and with `pairs`
            6 for lines and 5 for two-distance sets.
        pairs: Whether to use the pair program, which proves far more.
        cuts: Whether to refute single sizes too, since counts are whole numbers. Implies `pairs`.
        degree: The degree of the programs, by default 5.
        forbid: Rules to do without, with any other that cites the same theorem.
    """
    options = search(method, points, pairs, degree, forbid, cuts)
    return Proof(_native.prove(natural(dim, "dim"), subject(angle, products), options))


def reach(
    bound: SupportsIndex,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    start: SupportsIndex | None = None,
    method: Method = "best",
    points: SupportsIndex | None = None,
    pairs: bool = False,
    cuts: bool = False,
    degree: SupportsIndex | None = None,
    forbid: Names = (),
) -> Proof:
    """The proof in the largest dimension where the method gives `bound` or less.

    A good guess as `start` saves solves. The other arguments are those of `prove`.
    """
    options = search(method, points, pairs, degree, forbid, cuts)
    numbers = natural(bound, "bound"), optional(start, "start")
    return Proof(_native.reach(*numbers, subject(angle, products), options))


@dataclass(frozen=True)
class Row:
    """One dimension of a sweep. Where there is no `bound`, `reason` says why."""

    question: Question
    bound: int | None
    rule: str | None
    deciding_angle: Fraction | None
    lower_bound: int | None
    """The size of the largest set that `construct` gives."""
    reason: str | None
    file: Path | None
    _proof: Proof | None = field(repr=False)

    @property
    def proof(self) -> Proof:
        """The certificate. If it went to a folder, its file is checked again."""
        if self.bound is None:
            raise NotProved(str(self.reason))
        return self._proof or verify(str(self.file))


class Sweep(tuple[Row, ...]):
    """The rows of a sweep, in the order in which they were asked for."""

    result: Result | None = None
    """The table that the command prints, in each of its formats."""

    @property
    def bounds(self) -> dict[int, int | None]:
        """The bound in each dimension."""
        return {row.question.dim: row.bound for row in self}

    def __repr__(self) -> str:
        return repr(self.result or tuple(self))

    def _repr_html_(self) -> str | None:
        return self.result._repr_html_() if self.result else None


def dimensions(dims: Iterable[SupportsIndex] | str) -> list[int]:
    if isinstance(dims, str):
        ends = re.split(r"\.\.=?|[-–]", dims, maxsplit=1)
        dims = range(int(ends[0]), int(ends[-1] or ends[0]) + 1)
    listed = [natural(dim, "a dimension") for dim in dims]
    if not listed:
        raise ValueError("there is no dimension to sweep")
    return listed


def sweep(
    dims: Iterable[SupportsIndex] | str,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    out: File | None = None,
    force: bool = False,
    method: Method = "best",
    points: SupportsIndex | None = None,
    pairs: bool = False,
    cuts: bool = False,
    degree: SupportsIndex | None = None,
    forbid: Names = (),
) -> Sweep:
    """Prove a bound in each of `dims`, in parallel: `range(44, 401)`, or "44..400" with both ends.

    With `out`, the certificates go to that folder, and those that are there are rechecked and kept
    unless `force` is set. The other arguments are those of `prove`.
    """
    options = search(method, points, pairs, degree, forbid, cuts)
    folder = None if out is None else Path(out)
    table, rows = _native.sweep(dimensions(dims), subject(angle, products), options, folder, force)
    swept = Sweep(map(_row, rows))
    swept.result = Result(table)
    return swept


def _row(fields: dict[str, Any]) -> Row:
    proof, angle = fields.pop("proof"), fields["deciding_angle"]
    fields.update(_proof=proof and Proof(proof), deciding_angle=angle and Fraction(angle))
    return Row(**with_question(fields))
