//! No shipped upper bound may fall below a shipped set.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::certificate::{Certificate, Claim, Family, Kind, Question};
use crate::check::Checker;
use crate::construct::{catalogue, largest_known};
use crate::files::find_certificates;

fn folder(name: &str) -> [PathBuf; 1] {
    [Path::new(env!("CARGO_MANIFEST_DIR")).join(name)]
}

/// Every shipped lower bound, verified.
fn sets() -> Vec<Claim> {
    Checker::new()
        .verify_all(&folder("certificates/lower"), |_, outcome| outcome.unwrap().lower_bound().unwrap())
}

/// The claim of every step of every shipped upper bound, with its file. These are read and not verified.
fn upper_bounds() -> Vec<(String, Claim)> {
    let mut claims = vec![];
    for (path, found) in find_certificates(&folder("certificates")) {
        found.unwrap();
        let certificate = Certificate::read(&path).unwrap();
        if certificate.kind() == Kind::UpperBound {
            claims.extend(certificate.steps().iter().map(|step| (path.display().to_string(), step.claim)));
        }
    }
    claims
}

/// Whether `question` counts the sets that `set` counts.
fn counts(question: Question, set: Question) -> bool {
    let fits = match (question.family(), set.family()) {
        (Family::TwoDistance(t), Family::Lines(angle)) => {
            (t.beta().big(), -t.gamma().big()) == (angle.value().big(), angle.value().big())
        }
        (family, of_set) => family == Family::AllLines || family == of_set,
    };
    fits && set.dimension() <= question.dimension()
}

#[test]
#[ignore = "slow"]
fn no_upper_bound_is_below_a_set() {
    let (sets, mut met) = (sets(), BTreeSet::new());
    for (file, Claim { question, bound }) in upper_bounds() {
        for set in sets.iter().filter(|set| counts(question, set.question)) {
            assert!(set.bound <= bound, "{file}: {question} ≤ {bound}, but {} ≥ {}", set.question, set.bound);
            if set.bound == bound && question.family() == Family::AllLines {
                met.insert(question.dimension());
            }
        }
        assert!(largest_known(question) <= Some(bound), "{file}: {question} ≤ {bound}");
    }
    assert!(met.is_superset(&(23..=41).chain([3, 43]).collect()), "the two sides meet only at {met:?}");
}

#[test]
#[ignore = "slow"]
fn the_shipped_sets_are_the_constructed_ones() {
    let [lower] = folder("certificates/lower");
    let constructions = catalogue(2..=400);
    assert_eq!(find_certificates(std::slice::from_ref(&lower)).len(), constructions.len());
    for verified in constructions.iter().map(|set| set.verify().unwrap()) {
        let name = format!("{}-lower.json", verified.certificate().claim().question.file_stem());
        assert_eq!(&Certificate::read(lower.join(name)).unwrap(), verified.certificate());
    }
}
