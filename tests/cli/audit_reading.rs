//! `equicert audit` on tables that are easy to misread.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::audit::{entries, folder};
use crate::common::{equicert, repository};

/// The exit code, with each verdict or with the error.
fn outcome(name: &str, text: &str, options: &str) -> String {
    let folder = folder(&[(name, text)]);
    let run = equicert(&folder, &format!("audit {name} {options}"));
    let is_verdict = |part: &&str| ["certified", "improvable", "false", "unproved"].contains(part);
    let verdict = |line: &str| {
        let mut parts = line.split(": ").skip(1);
        Some(format!("{} {}", parts.next().filter(is_verdict)?, parts.next()?))
    };
    let verdicts: Vec<_> = run.stdout.lines().filter_map(verdict).collect();
    format!("{}: {}{}", run.code, verdicts.join("; "), run.stderr)
}

fn float(caption: &str, rows: &str) -> String {
    format!(
        "\\begin{{table}}\\caption{{{caption}}}\n\\begin{{tabular}}{{cc}}\n{rows}\n\\end{{tabular}}\\end{{table}}"
    )
}

#[test]
fn what_a_table_claims_is_what_is_judged() {
    for (name, text, options, expected) in [
        ("t.csv", "d,size of largest known set\n6,17", "", "1: false N(6) ≥ 17"),
        (
            "t.tex",
            &*float("Lower bounds found by search", r"$r$ & $N(r)$ \\ 7 & 29"),
            "",
            "1: false N(7) ≥ 29",
        ),
        ("t.csv", "r,low bound,high bound\n7,29,30", "", "1: false N(7) ≥ 29; improvable N(7) ≤ 30"),
        ("t.md", "|r|Best known|\n|-|-|\n|7|29|", "--lower 2", "1: false N(7) ≥ 29"),
        ("t.csv", "n,d,bound\n7,5,27", "--dimension n", "1: false N(7) ≤ 27"),
        ("t.csv", "M,N,alpha\n6,16,1/3", "--dimension M", "0: certified N(6, 1/3) ≤ 16"),
        ("t.md", "|r|N(r)|1/α|\n|-|-|-|\n|15|28|3|", "", "1: false N(15) ≤ 28"),
        ("t.csv", "d,N(d),angle\n21,40,1/3", "", "1: false N(21) ≤ 40"),
        (
            "t.tex",
            &float(r"Bounds for $\alpha = 1/5$", r"$r$ & $N_\alpha(r)$ \\ 10 & 16"),
            "",
            "0: certified N(10, 1/5) ≤ 16",
        ),
        ("t.tex", &float("", r"$r$ & 20 \\ $N_{3}(r)$ & 38"), "", "0: certified N(20, 1/3) ≤ 38"),
        (
            "t.tex",
            r"\[\begin{array}{c|c} r & 6 \\ \hline N(r) & 16 \end{array}\]",
            "",
            "0: certified N(6) ≤ 16",
        ),
        ("t.tex", &float("", r"$n$ & $M(n)$ \\ $8 \le n \le 10$ & 28"), "", "0: certified N(8..10) ≤ 28"),
        (
            "t.tex",
            &float("", r"$d$ & 3 & 6 \\ $M(d)$ & 6 & 16 \\ $1/\alpha$ & $\sqrt{5}$ & 3"),
            "",
            "0: certified N(3) ≤ 6; certified N(6) ≤ 16",
        ),
        ("t.md", "|r|N(r)|Optimal α|\n|-|-|-|\n|15|36|1/5|", "", "0: certified N(15) ≤ 36"),
        ("b.txt", "# a sequence\n6 16\n7 28", "--column 2", "0: certified N(6) ≤ 16; certified N(7) ≤ 28"),
        ("t.csv", "r,Smith\n7,28", "", "0: certified N(7) ≤ 28"),
    ] {
        assert_eq!(outcome(name, text, options), expected, "{text}");
    }
}

#[test]
fn a_doubt_is_a_question_that_names_its_answer() {
    for (name, text, question) in [
        ("t.md", "|r|Best known|\n|-|-|\n|7|29|", "--upper or --lower"),
        ("t.csv", "r,untere Schranke\n7,29", "29 would be false as a lower bound on N(7)"),
        (
            "t.md",
            "|d|upper bound for two-distance sets|\n|-|-|\n|22|253|",
            "need their products: give --products",
        ),
        ("t.csv", "d,s(d)\n6,22", "need their products: give --products"),
        ("t.csv", "n,d,bound\n7,5,27", "`n` and `d` may both be the dimension; name it with --dimension"),
        ("t.csv", "M,N,alpha\n6,16,1/3", "`M` and `N` may both be the dimension"),
        ("t.txt", "{| class=x\n! r !! N(r)\n|-\n| 7 || 28\n|}", "MediaWiki"),
        (
            "t.csv",
            "r,bound,ours\n18,61,57",
            "N(18) ≤ 57 is not proved, and column 3 (`ours`) may hold no bounds",
        ),
        ("b.txt", "6 16\n7 28", "--column"),
    ] {
        let found = outcome(name, text, "--method best");
        assert!(found.starts_with("2: error: ") && found.contains(question), "{text}\n{found}");
    }
}

/// Each file's name starts with the exit code that it gives until its question is answered.
#[test]
fn each_kind_of_table_gets_its_result() {
    let cases = [
        (
            "2-unknown-heading.md",
            "",
            "N(21) ≤ 120 would be false, and column 3 (`Present work`) may hold lower",
        ),
        (
            "2-exact-among-ranges.tex",
            "",
            "17 would be false as a lower bound on N(6), and row 2 (`M(d)`) may hold exact",
        ),
        ("2-constructed.csv", "", "30 would be false as a lower bound on N(7)"),
        ("2-constructed.csv", "--lower 2", "false: N(7) ≥ 30"),
        ("2-short-row.md", "", "`120` may belong further to the right"),
        ("2-existing-sets.tsv", "", "17 would be false as a lower bound on N(6, 1/3)"),
        ("2-time-limited.csv", "", "N(7) ≤ 27 would be false"),
        ("2-numbers-under-method.csv", "", "N(7) ≤ 27 would be false"),
        ("2-marked-exact.csv", "", "may hold exact values"),
        ("2-marked-exact.csv", "--exact", "false: N(7) ≥ 29"),
        ("2-called-tight.csv", "", "may hold exact values"),
        ("2-equals-sign.csv", "", "may hold exact values"),
        ("2-sharp-caption.md", "", "may hold exact values"),
        ("0-marked-not-exact.csv", "", "2 entries, 1 certified, 1 improvable"),
        ("0-other-numbers.csv", "", "3 entries, 3 certified"),
        ("0-page.html", "", "5 entries, 5 certified"),
        ("0-both-ends.tex", "--exact", "6 entries, 6 certified"),
        ("0-remarks-and-total.csv", "", "3 entries, 3 certified"),
        ("0-by-dimension.json", "", "4 entries, 4 certified"),
        ("0-by-angle.json", "", "certified: N(21, 1/5) ≤ 126"),
        ("0-floats.jsonl", "", "as 0.3333333333333333 for 1/3"),
        ("0-sequence.txt", "", "certified: N(7) ≤ 28"),
        ("0-converted-sheet.md", "", "5 entries, 5 certified"),
    ];
    for (name, options, says) in cases {
        let run = equicert(repository("tests/data/audit/kinds"), &format!("audit {name} {options}"));
        let run = run.exits(if says.starts_with("false") { 1 } else { name[..1].parse().unwrap() });
        assert!((run.stdout.clone() + &run.stderr).contains(says), "{name}: {run:#?}");
    }
}

#[test]
fn a_manifest_says_which_way_bare_rows_run() {
    let run = |key| {
        let manifest =
            format!("version = 1\n[[table]]\nfile = 't.md'\ncolumns.dimension = 1\ncolumns.upper = 2\n{key}");
        let table = "| 2 | 3 | 7 |\n|-|-|-|\n| 3 | 6 | 27 |";
        let folder = folder(&[("a.toml", &manifest), ("t.md", table)]);
        equicert(&folder, "audit a.toml")
    };
    assert!(run("").exits(2).stderr.contains("--transposed"));
    assert!(run("transposed = true").exits(1).stdout.ends_with("3 entries, 2 certified, 1 false\n"));
}

#[test]
fn every_format_gives_the_reading_and_markdown_keeps_urls() {
    let url = "https://example.org/~smith/equiangular_lines/upper_bounds.html#table_1";
    let folder = folder(&[("t.csv", &format!("Source: {url}\nr,lb\n7,28"))]);
    for format in ["text", "json", "junit", "github", "markdown"] {
        let run = equicert(&folder, &format!("audit t.csv --quiet --format {format}")).exits(0);
        assert!(
            run.stdout.replace('\\', "").contains("lower bounds (from `lb`) on all lines"),
            "{}",
            run.stdout
        );
        assert!(run.stdout.contains(url), "{}", run.stdout);
    }
}

#[test]
#[ignore = "slow"]
fn a_manifest_has_limits_over_all_its_tables() {
    let table = "[[table]]\nfile = 't.csv'\n";
    let exception =
        format!("[[table.exception]]\ndimension = '1..600000'\nupper = 3\nreason = '{}'", "x".repeat(99));
    for (manifest, limit) in [
        (table.repeat(60), "1000000 entries"),
        (format!("{table}columns.upper = [{}]", "2,".repeat(3 << 20)), "4 MiB"),
        (format!("{table}{exception}"), "bytes of reasons"),
    ] {
        let folder =
            folder(&[("a.toml", &format!("version = 1\n{manifest}")), ("t.csv", "r,bound\n1-600000,3")]);
        assert!(equicert(&folder, "audit a.toml").exits(2).stderr.contains(limit), "{limit}");
    }
}

#[test]
#[ignore = "slow"]
fn whatever_a_sweep_prints_is_read_back() {
    // The deciding angle is the same throughout the second, and the fourth has rows with no bound.
    let sweeps = [
        ("--dims 2..9", "all-lines", Value::Null),
        ("--dims 5..6", "all-lines", Value::Null),
        ("--dims 185..189 --angle 1/5", "lines", "1/5".into()),
        ("--dims 288..290 --angle 1/5 --method sdp", "lines", "1/5".into()),
        ("--dims 20..22 --products 1/5,-1/3", "two-distance", Value::Null),
        ("--dims 5..6 --products 1/3,1/5", "two-distance", Value::Null),
    ];
    let folder = folder(&[]);
    for (sweep, of, angle) in sweeps {
        let print = |format| equicert(&folder, &format!("sweep {sweep} --format {format}")).stdout;
        let printed: Value = serde_json::from_str(&print("json")).unwrap();
        let numbers = |rows: &mut dyn Iterator<Item = &Value>, key: &str| -> BTreeSet<_> {
            rows.filter_map(|row| row["dimension"].as_u64().zip(row[key].as_u64())).collect()
        };
        let meant = |key| numbers(&mut printed["dimensions"].as_array().unwrap().iter(), key);
        let method = sweep.find("--method").map_or("", |at| &sweep[at..]);
        for (format, name) in [
            ("text", "t.txt"),
            ("csv", "t.csv"),
            ("json", "t.json"),
            ("markdown", "t.md"),
            ("latex", "t.tex"),
        ] {
            fs::write(folder.path().join(name), print(format)).unwrap();
            let run = equicert(&folder, &format!("audit {name} --strict --format json {method}"));
            if meant("bound").is_empty() && format == "csv" {
                assert!(run.exits(2).stderr.contains("no entries"));
                continue;
            }
            let entries = entries(&run.exits(0));
            let is_own = |entry: &&Value| entry["of"] == of && entry["angle"] == angle;
            let read = |end| {
                numbers(&mut entries.iter().filter(is_own).filter(|entry| entry["end"] == end), "bound")
            };
            assert_eq!(read("upper"), meant("bound"), "{sweep} as {format}");
            assert!(read("lower").is_subset(&meant("lower_bound")), "{sweep} as {format}");
            assert_eq!(read("lower").is_empty(), format == "csv" || meant("lower_bound").is_empty());
        }
    }
}

#[test]
fn what_bound_prints_is_read_back_without_what_is_published() {
    let folder = folder(&[]);
    for (format, name) in [("text", "t.txt"), ("csv", "t.csv"), ("markdown", "t.md"), ("latex", "t.tex")] {
        fs::write(
            folder.path().join(name),
            equicert(&folder, &format!("bound 6..8 --format {format}")).stdout,
        )
        .unwrap();
        let run = equicert(&folder, &format!("audit {name} --strict")).exits(0);
        assert!(run.stdout.ends_with("6 entries, 6 certified\n"), "{}", run.stdout);
    }
}
