//! The state of a running script. It lives on the Rust side, where no script can reach or forge it.

use std::sync::Arc;

use foldhash::HashMap;
use rhai::ImmutableString;

use super::cases::Way;
use super::grounds::{FactRef, Gap, Grounds, Whose};
use super::margins::Side;
use super::outline::Outline;
use super::progress::{Progress, Run};
use super::resolutions::Resolutions;
use super::running;
use super::sharing::Shared;
use super::spellings::Spellings;
use super::trace::{self, Reading, Register, Trace};
use super::values::Fallible;
use super::verdict::Step;
use crate::base::limits;
use crate::model::facts::{Fact, FactId, Value};
use crate::model::plan::{Plan, Subject};
use crate::rules::Rules;

pub struct State {
    pub rules: Arc<Rules>,
    pub plan: Arc<Plan>,
    /// The index of the rule being run, and its script.
    rule: usize,
    pub outline: Arc<Outline>,
    /// The index of the subject being judged.
    subject: usize,
    progress: Progress,
    /// Those of this run, in order.
    pub effects: Vec<Effect>,
    /// How deep the script is in closures that may only work out a value.
    pub pure_depth: usize,
    pub shared: Shared,
    /// The bytes that the trace and the shared calls may take.
    room: usize,
    pub spellings: Spellings,
    resolutions: HashMap<usize, Resolutions>,
}

/// What a call may do, besides giving a value, and still be shared.
#[derive(Clone, Hash)]
pub enum Effect {
    /// One whose value is unknown adds no line.
    Step(Option<Step>),
    Assumption(ImmutableString),
}

impl State {
    pub fn new(rules: &Arc<Rules>, plan: &Arc<Plan>, outline: &Arc<Outline>, room: usize) -> Self {
        Self {
            rules: Arc::clone(rules),
            plan: Arc::clone(plan),
            rule: 0,
            outline: Arc::clone(outline),
            subject: Plan::WHOLE,
            progress: Progress::default(),
            effects: Vec::new(),
            pure_depth: 0,
            shared: Shared::default(),
            room,
            spellings: Spellings::default(),
            resolutions: HashMap::default(),
        }
    }

    /// A call that looks at this, or changes it, depends on more than its arguments and the plan. It is not shared.
    pub fn progress(&mut self) -> &mut Progress {
        running::trace(Trace::unshare_open_calls);
        &mut self.progress
    }

    pub fn cause(&mut self, effect: Effect) -> Fallible<()> {
        let Progress { assumptions, run, .. } = &mut self.progress;
        match &effect {
            Effect::Step(Some(step)) if !run.working.contains(step) => run.working.push(step.clone()),
            Effect::Assumption(sentence) if !assumptions.contains(sentence) => assumptions.push(sentence.clone()),
            _ => {}
        }
        self.effects.push(effect);
        self.progress.count_statement()
    }

    /// How many statements this run has made. Only the difference between two counts may steer a script.
    pub fn statements(&self) -> usize {
        self.progress.run.statements
    }

    pub fn is_full(&self) -> bool {
        self.shared.size + running::trace(|trace| trace.size()) >= self.room
    }

    pub fn resolutions(&mut self) -> &mut Resolutions {
        self.resolutions.entry(self.rule).or_default()
    }

    /// A subject's mark, or a group's path.
    pub fn name_of(&mut self, group: FactRef) -> String {
        if group == FactRef::OWN {
            self.progress().is_particular = true;
        }
        let subject = self.subject_of(group.whose);
        if group.fact == FactId::ROOT { subject.mark.to_string() } else { subject.kind[group.fact].path.clone() }
    }

    pub fn turn_to_subject(&mut self, subject: usize) {
        self.subject = subject;
        running::trace(|trace| trace.turn_to(subject));
    }

    pub fn turn_to_rule(&mut self, rule: usize, outline: &Arc<Outline>) {
        (self.rule, self.outline) = (rule, Arc::clone(outline));
        self.progress = Progress::default();
        self.effects.clear();
        self.renew_operations();
    }

    /// Starts on the same subject again at one end of the margins of its stand-ins, if the script read any that has it.
    pub fn turn_to_margin(&mut self, side: Side) -> bool {
        if !self.progress.margins.reach(side) {
            return false;
        }
        self.progress.margins.side = Some(side);
        self.renew_operations();
        true
    }

    pub fn end_run(&mut self) -> Run {
        self.effects.clear();
        std::mem::take(&mut self.progress.run)
    }

    fn renew_operations(&self) {
        // A rule on the whole plan may go through every subject.
        let extra = if self.subject == Plan::WHOLE {
            limits::PLAN_OPERATIONS_PER_SUBJECT * self.plan.subjects.len()
        } else {
            0
        };
        running::allow_operations(limits::SCRIPT_OPERATIONS.most + extra);
    }

    pub fn subject_of(&self, whose: Whose) -> &Subject {
        &self.plan.subjects[whose.index(self.subject)]
    }

    pub fn fact(&self, at: FactRef) -> &Fact {
        &self.subject_of(at.whose).kind[at.fact]
    }

    /// A fact's value, of which a script may learn no more than [`Reading::Fact`] does without a further reading.
    pub fn read(&self, at: FactRef) -> Option<&Value> {
        trace::read(match at.whose {
            Whose::Own => Reading::Fact(at.fact),
            whose if whose == Whose::of(Plan::WHOLE) => Reading::OfPlan(at.fact),
            Whose::Subject(_) => Reading::OfOther(at.fact),
        });
        self.subject_of(at.whose).value(at.fact)
    }

    /// The way that this run has already taken on the same question.
    pub fn earlier_way(&mut self, grounds: &Grounds, names: &[ImmutableString]) -> Option<Way> {
        // The items of a list share one fact, as do the members of an absent record, so it does not say which is meant.
        let is_single = |gap: &Gap| matches!(gap, Gap::Fact(at, _) if self.fact(*at).children.is_empty());
        let are_single = grounds.gaps.iter().all(is_single);
        let Progress { forks, run, .. } = self.progress();
        let fork = forks[..run.forks_passed].iter().rfind(|fork| fork.grounds == *grounds && fork.names == names)?;
        are_single.then(|| fork.ways[fork.taken].clone())
    }
}

/// Records more of what [`State::read`] gave, and says where its figure is kept. Another subject's facts are the same
/// for every run.
pub fn learn(whose: Whose, reading: Reading) -> Option<Register> {
    (whose == Whose::Own).then(|| trace::read(reading))
}
