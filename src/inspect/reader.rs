//! From a user's file to sets that the checker has accepted.

use std::io;
use std::path::Path;

use crate::certificate::Angle;
use crate::check::Verified;
use crate::construct::Problem;
use crate::construct::read::{Contents, MatrixKind, Options, read};
use crate::construct::realise::{Set, reading, realise};
use crate::files::{decode_text, read_text};

/// Reads sets of lines from a Seidel, Gram or adjacency matrix, vectors, graph6 or a lower bound.
///
/// The fields say what the input does not. `docs/configurations.md` lists the layouts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct SetReader {
    /// What the matrix is. By default, the only kind that fits.
    pub kind: Option<MatrixKind>,
    /// The angle. By default that of the input, or the one at which its lines are dependent.
    pub angle: Option<Angle>,
    /// Whether a Seidel matrix S stands for I − αS. By default, the signs that give the lower dimension.
    pub opposite_signs: Option<bool>,
    /// How far floating-point cosines may be from their median: at least 0 and below 1.
    pub tolerance: Option<f64>,
    /// The entries are one vector after another, each with this many coordinates.
    pub coordinates: Option<std::num::NonZeroUsize>,
    /// Which of several matrices or graphs: a position from 1, a name, or `all`.
    pub pick: Option<String>,
}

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
        self.sets(decode_text(bytes.to_vec()), String::new())
    }

    /// The same for a file. `-` is standard input.
    pub fn read_file(
        &self,
        path: &Path,
    ) -> Result<impl ExactSizeIterator<Item = Result<LineSet, Problem>> + use<'_>, Problem> {
        self.sets(read_text(path), path.file_name().unwrap_or_default().to_string_lossy().into_owned())
    }

    fn sets(
        &self,
        text: io::Result<String>,
        file_name: String,
    ) -> Result<impl ExactSizeIterator<Item = Result<LineSet, Problem>> + use<'_>, Problem> {
        if self.tolerance.is_some_and(|tolerance| !(0.0..1.0).contains(&tolerance)) {
            return Err(Problem::Unreadable("a tolerance is at least 0 and below 1".into()));
        }
        let text = text.map_err(|error| Problem::Unreadable(error.to_string()))?;
        let patterns = match read(&text, &self.options(&file_name))? {
            Contents::One(pattern) => vec![Ok(pattern)],
            Contents::Several(patterns) => patterns,
        };
        Ok(patterns.into_iter().map(move |pattern| realise(pattern?, &self.options(&file_name)).map(LineSet)))
    }

    fn options<'a>(&'a self, file_name: &'a str) -> Options<'a> {
        Options {
            kind: self.kind,
            angle: self.angle,
            opposite: self.opposite_signs,
            tolerance: self.tolerance,
            coordinates: self.coordinates.map(Into::into),
            pick: self.pick.as_deref(),
            file_name,
        }
    }
}

/// A set of equiangular lines that the checker has accepted.
#[derive(Debug)]
pub struct LineSet(pub(crate) Set);

impl LineSet {
    /// The number of lines.
    pub fn size(&self) -> usize {
        self.0.lines.graph.vertices()
    }

    /// The dimension that they span.
    pub fn dimension(&self) -> u64 {
        self.0.dimension
    }

    /// Their angle.
    pub fn angle(&self) -> Angle {
        self.0.lines.angle
    }

    /// Whether they are a tight frame, which is equality in the relative bound.
    pub fn is_tight_frame(&self) -> bool {
        self.0.is_tight_frame()
    }

    /// The set as a lower bound.
    pub fn proof(&self) -> &Verified {
        &self.0.certificate
    }

    /// What the input was taken for, in words.
    pub fn reading(&self) -> String {
        reading(self.0.source, self.0.opposite)
    }

    /// What else a user should know about how it was read.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }
}
