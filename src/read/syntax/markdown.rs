//! Markdown. Its tables are found by hand, since a conforming parser drops the cells beyond the header and the
//! rows after a gap.

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::html;
use super::page::Page;
use crate::read::budget::{Budget, Limit};
use crate::read::error::Result;
use crate::read::grid::{Cell, Document, Grid, Syntax};

/// Stands for a backslash or an escaped bar while the line is parsed. It is a character for private use.
const HELD: &str = "\u{e000}";

pub fn read(text: &str, budget: &mut Budget) -> Result<Document> {
    let visible = without_comments(text);
    let lines: Vec<_> = visible.lines().map(str::trim).collect();
    let is_fence = |line: &str| line.starts_with("```") || line.starts_with("~~~");
    let is_header = |i: usize| lines[i].contains('|') && lines.get(i + 1).is_some_and(|next| is_rule(next));
    let starts_table = |i: usize| is_header(i) || lines[i].starts_with('|');
    let is_heading = |i: usize| lines[i].starts_with('#') && !is_header(i);
    let has_tag = |i: usize, tag| lines[i].to_ascii_lowercase().contains(tag);
    let is_html = |i: usize| lines[i].starts_with('<') && has_tag(i, "<table");
    let is_break = |i: usize| is_heading(i) || is_fence(lines[i]) || is_html(i);

    let (mut page, mut i) = (Page::default(), 0);
    while let Some(&line) = lines.get(i) {
        let until =
            |ends: &dyn Fn(usize) -> bool| (i + 1..lines.len()).find(|&j| ends(j)).unwrap_or(lines.len());
        let mut end = i + 1;
        if is_fence(line) {
            end = until(&|j| is_fence(lines[j])) + 1;
            (i..end.min(lines.len()))
                .for_each(|j| page.prose(Cell::verbatim(lines[j].trim_matches(['`', '~']), j + 1)));
        } else if is_heading(i) {
            let level = line.bytes().take(6).take_while(|&byte| byte == b'#').count();
            page.heading(level, Cell::new(&inline(line.trim_matches(['#', ' '])), i + 1)?);
        } else if starts_table(i) {
            // A gap does not end a table, or the rows after it would be lost.
            let follows_gap = |j: usize| lines[j - 1].is_empty() && !lines[j].is_empty();
            let is_fenced = |j: usize| is_heading(j) || is_fence(lines[j]);
            end = until(&|j| is_fenced(j) || (follows_gap(j) && (is_header(j) || !lines[j].contains('|'))));
            let rows = (i..end).filter(|&j| !lines[j].is_empty() && !is_rule(lines[j]));
            let rows = rows.map(|j| row(lines[j], j + 1, budget)).collect::<Result<_>>()?;
            page.table(Grid::of(rows), budget)?;
        } else if is_html(i) {
            end = until(&|j| has_tag(j - 1, "</table"));
            html::add(&lines[i..end].join("\n"), i, &mut page, budget)?;
        } else if !line.is_empty() {
            end = until(&|j| lines[j].is_empty() || is_break(j) || starts_table(j));
            page.paragraph((i..end).map(|j| Cell::prose(&inline(lines[j]), j + 1)).collect(), line);
        }
        i = end;
    }
    Ok(page.finish(Syntax::Markdown))
}

/// Whether this is the line of dashes under a header.
pub fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-:+ \t".contains(c))
}

/// Every line keeps its number.
fn without_comments(text: &str) -> String {
    let (mut visible, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((before, after)) = rest.split_once("<!--")
        && let Some((comment, after)) = after.split_once("-->")
    {
        visible.extend([before].into_iter().chain(comment.matches('\n')));
        rest = after;
    }
    visible + rest
}

fn row(text: &str, line: usize, budget: &mut Budget) -> Result<Vec<Cell>> {
    budget.spend(Limit::Cells, text.matches('|').count())?;
    let text = text.replace("\\|", HELD);
    let inner = text.strip_prefix('|').unwrap_or(&text);
    let cells = inner.strip_suffix('|').unwrap_or(inner).split('|');
    Cell::row(cells.map(|cell| inline(&cell.replace(HELD, "|"))), line)
}

/// A line without emphasis, the addresses of links, and HTML. Its LaTeX stays.
fn inline(source: &str) -> String {
    if !source.contains(['&', '<', '*', '`', '_', ']']) || source.len() > Cell::LONGEST {
        return source.into();
    }
    // The word before it keeps the line from being a list or a quotation.
    let source = format!("x {}", source.trim().replace('\\', HELD).replace(&format!("{HELD}*"), "\\*"));
    let (mut text, mut is_citation) = (String::new(), false);
    for event in Parser::new(&source) {
        match event {
            Event::Text(part) | Event::Code(part) => text += &part,
            Event::InlineHtml(tag) => text += html::shown(&tag),
            // Markup must not join two numbers into one.
            Event::Start(Tag::Emphasis) if text.ends_with(char::is_numeric) => text.push('*'),
            Event::Start(Tag::Link { .. }) if text.trim_end().ends_with(char::is_numeric) => {
                is_citation = true;
                text.push('[');
            }
            Event::End(TagEnd::Link) if std::mem::take(&mut is_citation) => text.push(']'),
            _ => {}
        }
    }
    html::joined(&text[1..].replace(HELD, "\\").replace("[[", "[").replace("]]", "]"))
}
