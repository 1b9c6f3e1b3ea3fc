//! From a certificate to text that a person can follow: a line for each closed step, pillar and small block.

use serde::Serialize;
use serde_json::Value;

use super::{Body, Certificate, Claim, FORMAT, Kind};

/// A matrix with more rows than this gets a line for each.
const INLINE_ROWS: usize = 5;

#[derive(Serialize)]
struct Document<'a> {
    format: &'static str,
    version: u64,
    kind: Kind,
    claim: Claim,
    #[serde(flatten)]
    body: &'a Body,
}

impl Certificate {
    /// The text of the certificate's file. The same certificate gives the same bytes.
    pub fn to_json(&self) -> String {
        let document = Document {
            format: FORMAT,
            version: self.version(),
            kind: self.kind(),
            claim: self.claim,
            body: &self.body,
        };
        let value = serde_json::to_value(document).expect("every key is a string");
        let mut text = String::new();
        write(&mut text, &value, 0);
        text + "\n"
    }
}

fn write(text: &mut String, value: &Value, depth: usize) {
    let (brackets, members): (_, Vec<_>) = match value {
        Value::Array(items) => (['[', ']'], items.iter().map(|item| (None, item)).collect()),
        Value::Object(fields) => (['{', '}'], fields.iter().map(|(key, item)| (Some(key), item)).collect()),
        scalar => return text.push_str(&scalar.to_string()),
    };
    let tall = depth == 0 || is_tall(value);
    let new_line = |text: &mut String, depth| {
        text.push('\n');
        text.extend(std::iter::repeat_n("  ", depth));
    };
    text.push(brackets[0]);
    for (i, (key, item)) in members.into_iter().enumerate() {
        if i > 0 {
            text.push(',');
        }
        if tall {
            new_line(text, depth + 1);
        } else if i > 0 && value.is_object() {
            text.push(' ');
        }
        if let Some(key) = key {
            text.extend(["\"", key, "\": "]);
        }
        write(text, item, depth + 1);
    }
    if tall {
        new_line(text, depth);
    }
    text.push(brackets[1]);
}

fn is_tall(value: &Value) -> bool {
    match value {
        Value::Array(items) => items.first().is_some_and(|item| {
            // The rows of a matrix hold numbers. Flags hold signs, and stay on one line.
            let is_numeric =
                item[0].as_str().is_some_and(|entry| entry.ends_with(|c: char| c.is_ascii_digit()));
            item.is_object() || (is_numeric && items.len() > INLINE_ROWS)
        }),
        Value::Object(fields) => fields.values().any(is_tall),
        _ => false,
    }
}
