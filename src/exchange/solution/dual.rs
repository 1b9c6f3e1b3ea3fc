//! What a solver's file gives.

use crate::solve::dense::Dense;

/// A run has converged if its relative gap is below this.
pub const CONVERGED: f64 = 1e-5;
/// Fewer digits are too few to keep a dual feasible.
const ENOUGH_DIGITS: usize = 10;

pub const SAME_OPTIONS: &str = "give `import` the options that `export` had";

pub struct Dual {
    /// Without the last, diagonal block.
    pub blocks: Vec<Dense<f64>>,
    pub run: Run,
}

/// What the file tells of the solver's run.
#[derive(Default)]
pub struct Run {
    /// The title of the program, which SDPA repeats.
    pub title: Option<String>,
    /// Why the dual is not the optimum, if the file shows that it is not.
    pub unfinished: Option<String>,
    /// Whether the file shows that it is.
    pub has_converged: bool,
    /// The most significant digits of any entry.
    pub digits: usize,
}

impl Run {
    /// What is plainly wrong for the program with this `title`, whether or not the dual needs repair.
    pub fn fault(&self, title: &str) -> Option<String> {
        let other = self.title.as_ref().filter(|other| *other != title);
        let other = other.map(|other| format!("it solves another program, {other}: {SAME_OPTIONS}"));
        other.or_else(|| self.unfinished.clone())
    }

    /// Why the dual violates the program with this `title`.
    pub fn cause(&self, title: &str) -> String {
        self.fault(title).unwrap_or_else(|| match self.digits {
            digits @ ..ENOUGH_DIGITS => format!(
                "it has only {digits} significant digits: have the solver print more digits \
                 (for SDPA, set YPrint to %+.16e)"
            ),
            _ if self.title.is_some() => "the solver was not accurate enough".into(),
            _ if self.has_converged => format!("it is the optimum of another program: {SAME_OPTIONS}"),
            _ => "it is for another program, or the solver did not converge".into(),
        })
    }

    /// Parses an entry of the dual, and counts its digits.
    pub(super) fn entry(&mut self, word: &str) -> Result<f64, String> {
        let mantissa = word.bytes().take_while(|byte| !byte.is_ascii_alphabetic()).filter(u8::is_ascii_digit);
        self.digits = self.digits.max(mantissa.skip_while(|&digit| digit == b'0').count());
        number(word)
    }
}

pub(super) fn number(word: &str) -> Result<f64, String> {
    let shown = || word.chars().take(40).collect::<String>();
    match word.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) => Err(format!("{:?} is not a finite number: the solver broke down", shown())),
        Err(_) => Err(format!("{:?} is not a number", shown())),
    }
}
