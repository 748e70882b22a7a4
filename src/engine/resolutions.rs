//! Runs scripts and closures with what Rhai has already worked out of which function each call means.
//!
//! Rhai forgets that after each run, and after each closure that a Rust function calls, and it is slow to work out.

use rhai::{Caches, Dynamic, Engine, EvalContext, GlobalRuntimeState, Scope};

use super::running;
use super::values::Fallible;

/// Those of one script that are not in use. Each closure that is under way holds its own.
#[derive(Default)]
#[expect(clippy::vec_box, reason = "they are large, and are taken out for each call")]
pub struct Resolutions(Vec<Box<Caches>>);

pub fn run_in(
    engine: &Engine,
    mut global: GlobalRuntimeState,
    mut scope: Scope,
    work: impl FnOnce(&mut EvalContext) -> Fallible<Dynamic>,
) -> Fallible<Dynamic> {
    let mut caches = running::with(|state| Ok(state.resolutions().0.pop()))?.unwrap_or_default();
    let result = work(&mut EvalContext::new(engine, &mut global, &mut caches, &mut scope, None));
    running::update(|state| state.resolutions().0.push(caches));
    result
}
