//! Takes files into a job: drawings and schedules join its plan, a plan takes its place, and a report is compared.

use std::path::Path;
use std::sync::Arc;

use super::job::{File, Job};
use super::request::Reading;
use crate::base::files::is_lock_file;
use crate::base::limits;
use crate::base::problem::{Error, Problem};
use crate::base::source::Source;
use crate::base::text::listed;
use crate::base::yaml::{self, Content, Node};
use crate::compare::saved::Saved;
use crate::model::facts::Shape;
use crate::model::status::Status;
use crate::read;
use crate::rules::Rules;

const SCHEDULES: &str = "schedules";
const PREFACE: &str = "# The answers and decisions of a review. Keep it in the folder of the files that it names.\n";

/// Files on their way into a review, with what the reviewer has said of them since they were refused.
#[derive(Default)]
pub struct Arrival {
    pub files: Vec<File>,
    /// A later one beats an earlier.
    pub readings: Vec<Reading>,
    /// Whether they start a review of their own.
    pub is_fresh: bool,
}

impl Arrival {
    pub fn join(&self, job: &Job) -> Result<Job, Error> {
        let joined = add(&if self.is_fresh { job.emptied() } else { job.clone() }, &self.files)?;
        Ok(self.readings.iter().try_fold(joined, |job, reading| read_as(&job, reading))?)
    }
}

pub fn sample(job: &Job) -> Result<Job, Error> {
    let drawing: &[u8] = include_bytes!("../../../fixtures/library-roof.dxf");
    let mut job = add(&job.emptied(), &[("library-roof.dxf".to_owned(), drawing.into())])?;
    job.is_sample = true;
    Ok(job)
}

/// A file with the name of one that the job has takes its place.
pub fn add(job: &Job, files: &[File]) -> Result<Job, Error> {
    let mut job = if job.is_sample { job.emptied() } else { job.clone() };
    let (mut plans, mut others) = (Vec::new(), Vec::new());
    for (name, bytes) in files.iter().filter(|(name, _)| files.len() == 1 || !is_lock_file(Path::new(name))) {
        if !read::is_plan(Path::new(name), bytes)? {
            limits::FILE_BYTES.check(bytes.len()).map_err(|over| over.about(name))?;
            others.push((name, bytes));
            continue;
        }
        limits::REPORT_BYTES.check(bytes.len()).map_err(|over| over.about(name))?;
        let source = Source::decode(name, bytes)?;
        match saved_report(&source)? {
            Some(saved) => job.earlier = Some((name.clone(), Arc::new(saved))),
            None => plans.push(source),
        }
    }
    job.plan = Some(match (plans.as_slice(), &job.plan, others.first()) {
        ([plan], ..) | ([], Some(plan), _) => Arc::clone(plan),
        ([], None, Some((first, _))) => new_plan(first),
        ([], None, None) => {
            let problem = Problem::new("there is no drawing, schedule or plan among these files");
            return Err(problem.help("open the submittal first; saved findings can then be compared with it").into());
        }
        _ => {
            let names = listed(plans.iter().map(|plan| &plan.name), "and");
            return Err(Problem::new(format!("{names} are each a plan")).help("open one at a time").into());
        }
    });

    let named = named_files(&job.tree()?, job.rules());
    let mut unnamed = Vec::new();
    for (name, bytes) in others {
        let mut alike = named.iter().filter(|path| is_named(path, name));
        let only = alike.next().filter(|_| alike.next().is_none());
        let known = named.iter().find(|path| *path == name).or(only);
        unnamed.extend(known.is_none().then_some(name));
        job.files_mut().insert(known.unwrap_or(name).clone(), Arc::clone(bytes));
    }
    job.files_mut().retain(|name, _| named.contains(name) || unnamed.contains(&name));
    limits::REVIEW_BYTES.check(job.files().values().map(|bytes| bytes.len()).sum())?;
    Ok(job.changed(|root| {
        for name in &unnamed {
            root.under(SCHEDULES).items_mut().push(Node::scalar(name));
        }
        Ok(())
    })?)
}

/// New files, with those that were last refused if the new ones mend them: as a better copy, or as what a plan names.
pub fn with_waiting(job: &Job, mut waiting: Vec<File>, files: Vec<File>) -> Vec<File> {
    let is_given = |path: &String| files.iter().any(|(name, _)| is_named(path, name));
    let named_by = |files: &[File]| {
        let job = add(&job.emptied(), files).ok();
        job.and_then(|job| Some(named_files(&job.tree().ok()?, job.rules()))).unwrap_or_default()
    };
    let is_mended = waiting.iter().map(|(name, _)| name).chain(&named_by(&waiting)).any(is_given);
    waiting.retain(|(name, _)| is_mended && !is_given(name));
    // A plan that comes with files is a new attempt, which wants of the last only what it names.
    let is_plan = |(name, bytes): &File| read::is_plan(Path::new(name), bytes).unwrap_or(false);
    if !waiting.is_empty() && files.len() > 1 && files.iter().any(is_plan) {
        let named = named_by(&files);
        waiting.retain(|(name, _)| named.iter().any(|path| is_named(path, name)));
    }
    [waiting, files].concat()
}

/// The findings of an earlier round, from its saved report or from its own files.
pub fn earlier_round(job: &Job, files: &[File]) -> Result<Job, Error> {
    let earlier = match files {
        [] => None,
        [(name, bytes)]
            if is_json(name)
                && let Some(saved) = saved_report(&Source::decode(name, bytes)?)? =>
        {
            Some(saved)
        }
        _ => match add(&job.emptied(), files)?.check(None)? {
            Some(report) => Some(report.completeness().map(|()| Saved::of(&report))?),
            None => None,
        },
    };
    let name = listed(files.iter().map(|(name, _)| name), "and");
    let mut job = job.clone();
    job.earlier = earlier.map(|saved| (name, Arc::new(saved)));
    Ok(job)
}

/// A report in which a rule was broken is refused: what that failed to find would look new.
fn saved_report(source: &Arc<Source>) -> Result<Option<Saved>, Problem> {
    let saved = if is_json(&source.name) { Saved::read(source)? } else { None };
    match saved.iter().flat_map(|saved| &saved.findings).find(|finding| finding.standing().status == Status::Error) {
        Some(broken) => Err(Problem::new(format!("in {}, the rule {} was broken", source.name, broken.rule))
            .help("mend the rule, and save the findings again")),
        None => Ok(saved),
    }
}

fn is_json(name: &str) -> bool {
    Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
}

fn new_plan(first: &str) -> Arc<Source> {
    let project = Path::new(first).file_stem().unwrap_or_default().to_string_lossy();
    let text = format!("{PREFACE}format: 1\nproject: {}\n", yaml::scalar(&project));
    Source::new(format!("{project}.yaml"), text)
}

/// A browser does not tell a file's folder, so a plan's `submittal/joists.csv` is the `joists.csv` given.
fn is_named(path: &str, name: &str) -> bool {
    file_name(path).eq_ignore_ascii_case(name)
}

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// The files that a plan names, as seen from its folder: its schedules and drawings, and its tables.
pub fn named_files(root: &Node, rules: &Rules) -> Vec<String> {
    let schedules = root.get(SCHEDULES).map_or(&[][..], Node::items).iter().filter_map(file_of);
    let tables = rules.catalog.plan().facts().iter().filter(|fact| matches!(fact.shape, Shape::Table(_)));
    let tables = tables.filter_map(|fact| root.get(&fact.path)).filter(|node| !node.is_none()).filter_map(file_of);
    schedules.chain(tables).collect()
}

fn file_of(item: &Node) -> Option<String> {
    Some(item.get("file").unwrap_or(item).text("a file").ok()?.replace('\\', "/"))
}

/// The entry of `schedules` for a file.
pub fn entry_for<'a>(root: &'a Node, file: &str) -> Option<&'a Node> {
    root.get(SCHEDULES)?.items().iter().find(|item| file_of(item).is_some_and(|own| own == file))
}

pub fn remove(job: &Job, file: &str) -> Result<Job, Problem> {
    let mut job = job.changed(|root| {
        root.under(SCHEDULES).items_mut().retain(|item| file_of(item).is_none_or(|own| own != file));
        root.remove_if_bare(SCHEDULES);
        Ok(())
    })?;
    let named = named_files(&job.tree()?, job.rules());
    job.files_mut().retain(|name, _| named.contains(name));
    Ok(job)
}

/// Says how a file is to be read, in each entry that names it.
pub fn read_as(job: &Job, reading: &Reading) -> Result<Job, Problem> {
    let state = |map: &mut Node, key: &str, text: &str| match text.trim() {
        "" => map.remove(key),
        text => map.set(key, Node::scalar(text)),
    };
    job.changed(|root| {
        let items = root.under(SCHEDULES).items_mut().iter_mut();
        for item in items.filter(|item| file_of(item).is_some_and(|own| own == reading.file)) {
            if let Content::Scalar(file) = item.content.clone() {
                item.set("file", Node::scalar(&file));
            }
            reading.scale.iter().for_each(|scale| state(item, "scale", scale));
            for (key, by_fact) in [("columns", &reading.columns), ("units", &reading.units)] {
                if item.get(key).is_none() {
                    item.set(key, Content::Map(Vec::new()).into());
                }
                by_fact.iter().for_each(|(fact, text)| state(item.under(key), fact, text));
                item.remove_if_bare(key);
            }
        }
        Ok(())
    })
}
