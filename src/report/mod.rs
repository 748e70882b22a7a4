//! The findings for one plan, and the formats that they are written in.

mod basis;
mod batch;
pub mod comments;
mod conclusion;
mod csv;
mod docx;
mod evidence;
mod finding;
mod format;
pub mod groups;
pub mod html;
mod json;
mod junit;
mod letter;
mod log;
mod lookup;
pub mod markdown;
mod message;
pub mod needs;
mod outside;
mod pdf;
pub mod questions;
mod rows;
mod sarif;
mod small_print;
mod summary;
pub mod terminal;
mod text;
mod unread;
mod waivers;
mod xlsx;

use std::sync::Arc;

use indexmap::IndexSet;

pub use batch::{Batch, Lapse};
pub use conclusion::Conclusion;
pub use finding::Finding;
pub use format::{Format, Style};
pub use json::FORMAT as JSON_FORMAT;

use self::summary::Summary;
use self::waivers::{Coverage, UnusedWaiver};
use crate::base::problem::{Error, Problem};
use crate::base::text::natural_order;
use crate::engine::{Engine, Judged};
use crate::model::facts::{OTHER_JOIST, UNREAD_ITEM};
use crate::model::plan::{Plan, Subject};
use crate::model::status::Status;
use crate::rules::{Citations, Rule, Rules};

/// What the rules found in one plan.
#[derive(Debug)]
pub struct Report {
    pub(crate) rules: Arc<Rules>,
    pub(crate) plan: Arc<Plan>,
    pub(crate) judged: Vec<Judged>,
    /// Why any of the selected scripts does not compile, whether or not the plan has subjects for it.
    broken_scripts: Vec<Problem>,
    waivers: Coverage,
    pub(crate) summary: Summary,
    /// Whether any clause was applied to anything.
    is_checked: bool,
}

impl Report {
    pub(crate) fn new(engine: &Engine, plan: Plan) -> Self {
        Self::after(None, engine, plan)
    }

    /// The same, sooner, given the report of a plan that may be much like this one.
    pub(crate) fn after(earlier: Option<&Self>, engine: &Engine, plan: Plan) -> Self {
        let plan = Arc::new(plan);
        let judged = match earlier.filter(|earlier| Arc::ptr_eq(&earlier.rules, &engine.rules)) {
            Some(earlier) => engine.judge_again(&plan, &earlier.plan, &earlier.judged),
            None => engine.judge(&plan),
        };
        Self { broken_scripts: engine.compile_problems().cloned().collect(), ..Self::of(engine, judged, plan) }
    }

    pub(crate) fn of_one_rule(engine: &Engine, rule: usize, plan: Plan) -> Self {
        let plan = Arc::new(plan);
        Self::of(engine, engine.judge_one(rule, &plan), plan)
    }

    pub(crate) fn of(engine: &Engine, judged: Vec<Judged>, plan: Arc<Plan>) -> Self {
        let rules = Arc::clone(&engine.rules);
        let report = Self {
            rules,
            plan,
            judged,
            broken_scripts: Vec::new(),
            waivers: Coverage::default(),
            summary: Summary::default(),
            is_checked: false,
        };
        let report = Self { waivers: Coverage::of(&report), ..report };
        let (mut summary, mut is_checked) = (Summary::default(), false);
        for finding in report.findings() {
            summary.add(&finding);
            is_checked |= finding.index != Plan::WHOLE || finding.status() != Status::NotApplicable;
        }
        Self { summary, is_checked, ..report }
    }

    /// The project's name; without one, the name of the file that was checked.
    #[must_use]
    pub fn project(&self) -> &str {
        &self.plan.project
    }

    /// The file that was checked, as it was named.
    pub(crate) fn file(&self) -> &str {
        self.plan.inputs.first().map_or(self.project(), |input| &input.file)
    }

    /// Every finding: subject by subject in the plan's order, and rule by rule for each.
    pub fn findings(&self) -> impl Iterator<Item = Finding<'_>> {
        (0..self.plan.subjects.len()).flat_map(|subject| self.findings_of(subject))
    }

    /// The exit code of `joistcheck check`: 0 if nothing is open, 1 for a failure, 2 for a broken rule or for
    /// nothing checked, and 3 if only questions and reviews remain.
    #[must_use]
    pub fn exit_code(&self) -> u8 {
        self.conclusion().exit_code()
    }

    pub(crate) fn conclusion(&self) -> Conclusion {
        let has = |status| self.summary.of(status) > 0;
        if has(Status::Error) || !self.broken_scripts.is_empty() || !self.is_checked {
            Conclusion::Incomplete
        } else if has(Status::Fail) {
            Conclusion::Fails
        } else if has(Status::Missing) || has(Status::Review) || self.unjudged().next().is_some() {
            Conclusion::Open
        } else {
            Conclusion::NothingOpen
        }
    }

    /// The members that no rule can judge, where the rules that would say so did not run.
    pub(crate) fn unjudged(&self) -> impl Iterator<Item = &Subject> {
        let subjects = self.plan.subjects.iter().enumerate();
        let apart = subjects.filter(|(_, subject)| [OTHER_JOIST, UNREAD_ITEM].contains(&subject.kind.name.as_str()));
        apart.filter(|&(index, _)| self.findings_of(index).next().is_none()).map(|(_, subject)| subject)
    }

    pub(crate) fn findings_of(&self, subject: usize) -> impl Iterator<Item = Finding<'_>> {
        self.judged.iter().flat_map(move |judged| Finding::all(self, judged, subject))
    }

    /// Each rule that ran, with its findings.
    pub(crate) fn by_rule(&self) -> impl Iterator<Item = (&Rule, impl Iterator<Item = Finding<'_>>)> {
        self.judged.iter().map(move |judged| {
            let findings = (0..self.plan.subjects.len()).flat_map(move |subject| Finding::all(self, judged, subject));
            (&self.rules.list[judged.rule], findings)
        })
    }

    /// The same, with each pack's rules in the order of their clauses.
    pub(crate) fn by_clause(&self) -> Vec<(&Rule, impl Iterator<Item = Finding<'_>>)> {
        let mut rules: Vec<_> = self.by_rule().collect();
        for of_pack in rules.chunk_by_mut(|(a, _), (b, _)| a.pack() == b.pack()) {
            of_pack.sort_by_cached_key(|(rule, _)| natural_order(&self.cited_by(rule).usual.clause));
        }
        rules
    }

    /// What a rule cites in the edition in force.
    pub(crate) fn cited_by<'a>(&self, rule: &'a Rule) -> &'a Citations {
        rule.cited(self.plan.editions.in_force.get(rule.pack()).map(String::as_str))
    }

    /// A rule's clause, led by its pack's short name: `SJI 5.4`.
    pub(crate) fn label_of(&self, rule: &Rule) -> String {
        format!("{} {}", self.rules.packs[rule.pack()].short_name(rule.pack()), self.cited_by(rule).usual.clause)
    }

    /// Fails if a rule is broken or nothing was checked.
    pub(crate) fn completeness(&self) -> Result<(), Error> {
        let mut problems: Vec<Problem> = self.faults().into_iter().cloned().collect();
        if problems.is_empty() && !self.is_checked {
            problems.push(
                Problem::new(format!("nothing was checked in {}", self.file()))
                    .help("list its subjects, or select the rules for them"),
            );
        }
        Error::unless_empty(problems, ())
    }

    /// Each distinct fault in a script.
    pub(crate) fn faults(&self) -> Vec<&Problem> {
        let outcomes = self.judged.iter().flat_map(|judged| judged.by_subject.iter().flatten());
        let all = self.broken_scripts.iter().chain(outcomes.filter_map(|outcome| outcome.fault()));
        let mut places = IndexSet::new();
        all.filter(|fault| places.insert(fault.place().map(|place| place.location().to_string()))).collect()
    }
}
