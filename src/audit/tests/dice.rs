//! Lays columns out, writes them in some syntax, and audits the file.

use std::cell::RefCell;
use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestCaseResult, TestRunner};

use crate::audit::solving::Solving;
use crate::audit::{Audit, AuditError, Finding};
use crate::prove::{Options, Prover};

/// Each choice takes one.
pub struct Dice(std::vec::IntoIter<usize>);

/// A header and its cells.
pub type Cells = Vec<String>;

pub fn column(header: &str, cells: impl IntoIterator<Item = impl ToString>) -> Cells {
    [header.trim().to_owned()].into_iter().chain(cells.into_iter().map(|cell| cell.to_string())).collect()
}

impl Dice {
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.0.next().unwrap() % end
    }

    /// Adds up to two columns that hold no bounds, though some of their numbers could be bounds.
    pub fn add_asides(&mut self, columns: &mut Vec<Cells>) {
        let asides = [
            ("seconds", ["0.2", "17.5", "30", "95.2"]),
            ("solver time (s)", ["6", "12", "20", "140"]),
            ("Year", ["1966", "1966", "1973", "2016"]),
            ("source", ["[3]", "12", "Lemmens and Seidel 1973", "[7]"]),
            ("Ref.", ["7", "7", "12", "19"]),
            ("degree", ["5", "5", "7", "7"]),
            ("matrix size", ["3", "3", "4", "4"]),
            ("q", ["2", "3", "3", "5"]),
            ("file", ["run05.txt", "run06.txt", "run07.txt", "run15.txt"]),
            ("graph", ["Petersen", "Clebsch", "E7", "NO6"]),
        ];
        let first = self.below(asides.len());
        for (header, cells) in asides.iter().cycle().skip(first).step_by(3).take(self.below(3)) {
            columns.insert(1 + self.below(columns.len()), column(header, cells));
        }
    }

    /// A file's extension and text. The first column holds the dimensions.
    pub fn write(&mut self, columns: &[Cells], caption: &str) -> (&'static str, String) {
        let mut rows: Vec<Cells> =
            (0..columns[0].len()).map(|i| columns.iter().map(|own| own[i].clone()).collect()).collect();
        match self.below(6) {
            0 => return self.records(&rows, caption),
            1 => rows = columns.to_vec(),
            2 => {
                rows = [(0, 0), (1, 3), (2, 4)]
                    .map(|(left, right)| [&rows[left][..], &rows[right]].concat())
                    .into()
            }
            3 => rows.push(column("Total", columns[1..].iter().map(|_| 90))),
            _ => {}
        }
        self.grid(&rows, caption)
    }

    fn records(&mut self, rows: &[Cells], caption: &str) -> (&'static str, String) {
        let record = |row: &Cells, from| {
            let fields: Vec<_> =
                rows[0].iter().zip(row).skip(from).map(|(key, cell)| format!("{key:?}: {cell:?}")).collect();
            format!("{{{}}}", fields.join(", "))
        };
        let each =
            |write: &dyn Fn(&Cells) -> String, gap| rows[1..].iter().map(write).collect::<Vec<_>>().join(gap);
        match self.below(3) {
            0 if caption.is_empty() => ("jsonl", each(&|row| record(row, 0), "\n")),
            1 if caption.is_empty() => {
                ("json", format!("{{{}}}", each(&|row| format!("{:?}: {}", row[0], record(row, 1)), ",\n")))
            }
            _ => (
                "json",
                format!("{{\"table\": {caption:?}, \"rows\": [{}]}}", each(&|row| record(row, 0), ",\n")),
            ),
        }
    }

    pub fn grid(&mut self, rows: &[Cells], caption: &str) -> (&'static str, String) {
        let joined = |rows: &[Cells], gap: &str, end: &str| -> String {
            rows.iter().map(|row| row.join(gap) + end).collect()
        };
        let (top, body) = rows.split_at(1);
        let tex = |name: &str, rows: String| format!("\\begin{{{name}}}{{c}}\n{rows}\\end{{{name}}}\n");
        let (tex_top, tex_body) = (joined(top, " & ", " \\\\\n"), joined(body, " & ", " \\\\\n"));
        let rule = format!("\n{}\n", vec!["--"; top[0].len()].join("|"));
        let markdown = joined(top, " | ", &rule) + &joined(body, " | ", "\n");
        match self.below(9) {
            0 => (
                "csv",
                format!(
                    "{}{caption}\n{}",
                    self.pick(&["", "# "]),
                    joined(rows, self.pick(&[",", ";", "\t"]), "\n")
                ),
            ),
            1 => ("csv", format!("{}{caption}\n{}", joined(top, ";", "\n"), joined(body, ";", "\n"))),
            2 => {
                let padded = |row: &Cells| row.iter().map(|cell| format!("{cell:>48}")).collect();
                (
                    "txt",
                    format!("{caption}\n{}", joined(&rows.iter().map(padded).collect::<Vec<_>>(), "", "\n")),
                )
            }
            3 => ("md", format!("{}{caption}\n\n{markdown}\nSee the text.\n", self.pick(&["", "## "]))),
            4 => ("md", format!("{markdown}\nTable: {caption}\n")),
            5 => {
                let table = tex(self.pick(&["tabular", "array", "longtable"]), tex_top + &tex_body);
                ("tex", format!("\\begin{{table}}\n{table}\\caption{{{caption}}}\n\\end{{table}}\n"))
            }
            6 => (
                "tex",
                tex("tabular", format!("{tex_top}\\multicolumn{{2}}{{c}}{{{caption}}} \\\\\n{tex_body}")),
            ),
            7 => (
                "html",
                format!(
                    "<table><caption>{caption}</caption>\n<tr><td>{}</table>",
                    joined(rows, "<td>", "\n<tr><td>")
                ),
            ),
            _ => ("csv", format!("{}{caption}\n", joined(rows, ";", "\n"))),
        }
    }
}

pub type Outcome = Result<Vec<Finding>, AuditError>;

/// Audits the tables that `make` gives, with one prover for all, and holds `check` against each.
pub fn for_each_table<T>(
    cases: u32,
    make: impl Fn(&mut Dice) -> ((&'static str, String), T),
    check: impl FnMut(&str, T, Outcome) -> TestCaseResult,
) {
    let (folder, check) = (tempfile::tempdir().unwrap(), RefCell::new(check));
    let source = Solving::new(Prover::new(Options::new()).unwrap(), false, None);
    let audit = |path: &Path| {
        let audit = Audit::new(path);
        audit.judge(&audit.prepare(audit.manifest()?.jobs)?[0], &source, false, &mut vec![])
    };
    let config = ProptestConfig {
        cases,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(12),
        ..ProptestConfig::default()
    };
    let case = |dice: Vec<usize>| {
        let ((extension, text), expected) = make(&mut Dice(dice.into_iter()));
        let path = folder.path().join(format!("table.{extension}"));
        std::fs::write(&path, &text).unwrap();
        check.borrow_mut()(&text, expected, audit(&path))
    };
    TestRunner::new(config)
        .run(&prop::collection::vec(0..10_000usize, 32), case)
        .unwrap_or_else(|error| panic!("{error}"));
}
