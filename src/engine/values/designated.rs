//! A designation in a script.

use std::sync::Arc;

use super::{Fallible, Figure, fault};
use crate::engine::grounds::Grounds;
use crate::engine::running;
use crate::engine::trace::{self, Reading, Register};
use crate::model::designation::{Designation, Outline};
use crate::model::facts::{FactId, Value};

/// Most rules look no further than the series or the outline, so marks that differ in the rest can share a run.
#[derive(Clone, Debug, Hash)]
pub struct Designated {
    source: Source,
    pub grounds: Grounds,
}

#[derive(Clone, Debug, Hash)]
enum Source {
    Fixed(Arc<Designation>),
    /// A fact of whichever subject is being judged.
    Own(FactId),
}

impl Designated {
    pub fn new(designation: Arc<Designation>, grounds: Grounds) -> Self {
        Self { source: Source::Fixed(designation), grounds }
    }

    /// The judged subject's fact must be a stated designation.
    pub fn own(fact: FactId, grounds: Grounds) -> Self {
        Self { source: Source::Own(fact), grounds }
    }

    pub fn series(&self) -> Fallible<&'static str> {
        self.learn(Reading::Fact, |designation| designation.series)
    }

    pub fn outline(&self) -> Fallible<Outline> {
        self.learn(Reading::Outline, |designation| designation.outline())
    }

    /// Without its `SP`, if it has a section number. The outline decides that.
    pub fn standard(&self) -> Fallible<Option<Arc<Designation>>> {
        self.learn(Reading::Outline, |designation| {
            let is_standard = designation.section.is_some() && !designation.special;
            if is_standard { Some(Arc::clone(designation)) } else { designation.standard().map(Arc::new) }
        })
    }

    /// The load at this place among those written. A script learns no more of it than of any measurement.
    pub fn load(&self, index: usize) -> Fallible<Option<Figure>> {
        let register = self.record(|designation| Reading::Load { designation, index });
        let load = self.look_at(|designation| designation.load(index))?;
        Ok(load.map(|load| Figure::measured(load, register, self.grounds.clone())))
    }

    /// All of it. The run then holds only for subjects with this same designation.
    pub fn whole(&self) -> Fallible<Arc<Designation>> {
        self.learn(Reading::Whole, Arc::clone)
    }

    fn learn<T>(&self, reading: fn(FactId) -> Reading, part: impl FnOnce(&Arc<Designation>) -> T) -> Fallible<T> {
        self.record(reading);
        self.look_at(part)
    }

    fn record(&self, reading: impl FnOnce(FactId) -> Reading) -> Option<Register> {
        if let Source::Own(fact) = self.source { Some(trace::read(reading(fact))) } else { None }
    }

    /// A reading of that part must have been recorded.
    fn look_at<T>(&self, part: impl FnOnce(&Arc<Designation>) -> T) -> Fallible<T> {
        let fact = match &self.source {
            Source::Fixed(designation) => return Ok(part(designation)),
            Source::Own(fact) => *fact,
        };
        running::trace(|trace| match trace.subject().value(fact) {
            Some(Value::Designation(designation)) => Ok(part(designation)),
            _ => Err(fault("this designation is not the subject's")),
        })
    }
}
