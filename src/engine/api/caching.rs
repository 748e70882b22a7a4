//! `remember`: working a value out once.

use rhai::{Dynamic, FnPtr, NativeCallContext};

use super::{Builder, closures};
use crate::engine::grounds::{FactRef, Whose};
use crate::engine::running;
use crate::engine::sharing::Keeping;
use crate::engine::values::{Facts, Fallible, Operand, fault};
use crate::model::facts::FactId;
use crate::model::plan::Plan;

pub fn register(api: &mut Builder) {
    api.add("remember", remember);
}

/// Every call is shared while there is room. One that is remembered is kept even when there is none.
fn remember(context: NativeCallContext, key: Dynamic, work: FnPtr) -> Fallible<Dynamic> {
    let argument = argument_for(key).filter(|_| !work.is_curried()).ok_or_else(|| {
        fault("`remember` takes the subject, the plan or a plain designation, and a closure that uses nothing else")
    })?;
    let statements = || running::with(|state| Ok(state.statements()));
    let before = statements()?;
    let value = closures::purely(|| closures::call_with(&context, &work, &[argument], Keeping::Always))?;
    if statements()? != before {
        return Err(fault("the closure given to `remember` only works out a value: branch and add steps outside it"));
    }
    Ok(value)
}

fn argument_for(key: Dynamic) -> Option<Dynamic> {
    match Operand::from(key) {
        Operand::Designated(key) if key.grounds.is_empty() => Some(Dynamic::from(key)),
        Operand::Other(other) => {
            let FactRef { whose, fact } = other.read_lock::<Facts>()?.0;
            (fact == FactId::ROOT && [Whose::Own, Whose::of(Plan::WHOLE)].contains(&whose)).then_some(other)
        }
        _ => None,
    }
}
