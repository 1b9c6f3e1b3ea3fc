"""What can go wrong, besides `TypeError` and `ValueError` for a wrong call and `OSError`."""

from __future__ import annotations


class Error(Exception):
    """The base of this package's exceptions."""


class NotProved(Error):
    """There is no proof. `status` says why.

    It is "unbounded", "solver-failed", "inapplicable", "rejected", or for an import "run-failed".
    """

    def __init__(self, message: str, status: str = "inapplicable") -> None:
        super().__init__(message)
        self.status = status


class Rejected(Error):
    """A certificate or a set is understood and wrong. `step` and `rule` say where, if known."""

    def __init__(self, message: str, step: int | None = None, rule: str | None = None) -> None:
        super().__init__(message)
        self.step = step
        self.rule = rule


class Unreadable(Error, ValueError):
    """The input cannot be understood, or can be in two ways. `line` says where, if known."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line
