//! The arguments that several functions share. Exact numbers come as text.

use std::fmt::Display;
use std::str::FromStr;

use equicert::{Cancel, Family, Prover, Question, Rule, Settings};
use pyo3::prelude::*;

use crate::errors::invalid;

pub fn parse<T: FromStr<Err: Display>>(text: &str) -> PyResult<T> {
    text.parse().map_err(invalid)
}

pub fn rules(names: &[String]) -> PyResult<Vec<Rule>> {
    names.iter().map(|name| parse(name)).collect()
}

/// The one of `values` that has this name. `what` says what they are.
pub fn named<T: Copy>(what: &str, values: &[T], name_of: fn(T) -> &'static str, name: &str) -> PyResult<T> {
    values.iter().copied().find(|&value| name_of(value) == name).ok_or_else(|| {
        let names: Vec<_> = values.iter().map(|&value| name_of(value)).collect();
        invalid(format!("unknown {what} {name:?}; it is one of {}", names.join(", ")))
    })
}

/// An angle and two products, of which at most one is given.
#[derive(FromPyObject)]
pub struct Subject(Option<String>, Option<String>);

impl Subject {
    pub fn family(&self) -> PyResult<Family> {
        match self {
            Self(None, None) => Ok(Family::AllLines),
            Self(Some(angle), None) => parse(angle).map(Family::Lines),
            Self(None, Some(products)) => parse(products).map(Family::TwoDistance),
            Self(Some(_), Some(_)) => Err(invalid("give an angle or products, not both")),
        }
    }

    pub fn question(&self, dimension: u64) -> PyResult<Question> {
        Question::new(dimension, self.family()?).map_err(invalid)
    }
}

/// [`Settings`] in JSON. What is left out has the library's default, or in an audit the manifest's.
#[derive(FromPyObject)]
pub struct Search(String);

impl Search {
    pub fn settings(&self) -> PyResult<Settings> {
        Settings::from_json(&self.0).map_err(invalid)
    }

    pub fn prover(&self, cancel: Cancel) -> PyResult<Prover> {
        Ok(Prover::new(self.settings()?.into()).map_err(invalid)?.cancelled_by(cancel))
    }
}
