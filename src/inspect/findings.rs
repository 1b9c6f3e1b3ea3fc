//! An inspection as text and as JSON.

use std::cmp::Ordering;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::base::ceiling;
use super::inspection::Inspection;
use super::pillars::Pillar;
use super::problem::numbered;
use crate::certificate::{Question, Rational};
use crate::check::Verified;

use crate::explain::document::Table;

use crate::files::escape;
use crate::prove::Unproved;
use crate::render::{Format, Render, Status, counted};

/// Lines count from 1 here. What needs a largest base is null without one.
#[derive(Serialize)]
struct Fields<'a> {
    kind: &'static str,
    signs: Option<&'static str>,
    floating_point: bool,
    notes: &'a [String],
    lines: usize,
    angle: Rational,
    dimension: u64,
    tight_frame: bool,
    base_size: Option<usize>,
    base_size_at_least: usize,
    base: Option<Vec<usize>>,
    pillars: Option<Vec<PillarFields<'a>>>,
    no_pillar_bounds: Option<String>,
    upper_bounds: Vec<Value>,
}

#[derive(Serialize)]
struct PillarFields<'a> {
    base_size: usize,
    n: u64,
    ell: String,
    signs: &'a str,
    size: usize,
    bound: Option<u64>,
    members: Vec<usize>,
}

impl Serialize for Inspection {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { set, base, .. } = self;
        let upper = self.upper_bounds.iter().map(|(question, proof)| match proof {
            Ok(proof) => json!(proof.proves()),
            Err(reason) => json!({ "question": question.to_string(), "unproved": reason.to_string() }),
        });
        let fields = Fields {
            kind: set.source.name(),
            signs: set.opposite.map(|opposite| if opposite { "opposite" } else { "standard" }),
            floating_point: set.rounded,
            notes: set.notes(),
            lines: set.size(),
            angle: set.angle().value(),
            dimension: set.dimension(),
            tight_frame: set.is_tight_frame(),
            base_size: base.is_largest.then_some(base.lines.len()),
            base_size_at_least: base.lines.len(),
            base: base.is_largest.then(|| from_one(&base.lines)),
            pillars: base.is_largest.then(|| self.pillar_fields().collect()),
            no_pillar_bounds: self.why_no_bounds(),
            upper_bounds: upper.collect(),
        };
        fields.serialize(serializer)
    }
}

fn from_one(lines: &[usize]) -> Vec<usize> {
    lines.iter().map(|i| i + 1).collect()
}

impl Render for Inspection {
    fn write(&self, _: Format) -> String {
        self.text("", None)
    }

    fn status(&self) -> Status {
        Status::proved_if(self.is_complete())
    }
}

impl Inspection {
    /// `start` opens the first line, and `certificate` is where the set was written.
    pub(super) fn text(&self, start: &str, certificate: Option<&str>) -> String {
        let Self { set, base, .. } = self;
        let (k, members) = (base.lines.len(), format!("lines {}", numbered(&base.lines)));
        let mut facts = vec![("read as", set.reading())];
        facts.extend(set.notes.iter().map(|note| ("note", note.clone())));
        facts.push(("tight frame", if set.is_tight_frame() { "yes" } else { "no" }.into()));
        if base.is_largest {
            facts.extend([("base size", format!("K = {k}")), ("base", members)]);
        } else {
            let range =
                format!("{k} ≤ K ≤ {}: the search was cut short; raise --time-limit", ceiling(&set.lines));
            facts.extend([("base size", range), ("best found", members)]);
        }
        facts.extend(certificate.map(|file| ("certificate", file.into())));

        let lines = counted(set.size(), "equiangular line");
        let mut text = vec![format!("{start}{lines} in R^{} at angle {}", set.dimension(), set.angle())];
        text.extend(facts.iter().map(|(label, fact)| format!("  {label:12} {fact}")));
        text.push(String::new());
        text.extend(self.pillar_table());
        text.extend([String::new(), "Upper bounds:".into()]);
        text.extend(
            self.upper_bounds.iter().map(|(question, proof)| format!("  {}", self.beside(*question, proof))),
        );
        text.iter().map(|line| escape::terminal(line) + "\n").collect()
    }

    fn pillar_fields(&self) -> impl Iterator<Item = PillarFields<'_>> {
        self.pillars.iter().enumerate().map(|(i, Pillar { signs, n, ell, lines })| PillarFields {
            base_size: self.base.lines.len(),
            n: *n,
            ell: ell.to_string(),
            signs,
            size: lines.len(),
            bound: self.pillar_bounds.as_ref().ok().map(|bounds| bounds[i]),
            members: from_one(lines),
        })
    }

    fn pillar_table(&self) -> Vec<String> {
        if !self.base.is_largest {
            return vec!["Pillars are not shown: they and their bounds need K.".into()];
        } else if self.pillars.is_empty() {
            return vec!["No pillars: the base is the whole set.".into()];
        }
        let rows =
            self.pillar_fields().map(|PillarFields { base_size, n, ell, signs, size, bound, .. }| {
                let bound = bound.map_or("–".into(), |bound| bound.to_string());
                vec![base_size.to_string(), n.to_string(), ell, signs.into(), size.to_string(), bound]
            });
        let table = Table::new([">K", ">n", ">ℓ", "<signs", ">size", ">bound"], rows);
        let mut text = vec![format!("{}:", counted(self.pillars.len(), "pillar"))];
        text.extend(table.text().lines().map(|row| format!("  {row}")));
        text.extend(self.why_no_bounds().map(|reason| format!("  No bounds: {reason}.")));
        text
    }

    fn why_no_bounds(&self) -> Option<String> {
        let reason = self.pillar_bounds.as_ref().err()?;
        Some(match self.set.angle().odd_reciprocal() {
            Some(_) => reason.to_string(),
            None => "they need 1/α to be an odd integer. The pillars and ℓ hold at every angle, \
                     and Neumann's theorem allows at most 2r lines"
                .into(),
        })
    }

    fn beside(&self, question: Question, proof: &Result<Verified, Unproved>) -> String {
        let proof = match proof {
            Ok(proof) => proof,
            Err(reason) => return format!("{question} is not bounded: {reason}"),
        };
        let (size, bound) = (self.set.size() as u64, proof.certificate().claim().bound);
        let relation = match size.cmp(&bound) {
            Ordering::Less => format!("{size} ≤ {question} ≤ {bound}"),
            Ordering::Equal => format!("{question} = {size}: no set is larger"),
            Ordering::Greater => {
                format!("CONTRADICTION: {question} ≤ {bound} is also proved; please report this")
            }
        };
        format!("{relation} (rests on {})", proof.rests_on())
    }
}
