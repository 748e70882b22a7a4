//! Runs the rules' scripts against a plan.

mod api;
mod author;
mod batch;
mod cases;
mod changes;
mod clause;
mod distinct;
mod fault;
mod grounds;
mod host;
mod margins;
mod outline;
mod progress;
mod resolutions;
mod running;
mod script;
mod sharing;
mod spellings;
mod state;
mod trace;
mod unit;
mod values;
mod verdict;

use std::cmp::Reverse;
use std::sync::{Arc, LazyLock};

use foldhash::HashMap;
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;

pub use api::Api;
pub use clause::REVIEW;
pub use fault::place as place_in_script;
pub use grounds::{FactRef, Gap};
pub use script::Script;
pub use trace::Shown;
pub use verdict::{ClauseKey, Outcome, Phrase, Step, Verdict};

use self::author::Author;
use self::batch::{Batch, Judge, Lots, Outcomes};
use self::changes::{Changes, Reads};
use self::host::Host;
use self::state::State;
use self::trace::Reading;
use crate::base::problem::Problem;
use crate::model::facts::{FactId, PLAN};
use crate::model::plan::Plan;
use crate::rules::{Rule, Rules};

/// Scripts run on threads whose stacks hold the deepest nesting that the limits allow, on any system.
static POOL: LazyLock<Option<rayon::ThreadPool>> = LazyLock::new(|| {
    let threads = std::thread::available_parallelism().map_or(1, |cores| cores.get().min(8));
    rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(48 << 20).build().ok()
});

/// The bytes of recorded runs that one thread may keep. When they are used up, it starts afresh.
const ROOM: usize = 12 << 20;

/// Runs parallel work on the engine's threads.
pub fn in_pool<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    match &*POOL {
        Some(pool) => pool.install(work),
        None => work(),
    }
}

/// Some of the rules, compiled.
pub struct Engine {
    pub rules: Arc<Rules>,
    pub api: Api,
    /// Each rule's index in the rules, with its script or why that does not compile.
    scripts: Vec<(usize, Result<Script, Problem>)>,
}

/// What one rule concluded about each subject of a plan. It has nothing for subjects of other kinds.
#[derive(Debug)]
pub struct Judged {
    /// The index in the rules.
    pub rule: usize,
    pub by_subject: Vec<Option<Arc<Outcome>>>,
    reads: Reads,
}

impl Engine {
    /// Compiles the rules with these indexes, and the libraries of their packs.
    pub fn new(rules: &Arc<Rules>, selected: &[usize]) -> Self {
        let api = api::build(rules);
        let scripts = in_pool(|| {
            let host_of = |rule: &Rule| (rule.pack().to_owned(), Author::of(rule, rules));
            let wanted: IndexSet<_> = selected.iter().map(|&index| host_of(&rules.list[index])).collect();
            let host =
                |(pack, author): &(String, Author)| Host::new(&api, &rules.packs[pack], rules, author).map(Arc::new);
            let hosts: Vec<_> = Vec::from_iter(&wanted).into_par_iter().map(host).collect();
            let hosts: IndexMap<_, _> = wanted.into_iter().zip(hosts).collect();
            let compile =
                |rule: &Rule| Script::compile(hosts[&host_of(rule)].clone()?, rule, kind_variable(rule, rules));
            selected.par_iter().map(|&index| (index, compile(&rules.list[index]))).collect()
        });
        Self { rules: Arc::clone(rules), api, scripts }
    }

    /// The indexes of the rules that it runs.
    pub fn selected(&self) -> impl Iterator<Item = usize> {
        self.scripts.iter().map(|&(index, _)| index)
    }

    /// Why any of the scripts does not compile.
    pub fn compile_problems(&self) -> impl Iterator<Item = &Problem> {
        self.scripts.iter().filter_map(|(_, script)| script.as_ref().err())
    }

    /// Runs every selected rule. The result does not depend on how the work was shared among threads.
    pub fn judge(&self, plan: &Arc<Plan>) -> Vec<Judged> {
        self.judge_in(plan, ROOM, |_| true, &[])
    }

    /// The same, keeping what these rules concluded of an earlier plan wherever they read nothing that has changed.
    pub fn judge_again(&self, plan: &Arc<Plan>, earlier: &Plan, judged: &[Judged]) -> Vec<Judged> {
        let changes = Changes::between(earlier, plan);
        let spared: Vec<Judged> = judged.iter().filter_map(|judged| changes.as_ref()?.spare(judged)).collect();
        self.judge_in(plan, ROOM, |_| true, &spared)
    }

    /// Runs one of the selected rules.
    pub fn judge_one(&self, rule: usize, plan: &Arc<Plan>) -> Vec<Judged> {
        self.judge_in(plan, ROOM, |index| index == rule, &[])
    }

    /// Runs every selected rule afresh for each subject, which replaying must not differ from.
    #[cfg(test)]
    pub fn judge_without_replay(&self, plan: &Arc<Plan>) -> Vec<Judged> {
        self.judge_in(plan, 0, |_| true, &[])
    }

    fn judge_in(
        &self,
        plan: &Arc<Plan>,
        room: usize,
        is_wanted: impl Fn(usize) -> bool,
        spared: &[Judged],
    ) -> Vec<Judged> {
        let wanted = || self.scripts.iter().filter(|(rule, _)| is_wanted(*rule));
        let spared_of = |rule: usize| spared.iter().find(|spared| spared.rule == rule);
        let judges: Vec<Judge> = wanted()
            .filter_map(|(rule, script)| Some(Judge::new(*rule, script.as_ref().ok()?, spared_of(*rule))))
            .collect();
        let mut circles: IndexMap<_, Vec<&Judge>> = IndexMap::new();
        for judge in &judges {
            circles.entry(judge.script.circle()).or_default().push(judge);
        }
        let kinds = Lots::of_each_kind(plan);
        let mut batches = Vec::new();
        for (circle, lots) in circles.values().flat_map(|circle| kinds.iter().map(move |lots| (circle, lots))) {
            let judges = circle.iter().copied().filter(|judge| self.judges(judge.rule, plan, lots.first())).collect();
            batches.push(Batch::new(judges, lots));
        }
        batches.retain(|batch| !batch.judges.is_empty());
        // The longest go first, so that no thread is left with one at the end.
        batches.sort_by_cached_key(|batch| Reverse(batch.size()));
        let mut done: Vec<_> = in_pool(|| {
            let turns = batches.iter().flat_map(|batch| std::iter::repeat_n(batch, batch.threads()));
            turns.par_bridge().map(|batch| (batch, batch.run(&self.rules, plan, room))).collect()
        });
        let mut by_rule: HashMap<usize, Vec<_>> = HashMap::default();
        for (batch, (subjects, all)) in &mut done {
            for (judge, outcomes) in batch.judges.iter().zip(all.drain(..)) {
                by_rule.entry(judge.rule).or_default().push((&subjects[..], outcomes));
            }
        }
        let judged = |(rule, script): &(usize, Result<_, _>)| {
            self.gathered(*rule, plan, script.as_ref().err(), by_rule.remove(rule).unwrap_or_default())
        };
        wanted().map(judged).collect()
    }

    fn judges(&self, rule: usize, plan: &Plan, subject: usize) -> bool {
        self.rules.list[rule].subjects.contains(&plan.subjects[subject].kind.name)
    }

    /// A script that does not compile, or runs away on any subject, is not trusted for the others.
    fn gathered(&self, rule: usize, plan: &Plan, fault: Option<&Problem>, parts: Vec<(&[usize], Outcomes)>) -> Judged {
        let mut reads = Reads::default();
        for (_, part) in &parts {
            reads.add(&part.reads);
        }
        let runaway = parts.iter().filter_map(|(_, part)| part.runaway.as_ref()).min_by_key(|(subject, _)| subject);
        if let Some(problem) = fault.or(runaway.map(|(_, problem)| problem)) {
            let broken = Arc::new(Outcome::of_fault(problem.clone()));
            let outcome = |subject| self.judges(rule, plan, subject).then(|| Arc::clone(&broken));
            return Judged { rule, by_subject: (0..plan.subjects.len()).map(outcome).collect(), reads };
        }
        let mut by_subject = vec![None; plan.subjects.len()];
        for (&subject, outcome) in parts.into_iter().flat_map(|(subjects, part)| subjects.iter().zip(part.each)) {
            by_subject[subject] = Some(outcome);
        }
        Judged { rule, by_subject, reads }
    }

    /// The facts of one subject that a selected rule reads in judging it.
    pub fn facts_read(&self, rule: usize, plan: &Arc<Plan>, subject: usize) -> Vec<FactId> {
        let Some(script) = self.script(rule) else { return Vec::new() };
        in_pool(|| {
            let _state = running::open(State::new(&self.rules, plan, &script.outline, ROOM));
            running::update(|state| {
                state.turn_to_subject(subject);
                state.turn_to_rule(rule, &script.outline);
            });
            drop(script.judge());
            let fact = |reading| if let Reading::Fact(fact) = reading { Some(fact) } else { None };
            running::trace(|trace| trace.readings().filter_map(fact).collect())
        })
    }

    /// A selected rule's script, if it compiles.
    pub fn script(&self, rule: usize) -> Option<&Script> {
        self.scripts.iter().find(|(index, _)| *index == rule)?.1.as_ref().ok()
    }
}

/// A rule on one kind of subject, besides the plan, has that kind's name for it: `joist`.
pub fn kind_variable(rule: &Rule, rules: &Rules) -> Option<String> {
    let mut kinds = rule.subjects.iter().filter(|kind| *kind != PLAN);
    let only = kinds.next().filter(|_| kinds.next().is_none())?;
    Some(rules.catalog.kind(only)?.variable())
}
