//! Properties of the whole rule set, tried on plans that are generated from the declared facts.

mod changes;
mod plans;
mod scripts;
mod wording;
mod worsening;

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use self::plans::{Sample, Units};
use crate::base::files::Files;
use crate::engine::{Engine, Verdict};
use crate::model::facts::{FactId, Value};
use crate::model::plan::{Plan, Subject};
use crate::model::status::Status;
use crate::report::{Finding, Format, Report};
use crate::rules::Rules;

static ENGINE: LazyLock<Engine> = LazyLock::new(|| {
    let rules = Rules::load(&[], &Files::default()).unwrap();
    Engine::new(&rules, &rules.select(&[]).unwrap())
});

/// Quick and the same on every run. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` ask for a longer or another search.
fn config(cases: u32) -> ProptestConfig {
    let default = ProptestConfig::default();
    let is_set = |name| std::env::var_os(name).is_some();
    ProptestConfig {
        cases: if is_set("PROPTEST_CASES") { default.cases } else { cases },
        rng_seed: if is_set("PROPTEST_RNG_SEED") { default.rng_seed } else { RngSeed::Fixed(757) },
        failure_persistence: None,
        max_shrink_iters: 60,
        ..default
    }
}

fn read(text: &str) -> Plan {
    crate::read::text(text, &ENGINE.rules).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn check(text: &str) -> Report {
    Report::new(&ENGINE, read(text))
}

fn name(finding: &Finding) -> String {
    format!("{} {} {}", finding.mark(), finding.rule(), finding.verdict.key.name())
}

fn verdicts(report: &Report) -> BTreeMap<String, (Status, Vec<String>)> {
    report.findings().map(|finding| (name(&finding), (finding.status(), finding.missing()))).collect()
}

/// Whether a finding keeps an earlier failure in view, or names a new stand-in that may have excused it.
fn accounts_for(finding: &Finding, failure: &Finding, removed: &str) -> bool {
    // One sentence stands for both ends, so it is not new where the other end lacked the fact already.
    let at_other_end = removed.split_once('.').and_then(|(end, rest)| match end {
        "left_end" => Some(format!("right_end.{rest}")),
        "right_end" => Some(format!("left_end.{rest}")),
        _ => None,
    });
    let is_shared = at_other_end.is_some_and(|path| failure.subject().value_at(&path).is_none());
    let has_new_stand_in =
        finding.outcome.assumptions.iter().any(|each| is_shared || !failure.outcome.assumptions.contains(each));
    let is_unsettled = (Status::Fail..Status::Pass).contains(&finding.status());
    has_new_stand_in || finding.verdict.key == failure.verdict.key && is_unsettled
}

/// Whether a fact is stated, and is not an equivalent that the designation contradicts. Without such a one, the joist
/// is another joist.
fn is_consistent(subject: &Subject, fact: FactId) -> bool {
    match (subject.stated(fact).map(|stated| &stated.value), subject.value_at("designation")) {
        (Some(Value::Designation(named)), Some(Value::Designation(own))) => {
            named.series == own.series && (named.depth - own.depth).abs() <= 2.0
        }
        (stated, _) => stated.is_some(),
    }
}

/// Compares a report with the one that is had when no run and no call is shared.
fn assert_replay_changes_nothing(engine: &Engine, plan: Plan) -> Report {
    let plan = Arc::new(plan);
    let [replayed, fresh] = [engine.judge(&plan), engine.judge_without_replay(&plan)]
        .map(|judged| Report::of(engine, judged, plan.clone()));
    assert_same_findings(&replayed, &fresh);
    replayed
}

/// Compares all that two reports show of each finding.
fn assert_same_findings(report: &Report, expected: &Report) {
    let shown = |finding: Finding| {
        let Verdict { notes, grounds, rows, .. } = finding.verdict;
        let rows: Vec<_> = rows.iter().map(|row| (&row.label, finding.quantity(row.at))).collect();
        let figures = (finding.provided(), finding.required(), finding.working_lines(), rows);
        format!("{finding:?} {figures:?} {notes:?} {grounds:?} {:?}", finding.outcome.assumptions)
    };
    assert_eq!(report.findings().count(), expected.findings().count());
    for (finding, expected) in report.findings().zip(expected.findings()) {
        assert_eq!(shown(finding), shown(expected));
    }
}

fn samples() -> impl Strategy<Value = Sample> {
    plans::samples(&ENGINE.rules)
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn no_valid_plan_breaks_a_rule_or_shows_an_unknown_figure(sample in samples()) {
        let report = check(&sample.to_yaml(Units::Us));
        for finding in report.findings() {
            let words = format!("{} {}", finding.message(), finding.working_lines().join(" "));
            prop_assert!(finding.status() != Status::Error, "{:?}", finding.fault().map(ToString::to_string));
            prop_assert!(!["NaN", "(unknown)", "(nothing)"].iter().any(|word| words.contains(word)), "{finding:?}");
            prop_assert!(finding.status() != Status::Missing || !finding.missing().is_empty(), "{finding:?}");
        }
        for format in [Format::Text, Format::Json, Format::Markdown, Format::Html] {
            prop_assert!(report.write(format, &mut std::io::sink()).is_ok());
        }
    }

    #[test]
    fn the_same_plan_in_metric_gives_the_same_verdicts(sample in samples()) {
        prop_assert_eq!(verdicts(&check(&sample.to_yaml(Units::Us))), verdicts(&check(&sample.to_yaml(Units::Si))));
    }

    /// Subjects that differ a little in their figures mostly share a run, and now and then cross a limit.
    #[test]
    fn a_replayed_run_gives_what_a_fresh_one_would(sample in samples()) {
        assert_replay_changes_nothing(&ENGINE, read(&sample.with_scaled_copies(&[0.9999, 0.97, 0.8]).to_yaml(Units::Us)));
    }

    #[test]
    fn the_order_of_subjects_changes_nothing(sample in samples()) {
        let forwards = verdicts(&check(&sample.to_yaml(Units::Us)));
        prop_assert_eq!(forwards, verdicts(&check(&sample.reversed().to_yaml(Units::Us))));
    }
}

proptest! {
    #![proptest_config(config(12))]

    /// Each failure is tried without each fact that its rule read.
    #[test]
    fn removing_a_fact_never_turns_a_fail_into_a_pass_save_through_a_stand_in(sample in samples()) {
        let (text, engine) = (sample.to_yaml(Units::Us), &*ENGINE);
        let whole = check(&text);
        let failures = whole.findings().filter(|finding| finding.status() == Status::Fail);
        for failure in failures.filter(|finding| finding.index != Plan::WHOLE) {
            let rule = engine.rules.list.iter().position(|rule| rule.id == failure.rule()).unwrap();
            let is_removable = |fact: &FactId| is_consistent(failure.subject(), *fact);
            for fact in engine.facts_read(rule, &whole.plan, failure.index).into_iter().filter(is_removable) {
                let report = Report::of_one_rule(engine, rule, whole.plan.without(failure.index, fact));
                let path = &failure.subject().kind[fact].path;
                let is_open = report.findings_of(failure.index).any(|finding| accounts_for(&finding, &failure, path));
                prop_assert!(is_open, "without {path}: {failure:?}");
            }
        }
    }
}
