//! `export` and `import`, against the real CSDP and SDPA where they are installed.

use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::common::{equicert, repository};

const PROGRAMS: [(&str, u64); 5] = [
    ("--dim 61 --angle 1/5", 279),
    ("--dim 60 --angle 1/5", 276),
    ("--dim 236 --products 1/13,-3/13", 1831),
    ("--dim 100 --products 1/13,-5/13 --points 4", 247),
    ("--dim 170 --angle 1/7 --points 6", 1131),
];

/// Runs a peer, and says whether it is installed.
fn solved(folder: &Path, peer: &str, arguments: &[&str]) -> bool {
    let ran = Command::new(peer).current_dir(folder).args(arguments).output().is_ok();
    if !ran {
        assert!(env::var_os("EQUICERT_REQUIRE_PEERS").is_none(), "{peer} is not installed");
        // The harness would hide `eprintln!` in a test that passes.
        let _ = writeln!(std::io::stderr(), "skipped the round trip through {peer}: it is not installed");
    }
    ran
}

fn round_trip(peer: &str, arguments: &[&str]) {
    let folder = tempfile::tempdir().unwrap();
    for (program, floor) in PROGRAMS {
        equicert(&folder, &format!("export {program} --out program.dat-s")).exits(0);
        if !solved(folder.path(), peer, arguments) {
            return;
        }
        let imported =
            equicert(&folder, &format!("import {program} solution --out bound.json --format json")).exits(0);
        assert_eq!(imported.json()["bound"], floor, "{program}");
        equicert(&folder, "verify bound.json").exits(0);
    }
}

#[test]
fn round_trip_through_csdp() {
    round_trip("csdp", &["program.dat-s", "solution"]);
}

#[test]
fn round_trip_through_sdpa() {
    let parameters = repository("docs/param.sdpa");
    round_trip("sdpa", &["-ds", "program.dat-s", "-o", "solution", "-p", parameters.to_str().unwrap()]);
}

#[test]
fn the_exported_program_is_exact() {
    let folder = tempfile::tempdir().unwrap();
    equicert(&folder, "export --dim 61 --angle 1/5 --out program.dat-s").exits(0);
    insta::assert_snapshot!(fs::read_to_string(folder.path().join("program.dat-s")).unwrap());
}

#[test]
fn stored_solutions_are_imported_and_faulty_ones_are_not() {
    let folder = tempfile::tempdir().unwrap();
    let stored = |name: &str| fs::read_to_string(repository("tests/data").join(name)).unwrap();
    let import = |program: &str, text: &str| {
        fs::write(folder.path().join("solution"), text).unwrap();
        equicert(&folder, &format!("import {program} solution"))
    };
    let (program, csdp, sdpa) = (PROGRAMS[0].0, stored("csdp-solution.txt"), stored("sdpa-output.txt"));
    for text in [&csdp, &sdpa, &format!("\u{feff}{}", csdp.replace('\n', "\r\n"))] {
        assert!(import(program, text).exits(0).stdout.starts_with("N(61, 1/5) ≤ 279\n"));
    }
    for (text, cause) in [
        ("", "empty"),
        ("hello", "neither a CSDP solution nor SDPA's output"),
        ("1 2\n", "has 2 variables, but this program has 3"),
        ("1 2 3\n2 1 1 1 nan\n", "line 2: \"nan\" is not a finite number"),
        ("1 2 3\n2 99 1 1 1\n", "line 2: this program has no such entry"),
        ("1 2 3\n", "the variables but no matrices"),
        (&csdp[..csdp.find("\n2 1 ").unwrap() + 1], "no dual matrix"),
        (&csdp[..csdp.find("\n2 4 ").unwrap() + 5], "cut short"),
        (&format!("1 2 3\n{}", "2 1 1 1 1\n".repeat(99)), "beyond the limit of 30 entries"),
        ("CSDP 6.2.0\nIter:  0 Ap: 0.00e+00\n", "CSDP's screen log"),
        ("* equicert: the 3-point program\n3\n", "this is the program"),
        ("SDPA start at [Mon]\ndata is yMat = 1\n", "aborted"),
        ("SDPA (Version 7)\ndata is yMat.dat-s\nphase.value = pdOPT\n", "SDPA's screen log"),
        (&sdpa[..sdpa.rfind('{').unwrap()], "cut short"),
        (&format!("{}yMat = \nNOPRINT\n", &sdpa[..sdpa.find("yMat").unwrap()]), "must not be NOPRINT"),
        ("yMat = {{1, 2}}", "yMat has 2 entries, but this program's has 15: it solves another program"),
    ] {
        let run = import(program, text).exits(2);
        assert!(run.stderr.contains(cause), "{cause}\n{}", run.stderr);
    }
    let other = import("--dim 200 --angle 1/5", &csdp).exits(1).stdout;
    assert!(
        other.contains("too far from feasible to repair: it is the optimum of another program"),
        "{other}"
    );
}

#[test]
fn the_diagonal_block_may_come_first() {
    let folder = tempfile::tempdir().unwrap();
    let stored = |name: &str| fs::read_to_string(repository("tests/data").join(name)).unwrap();
    let gmp = stored("sdpa-gmp-output.txt");
    // The program has 10 blocks.
    let renumbered = |(i, line): (usize, &str)| {
        let mut words: Vec<_> = line.split_whitespace().map(String::from).collect();
        if i > 0 {
            words[1] = (words[1].parse::<u32>().unwrap() % 10 + 1).to_string();
        }
        words.join(" ") + "\n"
    };
    let csdp = stored("csdp-solution.txt").lines().enumerate().map(renumbered).collect();
    for text in [gmp.replace("SDPA Multiprecision", "SDPA"), gmp, csdp] {
        fs::write(folder.path().join("solution"), text).unwrap();
        let run = equicert(&folder, "import --dim 61 --angle 1/5 solution").exits(0);
        assert!(run.stdout.starts_with("N(61, 1/5) ≤ 279\n") && run.stderr.is_empty(), "{run:?}");
    }
}

#[track_caller]
fn assert_failed_run(folder: impl AsRef<Path>, arguments: &str) {
    let json = equicert(folder, &format!("import {arguments} --format json")).exits(1).json();
    let reason = json["reason"].as_str().unwrap();
    assert_eq!(json["status"], "run-failed", "{arguments}: {reason}");
    assert!(reason.starts_with("the run failed") && reason.contains("may be unbounded"), "{reason}");
}

#[test]
fn a_run_on_an_unbounded_program_is_a_failed_run() {
    assert_failed_run(repository("tests/data"), "--dim 300 --angle 1/5 csdp-failed-run.txt");
    let (folder, parameters) = (tempfile::tempdir().unwrap(), repository("docs/param.sdpa"));
    // CSDP gets stuck on the first three, and finds a ray for the last.
    for program in ["289 --angle 1/5", "400 --angle 1/5", "500 --angle 1/5 --points 4", "2000 --angle 1/7"] {
        equicert(&folder, &format!("export --dim {program} -o program.dat-s")).exits(0);
        for (peer, arguments) in [
            ("csdp", &["program.dat-s", "solution"][..]),
            ("sdpa", &["-ds", "program.dat-s", "-o", "solution", "-p", parameters.to_str().unwrap()]),
        ] {
            if solved(folder.path(), peer, arguments) {
                assert_failed_run(&folder, &format!("--dim {program} solution"));
            }
        }
    }
}

#[test]
fn the_faults_of_real_runs_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let (program, parameters) = (PROGRAMS[0].0, fs::read_to_string(repository("docs/param.sdpa")).unwrap());
    equicert(&folder, &format!("export {program} --out yMat.dat-s")).exits(0);
    let said = |program: &str| {
        let run = equicert(&folder, &format!("import {program} yMat"));
        run.stdout + &run.stderr
    };
    for (from, to, asked, cause) in [
        ("", "", program, "N(61, 1/5) ≤ 279"),
        ("", "", "--dim 62 --angle 1/5", "another program, the 3-point program of degree 5 for N(61, 1/5)"),
        ("100\t", "3\t", program, "SDPA stopped before the optimum"),
        ("%+.16e\tYPrint", "%+.1e\tYPrint", program, "only 2 significant digits"),
        ("%+.16e\tYPrint", "NOPRINT\tYPrint", program, "must not be NOPRINT"),
    ] {
        fs::write(folder.path().join("param"), parameters.replacen(from, to, 1)).unwrap();
        if !solved(folder.path(), "sdpa", &["-ds", "yMat.dat-s", "-o", "yMat", "-p", "param"]) {
            return;
        }
        assert!(said(asked).contains(cause), "{cause}\n{}", said(asked));
    }
    fs::write(folder.path().join("param.csdp"), "maxiter=4\n").unwrap();
    if solved(folder.path(), "csdp", &["yMat.dat-s", "yMat"]) {
        assert!(said(program).contains("stopped before the optimum"), "{}", said(program));
    }
}
