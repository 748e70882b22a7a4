//! Branching on what may be unknown. Each function here gives a plain value, and has the script run for every other.

use rhai::{Array, Dynamic, FnPtr, ImmutableString, NativeCallContext};

use super::knowledge::{grounds_of, is_known, waiting_for};
use super::{Builder, closures, lists, operators};
use crate::engine::cases::{Fork, Way};
use crate::engine::grounds::{Gap, Grounds};
use crate::engine::progress::Visit;
use crate::engine::running;
use crate::engine::sharing::{self, Callee, Keeping};
use crate::engine::state::State;
use crate::engine::values::{Fallible, Operand, Spelling, Word, fault, put_into_words, same, truth, unknown};

pub fn register(api: &mut Builder) {
    api.add("holds", holds)
        .add("case_of", case_of)
        .add("cases", |context: NativeCallContext, options: Dynamic, ask: Dynamic, work: FnPtr| {
            cases(&context, options, &ask, None, &work)
        })
        .add("cases", |context: NativeCallContext, options: Dynamic, ask: Dynamic, key: FnPtr, work: FnPtr| {
            cases(&context, options, &ask, Some(&key), &work)
        });
}

fn holds(condition: Dynamic, words: ImmutableString) -> Fallible<Dynamic> {
    let condition = truth(condition)?;
    if let Some(value) = condition.value {
        return Ok(value.into());
    }
    let plan_can_settle = condition.plan_can_affirm || condition.plan_can_deny;
    let options = vec![(words, Dynamic::TRUE), ("not".into(), Dynamic::FALSE)];
    running::with(|state| choose(state, condition.grounds, plan_can_settle, String::new(), options))
}

fn case_of(word: Dynamic) -> Fallible<Dynamic> {
    let word = match Operand::from(word) {
        Operand::Word(word) => word,
        Operand::Unknown(grounds) => return Ok(unknown(grounds)),
        other => return Err(fault(format!("`case_of` takes a word, not {}", other.describe()))),
    };
    running::with(|state| match (word.text, &word.spelling, word.grounds.gaps.first()) {
        (Some(text), spelling, _) => Ok(state.spellings.plain(&text, spelling.as_ref()).into()),
        (None, spelling @ Some(Spelling::OneOf(vocabulary)), Some(&Gap::Fact(at, party))) => {
            let lead = format!("{} is ", state.fact(at).general_path());
            let option = |word: &str| (word.into(), state.spellings.plain(word, spelling.as_ref()).into());
            let options = vocabulary.iter().map(option).collect();
            choose(state, word.grounds, party.is_none(), lead, options)
        }
        _ => Ok(unknown(word.grounds)),
    })
}

/// Forks over named values, unless this run has already answered the same question.
fn choose(
    state: &mut State,
    grounds: Grounds,
    plan_can_settle: bool,
    lead: String,
    options: Vec<(ImmutableString, Dynamic)>,
) -> Fallible<Dynamic> {
    let (names, values): (Vec<_>, Vec<_>) = options.into_iter().unzip();
    // The same words over the same facts may yet be two conditions; a word's own value is surely one question.
    if let Some(earlier) = state.earlier_way(&grounds, &names).filter(|_| !lead.is_empty()) {
        return Ok(earlier.value);
    }
    match state.progress().retrace() {
        Visit::Retraced(value) => Ok(value),
        Visit::First(call) => {
            let ways = values.into_iter().enumerate().map(|(member, value)| Way { members: vec![member], value });
            state.progress().fork(Fork { grounds, plan_can_settle, lead, names, ways: ways.collect(), taken: 0, call })
        }
    }
}

/// The option that a stated fact names. Options that are words must be the fact's own, and include the one stated.
pub fn named_option<'a>(options: &'a [Dynamic], fact: &Dynamic) -> Fallible<Option<&'a Dynamic>> {
    let is_equal = |option: &Dynamic| operators::equal(fact.clone(), option.clone()).map(|is| is.value == Some(true));
    let Some(word) =
        fact.read_lock::<Word>().map(|word| word.clone()).filter(|_| options.iter().all(Dynamic::is_string))
    else {
        let is_stated = is_known(fact)? && !grounds_of(fact)?.is_empty();
        return Ok(options.iter().filter(|_| is_stated).find(|option| is_equal(option).unwrap_or(false)));
    };
    let mut named = None;
    for option in options {
        named = named.or(is_equal(option)?.then_some(option));
    }
    match word.text {
        Some(text) if named.is_none() => {
            Err(fault(format!("the plan states `{text}`, which is not among the options")))
        }
        _ => Ok(named),
    }
}

/// What `work` gives for whichever of the options is the true one, which `ask` would say.
/// With `key`, `work` is given each different key in place of each option.
fn cases(
    context: &NativeCallContext,
    options: Dynamic,
    ask: &Dynamic,
    key: Option<&FnPtr>,
    work: &FnPtr,
) -> Fallible<Dynamic> {
    let key_of =
        |option: &Dynamic| key.map_or_else(|| Ok(option.clone()), |key| closures::call_pure(context, key, option));
    let options = match lists::items(options)? {
        Ok(options) => options.items,
        Err(grounds) => return Ok(unknown(grounds)),
    };
    if let [only] = &*options {
        return closures::call_pure(context, work, &key_of(only)?);
    }
    if let Some(named) = named_option(&options, ask)? {
        return closures::call_pure(context, work, &key_of(named)?);
    }
    let grounds = waiting_for(ask, "`cases` needs a fact to ask for, unless there is just one option")?;
    if options.is_empty() {
        return Ok(unknown(grounds));
    }
    let call = match running::with(|state| Ok(state.progress().retrace()))? {
        Visit::Retraced(value) => return Ok(value),
        Visit::First(call) => call,
    };
    let names = names_of(&options)?;
    // An earlier fork over the same options has already ruled some of them out for this run.
    let earlier = running::with(|state| Ok(state.earlier_way(&grounds, &names)))?;
    let still_possible: Vec<usize> = earlier.map_or_else(|| (0..names.len()).collect(), |way| way.members);
    let done = |state: &mut State| {
        let run = &state.progress().run;
        (run.calls, run.working.len(), run.edits)
    };
    let done_before = running::with(|state| Ok(done(state)))?;
    let mut ways: Vec<Way> = Vec::new();
    let mut members = still_possible.iter().copied();
    for group in grouped(context, still_possible.iter().map(|&member| &options[member]), key)? {
        let (value, members) = (closures::call_pure(context, work, &group.key)?, members.by_ref().take(group.count));
        match ways.iter_mut().find(|way| same(&way.value, &value)) {
            Some(way) => way.members.extend(members),
            None => ways.push(Way { members: members.collect(), value }),
        }
    }
    running::with(|state| {
        // A later run takes the values from the fork without calling `work` again.
        if done(state) != done_before {
            return Err(fault(
                "the function given to `cases` only works out a value: branch, and add steps and requirements, outside it",
            ));
        }
        let plan_can_settle = grounds.party().is_none();
        state.progress().fork(Fork { grounds, plan_can_settle, lead: "it is ".to_owned(), names, ways, taken: 0, call })
    })
}

fn names_of(options: &[Dynamic]) -> Fallible<Vec<ImmutableString>> {
    let name = || Ok(options.iter().map(|option| put_into_words(option).into()).collect::<Array>().into());
    sharing::once(Callee::Names, options.iter(), Keeping::WhileThereIsRoom, name)?.into_typed_array().map_err(fault)
}

/// Options that stand together and have one key.
struct Group {
    key: Dynamic,
    count: usize,
}

/// Options come in order, so those with one key stand together. Without a key, each is its own.
fn grouped<'a>(
    context: &NativeCallContext,
    options: impl Iterator<Item = &'a Dynamic> + Clone,
    key: Option<&FnPtr>,
) -> Fallible<Vec<Group>> {
    let Some(key) = key else { return Ok(options.map(|option| Group { key: option.clone(), count: 1 }).collect()) };
    // Each group's key and then its count, since only a script's values can be shared.
    let group = || {
        let keys: Array =
            options.clone().map(|option| closures::call_pure(context, key, option)).collect::<Fallible<_>>()?;
        let pair = |run: &[Dynamic]| [run[0].clone(), Dynamic::from_int(run.len().try_into().unwrap_or_default())];
        Ok(keys.chunk_by(same).flat_map(pair).collect::<Array>().into())
    };
    let closure = Dynamic::from(key.clone());
    let arguments = std::iter::once(&closure).chain(options.clone().map(|option| -> &Dynamic { option }));
    let pairs = sharing::once(Callee::Groups, arguments, Keeping::WhileThereIsRoom, group)?;
    let mut pairs = pairs.into_array().map_err(fault)?.into_iter();
    let next = || Some(Group { key: pairs.next()?, count: pairs.next()?.as_int().ok()?.try_into().ok()? });
    Ok(std::iter::from_fn(next).collect())
}
