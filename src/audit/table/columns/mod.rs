//! What each column of a block holds.
//!
//! `heads` gathers the words over a column and the look of its cells, `roles` sorts the columns into dimensions,
//! angles and bounds, and `claim` decides what each column of bounds claims.

mod claim;
mod heads;
mod roles;

pub use claim::{Claim, EndFrom};
use heads::Head;
pub use heads::end_of_row;
pub use roles::FamilyColumns;

use super::hints::Hints;
use super::layout::Block;
use super::limits::Budget;
use super::remark::Remark;
use super::table::{Reading, Table};
use super::words::Role;

/// How to read the rows of a block.
pub struct Plan {
    /// Each column of dimensions with its columns of bounds. A table may have several side by side.
    pub groups: Vec<(usize, Vec<Claim>)>,
    pub width: usize,
}

/// Also accounts for every column that has cells: in the table's readings, or as unread.
pub fn plan(block: &Block, hints: &Hints, table: &mut Table, budget: &mut Budget) -> Result<Plan, Remark> {
    let mut heads = heads::of(block, budget)?;
    let line = heads[0].line;
    roles::name(&mut heads, &hints.columns, budget).map_err(|fault| Remark::at(line, fault.text))?;
    let groups = roles::groups(&mut heads, block, hints).map_err(|cause| Remark::at(line, cause))?;

    let mut holds = vec![None; heads.len()];
    let mut plan = Plan { groups: vec![], width: heads.len() };
    for group in groups {
        let claims = claim::decide(&group, &heads, block, hints);
        holds[group.dimension] = Some("the dimension r".to_owned());
        for claim in &claims {
            holds[claim.column] = Some(claim.to_string());
            for (column, what) in claim.columns_consulted() {
                holds[column] = Some(what.into());
            }
        }
        plan.groups.push((group.dimension, claims));
    }
    for (head, holds) in heads.iter().zip(holds).filter(|(head, _)| head.is_used) {
        match holds {
            Some(holds) => {
                table.readings.push(Reading { line: head.line, column: title(head, block), holds })
            }
            None => table.unread.push(Remark::at(head.line, unread(head))),
        }
    }
    Ok(plan)
}

fn title(head: &Head, block: &Block) -> String {
    let position = format!("{} {}", if block.is_transposed { "row" } else { "column" }, head.index + 1);
    if head.texts.is_empty() { position } else { format!("{position} ({})", head.name()) }
}

fn unread(head: &Head) -> String {
    let name = if head.texts.is_empty() { format!("by nothing ({})", head.name()) } else { head.name() };
    let is_angle = matches!(head.role, Role::Angle | Role::Reciprocal);
    format!(
        "the cells headed {name}{}",
        if is_angle { ": no bound is restricted to these angles" } else { "" }
    )
}
