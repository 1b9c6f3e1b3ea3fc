//! What each rule says in general, with its proof or its source. `docs/format.md` has the same mathematics.

mod elementary;
mod lemma;
mod pillars;
mod programs;

use std::collections::BTreeSet;

use lemma::{Lemma, Support};

use super::document::{Element, Passage, Role};
use crate::certificate::{Body, Certificate, Cut, NoSet, Proof, Rule};

/// What a lemma or a definition is about. The order is that of the text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Rule(Rule),
    /// Only definitions, as are `Flags`.
    Counts,
    Kernel,
    PointProgram,
    Flags,
    PairBlocks,
    Cuts,
}

impl Topic {
    /// What the argument of a certificate refers to.
    fn in_certificate(certificate: &Certificate) -> Vec<Self> {
        match &certificate.body {
            Body::UpperBound { steps, .. } => {
                steps.iter().flat_map(|step| Self::in_step(&step.proof)).collect()
            }
            Body::LowerBound { .. } => vec![],
            Body::Witness { .. } => vec![Self::PointProgram],
            Body::NoGraph { refutation, .. } => {
                let has_blocks = refutation.eigenspaces.iter().any(|part| !part.blocks.is_empty());
                Self::in_refutation(has_blocks, &refutation.cuts)
            }
        }
    }

    fn in_step(proof: &Proof) -> Vec<Self> {
        match proof {
            // These two are explained where they are used.
            Proof::Monotone(_) | Proof::AsLines(_) => vec![],
            Proof::SizeSdp(NoSet { dual, cuts, .. }) => Self::in_refutation(!dual.blocks.is_empty(), cuts),
            _ => vec![proof.rule().into()],
        }
    }

    fn in_refutation(has_blocks: bool, cuts: &[Cut]) -> Vec<Self> {
        let topics = [(true, Self::Counts), (has_blocks, Self::PairBlocks), (!cuts.is_empty(), Self::Cuts)];
        topics.into_iter().filter_map(|(is_used, topic)| is_used.then_some(topic)).collect()
    }

    /// What its statement or its proof refers to, directly or not.
    fn needs(self) -> &'static [Self] {
        match self {
            Self::Rule(Rule::AnglesNeumann) => &[Self::Rule(Rule::Relative), Self::Rule(Rule::Neumann)],
            Self::Rule(Rule::PillarFifth) => &[Self::Rule(Rule::Pillar)],
            Self::PointProgram => &[Self::Counts, Self::Kernel],
            Self::PairBlocks => &[Self::Counts, Self::Kernel, Self::Flags],
            Self::Cuts => &[Self::Counts, Self::Flags],
            _ => &[],
        }
    }

    fn definitions(self) -> Option<Vec<Element>> {
        match self {
            Self::Counts => Some(programs::counts()),
            Self::Flags => Some(programs::flags()),
            _ => None,
        }
    }

    fn anchor(self) -> String {
        let name = match self {
            Self::Rule(rule) => rule.name(),
            Self::PointProgram => Rule::Sdp.name(),
            Self::PairBlocks => Rule::PairSdp.name(),
            Self::Counts => "counts",
            Self::Kernel => "kernel",
            Self::Flags => "flags",
            Self::Cuts => "cuts",
        };
        format!("lemma-{name}")
    }
}

impl From<Rule> for Topic {
    fn from(rule: Rule) -> Self {
        match rule {
            Rule::SharpPillar => Self::Rule(Rule::Pillar),
            Rule::Sdp => Self::PointProgram,
            Rule::PairSdp | Rule::SizeSdp => Self::PairBlocks,
            _ => Self::Rule(rule),
        }
    }
}

/// The lemmas and definitions that some proofs need, numbered once for all of them.
pub struct Lemmas {
    topics: BTreeSet<Topic>,
    /// Those that are lemmas, in order.
    numbered: Vec<Topic>,
}

impl Lemmas {
    pub fn new<'a>(certificates: impl IntoIterator<Item = &'a Certificate>) -> Self {
        let used = certificates.into_iter().flat_map(Topic::in_certificate);
        let topics: BTreeSet<_> = used.flat_map(|topic| [topic.needs(), &[topic]].concat()).collect();
        Self {
            numbered: topics.iter().copied().filter(|topic| topic.definitions().is_none()).collect(),
            topics,
        }
    }

    pub fn heading(&self) -> &'static str {
        if self.numbered.is_empty() { "Definitions" } else { "Lemmas" }
    }

    /// Markup that reads "Lemma 2".
    pub fn cite(&self, topic: impl Into<Topic>) -> String {
        let topic = topic.into();
        format!("[{}#{}]", self.number(topic), topic.anchor())
    }

    fn number(&self, topic: Topic) -> usize {
        1 + self.numbered.partition_point(|&other| other < topic)
    }

    pub fn passages(&self) -> Vec<Passage> {
        let mut passages = vec![];
        for &topic in &self.topics {
            if let Some(definitions) = topic.definitions() {
                passages.push(Role::Prose.of(definitions));
                continue;
            }
            let Lemma { setting, name, statement, proof } = self.lemma(topic);
            passages.extend((!setting.is_empty()).then(|| Role::Prose.of(setting)));
            passages
                .push(Role::Lemma { number: self.number(topic), name, anchor: topic.anchor() }.of(statement));
            passages.push(match proof {
                Support::Proved(elements) => Role::Proof.of(elements),
                Support::Cited(source) => {
                    Role::Prose.of(vec![Element::paragraph(format!("Cited, not reproved: {source}."))])
                }
            });
        }
        passages
    }

    fn lemma(&self, topic: Topic) -> Lemma {
        let rule = match topic {
            Topic::Rule(rule) => rule,
            Topic::Kernel => return programs::kernel(),
            Topic::PointProgram => return programs::points(&self.cite(Topic::Kernel)),
            Topic::PairBlocks => return programs::pair_blocks(&self.cite(Topic::Kernel)),
            Topic::Cuts => return programs::cuts(),
            Topic::Counts | Topic::Flags => unreachable!("these are definitions"),
        };
        match rule {
            Rule::Gerzon => elementary::gerzon(),
            Rule::Relative => elementary::relative(),
            Rule::Absolute => elementary::absolute(),
            Rule::Negative => elementary::negative(),
            Rule::Split => elementary::split(),
            Rule::AnglesNeumann => elementary::angles(&self.cite(Rule::Neumann), &self.cite(Rule::Relative)),
            Rule::Pillar | Rule::SharpPillar => pillars::general(),
            Rule::PillarFifth => pillars::at_one_fifth(&self.cite(Rule::Pillar)),
            Rule::Neumann => Lemma::cited(
                "Neumann's theorem",
                "$N(r, α) ≤ 2r$ unless $1/α$ is an odd integer.",
                "Neumann, in Lemmens and Seidel [@LS, Theorem 3.4]",
            ),
            Rule::OneThird => Lemma::cited(
                "angle 1/3",
                "$N(r, 1/3) ≤ max(28, 2r − 2)$.",
                "Lemmens and Seidel [@LS, Theorem 4.5]",
            ),
            Rule::OneFifth => Lemma::cited(
                "angle 1/5",
                "$N(r, 1/5) ≤ max(276, ⌊3(r − 1)/2⌋)$.",
                "Cao, Koolen, Lin and Yu [@CKLY]. Ge and Liu [@GL] give another proof",
            ),
            Rule::GlazyrinYu => Lemma::cited(
                "Glazyrin and Yu's bound",
                "If $δ = 1 − (r − 1)/(r(1 − β)(1 − γ))$ is positive, then $s(r, β, γ) ≤ (r + 2)/δ$.",
                "Glazyrin and Yu [@GY, Corollary 4]",
            ),
            Rule::AnglesLrs => Lemma::cited(
                "the angles above 2r + 3 lines",
                "More than $2r + 3$ equiangular lines in $ℝ^r$ have an angle $1/a$, where $a ≥ 3$ is an odd \
                 integer and $a² ≤ 2r$.",
                "Larman, Rogers and Seidel [@LRS], as King and Tang [@KT] use it",
            ),
            Rule::Monotone | Rule::AsLines | Rule::Sdp | Rule::PairSdp | Rule::SizeSdp => {
                unreachable!("`{rule}` is no topic of its own")
            }
        }
    }
}
