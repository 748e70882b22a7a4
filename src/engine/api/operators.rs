//! Every operator, for every pair of types, so that none falls through to Rhai's silent `false`.

use std::cmp::Ordering;

use rhai::{Array, Dynamic, INT};

use super::Builder;
use crate::engine::grounds::Grounds;
use crate::engine::values::{
    Compared, Fallible, Figure, Operand, Truth, equal_strings, fault, put_into_words, truth, unknown,
};

type Accepts = fn(Ordering) -> bool;
type Operator = fn(Dynamic, Dynamic) -> Fallible<Dynamic>;

pub fn register(api: &mut Builder) {
    let assignable: [(&str, Operator); 6] = [
        ("+", add),
        ("-", |a, b| whole(&a, &b, INT::checked_sub).map_or_else(|| arithmetic(a, b, Figure::minus), Ok)),
        ("*", multiply),
        ("/", |a, b| arithmetic(a, b, Figure::over)),
        ("&", |a, b| Ok(truth(a)?.and(truth(b)?).into_dynamic())),
        ("|", |a, b| Ok(truth(a)?.or(truth(b)?).into_dynamic())),
    ];
    for (symbol, operator) in assignable {
        api.add(symbol, operator);
        api.add(&format!("{symbol}="), move |target: &mut Dynamic, value: Dynamic| -> Fallible<()> {
            *target = operator(target.take(), value)?;
            Ok(())
        });
    }
    let orders: [(&str, Accepts); 4] =
        [("<", Ordering::is_lt), ("<=", Ordering::is_le), (">", Ordering::is_gt), (">=", Ordering::is_ge)];
    for (symbol, accepts) in orders {
        api.add(symbol, move |a: Dynamic, b: Dynamic| order(a.into(), b.into(), accepts).map(Truth::into_dynamic));
    }
    api.add("==", |a: Dynamic, b: Dynamic| equal(a, b).map(Truth::into_dynamic))
        .add("!=", |a: Dynamic, b: Dynamic| equal(a, b).map(|equal| equal.not().into_dynamic()))
        .add("!", |a: Dynamic| truth(a).map(|truth| truth.not().into_dynamic()))
        .add("-", |a: Dynamic| multiply(a, Dynamic::from_int(-1)))
        .add("**", |a: Dynamic, b: Dynamic| arithmetic(a, b, Figure::raised))
        .add("to_string", |value: &mut Dynamic| put_into_words(value));
}

/// Whole numbers stay whole, so that they can count and index.
fn whole(a: &Dynamic, b: &Dynamic, operation: fn(INT, INT) -> Option<INT>) -> Option<Dynamic> {
    operation(a.as_int().ok()?, b.as_int().ok()?).map(Dynamic::from_int)
}

pub fn add(a: Dynamic, b: Dynamic) -> Fallible<Dynamic> {
    if a.is_string() && b.is_string() {
        return Ok(format!("{a}{b}").into());
    }
    if a.is_array() && b.is_array() {
        return Ok([a, b]
            .into_iter()
            .flat_map(|items| items.into_array().unwrap_or_default())
            .collect::<Array>()
            .into());
    }
    whole(&a, &b, INT::checked_add).map_or_else(|| arithmetic(a, b, Figure::plus), Ok)
}

fn multiply(a: Dynamic, b: Dynamic) -> Fallible<Dynamic> {
    whole(&a, &b, INT::checked_mul).map_or_else(|| arithmetic(a, b, Figure::times), Ok)
}

pub fn arithmetic(
    a: Dynamic,
    b: Dynamic,
    operation: impl FnOnce(Figure, &Figure) -> Fallible<Figure>,
) -> Fallible<Dynamic> {
    Ok(match (Operand::from(a).into_figure()?, Operand::from(b).into_figure()?) {
        (Ok(a), Ok(b)) => operation(a, &b)?.into_dynamic(),
        (Ok(Figure { grounds: a, .. }) | Err(a), Ok(Figure { grounds: b, .. }) | Err(b)) => unknown(a.with(&b)),
    })
}

fn order(a: Operand, b: Operand, accepts: Accepts) -> Fallible<Truth> {
    match (a, b) {
        (Operand::Figure(a), Operand::Figure(b)) => a.compared(&b, accepts),
        (Operand::Unknown(grounds), Operand::Figure(b)) => {
            // What is required is worth reporting even where nothing is known of what is provided.
            let compared = Some(Compared { provided: None, required: b.shown() });
            Ok(Truth { compared, ..Truth::new(None, grounds.with(&b.grounds)) })
        }
        (Operand::Figure(Figure { grounds: a, .. }) | Operand::Unknown(a), Operand::Unknown(b)) => {
            Ok(Truth::new(None, a.with(&b)))
        }
        (a, b) => Err(fault(format!("cannot compare {} and {}", a.describe(), b.describe()))),
    }
}

pub fn equal(a: Dynamic, b: Dynamic) -> Fallible<Truth> {
    let [left, right] = [&a, &b].map(|value| value.as_immutable_string_ref().ok().map(|text| text.clone()));
    if let (Some(left), Some(right)) = (&left, &right) {
        return equal_strings(left, right).map(Truth::plain);
    }
    match (Operand::from(a), Operand::from(b)) {
        (Operand::Word(a), Operand::Word(b)) => a.equals(&b, [left.as_ref(), right.as_ref()]),
        (Operand::Truth(a), Operand::Truth(b)) => Ok(a.clone().and(b.clone()).or(a.not().and(b.not()))),
        (Operand::Designated(a), Operand::Designated(b)) => {
            Ok(Truth::new(Some(a.whole()? == b.whole()?), a.grounds.with(&b.grounds)))
        }
        (Operand::Unknown(grounds), other) | (other, Operand::Unknown(grounds)) if other.grounds().is_some() => {
            Ok(Truth::new(None, other.grounds().into_iter().fold(grounds, Grounds::with)))
        }
        (a, b) => order(a, b, Ordering::is_eq),
    }
}
