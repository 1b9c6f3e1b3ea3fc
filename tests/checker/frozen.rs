//! Each version of the format stays readable for ever.

use std::collections::{BTreeSet, HashSet};

use equicert::{Certificate, Checker, Kind, Rule, Theorem, Verified};

use crate::common::{Verdict, all_frozen, certificates_in, frozen, load, small_frozen, tests, with};

fn accepted() -> Vec<Verified> {
    let accept = |path| match Verdict::of(Certificate::read(&path)) {
        Verdict::Accepted(verified) => verified,
        other => panic!("{path:?}: {other:?}"),
    };
    small_frozen().into_iter().map(accept).collect()
}

#[test]
fn every_rule_and_kind_has_an_accepted_file() {
    let all = accepted();
    let rules: BTreeSet<_> = all.iter().flat_map(Verified::rules).collect();
    assert_eq!(rules, Rule::ALL.iter().copied().collect());
    let kinds: HashSet<_> = all.iter().map(|verified| verified.certificate().kind()).collect();
    assert_eq!(kinds, HashSet::from([Kind::UpperBound, Kind::LowerBound, Kind::Witness, Kind::NoGraph]));
}

#[test]
fn the_large_files_are_accepted() {
    for path in certificates_in("frozen/large") {
        assert!(Verdict::of(Certificate::read(&path)).accepted().upper_bound().is_some());
    }
}

#[test]
fn every_form_has_a_file() {
    let all = all_frozen();
    let has = |pointer, test: fn(&serde_json::Value) -> bool| {
        assert!(all.iter().filter_map(|file| file.pointer(pointer)).any(test), "{pointer}");
    };
    has("/witness/ray", |ray| ray == true);
    has("/witness/ray", |ray| ray == false);
    has("/configuration/graph", |_| true);
    has("/configuration/union", |_| true);
    has("/configuration/bases/standard", |standard| standard == 0);
    has("/configuration/bases/standard", |standard| standard != 0);
    has("/configuration/seidel/period", |period| period == 1);
    has("/configuration/seidel/normals/1", |_| true);
    has("/strongly_regular/ruled_out", |ruled_out| ruled_out == true);
    has("/strongly_regular/ruled_out", |ruled_out| ruled_out == false);
    has("/refutation/eigenspaces/1", |_| true);
    has("/refutation/cuts/0", |_| true);
    has("/steps/0/proof/cuts/0", |_| true);
    has("/refutation/points", |points| points == 6);
    has("/steps/0/proof/points", |points| points.as_u64() >= Some(4));
}

#[test]
fn the_found_refutations_depend_on_their_cuts() {
    let names = ["size-sdp-61-lines", "size-sdp-422-lines", "size-sdp-60-points", "no-graph-460"];
    for file in names.map(|name| load(&tests(&format!("frozen/v3/{name}.json")))) {
        let proof = if file["kind"] == "no-graph" { "/refutation" } else { "/steps/0/proof" };
        let without = with(&file, &format!("{proof}/cuts/0/multiplier"), "0");
        Verdict::of_value(&without).rejected("has the positive coefficient");
    }
}

#[test]
fn writing_a_certificate_loses_nothing() {
    for file in all_frozen() {
        let written = Verdict::of_value(&file).accepted().certificate().to_json();
        assert_eq!(serde_json::from_str::<serde_json::Value>(&written).unwrap(), file);
    }
}

#[test]
fn one_kind_never_passes_for_another() {
    for verified in accepted() {
        let certificate = verified.certificate();
        let claim_if = |kind| (certificate.kind() == kind).then_some(certificate.claim());
        assert_eq!(verified.upper_bound(), claim_if(Kind::UpperBound));
        assert_eq!(verified.lower_bound(), claim_if(Kind::LowerBound));
        for kind in [Kind::UpperBound, Kind::LowerBound, Kind::Witness, Kind::NoGraph] {
            let reason = Checker::new().only(kind).verify(certificate.clone()).err().map(|r| r.reason);
            let expected = format!("the kind is `{}`, not `{}`", certificate.kind().name(), kind.name());
            assert_eq!(reason, (kind != certificate.kind()).then_some(expected));
        }
    }
}

#[test]
fn forbidding_a_rule_rejects_exactly_the_proofs_that_use_it_or_its_theorem() {
    for verified in accepted().iter().filter(|verified| verified.upper_bound().is_some()) {
        for &rule in Rule::ALL {
            let used = verified.rules().contains(&rule)
                || rule.cites().is_some_and(|theorem| verified.cited_theorems().contains(&theorem));
            let outcome = Checker::new().forbid([rule]).verify(verified.certificate().clone());
            let reason = outcome.err().map(|rejection| rejection.reason);
            assert_eq!(reason.as_deref(), used.then_some("the rule is forbidden"), "{rule}: {verified:?}");
        }
    }
}

#[test]
fn the_cited_theorems_are_those_of_every_step() {
    let cited = |name| Vec::from_iter(Verdict::of_value(&frozen(name)).accepted().cited_theorems());
    assert_eq!(cited("angles-lrs"), [Theorem::LarmanRogersSeidel, Theorem::LemmensSeidelThird]);
    assert_eq!(cited("angles-neumann"), [Theorem::Neumann, Theorem::LemmensSeidelThird]);
    assert_eq!(cited("neumann"), [Theorem::Neumann]);
    assert_eq!(cited("one-fifth"), [Theorem::CaoKoolenLinYu]);
    assert_eq!(cited("pillar-fifth"), [Theorem::LemmensSeidelFifth]);
    assert_eq!(cited("split"), [Theorem::GlazyrinYu]);
    assert_eq!(cited("sharp-pillar"), []);
}
