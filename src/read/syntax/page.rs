//! Headings, paragraphs and tables in their order, as Markdown and HTML have them.
//!
//! A table's label is the heading above it. Its captions are that heading and the paragraph beside it.

use crate::read::budget::{Budget, Limit};
use crate::read::error::Result;
use crate::read::grid::{Cell, Document, Grid, Syntax};

/// Some lines of text, and whether a table has taken them.
type Text = (Vec<Cell>, bool);

#[derive(Default)]
pub struct Page {
    grids: Vec<Grid>,
    texts: Vec<Text>,
    /// The headings in force, from the outermost: each with its level and its place in `texts`.
    headings: Vec<(usize, usize)>,
    last: Last,
}

#[derive(Default, PartialEq)]
enum Last {
    #[default]
    Heading,
    Paragraph,
    Table,
}

impl Page {
    pub fn heading(&mut self, level: usize, heading: Cell) {
        self.headings.retain(|&(outer, _)| outer < level);
        self.headings.push((level, self.texts.len()));
        self.texts.push((vec![heading], false));
        self.last = Last::Heading;
    }

    /// `start` is how it starts in the file, with any emphasis.
    pub fn paragraph(&mut self, lines: Vec<Cell>, start: &str) {
        let bare = start.trim_start_matches(['*', '_']);
        let starts =
            |words: &[&str]| words.iter().any(|word| start.starts_with(word) || bare.starts_with(word));
        let mut text = (lines, false);
        // Other text after a table may as well be about something else.
        match self.grids.last_mut().filter(|_| self.last == Last::Table) {
            Some(grid) if starts(&["Table", "Caption", ":"]) => grid.captions.push(take(&mut text)),
            Some(grid)
                if starts(&[
                    "Note", "Here", "All", "These", "*", "_", "\\*", "†", "‡", "^", "$^", "<sup>",
                ]) =>
            {
                grid.asides.push(take(&mut text))
            }
            _ => {}
        }
        self.texts.push(text);
        self.last = Last::Paragraph;
    }

    /// Text that is no caption, such as code.
    pub fn prose(&mut self, line: Cell) {
        self.texts.push((vec![line], false));
        self.last = Last::Heading;
    }

    pub fn table(&mut self, mut grid: Grid, budget: &mut Budget) -> Result<()> {
        grid.asides.extend(self.headings.iter().map(|&(_, i)| take(&mut self.texts[i])));
        let heading = grid.asides.pop();
        grid.labels.extend(heading.iter().map(|heading| heading.text.clone()));
        let above = self.texts.last_mut().filter(|_| self.last == Last::Paragraph).map(take);
        grid.captions.splice(..0, heading.into_iter().chain(above));
        budget.spend(Limit::ColumnsAndNotes, 1)?;
        budget.spend(
            Limit::Bytes,
            grid.asides.iter().chain(&grid.captions).map(|text| text.text.len()).sum(),
        )?;
        self.grids.push(grid);
        self.last = Last::Table;
        Ok(())
    }

    pub fn finish(self, syntax: Syntax) -> Document {
        let prose = self.texts.into_iter().filter(|(_, is_taken)| !is_taken).flat_map(|(lines, _)| lines);
        Document { syntax, grids: self.grids, prose: prose.filter(|line| !line.text.is_empty()).collect() }
    }
}

fn take((lines, is_taken): &mut Text) -> Cell {
    *is_taken = true;
    Cell::verbatim(&Vec::from_iter(lines.iter().map(|line| &*line.text)).join(" "), lines[0].line)
}
