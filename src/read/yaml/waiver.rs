//! Reads a plan's waivers.

use crate::base::problem::{Noted, Problem};
use crate::base::text::{nearest, suggestion};
use crate::base::yaml::Node;
use crate::model::plan::Waiver;
use crate::rules::Rules;

const KEYS: [&str; 5] = ["rule", "marks", "saying", "reason", "by"];

pub fn read(node: &Node, problems: &mut Vec<Problem>) -> Option<Waiver> {
    for entry in node.entries("a waiver").noted(problems)? {
        if !KEYS.contains(&&*entry.name()) {
            let problem = Problem::new(format!("a waiver has no `{}`", entry.key)).at(&entry.place);
            problems.push(problem.help(suggestion(&entry.name(), KEYS)));
        }
    }
    let mut required = |key: &str| {
        let absent = || {
            Problem::new(format!("this waiver has no `{key}`"))
                .at(&node.place)
                .help("a waiver names its `rule`, its `reason`, and who it is `by`")
        };
        let value = node.get(key).filter(|value| !value.is_empty()).ok_or_else(absent);
        let text = value.and_then(|value| value.text(&format!("`{key}`")));
        text.and_then(|text| if text.is_empty() { Err(absent()) } else { Ok(text.to_owned()) }).noted(problems)
    };
    let (rule, reason, by) = (required("rule"), required("reason"), required("by"));
    let marks = read_list(node, "marks", "mark").noted(problems)?;
    let saying = read_list(node, "saying", "text").noted(problems)?;
    Some(Waiver { rule: rule?, marks, saying, reason: reason?, by: by?, place: node.get("rule")?.place.clone() })
}

fn read_list(waiver: &Node, key: &str, noun: &str) -> Result<Vec<String>, Problem> {
    let Some(node) = waiver.get(key) else { return Ok(Vec::new()) };
    if node.items().is_empty() {
        let problem = Problem::new(format!("this waiver's `{key}` is empty")).at(&node.place);
        return Err(problem.help(format!("list the {noun}s, or leave `{key}` out to waive the rule for all")));
    }
    node.items().iter().map(|item| item.text(&format!("a {noun}")).map(str::to_owned)).collect()
}

/// Refuses a waiver that could never match, such as one for a misspelt rule.
pub fn check_waivable(waiver: &Waiver, rules: &Rules) -> Result<(), Problem> {
    if rules.list.iter().any(|rule| rule.is_named_by(&waiver.rule))
        || rules.switched_off.iter().any(|off| off.rule == waiver.rule)
    {
        return Ok(());
    }
    let near = nearest(&waiver.rule, rules.list.iter().map(|rule| rule.id.as_str()));
    let fix =
        near.map_or("`joistcheck rules list` shows each id and clause".into(), |id| format!("did you mean `{id}`?"));
    Err(Problem::new(format!("there is no rule or clause `{}` to waive", waiver.rule)).at(&waiver.place).help(fix))
}
