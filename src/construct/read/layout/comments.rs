//! Taking out what no language counts: comments, LaTeX's rules and spaces, and the breaks in long numbers.

use crate::construct::read::entry::is_placeholder;

const BLOCKS: [(&str, &str); 3] = [("(*", "*)"), ("/*", "*/"), ("%{\n", "%}")];
const DECORATIONS: [&str; 14] = [
    r"\hline",
    r"\toprule",
    r"\midrule",
    r"\bottomrule",
    r"\phantom{-}",
    r"\hphantom{-}",
    r"\phantom{+}",
    r"\,",
    r"\;",
    r"\!",
    r"\ ",
    r"\quad",
    r"\qquad",
    r"\displaystyle",
];

/// Keeps every line at its number.
pub fn without(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let (mut rest, mut blocks) = (text, BLOCKS.to_vec());
    // The last character of the line that is no space, and the line ends that were taken out of it.
    let (mut last, mut owed) = (None, 0);
    while let Some(c) = rest.chars().next() {
        let line_end = || rest.find('\n').unwrap_or(rest.len());
        let is_apart = plain.ends_with([' ', '\t', ';', ']', ')', '}']);
        let (kept, length) = match c {
            '\u{feff}' | '\u{200b}' => ("", c.len_utf8()),
            '#' | '%' | '/' | '(' | 's' | '"' => {
                if let Some(length) = block(rest, &mut blocks) {
                    owed += rest[..length].matches('\n').count();
                    (" ", length)
                } else if starts_comment(rest, last, is_apart) {
                    ("", line_end())
                } else {
                    string(rest).unwrap_or((&rest[..1], 1))
                }
            }
            '\\' if rest.starts_with(r"\\") => (&rest[..2], 2),
            // GAP and Mathematica break a long number with a backslash.
            '\\' if rest.starts_with("\\\n") => {
                owed += 1;
                ("", 2)
            }
            '\\' => DECORATIONS
                .iter()
                .find(|mark| rest.starts_with(**mark))
                .map_or(("\\", 1), |mark| (" ", mark.len())),
            '0'..='9' | '-' | ',' | '.' => {
                let length =
                    rest.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b'-' | b',' | b'.')).count();
                (&rest[..length], length)
            }
            _ => (&rest[..c.len_utf8()], c.len_utf8()),
        };
        plain += kept;
        if c == '\n' {
            plain.extend(std::iter::repeat_n('\n', std::mem::take(&mut owed)));
            last = None;
        } else if !c.is_whitespace() {
            last = kept.chars().next_back().filter(|c| *c != ' ').or(last);
        }
        rest = &rest[length..];
    }
    plain
}

/// The length of the block comment that starts here. A kind that is never closed is not looked for again.
fn block(text: &str, blocks: &mut Vec<(&str, &str)>) -> Option<usize> {
    let kind = blocks.iter().position(|(open, _)| text.starts_with(open))?;
    let (open, close) = blocks[kind];
    let length = text[open.len()..].find(close).map(|inside| open.len() + inside + close.len());
    if length.is_none() {
        blocks.remove(kind);
    }
    length
}

/// Whether the rest of the line is a comment. After an entry, `%` and `//` may also be operators.
fn starts_comment(text: &str, last: Option<char>, is_apart: bool) -> bool {
    let text = if last.is_none() { text.strip_prefix('"').unwrap_or(text) } else { text };
    // A row with a spreadsheet's error must be refused, not dropped.
    let is_error = || (4..=7).any(|length| text.get(..length).is_some_and(is_placeholder));
    match last {
        _ if text.starts_with('#') && is_error() => false,
        None => ["#", "%", "//", "sep="].iter().any(|mark| text.starts_with(mark)),
        // As in the label `vector #1`.
        Some(last) if last.is_alphabetic() || !is_apart => false,
        Some(last) if text.starts_with("//") => ";,[".contains(last),
        Some(last) => match text.strip_prefix('%') {
            Some(rest) => {
                !(")]".contains(last) && rest.trim_start_matches(' ').starts_with(char::is_numeric))
            }
            None => text.starts_with('#'),
        },
    }
}

/// What is kept of the string that starts here, and its length. One that holds only a list of numbers loses its quotes.
fn string(text: &str) -> Option<(&str, usize)> {
    let rest = text.strip_prefix('"')?;
    let inside = &rest[..rest.find(['"', '\n']).filter(|&end| rest[end..].starts_with('"'))?];
    let is_list = inside.starts_with(['[', '{', '('])
        && inside.ends_with([']', '}', ')'])
        && inside.contains(',')
        && inside.matches(['[', '{', '(']).count() == inside.matches([']', '}', ')']).count()
        && inside.chars().all(|c| c.is_ascii_digit() || "[]{}(),+-./eE ".contains(c));
    Some((if is_list { inside } else { &text[..inside.len() + 2] }, inside.len() + 2))
}
