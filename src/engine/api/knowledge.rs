//! Asking what is known, and saying what is assumed or in doubt.

use rhai::{Array, Dynamic, ImmutableString, Map, NativeCallContext};

use super::Builder;
use super::clauses::party;
use super::math::unit_named;
use crate::engine::grounds::{FactRef, Gap, Grounds};
use crate::engine::running;
use crate::engine::state::{Effect, State, learn};
use crate::engine::trace::Reading;
use crate::engine::values::{
    Designated, Facts, Fallible, Figure, List, Operand, Row, TableRef, Truth, Unknown, Word, fault, truth, unknown,
};
use crate::model::facts::{FactId, Shape, Value};
use crate::model::quantity::Quantity;

const NOT_A_FACT: &str = "`unknown_without` takes a fact of the plan";

pub fn register(api: &mut Builder) {
    api.add("known", |value: Dynamic| is_known(&value))
        .add("present", |value: Dynamic| present(value).map(Truth::into_dynamic))
        .add("plain", plain)
        .add("assume", assume)
        .add("or_assume", or_assume)
        .add("is_blank", |value: Dynamic| value.is_unit())
        .add("if_blank", |value: Dynamic, otherwise: Dynamic| if value.is_unit() { otherwise } else { value })
        .add("surely", |condition: Dynamic| truth(condition).map(|condition| condition.value == Some(true)))
        .add("unknown_without", |fact: Dynamic| waiting_for(&fact, NOT_A_FACT).map(unknown))
        .add("unknown_without", |fact: Dynamic, unit: ImmutableString| -> Fallible<Dynamic> {
            let zero = if unit.is_empty() { Quantity::number(0.0) } else { unit_named(&unit)?.times(0.0) };
            let zero = Figure::new(zero, waiting_for(&fact, NOT_A_FACT)?);
            Ok(Dynamic::from(zero.or_more()))
        })
        .add("doubt", |who: ImmutableString, question: ImmutableString| -> Fallible<Dynamic> {
            Ok(unknown(Grounds::gap(Gap::Doubt(party(&who)?, question))))
        });
}

/// What a value rests on.
pub fn grounds_of(value: &Dynamic) -> Fallible<Grounds> {
    fn of<T: Clone + 'static>(value: &Dynamic, grounds: fn(&T) -> &Grounds) -> Option<Grounds> {
        value.read_lock::<T>().map(|value| grounds(&value).clone())
    }
    if let Some(facts) = value.read_lock::<Facts>() {
        return running::with(|state| Ok(stated_of(state, facts.0).grounds));
    }
    let grounds = of::<Figure>(value, |it| &it.grounds)
        .or_else(|| of::<List>(value, |it| &it.grounds))
        .or_else(|| of::<Word>(value, |it| &it.grounds))
        .or_else(|| of::<Truth>(value, |it| &it.grounds))
        .or_else(|| of::<Designated>(value, |it| &it.grounds))
        .or_else(|| of::<Unknown>(value, |it| &it.0))
        .or_else(|| of::<Row>(value, |it| &it.grounds))
        .or_else(|| of::<TableRef>(value, |it| &it.grounds));
    Ok(grounds.unwrap_or_default())
}

/// What a value rests on, with whatever it holds.
pub fn grounds_within(value: &Dynamic) -> Fallible<Grounds> {
    let held: Vec<Dynamic> = (value.read_lock::<List>().map(|list| list.items.to_vec()))
        .or_else(|| value.read_lock::<Array>().map(|items| items.clone()))
        .or_else(|| value.read_lock::<Map>().map(|map| map.values().cloned().collect()))
        .unwrap_or_default();
    held.iter().try_fold(grounds_of(value)?, |grounds, item| Ok(grounds.with(&grounds_within(item)?)))
}

pub fn is_known(value: &Dynamic) -> Fallible<bool> {
    Ok(!value.is_unit() && grounds_of(value)?.gaps.is_empty())
}

/// What the plan says of a subject, a record or a group.
struct Said {
    /// Whether it states anything but `none`.
    is_there: bool,
    /// With gaps only if it states nothing at all.
    grounds: Grounds,
    /// The members that it does not state.
    open: Grounds,
}

fn stated_of(state: &State, at: FactRef) -> Said {
    let fact = state.fact(at);
    let mut whole = Said { is_there: at.fact == FactId::ROOT, grounds: Grounds::default(), open: Grounds::default() };
    if !matches!(fact.shape, Shape::Group) {
        let (value, grounds) = super::facts::look_up(state, at);
        if fact.default.is_some() {
            learn(at.whose, Reading::Whole(at.fact));
        }
        return match value {
            // A default is the plan format's word, not the plan's.
            Some(_) if value == fact.default.as_ref() => whole,
            Some(value) => Said { is_there: *value != Value::None, grounds, ..whole },
            None => Said { open: grounds.clone(), grounds, ..whole },
        };
    }
    for &member in fact.children.values().filter(|_| at.fact != FactId::ROOT) {
        let stated = stated_of(state, FactRef { fact: member, ..at });
        whole.is_there |= stated.is_there;
        whole.grounds.add_stated(&stated.grounds);
        whole.open.add_gaps(&stated.open);
    }
    // A plan's group is the plan's to state, whatever another party may add to it.
    if whole.open.gaps.iter().any(|gap| gap.party().is_none()) {
        whole.open.gaps.retain(|gap| gap.party().is_none());
    }
    if whole.grounds.stated.is_empty() {
        whole.grounds.add_gaps(&whole.open);
    }
    whole
}

/// Whether there is any: a record or word that is not `none`, a figure that is not zero, a list with items.
fn present(value: Dynamic) -> Fallible<Truth> {
    let (value, grounds) = match Operand::from(value) {
        Operand::Figure(figure) => {
            let is_not_zero = figure.low.compare_exactly(0.0).is_gt() || figure.high.compare_exactly(0.0).is_lt();
            (if is_not_zero { Some(true) } else { figure.is_known().then_some(false) }, figure.grounds)
        }
        Operand::Word(word) => (word.text.map(|text| &*text != "none"), word.grounds),
        Operand::Designated(designated) => (Some(true), designated.grounds),
        Operand::Unknown(grounds) => (grounds.gaps.is_empty().then_some(false), grounds),
        Operand::Truth(_) => return Err(fault("`present` takes a thing, not a condition; use the condition itself")),
        Operand::Other(other) => match (other.clone().try_cast::<Facts>(), super::lists::items(other.clone())) {
            (Some(Facts(at)), _) => {
                let Said { is_there, grounds, open } = running::with(|state| Ok(stated_of(state, at)))?;
                ((is_there || open.gaps.is_empty()).then_some(is_there), grounds.with(&open))
            }
            (None, Ok(Err(grounds))) => (None, grounds),
            (None, Ok(Ok(list))) => (Some(!list.items.is_empty()), list.grounds),
            _ => (Some(!other.is_unit()), grounds_of(&other)?),
        },
    };
    Ok(Truth::new(value, grounds))
}

/// A known value cut loose from the plan, so that `if` can compare it.
fn plain(value: Dynamic) -> Fallible<Dynamic> {
    if !grounds_of(&value)?.gaps.is_empty() {
        return Err(fault("`plain` takes a value that is known; test it with `known` first"));
    }
    match Operand::from(value.clone()) {
        other @ (Operand::Other(_) | Operand::Unknown(_)) => {
            Err(fault(format!("`plain` takes a single value, not {}", other.describe())))
        }
        _ => loosened(value),
    }
}

/// A value that is known to be known, owing nothing more to the plan. A list's items stay as they are.
pub fn loosened(value: Dynamic) -> Fallible<Dynamic> {
    if value.is_string() {
        return Ok(value);
    }
    let grounds = Grounds::default();
    Ok(match Operand::from(value) {
        Operand::Truth(truth) => Truth { grounds, ..truth }.into_dynamic(),
        Operand::Figure(figure) => Figure { grounds, ..figure }.into_dynamic(),
        Operand::Word(Word { text, spelling, .. }) => {
            running::with(|state| Ok(state.spellings.plain(&text.unwrap_or_default(), spelling.as_ref())))?.into()
        }
        Operand::Designated(mut designated) => {
            designated.grounds = grounds;
            Dynamic::from(designated)
        }
        Operand::Unknown(_) => Dynamic::UNIT,
        Operand::Other(other) => (other.try_cast_result().map(|list: List| match list.vocabulary {
            Some(_) => Dynamic::from(List { grounds: grounds.clone(), ..list }),
            None => list.items.to_vec().into(),
        }))
        .or_else(|other| other.try_cast_result().map(|row| Dynamic::from(Row { grounds: grounds.clone(), ..row })))
        .or_else(|other| other.try_cast_result().map(|table| Dynamic::from(TableRef { grounds, ..table })))
        .unwrap_or_else(|other| other),
    })
}

fn or_assume(
    context: NativeCallContext,
    value: Dynamic,
    stand_in: Dynamic,
    sentence: ImmutableString,
) -> Fallible<Dynamic> {
    if is_known(&value)? {
        return Ok(value);
    }
    assume(sentence)?;
    let stand_in = super::absence::worked_out(&context, stand_in)?;
    let spelling = value.read_lock::<Word>().and_then(|word| word.spelling.clone());
    match spelling.zip(stand_in.as_immutable_string_ref().ok().map(|text| text.clone())) {
        Some((spelling, typed)) => {
            let text = spelling.respelt(&typed)?;
            running::with(|state| Ok(state.spellings.plain(&text, Some(&spelling)).into()))
        }
        None => Ok(stand_in),
    }
}

/// The grounds of a value that waits for a fact: one that is absent, or that is stated and does not serve.
pub fn waiting_for(fact: &Dynamic, otherwise: &str) -> Fallible<Grounds> {
    let mut grounds = grounds_of(fact)?;
    if grounds.gaps.is_empty() {
        let at = *grounds.stated.first().ok_or_else(|| fault(otherwise))?;
        grounds.gaps.push(Gap::Fact(at, running::with(|state| Ok(state.fact(at).party))?));
    }
    Ok(grounds)
}

fn assume(sentence: ImmutableString) -> Fallible<()> {
    running::with(|state| state.cause(Effect::Assumption(sentence)))
}
