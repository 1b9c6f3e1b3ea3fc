//! Goes through a whole file, and accounts for each number in it.

use std::array;
use std::collections::HashSet;

use super::cells::{joined, numbers};
use super::error::{Cause, GraphListError};
use super::header::{Header, parameter};
use super::layout::{evidence, is_broken, is_total, leading_set, transposed};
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
    /// How the sets were read.
    ways: Vec<String>,
    totals: usize,
}

impl Reader {
    /// The sets, and a phrase that says how they were read.
    pub fn read(document: &Document) -> Result<(Vec<ParameterSet>, String), GraphListError> {
        let mut reader = Self::default();
        document.grids.iter().try_for_each(|grid| reader.grid(grid))?;
        let is_all_prose = reader.sets.is_empty();
        let beside = document.grids.iter().flat_map(|grid| grid.captions.iter().chain(&grid.asides));
        let beside = Vec::from_iter(beside.chain(&document.prose).cloned());
        for line in beside.chunk_by(|left, right| left.line == right.line) {
            // Beside a table only a feasible set counts, since `[1, 2, 3, 4]` may be citations.
            match row::alone(line, None, false) {
                Ok(Some(found)) if is_all_prose => reader.take(line[0].line, found, UNNAMED.into()),
                Ok(Some(found)) => {
                    let feasible = found.sets.into_iter().filter(|set| set.spectrum().is_ok());
                    reader.strays.extend(feasible.map(|set| (line[0].line, set)));
                    reader.search(line);
                }
                Err(cause @ Cause::Ambiguous { .. }) => return Err(cause.at(line[0].line)),
                _ => reader.search(line),
            }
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
            && let Some(array) = row::halves(b, c)
        {
            let found = row::from_array(array).and_then(|four| row::found(&[four], vec![]));
            if let Some(found) = found.map_err(|cause| cause.at(grid.line))? {
                self.take(grid.line, found, "from intersection arrays".into());
            }
            return Ok(());
        }
        let columns = transposed(&grid.rows);
        let is_transposed = evidence(&columns) > evidence(&grid.rows);
        let (rows, across) = if is_transposed { (&columns, &grid.rows) } else { (&grid.rows, &columns) };
        let (first, mut header, mut sums) = (self.sets.len(), None, [0; 4]);
        for row in rows {
            let (line, before) = (joined(row, "").line, self.sets.len());
            let sums_so_far = Some(sums).filter(|_| before > first + 1);
            match Header::of(row).map_err(|cause| cause.at(line))? {
                Some(found) => header = Some(found),
                None if is_total(row, header.as_ref(), sums_so_far) => {
                    self.totals += 1;
                    self.search(row);
                }
                None => self.row(row, line, header.as_ref()).map_err(|cause| cause.at(line))?,
            }
            for (_, set) in &self.sets[before..] {
                sums = array::from_fn(|i| sums[i] + set.numbers()[i]);
            }
        }
        if is_transposed {
            self.say("with rows and columns exchanged".into());
            // Any line but the four of the parameters has been cut up among the columns.
            let is_named = |row: &&Vec<Cell>| parameter(&row[0].text).is_some();
            grid.rows
                .iter()
                .filter(|row| grid.rows.len() > 4 && !is_named(row))
                .for_each(|row| self.search(row));
        }
        // The table may lie the other way after all.
        if header.is_none() && self.sets[first..].iter().any(|(_, set)| !set.counts_edges()) {
            self.strays.extend(across.iter().filter_map(|column| Some((grid.line, leading_set(column)?))));
        }
        Ok(())
    }

    fn row(&mut self, row: &[Cell], line: usize, header: Option<&Header>) -> Result<(), Cause> {
        let above = self.sets.last().map(|&(_, set)| set);
        if let Some(header) = header
            && let Some(found) = row::under(header, row, above)?
        {
            self.take(line, found, format!("from the columns {}", header.names));
        } else if let Some(found) = row::alone(row, above, header.is_some())? {
            self.take(line, found, UNNAMED.into());
        } else if is_broken(row, header) {
            return Err(Cause::NoSet(joined(row, ", ").text.to_string()));
        } else {
            self.search(row);
        }
        Ok(())
    }

    fn take(&mut self, line: usize, found: Found, way: String) {
        self.sets.extend(found.sets.iter().map(|&set| (line, set)));
        self.say(way);
        self.tail.clear();
        self.search(&found.rest);
        self.tail.clear();
    }

    fn say(&mut self, way: String) {
        if self.ways.len() < 4 && !self.ways.contains(&way) {
            self.ways.push(way);
        }
    }

    /// Looks for feasible sets and intersection arrays among numbers that are in no set.
    fn search(&mut self, cells: &[Cell]) {
        for cell in cells {
            for (place, number) in numbers(cell).into_iter().enumerate() {
                self.tail.push(number);
                if let Ok(four) = <[u64; 4]>::try_from(&self.tail[..]) {
                    // The semicolon of an array may have ended the cell before.
                    let array = row::from_array(four).ok().filter(|_| place == 1 || cell.text.contains(';'));
                    let sets = [four].into_iter().chain(array).filter_map(ParameterSet::feasible);
                    self.strays.extend(sets.map(|set| (cell.line, set)));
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
