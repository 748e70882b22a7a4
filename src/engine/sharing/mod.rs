//! Runs a function or a closure once for all the subjects, and the rules, that would lead it the same way.
//!
//! A call is shared only while it does nothing but read facts, add steps or assumptions, and give a value. Whatever
//! else it does goes through [`State::progress`], which gives up sharing the calls that are under way.

mod bodies;
mod key;

use foldhash::fast::RandomState;
use indexmap::{IndexMap, IndexSet};
use rhai::Dynamic;

pub use bodies::Bodies;

use self::key::Key;
use super::running;
use super::state::{Effect, State};
use super::trace::{Answer, OpenCall, Operation, Trace};
use super::values::Fallible;

/// The distinct calls and their distinct results, each by its key.
#[derive(Default)]
pub struct Shared {
    calls: IndexSet<Box<[u8]>, RandomState>,
    results: IndexMap<Box<[u8]>, (Dynamic, Vec<Effect>), RandomState>,
    /// Roughly how many bytes they hold.
    pub size: usize,
}

/// What is called.
#[derive(Clone, Copy, Hash)]
pub enum Callee {
    /// By its index in the rules.
    Script(usize),
    /// A library's function, by its place among the [`Bodies`].
    Function(usize),
    /// By where its name lies in memory, which every copy of it shares.
    Closure(usize),
    /// The naming of the options of `cases`.
    Names,
    /// Their grouping by a key.
    Groups,
}

impl Shared {
    /// The operation that stands for a rule's whole script.
    pub fn script(&mut self, rule: usize) -> Operation {
        self.call(Key::of_script(rule).bytes())
    }

    fn call(&mut self, key: &[u8]) -> Operation {
        Operation::Call(self.calls.get_index_of(key).unwrap_or_else(|| {
            self.size += key.len() + size_of::<Box<[u8]>>();
            self.calls.insert_full(key.into()).0
        }))
    }

    fn answer(&mut self, key: &[u8], result: impl FnOnce() -> (Dynamic, Vec<Effect>)) -> Answer {
        Answer::nth(self.results.get_index_of(key).unwrap_or_else(|| {
            // A value takes some four times the room of its key.
            self.size += key.len() * 5;
            self.results.insert_full(key.into(), result()).0
        }))
    }
}

/// What is to become of a call that a script makes.
enum Call {
    /// It was made before, and gave this.
    Known(Dynamic),
    /// It has to be run, and then [finished](Recording::finish).
    Due(Recording),
}

/// Holds nothing for a call that cannot be shared.
struct Recording(Option<Start>);

struct Start {
    call: OpenCall,
    effects: usize,
    /// The variables that its closures have captured, and their key beforehand.
    captured: Option<(Vec<Dynamic>, Vec<u8>)>,
}

/// Whether a call is shared even when the memory for that is used up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeping {
    WhileThereIsRoom,
    Always,
}

/// Does work that depends on these arguments and the plan alone, unless it has been done.
pub fn once<'a>(
    callee: Callee,
    arguments: impl Iterator<Item = &'a Dynamic>,
    keeping: Keeping,
    work: impl FnOnce() -> Fallible<Dynamic>,
) -> Fallible<Dynamic> {
    match begin(callee, arguments, keeping)? {
        Call::Known(value) => Ok(value),
        Call::Due(recording) => recording.finish(work()),
    }
}

fn begin<'a>(callee: Callee, arguments: impl Iterator<Item = &'a Dynamic>, keeping: Keeping) -> Fallible<Call> {
    running::with(|state| {
        let may_share = !state.outline.has_globals && (keeping == Keeping::Always || !state.is_full());
        let Some(mut key) = may_share.then(|| Key::of_call(callee, arguments, state)).flatten() else {
            return Ok(Call::Due(Recording(None)));
        };
        let call = state.shared.call(key.bytes());
        match running::trace(|trace| trace.begin_call(call)) {
            Ok(Answer::UNSHARED) => {
                running::trace(Trace::unshare_open_calls);
                Ok(Call::Due(Recording(None)))
            }
            Ok(answer) => {
                let (value, effects) = state.shared.results[answer.index()].clone();
                effects.into_iter().try_for_each(|effect| state.cause(effect))?;
                Ok(Call::Known(value))
            }
            Err(call) => {
                let captured = Some(key.take_captured()).filter(|captured| !captured.is_empty());
                let captured = captured.and_then(|captured| {
                    Key::of_captured(&captured, state).map(|key| (captured, key.bytes().to_vec()))
                });
                Ok(Call::Due(Recording(Some(Start { call, effects: state.effects.len(), captured }))))
            }
        }
    })
}

impl Recording {
    fn finish(self, result: Fallible<Dynamic>) -> Fallible<Dynamic> {
        let result = result.map(Dynamic::flatten);
        if let Some(start) = self.0.filter(|start| running::trace(|trace| trace.is_open(start.call))) {
            running::update(|state| match result.as_ref().ok().and_then(|value| start.answer(value, state)) {
                Some(answer) => running::trace(|trace| trace.end_call(answer)),
                None => running::trace(Trace::unshare_open_calls),
            });
        }
        result
    }
}

impl Start {
    /// There is none if the value has no key, or if the call has changed a variable outside it.
    fn answer(&self, value: &Dynamic, state: &mut State) -> Option<Answer> {
        if let Some((captured, before)) = &self.captured
            && Key::of_captured(captured, state)?.bytes() != before
        {
            return None;
        }
        let effects = &state.effects[self.effects..];
        let key = Key::of_result(value, effects, state)?;
        Some(state.shared.answer(key.bytes(), || (value.clone(), effects.to_vec())))
    }
}
