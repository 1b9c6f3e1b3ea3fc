//! A whole program, and what comes of solving it. The checker has no such thing: it only evaluates the blocks that a file names.

use std::fmt;
use std::sync::Arc;

use super::flags::Rows;
use crate::certificate::{Body, Certificate, Claim, Proof, Question, Step, Version};
use crate::check::blocks::Frame;
use crate::check::{Fault, Verified, types, verify, work};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Program {
    pub question: Question,
    pub rows: Rows,
    pub points: usize,
    pub degree: usize,
}

impl Program {
    /// Fails unless a certificate can name a program of this size.
    pub fn frame(self) -> Result<Frame, Fault> {
        Frame::new(self.question, self.points, self.degree)
    }

    /// Fails if building the blocks alone would take the checker more work than a file may ask for.
    pub fn check_size(self) -> Result<(), Fault> {
        let (frame, mut work) = (self.frame()?, 0);
        for m in (0..=self.points - 2).filter(|&m| frame.admit(m, 0).is_ok()) {
            let is_definite = |&of: &_| frame.space.project(of, &[]).is_ok();
            let references = types::all(m, frame.space.lines).into_iter().filter(is_definite).count() as u128;
            let patterns: usize = 1 << m.saturating_sub(frame.space.lines.into());
            let pairs = if self.rows == Rows::Pairs && m + 4 <= self.points { patterns.pow(2) } else { 0 };
            for l in 0..=self.degree {
                for q in 0..=if pairs > 0 { (self.degree - l) / 2 } else { 0 } {
                    work += references * work::building(&frame, patterns + pairs * (l + 1), m, l + 2 * q)?;
                }
            }
        }
        // A pair block is charged tenfold, but a dual of few squares has only about a third of the entries.
        let (work, version) =
            if self.rows == Rows::Pairs { (3 * work, Version::Two) } else { (work, Version::One) };
        work::admit(work, version).map_err(|fault| {
            Fault(format!("no certificate could hold {self}: {fault}; lower the degree or the points"))
        })
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { question, rows, points, degree } = *self;
        let kind = if rows == Rows::Pairs { "pair program" } else { "program" };
        write!(f, "the {points}-point {kind} of degree {degree} for {question}")
    }
}

/// A bound by one rule, which the checker has accepted.
#[derive(Clone, Debug)]
pub struct Solution {
    pub bound: u64,
    /// The certificate of that one step.
    pub verified: Arc<Verified>,
    /// Whether the solver saw that the bound is the floor of the optimum.
    pub is_optimal: bool,
}

impl Solution {
    /// The one place where a dual is checked.
    pub(super) fn checked(question: Question, bound: u64, proof: Proof) -> Option<Self> {
        let claim = Claim { question, bound };
        let body = Body::UpperBound { strongly_regular: None, steps: vec![Step { number: 1, claim, proof }] };
        Some(Self { bound, verified: verify(Certificate::new(claim, body)).ok()?.into(), is_optimal: false })
    }
}

/// Why a program gives no bound.
#[derive(Clone, Debug)]
pub enum Unsolved {
    /// There is none to find, as this ray proves.
    Unbounded(Box<Verified>),
    /// There may be one, but it was not found.
    Failed,
    /// The solver found ever larger counts. For a pair program, no file can prove that it is unbounded.
    Diverged,
    /// No file could hold its dual.
    TooLarge,
    /// The caller stopped the solve. This says nothing about the program.
    Cancelled,
}
