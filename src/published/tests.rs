//! The table says what its sources say, and agrees with the shipped certificates.

use std::path::Path;

use super::{GraphStatus, PublishedBound, PublishedGraph};
use crate::certificate::{Certificate, Claim, Family, Kind, Question};

fn about(r: u64, angle: &str) -> Vec<PublishedBound> {
    let family = angle.parse().map_or(Family::AllLines, Family::Lines);
    PublishedBound::about(Question::new(r, family).unwrap())
}

#[test]
fn the_strongest_statement_comes_first_and_a_preprint_last() {
    for (r, angle, statements) in [
        (18, "", &["57 ≤ N(18) ≤ 59", "N(18) = 57"][..]),
        (50, "", &["N(50) ≤ 1127", "N(50) ≤ 1128"]),
        (50, "1/7", &["N(50) ≤ 1127", "N(50, 1/7) ≤ 1128"]),
        (18, "1/3", &["N(18, 1/3) = 34"]),
        (17, "1/5", &["N(17) ≤ 48"]),
        (400, "1/5", &["N(400, 1/5) = 598"]),
        (5000, "", &[]),
    ] {
        assert_eq!(Vec::from_iter(about(r, angle).iter().map(PublishedBound::statement)), statements);
    }
    assert!(about(18, "")[1].to_string().contains("(claimed in a preprint by Djaljapayan"));
}

#[test]
fn a_graph_and_its_complement_have_one_status() {
    for (parameters, status) in [
        ([10, 3, 0, 1], Some(GraphStatus::Exists)),
        ([10, 6, 3, 4], Some(GraphStatus::Exists)),
        ([99, 14, 1, 2], Some(GraphStatus::Open)),
        ([460, 306, 212, 186], Some(GraphStatus::Excluded)),
        ([300, 117, 60, 36], Some(GraphStatus::Excluded)),
        ([10, 3, 0, 2], None),
        ([3250, 57, 0, 1], None),
    ] {
        assert_eq!(PublishedGraph::about(parameters).map(|graph| graph.status), status, "{parameters:?}");
    }
}

/// Other tests verify these files.
#[test]
fn no_shipped_certificate_contradicts_the_table() {
    let files = walkdir::WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("certificates"));
    let files = files.into_iter().map(|entry| entry.unwrap().into_path());
    let mut compared = [0; 3];
    for file in files.filter(|file| file.extension().is_some_and(|extension| extension == "json")) {
        let certificate = Certificate::read(&file).unwrap();
        if let Some(graph) = certificate.strongly_regular().filter(|graph| graph.ruled_out) {
            let published = PublishedGraph::about([graph.v, graph.k, graph.lambda, graph.mu]);
            assert_ne!(published.map(|graph| graph.status), Some(GraphStatus::Exists), "{file:?}");
            compared[0] += usize::from(published.is_some());
        }
        let Claim { question, bound } = certificate.claim();
        for published in PublishedBound::about(question) {
            let (side, holds) = match certificate.kind() {
                Kind::UpperBound => (1, published.lower.is_none_or(|lower| lower <= bound)),
                Kind::LowerBound => (2, published.upper.is_none_or(|upper| bound <= upper)),
                _ => continue,
            };
            assert!(holds, "{file:?} contradicts {published}");
            compared[side] += 1;
        }
    }
    assert!(compared.iter().all(|&count| count > 10), "{compared:?}");
}
