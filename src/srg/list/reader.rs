//! Goes through a whole file, and accounts for each number in it.

use std::array;
use std::collections::HashSet;

use super::cells::{has_digit, integer, integers, joined, numbers};
use super::error::{Cause, GraphListError};
use super::header::{Header, parameter};
use super::layout::{evidence, in_cells, is_broken, is_total, leading_set, names_other_things, transposed};
use super::row::{self, Found};
use crate::read::{self, Cell, Document, Grid, Syntax};
use crate::render::counted;
use crate::srg::parameters::ParameterSet;

const UNNAMED: &str = "as v, k, lambda, mu, from the first four numbers of each line or bracket";

#[derive(Default)]
pub struct Reader {
    /// Each with its line.
    sets: Vec<(usize, ParameterSet)>,
    /// Feasible sets among the numbers that were in none.
    strays: Vec<(usize, ParameterSet)>,
    /// The last three of those numbers, since a set may go on in the next cell or line.
    tail: Vec<u64>,
    /// Whether a bracket is open after them. If not, a set ends the run.
    is_in_bracket: bool,
    /// How the sets were read.
    ways: Vec<String>,
    totals: usize,
}

impl Reader {
    /// The sets, and a phrase that says how they were read.
    pub fn read(document: &Document) -> Result<(Vec<ParameterSet>, String), GraphListError> {
        let mut reader = Self::default();
        document.grids.iter().try_for_each(|grid| reader.grid(grid))?;
        let beside = document.grids.iter().flat_map(|grid| grid.captions.iter().chain(&grid.asides));
        let beside = Vec::from_iter(beside.chain(&document.prose).cloned());
        let lines = beside.chunk_by(|left, right| left.line == right.line);
        if reader.sets.is_empty() {
            // With no table of sets, the text is the list.
            reader.grid(&Grid::of(lines.map(<[Cell]>::to_vec).collect()))?;
        } else {
            lines.for_each(|line| reader.remark(line));
        }
        reader.finish(document.syntax != Syntax::Sheet)
    }

    fn grid(&mut self, grid: &Grid) -> Result<(), GraphListError> {
        use read::Cause::{BetweenRows, Expression, Misaligned, NoEnd};
        // Each row is judged alone, so only a fault that may hide one counts.
        let may_hide = |cause: &_| !matches!(cause, Misaligned | NoEnd(_) | Expression(_) | BetweenRows(_));
        if let Some(fault) = grid.fault.clone().filter(|fault| may_hide(&fault.cause)) {
            return Err(fault.into());
        }
        if let [b, c] = &grid.rows[..]
            // Both halves may begin with the other fields of their record.
            && let held = b.iter().zip(&c[..c.len().saturating_sub(2)]).take_while(|(b, c)| b.text == c.text).count()
            && let Some(array @ [_, _, 1, _]) = row::halves(&b[held..], &c[held..])
        {
            let found = row::from_array(array).and_then(|four| row::found(&[four], vec![]));
            if let Some(found) = found.map_err(|cause| cause.at(grid.line))? {
                self.take(grid.line, found, "from intersection arrays".into());
            }
            return Ok(());
        }
        let lines: Vec<_> = grid.rows.iter().map(|row| in_cells(row)).collect();
        let columns = transposed(&lines);
        let is_transposed = evidence(&columns) > evidence(&lines);
        let (rows, across) = if is_transposed { (&columns, &lines) } else { (&lines, &columns) };
        let (first, mut header, mut sums) = (self.sets.len(), None, [0; 4]);
        let has_other_names = lines.iter().any(|row| names_other_things(row));
        for row in rows {
            let (line, before) = (joined(row, "").line, self.sets.len());
            let sums_so_far = Some(sums).filter(|_| before > first + 1);
            match Header::of(row).map_err(|cause| cause.at(line))? {
                Some(found) => {
                    header = Some(found);
                    self.search(row);
                }
                None if is_total(row, header.as_ref(), sums_so_far) => {
                    self.totals += 1;
                    self.search(row);
                }
                None => {
                    self.row(row, line, header.as_ref(), has_other_names).map_err(|cause| cause.at(line))?
                }
            }
            for (_, set) in &self.sets[before..] {
                sums = array::from_fn(|i| sums[i] + set.numbers()[i]);
            }
        }
        if is_transposed {
            self.say("with rows and columns exchanged".into());
            // Any line but the four of the parameters has been cut up among the columns.
            let is_named = |row: &&Vec<Cell>| parameter(&row[0].text).is_some();
            lines.iter().filter(|row| lines.len() > 4 && !is_named(row)).for_each(|row| self.remark(row));
        }
        // The table may lie the other way after all.
        if header.is_none() && self.sets[first..].iter().any(|(_, set)| !set.counts_edges()) {
            self.strays.extend(across.iter().filter_map(|column| Some((grid.line, leading_set(column)?))));
        }
        Ok(())
    }

    fn row(
        &mut self,
        row: &[Cell],
        line: usize,
        header: Option<&Header>,
        has_other_names: bool,
    ) -> Result<(), Cause> {
        let above = self.sets.last().map(|&(_, set)| set);
        if let Some(header) = header
            && let Some(found) = row::under(header, row, above)?
        {
            self.take(line, found, format!("from the columns {}", header.names));
        } else if let Some(found) = row::alone(row, above, header.is_some())? {
            if has_other_names && row::alone(row, above, true)?.is_none() {
                return Err(Cause::OtherNames(found.sets[0]));
            }
            self.take(line, found, UNNAMED.into());
            if header.is_some() {
                self.search(row);
            }
        } else if is_broken(row, header) {
            return Err(Cause::NoSet(joined(row, ", ").text.to_string()));
        } else {
            self.remark(row);
        }
        Ok(())
    }

    /// Looks for k, λ and μ that belong to one of these `orders` v. The complement of the last set adds nothing.
    fn search_triples(&mut self, numbers: &[u64], orders: &[u64], line: usize) {
        let (all, last) = (HashSet::<_>::from_iter(orders), self.sets.last().map(|&(_, set)| set));
        let sets = numbers.windows(3).filter_map(|it| {
            row::from_array([it[0], it[0].checked_sub(it[1].saturating_add(1))?, 1, it[2]]).ok()
        });
        let sets = sets.filter(|&four| all.contains(&four[0]) && !row::is_complement(four, last));
        self.strays
            .extend(sets.filter_map(ParameterSet::feasible).filter(is_primitive).map(|set| (line, set)));
    }

    /// Beside a table only a feasible set counts, since `[1, 2, 3, 4]` may be citations.
    fn remark(&mut self, line: &[Cell]) {
        let sets = row::alone(line, None, false).into_iter().flatten().flat_map(|found| found.sets);
        self.strays.extend(sets.filter(|set| set.spectrum().is_ok()).map(|set| (line[0].line, set)));
        self.search(line);
        let numbers = Vec::from_iter(line.iter().filter(|cell| has_digit(cell)).flat_map(numbers));
        self.search_triples(&numbers, &numbers, line[0].line);
    }

    fn take(&mut self, line: usize, found: Found, way: String) {
        self.sets.extend(found.sets.iter().map(|&set| (line, set)));
        self.say(way);
        if !self.is_in_bracket {
            self.tail.clear();
        }
        self.search(&found.rest);
        self.search_triples(
            &Vec::from_iter(found.rest.iter().filter_map(integer)),
            &found.sets[0].numbers()[..1],
            line,
        );
    }

    fn say(&mut self, way: String) {
        if self.ways.len() < 4 && !self.ways.contains(&way) {
            self.ways.push(way);
        }
    }

    /// Looks for feasible sets and intersection arrays among numbers that are in no set.
    fn search(&mut self, cells: &[Cell]) {
        let has_semicolon = cells.iter().any(|cell| cell.text.contains(';'));
        for cell in cells.iter().filter(|cell| has_digit(cell)) {
            let last_bracket = cell.text.chars().rfind(|&c| "([)]".contains(c));
            self.is_in_bracket = last_bracket.map_or(self.is_in_bracket, |c| "([".contains(c));
            let bracketed =
                cell.lists().0.into_iter().filter_map(|list| ParameterSet::feasible(integers(&list)?));
            self.strays.extend(bracketed.map(|set| (cell.line, set)));
            for (place, number) in numbers(cell).into_iter().enumerate() {
                self.tail.push(number);
                if let Ok(four) = <[u64; 4]>::try_from(&self.tail[..]) {
                    // The semicolon of an array may have ended the cell before.
                    let array = row::from_array(four).ok().filter(|_| place == 1 || has_semicolon);
                    let sets = [four].into_iter().chain(array).filter_map(ParameterSet::feasible);
                    self.strays.extend(sets.filter(is_primitive).map(|set| (cell.line, set)));
                    self.tail.remove(0);
                }
            }
        }
    }

    fn finish(mut self, has_lines: bool) -> Result<(Vec<ParameterSet>, String), GraphListError> {
        let mut seen: HashSet<_> = self.sets.iter().map(|&(_, set)| set).collect();
        self.strays.retain(|&(_, set)| seen.insert(set));
        if let Some((line, set)) = self.strays.first() {
            let count = counted(self.strays.len(), "feasible set");
            self.ways.push(format!("with {count} from among other numbers, such as {set} in line {line}"));
        }
        if self.totals > 0 {
            self.ways.push(format!("without {} of totals", counted(self.totals, "row")));
        }
        self.sets.append(&mut self.strays);
        if self.sets.is_empty() {
            return Err(GraphListError { line: None, cause: Cause::Empty });
        } else if has_lines {
            self.sets.sort_by_key(|&(line, _)| line);
        }
        Ok((self.sets.into_iter().map(|(_, set)| set).collect(), self.ways.join(", and ")))
    }
}

/// Small imprimitive sets turn up by chance: `a [6,4] code with weights 2, 4`.
fn is_primitive(set: &ParameterSet) -> bool {
    let [_, k, _, mu] = set.numbers();
    0 < mu && mu < k
}
