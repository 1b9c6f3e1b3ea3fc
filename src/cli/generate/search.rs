//! The arguments that the commands of the generator share.

use std::io;
use std::ops::RangeInclusive;
use std::str::FromStr;

use clap::builder::PossibleValue;

use crate::certificate::{Angle, Family, InvalidValue, Products, Question, ReadError};
use crate::cli::output::{Failure, note};
use crate::cli::values::among;
use crate::cli::verify::Forbid;
use crate::prove::rows::Summary;
use crate::prove::{Method, Options, Prover, Settings};
use crate::read::numeral::{Marks, Numeral};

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
    #[arg(long, value_name = "M", value_parser = among(Method::ALL, method))]
    method: Option<Method>,
    #[command(flatten)]
    size: Size,
    /// Also refute single sizes, since counts are whole numbers. Implies --pairs; its certificates are in format version 3
    #[arg(long)]
    cuts: bool,
    #[command(flatten)]
    forbid: Forbid,
}

fn method(method: Method) -> PossibleValue {
    PossibleValue::new(method.name()).help(match method {
        Method::Sdp => "One semidefinite program, and no other rule",
        Method::Pillar => "King and Tang's decomposition into pillars, with a program for each pillar",
        Method::Paper => "King and Tang's method: the smaller of sdp and pillar",
        Method::SharpPillar => "A sharper decomposition, with the best rule for each pillar",
        Method::Best => "The least bound of all rules that the other options allow",
    })
}

/// Says in one line if `bound` would probably do better than these options have, or may.
pub fn point_to_bound(summary: &Summary, options: &Options) {
    let question = summary.overall.question;
    let family = match question.family() {
        Family::AllLines => String::new(),
        Family::Lines(angle) => format!(" {angle}"),
        Family::TwoDistance(products) => format!(" {},{}", products.beta(), products.gamma()),
    };
    let call = format!("`equicert bound {}{family}`", question.dimension());
    if !options.has_pairs() && summary.wants_pairs() {
        note(format_args!("{call} would probably prove a smaller bound, and so would --pairs"));
    } else if options.stated_points() < 7 && summary.has_room() {
        note(format_args!("{call} tries more, and may prove a smaller bound"));
    }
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

    /// A prover for questions like `question`.
    pub fn prover(&self, question: Question) -> Result<Prover, Failure> {
        let prover = Prover::new(self.options())?;
        prover.admit(question)?;
        Ok(prover)
    }
}

/// `A..B` or `A-B` with both ends, or one dimension.
#[derive(Clone, Copy)]
pub struct Dimensions {
    ends: [u64; 2],
    pub is_range: bool,
}

impl Dimensions {
    pub fn range(self) -> RangeInclusive<u64> {
        self.ends[0]..=self.ends[1]
    }
}

impl FromStr for Dimensions {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let mut splits = ["..=", "..", "-", "–"].into_iter().filter_map(|mark| text.split_once(mark));
        let split = splits.find(|(first, _)| !first.is_empty());
        let (first, last) = split.unwrap_or((text, text));
        let (first, last) = (dimension(first)?, dimension(last)?);
        if first > last {
            return Err(InvalidValue(format!("the range is reversed; write {last}..{first}")));
        }
        Ok(Self { ends: [first, last], is_range: split.is_some() })
    }
}

pub fn dimension(text: &str) -> Result<u64, InvalidValue> {
    let number = text.trim().parse().map_err(|_| InvalidValue(format!("{text:?} is not a dimension")))?;
    Ok(Question::new(number, Family::AllLines)?.dimension())
}
