//! `equicert report`.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::json;
use tempfile::TempDir;

use crate::common::{equicert, repository};

/// A scratch folder with the samples in `proofs`.
fn with_samples() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("proofs")).unwrap();
    for entry in fs::read_dir(repository("tests/data/explain")).unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), folder.path().join("proofs").join(entry.file_name())).unwrap();
    }
    folder
}

fn read(folder: impl AsRef<Path>, name: &str) -> String {
    fs::read_to_string(folder.as_ref().join(name)).unwrap()
}

/// What follows each `opening`, up to the next quotation mark.
fn values<'a>(page: &'a str, opening: &str) -> Vec<&'a str> {
    page.split(opening).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

#[test]
fn curves_come_from_the_steps() {
    let folder = with_samples();
    let json = equicert(&folder, "report proofs --out page.html --format json").exits(0).json();
    // The program's bound comes from dimension 46: through `monotone` at 42, and as the best at 44 and 45.
    // No file has a bound at 43, and `sharp-pillar` is not the paper's bound.
    assert_eq!(
        json["curves"]["angle-1_7"],
        json!({
            "best": [[42, 736], [44, 736], [45, 736]],
            "gerzon": [[42, 903], [43, 946], [44, 990], [45, 1035]],
            "sdp": [[42, 736]],
            "known": [[42, 192], [43, 344], [44, 344], [45, 344]],
            "paper": [[42, 736]],
            "programs": [[42, 736]],
        })
    );
    assert_eq!(json["curves"]["angle-1_5"]["pillar"], json!([[44, 733]]));
    assert_eq!(json["curves"]["angle-1_5"]["lower"], json!([[44, 63], [45, 63]]));
    assert_eq!(
        json["bounds"][4],
        json!({
            "dimension": 45, "lower_bound": 63, "bound": 1089, "angle": "1/7", "rule": "split",
            "file": Path::new("proofs").join("split.json"),
        })
    );
}

#[test]
fn the_best_of_all_files_wins_and_a_witness_bounds_nothing() {
    let folder = with_samples();
    // The relative bound in dimension 45 is 540.
    let better = read(&folder, "proofs/program.json").replace(": 42,", ": 44,").replace(": 46,", ": 45,");
    let better = better.replace("736", "540").replace("735", "539");
    fs::write(folder.path().join("proofs/z.json"), better).unwrap();
    let json = equicert(&folder, "report proofs --out page.html --format json").exits(0).json();
    assert_eq!(json["curves"]["angle-1_7"]["best"][1], json!([44, 540]));
    let dimensions: Vec<_> = json["bounds"].as_array().unwrap().iter().map(|row| &row["dimension"]).collect();
    assert_eq!(dimensions, [3, 42, 43, 44, 45], "the witness in dimension 7 has no row");

    let json = equicert(&folder, "report proofs --dims 44..44 --out page.html --format json").exits(0).json();
    assert_eq!(json["curves"]["angle-1_7"]["best"], json!([[44, 540]]));
    assert_eq!(json["bounds"][0]["lower_bound"], 63, "a set from a dimension that is not shown still counts");
}

#[test]
fn a_set_without_an_angle_counts_for_all_lines() {
    let folder = with_samples();
    fs::copy(repository("certificates/lower/lines-0003-lower.json"), folder.path().join("proofs/six.json"))
        .unwrap();
    let json = equicert(&folder, "report proofs --out page.html --format json").exits(0).json();
    assert_eq!((&json["bounds"][0]["dimension"], &json["bounds"][0]["lower_bound"]), (&json!(3), &json!(6)));
    assert!(read(&folder, "page.html").contains("A proof that N(3) ≥ 6"));
}

#[test]
fn the_page_stands_alone_and_its_links_lead_somewhere() {
    let folder = with_samples();
    let run = equicert(&folder, "report proofs --out page.html").exits(0);
    assert_eq!(run.stdout, "10 files: 10 accepted, 0 rejected, 0 unreadable\nwrote page.html\n");
    let page = read(&folder, "page.html");
    let anchors = values(&page, " id=\"");
    for address in [" href=\"", " src=\"", " srcset=\""].iter().flat_map(|opening| values(&page, opening)) {
        let is_anchor = address.strip_prefix('#').is_some_and(|anchor| anchors.contains(&anchor));
        assert!(is_anchor || address.starts_with("data:image/svg+xml,"), "{address}");
    }
    assert_eq!(page.matches("<article").count(), values(&page, " id=\"b").len() - 1, "each has one way back");
    assert!(page.contains("There is no strongly regular graph (28, 9, 0, 4)"));
    insta::assert_snapshot!(page[page.find("<table").unwrap()..page.find("<h2 id=\"proofs").unwrap()]);

    equicert(&folder, "report proofs --out again.html --jobs 1").exits(0);
    assert!(page == read(&folder, "again.html"), "the same files give the same page");
}

#[test]
fn figures_are_written_for_any_angle() {
    let folder = with_samples();
    equicert(&folder, "report proofs --figures figures").exits(0);
    for name in ["angle-1_5", "angle-1_7", "all-angles", "rules"] {
        let svg = read(&folder, &format!("figures/{name}.svg"));
        assert!(svg.starts_with("<svg xmlns=") && svg.trim_end().ends_with("</svg>"), "{name}");
    }
    equicert(&folder, "prove --dim 9 --angle 2/7 --out proofs/other.json").exits(0);
    let run =
        equicert(&folder, "report proofs --angles 2/7,1/3,1/99 --figures chosen --format json").exits(1);
    assert!(run.stderr.starts_with("there is no figure for the angle 1/99"), "{}", run.stderr);
    let names = ["angle-1_3", "angle-2_7", "all-angles", "rules"];
    assert_eq!(
        run.json()["written"],
        json!(names.map(|name| Path::new("chosen").join(format!("{name}.svg"))))
    );
}

#[test]
fn a_bound_from_far_above_reaches_down_in_the_figure_and_the_table() {
    let folder = tempfile::tempdir().unwrap();
    for arguments in [
        "100 --method sdp --out a.json",
        "200 --method pillar --out b.json",
        "500 --method sdp --pairs --out c.json",
    ] {
        equicert(&folder, &format!("prove --angle 1/7 --dim {arguments}")).exits(0);
    }
    let json = equicert(&folder, "report . --dims 44..450 --latex tex --format json").exits(0).json();
    let pillars =
        equicert(&folder, "verify b.json --format json").json()["files"][0]["proves"]["bound"].clone();
    // The bound in dimension 100 comes from a step in dimension 131.
    assert_eq!(json["curves"]["angle-1_7"]["paper"], json!([[100, 1128], [131, 1128], [200, pillars]]));
    assert_eq!(json["curves"]["angle-1_7"]["programs"], json!([[100, 1128], [131, 1128]]));
    // The pair program's bound is from beyond the figure, and is drawn down to where Gerzon's is as good.
    let figure = read(&folder, "tex/angle-1_7.tex");
    let (_, pairs) = figure.split_once("{pair programs}").unwrap();
    assert!(pairs.lines().nth(2).unwrap().starts_with("  (47,1128) (450,1128)}"), "{pairs}");
    assert!(figure.contains("{programs of up to 3 points}") && figure.contains("{1128 up to r = 450}"));
    insta::assert_snapshot!(read(&folder, "tex/table-angle-1_7.tex"));
}

#[test]
fn gerzon_fills_what_no_step_bounds_and_graphs_have_their_own_list() {
    let folder = tempfile::tempdir().unwrap();
    // The pillar bound is above Gerzon's here.
    equicert(&folder, "sweep --method pillar --angle 1/7 --dims 20..22 --out .").exits(0);
    let graph = repository("certificates/graphs/srg-0703-182-81-35.json");
    fs::copy(graph, folder.path().join("graph.json")).unwrap();
    equicert(&folder, "report . --out page.html").exits(0);
    let page = read(&folder, "page.html");
    assert!(page.contains(r#">20–22<td><td>210–253<td class="l gerzon">Gerzon's bound"#));
    assert!(page.contains(">(703, 182, 81, 35)</a>") && page.contains("The contradiction."));
}

#[test]
fn an_exact_row_has_one_value() {
    let folder = tempfile::tempdir().unwrap();
    equicert(&folder, "sweep --dims 2..3 --out .").exits(0);
    equicert(&folder, "construct --dims 2..3 --out .").exits(0);
    equicert(&folder, "report . --out page.html").exits(0);
    let page = read(&folder, "page.html");
    assert!(
        ["2", "3"].iter().all(|r| page.contains(&format!(r#""exact"><th scope="row">{r}<td>"#))),
        "{page}"
    );
}

#[test]
fn programs_with_cuts_have_a_curve() {
    let folder = tempfile::tempdir().unwrap();
    fs::copy(repository("tests/frozen/v3/size-sdp-no-cuts.json"), folder.path().join("cuts.json")).unwrap();
    let proves = equicert(&folder, "verify cuts.json --format json").json()["files"][0]["proves"].clone();
    let json = equicert(&folder, "report cuts.json --figures . --format json").exits(0).json();
    let name = format!("angle-{}", proves["angle"].as_str().unwrap().replace('/', "_"));
    assert_eq!(json["curves"][&name]["cuts"], json!([[proves["dimension"], proves["bound"]]]));
    assert!(read(&folder, &format!("{name}.svg")).contains("programs with cuts"));
}

#[test]
fn the_figures_and_tables_for_a_paper_compile() {
    let has_pgfplots =
        Command::new("kpsewhich").arg("pgfplots.sty").output().is_ok_and(|run| run.status.success());
    if !has_pgfplots {
        assert!(std::env::var_os("EQUICERT_REQUIRE_PEERS").is_none(), "pgfplots is not installed");
        return;
    }
    let folder = with_samples();
    let json = equicert(&folder, "report proofs --latex . --format json").exits(0).json();
    let files = json["written"].as_array().unwrap();
    assert!(files.len() >= 7, "{files:?}");
    let mut body: String =
        files.iter().map(|file| format!("\\input{{{}}}\n\n", file.as_str().unwrap())).collect();
    body += &equicert(&folder, "sweep --dims 40..48 --format latex").exits(0).stdout;
    let preamble = r"\documentclass{article}\usepackage{longtable,pgfplots}\pgfplotsset{compat=1.16}";
    fs::write(
        folder.path().join("paper.tex"),
        format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"),
    )
    .unwrap();
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex"];
    let output = Command::new("pdflatex").args(arguments).current_dir(&folder).output().unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && !log.contains("pgfplots Warning"), "{log}");
}

#[test]
#[cfg(unix)]
fn a_file_that_fails_is_named_and_left_out() {
    let folder = with_samples();
    let forged = read(&folder, "proofs/program.json").replace("736", "123");
    fs::write(folder.path().join("proofs/<script>.json"), forged).unwrap();
    let run = equicert(&folder, "report proofs --out page.html --format json").exits(1);
    assert!(run.stderr.starts_with("rejected proofs/<script>.json: step 1 (sdp): "), "{}", run.stderr);
    assert_eq!(run.json()["curves"]["angle-1_7"]["best"][0], json!([42, 736]));
    let page = read(&folder, "page.html");
    assert!(page.contains("rejected proofs/&lt;script&gt;.json") && !page.contains("<script"));

    let json = equicert(
        &folder,
        "report proofs/split.json proofs/union.json --forbid split -o a.html --format json",
    );
    assert_eq!(json.exits(1).json()["failures"][0]["rule"], "split");
}

#[test]
fn nothing_is_written_without_a_certificate_or_over_one() {
    let folder = with_samples();
    fs::create_dir(folder.path().join("empty")).unwrap();
    let run = equicert(&folder, "report empty --out page.html").exits(2);
    assert!(run.stderr.contains("the folder has no certificates"), "{}", run.stderr);
    assert!(!folder.path().join("page.html").exists());

    let run = equicert(&folder, "report --out proofs/graph.json proofs/split.json").exits(2);
    assert!(run.stderr.contains("must not replace a certificate"), "{}", run.stderr);
    equicert(&folder, "verify proofs").exits(0);
}
