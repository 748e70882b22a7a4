//! Replaying a run gives what a fresh one would, whatever the script.

use proptest::prelude::*;
use proptest::sample::select;

use super::{assert_replay_changes_nothing, config};
use crate::authoring::script_api::Trial;
use crate::base::limits;
use crate::base::problem::Problem;

/// Functions that only give a value, and others that add a step, assume, fork, or change what they are called on.
const LIBRARY: &str = r#"
    fn longer(a, b) { if surely(a > b) { return a; } b }
    fn stepped(a) { step("s", "f", a * 2) }
    fn assumed(joist) { joist.bay.or_assume(joist.span, "The bay is the span.") }
    fn forked(joist, a) { if holds(joist.panelized, "it is panelized") { a } else { a * 2 } }
    fn halved(a, times) { if times == 0 { a } else { halved(a / 2, times - 1) } }
    fn applied(work, a) { work.call(a) }
    fn doubled() { this = this * 2; }
    fn own_mark(joist) { joist.mark }
    fn has_diagonal(joist) { joist.bridging.rows.any(|row| row.type == "XB") }
"#;

const LENGTHS: [&str; 10] = [
    "assumed(joist)",
    "joist.span",
    "joist.bay",
    "joist.spacing",
    "joist.designation.depth",
    "joist.left_end.seat_depth",
    "30.ft",
    "global_span()",
    "using(joist.designation, |named| remember(named, |named| named.depth * 20))",
    "using(joist.designation, |named| remember(named, |named| global_span() + named.depth))",
];
const CONDITIONS: [&str; 11] = [
    r#"own_mark(joist) == "J4""#,
    "has_diagonal(joist)",
    "all(joist.ends, |end| end.seat_depth < joist.span / 100)",
    "joist.panelized",
    r#"joist.use == "floor""#,
    r#"case_of(joist.use) == "roof""#,
    "joist.designation.by_load",
    r#"joist.mark == "J3""#,
    r#"present(joist.named_by("column"))"#,
    "present(joist.bridging)",
    r#"remember(plan, |plan| subjects("joist").any(|other| other.span > 45.ft))"#,
];

fn length() -> impl Strategy<Value = String> {
    select(&LENGTHS[..]).prop_map(str::to_owned).prop_recursive(3, 12, 2, |inner| {
        let forms = [
            "(A + B)",
            "(A - B)",
            "min(A, B)",
            "longer(A, B)",
            "stepped(A)",
            "forked(joist, A)",
            "halved(A, 2)",
            "applied(|x| x + joist.span, A)",
            "{ let x = A; x.doubled(); x }",
            "{ let sum = A; [1, 2].map(|n| { sum += joist.spacing; n }); sum }",
            "abs(A - B)",
            "(A * floor(B / 7.ft))",
            "either(C, A, B)",
            "either(A > B, A, B * 2)",
            r#"A.or_assume(B, "So.")"#,
            "A.never_above(B)",
            "[A, B].sorted().last()",
            "using(A, |x| if x > 25.ft { x } else { x * 2 })",
            "(if surely(C) { A } else { B })",
            r#"(if holds(A < B, "so") { A } else { B })"#,
            "cases([1, 2, 3], joist.equivalent, |n| 12.ft * n)",
            "cases([1, 2, 3], joist.equivalent, |n| surely(joist.span > 12.ft * n), |o| if o { 9.ft } else { 40.ft })",
            "whichever([1, 2], joist.equivalent, |n| 20.ft * n)",
            "remember(joist, |joist| joist.span * 0.5)",
            r#"step("x", "f", A)"#,
        ];
        (select(forms.to_vec()), inner.clone(), inner, select(&CONDITIONS[..]))
            .prop_map(|(form, a, b, c)| filled(form, &a, &b, c))
    })
}

/// No other capital A, B or C stands in a form or a part.
fn filled(form: &str, a: &str, b: &str, c: &str) -> String {
    form.replace('A', a).replace('B', b).replace('C', c)
}

fn script() -> impl Strategy<Value = String> {
    let forms = [
        r#".require(A <= B, "it")"#,
        r".require(A >= B | C, `at least ${B}`)",
        r#".when(C, "so").require(A > B, counted(floor(A / 20.ft), "row"))"#,
        r#".require(A < B, "it").or_review(C, "so").draw("", A)"#,
        r#".require_if(C, A == B, "it").with_step("y", "g", B)"#,
    ];
    let clause = (select(forms.to_vec()), length(), length(), select(&CONDITIONS[..]));
    (prop::collection::vec(clause, 1..4), any::<bool>()).prop_map(|(clauses, has_global)| {
        let head =
            if has_global { "const S = joist.span; fn global_span() { global::S }" } else { "fn own_span() { 9.ft }" };
        let line = |((form, a, b, c), number): (&(&str, String, String, &str), u8)| {
            format!("part(\"p{number}\"){};\n", filled(form, a, b, c))
        };
        let body: String = clauses.iter().zip(0..).map(line).collect();
        format!("{head}\n{}", if has_global { body } else { body.replace("global_span", "own_span") })
    })
}

/// Few choices for each fact, so that many joists lead a script the same way with other figures.
fn joist() -> impl Strategy<Value = String> {
    let fact = |key: &'static str, values: &'static [&'static str]| {
        prop::option::weighted(0.85, select(values).prop_map(move |value| format!("{key}: {value}")))
    };
    let facts = vec![
        fact("designation", &["20K4", "20K4", "20K200/100"]),
        fact("span", &["20 ft", "21 ft", "30 ft", "44 ft", "50 ft"]),
        fact("bay", &["30 ft", "31 ft"]),
        fact("spacing", &["5 ft", "6 ft"]),
        fact("use", &["floor", "roof"]),
        fact("panelized", &["true"]),
        fact("bridging.rows", &["2", "HW XB", "HW HW"]),
        fact("left_end.seat_depth", &["2.5 in", "5 in"]),
    ];
    facts.prop_map(|facts| facts.into_iter().flatten().collect::<Vec<_>>().join(", "))
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_replayed_run_of_a_generated_script_gives_what_a_fresh_one_would(
        script in script(),
        joists in prop::collection::vec(joist(), 30),
    ) {
        let trial = Trial::with_library(&script, LIBRARY);
        prop_assert_eq!(trial.0.compile_problems().count(), 0);
        let joists: Vec<&str> = joists.iter().map(String::as_str).collect();
        let report = assert_replay_changes_nothing(&trial.0, trial.plan(&joists, "columns: [{mark: C1, joist: J2}]"));
        let mut faults = report.faults().into_iter().map(Problem::message);
        // A script may well fork too often. Any other fault would leave nothing to compare.
        prop_assert_eq!(faults.find(|fault| *fault != limits::SCRIPT_CASES.message()), None);
    }
}
