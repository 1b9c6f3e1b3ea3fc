"""The best certified bounds from below and above, with no method to choose."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, Literal, SupportsIndex, overload

from . import _native
from ._arguments import Exact, File, Names, Products, names, subject
from ._proof import Proof, Question, with_question
from ._prove import dimensions
from ._result import Result

Effort = Literal["quick", "normal", "full"]


class Bounds(Result):
    """Both ends for one question, and what is published about it."""

    def __init__(self, fields: dict[str, Any]) -> None:
        super().__init__(fields["rendered"])
        self.question: Question = with_question(fields)["question"]
        """What was asked."""
        self.lower: int | None = self.data["lower"]
        """A set of this size exists."""
        self.upper: int | None = self.data["upper"]
        """No set is larger."""
        self.exact: bool = self.data["exact"]
        """Whether the two meet."""
        self.set: Proof | None = fields["set"] and Proof(fields["set"])
        """The certificate of `lower`."""
        self.proof: Proof | None = fields["proof"] and Proof(fields["proof"])
        """The certificate of `upper`."""
        self.published: list[dict[str, Any]] = self.data["published"]
        """What others have stated, each with its source. None of it is checked."""
        self.more_effort: Effort | None = self.data["more_effort"]
        """The least effort that may give a smaller upper bound."""
        self.interrupted: bool = self.data["interrupted"]
        """Whether Ctrl-C has stopped the search, so that `upper` is only the best so far."""


class BoundTable(Result):
    """The `Bounds` of many dimensions, in the order in which they were asked for."""

    def __init__(self, rendered: dict[str, Any], chart: str, rows: list[Bounds]) -> None:
        super().__init__(rendered)
        self.rows: list[Bounds] = rows
        self.chart: str = chart
        """A figure of the bounds against the dimension, in SVG."""

    def __iter__(self) -> Iterator[Bounds]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, index: int) -> Bounds:
        return self.rows[index]


class Interrupted(KeyboardInterrupt):
    """Ctrl-C has stopped `bound`. `answer` has the best bounds so far."""

    def __init__(self, answer: Bounds | BoundTable) -> None:
        super().__init__(answer)
        self.answer = answer


@overload
def bound(
    dim: Iterable[SupportsIndex] | str,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    effort: Effort = "normal",
    out: File | None = None,
    forbid: Names = (),
) -> BoundTable: ...
@overload
def bound(
    dim: SupportsIndex,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    effort: Effort = "normal",
    out: File | None = None,
    forbid: Names = (),
) -> Bounds: ...
def bound(
    dim: SupportsIndex | Iterable[SupportsIndex] | str,
    angle: Exact | None = None,
    *,
    products: Products | None = None,
    effort: Effort = "normal",
    out: File | None = None,
    forbid: Names = (),
) -> Bounds | BoundTable:
    """The largest set and the least upper bound that can be certified, beside what is published.

    Ctrl-C raises `Interrupted`, which has the best bounds so far.

    Args:
        dim: The dimension, or several: `range(40, 51)`, or "40..50" with both ends.
        angle: The common inner product of the lines, as "1/7". Without it, any angle.
        products: Instead, the two inner products of a two-distance set.
        effort: How much work to spend on the upper bound.
        out: A folder for the certificates of both ends.
        forbid: Rules to do without, with any other that cites the same theorem.
    """
    if products is None and isinstance(angle, str) and "," in angle:
        angle, products = None, angle
    asked = dimensions(dim if isinstance(dim, Iterable) else [dim])
    folder = None if out is None else Path(out)
    table, chart, rows = _native.bound(
        asked, subject(angle, products), effort, names(forbid), folder
    )
    answers = [Bounds(row) for row in rows]
    answer = BoundTable(table, chart, answers) if isinstance(dim, Iterable) else answers[0]
    if any(each.interrupted for each in answers):
        raise Interrupted(answer)
    return answer
