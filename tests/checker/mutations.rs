//! Random edits of valid certificates never panic, and never prove less than a set that exists.

use std::cell::Cell;

use equicert::{Certificate, Claim, Family, Question, Rule};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::{Value, json};

use crate::common::{Verdict, all_frozen, places, upper_bound, with};

/// Sets that exist: dimension, products and size. Those with opposite products are lines.
const SETS: &[(u64, &str, &str, u64)] = &[
    (2, "1/2", "-1/2", 3),
    (3, "1/3", "-1/3", 4),
    (5, "1/3", "-1/3", 10),
    (6, "1/3", "-1/3", 16),
    (7, "1/3", "-1/3", 28),
    (21, "1/3", "-1/3", 40),
    (15, "1/5", "-1/5", 36),
    (21, "1/5", "-1/5", 126),
    (22, "1/5", "-1/5", 176),
    (23, "1/5", "-1/5", 276),
    (200, "1/5", "-1/5", 298),
    (43, "1/7", "-1/7", 344),
    (1, "0", "-1", 2),
    (3, "0", "-1", 6),
    (2, "-1/2", "-1", 3),
    (3, "-1/3", "-1/2", 4),
    (4, "1/6", "-2/3", 10),
    (5, "1/5", "-3/5", 16),
    (6, "1/4", "-1/2", 27),
    (20, "17/38", "-2/19", 210),
    (22, "1/6", "-1/4", 275),
];

/// The size of a set that the question counts.
fn real_size(question: Question) -> u64 {
    let counted = |beta: &str, gamma: &str| match question.family() {
        Family::Lines(angle) => angle.to_string() == beta && gamma == format!("-{beta}"),
        Family::TwoDistance(products) => products.to_string() == format!("{beta}, {gamma}"),
        _ => gamma == format!("-{beta}"),
    };
    // At any angle, r vectors with positive products exist.
    let least = if matches!(question.family(), Family::TwoDistance(_)) { 1 } else { question.dimension() };
    let sets = SETS.iter().filter(|&&(r, beta, gamma, _)| r <= question.dimension() && counted(beta, gamma));
    sets.map(|set| set.3).fold(least, u64::max)
}

/// Checks a forgery as a patient forger would: each bound is set to the value that the checker names.
fn best_claim(mut file: Value) -> Option<Claim> {
    loop {
        let last = file["steps"].as_array()?.last()?.get("claim")?.clone();
        file["claim"] = last;
        let rejection = match equicert::verify(Certificate::from_json(&file.to_string()).ok()?) {
            Ok(verified) => return verified.upper_bound(),
            Err(rejection) => rejection,
        };
        let (value, _) = rejection.reason.split_once("≤ ")?.1.split_once(", but the step claims")?;
        file["steps"][rejection.step?.0 - 1]["claim"]["bound"] = value.parse::<u64>().unwrap().into();
    }
}

/// Changes one value: a little, to an extreme, or to a copy of another.
fn mutate(file: &mut Value, (place, how, choice): (Index, u8, Index)) {
    let all = places(file);
    let (pointer, value) = place.get(&all[1..]);
    let new = match (how, value) {
        (0, _) => choice.get(&all[1..]).1.clone(),
        (_, Value::Number(n)) => {
            let n = n.as_i64().unwrap();
            json!(choice.get(&[n - 1, n + 1, n - 2, n / 2, 2 * n % 1_000, 0, 1, 2, 10_i64.pow(15)]))
        }
        (_, Value::String(text)) => {
            json!(match (text.parse::<i64>().map(i128::from), text.parse::<Rule>()) {
                (Ok(n), _) => choice.get(&[n - 1, n + 1, n - n / 1_000, n / 2, 2 * n, -n, 0]).to_string(),
                (_, Ok(_)) => choice.get(Rule::ALL).to_string(),
                _ if text.contains('/') => choice.get(&["1/2", "1/3", "1/5", "-1/3", "0", "-1"]).to_string(),
                _ => choice.get(&["", "*", "+", "-", "+-", "--", "@", "A_", "lines"]).to_string(),
            })
        }
        (_, Value::Array(items)) if !items.is_empty() => {
            let (mut items, i) = (items.clone(), choice.index(items.len()));
            match how % 3 {
                0 => items.push(items[i].clone()),
                1 => items.swap(0, i),
                _ => drop(items.remove(i)),
            }
            items.into()
        }
        (_, Value::Bool(flag)) => json!(!flag),
        _ => return,
    };
    let pointer = pointer.clone();
    *file.pointer_mut(&pointer).unwrap() = new;
}

fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

#[test]
#[ignore = "slow"]
fn no_edited_proof_is_below_a_real_set() {
    let (files, proved) = (all_frozen(), Cell::new(0));
    let edits = (any::<Index>(), vec((any::<Index>(), 0..10_u8, any::<Index>()), 1..4));
    let outcome = seeded(6_000).run(&edits, |(which, edits)| {
        let original = which.get(&files);
        let mut file = original.clone();
        edits.into_iter().for_each(|edit| mutate(&mut file, edit));
        if file["kind"] != "upper-bound" {
            if let Verdict::Accepted(verified) = Verdict::of_value(&file)
                && let Some(Claim { question, bound, .. }) = verified.lower_bound()
            {
                prop_assert!(2 * bound <= question.dimension() * (question.dimension() + 1), "{file}");
            }
        } else if let Some(claim) = best_claim(file.clone()) {
            prop_assert!(claim.bound >= real_size(claim.question), "{claim:?} from {file}");
            proved.set(proved.get() + usize::from(file["steps"] != original["steps"]));
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(proved.get() > 200, "only {} edited proofs were accepted", proved.get());
}

/// `size-sdp` names no value, so here the forger moves its proof to every set that exists, and to the size of that.
#[test]
fn no_refutation_fits_a_real_set() {
    let files = all_frozen().into_iter().filter(|file| file["steps"][0]["proof"]["rule"] == "size-sdp");
    let mut tried = 0;
    for file in files {
        for &(r, beta, gamma, size) in SETS {
            let points =
                json!({"of": "two-distance", "dimension": r, "products": [beta, gamma], "bound": size - 1});
            let lines = json!({"of": "lines", "dimension": r, "angle": beta, "bound": size - 1});
            for claim in [points].into_iter().chain((gamma == format!("-{beta}")).then_some(lines)) {
                let forged = with(&upper_bound([(claim, file["steps"][0]["proof"].clone())]), "/version", 3);
                Verdict::of_value(&forged).rejected("step 1 (size-sdp): ");
                tried += 1;
            }
        }
    }
    assert!(tried > 100, "{tried}");
}

#[test]
fn no_closed_form_is_below_a_real_set() {
    let mut tight = 0;
    for &(least, beta, gamma, _) in SETS {
        for r in [1, 2, least, least + 1] {
            let claims = [
                json!({"of": "all-lines", "dimension": r, "bound": 0}),
                json!({"of": "lines", "dimension": r, "angle": beta, "bound": 0}),
                json!({"of": "two-distance", "dimension": r, "products": [beta, gamma], "bound": 0}),
            ];
            for (claim, rule) in claims.iter().flat_map(|claim| Rule::ALL.iter().map(move |r| (claim, r))) {
                if let Some(claim) = best_claim(upper_bound([(claim.clone(), json!({"rule": rule}))])) {
                    assert!(claim.bound >= real_size(claim.question), "{rule} gives {claim:?}");
                    tight += usize::from(claim.bound == real_size(claim.question));
                }
            }
        }
    }
    assert!(tight > 50, "{tight}");
}

#[test]
fn damaged_text_is_refused_or_proves_a_true_claim() {
    let texts: Vec<_> = all_frozen().iter().map(Value::to_string).collect();
    let damage = (any::<Index>(), any::<Index>(), 0..3_usize, r#"[\[\]{}",:\\0-9+*/~eé-]{0,2}"#);
    let outcome = seeded(3_000).run(&damage, |(which, place, cut, inserted)| {
        let mut text = which.get(&texts).clone();
        let start = place.index(text.len() - cut);
        text.replace_range(start..start + cut, &inserted);
        if let Verdict::Accepted(verified) = Verdict::of(Certificate::from_json(&text))
            && let Some(claim) = verified.upper_bound()
        {
            prop_assert!(claim.bound >= real_size(claim.question), "{text}");
        }
        Ok(())
    });
    outcome.unwrap();
}
