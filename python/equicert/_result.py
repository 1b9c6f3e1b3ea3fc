"""Results that the library itself renders."""

from __future__ import annotations

import json
from functools import cached_property
from html import escape
from typing import Any


class Result:
    """What a call found. It shows as the command's text, and has the command's other formats."""

    def __init__(self, rendered: dict[str, Any]) -> None:
        self._renderings: dict[str, str] = rendered["renderings"]
        self.passed: bool = rendered["passed"]
        """Whether everything that was asked for is proved: the command would exit with 0."""
        self.notes: list[str] = rendered["notes"]
        """The warnings and remarks that the command prints to standard error."""

    @cached_property
    def data(self) -> Any:
        """What the command prints with `--format json`, parsed."""
        return json.loads(self.render("json"))

    def render(self, format: str = "text") -> str:
        """What the command prints with this `--format`."""
        if format not in self._renderings:
            known = ", ".join(self._renderings)
            raise ValueError(f"unknown format {format!r}; it is one of {known}")
        return self._renderings[format]

    def __repr__(self) -> str:
        return self.render().rstrip("\n")

    def _repr_html_(self) -> str:
        return self._renderings.get("html") or f"<pre>{escape(repr(self))}</pre>"
