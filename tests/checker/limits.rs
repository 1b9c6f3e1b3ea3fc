//! Each limit of `docs/format.md`, from both sides.

use equicert::Certificate;
use serde_json::{Value, json};

use crate::common::{Verdict, frozen, upper_bound, with};

const PROOF: &str = "/steps/0/proof";

fn of_text(text: &str) -> Verdict {
    Verdict::of(Certificate::from_json(text))
}

fn all_lines(dimension: u64, bound: u64) -> Value {
    json!({"of": "all-lines", "dimension": dimension, "bound": bound})
}

fn power_of_ten(digits: usize) -> String {
    format!("1{}", "0".repeat(digits - 1))
}

/// The proof of 28 lines, with more blocks.
fn with_blocks(more: impl IntoIterator<Item = Value>) -> Value {
    let mut file = frozen("sdp-2-points");
    file["steps"][0]["proof"]["blocks"].as_array_mut().unwrap().extend(more);
    file
}

fn constant_block(entry: &str, denominator: &str) -> Value {
    json!({"reference": [], "degree": 0, "rows": [""], "denominator": denominator, "matrix": [[entry]]})
}

#[test]
fn size() {
    let mut text = frozen("gerzon").to_string();
    text += &" ".repeat((16 << 20) - text.len());
    Verdict::of_bytes(text.as_bytes()).accepted();
    text.push(' ');
    Verdict::of_bytes(text.as_bytes()).unreadable("beyond the limit of 16 MiB");
    of_text(&text).unreadable("beyond the limit of 16 MiB");
}

#[test]
fn nesting() {
    let nested = |depth| "[".repeat(depth) + &"]".repeat(depth);
    of_text(&nested(16)).rejected("expected an object");
    of_text(&nested(17)).unreadable("the nesting is beyond the limit of 16");
    of_text(&"{\"a\":".repeat(1_000_000)).unreadable("the nesting is beyond the limit of 16");
    of_text(&json!(["\\", "\"", nested(17)]).to_string()).rejected("expected an object");
}

#[test]
fn values() {
    let list = |values: usize| format!("[{}{{\"key,:\": 0}}]", "[ ],".repeat(values - 4));
    of_text(&list(500_000)).rejected("expected an object");
    of_text(&list(500_001)).unreadable("the number of keys and values is beyond the limit of 500000");
}

#[test]
fn a_huge_string_is_refused_unread() {
    let file = with(&frozen("gerzon"), "/format", "x".repeat(2_000_000));
    Verdict::of_value(&file).rejected("a string of 2000000 bytes is beyond every limit");
}

#[test]
fn steps() {
    let chain = |steps: u64| {
        let step = |i| match i {
            0 => (all_lines(20_000, 200_010_000), json!({"rule": "gerzon"})),
            _ => (all_lines(20_000 - i, 200_010_000), json!({"rule": "monotone", "premise": i})),
        };
        Verdict::of_value(&upper_bound((0..steps).map(step)))
    };
    chain(10_000).accepted();
    chain(10_001).rejected("10001 steps are beyond the limit of 10000");
}

#[test]
fn integers() {
    let ray = |bound: u64| Verdict::of_value(&with(&frozen("witness-ray"), "/claim/bound", bound));
    ray(10_u64.pow(15)).accepted();
    ray(10_u64.pow(15) + 1).rejected("the integer 1000000000000001 is beyond the limit of 10^15");
    let eigenvalue = with(&frozen("strongly-regular"), "/strongly_regular/eigenvalue", i64::MIN);
    Verdict::of_value(&eigenvalue).rejected("beyond the limit of 10^15");
}

#[test]
fn a_value_beyond_the_integers_does_not_wrap() {
    let file = with(&frozen("sdp-2-points"), &format!("{PROOF}/blocks/0/matrix/0/0"), "18446744073709551643");
    Verdict::of_value(&file).rejected("the value 18446744073709551644 is beyond the limit of 10^15");
}

#[test]
fn a_value_may_be_the_largest_integer() {
    let file = with(&frozen("sdp-2-points"), &format!("{PROOF}/blocks/0/matrix/0/0"), "9".repeat(15));
    Verdict::of_value(&file).rejected("≤ 1000000000000000, but the step claims 28");
}

#[test]
fn dimension() {
    let gerzon = |r| upper_bound([(all_lines(r, r * (r + 1) / 2), json!({"rule": "gerzon"}))]);
    Verdict::of_value(&gerzon(1_000_000)).accepted();
    Verdict::of_value(&gerzon(1_000_001)).rejected("the limit of 1000000, and 1000001 is not");
}

#[test]
fn digits_of_a_rational() {
    let absolute = |gamma: String| {
        let claim = json!({"of": "two-distance", "dimension": 2, "products": ["0", gamma], "bound": 5});
        Verdict::of_value(&upper_bound([(claim, json!({"rule": "absolute"}))]))
    };
    absolute(format!("-{}/{}", power_of_ten(18), "9".repeat(18))).accepted();
    absolute(format!("-1/{}", power_of_ten(19))).rejected("beyond the limit of 18 digits");
}

#[test]
fn digits_of_a_long_integer() {
    let block = |entry: &str, digits| with_blocks([constant_block(entry, &power_of_ten(digits))]);
    Verdict::of_value(&block("0", 200)).accepted();
    Verdict::of_value(&block("0", 201)).rejected("a number of 201 digits is beyond the limit of 200");
    // The sign is not a digit.
    Verdict::of_value(&block(&format!("-{}", power_of_ten(200)), 1)).rejected("not positive semidefinite");
}

#[test]
fn digits_of_the_common_denominator() {
    let over = |other| with_blocks([constant_block("0", &power_of_ten(200)), constant_block("0", other)]);
    Verdict::of_value(&over("90")).accepted();
    Verdict::of_value(&over("11")).rejected("the common denominator is beyond the limit of 200 digits");
}

#[test]
fn points_and_degree() {
    let set = |name, key, n| Verdict::of_value(&with(&frozen(name), &format!("{PROOF}/{key}"), n));
    set("sdp-2-points", "points", 8).accepted();
    set("sdp-2-points", "points", 9).rejected("the limit of 8 points, not 9");
    set("sdp-antipodal", "points", 6).accepted();
    set("sdp-antipodal", "points", 7).rejected("the limit of 6 points, not 7");
    set("sdp-2-points", "degree", 40).accepted();
    set("sdp-2-points", "degree", 41).rejected("degree 41 is beyond the limit of 40");
    set("sdp-2-points", "blocks/0/degree", 41).rejected("degree 41 is beyond the limit of 40");

    let witness = |key, n| Verdict::of_value(&with(&frozen("witness-28-lines"), key, n));
    witness("/witness/degree", 40).accepted();
    witness("/witness/degree", 41).rejected("degree 41 is beyond the limit of 40");
    witness("/witness/points", 9).rejected("the limit of 8 points, not 9");
}

#[test]
fn a_limit_in_the_last_step_is_found_before_the_first_is_checked() {
    let step = &frozen("sdp-2-points")["steps"][0];
    let (claim, proof) = (&step["claim"], &step["proof"]);
    let wrong = (with(claim, "/bound", 27), proof.clone());
    let file = upper_bound([wrong, (claim.clone(), with(proof, "/points", 9))]);
    Verdict::of_value(&file).rejected("step 2 (sdp): a program for N(7, 1/3) has from 2 to the limit of 8");
}

fn edgeless_graph(vertices: usize) -> String {
    let size =
        [63, vertices >> 12, vertices >> 6 & 63, vertices & 63].map(|bits| char::from(63 + bits as u8));
    String::from_iter(size) + &"?".repeat((vertices * (vertices - 1) / 2).div_ceil(6))
}

/// Lines with all products positive, claimed in the given dimension.
fn edgeless(vertices: usize, dimension: u64, angle: &str) -> Verdict {
    let file = with(&frozen("lower-bound-graph"), "/configuration/graph", edgeless_graph(vertices));
    Verdict::of_value(&with(&with(&file, "/claim/dimension", dimension), "/claim/angle", angle))
}

#[test]
fn vertices() {
    edgeless(2_001, 7, "1/3").rejected("the limit of 2000 vertices, not 2001");
}

// The figures below follow from the formulas of `docs/format.md`. `agree.py` asks verify.py for the same.

#[test]
fn work_of_a_graph() {
    edgeless(2_000, 100, "1/3").rejected("the work of 576000000 is beyond the limit of 300000000");
    // A file of 21 kB, which would take minutes.
    edgeless(500, 100, "1/999999999999999999").rejected("the work of 1600000000 is beyond");
}

#[test]
fn work_of_a_union() {
    let part = json!({"graph": edgeless_graph(500), "copies": 7});
    let file = with(&frozen("lower-bound-union"), "/configuration/union", vec![part; 2]);
    let file = with(&with(&file, "/claim/dimension", 500), "/claim/angle", "1/3");
    Verdict::of_value(&file).rejected("the work of 1000000000 is beyond");
}

#[test]
fn work_of_a_witness() {
    let file = with(&frozen("witness-28-lines"), "/witness/points", 8);
    let file = with(&file, "/claim/angle", "1/11");
    Verdict::of_value(&with(&file, "/witness/degree", 40)).rejected("the work of 8594204112 is beyond");
}

#[test]
fn work_of_blocks() {
    let rows: Vec<_> =
        (0..32).map(|bits| format!("+{bits:05b}").replace('0', "+").replace('1', "-")).collect();
    let matrix: Vec<_> = (1..=32).map(|length| vec!["-100"; length]).collect();
    let reference: Vec<_> = (0..6).map(|length| "+".repeat(length)).collect();
    let block =
        json!({"reference": reference, "degree": 40, "rows": rows, "denominator": "1", "matrix": matrix});
    Verdict::of_value(&with_blocks(vec![block; 130])).rejected("the work of 313388918 is beyond");
}

#[test]
fn a_huge_angle_needs_its_cases_before_any_is_computed() {
    let claim = json!({"of": "lines", "dimension": 7, "angle": "1/999999999999999999", "bound": 7});
    let file = upper_bound([(claim, json!({"rule": "pillar", "cases": []}))]);
    Verdict::of_value(&file).rejected("need 999999999999999999 cases, but there are 0");
}

#[test]
fn equations_and_work_of_a_refutation() {
    let file: Value = serde_json::from_str(include_str!("../frozen/v2/no-graph.json")).unwrap();
    let padded = |count| {
        let mut equations = file["refutation"]["equations"].as_array().unwrap().clone();
        equations.resize(count, json!({"type": [], "common": [], "multiplier": "0"}));
        Verdict::of_value(&with(&file, "/refutation/equations", equations))
    };
    padded(2_000).accepted();
    padded(2_001).rejected("2001 equations are beyond the limit of 2000");

    let rows = Value::from_iter((0..2_000).map(|i| json!([[if i % 2 == 0 { "+" } else { "-" }, 1]])));
    let long = with(&file, "/refutation/eigenspaces/0/blocks/0/rows", rows);
    Verdict::of_value(&long).rejected("the work of");
}

#[test]
fn equations_cuts_and_work_of_one_size() {
    let file: Value = serde_json::from_str(include_str!("../frozen/v3/size-sdp-no-cuts.json")).unwrap();
    let cut =
        |n| json!({"reference": [""], "flags": vec![json!([]); n], "values": vec![0; n], "multiplier": "0"});
    let padded = |key: &str, count, item: Value| {
        let mut items = file["steps"][0]["proof"][key].as_array().unwrap().clone();
        items.resize(count, item);
        Verdict::of_value(&with(&file, &format!("{PROOF}/{key}"), items))
    };
    for (key, item) in [("equations", json!({"type": [], "multiplier": "0"})), ("cuts", cut(1))] {
        padded(key, 2_000, item.clone()).accepted();
        padded(key, 2_001, item).rejected(&format!("2001 {key} are beyond the limit of 2000"));
    }
    padded("cuts", 10, cut(1_000)).rejected("the work of 1000004173 is beyond the limit of 1000000000");
}
