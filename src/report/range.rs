//! A chart of what is certified and what is published, over a range of dimensions.

use super::canvas::Size;
use super::curves::{Curve, Plot};
use super::series::Series;
use super::{chart, figures};
use crate::bound::{BoundTable, Bounds};
use crate::certificate::Family;

impl BoundTable {
    /// A figure of the bounds against the dimension, as the text of an SVG file.
    pub fn chart(&self) -> String {
        let curve = |series, value: fn(&Bounds) -> Option<u64>| {
            // The scale is logarithmic, and has no 0.
            let points =
                self.rows.iter().filter_map(|row| Some((row.question.dimension(), value(row)?.max(1))));
            let mut points: Vec<_> = points.collect();
            points.sort_unstable();
            Curve::through(series, points)
        };
        let curves = vec![
            curve(Series::Best, Bounds::upper),
            curve(Series::Known, Bounds::lower),
            curve(Series::PublishedUpper, |row| row.published_ends()[1]),
            curve(Series::PublishedLower, |row| row.published_ends()[0]),
        ];
        let dimensions = || self.rows.iter().map(|row| row.question.dimension());
        let span = dimensions().min().unwrap_or(1)..=dimensions().max().unwrap_or(1);
        let family = self.rows.first().map_or(Family::AllLines, |row| row.question.family());
        chart::draw(&Plot { family, span, curves }, &figures::title(family), Size::Wide)
    }
}
