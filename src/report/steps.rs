//! Where the bound of each step of a proof comes from.

use crate::certificate::{Proof, Rule, Step};

/// For each step, the one that first gives its bound: behind `monotone`, and behind a largest over the angles.
pub fn sources(steps: &[Step]) -> Vec<&Step> {
    let mut sources: Vec<&Step> = Vec::with_capacity(steps.len());
    for step in steps {
        let passed_on = match &step.proof {
            Proof::Monotone(premise) | Proof::AsLines(premise) => Some(premise),
            Proof::Angles(_, premises) => {
                premises.iter().find(|&premise| steps[premise - 1].claim.bound == step.claim.bound)
            }
            Proof::Closed(_)
            | Proof::Split(_)
            | Proof::Pillars(..)
            | Proof::Sdp(_)
            | Proof::PairSdp(_)
            | Proof::SizeSdp(_) => None,
        };
        sources.push(passed_on.map_or(step, |premise| sources[premise - 1]));
    }
    sources
}

/// For each step, whether King and Tang's method could have given it, with its premises.
pub fn as_in_the_paper(steps: &[Step]) -> Vec<bool> {
    let (sources, mut papers) = (sources(steps), Vec::<bool>::with_capacity(steps.len()));
    for step in steps {
        let premises = step.proof.premises();
        let fits = match step.proof.rule() {
            Rule::Sdp => matches!(step.proof.program(), Some((3, ..=5))),
            // They use Glazyrin and Yu's bound only at the angle 1/5.
            Rule::Pillar => premises.iter().all(|premise| sources[premise - 1].proof.rule() == Rule::Sdp),
            Rule::OneThird | Rule::GlazyrinYu | Rule::Monotone | Rule::PillarFifth | Rule::AnglesLrs => true,
            _ => false,
        };
        papers.push(fits && premises.iter().all(|premise| papers[premise - 1]));
    }
    papers
}
