use std::process::Stdio;

use serde_json::json;

use crate::support::{ASKS, FAILS, Folder, MIDSPAN, PASSES, joistcheck, plan, run};

fn check(text: &str, options: &str) -> crate::support::Run {
    Folder::with(&[("plan.yaml", text)]).run(format!("check plan.yaml --only {MIDSPAN} {options}").trim())
}

#[test]
fn the_exit_code_is_the_outcome() {
    check(&plan(&[("J1", PASSES)]), "").exits(0);
    check(&plan(&[("J1", ASKS), ("J2", FAILS)]), "").exits(1);
    check(&plan(&[("J1", "spna: 44 ft")]), "").exits(2).says("did you mean `span`?");
    check(&plan(&[("J1", ASKS)]), "").exits(3);
}

#[test]
fn a_plan_with_nothing_to_check_is_no_pass() {
    for text in ["", "project: Empty", "joists: []"] {
        Folder::with(&[("plan.yaml", text)]).run("check plan.yaml").exits(2).says("Nothing was checked");
    }
    run("check fixtures/warehouse.yaml --only aisi").exits(2);
}

#[test]
fn a_finding_has_the_documented_fields() {
    let text = plan(&[("J1", "designation: 22k6, quantity: 12, span: 30 ft, bridging: {rows: HW HW}")]);
    let run = Folder::with(&[("plan.yaml", &text)]).run("check plan.yaml --format json --edition sji=2005").exits(1);
    let (report, finding) = (run.json(), run.finding("J1", "sji/bridging-rows"));
    assert_eq!(
        (&report["format"], &report["editions"]),
        (&json!(1), &json!({"aisi": "2016", "ibc": "2021", "sji": "2005", "vibration": "1997"}))
    );
    let subject = &report["subjects"][0];
    assert_eq!(
        [&subject["designation"], &subject["quantity"], &subject["span"]],
        [&json!("22K6"), &json!(12), &json!({"value": 360, "unit": "in"})]
    );
    // Section 6 takes two rows up to 29 ft in 2005.
    assert_eq!(
        [&finding["status"], &finding["provided"], &finding["required"]],
        [&json!("fail"), &json!({"value": 2}), &json!({"value": 3})]
    );
    assert_eq!(finding["location"], json!({"file": "plan.yaml", "line": 2, "column": 79}));
    let total: u64 = report["summary"].as_object().unwrap().values().map(|count| count.as_u64().unwrap()).sum();
    assert_eq!(total, report["findings"].as_array().unwrap().len() as u64);
}

#[test]
fn marks_that_fail_alike_share_one_diagnostic() {
    let run =
        check(&plan(&[("J1", FAILS), ("J2", FAILS), ("J3", FAILS), ("J4", FAILS)]), "").says("Likewise J2 to J4.");
    assert_eq!(run.out.matches('×').count(), 1);
    assert!(!run.out.contains('\u{1b}'), "a pipe is given no colour");
}

#[test]
fn all_adds_the_passes() {
    check(&plan(&[("J1", PASSES)]), "").omits("meets this clause");
    check(&plan(&[("J1", PASSES)]), "--all").says("meets this clause");
}

#[test]
fn a_waived_finding_keeps_its_status_and_leaves_the_exit_code_alone() {
    let waived = |waiver: &str| {
        format!("{}waivers: [{{{waiver}, reason: Braced, by: EOR}}]", plan(&[("J1", FAILS), ("J2", PASSES)]))
    };
    for rule in [MIDSPAN, "1926.757(d)(1)(i)", "1926.757(d)(1)", "(d)(1)"] {
        let run = check(&waived(&format!("rule: '{rule}'")), "--format json").exits(0);
        let finding = run.finding("J1", "1926.757(d)(1)(i)");
        assert_eq!(
            [&finding["status"], &finding["waiver"]["by"], &run.json()["summary"]["waived"]],
            [&json!("fail"), &json!("EOR"), &json!(1)]
        );
    }
    check(&waived(&format!("rule: {MIDSPAN}, marks: [J2]")), "").exits(1).says("matches nothing open for J2");
    check(&waived("rule: 1926.757(d)(1)(ii)"), "").exits(1).says("matches nothing open");
    check(&waived("rule: sji/seat-dept"), "").exits(2).says("did you mean `sji/seat-depth`?");
}

#[test]
fn a_bad_file_does_not_stop_the_rest_of_a_folder() {
    let (fails, passes) = (plan(&[("J1", FAILS)]), plan(&[("J1", PASSES)]));
    let folder = Folder::with(&[
        ("jobs/a.yaml", &fails),
        ("jobs/b.yaml", "joists: ["),
        ("jobs/old/c.YML", &passes),
        ("jobs/d.csv", ""),
    ]);
    let line = format!("check jobs --only {MIDSPAN}");
    folder
        .run(&line)
        .exits(2)
        .says("jobs/a.yaml fails")
        .says("jobs/b.yaml cannot be read")
        .says("c.YML nothing open")
        .says("no plan names them: jobs/d.csv");
    let json = folder.run(&format!("{line} --format json")).exits(2);
    let projects: Vec<_> = json
        .out
        .lines()
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["project"].clone())
        .collect();
    assert_eq!(projects, ["a", "c", "b"]);
}

#[test]
fn the_extension_picks_the_format_and_an_input_is_never_overwritten() {
    let schedule = "Mark,Designation,Span\nJ1,26K8,44 ft\n";
    let folder = Folder::with(&[("plan.yaml", "schedules: [joists.csv]"), ("joists.csv", schedule)]);
    for (name, start) in [
        ("r.json", "{\"format\""),
        ("r.md", "# Joist"),
        ("r.HTML", "<!"),
        ("r.xml", "<?xml"),
        ("r.sarif", "{\"$schema\""),
    ] {
        assert_eq!(folder.run(&format!("check plan.yaml --only {MIDSPAN} --output {name}")).exits(3).out, "");
        assert!(folder.read(name).starts_with(start), "{name}");
    }
    folder.run("check plan.yaml --output r.pptx").exits(2).says("no format has the extension .pptx");
    folder.run("check plan.yaml --output ./joists.csv").exits(2).says("is an input of this check");
    assert_eq!(folder.read("joists.csv"), schedule);
}

#[test]
fn an_unreadable_plan_leaves_an_earlier_report_as_it_was() {
    let folder = Folder::with(&[("plan.yaml", "joists: ["), ("report.txt", "earlier")]);
    folder.run("check plan.yaml --output report.txt").exits(2).says("report.txt was left as it was");
    assert_eq!(folder.read("report.txt"), "earlier");
}

#[test]
fn a_plan_cannot_include_itself() {
    Folder::with(&[("plan.yaml", "schedules: [plan.yaml]")])
        .run("check plan.yaml")
        .exits(2)
        .says("a plan cannot include a plan");
}

#[test]
fn an_entry_adds_to_the_row_of_a_schedule_named_as_windows_names_it() {
    let text = "schedules: [lists\\joists.csv]\r\njoists: [{mark: J1, bridging: {rows: HW HW HW}}]\r\n";
    let folder = Folder::with(&[
        ("job/plan.yaml", text),
        ("job/lists/joists.csv", "Mark,Designation,Span,Bridging Rows\r\nJ1,26K8,44 ft,HW XB HW\r\n"),
    ]);
    folder.run(&format!("check job/plan.yaml --only {MIDSPAN}")).exits(1).says("J1 (26K8, 44'-0\")");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for format in ["text", "json", "html", "markdown", "docx", "csv", "xlsx", "junit", "sarif", "pdf"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = joistcheck(env!("CARGO_MANIFEST_DIR").as_ref());
        let output = command
            .args(["check", "fixtures/library-roof.dxf", "--all", "--format", format])
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!((output.status.code(), &*String::from_utf8_lossy(&output.stderr)), (Some(1), ""), "{format}");
    }
}
