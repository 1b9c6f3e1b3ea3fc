//! What `inspect` prints.

use std::cmp::Ordering;

use serde_json::{Value, json};

use crate::certificate::Question;
use crate::check::Verified;
use crate::cli::generate::table::Table;
use crate::cli::output::{Status, counted, describe, rests_on};
use crate::construct::base::ceiling;
use crate::construct::numbered;
use crate::construct::pillars::Pillar;
use crate::files::escape;
use crate::inspect::{Inspection, LineSet};
use crate::prove::Unproved;

pub struct Findings {
    pub out: Option<String>,
    pub inspection: Inspection,
}

impl Findings {
    pub fn status(&self) -> Status {
        if self.inspection.is_complete() { Status::Proved } else { Status::NotProved }
    }

    pub fn text(&self, name: &str) -> String {
        let Inspection { set: LineSet(set), base, .. } = &self.inspection;
        let (k, members) = (base.lines.len(), numbered(&base.lines));
        let mut facts = vec![("read as", self.inspection.set.reading())];
        facts.extend(set.notes.iter().map(|note| ("note", note.clone())));
        facts.push(("tight frame", if set.is_tight_frame() { "yes" } else { "no" }.into()));
        if base.is_largest {
            facts.extend([("base size", format!("K = {k}")), ("base", format!("lines {members}"))]);
        } else {
            let most = ceiling(&set.lines);
            facts.push((
                "base size",
                format!("{k} ≤ K ≤ {most}: the search was cut short; raise --time-limit"),
            ));
            facts.push(("best found", format!("lines {members}")));
        }
        facts.extend(self.out.iter().map(|out| ("certificate", out.clone())));

        let (lines, r, angle) =
            (counted(self.size() as usize, "equiangular line"), set.dimension, set.lines.angle);
        let mut text = vec![format!("accepted {name}: {lines} in R^{r} at angle {angle}")];
        text.extend(facts.iter().map(|(label, fact)| format!("  {label:12} {fact}")));
        text.push(String::new());
        text.extend(self.pillar_table());
        text.extend([String::new(), "Upper bounds:".into()]);
        text.extend(
            self.inspection
                .upper_bounds
                .iter()
                .map(|(question, proof)| format!("  {}", self.beside(*question, proof))),
        );
        text.iter().map(|line| escape::terminal(line) + "\n").collect()
    }

    fn pillar_table(&self) -> Vec<String> {
        if !self.inspection.base.is_largest {
            return vec!["Pillars are not shown: they and their bounds need K.".into()];
        } else if self.inspection.pillars.is_empty() {
            return vec!["No pillars: the base is the whole set.".into()];
        }
        let k = self.inspection.base.lines.len();
        let rows = self.inspection.pillars.iter().enumerate().map(|(i, Pillar { signs, n, ell, lines })| {
            let bound = self.bound(i).map_or("–".into(), |bound| bound.to_string());
            vec![k.to_string(), n.to_string(), ell.to_string(), signs.clone(), lines.len().to_string(), bound]
        });
        let table = Table::new([">K", ">n", ">ℓ", "<signs", ">size", ">bound"], rows);
        let mut text = vec![format!("{}:", counted(self.inspection.pillars.len(), "pillar"))];
        text.extend(table.text().lines().map(|row| format!("  {row}")));
        text.extend(self.why_no_bounds().map(|reason| format!("  No bounds: {reason}.")));
        text
    }

    fn why_no_bounds(&self) -> Option<String> {
        let reason = self.inspection.pillar_bounds.as_ref().err()?;
        Some(match self.inspection.set.angle().odd_reciprocal() {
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
        let (size, bound) = (self.size(), proof.certificate().claim().bound);
        let relation = match size.cmp(&bound) {
            Ordering::Less => format!("{size} ≤ {question} ≤ {bound}"),
            Ordering::Equal => format!("{question} = {size}: no set is larger"),
            Ordering::Greater => {
                format!("CONTRADICTION: {question} ≤ {bound} is also proved; please report this")
            }
        };
        format!("{relation} (rests on {})", rests_on(proof))
    }

    pub fn json(&self, file: &str) -> Value {
        let Inspection { set: LineSet(set), base, .. } = &self.inspection;
        let from_one = |lines: &[usize]| lines.iter().map(|i| i + 1).collect::<Vec<_>>();
        let k = base.lines.len();
        let pillars =
            self.inspection.pillars.iter().enumerate().map(|(i, Pillar { signs, n, ell, lines })| {
                json!({
                    "base_size": k, "n": n, "ell": ell.to_string(), "signs": signs,
                    "size": lines.len(), "bound": self.bound(i), "members": from_one(lines),
                })
            });
        let upper = self.inspection.upper_bounds.iter().map(|(question, proof)| match proof {
            Ok(proof) => describe(proof),
            Err(reason) => json!({ "question": question.to_string(), "unproved": reason.to_string() }),
        });
        json!({
            "file": file, "verdict": "accepted", "kind": set.source.name(),
            "signs": set.opposite.map(|opposite| if opposite { "opposite" } else { "standard" }),
            "floating_point": set.rounded, "notes": set.notes,
            "lines": self.size(), "angle": set.lines.angle.value(), "dimension": set.dimension,
            "tight_frame": set.is_tight_frame(),
            "base_size": base.is_largest.then_some(k),
            "base_size_at_least": k,
            "base": base.is_largest.then(|| from_one(&base.lines)),
            "pillars": base.is_largest.then(|| pillars.collect::<Vec<_>>()),
            "no_pillar_bounds": self.why_no_bounds(),
            "upper_bounds": upper.collect::<Vec<_>>(),
            "certificate": self.out,
        })
    }

    fn size(&self) -> u64 {
        self.inspection.set.size() as u64
    }

    fn bound(&self, pillar: usize) -> Option<u64> {
        self.inspection.pillar_bounds.as_ref().ok().map(|bounds| bounds[pillar])
    }
}
