//! What one rule concludes about one subject. It holds no mark or measurement, so many subjects share it.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rhai::ImmutableString;

use super::grounds::Grounds;
use super::trace::{Formulas, Shown};
use super::values::Compared;
use crate::base::problem::Problem;
use crate::model::facts::Party;
use crate::model::status::Status;

/// Words from a script. Outside the engine, they are only read as a `&str`.
pub type Phrase = ImmutableString;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Outcome {
    /// One for each clause that the script judged.
    pub verdicts: Vec<Verdict>,
    /// The stand-ins that the script used.
    pub assumptions: Vec<Phrase>,
    /// What is wrong with the script, if its one verdict is `error`.
    pub(super) fault: Option<Flaw>,
    /// How its figures follow from a subject.
    pub formulas: Formulas,
}

/// A script's fault, which equals only its own copies.
#[derive(Clone, Debug)]
pub struct Flaw(Arc<Problem>);

impl PartialEq for Flaw {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Flaw {}

impl Hash for Flaw {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

/// Which of a rule's findings this is.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ClauseKey {
    /// Such as `(d)(1)(i)`; empty for the rule's own clause.
    pub paragraph: Phrase,
    /// The name of one of several findings under one clause number.
    pub part: Option<Phrase>,
}

impl ClauseKey {
    /// How `rule.yaml` and `tests.yaml` name it.
    pub fn name(&self) -> &str {
        self.part.as_ref().unwrap_or(&self.paragraph)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Verdict {
    pub key: ClauseKey,
    /// The variant of the rule's citation.
    pub cited_as: Option<Phrase>,
    pub status: Status,
    /// What the subject needs: words that follow "needs".
    pub demand: String,
    /// The conditions still open, as in ", if its bay is 40 ft or more".
    pub proviso: String,
    /// Whether the demand gives several cases. Its figures and rows are then those of one of them.
    pub is_by_case: bool,
    /// Why it does not apply, needs review, or is deferred.
    pub reason: String,
    /// What the plan shows, in the script's words. Without it, a message lists the stated facts.
    pub shows: Option<Phrase>,
    pub notes: Vec<Phrase>,
    /// The stated facts that decide it, and the gaps that keep it open.
    pub grounds: Grounds,
    /// Who must confirm it, where it is or could be deferred.
    pub party: Option<Party>,
    /// Whether every open question of this clause is that party's.
    pub defers_all: bool,
    pub compared: Compared,
    pub working: Vec<Step>,
    /// The rows of bridging that the clause calls for.
    pub rows: Vec<RequiredRow>,
}

impl Verdict {
    /// What the subject needs, with any condition still open.
    pub fn needs(&self) -> String {
        if self.demand.is_empty() { String::new() } else { format!("{}{}", self.demand, self.proviso) }
    }

    pub fn new(key: ClauseKey, status: Status) -> Self {
        Self {
            key,
            cited_as: None,
            status,
            demand: String::new(),
            proviso: String::new(),
            is_by_case: false,
            reason: String::new(),
            shows: None,
            notes: Vec::new(),
            grounds: Grounds::default(),
            party: None,
            defers_all: false,
            compared: Compared::default(),
            working: Vec::new(),
            rows: Vec::new(),
        }
    }
}

/// One line of a calculation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Step {
    pub name: Phrase,
    pub formula: Phrase,
    pub result: Shown,
    /// Whether the figure is taken from the plan or a table, not worked out.
    pub is_given: bool,
    /// The case that it holds for, where cases differ.
    pub case: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RequiredRow {
    /// Such as `XB`; empty where any type will do.
    pub label: Phrase,
    /// From the left end.
    pub at: Shown,
}

impl Outcome {
    /// Every figure that it shows.
    pub(super) fn figures_mut(&mut self) -> impl Iterator<Item = &mut Shown> {
        self.verdicts.iter_mut().flat_map(|Verdict { compared, working, rows, .. }| {
            let sides = compared.provided.iter_mut().chain(&mut compared.required);
            sides.chain(working.iter_mut().map(|step| &mut step.result)).chain(rows.iter_mut().map(|row| &mut row.at))
        })
    }

    pub fn fault(&self) -> Option<&Problem> {
        self.fault.as_ref().map(|flaw| &*flaw.0)
    }

    pub fn of_fault(fault: Problem) -> Self {
        let verdict =
            Verdict { reason: fault.message().to_owned(), ..Verdict::new(ClauseKey::default(), Status::Error) };
        Self { verdicts: vec![verdict], fault: Some(Flaw(Arc::new(fault))), ..Self::default() }
    }
}
