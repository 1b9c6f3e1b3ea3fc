//! Which figures a report has, and what they are called.

use super::canvas::{Frame, Size};
use super::chart;
use super::curves::Plot;
use super::map::Map;
use super::results::Results;
use crate::certificate::{Angle, Family};

pub struct Figure {
    /// The name of its files, without their extension.
    pub name: String,
    pub title: String,
    pub caption: String,
    /// What a reader who cannot see the figure is told.
    pub description: String,
    /// Whether the page shows it without being asked.
    pub is_featured: bool,
    pub wide: String,
    pub narrow: String,
    pub subject: Subject,
}

pub enum Subject {
    Curves(Plot),
    Rules(Map),
}

impl Figure {
    pub fn plot(&self) -> Option<&Plot> {
        if let Subject::Curves(plot) = &self.subject { Some(plot) } else { None }
    }
}

/// The name of the files about a family.
pub fn name(family: Family) -> String {
    match family {
        Family::Lines(angle) => format!("angle-{angle}").replace('/', "_"),
        _ => "all-angles".into(),
    }
}

pub fn title(family: Family) -> String {
    match family {
        Family::AllLines => "Equiangular lines at any angle".into(),
        Family::Lines(angle) => format!("Equiangular lines at angle {angle}"),
        Family::TwoDistance(both) => {
            format!("Two-distance sets with products {} and {}", both.beta(), both.gamma())
        }
    }
}

/// A figure for each of some angles, one for all angles together, and the map. Each needs an upper bound.
///
/// If no angles are `chosen`, they are King and Tang's two, and those that a certificate's claim is about.
pub fn figures(results: &Results, chosen: &[Angle]) -> Vec<Figure> {
    let is_papers = |angle: Angle| matches!(angle.odd_reciprocal(), Some(5 | 7));
    let mut angles = results.angles();
    angles.retain(|&angle| match chosen {
        [] => is_papers(angle) || results.is_claimed(angle),
        _ => chosen.contains(&angle),
    });
    let are_few = !chosen.is_empty() || angles.len() <= 4;
    let mut figures = vec![];
    for &angle in &angles {
        figures.extend(curves(results, Family::Lines(angle), are_few || is_papers(angle)));
    }
    figures.extend(curves(results, Family::AllLines, true));
    figures.extend(Map::new(results).map(rules));
    figures
}

fn curves(results: &Results, family: Family, is_featured: bool) -> Option<Figure> {
    let (plot, title) = (Plot::new(results, family)?, title(family));
    let [wide, narrow] = [Size::Wide, Size::Narrow].map(|size| chart::draw(&plot, &title, size));
    let (caption, description) = (caption(&plot), chart::describe(&plot));
    let subject = Subject::Curves(plot);
    Some(Figure { name: name(family), title, caption, description, is_featured, wide, narrow, subject })
}

fn rules(map: Map) -> Figure {
    let title = "The rule behind each best bound";
    let description =
        format!("A map of dimensions and angles, with the legend: {}.", map.legend().join("; "));
    let draw = |size| map.draw(&Frame { size, title, description: &description, legend: map.legend() });
    let (wide, narrow) = (draw(Size::Wide), draw(Size::Narrow));
    let caption = "A digit is a program's number of points. A bound from a higher dimension has the colour of the \
                   rule that proves it there. The tables name the rules in words.";
    Figure {
        name: "rules".into(),
        title: title.into(),
        caption: caption.into(),
        description,
        is_featured: true,
        wide,
        narrow,
        subject: Subject::Rules(map),
    }
}

fn caption(plot: &Plot) -> String {
    let mut caption = "Gerzon's bound is r(r + 1)/2. Every other upper bound is proved by a certificate, in its \
                       dimension or a higher one. A set that we build is in the files, or one that equicert constructs; \
                       larger ones may be known."
        .to_owned();
    let (_, top) = plot.scale();
    let beyond = plot.drawn().filter(|(_, points)| points.iter().any(|&(_, n)| n > top));
    caption.extend(beyond.map(|(label, _)| format!(" The curve for {label} goes on above the chart.")));
    caption
}
