//! Lists of parameter sets of strongly regular graphs.
//!
//! Almost any four numbers fail the basic identities, so a misread row would be "ruled out". A row that fails them is
//! therefore taken only if there is no other way to read it.

use std::str::FromStr;

use num_traits::ToPrimitive;

use super::ParameterSet;
use crate::audit::table::syntax::comment;
use crate::certificate::InvalidValue;
use crate::files::csv;
use crate::files::number::{DecimalMark, Marks, Numeral};

/// A space stands for any white space.
const DELIMITERS: [char; 6] = ['\t', ';', '|', '&', ',', ' '];
/// What people call each parameter, the plainest name first.
const NAMES: [&[&str]; 4] = [
    &["v", "vertices", "n", "order"],
    &["k", "valency", "valence", "degree", "d"],
    &["lambda", "λ", "lam", "l", "a", "a1"],
    &["mu", "μ", "µ", "m", "c", "c2"],
];
/// What may stand around a number or a name.
const WRAPPING: &str = "()[]{}$\"'\\*,;";

/// The parameter sets that a file lists: in CSV, or as lines of four numbers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct List {
    /// In the order of the file.
    pub sets: Vec<ParameterSet>,
    /// How the file was read, as a phrase.
    pub reading: String,
}

impl List {
    /// Reads a file.
    pub fn read(path: &std::path::Path) -> std::io::Result<Self> {
        crate::files::read_text(path)?.parse().map_err(std::io::Error::other)
    }
}

impl FromStr for List {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        read(text).map_err(InvalidValue)
    }
}

struct Header {
    line: usize,
    delimiter: char,
    cells: Vec<String>,
    columns: [usize; 4],
}

pub fn read(text: &str) -> Result<List, String> {
    let mut lines = (1..).zip(text.lines());
    let (mut sets, mut header, mut titles) = (vec![], None::<Header>, 0);
    while let Some((number, line)) = lines.next() {
        let at = |cause: String| format!("line {number}: {cause}");
        let mut line = line.to_owned();
        let comment = comment(&line).map(String::from);
        // A quoted cell may go on over several lines.
        while comment.is_none() && line.matches('"').count() % 2 == 1 {
            match lines.next().filter(|(_, next)| numbers(&words(next)).is_none()) {
                Some((_, next)) => line = format!("{line} {next}"),
                None => return Err(at("a quotation mark is not closed".into())),
            }
        }
        if let Some(found) = Header::of(comment.as_deref().unwrap_or(&line), number) {
            // A comment may be the header, as in NumPy's files, but does not replace one.
            header = if comment.is_some() && !sets.is_empty() { header } else { Some(found.map_err(at)?) };
        } else if comment.is_none() && line.contains(char::is_alphanumeric) && !is_rule(&line) {
            match row(&line, header.as_ref(), sets.last()).map_err(at)? {
                Some(set) => sets.push(set),
                None if sets.is_empty() && header.is_none() && is_title(&line) => titles += 1,
                None => {
                    return Err(at(format!(
                        "four non-negative integers v, k, lambda, mu are needed, not {:.80}",
                        line.trim()
                    )));
                }
            }
        }
    }
    if sets.is_empty() {
        return Err("the file lists no parameter set".into());
    }
    let mut reading = match &header {
        Some(Header { line, cells, columns, .. }) => {
            format!("from the columns {} named in line {line}", columns.map(|i| cells[i].as_str()).join(", "))
        }
        None => "as v, k, lambda, mu, from the first four numbers of each line".into(),
    };
    reading.extend((titles > 0).then(|| {
        format!(", and skipped {}", crate::explain::several(titles, "line of title", "lines of title"))
    }));
    Ok(List { sets, reading })
}

impl Header {
    /// Nothing, unless the line names all four parameters.
    fn of(text: &str, line: usize) -> Option<Result<Self, String>> {
        DELIMITERS.into_iter().find_map(|delimiter| {
            let cells: Vec<_> = cells(text, delimiter).iter().map(|cell| name(cell)).collect();
            let place =
                |names: &[&str]| names.iter().find_map(|name| cells.iter().position(|cell| cell == name));
            let columns: [usize; 4] =
                NAMES.into_iter().map(place).collect::<Option<Vec<_>>>()?.try_into().ok()?;
            Some(match columns.iter().find(|&&i| cells[i + 1..].contains(&cells[i])) {
                Some(&i) => Err(format!("two columns are named {}", cells[i])),
                None => Ok(Self { line, delimiter, cells, columns }),
            })
        })
    }

    /// The set in the header's columns, if they hold one and the row has no other number of cells to cast doubt on it.
    fn row(&self, line: &str, previous: Option<&ParameterSet>) -> Option<[u64; 4]> {
        let cells = cells(line, self.delimiter);
        let [v, k, lambda, mu] = self.columns.map(|i| cells.get(i).and_then(|cell| integer(cell)));
        // Brouwer's table leaves v out of the complement's row.
        let above =
            previous.map(|set| set.numbers()).filter(|above| Some(above[0]) == k.map(|k| k + above[1] + 1));
        let is_blank = cells.get(self.columns[0]).is_some_and(|cell| cell.trim().is_empty());
        let four = [v.or(above.filter(|_| is_blank).map(|above| above[0]))?, k?, lambda?, mu?];
        (cells.len() == self.cells.len() || counts_edges(four)).then_some(four)
    }
}

fn row(
    line: &str,
    header: Option<&Header>,
    previous: Option<&ParameterSet>,
) -> Result<Option<ParameterSet>, String> {
    let four = match header.map(|header| (header, header.row(line, previous))) {
        Some((_, Some(four))) => Some(four),
        Some((header, None)) if !header.columns.is_sorted() => None,
        // What looked like a header may be a title, such as "Open sets (v, k, λ, μ)".
        Some((header, None)) => first_four(line)?
            .filter(|&four| header.delimiter == ' ' || counts_edges(four) || header.cells.len() == 4),
        None => first_four(line)?,
    };
    four.map(|[v, k, lambda, mu]| ParameterSet::new(v, k, lambda, mu).map_err(|error| error.0)).transpose()
}

/// The first four numbers in a row, whatever divides them.
fn first_four(line: &str) -> Result<Option<[u64; 4]>, String> {
    let line = line.split(" #").next().unwrap_or(line);
    let words = words(line);
    let splits = DELIMITERS.into_iter().map(|delimiter| cells(line, delimiter)).chain([words.clone()]);
    let readings: Vec<_> = splits.filter_map(|cells| numbers(&cells)).collect();
    let is_only = words.iter().filter(|word| word.contains(char::is_numeric)).count() == 4;
    match readings.iter().find(|&&four| is_only || counts_edges(four)) {
        None if !readings.is_empty() => Err(format!(
            "{:?} fail the basic identities, and the line has more numbers: name the columns in a header, as in v,k,lambda,mu",
            readings[0]
        )),
        found => Ok(found.copied()),
    }
}

/// The first four numbers that stand side by side.
fn numbers(cells: &[String]) -> Option<[u64; 4]> {
    cells
        .windows(4)
        .find_map(|four| four.iter().map(|cell| integer(cell)).collect::<Option<Vec<_>>>()?.try_into().ok())
}

fn counts_edges([v, k, lambda, mu]: [u64; 4]) -> bool {
    ParameterSet::new(v, k, lambda, mu).is_ok_and(ParameterSet::counts_edges)
}

fn cells(line: &str, delimiter: char) -> Vec<String> {
    if delimiter == ' ' {
        return line.split_whitespace().map(String::from).collect();
    }
    csv::records(line, delimiter as u8)
        .flat_map(|(_, record)| Vec::from_iter(record.iter().map(String::from)))
        .collect()
}

fn words(line: &str) -> Vec<String> {
    let is_gap = |c: char| c.is_whitespace() || DELIMITERS.contains(&c) || WRAPPING.contains(c);
    line.split(is_gap).filter(|word| !word.is_empty()).map(String::from).collect()
}

fn bare(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || WRAPPING.contains(c))
}

fn name(cell: &str) -> String {
    bare(cell).to_lowercase().replace('_', "")
}

/// Of the two meanings of 1,156 or 1.156, only one is an integer.
fn integer(cell: &str) -> Option<u64> {
    let with = |mark| {
        Numeral::parse(bare(cell), Marks::Grouped(Some(mark))).ok().filter(|number| number.value.is_integer())
    };
    match [DecimalMark::Point, DecimalMark::Comma].map(|mark| with(mark).map(|number| number.value)) {
        [Some(first), Some(second)] if first != second => None,
        [first, second] => first.or(second)?.to_u64(),
    }
}

/// A line of LaTeX that is no row.
fn is_rule(line: &str) -> bool {
    line.trim_start().starts_with('\\') && !line.contains('&')
}

/// Neither a broken row, nor a header of which only a part is understood.
fn is_title(line: &str) -> bool {
    let words = words(line);
    let is_named = |names: &&[&str]| words.iter().any(|word| names[..2].contains(&name(word).as_str()));
    let is_row = words.first().is_some_and(|word| integer(word).is_some())
        || words.iter().filter_map(|word| integer(word)).count() > 2;
    !is_row && NAMES.into_iter().filter(is_named).count() < 2
}
