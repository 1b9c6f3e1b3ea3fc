//! Tables of lists and records. All the records of a file make one table, whose header is their keys.

use std::collections::HashMap;
use std::rc::Rc;

use super::tree::Item;
use super::value::{Value, Values};
use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Result};
use crate::read::grid::{Cell, Document, Grid, Headings, Syntax};
use crate::read::syntax::spans::Spans;

/// Heads the keys of a record that has a row under each, such as `{"7": 28, "15": 36}`.
pub const KEY: &str = "key";

/// The cells that the rows within a record take over from it.
const MOST_INHERITED: usize = 8;

type Fields = [(Cell, Value)];

pub fn read(text: &str, items: &[Item], headings: &Headings, budget: &mut Budget) -> Result<Document> {
    let mut values = Values { text, prose: vec![] };
    let all = values.of(items, true)?;
    let (spans, columns, about) = Default::default();
    let mut reader = Reader { headings, budget, spans, columns, rows: 0, about, lists: vec![] };
    match &all {
        Value::List(only) if matches!(only[..], [Value::Record(_)]) => reader.add(&only[0], None, &[])?,
        _ => reader.add(&all, None, &[])?,
    }
    let Reader { spans, mut about, lists: mut grids, rows, .. } = reader;
    if rows > 0 {
        grids.insert(0, Grid::of(spans.rectangle(budget)?));
    }
    values.prose.retain(|words| words.text.contains(char::is_alphanumeric));
    // A variable's name says as much as a key.
    about
        .captions
        .extend(values.prose.extract_if(.., |words| words.text.ends_with('=')).map(|name| in_words(&name)));
    match grids.first_mut() {
        Some(grid) => (grid.captions, grid.fault) = (about.captions, about.fault),
        None => values.prose.append(&mut about.captions),
    }
    Ok(Document { syntax: Syntax::Lists, grids, prose: values.prose })
}

struct Reader<'a> {
    headings: &'a Headings,
    budget: &'a mut Budget,
    /// The table of records, with the column of each key, and the number of its rows.
    spans: Spans,
    columns: HashMap<Rc<str>, usize>,
    rows: usize,
    /// The fields that are in no row, as captions, and the first fault.
    about: Grid,
    /// The tables whose rows are lists.
    lists: Vec<Grid>,
}

impl Reader<'_> {
    /// Adds a value that is no row itself. Its rows take over the cells that are `inherited`, each with its heading.
    fn add(&mut self, value: &Value, key: Option<&Cell>, inherited: &[(Cell, Cell)]) -> Result<()> {
        let fields = match (value, key) {
            (_, Some(key)) if value.is_flat() => return self.caption(value.named(key)),
            (Value::Atom(cell), _) => return self.caption(cell.clone()),
            (Value::List(items), _) => return self.list(items, key, inherited),
            (Value::Record(fields), _) => fields,
        };
        key.map_or(Ok(()), |key| self.caption(in_words(key)))?;
        let leading = fields.iter().find(|(key, _)| (self.headings.names_key)(&key.text));
        let has_tables = fields.iter().any(|(_, value)| matches!(value, Value::List(_)) && !value.is_flat());
        if let Some(length) =
            leading.filter(|_| !has_tables).and_then(|(_, value)| Some(value.column()?.len()))
        {
            return self.columns(fields, length);
        }
        // pandas keeps the header apart from the rows.
        let field = |name: &str| fields.iter().position(|(key, _)| *key.text == *name);
        if let (Some(header), Some(data)) = (field("columns"), field("data"))
            && let Some(header) = fields[header].1.column()
        {
            let first = self.lists.len();
            self.add(&fields[data].1, Some(&fields[data].0), &[])?;
            self.lists.iter_mut().skip(first).take(1).for_each(|grid| grid.rows.insert(0, header.clone()));
            let mut others = fields.iter().filter(|(key, _)| !matches!(&*key.text, "columns" | "data"));
            return others.try_for_each(|(key, value)| self.add(value, Some(key), &[]));
        }
        // One key that is a number makes rows of all the fields that are like it.
        let model = fields.iter().find(|(key, _)| self.index(key).is_some()).map(|(_, value)| value);
        let is_one_row = model.is_none() && fields.iter().all(|(_, value)| value.is_flat());
        if is_one_row && (leading.is_some() || key.is_none()) {
            return self.row(fields, inherited.to_vec());
        }
        for (own, value) in fields {
            let index = self.index(own);
            let is_row = index.is_some() || model.is_some_and(|model| is_like(own, value, model));
            let mut row =
                [inherited, &[(Cell::verbatim(KEY, own.line), index.unwrap_or(own.clone()))]].concat();
            match value {
                _ if !is_row => self.add(value, Some(own), inherited)?,
                Value::Record(fields) => self.row(fields, row)?,
                _ if value.is_flat() => {
                    row.push((
                        Cell::verbatim(key.map_or("value", |key| &key.text), own.line),
                        value.cell(own.line),
                    ));
                    self.row(&[], row)?;
                }
                _ => self.add(value, None, &row)?,
            }
        }
        Ok(())
    }

    /// The number in a key such as `7`, `(10, 3)`, `r = 7` or `R^7`.
    fn index(&self, key: &Cell) -> Option<Cell> {
        let (name, number) = key.text.split_at(key.text.find(char::is_numeric)?);
        match name.trim_matches(['(', '[', '=', '^', '_', ' ']) {
            "" => Some(key.clone()),
            name => (name == "R" || (self.headings.names_key)(name))
                .then(|| Cell::verbatim(number, key.line))
                .filter(|_| number.parse::<u64>().is_ok()),
        }
    }

    fn list(&mut self, items: &[Value], key: Option<&Cell>, inherited: &[(Cell, Cell)]) -> Result<()> {
        let mut rows = vec![];
        for item in items {
            let fits = |cell: &Value| cell.is_flat() || matches!(cell, Value::Record(_));
            match item {
                Value::Record(fields) if fields.iter().all(|(key, _)| key.text.parse::<u64>().is_ok()) => {
                    self.add(item, None, inherited)?
                }
                Value::Record(fields) => self.row(fields, inherited.to_vec())?,
                Value::List(cells)
                    if cells.iter().all(fits) && cells.iter().any(|cell| cell.atom().is_some()) =>
                {
                    let (line, held) =
                        (cells[0].cell(1).line, inherited.iter().map(|(_, cell)| cell.clone()));
                    self.budget
                        .spend(Limit::Bytes, inherited.iter().map(|(_, cell)| cell.text.len()).sum())?;
                    rows.push(held.chain(cells.iter().map(|cell| cell.cell(line))).collect());
                }
                _ => self.add(item, None, inherited)?,
            }
        }
        if !rows.is_empty() {
            self.budget.spend(Limit::ColumnsAndNotes, 1)?;
            self.lists
                .push(Grid { labels: Vec::from_iter(key.map(|key| key.text.clone())), ..Grid::of(rows) });
        }
        key.map_or(Ok(()), |key| self.caption(in_words(key)))
    }

    /// A record that has a list for each column.
    fn columns(&mut self, fields: &Fields, length: usize) -> Result<()> {
        for (key, value) in fields {
            let Some(cells) = value.column() else {
                self.add(value, Some(key), &[])?;
                continue;
            };
            if cells.len() != length {
                self.about.fault.get_or_insert(Cause::UnevenColumn(key.text.to_string()).at(key.line));
            }
            (self.rows + 1..).zip(cells).try_for_each(|(row, cell)| self.put(row, key, &cell))?;
        }
        self.rows += length;
        Ok(())
    }

    /// The keys of a record within it are joined to its own. A list of records within it makes further rows,
    /// which take over its leading cell. If it has none it only groups them, and they take over all its cells.
    fn row(&mut self, fields: &Fields, mut cells: Vec<(Cell, Cell)>) -> Result<()> {
        let (held, mut nested) = (cells.len(), vec![]);
        let is_leading = |key: &Cell| *key.text == *KEY || (self.headings.names_key)(&key.text);
        let is_group =
            !cells.iter().map(|(key, _)| key).chain(fields.iter().map(|(key, _)| key)).any(is_leading);
        flatten(fields, is_group, "", &mut cells, &mut nested, self.budget)?;
        let own = cells.split_off(held);
        self.budget.spend(Limit::Bytes, cells.iter().map(|(_, cell)| cell.text.len()).sum())?;
        cells.retain(|(key, _)| own.iter().all(|(own, _)| own.text != key.text));
        cells.extend(own);
        let mut inherited = if nested.is_empty() { vec![] } else { cells.clone() };
        inherited.retain(|(key, _)| is_group || is_leading(key));
        inherited.truncate(MOST_INHERITED);
        if cells.iter().any(|(key, _)| nested.is_empty() || !is_leading(key)) {
            self.rows += 1;
            cells.iter().try_for_each(|(key, cell)| self.put(self.rows, key, cell))?;
        }
        nested.into_iter().try_for_each(|(key, value)| self.add(value, Some(key), &inherited))
    }

    fn put(&mut self, row: usize, key: &Cell, cell: &Cell) -> Result<()> {
        self.budget.spend(Limit::Bytes, key.text.len().saturating_sub(64))?;
        let count = self.columns.len();
        let column = *self.columns.entry(key.text.clone()).or_insert(count);
        if column == count {
            self.spans.put((0, column), (1, 1), key, self.budget)?;
        } else if self.spans.get((row, column)).is_some() {
            self.about.fault.get_or_insert(Cause::KeyTwice(key.text.to_string()).at(key.line));
        }
        self.spans.put((row, column), (1, 1), cell, self.budget)
    }

    fn caption(&mut self, caption: Cell) -> Result<()> {
        self.about.captions.push(caption);
        self.budget.spend(Limit::Cells, 1)
    }
}

/// Whether a field is a record that shares one of the first keys of `model`, or else has a number in its key.
fn is_like(key: &Cell, value: &Value, model: &Value) -> bool {
    let is_shared = |model: &Fields, key: &Cell| model.iter().take(20).any(|(own, _)| own.text == key.text);
    key.text.contains(char::is_numeric)
        || matches!((value, model), (Value::Record(fields), Value::Record(model)) if fields.iter().any(|(key, _)| is_shared(model, key)))
}

fn flatten<'a>(
    fields: &'a Fields,
    is_group: bool,
    outer: &str,
    cells: &mut Vec<(Cell, Cell)>,
    nested: &mut Vec<(&'a Cell, &'a Value)>,
    budget: &mut Budget,
) -> Result<()> {
    for (key, value) in fields {
        budget.spend(Limit::Bytes, outer.len())?;
        let name = if outer.is_empty() {
            key.clone()
        } else {
            Cell::verbatim(&format!("{outer} {}", key.text), key.line)
        };
        match value {
            Value::Record(rows)
                if is_group && rows.iter().all(|(key, _)| key.text.parse::<u64>().is_ok()) =>
            {
                nested.push((key, value))
            }
            Value::Record(fields) => flatten(fields, is_group, &name.text, cells, nested, budget)?,
            Value::List(items) if items.is_empty() => {}
            _ if value.is_flat() => cells.push((name, value.cell(key.line))),
            _ => nested.push((key, value)),
        }
    }
    Ok(())
}

/// `lower_bounds` and `LowerBounds :=` as a caption would say them.
fn in_words(name: &Cell) -> Cell {
    let mut words = String::new();
    for c in name.text.trim_end_matches([':', '=', ' ']).chars() {
        words.extend((c.is_uppercase() && words.ends_with(char::is_lowercase)).then_some(' '));
        words.push(if c == '_' { ' ' } else { c });
    }
    Cell::verbatim(&words, name.line)
}
