//! The entries of one row.

use std::ops::RangeInclusive;

use super::columns::{Claim, Group, Head, end_of_row, stated};
use super::entry::{Doubt, End, Entry, Table, Unread};
use super::fault::{Cause, Fault};
use super::hints::Hints;
use super::open::Open;
use super::value::{self, Bound, Flaw};
use super::words::{self, Role};
use crate::certificate::{Family, Question};
use crate::read::{self, Budget, Cell, Limit, quoted};

type Dimensions = RangeInclusive<u64>;
/// One bound at one end, in each of some dimensions.
type Stated = (End, u64, Dimensions);

/// Reads the cells of one group of columns.
pub struct Reader<'a> {
    pub group: Group<'a>,
    /// One for each column of the group.
    pub claims: Vec<Option<Claim>>,
    pub hints: &'a Hints,
    /// Where the readings of the part start, among those of the table.
    pub readings: usize,
    /// There it is usual to end a row early.
    pub is_latex: bool,
}

impl Reader<'_> {
    pub fn read(&self, row: &[Cell], table: &mut Table, budget: &mut Budget) -> Result<(), Fault> {
        let cells = self
            .group
            .bounds
            .iter()
            .filter_map(|&head| Some((head, self.claim(head.index)?, stated(row, head.index)?)));
        let Some(dimension) = stated(row, self.group.dimension) else {
            return cells
                .clone()
                .next()
                .map_or(Ok(()), |(.., cell)| Err(Fault::of(cell, Flaw::Dimensionless)));
        };
        // Not even an empty cell follows: the row may have been written with another separator.
        if row.len() == 1 && dimension.text.contains([' ', ',', ';']) {
            return Err(Fault::of(dimension, Flaw::Undivided));
        }
        let ranges = value::dimensions(&dimension.text).map_err(|flaw| Fault::of(dimension, flaw))?;
        let first_loose = self.align(row)?;
        table.blanks += self.group.bounds.len() - cells.clone().count();
        if cells.clone().next().is_none() {
            budget.spend(Limit::ColumnsAndNotes, 1)?;
            let what = format!("{} has no bound", quoted(&dimension.text));
            table.unread.push(Unread { line: dimension.line, what });
        }
        let texts = self.group.heads.iter().filter(|head| !head.has_numbers && head.role != Role::Ends);
        // A cell that only says yes repeats its header, such as "exact".
        let suggested = |head: &Head, cell: &Cell| match ["yes", "y", "true", "x", "✓", "✔"]
            .contains(&&*cell.text.to_lowercase())
        {
            true => words::suggested(&head.texts.join(" ")),
            false => words::suggested(&cell.text),
        };
        let remarks = texts.filter_map(|head| Some(suggested(head, stated(row, head.index)?)));
        let remarked = remarks.fold(Open::default(), |all, own| all | own).without(self.group.accounted);

        for (head, claim, cell) in cells {
            let (first, remark) = (table.entries.len(), read::without_remark(&cell.text).1);
            let (bounds, mut others) =
                self.bounds(row, claim, cell, &ranges).map_err(|flaw| Fault::of(cell, flaw))?;
            let family = self.family(row, claim, head)?;
            for (end, bound, range) in bounds {
                budget.spend(Limit::Entries, range.size_hint().0)?;
                for (i, r) in range.enumerate() {
                    let question =
                        Question::new(r, family).map_err(|cause| Fault::of(cell, Flaw::NoQuestion(cause)))?;
                    table.entries.push(Entry { question, end, bound, line: cell.line, continues: i > 0 });
                }
            }
            let in_cell = words::suggested(remark) | Open::EXACT.when(cell.text.starts_with('='));
            let in_row = if claim.ends.is_stated {
                remarked.within(Open::EXACT.when(!claim.ends.is_named))
            } else {
                remarked
            };
            let suggested = claim.ends.others | in_cell | in_row;
            others = others.within(suggested | Open::NO_BOUND.when(head.index >= first_loose));
            let (entries, reading, is_called) =
                (first..table.entries.len(), self.readings + head.index, head.role == Role::Bound);
            table.doubts.extend((!others.is_empty()).then_some(Doubt {
                entries,
                others,
                reading,
                is_called,
            }));
        }
        Ok(())
    }

    fn claim(&self, column: usize) -> Option<&Claim> {
        self.claims[column - self.group.heads[0].index].as_ref()
    }

    /// A short row may lack cells anywhere. Asks if a number may belong in a column of bounds further to the right,
    /// and otherwise gives the first column whose cell may belong in any other.
    fn align(&self, row: &[Cell]) -> Result<usize, Fault> {
        let (start, mut first_loose) = (self.group.heads[0].index, usize::MAX);
        let mut free = self.group.heads;
        for (i, cell) in row.iter().enumerate().take(start + free.len()).skip(self.group.dimension + 1).rev()
        {
            let is_bound = value::bound(&cell.text, self.hints.decimal_mark, 0).is_ok();
            let fits = |head: &&Head| if head.has_bounds { is_bound } else { head.has_numbers || !is_bound };
            let further = &free[i + 1 - start..];
            let Some(last) = further.iter().rfind(|head| fits(head) || read::is_blank(&cell.text)) else {
                break;
            };
            let end = |i| self.claim(i).map(|claim| claim.ends.audited);
            if is_bound
                && (i + 1..=last.index).any(|j| end(j).is_some() && !(self.is_latex && end(j) == end(i)))
            {
                return Err(Cause::ShortRow(quoted(&cell.text)).at(cell.line));
            }
            (free, first_loose) =
                (&free[..last.index - start], if last.has_bounds { first_loose } else { i });
        }
        Ok(first_loose)
    }

    /// The bounds in a cell, and the other readings that the cell itself allows.
    fn bounds(
        &self,
        row: &[Cell],
        claim: &Claim,
        cell: &Cell,
        ranges: &[Dimensions],
    ) -> Result<(Vec<Stated>, Open), Flaw> {
        let span = value::span(ranges);
        if words::loose_numbers(read::without_remark(&cell.text).1)
            .iter()
            .any(|n| value::sizes(span).contains(n))
        {
            return Err(Flaw::TwoBounds);
        }
        let by_row = claim.ends.by_row.map(|i| stated(row, i).and_then(end_of_row).unwrap_or_default());
        let audited = by_row.unwrap_or(claim.ends.audited);
        let end = if audited == Open::LOWER { End::Lower } else { End::Upper };
        let (sizes, others) = match value::bound(&cell.text, self.hints.decimal_mark, span[0])? {
            Bound::Signed(end, size) => (vec![(end, size)], Open::NO_BOUND),
            Bound::Pair(lower, upper) if lower.at(End::Lower) > upper.at(End::Upper) => {
                return Err(Flaw::Crossed);
            }
            // Where both ends cannot be meant, `344–440` beside `167–221` gives the first value and the last.
            Bound::Pair(first, last) if !claim.ends.has_ranges && ranges.len() == 1 && span[0] < span[1] => {
                let bounds = [(first, span[0]), (last, span[1])].map(|(size, r)| (end, size.at(end), r..=r));
                return Ok((bounds.into(), Open::NO_BOUND));
            }
            Bound::Pair(lower, upper) => (vec![(End::Lower, lower), (End::Upper, upper)], Open::NO_BOUND),
            Bound::Bare(_) if audited.is_empty() => return Err(Flaw::NoEnd),
            Bound::Bare(size) if audited == Open::EXACT || (end == End::Upper && self.hints.exact) => {
                (vec![(End::Lower, size), (End::Upper, size)], Open::NO_BOUND)
            }
            Bound::Bare(size) if by_row.is_some() => (vec![(end, size)], Open::NO_BOUND),
            Bound::Bare(size) => {
                (vec![(end, size)], (Open::EITHER | Open::EXACT | Open::NO_BOUND).without(audited))
            }
        };
        let each = |(end, size): (End, value::Size)| {
            ranges.iter().map(move |range| (end, size.at(end), range.clone()))
        };
        Ok((sizes.into_iter().flat_map(each).collect(), others))
    }

    fn family(&self, row: &[Cell], claim: &Claim, head: &Head) -> Result<Family, Fault> {
        let columns = if claim.bounded.by_row { &self.group.family[..] } else { &[] };
        let cells: Vec<_> = columns.iter().filter_map(|head| stated(row, head.index)).collect();
        let family = match (&cells[..], columns) {
            ([], _) => Ok(claim.bounded.family.as_ref().map_err(|cause| cause.clone().at(head.line))?.0),
            ([first, second], _) => value::products(&first.text, &second.text),
            ([cell], [Head { role: Role::Reciprocal, .. }]) => {
                value::reciprocal(&cell.text).map(Family::Lines)
            }
            ([cell], [Head { role, .. }]) => value::family(&cell.text).and_then(|family| match family {
                Family::TwoDistance(t)
                    if *role == Role::Angle
                        && t.gamma().numerator() > 0
                        && cell.text.contains([',', ';']) =>
                {
                    Err(Flaw::TwoAngles)
                }
                family => Ok(family),
            }),
            _ => Err(Flaw::OneProduct),
        };
        match (family.map_err(|flaw| Fault::of(cells[0], flaw))?, &claim.bounded.not_lines) {
            (Family::AllLines | Family::Lines(_), Some(question)) => Err(question.clone().at(head.line)),
            (family, _) => Ok(family),
        }
    }
}
