//! Keeps one copy of each outcome. Runs that go different ways often end alike, and a large job has many thousands.

use std::sync::Arc;

use foldhash::HashSet;
use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::trace::{Answer, Formulas};
use super::verdict::Outcome;

#[derive(Default)]
pub struct Distinct {
    outcomes: IndexSet<Arc<Outcome>, RandomState>,
    formulas: HashSet<Formulas>,
}

impl Distinct {
    /// Gives the answer that stands for an outcome from now on.
    pub fn add(&mut self, mut outcome: Outcome) -> Answer {
        Answer::nth(self.outcomes.get_index_of(&outcome).unwrap_or_else(|| {
            match self.formulas.get(&outcome.formulas) {
                Some(known) => outcome.formulas = known.clone(),
                None => drop(self.formulas.insert(outcome.formulas.clone())),
            }
            // A copy has none of the spare room that its lists and texts grew with.
            self.outcomes.insert_full(Arc::new(outcome.clone())).0
        }))
    }

    pub fn get(&self, answer: Answer) -> Arc<Outcome> {
        Arc::clone(&self.outcomes[answer.index()])
    }
}
