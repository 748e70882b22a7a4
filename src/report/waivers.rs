//! Which findings the plan's waivers cover, and which waivers cover none.

use foldhash::HashMap;
use indexmap::IndexSet;
use serde::Serialize;

use super::{Finding, Report};
use crate::base::text::listed;
use crate::model::plan::Waiver;
use crate::model::status::Status;

#[derive(Debug, Default)]
pub struct Coverage {
    /// The first waiver that covers each finding, by the finding's rule, subject and place among the rule's.
    by_finding: HashMap<(usize, usize, usize), usize>,
    /// For each waiver, the subjects that have such a finding.
    subjects: Vec<Vec<usize>>,
}

/// A waiver, or some of its marks, that matches nothing open.
#[derive(Debug, Serialize)]
pub struct UnusedWaiver<'a> {
    pub rule: &'a str,
    /// Empty if the waiver names none.
    pub marks: Vec<&'a str>,
    pub location: crate::base::place::Location,
}

impl Coverage {
    pub fn of(report: &Report) -> Self {
        let waivers = &report.plan.waivers;
        let mut coverage = Self { by_finding: HashMap::default(), subjects: vec![Vec::new(); waivers.len()] };
        if waivers.is_empty() {
            return coverage;
        }
        for (index, subject) in report.plan.subjects.iter().enumerate() {
            let reaching: Vec<(usize, &Waiver)> =
                waivers.iter().enumerate().filter(|(_, waiver)| waiver.reaches(subject)).collect();
            for judged in report.judged.iter().filter(|_| !reaching.is_empty()) {
                let findings = Finding::all(report, judged, index).enumerate();
                for (place, finding) in
                    findings.filter(|(_, finding)| finding.status().is_open() && finding.status() != Status::Error)
                {
                    let clause = finding.clause();
                    if let Some(&(waiver, _)) =
                        reaching.iter().find(|(_, waiver)| finding.rule.is_named_in(&clause, &waiver.rule))
                    {
                        coverage.by_finding.insert((judged.rule, index, place), waiver);
                        coverage.subjects[waiver].push(index);
                    }
                }
            }
        }
        coverage.subjects.iter_mut().for_each(Vec::dedup);
        coverage
    }

    /// The index of the waiver that covers a finding.
    pub fn covering(&self, rule: usize, subject: usize, place: usize) -> Option<usize> {
        self.by_finding.get(&(rule, subject, place)).copied()
    }
}

impl Report {
    /// The findings that a waiver covers.
    pub(crate) fn waived_by<'a>(&'a self, waiver: &'a Waiver) -> impl Iterator<Item = Finding<'a>> {
        let subjects = self.plan.waivers.element_offset(waiver).map_or(&[][..], |index| &self.waivers.subjects[index]);
        subjects
            .iter()
            .flat_map(|&subject| self.findings_of(subject))
            .filter(move |finding| finding.waiver.is_some_and(|own| std::ptr::eq(own, waiver)))
    }

    /// A waiver for a rule that did not run is not counted as unused.
    pub(crate) fn unused_waivers(&self) -> Vec<UnusedWaiver<'_>> {
        let ran = |waiver: &&Waiver| {
            self.by_rule().any(|(rule, _)| rule.is_named_by(&waiver.rule))
                || self.rules.switched_off.iter().any(|off| off.rule == waiver.rule)
        };
        let unused = self.plan.waivers.iter().filter(ran).filter_map(|waiver| {
            let used: IndexSet<&str> = self.waived_by(waiver).map(|finding| finding.mark()).collect();
            let marks: Vec<&str> =
                waiver.marks.iter().map(String::as_str).filter(|mark| !used.contains(mark)).collect();
            (used.is_empty() || !marks.is_empty()).then(|| UnusedWaiver {
                rule: &waiver.rule,
                marks,
                location: waiver.place.location(),
            })
        });
        unused.collect()
    }
}

impl std::fmt::Display for UnusedWaiver<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let marks = if self.marks.is_empty() { String::new() } else { format!(" for {}", listed(&self.marks, "or")) };
        write!(f, "The waiver of {} at {} matches nothing open{marks}.", self.rule, self.location)
    }
}
