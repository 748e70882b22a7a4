//! Working with values that may be unknown, without asking whether they are.

use std::cmp::Ordering;

use rhai::{Dynamic, FnPtr, NativeCallContext};

use super::knowledge::{grounds_of, loosened, waiting_for};
use super::{Builder, closures, lists};
use crate::engine::grounds::Grounds;
use crate::engine::sharing::Keeping;
use crate::engine::values::{Fallible, Figure, Operand, Truth, same, truth, unbounded, unknown};

pub fn register(api: &mut Builder) {
    api.add("using", |context: NativeCallContext, a: Dynamic, work: FnPtr| using(&context, vec![a], &work))
        .add("using", |context: NativeCallContext, a: Dynamic, b: Dynamic, work: FnPtr| {
            using(&context, vec![a, b], &work)
        })
        .add("using", |context: NativeCallContext, a: Dynamic, b: Dynamic, c: Dynamic, work: FnPtr| {
            using(&context, vec![a, b, c], &work)
        })
        .add("either", either)
        .add("whichever", whichever)
        .add("never_below", |value: Dynamic, bound: Dynamic| bounded(value, bound, Ordering::Greater))
        .add("never_above", |value: Dynamic, bound: Dynamic| bounded(value, bound, Ordering::Less));
}

/// A value, or what a closure without parameters gives.
pub fn worked_out(context: &NativeCallContext, value: Dynamic) -> Fallible<Dynamic> {
    match value.flatten().try_cast_result::<FnPtr>() {
        Ok(work) => closures::call_with(context, &work, &[], Keeping::WhileThereIsRoom),
        Err(value) => Ok(value),
    }
}

/// What `work` makes of plain values. It is blank if one of them is, and else unknown if one of them is.
fn using(context: &NativeCallContext, values: Vec<Dynamic>, work: &FnPtr) -> Fallible<Dynamic> {
    if values.iter().any(Dynamic::is_unit) {
        return Ok(Dynamic::UNIT);
    }
    let grounds = values.iter().try_fold(Grounds::default(), |all, each| grounds_of(each).map(|own| all.with(&own)))?;
    if !grounds.gaps.is_empty() {
        closures::pass_over(work, &grounds);
        return Ok(unknown(grounds));
    }
    let plain: Vec<Dynamic> = values.into_iter().map(loosened).collect::<Fallible<_>>()?;
    closures::call_with(context, work, &plain, Keeping::WhileThereIsRoom)
}

/// One of two values, by a condition. While that is unknown, it is what the two have in common.
fn either(context: NativeCallContext, condition: Dynamic, yes: Dynamic, no: Dynamic) -> Fallible<Dynamic> {
    let condition = Truth { compared: None, ..truth(condition)? };
    if let Some(holds) = condition.value {
        let chosen = worked_out(&context, if holds { yes } else { no })?;
        return Ok(match Operand::from(chosen.clone()) {
            Operand::Figure(own) => Figure { grounds: own.grounds.with(&condition.grounds), ..own }.into_dynamic(),
            Operand::Truth(own) => Truth { grounds: own.grounds.with(&condition.grounds), ..own }.into_dynamic(),
            _ => chosen,
        });
    }
    let both = [worked_out(&context, yes)?, worked_out(&context, no)?];
    match conditions(&both).as_deref() {
        Some([yes, no]) => {
            let by_case = condition.clone().and(yes.clone()).or(condition.not().and(no.clone()));
            Ok(yes.clone().and(no.clone()).or(by_case).into_dynamic())
        }
        _ => in_common(&both, condition.grounds),
    }
}

/// What `work` gives, as far as that holds whichever of the options is the true one, which `fact` would say.
fn whichever(context: NativeCallContext, options: Dynamic, fact: Dynamic, work: FnPtr) -> Fallible<Dynamic> {
    let options = match lists::items(options)? {
        Ok(options) => options.items,
        Err(grounds) => return Ok(unknown(grounds)),
    };
    if let Some(named) = super::branches::named_option(&options, &fact)? {
        return closures::call(&context, &work, named);
    }
    let values: Vec<Dynamic> =
        options.iter().map(|each| closures::call(&context, &work, each)).collect::<Fallible<_>>()?;
    if let [only] = &values[..] {
        return Ok(only.clone());
    }
    let grounds = waiting_for(&fact, "`whichever` needs a fact to ask for, unless there is just one option")?;
    let Some(each) = conditions(&values) else { return in_common(&values, grounds) };
    let for_all = each.iter().cloned().fold(Truth::plain(true), Truth::and);
    let for_some = each.into_iter().fold(Truth::plain(false), Truth::or);
    Ok(for_all.or(for_some.and(Truth::new(None, grounds))).into_dynamic())
}

/// The values as conditions, if that is what they are.
fn conditions(values: &[Dynamic]) -> Option<Vec<Truth>> {
    let is_condition = |value: &Dynamic| value.is_bool() || value.is::<Truth>();
    values.iter().any(is_condition).then(|| values.iter().map(|value| truth(value.clone()).ok()).collect())?
}

/// The one value that they all are; or, for figures, the range that they span; or an unknown value.
fn in_common(values: &[Dynamic], mut grounds: Grounds) -> Fallible<Dynamic> {
    if let Some(first) = values.first().filter(|first| values[1..].iter().all(|other| same(first, other))) {
        return Ok(first.clone());
    }
    let mut figures = Vec::new();
    for value in values {
        grounds.add(&grounds_of(value)?);
        if let Operand::Figure(figure) = Operand::from(value.clone()) {
            figures.push(figure);
        }
    }
    let Some(mut range) = figures.first().cloned().filter(|_| figures.len() == values.len()) else {
        return Ok(unknown(grounds));
    };
    for figure in &figures {
        range.check_like(figure, "choose between")?;
        (range.low, range.high) = (range.low.compute(figure.low, f64::min), range.high.compute(figure.high, f64::max));
    }
    Ok(Dynamic::from(Figure { grounds, ..range }))
}

/// Narrows an unknown figure by what it cannot pass. A known one stays as it is.
fn bounded(value: Dynamic, bound: Dynamic, side: Ordering) -> Fallible<Dynamic> {
    let Ok(bound) = Operand::from(bound).into_figure()? else { return Ok(value) };
    let mut figure = match Operand::from(value.clone()).into_figure()? {
        Ok(figure) => figure,
        Err(grounds) if grounds.gaps.is_empty() => return Ok(value),
        Err(grounds) => Figure { low: unbounded().0, high: unbounded().1, grounds, ..bound.clone() },
    };
    figure.check_like(&bound, "compare")?;
    if figure.is_known() {
        return Ok(value);
    }
    if side.is_gt() {
        figure.low = figure.low.compute(bound.low, f64::max);
    } else {
        figure.high = figure.high.compute(bound.high, f64::min);
    }
    figure.grounds.add_stated(&bound.grounds);
    Ok(Dynamic::from(figure))
}
