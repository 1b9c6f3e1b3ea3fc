//! What the figures share: their sizes, their lettering, the legend, and the SVG around them.

use std::ops::RangeInclusive;

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::files::escape;

/// Units to a pixel. The library places points on whole units, which would make a curve ragged.
pub const PIXEL: i32 = 8;
pub const GRID: RGBColor = RGBColor(226, 226, 226);
const LEGEND_ROW: i32 = 20;

pub type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub type DrawingError = DrawingAreaErrorKind<std::io::Error>;

/// Lettering keeps its size, so a phone gets a drawing of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Size {
    Wide,
    Narrow,
}

impl Size {
    pub fn pick<T>(self, wide: T, narrow: T) -> T {
        if self == Size::Wide { wide } else { narrow }
    }
}

/// The words around a drawing.
pub struct Frame<'a> {
    pub size: Size,
    pub title: &'a str,
    pub description: &'a str,
    pub legend: Vec<String>,
}

impl Frame<'_> {
    /// `plot` fills the area under the title, and `key` draws the sample of a legend's entry around a point.
    pub fn svg(
        &self,
        plot: impl FnOnce(&Area) -> Result<(), DrawingError>,
        key: impl Fn(&Area, usize, (i32, i32)) -> Result<(), DrawingError>,
    ) -> String {
        let (width, above) = self.size.pick((720, 400), (340, 300));
        // A letter of the legend is about 6 pixels wide, on average.
        let longest = self.legend.iter().map(|label| label.chars().count()).max().unwrap_or(0);
        let columns = ((width - 16) as usize / (28 + 6 * longest)).clamp(1, 4);
        let height = above + LEGEND_ROW * self.legend.len().div_ceil(columns) as i32 + 10;
        let mut drawn = String::new();
        let draw = |drawn: &mut String| {
            let units = ((width * PIXEL) as u32, (height * PIXEL) as u32);
            let root = SVGBackend::with_string(drawn, units).into_drawing_area();
            root.fill(&WHITE)?;
            root.draw_text(
                self.title,
                &lettering(15).pos(Pos::new(HPos::Center, VPos::Center)),
                (width * PIXEL / 2, 16 * PIXEL),
            )?;
            plot(&root.split_vertically(above * PIXEL).0.margin(
                34 * PIXEL,
                4 * PIXEL,
                4 * PIXEL,
                16 * PIXEL,
            ))?;
            let pitch = (width - 16) / columns as i32;
            let left = (width - pitch * self.legend.len().min(columns) as i32) / 2;
            for (i, label) in self.legend.iter().enumerate() {
                let (x, y) =
                    (left + (i % columns) as i32 * pitch, above + (i / columns) as i32 * LEGEND_ROW + 12);
                key(&root, i, ((x + 12) * PIXEL, y * PIXEL))?;
                let style = lettering(12).pos(Pos::new(HPos::Left, VPos::Center));
                root.draw_text(label, &style, ((x + 28) * PIXEL, y * PIXEL))?;
            }
            root.present()
        };
        draw(&mut drawn).expect("drawing into a string does not fail");
        // Our own opening tag gives the size in pixels, and a text for those who cannot see the drawing.
        let body = drawn.split_once('\n').map_or("", |(_, body)| body).replace(" opacity=\"1\"", "");
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" \
             role=\"img\" stroke-linejoin=\"round\">\n<title>{}</title>\n<desc>{}</desc>\n{body}",
            width * PIXEL,
            height * PIXEL,
            escape::xml(self.title),
            escape::xml(self.description),
        )
    }
}

pub fn lettering(pixels: i32) -> TextStyle<'static> {
    // The library divides every font size by 1.24.
    ("sans-serif", f64::from(pixels * PIXEL) * 1.24).into_font().color(&BLACK)
}

/// The axis of dimensions, on which each has a width of 1.
pub fn dimension_axis(span: &RangeInclusive<u64>) -> std::ops::Range<f64> {
    *span.start() as f64 - 0.5..*span.end() as f64 + 0.5
}

/// A tick between two integers gets no label.
pub fn whole(tick: &f64) -> String {
    if (tick - tick.round()).abs() < 1e-6 { format!("{tick:.0}") } else { String::new() }
}
