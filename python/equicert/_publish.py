"""Reports and bundles."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, SupportsIndex

from . import _native
from ._arguments import Exact, File, Names, exact, names, optional_path
from ._arguments import path as native_path
from ._prove import dimensions
from ._result import Result


class Report(Result):
    """What a set of certificates proves. `data` has the bounds, and the points of every curve."""

    def __init__(self, fields: dict[str, Any]) -> None:
        super().__init__(fields["rendered"])
        self.page: str = fields["page"]
        """The web page, with the figures, tables and proofs."""
        self.figures: dict[str, str] = dict(fields["figures"])
        """Each figure as SVG, by its name."""
        self.latex: dict[str, str] = dict(fields["latex"])
        """Each figure for pgfplots and each table for LaTeX, by its name."""

    def _repr_html_(self) -> str:
        return super()._repr_html_() + "".join(self.figures.values())


def report(
    path: File,
    *more: File,
    out: File | None = None,
    figures: File | None = None,
    latex: File | None = None,
    angles: Iterable[Exact] | str = (),
    dims: Iterable[SupportsIndex] | str | None = None,
    forbid: Names = (),
) -> Report:
    """Check files and folders, and make a page, figures and tables of what is accepted.

    The page goes to the file `out`, and the rest to the folders `figures` and `latex`. `angles`
    get a figure each, and only the dimensions from the least to the greatest of `dims` are shown.
    A file that is not accepted is left out: then `passed` is false, and `notes` says why.
    """
    listed = angles.split(",") if isinstance(angles, str) else angles
    shown = None if dims is None else dimensions(dims)
    request = {
        "out": optional_path(out),
        "figures": optional_path(figures),
        "latex": optional_path(latex),
        "angles": [exact(angle, "an angle") for angle in listed],
        "dims": shown and (min(shown), max(shown)),
    }
    return Report(_native.report([*map(native_path, (path, *more))], names(forbid), request))


def bundle(path: File, *more: File, out: File, forbid: Names = ()) -> Result:
    """Check files and folders, and pack them with two checkers, the proofs in LaTeX and checksums.

    `out` is a new file that ends in .zip, or a new or empty folder. Unless every certificate is
    accepted, this raises `Rejected` or `Unreadable`, and writes nothing.
    """
    paths = [*map(native_path, (path, *more))]
    return Result(_native.bundle(paths, names(forbid), native_path(out)))
