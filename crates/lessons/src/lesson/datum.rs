//! A value of a learner's program, as the recorder sends it and as `result` gives it.

use std::fmt;
use std::sync::Arc;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::input::shorten;

/// JavaScript holds whole numbers up to this exactly.
const LARGEST: i64 = 1 << 53;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Datum {
    #[default]
    None,
    Truth(bool),
    Whole(i64),
    Float(f64),
    Text(Arc<String>),
    /// A tuple, or a copy of a list or a set.
    Items(Arc<Vec<Datum>>),
    /// An index from the end: as it was written, and the place that it means.
    Back(i32, i32),
    Container(Arc<Container>),
    /// Anything else, in words.
    Other(Arc<String>),
}

/// A list or a dictionary as it stood, with the number by which the recorder knows it.
#[derive(Clone, Debug, PartialEq)]
pub struct Container {
    pub number: u32,
    pub is_list: bool,
    pub pairs: Vec<(Datum, Datum)>,
}

impl Datum {
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Truth(_) | Self::Whole(_) | Self::Float(_)) || self.huge().is_some()
    }

    /// A whole number past 2^53, such as `sys.maxsize`, as near as a float comes.
    pub fn huge(&self) -> Option<f64> {
        if let Self::Other(digits) = self { digits.parse().ok() } else { None }
    }

    /// As a rule would hold it.
    pub fn whole(&self) -> Option<i64> {
        match *self {
            Self::Truth(holds) => Some(holds.into()),
            Self::Whole(number) => Some(number),
            Self::Back(_, place) => Some(place.into()),
            Self::Float(number) if number.is_infinite() || number.fract() == 0.0 => {
                Some((number as i64).max(-i64::MAX))
            }
            _ => None,
        }
    }

    /// As a sentence has it, in so many columns at most.
    pub fn spelled(&self, room: usize) -> String {
        let list = |items: &mut dyn Iterator<Item = &Self>| {
            items.take(room / 2).map(|item| item.spelled(room)).collect::<Vec<_>>().join(", ")
        };
        let text = match self {
            Self::None => "None".into(),
            Self::Truth(holds) => (if *holds { "True" } else { "False" }).into(),
            Self::Whole(number) => number.to_string(),
            Self::Back(written, _) => written.to_string(),
            Self::Float(number) if number.is_infinite() => {
                (if *number > 0.0 { "∞" } else { "-∞" }).into()
            }
            Self::Float(number) if *number != 0.0 && !(1e-4..1e9).contains(&number.abs()) => {
                format!("{number:.1e}")
            }
            Self::Float(number) => format!("{:?}", (number * 1e4).round() / 1e4),
            Self::Text(text) => format!("'{}'", text.escape_debug()),
            Self::Items(items) => format!("({})", list(&mut items.iter())),
            Self::Container(container) => {
                format!("[{}]", list(&mut container.pairs.iter().map(|(_, value)| value)))
            }
            Self::Other(words) => words.escape_debug().to_string(),
        };
        shorten(&text, room)
    }

    /// As a cell or a head has it.
    pub fn brief(&self, room: usize) -> String {
        match self {
            Self::None => "·".into(),
            Self::Truth(holds) => (if *holds { "T" } else { "F" }).into(),
            Self::Text(text) if text.is_empty() => "ε".into(),
            Self::Text(text) => {
                shorten(&text.replace(' ', "␣").replace(char::is_control, "·"), room)
            }
            Self::Other(digits) if digits.len() > room => {
                self.huge().map_or_else(|| self.spelled(room), |number| format!("{number:.0e}"))
            }
            _ => self.spelled(room),
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Tagged {
    Float(String),
    Other(String),
    Back(i64, i64),
    List(u32, Vec<Datum>),
    Dict(u32, Vec<(Datum, Datum)>),
}

struct DatumVisitor;

impl<'de> Visitor<'de> for DatumVisitor {
    type Value = Datum;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a value of Python")
    }

    fn visit_unit<E>(self) -> Result<Datum, E> {
        Ok(Datum::None)
    }

    fn visit_bool<E>(self, holds: bool) -> Result<Datum, E> {
        Ok(Datum::Truth(holds))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Datum, E> {
        Ok(Datum::Whole(number.clamp(-LARGEST, LARGEST)))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Datum, E> {
        Ok(Datum::Whole(number.min(LARGEST as u64) as i64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Datum, E> {
        Ok(Datum::Float(number))
    }

    fn visit_str<E>(self, text: &str) -> Result<Datum, E> {
        Ok(Datum::Text(Arc::new(text.into())))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Datum, A::Error> {
        Ok(Datum::Items(Arc::new(Vec::deserialize(SeqAccessDeserializer::new(items))?)))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Datum, A::Error> {
        let container = |number, is_list, pairs| {
            Datum::Container(Arc::new(Container { number, is_list, pairs }))
        };
        let narrow = |index: i64| index.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        Ok(match Tagged::deserialize(MapAccessDeserializer::new(map))? {
            Tagged::Float(text) => Datum::Float(text.parse().unwrap_or(f64::NAN)),
            Tagged::Other(words) => Datum::Other(words.into()),
            Tagged::Back(written, place) => Datum::Back(narrow(written), narrow(place)),
            Tagged::List(number, items) => {
                container(number, true, (0..).map(Datum::Whole).zip(items).collect())
            }
            Tagged::Dict(number, pairs) => container(number, false, pairs),
        })
    }
}

impl<'de> Deserialize<'de> for Datum {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(DatumVisitor)
    }
}

impl Serialize for Datum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::None => serializer.serialize_none(),
            Self::Truth(holds) => serializer.serialize_bool(*holds),
            Self::Whole(number) => serializer.serialize_f64(*number as f64),
            Self::Back(written, _) => serializer.serialize_f64((*written).into()),
            Self::Float(number) => serializer.serialize_f64(*number),
            Self::Text(text) | Self::Other(text) => match self.huge() {
                Some(number) => serializer.serialize_f64(number),
                None => serializer.serialize_str(text),
            },
            Self::Items(items) => items.serialize(serializer),
            Self::Container(list) if list.is_list => {
                serializer.collect_seq(list.pairs.iter().map(|(_, value)| value))
            }
            Self::Container(dictionary) => dictionary.pairs.serialize(serializer),
        }
    }
}
