//! The settings of an audit, as the command's flags have them.

use std::path::PathBuf;

use super::run::Audit;
use super::table::Column;
use crate::cancel::Cancel;
use crate::certificate::{Family, Rule};
use crate::progress::Progress;
use crate::prove::{Method, Options, Settings};

impl Audit {
    /// Audits this table too, with the same settings.
    #[must_use]
    pub fn table(mut self, path: impl Into<PathBuf>) -> Self {
        self.paths.push(path.into());
        self
    }

    /// What a proof may use. What `settings` leave unsaid is as the manifest says.
    #[must_use]
    pub fn settings(self, settings: Settings) -> Self {
        Self { settings, ..self }
    }

    /// What a proof may use. This replaces a manifest's method, points and degree, and adds to its forbidden rules.
    #[must_use]
    pub fn options(self, options: Options) -> Self {
        Self { settings: options.into(), ..self }
    }

    /// Counts only the certificates in this folder, and solves nothing.
    #[must_use]
    pub fn certificates(self, folder: impl Into<PathBuf>) -> Self {
        Self { certificates: Some(folder.into()), ..self }
    }

    /// Saves the certificates that the audit makes in this folder.
    #[must_use]
    pub fn save_evidence(self, folder: impl Into<PathBuf>) -> Self {
        Self { out: Some(folder.into()), ..self }
    }

    /// Also fails on an improvable entry and on a stale exception.
    #[must_use]
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Stops when `cancel` says so, with an error and no verdicts.
    #[must_use]
    pub fn cancelled_by(self, cancel: Cancel) -> Self {
        Self { progress: self.progress.cancelled_by(cancel), ..self }
    }

    /// Tells `progress` how many entries have a verdict, and stops when it says so.
    #[must_use]
    pub fn progress(self, progress: Progress) -> Self {
        Self { progress, ..self }
    }

    /// Which rules compete.
    #[must_use]
    pub fn method(mut self, method: Method) -> Self {
        self.settings.method = Some(method);
        self
    }

    /// The most points that a program may use.
    #[must_use]
    pub fn points(mut self, points: usize) -> Self {
        self.settings.points = Some(points);
        self
    }

    /// Whether the pair program is allowed.
    #[must_use]
    pub fn pairs(mut self, pairs: bool) -> Self {
        self.settings.pairs = Some(pairs);
        self
    }

    /// Whether the rule `size-sdp` is allowed, and with it the pair program.
    #[must_use]
    pub fn cuts(mut self, cuts: bool) -> Self {
        self.settings.cuts = Some(cuts);
        self
    }

    /// The degree of the programs.
    #[must_use]
    pub fn degree(mut self, degree: usize) -> Self {
        self.settings.degree = Some(degree);
        self
    }

    /// Also does without these rules.
    #[must_use]
    pub fn forbid(mut self, rules: impl IntoIterator<Item = Rule>) -> Self {
        self.settings.forbid.extend(rules);
        self
    }

    /// Without a manifest: the table in a document, by its LaTeX label, its Markdown heading or its position.
    #[must_use]
    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.hints.label = Some(label.into());
        self
    }

    /// Without a manifest: what the entries count, where the table does not say.
    #[must_use]
    pub fn family(mut self, family: Family) -> Self {
        self.hints.family = Some(family);
        self
    }

    /// Without a manifest: a column of upper bounds, by its header. If the table calls them lower bounds, the audit fails.
    #[must_use]
    pub fn column(mut self, header: impl Into<String>) -> Self {
        self.hints.columns.picked.push(Column::Header(header.into()));
        self
    }

    /// Without a manifest: a column of upper bounds, whatever the table says.
    #[must_use]
    pub fn upper(mut self, header: impl Into<String>) -> Self {
        self.hints.columns.upper.push(Column::Header(header.into()));
        self
    }

    /// Without a manifest: a column of lower bounds, whatever the table says.
    #[must_use]
    pub fn lower(mut self, header: impl Into<String>) -> Self {
        self.hints.columns.lower.push(Column::Header(header.into()));
        self
    }

    /// Without a manifest: a column that holds no bounds.
    #[must_use]
    pub fn ignore(mut self, header: impl Into<String>) -> Self {
        self.hints.columns.ignore.push(Column::Header(header.into()));
        self
    }
}
