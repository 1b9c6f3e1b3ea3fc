//! The blocks of a document as JSON, with their text plain.

use serde_json::{Value, json};

use super::{formula, text::line};
use crate::explain::document::{Document, Element, Text};

pub fn document(document: &Document) -> Value {
    let lines = |texts: &Vec<Text>| texts.iter().map(line).collect::<Vec<_>>();
    let blocks = document.blocks();
    let blocks = blocks.iter().map(|block| match block {
        Element::Heading(heading) => json!({ "type": "heading", "text": heading }),
        Element::Paragraph { label, text, .. } => {
            json!({ "type": "paragraph", "label": label, "text": line(text) })
        }
        Element::Display(math) => json!({ "type": "formula", "text": formula::plain(math) }),
        Element::List(items) => json!({ "type": "list", "items": lines(items) }),
        Element::Listing(items) => json!({ "type": "list", "items": items }),
        Element::Table(table) => {
            let rows: Vec<_> = table.rows.iter().map(lines).collect();
            json!({ "type": "table", "columns": lines(&table.header), "rows": rows })
        }
    });
    json!({ "title": line(&document.title), "blocks": blocks.collect::<Vec<_>>() })
}
