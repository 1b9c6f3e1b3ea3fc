//! Cells that are put in their places one by one, and may span several. Such a cell is repeated in each.

use std::collections::BTreeMap;

use crate::read::budget::{Budget, Limit};
use crate::read::error::Result;
use crate::read::grid::Cell;

/// A row and a column, or a number of each.
pub type Place = (usize, usize);

/// A row without cells takes no memory.
#[derive(Default)]
pub struct Spans(BTreeMap<usize, Vec<Option<Cell>>>);

impl Spans {
    /// An empty cell leaves what reaches into its place from above.
    pub fn put(
        &mut self,
        (top, left): Place,
        (height, width): Place,
        cell: &Cell,
        budget: &mut Budget,
    ) -> Result<()> {
        let area = height.saturating_mul(width);
        budget.spend(Limit::Cells, area)?;
        budget.spend(Limit::Bytes, area.saturating_sub(1) * cell.text.len())?;
        for i in top..top.saturating_add(height.min(area)) {
            let row = self.0.entry(i).or_default();
            budget.spend(Limit::Rows, usize::from(row.is_empty()))?;
            budget.spend(Limit::Cells, left.saturating_sub(row.len()))?;
            row.resize(row.len().max(left + width), None);
            for place in &mut row[left..left + width] {
                if place.is_none() || !cell.text.is_empty() {
                    *place = Some(cell.clone());
                }
            }
        }
        Ok(())
    }

    pub fn get(&self, (row, column): Place) -> Option<&Cell> {
        self.0.get(&row)?.get(column)?.as_ref()
    }

    /// The rows up to this one. No span makes a table longer.
    pub fn rows(self, last: usize) -> Vec<Vec<Cell>> {
        let complete = |(_, row): (_, Vec<Option<Cell>>)| {
            let empty = Cell::verbatim("", row.iter().flatten().map(|cell| cell.line).max().unwrap_or(1));
            row.into_iter().map(|cell| cell.unwrap_or_else(|| empty.clone())).collect()
        };
        self.0.into_iter().take_while(|&(i, _)| i <= last).map(complete).collect()
    }

    /// The same where an empty cell is never written, so that no row is short.
    pub fn rectangle(self, budget: &mut Budget) -> Result<Vec<Vec<Cell>>> {
        let mut rows = self.rows(usize::MAX);
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        for row in &mut rows {
            budget.spend(Limit::Cells, width - row.len())?;
            row.resize(width, Cell::verbatim("", row[0].line));
        }
        Ok(rows)
    }
}
