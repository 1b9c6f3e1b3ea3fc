//! Draws curves against the dimension, on a logarithmic scale.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::canvas::{Area, DrawingError, Frame, GRID, PIXEL, Size, dimension_axis, lettering, whole};
use super::curves::{Plot, Point};
use super::series::{Mark, Series};

pub fn draw(plot: &Plot, title: &str, size: Size) -> String {
    let legend = plot.drawn().map(|(label, _)| label.into()).collect();
    let frame = Frame { size, title, description: &describe(plot), legend };
    let ((bottom, top), traces) = (plot.scale(), plot.traces(frame.size.pick(12, 6)));
    let fill = |area: &Area| {
        let mut chart = ChartBuilder::on(area)
            .x_label_area_size(40 * PIXEL)
            .y_label_area_size(54 * PIXEL)
            .build_cartesian_2d(dimension_axis(&plot.span), (bottom as f64..top as f64).log_scale())?;
        chart
            .configure_mesh()
            .x_labels(frame.size.pick(10, 5))
            .y_labels(1 + (top / bottom).ilog10() as usize)
            .max_light_lines(0)
            .bold_line_style(GRID.stroke_width(PIXEL as u32))
            .axis_style(BLACK.stroke_width(PIXEL as u32))
            .set_all_tick_mark_size(3 * PIXEL)
            .label_style(lettering(12))
            .x_label_formatter(&whole)
            .y_label_formatter(&power_of_ten)
            .x_desc("dimension r")
            .y_desc(plot.counts())
            .draw()?;
        let root = area.use_screen_coord();
        let place = |&(r, n): &Point| chart.backend_coord(&(r as f64, n as f64));
        for trace in &traces {
            for line in &trace.lines {
                root.draw(&PathElement::new(Vec::from_iter(line.iter().map(place)), stroke(trace.series)))?;
            }
        }
        if let Some((end, words)) = plot.plateau() {
            let ((x, y), above) = (place(&end), lettering(12).pos(Pos::new(HPos::Right, VPos::Bottom)));
            root.draw(&PathElement::new([(x, y), (x, y - 18 * PIXEL)], BLACK.stroke_width(PIXEL as u32)))?;
            root.draw(&Text::new(words, (x - 4 * PIXEL, y - 8 * PIXEL), above))?;
        }
        // No line may hide a mark.
        traces
            .iter()
            .try_for_each(|trace| trace.marks.iter().try_for_each(|at| mark(&root, trace.series, place(at))))
    };
    frame.svg(fill, |root, i, (x, y)| {
        let series = traces[i].series;
        root.draw(&PathElement::new([(x - 11 * PIXEL, y), (x + 11 * PIXEL, y)], stroke(series)))?;
        series.look().mark.map_or(Ok(()), |_| mark(root, series, (x, y)))
    })
}

/// What a reader who cannot see the chart is told.
pub fn describe(plot: &Plot) -> String {
    let ends = plot.drawn().filter_map(|(label, points)| {
        let ((first, from), (last, to)) = (points.first()?, points.last()?);
        Some(format!("{label} from {from} at r = {first} to {to} at r = {last}"))
    });
    format!("The {} against the dimension r: {}.", plot.counts(), ends.collect::<Vec<_>>().join("; "))
}

fn stroke(series: Series) -> ShapeStyle {
    let look = series.look();
    look.colour.stroke_width(look.half_pixels * PIXEL as u32 / 2)
}

fn mark(root: &Area, series: Series, (x, y): (i32, i32)) -> Result<(), DrawingError> {
    let (style, size, wide) = (stroke(series), 3 * PIXEL, 4 * PIXEL);
    let filled = style.color.filled();
    match series.look().mark {
        Some(Mark::Cross) => root.draw(&Cross::new((x, y), size, style)),
        Some(Mark::Square) => {
            root.draw(&Rectangle::new([(x - size, y - size), (x + size, y + size)], filled))
        }
        Some(Mark::Disc) => root.draw(&Circle::new((x, y), size + PIXEL / 2, filled)),
        Some(Mark::Ring) => root.draw(&Circle::new((x, y), size, style)),
        Some(Mark::Diamond) => {
            root.draw(&Polygon::new([(x - wide, y), (x, y - wide), (x + wide, y), (x, y + wide)], filled))
        }
        Some(Mark::Triangle) => root.draw(&TriangleMarker::new((x, y), wide + PIXEL / 2, filled)),
        None => root.draw(&Circle::new((x, y), style.stroke_width / 2 + 12, filled)),
    }
}

fn power_of_ten(tick: &f64) -> String {
    let exponent = tick.log10().round();
    if (tick.log10() - exponent).abs() > 1e-6 {
        return String::new();
    }
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
    format!("10{}", format!("{exponent:.0}").bytes().filter_map(raised).collect::<String>())
}
