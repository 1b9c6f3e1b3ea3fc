//! Markdown. Formulas stay in Unicode, so that it reads the same with or without a mathematics extension.

use super::{formula, text};
use crate::explain::document::{Align, Document, Element, Span, Table, Text};
use crate::files::escape;

pub fn document(document: &Document) -> String {
    let mut parts = vec![format!("# {}", line(&document.title))];
    parts.extend(document.blocks().iter().map(|block| match block {
        Element::Heading(heading) => format!("## {heading}"),
        Element::Paragraph { label: None, text, .. } => line(text),
        Element::Paragraph { label: Some(label), text, .. } => format!("**{label}** {}", line(text)),
        Element::Display(shown) => format!("> {}", math(shown)),
        Element::List(items) => {
            items.iter().map(|item| format!("- {}", line(item))).collect::<Vec<_>>().join("\n")
        }
        Element::Listing(lines) => {
            format!(
                "~~~text\n{}~~~",
                lines.iter().map(|line| escape::terminal(line) + "\n").collect::<String>()
            )
        }
        Element::Table(table) => table.markdown().trim_end().into(),
    }));
    parts.join("\n\n") + "\n"
}

fn line(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape::markdown(words),
        Span::Lemma { .. } | Span::Cite { .. } => escape::markdown(&text::span(span)),
        Span::Emphasis(words) => format!("*{words}*"),
        Span::Math(shown) => math(shown),
        // A backtick would end a code span, and a bar a table's cell.
        Span::Code(code) if code.contains(['`', '|']) => escape::markdown(code),
        Span::Code(code) => format!("`{}`", escape::terminal(code)),
    };
    text.0.iter().map(span).collect()
}

/// Pandoc would read a pair of carets as a superscript.
fn math(shown: &str) -> String {
    escape::markdown(&formula::plain(shown)).replace('^', r"\^")
}

impl Table {
    pub fn markdown(&self) -> String {
        let mut rows = self.padded(line);
        let rule = |(heading, &align): (&String, &Align)| {
            "-".repeat(heading.chars().count().max(2) - 1) + if align == Align::Right { ":" } else { "-" }
        };
        rows.insert(1, rows[0].iter().zip(&self.columns).map(rule).collect());
        rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect()
    }
}
