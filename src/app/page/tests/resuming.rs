//! A session made again from its checkpoint is the same session.

use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

use super::{LIST, answer};
use crate::app::page::resumable::Resumable;

/// A session, and its checkpoint as the page keeps it.
struct Kept {
    session: Resumable,
    parts: BTreeMap<String, String>,
    /// The texts that the last request added to it.
    news: Vec<String>,
}

impl Kept {
    fn resume(parts: BTreeMap<String, String>) -> Self {
        Self { session: Resumable::resume(&parts).unwrap(), parts, news: Vec::new() }
    }

    #[track_caller]
    fn ask(&mut self, request: &Value) -> Value {
        let reply: Value = serde_json::from_str(&self.session.respond(&request.to_string())).unwrap();
        assert!(reply.get("problems").is_none(), "{reply}");
        self.news.clear();
        if let Some(parts) = self.session.checkpoint() {
            self.news.extend(parts.values().flatten().cloned());
            let whole =
                parts.into_iter().map(|(name, text)| (name.clone(), text.unwrap_or_else(|| self.parts[&name].clone())));
            self.parts = whole.collect();
        }
        reply
    }
}

fn giving(ask: &str, name: &str, text: &str) -> Value {
    json!({"ask": ask, "files": [{"name": name, "bytes": BASE64_STANDARD.encode(text)}]})
}

#[test]
fn answers_rules_the_earlier_round_waiting_files_and_history_all_come_back() {
    let earlier = "joists: [{mark: J1, designation: 26K8, span: 45 ft, bridging.rows: HW HW}]\n\
                   waivers: [{rule: 1926.757(d)(1), reason: Set in panels, by: The engineer}]\n";
    let mut first = Kept::resume(BTreeMap::new());
    for request in [
        giving("add", "joists.csv", LIST),
        giving("add-rules", "ours/sji/camber/off.yaml", "reason: Left to the supplier\n"),
        giving("compare", "earlier.yaml", earlier),
        answer("bridging.rows", &["J1"], "HW XB HW", "marks"),
        answer("bridging.rows", &["J2"], "HW HW", "marks"),
        json!({"ask": "undo"}),
        giving("add", "plan.yaml", "schedules: [absent.csv]\n"),
    ] {
        first.ask(&request);
    }

    let mut second = Kept::resume(first.parts.clone());
    assert!(second.ask(&json!({"ask": "view"}))["view"]["refusal"].is_object());
    for ask in ["view", "comparison", "redo", "undo", "undo", "undo", "undo", "undo"] {
        assert_eq!(second.ask(&json!({"ask": ask})), first.ask(&json!({"ask": ask})), "{ask}");
    }
}

#[test]
fn a_file_is_handed_out_once_and_a_look_hands_out_nothing() {
    let (mut kept, list) = (Kept::resume(BTreeMap::new()), BASE64_STANDARD.encode(LIST));
    kept.ask(&giving("add", "joists.csv", LIST));
    assert!(kept.news.contains(&list));
    kept.ask(&answer("bridging.rows", &["J1"], "HW XB HW", "marks"));
    assert_eq!(kept.news.len(), 2, "the outline and the plan");
    kept.ask(&json!({"ask": "needs"}));
    assert_eq!(kept.news.len(), 0);

    kept.parts.retain(|_, text| *text != list);
    assert!(Resumable::resume(&kept.parts).err().unwrap().to_string().contains("a part is missing"));
}
