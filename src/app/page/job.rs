//! One state of a review. It is cheap to copy, so undo keeps the earlier ones.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;

use super::request::{FindingName, Mark};
use crate::base::files::Files;
use crate::base::place::Place;
use crate::base::problem::{Error, Problem};
use crate::base::source::Source;
use crate::base::yaml::{self, Node};
use crate::compare::saved::Saved;
use crate::engine::Engine;
use crate::read::{Kept, Reader};
use crate::report::{Finding, Report};
use crate::rules::Rules;

/// A file's name and its bytes.
pub type File = (String, Arc<[u8]>);

#[derive(Clone)]
pub struct Job {
    /// There is none until a file is given.
    pub plan: Option<Arc<Source>>,
    files: Arc<IndexMap<String, Arc<[u8]>>>,
    kept: Arc<Kept>,
    pub engine: Arc<Engine>,
    /// Each with its files, whose names start with its own.
    pub rule_folders: Vec<(String, Arc<[File]>)>,
    /// The round to compare with, and its name.
    pub earlier: Option<(String, Arc<Saved>)>,
    pub is_sample: bool,
}

impl Job {
    /// A job with no files yet.
    pub fn new(rule_folders: Vec<(String, Arc<[File]>)>) -> Result<Self, Error> {
        let folders: Vec<PathBuf> = rule_folders.iter().map(|(folder, _)| folder.into()).collect();
        let files = Files::sharing(rule_folders.iter().flat_map(|(_, files)| files.iter().cloned()));
        let rules = Rules::load(&folders, &files)?;
        Ok(Self::blank(Arc::new(Engine::new(&rules, &rules.select(&[])?)), rule_folders))
    }

    fn blank(engine: Arc<Engine>, rule_folders: Vec<(String, Arc<[File]>)>) -> Self {
        let (files, kept) = Default::default();
        Self { plan: None, files, kept, engine, rule_folders, earlier: None, is_sample: false }
    }

    /// The same rules, and nothing else.
    pub fn emptied(&self) -> Self {
        Self::blank(Arc::clone(&self.engine), self.rule_folders.clone())
    }

    pub fn with_rules(&self, rule_folders: Vec<(String, Arc<[File]>)>) -> Result<Self, Error> {
        let Self { engine, rule_folders, kept, .. } = Self::new(rule_folders)?;
        Ok(Self { kept, engine, rule_folders, ..self.clone() })
    }

    pub fn rules(&self) -> &Rules {
        &self.engine.rules
    }

    pub fn files(&self) -> &IndexMap<String, Arc<[u8]>> {
        &self.files
    }

    pub fn files_mut(&mut self) -> &mut IndexMap<String, Arc<[u8]>> {
        self.kept = Arc::default();
        Arc::make_mut(&mut self.files)
    }

    pub fn source(&self) -> Result<&Arc<Source>, Problem> {
        self.plan.as_ref().ok_or_else(nothing_open)
    }

    pub fn tree(&self) -> Result<Node, Problem> {
        yaml::parse(self.source()?, &mut Vec::new())
    }

    /// The same job, with a change to its plan.
    pub fn changed(&self, change: impl Fn(&mut Node) -> Result<(), Problem>) -> Result<Self, Problem> {
        let source = self.source()?;
        Ok(Self { plan: Some(Source::new(&source.name, yaml::rewrite(source, change)?)), ..self.clone() })
    }

    /// Checks the plan, which can reach no file but the job's own. `earlier` saves work, and changes no finding.
    pub fn check(&self, earlier: Option<&Report>) -> Result<Option<Report>, Error> {
        let Some(plan) = &self.plan else { return Ok(None) };
        let files = self.files.iter().map(|(name, bytes)| (name, Arc::clone(bytes)));
        let files = Files::sharing(files.chain([(&plan.name, plan.text.as_bytes().into())]));
        let reader = Reader { rules: self.rules(), files: &files, editions: &[] };
        Ok(Some(Report::after(earlier, &self.engine, reader.file_keeping(Path::new(&plan.name), Some(&self.kept))?)))
    }
}

pub fn nothing_open() -> Problem {
    Problem::new("no review is open").help("drop a drawing or a schedule on the page")
}

/// Whether something was stated in the plan, and not read from a drawing or a schedule.
pub fn is_in_plan(report: &Report, place: &Place) -> bool {
    place.source.name == report.file()
}

/// The index of each of these subjects.
pub fn find_all(report: &Report, marks: &[Mark]) -> Result<Vec<usize>, Problem> {
    let subjects = report.plan.subjects.iter().enumerate();
    let known: foldhash::HashMap<_, _> = subjects.map(|(index, it)| ((&*it.kind.name, &*it.mark), index)).collect();
    marks.iter().map(|mark| known.get(&(&*mark.0, &*mark.1)).copied().ok_or_else(|| gone(mark))).collect()
}

/// A finding, or where a change has left its rule with other parts, the first of those.
pub fn find_finding<'a>(report: &'a Report, name: &FindingName) -> Result<Finding<'a>, Problem> {
    let subject = report.plan.find(&name.mark.0, &name.mark.1).ok_or_else(|| gone(&name.mark))?;
    let own = report.findings_of(subject).filter(|finding| finding.rule() == name.rule);
    own.min_by_key(|finding| finding.part().unwrap_or_default() != name.part).ok_or_else(|| gone(&name.mark))
}

fn gone((kind, mark): &Mark) -> Problem {
    Problem::new(format!("the review has changed, and this is no longer known of the {kind} {mark}"))
        .help("reload the page")
}
