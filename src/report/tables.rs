//! The page's tables and lists. Every bound in them is a link to its proof.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::map::colour;
use super::results::Results;
use super::runs::{Cell, Run, runs};
use crate::certificate::{Family, Kind, Rule, StronglyRegular};
use crate::explain::{self, render::html};
use crate::files::{Entry, escape};

/// Writes the tables, and keeps track of what else the page needs for them.
pub struct Tables<'a> {
    results: &'a Results,
    /// The entries whose proofs are linked.
    pub linked: BTreeSet<usize>,
    rules: BTreeSet<Rule>,
}

impl<'a> Tables<'a> {
    pub fn new(results: &'a Results) -> Self {
        Self { results, linked: BTreeSet::new(), rules: BTreeSet::new() }
    }

    /// The table of N(r), and one for each angle, which stays folded away unless it is all that there is.
    pub fn bounds(&mut self) -> Option<String> {
        let (mut written, angles) = (self.table(Family::AllLines, "N(r)"), self.results.angles());
        let open = if written.is_none() && angles.len() == 1 { " open" } else { "" };
        for angle in angles {
            let table = self.table(Family::Lines(angle), &format!("N(r,&nbsp;{angle})")).unwrap_or_default();
            *written.get_or_insert_default() +=
                &format!("<details{open}><summary>At the angle {angle}</summary>\n{table}</details>\n");
        }
        written
    }

    /// A row for each run. The optional end tags are left out, for size.
    fn table(&mut self, family: Family, number: &str) -> Option<String> {
        let rows: String = runs(self.results, family).iter().map(|run| self.row(run, family)).collect();
        (!rows.is_empty()).then(|| {
            format!(
                "<table class=\"bounds\" aria-label=\"{number}\">\n<thead><tr><th scope=\"col\">r\
                 <th scope=\"col\">{number} ≥<th scope=\"col\">{number} ≤<th scope=\"col\" class=\"l\">by\n\
                 <tbody>\n{rows}</table>\n"
            )
        })
    }

    fn row(&mut self, run: &Run, family: Family) -> String {
        let Cell { dimension, step, .. } = run.last;
        let dimensions = run.range(|cell| Some(cell.dimension), |_, r| r.to_string());
        let lower = run
            .range(|cell| Some(cell.lower?.bound), |cell, n| self.number(cell.lower.map(|set| set.entry), n));
        let upper =
            run.range(|cell| Some(cell.bound), |cell, n| self.number(cell.step.map(|step| step.entry), n));
        let notes = [
            run.last.is_exact().then(|| "exact".into()),
            step.and_then(|step| step.angle)
                .filter(|_| family == Family::AllLines)
                .map(|angle| format!("at {angle}")),
            step.filter(|step| step.dimension != dimension)
                .map(|step| format!("from r = {}", step.dimension)),
        ];
        let notes = notes.into_iter().flatten().collect::<Vec<_>>().join(", ");
        let notes = if notes.is_empty() { notes } else { format!("<small>{notes}</small>") };
        let (origin, class) = (run.last.origin(), if run.last.is_exact() { " class=\"exact\"" } else { "" });
        self.rules.insert(origin.rule);
        format!(
            "<tr{class}><th scope=\"row\">{dimensions}<td>{lower}<td>{upper}<td class=\"l {}\">{origin}{notes}\n",
            origin.rule
        )
    }

    fn number(&mut self, entry: Option<usize>, number: u64) -> String {
        entry.map_or(number.to_string(), |entry| self.link(entry, number))
    }

    /// The parameters that are ruled out, in order.
    pub fn graphs(&mut self) -> Option<String> {
        let results = self.results;
        let mut graphs: Vec<_> =
            results.others().filter_map(|(index, entry)| Some((ruled_out(entry)?, index))).collect();
        graphs.sort();
        let items = graphs.iter().map(|&([v, k, lambda, mu], index)| {
            let is_bound = results.entries[index].verified.certificate().kind() == Kind::UpperBound;
            let by = if is_bound { "two-distance bound" } else { "pair program" };
            format!("<li>{} <small>{by}</small>\n", self.link(index, format!("({v}, {k}, {lambda}, {mu})")))
        });
        let items: String = items.collect();
        (!items.is_empty()).then(|| {
            format!("<p>There is no strongly regular graph with these parameters (v, k, λ, μ).</p>\n<ul class=\"graphs\">\n{items}</ul>\n")
        })
    }

    /// Two-distance sets and witnesses.
    pub fn others(&mut self) -> Option<String> {
        let results = self.results;
        let items = results.others().filter(|(_, entry)| ruled_out(entry).is_none()).map(|(index, entry)| {
            let title = html::line(&explain::title(entry.verified.certificate()));
            format!("<li>{} <small>{}</small>\n", self.link(index, title), escape::xml(&entry.file))
        });
        let items: String = items.collect();
        (!items.is_empty()).then(|| format!("<ul>\n{items}</ul>\n"))
    }

    /// A proof leads back to the first link to it.
    fn link(&mut self, entry: usize, html: impl Display) -> String {
        let id = if self.linked.insert(entry) { format!(" id=\"b{entry}\"") } else { String::new() };
        format!("<a{id} href=\"#p{entry}\">{html}</a>")
    }

    /// Gives the rules the colours of the map.
    pub fn style(&self) -> String {
        let style = |&rule| {
            let plotters::style::RGBColor(red, green, blue) = colour(rule);
            format!(".{rule} {{ --rule: rgb({red} {green} {blue}); }}\n")
        };
        self.rules.iter().map(style).collect()
    }
}

fn ruled_out(entry: &Entry) -> Option<[u64; 4]> {
    let StronglyRegular { v, k, lambda, mu, ruled_out, .. } =
        entry.verified.certificate().strongly_regular()?;
    ruled_out.then_some([v, k, lambda, mu])
}
