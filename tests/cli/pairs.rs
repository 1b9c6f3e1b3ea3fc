//! `--pairs`, in every command that takes it.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::common::equicert;
use crate::programs::{prove, reference_rows_hold};

fn read(path: impl AsRef<std::path::Path>) -> Value {
    serde_json::from_str(&fs::read_to_string(path).unwrap()).unwrap()
}

#[test]
fn reference_optima_up_to_five_points() {
    reference_rows_hold("pairs.csv", "--pairs", 4..=5);
}

#[test]
#[ignore = "slow"]
fn reference_optima_at_six_and_seven_points() {
    reference_rows_hold("pairs.csv", "--pairs", 6..=7);
}

/// Some counts are 10²⁵ times below their units here, and a point that is nearly feasible lies far above the optimum.
#[test]
#[ignore = "slow"]
fn very_high_dimensions_reach_their_floor() {
    for (question, bound) in [
        ("99993 --products 1/13,-3/13", 198_972),
        ("496257 --angle 1/5 --points 5 --degree 3", 1_325_662),
        ("100000 --angle 1/7 --points 7", 172_429),
    ] {
        assert_eq!(prove(&format!("--method sdp --pairs --dim {question}"))["bound"], bound);
    }
}

fn plateaus_end_at(points: usize, ends: [u64; 5]) {
    for (a, end) in (5_u64..).step_by(2).zip(ends) {
        let level = (a * a - 2) * (a * a - 1) / 2;
        let call = format!(
            "reach --angle 1/{a} --bound {level} --method sdp --pairs --points {points} --format json"
        );
        let found = equicert(".", &call).exits(0).json();
        assert!(found["dimension"] == end && found["next_bound"].as_u64() > Some(level), "{found}");
    }
}

#[test]
#[ignore = "slow"]
fn the_plateaus_of_four_and_five_points() {
    plateaus_end_at(4, [66, 148, 256, 399, 581]);
    plateaus_end_at(5, [95, 272, 607, 1140, 1920]);
}

#[test]
#[ignore = "slow"]
fn the_plateaus_of_six_points() {
    plateaus_end_at(6, [138, 547, 1404, 2582, 4035]);
}

#[test]
fn the_cheapest_program_that_reaches_the_level_is_used() {
    for (dimension, rule, points) in
        [(100, "sdp", 3), (140, "pair-sdp", 4), (236, "pair-sdp", 5), (400, "pair-sdp", 6)]
    {
        let found = prove(&format!("--dim {dimension} --angle 1/7 --pairs"));
        assert_eq!(json!([found["bound"], found["rule"], found["points"]]), json!([1128, rule, points]));
        assert_eq!(found["cited_theorems"], json!([]));
    }
}

/// These need more digits than `f64` has, or leave the expectations of the search.
#[test]
#[ignore = "slow"]
fn best_is_no_worse_than_the_program_alone_or_than_without_pairs() {
    for question in [
        "9 --angle 1/5",
        "45 --angle 1/7",
        "548 --angle 1/7",
        "10000 --angle 1/9",
        "2698 --products 1/10,-21/40",
    ] {
        let bound = |options| prove(&format!("--dim {question} {options}"))["bound"].as_u64().unwrap();
        assert!(bound("--pairs") <= bound("--pairs --method sdp").min(bound("")), "{question}");
    }
}

#[test]
fn a_file_has_the_lowest_version_that_holds_it() {
    let folder = tempfile::tempdir().unwrap();
    equicert(&folder, "sweep --angle 1/7 --dims 131..132 --pairs --out .").exits(0);
    for (dimension, version) in [(131, 1), (132, 2)] {
        assert_eq!(
            read(folder.path().join(format!("lines-0{dimension}-1_7-best-pairs.json")))["version"],
            version
        );
    }
    let again = equicert(&folder, "sweep --angle 1/7 --dims 131..132 --pairs --out .").exits(0);
    assert!(again.stderr.contains("0 new, 2 rechecked"), "{again:?}");
    equicert(&folder, "verify --forbid pair-sdp .").exits(1);
}

#[test]
fn it_is_suggested_only_where_it_would_help() {
    let suggests =
        |question: &str| equicert(".", &format!("prove --dim {question}")).stderr.contains("--pairs");
    let questions = ["236 --angle 1/7", "236 --angle 1/7 --pairs", "100 --angle 1/7", "400 --angle 1/3"];
    assert_eq!(questions.map(suggests), [true, false, false, false]);
}

#[test]
fn options_that_no_file_could_hold_are_refused() {
    for options in ["--points 8 --degree 40 --method sdp", "--pairs --points 8 --degree 20"] {
        let run = equicert(".", &format!("prove --dim 100 --angle 1/7 {options}")).exits(2);
        assert!(run.stderr.contains("no certificate could hold"), "{run:?}");
    }
    assert!(
        equicert(".", "prove --dim 100 --angle 1/7 --pairs --points 3")
            .exits(2)
            .stderr
            .contains("at least 4 points")
    );
}

#[test]
fn an_audit_calls_nothing_unsupported_that_the_pair_program_might_prove() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("t.csv"), "dimension,angle,upper bound\n236,1/7,1128\n300,1/7,1200\n")
        .unwrap();
    fs::write(
        folder.path().join("a.toml"),
        "version = 1\npairs = true\npoints = 5\nmethod = 'sdp'\n[[table]]\nfile = 't.csv'",
    )
    .unwrap();
    let counts = |call: &str| {
        let run = equicert(&folder, &format!("audit {call} --format json")).exits(1);
        let count = |verdict| run.json()["counts"][verdict].as_u64().unwrap();
        (["certified", "unproved", "unsupported"].map(count), run.stderr.contains("--pairs"))
    };
    assert_eq!(counts("t.csv --method sdp --out plain"), ([0, 0, 2], true));
    assert_eq!(counts("t.csv --method sdp --pairs --points 5 --out pairs"), ([1, 1, 0], false));
    assert_eq!(counts("a.toml"), ([1, 1, 0], false));
    assert_eq!(counts("t.csv --method sdp --pairs --points 5 --certificates plain"), ([0, 2, 0], false));
    assert_eq!(counts("t.csv --pairs --certificates pairs"), ([1, 1, 0], false));
    assert_eq!(counts("t.csv --certificates pairs"), ([1, 1, 0], false));
}

#[test]
fn a_pair_program_goes_through_csdp_and_back() {
    let folder = tempfile::tempdir().unwrap();
    for (program, bound) in
        [("--dim 300 --angle 1/7 --points 5", 1232), ("--dim 236 --products 1/13,-3/13 --points 4", 580)]
    {
        equicert(&folder, &format!("export {program} --pairs --out p.dat-s")).exits(0);
        if Command::new("csdp").current_dir(&folder).args(["p.dat-s", "solution"]).output().is_err() {
            assert!(std::env::var_os("EQUICERT_REQUIRE_PEERS").is_none(), "csdp is not installed");
            return eprintln!("skipped: csdp is not installed");
        }
        let found =
            equicert(&folder, &format!("import {program} --pairs solution --format json")).exits(0).json();
        assert_eq!(found["bound"], bound);
        equicert(&folder, &format!("import {program} solution")).exits(2);
    }
}
