//! Texts that are broken or huge. `EQUICERT_FUZZ_ROUNDS` makes the seeded fuzzer run longer.

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::{read, shown};
use crate::read::{Cause, Cell};

/// Each with its extension. All show the number 4711 once.
const SEEDS: [(&str, &str); 10] = [
    ("csv", "# Title\nr,angle,N,note\n61,1/5,4711,\"a, b\"\nα = 1/7\n"),
    ("txt", "r  lower  upper  note\n40–41    276    288  a b\n   42          4711\n"),
    ("md", "# T\n\nText.\n\n| r | N(r) |\n|---|---|\n| 8 | **28** [a](b) |\n\nTable: 4711\n```\nx\n```"),
    (
        "tex",
        "A.\n\\begin{table}\\caption{At $\\frac15$}\\label{x}\\begin{tabular}{cc}\\multirow{2}{*}{r}&\\multicolumn{2}{c}{N}\\\\ &7&4711\\end{tabular}\\end{table}",
    ),
    (
        "html",
        "<h1>T</h1><p>a<table><caption>c</caption><tr><th rowspan=2>r<td colspan=2>1<sup>2</sup><tr><td>4711</table>",
    ),
    (
        "json",
        "{\"a\": \"1/5\", \"rows\": [{\"r\": 7, \"N\": {\"up\": 28}, \"at\": [{\"r\": 4711}]}], \"7\": [[1, 2]]}",
    ),
    ("json", "{\"r\": [7, 15], \"N\": {\"0\": 28, \"1\": 4711}}"),
    ("", "L := [ rec(v := 10, k := [3, 4]), [ 28, 9 ] ]; # x\n{5,4;1,4711} and (1, 2)"),
    ("", "%S A000000 10,4711\n%N A000000 Lines.\n%O A000000 5,1"),
    ("", "# A000000\n5 10\n6 4711"),
];
const PIECES: &str = "r§44§1/5§,§;§|§&§\n§\n\n§\\\\§\"§'§{§}§[§]§(§)§:§=§-§ §  §α§\\§%§#§*§_§`§<§>§\n|-|-|\n§\\frac§\\begin{array}{c}§\
                      \\end{array}§\\caption§\\multirow{2}{*}§\\iffalse§\\else§<table>§</table>§<tr>§<td rowspan=3>§<pre>§<h2>§&#0;§```§/*§\u{e000}";

#[test]
fn no_mutation_causes_a_panic_or_a_wrong_place() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[2; 32]);
    let mut below = |n: usize| random.next_u64() as usize % n;
    let pieces: Vec<_> = PIECES.split('§').collect();
    for _ in 0..std::env::var("EQUICERT_FUZZ_ROUNDS").map_or(4_000, |rounds| rounds.parse().unwrap()) {
        let (extension, seed) = SEEDS[below(SEEDS.len())];
        let mut text: Vec<char> = seed.chars().collect();
        for _ in 0..=below(6) {
            let start = below(text.len() + 1);
            let end = text.len().min(start + [0, 1, below(12)][below(3)]);
            text.splice(start..end, pieces[below(pieces.len())].chars().take([0, 99, 99][below(3)]));
        }
        let (text, extension) = (String::from_iter(text), [extension, ""][below(2)]);
        let outcome = std::panic::catch_unwind(|| read(text.as_bytes(), extension).ok());
        let Some(document) = outcome.unwrap_or_else(|_| panic!("on {text:?}")) else { continue };
        let is_placed = |cell: &Cell| (1..=text.split('\n').count()).contains(&cell.line);
        let mut rows = document.grids.iter().flat_map(|grid| &grid.rows);
        assert!(rows.all(|row| !row.is_empty() && row.iter().all(is_placed)), "{text:?}");
    }
}

/// A number is put in at each gap between words or tags, where a reader of the file would see it.
#[test]
fn no_number_is_lost_in_silence() {
    for (extension, seed) in SEEDS {
        assert!(shown(seed, extension).contains("4711"), "{seed}");
        let is_in_tag = |at: usize| seed[..at].matches('<').count() > seed[..at].matches('>').count();
        for (at, _) in seed.match_indices([' ', '\n', '<', ',', '&']).filter(|&(at, _)| !is_in_tag(at)) {
            let text = format!("{} 31337 {}", &seed[..at], &seed[at..]);
            let Ok(document) = read(text.as_bytes(), extension) else { continue };
            let is_refused = document.grids.iter().any(|grid| grid.fault.is_some());
            assert!(
                is_refused || shown(&text, extension).contains("31337"),
                "{text}\n{}",
                shown(&text, extension)
            );
        }
    }
}

#[test]
fn a_small_file_that_stands_for_a_huge_table_names_the_limit() {
    let keys = String::from_iter((0..3_000).map(|i| format!("{{\"k{i}\": 1}}")));
    for (extension, text, limit) in [
        ("html", "<table><tr><td rowspan=65534 colspan=1000>".into(), "cells"),
        ("html", format!("<table><tr><td colspan={}>", "9".repeat(40)), "cells"),
        ("html", format!("<table><tr><td colspan=1000>{}", "x".repeat(50_000)), "bytes of text"),
        ("html", "<table><tr><td>".repeat(129), "tables within one another"),
        ("md", format!("# {}\n{}", "x".repeat(90_000), "|r|\n|-|\n\n".repeat(400)), "bytes of text"),
        ("json", "[".repeat(100_000), "brackets within one another"),
        ("jsonl", keys, "cells"),
        (
            "json",
            format!("[{{\"{}\": {{{}}}}}]", "k".repeat(90_000), "\"a\": 1,".repeat(400)),
            "bytes of text",
        ),
        ("csv", format!("r,N\n7,{}", "1".repeat(100_001)), "bytes"),
    ] {
        let cause = read(text.as_bytes(), extension).map(|_| ()).unwrap_err().cause;
        assert!(matches!(cause, Cause::Limit { unit, .. } if unit == limit), "{limit}: {cause}");
    }
}
