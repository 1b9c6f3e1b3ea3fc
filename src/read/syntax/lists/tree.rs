//! Tokens, with each pair of brackets made one item.

use super::tokens::{Gap, Kind, Token, Tokens};
use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Result};

/// A token. That of an opening bracket reaches to the closing one, and holds what is between them.
pub struct Item {
    pub token: Token,
    pub inside: Box<[Item]>,
}

impl Item {
    pub fn is_list(&self) -> bool {
        self.token.kind == Kind::Open
    }

    pub fn is_bind(&self) -> bool {
        self.token.kind == Kind::Bind
    }

    /// Whether it is a list of more than the `6` in `eye(6)`.
    pub fn holds_data(&self) -> bool {
        self.inside.len() > 1 || self.inside.iter().any(Self::holds_data)
    }

    pub fn line(&self) -> usize {
        self.token.line as usize
    }

    pub fn word<'a>(&self, text: &'a str) -> &'a str {
        source(text, std::slice::from_ref(self))
    }
}

/// The text of consecutive items. A string alone loses its quotes.
pub fn source<'a>(text: &'a str, items: &[Item]) -> &'a str {
    let (Some(first), Some(last)) = (items.first(), items.last()) else { return "" };
    let quote = usize::from(items.len() == 1 && first.token.kind == Kind::Quoted);
    &text[first.token.start as usize + quote..last.token.end as usize - quote]
}

pub fn items(text: &str, budget: &mut Budget) -> Result<Vec<Item>> {
    // The items so far, and the place among them of each list that is still open.
    let (mut items, mut open) = (Vec::<Item>::new(), vec![]);
    for token in Tokens::new(text) {
        budget.spend(Limit::Cells, 1)?;
        if token.kind == Kind::Close {
            let list: usize = open.pop().ok_or_else(|| Cause::StrayBracket.at(token.line as usize))?;
            items[list].inside = items.split_off(list + 1).into();
            items[list].token.end = token.end;
            continue;
        }
        if token.kind == Kind::Open {
            open.push(items.len());
            budget.nest(open.len(), "brackets within one another")?;
        }
        budget.spend(
            Limit::Rows,
            usize::from(token.kind == Kind::Open || matches!(token.gap, Gap::Line | Gap::Break)),
        )?;
        items.push(Item { token, inside: Box::default() });
    }
    items.shrink_to_fit();
    open.pop().map_or(Ok(()), |list| Err(Cause::OpenBracket.at(items[list].line()))).map(|()| items)
}
