//! Reading the plan: `joist.span`, `column.joist`, `subjects("joist")`, `edition("sji")`.

use std::collections::BTreeSet;
use std::sync::Arc;

use rhai::{Array, Dynamic, INT, ImmutableString};

use super::Builder;
use crate::base::text::suggestion;
use crate::engine::grounds::{FactRef, Gap, Grounds, Whose};
use crate::engine::running;
use crate::engine::state::{State, learn};
use crate::engine::trace::Reading;
use crate::engine::values::{
    Designated, Facts, Fallible, Figure, List, ListItem, Operand, Spelling, Truth, Vocabulary, Word, fault, from_value,
    unknown,
};
use crate::model::facts::{Catalog, ENDS, Fact, FactId, Kind, Range, SIDES, Shape, Value};
use crate::model::plan::Plan;
use crate::model::quantity::{self, Quantity};

/// What subjects and items have besides their declared facts.
pub const EXTRA_PROPERTIES: [&str; 2] = ["mark", "share"];

pub fn register(api: &mut Builder, catalog: &Catalog) {
    let keys: BTreeSet<&str> =
        catalog.kinds.iter().flat_map(|kind| kind.facts()).map(Fact::key).chain([ENDS]).collect();
    for key in keys {
        let (of_facts, of_entry) = (key.to_owned(), key.to_owned());
        api.property(key, move |facts: &mut Facts| running::with(|state| member(state, facts.0, &of_facts)))
            .property(key, move |entry: &mut ListItem| running::with(|state| field(state, *entry, &of_entry)));
    }
    let words = catalog.kinds.iter().map(|kind| kind.name.as_str().into()).collect();
    let kinds = Spelling::OneOf(Vocabulary { words, allows_none: false });
    api.index(|facts: &mut Facts, key: ImmutableString| running::with(|state| member(state, facts.0, &key)))
        .index(|entry: &mut ListItem, key: ImmutableString| running::with(|state| field(state, *entry, &key)))
        .add("kind_of", move |facts: Facts| running::with(|state| Ok(kind_of(state, facts, &kinds))))
        .add("the_plan", || root_of(Plan::WHOLE))
        .add("subjects", |kind: &str| running::with(|state| subjects(state, kind)))
        .add("named_by", |facts: Facts, kind: &str| running::with(|state| named_by(state, facts, kind)))
        .add("edition", |pack: &str| running::with(|state| edition(state, pack)))
        .add("edition_stated", |pack: &str| {
            running::with(|state| {
                edition(state, pack).map(|_| !state.plan.editions.by_default.iter().any(|p| p == pack))
            })
        })
        .add("parts", parts);
}

/// A fact's value and grounds. The members of a record that is `none` are `none`; an absent record is one gap.
pub fn look_up(state: &State, at: FactRef) -> (Option<&Value>, Grounds) {
    if let Some(value) = state.read(at) {
        return (Some(value), Grounds::stated(at));
    }
    let parent = state.fact(at).parent.map(|fact| FactRef { fact, ..at });
    let record = parent.filter(|&parent| matches!(state.fact(parent).shape, Shape::Record));
    match record.map(|record| look_up(state, record)) {
        Some((Some(Value::Present), _)) | None => (None, Grounds::gap(Gap::Fact(at, state.fact(at).party))),
        Some(of_record) => of_record,
    }
}

fn member(state: &mut State, group: FactRef, key: &str) -> Fallible<Dynamic> {
    let owner = state.fact(group);
    let facts = |fact: FactId| Dynamic::from(Facts(FactRef { fact, ..group }));
    let displaced = owner.displaced.iter().find(|(own, _)| own == key && state.outline.units[0].is_ours);
    let Some(&fact) = displaced.map(|(_, fact)| fact).or_else(|| owner.children.get(key)) else {
        let ends: Array = SIDES.iter().filter_map(|side| owner.children.get(*side)).map(|&end| facts(end)).collect();
        return match key {
            ENDS if !ends.is_empty() => Ok(ends.into()),
            "mark" if group.fact == FactId::ROOT => Ok(state.name_of(group).into()),
            _ => Err(no_such_fact(state, group, key)),
        };
    };
    let at = FactRef { fact, ..group };
    if matches!(state.fact(at).shape, Shape::Group | Shape::Record) {
        return Ok(facts(fact));
    }
    let (value, grounds) = look_up(state, at);
    Ok(match (&state.fact(at).shape, value) {
        (Shape::Quantity(_), Some(&Value::Quantity(quantity))) => {
            let mut figure = Figure::measured(quantity, learn(at.whose, Reading::Fact(fact)), grounds);
            if let Some(margin) = state.subject_of(at.whose).margin(fact) {
                figure.low = state.progress().margins.figure(at, figure.low, margin);
                figure.high = figure.low;
            }
            Dynamic::from(figure)
        }
        (_, Some(Value::Designation(_))) if at.whose == Whose::Own => Dynamic::from(Designated::own(fact, grounds)),
        (_, value) => as_script_value(state, at, state.fact(at), value, grounds),
    })
}

fn field(state: &State, ListItem { list: at, index }: ListItem, key: &str) -> Fallible<Dynamic> {
    let item = if let Some(Value::List(items)) = state.read(at) { items.get(index) } else { None };
    let (list, item) = (state.fact(at), item.ok_or_else(|| fault("this item is not in the subject's list"))?);
    let stated = Grounds::stated(at);
    let Some((place, _, &field)) = list.children.get_full(key) else {
        if key != "share" {
            return Err(no_such_fact(state, at, key));
        }
        let register = learn(at.whose, Reading::Share { list: at.fact, item: index });
        return Ok(item
            .share
            .map(|share| Dynamic::from(Figure::measured(share, register, stated)))
            .unwrap_or_default());
    };
    let register = learn(at.whose, Reading::Field { list: at.fact, item: index, field: place });
    let field = state.fact(FactRef { fact: field, ..at });
    Ok(match &item.fields[place] {
        &Some(Value::Quantity(quantity)) => Dynamic::from(Figure::measured(quantity, register, stated)),
        Some(value) => as_script_value(state, at, field, Some(value), stated),
        None => as_script_value(state, at, field, None, stated.with(&Grounds::gap(Gap::Fact(at, list.party)))),
    })
}

#[expect(clippy::unnecessary_box_returns, reason = "Rhai boxes its errors")]
fn no_such_fact(state: &State, group: FactRef, key: &str) -> Box<rhai::EvalAltResult> {
    let owner = state.fact(group);
    let name = match group.fact {
        FactId::ROOT => format!("a {}", state.subject_of(group.whose).kind.name),
        _ => format!("`{}`", owner.general_path()),
    };
    fault(format!("{name} has no fact `{key}`; {}", suggestion(key, owner.children.keys().map(String::as_str))))
}

/// An absent fact keeps its type, so that a mistake in using it is found whether or not it is stated.
fn as_script_value(state: &State, at: FactRef, fact: &Fact, value: Option<&Value>, grounds: Grounds) -> Dynamic {
    let vocabulary =
        |words: &Arc<[Arc<str>]>| Some(Vocabulary { words: Arc::clone(words), allows_none: fact.allows_none });
    let word = |spelling, grounds| {
        let text = value.map(|value| if let Value::Text(text) = value { Arc::clone(text) } else { "none".into() });
        Word { text, spelling, grounds }.into_dynamic()
    };
    let list = |items: Array, vocabulary, grounds| Dynamic::from(List { items: items.into(), vocabulary, grounds });
    match (&fact.shape, value) {
        (Shape::Flag, _) => Truth::new(value.map(|value| *value == Value::Flag(true)), grounds).into_dynamic(),
        (Shape::Quantity(ranges), None) if ranges.len() > 1 => unknown(grounds),
        (Shape::Quantity(ranges), None | Some(Value::None)) => unstated_figure(ranges[0], grounds),
        (Shape::Number(range) | Shape::Count(range) | Shape::Slope(range), None | Some(Value::None)) => {
            unstated_figure(*range, grounds)
        }
        (Shape::Word(words), _) => word(vocabulary(words).map(Spelling::OneOf), grounds),
        (Shape::Text(pattern), _) => word(pattern.as_ref().map(|_| Spelling::Compact), grounds),
        (Shape::Size, _) => word(Some(Spelling::Size), grounds),
        (Shape::Words(words), Some(value)) => {
            let each = if let Value::Several(each) = value { &each[..] } else { &[] };
            let spelling = vocabulary(words).map(Spelling::OneOf);
            let item = |word: &Value| Word {
                text: word.text().map(Arc::from),
                spelling: spelling.clone(),
                grounds: grounds.clone(),
            };
            list(each.iter().map(item).map(Dynamic::from).collect(), vocabulary(words), grounds)
        }
        (Shape::List | Shape::Rows, Some(Value::None)) => list(Array::new(), None, grounds),
        (_, Some(Value::List(items))) => {
            let entry = |index| Dynamic::from(ListItem { list: at, index });
            list((0..items.len()).map(entry).collect(), None, grounds)
        }
        (Shape::Mark(kind), Some(Value::Text(mark))) => {
            state.plan.find(kind, mark).map_or_else(|| unknown(grounds), root_of)
        }
        (_, None | Some(Value::None)) => unknown(grounds),
        (_, Some(value)) => from_value(value, grounds),
    }
}

/// `none` is zero. Of an absent figure only the sign is known: its sane range is no evidence.
fn unstated_figure(range: Range, grounds: Grounds) -> Dynamic {
    let zero = Figure::new(Quantity { value: 0.0, dimension: range.dimension(), unit: range.unit }, grounds);
    if zero.grounds.gaps.is_empty() {
        return Dynamic::from(zero);
    }
    Dynamic::from(Figure { low: if range.least < 0.0 { f64::NEG_INFINITY.into() } else { zero.low }, ..zero.or_more() })
}

fn root_of(subject: usize) -> Dynamic {
    Dynamic::from(Facts(FactRef { whose: Whose::of(subject), fact: FactId::ROOT }))
}

fn kind_of(state: &mut State, Facts(at): Facts, names: &Spelling) -> ImmutableString {
    let kind = Arc::clone(&state.subject_of(at.whose).kind);
    state.spellings.plain(&kind.name, Some(names))
}

/// A kind of subject, and the plan's flag for its list.
fn listed_kind<'a>(state: &'a State, name: &str) -> Fallible<(&'a Arc<Kind>, FactRef)> {
    let catalog = &state.rules.catalog;
    let found = catalog.kind(name).and_then(|kind| Some((kind, catalog.plan().fact(&kind.list)?.id)));
    let (kind, fact) = found.ok_or_else(|| {
        let known = catalog.listed().iter().map(|kind| kind.name.as_str());
        fault(format!("there is no kind of subject \"{name}\"; {}", suggestion(name, known)))
    })?;
    Ok((kind, FactRef { whose: Whose::of(Plan::WHOLE), fact }))
}

/// The members under review are those that the plan lists. Of any other kind, no list is not an empty one.
fn subjects(state: &State, name: &str) -> Fallible<Dynamic> {
    let (kind, flag) = listed_kind(state, name)?;
    let of_kind = state.plan.subjects.iter().enumerate().filter(|(_, subject)| Arc::ptr_eq(&subject.kind, kind));
    let items: Arc<[Dynamic]> = of_kind.map(|(index, _)| root_of(index)).collect();
    let grounds = if kind.fact("designation").is_some() { Grounds::stated(flag) } else { look_up(state, flag).1 };
    Ok(Dynamic::from(List { items, vocabulary: None, grounds }))
}

/// For a list of members that is empty only because the plan has no such list, the grounds that ask for one.
pub fn unlisted(state: &State, list: &List) -> Option<Grounds> {
    let (&[flag], true) = (&list.grounds.stated[..], list.items.is_empty()) else { return None };
    let is_list = state.rules.catalog.is_list(&state.subject_of(flag.whose).kind, state.fact(flag));
    is_list.then(|| look_up(state, flag).1).filter(|grounds| !grounds.gaps.is_empty())
}

/// The subjects of a kind that give this one's mark in any of their facts.
fn named_by(state: &State, Facts(at): Facts, name: &str) -> Fallible<Dynamic> {
    let (kind, _) = listed_kind(state, name)?;
    learn(at.whose, Reading::Namers);
    let namers = state.subject_of(at.whose).named_by.iter();
    let (mut items, mut grounds) = (Array::new(), Grounds::default());
    for namer in namers.filter(|namer| Arc::ptr_eq(&state.plan.subjects[namer.subject].kind, kind)) {
        items.push(root_of(namer.subject));
        grounds.add(&Grounds::stated(FactRef { whose: Whose::of(namer.subject), fact: namer.fact }));
    }
    Ok(List::of(items, grounds))
}

/// A year is a number, so that scripts can write `edition("sji") >= 2015`.
fn edition(state: &State, pack: &str) -> Fallible<Dynamic> {
    let in_force = &state.plan.editions.in_force;
    let unknown =
        || fault(format!("no pack \"{pack}\" has editions; {}", suggestion(pack, in_force.keys().map(String::as_str))));
    let edition = in_force.get(pack).ok_or_else(unknown)?;
    Ok(edition.parse::<INT>().map_or_else(|_| edition.into(), Dynamic::from_int))
}

/// What each group of a text fact's pattern matched: a number where it is one, and `()` where it matched nothing.
fn parts(text: Dynamic) -> Fallible<Dynamic> {
    let mismatch = || fault("`parts` takes a fact that is declared with a `pattern`");
    let Operand::Word(Word { text, grounds, .. }) = Operand::from(text) else { return Err(mismatch()) };
    let Some(text) = text else { return Ok(unknown(grounds)) };
    running::with(|state| {
        let Some(Shape::Text(Some(pattern))) = grounds.stated.first().map(|&at| &state.fact(at).shape) else {
            return Err(mismatch());
        };
        let value = |part: &str| {
            quantity::parse_number(part)
                .map_or(Value::Text(part.into()), |number| Value::Quantity(Quantity::number(number)))
        };
        let captures = pattern.captures(&text).ok_or_else(mismatch)?;
        let each = captures.iter().skip(1).map(|part| part.map_or(Value::None, |part| value(part.as_str())));
        Ok(from_value(&Value::Several(each.collect()), grounds.clone()))
    })
}
