//! The session, driven by the requests that the page sends.

mod answers;
mod files;
mod resuming;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use super::Session;

const ROOF: &str = include_str!("../../../../fixtures/library-roof.dxf");
const LIST: &str = "Mark,Designation,Span\nJ1,26K8,45 ft\nJ2,26K8,45 ft\nJ3,22K6,30 ft\n";

struct Review(Session);

impl Review {
    fn of(files: &[(&str, &str)]) -> Self {
        let mut review = Self(Session::new(Vec::new()).unwrap());
        review.add(files);
        review
    }

    fn ask(&mut self, request: &Value) -> Value {
        serde_json::from_str(&self.0.respond(&request.to_string())).unwrap()
    }

    #[track_caller]
    fn take(&mut self, request: &Value) -> Value {
        let reply = self.ask(request);
        assert!(reply["view"].is_object(), "{reply}");
        reply
    }

    fn add(&mut self, files: &[(&str, &str)]) -> Value {
        let files = files.iter().map(|(name, text)| json!({"name": name, "bytes": BASE64_STANDARD.encode(text)}));
        self.take(&json!({"ask": "add", "files": files.collect::<Vec<_>>()}))["view"].take()
    }

    fn view(&mut self) -> Value {
        self.take(&json!({"ask": "view"}))["view"]["review"].take()
    }

    fn plan(&self) -> &str {
        &self.0.job.source().unwrap().text
    }

    /// What a subject has for a fact, as a message shows it.
    fn shown(&self, mark: &str, path: &str) -> Option<String> {
        let subject = self.0.report.as_ref()?.plan.subjects.iter().find(|subject| &*subject.mark == mark)?;
        subject.facts_as_text().find(|(own, _)| *own == path).map(|(_, text)| text)
    }

    fn export(&mut self, name: &str) -> Vec<u8> {
        let reply = self.ask(&json!({"ask": "export", "what": name}));
        BASE64_STANDARD.decode(reply["bytes"].as_str().unwrap_or_else(|| panic!("{reply}"))).unwrap()
    }
}

fn answer(path: &str, joists: &[&str], value: impl Into<Value>, reach: &str) -> Value {
    let marks: Vec<[&str; 2]> = joists.iter().map(|mark| ["joist", mark]).collect();
    json!({"ask": "answer", "answers": [{"path": path, "marks": marks, "value": value.into(), "reach": reach}]})
}
