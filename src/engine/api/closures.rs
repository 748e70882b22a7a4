//! Calling a script's closures, and accounting for those that are not called.

use rhai::{Dynamic, FnPtr, NativeCallContext, Scope};
use smallvec::SmallVec;

use crate::engine::grounds::Grounds;
use crate::engine::sharing::{self, Callee, Keeping};
use crate::engine::values::Fallible;
use crate::engine::{resolutions, running};

pub fn call(context: &NativeCallContext, function: &FnPtr, item: &Dynamic) -> Fallible<Dynamic> {
    call_with(context, function, std::slice::from_ref(item), Keeping::WhileThereIsRoom)
}

pub fn call_with(
    context: &NativeCallContext,
    function: &FnPtr,
    given: &[Dynamic],
    keeping: Keeping,
) -> Fallible<Dynamic> {
    let Some(callee) = Callee::of_closure(function) else {
        return function.call_raw(context, None, given.to_vec()).map(Dynamic::flatten);
    };
    let arguments = || function.iter_curry().chain(given);
    sharing::once(callee, arguments(), keeping, || {
        let mut arguments: SmallVec<[Dynamic; 4]> = arguments().cloned().collect();
        let mut arguments: SmallVec<[&mut Dynamic; 4]> = arguments.iter_mut().collect();
        let global = context.global_runtime_state().clone();
        resolutions::run_in(context.engine(), global, Scope::new(), |context| {
            context.call_fn_raw(function.fn_name(), false, false, &mut arguments)
        })
    })
}

/// Notes that a closure is not called, for want of these grounds. What it would have required must not pass.
pub fn pass_over(function: &FnPtr, grounds: &Grounds) {
    running::update(|state| {
        if state.outline.makes_demands(function.fn_name()) {
            state.progress().run.unasked.add_gaps(grounds);
        }
    });
}

/// Calls a closure that may only work out a value, as it is not called in every run.
pub fn call_pure(context: &NativeCallContext, function: &FnPtr, item: &Dynamic) -> Fallible<Dynamic> {
    purely(|| call(context, function, item))
}

pub fn purely<T>(work: impl FnOnce() -> T) -> T {
    running::update(|state| state.pure_depth += 1);
    let value = work();
    running::update(|state| state.pure_depth -= 1);
    value
}
