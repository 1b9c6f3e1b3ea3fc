//! `prove` and `reach`: the methods, and what is printed.

use serde_json::{Value, json};

use crate::common::equicert;

fn prove(arguments: &str) -> Value {
    equicert(".", &format!("prove --format json {arguments}")).exits(0).json()
}

fn case_bounds(proof: &Value) -> Value {
    proof["cases"].as_array().unwrap().iter().map(|case| case["bound"].clone()).collect()
}

#[test]
fn the_worked_example() {
    let printed = prove("--dim 236 --angle 1/7 --method pillar");
    assert_eq!(
        (&printed["bound"], case_bounds(&printed)),
        (&json!(15673), json!([236, 702, 6425, 10500, 10984, 15673, 10683]))
    );
    let sharp = prove("--dim 236 --angle 1/7 --method sharp-pillar");
    assert_eq!(
        (&sharp["bound"], case_bounds(&sharp)),
        (&json!(10822), json!([236, 702, 6269, 10050, 10744, 10822, 10683]))
    );
}

#[test]
fn the_finer_analysis_at_one_fifth() {
    for (dimension, bound) in [(61, 583), (100, 1108), (132, 1936), (137, 2014), (400, 5641)] {
        let proof = prove(&format!("--dim {dimension} --angle 0.2 --method pillar"));
        assert_eq!((&proof["bound"], &proof["rule"]), (&json!(bound), &json!("pillar-fifth")));
        assert_eq!(proof["rules"].to_string().contains("glazyrin-yu"), dimension > 132);
    }
    assert_eq!(prove("--dim 60 --angle 1/5 --method pillar")["rule"], "pillar");
}

#[test]
#[ignore = "slow"]
fn best_beats_the_paper() {
    for (dimension, a, paper, best) in [
        (400, 5, 5641, 598),
        (200, 7, 7597, 3536),
        (236, 7, 15673, 5987),
        (400, 7, 41840, 12760),
        (300, 9, 15791, 7150),
        (400, 11, 22187, 10964),
    ] {
        let question = format!("--dim {dimension} --angle 1/{a}");
        assert_eq!(prove(&format!("{question} --method paper"))["bound"], paper);
        assert_eq!(prove(&question)["bound"], best);
    }
    assert_eq!(prove("--dim 10000")["bound"], 48_015_100);
}

#[test]
#[ignore = "slow"]
fn pruning_never_loses_the_least_competitor() {
    for method in ["paper", "best"] {
        for dimension in (3..420).step_by(29) {
            let proof = prove(&format!("--dim {dimension} --method {method} --forbid one-fifth"));
            for row in proof["angles"].as_array().into_iter().flatten().take(5) {
                let angle = row["angle"].as_str().unwrap();
                let all = prove(&format!(
                    "--dim {dimension} --angle {angle} --method {method} --forbid one-fifth --compare"
                ));
                let least = all["competitors"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .filter_map(|rival| rival["bound"].as_u64())
                    .min();
                assert_eq!(row["bound"].as_u64(), least, "{method} at ({dimension}, {angle})");
            }
        }
    }
}

#[test]
fn a_tie_goes_to_fewer_theorems_and_then_to_the_smaller_proof() {
    assert_eq!(prove("--dim 40 --angle 1/5")["cited_theorems"], json!([]));
    assert_eq!(prove("--dim 23 --angle 1/5")["rules"], json!(["relative"]));
    assert_eq!(prove("--dim 47")["rules"], json!(["gerzon"]));
    assert_eq!(prove("--dim 47 --method paper")["deciding_angle"], "1/7");
}

#[test]
fn a_forbidden_rule_takes_its_theorem_with_it() {
    assert_eq!(prove("--dim 400 --angle 1/5")["rule"], "one-fifth");
    assert!(prove("--dim 400 --angle 1/5 --forbid one-fifth")["bound"].as_u64() > Some(598));
    assert_eq!(prove("--dim 50 --forbid neumann")["rule"], "angles-lrs");
    let none = equicert(".", "prove --dim 50 --angle 1/7 --method sdp --forbid sdp").exits(1);
    assert!(none.stdout.contains("all are forbidden"), "{none:?}");
}

#[test]
fn best_raises_the_degree_of_an_unbounded_program() {
    let only_programs = "--forbid gerzon,one-fifth,split,pillar,sharp-pillar,pillar-fifth";
    let raised = prove(&format!("--dim 289 --angle 1/5 {only_programs}"));
    let at_ten = prove("--dim 289 --angle 1/5 --method sdp --degree 10");
    assert_eq!(raised["rule"], "sdp");
    assert!(raised["bound"].as_u64() <= at_ten["bound"].as_u64());
}

#[test]
fn any_rational_angle_or_products() {
    assert_eq!(prove("--dim 100 --angle 0.3")["bound"], 200);
    assert_eq!(prove("--dim 100 --products -1/4,-0.5")["bound"], 5);
    assert_eq!(prove("--dim 400 --products -1/5,1/5")["bound"], 598);
    assert_eq!(prove("--dim 1")["bound"], 1);
    assert_eq!(
        equicert(".", "prove --dim 1 --angle 1/2 --method sdp --format json").json()["status"],
        "inapplicable"
    );
}

#[test]
fn an_unbounded_program_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let run = equicert(&folder, "prove --dim 289 --angle 1/5 --method sdp --out bound.json").exits(1);
    assert_eq!(run.stdout, "not proved: the 3-point program of degree 5 for N(289, 1/5) is unbounded\n");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
#[ignore = "slow"]
fn strongly_regular_graphs() {
    let folder = tempfile::tempdir().unwrap();
    // The bounds that github.com/Wideep886/srg_sdp reports.
    for (parameters, bound) in
        [("351,140,73,44", 348), ("550,162,75,36", 506), ("703,182,81,35", 592), ("1344,221,88,26", 1307)]
    {
        let proof =
            equicert(&folder, &format!("prove --srg {parameters} --points 6 --out srg.json --format json"))
                .exits(0)
                .json();
        assert_eq!((&proof["bound"], &proof["strongly_regular"]["ruled_out"]), (&json!(bound), &json!(true)));
        assert!(
            equicert(&folder, "verify srg.json")
                .exits(0)
                .stdout
                .contains("there is no strongly regular graph")
        );
    }
    for existing in ["27,16,10,8", "275,112,30,56", "2300,891,378,324", "10,3,0,1", "6,2,1,0", "6,4,2,4"] {
        let proof =
            equicert(&folder, &format!("prove --srg {existing} --points 5 --format json")).exits(1).json();
        assert_eq!(proof["strongly_regular"]["ruled_out"], false, "{existing}");
    }
}

#[test]
fn reach_finds_the_last_dimension_from_any_start() {
    for from in ["", "--from 2", "--from 131", "--from 132", "--from 2000"] {
        let last =
            equicert(".", &format!("reach --angle 1/7 --bound 1128 --method sdp --format json {from}"))
                .exits(0)
                .json();
        assert_eq!((&last["dimension"], &last["next_bound"]), (&json!(131), &json!(1130)), "{from}");
    }
    equicert(".", "reach --angle 1/7 --bound 1").exits(1);
}

#[test]
fn output_for_people() {
    insta::assert_snapshot!("all_lines", equicert(".", "prove --dim 44 --method paper").exits(0).stdout);
    insta::assert_snapshot!(
        "competitors",
        equicert(".", "prove --dim 236 --angle 1/7 --compare").exits(0).stdout
    );
    insta::assert_snapshot!(
        "pillars",
        equicert(".", "prove --dim 236 --angle 1/7 --method pillar").exits(0).stdout
    );
    insta::assert_snapshot!("json", equicert(".", "prove --dim 14 --format json").exits(0).stdout);
}

#[test]
#[ignore = "slow"]
fn solving_only_the_deciding_case_gives_the_same_bound() {
    for question in ["--dim 771 --angle 1/9", "--dim 882 --angle 1/11", "--dim 4001 --angle 1/17"] {
        let paper = prove(&format!("{question} --method paper"));
        assert_eq!(paper["rules"], json!(["monotone", "pillar", "sdp"]), "{question}");
        assert_eq!(paper["bound"], prove(&format!("{question} --method pillar"))["bound"]);
    }
}
