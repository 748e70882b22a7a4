//! What the rules require of one subject, topic by topic.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{self, Figure};
use super::rows::Layout;
use super::{Finding, Report};
use crate::base::text::{capitalised, counted};
use crate::engine::Verdict;
use crate::model::facts::Shape;
use crate::model::plan::{Plan, Subject};
use crate::model::quantity::{Quantity, Unit};
use crate::model::status::Status;
use crate::report::terminal::Page;
use crate::rules::{Basis, Topic};

/// The index of a plan's only subject.
const ONLY: usize = Plan::WHOLE + 1;

#[derive(Serialize)]
struct Requirements<'a> {
    requirements: Vec<Requirement<'a>>,
}

#[derive(Serialize)]
struct Requirement<'a> {
    topic: Option<&'a str>,
    needs: String,
    required: Option<Figure>,
    rows_at: Vec<Figure>,
    /// Places that serve as well.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    or_at: Vec<Figure>,
    rule: &'a str,
    clause: String,
    citation: String,
    basis: Basis,
}

impl Report {
    /// The findings that ask something of a subject, under each topic that has any.
    pub(crate) fn by_topic(&self, subject: usize) -> impl Iterator<Item = (&Topic, Vec<Finding<'_>>)> {
        self.rules.topics.iter().filter_map(move |(name, topic)| {
            let asks = |finding: &Finding| finding.topic() == Some(name) && !finding.verdict.demand.is_empty();
            let findings: Vec<Finding> = self.findings_of(subject).filter(asks).collect();
            (!findings.is_empty()).then_some((topic, findings))
        })
    }

    /// Writes what is required of a plan's only subject. Without `all`, it only counts the site procedures that
    /// depend on something that was not given.
    pub(crate) fn write_lookup(&self, page: &mut Page, all: bool) -> io::Result<()> {
        let label = self.plan.listed().first().map(Subject::description).unwrap_or_default();
        page.strong(&label, None)?;
        self.faults().into_iter().try_for_each(|fault| page.diagnostic(fault))?;
        let is_wrong = |finding: &Finding| matches!(finding.status(), Status::Fail | Status::Review);
        for finding in self.findings_of(ONLY).filter(is_wrong) {
            let words = format!("It {} [{}]", finding.predicate(), finding.citation_with_basis());
            page.paragraph(&format!("{}: ", finding.status()), &words)?;
        }
        let width = self.by_topic(ONLY).map(|(topic, _)| topic.title.chars().count()).max().unwrap_or(0);
        let (layout, mut left_out) = (Layout::of(self, ONLY), 0);
        for (topic, mut findings) in self.by_topic(ONLY) {
            let count = findings.len();
            findings.retain(|finding| all || !(topic.erector && finding.is_for_special_case()));
            left_out += count - findings.len();
            for (index, finding) in findings.iter().enumerate() {
                page.paragraph(
                    &format!("{:<width$}  ", if index == 0 { &topic.title } else { "" }),
                    &finding.requirement(&layout),
                )?;
            }
        }
        let more =
            (left_out > 0).then(|| format!("--all adds {} for special cases.", counted(left_out, "site procedure")));
        let notes: Vec<String> = self.rules.overlay_notes().into_iter().chain(self.stand_ins()).chain(more).collect();
        page.paragraph("", &notes.join(" "))
    }

    /// The JSON report, with the same requirements added to it.
    pub(crate) fn write_lookup_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let findings = self.by_topic(ONLY).flat_map(|(_, findings)| findings);
        let layout = Layout::of(self, ONLY);
        let in_feet = |at: f64| Figure::of(Quantity { value: at, ..Unit::FOOT.times(1.0) });
        let requirements = findings.map(|finding| {
            let rows = layout.settled_rows(&finding);
            Requirement {
                topic: finding.topic(),
                needs: finding.verdict.needs(),
                required: finding.required().and_then(Figure::of),
                rows_at: rows.iter().filter_map(|row| in_feet(row.at)).collect(),
                or_at: rows.iter().filter_map(|row| in_feet(row.or_at?)).collect(),
                rule: finding.rule(),
                clause: finding.clause(),
                citation: finding.citation(),
                basis: finding.basis(),
            }
        });
        json::write_with(self, Requirements { requirements: requirements.collect() }, out)
    }
}

impl Finding<'_> {
    /// `2 rows of bridging, at 14'-8" and 29'-4". [SJI 100-2020, 5.5.3.2]`
    fn requirement(&self, layout: &Layout) -> String {
        let Verdict { demand, proviso, .. } = self.verdict;
        format!("{}{}{proviso}. [{}]", capitalised(demand), layout.in_words(self), self.citation_with_basis())
    }

    /// Whether it waits for something about how the joist is used, and not only for which joist this is.
    pub(super) fn is_for_special_case(&self) -> bool {
        let mut facts = self.absent().filter(|absent| absent.fact.party.is_none());
        !self.verdict.proviso.is_empty() && facts.any(|absent| !matches!(absent.fact.shape, Shape::Designation(_)))
    }
}
