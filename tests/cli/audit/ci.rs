//! `equicert audit` in CI: pinned manifests, and the formats that a runner reads.

use std::fs;

use crate::audit::{entries, folder};
use crate::common::{equicert, repository};

#[test]
#[ignore = "slow"]
fn a_pinned_manifest_reads_what_the_bare_table_reads() {
    let kinds = fs::read_dir(repository("tests/data/audit/kinds")).unwrap().map(|file| file.unwrap().path());
    let read = |path: std::path::PathBuf| {
        (path.file_name().unwrap().display().to_string(), fs::read_to_string(path).unwrap())
    };
    let mut tables: Vec<_> = kinds.map(read).filter(|(name, _)| name.starts_with('0')).collect();
    let others = [
        "r,N\nUpper bounds\n7,30\nLower bounds\n7,27",
        "r,kind,bound\n7,lower,27\n7,upper,30",
        "r,1/3,1/5,max,angle\n7,28,9,28,1/3",
        "r,lower,,upper,\n,1/3,1/5,1/3,1/5\n7,28,7,28,9",
        "α = 1/3\nn,N,\"a \"\"b\"\"\"\n7,28,x",
        "r,N(r),exact value\n7-8,27–28,28",
        "r,bound,r,bound\n6,16,7,28",
    ];
    tables.extend(others.map(|text| ("t.csv".into(), text.into())));
    for (name, text) in tables {
        let folder = folder(&[(&name, &text)]);
        equicert(&folder, &format!("audit {name} --init")).exits(0);
        let [bare, pinned] = [&name, "audit.toml"]
            .map(|file| equicert(&folder, &format!("audit {file} --format json")).exits(0));
        assert_eq!(entries(&bare), entries(&pinned), "{text}");
    }
}

#[test]
fn init_marks_what_to_confirm_and_pins_no_doubt_that_matters() {
    let files = [("a.csv", "r,lower,Smith,q\n7,28,28,3"), ("b.md", "|r|bound|Jones|\n|-|-|-|\n|7|28|29|")];
    let folder = folder(&files);
    equicert(&folder, "audit a.csv b.md --init --method best --strict").exits(0);
    let path = folder.path().join("audit.toml");
    let manifest = fs::read_to_string(&path).unwrap();
    insta::assert_snapshot!("init", manifest);
    assert!(equicert(&folder, "audit audit.toml").exits(2).stderr.contains("does not know `Jones`"));

    assert!(equicert(&folder, "audit a.csv --init").exits(2).stderr.contains("never overwritten"));
    assert_eq!(fs::read_to_string(&path).unwrap(), manifest);
}

#[test]
fn a_pinned_manifest_stops_at_a_column_that_it_does_not_know() {
    let folder = folder(&[("t.csv", "r,bound,note\n7,28,x")]);
    equicert(&folder, "audit t.csv --init").exits(0);
    for (text, code) in [
        ("note,bound,r\ny,16,6", 0),
        ("r,bound,note\n7,27,x", 1),
        ("r,bound,note,year\n7,28,x,1973", 2),
        ("r,bound,note,\n7,28,x,27", 2),
        ("r,lower bound,note\n7,29,x", 2),
        ("r,note\n7,x", 2),
    ] {
        fs::write(folder.path().join("t.csv"), text).unwrap();
        equicert(&folder, "audit audit.toml").exits(code);
    }
}

#[test]
fn github_gets_ten_annotations_of_a_level_with_the_worst_first() {
    let rows = "7,29\n".repeat(10) + &"14,28\n".repeat(12) + "7,27";
    let folder = folder(&[("t.csv", &format!("r,bound\n{rows}"))]);
    let log = equicert(&folder, "audit t.csv --method best --format github").exits(1).stdout;
    let commands: Vec<_> = log.lines().filter(|line| line.starts_with("::")).collect();
    assert!(
        commands[0].contains("title=false") && commands[..10].iter().all(|line| line.starts_with("::error"))
    );
    assert_eq!(commands[9], "::error title=more::and 4 more, which follow in the log");
    assert_eq!((commands.len(), log.matches("N(14) ≤ 28: ").count()), (20, 12));
}

#[test]
fn an_unreadable_table_is_an_error_in_junit() {
    let folder = folder(&[("t.csv", "r,bound\n7,<b>")]);
    insta::assert_snapshot!("junit_error", equicert(&folder, "audit t.csv --format junit").exits(2).stdout);
}
