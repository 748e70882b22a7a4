//! The script API, tried as an author meets it: a script and a plan go in, and findings come out.

mod absence;
mod mistakes;
mod verdicts;

use crate::base::source::Source;
use crate::engine::Engine;
use crate::model::plan::Plan;
use crate::model::status::Status::{self, Pass};
use crate::read;
use crate::report::Report;
use crate::rules::{Folder, Rules};

const RULE: &str = "{title: T, subjects: [joist], clause: '1', citation: T, basis: primary, requirement: T, remedy: T,
                     variants: {long: {clause: '2'}}}";

/// One trial script, compiled beside only the facts, so that the tests do not wait for the packs.
pub struct Trial(pub Engine);

impl Trial {
    pub fn new(script: &str) -> Self {
        Self::with_library(script, "")
    }

    pub fn with_library(script: &str, library: &str) -> Self {
        let mut files = Folder::built_in();
        files.retain(|path| path.starts_with("facts/"));
        let own = [
            ("t/pack.yaml", "title: T"),
            ("t/r/rule.yaml", RULE),
            ("t/r/check.rhai", script),
            ("t/lib/l.rhai", library),
        ];
        for (path, text) in own {
            files.insert(path.to_owned(), Source::new(path, text));
        }
        Self(Engine::new(&Rules::from_files(&files).unwrap(), &[0]))
    }

    /// Joists marked from J1, and the rest of the plan.
    pub fn plan(&self, joists: &[&str], rest: &str) -> Plan {
        let entries: Vec<String> =
            joists.iter().zip(1..).map(|(facts, number)| format!("{{mark: J{number}, {facts}}}")).collect();
        read::text(&format!("joists: [{}]\n{rest}", entries.join(", ")), &self.0.rules).unwrap()
    }

    fn report(&self, joists: &[&str]) -> Report {
        Report::new(&self.0, self.plan(joists, ""))
    }

    fn statuses(&self, joists: &[&str], rest: &str) -> Vec<Status> {
        Report::new(&self.0, self.plan(joists, rest)).findings().map(|finding| finding.status()).collect()
    }

    #[track_caller]
    fn gives(&self, facts: &str, status: Status, asks: &[&str]) -> &Self {
        let report = self.report(&[facts]);
        let finding = report.findings().next().unwrap();
        assert_eq!(
            (finding.status(), finding.missing()),
            (status, asks.iter().map(ToString::to_string).collect()),
            "{finding:?}"
        );
        self
    }

    fn message(&self, facts: &str) -> String {
        self.report(&[facts]).findings().next().unwrap().message()
    }
}

#[track_caller]
fn assert_true(condition: &str) {
    Trial::new(&format!("clause().require({condition}, \"it\");")).gives("span: 40 ft", Pass, &[]);
}
