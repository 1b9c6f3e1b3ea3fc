"""A few lines for a terminal and for a notebook. A table comes from the library, as a `Result`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from html import escape


class Shown(ABC):
    """A value that shows as some lines."""

    @abstractmethod
    def _lines(self) -> Sequence[str]: ...

    def __repr__(self) -> str:
        return "\n".join(self._lines())

    def _repr_html_(self) -> str:
        return f"<p>{'<br>'.join(map(escape, self._lines()))}</p>"


def folded(summary: str, html: str) -> str:
    return f"<details><summary>{escape(summary)}</summary>{html}</details>"
