//! One false claim is planted in a true table, and no audit may pass.

use proptest::prelude::*;

use super::dice::{Cells, Dice, column, for_each_table};
use crate::audit::{End, Verdict};

/// A number, with its true values and the ways to head and caption a column of its bounds.
struct Number {
    /// What follows the dimension in the number's symbol.
    angle: &'static str,
    values: [(u64, u64); 4],
    /// A header in which `@` stands for the end, and a caption.
    wordings: &'static [(&'static str, &'static str)],
}

const NUMBERS: [Number; 2] = [
    Number {
        angle: "",
        values: [(5, 10), (6, 16), (7, 28), (15, 36)],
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
        values: [(5, 10), (6, 16), (7, 28), (15, 28)],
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

/// No heading of these words, known to the reader or not, says which end it means.
const SILENT: [&str; 29] = [
    "This paper",
    "ours",
    "new",
    "best",
    "known",
    "size",
    "lines",
    "points",
    "Theorem 2",
    "record",
    "value",
    "our method",
    "result",
    "number",
    "count",
    "New packings",
    "Smith",
    "Schranke",
    "[12]",
    "Ref. [4]",
    "in 2024",
    "k = 4",
    "B",
    "max points",
    "last year",
    "best N",
    "most lines",
    "Published",
    "Smith bound",
];

/// The number's true values, with one made false at this end.
fn spoiled(dice: &mut Dice, number: &Number, end: End) -> [u64; 4] {
    let mut values = number.values.map(|(_, value)| value);
    let value = &mut values[dice.below(4)];
    *value = if end == End::Lower { *value + 1 } else { *value - 1 };
    values
}

fn dimensions(dice: &mut Dice, number: &Number) -> Cells {
    column(dice.pick(&["r", "d", "n", "Dimension"]), number.values.map(|(r, _)| r))
}

/// A question names its answer.
fn is_question(cause: &str) -> bool {
    cause.contains("--")
}

#[test]
fn a_column_whose_words_give_its_end_is_read_as_meant_or_asked_about() {
    const CASES: u32 = 600;
    let make = |dice: &mut Dice| {
        let (number, end) = (&NUMBERS[dice.below(2)], dice.pick(&[End::Lower, End::Upper]));
        let (header, subject) = dice.pick(number.wordings);
        let (words, caption) = dice.pick(if end == End::Lower { &LOWER } else { &UPPER });
        let values = spoiled(dice, number, end);
        let mut columns = vec![dimensions(dice, number), column(&header.replace('@', words), values)];
        // With no word for all lines, a column of angles would restrict the bounds.
        let angles = dice.pick(&[None, Some(("α", "1/3")), Some(("1/α", "3")), Some(("best angle", "1/3"))]);
        if let Some((header, cell)) = angles.filter(|_| !subject.contains("attained")) {
            columns.insert(dice.pick(&[1, 2]), column(header, [cell; 4]));
        }
        dice.add_asides(&mut columns);
        let sign = if end == End::Upper { '≤' } else { '≥' };
        let claims = (number.values.iter().zip(values))
            .map(|((r, _), bound)| format!("N({r}{}) {sign} {bound}", number.angle));
        (
            dice.write(&columns, [caption, subject].join(". ").trim_matches(['.', ' '])),
            claims.collect::<Vec<_>>(),
        )
    };
    let mut read = 0;
    for_each_table(CASES, make, |text, claims, outcome| {
        match outcome {
            Err(error) => prop_assert!(is_question(&error.cause), "{text}\n{error}"),
            Ok(findings) => {
                read += 1;
                prop_assert!(findings.iter().any(|finding| finding.verdict == Verdict::False), "{text}");
                prop_assert!(
                    findings.iter().all(|finding| claims.contains(&finding.entry.to_string())),
                    "{text}"
                );
            }
        }
        Ok(())
    });
    assert!(read > CASES / 4, "a reader that only asks is no use: {read}");
}

#[test]
fn a_false_claim_at_either_end_under_any_heading_never_passes() {
    let make = |dice: &mut Dice| {
        let (number, end) = (&NUMBERS[0], dice.pick(&[End::Lower, End::Upper]));
        let heading =
            [dice.pick(&SILENT), if dice.below(2) == 0 { dice.pick(&SILENT) } else { "" }].join(" ");
        let mut columns = vec![dimensions(dice, number)];
        for header in ["lower bound", dice.pick(&["upper bound", "N(r)", "SDP", "Jones"])] {
            columns
                .extend((dice.below(2) == 0).then(|| column(header, number.values.map(|(_, value)| value))));
        }
        let cells = spoiled(dice, number, end)
            .map(|value| format!("{value}{}", dice.pick(&["", "", "*", " (new)", ".0"])));
        columns.insert(1 + dice.below(columns.len()), column(&heading, cells));
        dice.add_asides(&mut columns);
        let caption = dice.pick(&[
            "",
            "Equiangular lines",
            "Lower and upper bounds",
            "What we have against the upper bound",
        ]);
        let is_sole = columns
            .iter()
            .all(|own| !["upper bound", "N(r)", "SDP", "Jones", "lower bound"].contains(&&*own[0]));
        (dice.write(&columns, if is_sole { "" } else { caption }), ())
    };
    for_each_table(800, make, |text, (), outcome| {
        match outcome {
            Err(error) => prop_assert!(is_question(&error.cause), "{text}\n{error}"),
            Ok(findings) => prop_assert!(findings.iter().any(|finding| finding.fails), "{text}"),
        }
        Ok(())
    });
}

#[test]
fn a_false_claim_in_a_row_that_lacks_a_cell_never_passes() {
    let make = |dice: &mut Dice| {
        let number = &NUMBERS[0];
        let mut columns =
            vec![dimensions(dice, number), column("lower bound", number.values.map(|(_, value)| value))];
        columns.push(column("upper bound", [10, 16, 27, 36]));
        dice.add_asides(&mut columns);
        let mut rows: Vec<Cells> =
            (0..5).map(|i| columns.iter().map(|own| own[i].clone()).collect()).collect();
        let others: Vec<_> = (1..columns.len()).filter(|&i| columns[i][0] != "upper bound").collect();
        rows[3].remove(dice.pick(&others));
        (dice.grid(&rows, ""), ())
    };
    for_each_table(300, make, |text, (), outcome| {
        // Text that lines up shows where each cell stands.
        let passes = outcome.is_ok_and(|findings| findings.iter().all(|finding| !finding.fails));
        prop_assert!(!passes || text.contains("    "), "{text}");
        Ok(())
    });
}
