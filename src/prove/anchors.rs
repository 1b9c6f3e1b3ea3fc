//! What a program's optimum in one dimension says about another's.
//!
//! An optimum grows with the dimension. So each dimension lies between two *anchors*, which a whole stretch shares:
//! the one below bounds the optimum from below, and the one above can lend its dual, by the rule `monotone`.
//! Anchors depend on the question alone, so no certificate depends on what was solved before it.

use super::derivation::Derivation;
use super::plateau::Plateau;
use super::programs::Programs;
use crate::certificate::{Family, Question};
use crate::solve::{Program, Unsolved};

/// What is known of a bound from below. Any number is less than no bound.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Floor {
    AtLeast(u64),
    /// The program is unbounded, or the rule does not apply.
    NoBound,
}

impl Floor {
    /// r unit vectors can have any one non-negative product, so no program gives less.
    pub fn trivial(question: Question) -> Self {
        Self::AtLeast(match question.family() {
            Family::TwoDistance(products) if products.beta().numerator() < 0 => 1,
            _ => question.dimension(),
        })
    }

    pub fn number(self) -> Option<u64> {
        match self {
            Self::AtLeast(least) => Some(least),
            Self::NoBound => None,
        }
    }
}

/// Whether an extra solve of this size costs little beside what it may save.
pub fn is_cheap(program: Program) -> bool {
    program.points <= if matches!(program.question.family(), Family::TwoDistance(_)) { 5 } else { 6 }
}

pub fn in_dimension(program: Program, dimension: u64) -> Option<Program> {
    Some(Program { question: Question::new(dimension, program.question.family()).ok()?, ..program })
}

/// The anchors at or below, and at or above: the ends of the stretch where every program is level, and elsewhere
/// multiples of 16, or above 256 of at most a sixteenth of the dimension.
fn anchors(program: Program) -> [Option<Program>; 2] {
    let r = program.question.dimension();
    let spacing = 1 << r.ilog2().saturating_sub(4).max(4);
    let level = Plateau::of(program.question).and_then(Plateau::of_every_program);
    let ends = level.unwrap_or([r - r % spacing, r.next_multiple_of(spacing)]);
    ends.map(|end| in_dimension(program, end))
}

/// A large program has one only where it is likely to settle the question.
fn below(program: Program) -> Option<Program> {
    let is_level = Plateau::of(program.question).and_then(Plateau::of_every_program).is_some();
    anchors(program)[0].filter(|_| is_cheap(program) || is_level)
}

impl Programs {
    /// What the anchor below shows.
    pub fn floor(&self, program: Program) -> Floor {
        let trivial = Floor::trivial(program.question);
        match below(program).map(|anchor| self.solve(anchor)) {
            Some(Err(Unsolved::Unbounded(_) | Unsolved::Diverged)) => Floor::NoBound,
            Some(Ok(solved)) if solved.is_optimal => trivial.max(Floor::AtLeast(solved.bound)),
            _ => trivial,
        }
    }

    /// Whether the solver failed at the anchor below.
    pub fn fails_nearby(&self, program: Program) -> bool {
        below(program).is_some_and(|anchor| matches!(self.solve(anchor), Err(Unsolved::Failed)))
    }

    /// The bound of the anchor above. It is the floor of the program's optimum if the anchor below has it too.
    pub fn borrow(&self, program: Program) -> Option<Derivation> {
        Some(self.derive(anchors(program)[1]?).ok()?.lend_to(program.question))
    }
}
