//! A report, and how its summary is shown.

use std::path::PathBuf;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::checked::Tally;
use super::figures::Figure;
use super::latex::latex;
use super::page::page;
use super::results::Results;
use crate::certificate::{Angle, Family};
use crate::check::Rejection;
use crate::files::escape;
use crate::render::{Format, Render, Status};

/// What a set of certificates proves. Its JSON has the bounds on N(r), and the points of every curve.
pub struct Report {
    pub(super) results: Results,
    pub(super) figures: Vec<Figure>,
    pub(super) tally: Tally,
    /// The angles that were asked for, and have no bound.
    pub(super) missing: Vec<Angle>,
    pub(super) wants_figures: bool,
    pub(super) written: Vec<PathBuf>,
}

impl Report {
    /// The web page, with the figures, tables and proofs. This can fail only by a fault of this crate.
    pub fn page(&self) -> Result<String, Rejection> {
        Ok(page(&self.results, &self.figures, &self.tally.complaints())?)
    }

    /// The name and the SVG text of each figure.
    pub fn figures(&self) -> impl Iterator<Item = (&str, &str)> {
        self.figures.iter().map(|figure| (figure.name.as_str(), figure.wide.as_str()))
    }

    /// The name and the text of each figure for pgfplots, and of each table for LaTeX.
    pub fn latex(&self) -> Vec<(String, String)> {
        latex(&self.results, &self.figures)
    }

    /// The files that were written.
    pub fn written(&self) -> &[PathBuf] {
        &self.written
    }

    /// What the files state about N(r).
    fn bounds(&self) -> Value {
        let Self { results, .. } = self;
        let row = |&r| {
            let upper = results.upper(Family::AllLines, r);
            json!({
                "dimension": r,
                "lower_bound": results.lower(Family::AllLines, r).map(|lower| lower.bound),
                "bound": upper.map(|upper| upper.bound),
                "angle": upper.and_then(|upper| Some(upper.angle?.value())),
                "rule": upper.map(|upper| upper.origin.rule),
                "file": upper.map(|upper| &results.entries[upper.entry].file),
            })
        };
        results.dimensions.iter().map(row).collect()
    }

    /// The points of each chart, for those who draw their own.
    fn curves(&self) -> Value {
        let chart = |figure: &Figure| {
            let curves = figure.plot()?.curves.iter().filter(|curve| !curve.points.is_empty());
            let curves: Value = curves.map(|curve| (curve.series.key(), json!(curve.points))).collect();
            Some((figure.name.clone(), curves))
        };
        self.figures.iter().filter_map(chart).collect()
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut json = json!(self.tally);
        json["written"] = self.written.iter().map(|path| path.to_string_lossy()).collect();
        (json["bounds"], json["curves"]) = (self.bounds(), self.curves());
        json.serialize(serializer)
    }
}

impl Render for Report {
    fn write(&self, _: Format) -> String {
        let wrote = |path: &PathBuf| format!("wrote {}\n", escape::terminal(&path.to_string_lossy()));
        self.tally.line() + &self.written.iter().map(wrote).collect::<String>()
    }

    fn status(&self) -> Status {
        self.tally.status().max(Status::proved_if(self.missing.is_empty()))
    }

    fn notes(&self) -> Vec<String> {
        let (mut notes, because) = (self.tally.complaints(), "the files give no upper bound");
        let missing =
            |angle| format!("there is no figure for the angle {angle}: {because} in the dimensions shown");
        notes.extend(self.missing.iter().map(missing));
        if self.tally.accepted == 0 {
            notes.push("no certificate was accepted, so nothing is written".into());
        } else if self.wants_figures && self.figures.is_empty() {
            notes.push(format!("there are no figures, since {because} on lines in the dimensions shown"));
        }
        notes
    }
}
