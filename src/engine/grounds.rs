//! What a value rests on: the facts that were stated, and those that were not.

use rhai::ImmutableString;
use smallvec::SmallVec;

use crate::model::facts::{FactId, Party};

/// A message names no more than a few, and a rule over every subject would otherwise gather thousands.
const MOST_STATED: usize = 12;
const MOST_GAPS: usize = 64;

/// Whose fact it is. Naming the judged subject by no index lets subjects with the same facts share an outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Whose {
    Own,
    Subject(u32),
}

impl Whose {
    pub fn of(index: usize) -> Self {
        Self::Subject(u32::try_from(index).unwrap_or(u32::MAX))
    }

    /// The index in the plan, given that of the judged subject.
    pub fn index(self, own: usize) -> usize {
        match self {
            Self::Own => own,
            Self::Subject(index) => index as usize,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FactRef {
    pub whose: Whose,
    pub fact: FactId,
}

impl FactRef {
    /// The judged subject itself.
    pub const OWN: Self = Self { whose: Whose::Own, fact: FactId::ROOT };
}

/// Something that is not known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Gap {
    /// An absent fact, and who knows it if the plan need not.
    Fact(FactRef, Option<Party>),
    /// A question that no fact of the plan answers.
    Doubt(Party, ImmutableString),
}

impl Gap {
    pub fn party(&self) -> Option<Party> {
        match self {
            Self::Fact(_, party) => *party,
            Self::Doubt(party, _) => Some(*party),
        }
    }
}

#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Grounds {
    pub stated: SmallVec<[FactRef; 2]>,
    pub gaps: SmallVec<[Gap; 1]>,
}

/// Every value that a script copies has grounds, and a `SmallVec` copies itself item by item.
impl Clone for Grounds {
    fn clone(&self) -> Self {
        let gaps = if self.gaps.is_empty() { SmallVec::new() } else { self.gaps.clone() };
        Self { stated: SmallVec::from_slice(&self.stated), gaps }
    }
}

impl Grounds {
    pub fn stated(fact: FactRef) -> Self {
        Self { stated: smallvec::smallvec![fact], gaps: SmallVec::new() }
    }

    pub fn gap(gap: Gap) -> Self {
        Self { stated: SmallVec::new(), gaps: smallvec::smallvec![gap] }
    }

    /// Whether the value owes nothing to the plan.
    pub fn is_empty(&self) -> bool {
        self.stated.is_empty() && self.gaps.is_empty()
    }

    /// Each fact that it names, whether stated or absent.
    pub fn facts(&self) -> impl Iterator<Item = FactRef> {
        let absent = self.gaps.iter().filter_map(|gap| if let Gap::Fact(at, _) = gap { Some(*at) } else { None });
        self.stated.iter().copied().chain(absent)
    }

    pub fn add(&mut self, other: &Self) {
        self.add_stated(other);
        self.add_gaps(other);
    }

    pub fn add_stated(&mut self, other: &Self) {
        for fact in &other.stated {
            if self.stated.len() < MOST_STATED && !self.stated.contains(fact) {
                self.stated.push(*fact);
            }
        }
    }

    pub fn add_gaps(&mut self, other: &Self) {
        for gap in &other.gaps {
            if self.gaps.len() < MOST_GAPS && !self.gaps.contains(gap) {
                self.gaps.push(gap.clone());
            }
        }
    }

    pub fn with(mut self, other: &Self) -> Self {
        self.add(other);
        self
    }

    /// The first party that has one of the answers.
    pub fn party(&self) -> Option<Party> {
        self.gaps.iter().find_map(Gap::party)
    }
}
