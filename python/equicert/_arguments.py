"""From the values of Python, NumPy and Sage to the plain ones that the native part takes."""

from __future__ import annotations

import json
import math
import operator
import os
from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal, Protocol, SupportsIndex, Union


class Ratio(Protocol):
    """A `Fraction`, an integer, or a rational whose parts are methods, as in Sage."""

    @property
    def numerator(self) -> Any: ...
    @property
    def denominator(self) -> Any: ...


Exact = Union[str, Ratio]
Products = Union[str, Iterable[Exact]]
Names = Union[str, Iterable[str]]
File = Union[str, "os.PathLike[str]"]
Method = Literal["sdp", "pillar", "paper", "sharp-pillar", "best"]


def natural(value: SupportsIndex, name: str) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if not 0 <= number < 2**63:
        raise ValueError(f"{name} is out of range: {number}")
    return number


def optional(value: SupportsIndex | None, name: str) -> int | None:
    return None if value is None else natural(value, name)


def fraction(value: Any) -> Fraction | None:
    """The value, if its type holds it exactly."""
    try:
        if hasattr(value, "__index__") and not hasattr(value, "denominator"):
            return Fraction(operator.index(value))
        parts = (
            part() if callable(part) else part for part in (value.numerator, value.denominator)
        )
        return Fraction(*map(operator.index, parts))
    except (AttributeError, TypeError):
        return None


def exact(value: Exact, name: str) -> str:
    """A float is refused: far fewer lines fit at the float 1/7 than at 1/7."""
    if isinstance(value, str):
        return value
    ratio = fraction(value)
    if ratio is None:
        is_float = isinstance(value, float) and math.isfinite(value)
        near = Fraction(str(value)).limit_denominator(1000) if is_float else "1/7"
        raise TypeError(f'{name} must be exact, as "{near}" or a Fraction is, and {value!r} is not')
    return str(ratio)


def subject(angle: Exact | None, products: Products | None) -> tuple[str | None, str | None]:
    if products is not None and not isinstance(products, str):
        products = ",".join(exact(product, "a product") for product in products)
    return None if angle is None else exact(angle, "the angle"), products


def path(file: File) -> str:
    """In Python `-` is a file like any other. The library would take it for a standard stream."""
    name = str(Path(file))
    return os.path.join(os.curdir, name) if name == "-" else name


def optional_path(file: File | None) -> str | None:
    return None if file is None else path(file)


def names(given: Names) -> list[str]:
    return [given] if isinstance(given, str) else list(given)


def search(
    method: Method | None,
    points: SupportsIndex | None,
    pairs: bool | None,
    degree: SupportsIndex | None,
    forbid: Names,
    cuts: bool | None = None,
) -> str:
    settings = {
        "method": None if method is None else str(method),
        "points": optional(points, "points"),
        "pairs": None if pairs is None else bool(pairs),
        "cuts": None if cuts is None else bool(cuts),
        "degree": optional(degree, "degree"),
        "forbid": names(forbid),
    }
    return json.dumps(settings)


def matrix(value: Any) -> str:
    """A matrix or a graph, as the text of a file."""
    if hasattr(value, "graph6_string"):
        return str(value.graph6_string())
    # SciPy's sparse matrices, then NumPy's and SymPy's, then Sage's.
    for method in ("toarray", "tolist", "rows"):
        if callable(getattr(value, method, None)):
            value = getattr(value, method)()
    if not isinstance(value, Iterable):
        raise TypeError(f"a matrix, a graph or a file is needed, not {value!r}")
    return _bracketed(value)


def _bracketed(value: Any) -> str:
    if isinstance(value, str):
        if any(mark in value for mark in ",;[]\n"):
            raise ValueError(f"an entry is one number, and {value!r} is not")
        return value
    # Numbers go first, since some of Sage's can be iterated over.
    ratio = fraction(value)
    if ratio is not None:
        return str(ratio)
    if isinstance(value, complex):
        raise TypeError(f"the entries must be real, and {value!r} is not")
    try:
        if not hasattr(value, "__len__"):
            return repr(float(value))
    except TypeError:
        if not isinstance(value, Iterable):
            raise
    return f"[{', '.join(map(_bracketed, value))}]"
