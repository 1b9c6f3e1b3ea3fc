//! LaTeX, with only packages that every installation has.

use super::{formula, text};
use crate::explain::document::{Align, Document, Element, Passage, Role, Span, Table, Text};
use crate::files::escape;

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage{amssymb}
\usepackage{amsthm}
\usepackage{longtable}
\newtheorem*{theorem}{Theorem}
\newtheorem{lemma}{Lemma}
\setlength{\textwidth}{6.3in}
\setlength{\oddsidemargin}{0in}
\setlength{\textheight}{8.8in}
\setlength{\topmargin}{-0.4in}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.4\baselineskip}
\setlength{\emergencystretch}{6em}
\setlength{\tabcolsep}{5pt}
\renewcommand{\arraystretch}{1.15}
\begin{document}";

/// A line may break after this many characters without a space. A SHA-256 digest stays whole.
const UNBROKEN: usize = 64;

pub fn document(document: &Document) -> String {
    let title = format!("\\begin{{center}}\\Large {}\\end{{center}}", line(&document.title));
    let passages: Vec<_> = document.passages.iter().map(passage).collect();
    format!("{PREAMBLE}\n\n{title}\n\n{}\n\n\\end{{document}}\n", passages.join("\n\n"))
}

fn passage(Passage { role, blocks }: &Passage) -> String {
    let (environment, arguments) = match role {
        Role::Prose => return body(blocks),
        Role::Bibliography => return bibliography(blocks),
        Role::Theorem => ("theorem", String::new()),
        Role::Lemma { name, anchor, .. } => {
            ("lemma", format!("[{}]\\label{{{anchor}}}", escape::latex(name)))
        }
        Role::Proof => ("proof", String::new()),
    };
    format!("\\begin{{{environment}}}{arguments}\n{}\n\\end{{{environment}}}", body(blocks))
}

fn body(blocks: &[Element]) -> String {
    let mut written = String::new();
    for (i, each) in blocks.iter().enumerate() {
        // A blank line beside a display would set an empty paragraph, or end one too soon.
        let is_display = |i: usize| matches!(blocks[i], Element::Display(_) | Element::Listing(_));
        let is_labelled = matches!(each, Element::Paragraph { label: Some(_), .. });
        if i > 0 {
            written += if is_display(i) || (is_display(i - 1) && !is_labelled) { "\n" } else { "\n\n" };
        }
        written += &block(each);
    }
    written
}

fn block(block: &Element) -> String {
    match block {
        Element::Heading(heading) => format!("\\section*{{{heading}}}"),
        Element::Paragraph { label: None, text, .. } => line(text),
        Element::Paragraph { label: Some(label), text, .. } => {
            format!("\\textbf{{{}}} {}", escape::latex(label), line(text))
        }
        Element::Display(math) => format!("\\[ {} \\]", formula::latex(math)),
        Element::List(items) => list("", items.iter().map(line)),
        Element::Listing(lines) => list(r"\small\raggedright", lines.iter().map(|line| code(line))),
        Element::Table(table) => table.long_latex(),
    }
}

/// Items with a hanging indent.
fn list(style: &str, items: impl Iterator<Item = String>) -> String {
    let items: String = items.map(|item| format!("\\item[] {item}\n")).collect();
    format!(
        "\\begin{{list}}{{}}{{\\leftmargin=3em \\itemindent=-1.5em \\topsep=0pt \\itemsep=0pt \\parsep=2pt}}{style}\n\
         {items}\\end{{list}}"
    )
}

fn bibliography(entries: &[Element]) -> String {
    let items = entries.iter().filter_map(|entry| match entry {
        Element::Paragraph { anchor: Some(key), text, .. } => {
            Some(format!("\\bibitem[{key}]{{{key}}} {}\n", line(text)))
        }
        _ => None,
    });
    format!("\\begin{{thebibliography}}{{MMMM}}\n{}\\end{{thebibliography}}", items.collect::<String>())
}

pub fn line(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape::latex(words).replace(r"\textendash{}", "--"),
        Span::Lemma { anchor, .. } => format!("Lemma~\\ref{{{anchor}}}"),
        Span::Cite { key, place: None } => format!("\\cite{{{key}}}"),
        Span::Cite { key, place: Some(place) } => format!("\\cite[{}]{{{key}}}", escape::latex(place)),
        Span::Emphasis(words) => format!("\\emph{{{}}}", line(&Text::from(words))),
        Span::Math(math) => format!("${}$", formula::latex(math)),
        Span::Code(shown) => code(shown),
    };
    text.0.iter().map(span).collect()
}

/// Typewriter text that can be copied from the page, and that breaks where it must.
fn code(code: &str) -> String {
    let word = |word: &str| {
        let letters: Vec<_> = word.chars().collect();
        let piece = if letters.len() > UNBROKEN { 8 } else { UNBROKEN };
        let pieces = letters.chunks(piece).map(|piece| escape::latex(&String::from_iter(piece)));
        pieces.collect::<Vec<_>>().join("\\allowbreak{}")
    };
    let words = code.split(' ').map(word).collect::<Vec<_>>().join(" ");
    // The usual forms of these two are a rule and a curly quote.
    let words = words.replace(r"\_", r"\symbol{95}").replace('\'', r"\symbol{13}");
    format!("\\texttt{{{}}}", words.replace('/', "/\\allowbreak{}"))
}

impl Table {
    /// A `tabular`, which needs no package.
    pub fn latex(&self) -> String {
        let (columns, header, rows) = self.latex_parts();
        format!("\\begin{{tabular}}{{{columns}}}\n{header}\\hline\n{rows}\\end{{tabular}}\n")
    }

    /// A `longtable`, which runs over pages with its header on each.
    pub fn long_latex(&self) -> String {
        let (columns, header, rows) = self.latex_parts();
        let width: usize = self.padded(text::line)[0].iter().map(|cell| cell.chars().count()).sum();
        let size = match width {
            ..=70 => "small",
            71..=82 => "footnotesize",
            83..=95 => "scriptsize",
            _ => "tiny",
        };
        format!(
            "{{\\{size}\n\\begin{{longtable}}{{{columns}}}\n\\hline\n{header}\\hline\n\\endhead\n\\hline\n\\endfoot\n\
             {rows}\\end{{longtable}}}}"
        )
    }

    fn latex_parts(&self) -> (String, String, String) {
        let columns = self.columns.iter().map(|&align| if align == Align::Left { 'l' } else { 'r' });
        let mut rows = self.padded(line).into_iter().map(|row| row.join(" & ") + " \\\\\n");
        (columns.collect(), rows.next().unwrap_or_default(), rows.collect())
    }
}
