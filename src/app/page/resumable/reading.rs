//! From a checkpoint to its session, in which the steps share their files and compiled rules as they did before.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::de::DeserializeOwned;

use super::{JobOutline, OUTLINE, Outline, Part};
use crate::app::page::Session;
use crate::app::page::intake::Arrival;
use crate::app::page::job::{File, Job};
use crate::base::problem::{Error, Problem};
use crate::base::source::Source;
use crate::compare::saved::Saved;

pub fn session(parts: &BTreeMap<Part, String>) -> Result<Session, Error> {
    let mut reader = Reader { parts, files: BTreeMap::new(), rounds: BTreeMap::new(), blank_jobs: BTreeMap::new() };
    let outline: Outline = reader.json(OUTLINE)?;
    let mut session = Session::of(reader.job(outline.job)?)?;
    session.past = reader.steps(outline.past)?.into();
    session.undone = reader.steps(outline.undone)?;
    if let Some(refused) = outline.refused {
        // They are refused again, for the same reasons.
        let files = reader.files(refused.files)?;
        session.take(Arrival { files, readings: refused.readings, is_fresh: refused.is_fresh });
    }
    Ok(session)
}

struct Reader<'a> {
    parts: &'a BTreeMap<Part, String>,
    files: BTreeMap<Part, Arc<[u8]>>,
    rounds: BTreeMap<Part, Arc<Saved>>,
    /// By their rule folders.
    blank_jobs: BTreeMap<Vec<(String, Part)>, Job>,
}

impl Reader<'_> {
    fn steps(&mut self, steps: Vec<(String, JobOutline)>) -> Result<Vec<(String, Job)>, Error> {
        steps.into_iter().map(|(step, job)| Ok((step, self.job(job)?))).collect()
    }

    fn job(&mut self, outline: JobOutline) -> Result<Job, Error> {
        let mut job = self.blank_job(&outline.rule_folders)?;
        job.files_mut().extend(self.files(outline.files)?);
        if let Some((name, part)) = outline.plan {
            job.plan = Some(Source::new(name, self.text(&part)?));
        }
        if let Some((name, part)) = outline.earlier {
            job.earlier = Some((name, self.round(part)?));
        }
        job.is_sample = outline.is_sample;
        Ok(job)
    }

    fn blank_job(&mut self, folders: &[(String, Part)]) -> Result<Job, Error> {
        if !self.blank_jobs.contains_key(folders) {
            let read = folders.iter().map(|(name, part)| Ok((name.clone(), self.folder(part)?)));
            let job = Job::new(read.collect::<Result<_, Problem>>()?)?;
            self.blank_jobs.insert(folders.to_vec(), job);
        }
        Ok(self.blank_jobs[folders].emptied())
    }

    fn folder(&self, part: &str) -> Result<Arc<[File]>, Problem> {
        let files: Vec<(String, String)> = self.json(part)?;
        files.into_iter().map(|(name, text)| Ok((name, bytes(&text)?))).collect()
    }

    fn files(&mut self, files: Vec<(String, Part)>) -> Result<Vec<File>, Problem> {
        files.into_iter().map(|(name, part)| Ok((name, self.file(part)?))).collect()
    }

    fn file(&mut self, part: Part) -> Result<Arc<[u8]>, Problem> {
        let file = self.files.get(&part).cloned().map_or_else(|| bytes(self.text(&part)?), Ok)?;
        Ok(Arc::clone(self.files.entry(part).or_insert(file)))
    }

    fn round(&mut self, part: Part) -> Result<Arc<Saved>, Problem> {
        let round = self.rounds.get(&part).cloned().map_or_else(|| self.json(&part), Ok)?;
        Ok(Arc::clone(self.rounds.entry(part).or_insert(round)))
    }

    fn json<T: DeserializeOwned>(&self, part: &str) -> Result<T, Problem> {
        serde_json::from_str(self.text(part)?).map_err(damaged)
    }

    fn text(&self, part: &str) -> Result<&str, Problem> {
        self.parts.get(part).map(String::as_str).ok_or_else(|| damaged("a part is missing"))
    }
}

fn bytes(base64: &str) -> Result<Arc<[u8]>, Problem> {
    BASE64_STANDARD.decode(base64).map(Arc::from).map_err(damaged)
}

fn damaged(cause: impl Display) -> Problem {
    Problem::new(format!("the browser's copy of the review is damaged ({cause})"))
}
