//! A program as it is exported: each block with its denominator cleared, scaled by powers of ten so that it stays exact.

use super::solution::Structure;
use crate::cancel::Cancel;
use crate::check::Fault;
use crate::solve::flags::{Counts, Rows, Symmetry};
use crate::solve::model::Model;
use crate::solve::program::Program;
use crate::solve::scaled::Scaled;
use crate::solve::scaling::{Scaling, guess_for};
use crate::solve::{Progress, solve};

/// A program with this many points is cheap, and its optimum shows the size of a larger one's.
const PILOT_POINTS: usize = 5;

pub struct Exported {
    pub model: Model,
    /// The rough optimum that the scaling is for.
    pub size: f64,
    pub scaling: Scaling,
    /// A pair program as our own solver has it, which chooses its rows.
    pub pairs: Option<Scaled>,
}

impl Exported {
    /// Depends on the program alone, so that importing finds the units that exporting chose.
    pub fn new(program: Program) -> Result<Self, Fault> {
        let frame = program.frame()?;
        // For lines, the sixth point of a pair program halves the optimum, and is still cheap.
        let points = PILOT_POINTS + usize::from(program.rows == Rows::Pairs && frame.space.lines);
        let pilot = Program { points: program.points.min(points), ..program };
        let size = solve(pilot, Progress { listener: &|_| (), cancel: &Cancel::new() })
            .map_or_else(|_| guess_for(program), |pilot| pilot.bound.max(2) as f64);
        let pairs = (program.rows == Rows::Pairs).then(|| {
            Scaled::new(program, &frame, Counts::of(&frame, program.rows, size), Symmetry::KeepingCopies)
        });
        let model = match &pairs {
            Some(scaled) => Model::of_pairs(program, &scaled.counts, &scaled.model.shapes)?,
            None => Model::new(program)?,
        };
        Ok(Self { scaling: Scaling::decimal(&model, size), model, size, pairs })
    }

    pub fn structure(&self) -> Structure {
        let Model { blocks, variables, .. } = &self.model;
        Structure {
            sizes: blocks.iter().map(|block| block.size).collect(),
            objective: variables.iter().map(|of| of.points == self.model.constant_points() + 1).collect(),
        }
    }
}
