//! The programs come out at the floor of their optimum.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::common::{equicert, repository};

pub fn prove(arguments: &str) -> Value {
    equicert(".", &format!("prove --format json {arguments}")).json()
}

pub fn reference_rows_hold(table: &str, options: &str, points: std::ops::RangeInclusive<usize>) {
    let table = std::fs::read_to_string(repository("tests/data").join(table)).unwrap();
    let mut count = 0;
    for line in table.lines().filter(|line| !line.starts_with('#')).skip(1) {
        let [kind, dimension, products, k, optimum] = line.split(',').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        if points.contains(&k.parse().unwrap()) {
            let option = if kind == "lines" { "--angle" } else { "--products" };
            let result = prove(&format!(
                "--method sdp {options} --dim {dimension} {option} {} --points {k}",
                products.replace(' ', ",")
            ));
            match optimum.split_once('.') {
                Some((floor, _)) => assert_eq!(result["bound"].to_string(), floor, "{line}"),
                None => {
                    assert_eq!((&result["status"], result.get("bound")), (&json!(optimum), None), "{line}")
                }
            }
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn reference_optima_up_to_six_points() {
    reference_rows_hold("programs.csv", "", 3..=6);
}

#[test]
#[ignore = "slow"]
fn reference_optima_at_seven_points() {
    reference_rows_hold("programs.csv", "", 7..=7);
}

#[test]
#[ignore = "slow"]
fn reference_optimum_at_eight_points() {
    reference_rows_hold("programs.csv", "", 8..=8);
}

#[test]
fn switching_does_not_change_the_optimum() {
    for (dimension, a, points) in [(66, 5, 4), (236, 7, 4), (70, 5, 5), (200, 7, 5), (330, 9, 5)] {
        let shared = format!("--method sdp --dim {dimension} --points {points}");
        let lines = prove(&format!("{shared} --angle 1/{a}"));
        assert!(lines["bound"].is_u64());
        assert_eq!(lines["bound"], prove(&format!("{shared} --products 1/{a},-1/{a}"))["bound"], "{shared}");
    }
}

#[test]
fn an_integer_optimum_has_an_exact_witness() {
    for (program, optimum) in [
        ("--dim 100 --angle 1/7", 1128),
        ("--dim 98 --products 1/10,-1/5", 486),
        ("--dim 60 --angle 1/5", 276),
        ("--dim 267 --angle 1/5", 127_361),
    ] {
        let witness = prove(&format!("{program} --witness"));
        assert_eq!((&witness["cannot_prove_below"], witness.get("bound")), (&json!(optimum), None));
    }
}

#[test]
fn a_cone_of_rays_without_interior_is_still_unbounded() {
    for program in [
        "--dim 430 --products 24/125,-2/5",
        "--dim 491 --products 1/4,-1",
        "--dim 222 --angle 1/3 --points 4",
        "--dim 125 --angle 1/3",
    ] {
        assert_eq!(prove(&format!("--method sdp {program}"))["status"], "unbounded", "{program}");
    }
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    /// A dual and a witness with the same floor prove that floor, with no reference value.
    #[test]
    fn the_floor_is_attained(dimension in 2..400, beta in 1..40, gamma in 1..60, lines: bool, points in 3..=4) {
        let subject = if lines { format!("--angle 2/{}", beta + 4) } else { format!("--products {beta}/200,-{gamma}/150") };
        let program = format!("--dim {dimension} {subject} --points {points}");
        let (bound, witness) = (prove(&format!("{program} --method sdp")), prove(&format!("{program} --witness")));
        if bound["status"] == "unbounded" {
            prop_assert!(witness["statement"].as_str().unwrap().ends_with("is unbounded"));
        } else {
            prop_assert!(bound["bound"].is_u64());
            prop_assert_eq!(&bound["bound"], &witness["cannot_prove_below"]);
        }
    }
}

/// Here a point that is only nearly feasible lies above the next integer.
#[test]
fn an_ill_conditioned_program_still_reaches_its_floor() {
    for (question, bound) in
        [("--dim 127 --angle 1/5", 1762), ("--dim 305 --angle 1/7", 21445), ("--dim 319 --angle 1/7", 25655)]
    {
        assert_eq!(prove(&format!("{question} --method pillar"))["bound"], bound);
    }
}

#[test]
#[ignore = "slow"]
fn the_plateaus_of_seven_points() {
    for (a, last) in [(5, 77), (7, 174), (9, 318), (11, 491), (13, 671)] {
        let level = (a * a - 2) * (a * a - 1) / 2;
        assert_eq!(prove(&format!("--dim {last} --angle 1/{a} --points 7 --method sdp"))["bound"], level);
        let beyond = prove(&format!("--dim {} --angle 1/{a} --points 7 --witness", last + 1));
        assert!(beyond["cannot_prove_below"].as_u64() > Some(level));
    }
}
