//! From a session to what is new in its checkpoint.

use std::any::Any;
use std::collections::BTreeMap;
use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::json;

use super::{ArrivalOutline, JobOutline, OUTLINE, Outline, Part};
use crate::app::page::Session;
use crate::app::page::job::{File, Job};

/// What has been handed out.
#[derive(Default)]
pub struct Checkpoint {
    outline: String,
    /// A part is named by its address. It is held here so that nothing else can come to have that address.
    held: BTreeMap<Part, Box<dyn Any>>,
}

impl Checkpoint {
    pub fn advance(&mut self, session: &Session) -> Option<BTreeMap<Part, Option<String>>> {
        let mut writer = Writer { last: self, held: BTreeMap::new(), parts: BTreeMap::new() };
        let outline = json!(writer.outline(session)).to_string();
        let Writer { held, mut parts, .. } = writer;
        if outline == self.outline {
            return None;
        }
        parts.insert(OUTLINE.to_owned(), Some(outline.clone()));
        *self = Self { outline, held };
        Some(parts)
    }
}

struct Writer<'a> {
    last: &'a Checkpoint,
    held: BTreeMap<Part, Box<dyn Any>>,
    parts: BTreeMap<Part, Option<String>>,
}

impl Writer<'_> {
    fn outline(&mut self, session: &Session) -> Outline {
        Outline {
            job: self.job(&session.job),
            past: session.past.iter().map(|(step, job)| (step.clone(), self.job(job))).collect(),
            undone: session.undone.iter().map(|(step, job)| (step.clone(), self.job(job))).collect(),
            refused: session.refused.as_ref().map(|(arrival, _)| ArrivalOutline {
                files: arrival.files.iter().map(|(name, bytes)| self.file(name, bytes)).collect(),
                readings: arrival.readings.clone(),
                is_fresh: arrival.is_fresh,
            }),
        }
    }

    fn job(&mut self, job: &Job) -> JobOutline {
        JobOutline {
            plan: job.plan.as_ref().map(|plan| self.part(&plan.name, plan, |plan| plan.text.clone())),
            files: job.files().iter().map(|(name, bytes)| self.file(name, bytes)).collect(),
            rule_folders: job.rule_folders.iter().map(|(name, files)| self.part(name, files, folder_text)).collect(),
            earlier: job.earlier.as_ref().map(|(name, saved)| self.part(name, saved, |saved| json!(saved).to_string())),
            is_sample: job.is_sample,
        }
    }

    fn file(&mut self, name: &str, bytes: &Arc<[u8]>) -> (String, Part) {
        self.part(name, bytes, |bytes| BASE64_STANDARD.encode(bytes))
    }

    fn part<T: ?Sized + 'static>(&mut self, name: &str, shared: &Arc<T>, text: fn(&T) -> String) -> (String, Part) {
        let part = Arc::as_ptr(shared).addr().to_string();
        if self.held.insert(part.clone(), Box::new(Arc::clone(shared))).is_none() {
            let is_new = !self.last.held.contains_key(&part);
            self.parts.insert(part.clone(), is_new.then(|| text(shared)));
        }
        (name.to_owned(), part)
    }
}

fn folder_text(files: &[File]) -> String {
    json!(files.iter().map(|(name, bytes)| (name, BASE64_STANDARD.encode(bytes))).collect::<Vec<_>>()).to_string()
}
