//! Parsers for the values of flags that many commands have.

use std::path::PathBuf;

use clap::builder::{PathBufValueParser, PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::files::is_standard_stream;
use crate::render::{Format, Render};

/// Parses one of `values` by its name, and offers the names to `--help` and to completions.
pub fn one_of<T: Copy + Send + Sync>(
    values: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    among(values, move |value| PossibleValue::new(name(value)))
}

/// The same where a value has aliases, or a line of help.
pub fn among<T: Copy + Send + Sync>(
    values: &'static [T],
    describe: impl Fn(T) -> PossibleValue + Clone + Send + Sync + 'static,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(|&value| describe(value))).try_map(move |text| {
        values.iter().copied().find(|&value| describe(value).matches(&text, false)).ok_or("unknown name")
    })
}

/// Parses `--format` for a command with this result.
pub fn formats<R: Render>() -> impl TypedValueParser<Value = Format> + use<R> {
    among(R::FORMATS, |format| {
        let value = PossibleValue::new(format.name());
        match format {
            Format::Markdown => value.alias("md"),
            Format::Latex => value.alias("tex"),
            _ => value.hide(format == Format::Html),
        }
    })
}

/// Parses the name of a folder to write in.
pub fn folder() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(|path| match is_standard_stream(&path) {
        true => Err("a folder of files cannot go to standard output; for a folder called -, write ./-"),
        false => Ok(path),
    })
}
