//! `sweep`: the paper's theorem, the table, and the files.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::common::{equicert, repository};

/// The bounds by dimension and angle.
fn rows(folder: impl AsRef<Path>, arguments: &str) -> BTreeMap<(u64, String), u64> {
    let csv = equicert(folder, &format!("sweep --format csv {arguments}")).exits(0).stdout;
    assert!(csv.starts_with("dimension,angle,bound,rule\n"));
    let cells = csv.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>());
    cells.map(|cells| ((cells[0].parse().unwrap(), cells[1].to_owned()), cells[2].parse().unwrap())).collect()
}

fn files(folder: impl AsRef<Path>) -> BTreeMap<String, Vec<u8>> {
    let entries = folder.as_ref().read_dir().unwrap().map(Result::unwrap);
    entries.map(|entry| (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap())).collect()
}

/// King and Tang's main theorem: the bound, and the reciprocal of its angle.
fn theorem(r: u64) -> (u64, u64) {
    let m = ((r + 2).isqrt() - 1) / 2;
    let a = 2 * m + 1;
    if [44, 45, 46, 76, 77, 78, 117, 118, 166, 222, 286, 358].contains(&r) {
        (4 * r * (m + 1) * (m + 2) / ((a + 2).pow(2) - r), a + 2)
    } else {
        ((a * a - 2) * (a * a - 1) / 2, a)
    }
}

#[test]
#[ignore = "slow"]
fn the_papers_sweep_gives_its_main_theorem_and_best_is_never_worse() {
    let folder = tempfile::tempdir().unwrap();
    let paper = rows(&folder, "--method paper --dims 44..400");
    assert_eq!(paper.len(), 357 + 3288);
    for r in 44..=400 {
        let (bound, a) = theorem(r);
        assert_eq!((paper[&(r, "all".into())], paper[&(r, format!("1/{a}"))]), (bound, bound), "r = {r}");
    }
    let verdicts = equicert(&folder, "verify out/paper --kind upper-bound --format json").exits(0).json();
    assert_eq!(verdicts["accepted"], 357);
    insta::assert_snapshot!(
        "paper",
        equicert(&folder, "sweep --method paper --dims 44..400").exits(0).stdout
    );

    let best = rows(&folder, "--dims 44..400");
    assert!(best.keys().eq(paper.keys()) && best.iter().all(|(cell, bound)| *bound <= paper[cell]));

    // A copy, so that a fault in the shipped files is not mended by the test.
    fs::create_dir(folder.path().join("shipped")).unwrap();
    for (name, bytes) in files(repository("certificates/king-tang")) {
        fs::write(folder.path().join("shipped").join(name), bytes).unwrap();
    }
    assert_eq!(rows(&folder, "--method paper --out shipped"), paper);
    assert!(files(folder.path().join("shipped")) == files(repository("certificates/king-tang")));
}

#[test]
fn best_in_small_dimensions() {
    let best = rows(tempfile::tempdir().unwrap().path(), "--dims 7..43");
    let expected =
        [28; 7].into_iter().chain([30, 36, 42, 51, 61, 76, 96, 126, 176]).chain([276; 19]).chain([288, 344]);
    assert_eq!((7..=43).map(|r| best[&(r, "all".into())]).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
}

#[test]
#[ignore = "slow"]
fn the_closing_conjecture_holds_beyond_the_paper() {
    for ((r, _), bound) in rows(tempfile::tempdir().unwrap().path(), "--dims 401..2000 --shard 1/13")
        .into_iter()
        .filter(|((_, angle), _)| angle == "all")
    {
        let a = ((r + 2).isqrt() - 1) | 1;
        let relative = r * ((a + 2).pow(2) - 1) / ((a + 2).pow(2) - r);
        assert_eq!(bound, relative.max((a * a - 2) * (a * a - 1) / 2), "r = {r}");
    }
}

#[test]
#[ignore = "slow"]
fn shards_together_equal_one_run() {
    let folder = tempfile::tempdir().unwrap();
    equicert(&folder, "sweep --dims 225..245 --points 4 --out whole").exits(0);
    let mut together = BTreeMap::new();
    for shard in 1..=3 {
        equicert(
            &folder,
            &format!("sweep --dims 225..245 --points 4 --shard {shard}/3 --jobs 1 --out {shard}"),
        )
        .exits(0);
        let part = files(folder.path().join(shard.to_string()));
        assert_eq!(part.len(), 7);
        together.extend(part);
    }
    assert!(together == files(folder.path().join("whole")));
}

#[test]
fn a_sweep_resumes_and_rechecks_what_it_finds() {
    let folder = tempfile::tempdir().unwrap();
    let sweep = "sweep --method paper --dims 44..49 --out run";
    let first = equicert(&folder, sweep).exits(0);
    let (run, made) = (folder.path().join("run"), files(folder.path().join("run")));
    let file = |r: u64| run.join(format!("lines-00{r}-paper.json"));
    let text = |r| fs::read_to_string(file(r)).unwrap();

    fs::write(file(44), text(44).replace("422", "421")).unwrap();
    fs::write(file(45), &text(45)[..100]).unwrap();
    fs::write(file(46), text(49)).unwrap();
    fs::remove_file(file(47)).unwrap();
    fs::write(file(48), text(48) + "\n").unwrap();
    let resumed = equicert(&folder, sweep).exits(0);
    assert_eq!(resumed.stdout, first.stdout);
    assert!(resumed.stderr.ends_with("6 certificates in run: 4 new, 2 rechecked and kept\n"), "{resumed:?}");
    assert!(text(48).ends_with("\n\n"));

    fs::write(file(49), text(49).replace("\"version\": 1", "\"version\": 4")).unwrap();
    assert!(equicert(&folder, sweep).exits(2).stderr.contains("use a newer equicert, or --force"));
    equicert(&folder, &format!("{sweep} --force")).exits(0);
    assert!(files(&run) == made);
}

#[test]
fn an_unbounded_row_is_no_bound() {
    let folder = tempfile::tempdir().unwrap();
    let run = equicert(&folder, "sweep --method sdp --angle 1/5 --dims 288..289 --format csv").exits(1);
    assert_eq!(run.stdout, "dimension,angle,bound,rule\n288,1/5,11236731,sdp\n289,1/5,,unbounded\n");
    assert_eq!(files(folder.path().join("out/sdp")).len(), 1);
}

#[test]
fn every_format() {
    let folder = tempfile::tempdir().unwrap();
    for format in ["text", "csv", "markdown", "latex"] {
        insta::assert_snapshot!(
            format,
            equicert(&folder, &format!("sweep --dims 40..48 --format {format}")).exits(0).stdout
        );
    }
    let json = equicert(&folder, "sweep --dims 42..43 --format json").exits(0).json();
    insta::assert_snapshot!("json", format!("{json:#}"));
}
