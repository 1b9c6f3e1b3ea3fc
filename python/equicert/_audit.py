"""Audits of tables."""

from __future__ import annotations

from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Literal, SupportsIndex

from . import _native
from ._arguments import Exact, File, Method, Names, Products, names, path, search, subject
from ._proof import Question, with_question
from ._result import Result


@dataclass(frozen=True)
class Finding:
    """An entry of a table, with its verdict."""

    file: Path
    line: int
    question: Question
    end: Literal["upper", "lower"]
    bound: int
    """What the table claims."""
    verdict: Literal["certified", "improvable", "unsupported", "false", "unproved"]
    fails: bool
    reached: int | None
    """The best bound that is proved at the same end."""
    reason: str
    evidence: list[Path]
    exception: str | None
    """The manifest's reason for accepting the verdict."""
    published: list[str] = field(default_factory=list)
    """What others have published, if the entry lacks a proof. It has no part in the verdict."""


@dataclass(frozen=True, repr=False)
class AuditReport:
    """The findings of an audit. It is true only if it has `passed`."""

    passed: bool
    findings: list[Finding]
    readings: list[str]
    """How each column was read."""
    not_audited: list[str]
    """What was passed over, and has no verdict."""
    warnings: list[str]
    _result: Result | None = field(default=None, compare=False)

    def __bool__(self) -> bool:
        return self.passed

    def render(self, format: str = "text") -> str:
        """What the command prints with this `--format`: text, json, markdown, junit or github."""
        if self._result is None:
            raise ValueError("only a report from `audit` can be rendered")
        return self._result.render(format)

    def __repr__(self) -> str:
        return repr(self._result) if self._result else f"AuditReport(passed={self.passed})"

    def _repr_html_(self) -> str:
        return f"<pre>{escape(repr(self))}</pre>"


def audit(
    table: File,
    *,
    angle: Exact | None = None,
    products: Products | None = None,
    label: str | None = None,
    column: Names = (),
    upper: Names = (),
    lower: Names = (),
    ignore: Names = (),
    certificates: File | None = None,
    out: File | None = None,
    strict: bool = False,
    method: Method | None = None,
    points: SupportsIndex | None = None,
    pairs: bool | None = None,
    cuts: bool | None = None,
    degree: SupportsIndex | None = None,
    forbid: Names = (),
) -> AuditReport:
    """Give every entry of a table a verdict, or raise `Unreadable`.

    Args:
        table: A file in CSV, text, Markdown, LaTeX, HTML or JSON, a spreadsheet, or a manifest.
        angle, products: What the entries count, where the table does not say.
        label: Which table of a document.
        column: The headers of the columns of upper bounds.
        upper, lower, ignore: Those of upper, lower and no bounds, whatever the table says.
        certificates: Count only the certificates in this folder, and solve nothing.
        out: Save the evidence in this folder.
        strict: Also fail on an improvable entry and on a stale exception.

    The others are those of `prove`. What is left out is as the manifest says.
    """
    request = {
        "table": path(table),
        "label": label,
        "columns": names(column),
        "upper": names(upper),
        "lower": names(lower),
        "ignore": names(ignore),
        "certificates": certificates,
        "out": out,
        "strict": strict,
    }
    options = search(method, points, pairs, degree, forbid, cuts)
    fields = _native.audit(request, subject(angle, products), options)
    fields["findings"] = [Finding(**with_question(each)) for each in fields["findings"]]
    return AuditReport(_result=Result(fields.pop("rendered")), **fields)
