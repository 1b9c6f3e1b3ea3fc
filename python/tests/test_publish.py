"""Other solvers, reports and bundles."""

import pickle
import subprocess
import sys
import zipfile
from pathlib import Path

import equicert
import pytest

DATA = Path(__file__).parents[2] / "tests/data"


def test_a_program_goes_out_and_its_solution_comes_in(tmp_path):
    export = equicert.export(61, "1/5", out=tmp_path / "program.dat-s")
    assert export.text == (tmp_path / "program.dat-s").read_text()
    assert repr(export) == "the 3-point program of degree 5 for N(61, 1/5)"
    assert equicert.import_solution(DATA / "csdp-solution.txt", 61, "1/5").bound == 279
    with pytest.raises(equicert.NotProved, match="unbounded") as caught:
        equicert.import_solution(DATA / "csdp-failed-run.txt", 300, "1/5")
    assert caught.value.status == "run-failed"
    with pytest.raises(equicert.Unreadable, match="this is the program"):
        equicert.import_solution(tmp_path / "program.dat-s", 61, "1/5")
    with pytest.raises(FileNotFoundError):
        equicert.import_solution(tmp_path / "missing", 61, "1/5")
    with pytest.raises(ValueError, match="angle"):
        equicert.export(61)


def test_a_report(tmp_path):
    report = equicert.report(DATA / "explain", out=tmp_path / "a.html", angles="1/7", dims="44..45")
    assert report.passed and report.page == (tmp_path / "a.html").read_text(encoding="utf-8")
    assert report.data["curves"]["angle-1_7"]["best"] == [[44, 736], [45, 736]]
    assert report.figures["angle-1_7"] in report._repr_html_() and "table-angle-1_7" in report.latex
    assert pickle.loads(pickle.dumps(report)).render("json") == report.render("json")
    strict = equicert.report(DATA / "explain", forbid="split")
    assert not strict.passed and "split.json" in strict.notes[0]


def test_a_bundle_is_whole_away_from_the_checkout(tmp_path):
    with pytest.raises(equicert.Rejected, match="split"):
        equicert.bundle(DATA / "explain", out=tmp_path / "a.zip", forbid="split")
    assert not list(tmp_path.iterdir())
    assert equicert.bundle(DATA / "explain", out=tmp_path / "a.zip").data["accepted"] == 10
    with pytest.raises(FileExistsError):
        equicert.bundle(DATA / "explain", out=tmp_path / "a.zip")
    zipfile.ZipFile(tmp_path / "a.zip").extractall(tmp_path)
    subprocess.run([sys.executable, "verify.py", "certificates"], cwd=tmp_path, check=True)


def test_a_dash_is_a_file_like_any_other(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    proof = equicert.prove(23, "1/5")
    proof.save("-")
    assert equicert.verify("-") == proof and equicert.verify_all("-") == {Path("-"): proof}
    assert "276" in equicert.explain("-") and equicert.report("-").passed
