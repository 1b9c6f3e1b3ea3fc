//! From a pattern of signs to a proved set of lines: choose the signs and the angle, then ask the checker.

use num_traits::{ToPrimitive, Zero};

use super::lines::Lines;
use super::read::{Cosine, Estimate, MatrixKind, Options, Pattern, Source};
use super::spectrum::{Spectrum, whole};
use super::{Problem, numbered, union};
use crate::certificate::{Angle, Graph, Rational};
use crate::check::psd::{self, Elimination};
use crate::check::{Verified, exact::int, lower};

/// A longer list of lines that cannot exist together helps nobody, and is slow to find.
const LARGEST_OBSTRUCTION: usize = 60;

/// A set of lines that the checker has accepted.
#[derive(Debug)]
pub struct Set {
    /// In the order of the file.
    pub lines: Lines,
    pub dimension: u64,
    pub certificate: Verified,
    pub source: Source,
    /// Whether the opposite signs were used. Only Seidel matrices and graphs leave that open.
    pub opposite: Option<bool>,
    /// Whether the file gave only floating-point products.
    pub rounded: bool,
    pub notes: Vec<String>,
}

impl Set {
    /// Whether the vectors are a tight frame, which is equality in the relative bound.
    pub fn is_tight_frame(&self) -> bool {
        let (n, r) = (int(self.lines.graph.vertices()), int(self.dimension));
        let square = self.lines.angle.value().big().pow(2);
        n * (int(1) - &r * &square) == r * (int(1) - square)
    }
}

/// The kind of file, with the convention for its signs.
pub fn reading(source: Source, opposite: Option<bool>) -> String {
    let convention = match (source, opposite) {
        (_, None) => "",
        (Source::Matrix(MatrixKind::Seidel), Some(false)) => " S, with Gram matrix I + αS",
        (Source::Matrix(MatrixKind::Seidel), Some(true)) => " S, with Gram matrix I − αS (opposite signs)",
        (_, Some(false)) => ", whose edges are the products −α",
        (_, Some(true)) => ", whose edges are the products +α (opposite signs)",
    };
    format!("{source}{convention}")
}

pub fn realise(pattern: Pattern, options: &Options) -> Result<Set, Problem> {
    let Pattern { source, mut graph, cosine, mut notes } = pattern;
    let (mut opposite, on_the_file) = (None, notes.len());
    if options.opposite == Some(true) && cosine != Cosine::Unknown {
        return Err(Problem::Unreadable(format!(
            "--signs is for Seidel matrices and graphs, not for {source}"
        )));
    }
    let angle = match cosine {
        Cosine::Exact(angle) => match options.angle {
            Some(asked) if asked != angle => Err(format!("the angle is {angle}, not {asked}")),
            _ => Ok(angle),
        },
        Cosine::Rough(estimate) => {
            notes.push(format!(
                "the entries are floating-point: only their sign pattern is used, and it is proved exactly \
                 (the cosines are within {:.1e} of {:.6})",
                estimate.deviation, estimate.value
            ));
            nearest_angle(&graph, estimate, options.angle)
        }
        Cosine::Unknown => {
            let mut spectrum = Spectrum::of(&graph);
            let flip = options.opposite.unwrap_or_else(|| prefers_opposite(&spectrum, options.angle));
            if flip {
                (graph, spectrum) = (complement(&graph), spectrum.opposite());
            }
            if flip && options.opposite.is_none() {
                notes.push(
                    "the opposite signs give the lower dimension; --signs standard overrides this".into(),
                );
            }
            opposite = Some(flip);
            options.angle.map_or_else(|| least_angle(&graph, &spectrum), Ok)
        }
    };
    let rejected = |reason| {
        Problem::Rejected(format!("as {}: {reason}", reading(source, opposite)))
            .with_notes(&notes[..on_the_file])
    };
    let lines = Lines { angle: angle.map_err(rejected)?, graph };
    let certificate = prove(&lines).map_err(rejected)?;
    let dimension = certificate.certificate().claim().question.dimension();
    if let Cosine::Rough(Estimate { coordinates: Some(d), .. }) = cosine
        && dimension > d as u64
    {
        let angle = lines.angle;
        return Err(rejected(format!(
            "at {angle} the signs need {dimension} dimensions, but the vectors have {d}"
        )));
    }
    let rounded = matches!(cosine, Cosine::Rough(_));
    Ok(Set { lines, dimension, certificate, source, opposite, rounded, notes })
}

/// Both S and −S give lines. People keep a set for its low dimension, so that tells which was meant.
fn prefers_opposite(spectrum: &Spectrum, angle: Option<Angle>) -> bool {
    let opposite = spectrum.opposite();
    match (spectrum.whole_reciprocal(), opposite.whole_reciprocal()) {
        (_, Some(a)) => {
            let is_lower = opposite.dimension().zip(spectrum.dimension()).is_some_and(|(new, old)| new < old);
            is_lower && angle.is_none_or(|angle| Angle::one_over(a) == Ok(angle))
        }
        (Some(_), None) => false,
        // Both are irrational, so this only chooses the more telling error.
        (None, None) => {
            angle.is_none()
                && spectrum.dominant_reciprocal().is_none()
                && opposite.dominant_reciprocal().is_some()
        }
    }
}

fn complement(graph: &Graph) -> Graph {
    Graph::from_fn(graph.vertices(), |i, j| !graph.has_edge(i, j)).expect("it has the same vertices")
}

/// The one angle at which the lines are dependent.
fn least_angle(graph: &Graph, spectrum: &Spectrum) -> Result<Angle, String> {
    if spectrum.dimension().is_none() {
        return Err("the lines are independent at every angle: choose one with --angle".into());
    }
    let at = |a: u64| Some(Lines { angle: Angle::one_over(a).ok()?, graph: graph.clone() });
    if let Some(lines) = spectrum.whole_reciprocal().and_then(at) {
        return Ok(lines.angle);
    }
    let advice = match spectrum.dominant_reciprocal().and_then(at).and_then(|lines| obstruction(&lines)) {
        Some(obstruction) => format!("the spectrum suggests another angle, but the set is {obstruction}"),
        None => "--angle takes a smaller, rational one".into(),
    };
    Err(format!("{}; {advice}", irrational(spectrum)))
}

fn irrational(spectrum: &Spectrum) -> String {
    let a = spectrum.reciprocal();
    let angle = whole(a * a).map_or(format!("of about {:.6}", 1.0 / a), |square| format!("1/√{square}"));
    format!("the angle {angle} is irrational, which is out of scope")
}

/// The exact angle behind a floating-point one.
fn nearest_angle(graph: &Graph, estimate: Estimate, asked: Option<Angle>) -> Result<Angle, String> {
    let Estimate { value, precision, tolerance, .. } = estimate;
    let distance = |angle: Angle| (angle.value().big().to_f64().unwrap_or(f64::NAN) - value).abs();
    if let Some(angle) = asked {
        let fault = || format!("the cosines are about {value:.6}, not {angle}");
        return Some(angle).filter(|&angle| distance(angle) <= tolerance).ok_or_else(fault);
    }
    let spectrum = Spectrum::of(graph);
    if (1.0 / spectrum.reciprocal() - value).abs() <= tolerance {
        let angle = spectrum.whole_reciprocal().and_then(|a| Angle::one_over(a).ok());
        return angle.ok_or_else(|| irrational(&spectrum));
    }
    // The lines are independent or do not exist, so the signs leave the angle open.
    let fractions =
        (2..=50).map(|q| ((value * q as f64).round() as i64, q)).chain([(1, value.recip().round() as i64)]);
    let mut angles = fractions.filter_map(|(p, q)| Rational::new(p, q).and_then(Angle::new).ok());
    angles.find(|&angle| distance(angle) <= precision).ok_or_else(|| {
        format!("the angle of about {value:.6} is no simple fraction: give it with --angle (an irrational one is out of scope)")
    })
}

fn prove(lines: &Lines) -> Result<Verified, String> {
    match union::certify_by_parts(lines) {
        Some(verified) => Ok(verified),
        None => lines.certify(lines.likely_dimension()).map_err(|rejection| {
            // The checker also refuses a set that is too large, and then a search would be long and in vain.
            let alpha = lines.angle.value().big().to_f64().unwrap_or(f64::NAN);
            let is_indefinite = alpha * Spectrum::of(&lines.graph).reciprocal() > 1.0 + 1e-9;
            is_indefinite
                .then(|| obstruction(lines))
                .flatten()
                .unwrap_or_else(|| format!("not proved at {}: {rejection}", lines.angle))
        }),
    }
}

/// Names some lines that cannot exist together, and of which none can be spared.
fn obstruction(lines: &Lines) -> Option<String> {
    let gram = lower::gram(&lines.graph, lines.angle, true);
    let mut elimination = Elimination::new(gram.clone());
    let mut chosen = vec![];
    loop {
        let row = elimination.rest.last().filter(|_| chosen.len() < LARGEST_OBSTRUCTION)?;
        let (last, partner) = (row.len() - 1, row.iter().position(|entry| !entry.is_zero()));
        if elimination.remove_last_row().is_err() {
            chosen.extend([last].into_iter().chain(partner));
            break;
        }
        chosen.extend(partner.map(|_| last));
    }
    chosen.sort_unstable();
    chosen.dedup();
    for i in (0..chosen.len()).rev() {
        let rest = [&chosen[..i], &chosen[i + 1..]].concat();
        if psd::check(psd::triangle(rest.len(), |i, j| gram[rest[i]][rest[j]].clone())).is_err() {
            chosen = rest;
        }
    }
    let (angle, chosen) = (lines.angle, numbered(&chosen));
    Some(format!("not realisable at {angle}: the Gram matrix of lines {chosen} is not positive semidefinite"))
}
