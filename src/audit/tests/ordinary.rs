//! A true table is read whole, and passes with no question.

use proptest::prelude::*;

use super::dice::{Dice, column, for_each_table};

const DIMENSIONS: [u64; 4] = [5, 6, 7, 15];
const SHARP: [u64; 4] = [10, 16, 28, 36];

#[test]
fn an_ordinary_true_table_passes_with_no_question() {
    let make = |dice: &mut Dice| {
        let mut columns = vec![column(dice.pick(&["r", "d", "Dimension", "dim"]), DIMENSIONS)];
        let lower = dice.pick(&["", "", "lower bound", "Lower", "largest known set", "Lower bound (Smith)"]);
        columns.extend((!lower.is_empty()).then(|| column(lower, [10, 15, 28, 30])));
        columns.push(match dice.below(3) {
            // Where no word gives the end, only sharp bounds leave no doubt.
            0 => column(dice.pick(&["This paper", "Smith", "size", "best known"]), SHARP),
            _ => {
                let header = dice.pick(&[
                    "bound",
                    "N(r)",
                    "max",
                    "upper bound",
                    "SDP",
                    "Our bound",
                    "Upper bound (Smith)",
                ]);
                column(header, ["10", "17*", "28 (ours)", "40 [3]"])
            }
        });
        let entries = 4 * (columns.len() - 1);
        dice.add_asides(&mut columns);
        let caption = dice.pick(&["", "Equiangular lines", "Bounds from our solver"]);
        (dice.write(&columns, caption), entries)
    };
    for_each_table(300, make, |text, entries, outcome| {
        let findings = outcome.map_err(|error| TestCaseError::fail(format!("{error}\n{text}")))?;
        prop_assert!(findings.len() == entries && findings.iter().all(|finding| !finding.fails), "{text}");
        Ok(())
    });
}
