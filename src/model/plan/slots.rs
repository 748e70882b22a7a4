//! What is stated of one subject. A kind has hundreds of facts, of which a job states a few dozen.

use std::num::NonZeroU32;

use super::layer::{Entry, Layer, Stated};
use crate::model::facts::{FactId, Kind, Shape, Value};

#[derive(Clone, Debug)]
pub struct Slots {
    /// For each fact of the kind, its place among the entries, counted from 1.
    places: Box<[Option<NonZeroU32>]>,
    /// The layers, end to end. An entry that a later one has replaced is merely not pointed to.
    entries: Vec<Entry>,
}

impl Slots {
    pub fn new(kind: &Kind) -> Self {
        Self { places: vec![None; kind.facts().len()].into(), entries: Vec::new() }
    }

    pub fn get(&self, fact: FactId) -> Option<&Stated> {
        Some(&self.entries[self.places[fact.index()]?.get() as usize - 1].stated)
    }

    /// Brings it all into the processor's cache at once, which is faster than waiting for each fact in turn.
    pub fn prefetch(&self) {
        const PLACES_IN_LINE: usize = 16;
        let places = self.places.iter().step_by(PLACES_IN_LINE).map(Option::is_some);
        let entries = self.entries.iter().map(|entry| entry.is_for_both_ends);
        std::hint::black_box(places.chain(entries).filter(|&is_set| is_set).count());
    }

    pub fn stood_in_for(&self) -> impl Iterator<Item = FactId> {
        let facts = self.entries.iter().filter(|entry| entry.stated.stand_in.is_some()).map(|entry| entry.fact);
        facts.filter(|&fact| self.get(fact).is_some_and(|stated| stated.stand_in.is_some()))
    }

    pub fn set(&mut self, fact: FactId, stated: Stated) {
        self.point(fact, self.entries.len());
        self.entries.reserve_exact(1);
        self.entries.push(Entry { fact, is_for_both_ends: false, stated });
    }

    fn point(&mut self, fact: FactId, place: usize) {
        self.places[fact.index()] = u32::try_from(place + 1).ok().and_then(NonZeroU32::new);
    }

    pub fn clear(&mut self, fact: FactId) {
        self.places[fact.index()] = None;
    }

    pub fn clear_members(&mut self, kind: &Kind, record: FactId) {
        for &member in kind[record].children.values() {
            self.clear(member);
            self.clear_members(kind, member);
        }
    }

    /// Lays more facts over these.
    pub fn apply(&mut self, kind: &Kind, Layer { entries: mut added, .. }: Layer) {
        let start = self.entries.len();
        if start == 0 {
            self.entries = added;
        } else {
            self.entries.reserve_exact(added.len());
            self.entries.append(&mut added);
        }
        let added = start..self.entries.len();
        for is_for_both_ends in [true, false] {
            for place in added.clone() {
                if self.entries[place].is_for_both_ends == is_for_both_ends {
                    self.put_in_force(kind, place);
                }
            }
        }
    }

    fn put_in_force(&mut self, kind: &Kind, place: usize) {
        let fact = self.entries[place].fact;
        if self.entries[place].stated.value == Value::None {
            self.clear_members(kind, fact);
        }
        self.point(fact, place);
        // A bolt count says that there are bolts, whatever a layer below said.
        let records = std::iter::successors(kind[fact].parent, |&id| kind[id].parent);
        for record in records.filter(|&id| matches!(kind[id].shape, Shape::Record)) {
            if self.get(record).is_none_or(|below| below.value == Value::None) {
                let place = self.entries[place].stated.place.clone();
                self.set(record, Stated { value: Value::Present, place, stand_in: None });
            }
        }
    }
}
