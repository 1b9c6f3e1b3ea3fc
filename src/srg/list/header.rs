//! The names of the parameters, and a row that has them.

use super::error::Cause;
use crate::read::{self, Cell, Headings};

/// What people call each parameter, the plainest name first. The keys of JSON's records may be v.
const NAMES: [&[&str]; 4] = [
    &["v", "vertices", "n", "order", read::KEY],
    &["k", "valency", "valence", "degree", "d"],
    &["lambda", "λ", "lam", "lmbda", "l", "a", "a1"],
    &["mu", "μ", "µ", "m", "c", "c2"],
];

pub const HEADINGS: Headings = Headings {
    names_key: |text| NAMES.iter().any(|names| names[..2].contains(&name(text).as_str())),
    names_remarks: |text| parameter(text).is_none(),
};

fn name(text: &str) -> String {
    let bare = read::without_remark(text).0.trim_matches(|c: char| !c.is_alphanumeric() && !"'′".contains(c));
    bare.to_lowercase().replace('_', "")
}

/// Which of the four a word names.
pub fn parameter(text: &str) -> Option<usize> {
    let name = name(text);
    NAMES.iter().position(|names| names.contains(&name.as_str()))
}

pub struct Header {
    pub width: usize,
    /// The columns of v, k, λ and μ, for each of the tables that stand side by side.
    pub groups: Vec<[usize; 4]>,
    /// `v, k, λ, μ named in line 1`.
    pub names: String,
}

impl Header {
    /// Nothing, unless the row names most of the parameters.
    pub fn of(row: &[Cell]) -> Result<Option<Self>, Cause> {
        if row.iter().any(|cell| read::integer(&cell.text).is_some()) {
            return Ok(None);
        }
        let cells: Vec<_> = row.iter().map(|cell| name(&cell.text)).collect();
        // Where no cell is the name itself, the last word counts: `number of vertices`, or `parameters k` in JSON.
        let last_words: Vec<_> =
            cells.iter().map(|cell| name(cell.rsplit(' ').next().unwrap_or(cell))).collect();
        let called =
            |cells: &[String], name: &str| Vec::from_iter((0..cells.len()).filter(|&i| cells[i] == name));
        let columns = NAMES.map(|names| {
            let each = |cells| names.iter().map(move |name| called(cells, name));
            each(&cells).chain(each(&last_words)).find(|at| !at.is_empty()).unwrap_or_default()
        });
        match Vec::from_iter((0..4).filter(|&i| columns[i].is_empty()))[..] {
            [] => {}
            [missing] if columns.iter().flatten().all(|&i| (HEADINGS.names_key)(&cells[i])) => {
                return Err(Cause::Unnamed(NAMES[missing][0]));
            }
            _ => return Ok(None),
        }
        let count = columns.iter().map(Vec::len).min().unwrap_or(0);
        if let Some(more) = columns.iter().find(|at| at.len() > count) {
            return Err(Cause::NamedTwice(cells[more[0]].clone()));
        }
        let groups: Vec<_> = (0..count).map(|group| columns.each_ref().map(|at| at[group])).collect();
        let (names, line) = (groups[0].map(|i| cells[i].as_str()).join(", "), row[groups[0][0]].line);
        Ok(Some(Self { width: row.len(), names: format!("{names} named in line {line}"), groups }))
    }
}
