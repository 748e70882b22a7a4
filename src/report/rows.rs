//! Where a joist's rows of bridging go, taking its clauses together.
//!
//! One clause counts the rows, and another says that one near some place is of some type. Each draws its own, so the
//! second's are moved onto the nearest of the first's: a joist with two rows has no row at midspan.

use super::{Finding, Report};
use crate::base::text::listed;
use crate::model::facts::{SPAN, Value};
use crate::model::quantity::{Dimension, Unit};

/// Rows closer than this, in inches, are at one place.
const SAME_PLACE: f64 = 1.0;

#[derive(Default)]
pub struct Layout {
    span: f64,
    /// In inches from the left. It is empty if no clause counts the rows.
    places: Vec<f64>,
    /// Whether the count may yet grow, and move every row.
    is_open: bool,
}

/// A row that a clause calls for.
pub struct Row<'a> {
    /// Such as `XB`; empty where any type will do.
    pub label: &'a str,
    pub at: f64,
    /// Another place that serves as well.
    pub or_at: Option<f64>,
}

impl Layout {
    pub fn of(report: &Report, subject: usize) -> Self {
        let span = report.plan.subjects[subject].value_at(SPAN).and_then(Value::quantity);
        let Some(span) = span.map(|span| span.value) else { return Self::default() };
        let drawing = report.findings_of(subject).filter(|finding| !finding.verdict.rows.is_empty());
        let (counting, typing): (Vec<_>, Vec<_>) = drawing.partition(counts_rows);
        let Some(count) = counting.iter().max_by_key(|finding| finding.verdict.rows.len()) else {
            return Self { span, ..Self::default() };
        };
        let (mut places, is_by_case) = (drawn(count).collect::<Vec<_>>(), count.verdict.is_by_case);

        // A plan with more rows than it needs is held to its own count.
        let provided = count.provided();
        let spaces = provided.filter(|it| it.dimension == Dimension::NUMBER).map_or(0.0, |it| it.value + 1.0);
        let own = (1..=u8::MAX).map(f64::from).take_while(|&row| row < spaces).map(|row| span * row / spaces);
        let own: Vec<f64> = own.collect();
        let is_open = is_by_case && (count.status().is_open() || own.len() < places.len());
        if own.len() > places.len() {
            places = own;
        }
        for finding in &typing {
            let typed: Vec<f64> = drawn(finding).filter(|&at| is_within(at, span)).collect();
            if typed.len() > places.len() {
                places = typed;
            }
        }
        Self { span, places, is_open }
    }

    /// The rows that a finding calls for. While the count is open, they are those of the fewest.
    pub fn rows<'a>(&self, finding: &Finding<'a>) -> Vec<Row<'a>> {
        if counts_rows(finding) && !self.places.is_empty() {
            return self.places.iter().map(|&at| Row { label: "", at, or_at: None }).collect();
        }
        let mut free = self.places.clone();
        let rows = finding.verdict.rows.iter().zip(drawn(finding)).map(|(row, wanted)| {
            let distance = |at: f64| (at - wanted).abs();
            let least = free.iter().map(|&at| distance(at)).fold(f64::INFINITY, f64::min);
            let mut nearest =
                free.iter().copied().filter(|&at| is_within(wanted, self.span) && is_same_place(distance(at), least));
            let (at, or_at) = (nearest.next().unwrap_or(wanted), nearest.next());
            free.retain(|&other| !is_same_place(other, at));
            Row { label: &row.label, at, or_at }
        });
        rows.collect()
    }

    /// The same, if their places can be stated outright.
    pub fn settled_rows<'a>(&self, finding: &Finding<'a>) -> Vec<Row<'a>> {
        let mut rows = self.rows(finding);
        if self.is_open || finding.verdict.is_by_case || rows.len() != finding.verdict.rows.len() {
            rows.clear();
        }
        rows
    }

    /// What follows a finding's demand: `, at 14'-8" and 29'-4"`, `, at 14'-8" or 29'-4"`, or nothing.
    pub fn in_words(&self, finding: &Finding) -> String {
        let to_half_inch = |at: f64| Unit::FOOT.times((at * 2.0).round() / 24.0);
        let place = |row: &Row| listed([row.at].into_iter().chain(row.or_at).map(to_half_inch), "or");
        match listed(self.settled_rows(finding).iter().map(place), "and") {
            none if none.is_empty() => none,
            places => format!(", at {places}"),
        }
    }
}

pub fn is_same_place(a: f64, b: f64) -> bool {
    (a - b).abs() < SAME_PLACE
}

/// A row at a support is one more, and none of those that divide the span.
fn is_within(at: f64, span: f64) -> bool {
    (SAME_PLACE..=span - SAME_PLACE).contains(&at)
}

fn counts_rows(finding: &Finding) -> bool {
    !finding.verdict.rows.is_empty() && finding.verdict.rows.iter().all(|row| row.label.is_empty())
}

fn drawn(finding: &Finding) -> impl Iterator<Item = f64> {
    finding.verdict.rows.iter().map(|row| finding.quantity(row.at).value)
}
