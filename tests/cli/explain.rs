//! `equicert explain`.

use std::fs;

use crate::common::{Run, equicert, equicert_with, repository};

fn explain(arguments: &str) -> Run {
    equicert(repository("tests/data/explain"), &format!("explain {arguments}"))
}

#[test]
fn a_proof_with_pillars_in_text() {
    insta::assert_snapshot!(explain("pillars.json").exits(0).stdout);
}

#[test]
fn a_program_in_latex() {
    insta::assert_snapshot!(explain("program.json --format latex --matrices").exits(0).stdout);
}

#[test]
fn a_lower_bound_in_markdown() {
    insta::assert_snapshot!(explain("union.json --format markdown").exits(0).stdout);
}

#[test]
fn the_other_rules_and_kinds() {
    let proof = |name| {
        let text = explain(&format!("{name}.json")).exits(0).stdout;
        let (theorem, _) = text.split_once("The certificate").unwrap();
        let (_, proof) = text.split_once("Proof of the theorem\n").unwrap();
        format!("{theorem}{}", proof.split("\nReferences\n").next().unwrap())
    };
    let names = ["split", "as-lines", "negative", "graph", "simplex", "witness", "ray"];
    insta::assert_snapshot!(names.map(proof).join("\n"));
}

#[test]
fn large_sets_of_lines() {
    let proof = |name| {
        let text = explain(&format!("../../frozen/v2/lower-bound-{name}.json")).exits(0).stdout;
        text.split_once("Proof of the theorem\n").unwrap().1.to_owned()
    };
    insta::assert_snapshot!(
        ["bases-some-standard", "seidel-icosahedron", "seidel-normals"].map(proof).join("\n")
    );
}

#[test]
fn a_pair_program_with_its_squares() {
    insta::assert_snapshot!(
        equicert(repository("tests/frozen/v2"), "explain pair-sdp.json --matrices").exits(0).stdout
    );
}

#[test]
fn cuts_are_stated_in_words() {
    let proof = |name| {
        let text = explain(&format!("../../frozen/v3/{name}.json --matrices")).exits(0).stdout;
        text.split_once("Proof of the theorem\n")
            .unwrap()
            .1
            .split("\nReferences\n")
            .next()
            .unwrap()
            .to_owned()
    };
    insta::assert_snapshot!(
        ["size-sdp-61-lines", "size-sdp-lines", "no-graph-one-cut"].map(proof).join("\n")
    );
}

#[test]
fn out_takes_its_format_from_the_name_and_loses_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    fs::copy(repository("tests/data/explain/program.json"), folder.path().join("a.json")).unwrap();
    let latex = equicert(&folder, "explain a.json --format latex").exits(0).stdout;
    assert_eq!(equicert(&folder, "explain a.json -o a.tex").exits(0).stdout, "");
    assert_eq!(read("a.tex"), latex);
    assert_eq!(equicert(&folder, "explain a.json --format latex --out -").exits(0).stdout, latex);
    equicert(&folder, "explain a.json --format text --out b.tex").exits(0);
    assert!(read("b.tex").starts_with("A proof that"));

    equicert(&folder, "explain a.json --forbid sdp -o a.tex").exits(1);
    assert_eq!(read("a.tex"), latex);
    assert!(equicert(&folder, "explain a.json -o a.json").exits(2).stderr.contains("would overwrite"));
    equicert(&folder, "verify a.json").exits(0);
}

#[test]
fn the_digest_is_that_of_the_bytes_and_the_command_is_quoted() {
    let folder = tempfile::tempdir().unwrap();
    let text = r#"{"format":"equicert","version":1,"kind":"upper-bound","claim":{"of":"all-lines","dimension":2,"bound":3},"steps":[{"step":1,"claim":{"of":"all-lines","dimension":2,"bound":3},"proof":{"rule":"gerzon"}}]}"#;
    fs::write(folder.path().join("it's.json"), format!("\u{feff}{text}\r\n")).unwrap();
    // From sha256sum.
    let digest = "d98c919287fb3996ee7962fd079df0bd6ee70d685476e8a58f8754f5062466d9";
    assert_eq!(equicert(&folder, "explain it's.json --format json").exits(0).json()["sha256"], digest);
    let proof = equicert(&folder, "explain it's.json").exits(0).stdout;
    assert!(proof.contains(digest) && proof.contains(r"equicert verify 'it'\''s.json'"), "{proof}");
}

#[test]
fn json_has_the_claim_and_the_pillar_table() {
    let json = explain("pillars.json --format json").exits(0).json();
    assert_eq!(json["proves"]["bound"], 2724);
    let blocks = json["explanation"]["blocks"].as_array().unwrap();
    let table = blocks.iter().find(|block| block["type"] == "table").unwrap();
    assert_eq!(
        table["rows"][3],
        serde_json::json!(["4", "2", "3", "2/15", "1/13", "-5/13", "195", "(e) step 2"])
    );
}

#[test]
fn only_what_verifies_is_explained() {
    let folder = tempfile::tempdir().unwrap();
    let genuine = fs::read_to_string(repository("tests/data/explain/program.json")).unwrap();
    fs::write(folder.path().join("forged.json"), genuine.replace("736", "735")).unwrap();
    let run = equicert(&folder, "explain forged.json --format latex").exits(1);
    assert_eq!(run.stdout, "");
    assert_eq!(
        run.stderr,
        "rejected forged.json: step 1 (sdp): the rule gives N(46, 1/7) ≤ 736, but the step claims 735\n"
    );

    let json = explain("pillars.json --forbid one-third --format json").exits(1).json();
    assert_eq!((&json["verdict"], &json["rule"]), (&"rejected".into(), &"one-third".into()));
    assert!(json.get("explanation").is_none());
}

#[test]
fn a_missing_file_or_a_folder_is_a_wrong_call() {
    assert!(explain("missing.json").exits(2).stderr.starts_with("unreadable missing.json: "));
    assert!(explain(".").exits(2).stderr.contains("this is a folder"));
}

#[test]
#[cfg(unix)]
fn the_name_of_the_file_stays_text() {
    let (folder, name) = (tempfile::tempdir().unwrap(), "`$x$\\input{y}\u{1b}[2J<b>.json");
    fs::copy(repository("tests/data/explain/simplex.json"), folder.path().join(name)).unwrap();
    for (format, shown) in [
        ("text", r"`$x$\input{y}\u{1b}[2J<b>.json"),
        ("markdown", r"\`\$x\$\\input{y}\\u{1b}\[2J\<b\>.json"),
        ("latex", r"\symbol{36}x\symbol{36}\textbackslash{}input\{y\}\textbackslash{}u\{1b\}[2J\textless{}b"),
    ] {
        let run = equicert_with(&folder, ["explain", name, "--format", format]).exits(0);
        assert!(run.stdout.contains(shown), "{}", run.stdout);
    }
}
