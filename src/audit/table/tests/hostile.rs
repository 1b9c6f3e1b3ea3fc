//! Texts that are broken or huge.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;

const SEEDS: [&str; 8] = [
    "# Lower bounds\nr,angle,bound,note\n61,1/5,\"1,128\",x\nα = 1/7\n3-4,all,57–59\n",
    ",1/5,,1/7\nr;lower;upper;β;γ\n25 ≤ r < 27;1;2;1/4;-1/2\n",
    "r,44,45\nN_5(r),276,≥ 3\n1/α,√5,7\nr,46\nbound,736",
    "dimension  lower  upper  deciding angle\n    40–41    276    288  1/5\n       42           288\n",
    "# T\n\nText.\n\n| d | N(d) |\n|---|---|\n| 8,…,10 | **28** |\n\nTable: x",
    "\\begin{table}\\caption{At $\\alpha=\\frac15$}\\label{x}\\begin{tabular}{cc}\\multirow{2}{*}{r}&\\multicolumn{2}{c}{N}\\\\ &1/5&1/7\\\\ 7&28&9\\end{tabular}\\end{table}",
    "{\"angle\": \"1/5\", \"rows\": [{\"r\": 7, \"bound\": 28, \"angles\": [{\"r\": 7}]}]}",
    "5 6 15\n10 16 36\n",
];

const PIECES: &str = "r§n§M§bound§lower§angle§44§1/5§0§,§;§|§&§\n§\\\\§\"§{§}§[§]§-§.§ §  §α§₅§\\§%§#§_§(§)§≤§…§\n|-|-|\n§\\frac§\
                      \\begin{array}{c}§\\end{array}§\\label{x}§\\caption§\\multirow{2}{*}§\\multicolumn{2}{c}§\\iffalse§\\else§\\fi";

proptest! {
    // PROPTEST_CASES asks for a longer run.
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(12), ..ProptestConfig::default() })]

    #[test]
    fn no_mutant_makes_the_reader_panic(
        edits in prop::collection::vec((any::<Index>(), 0..12usize, select(PIECES.split('§').collect::<Vec<_>>())), 0..8),
    ) {
        for seed in SEEDS {
            let mut text: Vec<_> = seed.chars().collect();
            for (at, cut, piece) in &edits {
                let at = at.index(text.len() + 1);
                text.splice(at..text.len().min(at + cut.saturating_sub(5)), piece.chars());
            }
            let text = String::from_iter(text);
            let columns = Columns { dimension: vec![Column::Number(1)], picked: vec![Column::Number(2)], ..Columns::default() };
            let numbered = Hints { columns, ..Hints::default() };
            for hints in [Hints::default(), labelled("x"), Hints { transposed: true, ..numbered.clone() }, numbered] {
                for extension in ["txt", "md", "tex"] {
                    if let Ok(table) = parse(&text, extension, &hints, &mut Budget::default()) {
                        prop_assert!(table.readings.len() >= 2, "{text}");
                        prop_assert!(table.entries.iter().all(|entry| (1..=text.lines().count()).contains(&entry.line)), "{text}");
                    }
                }
            }
        }
    }
}

#[test]
#[ignore = "slow"]
fn a_small_file_that_stands_for_a_huge_table_names_the_limit() {
    let tabular = |rows: String| format!("\\begin{{tabular}}{{c}} r & bound \\\\ {rows} \\end{{tabular}}");
    for (extension, text, limit) in [
        ("csv", format!("r{}\n{}", ",7".repeat(10_000), "bound,28\n".repeat(5_000)), "5000000 cells"),
        ("csv", format!("r{}\n{}", ",bound".repeat(10_000), "7,28\n".repeat(5_000)), "5000000 cells"),
        ("csv", "r,bound\n".to_owned() + &"7,28\n".repeat(2_000_000), "2000000 lines"),
        ("csv", format!("r,bound\n7,{}", "1".repeat(100_001)), "100000 bytes"),
        ("csv", format!("r{}\n7", ",N".repeat(300_000)), "300000 columns and notes"),
        ("tex", tabular(r"\multicolumn{1000}{c}{} \\".repeat(20_000)), "5000000 cells"),
        ("tex", tabular(format!(r"\multicolumn{{1000}}{{c}}{{{}}}", "x".repeat(50_000))), "bytes of text"),
    ] {
        let found = read(extension, &text);
        assert!(found.contains("beyond the limit of") && found.ends_with(limit), "{limit}: {found:.200}");
    }
}
