//! Every row is accounted for: it is a member, or plainly none, or it is named.

use joistcheck::{Checker, Format, Options};

use crate::reading::{check, options};
use crate::support::{J1, PLAIN, book, csv, judged, sheet};

const HEADER: &str = "Mark,Qty,Size,Span\nJ1,1,26K8,44.5\n";

#[test]
fn a_designation_is_read_whatever_else_its_cell_says() {
    for cell in [
        "K-Series Bar Joist-Angle Web 12K1",
        "12K1 w/ angle brace at column",
        "(2) 12K1 @ BEAM",
        "Open web joist 12K1 x 44'",
        "12K1: SEE NOTE 3",
        "12K1 (6 total)",
        "Bar Joist-Rod Web:12K1:123456",
    ] {
        let read = judged("joists.csv", format!("{HEADER},6,{cell},44\n").as_bytes());
        assert_eq!(read.members(), [J1, "row 3 | 12K1 | 44'-0\""], "{cell}");
        // 44 ft is more than 24 times its depth.
        assert!(read.statuses("row 3", "sji/span-limits").contains(&"fail"), "{cell}");
    }
}

#[test]
fn a_row_that_may_be_a_joist_and_is_not_understood_gets_one_review() {
    for cell in [
        "TBD",
        "24J",
        "Bar Joist-Angle Web: Custom",
        "Acme Girder: JG1",
        "Acme: Special",
        "24K6 or 26K8",
        "L1x1 for 24K6",
    ] {
        let read = judged("joists.csv", format!("{HEADER}J2,6,{cell},44\n").as_bytes());
        assert_eq!((read.marks_of("joist"), read.marks_of("unread-item")), (vec!["J1"], vec!["J2"]), "{cell}");
        assert_eq!(read.statuses("J2", ""), ["review"], "{cell}");
    }
}

#[test]
fn other_members_and_accessories_are_passed_over() {
    for cell in ["W Shapes: W12X26", "Steel girder: W24x55", "Joist bridging", "Concrete Beam: 24 x 12", "L2x2 angle"] {
        assert_eq!(csv(&format!("{HEADER}B2,6,{cell},44\n")).members(), [J1], "{cell}");
    }
}

#[test]
fn a_designation_outside_its_column_is_named() {
    let unread = |text: &str| csv(text).marks_of("unread-item").join(", ");
    assert_eq!(unread(&format!("{HEADER}Add (2) 24K6 at the RTU\n")), "row 3");
    assert_eq!(unread(&format!("{HEADER}J2\nJ3,1,26K8,44\n")), "J2");
    assert_eq!(
        unread("Mark,Size,Span,Pc,Sz\nJ1,26K8,44,J2,12K1\nJ3,26K8,44,J4,10K1\n"),
        "2 cells from row 2 in column 5"
    );
    assert_eq!(unread("Mark,Size,Span,Pc,Sz\nJ1,26K8,30,J2,26K8\n"), "row 2 in column 5");
    // A cover sheet may speak of a listed joist, but not add one.
    let cover = |text: &str| book([sheet("Cover", text), sheet("One", PLAIN)]).marks_of("unread-item").join(", ");
    assert_eq!(cover("Typical joist:|26K8"), "");
    assert_eq!(cover("Typical joist:|24K6"), "row 1 in column 2 of Cover");
}

#[test]
fn a_plan_may_say_what_a_row_is() {
    let schedule = format!("{HEADER}J2,6,TBD,30\nG1,1,BY OTHERS,40\n");
    let plan =
        "schedules: [a.csv]\njoists: [{mark: J2, designation: 20K4}]\ngirders: [{mark: G1, designation: 48G8N10K}]";
    let read = check(&[("plan.yaml", plan.as_bytes()), ("a.csv", schedule.as_bytes())]);
    assert_eq!(read.members(), [J1, "J2 | 20K4 | 30'-0\"", "G1 | 48G8N10K | ?"]);
}

#[test]
fn a_joist_of_another_series_gets_one_review_and_nothing_else() {
    for designation in ["16H6", "20J6", "24LJ09", "24LA09", "80SLH15", "2.5VS1", "24E448/300/63", "600 OWSJ"] {
        let schedule = format!("{HEADER}E1,3,{designation},30\n");
        let plan = format!(
            "joists: [{{mark: E1, quantity: 3, designation: {designation}, span: 30 ft, spacing: 5 ft}}]\n\
             columns: [{{mark: C1, joist: E1}}]"
        );
        for read in [judged("joists.csv", schedule.as_bytes()), judged("plan.yaml", plan.as_bytes())] {
            assert_eq!(read.statuses("E1", ""), ["review"], "{designation}");
            assert!(
                read.rows(&["quantity", "designation", "span"]).contains(&format!("E1 | 3 | {designation} | 30'-0\""))
            );
        }
    }
}

#[test]
fn what_is_not_checked_is_named_in_every_format_whichever_rules_run() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("joists.csv");
    std::fs::write(&file, "Mark,Size,Span\nJ1,10K1,12\nODD1,TBD,30\nOLD1,16H6,30\n").unwrap();
    for options in [options(), options().only("scope")] {
        let report = Checker::new(options).unwrap().check(&file).unwrap();
        assert_eq!(report.exit_code(), 3);
        for format in
            [Format::Text, Format::Json, Format::Html, Format::Markdown, Format::Csv, Format::Junit, Format::Sarif]
        {
            let mut written = Vec::new();
            report.write(format, &mut written).unwrap();
            let written = String::from_utf8(written).unwrap();
            assert!(written.contains("ODD1") && written.contains("OLD1"), "{format:?}");
        }
    }
    std::fs::write(&file, "Mark,Size,Span\nJ1,10K1,12\n").unwrap();
    let checker = Checker::new(Options::default().only("osha/d1-midspan-erection-bridging")).unwrap();
    assert_eq!(checker.check(&file).unwrap().exit_code(), 0);
}

#[test]
fn unused_marks_and_a_quantity_of_none_are_set_aside_and_named() {
    let read = csv(&format!("{HEADER}J2,0,12K1,44\nJ3,,NOT USED,\n"));
    assert_eq!(read.members(), [J1]);
    assert!(read.assumes("quantity of 0 are set aside: J2 in row 3") && read.assumes("not used are set aside: J3"));
}

#[test]
fn a_long_list_keeps_its_order_and_what_its_last_rows_leave_to_be_assumed() {
    let rows = (1..=1_200).map(|number| format!("J{number},26K8,44 ft\n"));
    let text = rows.fold("Mark,Size,Span\n".to_owned(), |text, row| text + row.as_str());
    assert!(!csv(&text).assumes("bare numbers"));

    let read = csv(&format!("{text}LAST,26K8,30\n"));
    let members = read.members();
    assert_eq!([&members[600], &members[1_200]], ["J601 | 26K8 | 44'-0\"", "LAST | 26K8 | 30'-0\""]);
    assert!(read.assumes("bare numbers for Span are taken as feet"));
}
