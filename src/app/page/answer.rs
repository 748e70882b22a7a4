//! Writes an answer or a correction into the plan: under `typical` where that says no more, else mark by mark.

use foldhash::HashSet;
use indexmap::{IndexMap, IndexSet};

use super::entries::Entries;
use super::job::{Job, find_all, is_in_plan, nothing_open};
use super::request::{Answer, Reach, Typed};
use super::statements::{state, withdraw};
use super::{field, words};
use crate::base::problem::{Error, Problem};
use crate::base::text::listed;
use crate::base::yaml::Node;
use crate::model::facts::{Fact, Kind, PLAN};
use crate::model::plan::Subject;
use crate::report::Report;

const TYPICAL: &str = "typical";

/// The job with these answers and its findings, after words for the step.
pub fn give(job: &Job, before: &Report, answers: &[Answer]) -> Result<(String, Job, Report), Error> {
    if answers.is_empty() {
        return Err(Problem::new("no answer is given").help("tick or fill in at least one").into());
    }
    let mut answered = apply(job, before, answers)?;
    if answers.iter().any(|answer| answer.value.is_none()) && answered.source()?.text == job.source()?.text {
        let problem = Problem::new("that answer was given for other marks too");
        return Err(problem.help("give this one its own, or withdraw it for them all under Questions").into());
    }
    let mut after = answered.check(Some(before))?.ok_or_else(nothing_open)?;
    // What other members of a mark had is put back. What they lacked cannot be, so the reviewer is told.
    let (had, lacked): (Vec<_>, Vec<_>) =
        overreach(before, &after, answers).into_iter().partition(|old| old.value.is_some());
    if !had.is_empty() {
        answered = apply(&answered, &after, &had)?;
        after = answered.check(Some(&after))?.ok_or_else(nothing_open)?;
    }
    let mut step = words::of_answers(before, answers);
    let others: IndexSet<&String> = lacked.iter().flat_map(|old| &old.marks).map(|(_, mark)| mark).collect();
    if !others.is_empty() {
        step = format!("{step}, and for {} under the same mark", listed(others, "and"));
    }
    Ok((step, answered, after))
}

fn apply(job: &Job, report: &Report, answers: &[Answer]) -> Result<Job, Problem> {
    job.changed(|root| {
        for answer in answers {
            let mut by_kind: IndexMap<&str, Vec<&Subject>> = IndexMap::new();
            for subject in find_all(report, &answer.marks)?.into_iter().map(|index| &report.plan.subjects[index]) {
                by_kind.entry(&subject.kind.name).or_default().push(subject);
            }
            by_kind.values().try_for_each(|subjects| write(root, report, answer, subjects))?;
        }
        Ok(())
    })
}

/// What subjects had before, where some answers changed them without naming them.
///
/// Where the members of a mark differ on a drawing, an entry for the mark reaches them all, and the first of them has
/// no other name.
fn overreach(before: &Report, after: &Report, answers: &[Answer]) -> Vec<Answer> {
    let mut named: IndexMap<&str, HashSet<(&str, &str)>> = IndexMap::new();
    for answer in answers.iter().filter(|answer| answer.value.is_some()) {
        named.entry(&answer.path).or_default().extend(answer.marks.iter().map(|(kind, mark)| (&**kind, &**mark)));
    }
    let pairs = || before.plan.subjects.iter().zip(&after.plan.subjects).filter(|(old, new)| old.mark == new.mark);
    let mut reached = Vec::new();
    for (path, marks) in named.iter().filter(|_| !before.plan.drawings.is_empty()) {
        for (old, new) in pairs().filter(|(old, _)| !marks.contains(&(&*old.kind.name, &*old.mark))) {
            for fact in
                old.kind.resolve(path).into_iter().filter(|fact| field::typed(old, fact) != field::typed(new, fact))
            {
                let (path, marks) = (fact.path.clone(), vec![(old.kind.name.clone(), old.mark.to_string())]);
                reached.push(Answer { path, marks, value: field::typed(old, fact), reach: Reach::Correction });
            }
        }
    }
    reached
}

/// Adds a member that the files do not plainly give.
pub fn add_member(job: &Job, kind: &str, mark: &str, facts: &IndexMap<String, Typed>) -> Result<Job, Problem> {
    let kinds = job.rules().catalog.listed();
    let kind = kinds.iter().find(|own| own.name == kind).ok_or_else(|| Problem::new(format!("there is no {kind}")))?;
    if mark.trim().is_empty() {
        return Err(Problem::new("it needs a mark").help("give the one on the drawings"));
    }
    job.changed(|root| {
        let mut entries = Entries::of(root, kind);
        for (path, typed) in facts.iter().filter(|(_, typed)| !field::is_blank(typed)) {
            state(entries.of_mark(mark.trim()), path, &field::node(kind, resolve(kind, path)?[0], typed)?);
        }
        entries.of_mark(mark.trim());
        Ok(())
    })
}

fn resolve<'a>(kind: &'a Kind, path: &str) -> Result<Vec<&'a Fact>, Problem> {
    let facts = kind.resolve(path);
    if facts.is_empty() { Err(Problem::new(format!("this cannot be said of a {}", kind.name))) } else { Ok(facts) }
}

/// Writes one answer for subjects of one kind.
fn write(root: &mut Node, report: &Report, answer: &Answer, subjects: &[&Subject]) -> Result<(), Problem> {
    let (kind, path) = (&subjects[0].kind, answer.path.as_str());
    let facts = resolve(kind, path)?;
    let of_list = report.rules.catalog.listed().iter().find(|other| kind.name == PLAN && other.list == path);
    let value = answer.value.as_ref().map(|typed| match of_list {
        Some(other) => field::subjects_node(other, typed),
        None => field::node(kind, facts[0], typed),
    });
    let value = value.transpose()?;
    let put = |map: &mut Node, path: &str| match &value {
        Some(value) => state(map, path, value),
        None => withdraw(map, path),
    };
    if kind.name == PLAN {
        put(root, path);
        return Ok(());
    }

    let open_ends = |subject: &Subject| -> Vec<&Fact> {
        let is_open = |fact: &&Fact| subject.stated(fact.id).is_none_or(|stated| is_in_plan(report, &stated.place));
        facts.iter().copied().filter(is_open).collect()
    };
    let mut entries = Entries::of(root, kind);
    let named: HashSet<&str> = subjects.iter().map(|subject| &*subject.mark).collect();
    let others =
        report.plan.subjects.iter().filter(|other| other.kind.name == kind.name && !named.contains(&*other.mark));
    let takes_typical = |subject: &Subject| !open_ends(subject).is_empty() && !entries.states(&subject.mark, path);
    let is_typical = answer.reach == Reach::Typical
        && subjects.iter().any(|subject| takes_typical(subject))
        && !others.into_iter().any(takes_typical);

    for subject in subjects {
        let open = open_ends(subject);
        if value.is_none() {
            entries.withdraw(subject, path, is_in_plan(report, &subject.place));
        } else if is_typical && !open.is_empty() && !entries.states(&subject.mark, path) {
            // The typical value reaches it.
        } else if let ([end], Reach::Typical | Reach::Marks) = (open.as_slice(), answer.reach) {
            put(entries.of_mark(&subject.mark), &end.path);
        } else {
            put(entries.of_mark(&subject.mark), path);
        }
    }
    entries.tidy();
    if is_typical {
        put(root.under(TYPICAL).under(&kind.list), path);
        root.under(TYPICAL).remove_if_bare(&kind.list);
        root.remove_if_bare(TYPICAL);
    }
    Ok(())
}
