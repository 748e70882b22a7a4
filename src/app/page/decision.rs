//! The reviewer's decisions that are not facts: waivers, editions, the project's name, tables and rule folders.

use std::sync::Arc;

use super::intake::named_files;
use super::job::{File, Job, find_finding};
use super::request::Waiving;
use crate::base::limits;
use crate::base::problem::{Error, Problem};
use crate::base::yaml::{Content, Node};
use crate::model::facts::{Shape, UNREAD_ITEM};
use crate::report::Report;

const WAIVERS: &str = "waivers";
const EDITIONS: &str = "editions";

pub fn waive(job: &Job, report: &Report, waiving: &Waiving) -> Result<Job, Problem> {
    let (reason, by) = (waiving.reason.trim(), waiving.by.trim());
    if reason.is_empty() || by.is_empty() {
        return Err(Problem::new("a waiver needs its reason, and who accepts it").help("every report shows both"));
    }
    let finding = find_finding(report, &waiving.finding)?;
    // Where a paragraph can be named, the rule's other paragraphs stay open.
    let clause = finding.clause();
    let is_paragraph = !finding.verdict.key.paragraph.is_empty() && finding.rule.is_named_in(&clause, &clause);
    let rule = if is_paragraph && finding.rule.is_named_by(&clause) { &clause } else { finding.rule() };
    let marks = Node::from(Content::List(waiving.marks.iter().map(|mark| Node::scalar(mark)).collect()));
    let mut entries = vec![("rule", Node::scalar(rule)), ("marks", marks)];
    // A resubmittal may have another note in the same place, and so under the same mark.
    let notes = waiving.marks.iter().filter_map(|mark| report.plan.find(UNREAD_ITEM, mark));
    let saying: Vec<Node> = notes.map(|note| Node::scalar(report.plan.subjects[note].description().trim())).collect();
    if finding.kind() == UNREAD_ITEM && !saying.is_empty() {
        entries.push(("saying", Content::List(saying).into()));
    }
    entries.extend([("reason", Node::scalar(reason)), ("by", Node::scalar(by))]);
    let waiver = Node::map(&entries[0].1.place.clone(), entries);
    job.changed(|root| {
        root.under(WAIVERS).items_mut().push(waiver.clone());
        Ok(())
    })
}

pub fn unwaive(job: &Job, index: usize) -> Result<Job, Problem> {
    job.changed(|root| {
        let waivers = root.under(WAIVERS).items_mut();
        if index >= waivers.len() {
            return Err(Problem::new("that waiver is no longer there").help("reload the page"));
        }
        waivers.remove(index);
        root.remove_if_bare(WAIVERS);
        Ok(())
    })
}

/// With no edition, the drawings or the pack's default choose it.
pub fn choose_edition(job: &Job, pack: &str, edition: Option<&str>) -> Result<Job, Problem> {
    job.changed(|root| {
        root.under(EDITIONS).set(pack, Node::scalar(edition.unwrap_or_default()));
        if edition.is_none() {
            root.under(EDITIONS).remove(pack);
            root.remove_if_bare(EDITIONS);
        }
        Ok(())
    })
}

pub fn rename(job: &Job, project: &str) -> Result<Job, Problem> {
    if project.trim().is_empty() {
        return Err(Problem::new("the project needs a name").help("it heads every report"));
    }
    job.changed(|root| {
        root.set("project", Node::scalar(project.trim()));
        Ok(())
    })
}

/// Names the reviewer's own copy of a table.
pub fn add_table(job: &Job, path: &str, (name, bytes): File) -> Result<Job, Problem> {
    if !job.rules().catalog.plan().fact(path).is_some_and(|fact| matches!(fact.shape, Shape::Table(_))) {
        return Err(Problem::new("the rules take no such table"));
    }
    limits::FILE_BYTES.check(bytes.len()).map_err(|over| over.about(&name))?;
    let mut job = job.changed(|root| {
        root.set(path, Node::scalar(&name));
        Ok(())
    })?;
    let named = named_files(&job.tree()?, job.rules());
    job.files_mut().insert(name, bytes);
    job.files_mut().retain(|name, _| named.contains(name));
    Ok(job)
}

/// The name of each file starts with its folder's. A folder that was added before gives way to it.
pub fn add_rules(job: &Job, files: Vec<File>) -> Result<Job, Error> {
    let folder = files.first().and_then(|(name, _)| name.split_once('/')).map(|(folder, _)| folder.to_owned());
    let folder = folder.ok_or_else(|| Problem::new("that folder holds no rule files").help("pick a rule folder"))?;
    let others = job.rule_folders.iter().filter(|(own, _)| *own != folder).cloned();
    job.with_rules(others.chain([(folder.clone(), Arc::from(files))]).collect())
}

pub fn remove_rules(job: &Job, folder: &str) -> Result<Job, Error> {
    job.with_rules(job.rule_folders.iter().filter(|(own, _)| own != folder).cloned().collect())
}
