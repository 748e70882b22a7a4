//! The JSON report: one object on one line, written a finding at a time.

use std::io::{self, Write};

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::{Finding, Report, Summary, UnusedWaiver};
use crate::base::place::Location;
use crate::engine::Step;
use crate::model::facts::{Party, Value};
use crate::model::plan::Reading;
use crate::model::plan::{Input, Subject, Waiver};
use crate::model::quantity::{Dimension, Quantity, Unit};
use crate::model::status::Status;
use crate::rules::{Basis, Change, NotChecked, SwitchedOff};

/// The version of this format. Adding a field does not change it.
pub const FORMAT: u32 = 1;

pub fn write(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    write_with(report, (), out)
}

/// Writes the report with the fields of `more` added.
pub fn write_with(report: &Report, more: impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    let (plan, rules) = (&report.plan, &report.rules);
    let document = Document {
        format: FORMAT,
        project: &plan.project,
        editions: &plan.editions.in_force,
        assumptions: report.assumptions(),
        subjects: Streamed(|| plan.listed().iter().map(SubjectJson::of)),
        findings: Streamed(|| report.findings().map(FindingJson::of)),
        more,
        summary: report.summary,
        exit_code: report.exit_code(),
        unused_waivers: report.unused_waivers(),
        not_checked: report.packs().into_iter().map(|(name, pack)| (name, &pack.not_checked)).collect(),
        schedules: &plan.schedules,
        drawings: report.drawing_notes(),
        inputs: &plan.inputs,
        rules: RulesJson {
            version: env!("CARGO_PKG_VERSION"),
            sha256: rules.files.digest(),
            changed: rules.files.changes().collect(),
            switched_off: &rules.switched_off,
            outdated: rules.files.outdated().map(|(path, _)| path).collect(),
        },
    };
    // The serializer writes a few bytes at a time, which is slow through a trait object.
    let mut buffered = io::BufWriter::with_capacity(1 << 16, out);
    serde_json::to_writer(&mut buffered, &document)?;
    writeln!(buffered)?;
    buffered.flush()
}

#[derive(Serialize)]
struct Document<'a, S, F, M> {
    format: u32,
    project: &'a str,
    editions: &'a IndexMap<String, String>,
    assumptions: Vec<String>,
    subjects: S,
    findings: F,
    #[serde(flatten)]
    more: M,
    summary: Summary,
    exit_code: u8,
    unused_waivers: Vec<UnusedWaiver<'a>>,
    not_checked: IndexMap<&'a str, &'a Vec<NotChecked>>,
    schedules: &'a [Reading],
    #[serde(skip_serializing_if = "Vec::is_empty")]
    drawings: Vec<String>,
    inputs: &'a [Input],
    rules: RulesJson<'a>,
}

#[derive(Serialize)]
struct RulesJson<'a> {
    version: &'a str,
    sha256: String,
    changed: IndexMap<&'a str, Change>,
    switched_off: &'a [SwitchedOff],
    outdated: Vec<&'a str>,
}

/// A list that is made as it is written.
pub struct Streamed<F>(pub F);

impl<I: Iterator<Item: Serialize>, F: Fn() -> I> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

#[derive(Serialize)]
struct SubjectJson<'a> {
    kind: &'a str,
    mark: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    quantity: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    designation: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    span: Option<Figure>,
    facts: IndexMap<&'a str, String>,
    location: Location,
}

impl<'a> SubjectJson<'a> {
    fn of(subject: &'a Subject) -> Self {
        let figure = |path| subject.value_at(path).and_then(Value::quantity);
        let in_inches = |span: Quantity| Quantity { unit: Some(Unit::INCH), ..span };
        Self {
            kind: &subject.kind.name,
            mark: &subject.mark,
            quantity: figure("quantity").map(|count| Number(count.value)),
            designation: subject.value_at("designation").and_then(Value::text),
            span: figure("span").filter(|span| span.dimension == Dimension::LENGTH).map(in_inches).and_then(Figure::of),
            facts: subject.facts_as_text().collect(),
            location: subject.place.location(),
        }
    }
}

#[derive(Serialize)]
pub struct FindingJson<'a> {
    rule: &'a str,
    clause: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    part: Option<&'a str>,
    citation: String,
    basis: Basis,
    kind: &'a str,
    subject: &'a str,
    status: Status,
    message: String,
    provided: Option<Figure>,
    required: Option<Figure>,
    missing: Vec<String>,
    working: Vec<StepJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    deferred_to: Option<Party>,
    #[serde(skip_serializing_if = "Option::is_none")]
    remedy: Option<&'a str>,
    location: Location,
    waiver: Option<&'a Waiver>,
}

impl<'a> FindingJson<'a> {
    pub fn of(finding: Finding<'a>) -> Self {
        let verdict = finding.verdict;
        Self {
            rule: finding.rule(),
            clause: finding.clause(),
            part: finding.part(),
            citation: finding.citation(),
            basis: finding.basis(),
            kind: finding.kind(),
            subject: finding.mark(),
            status: finding.status(),
            message: finding.message(),
            provided: finding.provided().and_then(Figure::of),
            required: finding.required().and_then(Figure::of),
            missing: finding.missing(),
            working: verdict.working.iter().map(|step| StepJson::of(step, &finding)).collect(),
            deferred_to: finding.deferred_to(),
            remedy: matches!(finding.status(), Status::Fail | Status::Review).then(|| finding.remedy()),
            location: finding.location(),
            waiver: finding.waiver,
        }
    }
}

#[derive(Serialize)]
struct StepJson<'a> {
    name: &'a str,
    formula: &'a str,
    #[serde(flatten)]
    result: Option<Figure>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    inputs: IndexMap<&'a str, Option<Figure>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    case: Option<&'a str>,
}

impl<'a> StepJson<'a> {
    fn of(step: &'a Step, finding: &Finding<'a>) -> Self {
        let result = |step: &Step| Figure::of(finding.quantity(step.result));
        let inputs = finding.inputs(step).into_iter().map(|input| (input.name.as_str(), result(input))).collect();
        Self { name: &step.name, formula: &step.formula, result: result(step), inputs, case: step.case.as_deref() }
    }
}

#[derive(Serialize)]
pub struct Figure {
    value: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<std::borrow::Cow<'static, str>>,
}

impl Figure {
    /// An unlimited figure has no JSON form.
    pub fn of(quantity: Quantity) -> Option<Self> {
        let (value, unit) = quantity.reported();
        let unnamed = || (quantity.dimension != Dimension::NUMBER).then(|| quantity.dimension.base_units().into());
        value
            .is_finite()
            .then(|| Self { value: Number(value), unit: unit.map(|unit| unit.symbol().into()).or_else(unnamed) })
    }
}

/// A number without the noise of converting units, and without `.0` if it is whole.
struct Number(f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rounded = if self.0.fract() == 0.0 { self.0 } else { format!("{:.11e}", self.0).parse().unwrap_or(self.0) };
        if rounded.fract() == 0.0 && rounded.abs() < 1e15 {
            #[expect(clippy::cast_possible_truncation, reason = "whole and in range, as just checked")]
            return serializer.serialize_i64(rounded as i64);
        }
        serializer.serialize_f64(rounded)
    }
}
