//! The curves that a figure can have, and how each looks.

use plotters::style::RGBColor;

/// In the order of drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Series {
    Best,
    Gerzon,
    ThreePoints,
    Pillar,
    Paper,
    Programs,
    Pairs,
    Cuts,
    /// The sets that the files have. It is never drawn, as `Known` includes it.
    Lower,
    Known,
    PublishedUpper,
    PublishedLower,
}

/// Shapes tell the curves apart in grey.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Cross,
    Square,
    Disc,
    Ring,
    Diamond,
    Triangle,
}

pub struct Look {
    pub colour: RGBColor,
    pub half_pixels: u32,
    pub mark: Option<Mark>,
}

impl Series {
    /// The name for scripts.
    pub fn key(self) -> &'static str {
        match self {
            Series::Best => "best",
            Series::Gerzon => "gerzon",
            Series::ThreePoints => "sdp",
            Series::Pillar => "pillar",
            Series::Paper => "paper",
            Series::Programs => "programs",
            Series::Pairs => "pairs",
            Series::Cuts => "cuts",
            Series::Lower => "lower",
            Series::Known => "known",
            Series::PublishedUpper => "published-upper",
            Series::PublishedLower => "published-lower",
        }
    }

    /// `points` is the most that a program of the series has in the files, since the curve depends on it.
    pub fn label(self, points: usize) -> String {
        let label = match self {
            Series::Best => "best certified bound",
            Series::Gerzon => "Gerzon's bound",
            Series::ThreePoints => "3-point program",
            Series::Pillar => "pillar bound",
            Series::Paper => "King and Tang",
            Series::Programs => return format!("programs of up to {points} points"),
            Series::Pairs => "pair programs",
            Series::Cuts => "programs with cuts",
            Series::Lower | Series::Known => "largest set that we build",
            Series::PublishedUpper => "published bound",
            Series::PublishedLower => "published set",
        };
        label.into()
    }

    /// Colours from Okabe and Ito's palette, which colour-blind readers can tell apart.
    pub fn look(self) -> Look {
        let (colour, half_pixels, mark) = match self {
            Series::Best => (RGBColor(195, 195, 195), 14, None),
            Series::Gerzon => (RGBColor(0, 0, 0), 2, None),
            Series::ThreePoints => (RGBColor(230, 159, 0), 3, Some(Mark::Ring)),
            Series::Pillar => (RGBColor(86, 180, 233), 3, Some(Mark::Diamond)),
            Series::Paper => (RGBColor(213, 94, 0), 3, Some(Mark::Cross)),
            Series::Programs => (RGBColor(0, 114, 178), 3, Some(Mark::Square)),
            Series::Pairs => (RGBColor(0, 158, 115), 4, Some(Mark::Disc)),
            Series::Cuts => (RGBColor(120, 60, 160), 3, Some(Mark::Diamond)),
            Series::PublishedUpper => (RGBColor(213, 94, 0), 2, Some(Mark::Cross)),
            Series::PublishedLower => (RGBColor(0, 114, 178), 2, Some(Mark::Ring)),
            Series::Lower | Series::Known => (RGBColor(204, 121, 167), 3, Some(Mark::Triangle)),
        };
        Look { colour, half_pixels, mark }
    }
}
