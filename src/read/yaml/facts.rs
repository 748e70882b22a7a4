//! Reads the facts of one subject from YAML, as the catalog declares them.

use std::collections::hash_map::Entry as Parsed;
use std::path::Path;
use std::sync::Arc;

use crate::base::limits;
use crate::base::problem::{Noted, Problem};
use crate::base::source::Source;
use crate::base::text::{listed, nearest, suggestion};
use crate::base::yaml::{Content, Entry, Node, is_split_number};
use crate::model::facts::{ENDS, Fact, FactId, Item, Kind, SIDES, Shape, Value};
use crate::model::plan::Layer;
use crate::read::{Drafting, user_table};

impl Drafting<'_> {
    pub(super) fn read_layer(&mut self, kind: &Kind, entries: &[&Entry]) -> Layer {
        let mut layer = Layer::with_capacity(entries.len());
        self.read_facts(kind, "", entries, &mut layer);
        layer.check_consistent(kind).noted(&mut self.problems);
        layer
    }

    /// Reads the entries of the map at `parent`, which is empty at the top.
    pub(super) fn read_facts(&mut self, kind: &Kind, parent: &str, entries: &[&Entry], layer: &mut Layer) {
        for entry in self.whole_entries(entries) {
            if self.problems.len() > limits::ERRORS.most {
                return;
            }
            let path = if parent.is_empty() { entry.name() } else { format!("{parent}.{}", entry.name()).into() };
            let read = self.read_fact(kind, &path, entry, layer);
            read.map_err(|problem| problem.at(&entry.value.place)).noted(&mut self.problems);
        }
    }

    /// The entries of a map, less each number that YAML split at its comma, which is a problem.
    fn whole_entries<'e>(&mut self, entries: &[&'e Entry]) -> Vec<&'e Entry> {
        let mut whole = Vec::new();
        for group in entries.chunk_by(|_, next| is_split_number(next)) {
            match group {
                [entry, .., tail] => {
                    let place = entry.value.place.through(&tail.place);
                    let problem = Problem::new("inside braces, YAML splits a value at its comma").at(&place);
                    self.problems.push(problem.help(format!(
                        "put it in quotes: `{}: \"{}\"`",
                        entry.key,
                        place.text()
                    )));
                }
                _ => whole.extend_from_slice(group),
            }
        }
        whole
    }

    fn read_fact(&mut self, kind: &Kind, path: &str, entry: &Entry, layer: &mut Layer) -> Result<(), Problem> {
        let facts = kind.resolve(path);
        let is_field =
            |fact: &&Fact| fact.parent.is_some_and(|parent| matches!(kind[parent].shape, Shape::List | Shape::Rows));
        let Some(fact) = facts.first().copied().filter(|fact| !is_field(fact)) else {
            return Err(unknown_key(kind, path, entry));
        };
        let node = &entry.value;
        let value = match (&fact.shape, &node.content) {
            (_, Content::Empty) => return Ok(()),
            (Shape::Group | Shape::Record, Content::Map(members)) => {
                // An empty map does not say that the thing is there.
                if matches!(fact.shape, Shape::Record) && members.iter().any(|member| !member.value.is_empty()) {
                    layer.state(&facts, Value::Present, &node.place)?;
                }
                self.read_facts(kind, path, &Vec::from_iter(members), layer);
                return Ok(());
            }
            (Shape::List | Shape::Rows, Content::List(_) | Content::Map(_)) => self.read_items(kind, fact, node)?,
            (Shape::Words(_), Content::List(words)) => {
                let words: Vec<Value> =
                    words.iter().filter_map(|word| read_scalar(kind, fact, word).noted(&mut self.problems)).collect();
                let each =
                    words.iter().filter_map(|word| if let Value::Several(one) = word { one.first() } else { None });
                Some(each.cloned().collect::<Arc<[Value]>>())
                    .filter(|all| !all.is_empty())
                    .map_or(Value::None, Value::Several)
            }
            (Shape::Table(columns), Content::Scalar(file)) if !node.is_none() => {
                // A rule's test has no files beside it, so it writes the table out in place.
                let (name, bytes) = if file.contains('\n') {
                    (path.to_owned(), file.as_bytes().to_vec())
                } else {
                    self.load(&self.relative(Path::new(&**file)))?
                };
                let table = user_table::read(&Source::decode(&name, &bytes)?, columns).noted(&mut self.problems);
                table.map_or(Value::None, |table| Value::Table(Arc::new(table)))
            }
            (_, Content::Scalar(text)) => match self.parsed.entry((std::ptr::from_ref(fact), Arc::clone(text))) {
                Parsed::Occupied(known) => known.get().clone(),
                Parsed::Vacant(new) => new.insert(read_scalar(kind, fact, node)?).clone(),
            },
            _ => read_scalar(kind, fact, node)?,
        };
        layer.state(&facts, value, &node.place)
    }

    fn read_items(&mut self, kind: &Kind, list: &Fact, node: &Node) -> Result<Value, Problem> {
        let nodes = node.items();
        limits::LIST_ITEMS.check(nodes.len())?;
        if nodes.is_empty() {
            return Ok(Value::None);
        }
        // `[HW, XB, HW]` is `HW XB HW`.
        if let (Shape::Rows, Ok(words)) =
            (&list.shape, nodes.iter().map(|node| node.text("")).collect::<Result<Vec<_>, _>>())
        {
            return kind.parse(list, &words.join(" "), None);
        }
        let mut items = Vec::new();
        for node in nodes {
            let mut fields: Vec<Option<Value>> =
                list.children.values().map(|&field| kind[field].default.clone()).collect();
            for entry in self.whole_entries(&Vec::from_iter(node.entries(&format!("each item of `{}`", list.path))?)) {
                match list.children.get_full(&*entry.name()) {
                    None => self.problems.push(unknown_key(kind, &format!("{}.{}", list.path, entry.name()), entry)),
                    Some(_) if entry.value.is_empty() => {}
                    Some((index, _, &field)) => {
                        fields[index] = read_scalar(kind, &kind[field], &entry.value).noted(&mut self.problems);
                    }
                }
            }
            items.push(Item { fields, share: None });
        }
        Ok(Value::List(items.into()))
    }
}

fn read_scalar(kind: &Kind, fact: &Fact, node: &Node) -> Result<Value, Problem> {
    let Content::Scalar(text) = &node.content else {
        let problem = Problem::new(format!("`{}` cannot be written this way", fact.general_path())).at(&node.place);
        return Err(problem.help(format!("write {}", kind.allowed_values(fact))));
    };
    kind.parse(fact, text, None).map_err(|problem| problem.at(&node.place))
}

fn unknown_key(kind: &Kind, path: &str, entry: &Entry) -> Problem {
    let (parent, key) = path.rsplit_once('.').unwrap_or(("", path));
    let owner = kind.resolve(parent).first().copied().unwrap_or(&kind[FactId::ROOT]);
    let mut known: Vec<&str> = owner.children.keys().map(String::as_str).collect();
    if known.contains(&SIDES[0]) {
        known.push(ENDS);
    }
    let mut elsewhere: Vec<String> =
        kind.facts().iter().filter(|fact| fact.key() == key).map(|fact| format!("`{}`", fact.general_path())).collect();
    elsewhere.dedup();
    let fix = if entry.key.contains(':') {
        "put a space after the colon".to_owned()
    } else if path == "mark" {
        "a mark belongs to one subject, in its list".to_owned()
    } else if owner.id == FactId::ROOT && nearest(key, ["mark"]).is_some() {
        "did you mean `mark`?".to_owned()
    } else if elsewhere.is_empty() {
        suggestion(key, known)
    } else {
        format!("did you mean {}?", listed(elsewhere, "or"))
    };
    let owner = if owner.id == FactId::ROOT { format!("a {}", kind.name) } else { format!("`{parent}`") };
    Problem::new(format!("{owner} has no `{}`", entry.key)).at(&entry.place).help(fix)
}
