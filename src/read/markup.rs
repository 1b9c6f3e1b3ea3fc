//! From a cell's LaTeX to the text that a reader sees.
//!
//! A command that is not known here stays in the text. So it can spoil a number, but never change one.

/// Deeper fractions are left as they are written.
const DEEPEST: usize = 8;
/// A bracket that is not closed within this many bytes is text.
const LONGEST_OPTION: usize = 300;

/// The cell's text, with single spaces.
pub fn plain(source: &str) -> String {
    let unsigned = source.strip_prefix('-').unwrap_or(source);
    if unsigned.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/.".contains(&byte)) {
        return source.into();
    }
    let text = expand(source, 0).replace("---", "—").replace("--", "–").replace('−', "-");
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    text.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(&text).trim().to_owned()
}

fn expand(source: &str, depth: usize) -> String {
    let mut text = String::with_capacity(source.len());
    let mut scanner = Scanner(source);
    // Two tildes strike a number out in Markdown.
    let (ties_words, has_formula) = (!source.contains("~~") && !source.contains("://"), source.contains('$'));
    while let Some(token) = scanner.token() {
        match token.strip_prefix('\\') {
            None if matches!(token, "$" | "{" | "}" | "\u{feff}" | "\u{200b}") => {}
            None if token == "~" && ties_words => text.push(' '),
            None => text.push_str(token),
            Some(name @ ("frac" | "tfrac" | "dfrac" | "nicefrac" | "sfrac")) if depth < DEEPEST => {
                let [above, below] = [(); 2].map(|()| expand(scanner.argument(), depth + 1));
                if text.ends_with(|c: char| c.is_ascii_digit()) {
                    text.push_str(name);
                }
                text += &format!("{}/{}", above.trim(), below.trim());
            }
            // A backslash between spaces divides a corner cell.
            Some(" ") if text.ends_with(' ') && !has_formula => text.push_str(token),
            Some("diagbox" | "backslashbox" | "slashbox") => {
                scanner.options();
                text.push_str("\\ ");
            }
            Some(name) => match (symbol(name), hidden_arguments(name)) {
                (Some(symbol), _) => text.push_str(symbol),
                (_, Some(count)) => {
                    scanner.options();
                    for _ in 0..count {
                        scanner.argument();
                    }
                }
                _ => text += &format!("{token} "),
            },
        }
    }
    text
}

fn symbol(command: &str) -> Option<&'static str> {
    Some(match command {
        "alpha" => "α",
        "beta" => "β",
        "gamma" => "γ",
        "theta" => "θ",
        "lambda" => "λ",
        "mu" => "μ",
        "sqrt" | "surd" => "√",
        "ne" | "neq" => "≠",
        "lt" => "<",
        "gt" => ">",
        "le" | "leq" | "leqslant" => "≤",
        "ge" | "geq" | "geqslant" => "≥",
        "infty" => "∞",
        "dagger" | "dag" => "†",
        "ddagger" | "ddag" => "‡",
        "ast" | "star" => "*",
        "cdot" => "·",
        "pm" => "±",
        "textendash" => "–",
        "textemdash" => "—",
        "dots" | "dotsc" | "hdots" | "ldots" | "cdots" | "vdots" => "…",
        "vert" | "lvert" | "rvert" | "|" => "|",
        "backslash" | "textbackslash" | "setminus" => "\\",
        "max" => " max ",
        "arg" => " arg ",
        "dim" => " dim ",
        "cos" => " cos ",
        "," | ";" | ":" | " " | "\n" | "quad" | "qquad" | "thinspace" | "enspace" => " ",
        "arccos" => " arccos ",
        "{" => "{",
        "}" => "}",
        "#" => "#",
        "%" => "%",
        "&" => "&",
        "_" => "_",
        // Type faces and the like, whose argument is ordinary text.
        "!" | "(" | ")" | "url" | "left" | "right" | "ensuremath" | "displaystyle" | "textstyle" | "text"
        | "mbox" | "textbf" | "textit" | "textrm" | "textsf" | "texttt" | "textsc" | "emph" | "underline"
        | "mathbf" | "mathrm" | "mathit" | "mathsf" | "mathbb" | "mathcal" | "bm" | "boldsymbol"
        | "boldmath" | "bf" | "it" | "rm" | "em" | "bfseries" | "itshape" | "small" | "footnotesize"
        | "scriptsize" | "centering" | "operatorname" | "underset" | "num" | "numprint" | "makecell"
        | "thead" | "hfill" | "strut" | "hline" | "endhead" | "endfirsthead" | "endfoot" | "endlastfoot" => {
            ""
        }
        "ref" | "eqref" | "cref" | "Cref" | "autoref" => " ",
        _ => return None,
    })
}

/// How many arguments of this command show nothing of the cell.
fn hidden_arguments(command: &str) -> Option<usize> {
    Some(match command {
        "toprule" | "midrule" | "bottomrule" | "addlinespace" | "hdashline" | "footnotemark"
        | "pagebreak" | "newpage" | "nopagebreak" => 0,
        "cline" | "cmidrule" | "hhline" | "noalign" | "caption" | "label" | "cite" | "citep" | "citet"
        | "footnote" | "tnote" | "color" | "textcolor" | "cellcolor" | "rowcolor" | "phantom"
        | "hphantom" | "vphantom" | "hspace" | "vspace" => 1,
        "rule" => 2,
        "specialrule" => 3,
        _ => return None,
    })
}

/// Reads LaTeX from the front of a text.
pub struct Scanner<'a>(pub &'a str);

impl<'a> Scanner<'a> {
    /// A command with its backslash, or one character.
    pub fn token(&mut self) -> Option<&'a str> {
        let mut characters = self.0.chars();
        let first = characters.next()?;
        let letters = || self.0[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let length = match first {
            '\\' => 1 + letters().max(characters.next().map_or(0, char::len_utf8)),
            _ => first.len_utf8(),
        };
        let (token, rest) = self.0.split_at(length);
        self.0 = rest;
        Some(token)
    }

    /// The inside of a group in braces, or one token.
    pub fn argument(&mut self) -> &'a str {
        self.0 = self.0.trim_start();
        let start = self.0;
        let mut depth = 0usize;
        while let Some(token) = self.token() {
            match token {
                "{" => depth += 1,
                _ if depth == 0 => return token,
                "}" if depth == 1 => return &start[1..start.len() - self.0.len() - 1],
                "}" => depth -= 1,
                _ => {}
            }
        }
        start
    }

    /// Passes over a star and optional arguments, which follow a command at once.
    pub fn options(&mut self) {
        self.0 = self.0.strip_prefix('*').unwrap_or(self.0);
        let option = |text: &'a str, open, close| {
            let inside = text.strip_prefix(open)?;
            Some(&inside[inside.bytes().take(LONGEST_OPTION).position(|byte| byte == close)? + 1..])
        };
        while let Some(rest) = option(self.0, '[', b']').or_else(|| option(self.0, '(', b')')) {
            self.0 = rest;
        }
    }
}
