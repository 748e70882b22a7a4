//! One verdict, seen with its rule and its subject.

use super::Report;
use crate::base::place::{Location, Place};
use crate::base::problem::Problem;
use crate::engine::{FactRef, Gap, Judged, Outcome, Shown, Verdict};
use crate::model::facts::{Fact, Party};
use crate::model::plan::{Subject, Waiver};
use crate::model::quantity::Quantity;
use crate::model::status::{Standing, Status};
use crate::rules::{Basis, Citation, Details, Rule};

/// What one clause says about one subject.
#[derive(Clone, Copy)]
pub struct Finding<'a> {
    pub(crate) report: &'a Report,
    pub(crate) rule: &'a Rule,
    /// The subject's index in the plan.
    pub(crate) index: usize,
    pub(crate) outcome: &'a Outcome,
    pub(crate) verdict: &'a Verdict,
    pub(crate) waiver: Option<&'a Waiver>,
}

/// An absent fact that a finding turns on.
#[derive(Clone, Copy)]
pub struct Absent<'a> {
    /// The index of the subject that lacks it, which need not be the finding's.
    pub subject: usize,
    pub fact: &'a Fact,
    /// Whether it is absent at both ends.
    pub at_both_ends: bool,
}

impl Absent<'_> {
    /// Its path in the plan format.
    pub fn path(&self) -> String {
        if self.at_both_ends { self.fact.general_path() } else { self.fact.path.clone() }
    }
}

impl<'a> Finding<'a> {
    /// The id of the rule, such as `sji/bridging-rows`.
    #[must_use]
    pub fn rule(&self) -> &'a str {
        &self.rule.id
    }

    /// The clause, such as `1926.757(d)(1)(i)`.
    #[must_use]
    pub fn clause(&self) -> String {
        self.cited().clause_of(&self.verdict.key.paragraph)
    }

    /// The citation, in the edition in force.
    #[must_use]
    pub fn citation(&self) -> String {
        self.cited().text(&self.clause())
    }

    /// The kind of subject, such as `joist`.
    #[must_use]
    pub fn kind(&self) -> &'a str {
        &self.subject().kind.name
    }

    /// The subject's mark, or `plan`.
    #[must_use]
    pub fn mark(&self) -> &'a str {
        &self.subject().mark
    }

    /// The verdict. A waived finding keeps it.
    #[must_use]
    pub fn status(&self) -> Status {
        self.verdict.status
    }

    /// Whether one of the plan's waivers covers it.
    #[must_use]
    pub fn is_waived(&self) -> bool {
        self.waiver.is_some()
    }

    /// A sentence that a reviewer could paste into a letter. Its wording may change between releases.
    #[must_use]
    pub fn message(&self) -> String {
        format!("{} {}", self.subject().label(), self.predicate())
    }

    /// The absent facts that would settle it, by their path in the plan format.
    #[must_use]
    pub fn missing(&self) -> Vec<String> {
        let mut paths: Vec<String> = Vec::new();
        for path in self.absent().map(|absent| absent.path()) {
            if !paths.contains(&path) {
                paths.push(path);
            }
        }
        paths
    }

    /// Where the deciding fact is stated, or else the subject; for an `error`, the place in the script.
    #[must_use]
    pub fn location(&self) -> Location {
        self.place().location()
    }

    pub(super) fn all(report: &'a Report, judged: &'a Judged, index: usize) -> impl Iterator<Item = Self> {
        let rule = &report.rules.list[judged.rule];
        judged.by_subject[index].iter().flat_map(move |outcome| {
            outcome.verdicts.iter().enumerate().map(move |(place, verdict)| {
                let waiver =
                    report.waivers.covering(judged.rule, index, place).map(|waiver| &report.plan.waivers[waiver]);
                Self { report, rule, index, outcome, verdict, waiver }
            })
        })
    }

    /// The value of one of its verdict's figures.
    pub(crate) fn quantity(&self, figure: Shown) -> Quantity {
        self.outcome.formulas.quantity(figure, self.subject())
    }

    pub(crate) fn provided(&self) -> Option<Quantity> {
        self.verdict.compared.provided.map(|figure| self.quantity(figure))
    }

    pub(crate) fn required(&self) -> Option<Quantity> {
        self.verdict.compared.required.map(|figure| self.quantity(figure))
    }

    /// Whether it has this status and no waiver.
    pub(crate) fn stands_as(&self, status: Status) -> bool {
        self.status() == status && self.waiver.is_none()
    }

    /// Sorts what is open first, the worst leading, then what is waived, then the rest.
    pub(super) fn urgency(&self) -> (bool, bool, Status) {
        (!self.status().is_open(), self.is_waived(), self.status())
    }

    pub(crate) fn subject(&self) -> &'a Subject {
        &self.report.plan.subjects[self.index]
    }

    pub(super) fn owner(&self, fact: FactRef) -> &'a Subject {
        &self.report.plan.subjects[fact.whose.index(self.index)]
    }

    /// Whether the subject's label already gives this fact, as it does a joist's designation and span.
    pub(super) fn is_in_label(&self, at: FactRef) -> bool {
        at.whose.index(self.index) == self.index && self.subject().kind.described_by.contains(&at.fact)
    }

    fn cited(&self) -> &'a Citation {
        let cited = self.report.cited_by(self.rule);
        self.verdict.cited_as.as_ref().and_then(|name| cited.variants.get(name.as_str())).unwrap_or(&cited.usual)
    }

    pub(crate) fn basis(&self) -> Basis {
        self.cited().basis
    }

    /// The citation, with its basis where that is doubtful.
    pub(crate) fn citation_with_basis(&self) -> String {
        let citation = self.cited().text(&self.printed_clause());
        match self.basis() {
            basis if basis.is_doubtful() => format!("{citation} (basis: {})", basis.name()),
            _ => citation,
        }
    }

    /// The clause as the standard prints it, without the name that tells two findings under it apart.
    pub(crate) fn printed_clause(&self) -> String {
        let mut clause = self.clause();
        clause.truncate(clause.rfind(")-").map_or(clause.len(), |at| at + 1));
        clause
    }

    fn detail(&self, pick: impl Fn(&'a Details) -> Option<&'a String>) -> Option<&'a str> {
        self.rule.details.get(self.verdict.key.name()).and_then(pick).map(|text| text.trim())
    }

    pub(crate) fn title(&self) -> &'a str {
        self.detail(|details| details.title.as_ref()).unwrap_or(&self.rule.title)
    }

    pub(crate) fn remedy(&self) -> &'a str {
        self.detail(|details| details.remedy.as_ref()).unwrap_or(&self.rule.remedy)
    }

    pub(crate) fn topic(&self) -> Option<&'a str> {
        self.detail(|details| details.topic.as_ref()).or(self.rule.topic.as_deref())
    }

    /// Which of its rule's findings it is, where there are several: a paragraph, or a name.
    pub(crate) fn part(&self) -> Option<&'a str> {
        Some(self.verdict.key.name()).filter(|name| !name.is_empty())
    }

    /// Its status, and whether it is waived.
    pub(crate) fn standing(&self) -> Standing {
        Standing { status: self.status(), is_waived: self.is_waived() }
    }

    /// Who must confirm it, if it is deferred.
    pub(crate) fn deferred_to(&self) -> Option<Party> {
        (self.status() == Status::Deferred).then(|| self.verdict.party.unwrap_or(Party::Engineer))
    }

    /// What is wrong with the script, if the status is `error`.
    pub(crate) fn fault(&self) -> Option<&'a Problem> {
        self.outcome.fault()
    }

    pub(crate) fn place(&self) -> &'a Place {
        let stated = self.verdict.grounds.stated.iter().filter(|_| self.status() != Status::Missing);
        let stated = stated.filter_map(|&at| Some((self.is_in_label(at), &self.owner(at).stated(at.fact)?.place)));
        // What the subject is, such as its span, is less likely to be the mistake than what it is given.
        let deciding = stated.min_by_key(|&(is_in_label, _)| is_in_label).map(|(_, place)| place);
        self.fault().and_then(Problem::place).or(deciding).unwrap_or(&self.subject().place)
    }

    /// The absent facts that keep it open. One that is absent at both ends comes once.
    pub(crate) fn absent(&self) -> impl Iterator<Item = Absent<'a>> + use<'a> {
        let finding = *self;
        let is_open = matches!(self.status(), Status::Missing | Status::Deferred);
        let facts = self.verdict.grounds.gaps.iter().filter(move |_| is_open);
        let facts = facts.filter_map(|gap| if let Gap::Fact(at, _) = gap { Some(*at) } else { None });
        facts.clone().filter_map(move |at| {
            let fact = &finding.owner(at).kind[at.fact];
            let twin = fact.twin.filter(|&twin| facts.clone().any(|other| other == FactRef { fact: twin, ..at }));
            let absent = Absent { subject: at.whose.index(finding.index), fact, at_both_ends: twin.is_some() };
            twin.is_none_or(|twin| twin > at.fact).then_some(absent)
        })
    }
}

impl std::fmt::Debug for Finding<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} {} {}: {}", self.rule(), self.clause(), self.status(), self.message())
    }
}
