//! A program as it is exported: each block with its denominator cleared, scaled by powers of ten so that it stays exact.
//!
//! With y = unit·ŷ and M̂ = D·M·D, a dual Ẑ of the scaled program gives Z = N·D·Ẑ·D, where N is the unit of the objective.

use std::f64::consts::LOG2_10;

use crate::check::Fault;
use crate::progress::Progress;
use crate::solve::exact::{ExactBlock, exact_blocks};
use crate::solve::flags::{Counts, Rows, Symmetry};
use crate::solve::floor::solve;
use crate::solve::guess::guess;
use crate::solve::numbers::Wide;
use crate::solve::program::Program;
use crate::solve::relaxation::Relaxation;

/// A program with this many points is cheap, and its optimum shows the size of a larger one's.
const PILOT_POINTS: usize = 5;

pub struct Exported {
    /// The program as our own solver has it, which chooses its rows.
    pub(super) relaxation: Relaxation,
    pub(super) blocks: Vec<ExactBlock>,
    /// The exponents of each count's unit, and of each block's D.
    pub(super) units: Vec<i32>,
    pub(super) rows: Vec<Vec<i32>>,
}

impl Exported {
    /// Depends on the program alone, so that importing finds the units that exporting chose.
    pub fn new(program: Program) -> Result<Self, Fault> {
        let (frame, is_pairs) = (program.frame()?, program.rows == Rows::Pairs);
        // For lines, the sixth point of a pair program halves the optimum, and is still cheap.
        let pilot = Program {
            points: program.points.min(PILOT_POINTS + usize::from(is_pairs && frame.space.lines)),
            ..program
        };
        let size = solve(pilot, &Progress::default())
            .map_or_else(|_| guess(program), |pilot| pilot.bound.max(2) as f64);
        let counts = Counts::of(&frame, program.rows, size);
        let counts = if is_pairs { counts.allowing_sparse() } else { counts };
        let relaxation = Relaxation::new(program, &frame, counts, Symmetry::KeepingCopies, program.degree);
        let blocks = exact_blocks(&frame, &relaxation.model)?;

        // A set has about N^(j−1) tuples of j points for each point, spread over the labellings.
        let undivided = if is_pairs { size.log2() } else { 0.0 };
        let unit =
            |j: f64| (((j - 1.0) * (size.log2() - (j - 2.0) / 2.0) + undivided) / LOG2_10).round() as i32;
        let variables = relaxation.model.counts.types[1..].iter().map(|of| unit(of.points as f64));
        let units = Vec::from_iter([0].into_iter().chain(variables));
        let rows = |block: &ExactBlock| {
            let mut diagonal = vec![None::<f64>; block.size];
            for term in block.terms.iter().filter(|term| term.row == term.column) {
                let bits = Wide::log2(&term.coefficient) + f64::from(units[term.count]) * LOG2_10;
                diagonal[term.row] = Some(diagonal[term.row].map_or(bits, |most| most.max(bits)));
            }
            diagonal.into_iter().map(|bits| (-bits.unwrap_or(0.0) / (2.0 * LOG2_10)).round() as i32).collect()
        };
        Ok(Self { rows: blocks.iter().map(rows).collect(), relaxation, blocks, units })
    }

    /// The size of each block, but for a last one, which is diagonal and holds y ≥ 0.
    pub fn sizes(&self) -> Vec<usize> {
        self.blocks.iter().map(|block| block.size).collect()
    }

    /// For each variable, whether it is in the objective.
    pub fn objective(&self) -> Vec<bool> {
        (1..self.units.len()).map(|i| self.relaxation.model.counts.is_counted(i)).collect()
    }
}
