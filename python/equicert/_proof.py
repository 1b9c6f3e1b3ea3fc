"""Accepted certificates."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal

from . import _native
from ._arguments import File, Names, names
from ._arguments import path as native_path
from ._display import Shown, folded
from ._errors import NotProved

Kind = Literal["upper-bound", "lower-bound", "witness", "no-graph"]
Format = Literal["text", "markdown", "latex", "html"]


@dataclass(frozen=True, repr=False)
class Question:
    """What is counted: lines at `angle`, a two-distance set with `products`, or else all lines."""

    symbol: str
    dim: int
    angle: Fraction | None
    products: tuple[Fraction, Fraction] | None

    def __repr__(self) -> str:
        return self.symbol


def with_question(fields: dict[str, Any]) -> dict[str, Any]:
    symbol, dim, texts = fields["question"]
    numbers = [Fraction(text) for text in texts]
    angle = numbers[0] if len(numbers) == 1 else None
    products = (numbers[0], numbers[1]) if len(numbers) == 2 else None
    return {**fields, "question": Question(symbol, dim, angle, products)}


@dataclass(frozen=True)
class Step:
    """One step of an upper bound. It and its `premises` are numbered from 1, as in the file."""

    number: int
    question: Question
    bound: int
    rule: str
    premises: list[int]


class Proof(Shown):
    """A certificate that the checker has accepted. `prove` and `verify` make one."""

    def __init__(self, verified: _native.Verified) -> None:
        if not isinstance(verified, _native.Verified):
            raise TypeError("a Proof comes from equicert.prove or equicert.verify")
        self._verified = verified
        facts = with_question(verified.facts())
        self._number: int = facts["bound"]
        self.kind: Kind = facts["kind"]
        """What sort of claim is proved."""
        self.question: Question = facts["question"]
        """What the claim is about."""
        self.statement: str = facts["statement"]
        """The claim, as a sentence."""
        self.rules: list[str] = facts["rules"]
        """The rules that the proof uses."""
        self.cited_theorems: list[str] = facts["cited_theorems"]
        """The published theorems that it takes on trust."""

    @property
    def bound(self) -> int:
        """The proved upper bound. Any other kind of certificate raises `NotProved`."""
        return self._number_of("upper-bound")

    @property
    def lower_bound(self) -> int:
        """The size of the set that exists. Any other kind of certificate raises `NotProved`."""
        return self._number_of("lower-bound")

    @property
    def steps(self) -> list[Step]:
        """The steps of an upper bound. The other kinds have none."""
        return [Step(**with_question(step)) for step in self._verified.steps()]

    def to_json(self) -> str:
        """The text of the certificate's file."""
        return self._verified.to_json()

    def save(self, file: File) -> None:
        """Write the certificate's file, whole or not at all."""
        self._verified.save(native_path(file))

    def explain(self, format: Format = "text", *, matrices: bool = False) -> str:
        """The theorem and its proof for a reader, and with `matrices` the exact data.

        The SHA-256 digest in it is that of the file which `save` writes.
        """
        return self._verified.explain(format, matrices)

    def _number_of(self, kind: Kind) -> int:
        if self.kind != kind:
            raise NotProved(f"the certificate's kind is {self.kind}, not {kind}")
        return self._number

    def _lines(self) -> list[str]:
        sign = {"upper-bound": "≤", "lower-bound": "≥"}.get(self.kind)
        claim = f"{self.question} {sign} {self._number}" if sign else self.statement
        cited = f" (rests on {'; '.join(self.cited_theorems)})" if self.cited_theorems else ""
        return [claim + cited]

    def _repr_html_(self) -> str:
        return super()._repr_html_() + folded("Proof", self.explain("html"))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Proof) and self.to_json() == other.to_json()

    def __hash__(self) -> int:
        return hash(self.statement)

    def __reduce__(self) -> tuple[Any, tuple[str]]:
        return verify, (self.to_json(),)


def verify(
    certificate: File | bytes | Mapping[str, Any] | Proof,
    *,
    forbid: Names = (),
    kind: Kind | None = None,
) -> Proof:
    """Check a certificate in exact arithmetic: a file, its text, its bytes, or its parsed JSON.

    It may use no rule in `forbid`, and must be of `kind` if that is given.
    Raises `Rejected` if it is wrong, and `Unreadable` if it is not a certificate.
    """
    if isinstance(certificate, Proof):
        certificate = certificate.to_json()
    elif isinstance(certificate, Mapping):
        certificate = json.dumps(certificate)
    if isinstance(certificate, str) and certificate.lstrip("\ufeff \t\r\n").startswith("{"):
        certificate = certificate.encode()
    source = certificate if isinstance(certificate, bytes) else native_path(certificate)
    if isinstance(source, str) and Path(source).is_dir():
        raise IsADirectoryError(f"{source} is a folder, which verify_all takes")
    return Proof(_native.verify(source, names(forbid), kind))


def verify_all(
    path: File, *more: File, forbid: Names = (), kind: Kind | None = None
) -> dict[Path, Proof]:
    """Check files, and the .json files under folders, in parallel. Raises unless all pass."""
    checked = _native.verify_all([*map(native_path, (path, *more))], names(forbid), kind)
    return {Path(file): Proof(verified) for file, verified in checked}


def explain(file: File, format: Format = "text", *, matrices: bool = False) -> str:
    """Check a file and write out its proof, with the file's own name and SHA-256 digest."""
    return _native.explain(native_path(file), format, matrices)
