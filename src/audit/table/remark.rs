//! What the reader says about a file.

use std::fmt::Display;

/// Something said about a place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    pub line: Option<usize>,
    pub text: String,
}

impl Remark {
    pub fn at(line: usize, text: impl Display) -> Self {
        Self { line: Some(line), text: text.to_string() }
    }

    pub fn whole_file(text: impl Display) -> Self {
        Self { line: None, text: text.to_string() }
    }
}

/// A user's text for a message, cut short if it is long. Half a URL would lead elsewhere, so none is cut.
pub fn quoted(text: &str) -> String {
    let Some((mut end, _)) = text.char_indices().nth(60) else { return format!("`{text}`") };
    let start = text[..end].rfind(' ').map_or(0, |space| space + 1);
    let word = text[start..].split(' ').next().unwrap_or_default();
    if word.contains("://") {
        end = if word.len() <= 300 { start + word.len() } else { start };
        return format!("`{}{}`", &text[..end], if end < text.len() { " …" } else { "" });
    }
    format!("`{}…`", &text[..end])
}

/// The first few names, with commas.
pub fn listed(mut names: impl Iterator<Item = String>) -> String {
    let text = names.by_ref().take(20).collect::<Vec<_>>().join(", ");
    if names.next().is_some() { text + ", …" } else { text }
}
