//! `bound`, and `--cuts`.

use serde_json::{Value, json};

use crate::common::equicert;

fn bound(arguments: &str) -> Value {
    equicert(".", &format!("bound {arguments} --format json")).exits(0).json()
}

fn ends(arguments: &str) -> Value {
    let found = bound(arguments);
    json!([found["lower"], found["upper"]])
}

/// Each row is a question, its points, and the bounds of the pair program and of cuts in an independent model.
fn cuts_reach(rows: &[(&str, usize, u64, u64)]) {
    for &(question, points, pairs, cuts) in rows {
        let call = format!("prove --dim {question} --method sdp --cuts --points {points} --format json");
        let found = equicert(".", &call).exits(0).json();
        assert!(found["bound"].as_u64().unwrap() <= cuts, "{question}: {found}");
        assert_eq!(found["rule"] == "size-sdp", found["bound"] != pairs, "{question}: {found}");
    }
}

#[test]
fn cuts_on_five_points() {
    cuts_reach(&[
        ("17 --angle 1/5", 5, 51, 50),
        ("18 --angle 1/5", 5, 61, 60),
        ("185 --angle 1/5", 5, 480, 472),
    ]);
}

#[test]
#[ignore = "slow"]
fn cuts_on_larger_programs() {
    cuts_reach(&[
        ("9 --angle 1/5", 6, 13, 12),
        ("14 --angle 1/5", 6, 30, 30),
        ("14 --angle 1/5", 7, 30, 29),
        ("16 --angle 1/5", 6, 42, 41),
        ("19 --angle 1/5", 6, 76, 76),
        ("20 --angle 1/5", 6, 96, 96),
        ("185 --angle 1/5", 6, 366, 366),
        ("20 --angle 1/7", 6, 33, 32),
        ("32 --angle 1/7", 6, 90, 89),
        ("40 --angle 1/7", 6, 213, 212),
        ("42 --angle 1/7", 6, 288, 288),
        ("44 --angle 1/7", 6, 422, 421),
        ("548 --angle 1/7", 6, 1129, 1128),
        ("600 --angle 1/7", 6, 1218, 1213),
        ("5000 --angle 1/7", 6, 10004, 10002),
        ("64 --angle 1/9", 6, 301, 300),
        ("70 --angle 1/9", 6, 509, 508),
        ("1405 --angle 1/9", 6, 3161, 3160),
        ("17 --products 1/6,-1/4", 5, 60, 59),
        ("43 --products 1/8,-1/6", 5, 421, 420),
        ("61 --products 1/13,-5/13", 5, 107, 95),
        ("236 --products 1/13,-3/13", 5, 481, 454),
    ]);
}

#[test]
fn a_sweep_with_cuts_spends_them_on_the_deciding_angle_and_resumes() {
    let folder = tempfile::tempdir().unwrap();
    let sweep = "sweep --cuts --points 5 --dims 17-19 -o run --format csv";
    let first = equicert(&folder, sweep).exits(0);
    for row in ["17,1/5,50,size-sdp", "18,all,60,angles-neumann", "19,1/5,76,relative"] {
        assert!(first.stdout.lines().any(|line| line == row), "{first:?}");
    }
    let again = equicert(&folder, sweep).exits(0);
    assert!(again.stdout == first.stdout && again.stderr.contains("0 new, 3 rechecked"), "{again:?}");
    let without = equicert(&folder, "prove --dim 18 --cuts --points 5 --forbid size-sdp --format json");
    assert_eq!(without.exits(0).json()["bound"], 61);
}

#[test]
fn a_size_that_stands_is_no_error() {
    let run = equicert(".", "prove --dim 19 --angle 1/5 --cuts --points 5 --method sdp --compare").exits(0);
    assert!(
        run.stdout.starts_with("N(19, 1/5) ≤ 76") && run.stdout.contains("no cut refutes the size 76"),
        "{run:?}"
    );
}

#[test]
#[ignore = "slow"]
fn cuts_lower_the_pillar_that_decides() {
    let of = |flag| {
        let call = format!("prove --dim 61 --angle 1/5 --method pillar {flag} --format json");
        equicert(".", &call).exits(0).json()
    };
    let (pairs, cuts) = (of("--pairs"), of("--cuts"));
    assert!(cuts["bound"].as_u64() < pairs["bound"].as_u64(), "{cuts}");
    assert!(cuts["rules"].as_array().unwrap().contains(&json!("size-sdp")));
}

#[test]
fn ends_that_meet_are_exact() {
    for (question, size) in [("1", 1), ("7", 28), ("23", 276), ("400 1/5", 598), ("23 1/5,-1/5", 276)] {
        let found = bound(question);
        assert_eq!(
            json!([found["lower"], found["upper"], found["exact"]]),
            json!([size, size, true]),
            "{question}"
        );
        assert_eq!(found["more_effort"], Value::Null);
    }
    assert_eq!(ends("100 -1/4,-1/2"), json!([null, 5]));
}

#[test]
fn the_command_that_is_shown_checks_both_ends() {
    let folder = tempfile::tempdir().unwrap();
    let run = equicert(&folder, "bound 48 --forbid size-sdp -o proofs").exits(0);
    insta::assert_snapshot!("one", run.stdout);
    let command = run.stdout.lines().find_map(|line| line.split_once("equicert ")).unwrap().1;
    assert_eq!(equicert(&folder, &format!("{command} --format json")).exits(0).json()["accepted"], 2);
}

#[test]
#[ignore = "slow"]
fn it_chooses_the_programs_by_itself() {
    assert_eq!(ends("14"), json!([28, 29]));
    assert_eq!(ends("44"), json!([344, 421]));
    assert_eq!(ends("400 1/7"), json!([532, 1128]));
    assert_eq!(ends("600 1/7 --effort quick"), json!([798, 1213]));
    assert!(bound("600 1/7")["upper"].as_u64().unwrap() <= 1128);
    assert!(bound("100000 1/7 --effort quick")["upper"].as_u64().unwrap() <= 200_002);
    assert!(bound("61 1/13,-5/13 --effort quick")["upper"].as_u64().unwrap() <= 95);
}

#[test]
fn a_range_has_every_format_and_a_chart() {
    let folder = tempfile::tempdir().unwrap();
    for format in ["text", "csv", "markdown", "latex"] {
        let run = equicert(&folder, &format!("bound 21..26 --format {format} --chart range.svg")).exits(0);
        insta::assert_snapshot!(format, run.stdout);
    }
    assert!(std::fs::read_to_string(folder.path().join("range.svg")).unwrap().contains("<svg"));
    assert_eq!(bound("21-22")["dimensions"], json!([bound("21"), bound("22")]));
}

#[test]
fn what_is_published_never_enters_a_bound() {
    let found = bound("18 --effort quick --forbid size-sdp,pair-sdp");
    assert_eq!(json!([found["upper"], found["published"][0]["upper"]]), json!([61, 59]));
}

#[test]
fn wrong_calls_are_named() {
    for (call, reason) in [
        ("0", "a dimension is between 1"),
        ("-3", "not a dimension"),
        ("50..40", "write 40..50"),
        ("3 1/sqrt(5)", "irrational"),
        ("18 2", "strictly between 0 and 1"),
        ("18 1/5 --angle 1/7", "cannot be used with"),
    ] {
        let run = equicert(".", &format!("bound {call}")).exits(2);
        assert!(run.stderr.contains(reason), "{run:?}");
    }
}

#[test]
fn the_other_commands_point_to_it_where_it_may_do_better() {
    let hint = |call: &str| equicert(".", call).exits(0).stderr;
    assert!(hint("prove --dim 400 --angle 1/7").contains("`equicert bound 400 1/7` would probably"));
    assert!(hint("prove --dim 44").contains("`equicert bound 44` tries more"));
    assert!(hint("reach --angle 1/7 --bound 1128").contains("`equicert bound 132 1/7`"));
    assert_eq!(hint("prove --dim 23") + &hint("prove --dim 100 --angle 1/7"), "");
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "slow"]
fn ctrl_c_leaves_the_best_bound_so_far() {
    use std::io::{BufRead, BufReader};
    use std::process::{Command, Stdio};

    // A background job starts with SIGINT ignored, and `env` puts it back.
    let mut command = Command::new("env");
    command.args(["--default-signal=INT", env!("CARGO_BIN_EXE_equicert")]);
    command.args(["bound", "840..859", "1/7", "--effort", "full", "--format", "json"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    assert!(Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap().success());
    let output = child.wait_with_output().unwrap();
    let found: Value = serde_json::from_slice(&output.stdout).unwrap();
    let rows = found["dimensions"].as_array().unwrap();
    assert_eq!((output.status.code(), rows.len()), (Some(1), 20));
    assert!(rows.iter().any(|row| row["interrupted"] == true && row["upper"].as_u64().unwrap() < 2000));
    assert!(rows.iter().all(|row| row["upper"].is_u64()));
}
