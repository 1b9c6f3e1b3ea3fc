//! Fuzzes the reader and the checker. From the root of the repository:
//!
//! ```text
//! mkdir -p .ci/fuzz/corpus
//! cargo fuzz run --fuzz-dir .ci/fuzz --sanitizer none verify .ci/fuzz/corpus tests/frozen tests/forgeries \
//!     -- -max_total_time=300 -max_len=8192
//! ```
#![no_main]

use equicert::{Certificate, Family, verify};

/// Sets of lines that exist: dimension, angle and size.
const SETS: [(u64, &str, u64); 4] = [(7, "1/3", 28), (22, "1/5", 176), (23, "1/5", 276), (43, "1/7", 344)];

/// Two-distance sets that exist: dimension, products and size.
const POINTS: [(u64, &str, u64); 3] = [(4, "1/6,-2/3", 10), (6, "1/4,-1/2", 27), (22, "1/6,-1/4", 275)];
/// Strongly regular graphs that exist.
const GRAPHS: [[u64; 4]; 5] = [[10, 3, 0, 1], [16, 5, 0, 2], [27, 10, 1, 5], [28, 12, 6, 4], [50, 7, 0, 1]];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(certificate) = Certificate::from_json(text) else { return };
    assert_eq!(Certificate::from_json(&certificate.to_json()).unwrap(), certificate);
    let Ok(verified) = verify(certificate) else { return };

    if let Some(claim) = verified.lower_bound() {
        let r = claim.question.dimension();
        assert!(claim.bound <= r * (r + 1) / 2, "{claim:?} is above Gerzon's bound");
    }
    if let Some(claim) = verified.upper_bound() {
        for (r, angle, size) in SETS {
            let family = claim.question.family();
            let counted = family == Family::AllLines || family == Family::Lines(angle.parse().unwrap());
            assert!(!counted || claim.question.dimension() < r || claim.bound >= size, "{claim:?} is false");
        }
        for (r, products, size) in POINTS {
            let counted = claim.question.family() == Family::TwoDistance(products.parse().unwrap());
            assert!(!counted || claim.question.dimension() < r || claim.bound >= size, "{claim:?} is false");
        }
    }
    if let Some(graph) = verified.certificate().strongly_regular().filter(|graph| graph.ruled_out) {
        assert!(!GRAPHS.contains(&[graph.v, graph.k, graph.lambda, graph.mu]), "{graph:?} exists");
    }
});
