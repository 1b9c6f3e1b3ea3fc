//! Markdown's tables of bars. A table's label is the heading above it, and its caption the paragraph beside it.

use std::ops::Range;

use super::pick::{Label, pick};
use crate::audit::table::grid::{Cell, Grid};
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::remark::Remark;

/// Where a table and the text about it are, as indices of lines.
struct Found {
    rows: Range<usize>,
    /// The headings that it is under, from the outermost.
    headings: Vec<usize>,
}

pub fn grids(text: &str, label: Option<&str>, budget: &mut Budget) -> Result<Vec<Grid>, Remark> {
    let visible = without_comments(text);
    let lines = outside_code(&visible);
    let tables = find(&lines);
    let heading = |i: usize| lines[i].trim_matches(['#', ' ']);
    let labels =
        tables.iter().enumerate().filter_map(|(k, table)| Some((heading(*table.headings.last()?), k..k + 1)));
    let starts: Vec<_> = tables.iter().map(|table| table.rows.start + 1).collect();

    let mut grids = vec![];
    for Found { rows, headings } in
        pick(&starts, &labels.collect::<Vec<Label>>(), label)?.into_iter().map(|k| &tables[k])
    {
        let mut grid = Grid::default();
        for i in rows.clone().filter(|&i| !lines[i].is_empty() && !is_rule(lines[i])) {
            budget.spend(Limit::Cells, lines[i].matches('|').count())?;
            grid.rows.push(Cell::row(cells(lines[i]).iter().map(String::as_str), i + 1)?);
        }
        let mut prose = |indices: &[usize]| {
            let text = indices.iter().map(|&i| heading(i)).collect::<Vec<_>>().join(" ");
            budget.spend(Limit::Bytes, text.len())?;
            Cell::new(&unmarked(&text), indices.first().map_or(0, |i| i + 1))
        };
        let mut before = paragraph((0..rows.start).rev(), &lines);
        before.reverse();
        let after = paragraph(rows.end..lines.len(), &lines);
        let (outer, own) = headings.split_at(headings.len().saturating_sub(1));
        grid.captions = vec![prose(own)?, prose(&before)?];
        grid.asides = outer.chunks(1).map(&mut prose).collect::<Result<_, _>>()?;
        // Other text after a table may as well be about something else.
        let starts = |starts: &[&str]| {
            let first = after.first().map_or("", |&i| lines[i]);
            starts.iter().any(|start| {
                first.starts_with(start) || first.trim_start_matches(['*', '_']).starts_with(start)
            })
        };
        if starts(&["Table", "Caption", ":"]) {
            grid.captions.push(prose(&after)?);
        } else if starts(&["Note", "Here", "All", "These", "*", "_", "\\*", "†"]) {
            grid.asides.push(prose(&after)?);
        }
        grids.push(grid);
    }
    Ok(grids)
}

fn find(lines: &[&str]) -> Vec<Found> {
    let (mut tables, mut headings) = (Vec::<Found>::new(), Vec::<usize>::new());
    let (mut is_open, mut follows_row) = (false, false);
    let level = |i: usize| lines[i].bytes().take(6).take_while(|&byte| byte == b'#').count();
    for (i, line) in lines.iter().enumerate() {
        let is_over_rule = lines.get(i + 1).is_some_and(|next| is_rule(next));
        if line.is_empty() {
            follows_row = false;
        } else if line.starts_with('#') && !is_over_rule {
            headings.retain(|&outer| level(outer) < level(i));
            headings.push(i);
            is_open = false;
        } else if !is_rule(line) {
            // A gap does not end a table, or the rows after it would be lost.
            let continues = is_open && (follows_row || line.contains('|'));
            let is_header = line.contains('|') && is_over_rule;
            if (is_header && !(is_open && follows_row)) || (!continues && line.starts_with('|')) {
                tables.push(Found { rows: i..i, headings: headings.clone() });
            } else if !continues {
                is_open = false;
                continue;
            }
            (is_open, follows_row) = (true, true);
            tables.last_mut().into_iter().for_each(|table| table.rows.end = i + 1);
        }
    }
    tables
}

/// The first paragraph among these lines, unless a heading or a table comes first.
fn paragraph(indices: impl Iterator<Item = usize>, lines: &[&str]) -> Vec<usize> {
    let is_prose =
        |&i: &usize| !lines[i].is_empty() && !lines[i].starts_with(['#', '|']) && !is_rule(lines[i]);
    indices.skip_while(|&i| lines[i].is_empty()).take_while(is_prose).collect()
}

/// Whether this is the line of dashes under a header.
pub fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-:+ \t".contains(c))
}

/// Every line keeps its number.
fn without_comments(text: &str) -> String {
    let mut visible = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once("<!--") {
        let Some((comment, after)) = after.split_once("-->") else { break };
        visible.push_str(before);
        visible.extend(comment.matches('\n'));
        rest = after;
    }
    visible + rest
}

/// The trimmed lines, with fenced code left empty.
fn outside_code(text: &str) -> Vec<&str> {
    let mut in_code = false;
    let shown = |line| {
        let is_fence = ["```", "~~~"].iter().any(|fence| str::starts_with(line, fence));
        in_code ^= is_fence;
        if in_code || is_fence { "" } else { line }
    };
    text.lines().map(str::trim).map(shown).collect()
}

fn cells(line: &str) -> Vec<String> {
    // The file has no NUL, so it can stand for an escaped bar.
    let line = line.replace("\\|", "\0");
    let inner = line.strip_prefix('|').unwrap_or(&line);
    inner
        .strip_suffix('|')
        .unwrap_or(inner)
        .split('|')
        .map(|cell| unmarked(&cell.replace('\0', "|")))
        .collect()
}

/// A cell without emphasis, a link's address or the commonest HTML.
fn unmarked(cell: &str) -> String {
    const HTML: [(&str, &str); 15] = [
        ("&nbsp;", " "),
        ("&thinsp;", " "),
        ("&ndash;", "–"),
        ("&mdash;", "—"),
        ("&le;", "≤"),
        ("&ge;", "≥"),
        ("&alpha;", "α"),
        ("<b>", ""),
        ("</b>", ""),
        ("<sup>", "^"),
        ("</sup>", ""),
        ("<sub>", "_"),
        ("</sub>", ""),
        ("<br>", " "),
        ("\\*", "*"),
    ];
    if !cell.contains(['&', '<', '*', '`', '_', ']']) {
        return cell.trim().into();
    }
    let cell = HTML.iter().fold(cell.to_owned(), |cell, (html, text)| cell.replace(html, text));
    let cell = cell.replace("**", "").replace('`', "");
    let cell = cell.trim().trim_matches(['*', '_']);
    match cell
        .strip_suffix(')')
        .and_then(|link| link.split_once("]("))
        .filter(|(_, to)| !to.contains(')') || !to.contains(' '))
    {
        Some((text, _)) => text.strip_prefix('[').map_or_else(|| format!("{text}]"), str::to_owned),
        None => cell.to_owned(),
    }
}
