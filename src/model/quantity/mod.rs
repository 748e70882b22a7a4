//! Quantities with dimensions: reading them as people type them, and writing them as drawings do.

mod dimension;
mod display;
mod parse;
mod unit;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

pub use dimension::Dimension;
pub use display::decimal;
pub use parse::{parse, parse_number, parse_slope, plain_characters};
pub use unit::Unit;

/// Two figures this close, relative to the larger, are equal: a figure at its limit meets it in any unit.
pub const TOLERANCE: f64 = 1e-9;

/// A figure with its dimension. A plain number has [`Dimension::NUMBER`].
#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    /// In inches, pounds, seconds and radians.
    pub value: f64,
    pub dimension: Dimension,
    /// The unit to show it in, where one is preferred.
    pub unit: Option<Unit>,
}

impl Quantity {
    pub fn number(value: f64) -> Self {
        Self { value, dimension: Dimension::NUMBER, unit: None }
    }

    /// The unit in which reports give this quantity, and its figure in that unit.
    pub fn reported(self) -> (f64, Option<Unit>) {
        let unit = self.unit.filter(|unit| unit.is_reported()).or_else(|| Unit::usual(self.dimension, self.value));
        (unit.map_or(self.value, |unit| self.value / unit.size()), unit)
    }
}

/// Identity, for finding subjects with the same facts. Rules compare with [`compare`].
impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        (self.value.to_bits(), self.dimension, self.unit) == (other.value.to_bits(), other.dimension, other.unit)
    }
}

impl Eq for Quantity {}

impl Hash for Quantity {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.value.to_bits(), self.dimension, self.unit).hash(state);
    }
}

/// Orders two figures of one dimension within [`TOLERANCE`].
pub fn compare(a: f64, b: f64) -> Ordering {
    let larger = a.abs().max(b.abs());
    if larger.is_finite() && (a - b).abs() <= TOLERANCE * larger { Ordering::Equal } else { a.total_cmp(&b) }
}

#[cfg(test)]
mod tests;
