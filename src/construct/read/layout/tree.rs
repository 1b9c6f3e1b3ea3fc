//! Tokens, with each pair of brackets made one item.

use super::tokens::{Gap, Kind, Token, Tokens};
use crate::construct::read::entry::is_numeric;
use crate::construct::read::limits;

/// A token. That of an opening bracket reaches to the closing one, and holds what is between them.
pub struct Item {
    pub token: Token,
    pub inside: Box<[Item]>,
}

impl Item {
    pub fn is_list(&self) -> bool {
        self.token.kind == Kind::Open
    }

    /// Whether it is a list of more than the `6` in `eye(6)`.
    pub fn holds_data(&self) -> bool {
        self.inside.len() > 1 || self.inside.iter().any(Self::holds_data)
    }

    pub fn line(&self) -> usize {
        self.token.line as usize
    }
}

/// The text of consecutive items. A string alone loses its quotes.
pub fn source<'a>(text: &'a str, items: &[Item]) -> &'a str {
    let (Some(first), Some(last)) = (items.first(), items.last()) else { return "" };
    let quote = usize::from(items.len() == 1 && first.token.kind == Kind::Quoted);
    &text[first.token.start as usize + quote..last.token.end as usize - quote]
}

/// Whether most numbers stand in brackets. A table may have a few in its title.
pub fn holds_most_numbers(text: &str) -> bool {
    let (mut depth, mut balance) = (0_i64, 0_i64);
    // Beyond the limit either reader refuses the text.
    for Token { kind, start, end, .. } in Tokens::new(text).take(limits::ENTRIES) {
        depth += i64::from(kind == Kind::Open) - i64::from(kind == Kind::Close);
        if is_numeric(text[start as usize..end as usize].trim_start_matches(['"', '\''])) {
            balance += if depth > 0 { 1 } else { -1 };
        }
    }
    balance > 0
}

pub fn items(text: &str) -> Result<Vec<Item>, String> {
    // The items so far, and the place among them of each list that is still open.
    let (mut items, mut open) = (Vec::<Item>::new(), vec![]);
    let mut rows = 0;
    for (count, token) in Tokens::new(text).enumerate() {
        limits::admit_entries(count + 1)?;
        if token.kind == Kind::Close {
            let fault = || format!("line {}: a bracket closes that was never opened", token.line);
            let list: usize = open.pop().ok_or_else(fault)?;
            items[list].inside = items.split_off(list + 1).into();
            items[list].token.end = token.end;
            continue;
        }
        if token.kind == Kind::Open {
            open.push(items.len());
            limits::admit(open.len(), limits::NESTING, "brackets within one another")?;
        }
        rows += usize::from(token.kind == Kind::Open || matches!(token.gap, Gap::Line | Gap::Break));
        limits::admit(rows, limits::ROWS, "rows")?;
        items.push(Item { token, inside: Box::default() });
    }
    items.shrink_to_fit();
    match open.pop() {
        Some(list) => Err(format!("line {}: a bracket is never closed", items[list].line())),
        None => Ok(items),
    }
}
