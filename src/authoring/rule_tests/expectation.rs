//! Compares what a test expects with what the rule gave.

use super::Case;
use crate::base::problem::Problem;
use crate::base::text::{listed, suggestion};
use crate::base::yaml::{Content, Node};
use crate::model::quantity::{self, Dimension, Quantity};
use crate::model::status::Status;
use crate::report::{Finding, Report};

/// How close a figure must come, relative to that expected, unless the test says `within`.
const CLOSE: f64 = 0.001;

pub fn read_status(node: &Node) -> Result<Status, Problem> {
    let text = node.text("a status")?;
    let expectable = Status::ALL.into_iter().filter(|&status| status != Status::Error);
    expectable.clone().find(|status| status.name() == text).ok_or_else(|| {
        Problem::new(format!("a test cannot expect `{text}`"))
            .at(&node.place)
            .help(suggestion(text, expectable.map(Status::name)))
    })
}

pub fn check(case: &Case, findings: &[Finding], report: &Report) -> Result<(), Problem> {
    let mut judge = Judge { case, findings: findings.to_vec() };
    judge.statuses()?;
    judge.asks()?;
    judge.figures()?;
    judge.words(
        "says",
        &judge.each(|finding| {
            [vec![finding.message() + finding.paths_to_state().as_str()], finding.working_lines()].concat()
        }),
    )?;
    judge.words("cites", &judge.each(|finding| vec![finding.citation()]))?;
    judge.words("basis", &judge.each(|finding| vec![finding.basis().name().to_owned()]))?;
    judge.words("assumes", &report.stand_ins())
}

struct Judge<'a> {
    case: &'a Case,
    /// After the statuses are checked, only the findings that `expect` names.
    findings: Vec<Finding<'a>>,
}

impl<'a> Judge<'a> {
    fn expected(&self, key: &str) -> Option<&Node> {
        self.case.test.get(key).filter(|node| !node.is_empty())
    }

    fn each<T>(&self, take: impl Fn(&Finding<'a>) -> Vec<T>) -> Vec<T> {
        self.findings.iter().flat_map(take).collect()
    }

    fn failure(&self, node: &Node, expected: &str, got: &str) -> Problem {
        let editions: Vec<String> =
            self.case.editions.iter().map(|(pack, edition)| format!(" ({pack} {edition})")).collect();
        let mut lines =
            self.each(|finding| vec![format!("{} {}: {}", finding.clause(), finding.status(), finding.message())]);
        // A case may inherit its expectation, so its own line is named too.
        lines.push(format!("the test is at {}", self.case.test.place.location()));
        Problem::new(format!("{}{}", self.case.name, editions.concat()))
            .at(&node.place)
            .label(format!("expected {expected}, got {}", if got.is_empty() { "nothing" } else { got }))
            .help(lines.join("\n"))
    }

    fn statuses(&mut self) -> Result<(), Problem> {
        let Some(expect) = self.case.test.get("expect") else { return Ok(()) };
        let Content::Map(entries) = &expect.content else { return self.status(expect, &self.findings) };
        let mut named = Vec::new();
        for entry in entries.iter().filter(|entry| !entry.value.is_empty()) {
            let of_key = |is_match: &dyn Fn(&str) -> bool| -> Vec<Finding> {
                self.findings.iter().filter(|finding| is_match(finding.verdict.key.name())).copied().collect()
            };
            // A clause's own finding, else those of its parts, else that of its paragraph.
            let matches = [
                of_key(&|name| name == &*entry.key),
                of_key(&|name| name.starts_with(&format!("{}(", entry.key))),
                of_key(&|name| entry.key.starts_with(name)),
            ];
            let found = matches.into_iter().find(|found| !found.is_empty()).unwrap_or_default();
            self.status(&entry.value, &found)?;
            named.extend(found);
        }
        if named.is_empty() {
            return Err(Problem::new("this test expects nothing")
                .at(&expect.place)
                .help("give a status, or one for each clause"));
        }
        self.findings = named;
        Ok(())
    }

    fn status(&self, node: &Node, findings: &[Finding]) -> Result<(), Problem> {
        let (expected, got) = (read_status(node)?, findings.iter().map(Finding::status).min());
        let kind = match got {
            Some(got) if got == expected => return Ok(()),
            Some(got) if expected.is_open() && !got.is_open() => ": a missed finding",
            Some(got) if got.is_open() && !expected.is_open() => ": a false alarm",
            _ => "",
        };
        Err(self.failure(node, expected.name(), &format!("{}{kind}", got.map_or("no finding", Status::name))))
    }

    fn asks(&self) -> Result<(), Problem> {
        let Some(node) = self.expected("asks") else { return Ok(()) };
        let mut expected: Vec<&str> = node.items().iter().map(|fact| fact.text("a fact")).collect::<Result<_, _>>()?;
        let mut got = self.each(Finding::missing);
        expected.sort_unstable();
        got.sort_unstable();
        got.dedup();
        if got == expected { Ok(()) } else { Err(self.failure(node, &listed(expected, "and"), &listed(got, "and"))) }
    }

    fn figures(&self) -> Result<(), Problem> {
        self.figure(self.expected("provided"), &self.each(|finding| Vec::from_iter(finding.provided())))?;
        self.figure(self.expected("required"), &self.each(|finding| Vec::from_iter(finding.required())))?;
        for entry in self.expected("working").map_or(Ok(&[][..]), |working| working.entries("`working`"))? {
            let steps = |finding: &Finding| {
                finding
                    .verdict
                    .working
                    .iter()
                    .filter(|step| step.name == *entry.key)
                    .map(|step| finding.quantity(step.result))
                    .collect()
            };
            self.figure(Some(&entry.value).filter(|value| !value.is_empty()), &self.each(steps))?;
        }
        let Some(draws) = self.expected("draws") else { return Ok(()) };
        let drawn = self.each(|finding| finding.verdict.rows.iter().map(|row| finding.quantity(row.at)).collect());
        if drawn.len() != draws.items().len() {
            return Err(self.failure(draws, &format!("{} rows", draws.items().len()), &listed(drawn, "and")));
        }
        draws.items().iter().zip(drawn).try_for_each(|(expected, got)| self.figure(Some(expected), &[got]))
    }

    /// One of the figures must be the one expected; or, if that is `none`, there must be none.
    fn figure(&self, node: Option<&Node>, got: &[Quantity]) -> Result<(), Problem> {
        let read = |node: &Node| quantity::parse(node.text("a figure")?).map_err(|problem| problem.at(&node.place));
        let Some(node) = node else { return Ok(()) };
        let is_met = if node.is_none() {
            got.is_empty()
        } else {
            let expected = read(node)?;
            let allowed = match self.expected("within").map(read).transpose()? {
                Some(share) if share.dimension == Dimension::NUMBER => share.value * expected.value.abs(),
                Some(margin) if margin.dimension == expected.dimension => margin.value,
                _ => CLOSE * expected.value.abs(),
            };
            got.iter()
                .any(|got| got.dimension == expected.dimension && (got.value - expected.value).abs() <= allowed + 1e-12)
        };
        if is_met { Ok(()) } else { Err(self.failure(node, node.text("a figure")?, &listed(got, "and"))) }
    }

    /// Each phrase must be in one of the texts; one written `{not: phrase}` in none. `none` expects no text at all.
    fn words(&self, key: &str, texts: &[String]) -> Result<(), Problem> {
        let Some(node) = self.expected(key) else { return Ok(()) };
        if node.is_none() && !texts.is_empty() {
            return Err(self.failure(node, "none", &texts.join(" ")));
        }
        for phrase in node.items() {
            let (node, is_wanted) = phrase.get("not").map_or((phrase, true), |unwanted| (unwanted, false));
            let phrase = node.text(&format!("`{key}`"))?;
            if texts.iter().any(|text| text.contains(phrase)) != is_wanted {
                return Err(self.failure(
                    node,
                    &format!("{}\"{phrase}\"", if is_wanted { "" } else { "no " }),
                    &texts.join(" "),
                ));
            }
        }
        Ok(())
    }
}
