//! The skeleton of a LaTeX document: what is set, its environments, and its labels and captions.

use std::collections::HashMap;
use std::ops::Range;

use crate::read::budget::{Budget, Limit};
use crate::read::error::Result;
use crate::read::markup::Scanner;

/// From just after `\begin{name}` to just before `\end{name}`.
pub struct Environment<'a> {
    pub name: &'a str,
    pub inside: Range<usize>,
    /// With its `\begin` and its `\end`.
    pub whole: Range<usize>,
    pub is_closed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Label,
    Caption,
    Footnote,
}

pub struct Mark<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub offset: usize,
}

/// The environments and the marks, each in order of their starts.
pub fn outline<'a>(text: &'a str, budget: &mut Budget) -> Result<(Vec<Environment<'a>>, Vec<Mark<'a>>)> {
    let (mut environments, mut marks) = (Vec::<Environment>::new(), vec![]);
    // Macros leave environments unbalanced, so an end closes only its own name.
    let mut open = HashMap::<&str, Vec<usize>>::new();
    let mut scanner = Scanner(text);
    while let Some(token) = scanner.token() {
        let offset = text.len() - scanner.0.len() - token.len();
        let kind = match token {
            "\\label" => Kind::Label,
            "\\caption" | "\\subcaption" | "\\captionof" | "\\tablecaption" | "\\topcaption" | "\\tbl" => {
                Kind::Caption
            }
            "\\footnote" | "\\footnotetext" | "\\tablefootnote" => Kind::Footnote,
            "\\begin" => {
                budget.spend(Limit::ColumnsAndNotes, 1)?;
                let name = scanner.argument();
                open.entry(name).or_default().push(environments.len());
                let inside = text.len() - scanner.0.len()..text.len();
                environments.push(Environment { name, inside, whole: offset..text.len(), is_closed: false });
                continue;
            }
            "\\end" => {
                if let Some(i) = open.get_mut(scanner.argument()).and_then(Vec::pop) {
                    let Environment { name, inside, whole, is_closed } = &mut environments[i];
                    (inside.end, whole.end, *is_closed) = (offset, text.len() - scanner.0.len(), true);
                    let notes =
                        Mark { kind: Kind::Footnote, text: &text[inside.clone()], offset: inside.start };
                    marks.extend((*name == "tablenotes").then_some(notes));
                }
                continue;
            }
            _ => continue,
        };
        // The argument is read ahead, because a caption may hold a label and a footnote a table.
        let mut ahead = Scanner(scanner.0);
        if token == "\\captionof" {
            ahead.argument();
        }
        ahead.options();
        let argument = ahead.argument();
        budget.spend(Limit::ColumnsAndNotes, 1)?;
        budget.spend(Limit::Bytes, scanner.0.len() - ahead.0.len())?;
        marks.push(Mark { kind, text: argument.trim(), offset });
    }
    marks.sort_by_key(|mark| mark.offset);
    Ok((environments, marks))
}

/// The tables of each mark: those of the smallest environment around it that has any.
///
/// If that has as many marks of one kind as tables, they go together in order. `starts` are the tables' offsets.
pub fn owners<'a>(
    environments: impl Iterator<Item = &'a Environment<'a>>,
    marks: &[Mark],
    starts: &[usize],
    budget: &Budget,
) -> Result<Vec<Range<usize>>> {
    let within = |Environment { inside, .. }: &Environment| {
        starts.partition_point(|&at| at < inside.start)..starts.partition_point(|&at| at < inside.end)
    };
    let homes = environments.filter(|own| own.is_closed && own.name != "document" && !within(own).is_empty());
    let (mut homes, mut around) = (homes.peekable(), Vec::<&Environment>::new());
    let (mut owners, mut rivals) = (vec![], HashMap::<_, Vec<usize>>::new());
    for (i, mark) in marks.iter().enumerate() {
        around.retain(|home| home.inside.contains(&mark.offset));
        while let Some(home) = homes.next_if(|home| home.inside.start <= mark.offset) {
            around.extend(home.inside.contains(&mark.offset).then_some(home));
        }
        budget.nest(around.len(), "environments within one another")?;
        owners.push(around.last().map_or(0..0, |home| within(home)));
        if let Some(home) = around.last().filter(|_| mark.kind != Kind::Footnote) {
            rivals.entry((home.inside.start, mark.kind)).or_default().push(i);
        }
    }
    for rivals in rivals.values() {
        let tables = owners[rivals[0]].clone();
        if tables.len() == rivals.len() {
            rivals.iter().zip(tables).for_each(|(&i, table)| owners[i] = table..table + 1);
        }
    }
    Ok(owners)
}

/// The text without what LaTeX does not set as a table. Every line keeps its number.
pub fn without_comments(source: &str) -> String {
    const HIDDEN: [(&str, &str); 4] = [
        ("\\iffalse", "\\fi"),
        ("\\begin{comment}", "\\end{comment}"),
        ("\\begin{verbatim}", "\\end{verbatim}"),
        ("\\begin{lstlisting}", "\\end{lstlisting}"),
    ];
    // Where each kind next ends. It is looked for again only once it is passed, so the text is searched once.
    let mut ends = [Some(0); HIDDEN.len()];
    let mut text = String::with_capacity(source.len());
    let mut scanner = Scanner(source);
    loop {
        let rest = scanner.0;
        let offset = source.len() - rest.len();
        let kind =
            rest.starts_with('\\').then(|| HIDDEN.iter().position(|(start, _)| rest.starts_with(start)));
        let hidden = kind.flatten().and_then(|kind| {
            let end = HIDDEN[kind].1;
            if ends[kind]? <= offset {
                let ends_word =
                    |&(at, _): &(usize, &str)| !rest[at + end.len()..].starts_with(char::is_alphabetic);
                ends[kind] = rest.match_indices(end).find(ends_word).map(|(at, _)| offset + at);
            }
            let at = ends[kind]? - offset;
            // What follows an `\else` is set.
            Some(rest[..at].find("\\else").map_or(at + end.len(), |at| at + "\\else".len()))
        });
        if let Some(length) = hidden {
            text.extend(rest[..length].matches('\n'));
            scanner.0 = &rest[length..];
            continue;
        }
        match scanner.token() {
            Some("%") => scanner.0 = &rest[rest.find('\n').unwrap_or(rest.len())..],
            Some("\\fi") => {}
            Some(token) => text.push_str(token),
            None => return text,
        }
    }
}
