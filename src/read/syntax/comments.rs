//! Taking out what no language counts: comments, LaTeX's rules and spaces, and the breaks in long numbers.

use crate::read::grid::Cell;
use crate::read::spelling::starts_with_error;

const BLOCKS: [(&str, &str); 3] = [("(*", "*)"), ("/*", "*/"), ("%{\n", "%}")];
const DECORATIONS: &str = r"\hline \toprule \midrule \bottomrule \phantom{-} \hphantom{-} \phantom{+} \, \; \! \quad \qquad \displaystyle";

/// The text of a line that is a comment.
pub fn of_line(line: &str) -> Option<&str> {
    let line = line.trim_start().trim_start_matches('"');
    starts_comment(line, None, true).then(|| line.trim_start_matches(['#', '%', '/']).trim_start())
}

/// The code, with every line at its number, and the comments. A matrix has no use for those, nor for quotes around it.
pub fn split(text: &str, is_matrix: bool) -> (String, Vec<Cell>) {
    let (mut comments, mut line) = (vec![], 1);
    let mut plain = String::with_capacity(text.len());
    let (mut rest, mut blocks) = (text, BLOCKS.to_vec());
    // The last character of the line that is no space, and the line ends that were taken out of it.
    let (mut last, mut owed) = (None, 0);
    while let Some(c) = rest.chars().next() {
        let line_end = || rest.find('\n').unwrap_or(rest.len());
        let is_apart = plain.ends_with([' ', '\t', ';', ']', ')', '}']);
        let mut keep = |length| comments.extend((!is_matrix).then(|| Cell::prose(&rest[..length], line)));
        let (kept, length) = match c {
            '\u{feff}' | '\u{200b}' => ("", c.len_utf8()),
            '#' | '%' | '/' | '(' | 's' | '"' => {
                if let Some(length) = block(rest, &mut blocks) {
                    owed += rest[..length].matches('\n').count();
                    keep(length);
                    (" ", length)
                } else if starts_comment(rest, last, is_apart) {
                    keep(line_end());
                    ("", line_end())
                } else {
                    string(rest, is_matrix).unwrap_or((&rest[..1], 1))
                }
            }
            '\\' if rest.starts_with(r"\\") => (&rest[..2], 2),
            // GAP and Mathematica break a long number with a backslash.
            '\\' if rest.starts_with("\\\n") => {
                owed += 1;
                ("", 2)
            }
            '\\' => DECORATIONS
                .split(' ')
                .chain([r"\ "])
                .find(|mark| rest.starts_with(mark))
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
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    (plain, comments)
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
    match last {
        _ if starts_with_error(text) => false,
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
fn string(text: &str, is_matrix: bool) -> Option<(&str, usize)> {
    let rest = text.strip_prefix('"')?;
    let mut is_escaped = false;
    let end = rest.find(|c| {
        let is_end = c == '\n' || (c == '"' && !is_escaped);
        is_escaped = c == '\\' && !is_escaped;
        is_end
    });
    // One that is not closed is passed over whole, so that the line is searched once.
    let end = end.unwrap_or(rest.len());
    if !rest[end..].starts_with('"') {
        return rest[..end].contains('"').then_some((&text[..end + 1], end + 1));
    }
    let inside = &rest[..end];
    let is_list = is_matrix
        && inside.starts_with(['[', '{', '('])
        && inside.ends_with([']', '}', ')'])
        && inside.contains(',')
        && inside.matches(['[', '{', '(']).count() == inside.matches([']', '}', ')']).count()
        && inside.chars().all(|c| c.is_ascii_digit() || "[]{}(),+-./eE ".contains(c));
    Some((if is_list { inside } else { &text[..inside.len() + 2] }, inside.len() + 2))
}
