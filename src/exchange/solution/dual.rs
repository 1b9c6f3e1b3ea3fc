//! What a solver's file gives.

use faer::Mat;

use super::fault::{Shortfall, UnreadableSolution};

/// A run has converged if its relative gap is below this.
pub const CONVERGED: f64 = 1e-5;
/// Fewer digits are too few to keep a dual feasible.
const ENOUGH_DIGITS: usize = 10;

/// What a reader must know of the exported program.
pub struct Structure {
    /// Of the blocks, but for the diagonal one, which has a row for each variable.
    pub sizes: Vec<usize>,
    /// For each variable, whether it counts in the objective.
    pub objective: Vec<bool>,
}

/// Where the diagonal block stands. We write it last, and SDPA-GMP's Python package moves it to the front.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Diagonal {
    First,
    Last,
}

impl Structure {
    pub fn variables(&self) -> usize {
        self.objective.len()
    }

    /// How many numbers a matrix has: each block whole, and the diagonal.
    pub fn entries(&self) -> usize {
        self.sizes.iter().map(|size| size * size).sum::<usize>() + self.variables()
    }

    pub fn zero(&self) -> Vec<Mat<f64>> {
        self.sizes.iter().map(|&size| Mat::zeros(size, size)).collect()
    }
}

pub struct Dual {
    /// Without the diagonal block.
    pub blocks: Vec<Mat<f64>>,
    pub run: Run,
}

/// What the file tells of the solver's run.
#[derive(Default)]
pub struct Run {
    /// The title of the program, which SDPA repeats.
    pub title: Option<String>,
    /// Why the dual is not the optimum, if the file shows that it is not.
    pub unfinished: Option<Shortfall>,
    /// Whether the file shows that it is the optimum, or near it.
    pub is_near: bool,
    /// The most significant digits of any entry.
    pub digits: usize,
}

impl Run {
    /// What is plainly wrong for the program with this `title`, even if the dual needs no repair.
    pub fn fault(&self, title: &str) -> Option<Shortfall> {
        self.other(title).or_else(|| self.unfinished.clone().filter(|_| !self.is_near))
    }

    /// Why the dual violates the program with this `title`.
    pub fn cause(&self, title: &str) -> Shortfall {
        let few_digits = (self.digits < ENOUGH_DIGITS).then_some(Shortfall::FewDigits(self.digits));
        self.fault(title).or(few_digits).or_else(|| self.unfinished.clone()).unwrap_or(match self {
            Self { title: Some(_), .. } => Shortfall::Inaccurate,
            Self { is_near: true, .. } => Shortfall::OtherOptimum,
            _ => Shortfall::Unknown,
        })
    }

    fn other(&self, own: &str) -> Option<Shortfall> {
        self.title.clone().filter(|title| title != own).map(|title| Shortfall::OtherProgram { title })
    }

    /// Parses an entry of the dual, and counts its digits.
    pub(super) fn entry(&mut self, word: &str) -> Result<f64, UnreadableSolution> {
        let mantissa = word.bytes().take_while(|byte| !byte.is_ascii_alphabetic()).filter(u8::is_ascii_digit);
        self.digits = self.digits.max(mantissa.skip_while(|&digit| digit == b'0').count());
        number(word)
    }
}

pub(super) fn number(word: &str) -> Result<f64, UnreadableSolution> {
    let shown = || word.chars().take(40).collect();
    match word.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) => Err(UnreadableSolution::NotFinite(shown())),
        Err(_) => Err(UnreadableSolution::NotANumber(shown())),
    }
}
