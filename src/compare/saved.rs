//! As much of a JSON report as a comparison needs, read from a file or taken from a fresh check.

use indexmap::IndexMap;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use crate::base::problem::Problem;
use crate::base::source::Source;
use crate::model::status::{Standing, Status};
use crate::report::{JSON_FORMAT, Report};

#[derive(Serialize, Deserialize)]
pub struct Saved {
    format: u32,
    #[serde(default)]
    pub editions: IndexMap<String, String>,
    pub subjects: Vec<SavedSubject>,
    pub findings: Vec<SavedFinding>,
    pub rules: Option<SavedRules>,
    unreadable: Option<Present>,
}

#[derive(Serialize, Deserialize, PartialEq, Eq)]
pub struct SavedRules {
    sha256: String,
}

#[derive(Serialize, Deserialize)]
pub struct SavedSubject {
    pub kind: String,
    pub mark: String,
    #[serde(default)]
    pub facts: IndexMap<String, String>,
}

#[derive(Serialize, Deserialize)]
pub struct SavedFinding {
    pub rule: String,
    pub clause: String,
    #[serde(default)]
    pub part: String,
    pub kind: String,
    pub subject: String,
    status: Status,
    #[serde(default)]
    pub message: String,
    waiver: Option<Present>,
}

/// A value of which it matters only that it is there.
#[derive(Serialize, Deserialize)]
#[serde(from = "IgnoredAny")]
struct Present {}

impl From<IgnoredAny> for Present {
    fn from(_: IgnoredAny) -> Self {
        Self {}
    }
}

impl SavedFinding {
    pub fn standing(&self) -> Standing {
        Standing { status: self.status, is_waived: self.waiver.is_some() }
    }
}

impl Saved {
    pub fn of(report: &Report) -> Self {
        let subjects = report.plan.listed().iter().map(|subject| SavedSubject {
            kind: subject.kind.name.clone(),
            mark: subject.mark.to_string(),
            facts: subject.facts_as_text().map(|(path, value)| (path.to_owned(), value)).collect(),
        });
        let findings = report.findings().map(|finding| SavedFinding {
            rule: finding.rule().to_owned(),
            clause: finding.clause(),
            part: finding.part().unwrap_or_default().to_owned(),
            kind: finding.kind().to_owned(),
            subject: finding.mark().to_owned(),
            status: finding.status(),
            message: if matches!(finding.status(), Status::Fail | Status::Review) {
                finding.message()
            } else {
                String::new()
            },
            waiver: finding.is_waived().then_some(Present {}),
        });
        Self {
            format: JSON_FORMAT,
            editions: report.plan.editions.in_force.clone(),
            subjects: subjects.collect(),
            findings: findings.collect(),
            rules: Some(SavedRules { sha256: report.rules.files.digest() }),
            unreadable: None,
        }
    }

    /// Reads a saved report. Gives `None` for JSON that has no findings, which may be a plan.
    pub fn read(source: &std::sync::Arc<Source>) -> Result<Option<Self>, Problem> {
        if !source.text.contains("\"findings\"") {
            return Ok(None);
        }
        let fix = "save one plan's report with `joistcheck check PLAN --output report.json`";
        let saved: Self = serde_json::from_str(&source.text).map_err(|error| {
            Problem::new(format!("this is not one whole JSON report: {error}"))
                .at(&source.place_at(error.line(), error.column()))
                .help(fix)
        })?;
        if saved.format != JSON_FORMAT {
            let problem = Problem::new(format!("{} is a report of format {}", source.name, saved.format));
            return Err(problem.help(format!("this version of joistcheck reads format {JSON_FORMAT}; upgrade it")));
        }
        if saved.unreadable.is_some() {
            let problem = Problem::new(format!("{} is the report of a plan that could not be read", source.name));
            return Err(problem.help("mend the plan, and save the report again"));
        }
        Ok(Some(saved))
    }
}
