//! Version 1 of the manifest, key by key. Every later release must read it.

use std::fmt::{self, Display};
use std::path::PathBuf;
use std::str::FromStr;

use serde::Deserialize;
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use toml::Spanned;

use crate::audit::finding::Verdict;
use crate::audit::table::Column;
use crate::certificate::{Angle, Products};
use crate::read::DecimalMark;

/// The keys that make up [`Settings`](crate::Settings), at the top and in each table. The types below have the others.
pub const SETTINGS: [&str; 6] = ["method", "points", "pairs", "cuts", "degree", "forbid"];

/// Read first, so that a newer manifest is refused for its version and not for its keys.
#[derive(Deserialize)]
pub struct Version {
    pub version: Option<Spanned<u64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    #[serde(rename = "version")]
    _version: u64,
    #[serde(default)]
    pub strict: bool,
    #[serde(default)]
    pub pinned: bool,
    pub certificates: Option<PathBuf>,
    #[serde(default)]
    pub table: Vec<Spanned<Table>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Table {
    pub file: PathBuf,
    pub label: Option<Parsed<String>>,
    pub angle: Option<Parsed<Angle>>,
    pub products: Option<Parsed<Products>>,
    #[serde(default)]
    pub all_lines: bool,
    #[serde(default)]
    pub exact: bool,
    #[serde(default)]
    pub transposed: bool,
    pub decimal_mark: Option<DecimalMark>,
    #[serde(default)]
    pub columns: Columns,
    #[serde(default)]
    pub exception: Vec<Spanned<Exception>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Columns {
    pub dimension: List,
    pub angle: List,
    pub products: List,
    pub ends: List,
    pub bounds: List,
    pub upper: List,
    pub lower: List,
    pub ignore: List,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exception {
    pub dimension: Parsed<String>,
    pub angle: Option<Parsed<Angle>>,
    pub products: Option<Parsed<Products>>,
    pub upper: Option<u64>,
    pub lower: Option<u64>,
    pub verdict: Option<Verdict>,
    pub reason: String,
}

/// A string, or an integer, that is read as the command line reads it.
pub struct Parsed<T>(pub T);

impl<'de, T: FromStr<Err: Display>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = match toml::Value::deserialize(deserializer)? {
            toml::Value::String(text) => text,
            toml::Value::Integer(number) => number.to_string(),
            other => return Err(de::Error::custom(format!("expected a string, found {}", other.type_str()))),
        };
        text.parse().map(Self).map_err(de::Error::custom)
    }
}

/// One column or several, each by its header or its number.
#[derive(Default)]
pub struct List(pub Vec<Column>);

impl<'de> Deserialize<'de> for List {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(List::default())
    }
}

impl<'de> Visitor<'de> for List {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a header, a column's number from 1, or a list of those")
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Self, E> {
        let column = usize::try_from(number).ok().filter(|&number| number > 0).map(Column::Number);
        column
            .map(|column| Self(vec![column]))
            .ok_or_else(|| E::invalid_value(de::Unexpected::Signed(number), &self))
    }

    fn visit_str<E: de::Error>(self, header: &str) -> Result<Self, E> {
        Ok(Self(vec![Column::Header(header.to_owned())]))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(Self(columns)) = items.next_element()? {
            self.0.extend(columns);
        }
        Ok(self)
    }
}
