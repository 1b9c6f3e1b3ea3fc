//! JSON, as `sweep` and data frames write it: each object in a list is a row, and its keys are the header.

use std::collections::HashMap;

use serde_json::{Map, Value};

use crate::audit::table::grid::{Cell, Grid, Lines, Row};
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::remark::Remark;

/// A JSON value takes the memory of this many cells.
const WEIGHT: usize = 5;

pub fn grid(text: &str, budget: &mut Budget) -> Result<Grid, Remark> {
    budget.spend(Limit::Cells, WEIGHT * text.bytes().filter(|byte| b",[{".contains(byte)).count())?;
    let value = serde_json::from_str(text)
        .map_err(|error| Remark::at(error.line(), format!("the JSON is broken: {error}")))?;
    let mut reader = Reader {
        lines: lines_of_objects(text).into_iter(),
        budget,
        keys: HashMap::new(),
        grid: Grid::default(),
    };
    reader.grid.rows.push(vec![]);
    reader.walk(&value, false)?;
    if reader.grid.rows.len() == 1 {
        return Err(Remark::whole_file("the JSON has no list of objects, one for each row"));
    }
    if reader.lines.next().is_some() {
        return Err(Remark::whole_file("a key stands twice in one object, and hides a row"));
    }
    Ok(reader.grid)
}

struct Reader<'a> {
    lines: std::vec::IntoIter<usize>,
    budget: &'a mut Budget,
    /// The column of each key.
    keys: HashMap<String, usize>,
    grid: Grid,
}

impl Reader<'_> {
    fn walk(&mut self, value: &Value, is_in_list: bool) -> Result<(), Remark> {
        match value {
            Value::Array(items) => items.iter().try_for_each(|item| self.walk(item, true)),
            Value::Object(object) => {
                let line = self.lines.next().unwrap_or(1);
                if is_in_list { self.row(object, line) } else { self.captions(object, line) }?;
                for (key, value) in object.iter().filter(|(_, value)| scalar(value).is_none()) {
                    self.grid.captions.push(Cell::new(&key.replace('_', " "), line)?);
                    self.walk(value, false)?;
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn row(&mut self, object: &Map<String, Value>, line: usize) -> Result<(), Remark> {
        let (mut row, empty) = (Row::new(), Cell::new("", line)?);
        for (key, text) in object.iter().filter_map(|(key, value)| Some((key, scalar(value)?))) {
            let count = self.keys.len();
            let column = *self.keys.entry(key.clone()).or_insert(count);
            if column == count {
                self.grid.rows[0].push(Cell::new(key, line)?);
            }
            if column >= row.len() {
                self.budget.spend(Limit::Cells, column - row.len())?;
                row.resize(column + 1, empty.clone());
            }
            row[column] = Cell::new(&text, line)?;
        }
        self.grid.rows.push(row);
        Ok(())
    }

    fn captions(&mut self, object: &Map<String, Value>, line: usize) -> Result<(), Remark> {
        for (key, text) in object.iter().filter_map(|(key, value)| Some((key, scalar(value)?))) {
            self.grid.captions.push(Cell::new(&format!("{key} = {text}"), line)?);
        }
        Ok(())
    }
}

/// The text of a value that has no object in it.
fn scalar(value: &Value) -> Option<String> {
    Some(match value {
        Value::Object(_) => return None,
        Value::Array(items) if items.is_empty() => return None,
        Value::Array(items) => items.iter().map(scalar).collect::<Option<Vec<_>>>()?.join(", "),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    })
}

fn lines_of_objects(text: &str) -> Vec<usize> {
    let (lines, mut in_string, mut is_escaped) = (Lines::of(text), false, false);
    let opens = |&(_, byte): &(usize, u8)| {
        in_string ^= byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        byte == b'{' && !in_string
    };
    text.bytes().enumerate().filter(opens).map(|(offset, _)| lines.at(offset)).collect()
}
