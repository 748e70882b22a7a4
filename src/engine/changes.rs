//! Which outcomes still hold once a plan has changed, so that an answer runs only the rules that read it.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Judged;
use super::trace::{Reading, Register, Trace};
use super::verdict::Outcome;
use crate::model::facts::FactId;
use crate::model::plan::{Plan, Subject};

/// The facts that a rule read, in judging any subject. Those of different kinds are not told apart.
#[derive(Clone, Debug, Default)]
pub struct Reads {
    /// Of the subject being judged.
    own: BTreeSet<FactId>,
    /// Of the plan as a whole.
    of_plan: BTreeSet<FactId>,
    /// Of any other subject.
    of_others: BTreeSet<FactId>,
    /// Whether some run left no record, and so may have read anything.
    pub is_incomplete: bool,
}

impl Reads {
    /// Takes in all that the recorded runs of a script have read.
    pub fn note_all(&mut self, trace: &Trace, script: Register) {
        self.is_incomplete |= !trace.is_whole();
        trace.readings_of(script).for_each(|reading| self.note(reading));
    }

    fn note(&mut self, reading: Reading) {
        match reading {
            Reading::Fact(fact)
            | Reading::Outline(fact)
            | Reading::Whole(fact)
            | Reading::Load { designation: fact, .. }
            | Reading::Field { list: fact, .. }
            | Reading::Share { list: fact, .. } => self.own.insert(fact),
            Reading::OfPlan(fact) => self.of_plan.insert(fact),
            Reading::OfOther(fact) => self.of_others.insert(fact),
            // Plans that differ in these have no `Changes`.
            Reading::Namers => false,
        };
    }

    pub fn add(&mut self, other: &Self) {
        self.own.extend(&other.own);
        self.of_plan.extend(&other.of_plan);
        self.of_others.extend(&other.of_others);
        self.is_incomplete |= other.is_incomplete;
    }
}

/// For each subject, the facts in which a script could tell two plans apart.
pub struct Changes(Vec<Vec<FactId>>);

impl Changes {
    /// There are none to give unless the plans differ in nothing else that a script can see.
    pub fn between(before: &Plan, after: &Plan) -> Option<Self> {
        let pairs = || before.subjects.iter().zip(&after.subjects);
        let is_same = |(a, b): (&Subject, &Subject)| {
            Arc::ptr_eq(&a.kind, &b.kind) && a.mark == b.mark && a.named_by == b.named_by
        };
        let changed = |(a, b): (&Subject, &Subject)| {
            let facts = a.kind.facts().iter().map(|fact| fact.id);
            facts.filter(|&fact| a.value(fact) != b.value(fact) || a.margin(fact) != b.margin(fact)).collect()
        };
        let are_alike = before.editions.in_force == after.editions.in_force
            && before.editions.by_default == after.editions.by_default
            && before.subjects.len() == after.subjects.len()
            && pairs().all(is_same);
        are_alike.then(|| Self(pairs().map(changed).collect()))
    }

    /// What a rule concluded of the earlier plan, without each outcome that a change could have moved.
    pub fn spare(&self, earlier: &Judged) -> Option<Judged> {
        let Judged { rule, by_subject, reads } = earlier;
        let touch = |changed: &[FactId], read: &BTreeSet<FactId>| changed.iter().any(|fact| read.contains(fact));
        let (of_plan, of_listed) = self.0.split_first()?;
        if reads.is_incomplete
            || touch(of_plan, &reads.of_plan)
            || of_listed.iter().any(|changed| touch(changed, &reads.of_others))
        {
            return None;
        }
        let spared = |(outcome, changed): (&Option<Arc<Outcome>>, &Vec<FactId>)| {
            outcome.clone().filter(|_| !touch(changed, &reads.own))
        };
        Some(Judged {
            rule: *rule,
            by_subject: by_subject.iter().zip(&self.0).map(spared).collect(),
            reads: reads.clone(),
        })
    }
}
