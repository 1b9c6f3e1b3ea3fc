//! Tables of known claims in many layouts. One entry is false, and no audit may pass.

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};

use super::Audit;
use crate::audit::table::{self, Budget, End, Hints};

/// Each choice of a layout takes one.
struct Dice(std::vec::IntoIter<usize>);

impl Dice {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.next().unwrap() % choices.len()]
    }
}

/// A number, with its true values and the ways to head and caption a column of its bounds.
struct Number {
    /// What follows the dimension in the number's symbol.
    angle: &'static str,
    values: [(u64, u64); 3],
    /// A header in which `@` stands for the end, and a caption.
    wordings: &'static [(&'static str, &'static str)],
}

const NUMBERS: [Number; 2] = [
    Number {
        angle: "",
        values: [(5, 10), (6, 16), (7, 28)],
        wordings: &[
            ("@ N(d)", ""),
            ("M(n) @", "Equiangular lines"),
            ("@ s(r)", "Equiangular lines in small dimensions"),
            ("@ lines", "Bounds on N(d)"),
            ("@ size", "The maximum is attained at α = 1/3"),
        ],
    },
    Number {
        angle: ", 1/3",
        values: [(5, 10), (6, 16), (15, 28)],
        wordings: &[
            ("@ N_{1/3}(d)", ""),
            ("@ N_3(d)", ""),
            ("@ N_α(d)", "Bounds at α = 1/3"),
            ("@ size", "The angle 1/3"),
            ("@ N(d)", "For 1/α = 3"),
            ("@ lines at 1/3", ""),
        ],
    },
];

/// Words for the header, and a caption.
const LOWER: [(&str, &str); 9] = [
    ("lower bound on", ""),
    ("low", ""),
    ("largest known", ""),
    ("best known", ""),
    ("constructed", ""),
    ("record", "Upper bounds are in the next table"),
    ("", "Lower bounds"),
    ("", "Largest sets found"),
    ("", "What Smith constructed"),
];
const UPPER: [(&str, &str); 5] = [
    ("upper bound on", ""),
    ("", ""),
    ("", "Upper bounds"),
    ("max", "Our bounds are lower than Smith's"),
    ("high", "Lower and upper bounds"),
];

/// A file's extension and text, and its claims.
fn table(dice: &mut Dice) -> (&'static str, String, Vec<String>) {
    let (number, end) = (&NUMBERS[dice.pick(&[0, 1])], dice.pick(&[End::Lower, End::Upper]));
    let (header, subject) = dice.pick(number.wordings);
    let (words, caption) = dice.pick(if end == End::Lower { &LOWER } else { &UPPER });
    let caption = [caption, subject].join(". ");
    let caption = caption.trim_matches(['.', ' ']);

    let mut values = number.values;
    let spoiled = &mut values[dice.pick(&[0, 1, 2])].1;
    *spoiled = if end == End::Lower { *spoiled + 1 } else { *spoiled - 1 };
    let claims = values.map(|(r, bound)| format!("N({r}{}) {} {bound}", number.angle, end.sign()));

    let column = |header: &str, cell: &dyn Fn(&(u64, u64)) -> String| {
        [header.trim().to_owned()].into_iter().chain(values.iter().map(cell)).collect::<Vec<_>>()
    };
    let mut columns = vec![
        column(dice.pick(&["r", "d", "n", "Dimension"]), &|value| value.0.to_string()),
        column(&header.replace('@', words), &|value| value.1.to_string()),
    ];
    let extras =
        [None, Some(("source", "[3]")), Some(("α", "1/3")), Some(("1/α", "3")), Some(("best angle", "1/3"))];
    // With no word for all lines, a column of angles would restrict the bounds.
    if let Some((header, cell)) = dice.pick(&extras).filter(|_| !subject.contains("attained")) {
        columns.insert(dice.pick(&[1, 2]), column(header, &|_| cell.into()));
    }
    let rows = match dice.pick(&[true, false]) {
        true => columns,
        false => (0..4).map(|i| columns.iter().map(|column| column[i].clone()).collect()).collect(),
    };
    let (extension, text) = written(dice, &rows, caption);
    (extension, text, claims.into())
}

fn written(dice: &mut Dice, rows: &[Vec<String>], caption: &str) -> (&'static str, String) {
    let joined = |rows: &[Vec<String>], gap: &str, end: &str| -> String {
        rows.iter().map(|row| row.join(gap) + end).collect()
    };
    let (top, body) = rows.split_at(1);
    let tex = |name: &str, rows: String| format!("\\begin{{{name}}}{{c}}\n{rows}\\end{{{name}}}\n");
    let (tex_top, tex_body) = (joined(top, " & ", " \\\\\n"), joined(body, " & ", " \\\\\n"));
    let markdown = joined(top, " | ", "\n--|--\n") + &joined(body, " | ", "\n");
    match dice.pick(&[0, 1, 2, 3, 4, 5, 6, 7]) {
        0 => (
            "csv",
            format!(
                "{}{caption}\n{}",
                dice.pick(&["", "# "]),
                joined(rows, dice.pick(&[",", ";", "\t"]), "\n")
            ),
        ),
        1 => ("csv", format!("{}{caption}\n{}", joined(top, ";", "\n"), joined(body, ";", "\n"))),
        2 => ("csv", format!("{}{caption}\n", joined(rows, ";", "\n"))),
        3 => {
            let padded = |row: &Vec<String>| row.iter().map(|cell| format!("{cell:>36}")).collect();
            ("txt", format!("{caption}\n{}", joined(&rows.iter().map(padded).collect::<Vec<_>>(), "", "\n")))
        }
        4 => ("md", format!("{}{caption}\n\n{markdown}", dice.pick(&["", "## "]))),
        5 => ("md", format!("{markdown}\nTable: {caption}\n")),
        6 => {
            let table = tex(dice.pick(&["tabular", "array", "longtable"]), tex_top + &tex_body);
            ("tex", format!("\\begin{{table}}\n{table}\\caption{{{caption}}}\n\\end{{table}}\n"))
        }
        _ => {
            ("tex", tex("tabular", format!("{tex_top}\\multicolumn{{2}}{{c}}{{{caption}}} \\\\\n{tex_body}")))
        }
    }
}

#[test]
fn a_table_with_one_false_entry_is_read_as_meant_or_refused() {
    const CASES: u32 = 2000;
    let folder = tempfile::tempdir().unwrap();
    let config = ProptestConfig {
        cases: CASES,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(12),
        ..ProptestConfig::default()
    };
    let read = std::cell::Cell::new(0u32);
    let check = |dice: Vec<usize>| {
        let (extension, text, claims) = table(&mut Dice(dice.into_iter()));
        let path = folder.path().join(format!("table.{extension}"));
        std::fs::write(&path, &text).unwrap();
        match table::read(&path, &Hints::default(), &mut Budget::default()) {
            Err(question) => prop_assert!(question.text.contains("--"), "{text}\n{}", question.text),
            Ok(table) => {
                prop_assert_eq!(
                    table.entries.iter().map(ToString::to_string).collect::<Vec<_>>(),
                    claims,
                    "{}",
                    text
                );
                read.set(read.get() + 1);
                // The entries are known to be right, so a sample shows that they fail.
                if read.get().is_multiple_of(10) {
                    prop_assert!(!Audit::new(&path).run().is_ok_and(|report| report.passed()), "{text}");
                }
            }
        }
        Ok(())
    };
    TestRunner::new(config).run(&prop::collection::vec(0..10_000usize, 16), check).unwrap();
    assert!(read.get() > CASES / 3, "a reader that only asks is no use: {}", read.get());
}
