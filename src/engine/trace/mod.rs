//! Records what a run learns about its subject, so that it can be replayed for another.
//!
//! A script, or one call in it, is a pure function of what it learns. So its first [operation](Operation) is always
//! the same, that one's answer fixes the second, and so on: its runs form a [tree](Trees) with a result at each leaf.
//!
//! A call is itself an operation, whose answer is its result. The caller therefore branches on what it was given
//! back, and not on all that was read to work that out: the variety of two ends adds up, and does not multiply.

mod formulas;
mod operation;
mod scalar;
mod trees;

use std::sync::Arc;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

pub use formulas::Formulas;
pub use operation::{Answer, Operation, Reading, Register};
pub use scalar::{Scalar, Shown};

use self::operation::Learnt;
use self::trees::{Node, Trees};
use super::running;
use crate::base::limits;
use crate::model::plan::{Plan, Subject};

#[derive(Default)]
pub struct Trace {
    plan: Arc<Plan>,
    subject: usize,
    /// Counts the subjects turned to, which dates each slot.
    turn: usize,
    /// Every operation that any run has done. A [`Register`] is a place in this and in `slots`.
    operations: IndexSet<Operation, RandomState>,
    slots: Vec<Slot>,
    /// Every distinct thing that a reading has given.
    learnt: IndexSet<Learnt<'static>, RandomState>,
    trees: Trees,
    /// What the running script has done, with each finished call as one step.
    steps: Vec<Register>,
    /// Where the steps of each unfinished call begin, while it may yet be shared.
    open_calls: Vec<usize>,
    /// Counts the paths put into the trees.
    paths: usize,
    has_lost_path: bool,
}

/// What an operation gave.
#[derive(Clone, Copy, Default)]
struct Slot {
    /// The turn for which `figure` and `answer` hold.
    turn: usize,
    figure: f64,
    answer: Answer,
    /// The last path that took it in. A script asks the same thing many times over.
    path: usize,
}

/// A call whose steps are being recorded.
#[derive(Clone, Copy)]
pub struct OpenCall(usize);

impl Trace {
    pub fn new(plan: &Arc<Plan>) -> Self {
        Self { plan: Arc::clone(plan), turn: 1, ..Self::default() }
    }

    pub fn turn_to(&mut self, subject: usize) {
        self.subject = subject;
        self.turn += 1;
        self.subject().prefetch();
    }

    pub fn subject(&self) -> &Subject {
        &self.plan.subjects[self.subject]
    }

    /// Roughly how many bytes it holds.
    pub fn size(&self) -> usize {
        let per_operation = size_of::<Operation>() + size_of::<Slot>();
        self.trees.size() + self.operations.len() * per_operation + self.learnt.len() * size_of::<Learnt>()
    }

    /// Every reading so far, in the order first done.
    pub fn readings(&self) -> impl Iterator<Item = Reading> {
        self.operations
            .iter()
            .filter_map(|each| if let Operation::Read(reading) = each { Some(*reading) } else { None })
    }

    /// Each reading that a recorded run of a call has made, itself or through other calls.
    pub fn readings_of(&self, call: Register) -> impl Iterator<Item = Reading> {
        let (mut due, mut seen) = (vec![call], vec![false; self.operations.len()]);
        std::iter::from_fn(move || {
            loop {
                let register = due.pop()?;
                match self.operations[register.index()] {
                    Operation::Read(reading) => return Some(reading),
                    Operation::Call(_) => due.extend(
                        self.trees.steps(register).filter(|step| !std::mem::replace(&mut seen[step.index()], true)),
                    ),
                    Operation::Compute(_) | Operation::Decide(_) => {}
                }
            }
        })
    }

    /// Whether every run that was put into the trees is there.
    pub fn is_whole(&self) -> bool {
        !self.has_lost_path
    }

    pub fn register_of(&mut self, operation: Operation) -> Register {
        let (index, is_new) = self.operations.insert_full(operation);
        if is_new {
            self.slots.push(Slot::default());
        }
        Register::at(index)
    }

    /// Does an operation as a step of the running script. Only a call that no run has yet made has no answer.
    fn record(&mut self, operation: Operation) -> (Register, Option<Answer>) {
        let register = self.register_of(operation);
        self.steps.push(register);
        (register, self.answer(register))
    }

    fn figure(&self, register: Register) -> f64 {
        let slot = &self.slots[register.index()];
        debug_assert_eq!(slot.turn, self.turn, "a figure is worked out before it is used");
        slot.figure
    }

    /// What an operation gives for this subject. A call gives nothing until some run of it has gone the same way.
    pub fn answer(&mut self, register: Register) -> Option<Answer> {
        self.answer_within(register, limits::SCRIPT_CALLS.most)
    }

    /// `depth` ends the replay of calls that, for this subject, would call each other for ever.
    #[inline]
    fn answer_within(&mut self, register: Register, depth: usize) -> Option<Answer> {
        let slot = &self.slots[register.index()];
        if slot.turn == self.turn { Some(slot.answer) } else { self.work_out(register, depth) }
    }

    fn work_out(&mut self, register: Register, depth: usize) -> Option<Answer> {
        let operation = self.operations[register.index()];
        let (figure, answer) = match operation {
            Operation::Read(reading) => {
                let (figure, learnt) = reading.of(&self.plan.subjects[self.subject]);
                let known: &IndexSet<Learnt, _> = &self.learnt;
                // It is most often what the last subject gave, which is quicker to compare than to look up.
                let last = Some(self.slots[register.index()].answer.index());
                let index =
                    last.filter(|&last| known.get_index(last) == Some(&learnt)).or_else(|| known.get_index_of(&learnt));
                (figure, Answer::nth(index.unwrap_or_else(|| self.learnt.insert_full(learnt.into_owned()).0)))
            }
            Operation::Compute(sum) | Operation::Decide(sum) => {
                let figure = sum.given(|register| self.figure(register));
                (figure, operation.answer(figure))
            }
            Operation::Call(_) => (0.0, self.replay(register, depth.checked_sub(1)?)?),
        };
        self.settle(register, figure, answer);
        Some(answer)
    }

    fn replay(&mut self, call: Register, depth: usize) -> Option<Answer> {
        let mut at = self.trees.root(call)?;
        loop {
            match self.trees.node(at) {
                Node::Leaf(answer) => return Some(answer),
                Node::Step { register, .. } => {
                    let answer = self.answer_within(register, depth)?;
                    at = self.trees.next(at, answer)?;
                }
            }
        }
    }

    fn settle(&mut self, register: Register, figure: f64, answer: Answer) {
        let slot = &mut self.slots[register.index()];
        *slot = Slot { turn: self.turn, figure, answer, path: slot.path };
    }

    /// Adds the steps from `start` on to a call's tree, as a way to its answer.
    fn add_path(&mut self, call: Register, steps: std::ops::Range<usize>, answer: Answer) {
        self.paths += 1;
        let path = self.steps[steps].iter().filter_map(|&register| {
            let slot = &mut self.slots[register.index()];
            (std::mem::replace(&mut slot.path, self.paths) != self.paths).then_some((register, slot.answer))
        });
        self.has_lost_path |= !self.trees.add(call, path, answer);
        self.settle(call, 0.0, answer);
    }

    /// Starts to record a whole script.
    pub fn begin_script(&mut self) {
        self.steps.clear();
        self.open_calls.clear();
    }

    pub fn end_script(&mut self, script: Register, answer: Answer) {
        self.add_path(script, 0..self.steps.len(), answer);
    }

    /// The answer of a call, if a run of it has gone this subject's way; if not, the call is now being recorded.
    pub fn begin_call(&mut self, call: Operation) -> Result<Answer, OpenCall> {
        self.record(call).1.ok_or_else(|| {
            self.open_calls.push(self.steps.len());
            OpenCall(self.steps.len())
        })
    }

    /// Whether nothing has happened since the call began that keeps it from being shared.
    pub fn is_open(&self, OpenCall(start): OpenCall) -> bool {
        self.open_calls.last() == Some(&start)
    }

    /// Ends the innermost open call.
    pub fn end_call(&mut self, answer: Answer) {
        if let Some(start) = self.open_calls.pop() {
            self.add_path(self.steps[start - 1], start..self.steps.len(), answer);
            self.steps.truncate(start);
        }
    }

    /// Gives up sharing every unfinished call. Their steps become the script's own.
    pub fn unshare_open_calls(&mut self) {
        let mut end = self.steps.len();
        while let Some(start) = self.open_calls.pop() {
            self.add_path(self.steps[start - 1], start..end, Answer::UNSHARED);
            end = start;
        }
    }
}

/// Records a reading of the judged subject, and gives the register that holds a measurement's figure.
pub fn read(reading: Reading) -> Register {
    running::trace(|trace| trace.record(Operation::Read(reading)).0)
}
