//! The parts of one lemma.

use crate::explain::document::Element;

pub struct Lemma {
    /// The definitions that come before it.
    pub setting: Vec<Element>,
    pub name: &'static str,
    pub statement: Vec<Element>,
    pub proof: Support,
}

/// Why a lemma is true.
pub enum Support {
    Proved(Vec<Element>),
    /// Markup that says where a proof is.
    Cited(&'static str),
}

impl Lemma {
    pub fn proved(name: &'static str, statement: &str, proof: &str) -> Self {
        Self { proof: Support::Proved(vec![Element::paragraph(proof)]), ..Self::cited(name, statement, "") }
    }

    pub fn cited(name: &'static str, statement: &str, source: &'static str) -> Self {
        Self {
            setting: vec![],
            name,
            statement: vec![Element::paragraph(statement)],
            proof: Support::Cited(source),
        }
    }
}
