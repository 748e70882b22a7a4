//! A script with the libraries that it sees, and which of their calls can lead to which.
//!
//! A run shows only what was done. This shows what a loop or a closure would have done, had the facts been otherwise.

use std::sync::{Arc, OnceLock};

use foldhash::HashSet;
use rhai::{ImmutableString, Position};

use super::fault;
use super::host::Host;
use super::unit::{Call, LEAVES, Unit, address, is_closure};
use crate::base::problem::Problem;

/// The methods that end the script where a clause does not apply.
const GATES: [&str; 2] = ["only_if", "except_if"];
/// Those that can keep a clause from passing.
const DEMANDS: [&str; 7] = ["require", "require_if", "ask", "review", "review_if", "confirm", "confirm_if"];

pub struct Outline {
    /// The script's own comes first.
    pub units: Vec<Arc<Unit>>,
    /// Where the literals of all the libraries lie.
    library_literals: Arc<HashSet<usize>>,
    /// The variants of its rule's citation, in any edition, if the script was written for them.
    pub variants: Option<Vec<String>>,
    /// Whether a function can reach the script's constants, and so depend on more than it is given.
    pub has_globals: bool,
    has_several_clauses: OnceLock<bool>,
}

/// The loop, or else the function or closure, that a call stands in.
pub struct Surroundings {
    /// Whether it is a loop or a closure.
    pub is_repeated: bool,
    pub makes_demands: bool,
    /// Whether it holds a `return` or a `break`.
    pub is_left_early: bool,
}

impl Outline {
    pub fn new(own: Unit, host: &Host, variants: Option<Vec<String>>) -> Result<Self, Problem> {
        let units: Vec<_> = std::iter::once(Arc::new(own)).chain(host.libraries.iter().cloned()).collect();
        // Taking any mention of the word for one costs only speed.
        let has_globals = units.iter().any(|unit| !unit.is_ours && unit.source.text.contains("global"));
        let library_literals = Arc::clone(&host.literals);
        let outline = Self { units, library_literals, variants, has_globals, has_several_clauses: OnceLock::new() };
        match outline.repeated_gate() {
            Some(call) => {
                Err(Problem::new("`only_if` and `except_if` end the script, so they cannot be put to each item")
                    .at(&fault::place(&outline.units[0].source, call.position))
                    .help(
                        "keep them out of loops and closures; for a requirement on only some items, use `require_if`",
                    ))
            }
            None => Ok(outline),
        }
    }

    /// The first of the script's calls that leads to a gate, and that a loop, a closure or a second call repeats.
    fn repeated_gate(&self) -> Option<&Call> {
        let own =
            self.units[0].calls.iter().flat_map(|(owner, calls)| calls.iter().map(move |call| (owner, calls, call)));
        let is_repeated = |(owner, calls, call): &(&String, &Vec<Call>, &Call)| {
            let is_second = |other: &Call| other.name == call.name && other.position < call.position;
            call.in_loop.is_some()
                || is_closure(owner)
                || self.calls_in(&call.name).is_some() && calls.iter().any(is_second)
        };
        let mut repeated: Vec<&Call> = own.filter(is_repeated).map(|(.., call)| call).collect();
        repeated.sort_by_key(|call| call.position);
        let mut seen = HashSet::default();
        repeated.into_iter().find(|call| self.leads_to(&call.name, &GATES, &mut seen))
    }

    pub fn has_literal(&self, text: &ImmutableString) -> bool {
        self.library_literals.contains(&address(text)) || self.units[0].has_literal(text)
    }

    /// Whether calling a function or a closure could keep a clause from passing.
    pub fn makes_demands(&self, name: &str) -> bool {
        self.leads_to(name, &DEMANDS, &mut HashSet::default())
    }

    /// Whether the script can name more than one clause or part.
    pub fn has_several_clauses(&self) -> bool {
        *self.has_several_clauses.get_or_init(|| {
            let mut reached = HashSet::default();
            self.leads_to("", &[], &mut reached);
            let calls = reached.iter().filter_map(|name| self.calls_in(name)).flatten();
            let keys: HashSet<_> =
                calls.filter(|call| call.name == "clause" || call.name == "part").map(|call| &call.literal).collect();
            keys.len() > 1 || keys.contains(&None)
        })
    }

    /// What surrounds the call of one of these names at a position.
    pub fn around(&self, names: &[&str], position: Position) -> Option<Surroundings> {
        let is_it = |call: &&Call| call.position == position && names.contains(&call.name.as_str());
        let mut bodies = self.units.iter().flat_map(|unit| &unit.calls);
        let (owner, calls, call) = bodies.find_map(|(owner, calls)| Some((owner, calls, calls.iter().find(is_it)?)))?;
        let mut beside = calls.iter().filter(|other| call.in_loop.is_none() || other.in_loop == call.in_loop);
        Some(Surroundings {
            is_repeated: call.in_loop.is_some() || is_closure(owner),
            makes_demands: beside.clone().any(|other| self.makes_demands(&other.name)),
            is_left_early: call.in_loop.is_some() && beside.any(|other| other.name == LEAVES),
        })
    }

    fn calls_in(&self, name: &str) -> Option<&Vec<Call>> {
        self.units.iter().find_map(|unit| unit.calls.get(name))
    }

    /// `seen` holds the functions already searched, which need no second look.
    fn leads_to<'a>(&'a self, name: &'a str, wanted: &[&str], seen: &mut HashSet<&'a str>) -> bool {
        seen.insert(name)
            && self.calls_in(name).map_or(wanted.contains(&name), |calls| {
                calls.iter().any(|call| self.leads_to(&call.name, wanted, seen))
            })
    }
}
