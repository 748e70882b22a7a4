use crate::support::{FAILS, Folder, MIDSPAN, PASSES, plan, run};

/// A folder with the sample rule as `city/spacing`, and a plan that fails a built-in rule.
fn with_sample() -> Folder {
    let folder = Folder::with(&[("plan.yaml", &plan(&[("J1", FAILS)]))]);
    folder.run("rules new city/spacing --rules ours").exits(0);
    folder
}

#[test]
fn every_built_in_rule_passes_its_tests_and_lints() {
    run("rules test").exits(0).says(" 0 failed");
}

#[test]
fn the_osha_pack_has_a_rule_for_each_of_its_30_paragraphs() {
    let list = run("rules list osha").exits(0).out;
    let clauses: Vec<&str> = list.lines().skip(1).map(|line| line.split_whitespace().nth(1).unwrap()).collect();
    let paragraphs = [('a', 10), ('b', 4), ('c', 5), ('d', 6), ('e', 5)].into_iter();
    let expected =
        paragraphs.flat_map(|(letter, last)| (1..=last).map(move |number| format!("1926.757({letter})({number})")));
    assert_eq!(clauses, expected.collect::<Vec<_>>());
}

#[test]
fn a_rule_is_shown_by_its_id_or_its_clause() {
    let shown = run(&format!("rules show {MIDSPAN}"))
        .exits(0)
        .says("shall be installed near the midspan")
        .says("(basis: primary)");
    let shown =
        shown.says("READING").says("bridging.rows").says("AN EXAMPLE THAT FAILS").says("AN EXAMPLE THAT PASSES");
    assert_eq!(run("rules show 1926.757(d)(1)(i)").out, shown.out);
    run("rules show osha/d1").exits(2).says(&format!("did you mean `{MIDSPAN}`?"));
}

#[test]
fn an_export_laid_over_the_rules_changes_nothing_and_is_never_overwritten() {
    let folder = Folder::with(&[("plan.yaml", &plan(&[("J1", FAILS)]))]);
    folder.run("rules export all").exits(0);
    assert_eq!(folder.run("check plan.yaml --rules all").out, folder.run("check plan.yaml").out);
    folder.run("rules export all").exits(2).says("already exists");

    let table = "all/osha/tables/erection-spans.yaml";
    folder.write(table, &folder.read(table).replace("[26K8, A, 44]", "[26K8, A, 45]"));
    folder
        .run(&format!("check plan.yaml --rules all --only {MIDSPAN}"))
        .exits(0)
        .says("osha/tables/erection-spans.yaml is replaced");
    // With a line added to each, every file gets the stricter reading that an overlay's files get.
    for entry in walkdir::WalkDir::new(folder.path("all"))
        .into_iter()
        .map(Result::unwrap)
        .filter(|entry| entry.file_type().is_file())
    {
        std::fs::write(entry.path(), std::fs::read_to_string(entry.path()).unwrap() + "\n").unwrap();
    }
    folder.run("rules list --rules all").exits(0);
}

#[test]
fn a_rule_is_switched_off_only_with_a_reason_that_reports_show() {
    let off = format!("ours/{MIDSPAN}/off.yaml");
    let folder = Folder::with(&[("plan.yaml", &plan(&[("J1", FAILS)])), (&off, "reason: Checked by the state")]);
    for format in ["text", "json", "html", "markdown", "csv", "junit", "sarif"] {
        folder
            .run(&format!("check plan.yaml --rules ours --only osha --format {format}"))
            .exits(3)
            .says("Checked by the state");
    }
    folder.write(&off, "reason: ''");
    folder.run("check plan.yaml --rules ours").exits(2).says("without a reason");
}

#[test]
fn an_overlay_adds_a_kind_of_subject() {
    let folder = with_sample();
    let facts = "
        kinds: {stair: {list: stairs, help: Stairs.}}
        for: [stair]
        facts: {rise: {type: quantity, unit: in, range: [1, 12], help: The height of one step.}}";
    folder.write("ours/facts/stair.yaml", facts);
    folder.write(
        "ours/city/spacing/rule.yaml",
        &folder.read("ours/city/spacing/rule.yaml").replace("[joist]", "[stair]"),
    );
    folder.write("ours/city/spacing/check.rhai", "clause().require(stair.rise <= 7.inch, \"a low rise\");");
    folder.write("plan.yaml", "stairs: [{mark: S1, rise: 190 mm}]");
    folder.run("check plan.yaml --rules ours").exits(1).says("S1 needs a low rise");
}

#[test]
fn an_overlay_adds_an_edition_whose_citations_are_carried() {
    let pack = include_str!("../../rules/sji/pack.yaml")
        .replace("editions:\n", "editions:\n  2030: {source: SJI 100-2030, like: 2025}\n");
    let folder = Folder::with(&[("plan.yaml", &plan(&[("J1", PASSES)])), ("ours/sji/pack.yaml", &pack)]);
    let finding =
        folder.run("check plan.yaml --rules ours --edition sji=2030 --format json").finding("J1", "sji/bridging-rows");
    assert_eq!([&finding["status"], &finding["basis"]], ["pass", "carried"]);
    assert!(finding["citation"].as_str().unwrap().starts_with("SJI 100-2030"));
}

#[test]
fn a_misplaced_file_is_not_ignored() {
    let folder = with_sample();
    folder.write("ours/osha/d1-midspan-erection-bridgin/check.rhai", "");
    folder.run("check plan.yaml --rules ours").exits(2).says(&format!("did you mean `{MIDSPAN}`?"));
    folder.run("check plan.yaml --rules ours/city").exits(2).says("has no place in a rule folder");
}

#[test]
fn a_failing_test_shows_expected_against_got_at_its_line() {
    let folder = with_sample();
    folder.write("ours/city/spacing/check.rhai", &folder.read("ours/city/spacing/check.rhai").replace("6.ft", "7.ft"));
    folder
        .run("rules test city --rules ours")
        .exits(1)
        .says("tests.yaml:8:13")
        .says("expected fail, got pass: a missed finding");
}

#[test]
fn each_lint_is_reported() {
    let lints = [
        ("check.rhai", "clause()", "clause(", 2, "does not compile"),
        ("check.rhai", "clause()", "if false { joist.spna; }\nclause()", 1, "did you mean `span`?"),
        (
            "check.rhai",
            "clause()",
            "if false { table(\"city/limits\"); }\nclause()",
            1,
            "there is no table \"city/limits\"",
        ),
        (
            "check.rhai",
            "clause()",
            "clause().review_if(joist.span > 99.ft, \"it is long\")",
            1,
            "can give `review`, which no test expects",
        ),
        (
            "check.rhai",
            "joist.span >= 40.ft",
            "known(joist.span) & joist.span >= 40.ft",
            1,
            "turns from fail to not-applicable without `span`",
        ),
        ("rule.yaml", "citation:", "#", 2, "this rule has no `citation`"),
        ("tests.yaml", "\n", "\n#", 1, "a test has no `typical`"),
    ];
    for (file, old, new, code, complaint) in lints {
        let (folder, path) = (with_sample(), format!("ours/city/spacing/{file}"));
        folder.write(&path, &folder.read(&path).replace(old, new));
        folder.run("rules test city --rules ours").exits(code).says(complaint);
    }
    let folder = with_sample();
    std::fs::remove_file(folder.path("ours/city/spacing/tests.yaml")).unwrap();
    folder.run("rules test city --rules ours").exits(1).says("city/spacing has no tests");
}

#[test]
fn a_hostile_rule_is_one_diagnostic_and_leaves_the_others_intact() {
    let rows: Vec<String> =
        (0..500).map(|number| format!("J{number},26K8,{} in,HW HW HW\n", 528 + number % 96)).collect();
    let folder = with_sample();
    folder.write("plan.yaml", "{schedules: [joists.csv], waivers: [{rule: city/spacing, reason: None, by: EOR}]}");
    folder.write("joists.csv", &format!("Mark,Designation,Span,Bridging Rows\n{}", rows.concat()));
    let scripts =
        ["loop {}", "let a = [0]; loop { a += a; }", "fn f(n) { f(n + 1) } f(0);", "import \"../../secret\" as s;"];
    for script in scripts {
        folder.write("ours/city/spacing/check.rhai", &format!("let mark = joist.mark;\n{script}"));
        let run =
            folder.run(&format!("check plan.yaml --rules ours --only city --only {MIDSPAN} --format json")).exits(2);
        assert_eq!(run.err.matches("check.rhai:2:").count(), 1, "{}", run.err);
        assert_eq!([&run.json()["summary"]["error"], &run.json()["summary"]["fail"]], [500, 500]);
    }
}

#[test]
fn a_new_rule_overwrites_nothing_and_stays_in_its_folder() {
    let folder = with_sample();
    folder.run("rules new city/spacing --rules ours").exits(2).says("already exists");
    folder.run("rules new ../x --rules ours").exits(2).says("cannot be a rule's id");
    folder.run("rules new sji/ours --rules ours").exits(0);
    folder.run("rules test sji/ours --rules ours").exits(0);
}

#[test]
fn every_kind_of_rule_file_takes_a_merge_key() {
    let built_in = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("rules");
    let folder = Folder::with(&[("plan.yaml", &crate::support::plan(&[("J1", crate::support::FAILS)]))]);
    for file in walkdir::WalkDir::new(&built_in).into_iter().map(|entry| entry.unwrap().into_path()) {
        if file.extension().is_some_and(|extension| extension == "yaml") && !file.ends_with("tests.yaml") {
            let merged = format!("<<:\n  {}", std::fs::read_to_string(&file).unwrap().replace('\n', "\n  "));
            folder.write(&format!("ours/{}", file.strip_prefix(&built_in).unwrap().display()), &merged);
        }
    }
    let findings = |line| folder.run(line).exits(1).json()["findings"].take();
    assert_eq!(findings("check plan.yaml --format json --rules ours"), findings("check plan.yaml --format json"));
}

#[cfg(unix)]
mod unix {
    #[test]
    fn a_rule_folder_that_includes_itself_is_refused() {
        let folder = super::with_sample();
        std::os::unix::fs::symlink(folder.path("ours"), folder.path("ours/city/again")).unwrap();
        folder.run("check plan.yaml --rules ours").exits(2).says("includes itself");
    }
}
