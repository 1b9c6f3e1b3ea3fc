//! What a text says about the numbers under it, and how two texts add up.

use std::rc::Rc;

use crate::audit::table::open::Open;
use crate::certificate::Family;

/// Which number is bounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    Exactly(Family),
    /// N(r): all lines, unless the same text adds an angle.
    NoAngle,
    /// s(r), which some write for lines and others for two-distance sets.
    LetterS,
    /// N_α(r).
    SomeAngle,
    SomeProducts,
    /// Several subjects, or an angle that cannot be read.
    Unclear,
    /// Complex lines, say.
    Foreign,
}

impl Subject {
    pub fn is_two_distance(self) -> bool {
        matches!(self, Self::SomeProducts | Self::Exactly(Family::TwoDistance(_)))
    }

    /// Whether this family is what an open subject asks for.
    pub fn admits(self, family: Family) -> bool {
        matches!(
            (self, family),
            (Self::SomeAngle, Family::Lines(_)) | (Self::SomeProducts, Family::TwoDistance(_))
        )
    }

    /// The subject of a text that names both.
    pub(super) fn and(self, other: Self) -> Self {
        let narrows = |wide, narrow| match (wide, narrow) {
            (Self::LetterS, _) | (_, Self::Foreign) => true,
            (Self::NoAngle, _) => narrow != Self::LetterS,
            (_, Self::Exactly(family)) if wide.admits(family) => true,
            _ => wide == narrow,
        };
        match () {
            _ if narrows(self, other) => other,
            _ if narrows(other, self) => self,
            _ if self.is_two_distance() || other.is_two_distance() => Self::SomeProducts,
            _ => Self::Unclear,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Said<T> {
    pub what: T,
    /// The text, quoted.
    pub by: Rc<str>,
    /// Whether no other word of the text could change the meaning. If one could, the text only opens a reading.
    pub is_plain: bool,
}

impl<T: Copy + PartialEq> Said<T> {
    fn and(first: Option<Self>, second: Option<Self>, sum: impl Fn(T, T) -> T) -> Option<Self> {
        let (Some(first), Some(second)) = (&first, &second) else { return first.or(second) };
        let what = sum(first.what, second.what);
        let is_plain = first.is_plain && second.is_plain;
        // The text to quote is the one that departs from the other.
        Some(Self { what, is_plain, by: if what == first.what { first } else { second }.by.clone() })
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Says {
    pub end: Option<Said<Open>>,
    pub subject: Option<Said<Subject>>,
    pub names_lines: bool,
}

impl Says {
    /// Whether it says something, and all of it plainly.
    pub fn is_plain(&self) -> bool {
        (self.end.is_some() || self.subject.is_some())
            && self.end.as_ref().is_none_or(|end| end.is_plain)
            && self.subject.as_ref().is_none_or(|subject| subject.is_plain)
    }

    /// What two texts of the same rank say together.
    pub fn and(self, other: Self) -> Self {
        Self {
            end: Said::and(self.end, other.end, |first, second| first | second),
            subject: Said::and(self.subject, other.subject, Subject::and),
            names_lines: self.names_lines || other.names_lines,
        }
    }

    /// Takes from a text that is further away only what this one leaves open.
    pub fn or(self, further: Self) -> Self {
        Self {
            end: self.end.or(further.end),
            subject: self.subject.or(further.subject),
            names_lines: self.names_lines || further.names_lines,
        }
    }

    /// The same, from a text that may not be about these numbers.
    pub fn doubted(mut self) -> Self {
        self.end.iter_mut().for_each(|end| end.is_plain = false);
        self.subject.iter_mut().for_each(|subject| subject.is_plain = false);
        self
    }
}
