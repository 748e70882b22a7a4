//! A plan: its subjects, what is stated of each, and the record of how that was come by.

mod layer;
mod reading;
mod slots;
mod waiver;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use indexmap::IndexMap;

pub use layer::{Layer, Margin, Stated};
pub use reading::{ColumnUse, Reading};
pub use waiver::Waiver;

use self::slots::Slots;
use super::drawing::framing::Drawing;
use super::facts::{Fact, FactId, Kind, PLAN, Shape, Value};
use crate::base::place::Place;

#[derive(Debug, Default)]
pub struct Plan {
    pub project: String,
    pub editions: Editions,
    /// The plan as a whole comes first, then each kind in turn.
    pub subjects: Vec<Subject>,
    pub waivers: Vec<Waiver>,
    /// How each schedule was read.
    pub schedules: Vec<Reading>,
    /// The drawings, with the members on each sheet.
    pub drawings: Vec<Drawing>,
    /// What was taken for granted in reading it.
    pub assumptions: Vec<String>,
    /// Every file that was read.
    pub inputs: Vec<Input>,
}

/// A file that a plan was read from.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Input {
    pub file: String,
    pub sha256: String,
    #[serde(skip)]
    pub path: PathBuf,
}

#[derive(Clone, Debug, Default)]
pub struct Editions {
    /// The edition of each pack that has editions.
    pub in_force: IndexMap<String, String>,
    /// The packs whose edition is their default, as nothing chose one.
    pub by_default: Vec<String>,
    /// A sentence for each edition that another pack's picked.
    pub assumptions: Vec<String>,
}

impl Plan {
    /// The index of the subject that stands for the plan as a whole.
    pub const WHOLE: usize = 0;

    /// The same subjects and editions, as if nothing had stated one fact of one subject.
    pub fn without(&self, subject: usize, fact: FactId) -> Self {
        let mut subjects = self.subjects.clone();
        let Subject { kind, facts, .. } = &mut subjects[subject];
        facts.clear(fact);
        facts.clear_members(kind, fact);
        link(&mut subjects);
        Self { subjects, editions: self.editions.clone(), ..Self::default() }
    }

    /// The subjects that the plan lists.
    pub fn listed(&self) -> &[Subject] {
        &self.subjects[1..]
    }

    /// The index of the subject with this kind and mark.
    pub fn find(&self, kind: &str, mark: &str) -> Option<usize> {
        self.subjects.iter().position(|subject| &*subject.mark == mark && subject.kind.name == kind)
    }
}

/// Tells each subject which facts of the others name it.
pub fn link(subjects: &mut [Subject]) {
    let mut namers: foldhash::HashMap<(String, String), Vec<Namer>> = foldhash::HashMap::default();
    let mut index = 0;
    for of_kind in subjects.chunk_by(|a, b| Arc::ptr_eq(&a.kind, &b.kind)) {
        let naming = of_kind[0].kind.facts().iter().filter_map(|fact| match &fact.shape {
            Shape::Mark(kind) => Some((fact.id, kind)),
            _ => None,
        });
        let naming: Vec<_> = naming.collect();
        for subject in of_kind {
            for &(fact, kind) in &naming {
                if let Some(mark) = subject.stated(fact).and_then(|stated| stated.value.text()) {
                    namers.entry((kind.clone(), mark.to_owned())).or_default().push(Namer { subject: index, fact });
                }
            }
            index += 1;
        }
    }
    for subject in subjects {
        let own = (!namers.is_empty()).then(|| namers.remove(&(subject.kind.name.clone(), subject.mark.to_string())));
        subject.named_by = own.flatten().unwrap_or_default();
    }
}

/// One joist, girder, column or other thing that rules judge.
#[derive(Clone, Debug)]
pub struct Subject {
    pub kind: Arc<Kind>,
    pub mark: Arc<str>,
    /// Where its mark stands.
    pub place: Place,
    /// The facts of other subjects that give its mark.
    pub named_by: Vec<Namer>,
    facts: Slots,
}

/// A fact that gives another subject's mark, with the index of the subject that states it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Namer {
    pub subject: usize,
    pub fact: FactId,
}

impl Subject {
    /// A subject of which nothing is stated yet.
    pub fn new(kind: &Arc<Kind>, mark: Arc<str>, place: Place) -> Self {
        Self { kind: Arc::clone(kind), mark, place, named_by: Vec::new(), facts: Slots::new(kind) }
    }

    /// Lays more facts over those already stated.
    pub fn apply(&mut self, layer: Layer) {
        self.facts.apply(&self.kind, layer);
    }

    pub fn restate(&mut self, fact: FactId, stated: Stated) {
        self.facts.set(fact, stated);
    }

    pub fn forget(&mut self, fact: FactId) {
        self.facts.clear(fact);
    }

    pub fn prefetch(&self) {
        self.facts.prefetch();
    }

    pub fn stated(&self, fact: FactId) -> Option<&Stated> {
        self.facts.get(fact)
    }

    /// The stated value of a fact, or else its default.
    pub fn value(&self, fact: FactId) -> Option<&Value> {
        self.stated(fact).map(|stated| &stated.value).or(self.kind[fact].default.as_ref())
    }

    /// How far a fact may be from its value, where that is only a stand-in.
    pub fn margin(&self, fact: FactId) -> Option<Margin> {
        self.stated(fact)?.margin()
    }

    /// The facts that have only a stand-in, in the order declared.
    pub fn stood_in_for(&self) -> BTreeSet<FactId> {
        self.facts.stood_in_for().collect()
    }

    /// The value at a path such as `bridging.rows`.
    pub fn value_at(&self, path: &str) -> Option<&Value> {
        self.value(self.kind.fact(path)?.id)
    }

    /// The facts that describe it: `26K8, 44'-0"`.
    pub fn description(&self) -> String {
        let values = self.kind.described_by.iter().filter_map(|&fact| self.value(fact));
        values.map(Value::to_string).collect::<Vec<_>>().join(", ")
    }

    /// How a sentence names it: `J4 (26K8, 44'-0")`.
    pub fn label(&self) -> String {
        match self.description() {
            _ if self.is_plan() => "The plan".to_owned(),
            description if description.is_empty() => self.mark.to_string(),
            description => format!("{} ({description})", self.mark),
        }
    }

    /// The facts that have a value of their own, with it.
    pub fn stated_facts(&self) -> impl Iterator<Item = (&Fact, &Stated)> {
        self.kind.facts().iter().filter_map(|fact| Some((fact, self.stated(fact.id)?)))
    }

    /// Each stated fact's path, with its value as a message shows it.
    pub fn facts_as_text(&self) -> impl Iterator<Item = (&str, String)> {
        let figures = self.stated_facts().filter(|(_, stated)| stated.value != Value::Present);
        figures.map(|(fact, stated)| (fact.path.as_str(), self.kind.show(fact, &stated.value)))
    }

    pub fn is_plan(&self) -> bool {
        self.kind.name == PLAN
    }
}
