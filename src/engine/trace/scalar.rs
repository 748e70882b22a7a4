//! Figures whose values a script cannot see.
//!
//! No two joists of a job need share a span, but most lead a rule the same way. So a stated figure enters a script
//! as a [`Scalar`] that only names it: arithmetic on it is recorded, and whatever could steer the script, such as the
//! order of two figures or a figure put into words, is recorded with its answer.

use std::cmp::Ordering;

use super::operation::{Operation, Register, Sum};
use crate::engine::running;
use crate::model::quantity::{self, Dimension, Quantity, Unit};

/// A figure in base units. Two are equal only if they would be so for every subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    /// The bits of a figure that owes nothing to the subject's measurements.
    Fixed(u64),
    /// One that does, and is finite.
    Traced(Register),
}

impl From<f64> for Scalar {
    fn from(value: f64) -> Self {
        Self::Fixed(value.to_bits())
    }
}

impl Scalar {
    pub(super) fn given(self, figure: impl FnOnce(Register) -> f64) -> f64 {
        match self {
            Self::Fixed(bits) => f64::from_bits(bits),
            Self::Traced(register) => figure(register),
        }
    }

    /// The result, and its register if it follows from the subject.
    fn operate(
        self,
        other: Self,
        function: fn(f64, f64) -> f64,
        kind: fn(Sum) -> Operation,
    ) -> (f64, Option<Register>) {
        if let (Self::Fixed(a), Self::Fixed(b)) = (self, other) {
            return (function(f64::from_bits(a), f64::from_bits(b)), None);
        }
        running::trace(|trace| {
            let (register, _) = trace.record(kind(Sum { function, arguments: [self, other] }));
            (trace.figure(register), Some(register))
        })
    }

    pub fn compute(self, other: impl Into<Self>, function: fn(f64, f64) -> f64) -> Self {
        match self.operate(other.into(), function, Operation::Compute) {
            (value, Some(register)) if value.is_finite() => Self::Traced(register),
            // A result that is not finite is already in the trace, whole.
            (value, _) => value.into(),
        }
    }

    fn decide(self, other: impl Into<Self>, function: fn(f64, f64) -> f64) -> f64 {
        self.operate(other.into(), function, Operation::Decide).0
    }

    /// The value itself. The run then holds only for subjects that give this same value.
    pub fn pinned(self) -> f64 {
        self.decide(0.0, |value, _| value)
    }

    /// The order within the tolerance that rules compare by.
    pub fn compare(self, other: impl Into<Self>) -> Ordering {
        self.decide(other, |a, b| f64::from(quantity::compare(a, b) as i8)).total_cmp(&0.0)
    }

    /// The order with no tolerance, in which the two zeros are equal.
    pub fn compare_exactly(self, other: impl Into<Self>) -> Ordering {
        self.decide(other, |a, b| f64::from((a + 0.0).total_cmp(&(b + 0.0)) as i8)).total_cmp(&0.0)
    }

    pub fn is_nan(self) -> bool {
        matches!(self, Self::Fixed(bits) if f64::from_bits(bits).is_nan())
    }

    pub fn is_infinite(self) -> bool {
        matches!(self, Self::Fixed(bits) if f64::from_bits(bits).is_infinite())
    }

    /// For a finding to show. It tells the script nothing.
    pub fn shown(self, dimension: Dimension, unit: Option<Unit>) -> Shown {
        Shown { scalar: self, dimension, unit }
    }
}

/// A figure in a verdict. Its outcome's [`Formulas`](super::Formulas) give its value for a subject.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shown {
    pub(in crate::engine) scalar: Scalar,
    dimension: Dimension,
    unit: Option<Unit>,
}

impl Shown {
    pub(super) fn given(self, figure: impl FnOnce(Register) -> f64) -> Quantity {
        Quantity { value: self.scalar.given(figure), dimension: self.dimension, unit: self.unit }
    }
}
