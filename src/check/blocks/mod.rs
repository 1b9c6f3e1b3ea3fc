//! The blocks M that a file names, with the side conditions that make them positive semidefinite on every real set.

pub(crate) mod kernel;
pub(crate) mod pair;
pub(crate) mod placement;
pub(crate) mod point;
mod weights;

use std::fmt::Display;

use num_bigint::BigInt;

use super::Fault;
use super::space::Space;
use crate::certificate::{Pattern, Question, Type, limits};

/// The most points and the greatest degree that a step's blocks may have, and where the points lie.
#[derive(Clone, Debug)]
pub struct Frame {
    pub space: Space,
    pub points: usize,
    pub degree: usize,
}

/// Adds `coefficient` times the count of a type to the entry of M in `row` and `column` ≤ `row`.
pub struct Term {
    pub row: usize,
    pub column: usize,
    /// Canonical, and not always realisable.
    pub of: Type,
    pub coefficient: BigInt,
}

impl Frame {
    pub fn new(question: Question, points: usize, degree: usize) -> Result<Self, Fault> {
        Self::over(Space::of(question)?, question, points, degree)
    }

    /// `subject` is what a fault calls the space.
    pub fn over(space: Space, subject: impl Display, points: usize, degree: usize) -> Result<Self, Fault> {
        let most = space.most_points();
        require!(
            (2..=most).contains(&points),
            "a program for {subject} has from 2 to the limit of {most} points, not {points}"
        );
        require!(degree <= limits::DEGREE, "degree {degree} is beyond the limit of {}", limits::DEGREE);
        Ok(Self { space, points, degree })
    }

    /// The conditions on a block of degree `l` over a reference of `m` points. Gives r − m.
    pub fn admit(&self, m: usize, l: usize) -> Result<u64, Fault> {
        let Self { space: Space { dimension: r, lines, .. }, points, degree } = *self;
        require!(
            m + 2 <= points,
            "a reference of {m} points needs {} points, and the program has {points}",
            m + 2
        );
        require!(r >= m as u64 + 2, "r - m must be at least 2, and r = {r}, m = {m}");
        require!(l <= degree, "the degree {l} is above the program's {degree}");
        // Without a reference, nothing fixes the sign of a line's vector, so only even kernels make sense.
        require!(
            !lines || m > 0 || l.is_multiple_of(2),
            "for lines an empty reference needs an even degree, not {l}"
        );
        Ok(r - m as u64)
    }

    /// The reference with the further points of a flag. Fails unless a row of a pair block, or a cut, may have it.
    pub fn flag(&self, reference: Type, further: &[Pattern]) -> Result<Type, Fault> {
        let (m, j, points) = (reference.points, further.len(), self.points);
        require!(j <= 2, "a flag has at most 2 further points, not {j}");
        require!(m + 2 * j <= points, "the flag needs {} points, and the program has {points}", m + 2 * j);
        further.iter().try_fold(reference, |flag, &u| {
            require!(u.len == flag.points, "the pattern \"{u}\" must have {} signs", flag.points);
            // With no reference, this is the product of the two further points.
            require!(
                !(self.space.lines && u.is_minus(0)),
                "for lines a pattern starts with +, unlike \"{u}\""
            );
            Ok(flag.with(u))
        })
    }
}
