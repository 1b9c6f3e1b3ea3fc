//! Pieces of the report's page. Its style sheet knows the classes.

use super::{formula, text};
use crate::explain::document::{Align, Element, Passage, Span, Table, Text, flattened};
use crate::files::escape;

pub fn passages(passages: &[Passage]) -> String {
    flattened(passages).iter().map(|each| block(each) + "\n").collect()
}

fn block(block: &Element) -> String {
    match block {
        Element::Heading(heading) => format!("<h4>{heading}</h4>"),
        Element::Paragraph { label, anchor, text } => {
            let id = anchor.as_ref().map(|anchor| format!(" id=\"{anchor}\"")).unwrap_or_default();
            let label = label.as_ref().map(|label| format!("<b>{}</b> ", escape::xml(label)));
            format!("<p{id}>{}{}</p>", label.unwrap_or_default(), line(text))
        }
        Element::Display(math) => format!("<p class=\"display\">{}</p>", formula::html(math)),
        Element::List(items) => {
            format!("<ul>{}</ul>", items.iter().map(|item| format!("<li>{}", line(item))).collect::<String>())
        }
        Element::Listing(lines) => {
            format!("<pre>{}</pre>", lines.iter().map(|line| escape::xml(line) + "\n").collect::<String>())
        }
        Element::Table(table) => tabulated(table),
    }
}

pub fn line(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape::xml(words),
        Span::Emphasis(words) => format!("<i>{words}</i>"),
        Span::Math(math) => formula::html(math),
        Span::Code(code) => format!("<code>{}</code>", escape::xml(code)),
        Span::Lemma { anchor, .. } | Span::Cite { key: anchor, .. } => {
            format!("<a href=\"#{anchor}\">{}</a>", escape::xml(&text::span(span)))
        }
    };
    text.0.iter().map(span).collect()
}

pub fn tabulated(table: &Table) -> String {
    let row = |tag: &str, cells: &[Text]| {
        let cells = cells.iter().zip(&table.columns).map(|(cell, align)| match align {
            Align::Left => format!("<{tag} class=\"l\">{}</{tag}>", line(cell)),
            Align::Right => format!("<{tag}>{}</{tag}>", line(cell)),
        });
        format!("<tr>{}</tr>", cells.collect::<String>())
    };
    let (header, rows) = (row("th", &table.header), table.rows.iter().map(|cells| row("td", cells)));
    let rows: String = rows.collect();
    format!("<div class=\"scroll\" tabindex=\"0\"><table><thead>{header}<tbody>{rows}</table></div>")
}
