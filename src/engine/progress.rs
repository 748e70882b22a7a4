//! How far a rule has come with its subject: its clauses, and the cases that it has yet to run.

use rhai::{Dynamic, ImmutableString};

use super::cases::Fork;
use super::clause::Clause;
use super::grounds::Grounds;
use super::margins::Margins;
use super::values::{Fallible, within_limit};
use super::verdict::Step;
use crate::base::limits;

#[derive(Default)]
pub struct Progress {
    /// Whether the outcome depends on which subject this is, beyond its facts.
    pub is_particular: bool,
    pub assumptions: Vec<ImmutableString>,
    /// The forks on the way to the case being run. They outlast a run, so that the next can retrace them.
    pub forks: Vec<Fork>,
    pub run: Run,
    pub margins: Margins,
}

/// What one run of the script has done.
#[derive(Default)]
pub struct Run {
    pub clauses: Vec<Clause>,
    pub working: Vec<Step>,
    /// How many of the forks it has passed.
    pub forks_passed: usize,
    /// How many calls that could fork it has begun.
    pub calls: usize,
    pub statements: usize,
    /// How many of those were said of a clause.
    pub edits: usize,
    /// The unknowns that kept a closure with a requirement in it from being called.
    pub unasked: Grounds,
}

/// How a run meets a call that could fork.
pub enum Visit {
    /// An earlier run made the fork, and this is the value of the way now due.
    Retraced(Dynamic),
    /// No run has come this far. The call has this number.
    First(usize),
}

impl Progress {
    /// Counts one more clause, requirement, note or step.
    pub fn count_statement(&mut self) -> Fallible<()> {
        self.run.statements += 1;
        within_limit(limits::SCRIPT_STATEMENTS, self.run.statements + self.assumptions.len() + self.forks.len())
    }

    /// Begins a call that could fork.
    pub fn retrace(&mut self) -> Visit {
        self.run.calls += 1;
        match self.forks.get(self.run.forks_passed) {
            Some(fork) if fork.call == self.run.calls => Visit::Retraced(self.pass_fork()),
            _ => Visit::First(self.run.calls),
        }
    }

    /// Gives the value of the way that this run takes at a fork, which is new unless an earlier run made it.
    pub fn fork(&mut self, fork: Fork) -> Fallible<Dynamic> {
        self.count_statement()?;
        if self.forks.len() == self.run.forks_passed {
            self.forks.push(fork);
        }
        Ok(self.pass_fork())
    }

    fn pass_fork(&mut self) -> Dynamic {
        let fork = &self.forks[self.run.forks_passed];
        self.run.forks_passed += 1;
        fork.ways[fork.taken].value.clone()
    }
}
