//! Runs one compiled script for one subject, once for each case.

use std::sync::Arc;

use indexmap::IndexSet;
use rhai::{AST, Dynamic, EvalAltResult, Expr, Scope};

use super::clause::Clause;
use super::fault::{self, Fault};
use super::grounds::{FactRef, Whose};
use super::host::Host;
use super::outline::Outline;
use super::progress::Run;
use super::unit::{self, Unit};
use super::values::{Facts, Fallible, fault, within_limit};
use super::verdict::{Outcome, Verdict};
use super::{margins, resolutions, running};
use crate::base::limits;
use crate::base::problem::Problem;
use crate::base::source::Source;
use crate::model::facts::{FactId, PLAN};
use crate::model::plan::Plan;
use crate::rules::Rule;

pub struct Script {
    host: Arc<Host>,
    pub(super) outline: Arc<Outline>,
    /// The variables that every run starts with.
    scope: Scope<'static>,
    body: Expr,
}

/// Scripts of one circle give each library function the same meaning, so they can share its calls.
#[derive(PartialEq, Eq, Hash)]
pub enum Circle {
    OfHost(*const Host),
    Alone(*const Script),
}

impl Script {
    pub fn compile(host: Arc<Host>, rule: &Rule, kind_variable: Option<String>) -> Result<Self, Problem> {
        let root = |whose| Dynamic::from(Facts(FactRef { whose, fact: FactId::ROOT }));
        let mut scope = Scope::new();
        scope.push_dynamic(PLAN, root(Whose::of(Plan::WHOLE))).push_dynamic("subject", root(Whose::Own));
        if let Some(name) = kind_variable {
            scope.push_dynamic(name, root(Whose::Own));
        }
        let own = Unit::new(host.compile(&rule.script, &scope)?, &rule.script, rule.has_built_in_script)?;
        let body = unit::block(own.ast.statements().to_vec());
        // A built-in script cannot know which variants an overlay's rule.yaml has kept.
        let variants = (!rule.has_built_in_script || rule.has_built_in_metadata)
            .then(|| rule.variants().map(str::to_owned).collect::<IndexSet<_>>().into_iter().collect());
        Ok(Self { outline: Arc::new(Outline::new(own, &host, variants)?), host, scope, body })
    }

    pub fn circle(&self) -> Circle {
        // A script's own function takes the place of any other of its name, in the libraries too.
        let is_used_by_library = |name: &str| self.host.libraries.iter().any(|library| library.mentions(name));
        let own = self.own();
        if own.is_ours && !own.functions.iter().any(|(function, _)| is_used_by_library(&function.name)) {
            Circle::OfHost(Arc::as_ptr(&self.host))
        } else {
            Circle::Alone(self)
        }
    }

    /// The script's own tree and source, then those of its libraries, the one searched first coming first.
    pub fn trees(&self) -> impl Iterator<Item = (&AST, &Arc<Source>)> {
        self.outline.units.iter().map(|unit| (&unit.ast, &unit.source))
    }

    fn own(&self) -> &Unit {
        &self.outline.units[0]
    }

    /// The file that defines a function or a closure.
    fn source_of(&self, name: &str) -> Option<&Arc<Source>> {
        self.outline.units.iter().find(|unit| unit.defines(name)).map(|unit| &unit.source)
    }

    /// Judges the subject that this thread's state has turned to.
    pub fn judge(&self) -> Result<Outcome, Fault> {
        let outcome = self.run_within_margins().and_then(|verdicts| {
            running::with(|state| {
                let assumptions = std::mem::take(&mut state.progress().assumptions);
                Ok(Outcome { verdicts, assumptions, ..Outcome::default() })
            })
        });
        outcome.map_err(|error| fault::of_run(&error, &self.own().source, |name| self.source_of(name)))
    }

    fn run_within_margins(&self) -> Fallible<Vec<Verdict>> {
        let as_listed = self.run_every_case()?;
        let mut ends = Vec::new();
        for side in [margins::Side::More, margins::Side::Less] {
            if running::with(|state| Ok(state.turn_to_margin(side)))? {
                ends.push((side, self.run_every_case()?));
            }
        }
        running::with(|state| Ok(margins::merge(state, as_listed, ends)))
    }

    fn run(&self) -> Fallible<()> {
        let mut global = self.host.engine.new_global_runtime_state();
        global.lib.push(Arc::clone(self.own().ast.shared_lib()));
        // A block of its own would hide the script's constants from its functions.
        #[expect(deprecated, reason = "Rhai marks its volatile API so; it is not going away")]
        let ended = resolutions::run_in(&self.host.engine, global, self.scope.clone(), |context| {
            context.eval_expression_tree_raw(&(&self.body).into(), false)
        });
        match ended {
            Err(error) if !matches!(*error, EvalAltResult::Return(..) | EvalAltResult::Exit(..)) => Err(error),
            _ => Ok(()),
        }
    }

    /// Walks the tree of cases depth first, merging each fork once all its ways are in.
    fn run_every_case(&self) -> Fallible<Vec<Verdict>> {
        let mut finished_ways: Vec<Vec<Vec<Verdict>>> = Vec::new();
        let mut count = 0;
        loop {
            count += 1;
            within_limit(limits::SCRIPT_CASES, count)?;
            running::add_operations(limits::OPERATIONS_PER_CASE);
            self.run()?;
            let merged = running::with(|state| {
                let mut verdicts = verdicts_of(state.end_run())?;
                let forks = &mut state.progress().forks;
                finished_ways.resize_with(forks.len(), Vec::new);
                while let Some((fork, finished)) = forks.last_mut().zip(finished_ways.last_mut()) {
                    finished.push(verdicts);
                    fork.taken += 1;
                    if fork.taken < fork.ways.len() {
                        return Ok(None);
                    }
                    verdicts = fork.merge(std::mem::take(finished));
                    forks.pop();
                    finished_ways.pop();
                }
                Ok(Some(verdicts))
            })?;
            if let Some(verdicts) = merged {
                return Ok(verdicts);
            }
        }
    }
}

fn verdicts_of(mut run: Run) -> Fallible<Vec<Verdict>> {
    // There is no telling which clause a closure that never ran would have spoken to, unless one asks the same.
    if !run.unasked.gaps.iter().all(|gap| run.clauses.iter().any(|clause| clause.waits_for(gap))) {
        run.clauses.iter_mut().for_each(|clause| clause.wait_for(&run.unasked));
    }
    if run.clauses.is_empty() {
        return Err(fault("the script ended without a verdict; every path must reach `clause()`"));
    }
    let judge = |clause: Clause| {
        clause.judge(&run.working).map_err(|(why, position)| EvalAltResult::ErrorRuntime(why.into(), position).into())
    };
    run.clauses.into_iter().map(judge).collect()
}
