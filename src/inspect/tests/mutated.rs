//! A seeded fuzzer for the readers of matrices. `EQUICERT_FUZZ_ROUNDS` makes it run longer.

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::layouts::layouts;
use crate::inspect::SetReader;
use crate::inspect::pattern::Pattern;

const PIECES: &str = "[§]§{§}§(§)§,§;§&§|§\"§'§\n§\n\n§ §\t§\\§\\\\§\\\n§$§=§:§!§-§−§*§/§%§ #§...§0§1§0.5§1e400§99999999999999999999§\
                      é§\u{feff}§\\frac§\\begin{array}§\\end{pmatrix}§\\left(§(*§sqrt(§Fraction(§Columns 2 and 3\n§[,2]§Matrix(0, 0, §0110\n§<td>";

fn rounds() -> usize {
    std::env::var("EQUICERT_FUZZ_ROUNDS").map_or(4_000, |rounds| rounds.parse().unwrap())
}

fn only(text: &str) -> Option<Pattern> {
    let [pattern] = SetReader::new().patterns(text.into(), "").ok()?.try_into().ok()?;
    pattern.ok()
}

#[test]
fn no_mutation_causes_a_panic() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
    let mut below = |n: usize| random.next_u64() as usize % n;
    let mut seeds = layouts();
    seeds.extend(
        [
            "E`?G\nEwCW",
            "011\n101\n110",
            ",0,1\n0,1,.5\n1,.5,1",
            "1: 2 3\n2: 1\n3: 1",
            "1 0 1 -1\n2 1 0 1\n3 -1 1 0",
            "v = (1, 2)\nw = (2, 1)",
            "",
        ]
        .map(String::from),
    );
    let (mut readable, pieces) = (0, Vec::from_iter(PIECES.split('§')));
    for _ in 0..rounds() {
        let mut text: Vec<char> = seeds[below(seeds.len())].chars().collect();
        for _ in 0..=below(6) {
            let start = below(text.len() + 1);
            let end = text.len().min(start + [0, 1, below(8), below(200)][below(4)]);
            let new = match below(4) {
                0 => vec![],
                1 => text[start..end].repeat(2),
                _ => pieces[below(pieces.len())].chars().collect(),
            };
            text.splice(start..end, new);
        }
        let text = String::from_iter(text);
        let pick = [None, None, Some("all"), Some("2")][below(4)];
        let options = SetReader {
            pick: pick.map(String::from),
            coordinates: std::num::NonZeroUsize::new(below(7) * usize::from(below(8) == 0)),
            ..SetReader::new()
        };
        let outcome = std::panic::catch_unwind(|| options.patterns(text.as_bytes().into(), "").is_ok());
        readable += usize::from(outcome.unwrap_or_else(|_| panic!("on {text:?} with {options:?}")));
    }
    assert!(readable > rounds() / 100, "the mutations leave too little to read");
}

/// Whatever the layout, changing an entry or putting an operator before a bracket must show.
#[test]
fn no_sign_is_lost_in_silence() {
    for text in layouts() {
        let original = only(&text).unwrap();
        for (at, _) in text.match_indices("-1") {
            assert!(only(&format!("{}{}", &text[..at], &text[at + 1..])).is_none(), "{text}\nat {at}");
        }
        for (at, _) in
            text.match_indices("[0, -1").chain(text.match_indices("[[0")).chain(text.match_indices("{0"))
        {
            let changed = format!("{}-{}", &text[..at], &text[at..]);
            assert!(only(&changed).is_none_or(|pattern| pattern.notes != original.notes), "{changed}");
        }
    }
}
