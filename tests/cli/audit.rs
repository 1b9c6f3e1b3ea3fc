//! `equicert audit`.

mod ci;

use std::fs;
use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

use crate::common::{Run, equicert, repository};

pub fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

fn data(arguments: &str) -> Run {
    equicert(repository("tests/data/audit"), arguments)
}

pub fn entries(run: &Run) -> Vec<Value> {
    let report = run.json();
    report["tables"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|table| table["entries"].as_array().unwrap().clone())
        .collect()
}

/// Each entry's verdict and the bound that was reached.
fn verdicts(run: &Run) -> String {
    let verdict = |entry: &Value| format!("{} {}", entry["verdict"].as_str().unwrap(), entry["reached"]);
    entries(run).iter().map(verdict).collect::<Vec<_>>().join(", ")
}

/// Audits these rows of dimension, angle and bound.
fn audit(folder: impl AsRef<Path>, rows: &str, options: &str) -> Run {
    fs::write(folder.as_ref().join("t.csv"), format!("r;angle;bound\n{}", rows.replace(' ', "\n"))).unwrap();
    equicert(folder, &format!("audit t.csv --format json {options}"))
}

#[test]
fn every_format_shows_the_verdicts_and_keeps_text_plain() {
    for format in ["text", "json", "junit", "markdown", "github"] {
        let run = data(&format!("audit verdicts.csv --method sdp --format {format}")).exits(1);
        insta::assert_snapshot!(format, run.stdout);
    }
}

#[test]
fn a_file_name_cannot_break_out_of_a_format() {
    let name = "a,b%<i>&\".csv";
    let folder = folder(&[(name, "\u{1b}[2J ##[error]\nr,bound\n7,27")]);
    let output = |format| equicert(&folder, &format!("audit {name} --format {format}")).exits(1).stdout;
    assert!(output("github").contains("::error file=a%2Cb%25<i>&\".csv,line=3,title=false::N(7) ≤ 27"));
    assert!(!output("github").contains("##[") && !output("json").contains("##["));
    assert!(
        output("junit").contains("classname=\"a,b%&lt;i&gt;&amp;&quot;.csv\" name=\"N(7) ≤ 27 (line 3)\">")
    );
    assert!(output("markdown").contains(r"### a,b%\<i\>\&"));
    for format in ["text", "json", "junit", "markdown", "github"] {
        assert!(!output(format).contains('\u{1b}'), "{format}");
    }
}

#[test]
fn tables_are_picked_out_of_a_paper() {
    let all = data("audit paper.tex --label all --method paper --strict --format json").exits(0);
    assert_eq!(all.json()["counts"]["certified"], 7);

    let fifth = "audit paper.tex --label fifth --column Theorem --angle 1/5 --method pillar --format json";
    assert_eq!(
        verdicts(&data(fifth).exits(0)),
        "improvable 583, improvable 592, certified 604, improvable 613"
    );
    data(&format!("{fifth} --strict")).exits(1);
}

#[test]
fn lowering_any_entry_of_a_tight_table_names_its_line() {
    let paper = fs::read_to_string(repository("tests/data/audit/paper.tex")).unwrap();
    for (tight, lowered, line) in
        [("422", "421", 7), ("540", "539", 7), ("{,}128", "{,}127", 7), ("1216", "1215", 11)]
    {
        let folder = folder(&[("paper.tex", &paper.replace(tight, lowered))]);
        let run = equicert(&folder, "audit paper.tex --label all --method paper --quiet").exits(1);
        let named: Vec<_> = run.stdout.lines().filter(|line| line.contains(": unsupported: ")).collect();
        assert!(
            matches!(named[..], [only] if only.starts_with(&format!("paper.tex:{line}: "))),
            "{}",
            run.stdout
        );
    }
}

#[test]
fn saved_evidence_verifies_and_gives_the_same_verdicts() {
    let folder = folder(&[]);
    let rows = "61;1/5;278 100;1/7;1127 300;1/5;5000 23;1/5;275 44;all;276-422 44;1/7;423 7;1/3;≥29";
    let made = audit(&folder, rows, "--method sdp --out evidence").exits(1);
    assert_eq!(
        verdicts(&made),
        "unsupported 279, unsupported 1128, unsupported null, false 276, improvable 344, certified 422, improvable 422, false 28"
    );
    let kinds = [
        "witness",
        "witness",
        "witness",
        "lower-bound",
        "lower-bound",
        "upper-bound",
        "upper-bound",
        "upper-bound",
    ];
    for (entry, kind) in entries(&made).iter().zip(kinds) {
        equicert(&folder, &format!("verify --kind {kind} {}", entry["evidence"][0].as_str().unwrap()))
            .exits(0);
    }
    assert_eq!(
        verdicts(&audit(&folder, rows, "--method sdp --certificates evidence").exits(1)),
        verdicts(&made)
    );
}

#[test]
fn more_points_prove_more() {
    let folder = folder(&[]);
    assert_eq!(
        verdicts(&audit(&folder, "61;1/5;276", "--method sdp --points 4 --out four").exits(0)),
        "certified 276"
    );
    for (options, verdict) in [
        ("", "certified 276"),
        ("--points 3", "unproved null"),
        ("--method sdp", "unproved null"),
        ("--method sdp --points 4", "certified 276"),
        ("--method sdp --points 4 --degree 4", "unproved null"),
    ] {
        assert_eq!(
            verdicts(&audit(&folder, "61;1/5;276", &format!("--certificates four {options}"))),
            verdict,
            "{options}"
        );
    }
    let refused = audit(&folder, "7;1/3;28 61;1/13,-5/13;146", "--points 7").exits(2);
    assert!(refused.stderr.contains("t.csv:3: a program for a two-distance set has 3 to 6 points"));
    assert!(audit(&folder, "7;1/3;28", "--points 9").exits(2).stderr.contains("3 to 8 points"));
}

#[test]
fn supplied_bounds_pass_only_the_way_that_is_sound() {
    let folder = folder(&[]);
    audit(&folder, "44;all;422 7;1/3;≥28", "--method paper --out own").exits(0);
    for (row, verdict) in [
        ("43;all;422", "certified 422"),
        ("45;all;9999", "unproved null"),
        ("44;1/5;276", "certified 276"),
        ("44;1/5,-1/5;276", "certified 276"),
        ("44;1/11;422", "certified 422"),
        ("44;1/5,-1/3;9999", "unproved null"),
        ("9;all;≥28", "certified 28"),
        ("6;all;≥16", "unproved null"),
        ("23;1/5;≥28", "unproved null"),
        ("9;all;27", "false 422"),
        ("30;1/5;≥277", "false null"),
    ] {
        assert_eq!(verdicts(&audit(&folder, row, "--certificates own")), verdict, "{row}");
    }
    assert_eq!(
        verdicts(&audit(&folder, "43;all;422", "--certificates own --forbid monotone")),
        "unproved null"
    );
}

#[test]
fn a_supplied_step_counts_only_within_the_stated_rules() {
    let folder = folder(&[]);
    audit(&folder, "100;1/5;276", "--out best").exits(0);
    let outside = audit(&folder, "100;1/5;276", "--certificates best --method sdp").exits(1);
    assert!(entries(&outside)[0]["reason"].as_str().unwrap().contains("proves 276, but with a rule"));
    audit(&folder, "100;1/5;276", "--certificates best --forbid one-fifth").exits(1);

    // The forbidden rule spoils the conclusion, but not the step at 1/7.
    audit(&folder, "44;all;422", "--method paper --out paper").exits(0);
    let run = audit(&folder, "44;all;422 44;1/7;422", "--certificates paper --forbid one-third");
    assert_eq!(verdicts(&run), "unproved null, certified 422");

    // `pillar` takes the program for a pillar, but not for the lines themselves.
    audit(&folder, "61;1/5;583", "--method pillar --out mixed").exits(0);
    audit(&folder, "61;1/5;279", "--method sdp --out mixed").exits(0);
    assert_eq!(
        verdicts(&audit(&folder, "61;1/5;583", "--certificates mixed --method pillar")),
        "certified 583"
    );
    assert_eq!(
        verdicts(&audit(&folder, "61;1/5;583", "--certificates mixed --method paper")),
        "improvable 279"
    );
}

#[test]
fn a_witness_or_a_faulty_file_proves_no_entry() {
    let folder = folder(&[]);
    audit(&folder, "61;1/5;278", "--method sdp --out own").exits(1);
    let path = folder.path().join("own/lines-0061-1_5-sdp.json");
    let proof = fs::read_to_string(&path).unwrap();

    fs::remove_file(&path).unwrap();
    let run = audit(&folder, "61;1/5;279 61;1/5;278", "--method sdp --certificates own").exits(1);
    assert_eq!(verdicts(&run), "unproved null, unsupported null");

    for (text, code, kind) in
        [(&*proof.replace(": 279", ": 278"), 1, "rejected-certificate"), ("{", 2, "unreadable-certificate")]
    {
        fs::write(&path, text).unwrap();
        let run = audit(&folder, "61;1/5;279", "--method sdp --certificates own").exits(code);
        assert_eq!((&*verdicts(&run), &run.json()["warnings"][0]["kind"]), ("unproved null", &kind.into()));
    }
}

#[test]
fn nothing_to_audit_is_never_a_pass() {
    let folder = folder(&[("empty.toml", "version = 1")]);
    assert_eq!(audit(&folder, "44;all;-", "").exits(2).stderr, "error: t.csv: the table has no entries\n");
    assert!(equicert(&folder, "audit empty.toml").exits(2).stderr.contains("no `[[table]]`"));
    fs::create_dir(folder.path().join("none")).unwrap();
    assert!(
        audit(&folder, "7;all;28", "--certificates none").exits(2).stderr.contains("has no certificates")
    );
    assert!(audit(&folder, "7;all;28", "--out t.csv").exits(2).stderr.contains("cannot write"));
}

#[test]
fn an_exception_excuses_its_own_entry_and_goes_stale() {
    let run = |bound, exception: &str, options| {
        let manifest = format!(
            "version = 1\n[[table]]\nfile = 't.csv'\nmethod = 'sdp'\nangle = '1/5'\n\
             [[table.exception]]\ndimension = 61\nreason = 'known'\n{exception}"
        );
        let folder = folder(&[("a.toml", &manifest), ("t.csv", &format!("r,bound\n61,{bound}"))]);
        equicert(&folder, &format!("audit a.toml {options}"))
    };
    assert!(run(278, "upper = 278", "--strict").exits(0).stdout.contains("known exception: known"));
    assert!(
        run(277, "upper = 278", "")
            .exits(1)
            .stdout
            .contains("a.toml:6: stale exception: the table has no such entry")
    );
    assert!(
        run(279, "upper = 279", "")
            .exits(0)
            .stdout
            .contains("stale exception: N(61, 1/5) ≤ 279 is certified")
    );
    run(279, "upper = 279", "--strict").exits(1);
    run(275, "upper = 275", "").exits(1);
    run(275, "upper = 275\nverdict = 'false'", "").exits(0);
}

#[test]
fn a_faulty_manifest_is_refused_with_its_line() {
    let table = "version = 1\n[[table]]\nfile = 't.csv'\n";
    for (manifest, message) in [
        ("[[table]]\nfile = 't.csv'".into(), "a.toml: a manifest starts with `version = 1`"),
        (
            "version = 2\nnew = 1".into(),
            "a.toml:1: the manifest has version 2, and this release reads version 1; upgrade",
        ),
        (format!("{table}metod = 'sdp'"), "a.toml:4: unknown field `metod`"),
        (format!("{table}method = 'magic'"), "a.toml:4: unknown method \"magic\""),
        (format!("{table}points = 9"), "a.toml:2: a program has 3 to 8 points"),
        (format!("{table}columns.upper = 0"), "a.toml:4: invalid value: integer `0`"),
        (
            format!("{table}[[table.exception]]\ndimension = 7\nreason = 'x'"),
            "a.toml:4: an exception names its entry",
        ),
        (table.into(), "t.csv: No such file"),
    ] {
        let manifest: String = manifest;
        let folder = folder(&[("a.toml", &manifest)]);
        let run = equicert(&folder, "audit a.toml").exits(2);
        assert!(
            run.stderr.starts_with(&format!("error: {message}")) && run.stderr.lines().count() == 1,
            "{}",
            run.stderr
        );
    }
}

#[test]
fn the_frozen_manifest_of_version_1_still_opens() {
    let run = data("audit manifest-v1/audit.toml --format json").exits(0);
    assert_eq!(run.json()["counts"]["exceptions"], 4);
    assert_eq!(
        verdicts(&run),
        "certified 28, certified 28, certified 28, certified 28, certified 28, unproved null, unproved null, \
         certified 28, false 28, unproved null, certified 28"
    );
}

#[test]
#[ignore = "slow"]
fn the_figures_of_the_paper_come_out_as_the_findings_say() {
    let report = equicert(repository(""), "audit tables/audit.toml --format json").exits(0).json();
    let counts = |table: &Value| {
        ["certified", "improvable", "unsupported", "false", "unproved"]
            .map(|verdict| table["counts"][verdict].as_u64().unwrap())
    };
    let tables = report["tables"].as_array().unwrap();
    assert_eq!(
        tables.iter().map(counts).collect::<Vec<_>>(),
        [[357, 0, 0, 0, 0], [32, 40, 0, 0, 0], [23, 49, 0, 0, 0], [1, 3, 0, 0, 0], [78, 1, 3, 0, 0]]
    );
    for entry in
        tables[1]["entries"].as_array().unwrap().iter().filter(|entry| entry["verdict"] == "improvable")
    {
        assert_eq!(entry["bound"].as_u64().unwrap() - entry["reached"].as_u64().unwrap(), 3);
    }
    assert_eq!(report["warnings"], Value::Array(vec![]));
}

#[test]
#[ignore = "slow"]
fn with_no_method_an_entry_gets_what_bound_would_try() {
    let folder = folder(&[]);
    let rows = "61;1/5;276 80;1/7;1128 200;1/7;1128";
    let made = audit(&folder, rows, "-o own").exits(0);
    assert_eq!(verdicts(&made), "certified 276, certified 1128, certified 1128");
    assert_eq!(verdicts(&audit(&folder, rows, "--certificates own").exits(0)), verdicts(&made));
    for limit in ["--method best", "--points 3", "--certificates own --method best"] {
        audit(&folder, rows, limit).exits(1);
    }
}

#[test]
#[ignore = "slow"]
fn a_manifest_allows_cuts() {
    for (key, code) in [("pairs", 1), ("cuts", 0)] {
        let manifest = format!("version = 1\nmethod = 'best'\n[[table]]\nfile = 't.csv'\n{key} = true");
        let folder = folder(&[("a.toml", &manifest), ("t.csv", "r,angle,bound\n16,1/5,41")]);
        equicert(&folder, "audit a.toml").exits(code);
    }
}

#[test]
fn an_entry_without_a_proof_shows_what_is_published() {
    let folder = folder(&[]);
    let run = audit(&folder, "14;all;28 14;all;30", "--method best").exits(1);
    let [open, proved] = &entries(&run)[..] else { panic!("{run:?}") };
    assert_eq!((&open["published"][0]["upper"], &open["fails"]), (&28.into(), &true.into()));
    assert_eq!(proved["published"], Value::Array(vec![]));
}
