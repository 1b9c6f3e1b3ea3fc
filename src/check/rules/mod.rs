//! The rules, one file for each family. Each computes the bound that it gives, from the question alone.

pub(crate) mod angles;
pub(crate) mod closed;
pub(crate) mod fifth;
pub(crate) mod pair_sdp;
pub(crate) mod pillar;
pub(crate) mod pillar_sizes;
pub(crate) mod sdp;
pub(crate) mod size_sdp;
pub(crate) mod split;
pub(crate) mod transfer;

use super::Fault;
use crate::certificate::{Angle, Family, Products, Question};

pub fn angle(question: Question) -> Result<Angle, Fault> {
    match question.family() {
        Family::Lines(angle) => Ok(angle),
        _ => Err(Fault(format!("the claim must be about lines at one angle, not {question}"))),
    }
}

fn products(question: Question) -> Result<Products, Fault> {
    match question.family() {
        Family::TwoDistance(products) => Ok(products),
        _ => Err(Fault(format!("the claim must be about a two-distance set, not {question}"))),
    }
}
