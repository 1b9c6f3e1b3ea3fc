#!/usr/bin/env python3
"""Builds certificates/check.html. With --check, only says whether it is older than its source.

Building needs Rust for the target wasm32-unknown-unknown. If that is missing, it comes from rustup,
or else from conda-forge by micromamba, into web/target. --check needs nothing but Python.
"""

import argparse
import base64
import gzip
import hashlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

WEB = Path(__file__).resolve().parent
ROOT = WEB.parent
PAGE = ROOT / "certificates" / "check.html"
TARGET = "wasm32-unknown-unknown"
CONDA_RUST = "1.96.0"
MOST_BYTES = 1_500_000

# What decides a verdict or a proof's text, and what the page is made of.
SOURCES = [
    "src/certificate/**/*.rs",
    "src/check/**/*.rs",
    "src/explain/**/*.rs",
    "src/files/certificates.rs",
    "src/files/escape.rs",
    "src/files/text.rs",
    "web/src/*.rs",
    "web/Cargo.*",
    "web/*.js",
    "web/page.*",
    "web/example.json",
]


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def version() -> str:
    return str(re.findall(r'^version = "(.+)"', read(ROOT / "Cargo.toml"), re.MULTILINE)[0])


def digest() -> str:
    """Of the sources' names and text, without their tests."""
    files = {file.relative_to(ROOT).as_posix() for each in SOURCES for file in ROOT.glob(each)}
    names = sorted(name for name in files if not re.search(r"/tests(/|\.rs$)", name))
    parts = [version(), *(f"{name}\0{read(ROOT / name)}" for name in names)]
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()


def has_target() -> bool:
    ask = ["rustc", "--print", "target-libdir", "--target", TARGET]
    return Path(subprocess.check_output(ask, text=True).strip()).is_dir()


def find_toolchain() -> None:
    """Leaves one that has the target on the PATH."""
    own = WEB / "target" / "toolchain"
    if not own.is_dir():
        if not has_target() and shutil.which("rustup"):
            subprocess.run(["rustup", "target", "add", TARGET], check=False)
        if has_target():
            return
        if not shutil.which("micromamba"):
            sys.exit(f"Rust has no target {TARGET}, and neither rustup nor micromamba can add it")
        packages = [f"rust={CONDA_RUST}", f"rust-std-{TARGET}={CONDA_RUST}"]
        create = ["micromamba", "create", "--yes", "--quiet", "--prefix", str(own)]
        subprocess.run([*create, "--channel", "conda-forge", *packages], check=True)
    os.environ["PATH"] = f"{own / 'bin'}{os.pathsep}{os.environ['PATH']}"


def compile_module() -> bytes:
    find_toolchain()
    cargo = ["cargo", "--config", f"build.target='{TARGET}'"]
    subprocess.run([*cargo, "fetch"], cwd=WEB, check=True)
    # A panic's message holds the path of its source file, which must not be this machine's.
    registries = Path(os.environ.get("CARGO_HOME", Path.home() / ".cargo"), "registry", "src")
    flags = [f"--remap-path-prefix={path}=" for path in [ROOT, *sorted(registries.glob("*"))]]
    # As much stack as the command has.
    flags.append("-Clink-arg=-zstack-size=8388608")
    settings = {"CARGO_ENCODED_RUSTFLAGS": "\x1f".join(flags), "CARGO_TARGET_DIR": "target"}
    subprocess.run([*cargo, "build", "--release"], cwd=WEB, env=os.environ | settings, check=True)
    return (WEB / "target" / TARGET / "release" / "equicert_web.wasm").read_bytes()


def allowed(text: str) -> str:
    """How a content security policy names an inline script or style."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def page(module: bytes) -> bytes:
    scripts = [read(WEB / name) for name in ("checker.js", "inputs.js", "page.js")]
    script, style = "\n".join(['"use strict";', *scripts]), read(WEB / "page.css")
    parts = {
        "digest": digest(),
        "version": version(),
        "script": script,
        "script-hash": allowed(script),
        "style": style,
        "style-hash": allowed(style),
        "example": read(WEB / "example.json"),
        "worker": read(WEB / "worker.js"),
        "module": base64.encodebytes(gzip.compress(module, mtime=0)).decode(),
    }
    return re.sub(
        r"\{\{([a-z-]+)\}\}", lambda name: parts[name[1]], read(WEB / "page.html")
    ).encode()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="build nothing")
    if not parser.parse_args().check:
        built = page(compile_module())
        if len(built) >= MOST_BYTES:
            sys.exit(f"the page would have {len(built)} bytes, and must stay under {MOST_BYTES}")
        PAGE.write_bytes(built)
        print(f"wrote {PAGE.relative_to(ROOT)}: {len(built)} bytes")
    elif not PAGE.is_file() or f"Source digest: {digest()} " not in read(PAGE):
        sys.exit(f"{PAGE.relative_to(ROOT)} is older than its source: run web/build.py")


if __name__ == "__main__":
    main()
