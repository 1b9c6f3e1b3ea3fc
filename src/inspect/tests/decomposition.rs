//! Bases and pillars of real sets.

use crate::certificate::{ClosedForm, Graph};
use crate::check::rules::closed;
use crate::construct::Lines;
use crate::construct::tests::{scrambled, sporadic};
use crate::inspect::pattern::{Cosine, Pattern, Source};
use crate::inspect::realise::realise;
use crate::inspect::{LineSet, SetReader, base, pillars};

fn set(lines: &Lines, cosine: Cosine) -> LineSet {
    let pattern = Pattern { source: Source::Graph6, graph: lines.graph.clone(), cosine, notes: vec![] };
    realise(pattern, &SetReader::default()).unwrap()
}

/// Whether the lines can be switched to have all products −α.
fn is_negative(graph: &Graph, lines: &[usize]) -> bool {
    let is_odd = |i, j| graph.has_edge(lines[0], i) ^ graph.has_edge(lines[0], j) ^ graph.has_edge(i, j);
    (2..lines.len()).all(|i| (1..i).all(|j| is_odd(lines[i], lines[j])))
}

#[test]
#[ignore = "slow"]
fn switching_and_permuting_change_neither_the_dimension_nor_the_base_size() {
    for (size, dimension, k) in
        [(28, 7, 4), (36, 15, 6), (40, 16, 6), (126, 21, 6), (276, 23, 6), (344, 43, 8)]
    {
        for seed in 0..2 {
            let set = set(&scrambled(&sporadic(size), size, seed), Cosine::Unknown);
            let base = base::find(&set.lines, |_| true);
            assert_eq!((set.dimension(), base.lines.len(), base.is_largest), (dimension, k, true), "{size}");
            assert!(is_negative(&set.lines.graph, &base.lines));
        }
    }
}

#[test]
fn the_search_agrees_with_trying_every_subset() {
    for seed in 0..40 {
        let lines = scrambled(&sporadic(344), 5 + usize::from(seed) % 8, seed);
        let n = lines.graph.vertices();
        let subsets = (1..1_u32 << n).map(|mask| Vec::from_iter((0..n).filter(|i| mask >> i & 1 == 1)));
        let largest =
            subsets.filter(|subset| is_negative(&lines.graph, subset)).map(|subset| subset.len()).max();
        assert_eq!(Some(base::find(&lines, |_| true).lines.len()), largest);
    }
}

#[test]
fn a_search_that_is_cut_short_says_so() {
    let lines = Lines { angle: "1/99".parse().unwrap(), ..sporadic(126) };
    let (cut, whole) = (base::find(&lines, |_| false), base::find(&lines, |_| true));
    assert!(!cut.is_largest && is_negative(&lines.graph, &cut.lines));
    assert!(whole.is_largest && whole.lines.len() == 6);
}

/// `bounds` also compares each ℓ with the checker's.
#[test]
fn no_pillar_of_a_random_subset_is_above_its_bound() {
    let mut bases = std::collections::BTreeSet::new();
    for (whole, seed) in [28, 276, 344].into_iter().flat_map(|whole| (0..24).map(move |seed| (whole, seed))) {
        let lines = scrambled(&sporadic(whole), (4 + 2 * usize::from(seed)).min(whole), seed);
        let set = set(&lines, Cosine::Exact(lines.angle));
        let base = base::find(&lines, |_| true).lines;
        let found = pillars::decompose(&set, &base);
        let absolute = |question| Ok(closed::value(ClosedForm::Absolute, question).unwrap());
        let bounds = pillars::bounds(&set, base.len(), &found, absolute).unwrap();
        assert!(found.iter().zip(bounds).all(|(pillar, bound)| pillar.lines.len() as u64 <= bound));
        let in_pillars: usize = found.iter().map(|pillar| pillar.lines.len()).sum();
        assert_eq!(base.len() + in_pillars, lines.graph.vertices());
        bases.insert(base.len());
    }
    assert!(bases.is_superset(&(3..=7).collect()), "{bases:?}");
}

#[test]
fn a_scrambled_family_gets_its_short_certificate_back() {
    for (r, angle, k, size) in [(150, "1/3", 2, 298), (100, "1/5", 3, 148)] {
        let angle = angle.parse().unwrap();
        let cliques = Graph::from_fn(size, |i, j| i / k == j / k).unwrap();
        let set = set(&scrambled(&Lines { angle, graph: cliques }, size, 7), Cosine::Unknown);
        assert_eq!((set.dimension(), set.lines.angle), (r, angle));
        assert!(set.proof.certificate().to_json().len() < 400);
    }
}
