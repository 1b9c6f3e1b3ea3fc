//! HTML, with or without its end tags.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::page::Page;
use super::spans::{Place, Spans};
use crate::read::budget::{Budget, Limit};
use crate::read::error::Result;
use crate::read::grid::{Cell, Document, Grid, Lines, Syntax};
use crate::read::spelling::is_among;

/// Marks the end of a line within a cell. No file holds it.
const BREAK: &str = "\0";
const BLOCKS: &str = "p div li dt dd pre hr title figure figcaption blockquote section h1 h2 h3 h4 h5 h6";

pub fn read(text: &str, budget: &mut Budget) -> Result<Document> {
    let mut page = Page::default();
    add(text, 0, &mut page, budget)?;
    Ok(page.finish(Syntax::Html))
}

/// Adds a text that has this many lines above it.
pub fn add(text: &str, above: usize, page: &mut Page, budget: &mut Budget) -> Result<()> {
    let lines = Lines::of(text);
    let mut reader = Reader {
        page,
        budget,
        tables: vec![],
        text: String::new(),
        line: above + 1,
        block: None,
        is_in_caption: false,
    };
    // The element whose contents are not shown.
    let mut hidden = None;
    for token in tokens(text) {
        match token {
            Token::EndTag(tag) if hidden.is_some() => _ = hidden.take_if(|name| *name == tag.name),
            _ if hidden.is_some() => {}
            Token::String(part) => reader.push(&utf8(&part.value), above + lines.at(part.span.start)),
            Token::StartTag(tag) => {
                let (name, line) = (utf8(&tag.name), above + lines.at(tag.span.start));
                let instead = attribute(&tag, "alt").or(attribute(&tag, "alttext"));
                reader.push(instead.as_deref().unwrap_or(""), line);
                reader.start(&name, &tag, line)?;
                let is_hidden = is_among(&name, "script style") || (name == "math" && instead.is_some());
                hidden = (is_hidden && !tag.self_closing).then_some(tag.name);
            }
            Token::EndTag(tag) => reader.end(&utf8(&tag.name))?,
            _ => {}
        }
    }
    (0..reader.tables.len()).try_for_each(|_| reader.end("table"))?;
    reader.flush()
}

pub fn tokens(text: &str) -> impl Iterator<Item = Token<usize>> {
    let mut emitter = DefaultEmitter::new_with_span();
    emitter.naively_switch_states(true);
    Tokenizer::new_with_emitter(text, emitter).flatten()
}

pub fn utf8(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

pub fn attribute(tag: &StartTag<usize>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| utf8(&value.value))
}

/// A number of rows or columns. One that is too large to hold is past every limit.
pub fn count(tag: &StartTag<usize>, name: &str) -> usize {
    let text = attribute(tag, name).unwrap_or_default();
    let digits = text.trim().chars().map_while(|c| c.to_digit(10));
    digits.fold(0usize, |count, digit| count.saturating_mul(10).saturating_add(digit as usize)).max(1)
}

/// What a tag within a line shows. A number that is struck out must not pass for one that stands.
pub fn shown(tag: &str) -> &'static str {
    match tag.trim_start_matches('<').split([' ', '>']).next().unwrap_or("").trim_end_matches('/') {
        "sup" => "^",
        "sub" => "_",
        "s" | "del" | "strike" => "~~",
        "br" | "mn" => BREAK,
        _ => "",
    }
}

/// The lines of a cell as one. `1<br>128` is not 1128.
pub fn joined(text: &str) -> String {
    let parts = text.split(BREAK).map(str::trim).filter(|part| !part.is_empty());
    parts.fold(String::new(), |before, part| {
        let joins_numbers = before.ends_with(char::is_numeric) && part.starts_with(char::is_numeric);
        before + if joins_numbers { "; " } else { " " } + part
    })
}

#[derive(Default)]
struct Table {
    grid: Grid,
    spans: Spans,
    at: Place,
    /// The size of the cell that is open.
    cell: Option<Place>,
    is_in_row: bool,
}

struct Reader<'a> {
    page: &'a mut Page,
    budget: &'a mut Budget,
    /// Those that are open, from the outermost.
    tables: Vec<Table>,
    /// What has been shown since the last cell or paragraph ended, and where that starts.
    text: String,
    line: usize,
    block: Option<String>,
    is_in_caption: bool,
}

impl Reader<'_> {
    fn push(&mut self, part: &str, line: usize) {
        if self.text.is_empty() && self.tables.is_empty() {
            self.line = line;
        }
        self.text += part;
    }

    fn start(&mut self, name: &str, tag: &StartTag<usize>, line: usize) -> Result<()> {
        if !is_among(name, "table tr td th caption") {
            let style = attribute(tag, "style").unwrap_or_default().replace(' ', "");
            let is_unseen = style.contains("display:none") || style.contains("line-through");
            self.text += if is_unseen { shown("del") } else { shown(name) };
            self.end_block(name)?;
            self.block = Some(name.into()).filter(|_| is_among(name, BLOCKS)).or(self.block.take());
            return Ok(());
        }
        self.flush()?;
        self.line = line;
        if name == "table" || self.tables.is_empty() {
            self.tables.push(Table { grid: Grid { line, ..Grid::default() }, ..Table::default() });
            self.budget.nest(self.tables.len(), "tables within one another")?;
        }
        if let Some(table) = self.tables.last_mut().filter(|_| is_among(name, "tr td th")) {
            if !std::mem::replace(&mut table.is_in_row, true) || name == "tr" {
                table.at = (table.at.0 + 1, 0);
            }
            table.cell = (name != "tr").then(|| (count(tag, "rowspan"), count(tag, "colspan")));
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        if !is_among(name, "table tr td th caption") {
            return self.end_block(name);
        }
        self.flush()?;
        self.tables.last_mut().into_iter().for_each(|table| table.is_in_row &= name != "tr");
        match self.tables.pop_if(|_| name == "table") {
            Some(Table { grid, spans, at, .. }) => {
                self.page.table(Grid { rows: spans.rows(at.0), ..grid }, self.budget)
            }
            None => Ok(()),
        }
    }

    fn end_block(&mut self, name: &str) -> Result<()> {
        match is_among(name, BLOCKS) {
            true if self.tables.is_empty() => {
                self.flush()?;
                self.is_in_caption ^= name == "figcaption";
                // One figure's caption is not the next one's.
                if name == "figure" {
                    self.page.prose(Cell::default());
                }
            }
            true => self.text += BREAK,
            false => {}
        }
        Ok(())
    }

    /// Gives the text to the cell, the caption or the block that it stands in.
    fn flush(&mut self) -> Result<()> {
        let (text, line, block) =
            (std::mem::take(&mut self.text), self.line, self.block.take().unwrap_or_default());
        if let Some(Table { spans, at, cell, .. }) = self.tables.last_mut()
            && let Some(size) = cell.take()
        {
            while spans.get(*at).is_some() {
                at.1 += 1;
            }
            return spans.put(*at, size, &Cell::new(&joined(&text), line)?, self.budget);
        }
        let parts = text.split(if block == "pre" { "\n" } else { BREAK });
        let lines =
            (line..).zip(parts).map(|(own, part)| Cell::prose(part, if block == "pre" { own } else { line }));
        let lines: Vec<_> = lines.filter(|line| !line.text.is_empty()).collect();
        self.budget.spend(Limit::Rows, lines.len())?;
        match (self.tables.last_mut(), block.strip_prefix('h').and_then(|level| level.parse().ok())) {
            _ if lines.is_empty() => {}
            (Some(table), _) => table.grid.captions.extend(lines),
            (_, Some(level)) => self.page.heading(level, Cell::prose(&joined(&text), line)),
            _ if block == "pre" => lines.into_iter().for_each(|line| self.page.prose(line)),
            _ => self.page.paragraph(lines, if self.is_in_caption { "Caption" } else { text.trim_start() }),
        }
        Ok(())
    }
}
