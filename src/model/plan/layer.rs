//! What one place says about a subject: `typical`, a schedule's row, or an entry of the plan.

use std::sync::Arc;

use crate::base::place::Place;
use crate::base::problem::Problem;
use crate::model::facts::{Fact, FactId, Kind, StandIn, Value};
use crate::model::quantity::Quantity;

/// A value and where it was stated.
#[derive(Clone, Debug)]
pub struct Stated {
    pub value: Value,
    pub place: Place,
    /// What the value really is, where it only stands in for the fact.
    pub stand_in: Option<Arc<StandIn>>,
}

impl Stated {
    pub fn margin(&self) -> Option<Margin> {
        let StandIn { short_by: more, long_by: less, .. } = **self.stand_in.as_ref()?;
        more.or(less).map(|_| Margin { more, less })
    }
}

/// How much more, and how much less, a fact may be than the value that stands in for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Margin {
    pub more: Option<Quantity>,
    pub less: Option<Quantity>,
}

/// Facts that are laid over a subject together. One for a single end beats one for both.
#[derive(Clone, Debug, Default)]
pub struct Layer {
    pub(super) entries: Vec<Entry>,
    /// The [`bit`] of each entry's fact, which spares most searches.
    bits: u128,
}

/// One that few other facts share.
fn bit(fact: FactId) -> u128 {
    1 << (fact.index() % u128::BITS as usize)
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub fact: FactId,
    pub is_for_both_ends: bool,
    pub stated: Stated,
}

impl Layer {
    pub fn with_capacity(facts: usize) -> Self {
        // Some imply a record, such as the bolts and the welds of each end.
        const RECORDS: usize = 4;
        Self { entries: Vec::with_capacity(facts + RECORDS), bits: 0 }
    }

    /// States a value for what [`Kind::resolve`] gave: one fact, or the same fact at both ends.
    pub fn state(&mut self, facts: &[&Fact], value: Value, place: &Place) -> Result<(), Problem> {
        self.add(facts, Stated { value, place: place.clone(), stand_in: None })
    }

    pub fn add(&mut self, facts: &[&Fact], stated: Stated) -> Result<(), Problem> {
        let is_for_both_ends = facts.len() > 1;
        for (fact, stated) in facts.iter().zip(std::iter::repeat_n(stated, facts.len())) {
            if self.bits & bit(fact.id) != 0 && self.entries(is_for_both_ends).any(|entry| entry.fact == fact.id) {
                let problem = Problem::new(format!("`{}` is stated twice", fact.general_path()));
                return Err(problem.at(&stated.place).help("keep one of the two"));
            }
            self.bits |= bit(fact.id);
            self.entries.push(Entry { fact: fact.id, is_for_both_ends, stated });
        }
        Ok(())
    }

    fn entries(&self, for_both_ends: bool) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.is_for_both_ends == for_both_ends)
    }

    /// Puts these facts under another layer's, which then beat them.
    pub fn lay_under(&mut self, above: &Self) {
        self.entries.retain(|entry| entry.is_for_both_ends || above.stated(entry.fact).is_none());
        self.bits |= above.bits;
        let above = above.entries(true).chain(above.entries(false));
        self.entries.extend(above.map(|entry| Entry { is_for_both_ends: false, ..entry.clone() }));
    }

    /// What it states of a fact.
    pub fn stated(&self, fact: FactId) -> Option<&Stated> {
        self.entries(false).chain(self.entries(true)).find(|entry| entry.fact == fact).map(|entry| &entry.stated)
    }

    /// Refuses `none` for a record beside a figure of that same record.
    pub fn check_consistent(&self, kind: &Kind) -> Result<(), Problem> {
        let records = self.entries(true).chain(self.entries(false));
        for record in records.filter(|entry| matches!(entry.stated.value, Value::None)) {
            let is_member = |entry: &&Entry| kind[entry.fact].parent == Some(record.fact);
            if let Some(member) = self.entries(record.is_for_both_ends).find(is_member) {
                let (path, member) = (&kind[record.fact].path, &kind[member.fact].path);
                let problem = Problem::new(format!("`{path}` is `none`, yet `{member}` is stated"));
                return Err(problem.at(&record.stated.place).help("keep one of the two"));
            }
        }
        Ok(())
    }
}
