//! The map of which rule gives the best bound in each dimension and at each angle.

use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::canvas::{Area, Frame, PIXEL, dimension_axis, lettering, whole};
use super::results::{Origin, Results};
use super::runs::{Cell, cells};
use crate::certificate::{Angle, Family, Rule};
use crate::explain::words;

pub struct Map {
    pub span: RangeInclusive<u64>,
    pub angles: Vec<Angle>,
    /// In the order of drawing.
    pub stretches: Vec<Stretch>,
}

/// Consecutive dimensions at one angle that look the same.
pub struct Stretch {
    row: usize,
    dimensions: RangeInclusive<u64>,
    /// The rule, or nothing for the line that marks the angle which decides N(r).
    origin: Option<Origin>,
}

impl Stretch {
    pub fn extent(&self) -> (Range<f64>, Range<f64>) {
        let (y, (below, above)) =
            (self.row as f64, if self.origin.is_some() { (-0.44, 0.44) } else { (-0.44, -0.26) });
        (dimension_axis(&self.dimensions), y + below..y + above)
    }

    /// A white edge parts two programs of one colour.
    pub fn has_edge(&self) -> bool {
        self.origin.is_some_and(|origin| origin.points.is_some())
    }

    pub fn colour(&self) -> RGBColor {
        self.origin.map_or(BLACK, |origin| colour(origin.rule))
    }
}

impl Map {
    /// It spans the bounds on N(r), since one angle may go far beyond them. Without any, it spans all angles.
    pub fn new(results: &Results) -> Option<Self> {
        let mut angles = results.angles();
        let spans = angles.iter().filter_map(|&angle| results.span(Family::Lines(angle)));
        let widest =
            spans.reduce(|one, other| *one.start().min(other.start())..=*one.end().max(other.end()))?;
        let span = results.span(Family::AllLines).unwrap_or(widest);
        let (mut stretches, mut row) = (vec![], 0);
        angles.retain(|&angle| {
            let mut cells = cells(results, Family::Lines(angle));
            cells.retain(|cell| span.contains(&cell.dimension));
            let stretch = |run: &[Cell], origin| Stretch {
                row,
                dimensions: run[0].dimension..=run[run.len() - 1].dimension,
                origin,
            };
            let by_rule = cells.chunk_by(|left, right| left.origin() == right.origin());
            stretches.extend(by_rule.map(|run| stretch(run, Some(run[0].origin()))));
            let decides = |cell: &Cell| {
                results.upper(Family::AllLines, cell.dimension).is_some_and(|all| all.angle == Some(angle))
            };
            stretches.extend(
                cells
                    .split(|cell| !decides(cell))
                    .filter(|run| !run.is_empty())
                    .map(|run| stretch(run, None)),
            );
            row += usize::from(!cells.is_empty());
            !cells.is_empty()
        });
        (!angles.is_empty()).then_some(Self { span, angles, stretches })
    }

    /// The entries of the legend, with their colours.
    pub fn key(&self) -> Vec<(String, RGBColor)> {
        let rules: BTreeSet<_> =
            self.stretches.iter().filter_map(|stretch| Some(stretch.origin?.rule)).collect();
        let line = self
            .stretches
            .iter()
            .any(|stretch| stretch.origin.is_none())
            .then(|| ("decides N(r)".into(), BLACK));
        rules.into_iter().map(|rule| (words::rule(rule, None), colour(rule))).chain(line).collect()
    }

    pub fn legend(&self) -> Vec<String> {
        self.key().into_iter().map(|(label, _)| label).collect()
    }

    /// Each program's number of points and its place, if a map that is this many digits wide has room for it.
    pub fn digits(&self, room: f64) -> impl Iterator<Item = (usize, (f64, f64))> {
        let width = |dimensions| dimension_axis(dimensions).end - dimension_axis(dimensions).start;
        self.stretches.iter().filter_map(move |stretch| {
            let x = dimension_axis(&stretch.dimensions);
            let fits = self.angles.len() <= 20 && width(&stretch.dimensions) * room >= width(&self.span);
            Some((
                stretch.origin?.points.filter(|_| fits)?,
                ((x.start + x.end) / 2.0, stretch.row as f64 + 0.05),
            ))
        })
    }

    pub fn draw(&self, frame: &Frame) -> String {
        let rows = self.angles.len();
        let label = |tick: &f64| {
            let angle = whole(&tick.abs()).parse().ok().and_then(|row: usize| self.angles.get(row));
            angle.map(Angle::to_string).unwrap_or_default()
        };
        let plot = |area: &Area| {
            let mut chart = ChartBuilder::on(area)
                .x_label_area_size(40 * PIXEL)
                .y_label_area_size(58 * PIXEL)
                .build_cartesian_2d(dimension_axis(&self.span), -0.5..rows as f64 - 0.5)?;
            let rectangles = self.stretches.iter().flat_map(|stretch| {
                let (x, y) = stretch.extent();
                let corners = [(x.start, y.start), (x.end, y.end)];
                let edge = stretch.has_edge().then(|| WHITE.stroke_width(PIXEL as u32 / 2));
                [stretch.colour().filled()]
                    .into_iter()
                    .chain(edge)
                    .map(move |style| Rectangle::new(corners, style))
            });
            chart.draw_series(rectangles)?;
            let centred = lettering(10).pos(Pos::new(HPos::Center, VPos::Center));
            let digits = self.digits(frame.size.pick(80.0, 32.0));
            chart
                .draw_series(digits.map(|(points, at)| Text::new(points.to_string(), at, centred.clone())))?;
            chart
                .configure_mesh()
                .disable_mesh()
                .x_labels(frame.size.pick(10, 5))
                .y_labels((rows + 1).min(16))
                .axis_style(BLACK.stroke_width(PIXEL as u32))
                .set_all_tick_mark_size(3 * PIXEL)
                .label_style(lettering(12))
                .x_label_formatter(&whole)
                .y_label_formatter(&label)
                .x_desc("dimension r")
                .y_desc("angle")
                .draw()
        };
        let key = self.key();
        frame.svg(plot, |root, i, (x, y)| {
            let half = if key[i].1 == BLACK { 2 * PIXEL } else { 6 * PIXEL };
            root.draw(&Rectangle::new(
                [(x - 10 * PIXEL, y - half), (x + 10 * PIXEL, y + half)],
                key[i].1.filled(),
            ))
        })
    }
}

/// One hue for each rule that can bound lines at an angle. The programs' are light, as they carry digits.
pub fn colour(rule: Rule) -> RGBColor {
    match rule {
        Rule::Gerzon => RGBColor(110, 110, 110),
        Rule::Relative => RGBColor(214, 214, 214),
        Rule::Neumann => RGBColor(140, 86, 50),
        Rule::OneThird => RGBColor(240, 228, 66),
        Rule::OneFifth => RGBColor(35, 70, 170),
        Rule::Split => RGBColor(240, 150, 0),
        Rule::Pillar => RGBColor(190, 30, 45),
        Rule::SharpPillar => RGBColor(140, 80, 190),
        Rule::PillarFifth => RGBColor(250, 180, 210),
        Rule::Sdp => RGBColor(110, 190, 240),
        Rule::PairSdp => RGBColor(50, 190, 130),
        Rule::SizeSdp => RGBColor(190, 225, 110),
        _ => RGBColor(160, 150, 90),
    }
}
