//! What a script says about a clause: what it requires, and what excuses a breach.

use rhai::{Dynamic, EvalAltResult, ImmutableString, NativeCallContext, Position};

use super::Builder;
use super::knowledge::{grounds_of, grounds_within, loosened};
use super::remarks::exact;
use crate::base::text::suggestion;
use crate::engine::clause::{Clause, Excuse, REVIEW, Requirement};
use crate::engine::running;
use crate::engine::state::State;
use crate::engine::values::{Compared, Fallible, Truth, fault, is_whole, truth};
use crate::engine::verdict::ClauseKey;
use crate::model::facts::Party;

type Text = ImmutableString;

/// A clause of the current run, by its index.
#[derive(Clone, Copy)]
pub struct ClauseRef(usize);

pub fn register(api: &mut Builder) {
    api.add("clause", |context: NativeCallContext| open(&context, ClauseKey::default()))
        .add("clause", |context: NativeCallContext, paragraph: Text| {
            open(&context, ClauseKey { paragraph, part: None })
        })
        .add("part", |context: NativeCallContext, name: Text| {
            open(&context, ClauseKey { part: Some(name), ..ClauseKey::default() })
        });
    register_requirements(api);
}

fn register_requirements(api: &mut Builder) {
    let always = || Truth::plain(true);
    api.add("require", |clause: ClauseRef, met: Dynamic, what: Text| clause.require(truth(met)?, what, false))
        .add("require_if", |clause: ClauseRef, applies: Dynamic, met: Dynamic, what: Text| {
            let (applies, met) = (Truth { compared: None, ..truth(applies)? }, truth(met)?);
            let is_idle = applies.value == Some(false);
            clause.require(met.or(applies.not()), what, is_idle)
        })
        .add("ask", |clause: ClauseRef, value: Dynamic| {
            let grounds = grounds_within(&value)?;
            clause.require(Truth::new(grounds.gaps.is_empty().then_some(true), grounds), Text::new(), true)
        })
        .add("need", |clause: ClauseRef, value: Dynamic| clause.need(value, Text::new()))
        .add("need", ClauseRef::need)
        .add("or_review", move |clause: ClauseRef, why: Text| clause.excuse(always(), None, why))
        .add("or_review", |clause: ClauseRef, holds: Dynamic, why: Text| clause.excuse(truth(holds)?, None, why))
        .add("or_defer", |clause: ClauseRef, holds: Dynamic, who: Text, why: Text| {
            clause.excuse(truth(holds)?, Some(party(&who)?), why)
        })
        .add("review", move |clause: ClauseRef, why: Text| clause.caveat(always(), REVIEW.into(), None, why))
        .add("review_if", |clause: ClauseRef, holds: Dynamic, why: Text| {
            clause.caveat(truth(holds)?, REVIEW.into(), None, why)
        })
        .add("review_if_shown", |clause: ClauseRef, holds: Dynamic, why: Text| {
            let holds = truth(holds)?;
            clause.caveat(if holds.value.is_some() { holds } else { Truth::plain(false) }, REVIEW.into(), None, why)
        })
        .add("confirm", move |clause: ClauseRef, who: Text, what: Text| {
            clause.caveat(always(), what, Some(party(&who)?), Text::new())
        })
        .add("confirm_if", |clause: ClauseRef, holds: Dynamic, who: Text, what: Text| {
            clause.caveat(truth(holds)?, what, Some(party(&who)?), Text::new())
        })
        .add("defer_to", |clause: ClauseRef, who: Text| {
            let party = Some(party(&who)?);
            clause.edit(|clause| (clause.draft.party, clause.draft.defers_all) = (party, true))
        })
        .add("shows", |clause: ClauseRef, text: Text| {
            clause.edit_last(|last| last.shows = is_whole(&text).then_some(text))
        })
        .add("figures", |clause: ClauseRef, provided: Dynamic, required: Dynamic| {
            let compared = Compared { provided: exact(provided, None)?, required: exact(required, None)? };
            clause.edit_last(|last| last.met.compared = Some(compared))
        });
}

pub fn party(name: &str) -> Fallible<Party> {
    let unknown = || fault(format!("there is no party \"{name}\"; {}", suggestion(name, Party::ALL.map(Party::name))));
    Party::ALL.into_iter().find(|party| party.name() == name).ok_or_else(unknown)
}

/// The clause with this key, which is new unless the script has named it before.
fn open(context: &NativeCallContext, key: ClauseKey) -> Fallible<ClauseRef> {
    running::with(|state| {
        state.progress().count_statement()?;
        let clauses = &mut state.progress().run.clauses;
        let index = clauses.iter().position(|clause| clause.draft.key == key).unwrap_or_else(|| {
            clauses.push(Clause::new(key, context.call_position()));
            clauses.len() - 1
        });
        Ok(ClauseRef(index))
    })
}

/// Ends this run of the script with the clauses that it has reached.
pub fn stop<T>() -> Fallible<T> {
    if running::with(|state| Ok(state.pure_depth))? > 0 {
        return Err(fault("this would end the script from a closure that only works out a value; move it outside"));
    }
    Err(EvalAltResult::Exit(Dynamic::UNIT, Position::NONE).into())
}

impl ClauseRef {
    pub fn of(self, state: &mut State) -> Fallible<&mut Clause> {
        state.progress().count_statement()?;
        state.progress().run.clauses.get_mut(self.0).ok_or_else(|| fault("a clause cannot be made inside `cases`"))
    }

    fn with<T>(self, work: impl FnOnce(&mut Clause) -> Fallible<T>) -> Fallible<T> {
        running::with(|state| {
            state.progress().run.edits += 1;
            work(self.of(state)?)
        })
    }

    pub fn edit(self, change: impl FnOnce(&mut Clause)) -> Fallible<Self> {
        self.with(|clause| {
            change(clause);
            Ok(self)
        })
    }

    /// Only what speaks for the whole rule may end its script. Otherwise another clause's failure could go unsaid.
    pub fn check_may_end(self) -> Fallible<()> {
        running::with(|state| {
            let is_whole_rule =
                self.of(state)?.draft.key == ClauseKey::default() && state.progress().run.clauses.len() == 1;
            if is_whole_rule || !state.outline.has_several_clauses() {
                return Ok(());
            }
            Err(fault("this would end the script before its other clauses are judged; use `when`, `unless` or `using`"))
        })
    }

    /// The value, plain. While it is unknown, the clause waits for it and the script goes no further.
    fn need(self, value: Dynamic, what: Text) -> Fallible<Dynamic> {
        self.check_may_end()?;
        if !running::with(|state| Ok(self.of(state)?.may_apply()))? {
            return Err(fault("this clause does not apply, so it needs nothing; state its condition with `only_if`"));
        }
        let grounds = grounds_of(&value)?;
        if grounds.gaps.is_empty() {
            return loosened(value);
        }
        self.require(Truth::new(None, grounds), what, false)?;
        stop()
    }

    fn edit_last(self, change: impl FnOnce(&mut Requirement)) -> Fallible<Self> {
        self.with(|clause| {
            change(clause.requirements.last_mut().ok_or_else(|| fault("this must follow a `require`"))?);
            Ok(self)
        })
    }

    fn require(self, met: Truth, what: Text, is_caveat: bool) -> Fallible<Self> {
        self.edit(|clause| {
            clause.requirements.push(Requirement { met, what, is_caveat, shows: None, excuses: Vec::new() });
        })
    }

    fn excuse(self, holds: Truth, party: Option<Party>, why: Text) -> Fallible<Self> {
        self.edit_last(|last| last.excuses.push(Excuse { holds, party, why }))
    }

    /// Something that, where it holds, keeps the clause from passing but cannot fail it.
    fn caveat(self, holds: Truth, what: Text, party: Option<Party>, why: Text) -> Fallible<Self> {
        self.require(holds.not(), what, true)?.excuse(Truth::plain(true), party, why)
    }
}
