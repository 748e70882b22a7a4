//! What the page may ask. `assets/types.js` describes the replies.

use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use indexmap::IndexMap;
use serde::{Deserialize, Deserializer};

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Request {
    View,
    Sheets,
    Needs,
    Finding(FindingName),
    Facts {
        marks: Vec<Mark>,
    },
    Comparison,
    Export {
        what: String,
    },

    Add {
        files: Vec<Upload>,
    },
    Sample,
    /// Tries the files that were refused again.
    Retry {
        fresh: bool,
        reading: Option<Reading>,
    },
    Dismiss,
    Close,
    Undo,
    Redo,

    Answer {
        answers: Vec<Answer>,
    },
    Read(Reading),
    Remove {
        file: String,
    },
    AddMember {
        kind: String,
        mark: String,
        facts: IndexMap<String, Typed>,
    },
    Waive(Waiving),
    Unwaive {
        index: usize,
    },
    Edition {
        pack: String,
        edition: Option<String>,
    },
    Rename {
        project: String,
    },
    Table {
        path: String,
        file: Upload,
    },
    AddRules {
        files: Vec<Upload>,
    },
    RemoveRules {
        folder: String,
    },
    Compare {
        files: Vec<Upload>,
    },
}

/// A subject's kind and mark, which outlast a change to the plan as its index may not.
pub type Mark = (String, String);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Upload {
    pub name: String,
    #[serde(deserialize_with = "from_base64")]
    pub bytes: Arc<[u8]>,
}

#[derive(Deserialize)]
pub struct FindingName {
    pub rule: String,
    pub part: String,
    pub mark: Mark,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answer {
    pub path: String,
    pub marks: Vec<Mark>,
    /// With none, what the plan states is withdrawn.
    pub value: Option<Typed>,
    #[serde(default)]
    pub reach: Reach,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reach {
    /// It is typical, if these are all the marks that a typical value would reach.
    Typical,
    /// It is for these marks, at whichever ends the files leave open.
    #[default]
    Marks,
    /// It is for these marks, whatever the files say.
    Correction,
}

/// A value as it stands in a form.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, serde::Serialize)]
#[serde(untagged)]
pub enum Typed {
    Text(String),
    Record(IndexMap<String, Typed>),
    List(Vec<Typed>),
}

/// How one file is to be read. An empty text takes back what was said before.
#[derive(Clone, Deserialize, serde::Serialize)]
pub struct Reading {
    pub file: String,
    pub scale: Option<String>,
    /// By `mark` or a fact's path, its heading or `none`.
    #[serde(default)]
    pub columns: IndexMap<String, String>,
    #[serde(default)]
    pub units: IndexMap<String, String>,
}

#[derive(Deserialize)]
pub struct Waiving {
    pub finding: FindingName,
    pub marks: Vec<String>,
    pub reason: String,
    pub by: String,
}

fn from_base64<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Arc<[u8]>, D::Error> {
    let bytes = BASE64_STANDARD.decode(String::deserialize(deserializer)?);
    bytes.map(Arc::from).map_err(serde::de::Error::custom)
}
