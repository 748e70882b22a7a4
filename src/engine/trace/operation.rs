//! The ways in which a script learns something of its subject.

#![expect(
    unpredictable_function_pointer_comparisons,
    reason = "comparing them can only miss a repeated operation, or join two that compute the same"
)]

use std::borrow::Cow;

use super::Scalar;
use crate::model::designation::Outline;
use crate::model::facts::{FactId, Item, Shape, Value};
use crate::model::plan::{Margin, Namer, Subject};
use crate::model::quantity::{Dimension, Quantity, Unit};

/// Names an operation, and so its result, whichever subject it is done for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Register(u32);

impl Register {
    pub(super) fn at(index: usize) -> Self {
        Self(u32::try_from(index).unwrap_or(u32::MAX))
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Read(Reading),
    /// Learns only whether the result is finite.
    Compute(Sum),
    /// Learns the result.
    Decide(Sum),
    /// Learns the result of the call, or the whole script, that has this number.
    Call(usize),
}

impl Operation {
    /// What a sum with this result lets the script learn.
    pub(super) fn answer(self, result: f64) -> Answer {
        if matches!(self, Self::Compute(_)) && result.is_finite() { Answer(0) } else { Answer(result.to_bits()) }
    }
}

/// Stands for what an operation lets the script learn. Only the answers of one operation can be compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Answer(u64);

impl Answer {
    /// That of a call which has to be run each time.
    pub const UNSHARED: Self = Self(u64::MAX);

    /// For the thing at this place in a list of distinct ones.
    pub fn nth(index: usize) -> Self {
        Self(index as u64)
    }

    pub fn index(self) -> usize {
        usize::try_from(self.0).unwrap_or(usize::MAX)
    }
}

/// A function of two figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sum {
    pub(super) function: fn(f64, f64) -> f64,
    pub(super) arguments: [Scalar; 2],
}

impl Sum {
    pub(super) fn given(self, figure: impl Fn(Register) -> f64) -> f64 {
        let [a, b] = self.arguments.map(|argument| argument.given(&figure));
        (self.function)(a, b)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reading {
    /// A fact, save for a measurement's figure, a list's items, and all of a designation but its series.
    Fact(FactId),
    /// All of a designation but its loads.
    Outline(FactId),
    /// Whether a designation has a load at this place, and its unit.
    Load { designation: FactId, index: usize },
    /// All of a fact.
    Whole(FactId),
    /// One field of one item of a list, save for its figure.
    Field { list: FactId, item: usize, field: usize },
    /// Whether an item has a share of the span.
    Share { list: FactId, item: usize },
    /// Which other subjects name this one.
    Namers,
    /// A fact of the plan as a whole. It is the same for every subject, so it tells none apart.
    OfPlan(FactId),
    /// Likewise, a fact of another subject.
    OfOther(FactId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Learnt<'a> {
    Whole(Option<Cow<'a, Value>>),
    /// With the margin by which the fact may differ from the figure.
    Measured(Dimension, Option<Unit>, Option<Margin>),
    Series(&'static str),
    Outline(Outline),
    Length(usize),
    Namers(Vec<Namer>),
}

impl Learnt<'_> {
    pub(super) fn into_owned(self) -> Learnt<'static> {
        match self {
            Self::Whole(value) => Learnt::Whole(value.map(|value| Cow::Owned(value.into_owned()))),
            Self::Measured(dimension, unit, margin) => Learnt::Measured(dimension, unit, margin),
            Self::Series(series) => Learnt::Series(series),
            Self::Outline(outline) => Learnt::Outline(outline),
            Self::Length(length) => Learnt::Length(length),
            Self::Namers(namers) => Learnt::Namers(namers),
        }
    }
}

impl Reading {
    /// The figure that it gives, if it is a measurement, and what it lets the script learn.
    pub fn of(self, subject: &Subject) -> (f64, Learnt<'_>) {
        let item = |list, index: usize| -> Option<&Item> {
            if let Value::List(items) = subject.value(list)? { items.get(index) } else { None }
        };
        let measured =
            |figure: &Quantity, margin| (figure.value, Learnt::Measured(figure.dimension, figure.unit, margin));
        match self {
            Self::Fact(fact) => match (&subject.kind[fact].shape, subject.value(fact)) {
                (Shape::Quantity(_), Some(Value::Quantity(figure))) => measured(figure, subject.margin(fact)),
                (_, Some(Value::Designation(designation))) => (0.0, Learnt::Series(designation.series)),
                (_, Some(Value::List(items))) => (0.0, Learnt::Length(items.len())),
                (_, value) => (0.0, Learnt::Whole(value.map(Cow::Borrowed))),
            },
            Self::Outline(fact) => match subject.value(fact) {
                Some(Value::Designation(designation)) => (0.0, Learnt::Outline(designation.outline())),
                _ => Self::Fact(fact).of(subject),
            },
            Self::Load { designation, index } => match subject.value(designation) {
                Some(Value::Designation(own)) if let Some(load) = own.load(index) => measured(&load, None),
                _ => (0.0, Learnt::Whole(None)),
            },
            Self::Whole(fact) => (0.0, Learnt::Whole(subject.value(fact).map(Cow::Borrowed))),
            Self::Field { list, item: index, field } => {
                match item(list, index).and_then(|item| item.fields[field].as_ref()) {
                    Some(Value::Quantity(figure)) => measured(figure, None),
                    other => (0.0, Learnt::Whole(other.map(Cow::Borrowed))),
                }
            }
            Self::Share { list, item: index } => match item(list, index).and_then(|item| item.share) {
                Some(share) => measured(&share, None),
                None => (0.0, Learnt::Whole(None)),
            },
            Self::Namers => (0.0, Learnt::Namers(subject.named_by.clone())),
            Self::OfPlan(_) | Self::OfOther(_) => (0.0, Learnt::Whole(None)),
        }
    }
}
