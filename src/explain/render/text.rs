//! Plain text, for a terminal.

use super::formula;
use crate::explain::document::{Document, Element, Span, Table, Text};
use crate::files::escape;

const WIDTH: usize = 80;
/// A formula or a name up to this long is not broken across lines.
const UNBROKEN: usize = 44;

pub fn document(document: &Document) -> String {
    let mut parts = vec![underlined(&line(&document.title), "=")];
    parts.extend(document.blocks().iter().map(|block| match block {
        Element::Heading(heading) => underlined(heading, "-"),
        Element::Paragraph { label: None, text, .. } => wrapped("", "", text),
        Element::Paragraph { label: Some(label), text, .. } => wrapped(&format!("{label} "), "", text),
        Element::Display(math) => format!("    {}", formula::plain(math)),
        Element::List(items) => {
            items.iter().map(|item| wrapped("  ", "      ", item)).collect::<Vec<_>>().join("\n")
        }
        Element::Listing(lines) => {
            lines.iter().map(|line| format!("    {}", escape::terminal(line))).collect::<Vec<_>>().join("\n")
        }
        Element::Table(table) => ruled(table),
    }));
    parts.join("\n\n") + "\n"
}

/// The text on one line.
pub fn line(text: &Text) -> String {
    text.0.iter().map(span).collect()
}

pub(super) fn span(span: &Span) -> String {
    match span {
        Span::Words(words) | Span::Code(words) => escape::terminal(words),
        Span::Lemma { number, .. } => format!("Lemma {number}"),
        Span::Cite { key, place: None } => format!("[{key}]"),
        Span::Cite { key, place: Some(place) } => format!("[{key}, {place}]"),
        Span::Emphasis(words) => (*words).into(),
        Span::Math(math) => formula::plain(math),
    }
}

fn width(text: &str) -> usize {
    text.chars().count()
}

fn underlined(heading: &str, rule: &str) -> String {
    format!("{heading}\n{}", rule.repeat(width(heading)))
}

fn wrapped(opening: &str, indent: &str, text: &Text) -> String {
    // No span holds a control character any more, so one can mark where a line may break.
    let breakable = |piece: &Span| match (piece, span(piece)) {
        (Span::Words(_), shown) => shown.replace(' ', "\n"),
        (Span::Math(_), shown) if width(&shown) > UNBROKEN => shown.replace(' ', "\n"),
        (_, shown) => shown,
    };
    let marked: String = text.0.iter().map(breakable).collect();
    let mut words = marked.split('\n');
    let mut lines = vec![];
    let mut current = format!("{opening}{}", words.next().unwrap_or_default());
    for word in words {
        if width(&current) + 1 + width(word) > WIDTH {
            lines.push(std::mem::replace(&mut current, indent.into()));
        } else {
            current.push(' ');
        }
        current += word;
    }
    lines.push(current);
    lines.join("\n")
}

impl Table {
    pub fn text(&self) -> String {
        self.padded(line).iter().map(|row| row.join("  ").trim_end().to_owned() + "\n").collect()
    }
}

/// Among paragraphs, a table is indented and has a rule under its header.
fn ruled(table: &Table) -> String {
    let (mut table, cells) = (table.clone(), table.padded(line));
    table.rows.insert(0, cells[0].iter().map(|cell| "-".repeat(width(cell)).into()).collect());
    table.text().lines().map(|row| format!("  {row}")).collect::<Vec<_>>().join("\n")
}
