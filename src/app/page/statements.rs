//! States facts in a map of a plan, where a path may be one key, or keys within keys, or some of each.

use crate::base::yaml::{Content, Node};
use crate::model::facts::{ENDS, SIDES};

/// States a fact where it was stated before, or else as near to its neighbours as it can.
pub fn state(map: &mut Node, path: &str, value: &Node) {
    let others = paths_in(map, "").into_iter().filter(|own| own != path && is_overridden_by(own, path));
    others.for_each(|own| remove(map, &own));
    place(map, path, value);
}

/// Removes all that a map says of a fact.
pub fn withdraw(map: &mut Node, path: &str) {
    paths_in(map, "").iter().filter(|own| is_overridden_by(own, path)).for_each(|own| remove(map, own));
}

pub fn states(map: &Node, path: &str) -> bool {
    paths_in(map, "").iter().any(|own| is_overridden_by(own, path))
}

/// The rest of a path that goes on from another.
fn below<'a>(path: &'a str, above: &str) -> Option<&'a str> {
    path.strip_prefix(above)?.strip_prefix('.')
}

/// Whether it is the same fact, a member of it, or one end's where the other is for both.
fn is_overridden_by(own: &str, path: &str) -> bool {
    let is_within = |path: &str| own == path || below(own, path).is_some();
    let is_at_one_end = |rest| SIDES.iter().any(|side| is_within(&format!("{side}.{rest}")));
    is_within(path) || below(path, ENDS).is_some_and(is_at_one_end)
}

/// The path of each key that has a value, at every depth.
fn paths_in(map: &Node, lead: &str) -> Vec<String> {
    let entries = map.entries("").unwrap_or_default().iter().filter(|entry| !entry.value.is_empty());
    let paths = entries.flat_map(|entry| {
        let path = format!("{lead}{}", entry.name());
        let members = paths_in(&entry.value, &format!("{path}."));
        std::iter::once(path).chain(members)
    });
    paths.collect()
}

/// The keys of a map whose own maps a path leads into, each with the rest of the path.
fn ways_in<'a>(map: &Node, path: &'a str) -> Vec<(String, &'a str)> {
    let maps =
        map.entries("").unwrap_or_default().iter().filter(|entry| matches!(entry.value.content, Content::Map(_)));
    maps.filter_map(|entry| Some((entry.name().into_owned(), below(path, &entry.name())?))).collect()
}

fn remove(map: &mut Node, path: &str) {
    map.remove(path);
    for (key, rest) in ways_in(map, path) {
        remove(map.under(&key), rest);
        map.remove_if_bare(&key);
    }
}

fn place(map: &mut Node, path: &str, value: &Node) {
    let ways = ways_in(map, path);
    let stated = ways.iter().find(|(key, rest)| map.get(key).is_some_and(|inner| states(inner, rest)));
    match stated.or(ways.first()).filter(|_| map.get(path).is_none()) {
        Some((key, rest)) => place(map.under(key), rest, value),
        None => map.set(path, value.clone()),
    }
}
