//! A chart of what is certified and what is published, over a range of dimensions.

use super::canvas::Size;
use super::curves::{Curve, Plot};
use super::series::Series;
use super::{chart, figures};
use crate::certificate::Family;

/// The bounds in one dimension.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RangePoint {
    /// The dimension.
    pub dimension: u64,
    /// The size of the largest set that is certified.
    pub lower: Option<u64>,
    /// The least upper bound that is certified.
    pub upper: Option<u64>,
    /// The size of the largest set that is published.
    pub published_lower: Option<u64>,
    /// The least upper bound that is published.
    pub published_upper: Option<u64>,
}

/// An SVG file with a curve for each kind of bound. `points` are in order of dimension.
pub fn range_chart(family: Family, points: &[RangePoint]) -> String {
    let curve = |series, value: fn(&RangePoint) -> Option<u64>| {
        // The scale is logarithmic, and has no 0.
        let values = points.iter().filter_map(|point| Some((point.dimension, value(point)?.max(1))));
        Curve::through(series, values.collect())
    };
    let curves = vec![
        curve(Series::Best, |point| point.upper),
        curve(Series::Known, |point| point.lower),
        curve(Series::PublishedUpper, |point| point.published_upper),
        curve(Series::PublishedLower, |point| point.published_lower),
    ];
    let dimensions = || points.iter().map(|point| point.dimension);
    let span = dimensions().min().unwrap_or(1)..=dimensions().max().unwrap_or(1);
    chart::draw(&Plot { family, span, curves }, &figures::title(family), Size::Wide)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_curves_with_values_are_drawn() {
        let point =
            |dimension| RangePoint { dimension, lower: Some(276), upper: Some(276), ..Default::default() };
        let svg = range_chart(Family::AllLines, &Vec::from_iter((23..=41).map(point)));
        assert!(svg.contains("276 up to r = 41") && svg.contains("largest set that we build"));
        assert!(!svg.contains("published"));
        assert!(range_chart(Family::AllLines, &[]).starts_with("<svg"));
    }
}
