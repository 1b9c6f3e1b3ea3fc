#!/usr/bin/env python3
"""Fail unless `equicert verify` and certificates/verify.py agree, and the schema fits.

    python3 tests/agree.py target/debug/equicert certificates tests/frozen tests/forgeries

Beside the given files, it compares the checkers on files that it makes from tests/frozen: seeded
mutations, both sides of each limit, other encodings, and every rule forbidden in turn.
It needs the package `jsonschema`.
"""

from __future__ import annotations

import argparse
import copy
import json
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from jsonschema import Draft202012Validator  # type: ignore[import-untyped, unused-ignore]
from jsonschema.exceptions import best_match  # type: ignore[import-untyped, unused-ignore]

Json = Any

ROOT = Path(__file__).resolve().parent.parent
FORGERIES = ROOT / "tests/forgeries"
FROZEN = sorted(ROOT.glob("tests/frozen/v*/*.json"))
SCHEMAS = [json.loads(path.read_bytes()) for path in sorted(ROOT.glob("schemas/certificate-v*"))]


class Verdict(NamedTuple):
    name: str
    reason: str = ""  # In an expected verdict: words that verify.py's reason must contain.


ACCEPTED = Verdict("accepted")

# A name, a certificate or its bytes, and its verdict if that is known beforehand.
Case = tuple[str, Json, "Verdict | None"]


def rejected(reason: str) -> Verdict:
    return Verdict("rejected", reason)


def unreadable(reason: str) -> Verdict:
    return Verdict("unreadable", reason)


# The two checkers ---------------------------------------------------------------------------------


def output_of(command: Sequence[str | Path]) -> str:
    run = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONUTF8": "1"})
    complaints = re.sub(rb"(?m)^checked \d+ of .*\n", b"", run.stderr)  # Progress is no complaint.
    if run.returncode not in (0, 1, 2) or complaints:
        sys.exit(f"{command[0]} failed with code {run.returncode}: {run.stderr.decode()}")
    return run.stdout.decode()


def verdicts(
    binary: Path, files: Sequence[Path], options: Sequence[str]
) -> Iterator[tuple[Verdict, Verdict]]:
    """Yield the verdicts of equicert and of verify.py on each file."""
    for start in range(0, len(files), 2000):  # A command line has a greatest length.
        batch = files[start : start + 2000]
        report = json.loads(output_of([binary, "verify", "--format", "json", *options, *batch]))
        script = output_of([sys.executable, ROOT / "certificates/verify.py", *options, *batch])
        lines = script.splitlines()[:-1]  # The last is the summary.
        if not len(batch) == len(report["files"]) == len(lines):
            sys.exit("a checker did not give one verdict for each file")
        for path, entry, line in zip(batch, report["files"], lines):
            name, _, rest = line.partition(" ")
            second = Verdict(name, rest.removeprefix(f"{path}: "))
            yield Verdict(entry["verdict"], entry.get("reason", "")), second


def forgeries() -> dict[Path, Verdict | None]:
    text = (FORGERIES / "index.txt").read_text(encoding="utf-8")
    entries = re.findall(r"^(\S+) (\w+)\n  cheat:.*\n  equicert:.*\n  verify.py: (.+)", text, re.M)
    return {FORGERIES / file: Verdict(name, reason) for file, name, reason in entries}


# The schema ---------------------------------------------------------------------------------------


def places(value: Json) -> Iterator[tuple[Json, Json]]:
    """Yield each array and object within a value, with each of its indices or keys."""
    if isinstance(value, (dict, list)):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


LITERALS = [parent[key] for parent, key in places(SCHEMAS)]
WORDS = {x for x in LITERALS if isinstance(x, str)}
NUMBERS = sorted({x for x in LITERALS if type(x) is int})
PATTERNS = [re.compile(parent[key]) for parent, key in places(SCHEMAS) if key == "pattern"]


@lru_cache(maxsize=2**16, typed=True)
def scalar_shape(value: str | int) -> Hashable:
    if isinstance(value, str):
        return value if value in WORDS else tuple([bool(p.search(value)) for p in PATTERNS])
    return isinstance(value, bool), sum((value > n) + (value >= n) for n in NUMBERS)


def shape(value: Json, items: set[Hashable]) -> Hashable:
    """Return all that the schema can see of a value. Objects in arrays go into `items` instead."""
    if isinstance(value, dict):
        return frozenset((key, shape(member, items)) for key, member in value.items())
    if not isinstance(value, list):
        return scalar_shape(value)
    members = frozenset([shape(member, items) for member in value])
    if value and isinstance(value[0], dict):
        items |= members
        members = frozenset()
    return scalar_shape(len(value)), members


# The comparison -----------------------------------------------------------------------------------


class Comparison:
    def __init__(self, binary: Path) -> None:
        self.binary = binary
        self.faults = 0
        self.validators = [Draft202012Validator(schema) for schema in SCHEMAS]
        self.valid_shapes: set[Hashable] = set()

    def fail(self, message: str) -> None:
        self.faults += 1
        print(f"FAILED {message}")

    def files(self, expected: dict[Path, Verdict | None], *options: str) -> Counter[str]:
        counts: Counter[str] = Counter()
        paths = sorted(expected, key=lambda path: path.stat().st_size)
        for path, (first, second) in zip(paths, verdicts(self.binary, paths, options)):
            counts[first.name] += 1
            name, words = wanted = expected[path] or Verdict(first.name)
            crashed = second.reason.startswith("the checker failed")
            if crashed or not (first.name == second.name == name and words in second.reason):
                self.fail(
                    f"{path} {' '.join(options)}\n  expected:  {expected[path] or 'agreement'}\n"
                    f"  equicert:  {first}\n  verify.py: {second}"
                )
            elif wanted.name == "accepted":
                self.validate(path)
        return counts

    def cases(self, folder: Path, cases: Iterator[Case]) -> Counter[str]:
        expected = {}
        for name, content, verdict in cases:
            path = folder / f"{name}.json"
            path.write_bytes(content if isinstance(content, bytes) else dumps(content))
            expected[path] = verdict
        return self.files(expected)

    def validate(self, path: Path) -> None:
        """jsonschema is slow, so it sees only the files that have an object of a new shape."""
        document = json.loads(path.read_bytes())
        shapes: set[Hashable] = set()
        shapes.add(shape(document, shapes))
        if not shapes <= self.valid_shapes:
            validator = self.validators[document["version"] - 1]
            if error := best_match(validator.iter_errors(document)):
                self.fail(f"{path} breaks the schema at {error.json_path}: {error.message[:200]}")
            else:
                self.valid_shapes |= shapes


# Files made from the frozen ones ------------------------------------------------------------------


def dumps(document: Json) -> bytes:
    return json.dumps(document, separators=(",", ":")).encode()


def frozen(name: str, version: int = 1) -> Json:
    return json.loads((ROOT / f"tests/frozen/v{version}/{name}.json").read_bytes())


def edited(document: Json, pointer: str, value: Json) -> Json:
    document = parent = copy.deepcopy(document)
    *keys, last = (int(key) if key.isdigit() else key for key in pointer.split("/"))
    for key in keys:
        parent = parent[key]
    parent[last] = value
    return document


def upper_bound(*steps: tuple[Json, Json]) -> Json:
    numbered = [{"step": i, "claim": c, "proof": p} for i, (c, p) in enumerate(steps, 1)]
    return {**frozen("gerzon"), "claim": steps[-1][0], "steps": numbered}


def rules() -> list[str]:
    steps = [step for path in FROZEN for step in json.loads(path.read_bytes()).get("steps", [])]
    return sorted({step["proof"]["rule"] for step in steps})


def mutations(seed: int, count: int) -> Iterator[Case]:
    rng, names = random.Random(seed), rules()

    def near(value: Json) -> list[Json]:
        if isinstance(value, bool):
            return [not value]
        if isinstance(value, int):
            return [value - 1, value + 1, value // 2, 0, 1, 2, -value, 10**15]
        if isinstance(value, list) and value:
            i = rng.randrange(len(value))
            return [value[:i] + value[i + 1 :], [*value, value[i]], value[::-1]]
        if isinstance(value, dict):
            return [{key: member for key, member in value.items() if rng.random() < 0.8}]
        if value in names:
            return list(names)
        if isinstance(value, str) and re.fullmatch(r"-?[0-9]+", value):
            n = int(value)
            return [str(x) for x in (n - 1, n + 1, n - n // 1000, 2 * n, -n, 0)]
        if isinstance(value, str) and "/" in value:
            return ["1/2", "1/3", "1/5", "1/7", "-1/3", "0", "-1"]
        return ["", "*", "+", "-", "+-", "--", "@", "A_", "lines", "witness", None, 1.0]

    for number in range(count):
        source = rng.choice(FROZEN)
        document = json.loads(source.read_bytes())
        for _ in range(rng.choice([1, 1, 2, 3])):
            spots = list(places(document))
            (parent, key), (other, other_key) = rng.choice(spots), rng.choice(spots)
            new = rng.choice(near(parent[key])) if rng.random() < 0.9 else other[other_key]
            old, parent[key] = parent[key], copy.deepcopy(new)
            # Or else nearly every change of a claim would fail for the same shallow reason.
            if key in ("dimension", "angle", "bound") and "of" in parent:
                for twin, twin_key in spots:
                    if twin_key == key and twin.get(key) == old:
                        twin[key] = copy.deepcopy(new)
        text = dumps(document)
        if rng.random() < 0.15:
            start = rng.randrange(len(text))
            inserted = bytes(rng.choices(b'[]{}",:\\0-e. \x00\xff', k=rng.randrange(3)))
            text = text[:start] + inserted + text[start + rng.randrange(3) :]
        yield f"mutation-{number}-of-{source.stem}", text, None


def limits() -> Iterator[Case]:
    gerzon, sdp, proof = dumps(frozen("gerzon")), frozen("sdp-2-points"), "steps/0/proof"
    yield "size", gerzon.ljust(2**24), ACCEPTED
    yield "size-beyond", gerzon.ljust(2**24 + 1), unreadable("larger than")
    yield "size-in-utf-16", json.dumps("€" * 6 * 10**6, ensure_ascii=False).encode("utf-16"), None
    yield "nesting", b"[" * 16 + b"]" * 16, rejected("must be an object")
    yield "nesting-beyond", b"[" * 17 + b"]" * 17, unreadable("the nesting is 17")
    yield "nesting-unclosed", b'{"a":' * 100_000, unreadable("the nesting")
    yield "nesting-in-a-string", ["\\", '"', "[" * 17], rejected("must be an object")
    yield "values", [None, {"key,": 0}] + [[]] * 499_995, rejected("must be an object")
    yield "values-beyond", [None, {"key,": 0}] + [[]] * 499_996, unreadable("keys and values")
    keys = {str(key): 0 for key in range(100)}
    yield "keys", {**keys, **frozen("gerzon")}, rejected("")
    yield "keys-in-a-newer-version", {**keys, **frozen("gerzon"), "version": 4}, unreadable("newer")

    def all_lines(r: int, top: int) -> Json:
        return {"of": "all-lines", "dimension": r, "bound": top * (top + 1) // 2}

    chain: list[tuple[Json, Json]] = [(all_lines(20_000, 20_000), {"rule": "gerzon"})]
    for i in range(1, 10_001):
        chain.append((all_lines(20_000 - i, 20_000), {"rule": "monotone", "premise": i}))
    yield "steps", upper_bound(*chain[:-1]), ACCEPTED
    yield "steps-beyond", upper_bound(*chain), rejected("the number of steps")

    def absolute(gamma: str) -> Json:
        claim = {"of": "two-distance", "dimension": 2, "products": ["0", gamma], "bound": 5}
        return upper_bound((claim, {"rule": "absolute"}))

    def with_blocks(*blocks: Json) -> Json:
        return edited(sdp, f"{proof}/blocks", [*sdp["steps"][0]["proof"]["blocks"], *blocks])

    def block(entry: int, denominator: int) -> Json:
        numbers = {"denominator": str(denominator), "matrix": [[str(entry)]]}
        return {"reference": [], "degree": 0, "rows": [""], **numbers}

    # Each of these is accepted as it stands with 0, and is beyond its limit with 1.
    for over in (0, 1):
        r, witness = 10**6 + over, frozen("witness-28-lines")
        for name, reason, document in [
            (
                "integer",
                "beyond 10^15",
                edited(frozen("witness-ray"), "claim/bound", 10**15 + over),
            ),
            ("dimension", "dimension is", upper_bound((all_lines(r, r), {"rule": "gerzon"}))),
            ("rational", "18 digits", absolute(f"-{10**17}/{10 ** (18 + over) - 1}")),
            ("long", "200 digits", with_blocks(block(0, 10 ** (199 + over)))),
            ("lcm", "common multiple", with_blocks(block(0, 10**199), block(0, 9 + 2 * over))),
            ("points", "points is 9", edited(sdp, f"{proof}/points", 8 + over)),
            (
                "points-2",
                "points is 7",
                edited(frozen("sdp-antipodal"), f"{proof}/points", 6 + over),
            ),
            ("degree", "degree is 41", edited(sdp, f"{proof}/degree", 40 + over)),
            ("witness-degree", "degree is 41", edited(witness, "witness/degree", 40 + over)),
        ]:
            yield f"{name}-{over}", document, rejected(reason) if over else ACCEPTED
    yield "long-with-a-sign", with_blocks(block(-(10**199), 1)), rejected("semidefinite")

    def edgeless(n: int) -> Json:
        size = "".join(chr(63 + bits) for bits in (63, n >> 12, n >> 6 & 63, n & 63))
        graph = size + "?" * ((n * (n - 1) // 2 + 5) // 6)
        document = edited(frozen("lower-bound-graph"), "configuration/graph", graph)
        return edited(document, "claim/dimension", 100)

    # tests/checker/limits.rs asks equicert for the same figures.
    yield "vertices-beyond", edgeless(2001), rejected("vertices is 2001")
    yield "work-of-a-graph", edgeless(2000), rejected("the work is 576000000,")
    long_angle = edited(edgeless(500), "claim/angle", f"1/{10**18 - 1}")
    yield "work-of-a-long-angle", long_angle, rejected("the work is 1600000000,")
    heavy = edited(edited(witness, "witness/points", 8), "witness/degree", 40)
    heavy = edited(heavy, "claim/angle", "1/11")
    yield "work-of-a-witness", heavy, rejected("the work is 8594204112,")
    large = {
        "reference": ["+" * length for length in range(6)],
        "degree": 40,
        "rows": [f"+{bits:05b}".replace("0", "+").replace("1", "-") for bits in range(32)],
        "denominator": "1",
        "matrix": [["-100"] * length for length in range(1, 33)],
    }
    yield "work-of-blocks", with_blocks(*[large] * 130), rejected("the work is 313388918,")


def limits_of_one_size() -> Iterator[Case]:
    plain = frozen("size-sdp-no-cuts", 3)

    def padded(key: str, count: int, item: Json) -> Json:
        items = plain["steps"][0]["proof"][key]
        return edited(plain, f"steps/0/proof/{key}", items + [item] * (count - len(items)))

    def cut(flags: int) -> Json:
        return {"reference": [""], "flags": [[]] * flags, "values": [0] * flags, "multiplier": "0"}

    for key, item in ("equations", {"type": [], "multiplier": "0"}), ("cuts", cut(1)):
        yield key, padded(key, 2000, item), ACCEPTED
        yield f"{key}-beyond", padded(key, 2001, item), rejected(f"{key} is 2001")
    yield "work-of-cuts", padded("cuts", 10, cut(1000)), rejected("the work is 1000004173,")


def encodings() -> Iterator[Case]:
    for name in ("pillar-fifth", "strongly-regular", "witness-lines", "lower-bound-union"):
        for verdict in (ACCEPTED, rejected("")):
            document = (
                frozen(name) if verdict == ACCEPTED else edited(frozen(name), "claim/bound", 1)
            )
            text = json.dumps(document, indent="\t", sort_keys=True) + "\n"
            styles = {
                "plain": text,
                "escapes": text.replace("/", "\\/").replace("claim", "\\u0063laim"),
                "windows": "\ufeff" + text.replace("\n", "\r\n"),
            }
            for style, styled in styles.items():
                for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
                    label = f"{name}-{verdict.name}-{style}-{encoding}"
                    yield label, styled.encode(encoding), verdict
    text = json.dumps(frozen("gerzon"))
    yield "bad-utf-8", text.encode() + b"\xff", unreadable("not text")
    yield "odd-utf-16", text.encode("utf-16") + b" ", unreadable("not text")
    yield "half-a-pair-in-utf-16", text.encode("utf-16-le") + b"\x00\xd8", unreadable("not text")
    yield "utf-32", text.encode("utf-32"), unreadable("not one JSON value")
    hostile = "\x1b[2K\r\naccepted x.json\u2028"  # Printed raw, it would add a verdict.
    yield "hostile-value", {**frozen("gerzon"), "kind": hostile}, rejected("\\u001b[2K\\r\\n")
    yield "hostile-key", {**frozen("gerzon"), hostile: 1}, rejected("\\u001b[2K\\r\\n")


# The command line ---------------------------------------------------------------------------------


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("binary", type=Path, metavar="EQUICERT_BINARY")
    parser.add_argument("paths", type=Path, nargs="+", metavar="PATH", help="a file or a folder")
    parser.add_argument("--seed", type=int, default=1, help="of the mutations (default: 1)")
    parser.add_argument("--mutations", type=int, default=2000, help="how many (default: 2000)")
    options = parser.parse_args()
    if not options.binary.is_file():
        parser.error(f"{options.binary} is not a file")

    index, given = forgeries(), {}
    comparison = Comparison(options.binary.resolve())
    for path in (path.resolve() for path in options.paths):
        files = [path] if path.is_file() else list(path.rglob("*.json"))
        if not files:
            parser.error(f"{path} holds no certificate")
        for file in files:
            given[file] = ACCEPTED if ROOT / "tests/frozen" in file.parents else index.get(file)
            if FORGERIES in file.parents and file not in index:
                comparison.fail(f"{file} has no entry in index.txt")

    def show(title: str, counts: Counter[str]) -> None:
        tally = ", ".join(f"{count} {name}" for name, count in sorted(counts.items()))
        print(f"{title}: {tally}", flush=True)

    show("given files", comparison.files(given))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        show("encodings", comparison.cases(folder, encodings()))
        show("limits", comparison.cases(folder, limits()))
        show("limits of one size", comparison.cases(folder, limits_of_one_size()))
        show("mutations", comparison.cases(folder, mutations(options.seed, options.mutations)))
    runs = [comparison.files(dict.fromkeys(FROZEN), "--forbid", rule) for rule in rules()]
    show("with a rule forbidden", sum(runs, Counter()))
    print(f"{comparison.faults} FAILED" if comparison.faults else "the checkers agree")
    return 1 if comparison.faults else 0


if __name__ == "__main__":
    sys.exit(main())
