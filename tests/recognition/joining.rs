use crate::paper::Plot;
use crate::read::{LAYOUT, Read, try_check};
use crate::roof::Roof;

const AGREE: &str = "layout/plan-and-list";

const LIST: &str = "\
Mark,Qty,Designation,Base Length,Seat Depth
j-1,10,26K8,44'-10\",5 in
T1,4,26K8,44'-10\",5 in
J2,10,30K266/122,38'-0\",5 in
G1,6,40G6N14/7K,29'-8\",10 in
J9,2,12K1,15'-0\",5 in
";

fn with_list(list: &str) -> Read {
    try_check(&[("roof.dxf", &Roof::default().draw().dxf(Plot::PLAIN)), ("bill.csv", list)], LAYOUT).unwrap()
}

#[test]
fn each_gives_what_the_other_lacks_and_the_drawing_the_count_and_span() {
    let read = with_list(LIST);
    assert_eq!((read.fact("j-1", "left_end.seat_depth"), read.fact("j-1", "spacing")), (Some("5\""), Some("5'-0\"")));
    assert_eq!((read.fact("T1", "quantity"), read.fact("T1", "span")), (Some("3"), Some("45'-0\"")));
    assert_eq!(read.fact("G1", "designation"), Some("40G6N14/7K"));
    let statuses = ["j-1", "G1", "T1", "J2", "T2", "J9"].map(|mark| read.status(mark, AGREE));
    assert_eq!(statuses, ["pass", "pass", "review", "review", "review", "not-applicable"]);
    assert!(read.remarks().contains("On no sheet, and so checked from the list alone: J9."));
}

#[test]
fn two_designations_for_one_mark_need_review() {
    let read = with_list(&LIST.replace("j-1,10,26K8", "J1,10,26K7"));
    assert!(read.finding("J1", AGREE)["message"].as_str().unwrap().contains("26K8, and the list 26K7"));
}

#[test]
fn a_joist_that_the_list_gives_an_older_series_leaves_its_girders_load_open() {
    let mut paper = Roof::default().draw();
    paper.shapes.retain(|(_, shape)| !shape.says("26K8"));
    let list = "Mark,Designation\nJ1,24H7\nT1,26K8\n";
    let read = try_check(&[("roof.dxf", &paper.dxf(Plot::PLAIN)), ("bill.csv", list)], LAYOUT).unwrap();
    assert_eq!(
        (read.status("J1", "scope/other-joist"), read.status("G1", "layout/girder-load")),
        ("review", "deferred")
    );
}

#[test]
fn a_list_makes_marks_of_words_that_no_pattern_knows() {
    let mut paper = Roof::default().draw();
    paper.reword("J1", Some("AB12"));
    let list = "Mark,Designation\nAB12,26K8\n";
    let read = try_check(&[("roof.dxf", &paper.dxf(Plot::PLAIN)), ("bill.csv", list)], LAYOUT).unwrap();
    assert_eq!(read.members()[0], ("AB12".to_owned(), "26K8".to_owned(), 1, 540.0));
}

#[test]
fn an_entry_beats_both_and_reaches_every_variety_of_its_mark() {
    let mut paper = Roof::default().draw();
    paper.reword("J2", Some("J1"));
    let plan = "schedules: [roof.dxf]\njoists: [{mark: J1, spacing: 4 ft}, {mark: J1 at B-C/1-2, span: 41 ft}]";
    let read = try_check(&[("plan.yaml", plan), ("roof.dxf", &paper.dxf(Plot::PLAIN))], LAYOUT).unwrap();
    assert_eq!(read.members()[2], ("J1 at B-C/1-2".to_owned(), "30K266/122".to_owned(), 1, 492.0));
    assert_eq!([read.fact("J1", "spacing"), read.fact("J1 at B-C/1-2", "spacing")], [Some("4'-0\""); 2]);
}

/// Two joists of 300 plf at 40 ft put 12 kips on each of two panel points. The third pair stands at a column.
#[test]
fn coordinates_show_what_a_girder_carries() {
    let mut list = "Mark,Designation,Span (ft),start.x (ft),start.y (ft),end.x (ft),end.y (ft)\n".to_owned();
    list += "G1,36G3N12K,18,0,0,18,0\nG2,36G4N5K,18,0,40,18,40\n";
    for (x, y) in [(0, 40), (0, -40), (6, 40), (6, -40), (12, 40), (12, -40)] {
        list = format!("{list}J{x}_{y},28K300/150,40,{x},0,{x},{y}\n");
    }
    let read = try_check(&[("joists.csv", &list)], LAYOUT).unwrap();
    let statuses = |mark| ["layout/girder-spaces", "layout/girder-load"].map(|rule| read.status(mark, rule));
    assert_eq!([statuses("G1"), statuses("G2")], [["pass"; 2], ["review"; 2]]);
}

/// The sheet draws ten of J2, which its labels give no designation, and its schedule says eleven of 20K4.
#[test]
fn a_list_does_not_hide_what_the_schedule_on_the_sheet_says() {
    let message = |row: &str| {
        let list = format!("Mark,Qty,Designation\nJ1,10,26K8\n{row}\n");
        let files = [("roof.dxf", include_str!("../../fixtures/library-roof.dxf")), ("bill.csv", &list)];
        let read = try_check(&files, LAYOUT).unwrap();
        assert_eq!([read.status("J1", AGREE), read.status("J2", AGREE)], ["pass", "review"]);
        read.finding("J2", AGREE)["message"].as_str().unwrap().to_owned()
    };
    assert!(message("J2,10,20K3").contains("shows a schedule with 20K4 and a count of 11"));
    assert!(message("J2,10,20K4").contains("shows a schedule with a count of 11"));
}
