#!/usr/bin/env python3
"""Check equicert certificates exactly, with nothing but Python 3.9 or later.

This checker is written from docs/format.md alone and shares no code with `equicert verify`.
All arithmetic is on integers and fractions. A file goes through two passes: the first reads it
and enforces the syntax and every limit, and only then does the second do any mathematics.

The parts, in order: claims; the test for semidefiniteness; types; the semidefinite program; the
pair program; refutations; the other rules; upper bounds and witnesses; lower bounds; graphs that do
not exist; the work estimate; syntax; JSON; the command line.
"""

from __future__ import annotations

import argparse
import codecs
import gc
import io
import json
import os
import re
import signal
import stat
import sys
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from fractions import Fraction
from functools import cache, lru_cache, partial
from itertools import accumulate, combinations, combinations_with_replacement, groupby, product
from math import comb, floor, gcd, isqrt, lcm, prod
from operator import add, mul
from typing import NamedTuple, NoReturn, TypeVar, Union

T = TypeVar("T")

VERSION = 3
KINDS = ("upper-bound", "lower-bound", "witness", "no-graph")
# The version that brought each rule, form, kind and key that version 1 lacks.
NEW_IN_VERSION = {"pair-sdp": 2, "bases": 2, "seidel": 2, "no-graph": 2, "size-sdp": 3, "cuts": 3}
VERDICTS = ("accepted", "rejected", "unreadable")  # The position is the exit code.
ACCEPTED, REJECTED, UNREADABLE = range(3)

MAX_BYTES = 16 * 2**20
MAX_NESTING = 16
MAX_VALUES = 500_000  # Keys count too.
MAX_STEPS = 10_000
MAX_INTEGER = 10**15
MAX_DIMENSION = 1_000_000
MAX_COMMON_DENOMINATOR = 10**200 - 1
MAX_POINTS = {"lines": 8, "two-distance": 6}
MAX_DEGREE = 40
MAX_VERTICES = 2_000
MAX_WEIGHT = 20
MAX_EQUATIONS = 2_000
MAX_CUTS = 2_000
MAX_GRAPH_ORDER = 1_000_000
MAX_WORK = {1: 300_000_000, 2: 500_000_000, 3: 1_000_000_000}  # By version.

# Messages quote exact values of any length. Numbers from a file are limited before they are
# converted, so Python's own limit on conversions protects nothing here.
if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)


class Rejected(Exception):
    """The file is not a valid certificate."""


class Unreadable(Exception):
    """The file cannot be judged."""


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise Rejected(fault)


def require_equal(what: str, stated: object, computed: object) -> None:
    if stated != computed:
        raise Rejected(f"{what} is {stated}, but must be {computed}")


@contextmanager
def within(place: str) -> Iterator[None]:
    """Prefix a rejection with the place where it arose."""
    try:
        yield
    except Rejected as fault:
        raise Rejected(f"{place}: {fault}") from None


# Claims, and the contents of a file ---------------------------------------------------------------

Type = tuple[str, ...]  # As in a file: for each point, its signs with the points before it.
Flag = tuple[str, ...]  # The same for the 0, 1 or 2 points that follow a reference.
Triangle = list[list[int]]  # The lower triangle of a symmetric matrix.


class Quantity(NamedTuple):
    """The number that a claim bounds."""

    of: str
    dimension: int
    products: tuple[Fraction, ...]  # What + and - stand for; empty for all-lines.

    @property
    def is_lines(self) -> bool:
        return self.of == "lines"

    @property
    def denominator(self) -> int:
        return lcm(*(p.denominator for p in self.products))

    def __str__(self) -> str:
        if self.of == "all-lines":
            return f"N({self.dimension})"
        if self.of == "lines":
            return f"N({self.dimension}, {self.products[0]})"
        return f"s({self.dimension}, {self.products[0]}, {self.products[1]})"


def lines(r: int, alpha: Fraction) -> Quantity:
    return Quantity("lines", r, (alpha, -alpha))


def two_distance(r: int, beta: Fraction, gamma: Fraction) -> Quantity:
    return Quantity("two-distance", r, (beta, gamma))


class Claim(NamedTuple):
    quantity: Quantity
    bound: int


class Block(NamedTuple):
    reference: Type
    degree: int
    rows: list[str]
    denominator: int
    matrix: Triangle


class PairRow(NamedTuple):
    flag: Flag
    weights: tuple[int, ...]


class PairBlock(NamedTuple):
    reference: Type
    degree: int
    wedge: int
    rows: tuple[PairRow, ...]
    denominator: int
    squares: tuple[tuple[int, ...], ...]


class Equation(NamedTuple):
    signs: Type
    common: tuple[int, ...]  # Empty in `size-sdp`.
    multiplier: int


class Cut(NamedTuple):
    reference: Type
    flags: tuple[Flag, ...]
    values: tuple[int, ...]
    multiplier: int


class Relations(NamedTuple):
    """What a refutation has besides its blocks."""

    denominator: int = 1  # Of every multiplier.
    equations: tuple[Equation, ...] = ()
    cuts: tuple[Cut, ...] = ()


class Pillar(NamedTuple):
    n: int
    pillars: int  # The key `count`, a name that tuples have taken.
    ell: str  # A rational has one spelling, so these three are compared as text.
    beta: str
    gamma: str
    size: int
    premise: int | None


class Case(NamedTuple):
    base: int
    bound: int
    pillars: list[Pillar]


class Step(NamedTuple):
    number: int
    claim: Claim
    rule: str
    premises: Sequence[int] = ()  # All that the step cites, those of its pillars included.
    cases: Sequence[Case] = ()
    points: int = 0
    degree: int = 0
    blocks: Sequence[Block] = ()
    pair_blocks: tuple[PairBlock, ...] = ()
    relations: Relations = Relations()


class StronglyRegular(NamedTuple):
    v: int
    k: int
    lam: int
    mu: int
    eigenvalue: int
    ruled_out: bool

    @property
    def other_eigenvalue(self) -> int:
        return self.lam - self.mu - self.eigenvalue

    def __str__(self) -> str:
        return f"strongly regular graph ({self.v}, {self.k}, {self.lam}, {self.mu})"


class UpperBound(NamedTuple):
    claim: Claim
    steps: list[Step]
    strongly_regular: StronglyRegular | None


class Witness(NamedTuple):
    claim: Claim
    points: int
    degree: int
    ray: bool
    denominator: int
    values: list[tuple[Type, int]]


class Graph(NamedTuple):
    vertices: int
    edges: str  # The characters of graph6 that follow the number of vertices.


class Graphs(NamedTuple):
    is_union: bool
    parts: list[tuple[Graph, int]]  # Each with its copies. A whole graph is one part, once.


class Bases(NamedTuple):
    t: int  # From the angle, which is 1/(2^t + 1).
    functions: list[str]  # Each as 4^t characters 0 and 1.
    standard: int


class Seidel(NamedTuple):
    period: int
    rows: list[str]  # Each as n characters 0 and 1.
    normals: list[tuple[list[int], list[int]]]  # Each with its `plus` and `minus`.

    @property
    def order(self) -> int:
        return len(self.rows) * self.period


Configuration = Union[Graphs, Bases, Seidel]


class LowerBound(NamedTuple):
    claim: Claim
    configuration: Configuration


class NoGraph(NamedTuple):
    claim: Claim
    strongly_regular: StronglyRegular
    points: int
    degree: int
    eigenspaces: list[tuple[int, list[PairBlock]]]  # Each with its eigenvalue.
    relations: Relations


Certificate = Union[UpperBound, Witness, LowerBound, NoGraph]


# Semidefiniteness ---------------------------------------------------------------------------------


def semidefinite_rank(matrix: Triangle, scale: int = 1, max_rank: int | None = None) -> int:
    """Return the rank of matrix/scale, or reject it if it is not positive semidefinite.

    This is symmetric elimination without fractions (Bareiss). The rows that remain are the Schur
    complement times the last positive pivot. Their entries are minors of the matrix, so each
    division is exact. It runs up the diagonal, because the last row of a lower triangle is a
    whole row of the matrix; neither the verdict nor the rank depends on the order.
    """
    rows = list(matrix)
    rank, previous = 0, 1
    while rows:
        last = rows.pop()
        pivot = last[-1]
        if pivot < 0:
            raise Rejected(
                f"not positive semidefinite: eliminating from the last row up, row {len(last)} "
                f"has the pivot {Fraction(pivot, previous * scale)}"
            )
        if pivot == 0:
            if any(last):
                raise Rejected(
                    f"not positive semidefinite: eliminating from the last row up, row {len(last)} "
                    f"has the pivot 0 and the entry "
                    f"{Fraction(max(last, key=abs), previous * scale)}"
                )
            continue
        rank += 1
        if max_rank is not None and rank > max_rank:
            raise Rejected(f"the rank is above the dimension {max_rank}")
        for i, factor in enumerate(last[:-1]):
            rows[i] = [(pivot * x - factor * y) // previous for x, y in zip(rows[i], last)]
        previous = pivot
    return rank


def inverse(matrix: Triangle) -> tuple[list[list[int]], int]:
    """Return the inverse of a positive definite matrix, as integers over a positive denominator.

    This is Gauss-Jordan elimination without fractions, which ends with the adjugate and the
    determinant. A definite matrix needs no search for pivots.
    """
    n = len(matrix)
    rows = [
        [matrix[max(i, j)][min(i, j)] for j in range(n)] + [int(i == j) for j in range(n)]
        for i in range(n)
    ]
    previous = 1
    for i in range(n):
        pivot = rows[i][i]
        for j in range(n):
            if j != i:
                factor = rows[j][i]
                rows[j] = [(pivot * x - factor * y) // previous for x, y in zip(rows[j], rows[i])]
        previous = pivot
    shared = gcd(previous, *(x for row in rows for x in row[n:]))
    return [[x // shared for x in row[n:]] for row in rows], previous // shared


# Types --------------------------------------------------------------------------------------------

EMPTY: Type = ()
POINT: Type = ("",)


def induced(signs: Type, points: Sequence[int]) -> Type:
    """Return the type of some of the points, in the given order."""
    return tuple(
        "".join(signs[max(p, q)][min(p, q)] for q in points[:i]) for i, p in enumerate(points)
    )


class TypeClasses:
    """The types on n points, up to permutations and, for lines, switching.

    A labelled type is coded with one bit for each pair of points, set for `-`. Lines are first
    switched so that point 0 has `+` with all others. Just one matrix of a switching class looks
    like that, and the pairs with point 0 then need no bit. The canonical form is the least code
    in the orbit. It is found by listing the whole orbit, so it relies on no invariant.
    """

    def __init__(self, n: int, switching: bool) -> None:
        self.n, self.switching = n, switching
        self.pairs = [(i, j) for i in range(n) for j in range(1 if switching else 0, i)]
        self.least = array("l", [-1]) * (1 << len(self.pairs))  # -1 until the orbit is listed.
        # A transposition and a cycle generate all permutations. Each acts on the codes linearly
        # over GF(2), so two small tables, for the low and the high bits, give every image.
        generators = [[1, 0, *range(2, n)], [*range(1, n), 0]] if n >= 2 else []
        self.split = 2 ** (len(self.pairs) // 2)
        self.tables = [
            (
                [self.permute(code, order) for code in range(self.split)],
                [self.permute(code, order) for code in range(0, len(self.least), self.split)],
            )
            for order in generators
        ]

    def encode(self, signs: Type) -> int:
        code = 0
        for bit, (i, j) in enumerate(self.pairs):
            minus = signs[i][j] == "-"
            if self.switching:
                minus ^= (signs[i][0] == "-") ^ (signs[j][0] == "-")
            code |= minus << bit
        return code

    def decode(self, code: int) -> Type:
        minus = {pair for bit, pair in enumerate(self.pairs) if code >> bit & 1}
        return tuple(
            "".join("-" if (i, j) in minus else "+" for j in range(i)) for i in range(self.n)
        )

    def permute(self, code: int, order: list[int]) -> int:
        return self.encode(induced(self.decode(code), order))

    def least_code(self, start: int) -> int:
        if self.least[start] < 0:
            orbit, seen = [start], {start}
            for code in orbit:  # The list grows until it is closed under the generators.
                high, low = divmod(code, self.split)
                for low_images, high_images in self.tables:
                    image = low_images[low] ^ high_images[high]
                    if image not in seen:
                        seen.add(image)
                        orbit.append(image)
            least = min(orbit)
            for code in orbit:
                self.least[code] = least
        return self.least[start]


@cache
def type_classes(n: int, switching: bool) -> TypeClasses:
    return TypeClasses(n, switching)


@lru_cache(maxsize=2**16)
def canonical(signs: Type, switching: bool) -> Type:
    classes = type_classes(len(signs), switching)
    return classes.decode(classes.least_code(classes.encode(signs)))


def all_types(n: int, switching: bool) -> list[Type]:
    """List the canonical form of every type on n points, realisable or not."""
    classes = type_classes(n, switching)
    codes = range(len(classes.least))
    return [classes.decode(code) for code in codes if classes.least_code(code) == code]


def scaled_products(quantity: Quantity) -> dict[str, int]:
    """Return what `+` and `-` stand for, times their common denominator."""
    return {sign: int(p * quantity.denominator) for sign, p in zip("+-", quantity.products)}


def scaled_gram(quantity: Quantity, signs: Type) -> Triangle:
    value, diagonal = scaled_products(quantity), quantity.denominator
    return [[value[sign] for sign in pattern] + [diagonal] for pattern in signs]


def type_rank(quantity: Quantity, signs: Type) -> int | None:
    """Return the rank of a realisable type, and None for any other."""
    try:
        return semidefinite_rank(scaled_gram(quantity, signs))
    except Rejected:
        return None


@lru_cache(maxsize=2**12)
def is_realisable(quantity: Quantity, signs: Type) -> bool:
    return type_rank(quantity, signs) is not None


def show_type(signs: Type) -> str:
    return json.dumps(signs)


# The semidefinite program -------------------------------------------------------------------------


def gegenbauer(n: int, degree: int, w: int, s: int) -> int:
    """Return Q_degree^n(w, s) times gegenbauer_denominator(n, degree)."""
    if degree == 0:
        return 1
    before, last = 1, w  # Q_(j-2) and Q_(j-1), over one denominator.
    for j in range(2, degree + 1):
        before, last = (j + n - 3) * last, (2 * j + n - 4) * w * last - (j - 1) * s * before
    return last


def gegenbauer_denominator(n: int, degree: int) -> int:
    return prod(range(n - 1, n + degree - 2))  # The factors j + n - 3, for j = 2, ..., degree.


class Reference:
    """A definite reference R, and the entries of its blocks for `sdp` steps and for witnesses.

    The numbers t, h and s are held as integer multiples of 1/unit. Q_l is homogeneous, so the
    block of degree l comes out in integers, multiplied by the positive number scale(l).
    """

    def __init__(self, quantity: Quantity, signs: Type) -> None:
        self.signs, self.is_lines = signs, quantity.is_lines
        self.m = len(signs)
        self.n = quantity.dimension - self.m
        require(self.n >= 2, f"r - m is {self.n}, but must be at least 2")
        require(
            type_rank(quantity, signs) == self.m,
            f"the reference {show_type(signs)} is not positive definite",
        )
        # With D the products' denominator, h(u,v) = (Du)' (DR)^-1 (Dv) / D.
        value = scaled_products(quantity)
        whole, common = inverse(scaled_gram(quantity, signs))
        self.unit = quantity.denominator * common

        patterns = map("".join, product("+-", repeat=self.m))
        self.vector = {
            u: [value[sign] for sign in u]
            for u in patterns
            if not (self.is_lines and u.startswith("-"))
        }
        self.solved = {u: [sum(map(mul, row, x)) for row in whole] for u, x in self.vector.items()}
        self.s = {u: self.unit - self.h(u, u) for u in self.vector}
        self.t = {sign: value[sign] * common for sign in "+-"}
        # Nothing fixes the signs of lines without a reference, so `-` would count each pair again.
        self.pair_signs = "+" if self.is_lines and self.m == 0 else "+-"

    def h(self, u: str, v: str) -> int:
        total: int = sum(map(mul, self.vector[u], self.solved[v]))
        return total

    def rows(self, degree: int) -> list[str]:
        """List every possible row. A degree that is not allowed has none."""
        if self.is_lines and self.m == 0 and degree % 2 == 1:
            return []
        if degree >= 1:
            return [u for u, s in self.s.items() if s > 0]
        return [u for u, s in self.s.items() if s >= 0] + (["*"] if self.m >= 1 else [])

    def scale(self, degree: int) -> int:
        power: int = self.unit**degree
        return power * gegenbauer_denominator(self.n, degree)

    def entry(self, degree: int, u: str, v: str, ray: bool = False) -> list[tuple[Type, int]]:
        """Return scale(degree) * M[u,v], as types with the coefficients of their y."""
        if u == "*" or v == "*":  # Only in degree 0, where the scale is 1.
            return [(self.extended(*(p for p in (u, v) if p != "*")), 1)]
        h, s = self.h(u, v), self.s[u] * self.s[v]
        terms = [
            (self.extended(u, v + sign), gegenbauer(self.n, degree, self.t[sign] - h, s))
            for sign in self.pair_signs
        ]
        if u == v and not ray:
            weight = self.s[u] ** degree * gegenbauer_denominator(self.n, degree)
            terms.append((self.extended(u), weight))
        return terms

    def extended(self, *points: str) -> Type:
        return canonical(self.signs + points, self.is_lines)


# A reference recurs with every degree.
reference_of = lru_cache(maxsize=256)(Reference)


class Expansion:
    """A sum of rational multiples of the counts of types."""

    def __init__(self) -> None:
        # The numerators are kept apart by denominator, which saves a gcd for each term.
        self.over: defaultdict[int, Counter[Type]] = defaultdict(Counter)

    def add(self, terms: Counter[Type], multiplier: int, denominator: int) -> None:
        numerators = self.over[denominator]
        for signs, coefficient in terms.items():
            numerators[signs] += multiplier * coefficient

    def coefficients(self) -> defaultdict[Type, Fraction]:
        """Return every c_T, which is 0 for a type that was never mentioned."""
        common = lcm(*self.over)
        total: Counter[Type] = Counter()
        for denominator, numerators in self.over.items():
            factor = common // denominator
            for signs, numerator in numerators.items():
                total[signs] += factor * numerator
        return defaultdict(Fraction, {signs: Fraction(n, common) for signs, n in total.items()})


def require_coefficient(what: str, signs: Type, coefficient: Fraction, limit: int) -> None:
    if coefficient > limit:
        raise Rejected(
            f"the {what} {show_type(signs)} has the coefficient {coefficient}, "
            f"but must have at most {limit}"
        )


def require_none_positive(c: dict[Type, Fraction], smallest: int, *spaces: Quantity) -> None:
    """Require c_T <= 0 for the types on `smallest` or more points that every space realises."""
    for signs, coefficient in c.items():
        if len(signs) >= smallest and coefficient > 0:
            if all(is_realisable(space, signs) for space in spaces):
                require_coefficient("realisable type", signs, coefficient, 0)


def check_block(step: Step, block: Block) -> Reference:
    """Check conditions 1 and 2 of the rule. That there is a row is part of the syntax."""
    m = len(block.reference)
    require(m <= step.points - 2, f"the reference has {m} points, above k - 2 = {step.points - 2}")
    require(block.degree <= step.degree, f"degree {block.degree} is above the step's {step.degree}")
    reference = reference_of(step.claim.quantity, block.reference)
    possible = reference.rows(block.degree)
    for u in block.rows:
        if u not in possible:
            raise Rejected(
                f'the row "{u}" is not possible in degree {block.degree}; the reference '
                f"{show_type(block.reference)} allows {json.dumps(possible)}"
            )
    require(len(set(block.rows)) == len(block.rows), "a row occurs twice")
    with within("Z"):
        semidefinite_rank(block.matrix, block.denominator)
    return reference


def sdp(step: Step, earlier: Sequence[Claim]) -> int:
    quantity = step.claim.quantity
    expansion = Expansion()
    for number, block in enumerate(step.blocks, 1):
        with within(f"block {number}"):
            reference = check_block(step, block)
        numerators = expansion.over[block.denominator * reference.scale(block.degree)]
        for u, row in zip(block.rows, block.matrix):
            for v, z in zip(block.rows, row):
                weight = z if u == v else 2 * z  # The triangle stands for both orders.
                for signs, coefficient in reference.entry(block.degree, u, v):
                    numerators[signs] += weight * coefficient

    c = expansion.coefficients()
    for signs in all_types(2, quantity.is_lines):  # Whether a block mentions it or not.
        require_coefficient("pair", signs, c[signs], -1)
    require_none_positive(c, 3, quantity)
    return 1 + floor(c[POINT])


# The pair program ---------------------------------------------------------------------------------
#
# F is the flag of a row and G that of a column. A flag with fewer than two further points is filled
# up with zero vectors of weight 0. Then A, B and C are always 2x2, and no w'Cw or w'Aw changes.
# Nor does det(C)^q, because q > 0 only where nothing is filled up.

Matrix = tuple[int, ...]  # The four entries of a 2x2 matrix, row by row.
SAME = "="  # In the place of a sign, for the product of a shared point with itself.


def matchings(m: int, f: Flag, g: Flag) -> Iterator[dict[int, int]]:
    """List the possible matchings, as maps from further points of G to further points of F."""
    for images in product([None, *range(len(f))], repeat=len(g)):
        matching = {j: i for j, i in enumerate(images) if i is not None}
        if (
            len(set(matching.values())) == len(matching)
            and all(f[i][:m] == g[j][:m] for j, i in matching.items())
            and (len(matching) < 2 or f[1][m] == g[1][m])
        ):
            yield matching


@lru_cache(maxsize=2**14)
def placements(reference: Type, f: Flag, g: Flag, is_lines: bool) -> list[tuple[Type, str]]:
    """List each placement's type P, and its signs between F's and G's points, row by row."""
    m = len(reference)

    def options(matching: dict[int, int], i: int, j: int) -> str:
        if j in matching:  # Both points are in F.
            return SAME if matching[j] == i else f[1][m]
        if i in matching.values():  # Both are in G.
            return g[1][m]
        return "+" if is_lines and m == 0 and not matching and i == j == 0 else "+-"

    found = []
    for matching in matchings(m, f, g):
        cells = [options(matching, i, j) for i in range(len(f)) for j in range(len(g))]
        for between in map("".join, product(*cells)):
            # An unshared point of G has its signs with R, with F, and perhaps with G's first point.
            unshared = tuple(
                g[j][:m] + between[j :: len(g)] + ("" if 0 in matching else g[j][m:])
                for j in range(len(g))
                if j not in matching
            )
            found.append((canonical(reference + f + unshared, is_lines), between))
    return found


def remainder_products(reference: Reference, f: Flag, g: Flag) -> list[dict[str, int]]:
    """For each pair of points of F and G, row by row, map a sign to their remainders' product."""
    products = {SAME: reference.unit, **reference.t}
    projections = [reference.h(x[: reference.m], y[: reference.m]) for x in f for y in g]
    return [{sign: t - h for sign, t in products.items()} for h in projections]


def squared_length(reference: Reference, row: PairRow) -> int:
    """Return w'Aw, in the reference's unit."""
    signs = SAME + 2 * row.flag[1][-1] + SAME if len(row.flag) == 2 else SAME * len(row.flag)
    cells = zip(remainder_products(reference, row.flag, row.flag), signs)
    return sum(
        x * y * cell[sign] for (x, y), (cell, sign) in zip(product(row.weights, repeat=2), cells)
    )


@lru_cache(maxsize=2**14)
def placed_matrices(reference: Reference, f: Flag, g: Flag) -> list[tuple[Type, Matrix]]:
    """List P and C for each placement. They are the same for every degree and weight."""
    cells = remainder_products(reference, f, g)
    places = [2 * i + j for i in range(len(f)) for j in range(len(g))]
    found = []
    for signs, between in placements(reference.signs, f, g, reference.is_lines):
        matrix = [0, 0, 0, 0]
        for place, cell, sign in zip(places, cells, between):
            matrix[place] = cell[sign]
        found.append((signs, tuple(matrix)))
    return found


@lru_cache(maxsize=2**10)
def gegenbauer_coefficients(n: int, degree: int) -> list[int]:
    """Return the g_i with gegenbauer(n, degree, w, s) = sum of g_i w^(degree - 2i) s^i.

    This is the same recurrence, on the coefficients.
    """
    before, last = [1], [1]
    for j in range(2, degree + 1):
        terms = zip([*last, 0], [0, *before])
        following = [(2 * j + n - 4) * x - (j - 1) * y for x, y in terms]
        before, last = [(j + n - 3) * x for x in last], following
    return last


class WeightedRow(NamedTuple):
    """What a row needs besides its flag."""

    first: int  # The two weights.
    second: int
    length: int  # w'Aw.
    column: list[int]  # Its entry in each square.


def kernel_sums(
    n: int, degree: int, rows: list[WeightedRow], columns: list[WeightedRow], cs: list[Matrix]
) -> list[int]:
    """For each C, sum z Q_degree^n(w'Cw, w'Aw w'Bw) over the rows of F and the columns of G."""
    leading, *others = gegenbauer_coefficients(n, degree)
    totals = [0] * len(cs)
    for u1, u2, b, right in columns:
        images = [(c11 * u1 + c12 * u2, c21 * u1 + c22 * u2) for c11, c12, c21, c22 in cs]
        for w1, w2, a, left in rows:
            z = sum(map(mul, left, right))
            xs = [w1 * y1 + w2 * y2 for y1, y2 in images]
            values = [z * leading] * len(cs)
            for coefficient in others:
                z *= a * b
                term = z * coefficient
                values = [value * x * x + term for value, x in zip(values, xs)]
            totals = list(map(add, totals, map(mul, values, xs) if degree % 2 else values))
    return totals


def add_pair_block(expansion: Expansion, reference: Reference, block: PairBlock) -> None:
    """Add <Z, M> to the expansion."""
    flags: defaultdict[Flag, list[WeightedRow]] = defaultdict(list)
    for i, row in enumerate(block.rows):
        column = [square[i] for square in block.squares]
        first, second, *_ = *row.weights, 0, 0
        flags[row.flag].append(WeightedRow(first, second, squared_length(reference, row), column))

    scale = reference.scale(block.degree) * reference.unit ** (2 * block.wedge)
    numerators = expansion.over[block.denominator * scale]
    # Z and M are symmetric, so two different flags are taken in one order, and twice.
    for f, g in combinations_with_replacement(sorted(flags), 2):
        placed = placed_matrices(reference, f, g)
        sums = kernel_sums(reference.n, block.degree, flags[f], flags[g], [c for _, c in placed])
        orders = 1 if f == g else 2
        for (signs, (c11, c12, c21, c22)), total in zip(placed, sums):
            numerators[signs] += orders * total * (c11 * c22 - c12 * c21) ** block.wedge


def check_flag(m: int, flag: Flag, points: int, is_lines: bool) -> None:
    """Check what pair blocks and cuts both ask of a flag. That j <= 2 is part of the syntax."""
    needed = m + 2 * len(flag)
    require(needed <= points, f"m + 2j is {needed}, above the {points} points")
    if is_lines:  # For m = 0, only a second point has a sign.
        require(
            not any(pattern.startswith("-") for pattern in flag),
            "for lines, a further point must have + with the first point",
        )


def check_pair_block(quantity: Quantity, points: int, degree: int, block: PairBlock) -> Reference:
    """Check conditions 1 to 6 of a pair block. That there is a row is part of the syntax."""
    m, total = len(block.reference), block.degree + 2 * block.wedge
    require(m <= points - 2, f"the reference has {m} points, above k - 2 = {points - 2}")
    reference = reference_of(quantity, block.reference)
    require(total <= degree, f"l + 2q is {total}, above the stated degree {degree}")
    if quantity.is_lines and m == 0:
        require(block.degree % 2 == 0, "for lines without a reference, the degree must be even")
    for number, (flag, _) in enumerate(block.rows, 1):
        with within(f"row {number}"):
            check_flag(m, flag, points, quantity.is_lines)
            require(len(flag) > 0 or total == 0, "a row without a further point needs l = q = 0")
            require(len(flag) == 2 or block.wedge == 0, "a wedge power needs two further points")
    return reference


def add_pair_blocks(
    expansion: Expansion, quantity: Quantity, points: int, degree: int, blocks: Sequence[PairBlock]
) -> None:
    by_reference: defaultdict[Reference, list[PairBlock]] = defaultdict(list)
    for number, block in enumerate(blocks, 1):
        with within(f"block {number}"):
            by_reference[check_pair_block(quantity, points, degree, block)].append(block)
    for reference, group in by_reference.items():  # In this order the placements stay cached.
        for block in group:
            if block.squares:
                add_pair_block(expansion, reference, block)


@lru_cache(maxsize=32)  # The files of a folder often share a step.
def pair_value(quantity: Quantity, points: int, degree: int, blocks: tuple[PairBlock, ...]) -> int:
    expansion = Expansion()
    add_pair_blocks(expansion, quantity, points, degree, blocks)
    c = expansion.coefficients()
    require_coefficient("point", POINT, c[POINT], -1)  # Whether a block mentions it or not.
    require_none_positive(c, 2, quantity)
    return floor(c[EMPTY])


def pair_sdp(step: Step, earlier: Sequence[Claim]) -> int:
    return pair_value(step.claim.quantity, step.points, step.degree, step.pair_blocks)


# Refutations --------------------------------------------------------------------------------------
#
# `size-sdp` and `no-graph` differ in their blocks, and in the numbers n_S that they know. Those are
# listed by the type that S induces. A set's size is n_S for the empty S, so an equation of
# `size-sdp` is one of `no-graph` with nothing in `common`.


def check_equation(equation: Equation, points: int) -> None:
    t, common = len(equation.signs), list(equation.common)
    require(t < points, f"the type has {t} points, but must have fewer than {points}")
    require(len(common) <= 2, f"common has {len(common)} entries, but must have at most 2")
    require(all(i < t for i in common), f"common is {common}, but the type has {t} points")
    require(common == sorted(set(common)), f"common is {common}, but must be strictly increasing")


def equation_terms(equation: Equation, n_s: dict[Type, int], is_lines: bool) -> Counter[Type]:
    """Return E, as types with the coefficients of their Y."""
    signs, common, _ = equation
    t = len(signs)
    others = [i for i in range(t) if i not in common]
    inside = sum(all(signs[max(i, j)][min(i, j)] == "+" for j in common) for i in others)
    patterns = product(*("+" if i in common or (is_lines and i == 0) else "+-" for i in range(t)))
    terms = Counter(canonical((*signs, "".join(u)), is_lines) for u in patterns)
    terms[canonical(signs, is_lines)] -= n_s[induced(signs, common)] - inside
    return terms


def check_cut(cut: Cut, points: int, is_lines: bool) -> None:
    """Check conditions 1 to 5 of a cut."""
    reference, flags, values, multiplier = cut
    require(len(reference) >= 1, "the reference has no point")
    require(len(flags) >= 1, "there is no flag")
    require_equal("the number of values", len(values), len(flags))
    for number, flag in enumerate(flags, 1):
        with within(f"flag {number}"):
            check_flag(len(reference), flag, points, is_lines)
    require(multiplier >= 0, f"the multiplier is {multiplier}, which is negative")


def cut_terms(cut: Cut, is_lines: bool) -> Counter[Type]:
    """Return 4C, which is the sum of (2f)^2 - 2(2f) and has integer coefficients."""
    reference, m = cut.reference, len(cut.reference)
    doubled: Counter[Flag] = Counter()  # The coefficient of n_F in 2f.
    for flag, value in zip(cut.flags, cut.values):
        swappable = len(flag) == 2 and flag[0] == flag[1][:m]  # Then s_F is 2.
        doubled[flag] += value if swappable else 2 * value

    terms: Counter[Type] = Counter()
    for f, g in combinations_with_replacement(sorted(doubled), 2):
        weight = doubled[f] * doubled[g] * (1 if f == g else 2)  # M is symmetric.
        for signs, _ in placements(reference, f, g, is_lines):
            terms[signs] += weight
    for flag, coefficient in doubled.items():
        terms[canonical(reference + flag, is_lines)] -= 2 * coefficient
    return terms


def refute(
    expansion: Expansion, relations: Relations, points: int, n_s: dict[Type, int], *spaces: Quantity
) -> None:
    """Add the equations and the cuts to the expansion of the blocks, and apply the test."""
    denominator, equations, cuts = relations
    is_lines = spaces[0].is_lines
    for number, equation in enumerate(equations, 1):
        with within(f"equation {number}"):
            check_equation(equation, points)
    for number, cut in enumerate(cuts, 1):
        with within(f"cut {number}"):
            check_cut(cut, points, is_lines)

    for equation in equations:
        expansion.add(equation_terms(equation, n_s, is_lines), equation.multiplier, denominator)
    for cut in sorted(cuts):  # By reference, so that the placements stay cached.
        expansion.add(cut_terms(cut, is_lines), cut.multiplier, 4 * denominator)

    c = expansion.coefficients()
    require(c[EMPTY] < 0, f"the constant term is {c[EMPTY]}, but must be negative")
    require_none_positive(c, 1, *spaces)


@lru_cache(maxsize=32)  # The files of a folder often share a step.
def refute_size(
    claim: Claim, points: int, degree: int, blocks: tuple[PairBlock, ...], relations: Relations
) -> None:
    expansion = Expansion()
    add_pair_blocks(expansion, claim.quantity, points, degree, blocks)
    refute(expansion, relations, points, {EMPTY: claim.bound + 1}, claim.quantity)


def size_sdp(step: Step, earlier: Sequence[Claim]) -> int:
    """This rule has no value of its own: return the claimed bound, once one more is refuted."""
    refute_size(step.claim, step.points, step.degree, step.pair_blocks, step.relations)
    return step.claim.bound


# The other rules ----------------------------------------------------------------------------------
#
# A rule gets a step and the claims of the steps before it, and returns its value. The table RULES
# says which claims it may make.

Value = Union[int, Fraction]


def cite(earlier: Sequence[Claim], number: int) -> Claim:
    require(1 <= number <= len(earlier), f"premise {number} is not an earlier step")
    return earlier[number - 1]


def premise_bound(earlier: Sequence[Claim], number: int, needed: Quantity) -> int:
    quantity, bound = cite(earlier, number)
    if quantity != needed:
        raise Rejected(f"premise {number} is about {quantity}, but the rule needs {needed}")
    return bound


def premise_bounds(step: Step, earlier: Sequence[Claim], needed: list[Quantity]) -> list[int]:
    require_equal("the number of premises", len(step.premises), len(needed))
    return [premise_bound(earlier, *pair) for pair in zip(step.premises, needed)]


def dimension_and_angle(step: Step) -> tuple[int, Fraction]:
    return step.claim.quantity.dimension, step.claim.quantity.products[0]


def is_odd_integer(a: Fraction) -> bool:
    return a.denominator == 1 and a.numerator % 2 == 1


def gerzon(step: Step, earlier: Sequence[Claim]) -> Value:
    r = step.claim.quantity.dimension
    return Fraction(r * (r + 1), 2)


def relative(step: Step, earlier: Sequence[Claim]) -> Value:
    r, alpha = dimension_and_angle(step)
    require(r * alpha**2 < 1, f"r alpha^2 is {r * alpha**2}, but must be less than 1")
    return r * (1 - alpha**2) / (1 - r * alpha**2)


def neumann(step: Step, earlier: Sequence[Claim]) -> Value:
    r, alpha = dimension_and_angle(step)
    require(not is_odd_integer(1 / alpha), f"1/alpha is {1 / alpha}, an odd integer")
    return 2 * r


def one_third(step: Step, earlier: Sequence[Claim]) -> Value:
    r, alpha = dimension_and_angle(step)
    require_equal("the angle", alpha, Fraction(1, 3))
    return max(28, 2 * r - 2)


def one_fifth(step: Step, earlier: Sequence[Claim]) -> Value:
    r, alpha = dimension_and_angle(step)
    require_equal("the angle", alpha, Fraction(1, 5))
    return max(276, 3 * (r - 1) // 2)


def absolute(step: Step, earlier: Sequence[Claim]) -> Value:
    r = step.claim.quantity.dimension
    return Fraction(r * (r + 3), 2)


def negative(step: Step, earlier: Sequence[Claim]) -> Value:
    _, r, (beta, _gamma) = step.claim.quantity
    require(beta < 0, f"beta is {beta}, but must be negative")
    return min(r + 1, floor(1 - 1 / beta))


def glazyrin_yu(step: Step, earlier: Sequence[Claim]) -> Value:
    _, r, (beta, gamma) = step.claim.quantity
    delta = 1 - (r - 1) / (r * (1 - beta) * (1 - gamma))
    require(delta > 0, f"delta is {delta}, but must be positive")
    return (r + 2) / delta


def monotone(step: Step, earlier: Sequence[Claim]) -> Value:
    (number,) = step.premises
    quantity, larger = step.claim.quantity, cite(earlier, number).quantity.dimension
    require(
        larger > quantity.dimension,
        f"premise {number} has dimension {larger}, but must have more than {quantity.dimension}",
    )
    return premise_bound(earlier, number, quantity._replace(dimension=larger))


def as_lines(step: Step, earlier: Sequence[Claim]) -> Value:
    _, r, (beta, gamma) = step.claim.quantity
    require_equal("gamma", gamma, -beta)
    (bound,) = premise_bounds(step, earlier, [lines(r, beta)])
    return bound


def odd_angle_bounds(step: Step, earlier: Sequence[Claim]) -> list[int]:
    r = step.claim.quantity.dimension
    needed = [lines(r, Fraction(1, a)) for a in range(3, isqrt(2 * r) + 1, 2)]
    return premise_bounds(step, earlier, needed)


def angles_lrs(step: Step, earlier: Sequence[Claim]) -> Value:
    return max([2 * step.claim.quantity.dimension + 3, *odd_angle_bounds(step, earlier)])


def angles_neumann(step: Step, earlier: Sequence[Claim]) -> Value:
    return max([2 * step.claim.quantity.dimension, *odd_angle_bounds(step, earlier)])


def split(step: Step, earlier: Sequence[Claim]) -> Value:
    r, alpha = dimension_and_angle(step)
    a = 1 / alpha
    require(a > 3, f"1/alpha is {a}, but must be more than 3")
    require(r >= 4, f"the dimension is {r}, but must be at least 4")
    needed = [
        two_distance(r - 2, 1 / (a + 2), -(a + 3) / ((a - 1) * (a + 2))),
        two_distance(r - 2, (a - 3) / ((a + 1) * (a - 2)), -1 / (a - 2)),
    ]
    return 2 + sum(premise_bounds(step, earlier, needed))


def pillar_count(k: int, n: int) -> int:
    return comb(k, n) // 2 if 2 * n == k else comb(k, n)


def pillar_length(alpha: Fraction, k: int, n: int) -> Fraction:
    """Return ell, the squared length of a pillar's projection onto a base of size k."""
    if k == 1 / alpha + 1:
        return alpha
    top = alpha**2 * (4 * alpha * n * (n - k) + (1 + alpha) * k)
    return top / ((1 + alpha) * (1 + alpha - k * alpha))


def pillar_size(r: int, a: int, k: int, n: int, sharp: bool) -> int | Quantity:
    """Return the bound on one pillar, or the quantity that a premise has to bound."""
    alpha = Fraction(1, a)
    ell = pillar_length(alpha, k, n)
    theta = k - (a + 1) // 2

    def f(d: int) -> int:
        return d + 2 * d // (a - 1)

    if k == a + 1:
        return f(r - a)
    if n == 1:
        return r - k if theta <= 1 else floor((1 - alpha) / (ell - alpha))
    if n < theta:
        return min(r - k + 1, floor((1 - alpha) / (ell - alpha))) if sharp else r + 1
    if n == theta:
        return f(r - k)
    if sharp and r == k:
        return 0
    return two_distance(r - k if sharp else r, *pillar_products(alpha, ell))


def pillar_products(alpha: Fraction, ell: Fraction) -> tuple[Fraction, Fraction]:
    return (alpha - ell) / (1 - ell), (-alpha - ell) / (1 - ell)


@cache
def bessel_bound(minority: int) -> int:
    """Derive b(minority), for alpha = 1/5 and K = 4, over all pairs of sign vectors."""
    alpha, k = Fraction(1, 5), 4
    gap = 1 + alpha - k * alpha
    remainders = (1 - pillar_length(alpha, k, 1)) * (1 - pillar_length(alpha, k, minority))

    def sign_vectors(n: int) -> list[tuple[int, ...]]:
        return [e for e in product((1, -1), repeat=k) if min(e.count(1), e.count(-1)) == n]

    values = []
    for e, other in product(sign_vectors(1), sign_vectors(minority)):
        dot = sum(x * y for x, y in zip(e, other))
        if abs(dot) != k:  # Otherwise they are equal up to sign: the same pillar.
            h = alpha**2 * (dot * gap + alpha * sum(e) * sum(other)) / ((1 + alpha) * gap)
            values.append(remainders / (alpha - abs(h)) ** 2)
    return floor(max(values))


def check_pillar(
    entry: Pillar, alpha: Fraction, k: int, size: int | Quantity, earlier: Sequence[Claim]
) -> None:
    ell = pillar_length(alpha, k, entry.n)
    beta, gamma = pillar_products(alpha, ell)
    require_equal("count", entry.pillars, pillar_count(k, entry.n))
    require_equal("ell", entry.ell, str(ell))
    require_equal("beta", entry.beta, str(beta))
    require_equal("gamma", entry.gamma, str(gamma))
    if isinstance(size, Quantity):
        if entry.premise is None:
            raise Rejected(f"a premise about {size} is missing")
        size = premise_bound(earlier, entry.premise, size)
    else:
        require(entry.premise is None, "there is a premise, but the rule names none")
    require_equal("size", entry.size, size)


def case_bound(rule: str, r: int, a: int, case: Case, earlier: Sequence[Claim]) -> int:
    """Check the entries of one case, and return the bound that they give."""
    k, fifth = case.base, rule == "pillar-fifth"
    fits = min(k, a) <= r  # A base of a + 1 lines spans only a dimensions.
    if not fits or (fifth and k == 6):
        minorities = []
    elif fifth and k == 5:
        minorities = [1]
    elif k == a + 1:
        minorities = [k // 2]
    else:
        minorities = list(range(1, k // 2 + 1))

    require_equal("the number of entries", len(case.pillars), len(minorities))
    for n, entry in zip(minorities, case.pillars):
        require_equal("an entry's n", entry.n, n)
        if fifth and (k, n) == (4, 1):
            size: int | Quantity = bessel_bound(1)
        else:
            size = pillar_size(r, a, k, n, sharp=rule == "sharp-pillar")
        with within(f"n = {n}"):
            check_pillar(entry, Fraction(1, a), k, size, earlier)

    if not fits:
        return 0
    in_pillars = sum(entry.pillars * entry.size for entry in case.pillars)
    if not fifth or k <= 3:
        return k + in_pillars
    if k == 4:
        b = case.pillars[1].size
        return max(r, 4 + bessel_bound(2) + 3 * b, 4 + 4 * bessel_bound(1) + 3 * b)
    lemmens_seidel = max(276, r + 1 + (r - 5) // 2)
    return in_pillars + lemmens_seidel - 1 if k == 5 else lemmens_seidel


def pillars(step: Step, earlier: Sequence[Claim]) -> Value:
    r, alpha = dimension_and_angle(step)
    require(is_odd_integer(1 / alpha), f"1/alpha is {1 / alpha}, but must be an odd integer")
    a = alpha.denominator  # At least 3, as alpha < 1.
    if step.rule == "pillar-fifth":
        require_equal("the angle", alpha, Fraction(1, 5))
        require(r >= 5, f"the dimension is {r}, but must be at least 5")
    require_equal("the number of cases", len(step.cases), a)
    for k, case in enumerate(step.cases, 2):
        with within(f"case K = {k}"):
            require_equal("base", case.base, k)
            require_equal("the bound", case.bound, case_bound(step.rule, r, a, case, earlier))
    return max(1, *(case.bound for case in step.cases))


class Rule(NamedTuple):
    value: Callable[[Step, Sequence[Claim]], Value]
    claims: tuple[str, ...]  # The `of` that it may claim.
    keys: tuple[str, ...] = ()  # Those of its proof, besides `rule`.
    theorem: str | None = None


PROGRAM_KEYS = ("points", "degree", "blocks")
RULES = {
    "gerzon": Rule(gerzon, ("all-lines", "lines")),
    "relative": Rule(relative, ("lines",)),
    "neumann": Rule(neumann, ("lines",), (), "Neumann"),
    "one-third": Rule(one_third, ("lines",), (), "Lemmens-Seidel 4.5"),
    "one-fifth": Rule(one_fifth, ("lines",), (), "Cao-Koolen-Lin-Yu"),
    "absolute": Rule(absolute, ("two-distance",)),
    "negative": Rule(negative, ("two-distance",)),
    "glazyrin-yu": Rule(glazyrin_yu, ("two-distance",), (), "Glazyrin-Yu"),
    "monotone": Rule(monotone, ("all-lines", "lines", "two-distance"), ("premise",)),
    "as-lines": Rule(as_lines, ("two-distance",), ("premise",)),
    "angles-lrs": Rule(angles_lrs, ("all-lines",), ("premises",), "Larman-Rogers-Seidel"),
    "angles-neumann": Rule(angles_neumann, ("all-lines",), ("premises",), "Neumann"),
    "split": Rule(split, ("lines",), ("premises",)),
    "pillar": Rule(pillars, ("lines",), ("cases",)),
    "sharp-pillar": Rule(pillars, ("lines",), ("cases",)),
    "pillar-fifth": Rule(pillars, ("lines",), ("cases",), "Lemmens-Seidel 5.7"),
    "sdp": Rule(sdp, ("lines", "two-distance"), PROGRAM_KEYS),
    "pair-sdp": Rule(pair_sdp, ("lines", "two-distance"), PROGRAM_KEYS),
    "size-sdp": Rule(
        size_sdp, ("lines", "two-distance"), (*PROGRAM_KEYS, "denominator", "equations", "cuts")
    ),
}


# Upper bounds and witnesses -----------------------------------------------------------------------
#
# The check of each kind of certificate returns, in words, what has been proved.


def in_words(quantity: Quantity, amount: str) -> str:
    space = f"in R^{quantity.dimension}"
    if quantity.of == "two-distance":
        beta, gamma = quantity.products
        return f"{amount} unit vectors {space} with inner products {beta} and {gamma}"
    angle = f" with angle arccos({quantity.products[0]})" if quantity.is_lines else ""
    return f"{amount} equiangular lines {space}{angle}"


def check_allowed(rule: str, forbidden: Sequence[str]) -> None:
    require(rule not in forbidden, f"the rule {rule} is forbidden")
    theorem = RULES[rule].theorem
    for other in forbidden:
        if theorem is not None and RULES[other].theorem == theorem:
            raise Rejected(f"the rule {rule} rests on {theorem}, as the forbidden {other} does")


def check_upper_bound(certificate: UpperBound, forbidden: Sequence[str]) -> str:
    (quantity, bound), steps, graph = certificate
    proved: list[Claim] = []  # A rule sees only these, so no proof can be circular.
    for number, step in enumerate(steps, 1):
        with within(f"step {number}"):
            require_equal("its number", step.number, number)
            check_allowed(step.rule, forbidden)
            with within(f"{step.rule} for {step.claim.quantity}"):
                value = floor(RULES[step.rule].value(step, proved))
                require_equal("the bound", step.claim.bound, value)
        proved.append(step.claim)

    cited = {number for step in steps for number in step.premises}
    for number in range(1, len(steps)):
        require(number in cited, f"step {number}: it is not a premise of any step")
    require(
        proved[-1] == certificate.claim,
        f"step {len(steps)}: the last step proves {proved[-1].quantity} <= {proved[-1].bound}, "
        f"but the certificate claims {quantity} <= {bound}",
    )

    words = f"{quantity} <= {bound}: there are {in_words(quantity, f'at most {bound}')}"
    if graph is not None:
        with within("strongly_regular"):
            check_parameters(graph, quantity)
            require(
                graph.ruled_out == (bound < graph.v),
                f"ruled_out is {json.dumps(graph.ruled_out)}, "
                f"but the bound is {bound} and v is {graph.v}",
            )
        words += "; so there is no" if graph.ruled_out else "; this does not rule out a"
        words += f" {graph}"
    theorems = sorted({theorem for step in steps if (theorem := RULES[step.rule].theorem)})
    return f"{words} (cites {', '.join(theorems) or 'no theorem'})"


def check_parameters(graph: StronglyRegular, quantity: Quantity) -> None:
    """Check conditions 1 to 4 on a strongly regular graph."""
    v, k, lam, mu, theta, _ = graph
    tau = graph.other_eigenvalue
    require_equal("the claim's `of`", quantity.of, "two-distance")
    require(0 < k < v - 1, f"k is {k}, but must be more than 0 and less than v - 1 = {v - 1}")
    require_equal("k (k - lambda - 1)", k * (k - lam - 1), (v - k - 1) * mu)
    require_equal("theta tau", theta * tau, mu - k)
    require(theta != tau, f"theta and tau are both {theta}")
    multiplicity = Fraction(-k - (v - 1) * tau, theta - tau)
    require_equal("the claim's dimension", quantity.dimension, multiplicity)
    gamma, beta = sorted(eigenspace_products(graph, theta))
    require_equal("the claim's larger product", quantity.products[0], beta)
    require_equal("the claim's smaller product", quantity.products[1], gamma)


def eigenspace_products(graph: StronglyRegular, eta: int) -> tuple[Fraction, Fraction]:
    """Return the product of two adjacent vertices, and that of two others."""
    return Fraction(eta, graph.k), Fraction(-1 - eta, graph.v - graph.k - 1)


def check_witness(witness: Witness) -> str:
    (quantity, bound), points, top_degree, ray, denominator, values = witness
    r = quantity.dimension
    require(r >= 2, f"the dimension is {r}, but must be at least 2")
    y = {POINT: denominator}  # Every y times the denominator.
    for number, (signs, value) in enumerate(values, 1):
        with within(f"value {number}, of the type {show_type(signs)}"):
            require(2 <= len(signs) <= points, f"the type must have 2 to {points} points")
            require(value >= 0, f"y is {Fraction(value, denominator)}, which is negative")
            require(is_realisable(quantity, signs), "the type is not realisable")
            key = canonical(signs, quantity.is_lines)
            require(key not in y, "the type is listed twice")
            y[key] = value

    pairs = Fraction(sum(value for signs, value in y.items() if len(signs) == 2), denominator)
    if ray:
        require(pairs > 0, "the sum of y over the pairs is 0, but a ray needs it positive")
    else:
        require_equal("the bound", bound, floor(1 + pairs))

    for m in range(min(points - 2, r - 2) + 1):
        for signs in all_types(m, quantity.is_lines):
            if type_rank(quantity, signs) == m:
                reference = reference_of(quantity, signs)
                for degree in range(top_degree + 1):
                    check_witness_block(witness, y, reference, degree)

    program = f"the {points}-point program of degree {top_degree} for {quantity}"
    result = "is unbounded and proves nothing" if ray else f"cannot prove less than {bound}"
    return f"a witness, not an upper bound: {program} {result}"


def check_witness_block(
    witness: Witness, y: dict[Type, int], reference: Reference, degree: int
) -> None:
    rows = reference.rows(degree)
    matrix = [
        [
            sum(c * y.get(signs, 0) for signs, c in reference.entry(degree, u, v, witness.ray))
            for v in rows[: i + 1]
        ]
        for i, u in enumerate(rows)
    ]
    name = f"reference {show_type(reference.signs)}, degree {degree}, rows {json.dumps(rows)}"
    with within(f"the block with {name}"):
        semidefinite_rank(matrix, witness.denominator * reference.scale(degree))


# Lower bounds -------------------------------------------------------------------------------------


def graph_matrix(graph: Graph, diagonal: int, edge: int, non_edge: int) -> Triangle:
    bits = "".join(f"{ord(character) - 63:06b}" for character in graph.edges)
    return [
        [edge if bit == "1" else non_edge for bit in bits[comb(i, 2) : comb(i + 1, 2)]] + [diagonal]
        for i in range(graph.vertices)
    ]


def check_graphs(claim: Claim, graphs: Graphs) -> None:
    (quantity, bound), (is_union, parts) = claim, graphs
    r, alpha = quantity.dimension, quantity.products[0]
    p, q = alpha.numerator, alpha.denominator  # The matrices below are multiplied by q.
    require_equal("the bound", bound, sum(graph.vertices * copies for graph, copies in parts))
    if is_union:
        rank, singular = 0, False
        for number, (graph, copies) in enumerate(parts, 1):
            with within(f"part {number}: (1 - alpha) I - 2 alpha A"):
                part_rank = semidefinite_rank(graph_matrix(graph, q - p, -2 * p, 0), q, r)
            rank += copies * part_rank
            singular |= part_rank < graph.vertices
        rank += 1 if singular else 0
    else:
        ((graph, _),) = parts
        with within("the Gram matrix"):
            rank = semidefinite_rank(graph_matrix(graph, q, -p, p), q, r)
    require_equal("the rank of the Gram matrix", rank, r)


def is_bent(lanes: int, ones: int, t: int) -> bool:
    """Say whether a function of n = 4^t bits is bent, by the Walsh transform on all x at once.

    The integer `lanes` has a lane of 2t + 1 bits for each x, which holds the function's value, and
    `ones` has 1 in each lane. After some stages, a value of the transform is a sum of c = 2^stages
    signs, and its lane holds the number of those that are negative. If y and z have a and b of
    them, then y + z has a + b and y - z has a + (c - b). These stay between 0 and n, so no lane
    carries into the next. Each stage acts on its own binary digit, so their order does not matter.
    """
    q, n, width = 1 << t, 1 << 2 * t, 2 * t + 1
    shift = width * n // 2  # From lane x to lane x + h, for h = n/2, ..., 2, 1.
    mask = (1 << shift) - 1  # The lanes whose binary digit h is 0.
    for stages in range(2 * t):
        a, b, c = lanes & mask, (lanes >> shift) & mask, (ones & mask) << stages
        lanes = (a + b) | (a + c - b) << shift
        shift //= 2
        mask ^= mask << shift
    # W(u) = n - 2a is q or -q just if a - (n - q)/2 is 0 or q. A negative difference fails too.
    return (lanes - ones * ((n - q) // 2)) & ~(ones * q) == 0


def check_bases(claim: Claim, bases: Bases) -> None:
    """Check conditions 2 to 5. The angle and the functions' lengths are part of the syntax."""
    t, functions, s = bases
    m, n = len(functions), 4**t
    require(s <= n, f"standard is {s}, above n = {n}")
    require_equal("the dimension", claim.quantity.dimension, n + m - 1 + (s > 0) + (s == n))
    require_equal("the bound", claim.bound, m * n + s)
    if m == 1:
        return
    ones, *packed = (int(("0" * 2 * t).join(bits[::-1]), 2) for bits in ["1" * n, *functions])
    for i, j in combinations(range(m), 2):
        if not is_bent(packed[i] ^ packed[j], ones, t):
            raise Rejected(f"functions {i + 1} and {j + 1} do not differ by a bent function")


# Python 3.9 lacks the first, which is many times faster.
count_ones: Callable[[int], int] = getattr(int, "bit_count", lambda bits: bin(bits).count("1"))


def seidel_row(seidel: Seidel, i: int) -> str:
    """Return the bits of row i of S: in each block, those of the first row, turned x places."""
    p = seidel.period
    b, x = divmod(i, p)
    first = seidel.rows[b]
    return "".join(first[c + p - x : c + p] + first[c : c + p - x] for c in range(0, len(first), p))


def check_two_eigenvalues(seidel: Seidel, kappa: Fraction) -> None:
    """Check that S is a Seidel matrix with S^2 = kappa S + (n - 1) I, in the rows 0, p, 2p, ..."""
    p, strings, n = seidel.period, seidel.rows, seidel.order
    for b, string in enumerate(strings):
        require(string[b * p] == "0", f"the diagonal bit of string {b} is not 0")
        for c, other in enumerate(strings[: b + 1]):
            # S[bp, cp + y] must be S[cp + y, bp], which is at place -y mod p of the block (c, b).
            block, mirror = string[c * p : c * p + p], other[b * p : b * p + p]
            if block != mirror[0] + mirror[:0:-1]:
                raise Rejected(f"S is not symmetric in the block ({b}, {c})")

    require(kappa.denominator == 1, f"kappa is {kappa}, but S^2 has only integers")
    # Where S[i,j] is -1, rows i and j also differ in the places i and j, which d leaves out.
    # So with D the number of all places that differ, the sum is n - 2 - 2D or n + 2 - 2D.
    twice_distance = {"0": n - 2 - kappa.numerator, "1": n + 2 + kappa.numerator}
    firsts = [int(string[::-1], 2) for string in strings]  # Column k is the binary digit 2^k.
    starts = int("1".rjust(p, "0") * len(strings), 2)  # The first column of each block.
    for c, row in enumerate(firsts):
        for j in range(c * p, c * p + p):
            for b, first in enumerate(firsts):
                if j != b * p and 2 * count_ones(first ^ row) != twice_distance[strings[b][j]]:
                    raise Rejected(f"S^2 is not {kappa} S + {n - 1} I in the entry ({b * p}, {j})")
            wrapped = (row >> (p - 1)) & starts  # The next row: each block turns by one place.
            row = (row ^ wrapped << (p - 1)) << 1 | wrapped


def kept_lines(seidel: Seidel, a: Fraction) -> int:
    """Check condition 5, and count the lines that are orthogonal to every normal."""
    n = seidel.order
    kept = list(range(n))
    for number, (plus, minus) in enumerate(seidel.normals, 1):
        require(all(i < n for i in plus + minus), f"normal {number} has an index of {n} or more")
        weights = Counter(plus)
        weights.subtract(minus)
        sums = [0] * n  # Of weight times G[i,j] over i, times the denominator of a.
        for i, weight in weights.items():
            value = {"0": weight * a.denominator, "1": -weight * a.denominator}
            row = [value[bit] for bit in seidel_row(seidel, i)]
            row[i] = weight * a.numerator
            sums = list(map(add, sums, row))
        before, kept = kept, [j for j in kept if sums[j] == 0]
        require(len(kept) < len(before), f"normal {number} drops no line")
    return len(kept)


def check_seidel(claim: Claim, seidel: Seidel) -> None:
    (quantity, bound), n = claim, seidel.order
    if quantity.is_lines:
        a = 1 / quantity.products[0]
        a_squared, kappa, kept = a * a, (n - 1) / a - a, kept_lines(seidel, a)
    else:
        require(not seidel.normals, "there are normals, but the claim names no angle")
        a_squared, kappa, kept = Fraction(n - 1), Fraction(0), n
    check_two_eigenvalues(seidel, kappa)
    rank = n * a_squared / (n - 1 + a_squared)
    require_equal("the dimension", quantity.dimension, rank - len(seidel.normals))
    require_equal("the bound", bound, kept)


def check_lower_bound(certificate: LowerBound) -> str:
    claim, configuration = certificate
    if isinstance(configuration, Bases):
        check_bases(claim, configuration)
    elif isinstance(configuration, Seidel):
        check_seidel(claim, configuration)
    else:
        check_graphs(claim, configuration)
    quantity, bound = claim
    return f"{quantity} >= {bound}: there are {in_words(quantity, str(bound))} (cites no theorem)"


# Graphs that do not exist -------------------------------------------------------------------------


def eigenspaces(certificate: NoGraph) -> dict[int, Quantity]:
    """Check the parameters and the listed eigenvalues, and return both eigenspaces.

    In these quantities `+` means adjacent, so the first product need not be the larger.
    """
    (quantity, bound), graph = certificate.claim, certificate.strongly_regular
    v, k, _, mu, theta, ruled_out = graph
    with within("strongly_regular"):
        check_parameters(graph, quantity)
        require(ruled_out, "ruled_out is false, but must be true")
        require_equal("the claim's bound", bound, v)
        require(0 < mu < k, f"mu is {mu}, but must be more than 0 and less than k = {k}")
        require(v <= MAX_GRAPH_ORDER, f"v is {v}, above the limit {MAX_GRAPH_ORDER}")
    tau = graph.other_eigenvalue
    dimensions = {theta: quantity.dimension, tau: v - 1 - quantity.dimension}
    listed = [eta for eta, _ in certificate.eigenspaces]
    for eta in listed:
        require(eta in dimensions, f"the eigenvalue {eta} is neither {theta} nor {tau}")
        require(listed.count(eta) == 1, f"the eigenvalue {eta} is listed twice")
    return {eta: two_distance(r, *eigenspace_products(graph, eta)) for eta, r in dimensions.items()}


def check_no_graph(certificate: NoGraph) -> str:
    _, graph, points, degree, listed, relations = certificate
    spaces = eigenspaces(certificate)
    expansion = Expansion()
    for eta, blocks in listed:
        with within(f"the eigenspace of {eta}"):
            add_pair_blocks(expansion, spaces[eta], points, degree, blocks)
    n_s = {EMPTY: graph.v, POINT: graph.k, ("", "+"): graph.lam, ("", "-"): graph.mu}
    refute(expansion, relations, points, n_s, *spaces.values())
    return f"there is no {graph} (cites no theorem)"


def check_certificate(certificate: Certificate, forbidden: Sequence[str]) -> str:
    if isinstance(certificate, UpperBound):
        return check_upper_bound(certificate, forbidden)
    if isinstance(certificate, Witness):
        return check_witness(certificate)
    if isinstance(certificate, LowerBound):
        return check_lower_bound(certificate)
    return check_no_graph(certificate)


# The work estimate --------------------------------------------------------------------------------

TYPE_COUNTS = {"lines": (1, 1, 1, 2, 3, 7, 16), "two-distance": (1, 1, 2, 4, 11)}


def digits(number: int) -> int:
    return len(str(abs(number)))


def elimination_work(n: int, rho: int, z: int) -> int:
    return n * n * rho * (1000 + rho * z) ** 2 // 10**6


def growth(e: int, m: int, degree: int) -> int:
    return (degree + 1) * ((m + 1) * e + 7)


@cache
def kernel_work(e: int, n: int, m: int, degree: int) -> int:
    return (n * n + 20) * (degree + 10) * (100 + growth(e, m, degree)) ** 2 // 10**4


def pair_work(quantity: Quantity, blocks: Sequence[PairBlock]) -> int:
    total, e = 0, digits(quantity.denominator)
    for reference, degree, wedge, rows, _, squares in blocks:
        n, runs = len(rows), len(list(groupby(row.flag for row in rows)))
        z = max((digits(x) for square in squares for x in square), default=0)
        total += 10 * kernel_work(e, n, len(reference), degree + 2 * wedge) + 300 * runs**2
        total += n * n * len(squares) * (100 + z) ** 2 // 10**4
    return total


def cut_work(relations: Relations) -> int:
    return sum(100 * len(cut.flags) ** 2 for cut in relations.cuts)


def step_work(step: Step) -> int:
    total = pair_work(step.claim.quantity, step.pair_blocks) + cut_work(step.relations)
    e = digits(step.claim.quantity.denominator)
    for block in step.blocks:
        n, m = len(block.rows), len(block.reference)
        z = digits(max([abs(x) for row in block.matrix for x in row]))
        total += kernel_work(e, n, m, block.degree) + elimination_work(n, n, z)
    return total


def witness_work(witness: Witness) -> int:
    quantity = witness.claim.quantity
    total, e = 0, digits(quantity.denominator)
    z = digits(max([witness.denominator, *(abs(x) for _, x in witness.values)]))
    for m in range(witness.points - 1):
        n = 1 + (2**m // 2 if quantity.is_lines else 2**m)
        for degree in range(witness.degree + 1):
            one = kernel_work(e, n, m, degree) + elimination_work(n, n, z + growth(e, m, degree))
            total += TYPE_COUNTS[quantity.of][m] * one
    return total


def configuration_work(quantity: Quantity, configuration: Configuration) -> int:
    if isinstance(configuration, Bases):
        t = configuration.t
        return (len(configuration.functions) << t) ** 2 * t // 10  # m^2 n = (m 2^t)^2.
    if isinstance(configuration, Seidel):
        n = configuration.order
        indices = sum(len(plus) + len(minus) for plus, minus in configuration.normals)
        return len(configuration.rows) * n * n // 100 + 10 * n * indices
    z = 4 * digits(quantity.denominator) - 2
    orders = [graph.vertices for graph, _ in configuration.parts]
    return sum(elimination_work(n, min(n, quantity.dimension), z) for n in orders)


def work(certificate: Certificate) -> int:
    if isinstance(certificate, UpperBound):
        return sum(map(step_work, certificate.steps))
    if isinstance(certificate, Witness):
        return witness_work(certificate)
    if isinstance(certificate, LowerBound):
        return configuration_work(certificate.claim.quantity, certificate.configuration)
    spaces = eigenspaces(certificate)
    of_blocks = sum(pair_work(spaces[eta], blocks) for eta, blocks in certificate.eigenspaces)
    return of_blocks + cut_work(certificate.relations)


# Syntax -------------------------------------------------------------------------------------------


class Spelling(NamedTuple):
    """A kind of string. `\\d` and `$` would admit Unicode digits and a final newline."""

    pattern: re.Pattern[str]
    name: str


RATIONAL = Spelling(
    re.compile(r"0|-?[1-9][0-9]{0,17}(/[1-9][0-9]{0,17})?"),
    "a rational in a string, with at most 18 digits above and below",
)
LONG_INTEGER = Spelling(
    re.compile(r"0|-?[1-9][0-9]{0,199}"), "an integer of at most 200 digits in a string"
)
DENOMINATOR = Spelling(
    re.compile(r"[1-9][0-9]{0,199}"), "a positive integer of at most 200 digits in a string"
)
PATTERN = Spelling(re.compile(r"[+-]{0,7}"), "a string of at most 7 signs")
ROW = Spelling(re.compile(r"[+-]{0,6}|\*"), 'a string of at most 6 signs, or "*"')
GRAPH6 = Spelling(re.compile(r"[?-~]+"), "a string in graph6")
BITS = Spelling(re.compile(r"[0-9a-f]*"), "a string of the digits 0-9 and a-f")

# The JSON reader leaves these in the place of a faulty value. Nothing below accepts them.
NOT_AN_INTEGER = object()  # For -0, 1.0 and 1e3, so that no float is ever made.
REPEATED = object()  # For the values of a repeated key.


def show(value: object) -> str:
    """Name a JSON value in a message, briefly whatever its size."""
    if isinstance(value, str):
        return json.dumps(value[:40]) + ("..." if len(value) > 40 else "")
    if isinstance(value, int) and abs(value) > MAX_INTEGER:
        return "a number beyond 10^15"
    if value is None or isinstance(value, int):
        return json.dumps(value)
    if isinstance(value, (list, dict)):
        return "an array" if isinstance(value, list) else "an object"
    return "-0 or a number with a point or an exponent"


def mistyped(what: str, value: object, expected: str) -> Rejected:
    if value is REPEATED:
        return Rejected(f"{what} is given twice")
    return Rejected(f"{what} is {show(value)}, but must be {expected}")


def as_object(value: object, what: str) -> dict[str, object]:
    if not isinstance(value, dict):
        raise mistyped(what, value, "an object")
    return value


def fields(value: object, what: str, *keys: str, optional: str = "") -> dict[str, object]:
    """Return an object that has exactly these keys, and perhaps the optional one."""
    found = as_object(value, what)
    if optional and optional in found:
        keys += (optional,)
    for key in keys:
        if key not in found:
            raise Rejected(f'{what} lacks the key "{key}"')
    if len(found) != len(keys):
        unknown = next(key for key in found if key not in keys)
        raise Rejected(f"{what} has the unknown key {show(unknown)}")
    return found


def choice(found: dict[str, object], key: str, options: Sequence[str]) -> str:
    """Read a key that decides which other keys an object has."""
    require(key in found, f'the key "{key}" is missing')
    value = found[key]
    if not isinstance(value, str) or value not in options:
        raise mistyped(key, value, " or ".join(options))
    return value


def as_array(value: object, what: str) -> list[object]:
    if not isinstance(value, list):
        raise mistyped(what, value, "an array")
    return value


def each(value: object, what: str, item: str, parse: Callable[[object], T]) -> list[T]:
    elements = as_array(value, what)
    parsed: list[T] = []
    try:
        for element in elements:
            parsed.append(parse(element))
    except Rejected as fault:
        raise Rejected(f"{item} {len(parsed) + 1}: {fault}") from None
    return parsed


def integer(value: object, what: str, low: int = 0, high: int = MAX_INTEGER) -> int:
    # Not isinstance, for which true and false are integers.
    if type(value) is not int or not low <= value <= high:
        raise mistyped(what, value, f"an integer from {low} to {high}")
    return value


def integers(value: object, what: str, low: int = 0) -> list[int]:
    return [integer(x, f"an entry of {what}", low) for x in as_array(value, what)]


def boolean(value: object, what: str) -> bool:
    if not isinstance(value, bool):
        raise mistyped(what, value, "true or false")
    return value


def string(value: object, what: str, spelling: Spelling) -> str:
    if not isinstance(value, str) or not spelling.pattern.fullmatch(value):
        raise mistyped(what, value, spelling.name)
    return value


def rational(value: object, what: str) -> Fraction:
    top, slash, bottom = string(value, what, RATIONAL).partition("/")
    if slash and (bottom == "1" or gcd(int(top), int(bottom)) != 1):
        raise mistyped(what, value, "in lowest terms, with no denominator 1")
    return Fraction(int(top), int(bottom) if slash else 1)


def long_integer(value: object, what: str) -> int:
    return int(string(value, what, LONG_INTEGER))


def positive_denominator(found: dict[str, object]) -> int:
    return int(string(found["denominator"], "denominator", DENOMINATOR))


def check_denominators(denominators: Iterable[int]) -> None:
    for common in accumulate(set(denominators), lcm):
        require(
            common <= MAX_COMMON_DENOMINATOR,
            "the least common multiple of the denominators has more than 200 digits",
        )


def check_version(name: str, version: int) -> None:
    needed = NEW_IN_VERSION.get(name, 1)
    require(version >= needed, f"{name} needs version {needed}, but the file has version {version}")


def parse_type(value: object, what: str, before: int = 0) -> Type:
    """Read the patterns of a type, or of the points that follow `before` others."""
    signs = []
    for i, element in enumerate(as_array(value, what)):
        pattern = string(element, "a pattern", PATTERN)
        if len(pattern) != before + i:
            raise mistyped(f"pattern {i + 1} of the {what}", pattern, f"of length {before + i}")
        signs.append(pattern)
    return tuple(signs)


def parse_claim(value: object, allowed: Sequence[str]) -> Claim:
    of = choice(as_object(value, "the claim"), "of", allowed)
    extra = {"all-lines": [], "lines": ["angle"], "two-distance": ["products"]}[of]
    claim = fields(value, "the claim", "of", "dimension", "bound", *extra)
    r = integer(claim["dimension"], "dimension", 1, MAX_DIMENSION)
    bound = integer(claim["bound"], "bound")
    if of == "all-lines":
        return Claim(Quantity(of, r, ()), bound)
    if of == "lines":
        alpha = rational(claim["angle"], "angle")
        require(0 < alpha < 1, f"the angle is {alpha}, but must be between 0 and 1")
        return Claim(lines(r, alpha), bound)
    products = as_array(claim["products"], "products")
    require_equal("the number of products", len(products), 2)
    beta, gamma = (rational(p, "a product") for p in products)
    require(-1 <= gamma < beta < 1, f"the products {beta}, {gamma} break -1 <= gamma < beta < 1")
    return Claim(two_distance(r, beta, gamma), bound)


def parse_pillar(value: object) -> Pillar:
    keys = ("n", "count", "ell", "beta", "gamma", "size")
    entry = fields(value, "the entry", *keys, optional="premise")
    return Pillar(
        integer(entry["n"], "n"),
        integer(entry["count"], "count"),
        string(entry["ell"], "ell", RATIONAL),
        string(entry["beta"], "beta", RATIONAL),
        string(entry["gamma"], "gamma", RATIONAL),
        integer(entry["size"], "size"),
        integer(entry["premise"], "premise", 1) if "premise" in entry else None,
    )


def parse_case(value: object) -> Case:
    case = fields(value, "the case", "base", "bound", "pillars")
    return Case(
        integer(case["base"], "base"),
        integer(case["bound"], "bound"),
        each(case["pillars"], "pillars", "entry", parse_pillar),
    )


def parse_block(value: object) -> Block:
    block = fields(value, "the block", "reference", "degree", "rows", "denominator", "matrix")
    rows = [string(u, "a row", ROW) for u in as_array(block["rows"], "rows")]
    require(len(rows) >= 1, "there is no row")
    matrix = []
    for i, row in enumerate(as_array(block["matrix"], "matrix"), 1):
        entries = as_array(row, "a row of the matrix")
        if len(entries) != i:
            raise Rejected(f"row {i} of the matrix has {len(entries)} entries, but must have {i}")
        matrix.append([long_integer(x, "an entry") for x in entries])
    require_equal("the size of the matrix", len(matrix), len(rows))
    return Block(
        parse_type(block["reference"], "reference"),
        integer(block["degree"], "degree", 0, MAX_DEGREE),
        rows,
        positive_denominator(block),
        matrix,
    )


def parse_pair_row(value: object, m: int) -> PairRow:
    points = as_array(value, "the row")
    require(len(points) <= 2, f"there are {len(points)} further points, but must be at most 2")
    flag, weights = [], []
    for length, element in enumerate(points, m):
        point = as_array(element, "a further point")
        require(len(point) == 2, "a further point must be exactly a pattern and a weight")
        pattern = string(point[0], "a pattern", PATTERN)
        if len(pattern) != length:
            raise mistyped("a pattern", pattern, f"of length {length}")
        flag.append(pattern)
        weights.append(integer(point[1], "a weight", -MAX_WEIGHT, MAX_WEIGHT))
    return PairRow(tuple(flag), tuple(weights))


def parse_square(value: object, rows: int) -> tuple[int, ...]:
    entries = as_array(value, "the square")
    require_equal("the number of entries", len(entries), rows)
    return tuple(long_integer(x, "an entry") for x in entries)


def parse_pair_block(value: object) -> PairBlock:
    keys = ("reference", "degree", "wedge", "rows", "denominator", "squares")
    block = fields(value, "the block", *keys)
    reference = parse_type(block["reference"], "reference")
    rows = each(block["rows"], "rows", "row", partial(parse_pair_row, m=len(reference)))
    require(len(rows) >= 1, "there is no row")
    return PairBlock(
        reference,
        integer(block["degree"], "degree", 0, MAX_DEGREE),
        integer(block["wedge"], "wedge", 0, MAX_DEGREE // 2),
        tuple(rows),
        positive_denominator(block),
        tuple(each(block["squares"], "squares", "square", partial(parse_square, rows=len(rows)))),
    )


def parse_equation(value: object, has_common: bool) -> Equation:
    keys = ("type", "common", "multiplier") if has_common else ("type", "multiplier")
    equation = fields(value, "the equation", *keys)
    return Equation(
        parse_type(equation["type"], "type"),
        tuple(integers(equation["common"], "common")) if has_common else (),
        long_integer(equation["multiplier"], "multiplier"),
    )


def parse_flag(value: object, m: int) -> Flag:
    j = len(as_array(value, "the flag"))
    require(j <= 2, f"there are {j} further points, but must be at most 2")
    return parse_type(value, "flag", m)


def parse_cut(value: object) -> Cut:
    cut = fields(value, "the cut", "reference", "flags", "values", "multiplier")
    reference = parse_type(cut["reference"], "reference")
    return Cut(
        reference,
        tuple(each(cut["flags"], "flags", "flag", partial(parse_flag, m=len(reference)))),
        tuple(integers(cut["values"], "values", -MAX_INTEGER)),
        long_integer(cut["multiplier"], "multiplier"),
    )


def parse_relations(found: dict[str, object], has_common: bool) -> Relations:
    equations, cuts = as_array(found["equations"], "equations"), found.get("cuts", [])
    integer(len(equations), "the number of equations", 0, MAX_EQUATIONS)
    integer(len(as_array(cuts, "cuts")), "the number of cuts", 0, MAX_CUTS)
    parse = partial(parse_equation, has_common=has_common)
    return Relations(
        positive_denominator(found),
        tuple(each(equations, "equations", "equation", parse)),
        tuple(each(cuts, "cuts", "cut", parse_cut)),
    )


def parse_program(proof: dict[str, object], step: Step) -> Step:
    fewest = 2 if step.rule == "sdp" else 4
    step = step._replace(
        points=integer(proof["points"], "points", fewest, MAX_POINTS[step.claim.quantity.of]),
        degree=integer(proof["degree"], "degree", 0, MAX_DEGREE),
    )
    if step.rule == "sdp":
        blocks = each(proof["blocks"], "blocks", "block", parse_block)
        check_denominators(block.denominator for block in blocks)
        return step._replace(blocks=blocks)
    if step.rule == "size-sdp":
        step = step._replace(relations=parse_relations(proof, has_common=False))
    pair_blocks = each(proof["blocks"], "blocks", "block", parse_pair_block)
    check_denominators([step.relations.denominator, *(block.denominator for block in pair_blocks)])
    return step._replace(pair_blocks=tuple(pair_blocks))


def parse_step(value: object, version: int) -> Step:
    found = fields(value, "the step", "step", "claim", "proof")
    rule = choice(as_object(found["proof"], "the proof"), "rule", tuple(RULES))
    check_version(rule, version)
    proof = fields(found["proof"], "the proof", "rule", *RULES[rule].keys)
    with within(f"the claim of {rule}"):
        claim = parse_claim(found["claim"], RULES[rule].claims)
    step = Step(integer(found["step"], "step", 1), claim, rule)
    if "premise" in proof:
        return step._replace(premises=[integer(proof["premise"], "premise", 1)])
    if "premises" in proof:
        numbers = as_array(proof["premises"], "premises")
        return step._replace(premises=[integer(n, "a premise", 1) for n in numbers])
    if "cases" in proof:
        cases = each(proof["cases"], "cases", "case", parse_case)
        premises = [p.premise for case in cases for p in case.pillars if p.premise is not None]
        return step._replace(cases=cases, premises=premises)
    return parse_program(proof, step) if "blocks" in proof else step


GRAPH_KEYS = ("v", "k", "lambda", "mu", "eigenvalue", "ruled_out")


def parse_strongly_regular(value: object) -> StronglyRegular:
    graph = fields(value, "strongly_regular", *GRAPH_KEYS)
    return StronglyRegular(
        integer(graph["v"], "v"),
        integer(graph["k"], "k"),
        integer(graph["lambda"], "lambda"),
        integer(graph["mu"], "mu"),
        integer(graph["eigenvalue"], "eigenvalue", -MAX_INTEGER),
        boolean(graph["ruled_out"], "ruled_out"),
    )


def parse_value(value: object) -> tuple[Type, int]:
    entry = fields(value, "the entry", "type", "value")
    return parse_type(entry["type"], "type"), long_integer(entry["value"], "value")


def parse_witness(value: object, claim: Claim) -> Witness:
    witness = fields(value, "the witness", "points", "degree", "ray", "denominator", "values")
    return Witness(
        claim,
        integer(witness["points"], "points", 2, MAX_POINTS[claim.quantity.of]),
        integer(witness["degree"], "degree", 0, MAX_DEGREE),
        boolean(witness["ray"], "ray"),
        positive_denominator(witness),
        each(witness["values"], "values", "value", parse_value),
    )


def parse_graph(value: object) -> Graph:
    text = string(value, "graph", GRAPH6)
    if text[0] != "~":
        n, edges = ord(text[0]) - 63, text[1:]
    else:
        require(len(text) >= 4, "the graph ends within its number of vertices")
        high, middle, low = (ord(character) - 63 for character in text[1:4])
        n, edges = high << 12 | middle << 6 | low, text[4:]
        require(n > 62, f"the graph's number of vertices, {n}, must be one character")
    integer(n, "the number of vertices", 1, MAX_VERTICES)
    padding = -comb(n, 2) % 6
    require_equal("the number of characters for edges", len(edges), (comb(n, 2) + padding) // 6)
    if padding and (ord(edges[-1]) - 63) % (1 << padding) != 0:
        raise Rejected("the graph's padding is not zero")
    return Graph(n, edges)


def parse_part(value: object) -> tuple[Graph, int]:
    part = fields(value, "the part", "graph", "copies")
    return parse_graph(part["graph"]), integer(part["copies"], "copies", 1)


def parse_bits(value: object, n: int) -> str:
    """Return a string of n bits, as the characters 0 and 1."""
    text = string(value, "it", BITS)
    require_equal(f"the number of digits for {n} bits", len(text), (n + 3) // 4)
    bits = f"{int(text, 16):0{4 * len(text)}b}"
    require("1" not in bits[n:], "the padding is not zero")
    return bits[:n]


def parse_bases(value: object, alpha: Fraction) -> Bases:
    bases = fields(value, "bases", "functions", "standard")
    t = alpha.denominator.bit_length() - 1
    require(
        t >= 1 and alpha == Fraction(1, 2**t + 1),
        f"the angle is {alpha}, but must be 1/(2^t + 1) with t at least 1",
    )
    functions = each(bases["functions"], "functions", "function", partial(parse_bits, n=4**t))
    require(len(functions) >= 1, "there is no function")
    return Bases(t, functions, integer(bases["standard"], "standard"))


def parse_normal(value: object) -> tuple[list[int], list[int]]:
    normal = fields(value, "the normal", "plus", "minus")
    return integers(normal["plus"], "plus"), integers(normal["minus"], "minus")


def parse_seidel(value: object) -> Seidel:
    seidel = fields(value, "seidel", "period", "rows", "normals")
    period = integer(seidel["period"], "period", 1)
    n = period * len(as_array(seidel["rows"], "rows"))
    require(n >= 3, f"the order is {n}, but must be at least 3")
    return Seidel(
        period,
        each(seidel["rows"], "rows", "row", partial(parse_bits, n=n)),
        each(seidel["normals"], "normals", "normal", parse_normal),
    )


def parse_lower_bound(document: dict[str, object], version: int) -> LowerBound:
    found = as_object(document["configuration"], "the configuration")
    form = next((form for form in ("union", "bases", "seidel") if form in found), "graph")
    check_version(form, version)
    claim = parse_claim(
        document["claim"], ["lines", "all-lines"] if form == "seidel" else ["lines"]
    )
    value = fields(found, "the configuration", form)[form]
    if form == "graph":
        return LowerBound(claim, Graphs(False, [(parse_graph(value), 1)]))
    if form == "bases":
        return LowerBound(claim, parse_bases(value, claim.quantity.products[0]))
    if form == "seidel":
        return LowerBound(claim, parse_seidel(value))
    parts = each(value, "union", "part", parse_part)
    require(len(parts) >= 1, "the union is empty")
    return LowerBound(claim, Graphs(True, parts))


def parse_eigenspace(value: object) -> tuple[int, list[PairBlock]]:
    space = fields(value, "the eigenspace", "eigenvalue", "blocks")
    eigenvalue = integer(space["eigenvalue"], "eigenvalue", -MAX_INTEGER)
    return eigenvalue, each(space["blocks"], "blocks", "block", parse_pair_block)


def parse_no_graph(document: dict[str, object], version: int) -> NoGraph:
    keys = ("points", "degree", "eigenspaces", "denominator", "equations")
    refutation = fields(document["refutation"], "the refutation", *keys, optional="cuts")
    if "cuts" in refutation:
        check_version("cuts", version)
        require(refutation["cuts"] != [], "cuts is empty, but must then be left out")
    listed = as_array(refutation["eigenspaces"], "eigenspaces")
    integer(len(listed), "the number of eigenspaces", 0, 2)
    certificate = NoGraph(
        parse_claim(document["claim"], ("two-distance",)),
        parse_strongly_regular(document["strongly_regular"]),
        integer(refutation["points"], "points", 2, MAX_POINTS["two-distance"]),
        integer(refutation["degree"], "degree", 0, MAX_DEGREE),
        each(listed, "eigenspaces", "eigenspace", parse_eigenspace),
        parse_relations(refutation, has_common=True),
    )
    of_blocks = [block.denominator for _, blocks in certificate.eigenspaces for block in blocks]
    check_denominators([certificate.relations.denominator, *of_blocks])
    return certificate


def parse_certificate(
    document: dict[str, object], version: int, wanted_kind: str | None
) -> Certificate:
    kind = choice(document, "kind", KINDS)
    check_version(kind, version)
    require_equal("the kind", kind, wanted_kind or kind)
    shape = partial(fields, document, "the certificate", "format", "version", "kind", "claim")
    if kind == "witness":
        shape("witness")
        claim = parse_claim(document["claim"], ("lines", "two-distance"))
        return parse_witness(document["witness"], claim)
    if kind == "lower-bound":
        shape("configuration")
        return parse_lower_bound(document, version)
    if kind == "no-graph":
        shape("strongly_regular", "refutation")
        return parse_no_graph(document, version)
    shape("steps", optional="strongly_regular")
    claim = parse_claim(document["claim"], ("all-lines", "lines", "two-distance"))
    integer(len(as_array(document["steps"], "steps")), "the number of steps", 1, MAX_STEPS)
    steps = each(document["steps"], "steps", "step", partial(parse_step, version=version))
    if "strongly_regular" not in document:
        return UpperBound(claim, steps, None)
    return UpperBound(claim, steps, parse_strongly_regular(document["strongly_regular"]))


# JSON ---------------------------------------------------------------------------------------------


def read_text(path: str) -> str:
    try:
        if not stat.S_ISREG(os.stat(path).st_mode):  # Opening a pipe could block for ever.
            raise Unreadable("it is not a regular file")
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise Unreadable(f"it cannot be opened: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise Unreadable(f"it is larger than {MAX_BYTES} bytes")
    if data.startswith((codecs.BOM_UTF16_BE, codecs.BOM_UTF16_LE)):
        encoding = "utf-16"
    elif 0 in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    else:
        encoding = "utf-8-sig"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise Unreadable(f"it is not text in UTF-8 or UTF-16: {error.reason}") from None


def check_json_limits(text: str) -> None:
    """Measure the nesting and count the keys and values, before the parser spends memory on them.

    Both are exact for valid JSON, and for any other text they cover all that the parser will
    build before it fails.
    """
    # Without these two escapes, every quote opens or closes a string.
    data = text.encode().replace(b"\\\\", b"").replace(b'\\"', b"")
    outside, in_string, chunk = [], 0, 2**18  # In chunks, to keep the list of pieces short.
    for start in range(0, len(data), chunk):
        pieces = data[start : start + chunk].split(b'"')
        outside.append(b"s".join(pieces[in_string::2]))
        in_string = (in_string + len(pieces) - 1) % 2
        if in_string:
            outside.append(b"s")
    skeleton = b"".join(outside).translate(bytes.maketrans(b"{}", b"[]"), b" \t\n\r")

    # Every value but the outermost follows a comma or is the first in its array or object.
    # Every key has a colon.
    containers = skeleton.count(b"[")
    values = 1 + skeleton.count(b",") + containers - skeleton.count(b"[]") + skeleton.count(b":")
    if max(values, containers) > MAX_VALUES:
        raise Unreadable(f"there are more than {MAX_VALUES} keys and values")

    # As signed bytes, [ becomes 1 and ] becomes -1. The nesting is the greatest partial sum.
    others = bytes(byte for byte in range(256) if byte not in b"[]")
    changes = skeleton.translate(bytes.maketrans(b"[]", b"\x01\xff"), others)
    nesting = max(accumulate(array("b", changes[: 2 * containers])), default=0)
    if nesting > MAX_NESTING:
        raise Unreadable(f"the nesting is {nesting}, above the limit {MAX_NESTING}")


def read_document(path: str) -> tuple[dict[str, object], int]:
    """Return the file's JSON object and its version, once both format and version are known."""

    def make_object(pairs: list[tuple[str, object]]) -> dict[str, object]:
        found = dict(pairs)
        if len(found) != len(pairs):
            found.clear()
            for key, value in pairs:
                found[key] = REPEATED if key in found else value
        return found

    @lru_cache(maxsize=2**10)
    def make_integer(literal: str) -> object:
        # Twenty characters are beyond the limit already, and converting millions would be slow.
        return NOT_AN_INTEGER if literal == "-0" else int(literal[:20])

    def refuse_constant(name: str) -> NoReturn:
        raise Unreadable(f"it is not one JSON value: {name} is not JSON")

    text = read_text(path)
    check_json_limits(text)
    try:
        value = json.loads(
            text,
            object_pairs_hook=make_object,
            parse_int=make_integer,
            parse_float=lambda _: NOT_AN_INTEGER,
            parse_constant=refuse_constant,
        )
    except json.JSONDecodeError as error:
        raise Unreadable(f"it is not one JSON value: {error}") from None

    document = as_object(value, "the certificate")
    choice(document, "format", ("equicert",))
    require("version" in document, 'the key "version" is missing')
    require(not re.search("[\ud800-\udfff]", "".join(document)), "a key has a lone surrogate")
    version = document["version"]
    if type(version) is int and VERSION < version <= MAX_INTEGER:
        raise Unreadable(f"its version is {show(version)}, newer than this checker's {VERSION}")
    if type(version) is not int or not 1 <= version <= VERSION:
        raise mistyped("version", version, "1, 2 or 3")
    return document, version


# The command line ---------------------------------------------------------------------------------


def read_certificate(path: str, kind: str | None) -> Certificate:
    """The first pass: return a certificate that obeys the syntax and the limits."""
    gc.disable()  # Reading makes no cycles, and looking for them would double its time.
    try:
        document, version = read_document(path)
        certificate = parse_certificate(document, version, kind)
        estimate, limit = work(certificate), MAX_WORK[version]
    finally:
        gc.enable()
    require(estimate <= limit, f"the work is {estimate}, above the limit {limit}")
    return certificate


def check_file(path: str, forbidden: Sequence[str] = (), kind: str | None = None) -> str:
    """For use from Python: return what the file proves, or raise Rejected or Unreadable."""
    return check_certificate(read_certificate(path, kind), forbidden)


def claim_as_json(certificate: Certificate) -> dict[str, object]:
    """Describe the claim. Only an upper bound has `bound`, so nothing else can pass for one."""
    (of, dimension, products), bound = certificate.claim
    quantity: dict[str, object] = {"of": of, "dimension": dimension}
    if of == "lines":
        quantity["angle"] = str(products[0])
    elif of == "two-distance":
        quantity["products"] = [str(p) for p in products]
    if isinstance(certificate, Witness):
        return {"kind": "witness", **quantity, "cannot_prove_below": bound}
    if isinstance(certificate, LowerBound):
        return {"kind": "lower-bound", **quantity, "lower_bound": bound}
    graph = {}
    if certificate.strongly_regular is not None:
        graph["strongly_regular"] = dict(zip(GRAPH_KEYS, certificate.strongly_regular))
    if isinstance(certificate, NoGraph):
        return {"kind": "no-graph", **graph}
    return {"kind": "upper-bound", **quantity, "bound": bound, **graph}


class Task(NamedTuple):
    path: str
    fault: str | None = None  # Why a folder gave no files.


class Outcome(NamedTuple):
    code: int
    words: str  # What is proved, or the reason why nothing is.
    claim: dict[str, object] | None = None

    def as_json(self, path: str) -> dict[str, object]:
        entry = {"file": path, "verdict": VERDICTS[self.code]}
        if self.claim is None:
            return {**entry, "reason": self.words}
        return {**entry, "proves": {**self.claim, "statement": self.words}}


def judge(task: Task, forbidden: Sequence[str], kind: str | None) -> Outcome:
    if task.fault is not None:
        return Outcome(UNREADABLE, task.fault)
    try:
        certificate = read_certificate(task.path, kind)
        words = check_certificate(certificate, forbidden)
        return Outcome(ACCEPTED, words, claim_as_json(certificate))
    except Rejected as fault:
        return Outcome(REJECTED, str(fault))
    except Unreadable as cause:
        return Outcome(UNREADABLE, str(cause))
    except Exception as error:  # Such as a lack of memory. It says nothing about the claim.
        return Outcome(UNREADABLE, f"the checker failed: {error!r}")


def find_tasks(path: str) -> list[Task]:
    """List a file, or the *.json files under a folder. No part of it is skipped in silence."""
    if not os.path.isdir(path):
        return [Task(path)]
    tasks, folders, seen = [], [path], set()
    while folders:
        folder = folders.pop()
        try:
            real = os.path.realpath(folder)
            if real in seen:  # Links are followed, and may form a loop.
                continue
            seen.add(real)
            for name in sorted(os.listdir(folder), reverse=True):
                child = os.path.join(folder, name)
                if os.path.isdir(child):
                    folders.append(child)
                elif name.lower().endswith(".json"):
                    tasks.append(Task(child))
        except OSError as error:
            tasks.append(Task(folder, f"the folder cannot be listed: {error.strerror}"))
    tasks.sort(key=lambda task: task.path)
    return tasks or [Task(path, "the folder holds no *.json file")]


def escape(text: str) -> str:
    """Keep a file or its name from forging a line of output or steering the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def die_on_interrupt() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python's own handler prints a traceback.


def report(tasks: list[Task], options: argparse.Namespace) -> int:
    """Print the verdicts in order, and return the highest exit code."""
    run = partial(judge, forbidden=options.forbid, kind=options.kind)
    pool = None
    if options.jobs > 1 and len(tasks) >= 4:
        try:
            pool = ProcessPoolExecutor(min(options.jobs, len(tasks)), initializer=die_on_interrupt)
        except (OSError, NotImplementedError, ValueError):
            pool = None  # Some systems cannot run one. One process gives the same verdicts.
    counts, files = [0] * len(VERDICTS), []
    try:
        for task, outcome in zip(tasks, pool.map(run, tasks) if pool else map(run, tasks)):
            counts[outcome.code] += 1
            if options.quiet and outcome.code == ACCEPTED:
                continue
            if options.format == "json":
                files.append(outcome.as_json(task.path))
            else:
                print(escape(f"{VERDICTS[outcome.code]} {task.path}: {outcome.words}"), flush=True)
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)
    if options.format == "json":
        print(json.dumps({**dict(zip(VERDICTS, counts)), "files": files}, indent=2), flush=True)
    else:
        print(", ".join(f"{n} {verdict}" for n, verdict in zip(counts, VERDICTS)), flush=True)
    return max(code for code, n in enumerate(counts) if n)


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(escape(message))  # It may quote a file name that looks like an option.


def rule_names(text: str) -> list[str]:
    names = text.split(",")
    for name in names:
        if name not in RULES:
            raise argparse.ArgumentTypeError(
                f"invalid choice: {name!r} (choose from {', '.join(RULES)})"
            )
    return names


def main() -> int:
    die_on_interrupt()
    parser = Parser(
        description="Check equicert certificates in exact arithmetic.",
        epilog="The exit code is the highest among the files: 0 accepted, 1 rejected, "
        f"2 unreadable. The rules are {', '.join(RULES)}.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--forbid",
        action="extend",
        default=[],
        type=rule_names,
        metavar="RULE[,RULE...]",
        help="reject these rules, and every rule that rests on the same cited theorem",
    )
    parser.add_argument("--kind", choices=KINDS, help="reject certificates of any other kind")
    parser.add_argument(
        "--quiet", action="store_true", help="print only what is not accepted, and the counts"
    )
    parser.add_argument(
        "--format",
        choices=("text", "json"),
        default="text",
        help="a line for each file (the default), or one JSON object with the counts and the files",
    )
    parser.add_argument(
        "--jobs",
        type=int,
        default=os.cpu_count() or 1,
        metavar="J",
        help="check J files at a time (default: the number of processors)",
    )
    parser.add_argument(
        "paths", nargs="+", metavar="PATH", help="a file, or a folder to search for *.json"
    )
    options = parser.parse_intermixed_args()
    if options.jobs < 1:
        parser.error("--jobs must be at least 1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")

    tasks = [task for path in options.paths for task in find_tasks(path)]
    try:
        return report(tasks, options)
    except (OSError, BrokenExecutor) as error:
        # The output is closed or a worker has died. Files are left unchecked, so this is no
        # success. Python flushes once more on exit, which must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        if not isinstance(error, BrokenPipeError):
            print(escape(f"verify.py: stopped early: {error}"), file=sys.stderr)
        return UNREADABLE


if __name__ == "__main__":
    sys.exit(main())
