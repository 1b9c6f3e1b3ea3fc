//! The largest set that we can construct for a question.

use std::ops::RangeInclusive;

use super::construction::Construction;
use super::families;
use crate::certificate::{Angle, Family, Question};
use crate::check::Verified;

/// No sporadic set has more lines.
const LARGEST_SPORADIC: u64 = 344;

/// The size of the largest set that we can construct. Nothing is verified, so this is cheap.
///
/// A set in a lower dimension counts, any angle counts for all lines, and lines at α count for the products ±α.
pub fn largest_known(question: Question) -> Option<u64> {
    largest(question).map(|set| set.size)
}

/// The lower bound of the size that [`largest_known`] gives. It is about lines, in the dimension that they need,
/// and at their angle if that is rational.
pub fn construct(question: Question) -> Option<Verified> {
    largest(question)?.verify().ok()
}

/// The sporadic sets, the cliques at 1/3 and 1/5 from where they catch up with those, and each set of the large
/// families that is the largest at its angle and dimension.
pub fn catalogue(dimensions: RangeInclusive<u64>) -> Vec<Construction> {
    let mut sets: Vec<_> = families::sporadic().filter(|set| dimensions.contains(&set.dimension)).collect();
    for angle in [3, 5].into_iter().flat_map(Angle::one_over) {
        let at_angle = families::sporadic().filter(|set| set.family == Family::Lines(angle));
        let record = at_angle.map(|set| set.size).max();
        let family = dimensions.clone().map(|r| families::cliques(angle, r));
        sets.extend(family.filter(|set| Some(set.size) >= record));
    }
    for r in dimensions {
        let is_largest =
            |set: &Construction| Question::new(r, set.family).ok().and_then(largest_known) == Some(set.size);
        sets.extend(families::large(None, r).filter(|set| set.dimension == r && is_largest(set)));
    }
    sets.sort_by_key(|set| (set.dimension, set.size));
    sets
}

pub fn largest(question: Question) -> Option<Construction> {
    let r = question.dimension();
    let angle = match question.family() {
        Family::AllLines => None,
        Family::Lines(angle) => Some(angle),
        Family::TwoDistance(t) if t.gamma().big() == -t.beta().big() => Some(Angle::new(t.beta()).ok()?),
        Family::TwoDistance(_) => return None,
    };
    // Of all the angles, 1/3 has the largest union of cliques.
    let cliques = families::cliques(angle.or(Angle::one_over(3).ok())?, r);
    // They take a while to build.
    let sporadic = (cliques.size <= LARGEST_SPORADIC).then(families::sporadic).into_iter().flatten();
    sporadic
        .chain(families::large(angle, r))
        .chain(angle.and_then(families::simplex))
        .chain([cliques])
        .filter(|set| set.dimension <= r && angle.is_none_or(|angle| set.family == Family::Lines(angle)))
        .max_by_key(|set| (set.size, set.dimension))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn question(r: u64, of: &str) -> Question {
        let family = match of {
            "all" => Family::AllLines,
            _ if of.contains(',') => Family::TwoDistance(of.parse().unwrap()),
            _ => Family::Lines(of.parse().unwrap()),
        };
        Question::new(r, family).unwrap()
    }

    #[test]
    fn the_sporadic_sets_have_their_published_sizes() {
        assert!(families::sporadic().all(|set| set.size <= LARGEST_SPORADIC));
        let claims = families::sporadic().map(|set| set.verify().unwrap().lower_bound().unwrap());
        let found: Vec<_> = claims.map(|claim| format!("{} {}", claim.question, claim.bound)).collect();
        assert_eq!(
            found.join("; "),
            "N(2, 1/2) 3; N(3, 1/3) 4; N(4, 1/3) 6; N(5, 1/3) 10; N(6, 1/3) 16; N(7, 1/3) 28; \
             N(13, 1/5) 26; N(15, 1/5) 36; N(16, 1/5) 40; N(17, 1/5) 48; N(18, 1/5) 57; \
             N(19, 1/5) 72; N(20, 1/5) 90; N(21, 1/5) 126; \
             N(22, 1/5) 176; N(23, 1/5) 276; N(25, 1/7) 50; N(43, 1/7) 344; N(3) 6"
        );
    }

    #[test]
    fn lower_dimensions_and_other_angles_count_where_they_should() {
        for (r, of, size) in [
            (1, "all", Some(1)),
            (14, "all", Some(28)),
            (42, "all", Some(276)),
            (3, "all", Some(6)),
            (3, "1/3", Some(4)),
            (68, "all", Some(344)),
            (69, "all", Some(384)),
            (1_000_000, "all", Some(1_999_998)),
            (73, "1/9,-1/9", Some(730)),
            (73, "1/7", Some(344)),
            (42, "1/7", Some(192)),
            (43, "1/5", Some(276)),
            (186, "1/5", Some(277)),
            (400, "1/3", Some(798)),
            (400, "1/7", Some(532)),
            (4, "1/4", Some(5)),
            (9, "2/7", Some(9)),
            (23, "1/5,-1/5", Some(276)),
            (23, "1/5,-1/3", None),
        ] {
            assert_eq!(largest_known(question(r, of)), size, "{r} {of}");
        }
    }

    #[test]
    fn the_large_families_have_their_published_sizes() {
        for (r, of, size) in [
            (73, "all", 730),
            (80, "all", 1088),
            (95, "all", 2048),
            (97, "all", 2112),
            (111, "1/11", 1332),
            (157, "all", 2198),
            (273, "all", 4914),
            (300, "all", 11520),
            (343, "1/19", 6860),
            (383, "all", 32768),
            (385, "all", 33024),
        ] {
            let claim = construct(question(r, of)).unwrap().lower_bound().unwrap();
            assert_eq!((claim.question.dimension(), claim.bound), (r, size));
        }
        assert_eq!(largest_known(question(1535, "all")), Some(2 * 1536 * 1536 / 9));
    }

    #[test]
    fn every_size_that_is_promised_is_proved() {
        for r in (1..=60).chain([184, 185, 186, 400, 1_000_000]) {
            for of in ["all", "1/2", "1/3", "1/4", "1/5", "1/7", "1/9", "1/35", "1/1001", "2/7", "1/3,-1/3"] {
                let asked = question(r, of);
                let claim = construct(asked).and_then(|verified| verified.lower_bound()).unwrap();
                assert_eq!(Some(claim.bound), largest_known(asked), "{asked}");
                assert!(claim.question.dimension() <= r, "{asked}");
                if let Family::Lines(_) = asked.family() {
                    assert_eq!(claim.question.family(), asked.family());
                }
            }
        }
    }
}
