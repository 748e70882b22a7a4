//! A figure in a script. One that rests on an absent fact is known only to lie between two bounds.

use std::cmp::Ordering;

use rhai::Dynamic;

use super::{Compared, Fallible, Truth, fault};
use crate::engine::grounds::Grounds;
use crate::engine::trace::{Register, Scalar, Shown};
use crate::model::quantity::{Dimension, Quantity, Unit};

type Bounds = (Scalar, Scalar);

#[derive(Clone, Debug, Hash)]
pub struct Figure {
    pub low: Scalar,
    pub high: Scalar,
    pub dimension: Dimension,
    pub unit: Option<Unit>,
    pub grounds: Grounds,
}

impl Figure {
    pub fn new(quantity: Quantity, grounds: Grounds) -> Self {
        let value = quantity.value.into();
        Self { low: value, high: value, dimension: quantity.dimension, unit: quantity.unit, grounds }
    }

    /// A figure of the judged subject has a register, and is known by that alone.
    pub fn measured(quantity: Quantity, register: Option<Register>, grounds: Grounds) -> Self {
        let value = register.map_or(quantity.value.into(), Scalar::Traced);
        Self { low: value, high: value, ..Self::new(quantity, grounds) }
    }

    pub fn number(value: f64) -> Self {
        Self::new(Quantity::number(value), Grounds::default())
    }

    /// The same figure with no upper bound.
    pub fn or_more(self) -> Self {
        Self { high: f64::INFINITY.into(), ..self }
    }

    pub fn is_known(&self) -> bool {
        self.grounds.gaps.is_empty()
    }

    /// Its value, if that is known, for the script to act on.
    pub fn pinned(&self) -> Option<Quantity> {
        self.is_known().then(|| Quantity { value: self.low.pinned(), dimension: self.dimension, unit: self.unit })
    }

    /// Its value, if that is known and finite, for a finding to show.
    pub fn shown(&self) -> Option<Shown> {
        (self.is_known() && !self.low.is_infinite()).then(|| self.low.shown(self.dimension, self.unit))
    }

    /// A plain number that owes nothing to the plan is Rhai's own.
    pub fn into_dynamic(self) -> Dynamic {
        if self.dimension == Dimension::NUMBER && self.grounds.is_empty() {
            self.low.pinned().into()
        } else {
            Dynamic::from(self)
        }
    }

    /// This figure with new bounds. A known figure must stay finite, unless a table gave it as unlimited.
    pub fn bounded(mut self, (low, high): Bounds, from_unlimited: bool) -> Fallible<Self> {
        if self.is_known() && (low.is_nan() || (low.is_infinite() && !from_unlimited)) {
            return Err(fault(
                "this gives no finite figure: check for a division by zero, or a value outside the formula's range",
            ));
        }
        self.low = if low.is_nan() { f64::NEG_INFINITY.into() } else { low };
        self.high = if high.is_nan() { f64::INFINITY.into() } else { high };
        // Zero times anything is zero, whatever is absent.
        if !self.is_known() && !self.low.is_infinite() && self.low.compare_exactly(self.high).is_eq() {
            self.grounds.gaps.clear();
        }
        Ok(self)
    }

    /// Applies a function to two known figures, or else takes the bounds that `widen` gives.
    fn combined(
        mut self,
        other: &Self,
        exactly: fn(f64, f64) -> f64,
        widen: impl FnOnce(Bounds, Bounds) -> Bounds,
    ) -> Fallible<Self> {
        let bounds = if self.is_known() && other.is_known() {
            let value = self.low.compute(other.low, exactly);
            (value, value)
        } else {
            widen((self.low, self.high), (other.low, other.high))
        };
        let from_unlimited = self.low.is_infinite() || other.low.is_infinite();
        self.grounds.add(&other.grounds);
        self.unit = self.unit.into_iter().chain(other.unit).find(|unit| unit.dimension() == self.dimension);
        self.bounded(bounds, from_unlimited)
    }

    pub fn check_like(&self, other: &Self, doing: &str) -> Fallible<()> {
        if self.dimension == other.dimension {
            return Ok(());
        }
        let is_bare = self.dimension == Dimension::NUMBER || other.dimension == Dimension::NUMBER;
        let fix = if is_bare { "; give the number its unit, as in `40.ft`" } else { "" };
        Err(fault(format!("cannot {doing} {} and {}{fix}", self.dimension, other.dimension)))
    }

    pub fn plus(self, other: &Self) -> Fallible<Self> {
        self.check_like(other, "add")?;
        let add = |a, b| a + b;
        self.combined(other, add, |a, b| (a.0.compute(b.0, add), a.1.compute(b.1, add)))
    }

    pub fn minus(self, other: &Self) -> Fallible<Self> {
        self.check_like(other, "subtract")?;
        let subtract = |a, b| a - b;
        self.combined(other, subtract, |a, b| (a.0.compute(b.1, subtract), a.1.compute(b.0, subtract)))
    }

    pub fn times(mut self, other: &Self) -> Fallible<Self> {
        self.dimension = self.dimension.times(other.dimension).ok_or_else(no_dimension)?;
        self.combined(other, multiply, product)
    }

    pub fn over(mut self, other: &Self) -> Fallible<Self> {
        self.dimension = self.dimension.over(other.dimension).ok_or_else(no_dimension)?;
        let divide = |a, b| a / b;
        match other.low.compare_exactly(0.0) {
            Ordering::Equal if other.is_known() => Err(fault("this divides by zero")),
            _ if other.is_known() => {
                self.combined(other, divide, |a, b| ordered(a.0.compute(b.0, divide), a.1.compute(b.0, divide)))
            }
            Ordering::Less => self.combined(other, divide, |_, _| unbounded()),
            _ => {
                let inverse = |bound: Scalar| bound.compute(0.0, |bound, _| 1.0 / bound.abs());
                self.combined(other, divide, |a, b| product(a, (inverse(b.1), inverse(b.0))))
            }
        }
    }

    pub fn raised(mut self, exponent: &Self) -> Fallible<Self> {
        let power = exponent.pinned().filter(|power| power.dimension == Dimension::NUMBER);
        let power = power.ok_or_else(|| fault("a power must be a known plain number"))?.value;
        self.dimension = self.dimension.raised(power).ok_or_else(no_dimension)?;
        self.combined(exponent, f64::powf, |(low, high), _| {
            if low.compare_exactly(0.0).is_ge() {
                ordered(low.compute(power, f64::powf), high.compute(power, f64::powf))
            } else if power % 2.0 == 0.0 || power.fract() != 0.0 {
                (0.0.into(), f64::INFINITY.into())
            } else {
                unbounded()
            }
        })
    }

    pub fn absolute(self) -> Fallible<Self> {
        let low = self.low.compute(self.high, |low, high| low.max(-high).max(0.0));
        let high = if self.is_known() { low } else { self.low.compute(self.high, |low, high| high.max(-low)) };
        self.bounded((low, high), true)
    }

    /// The lesser or the greater of two. It waits for no absent fact if the other is sure to govern.
    pub fn extreme(self, other: Self, wanted: Ordering) -> Fallible<Self> {
        self.check_like(&other, "compare")?;
        let pick = if wanted.is_lt() { f64::min } else { f64::max };
        if !(self.is_known() && other.is_known()) {
            let self_is_lower = self.high.compare_exactly(other.low).is_le();
            if self_is_lower || other.high.compare_exactly(self.low).is_le() {
                let (mut governing, passed) =
                    if self_is_lower == wanted.is_lt() { (self, other) } else { (other, self) };
                governing.grounds.add_stated(&passed.grounds);
                return Ok(governing);
            }
        }
        self.combined(&other, pick, |a, b| (a.0.compute(b.0, pick), a.1.compute(b.1, pick)))
    }

    /// Whether the order of the two is one that `accepts` takes, for every value that each could have.
    pub fn compared(self, other: &Self, accepts: fn(Ordering) -> bool) -> Fallible<Truth> {
        self.check_like(other, "compare")?;
        let value = if self.is_known() && other.is_known() {
            Some(accepts(self.low.compare(other.low)))
        } else {
            let order = |a: Scalar, b, when_both_unlimited| match a.compare(b) {
                Ordering::Equal if a.is_infinite() => when_both_unlimited,
                order => order,
            };
            let possible = order(self.low, other.high, Ordering::Less)..=order(self.high, other.low, Ordering::Greater);
            let orders = [Ordering::Less, Ordering::Equal, Ordering::Greater]
                .into_iter()
                .filter(|order| possible.contains(order));
            let mut answers = orders.map(accepts);
            answers.next().filter(|&first| answers.all(|answer| answer == first))
        };
        let unit = self.unit.or(other.unit);
        let in_one_unit = |figure: &Self| figure.shown().map(|_| figure.low.shown(self.dimension, unit));
        let compared = Compared { provided: in_one_unit(&self), required: in_one_unit(other) };
        Ok(Truth { compared: Some(compared), ..Truth::new(value, self.grounds.with(&other.grounds)) })
    }
}

#[expect(clippy::unnecessary_box_returns, reason = "Rhai boxes its errors")]
fn no_dimension() -> Box<rhai::EvalAltResult> {
    fault("this power of a unit cannot be kept; divide by the unit first, as in `span / 1.ft`")
}

pub fn unbounded() -> Bounds {
    (f64::NEG_INFINITY.into(), f64::INFINITY.into())
}

fn ordered(a: Scalar, b: Scalar) -> Bounds {
    (a.compute(b, f64::min), a.compute(b, f64::max))
}

/// An unlimited bound stands for some finite figure, so zero times it is zero.
fn multiply(a: f64, b: f64) -> f64 {
    if a == 0.0 || b == 0.0 { 0.0 } else { a * b }
}

fn product(a: Bounds, b: Bounds) -> Bounds {
    let by = |factor: Scalar| ordered(factor.compute(b.0, multiply), factor.compute(b.1, multiply));
    let (first, second) = (by(a.0), by(a.1));
    (first.0.compute(second.0, f64::min), first.1.compute(second.1, f64::max))
}
