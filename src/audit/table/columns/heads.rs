//! What is known about one column by itself.

use std::collections::HashMap;

use crate::audit::table::grid::{Cell, Row};
use crate::audit::table::layout::Block;
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::remark::{Remark, listed, quoted};
use crate::audit::table::table::End;
use crate::audit::table::value::{self, Bound};
use crate::audit::table::words::{self, Ends, Role, Says, Sense};

/// How the user named a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Named {
    No,
    /// For its role.
    Yes,
    As(End),
}

pub struct Head<'a> {
    pub index: usize,
    /// The header's cells, from the top.
    pub texts: Vec<&'a str>,
    pub line: usize,
    pub role: Role,
    pub says: Says,
    pub named: Named,
    /// Whether the column is read as bounds only for want of another meaning.
    pub is_guessed: bool,
    pub is_used: bool,
    rows: &'a [Row],
}

pub fn of<'a>(block: &'a Block, budget: &mut Budget) -> Result<Vec<Head<'a>>, Remark> {
    let first = block.header.first().unwrap_or(&block.rows[0]);
    let width = block.header.iter().map(Vec::len).max().unwrap_or(first.len());
    budget.spend(Limit::ColumnsAndNotes, width)?;
    budget.spend(Limit::Cells, block.header.len().saturating_mul(width))?;
    budget.spend(Limit::Bytes, block.header.iter().flatten().map(|cell| cell.text.len()).sum())?;
    budget.spend(Limit::Cells, block.rows.iter().map(|row| width.saturating_sub(row.len())).sum())?;

    let mut heads: Vec<_> = (0..width).map(|i| Head::new(i, block, first[0].line)).collect();
    if let [top, under] = &block.header[..] {
        spread(top, under, &mut heads);
    }
    Ok(heads)
}

/// A spreadsheet keeps a merged cell in its first column only. Headers that repeat under it show how far it goes.
fn spread(top: &Row, under: &Row, heads: &mut [Head]) {
    let mut counts = HashMap::<&str, usize>::new();
    under.iter().for_each(|cell| *counts.entry(&cell.text).or_default() += 1);
    let mut merged = Says::default();
    for (head, cell) in heads.iter_mut().zip(under) {
        match top.get(head.index).filter(|above| !above.text.is_empty()) {
            Some(above) if !cell.text.is_empty() && head.role != Role::Dimension => {
                merged = words::header(&above.text)
            }
            None if !cell.text.is_empty() => {
                let above = if counts[&*cell.text] > 1 { merged.clone() } else { merged.clone().doubted() };
                head.says = head.says.clone().or(above);
            }
            _ => merged = Says::default(),
        }
    }
}

impl<'a> Head<'a> {
    fn new(index: usize, block: &'a Block, line: usize) -> Self {
        let cells = block.header.iter().filter_map(|row| row.get(index)).filter(|cell| !cell.text.is_empty());
        let cells: Vec<_> = cells.collect();
        let says = cells.iter().map(|cell| words::header(&cell.text)).fold(Says::default(), Says::and);
        let roles: Vec<_> = cells.iter().map(|cell| words::role(&cell.text)).collect();
        // Over `1/5`, "angle" heads bounds. Over "angle", "upper bound" heads angles.
        let role = match roles.iter().rfind(|&&role| role != Role::Unknown) {
            Some(Role::LetterN) if roles.contains(&Role::Bound) => Role::Bound,
            _ if roles.first() == Some(&Role::Dimension) => Role::Dimension,
            known => known.copied().unwrap_or(Role::Unknown),
        };
        let mut head = Self {
            index,
            texts: cells.iter().map(|cell| &*cell.text).collect(),
            line: cells.first().map_or(line, |cell| cell.line),
            role,
            says,
            named: Named::No,
            is_guessed: false,
            is_used: false,
            rows: &block.rows,
        };
        head.is_used = head.cells().next().is_some();
        if head.is_used && head.cells().all(|cell| end_of_row(cell).is_some()) {
            head.role = Role::Ends;
        } else if role == Role::Unknown && head.says.end.is_some() && head.has_numbers() {
            head.role = Role::Bound;
        }
        head
    }

    /// The cells that are not blank.
    pub fn cells(&self) -> impl Iterator<Item = &'a Cell> + use<'a> {
        let index = self.index;
        self.rows.iter().filter_map(move |row| row.get(index)).filter(|cell| !value::is_blank(&cell.text))
    }

    pub fn has_numbers(&self) -> bool {
        self.cells().any(|cell| {
            cell.text.trim_start_matches(['≤', '≥', '<', '>', '=', '[', ' ']).starts_with(char::is_numeric)
        })
    }

    pub fn mentions(&self, senses: &[Sense]) -> bool {
        self.texts.iter().any(|text| words::mentions(text, senses))
    }

    pub fn has_pairs(&self) -> bool {
        self.cells().any(|cell| matches!(value::bound(&cell.text, None, 0), Ok(Bound::Pair(..))))
    }

    /// The end that the header plainly names.
    pub fn end(&self) -> Option<Ends> {
        match self.named {
            Named::As(End::Lower) => Some(Ends::Lower),
            Named::As(End::Upper) => Some(Ends::Upper),
            _ => self.says.end.as_ref().filter(|end| end.is_plain).map(|end| end.what),
        }
    }

    pub fn name(&self) -> String {
        if self.texts.is_empty() { format!("column {}", self.index + 1) } else { quoted(self.texts[0]) }
    }
}

/// The end that a cell such as "lower" or "≤" gives to its row.
pub fn end_of_row(cell: &Cell) -> Option<Ends> {
    let key =
        (cell.text.len() < 20 && !cell.text.starts_with(char::is_numeric)).then(|| words::key(&cell.text))?;
    match key.trim_end_matches("bound") {
        "lower" | "lb" | "≥" => Some(Ends::Lower),
        "upper" | "ub" | "≤" => Some(Ends::Upper),
        "exact" | "=" => Some(Ends::Exact),
        "<" | ">" => Some(Ends::Either),
        _ => None,
    }
}

pub fn names(heads: &[Head], columns: impl IntoIterator<Item = usize>) -> String {
    listed(columns.into_iter().map(|i| heads[i].name()))
}
