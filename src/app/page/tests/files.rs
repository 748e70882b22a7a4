use serde_json::json;

use super::{LIST, ROOF, Review, answer};
use crate::app::checker::{Checker, Options};
use crate::app::page::assets;
use crate::base::files::Files;
use crate::report::Format;

#[test]
fn what_is_kept_of_the_files_gives_what_a_fresh_check_does() {
    let list = "Mark,Designation,Span\nJ9,22K6,30 ft\n";
    let mut review = Review::of(&[("roof.dxf", ROOF), ("more.csv", list)]);
    review.take(&answer("ends.bolts", &["TJ1", "J9"], json!({"count": "2", "diameter": "1/2", "grade": ""}), "marks"));
    review.take(
        &json!({"ask": "add-member", "kind": "joist", "mark": "H1", "facts": {"designation": "10K1", "span": "8"}}),
    );
    review.take(&json!({"ask": "edition", "pack": "sji", "edition": "2015"}));
    let files = Files::in_memory([("roof.yaml", review.plan()), ("roof.dxf", ROOF), ("more.csv", list)]);
    let mut fresh = Vec::new();
    let checked = Checker::new(Options::default().files(files)).unwrap().check("roof.yaml").unwrap();
    checked.write(Format::Json, &mut fresh).unwrap();
    assert!(review.export("roof-findings.json") == fresh);
    for offer in review.view()["offers"].as_array().unwrap() {
        assert!(!review.export(offer["name"].as_str().unwrap()).is_empty());
    }
}

#[test]
fn a_schedule_with_strange_headings_is_read_once_they_are_named() {
    let mut review = Review::of(&[("joists.csv", "Mark,Designation,Reach\nJ1,26K8,45\n")]);
    assert_eq!(review.view()["reading"]["files"][0]["unread"], json!(["Reach"]));
    review.take(&json!({"ask": "read", "file": "joists.csv", "columns": {"span": "Reach"}, "units": {"span": "ft"}}));
    assert_eq!(review.shown("J1", "span").unwrap(), "45'-0\"");
}

#[test]
fn a_drawing_without_a_scale_waits_for_one() {
    let line = |y: u32| {
        format!(
            "0\nLINE\n8\n0\n10\n0\n20\n{y}\n11\n360\n21\n{y}\n0\nTEXT\n8\n0\n10\n150\n20\n{}\n40\n8\n1\n22K6\n",
            y + 3
        )
    };
    let drawing = format!("0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n", [0, 60, 120].map(line).concat());
    let mut review = Review::of(&[("joists.csv", LIST)]);
    let view = review.add(&[("roof.dxf", &drawing)]);
    assert_eq!(view["refusal"]["files"][0]["asks_scale"], true, "{}", view["refusal"]);
    assert_eq!(view["review"]["project"], "joists");
    let mistyped =
        review.take(&json!({"ask": "retry", "fresh": true, "reading": {"file": "roof.dxf", "scale": "big"}}));
    assert_eq!(mistyped["view"]["refusal"]["files"][0]["asks_scale"], true);
    review.take(&json!({"ask": "retry", "fresh": false, "reading": {"file": "roof.dxf", "scale": "1 unit = 1 in"}}));
    assert_eq!(review.view()["project"], "roof");
    assert!(review.plan().ends_with("- {file: roof.dxf, scale: \"1 unit = 1 in\"}\n"), "{}", review.plan());
}

#[test]
fn a_revised_file_takes_the_place_of_the_old_and_keeps_the_answers() {
    let mut review = Review::of(&[("plan.yaml", "schedules: ['lists\\joists.csv']\n"), ("joists.csv", LIST)]);
    review.take(&answer("bridging.rows", &["J1", "J2", "J3"], "HW HW HW", "typical"));
    let saved = String::from_utf8(review.export("plan-findings.json")).unwrap();
    review.add(&[("joists.csv", &LIST.replace("J2,26K8,45", "J2,26K8,40")), ("round-1.json", &saved)]);
    assert_eq!(review.shown("J2", "bridging.rows").unwrap(), "HW HW HW");
    let sections = review.ask(&json!({"ask": "comparison"}))["sections"].to_string();
    assert!(sections.contains(r#"Span: 45'-0\" → 40'-0\", for J2."#), "{sections}");
}

#[test]
fn every_module_that_the_page_imports_is_built_in() {
    let mut waiting = vec!["main.js"];
    let mut seen = Vec::new();
    while let Some(name) = waiting.pop().filter(|_| seen.len() < 100) {
        let (_, text) = assets::find(name).unwrap_or_else(|| panic!("{name}"));
        let imports = text.lines().filter(|line| line.starts_with("import ")).filter_map(|line| line.split('"').nth(1));
        seen.push(name);
        waiting.extend(imports.map(|path| path.trim_start_matches("./")).filter(|name| !seen.contains(name)));
    }
    assert!(seen.contains(&"session.js"));
}

#[test]
fn files_that_were_refused_with_a_broken_one_come_in_with_its_better_copy() {
    let mut review =
        Review::of(&[("roof.dxf", "0\nSECTION\n"), ("more.csv", "Mark,Designation,Span\nJ9,22K6,30 ft\n")]);
    assert!(review.view().is_null());
    review.add(&[("roof.dxf", ROOF)]);
    assert_eq!(["J9", "J2"].map(|mark| review.shown(mark, "designation").unwrap()), ["22K6", "20K4"]);
}

#[test]
fn a_plan_that_is_given_again_with_the_right_file_leaves_the_wrong_one_behind() {
    let plan = ("plan.yaml", "schedules: [joists.csv]\n");
    let mut review = Review::of(&[plan, ("joists rev 1.csv", LIST)]);
    assert!(review.view().is_null());
    let view = review.add(&[plan, ("joists.csv", LIST)]);
    assert!(view["refusal"].is_null(), "{}", view["refusal"]);
    assert_eq!(review.plan(), plan.1);
}

#[test]
fn the_waiver_of_a_note_does_not_cover_another_note_in_its_place() {
    let list = |note: &str| format!("Mark,Designation,Span\nJ1,22K6,30 ft\nJ2,{note},30 ft\n");
    let waived = |review: &mut Review| {
        let view = review.view();
        let clause = view["clauses"].as_array().unwrap().iter().find(|clause| clause["rule"] == "scope/not-understood");
        clause.unwrap()["standing"] == "w"
    };
    let mut review = Review::of(&[("joists.csv", &list("BY OTHERS"))]);
    let finding = json!({"rule": "scope/not-understood", "part": "", "mark": ["unread-item", "J2"]});
    review.take(&json!({"ask": "waive", "finding": finding, "marks": ["J2"], "reason": "Not ours", "by": "Reviewer"}));
    assert!(waived(&mut review));
    review.add(&[("joists.csv", &list("SEE PLAN"))]);
    assert!(!waived(&mut review));
}
