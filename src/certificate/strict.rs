//! Closes the gaps between what serde accepts and what the format allows.

use std::{fmt, marker::PhantomData};

use serde::de::value::MapAccessDeserializer;
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::{ReadError, limits};

/// Well above the longest string that the format allows, which is a graph.
const LONGEST_STRING: usize = limits::VERTICES * limits::VERTICES / 4;

/// Reads a struct from a JSON object only. serde would also take an array of its fields.
pub(super) struct Object<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Fields<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Fields<T> {
            type Value = T;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("an object")
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
                T::deserialize(MapAccessDeserializer::new(map))
            }
        }

        deserializer.deserialize_map(Fields(PhantomData)).map(Object)
    }
}

pub(super) fn object<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<T, D::Error> {
    Ok(Object::deserialize(from)?.0)
}

pub(super) fn objects<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<Vec<T>, D::Error> {
    Ok(Vec::<Object<T>>::deserialize(from)?.into_iter().map(|object| object.0).collect())
}

pub(super) fn some_objects<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    from: D,
) -> Result<Option<Vec<T>>, D::Error> {
    objects(from).map(Some)
}

/// For a list whose key is left out when it is empty, so that an earlier version never has the key.
pub(super) fn nonempty_objects<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    from: D,
) -> Result<Vec<T>, D::Error> {
    let list = objects(from)?;
    if list.is_empty() {
        Err(D::Error::invalid_length(0, &"a list that is not empty, or no such key"))
    } else {
        Ok(list)
    }
}

/// Enforces the limits on nesting and on keys and values, before a parser spends anything on them.
///
/// Both counts are exact for JSON, and any other text is unreadable whatever they are.
pub(super) fn measure(text: &str) -> Result<(), ReadError> {
    let (mut nesting, mut values, mut just_opened) = (0_usize, 1, false);
    let mut bytes = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
    while let Some(byte) = bytes.next() {
        // Every value but the outermost follows a comma, or is the first in its array or object.
        // Every key has a colon.
        values += usize::from(matches!(byte, b',' | b':') || (just_opened && !matches!(byte, b']' | b'}')));
        just_opened = matches!(byte, b'[' | b'{');
        match byte {
            b'[' | b'{' => nesting += 1,
            b']' | b'}' => nesting = nesting.saturating_sub(1),
            b'"' => skip_string(&mut bytes),
            _ => {}
        }
        if nesting > limits::NESTING {
            return Err(ReadError::TooDeep);
        } else if values > limits::VALUES {
            return Err(ReadError::TooManyValues);
        }
    }
    Ok(())
}

fn skip_string(bytes: &mut impl Iterator<Item = u8>) {
    while bytes.find(|byte| matches!(byte, b'"' | b'\\')) == Some(b'\\') {
        bytes.next();
    }
}

/// Any JSON value without `null`, floats, or huge integers or strings. Reading one builds nothing.
pub(super) struct Plain;

impl<'de> Deserialize<'de> for Plain {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self)
    }
}

impl<'de> Visitor<'de> for Plain {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an integer within the limit of 10^15, a string, a boolean, an array or an object")
    }

    fn visit_bool<E>(self, _: bool) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self, E> {
        // A message that quoted such a string would be many times the size of the file.
        if text.len() > LONGEST_STRING {
            return Err(E::custom(format!("a string of {} bytes is beyond every limit", text.len())));
        }
        Ok(self)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<Self, E> {
        if value > limits::INTEGER {
            return Err(E::custom(format!("the integer {value} is beyond the limit of 10^15")));
        }
        Ok(self)
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<Self, E> {
        self.visit_u64(value.unsigned_abs())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self, A::Error> {
        while items.next_element::<Self>()?.is_some() {}
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self, A::Error> {
        while fields.next_entry::<Self, Self>()?.is_some() {}
        Ok(self)
    }
}
