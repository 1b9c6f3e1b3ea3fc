//! The words and brackets of JSON, Python, Sage, GAP, Magma, Mathematica, MATLAB and LaTeX.

use crate::read::spelling::takes_arguments;

/// The brackets of an entry such as `Fraction(1, 5)` close within this many characters.
const LONGEST_ARGUMENTS: usize = 500;
const BINDS: [&str; 7] = [":=", "<-", "->", "=>", "=", ":", "|"];

/// What stands between a token and the one before it. Of several, the last in this order counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
    /// `,` or LaTeX's `&`.
    Comma,
    /// A comma at the end of a line.
    CommaAndLine,
    /// `;` or LaTeX's `\\`, and the edge of a formula.
    Break,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// What stands between quotes.
    Quoted,
    /// `=`, `:` or the like, after a name.
    Bind,
    Open,
    Close,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub line: u32,
    /// Its place in the text.
    pub start: u32,
    pub end: u32,
}

pub struct Tokens<'a> {
    text: &'a str,
    at: usize,
    line: u32,
    previous: Option<Token>,
    /// The last line on which a quote was never closed. No other is looked for there.
    unquoted: u32,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, line: 1, previous: None, unquoted: 0 }
    }

    /// What comes next, and its length.
    fn piece(&mut self, rest: &str, gap: Gap) -> Option<(Result<Kind, Gap>, usize)> {
        let c = rest.chars().next()?;
        let previous =
            self.previous.filter(|previous| previous.line == self.line).map(|previous| previous.kind);
        // A prime that follows a matrix transposes it.
        let is_quote = c == '"' || (c == '\'' && (gap > Gap::None || previous != Some(Kind::Close)));
        Some(match c {
            '0'..='9' => (Ok(Kind::Word), word(rest)),
            '\n' => (Err(Gap::Line), 1),
            ',' | '&' => (Err(Gap::Comma), 1),
            ';' | '$' => (Err(Gap::Break), 1),
            '[' | '{' | '(' => (Ok(Kind::Open), 1),
            ']' | '}' | ')' => (Ok(Kind::Close), 1),
            _ if c.is_whitespace() => (Err(Gap::Space), c.len_utf8()),
            '\\' if latex(rest).is_some() => latex(rest)?,
            // MATLAB continues a line. Alone, or after a whole row, the dots stand for rows that are missing.
            '.' if continuation(rest).is_some()
                && previous.is_some_and(|kind| kind != Kind::Close || gap == Gap::Break) =>
            {
                (Err(Gap::Space), continuation(rest)?)
            }
            _ if is_quote && self.unquoted < self.line => match quotation(rest) {
                Some(length) => (Ok(Kind::Quoted), length),
                None => {
                    self.unquoted = self.line;
                    (Ok(Kind::Word), word(rest))
                }
            },
            _ => match BINDS.iter().find(|bind| rest.starts_with(**bind)) {
                Some(bind) => (Ok(Kind::Bind), bind.len()),
                None => (Ok(Kind::Word), word(rest)),
            },
        })
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let mut gap = if self.previous.is_some() { Gap::None } else { Gap::Line };
        loop {
            let (start, line) = (self.at, self.line);
            let (piece, length) = self.piece(&self.text[start..], gap)?;
            self.at += length;
            self.line += u32::from(self.text.as_bytes()[self.at - 1] == b'\n');
            gap = match (piece, gap) {
                (Ok(kind), _) => {
                    self.previous = Some(Token { kind, gap, line, start: start as u32, end: self.at as u32 });
                    return self.previous;
                }
                (Err(Gap::Line), Gap::Comma) => Gap::CommaAndLine,
                (Err(next), _) => gap.max(next),
            };
        }
    }
}

/// A matrix environment is a bracket, and so are `\left(` and `\right)`. The rest only delimits a formula.
fn latex(text: &str) -> Option<(Result<Kind, Gap>, usize)> {
    if let Some(rest) = text.strip_prefix(r"\\") {
        // The space below a row, as in `\\[2pt]`.
        let skip = group(rest, '[', ']').filter(|&length| rest[..length - 1].ends_with(char::is_alphabetic));
        return Some((Err(Gap::Break), 2 + skip.unwrap_or(0)));
    }
    let length = 1 + text[1..].find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len() - 1);
    let (command, rest) = (&text[1..length], &text[length..]);
    match command {
        // Magma opens a list of integers so.
        "" if rest.starts_with('[') && rest[1..].matches(['[', ']', '\\']).next() == Some("]") => {
            Some((Ok(Kind::Open), 2))
        }
        "" if rest.starts_with(['[', ']', '(', ')']) => Some((Err(Gap::Break), 2)),
        "cr" => Some((Err(Gap::Break), length)),
        "label" | "tag" => Some((Err(Gap::Space), length + group(rest, '{', '}')?)),
        "left" | "bigl" | "Bigl" if rest.starts_with(['(', '[']) => Some((Ok(Kind::Open), length + 1)),
        "right" | "bigr" | "Bigr" if rest.starts_with([')', ']']) => Some((Ok(Kind::Close), length + 1)),
        "begin" | "end" => {
            let (name, rest) = rest.split_at(group(rest, '{', '}')?);
            let length = length + name.len();
            // A `vmatrix` is a determinant, but of the matrix that is meant.
            Some(match (command, name) {
                (_, name) if !name.contains("matrix") && name != "{array}" => (Err(Gap::Break), length),
                ("end", _) => (Ok(Kind::Close), length),
                (_, "{array}") => (Ok(Kind::Open), length + group(rest, '{', '}').unwrap_or(0)),
                _ => (Ok(Kind::Open), length + group(rest, '[', ']').unwrap_or(0)),
            })
        }
        _ => None,
    }
}

/// The length of the short group in these brackets that starts the text.
fn group(text: &str, open: char, close: char) -> Option<usize> {
    let mut depth = 0;
    let mut characters = text.char_indices().take(LONGEST_ARGUMENTS).take_while(|&(_, c)| c != '\n');
    let is_last = |&(_, c): &(usize, char)| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    };
    text.starts_with(open).then(|| characters.find(is_last)).flatten().map(|(end, _)| end + 1)
}

fn continuation(text: &str) -> Option<usize> {
    let rest = text.strip_prefix("...")?.trim_start_matches([' ', '\t']).strip_prefix('\n')?;
    Some(text.len() - rest.len())
}

fn quotation(text: &str) -> Option<usize> {
    let mut bytes = text.bytes().enumerate().take_while(|&(_, byte)| byte != b'\n');
    let quote = bytes.next()?.1;
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next()?,
            _ if byte == quote => return Some(at + 1),
            _ => {}
        }
    }
    None
}

/// The length of a word, with the arguments of an entry such as `np.int64(1)` or `\frac{1}{5}`.
fn word(text: &str) -> usize {
    let mut end = text.chars().next().map_or(0, char::len_utf8);
    while let Some(c) = text[end..].chars().next() {
        let rest = &text[end..];
        end += match c {
            '(' | '[' | '{' if end < LONGEST_ARGUMENTS && takes_arguments(&text[..end]) => {
                let arguments =
                    [('(', ')'), ('[', ']'), ('{', '}')].map(|(open, close)| group(rest, open, close));
                let Some(length) = arguments.into_iter().flatten().next() else { break };
                length
            }
            '\\' if latex(rest).is_some() => break,
            '<' if rest.starts_with("<-") => break,
            '-' if rest.starts_with("->") => break,
            '.' if continuation(rest).is_some() => break,
            _ if c.is_whitespace() || "[]{}(),;&$=:|\"".contains(c) => break,
            _ => c.len_utf8(),
        };
    }
    end
}
