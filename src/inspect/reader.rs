//! From a user's file to sets that the checker has accepted.

use std::path::Path;

use super::options::{MatrixKind, SetReader};
use super::pattern::Pattern;
use super::problem::{Problem, Unreadable};
use super::realise::realise;
use super::set::LineSet;
use super::{certificate, graph6, matrix, neighbours};
use crate::files::read_bytes;
use crate::read::{self, Budget, Contents, Headings, Syntax};

/// The sets of a file, in its order. A fault in one leaves the others standing.
type Patterns = Vec<Result<Pattern, Problem>>;

impl SetReader {
    /// A reader that takes everything from the input.
    pub fn new() -> Self {
        Self::default()
    }

    /// The sets in a text. Each is checked when the iterator comes to it, and a fault in one leaves the others standing.
    pub fn read(
        &self,
        text: &str,
    ) -> Result<impl ExactSizeIterator<Item = Result<LineSet, Problem>> + use<'_>, Problem> {
        self.read_bytes(text.as_bytes())
    }

    /// The same for a file's contents, in any encoding that a file may have.
    pub fn read_bytes(
        &self,
        bytes: &[u8],
    ) -> Result<impl ExactSizeIterator<Item = Result<LineSet, Problem>> + use<'_>, Problem> {
        self.sets(bytes.to_vec(), "")
    }

    /// The same for a file. `-` is standard input.
    pub fn read_file(
        &self,
        path: &Path,
    ) -> Result<impl ExactSizeIterator<Item = Result<LineSet, Problem>> + use<'_>, Problem> {
        let bytes = read_bytes(path).map_err(read::Error::from)?;
        self.sets(bytes, &path.file_name().unwrap_or_default().to_string_lossy())
    }

    fn sets(
        &self,
        bytes: Vec<u8>,
        name: &str,
    ) -> Result<impl ExactSizeIterator<Item = Result<LineSet, Problem>> + use<'_>, Problem> {
        Ok(self.patterns(bytes, name)?.into_iter().map(|pattern| realise(pattern?, self)))
    }

    /// A fault in the only set is one of the file.
    pub(super) fn patterns(&self, bytes: Vec<u8>, name: &str) -> Result<Patterns, Problem> {
        if self.tolerance.is_some_and(|tolerance| !(0.0..1.0).contains(&tolerance)) {
            return Err(Unreadable::Tolerance.into());
        }
        let contents = Contents::of(bytes, &mut Budget::for_matrices())?;
        let headings = Headings { names_key: |_| false, names_remarks: |_| false };
        let tables = || contents.tables("", &headings, &mut Budget::default()).ok();
        let pick = self.pick.as_deref();
        let mut document = match &contents {
            Contents::Sheets(sheets) => sheets.clone(),
            Contents::Text(text) if certificate::is_meant(text) => {
                return graph6::choose(1, pick).and_then(|_| Ok(vec![Ok(certificate::read(text)?)]));
            }
            Contents::Text(text) => match graph6::read(text, pick)? {
                Some(graphs) => return settled(graphs),
                None => read::matrices(text, &mut Budget::for_matrices())?,
            },
        };
        // Records, with a key for each coordinate.
        if document.syntax == Syntax::Lists && document.grids.is_empty() {
            document =
                tables().map_or(document, |records| read::Document { syntax: Syntax::Plain, ..records });
        }
        matrix::read(document, self, name).and_then(settled).or_else(|problem| {
            let may_be_graph =
                self.coordinates.is_none() && self.kind.is_none_or(|kind| kind == MatrixKind::Adjacency);
            let graph = (may_be_graph && pick.is_none())
                .then(tables)
                .flatten()
                .and_then(|tables| neighbours::read(&tables));
            Ok(vec![Ok(graph.ok_or(problem)??)])
        })
    }
}

fn settled(patterns: Patterns) -> Result<Patterns, Problem> {
    match &patterns[..] {
        [Err(problem)] => Err(problem.clone()),
        _ => Ok(patterns),
    }
}
