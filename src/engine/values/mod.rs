//! The values that scripts work with. Each one that comes from the plan carries its [`Grounds`].

mod designated;
mod figure;
mod truth;
mod word;
mod wording;

use std::any::TypeId;
use std::sync::Arc;

use rhai::{Array, Dynamic, EvalAltResult, Map, Position};

pub use designated::Designated;
pub use figure::{Figure, unbounded};
pub use truth::{Compared, Truth};
pub use word::{Spelling, Vocabulary, Word, equal_strings};
pub use wording::{is_whole, put_into_words};

use super::grounds::{FactRef, Grounds};
use crate::base::limits::Limit;
use crate::model::facts::Value;
use crate::model::table::Table;

pub type Fallible<T> = Result<T, Box<EvalAltResult>>;

/// A mistake in a script. Rhai adds the position of the call.
#[expect(clippy::unnecessary_box_returns, reason = "Rhai boxes its errors")]
pub fn fault(message: impl Into<String>) -> Box<EvalAltResult> {
    EvalAltResult::ErrorRuntime(message.into().into(), Position::NONE).into()
}

/// Ends the script for having passed a limit.
pub fn within_limit(limit: Limit, count: usize) -> Fallible<()> {
    if count <= limit.most {
        return Ok(());
    }
    Err(EvalAltResult::ErrorTerminated(limit.message().into(), Position::NONE).into())
}

/// A list that comes from the plan.
#[derive(Clone, Debug)]
pub struct List {
    pub items: Arc<[Dynamic]>,
    pub vocabulary: Option<Vocabulary>,
    pub grounds: Grounds,
}

/// A value of which not even the type is known. Whatever is made of it is unknown too.
/// With no gaps, it is a subject that the plan states to be `none`.
#[derive(Clone, Debug, Hash)]
pub struct Unknown(pub Grounds);

/// A subject, or a group or record of its facts.
#[derive(Clone, Copy, Debug, Hash)]
pub struct Facts(pub FactRef);

/// One item of a list in the plan.
#[derive(Clone, Copy, Debug, Hash)]
pub struct ListItem {
    pub list: FactRef,
    pub index: usize,
}

#[derive(Clone, Debug, Hash)]
pub struct TableRef {
    pub table: Arc<Table>,
    pub grounds: Grounds,
}

#[derive(Clone, Debug, Hash)]
pub struct Row {
    pub table: Arc<Table>,
    pub index: usize,
    /// Those of the keys that found it.
    pub grounds: Grounds,
}

/// A script's value, sorted by what operators can do with it.
pub enum Operand {
    Truth(Truth),
    Figure(Figure),
    Word(Word),
    Designated(Designated),
    Unknown(Grounds),
    Other(Dynamic),
}

impl From<Dynamic> for Operand {
    fn from(value: Dynamic) -> Self {
        let value = value.flatten();
        if !value.is_variant() {
            return Self::of_plain(value);
        }
        let own = value.type_id();
        let sorted = match () {
            () if own == TypeId::of::<Figure>() => value.try_cast_result().map(Self::Figure),
            () if own == TypeId::of::<Truth>() => value.try_cast_result().map(Self::Truth),
            () if own == TypeId::of::<Word>() => value.try_cast_result().map(Self::Word),
            () if own == TypeId::of::<Designated>() => value.try_cast_result().map(Self::Designated),
            () => value.try_cast_result().map(|Unknown(grounds)| Self::Unknown(grounds)),
        };
        sorted.unwrap_or_else(Self::Other)
    }
}

impl Operand {
    /// For a value of one of Rhai's own types.
    fn of_plain(value: Dynamic) -> Self {
        if let Ok(flag) = value.as_bool() {
            return Self::Truth(Truth::plain(flag));
        }
        if let Some(number) = plain_number(&value) {
            return Self::Figure(Figure::number(number));
        }
        if let Ok(text) = value.as_immutable_string_ref() {
            return Self::Word(Word { text: Some(text.as_str().into()), spelling: None, grounds: Grounds::default() });
        }
        Self::Other(value)
    }

    pub fn grounds(&self) -> Option<&Grounds> {
        match self {
            Self::Truth(Truth { grounds, .. })
            | Self::Figure(Figure { grounds, .. })
            | Self::Word(Word { grounds, .. })
            | Self::Designated(Designated { grounds, .. })
            | Self::Unknown(grounds) => Some(grounds),
            Self::Other(_) => None,
        }
    }

    /// What it is, with its article, for an error.
    pub fn describe(&self) -> String {
        match self {
            Self::Figure(figure) => return figure.dimension.to_string(),
            Self::Truth(_) => "a condition",
            Self::Word(_) => "a word",
            Self::Designated(_) => "a designation",
            Self::Unknown(_) => "an unknown value",
            Self::Other(value) if value.is_unit() => {
                "nothing (an empty cell or a row not found: test it with `is_blank`)"
            }
            Self::Other(value) if value.is_array() || value.is::<List>() => "a list",
            Self::Other(value) if value.is::<Facts>() => "a group of facts",
            Self::Other(value) if value.is::<Row>() => "a table's row",
            Self::Other(_) => "a value of another type",
        }
        .to_owned()
    }

    /// A figure, or else the grounds of a value that is wholly unknown.
    pub fn into_figure(self) -> Fallible<Result<Figure, Grounds>> {
        match self {
            Self::Figure(figure) => Ok(Ok(figure)),
            Self::Unknown(grounds) => Ok(Err(grounds)),
            other => Err(fault(format!("a figure is due here, not {}", other.describe()))),
        }
    }
}

#[expect(clippy::cast_precision_loss, reason = "a script's whole numbers are counts and years")]
pub fn plain_number(value: &Dynamic) -> Option<f64> {
    value.as_float().ok().or_else(|| value.as_int().ok().map(|whole| whole as f64))
}

pub fn truth(value: Dynamic) -> Fallible<Truth> {
    match Operand::from(value) {
        Operand::Truth(truth) => Ok(truth),
        Operand::Unknown(grounds) => Ok(Truth::new(None, grounds)),
        other => Err(fault(format!("a condition is due here, not {}", other.describe()))),
    }
}

pub fn unknown(grounds: Grounds) -> Dynamic {
    Dynamic::from(Unknown(grounds))
}

impl List {
    /// A list that owes nothing to the plan is Rhai's own array.
    pub fn of(items: Array, grounds: Grounds) -> Dynamic {
        if grounds.is_empty() {
            items.into()
        } else {
            Dynamic::from(Self { items: items.into(), vocabulary: None, grounds })
        }
    }
}

/// A stated value or a table's cell, as scripts see it. An empty cell is `()`.
pub fn from_value(value: &Value, grounds: Grounds) -> Dynamic {
    match value {
        Value::None | Value::Present | Value::List(_) => Dynamic::UNIT,
        Value::Flag(flag) => Truth::new(Some(*flag), grounds).into_dynamic(),
        Value::Quantity(quantity) => Figure::new(*quantity, grounds).into_dynamic(),
        Value::Text(text) => Word { text: Some(Arc::clone(text)), spelling: None, grounds }.into_dynamic(),
        Value::Designation(designation) => Dynamic::from(Designated::new(Arc::clone(designation), grounds)),
        Value::Several(values) => {
            List::of(values.iter().map(|each| from_value(each, grounds.clone())).collect(), grounds)
        }
        Value::Table(table) => Dynamic::from(TableRef { table: Arc::clone(table), grounds }),
    }
}

/// Whether two values would lead a script the same way. Where that is not sure, they differ.
pub fn same(a: &Dynamic, b: &Dynamic) -> bool {
    let same_items = |a: &[Dynamic], b: &[Dynamic]| a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b));
    let same_maps = |a: &Map, b: &Map| a.keys().eq(b.keys()) && a.values().zip(b.values()).all(|(a, b)| same(a, b));
    // These are slow to copy.
    if let Some((a, b)) = a.read_lock::<Array>().zip(b.read_lock::<Array>()) {
        return same_items(&a, &b);
    }
    if let Some((a, b)) = a.read_lock::<Map>().zip(b.read_lock::<Map>()) {
        return same_maps(&a, &b);
    }
    match (Operand::from(a.clone()), Operand::from(b.clone())) {
        (Operand::Truth(a), Operand::Truth(b)) => (a.value, a.grounds, a.compared) == (b.value, b.grounds, b.compared),
        (Operand::Figure(a), Operand::Figure(b)) => {
            let bounds = [(a.low, b.low), (a.high, b.high)];
            (a.dimension, a.grounds.gaps) == (b.dimension, b.grounds.gaps)
                && bounds.into_iter().all(|(a, b)| a.compare_exactly(b).is_eq())
        }
        (Operand::Word(a), Operand::Word(b)) => (a.text, a.grounds.gaps) == (b.text, b.grounds.gaps),
        (Operand::Designated(a), Operand::Designated(b)) => a.whole().is_ok_and(|a| b.whole().is_ok_and(|b| a == b)),
        (Operand::Unknown(a), Operand::Unknown(b)) => a.gaps == b.gaps,
        (Operand::Other(a), Operand::Other(b)) => {
            (a.is_unit() && b.is_unit())
                || a.read_lock::<List>().zip(b.read_lock::<List>()).is_some_and(|(a, b)| same_items(&a.items, &b.items))
                || a.read_lock::<Row>()
                    .zip(b.read_lock::<Row>())
                    .is_some_and(|(a, b)| (&a.table, a.index) == (&b.table, b.index))
        }
        _ => false,
    }
}
