//! Tables in general: those of the standards, and those that a plan names.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::base::problem::Problem;
use crate::model::designation::Designation;
use crate::model::facts::Value;
use crate::model::quantity::{self, Quantity, Unit};

#[derive(Debug)]
pub struct Table {
    /// A rule table's id, or a file's name.
    pub name: String,
    pub columns: Columns,
    /// An empty cell is [`Value::None`].
    pub rows: Vec<Vec<Value>>,
}

/// A table is equal only to itself.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Table {}

impl std::hash::Hash for Table {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

/// Each column's name and what its cells hold.
pub type Columns = IndexMap<String, Column, foldhash::fast::FixedState>;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub enum Column {
    Text,
    Designation,
    Number,
    /// Bare figures in this unit.
    Figure(Unit),
    /// Figures that each carry their unit.
    Quantity,
}

impl TryFrom<String> for Column {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Ok(match name.as_str() {
            "text" => Self::Text,
            "designation" => Self::Designation,
            "number" => Self::Number,
            "quantity" => Self::Quantity,
            _ => Self::Figure(Unit::named(&name).ok_or_else(|| {
                format!(
                    "a column holds `text`, `designation`, `number`, `quantity` or a unit such as `ft`, not `{name}`"
                )
            })?),
        })
    }
}

impl Column {
    /// Reads one cell. `inf` is a figure with no limit.
    pub fn parse(self, text: &str) -> Result<Value, Problem> {
        let number = || match text {
            "inf" => Ok(f64::INFINITY),
            _ => quantity::parse_number(text).ok_or_else(|| {
                Problem::new(format!("`{text}` is not a number")).help("write the figure without its unit")
            }),
        };
        Ok(match self {
            Self::Text => Value::Text(text.into()),
            Self::Designation => Value::Designation(Arc::new(Designation::parse(text)?)),
            Self::Number => Value::Quantity(Quantity::number(number()?)),
            Self::Figure(unit) => Value::Quantity(unit.times(number()?)),
            Self::Quantity => Value::Quantity(quantity::parse(text)?),
        })
    }
}
