//! Gathers findings that say the same thing, so that a job of 400 marks reads in a few screens.

use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;

use super::{Finding, Report};
use crate::base::text::{grouped, listed};
use crate::engine::ClauseKey;
use crate::model::status::Status;

/// Findings of one clause, with one status, that call for the same thing.
pub struct Group<'a> {
    /// Never empty.
    pub findings: Vec<Finding<'a>>,
}

impl<'a> Group<'a> {
    /// The finding that speaks for the rest.
    pub fn first(&self) -> &Finding<'a> {
        &self.findings[0]
    }

    pub fn marks(&self) -> Vec<&'a str> {
        self.findings.iter().map(Finding::mark).collect()
    }

    /// Whether another group is of the same clause.
    pub fn shares_clause(&self, other: &Self) -> bool {
        let (own, other) = (self.first(), other.first());
        (&own.rule.id, &own.verdict.key) == (&other.rule.id, &other.verdict.key)
    }
}

/// The findings that stand with a status, in the order of rules and their clauses.
pub fn with_status(report: &Report, status: Status) -> Vec<Group<'_>> {
    if report.summary.of(status) == 0 {
        return Vec::new();
    }
    let by_rule = report.by_rule().collect::<Vec<_>>().into_par_iter();
    by_rule.flat_map_iter(|(_, findings)| alike(findings.filter(|finding| finding.stands_as(status)))).collect()
}

/// Groups findings of one rule.
pub fn alike<'a>(findings: impl Iterator<Item = Finding<'a>>) -> Vec<Group<'a>> {
    let mut groups: IndexMap<_, Vec<Finding>, foldhash::fast::FixedState> = IndexMap::default();
    for finding in findings {
        let verdict = finding.verdict;
        let key = (
            &verdict.key,
            verdict.status,
            &verdict.cited_as,
            (&verdict.demand, &verdict.proviso),
            &verdict.reason,
            finding.deferred_to(),
        );
        groups.entry(key).or_default().push(finding);
    }
    // The parts of one paragraph keep the order that they came in, each with its groups together.
    let clauses: IndexSet<&ClauseKey> = groups.keys().map(|key| key.0).collect();
    groups.sort_by_cached_key(|key, _| (key.0.paragraph.clone(), clauses.get_index_of(key.0)));
    groups.into_values().map(|findings| Group { findings }).collect()
}

/// The count of listed subjects with a finding that stands with this status.
pub fn count_marks(report: &Report, status: Status) -> usize {
    (1..report.plan.subjects.len())
        .filter(|&subject| report.findings_of(subject).any(|finding| finding.stands_as(status)))
        .count()
}

/// `J1 to J12, J14 and TJ3`. A range is written only for three or more marks that count up by one.
/// After `most` marks and ranges, the rest are counted.
pub fn list_marks(marks: &[&str], most: usize) -> String {
    let follows = |earlier: &&str, later: &&str| match (split_number(earlier), split_number(later)) {
        (Some((prefix, number)), Some((next_prefix, next))) => {
            prefix == next_prefix && number.checked_add(1) == Some(next)
        }
        _ => false,
    };
    let runs = marks.chunk_by(follows).flat_map(|run| run.chunks(if run.len() < 3 { 1 } else { run.len() }));
    let (mut written, mut covered) = (Vec::new(), 0);
    for run in runs.take(most) {
        covered += run.len();
        written.push(if let [first, .., last] = run { format!("{first} to {last}") } else { run.concat() });
    }
    if covered < marks.len() {
        written.push(format!("{} more", grouped(marks.len() - covered)));
    }
    listed(written, "and")
}

fn split_number(mark: &str) -> Option<(&str, u64)> {
    let prefix = mark.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((prefix, mark[prefix.len()..].parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::list_marks;

    #[test]
    fn only_an_unbroken_run_becomes_a_range() {
        let marks = ["J1", "J2", "J3", "J5", "J6", "TJ7", "J7A"];
        assert_eq!(list_marks(&marks, 10), "J1 to J3, J5, J6, TJ7 and J7A");
        assert_eq!(list_marks(&marks, 2), "J1 to J3, J5 and 3 more");
    }
}
