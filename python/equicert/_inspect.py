"""Sets of lines."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, SupportsIndex

from . import _native
from ._arguments import Exact, Method, Names, matrix, natural, optional, path, search, subject
from ._proof import Proof
from ._result import Result


@dataclass(frozen=True)
class Pillar:
    """The lines that have the same `signs` with the base, `n` of them in the minority."""

    n: int
    ell: Fraction
    """The squared length of their projection onto the base's span."""
    signs: str
    members: list[int]
    bound: int | None


@dataclass(frozen=True, repr=False)
class Inspection:
    """A set of equiangular lines that is proved to exist. Its lines are numbered from 0."""

    lines: int
    dim: int
    angle: Fraction
    proof: Proof
    """The set as a lower bound."""
    reading: str
    """What the input was taken for."""
    notes: list[str]
    tight_frame: bool
    base: list[int]
    base_is_largest: bool
    """False if time ran out, and then there are no pillars."""
    pillars: list[Pillar]
    upper_bounds: list[Proof]
    """In the set's dimension: at its angle, and at any angle."""
    unproved: list[str]
    """Why a bound is missing."""
    result: Result = field(compare=False)
    """The same as the command shows it, with the lines numbered from 1."""

    def __repr__(self) -> str:
        return repr(self.result)

    def _repr_html_(self) -> str:
        return self.result._repr_html_()


def inspect(
    configuration: Any,
    *,
    kind: Literal["seidel", "adjacency", "gram", "vectors", "columns"] | None = None,
    angle: Exact | None = None,
    signs: Literal["standard", "opposite"] | None = None,
    tolerance: float | None = None,
    dim: SupportsIndex | None = None,
    pick: SupportsIndex | str | None = None,
    time_limit: float = 60,
    method: Method = "best",
    points: SupportsIndex | None = None,
    pairs: bool = False,
    degree: SupportsIndex | None = None,
    forbid: Names = (),
    cuts: bool = False,
) -> Inspection:
    """Check a set of lines exactly, and decompose it into pillars.

    Raises `Rejected` if the lines are not equiangular or cannot exist.

    Args:
        configuration: A matrix as lists or from NumPy, SciPy or Sage; a Sage graph; a lower bound;
            a file; or a file's contents, as bytes or as a string with a line break or a bracket.
        kind: What the matrix is, if more than one kind fits. "vectors" are its rows.
        angle: By default that of the input, or the one at which its lines are dependent.
        signs: Those of a Seidel matrix or a graph. By default, those of the lower dimension.
        tolerance: How far floating-point cosines may be from their median.
        dim: The entries are one vector after another, each with this many coordinates.
        pick: Which of several sets in a file: a position from 1, or a name.
        time_limit: The most seconds to search for a base.

    The others are those of `prove`, for the upper bounds.
    """
    reading = {
        "kind": kind,
        "angle": subject(angle, None)[0],
        "signs": signs,
        "tolerance": tolerance,
        "dim": optional(dim, "dim"),
        "pick": None if pick is None else str(pick),
    }
    options = search(method, points, pairs, degree, forbid, cuts)
    fields = _native.inspect(_source(configuration), reading, time_limit, options)
    proof = fields["proof"] = Proof(fields["proof"])
    fields.update(lines=proof.lower_bound, dim=proof.question.dim, angle=proof.question.angle)
    fields["result"] = Result(fields["result"])
    fields["upper_bounds"] = [Proof(each) for each in fields["upper_bounds"]]
    fields["pillars"] = [
        Pillar(**{**each, "ell": Fraction(each["ell"])}) for each in fields["pillars"]
    ]
    return Inspection(**fields)


def construct(dim: SupportsIndex, angle: Exact | None = None) -> Proof:
    """The largest set of lines that the package can build in `dim` or below, as a lower bound."""
    return Proof(_native.construct(natural(dim, "dim"), subject(angle, None)))


def _source(configuration: Any) -> bytes | str:
    if isinstance(configuration, bytes):
        return configuration
    if isinstance(configuration, Proof):
        return configuration.to_json().encode()
    if isinstance(configuration, str) and (
        "\n" in configuration or configuration.startswith(("[", "{"))
    ):
        return configuration.encode()
    if isinstance(configuration, (str, os.PathLike)):
        return path(configuration)
    return matrix(configuration).encode()
