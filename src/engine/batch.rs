//! Divides the work among threads: some rules that share their libraries, on some subjects.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use indexmap::IndexSet;

use super::changes::Reads;
use super::distinct::Distinct;
use super::script::Script;
use super::state::State;
use super::trace::{Formulas, Reading, Register, Trace};
use super::verdict::Outcome;
use super::{Judged, running};
use crate::base::problem::Problem;
use crate::model::plan::Plan;
use crate::rules::Rules;

/// Each batch learns afresh what all its subjects have in common, so a short list is not worth dividing.
const LEAST_IN_BATCH: usize = 100;

/// The indexes of a plan's subjects, in batches of one kind. A batch shares its runs, so subjects that are described
/// alike, as by one depth and series, are kept together.
pub fn of(plan: &Plan) -> Vec<Vec<usize>> {
    let indexes: Vec<usize> = (0..plan.subjects.len()).collect();
    let divide = |of_kind: &[usize]| {
        let count = (of_kind.len() / LEAST_IN_BATCH).clamp(1, super::in_pool(rayon::current_num_threads));
        let (mut batches, mut likenesses) = (vec![Vec::new(); count], IndexSet::new());
        for &index in of_kind {
            let subject = &plan.subjects[index];
            let likeness = subject.kind.described_by.first().map(|&fact| Reading::Outline(fact).of(subject).1);
            batches[likenesses.insert_full(likeness).0 % count].push(index);
        }
        batches
    };
    let by_kind = indexes.chunk_by(|&a, &b| Arc::ptr_eq(&plan.subjects[a].kind, &plan.subjects[b].kind));
    by_kind.flat_map(divide).filter(|batch| !batch.is_empty()).collect()
}

/// A rule that is being put to a plan.
pub struct Judge<'a> {
    /// The index in the rules.
    pub rule: usize,
    pub script: &'a Script,
    /// What it concluded of an earlier plan, as far as that still holds.
    spared: Option<&'a Judged>,
    /// The first subject on which the script is known to run away.
    first_runaway: AtomicUsize,
}

impl<'a> Judge<'a> {
    pub fn new(rule: usize, script: &'a Script, spared: Option<&'a Judged>) -> Self {
        Self { rule, script, spared, first_runaway: AtomicUsize::new(usize::MAX) }
    }
}

pub struct Batch<'a> {
    /// Their scripts can share calls.
    pub judges: Vec<&'a Judge<'a>>,
    /// In rising order.
    pub subjects: &'a [usize],
}

/// What one rule made of the subjects of a batch.
#[derive(Default)]
pub struct Outcomes {
    pub each: Vec<Arc<Outcome>>,
    pub reads: Reads,
    /// The subject on which the script ran away, and how.
    pub runaway: Option<(usize, Problem)>,
}

impl Batch<'_> {
    /// `room` is the bytes that recorded runs may take before they are forgotten.
    pub fn run(&self, rules: &Arc<Rules>, plan: &Arc<Plan>, room: usize) -> Vec<Outcomes> {
        let reads = self.judges.iter().map(|judge| judge.spared.map(|spared| spared.reads.clone()).unwrap_or_default());
        let mut all: Vec<Outcomes> = reads.map(|reads| Outcomes { reads, ..Outcomes::default() }).collect();
        let mut distinct = Distinct::default();
        let mut subjects = self.subjects.iter().copied().peekable();
        while let Some((first, _)) = self.judges.first().zip(subjects.peek()) {
            let mut state = State::new(rules, plan, &first.script.outline, room);
            let scripts: Vec<_> = self.judges.iter().map(|judge| state.shared.script(judge.rule)).collect();
            let _state = running::open(state);
            let scripts: Vec<_> = running::trace(|trace| scripts.iter().map(|&it| trace.register_of(it)).collect());
            for subject in subjects.by_ref() {
                running::update(|state| state.turn_to_subject(subject));
                for ((judge, &script), outcomes) in self.judges.iter().zip(&scripts).zip(&mut all) {
                    judge.add_outcome(subject, script, &mut distinct, outcomes);
                }
                if running::with(|state| Ok(state.is_full())).unwrap_or(true) {
                    break;
                }
            }
            for (&script, outcomes) in scripts.iter().zip(&mut all) {
                running::trace(|trace| outcomes.reads.note_all(trace, script));
            }
        }
        all
    }
}

impl Judge<'_> {
    fn add_outcome(&self, subject: usize, script: Register, distinct: &mut Distinct, outcomes: &mut Outcomes) {
        if subject >= self.first_runaway.load(Ordering::Relaxed) {
            return;
        }
        let kept = self.spared.and_then(|spared| spared.by_subject[subject].clone());
        match kept.map_or_else(|| self.outcome(script, distinct, &mut outcomes.reads), Ok) {
            Ok(outcome) => outcomes.each.push(outcome),
            Err(problem) => {
                self.first_runaway.fetch_min(subject, Ordering::Relaxed);
                outcomes.reads.is_incomplete = true;
                outcomes.runaway = Some((subject, problem));
            }
        }
    }

    /// Fails only if the script ran away.
    fn outcome(&self, script: Register, distinct: &mut Distinct, reads: &mut Reads) -> Result<Arc<Outcome>, Problem> {
        if let Some(answer) = running::trace(|trace| trace.answer(script)) {
            return Ok(distinct.get(answer));
        }
        running::update(|state| state.turn_to_rule(self.rule, &self.script.outline));
        running::trace(Trace::begin_script);
        let mut outcome = match self.script.judge() {
            Ok(outcome) => outcome,
            Err(fault) if fault.is_runaway => return Err(fault.problem),
            Err(fault) => Outcome::of_fault(fault.problem),
        };
        outcome.formulas = running::trace(|trace| Formulas::extract(trace, outcome.figures_mut().collect()));
        let answer = distinct.add(outcome);
        if running::with(|state| Ok(!state.progress().is_particular)).unwrap_or(false) {
            running::trace(|trace| trace.end_script(script, answer));
        } else {
            reads.is_incomplete = true;
        }
        Ok(distinct.get(answer))
    }
}
