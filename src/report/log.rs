//! The review log that the CSV and workbook formats share: a row for each finding.

use super::{Finding, Lapse, Report};
use crate::base::text::{listed, printable};
use crate::model::quantity::Quantity;
use crate::model::status::Status;

/// Each column's heading, and its width in characters.
pub const COLUMNS: [(&str, u8); 18] = [
    ("No.", 6),
    ("Project", 18),
    ("Status", 11),
    ("Mark", 10),
    ("Member", 24),
    ("Clause", 19),
    ("Finding", 70),
    ("Provided", 12),
    ("Required", 12),
    ("Action", 45),
    ("Action by", 14),
    ("Response", 40),
    ("Closed", 9),
    ("Waiver", 30),
    ("Citation", 36),
    ("Basis", 12),
    ("Rule", 34),
    ("Location", 40),
];

/// A report's findings whose status `wanted` takes: the worst first, then by rule, with waived ones last.
pub fn entries(report: &Report, wanted: impl Fn(Status) -> bool) -> Vec<Finding<'_>> {
    let findings = report.by_rule().flat_map(|(_, findings)| findings);
    let mut entries: Vec<Finding> = findings.filter(|finding| wanted(finding.status())).collect();
    entries.sort_by_key(Finding::urgency);
    entries
}

/// The cells under [`COLUMNS`].
pub fn row(number: usize, finding: &Finding) -> [String; COLUMNS.len()] {
    let figure = |figure: Option<Quantity>| figure.map(|figure| figure.to_string()).unwrap_or_default();
    let (action, by) = match finding.status() {
        _ if finding.is_waived() => (String::new(), ""),
        Status::Error => ("Mend the rule, and check again.".to_owned(), "reviewer"),
        Status::Fail => (finding.plain_remedy(), "submitter"),
        Status::Missing => (format!("State {}.", listed(finding.missing_in_words(), "and")), "submitter"),
        Status::Review => (finding.plain_remedy(), "engineer"),
        Status::Deferred => ("Confirm.".to_owned(), finding.deferred_to().map_or("", |party| party.name())),
        Status::Pass | Status::NotApplicable => (String::new(), ""),
    };
    let description = finding.subject().description();
    let cells = [
        number.to_string(),
        finding.report.project().to_owned(),
        finding.standing().to_string(),
        finding.mark().to_owned(),
        if description.is_empty() { finding.kind().to_owned() } else { description },
        finding.clause(),
        finding.message(),
        figure(finding.provided()),
        figure(finding.required()),
        action,
        by.to_owned(),
        String::new(),
        String::new(),
        finding.waiver.map(ToString::to_string).unwrap_or_default(),
        finding.citation(),
        finding.basis().name().to_owned(),
        finding.rule().to_owned(),
        finding.report.briefly(&finding.location()),
    ];
    cells.map(|cell| printable(&cell).into_owned())
}

/// The row of a plan that went unchecked, under the status `error`.
pub fn lapse_row(number: usize, lapse: &Lapse) -> [String; COLUMNS.len()] {
    let cells = COLUMNS.map(|(heading, _)| match heading {
        "No." => number.to_string(),
        "Project" => lapse.project.clone(),
        "Status" => Status::Error.to_string(),
        "Finding" => lapse.message(),
        "Action" => Lapse::REMEDY.to_owned(),
        "Action by" => "reviewer".to_owned(),
        "Rule" => lapse.id.to_owned(),
        "Location" => lapse.location().to_string(),
        _ => String::new(),
    });
    cells.map(|cell| printable(&cell).into_owned())
}

/// A row that holds a remark on the whole report, under the status `note`.
pub fn note_row(report: &Report, note: &str) -> [String; COLUMNS.len()] {
    COLUMNS.map(|(heading, _)| match heading {
        "Project" => printable(report.project()).into_owned(),
        "Status" => "note".to_owned(),
        "Finding" => printable(note).into_owned(),
        _ => String::new(),
    })
}
