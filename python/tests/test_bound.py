"""`bound`, and `cuts`."""

import json

import equicert
import pytest


def test_both_ends_are_certified(tmp_path):
    found = equicert.bound(18, effort="quick", out=tmp_path)
    assert (found.lower, found.upper, found.exact) == (57, 60, False)
    assert (found.set.lower_bound, found.proof.bound) == (57, 60)
    assert found.published[0]["upper"] == 59
    assert len(equicert.verify_all(tmp_path)) == 2
    assert repr(found).startswith("57 ≤ N(18) ≤ 60")


def test_a_range_is_a_table():
    table = equicert.bound("23..25", "1/5")
    assert [row.upper for row in table] == [276] * 3 and table[0].exact
    assert "23–25" in table.render() or "24–25" in table.render()
    assert len(json.loads(table.render("json"))["dimensions"]) == 3
    assert table.chart.startswith("<svg")


def test_wrong_calls():
    with pytest.raises(ValueError, match="unknown effort"):
        equicert.bound(18, effort="great")
    with pytest.raises(ValueError, match="no dimension"):
        equicert.bound([])


def test_cuts():
    assert equicert.prove(18, "1/5", cuts=True, points=5).bound == 60
    assert equicert.sweep("17-18", "1/5", cuts=True, points=5).bounds == {17: 50, 18: 60}


def test_a_sweep_has_the_formats_of_the_command():
    csv = equicert.sweep([23], "1/5").result.render("csv")
    assert csv == "dimension,angle,bound,rule\n23,1/5,276,relative\n"
