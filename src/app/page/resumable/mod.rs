//! A session that can be made again from its checkpoint.
//!
//! On WebAssembly nothing can be caught: a panic, or the end of memory or stack, takes the session with it. So the page
//! keeps a checkpoint outside. That is a set of named texts: an [`Outline`], and the parts that it names. The steps of a
//! review share most of their parts, and each part is handed out once.

mod reading;
mod writing;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use self::writing::Checkpoint;
use super::Session;
use super::request::Reading;
use crate::base::problem::Error;

/// The name of the outline among the parts.
const OUTLINE: &str = "outline";

/// The page's session, with checkpoints.
pub struct Resumable {
    session: Session,
    last: Checkpoint,
}

impl Resumable {
    /// The session of a checkpoint, or with no parts a new one.
    ///
    /// # Errors
    ///
    /// If the checkpoint is not whole, or is another version's and no longer makes sense.
    pub fn resume(parts: &BTreeMap<String, String>) -> Result<Self, Error> {
        let session = if parts.is_empty() { Session::new(Vec::new())? } else { reading::session(parts)? };
        Ok(Self { session, last: Checkpoint::default() })
    }

    /// Answers a request.
    pub fn respond(&mut self, request: &str) -> String {
        self.session.respond(request)
    }

    /// Every part of a new checkpoint by its name, with no text if it is as it was in the last.
    /// There is none if nothing has changed.
    pub fn checkpoint(&mut self) -> Option<BTreeMap<String, Option<String>>> {
        self.last.advance(&self.session)
    }
}

/// The name of a part.
type Part = String;

#[derive(Serialize, Deserialize)]
struct Outline {
    job: JobOutline,
    past: Vec<(String, JobOutline)>,
    undone: Vec<(String, JobOutline)>,
    refused: Option<ArrivalOutline>,
}

#[derive(Serialize, Deserialize)]
struct JobOutline {
    /// Its name, and its text.
    plan: Option<(String, Part)>,
    /// Each in Base64.
    files: Vec<(String, Part)>,
    /// Each a JSON list of names and Base64.
    rule_folders: Vec<(String, Part)>,
    /// A saved report.
    earlier: Option<(String, Part)>,
    is_sample: bool,
}

#[derive(Serialize, Deserialize)]
struct ArrivalOutline {
    files: Vec<(String, Part)>,
    readings: Vec<Reading>,
    is_fresh: bool,
}
