//! The script that this thread is running: its state, its trace and its budget. These are the only thread-locals.
//!
//! Rhai forces them on us. One engine serves every thread, and an operator or a property is handed nothing but its
//! arguments; yet comparing a figure, or putting it into words, must leave its mark in the [trace](super::trace).

use std::cell::{Cell, RefCell};

use super::state::State;
use super::trace::Trace;
use super::values::{Fallible, fault};

// Three, not one: figures are traced, and operations counted, while the state is borrowed.
thread_local! {
    static STATE: RefCell<Option<State>> = const { RefCell::new(None) };
    static TRACE: RefCell<Trace> = RefCell::default();
    static OPERATIONS_LEFT: Cell<usize> = const { Cell::new(0) };
}

/// Keeps the state on this thread until it is dropped.
pub struct Guard(());

impl Drop for Guard {
    fn drop(&mut self) {
        STATE.set(None);
        TRACE.take();
    }
}

pub fn open(state: State) -> Guard {
    TRACE.set(Trace::new(&state.plan));
    STATE.set(Some(state));
    Guard(())
}

/// Gives `work` the state. It must not call back into the script.
pub fn with<T>(work: impl FnOnce(&mut State) -> Fallible<T>) -> Fallible<T> {
    STATE.with_borrow_mut(|state| work(state.as_mut().ok_or_else(|| fault("no plan is being checked"))?))
}

/// Changes the state, if a plan is being checked.
pub fn update(change: impl FnOnce(&mut State)) {
    STATE.with_borrow_mut(|state| state.as_mut().map(change));
}

pub fn trace<T>(work: impl FnOnce(&mut Trace) -> T) -> T {
    TRACE.with_borrow_mut(work)
}

/// Spends one operation, and says whether it was there to spend.
pub fn spend_operation() -> bool {
    let left = OPERATIONS_LEFT.get();
    OPERATIONS_LEFT.set(left.saturating_sub(1));
    left > 0
}

/// Charges for work done in Rust, so that a loop around it ends as soon as any other.
pub fn spend_operations(count: usize) {
    OPERATIONS_LEFT.set(OPERATIONS_LEFT.get().saturating_sub(count));
}

pub fn add_operations(count: usize) {
    OPERATIONS_LEFT.set(OPERATIONS_LEFT.get() + count);
}

pub fn allow_operations(count: usize) {
    OPERATIONS_LEFT.set(count);
}
