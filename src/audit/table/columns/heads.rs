//! What is known about one column by itself.

use std::collections::HashMap;

use crate::audit::table::fault::Fault;
use crate::audit::table::layout::Part;
use crate::audit::table::open::Open;
use crate::audit::table::words::{self, Phrase, Role, Says, Sense};
use crate::read::{self, Budget, Cell, Limit, listed, quoted};

/// How the user named a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Named {
    No,
    /// For its role.
    Yes,
    /// With `--column`.
    Picked,
    As(Open),
}

pub struct Head<'a> {
    pub index: usize,
    /// The header's cells, from the top.
    pub texts: Vec<&'a str>,
    /// All of them together, spelled out.
    spelled: String,
    pub line: usize,
    pub role: Role,
    pub says: Says,
    pub named: Named,
    /// Whether it has a cell that is not blank.
    pub is_used: bool,
    pub has_numbers: bool,
    /// Whether it is audited.
    pub has_bounds: bool,
    pub rows: &'a [Vec<Cell>],
}

pub fn of<'a>(part: &'a Part, budget: &mut Budget) -> Result<Vec<Head<'a>>, Fault> {
    let first = part.header.first().unwrap_or(&part.rows[0]);
    let width = part.header.iter().map(Vec::len).max().unwrap_or(first.len());
    budget.spend(Limit::ColumnsAndNotes, width)?;
    budget.spend(Limit::Cells, part.header.len().saturating_mul(width))?;
    budget.spend(Limit::Bytes, part.header.iter().flatten().map(|cell| cell.text.len()).sum())?;
    budget.spend(Limit::Cells, part.rows.iter().map(|row| width.saturating_sub(row.len())).sum())?;

    let mut heads: Vec<_> = (0..width).map(|i| Head::new(i, part, first[0].line)).collect();
    if let [top, under] = &part.header[..] {
        spread(top, under, &mut heads);
    }
    Ok(heads)
}

/// A spreadsheet keeps a merged cell in its first column only. Headers that repeat under it show how far it goes.
fn spread(top: &[Cell], under: &[Cell], heads: &mut [Head]) {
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
    fn new(index: usize, part: &'a Part, line: usize) -> Self {
        let cells = part.header.iter().filter_map(|row| row.get(index)).filter(|cell| !cell.text.is_empty());
        let line = cells.clone().next().map_or(line, |cell| cell.line);
        let texts: Vec<_> = cells.map(|cell| &*cell.text).collect();
        let says = texts.iter().map(|text| words::header(text)).fold(Says::default(), Says::and);
        let roles: Vec<_> = texts.iter().map(|text| words::role(text)).collect();
        // Over `1/5`, "angle" heads bounds. Over "angle", "upper bound" heads angles.
        let role = match roles.iter().rfind(|&&role| role != Role::Unknown) {
            Some(Role::LetterN) if roles.contains(&Role::Bound) => Role::Bound,
            _ if roles.first() == Some(&Role::Dimension) => Role::Dimension,
            // Under "method" or "source" stands a name, and its bounds below.
            Some(Role::Other | Role::Angle | Role::Product) if roles.last() == Some(&Role::Unknown) => {
                let is_unit = texts[texts.len() - 1].starts_with(['(', '[']);
                if is_unit { roles[0] } else { Role::Unknown }
            }
            known => known.copied().unwrap_or(Role::Unknown),
        };
        let spelled = words::spelled_out(&texts.join(" "));
        let (phrase, rows) = (Phrase::new(&spelled), &part.rows[..]);
        let cells = || rows.iter().filter_map(|row| stated(row, index));
        let is_numeric = |cell: &Cell| {
            cell.text.trim_start_matches(['≤', '≥', '<', '>', '=', '[', ' ']).starts_with(char::is_numeric)
        };
        let (is_used, has_numbers) = (cells().next().is_some(), cells().any(is_numeric));
        let is_no_year = |cell: &Cell| !words::loose_numbers(&cell.text).is_empty();
        let role = match role {
            _ if is_used && cells().all(|cell| end_of_row(cell).is_some()) => Role::Ends,
            Role::Other if phrase.has(&[Sense::Year]) && cells().any(is_no_year) => Role::Unknown,
            Role::Other
                if is_used
                    && !words::ends_in_its_kind(&phrase)
                    && cells().all(|cell| read::integer(&cell.text).is_some()) =>
            {
                Role::Unknown
            }
            Role::Unknown if says.end.is_some() && phrase.is_known() && has_numbers => Role::Bound,
            role => role,
        };
        let (named, has_bounds) = (Named::No, false);
        Self { index, texts, spelled, line, role, says, named, is_used, has_numbers, has_bounds, rows }
    }

    /// The cells that are not blank.
    pub fn cells(&self) -> impl Iterator<Item = &'a Cell> + use<'a> {
        let index = self.index;
        self.rows.iter().filter_map(move |row| stated(row, index))
    }

    pub fn phrase(&self) -> Phrase<'_> {
        Phrase::new(&self.spelled)
    }

    /// The readings that the user or the header names.
    pub fn ends(&self) -> Open {
        match self.named {
            Named::As(end) => end,
            _ => self.says.end.as_ref().map(|end| end.what).unwrap_or_default(),
        }
    }

    pub fn name(&self) -> String {
        if self.texts.is_empty() {
            format!("column {}", self.index + 1)
        } else {
            quoted(&self.texts.join(" "))
        }
    }
}

pub fn stated(row: &[Cell], i: usize) -> Option<&Cell> {
    row.get(i).filter(|cell| !read::is_blank(&cell.text))
}

/// The reading that a cell such as "lower" or "≤" gives to its row. A strict bound has none.
pub fn end_of_row(cell: &Cell) -> Option<Open> {
    let key =
        (cell.text.len() < 20 && !cell.text.starts_with(char::is_numeric)).then(|| words::key(&cell.text))?;
    match key.trim_end_matches("bound") {
        "lower" | "lb" | "≥" => Some(Open::LOWER),
        "upper" | "ub" | "≤" => Some(Open::UPPER),
        "exact" | "=" => Some(Open::EXACT),
        "<" | ">" => Some(Open::default()),
        _ => None,
    }
}

pub fn names<'a, 'b: 'a>(heads: impl IntoIterator<Item = &'a Head<'b>>) -> String {
    listed(heads.into_iter().map(Head::name))
}
