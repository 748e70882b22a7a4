//! Divides the work among threads: some rules that share their libraries, on the subjects of one kind.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use indexmap::IndexMap;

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

/// Each thread learns afresh what all subjects have in common, so a short list is not worth dividing.
const LEAST_FOR_THREAD: usize = 100;
/// Threads end together only if no lot takes long.
const MOST_IN_LOT: usize = 200;

/// The indexes of the subjects of one kind, in lots that are described alike, as by one depth and series.
/// Those of a lot lead the rules much the same way, so one thread takes them one after another.
pub struct Lots(Vec<Vec<usize>>);

impl Lots {
    pub fn of_each_kind(plan: &Plan) -> Vec<Self> {
        let indexes: Vec<usize> = (0..plan.subjects.len()).collect();
        let divide = |of_kind: &[usize]| {
            let mut alike: IndexMap<_, Vec<usize>, foldhash::fast::FixedState> = IndexMap::default();
            for &index in of_kind {
                let subject = &plan.subjects[index];
                let likeness = subject.kind.described_by.first().map(|&fact| Reading::Outline(fact).of(subject).1);
                alike.entry(likeness).or_default().push(index);
            }
            Self(alike.values().flat_map(|all| all.chunks(MOST_IN_LOT)).map(<[usize]>::to_vec).collect())
        };
        indexes.chunk_by(|&a, &b| Arc::ptr_eq(&plan.subjects[a].kind, &plan.subjects[b].kind)).map(divide).collect()
    }

    pub fn first(&self) -> usize {
        self.0[0][0]
    }

    fn count(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }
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
    lots: &'a Lots,
    /// How many of them threads have taken.
    taken: AtomicUsize,
}

/// What one rule made of the subjects that one thread took.
#[derive(Default)]
pub struct Outcomes {
    /// In the order of those subjects, unless it ran away.
    pub each: Vec<Arc<Outcome>>,
    pub reads: Reads,
    /// The subject on which the script ran away, and how.
    pub runaway: Option<(usize, Problem)>,
}

impl<'a> Batch<'a> {
    pub fn new(judges: Vec<&'a Judge<'a>>, lots: &'a Lots) -> Self {
        Self { judges, lots, taken: AtomicUsize::new(0) }
    }

    /// How many outcomes it comes to.
    pub fn size(&self) -> usize {
        self.judges.len() * self.lots.count()
    }

    /// How many threads it is worth.
    pub fn threads(&self) -> usize {
        (self.lots.count() / LEAST_FOR_THREAD).clamp(1, rayon::current_num_threads())
    }

    /// Judges one lot after another until none is left. Other threads may be doing the same. It gives the subjects
    /// that it took, and each rule's outcomes.
    ///
    /// `room` is the bytes that recorded runs may take before they are forgotten.
    pub fn run(&self, rules: &Arc<Rules>, plan: &Arc<Plan>, room: usize) -> (Vec<usize>, Vec<Outcomes>) {
        let reads = self.judges.iter().map(|judge| judge.spared.map(|spared| spared.reads.clone()).unwrap_or_default());
        let mut all: Vec<Outcomes> = reads.map(|reads| Outcomes { reads, ..Outcomes::default() }).collect();
        let (mut distinct, mut done) = (Distinct::default(), Vec::new());
        let lots = std::iter::from_fn(|| self.lots.0.get(self.taken.fetch_add(1, Ordering::Relaxed)));
        let mut subjects = lots.flatten().copied().peekable();
        while let Some((first, _)) = self.judges.first().zip(subjects.peek()) {
            let mut state = State::new(rules, plan, &first.script.outline, room);
            let scripts: Vec<_> = self.judges.iter().map(|judge| state.shared.script(judge.rule)).collect();
            let _state = running::open(state);
            let scripts: Vec<_> = running::trace(|trace| scripts.iter().map(|&it| trace.register_of(it)).collect());
            for subject in subjects.by_ref() {
                done.push(subject);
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
        (done, all)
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
