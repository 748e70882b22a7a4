//! The text report. It leads with what needs action.

use std::io::{self, Write};

use super::basis::DISCLAIMER;
use super::groups::{self, Group, list_marks};
use super::{Report, Style, Summary, questions};
use crate::base::problem::Problem;
use crate::base::text::{counted, grouped, listed};
use crate::model::facts::Party;
use crate::model::status::Status;
use crate::report::terminal::Page;

/// Without `--all`: the marks and ranges written in one list, and the groups of one clause drawn in full or in brief.
const MOST_MARKS: usize = 24;
const MOST_DRAWN: usize = 2;
const MOST_BRIEF: usize = 6;

pub fn write(report: &Report, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut text = Text { report, all: style.all, page: Page::new(out, style.colour) };
    text.outcome()?;
    text.faults()?;
    text.diagnostics(Status::Fail, "FAILURES")?;
    text.questions()?;
    text.diagnostics(Status::Review, "FOR AN ENGINEER'S REVIEW")?;
    text.page.section("WAIVERS", report.waiver_notes())?;
    text.clauses()?;
    if style.all {
        text.every_finding()?;
    }
    text.small_print()
}

struct Text<'a> {
    report: &'a Report,
    all: bool,
    page: Page<'a>,
}

impl Text<'_> {
    fn most(&self, usual: usize) -> usize {
        if self.all { usize::MAX } else { usual }
    }

    fn outcome(&mut self) -> io::Result<()> {
        let report = self.report;
        let status = report.conclusion().shown_as();
        self.page.strong(&format!("{}: {}", report.project(), report.headline()), Some(status))?;
        self.page.paragraph("", &report.scope_sentence())?;
        match report.summary.words() {
            none if none.is_empty() => Ok(()),
            counts => self.page.paragraph("", &format!("Findings: {counts}.")),
        }
    }

    fn faults(&mut self) -> io::Result<()> {
        for (index, fault) in self.report.faults().into_iter().enumerate() {
            if index == 0 {
                self.page.heading("BROKEN RULES")?;
            }
            self.page.blank()?;
            self.page.diagnostic(fault)?;
        }
        Ok(())
    }

    fn diagnostics(&mut self, status: Status, heading: &str) -> io::Result<()> {
        let groups = groups::with_status(self.report, status);
        if !groups.is_empty() {
            self.page.heading(heading)?;
        }
        for of_clause in groups.chunk_by(Group::shares_clause) {
            let (drawn, rest) = of_clause.split_at(of_clause.len().min(self.most(MOST_DRAWN)));
            for group in drawn {
                self.page.blank()?;
                self.page.diagnostic_edited(&self.diagnostic(group), |text| self.report.without_folders(text))?;
            }
            let (brief, counted_only) = rest.split_at(rest.len().min(MOST_BRIEF));
            for group in brief {
                self.page
                    .paragraph("  also: ", &format!("{}{}", group.first().message(), self.likewise(group, " ")))?;
            }
            let marks: Vec<&str> = counted_only.iter().flat_map(Group::marks).collect();
            if !marks.is_empty() {
                self.page.paragraph("  also: ", &format!("{}; --all shows each.", list_marks(&marks, MOST_MARKS)))?;
            }
        }
        Ok(())
    }

    fn likewise(&self, group: &Group, lead: &str) -> String {
        match &group.marks()[1..] {
            [] => String::new(),
            others => format!("{lead}Likewise {}.", list_marks(others, self.most(MOST_MARKS))),
        }
    }

    fn diagnostic(&self, group: &Group) -> Problem {
        let finding = group.first();
        let mut help = vec![
            finding.remedy().replace('\n', " "),
            format!("{} [{}]", finding.citation_with_basis(), finding.rule()),
        ];
        help.extend(finding.working_lines());
        let problem = Problem::new(format!("{}{}", finding.message(), self.likewise(group, " ")))
            .at(finding.place())
            .label(finding.figures().unwrap_or_else(|| finding.title().to_owned()))
            .help(help.join("\n"));
        if finding.status() == Status::Fail { problem } else { problem.into_warning() }
    }

    fn questions(&mut self) -> io::Result<()> {
        for (index, question) in questions::open(self.report, false).iter().enumerate() {
            if index == 0 {
                self.page.heading("ASK THE SUBMITTER")?;
            }
            let asked = format!("{} [{}]", question.wording(), question.path());
            self.page.paragraph(&format!("{:>3}. ", index + 1), &asked)?;
            self.page.paragraph("     ", &format!("For {}. {}.", question.whom(self.most(4)), question.clauses()))?;
        }
        Ok(())
    }

    /// A line for each rule. Those that reach no subject are only named.
    fn clauses(&mut self) -> io::Result<()> {
        let report = self.report;
        let statuses = Status::ALL.into_iter().filter(|&status| report.summary.of(status) > 0);
        let waived = report.summary.waived > 0;
        let headings =
            statuses.clone().map(|status| if status == Status::NotApplicable { "n/a" } else { status.name() });
        let mut rows: Vec<Vec<String>> =
            vec![["", ""].into_iter().chain(headings).chain(waived.then_some("waived")).map(str::to_owned).collect()];
        let (mut idle, mut doubtful) = (0, false);
        for (rule, findings) in report.by_clause() {
            let (mut summary, mut basis, mut variants) = (Summary::default(), None, Vec::new());
            for finding in findings {
                summary.add(&finding);
                if finding.status() != Status::NotApplicable && !variants.contains(&&finding.verdict.cited_as) {
                    variants.push(&finding.verdict.cited_as);
                    basis = basis.max(Some(finding.basis()));
                }
            }
            let Some(basis) = basis else {
                idle += usize::from(summary.of(Status::NotApplicable) > 0);
                continue;
            };
            doubtful |= basis.is_doubtful();
            let basis = if basis.is_doubtful() { format!(" ({})", basis.name()) } else { String::new() };
            let names = [report.label_of(rule), format!("{}{basis}", rule.title)];
            let counts = statuses.clone().map(|status| summary.of(status)).chain(waived.then_some(summary.waived));
            rows.push(
                names
                    .into_iter()
                    .chain(counts.map(|count| if count == 0 { "·".to_owned() } else { grouped(count) }))
                    .collect(),
            );
        }
        if rows.len() > 1 {
            self.page.heading("CLAUSES")?;
            self.page.table(&rows, 2..usize::MAX)?;
        }
        let mut notes = Vec::new();
        notes.extend((idle > 0).then(|| {
            format!(
                "{} no mark.",
                counted(idle, if rows.len() > 1 { "more rule" } else { "rule" })
                    + if idle == 1 { " reaches" } else { " reach" }
            )
        }));
        notes.extend(doubtful.then(|| {
            "A basis in brackets means that the edition's own text was not available to confirm the clause.".to_owned()
        }));
        notes.extend(self.deferrals());
        if notes.is_empty() { Ok(()) } else { self.page.paragraph("  ", &notes.join(" ")) }
    }

    fn deferrals(&self) -> Option<String> {
        let mut counts = [0; Party::ALL.len()];
        for party in self.report.findings().filter_map(|finding| finding.deferred_to()) {
            counts[party as usize] += 1;
        }
        let shares = Party::ALL.into_iter().zip(counts).filter(|&(_, count)| count > 0);
        let shares = listed(shares.map(|(party, count)| format!("{} to the {}", grouped(count), party.name())), "and");
        (!shares.is_empty())
            .then(|| format!("Deferred: {shares}; --all or --format markdown says what each must confirm."))
    }

    fn every_finding(&mut self) -> io::Result<()> {
        for (index, subject) in self.report.plan.subjects.iter().enumerate() {
            for (count, finding) in self.report.findings_of(index).enumerate() {
                if count == 0 {
                    self.page.heading(&subject.label())?;
                }
                let waived = if finding.is_waived() { " (waived)" } else { "" };
                let words = format!(
                    "{}{waived}: {}{}",
                    finding.citation_with_basis(),
                    finding.predicate(),
                    finding.paths_to_state()
                );
                self.page.paragraph(&format!("  {:<15}", finding.status()), &words)?;
                for line in finding.figures().into_iter().chain(finding.working_lines()) {
                    self.page.paragraph(&" ".repeat(19), &line)?;
                }
            }
        }
        Ok(())
    }

    fn small_print(&mut self) -> io::Result<()> {
        let report = self.report;
        self.page.section("ASSUMPTIONS", report.assumptions())?;
        self.page.section("DRAWINGS", report.drawing_notes())?;
        self.page.section("SCHEDULES", report.schedule_notes(self.most(8)))?;
        self.page.section("CHANGED RULES", report.rules.overlay_notes())?;
        self.page.section("NOT CHECKED", report.not_checked_notes())?;
        self.page.blank()?;
        let digest = report.rules.files.digest();
        self.page.line(&format!("joistcheck {}, rules {}. {DISCLAIMER}", env!("CARGO_PKG_VERSION"), &digest[..12]))
    }
}
