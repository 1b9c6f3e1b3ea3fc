//! What the captions, titles, comments and footnotes say about each row.

use std::rc::Rc;

use super::entry::Unread;
use super::fault::Fault;
use super::words::{self, Says};
use crate::read::{Budget, Cell, Grid, Limit, filled, quoted};

/// A row of a header or of numbers. Rows of one section share their context.
pub struct Placed {
    pub cells: Vec<Cell>,
    pub context: Rc<Says>,
}

/// Takes the notes out of the rows. A note holds until the next one, and one below the last row is a footnote.
pub fn place(
    grid: Grid,
    is_note: &[bool],
    has_labels: bool,
    unread: &mut Vec<Unread>,
    budget: &mut Budget,
) -> Result<Vec<Placed>, Fault> {
    let Grid { rows, comments, captions, asides, .. } = grid;
    let notes = is_note.iter().filter(|&&is_note| is_note).count();
    budget.spend(Limit::ColumnsAndNotes, notes + comments.len())?;

    // Each row, with what the notes just above it say, and whether one of them may start a new section.
    let (mut placed, mut above, mut is_break) = (vec![], Says::default(), false);
    // A row that is commented out says nothing about the others.
    let mut comments =
        comments.iter().filter(|comment| !comment.text.starts_with(char::is_numeric)).peekable();
    let mut changes = vec![];
    for (row, &is_note) in rows.into_iter().zip(is_note) {
        while let Some(comment) = comments.next_if(|comment| comment.line < row[0].line) {
            above = above.and(words::prose(&comment.text));
        }
        if is_note {
            let mut texts: Vec<_> = filled(&row).map(|cell| &*cell.text).collect();
            // Beside labels, a lone word with empty cells after it may be a label too.
            let may_be_label = has_labels && texts.len() == 1 && row.len() > 1;
            texts.dedup();
            let text = texts.join(", ");
            unread.push(Unread { line: row[0].line, what: format!("the text {}", quoted(&text)) });
            let says = words::prose(&text);
            is_break |= !says.is_plain() && !text.to_lowercase().contains("continu");
            above = above.and(if may_be_label { says.doubted() } else { says });
            continue;
        }
        if is_break || above != Says::default() {
            changes.push((placed.len(), std::mem::take(&mut above), std::mem::take(&mut is_break)));
        }
        placed.push(row);
    }

    let (captions, asides) = (together(&captions), together(&asides).doubted());
    let footnotes = above.and(together(comments)).doubted();
    let whole = |section: &Says| {
        Rc::new(section.clone().or(captions.clone()).and(footnotes.clone()).or(asides.clone()))
    };
    let (mut section, mut changes) = (Says::default(), changes.into_iter().peekable());
    let mut context = whole(&section);
    let place = |(i, cells)| {
        if let Some((_, says, is_break)) = changes.next_if(|change| change.0 == i) {
            // After a note that is not understood, the earlier ones may no longer hold.
            section = says.or(if is_break { section.clone().doubted() } else { section.clone() });
            context = Some(whole(&section)).filter(|new| *new != context).unwrap_or(context.clone());
        }
        Placed { cells, context: context.clone() }
    };
    Ok(placed.into_iter().enumerate().map(place).collect())
}

fn together<'a>(texts: impl IntoIterator<Item = &'a Cell>) -> Says {
    texts.into_iter().map(|cell| words::prose(&cell.text)).fold(Says::default(), Says::and)
}
