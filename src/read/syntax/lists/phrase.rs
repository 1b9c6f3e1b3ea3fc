//! A statement, an argument or a field: `name = wrapper(list)`, and whatever else stands beside the list.

use std::rc::Rc;

use super::tokens::{Gap, Kind};
use super::tree::{Item, source};
use crate::read::error::{Cause, Error};
use crate::read::grid::Cell;
use crate::read::spelling::{OPERATORS, ends_in_operator, is_among, is_ornament};

/// Functions that keep their argument as it is. Any other might negate, invert or transpose it.
const WRAPPERS: &str = "matrix mat immutablematrix matrixform array asarray tensor dataframe graph vector c rbind \
                        list tuple rec dict association print";

pub struct Phrase<'t> {
    pub name: Option<Rc<str>>,
    /// Whether the name is the key of a record.
    pub is_key: bool,
    pub list: &'t Item,
    /// Whether the list holds the arguments of a function.
    pub is_call: bool,
    /// Words beside the list that change nothing, as far as a program can tell.
    pub remark: Option<Cell>,
    /// That the list is part of an expression.
    pub fault: Option<Error>,
}

/// Splits at commas and semicolons, between lists, and at the end of a line unless an operator carries over it.
pub fn split<'t>(text: &str, items: &'t [Item]) -> impl Iterator<Item = &'t [Item]> {
    items.chunk_by(move |before, item| {
        let [left, right] = [before.word(text), item.word(text)];
        let is_word = |item: &Item| item.token.kind == Kind::Word;
        match item.token.gap {
            Gap::None => true,
            Gap::Space => !(before.holds_data() && item.holds_data()),
            Gap::Line => {
                before.is_bind()
                    || (is_word(before) && ends_in_operator(left))
                    || (is_word(item) && right.starts_with(OPERATORS) && !is_ornament(right))
                    // LaTeX's lines mean nothing.
                    || (item.is_list() && right.starts_with('\\') && !before.holds_data())
            }
            Gap::Comma | Gap::CommaAndLine | Gap::Break => false,
        }
    })
}

impl<'t> Phrase<'t> {
    /// Nothing if no list in it holds data.
    pub fn of(text: &str, items: &'t [Item]) -> Option<Self> {
        let lists = items.iter().enumerate().filter(|(_, item)| item.holds_data());
        let (at, list) = lists.max_by_key(|(_, item)| item.token.end - item.token.start)?;
        let word = |item: &Item| item.word(text);
        // Magma's `!` puts a list into an algebra of matrices.
        let is_bind = |item: &Item| item.is_bind() || word(item) == "!";
        let (head, mut before) =
            items[..at].split_at(items[..at].iter().rposition(is_bind).map_or(0, |i| i + 1));
        let is_call = before.last().is_some_and(|callee| is_wrapper(word(callee)));
        before = &before[..before.len() - usize::from(is_call)];
        let mut after = &items[at + 1..];
        let postfix = source(text, after);
        let is_cast = after.len() == 2 && [".astype", ".tolist"].contains(&word(&after[0]));
        if postfix == "." || is_cast || postfix.strip_prefix("//").is_some_and(|name| is_wrapper(name.trim()))
        {
            after = &[];
        }

        let (label, _) = sides(text, head).unwrap_or_default();
        let binds = || head.iter().filter(|item| is_bind(item)).map(word);
        // As `G += […]`, and `-M![…]`.
        let is_computed = binds().any(|bind| bind == "!") && source(text, head).contains(OPERATORS)
            || head.windows(2).any(|pair| {
                pair[0].token.kind == Kind::Word && ends_in_operator(word(&pair[0])) && is_bind(&pair[1])
            });
        let touches = !before.is_empty() && !is_call && list.token.gap == Gap::None;
        let is_row = list.inside.iter().all(|item| !item.is_list() && item.token.gap != Gap::Break);
        let is_numbered = is_row && after.is_empty() && source(text, before).parse::<u32>().is_ok();
        let is_prose = !touches
            && binds().all(|bind| bind == ":")
            && before
                .iter()
                .chain(after)
                .all(|item| item.token.kind == Kind::Word && (is_numbered || is_prose(word(item))));

        let beside = [before, after].into_iter().find(|items| !items.is_empty());
        let (mut remark, mut fault) = (None, None);
        if is_computed || (beside.is_some() && !is_prose) {
            fault =
                Some(expression(source(text, beside.filter(|_| !is_computed).unwrap_or(head)), list.line()));
        } else if let Some(words) = beside.or(Some(label).filter(|label| !is_name(text, label))) {
            remark = Some(self::remark(text, words));
        }
        let is_key = label.first().is_some_and(|first| first.token.kind == Kind::Quoted);
        let name = (!label.is_empty()).then(|| source(text, label).into());
        Some(Self { name, is_key, list, is_call, remark, fault })
    }
}

/// What stands before and after the last `=` or `:`, without a prompt such as `sage:` or `>>>`.
fn sides<'t>(text: &str, items: &'t [Item]) -> Option<(&'t [Item], &'t [Item])> {
    let bind = items.iter().rposition(Item::is_bind)?;
    let is_prompt = |item: &Item| item.is_bind() || item.word(text).ends_with('>');
    let start = items[..bind].iter().rposition(is_prompt).map_or(0, |i| i + 1);
    Some((&items[start..bind], &items[bind + 1..]))
}

/// The name to which a statement gives a computed value, as in `S = -S` and `S[0, 1] = 1`.
pub fn assigned<'a>(text: &'a str, items: &[Item]) -> Option<&'a str> {
    let (label, value) = sides(text, items)?;
    let is_colon = source(text, &items[items.len() - value.len() - 1..][..1]) == ":";
    let is_wrapped = matches!(value, [_, list] if list.is_list() && is_wrapper(source(text, &value[..1])));
    let is_computed = !is_colon && !is_wrapped && !value.iter().any(Item::holds_data);
    label.get(..1).filter(|_| is_computed).map(|name| source(text, name).trim_end_matches(OPERATORS))
}

fn is_wrapper(word: &str) -> bool {
    let name = word.rsplit('.').next().unwrap_or(word);
    word.starts_with(char::is_alphabetic)
        && word.chars().all(|c| c.is_alphabetic() || c == '.')
        && is_among(name, WRAPPERS)
}

/// A word of a sentence, a label such as `v1`, or the `1.` of a numbered list.
fn is_prose(word: &str) -> bool {
    (word.starts_with(char::is_alphabetic) || word.ends_with('.'))
        && word.trim_end_matches('.').chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// As `S`, `"a key"`, `v_{1}` and `Out[7]`, but not `G - I`.
fn is_name(text: &str, label: &[Item]) -> bool {
    let [first, index @ ..] = label else { return true };
    let is_plain = first.token.kind == Kind::Quoted || !source(text, &label[..1]).contains(OPERATORS);
    is_plain && index.iter().all(|item| item.is_list() && !item.holds_data())
}

/// Many matrices may carry these words, so only as much is kept as a message shows.
pub fn expression(words: &str, line: usize) -> Error {
    Cause::Expression(words.chars().take(100).collect()).at(line)
}

pub fn remark(text: &str, items: &[Item]) -> Cell {
    Cell::verbatim(&String::from_iter(source(text, items).chars().take(100)), items[0].line())
}
