//! Waivers: findings that someone with authority has accepted.

use super::Subject;
use crate::base::place::Place;

#[derive(Debug, serde::Serialize)]
pub struct Waiver {
    /// A rule's id, or a clause.
    pub rule: String,
    /// Empty for every mark.
    pub marks: Vec<String>,
    /// If any, a subject must be described by one of them. A note's mark only says where it stands.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub saying: Vec<String>,
    pub reason: String,
    pub by: String,
    #[serde(skip)]
    pub place: Place,
}

impl Waiver {
    pub fn reaches(&self, subject: &Subject) -> bool {
        (self.marks.is_empty() || self.marks.iter().any(|mark| **mark == *subject.mark))
            && (self.saying.is_empty() || self.saying.iter().any(|text| text == subject.description().trim()))
    }
}

/// `Waived by Engineer of record: Special seats per sheet S-501.`
impl std::fmt::Display for Waiver {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Waived by {}: {}.", self.by, self.reason.trim_end_matches('.'))
    }
}
