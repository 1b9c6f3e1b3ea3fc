//! `equicert bundle`.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::common::{equicert, equicert_with, repository};

/// A scratch folder with samples of every kind in `proofs`.
fn with_samples() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("proofs/more")).unwrap();
    for entry in fs::read_dir(repository("tests/data/explain")).unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), folder.path().join("proofs").join(entry.file_name())).unwrap();
    }
    let graph = repository("certificates/graphs/srg-0703-182-81-35.json");
    fs::copy(graph, folder.path().join("proofs/more/no-graph.json")).unwrap();
    folder
}

fn files_under(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let files = walkdir::WalkDir::new(folder).into_iter().map(Result::unwrap);
    let named = |file: &Path| file.strip_prefix(folder).unwrap().to_str().unwrap().replace('\\', "/");
    let files = files.filter(|entry| entry.file_type().is_file());
    files.map(|entry| (named(entry.path()), fs::read(entry.path()).unwrap())).collect()
}

/// Whether the tool is installed. If it is, it must succeed.
fn runs(folder: &Path, command: &str) -> bool {
    let mut words = command.split(' ');
    let Ok(output) = Command::new(words.next().unwrap()).args(words).current_dir(folder).output() else {
        assert!(env::var_os("EQUICERT_REQUIRE_PEERS").is_none(), "{command}: it is not installed");
        return false;
    };
    assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stdout));
    true
}

#[test]
fn a_bundle_holds_the_very_files_and_what_checks_them() {
    let folder = with_samples();
    let json = equicert(&folder, "bundle proofs -o bundle --format json").exits(0).json();
    let bundle = folder.path().join("bundle");
    let mut files = files_under(&bundle);
    assert_eq!(json["files"], serde_json::json!(Vec::from_iter(files.keys())));
    assert!(files_under(&bundle.join("certificates")) == files_under(&folder.path().join("proofs")));
    assert!(files_under(&bundle.join("schemas")) == files_under(&repository("schemas")));
    assert!(files["check.html"] == fs::read(repository("certificates/check.html")).unwrap());
    let sums = files.remove("SHA256SUMS").unwrap();
    let expected = files.iter().map(|(name, bytes)| format!("{:x}  {name}\n", Sha256::digest(bytes)));
    assert_eq!(String::from_utf8(sums).unwrap(), expected.collect::<String>());
    let words = String::from_utf8([&files["README.md"][..], &files["paragraph.tex"]].concat()).unwrap();
    insta::assert_snapshot!(words.replace(env!("CARGO_PKG_VERSION"), "VERSION"));

    equicert(&bundle, "verify certificates").exits(0);
    runs(&bundle, "python3 verify.py certificates");
}

#[test]
#[ignore = "slow"]
fn the_proofs_and_the_paragraph_compile() {
    let folder = with_samples();
    let frozen = repository("tests/frozen");
    let versions = ["v1", "v2", "v3"].map(|version| frozen.join(version).to_str().unwrap().to_owned());
    let paths = versions.iter().map(String::as_str);
    equicert_with(&folder, ["bundle", "--out", "bundle", "proofs"].into_iter().chain(paths)).exits(0);
    let bundle = folder.path().join("bundle");
    let paper = r"\documentclass{article}\begin{document}\input{paragraph}\end{document}";
    fs::write(bundle.join("paper.tex"), paper).unwrap();
    let compile = |name| runs(&bundle, &format!("pdflatex -interaction=nonstopmode -halt-on-error {name}"));
    if compile("paper") && compile("proofs") && compile("proofs") {
        let log = String::from_utf8_lossy(&fs::read(bundle.join("proofs.log")).unwrap()).into_owned();
        assert!(!log.contains("undefined") && !log.contains("multiply defined"), "{log}");
    }
}

#[test]
fn the_same_input_gives_the_same_bytes_anywhere_and_in_either_form() {
    let [one, other] = [with_samples(), with_samples()];
    equicert(&one, "bundle proofs --out a.zip").exits(0);
    let proofs = other.path().join("proofs");
    equicert_with(&other, ["bundle", proofs.to_str().unwrap(), "--out", "sub/b.ZIP", "--jobs", "1"]).exits(0);
    let bytes = fs::read(one.path().join("a.zip")).unwrap();
    assert!(bytes == fs::read(other.path().join("sub/b.ZIP")).unwrap());

    fs::create_dir(one.path().join("empty")).unwrap();
    equicert(one.path().join("empty"), "bundle ../proofs --out .").exits(0);
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let files = files_under(&one.path().join("empty"));
    assert_eq!(archive.len(), files.len());
    for (name, contents) in files {
        let mut packed = vec![];
        archive.by_name(&name).unwrap().read_to_end(&mut packed).unwrap();
        assert!(packed == contents, "{name}");
    }
}

#[test]
fn nothing_is_written_unless_all_are_accepted() {
    let folder = with_samples();
    fs::create_dir(folder.path().join("none")).unwrap();
    let sound = fs::read_to_string(folder.path().join("proofs/program.json")).unwrap();
    fs::write(folder.path().join("forged.json"), sound.replace("736", "123")).unwrap();
    for out in ["new/bundle", "new/bundle.zip"] {
        for (more, code) in [("forged.json", 1), ("--forbid split", 1), ("missing.json", 2), ("none", 2)] {
            let run = equicert(&folder, &format!("bundle proofs {more} --out {out}")).exits(code);
            assert!(
                run.stderr.contains("nothing is written") && !folder.path().join("new").exists(),
                "{run:?}"
            );
        }
    }
}

#[test]
fn nothing_is_overwritten() {
    let folder = with_samples();
    fs::write(folder.path().join("old.zip"), "mine").unwrap();
    let before = files_under(folder.path());
    for out in ["old.zip", "proofs", ".", "proofs/split.json", "old.zip/inside"] {
        let run = equicert(&folder, &format!("bundle proofs --out {out}")).exits(2);
        assert!(run.stderr.starts_with(&format!("error: cannot write {out}: ")), "{run:?}");
    }
    assert!(files_under(folder.path()) == before);
}

#[test]
#[cfg(unix)]
fn every_certificate_gets_a_safe_name_of_its_own() {
    let folder = with_samples();
    fs::create_dir(folder.path().join("b")).unwrap();
    for (sample, name) in [
        ("ray", "b/split.json"),
        ("union", "b/split-2.json"),
        ("graph", "a b\\$\n.txt"),
        ("simplex", "SPLIT.JSON"),
    ] {
        fs::copy(folder.path().join(format!("proofs/{sample}.json")), folder.path().join(name)).unwrap();
    }
    let files =
        ["proofs/split.json", "./proofs/split.json", "b/split.json", "b/split-2.json", "a b\\$\n.txt"];
    let paths = files.into_iter().chain(["SPLIT.JSON", "proofs/more"]);
    equicert_with(&folder, ["bundle", "--out", "one"].into_iter().chain(paths.clone())).exits(0);
    equicert_with(&folder, ["bundle", "--out", "other"].into_iter().chain(paths.rev())).exits(0);
    assert!(files_under(&folder.path().join("one")) == files_under(&folder.path().join("other")));
    assert_eq!(
        Vec::from_iter(files_under(&folder.path().join("one/certificates")).into_keys()),
        [
            "SPLIT.json",
            "a_b____txt.json",
            "more/no-graph.json",
            "split-2.json",
            "split-3.json",
            "split-4.json"
        ]
    );
}

#[test]
fn a_bundle_can_be_made_between_two_pipes() {
    let certificate = fs::read(repository("tests/frozen/v1/gerzon.json")).unwrap();
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_equicert"));
    let output = command.args(["bundle", "-", "--out", "-"]).write_stdin(certificate.clone()).unwrap();
    let (mut archive, mut packed) =
        (zip::ZipArchive::new(std::io::Cursor::new(output.stdout)).unwrap(), vec![]);
    archive.by_name("certificates/certificate.json").unwrap().read_to_end(&mut packed).unwrap();
    let read = |bytes: &[u8]| equicert::Certificate::from_bytes(bytes).unwrap();
    assert_eq!(read(&packed), read(&certificate));
}
