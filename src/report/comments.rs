//! The numbered items of a review: a comment for each clause that fails or needs review, then a request for each open
//! question. The letters and the marked-up drawing all take their numbers from here, so that a reply can cite any.

use super::groups::{self, Group, list_marks};
use super::{Finding, Report, questions};
use crate::base::text::capitalised;
use crate::model::status::Status;

pub struct Comment<'a> {
    pub number: usize,
    pub status: Status,
    /// The id of its rule, and which of that rule's findings it is.
    pub rule: &'a str,
    pub part: &'a str,
    pub title: &'a str,
    /// One for each thing that the clause calls for.
    pub paragraphs: Vec<Paragraph>,
    pub remedy: String,
}

pub struct Paragraph {
    pub text: String,
    /// The indices of the subjects that it is about.
    pub subjects: Vec<usize>,
}

/// A request for information.
pub struct Request {
    pub number: usize,
    pub question: String,
    /// Whom it is about, and which clauses wait for it.
    pub text: String,
}

/// Every comment, in the order of their numbers: failures first.
pub fn all(report: &Report) -> Vec<Comment<'_>> {
    let groups: Vec<Group> =
        [Status::Fail, Status::Review].into_iter().flat_map(|status| groups::with_status(report, status)).collect();
    let of_clauses = groups.chunk_by(|a, b| a.shares_clause(b) && a.first().status() == b.first().status());
    let comments = of_clauses.zip(1..).map(|(of_clause, number)| {
        let first = of_clause[0].first();
        Comment {
            number,
            status: first.status(),
            rule: first.rule(),
            part: first.part().unwrap_or_default(),
            title: first.title().trim(),
            paragraphs: of_clause.iter().map(paragraph).collect(),
            remedy: first.plain_remedy(),
        }
    });
    comments.collect()
}

/// The open questions, numbered on from the comments.
pub fn requests(report: &Report, comments: &[Comment]) -> Vec<Request> {
    let requests = questions::open(report, false).into_iter().zip(comments.len() + 1..).map(|(question, number)| {
        let text = format!("For {}. Needed for {}.", question.whom(usize::MAX), question.clauses());
        Request { number, question: question.wording(), text }
    });
    requests.collect()
}

fn paragraph(group: &Group) -> Paragraph {
    let finding = group.first();
    let likewise = match &group.marks()[1..] {
        [] => String::new(),
        others => format!(" Likewise {}.", list_marks(others, usize::MAX)),
    };
    let message = finding.message();
    let figures = further_figures(finding).map_or(String::new(), |figures| format!(" {}.", capitalised(&figures)));
    let text = format!("{message}{figures}{likewise} See {}.", finding.citation_with_basis());
    Paragraph { text, subjects: group.findings.iter().map(|finding| finding.index).collect() }
}

/// The figures compared, unless the message has given both.
fn further_figures(finding: &Finding) -> Option<String> {
    let predicate = finding.predicate();
    let mut figures = finding.provided().into_iter().chain(finding.required());
    finding.figures().filter(|_| figures.any(|figure| !predicate.contains(&figure.to_string())))
}
