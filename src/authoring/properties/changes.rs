//! A plan that is checked again after a change has the findings that it would have had from the start.

use std::sync::Arc;

use proptest::prelude::*;

use super::plans::Units;
use super::{ENGINE, assert_same_findings, check, config, samples};
use crate::authoring::script_api::Trial;
use crate::model::status::Status::{self, Fail, Missing, Pass};
use crate::report::Report;

/// The statuses after each plan in turn, each being checked from the one before. A plan is its joists and its rest.
fn statuses_in_turn(trial: &Trial, plans: &[(&[&str], &str)]) -> Vec<Vec<Status>> {
    let mut latest = None;
    let next = |&(joists, rest): &(&[&str], &str)| {
        let report = Report::after(latest.as_ref(), &trial.0, trial.plan(joists, rest));
        latest.insert(report).findings().map(|finding| finding.status()).collect()
    };
    plans.iter().map(next).collect()
}

#[test]
fn only_a_subject_whose_rule_read_the_changed_fact_is_judged_again() {
    let trial = Trial::new(r#"clause().require(joist.span <= 40.ft, "it");"#);
    let before = Report::new(&trial.0, trial.plan(&["span: 30 ft", "span: 30 ft", "span: 30 ft"], ""));
    let plan = trial.plan(&["span: 30 ft", "span: 30 ft, spacing: 5 ft", "span: 50 ft"], "");
    let after = Report::after(Some(&before), &trial.0, plan);

    let pairs = before.judged[0].by_subject.iter().flatten().zip(after.judged[0].by_subject.iter().flatten());
    assert_eq!(pairs.map(|(old, new)| Arc::ptr_eq(old, new)).collect::<Vec<_>>(), [true, true, false]);
    assert_eq!(after.findings().map(|finding| finding.status()).collect::<Vec<_>>(), [Pass, Pass, Fail]);
}

#[test]
fn a_fact_that_was_read_in_a_library_or_before_an_unrelated_answer_still_counts() {
    let trial =
        Trial::with_library(r#"clause().require(is_short(joist), "it");"#, "fn is_short(j) { j.span <= 40.ft }");
    let plans: [(&[&str], _); 4] =
        [(&[""], ""), (&["span: 30 ft"], ""), (&["span: 30 ft, spacing: 5 ft"], ""), (&["span: 50 ft"], "")];
    assert_eq!(statuses_in_turn(&trial, &plans), [[Missing], [Pass], [Pass], [Fail]]);
}

#[test]
fn a_change_to_another_subject_or_to_the_plan_reaches_those_that_read_it() {
    let trial = Trial::new(r#"clause().require(joist.span <= subjects("joist")[0].bay, "it");"#);
    let plans: [(&[&str], _); 2] =
        [(&["span: 30 ft, bay: 40 ft", "span: 38 ft"], ""), (&["span: 30 ft, bay: 35 ft", "span: 38 ft"], "")];
    assert_eq!(statuses_in_turn(&trial, &plans), [[Pass, Pass], [Pass, Fail]]);

    let trial = Trial::new(r#"clause().require(subjects("landed-load").count() == 0, "it");"#);
    let plans: [(&[&str], _); 3] = [(&[""], ""), (&[""], "landed_loads: []"), (&[""], "landed_loads: [{mark: L1}]")];
    assert_eq!(statuses_in_turn(&trial, &plans), [[Missing], [Pass], [Fail]]);
}

#[test]
fn a_script_that_names_its_subject_is_judged_again_too() {
    let trial = Trial::new("clause().require(joist.span <= 40.ft, `a shorter ${joist.mark}`);");
    let plans: [(&[&str], _); 2] = [(&["span: 30 ft"], ""), (&["span: 50 ft"], "")];
    assert_eq!(statuses_in_turn(&trial, &plans), [[Pass], [Fail]]);
}

proptest! {
    #![proptest_config(config(6))]

    /// One stated fact after another is withdrawn, and then all are stated again.
    #[test]
    fn checking_again_gives_what_checking_afresh_would(
        sample in samples(),
        choices in prop::collection::vec(any::<prop::sample::Index>(), 6),
    ) {
        let text = sample.to_yaml(Units::Us);
        let mut report = check(&text);
        for choice in choices {
            let subjects = report.plan.subjects.iter().enumerate();
            let stated: Vec<_> =
                subjects.flat_map(|(index, it)| it.stated_facts().map(move |(fact, _)| (index, fact.id))).collect();
            let &(subject, fact) = choice.get(&stated);
            let fresh = Report::new(&ENGINE, report.plan.without(subject, fact));
            report = Report::after(Some(&report), &ENGINE, report.plan.without(subject, fact));
            assert_same_findings(&report, &fresh);
        }
        assert_same_findings(&Report::after(Some(&report), &ENGINE, super::read(&text)), &check(&text));
    }
}
