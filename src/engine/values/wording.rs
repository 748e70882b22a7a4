//! Putting a script's values into words.

use rhai::{Array, Dynamic};

use super::{Facts, List, Operand};
use crate::engine::running;

/// What stands in a text for a value that is unknown, and for one that is not there.
const UNKNOWN: &str = "(unknown)";
const NOTHING: &str = "(nothing)";

/// Whether every value that was put into a text had words.
pub fn is_whole(text: &str) -> bool {
    !text.contains(UNKNOWN) && !text.contains(NOTHING)
}

/// The value as a message shows it. Words can steer a script, so the run then holds only for this same value.
pub fn put_into_words(value: &Dynamic) -> String {
    let join = |items: &[Dynamic]| items.iter().map(put_into_words).collect::<Vec<_>>().join(", ");
    match Operand::from(value.clone()) {
        Operand::Truth(truth) => truth.value.map_or(UNKNOWN.to_owned(), |value| value.to_string()),
        Operand::Figure(figure) => figure.pinned().map_or(UNKNOWN.to_owned(), |quantity| quantity.to_string()),
        Operand::Word(word) => word.text.as_deref().unwrap_or(UNKNOWN).to_owned(),
        Operand::Designated(designated) => designated.whole().map_or(UNKNOWN.to_owned(), |whole| whole.to_string()),
        Operand::Unknown(_) => UNKNOWN.to_owned(),
        Operand::Other(other) => (other.read_lock::<List>().map(|list| join(&list.items)))
            .or_else(|| other.read_lock::<Array>().map(|items| join(&items)))
            .or_else(|| {
                other.read_lock::<Facts>().and_then(|facts| running::with(|state| Ok(state.name_of(facts.0))).ok())
            })
            .unwrap_or_else(|| NOTHING.to_owned()),
    }
}
