//! From conditions, figures and cases to statuses.

use super::{Trial, assert_true};
use crate::model::status::Status::{Deferred, Fail, Missing, NotApplicable, Pass, Review};

#[test]
fn a_clause_fails_only_if_it_applies_and_passes_if_it_is_met_either_way() {
    Trial::new(
        r#"clause().unless(joist.panelized, "it is a panel").require(joist.ends.all(|end| end.bolt_holes), "holes");"#,
    )
    .gives("panelized: true, ends: {bolt_holes: false}", NotApplicable, &[])
    .gives("panelized: false, ends: {bolt_holes: false}", Fail, &[])
    .gives("panelized: false, left_end: {bolt_holes: false}", Fail, &[])
    .gives("panelized: false, left_end: {bolt_holes: true}", Missing, &["right_end.bolt_holes"])
    .gives("panelized: false", Missing, &["ends.bolt_holes"])
    .gives("ends: {bolt_holes: true}", Pass, &[])
    .gives("ends: {bolt_holes: false}", Missing, &["panelized"])
    .gives("", Missing, &["panelized"]);
}

#[test]
fn a_broken_requirement_beats_an_absent_fact_in_either_order() {
    for condition in ["joist.panelized & joist.span < 10.ft", "joist.span < 10.ft & joist.panelized"] {
        Trial::new(&format!("clause().require({condition}, \"it\");")).gives("span: 40 ft", Fail, &[]);
    }
}

#[test]
fn an_absent_record_is_asked_for_once_and_none_is_zero() {
    Trial::new(
        r#"clause().require(joist.ends.all(|end| end.bolts.count >= 2 & end.bolts.diameter >= 0.5.inch), "bolts");"#,
    )
    .gives("", Missing, &["ends.bolts"])
    .gives("ends: {bolts: {count: 2}}", Missing, &["ends.bolts.diameter"])
    .gives("ends: {bolts: none}", Fail, &[])
    .gives("ends: {bolts: {count: 2, diameter: 12.7 mm}}", Pass, &[]);
}

#[test]
fn a_fact_that_another_party_knows_defers_the_clause() {
    Trial::new(r#"clause().require(joist.bridging.capacity >= 700.lb & joist.bridging.clips, "it");"#)
        .gives("bridging: {clips: true}", Deferred, &["bridging.capacity"])
        .gives("", Missing, &["bridging.clips"])
        .gives("bridging: {clips: false}", Fail, &[]);
}

#[test]
fn an_excuse_answers_only_a_breach() {
    Trial::new(
        r#"clause().require(joist.panelized, "it")
            .or_review("equivalent-connection" in joist.claims, "it is claimed");"#,
    )
    .gives("panelized: false", Fail, &[])
    .gives("panelized: false, claims: [equivalent-connection]", Review, &[])
    .gives("panelized: true, claims: [equivalent-connection]", Pass, &[])
    .gives("claims: [equivalent-connection]", Missing, &["panelized"]);
}

#[test]
fn the_sign_of_an_absent_figure_can_decide_a_clause_but_its_sane_range_cannot() {
    Trial::new(r#"clause().require(joist.span + joist.bay <= 30.ft, "it");"#).gives("span: 40 ft", Fail, &[]).gives(
        "span: 20 ft",
        Missing,
        &["bay"],
    );
    Trial::new(r#"clause().require(joist.bay <= 1000.ft, "it");"#).gives("", Missing, &["bay"]);
}

#[test]
fn cases_that_agree_give_their_verdict_and_cases_that_differ_ask() {
    let trial = Trial::new(
        r"let rows = cases([1, 2, 3, 4], joist.equivalent, |n| if n == 1 { 3 } else { 2 });
           clause().require(joist.bridging.rows.count() >= rows, `${rows} rows`);",
    );
    trial
        .gives("bridging: {rows: 3}", Pass, &[])
        .gives("bridging: {rows: 1}", Fail, &[])
        .gives("bridging: {rows: 2}", Missing, &["equivalent"])
        .gives("", Missing, &["bridging.rows"]);
    assert_eq!(
        trial.message("bridging: {rows: 2}"),
        "J1 needs 3 rows if it is 1; or 2 rows if it is 2 to 4; the plan does not state which standard joist was matched."
    );
}

#[test]
fn what_is_remembered_of_one_subject_is_not_given_to_the_next() {
    let trial = Trial::new(r#"clause().require(remember(joist, |joist| joist.span) >= 20.ft, "it");"#);
    let report = trial.report(&["span: 30 ft", "span: 10 ft", "", "span: 25 ft"]);
    assert_eq!(report.findings().map(|finding| finding.status()).collect::<Vec<_>>(), [Pass, Fail, Missing, Pass]);
}

#[test]
fn a_call_on_one_variable_is_not_replayed_for_two_that_are_equal() {
    let trial = Trial::with_library(
        r#"let a = tally();
           let b = tally();
           let to = if surely(joist.span > 35.ft) { b } else { a };
           shift(a.add, to.add);
           let get = b.get;
           clause().require(get.call() == 0, "it");"#,
        "fn tally() { let n = 0; #{add: |x| { n += x; }, get: || n} }
         fn shift(from, to) { from.call(-1); to.call(1); }",
    );
    assert_eq!(trial.statuses(&["span: 30 ft", "span: 45 ft"], ""), [Pass, Fail]);
}

#[test]
fn two_branches_on_one_word_take_the_same_way() {
    Trial::new(r#"clause().require(case_of(joist.method) == case_of(joist.method), "it");"#).gives("", Pass, &[]);
}

#[test]
fn arithmetic_is_that_of_a_calculator() {
    assert_true("1 / 240 > 0.004 & 7 / 2 == 3.5 & 2 ** 3 == 8 & -joist.span < 0.ft");
    assert_true("{ let n = 1; n /= 4; n == 0.25 }");
    assert_true("sqrt(9.in2) == 3.inch & (16.in4) ** 0.25 == 2.inch & asin(0.5) == 30.deg");
    assert_true("ceil(0.1 * 3 * 10) == 3 & floor(0.7 * 3 / 2.1) == 1");
    assert_true("joist.span >= 12192.mm & joist.span <= 12192.mm & joist.span > 12191.99.mm");
}

#[test]
fn a_simple_span_matches_the_beam_tables() {
    // Uniform: wL/2 and wL²/8. Triangular: wL/3 at the heavy end and wL²/(9√3). A point load: Pab/L.
    let span = |load: &str| format!("let beam = simple_span(20.ft, [#{{{load}}}]);");
    assert_true(&format!(
        "{{ {} beam.shear == 1.kip & beam.moment == 5.kip_ft }}",
        span("from: 0.ft, to: 20.ft, start: 100.plf, end: 100.plf")
    ));
    let rising = span("from: 0.ft, to: 20.ft, start: 0.plf, end: 300.plf");
    assert_true(&format!("{{ {rising} beam.right == 2.kip & beam.moment == 120.kip_ft / 9 / sqrt(3) }}"));
    assert_true(&format!("{{ {} beam.left == 3.kip & beam.moment == 15.kip_ft }}", span("at: 5.ft, force: 4.kip")));
}

#[test]
fn subjects_share_an_outcome_only_if_every_fact_read_agrees() {
    let trial = Trial::new(
        r#"let long = holds(joist.span > 20.ft, "long");
           clause().require(if long { joist.panelized } else { true }, "it");"#,
    );
    let joists = [
        "span: 30 ft, panelized: true",
        "span: 30 ft, panelized: false",
        "span: 10 ft, panelized: false",
        "span: 30 ft",
        "span: 30 ft, panelized: true",
    ];
    let report = trial.report(&joists);
    assert_eq!(
        report.findings().map(|finding| finding.status()).collect::<Vec<_>>(),
        [Pass, Fail, Pass, Missing, Pass]
    );
    let by_mark = Trial::new(r#"clause().require(joist.mark == "J2", "it");"#).report(&["", ""]);
    assert_eq!(by_mark.findings().map(|finding| finding.status()).collect::<Vec<_>>(), [Fail, Pass]);
}

#[test]
fn the_plans_subjects_do_not_count_against_the_limit_on_a_list() {
    let trial = Trial::new(r#"clause().require(subjects("joist").joined(subjects("girder")).count() == 1500, "it");"#);
    assert_eq!(trial.report(&vec![""; 1500]).findings().next().unwrap().status(), Pass);
}

#[test]
fn a_failure_shows_the_deciding_fact_and_points_at_it() {
    let report = Trial::new(r#"clause().require(joist.bridging.rows.count() >= 2, "2 rows");"#)
        .report(&["designation: 26K8, span: 44 ft, bridging: {rows: [{type: XB, at: 22 ft}]}"]);
    let finding = report.findings().next().unwrap();
    assert_eq!(
        finding.message(),
        "J1 (26K8, 44'-0\") needs 2 rows; the plan shows 1 row of bridging (bolted diagonal at 22'-0\")."
    );
    assert_eq!(
        (finding.figures().unwrap().as_str(), finding.place().text()),
        ("provided 1, required 2", "[{type: XB, at: 22 ft}]")
    );
}

#[test]
fn each_of_many_subjects_gets_its_own_verdict_however_threads_divide_them() {
    // Three depths take turns, and every seventh joist is too long.
    let is_long = |number: usize| number.is_multiple_of(7);
    let joist = |number: usize| {
        format!("designation: {}K7, span: {} ft", 20 + 2 * (number % 3), if is_long(number) { 41 } else { 39 })
    };
    let joists: Vec<String> = (0..700).map(joist).collect();
    let statuses = Trial::new(r#"clause().require(joist.span <= 40.ft, "it");"#)
        .statuses(&joists.iter().map(String::as_str).collect::<Vec<_>>(), "");
    assert_eq!(statuses, (0..700).map(|number| if is_long(number) { Fail } else { Pass }).collect::<Vec<_>>());
}

#[test]
fn marks_that_differ_only_in_their_loads_are_each_judged_by_their_own() {
    let script =
        r#"let load = joist.designation.live_load; clause().require(!is_blank(load) && plain(load <= 150.plf), "it");"#;
    let joists = ["24K300/150", "24K300/151", "24K300", "24K310/100"].map(|name| format!("designation: {name}"));
    assert_eq!(Trial::new(script).statuses(&joists.each_ref().map(String::as_str), ""), [Pass, Fail, Fail, Pass]);
}
