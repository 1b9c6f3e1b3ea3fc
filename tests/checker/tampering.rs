//! One small change at every place of every frozen certificate.

use serde_json::{Value, json};

use crate::common::{Verdict, all_frozen, places, with};

#[test]
fn a_bound_moved_by_one_is_rejected_at_its_own_step() {
    for file in all_frozen() {
        let steps = file["steps"].as_array().map_or(&[][..], Vec::as_slice);
        // That rule has no value: `forgeries/size-sdp` moves its bound.
        for (i, step) in steps.iter().enumerate().filter(|(_, step)| step["proof"]["rule"] != "size-sdp") {
            let (bound, rule) = (step["claim"]["bound"].as_u64().unwrap(), &step["proof"]["rule"]);
            for moved in [bound - 1, bound + 1] {
                let mut forged = with(&file, &format!("/steps/{i}/claim/bound"), moved);
                forged["claim"] = forged["steps"][steps.len() - 1]["claim"].clone();
                let verdict = Verdict::of_value(&forged);
                let place = format!("step {} ({}): the rule gives", i + 1, rule.as_str().unwrap());
                assert!(verdict.is("rejected", &place), "{place}: {verdict:?}");
                verdict.rejected(&format!("≤ {bound}, but the step claims {moved}"));
            }
        }
    }
}

#[test]
fn every_number_of_a_pillar_decomposition_is_recomputed() {
    let mut tried = 0;
    for file in all_frozen() {
        for (pointer, value) in places(&file).into_iter().filter(|(pointer, _)| pointer.contains("/cases/")) {
            let other = match value {
                Value::Number(n) => json!(n.as_u64().unwrap().checked_sub(1).unwrap_or(1)),
                Value::String(_) => json!("1/1000"),
                _ => continue,
            };
            Verdict::of_value(&with(&file, &pointer, other)).rejected("): K = ");
            tried += 1;
        }
    }
    assert!(tried > 400, "{tried}");
}

/// The first object of each shape, with its certificate and pointer.
fn shapes() -> Vec<(Value, String, Value)> {
    let (mut seen, mut found) = (std::collections::HashSet::new(), vec![]);
    for file in all_frozen() {
        for (pointer, value) in places(&file) {
            let place = pointer.replace(|c: char| c.is_ascii_digit(), "");
            if value.as_object().is_some_and(|o| seen.insert((place, Vec::from_iter(o.keys().cloned())))) {
                found.push((file.clone(), pointer, value.clone()));
            }
        }
    }
    found
}

#[test]
fn no_object_takes_an_unknown_key_or_stands_as_an_array() {
    for (file, pointer, mut object) in shapes() {
        let values = Value::from_iter(object.as_object().unwrap().values().cloned());
        Verdict::of_value(&with(&file, &pointer, values)).rejected("expected an object");
        object["note"] = json!(1);
        Verdict::of_value(&with(&file, &pointer, object)).rejected("unknown field `note`");
    }
}

#[test]
fn no_key_may_be_repeated_null_or_missing() {
    for (file, pointer, object) in shapes() {
        for (key, value) in object.as_object().unwrap() {
            let twice = format!("{{\"{key}\":{value},{}", &object.to_string()[1..]);
            let text = with(&file, &pointer, "HERE").to_string().replace("\"HERE\"", &twice);
            Verdict::of(equicert::Certificate::from_json(&text))
                .rejected(&format!("duplicate field `{key}`"));

            Verdict::of_value(&with(&file, &format!("{pointer}/{key}"), Value::Null)).rejected("null");

            let mut without = object.clone();
            without.as_object_mut().unwrap().remove(key);
            let verdict = Verdict::of_value(&with(&file, &pointer, without));
            match key.as_str() {
                "strongly_regular" if file["kind"] == "upper-bound" => {
                    assert_eq!(verdict.accepted().certificate().strongly_regular(), None)
                }
                // The key is optional there, and a proof need not depend on its cuts.
                "cuts" if file["kind"] == "no-graph" => {}
                _ => assert!(matches!(verdict, Verdict::Rejected(_)), "{pointer}/{key}: {verdict:?}"),
            }
        }
    }
}
