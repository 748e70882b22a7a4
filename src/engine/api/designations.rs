//! The parts of a designation.

use std::sync::{Arc, LazyLock};

use rhai::{Dynamic, ImmutableString};

use super::Builder;
use crate::base::text::suggestion;
use crate::engine::grounds::Grounds;
use crate::engine::values::{
    Designated, Fallible, Figure, Operand, Spelling, Truth, Vocabulary, Word, fault, from_value, unknown,
};
use crate::model::designation::Designation;
use crate::model::facts::Value;
use crate::model::quantity::{Quantity, Unit};

pub const PROPERTIES: [&str; 11] = [
    "series",
    "depth",
    "section",
    "standard",
    "special",
    "by_load",
    "total_load",
    "live_load",
    "uplift_load",
    "spaces",
    "factored",
];

static SERIES: LazyLock<Vocabulary> =
    LazyLock::new(|| Vocabulary { words: Designation::all_series().map(Arc::from).collect(), allows_none: false });

pub fn register(api: &mut Builder) {
    for name in PROPERTIES {
        api.property(name, move |designated: &mut Designated| part(designated, name));
    }
    api.index(|designated: &mut Designated, name: ImmutableString| part(designated, &name))
        .add("designation", |text: &str| parse(text, Grounds::default()))
        .add("designation", compose);
}

/// A part that the designation does not have is `()`.
fn part(designated: &Designated, name: &str) -> Fallible<Dynamic> {
    let grounds = designated.grounds.clone();
    let figure =
        |quantity: Option<Quantity>| quantity.map(|quantity| Figure::new(quantity, grounds.clone()).into_dynamic());
    let count = |count: Option<u16>| figure(count.map(|count| Quantity::number(count.into())));
    let flag = |value: bool| Some(Truth::new(Some(value), grounds.clone()).into_dynamic());
    let load = |index: usize| designated.load(index).map(|load| load.map(Figure::into_dynamic));
    let part = match name {
        "series" => Some(
            Word { text: Some(designated.series()?.into()), spelling: Some(Spelling::OneOf(SERIES.clone())), grounds }
                .into_dynamic(),
        ),
        "depth" => figure(Some(designated.outline()?.depth)),
        "section" => count(designated.outline()?.section),
        "standard" => designated.standard()?.map(|standard| from_value(&Value::Designation(standard), grounds)),
        "special" => flag(designated.outline()?.special),
        "by_load" => flag(designated.outline()?.by_load),
        "total_load" => load(0)?,
        "live_load" => load(1)?,
        // A composite joist's third figure is its dead load.
        "uplift_load" if designated.series()?.starts_with("SP") => load(2)?,
        "uplift_load" => None,
        "spaces" => count(designated.whole()?.spaces),
        "factored" => flag(designated.whole()?.factored),
        _ => return Err(fault(format!("a designation has no `{name}`; {}", suggestion(name, PROPERTIES)))),
    };
    Ok(part.unwrap_or_default())
}

fn parse(text: &str, grounds: Grounds) -> Fallible<Dynamic> {
    let designation = Designation::parse(text).map_err(|problem| fault(problem.to_string()))?;
    Ok(Dynamic::from(Designated::new(Arc::new(designation), grounds)))
}

/// The designation with this depth, series and section number.
fn compose(depth: Dynamic, series: Dynamic, section: Dynamic) -> Fallible<Dynamic> {
    let parts = [depth, series, section].map(Operand::from);
    let grounds = parts.iter().filter_map(Operand::grounds).fold(Grounds::default(), Grounds::with);
    match parts {
        _ if !grounds.gaps.is_empty() => Ok(unknown(grounds)),
        [Operand::Figure(depth), Operand::Word(Word { text: Some(series), .. }), Operand::Figure(section)]
            if depth.dimension == Unit::INCH.dimension() =>
        {
            parse(&format!("{}{series}{}", depth.low.pinned(), section.low.pinned()), grounds)
        }
        _ => Err(fault("`designation` takes a depth, a series and a section number")),
    }
}
