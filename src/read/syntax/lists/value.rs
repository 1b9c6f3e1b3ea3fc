//! The tree as data, whatever language it is in.

use super::tokens::{Gap, Kind};
use super::tree::{Item, source};
use crate::read::error::Result;
use crate::read::grid::Cell;

pub enum Value {
    Atom(Cell),
    List(Vec<Value>),
    Record(Vec<(Cell, Value)>),
}

impl Value {
    pub fn atom(&self) -> Option<&Cell> {
        if let Self::Atom(cell) = self { Some(cell) } else { None }
    }

    /// Whether it fits in a cell: an atom, or a list of atoms.
    pub fn is_flat(&self) -> bool {
        self.atom().is_some()
            || matches!(self, Self::List(items) if items.iter().all(|item| item.atom().is_some()))
    }

    /// The cells of a list of atoms, or of a record of them by row number, as pandas writes a column.
    pub fn column(&self) -> Option<Vec<Cell>> {
        let numbered = |(i, (key, value)): (usize, &(Cell, Self))| {
            value.atom().filter(|_| key.text.parse() == Ok(i)).cloned()
        };
        match self {
            Self::List(items) if !items.is_empty() => items.iter().map(|item| item.atom().cloned()).collect(),
            Self::Record(fields) => fields.iter().enumerate().map(numbered).collect(),
            _ => None,
        }
    }

    /// All of it as one cell. `line` is that of one that is empty.
    pub fn cell(&self, line: usize) -> Cell {
        let parts: Vec<_> = match self {
            Self::Atom(cell) => return cell.clone(),
            Self::List(items) => items.iter().map(|item| item.cell(line)).collect(),
            Self::Record(fields) => fields.iter().map(|(key, value)| value.named(key)).collect(),
        };
        let text = Vec::from_iter(parts.iter().map(|part| &*part.text)).join(", ");
        Cell::verbatim(&text, parts.first().map_or(line, |part| part.line))
    }

    pub fn named(&self, key: &Cell) -> Cell {
        Cell::verbatim(&format!("{} = {}", key.text, self.cell(key.line).text), key.line)
    }
}

/// Makes values of items. Words beside a list, such as a function's name or a sentence, go to `prose`.
pub struct Values<'a> {
    pub text: &'a str,
    pub prose: Vec<Cell>,
}

impl Values<'_> {
    /// What stands in a pair of brackets, or in the file. Semicolons divide a list into rows, as in `{5,4;1,2}`.
    pub fn of(&mut self, items: &[Item], is_file: bool) -> Result<Value> {
        let rows = || items.chunk_by(|_, next| next.token.gap != Gap::Break);
        if !is_file && rows().nth(1).is_some() && !items.iter().any(|item| item.is_list() || item.is_bind()) {
            return Ok(Value::List(rows().map(|row| self.of(row, false)).collect::<Result<_>>()?));
        }
        // Spaces divide the entries where nothing else does.
        let has_spaces =
            !is_file && items.iter().skip(1).all(|item| item.token.gap < Gap::Comma && !item.is_bind());
        let phrases = || {
            items.chunk_by(move |before, next| match next.token.gap {
                Gap::None => true,
                Gap::Space => !has_spaces,
                Gap::Line => before.is_bind() || next.is_bind(),
                _ => false,
            })
        };
        let bind = |phrase: &[Item]| phrase.iter().position(Item::is_bind).filter(|&at| at > 0);
        let is_key = |phrase: &[Item]| !is_file || phrase[0].word(self.text).starts_with(char::is_numeric);
        if !items.is_empty() && phrases().all(|phrase| bind(phrase).is_some() && is_key(phrase)) {
            let field = |phrase: &[Item]| {
                let (key, rest) = phrase.split_at(bind(phrase).unwrap_or(0));
                let mut values = self.phrase(&rest[1..], false, key[0].line())?;
                Ok((
                    self.atom(key, 0)?,
                    if values.len() == 1 { values.remove(0) } else { Value::List(values) },
                ))
            };
            return Ok(Value::Record(phrases().map(field).collect::<Result<_>>()?));
        }
        let mut values = vec![];
        for phrase in phrases() {
            values.extend(self.phrase(phrase, is_file, phrase[0].line())?);
        }
        Ok(Value::List(values))
    }

    /// Its lists, or else all of it as an atom.
    fn phrase(&mut self, items: &[Item], is_file: bool, line: usize) -> Result<Vec<Value>> {
        // Not the remark in `276 (ours)`, nor the `(r)` in `N(r)`.
        let has_commas = |item: &Item| item.inside.iter().skip(1).any(|inner| inner.token.gap > Gap::Space);
        let is_list = |item: &Item| {
            item.is_list()
                && (items.len() == 1
                    || has_commas(item)
                    || item.inside.iter().any(|inner| inner.is_list() || inner.is_bind()))
        };
        if !is_file && !items.iter().any(is_list) {
            return Ok(vec![Value::Atom(self.atom(items, line)?)]);
        }
        let mut values = vec![];
        for part in items.chunk_by(|one, next| !is_list(one) && !is_list(next)) {
            match is_list(&part[0]) {
                true => values.push(self.of(&part[0].inside, false)?),
                false => self.prose.push(Cell::prose(source(self.text, part), part[0].line())),
            }
        }
        Ok(values)
    }

    fn atom(&self, items: &[Item], line: usize) -> Result<Cell> {
        let (text, line) = (source(self.text, items), items.first().map_or(line, Item::line));
        let is_escaped = matches!(items, [only] if only.token.kind == Kind::Quoted) && text.contains('\\');
        let unescaped = is_escaped.then(|| serde_json::from_str::<String>(&format!("\"{text}\"")).ok());
        Cell::new(unescaped.flatten().as_deref().unwrap_or(text), line)
    }
}
