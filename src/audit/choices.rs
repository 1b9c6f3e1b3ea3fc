//! Single settings of an audit, as the command's flags have them. Each leaves the rest of a manifest as it is.

use super::Audit;
use crate::audit::table::Column;
use crate::certificate::{Family, Rule};
use crate::prove::Method;

impl Audit {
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
}
