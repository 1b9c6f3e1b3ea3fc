"""Strongly regular graphs, beside what is published."""

from pathlib import Path

import equicert
import pytest


def test_a_decision_shows_what_is_published() -> None:
    conway = equicert.srg(99, 14, 1, 2)
    assert (conway.ruled_out, conway.published) == (False, "open")
    assert "published: open (Brouwer" in repr(conway)
    assert equicert.srg(21, 10, 4, 5).argument == "conference"


def test_cuts_rule_out_more() -> None:
    assert not equicert.srg(460, 153, 32, 60).ruled_out
    assert equicert.srg(460, 153, 32, 60, cuts=True).proof is not None


def test_a_list_is_given_or_read(tmp_path: Path) -> None:
    file = tmp_path / "sets.json"
    file.write_text("[[28,9,0,4],[10,3,0,1]]")
    read = equicert.srg_list(file)
    assert [row["verdict"] for row in read.data] == ["ruled-out", "not-ruled-out"]
    assert not read.passed and read.data == equicert.srg_list([(28, 9, 0, 4), "10,3,0,1"]).data
    file.write_text("28,9,0,4\n10,3,0\n")
    with pytest.raises(equicert.Unreadable, match="line 2"):
        equicert.srg_list(file)
