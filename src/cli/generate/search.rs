//! The arguments that the commands of the generator share.

use std::io;
use std::ops::RangeInclusive;
use std::str::FromStr;

use indicatif::ProgressBar;

use crate::certificate::{Angle, Family, InvalidValue, Products, Question, ReadError};
use crate::cli::output::{Failure, note};
use crate::cli::verify::{Forbid, one_of};
use crate::files::number::{Marks, Numeral};
use crate::prove::rows::Summary;
use crate::prove::{Method, Options, Prover, Settings};

/// What is counted. With neither option it is equiangular lines at any angle.
#[derive(clap::Args)]
pub struct Subject {
    /// Lines at this angle: their common inner product, as 1/7 or 0.2
    #[arg(long, allow_hyphen_values = true, value_parser = exact::<Angle>)]
    angle: Option<Angle>,
    /// Two-distance sets with these inner products, as 1/13,-5/13
    #[arg(long, value_name = "B,C", allow_hyphen_values = true, conflicts_with = "angle", value_parser = exact::<Products>)]
    products: Option<Products>,
}

impl Subject {
    pub fn family(&self) -> Family {
        self.angle.map(Family::Lines).or(self.products.map(Family::TwoDistance)).unwrap_or(Family::AllLines)
    }
}

/// Parses inner products. A decimal is taken exactly, and far fewer lines fit at 0.142857 than at 1/7, so this warns.
pub fn exact<T: FromStr>(text: &str) -> Result<T, T::Err> {
    let parsed = text.parse()?;
    for word in text.split([',', ';', ' ']) {
        if let Ok(number) = Numeral::parse(word, Marks::Point)
            && let Some(meant) = number.probably_meant()
        {
            note(format_args!(
                "note: {word} is taken as exactly {}; {meant} was probably meant",
                number.value
            ));
        }
    }
    Ok(parsed)
}

/// The size of a program.
#[derive(clap::Args)]
pub struct Size {
    /// The most points that a program may use: 3 to 8 for lines, 3 to 6 for two-distance sets [default: 3; with --pairs, 6 for lines and 5 for two-distance sets]
    #[arg(long, value_name = "K")]
    points: Option<usize>,
    /// Use the pair program, which proves far more. Its certificates are in format version 2
    #[arg(long)]
    pairs: bool,
    /// The degree of the programs: 1 to 40 [default: 5]
    #[arg(long, value_name = "D")]
    degree: Option<usize>,
}

impl Size {
    fn settings(&self) -> Settings {
        let (points, pairs, degree) = (self.points, self.pairs.then_some(true), self.degree);
        Settings { points, pairs, degree, ..Settings::default() }
    }

    pub fn options(&self) -> Options {
        self.settings().into()
    }
}

/// What a proof may use.
#[derive(clap::Args)]
pub struct Search {
    /// Which rules compete [default: best]
    #[arg(long, value_name = "M", value_parser = one_of(Method::ALL, Method::name))]
    method: Option<Method>,
    #[command(flatten)]
    size: Size,
    /// Also refute single sizes, since counts are whole numbers. Implies --pairs; its certificates are in format version 3
    #[arg(long)]
    cuts: bool,
    #[command(flatten)]
    forbid: Forbid,
}

/// What to add to the message of a file that a resumed run may not replace.
pub fn advise_force(error: &io::Error) -> &'static str {
    if error.get_ref().is_some_and(|cause| cause.is::<ReadError>()) { ", or --force" } else { "" }
}

impl Search {
    pub fn settings(&self) -> Settings {
        let (method, cuts, forbid) = (self.method, self.cuts.then_some(true), self.forbid.rules.clone());
        Settings { method, cuts, forbid, ..self.size.settings() }
    }

    pub fn options(&self) -> Options {
        self.settings().into()
    }

    /// Says in one line if the pair program was not asked for, and would probably help.
    pub fn suggest_pairs<'a>(&self, summaries: impl IntoIterator<Item = &'a Summary>) {
        if !self.size.pairs && summaries.into_iter().any(Summary::wants_pairs) {
            note("--pairs would probably prove a smaller bound");
        }
    }

    /// A prover for questions like `question`, which shows its long solves on `bar`.
    pub fn prover(&self, question: Question, bar: &ProgressBar) -> Result<Prover, Failure> {
        let prover = Prover::new(self.options())?;
        prover.admit(question)?;
        let bar = bar.clone();
        Ok(prover.on_progress(move |line| bar.set_message(line.to_owned())))
    }
}

/// `A..B` with both ends, or one dimension.
#[derive(Clone, Copy)]
pub struct Dimensions(u64, u64);

impl Dimensions {
    pub fn range(self) -> RangeInclusive<u64> {
        self.0..=self.1
    }
}

impl FromStr for Dimensions {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let (first, last) = text.split_once("..=").or(text.split_once("..")).unwrap_or((text, text));
        let (first, last) = (dimension(first)?, dimension(last)?);
        if first > last {
            return Err(InvalidValue(format!("the range is reversed; write {last}..{first}")));
        }
        Ok(Self(first, last))
    }
}

pub fn dimension(text: &str) -> Result<u64, InvalidValue> {
    let number = text.trim().parse().map_err(|_| InvalidValue(format!("{text:?} is not a dimension")))?;
    Ok(Question::new(number, Family::AllLines)?.dimension())
}
