"""Runs the steps of action.yml as a runner would, with a folder for its cache.

The build is the command that EQUICERT names. `.ci/package` shows that `cargo install` makes one.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parent.parent
ACTION = yaml.safe_load((ROOT / "action.yml").read_text())
CARGO = """#!/bin/sh
[ "$1 $2 $3 $4 $5" = "install --locked --path . --root" ] && [ -f Cargo.lock ] || exit 101
echo built >> "$BUILDS"
mkdir -p "$6/bin" && ln -s "$EQUICERT" "$6/bin/equicert"
"""


class Runner:
    """Has no variables and no secrets, as on a pull request from a fork."""

    def __init__(self, home):
        self.home, self.workspace, self.action = home, home / "work space", home / "action"
        self.workspace.mkdir()
        for name in ("src", "tables", "schemas", "docs"):
            shutil.copytree(ROOT / name, self.action / name)
        for name in ("Cargo.toml", "Cargo.lock"):
            shutil.copy(ROOT / name, self.action)
        (self.action / "certificates").mkdir()
        for name in ("verify.py", "check.html"):
            shutil.copy(ROOT / "certificates" / name, self.action / "certificates")
        (home / "cargo").write_text(CARGO)
        (home / "cargo").chmod(0o755)

    def builds(self):
        return len((self.home / "builds").read_text().split())

    def run(self, **inputs):
        """Returns the exit code, the log and the summary."""
        temp = self.home / "temp"
        shutil.rmtree(temp, ignore_errors=True)
        temp.mkdir()
        files = {f"GITHUB_{name}": temp / name for name in ("OUTPUT", "PATH", "STEP_SUMMARY")}
        for file in files.values():
            file.touch()
        env = {
            **files,
            "PATH": f"{self.home}:{os.environ['PATH']}",
            "EQUICERT": Path(os.environ["EQUICERT"]).resolve(),
            "BUILDS": self.home / "builds",
            "RUNNER_OS": "Linux",
            "RUNNER_ARCH": "X64",
            "RUNNER_TEMP": temp,
        }
        context = {"github.action_path": str(self.action)}
        for name, declared in ACTION["inputs"].items():
            context[f"inputs.{name}"] = inputs.pop(name, declared["default"])
        assert not inputs

        def expand(text):
            return re.sub(r"\$\{\{ (\S+) \}\}", lambda match: context[match[1]], text)

        for step in ACTION["runs"]["steps"]:
            if "if" in step:
                name, value = re.fullmatch(r"(\S+) != '(.*)'", step["if"]).groups()
                if context[name] == value:
                    continue
            if "uses" in step:
                outputs = self.cache(
                    step["uses"], *(expand(step["with"][k]) for k in ("key", "path"))
                )
            else:
                assert "${{" not in step["run"], "an input in a script could be taken for code"
                files["GITHUB_OUTPUT"].write_text("")
                done = subprocess.run(
                    [step["shell"], "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]],
                    cwd=expand(step.get("working-directory", str(self.workspace))),
                    env={
                        **env,
                        **{name: expand(text) for name, text in step.get("env", {}).items()},
                    },
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    text=True,
                )
                if done.returncode:
                    break
                outputs = [
                    line.split("=", 1) for line in files["GITHUB_OUTPUT"].read_text().splitlines()
                ]
            context.update((f"steps.{step['id']}.outputs.{name}", value) for name, value in outputs)
        return done.returncode, done.stdout, files["GITHUB_STEP_SUMMARY"].read_text()

    def cache(self, action, key, path):
        stored = self.home / "cache" / key
        if action.startswith("actions/cache/save@"):
            shutil.copytree(path, stored, symlinks=True)
            return []
        assert action.startswith("actions/cache/restore@")
        if stored.exists():
            shutil.copytree(stored, path, symlinks=True)
        return [("cache-hit", "true" if stored.exists() else "")]


@pytest.fixture
def runner(tmp_path):
    runner = Runner(tmp_path)
    (runner.workspace / "good.csv").write_text("r,angle,bound\n61,1/5,279\n")
    (runner.workspace / "bad table.csv").write_text("r,angle,our bound\n61,1/5,278\n")
    return runner


def test_a_failing_audit_is_reported_and_keeps_its_build(runner):
    code, log, summary = runner.run(
        table="bad table.csv", arguments="--method sdp --column 'our bound'"
    )
    assert code == 1 and "::error file=bad table.csv,line=2" in log and "unsupported" in summary
    assert runner.run(table="good.csv")[0] == 0
    assert runner.builds() == 1


@pytest.mark.parametrize(
    "arguments",
    [
        """--column "Smith's \\"new\\" bound" --ignore ''""",
        "--column Smith\\'s\\ '\"new\"'\" bound\" \\\n  --label='$HOME `id` *'\n",
        '--column "two\nlines" --label "\\$x \\alpha \\\\"',
    ],
)
def test_arguments_are_split_as_a_shell_splits_them(runner, arguments, monkeypatch):
    echo = runner.home / "echo"
    echo.write_text('#!/bin/sh\nprintf "<%s>" "$@"\n')
    echo.chmod(0o755)
    monkeypatch.setenv("EQUICERT", str(echo))
    words = subprocess.check_output(["bash", "-c", f"'{echo}' {arguments}"], text=True)
    assert runner.run(arguments=arguments)[1].endswith(f"<--quiet>{words}<--><audit.toml>")


def test_changed_sources_are_built_again(runner):
    runner.run(table="good.csv")
    with (runner.action / "src/lib.rs").open("a") as source:
        source.write("\n")
    assert runner.run(table="good.csv")[0] == 0
    assert runner.builds() == 2


def test_a_manifest_may_supply_certificates(runner):
    assert runner.run(table="good.csv", arguments="--method sdp", evidence="proofs")[0] == 0
    manifest = 'version = 1\ncertificates = "proofs"\n[[table]]\nfile = "good.csv"\n'
    (runner.workspace / "audit.toml").write_text(manifest)
    code, log, summary = runner.run()
    assert code == 0 and "1 certified" in summary, log


@pytest.mark.parametrize("inputs", [{}, {"table": "good.csv", "arguments": "--label 'open"}])
def test_a_wrong_call_fails(runner, inputs):
    assert runner.run(**inputs)[0] != 0
