//! Paths as people type them. No shell stands between these tests and the program, just as none expands `*` on Windows.

use crate::support::{FAILS, Folder, MIDSPAN, PASSES, plan};

fn list(mark: &str) -> String {
    format!("Mark,Designation,Span,Bridging Rows\n{mark},26K8,44 ft,HW XB HW\n")
}

fn lists() -> Folder {
    Folder::with(&[
        ("a.csv", &list("J1")),
        ("B.CSV", &list("J2")),
        ("#3.csv", &list("J3")),
        ("~$a.csv", "a lock"),
        ("._a.csv", "a Mac's attributes"),
        ("a.csv.bak", "a copy"),
    ])
}

#[test]
fn a_pattern_matches_in_any_case_and_passes_over_what_is_not_the_users() {
    let run = lists().run(&format!("check *.csv --only {MIDSPAN}")).exits(0);
    run.says("3 PLANS").says("a.csv").says("B.CSV").says("#3.csv");
}

#[test]
fn a_pattern_may_be_in_a_folders_name_and_brackets_are_only_brackets() {
    let (passes, fails) = (plan(&[("J1", PASSES)]), plan(&[("J1", FAILS)]));
    let folder = Folder::with(&[
        ("job-1/roof[1].yaml", &passes),
        ("job-2/roof[1].yaml", &passes),
        ("job-2/roof1.yaml", &fails),
        ("job-3/notes", ""),
        ("job-4", "a file"),
        ("job-10/roof[1].yaml", &fails),
    ]);
    for pattern in ["job-?/roof[1].yaml", "job-?/roof[1].*"] {
        folder.run(&format!("check {pattern} --only {MIDSPAN}")).exits(0).says("2 PLANS");
    }
}

#[test]
fn a_pattern_that_matches_nothing_is_an_error_even_beside_one_that_does() {
    lists().run(&format!("check *.csv *.xlsx --only {MIDSPAN}")).exits(2).says("No file matches *.xlsx");
}

#[test]
fn the_other_commands_take_patterns_too() {
    let folder = lists();
    let subjects = folder.run(&format!("lookup *.csv --only {MIDSPAN} --format json")).json()["subjects"].take();
    assert_eq!(subjects.as_array().unwrap().len(), 3);
    folder.run(&format!("init ?.csv --only {MIDSPAN} --output job.yaml")).exits(0);
    assert!(["a.csv", "B.CSV"].iter().all(|name| folder.read("job.yaml").contains(name)));
    folder.run("snapshot *.yaml --accept").exits(0).says("1 plan: 1 stored");
    folder.run(&format!("diff a*v b*v --only {MIDSPAN}")).exits(0).says("J2");
    folder.run("diff ?.csv a.csv").exits(2).says("?.csv matches B.CSV and a.csv");
}

#[test]
fn names_may_hold_spaces_and_accents() {
    let folder = Folder::with(&[("École Süd/liste révisée 図.csv", &list("J1"))]);
    let run = folder.run_with(&["init", "École Süd/*ÉE 図.csv", "--only", MIDSPAN, "--output", "mon plan à.yaml"]);
    run.exits(0).says("joistcheck check \"mon plan à.yaml\"");
    folder.run_with(&["check", "mon plan à.yaml", "--only", MIDSPAN, "--output", "École Süd/reçu 1.txt"]).exits(0);
    assert!(folder.read("École Süd/reçu 1.txt").contains("liste révisée 図.csv"));
}

#[cfg(unix)]
mod unix {
    use super::{Folder, MIDSPAN, list};

    /// A link to itself stands in for a folder that is closed to the user, as none is to root.
    #[test]
    fn a_folder_that_cannot_be_read_is_not_passed_over() {
        let folder = Folder::with(&[("job-1/a.csv", &list("J1"))]);
        std::os::unix::fs::symlink("job-2", folder.path("job-2")).unwrap();
        for pattern in ["job-?/a.csv", "job-?/*.csv"] {
            folder.run(&format!("check {pattern} --only {MIDSPAN}")).exits(2).says("cannot read job-2/");
        }
    }
}
