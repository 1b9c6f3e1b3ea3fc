//! From a pattern of signs to a proved set of lines: choose the signs and the angle, then ask the checker.

use num_traits::{ToPrimitive, Zero};

use super::options::SetReader;
use super::pattern::{Cosine, Estimate, Pattern};
use super::problem::{Problem, Rejected, Unreadable};
use super::set::LineSet;
use super::spectrum::{Spectrum, whole};
use crate::certificate::{Angle, Graph, Rational};
use crate::check::psd::{self, Elimination};
use crate::check::{Verified, lower};
use crate::construct::{Lines, union};

/// A longer list of lines that cannot exist together helps nobody, and is slow to find.
const LARGEST_OBSTRUCTION: usize = 60;

pub fn realise(pattern: Pattern, options: &SetReader) -> Result<LineSet, Problem> {
    let Pattern { source, mut graph, cosine, mut notes } = pattern;
    let (mut opposite, on_the_file) = (None, notes.len());
    if options.opposite_signs == Some(true) && cosine != Cosine::Unknown {
        return Err(Unreadable::Signs(source).into());
    }
    let angle = match cosine {
        Cosine::Exact(angle) => match options.angle {
            Some(asked) if asked != angle => Err(Rejected::OtherAngle { found: angle, asked }),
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
            let flip = options.opposite_signs.unwrap_or_else(|| prefers_opposite(&spectrum, options.angle));
            if flip {
                (graph, spectrum) = (complement(&graph), spectrum.opposite());
            }
            if flip && options.opposite_signs.is_none() {
                notes.push(
                    "the opposite signs give the lower dimension; --signs standard overrides this".into(),
                );
            }
            opposite = Some(flip);
            options.angle.map_or_else(|| least_angle(&graph, &spectrum), Ok)
        }
    };
    let rejected = |cause: Rejected| {
        Problem::from(cause).read_as(source.with_signs(opposite)).with_notes(&notes[..on_the_file])
    };
    let lines = Lines { angle: angle.map_err(rejected)?, graph };
    let proof = prove(&lines).map_err(rejected)?;
    let dimension = proof.certificate().claim().question.dimension();
    if let Cosine::Rough(Estimate { coordinates: Some(d), .. }) = cosine
        && dimension > d as u64
    {
        return Err(rejected(Rejected::Dimension { angle: lines.angle, needed: dimension, given: d }));
    }
    let rounded = matches!(cosine, Cosine::Rough(_));
    Ok(LineSet { lines, proof, source, opposite, rounded, notes })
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
fn least_angle(graph: &Graph, spectrum: &Spectrum) -> Result<Angle, Rejected> {
    if spectrum.dimension().is_none() {
        return Err(Rejected::Independent);
    }
    let at = |a: u64| Some(Lines { angle: Angle::one_over(a).ok()?, graph: graph.clone() });
    if let Some(lines) = spectrum.whole_reciprocal().and_then(at) {
        return Ok(lines.angle);
    }
    let cause = Box::new(irrational(spectrum));
    Err(match spectrum.dominant_reciprocal().and_then(at).and_then(|lines| obstruction(&lines)) {
        Some(obstruction) => Rejected::Suggested(cause, obstruction.into()),
        None => Rejected::Smaller(cause),
    })
}

fn irrational(spectrum: &Spectrum) -> Rejected {
    let a = spectrum.reciprocal();
    let angle = whole(a * a).map_or(format!("of about {:.6}", 1.0 / a), |square| format!("1/√{square}"));
    Rejected::Irrational(angle)
}

/// The exact angle behind a floating-point one.
fn nearest_angle(graph: &Graph, estimate: Estimate, asked: Option<Angle>) -> Result<Angle, Rejected> {
    let Estimate { value, precision, tolerance, .. } = estimate;
    let distance = |angle: Angle| (angle.value().big().to_f64().unwrap_or(f64::NAN) - value).abs();
    if let Some(angle) = asked {
        return (distance(angle) <= tolerance)
            .then_some(angle)
            .ok_or(Rejected::OtherCosine { found: value, asked: angle });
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
    angles.find(|&angle| distance(angle) <= precision).ok_or(Rejected::NoFraction(value))
}

fn prove(lines: &Lines) -> Result<Verified, Rejected> {
    match union::certify_by_parts(lines) {
        Some(verified) => Ok(verified),
        None => lines.certify(lines.likely_dimension()).map_err(|rejection| {
            // The checker also refuses a set that is too large, and then a search would be long and in vain.
            let alpha = lines.angle.value().big().to_f64().unwrap_or(f64::NAN);
            let is_indefinite = alpha * Spectrum::of(&lines.graph).reciprocal() > 1.0 + 1e-9;
            is_indefinite
                .then(|| obstruction(lines))
                .flatten()
                .unwrap_or(Rejected::NotProved(lines.angle, rejection))
        }),
    }
}

/// Names some lines that cannot exist together, and of which none can be spared.
fn obstruction(lines: &Lines) -> Option<Rejected> {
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
    Some(Rejected::Obstruction(lines.angle, chosen))
}
