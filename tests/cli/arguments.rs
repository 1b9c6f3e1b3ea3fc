//! Wrong calls, help, and behaviour in a pipeline.

use std::process::{Command, Stdio};

use crate::common::{equicert, repository};

#[test]
fn a_wrong_call_gets_one_line_and_exit_2() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("file"), "").unwrap();
    for (arguments, cause) in [
        ("prove --dim 0", "between 1 and"),
        ("prove --dim -3", "not a dimension"),
        ("prove", "--dim"),
        ("prove --dim 50 --angle 1/0", "zero denominator"),
        ("prove --dim 50 --angle 3/2", "strictly between 0 and 1"),
        ("prove --dim 50 --angle -1/7", "strictly between 0 and 1"),
        ("prove --dim 50 --products 1/5,0.2", "must differ"),
        ("prove --dim 50 --products 1/5", "two products"),
        ("prove --dim 50 --products 1,0", "below 1"),
        ("prove --dim 50 --angle 1/7 --products 0,1/2", "cannot be used with"),
        ("prove --dim 50 --angle 1/7 --points 9", "3 to 8 points"),
        ("prove --dim 50 --products 0,1/2 --points 7", "3 to 6 points"),
        ("prove --dim 50 --degree 41", "between 1 and 40"),
        ("prove --dim 50 --method magic", "sharp-pillar"),
        ("prove --dim 50 --forbid magic", "glazyrin-yu"),
        ("prove --dim 50 --out file/bound.json", "cannot write"),
        ("prove --dim 50 --out .", "cannot write"),
        ("prove --dim 50 --witness", "--angle"),
        ("prove --srg 10,3,0", "four non-negative integers"),
        ("prove --srg 10,3,1,1", "k(k-λ-1) = 3 differs from (v-k-1)μ = 6"),
        ("prove --srg 10,9,8,0", "0 < k < v-1"),
        ("prove --srg 17,4,0,1", "multiplicities"),
        ("prove --srg 13,6,2,3", "irrational"),
        ("sweep --dims 400..44", "reversed"),
        ("sweep --dims 0..4", "between 1 and"),
        ("sweep --dims 44..45 --out file/sub", "cannot write"),
        ("sweep --dims 44..45 --out file", "cannot write"),
        ("sweep --shard 0/4", "from 1 to N"),
        ("sweep --shard 5/4", "from 1 to N"),
        ("sweep --jobs 0", "--jobs"),
        ("export --dim 50 --out p.dat-s", "--angle or --products"),
        ("export --dim 50 --angle 1/7 --points 9 --out p.dat-s", "3 to 8 points"),
        ("import --dim 50 --angle 1/7 missing.txt", "missing.txt"),
    ] {
        let run = equicert(&folder, arguments).exits(2);
        let is_one_line = run.stdout.is_empty() && run.stderr.lines().count() == 1;
        assert!(is_one_line && run.stderr.contains(cause), "{arguments}: {run:?}");
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn every_command_has_help_with_an_example_and_a_completion() {
    let script = equicert(".", "completions bash").exits(0).stdout;
    let help = equicert(".", "--help").exits(0).stdout;
    let listed =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<_> = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.contains(&"prove"));
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(equicert(".", &format!("{command} --help")).exits(0).stdout.contains("Example"), "{command}");
        assert!(script.contains(command));
    }
}

#[test]
fn a_closed_pipe_changes_nothing() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_equicert"));
    let output = command
        .arg("verify")
        .arg(repository("tests/data/explain"))
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn piped_output_has_no_passing_lines_and_no_colour() {
    let run = equicert(tempfile::tempdir().unwrap().path(), "sweep --dims 2..4").exits(0);
    assert!(run.stderr.ends_with("3 certificates in out/best: 3 new, 0 rechecked and kept\n"), "{run:?}");
    assert!(!(run.stdout + &run.stderr).contains(['\u{1b}', '\r']));
}

#[test]
fn a_rounded_angle_is_taken_exactly_with_a_hint() {
    let run = equicert(".", "prove --dim 50 --angle 0.142857").exits(0);
    assert!(run.stdout.starts_with("N(50, 142857/1000000) ≤ "), "{}", run.stdout);
    assert!(
        run.stderr.starts_with("note: 0.142857 is taken as exactly 142857/1000000; 1/7 was probably meant\n")
    );
    assert!(!equicert(".", "prove --dim 20 --angle 0.2").exits(0).stderr.contains("meant"));
}

#[test]
fn the_help_lists_the_everyday_commands_first() {
    let help = equicert(".", "--help").exits(0).stdout;
    let lines = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<_> = lines.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()).collect();
    let named: Vec<_> = commands.into_iter().filter(|name| !name.is_empty()).take(9).collect();
    assert_eq!(named, ["bound", "verify", "explain", "audit", "srg", "inspect", "report", "bundle", "prove"]);
}
