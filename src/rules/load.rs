//! Sorts the files of a rule folder by their paths, and reads each.

use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Deserialize;

use super::facts::{FactsFile, build_catalog};
use super::folder::{Change, File, Folder};
use super::{Answers, CitedTable, DrawingWords, Library, Origin, Pack, Rule, Rules, SwitchedOff, Topic, released};
use crate::base::problem::{Error, Noted, Problem};
use crate::base::text::{natural_order, suggestion};

const LAYOUT: &str = "a rule folder holds facts/*.yaml, drawing-words/*.yaml, answers/*.yaml, topics.yaml, PACK/pack.yaml, \
                      PACK/tables/*.yaml, PACK/lib/*.rhai, and PACK/RULE/ with rule.yaml, check.rhai, tests.yaml or off.yaml";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Off {
    reason: String,
}

pub fn load(files: &Folder) -> Result<Rules, Error> {
    let mut problems = Vec::new();
    let (mut fact_files, mut table_files, mut rule_ids, mut libraries) = (vec![], vec![], vec![], vec![]);
    let (mut packs, mut topics) = (IndexMap::<String, Pack>::new(), IndexMap::new());
    let (mut drawing_words, mut answer_files) = (DrawingWords::default(), Vec::new());
    for (path, file) in files.iter() {
        let (stem, extension) = path.rsplit_once('.').unwrap_or((path, ""));
        match (stem.split('/').collect::<Vec<_>>().as_slice(), extension) {
            (["topics"], "yaml") => {
                for file in with_built_in(path, file) {
                    let read = file.deserialize::<IndexMap<String, Topic>>().noted(&mut problems).unwrap_or_default();
                    for (name, topic) in read {
                        let topic = if let Some(earlier) = topics.get_mut(&name) { topic.over(earlier) } else { topic };
                        topics.insert(name, topic);
                    }
                }
            }
            (["facts", _], "yaml") => fact_files.extend(with_built_in(path, file).map(|file| (path, file))),
            (["drawing-words", _], "yaml") => drop(drawing_words.add(file).noted(&mut problems)),
            (&[pack, "pack"], "yaml") => {
                let versions = with_built_in(path, file).filter_map(|file| Pack::read(&file).noted(&mut problems));
                packs.extend(versions.reduce(Pack::overlaid).map(|read| (pack.to_owned(), read)));
            }
            (["answers", _], "yaml") => answer_files.push(file),
            (&[pack, "tables", name], "yaml") => table_files.push((format!("{pack}/{name}"), file)),
            (&[pack, "lib", _], "rhai") => libraries.push((pack, path, file)),
            (&[pack, rule, "rule" | "tests" | "off"], "yaml") | (&[pack, rule, "check"], "rhai") => {
                rule_ids.push((format!("{pack}/{rule}"), file));
            }
            _ => {
                problems.push(Problem::new(format!("{} has no place in a rule folder", file.source.name)).help(LAYOUT));
            }
        }
    }
    // What an overlay adds comes last, so that it wins.
    fact_files.sort_by_key(|(_, file)| file.change == Some(Change::Added));
    let facts =
        read_each(fact_files, &mut problems, |(path, file)| Ok((Arc::clone(&file.source), read_facts(path, &file)?)));
    let tables =
        read_each(table_files, &mut problems, |(id, file)| CitedTable::read(&id, file).map(|table| (id, table)));
    let catalog = build_catalog(&facts).noted(&mut problems);
    let Some(catalog) = catalog.filter(|_| problems.is_empty()) else { return Err(Error { problems }) };

    for (pack, path, file) in libraries {
        if let Some(index) = pack_index(&packs, pack, file).noted(&mut problems) {
            packs[index].libraries.extend(libraries_at(path, file));
        }
    }
    if files.changes().any(|(path, _)| is_script(path)) {
        for (path, source) in released::files().filter(|(path, _)| is_script(path) && path.contains("/lib/")) {
            if let Some(pack) = path.split('/').next().and_then(|pack| packs.get_mut(pack)) {
                pack.libraries.push(Library::new(source, Origin::Released));
            }
        }
    }
    problems.extend(packs.values().filter_map(|pack| pack.check_names(&packs).err()));

    let mut rules = Rules {
        answers: Answers::read(answer_files, &catalog, &mut problems),
        catalog,
        packs,
        list: Vec::new(),
        switched_off: Vec::new(),
        tables: tables.into_iter().collect(),
        topics,
        drawing_words,
        files: files.clone(),
    };
    rule_ids.sort_by_cached_key(|(id, _)| natural_order(id));
    rule_ids.dedup_by(|(later, _), (earlier, _)| later == earlier);
    for entry in read_each(rule_ids, &mut problems, |(id, file)| read_rule(&rules, id, file)) {
        match entry {
            Listed::On(rule) => rules.list.push(*rule),
            Listed::Off(off) => rules.switched_off.push(off),
        }
    }
    rules.list.sort_by_key(|rule| rules.packs[rule.pack()].order.unwrap_or(u32::MAX));
    Error::unless_empty(problems, rules)
}

/// Reads files side by side, and keeps those without a fault, in order.
fn read_each<F: Send, T: Send>(
    files: Vec<F>,
    problems: &mut Vec<Problem>,
    read: impl Fn(F) -> Result<T, Error> + Send + Sync,
) -> Vec<T> {
    let all: Vec<_> = files.into_par_iter().map(read).collect();
    all.into_iter().filter_map(|each| each.noted(problems)).collect()
}

/// The built-in file that this one replaces, then this one. What has been added to the first since the second was
/// copied from it must stay, as the built-in rules rely on it.
fn with_built_in(path: &str, file: &File) -> impl Iterator<Item = File> + use<> {
    file.change.and_then(|_| File::built_in(path)).into_iter().chain([file.clone()])
}

/// A fact that an edited copy still declares as it was released is not the user's work, so today's stands.
fn read_facts(path: &str, file: &File) -> Result<FactsFile, Error> {
    let mut read: FactsFile = file.deserialize()?;
    if let Some(old) = file.change.and_then(|_| released::file(path)) {
        read.keep_changes_from(File { source: Arc::clone(old), change: None }.deserialize()?);
    }
    Ok(read)
}

fn libraries_at(path: &str, file: &File) -> Vec<Library> {
    if file.change.is_none() {
        return vec![Library::new(&file.source, Origin::BuiltIn)];
    }
    let (built_in, released) = (File::built_in(path).map(|file| file.source), released::file(path).cloned());
    let below = built_in.as_ref().map(|source| Library::new(source, Origin::BuiltIn));
    below.into_iter().chain([Library { built_in, released, ..Library::new(&file.source, Origin::Overlay) }]).collect()
}

fn is_script(path: &str) -> bool {
    path.rsplit_once('.').is_some_and(|(_, extension)| extension == "rhai")
}

enum Listed {
    On(Box<Rule>),
    Off(SwitchedOff),
}

fn read_rule(rules: &Rules, id: String, any_file: &File) -> Result<Listed, Error> {
    let file = |name: &str| rules.files.get(&format!("{id}/{name}"));
    let required = |name: &str| {
        file(name).ok_or_else(|| {
            let others =
                rules.files.iter().filter_map(|(path, _)| path.strip_suffix("/rule.yaml")).filter(|other| *other != id);
            let fix = crate::base::text::nearest(&id, others)
                .map_or(format!("add {id}/{name}"), |near| format!("did you mean `{near}`?"));
            Problem::new(format!("{} belongs to the rule `{id}`, which has no {name}", any_file.source.name)).help(fix)
        })
    };
    let (metadata, script) = (required("rule.yaml")?, required("check.rhai")?);
    if let Some(off) = file("off.yaml") {
        let reason = off.deserialize::<Off>()?.reason.trim().to_owned();
        if reason.is_empty() {
            let problem = Problem::new("a rule is switched off without a reason").at(&off.source.place(0..0));
            return Err(problem.help("state the `reason`; every report shows it").into());
        }
        return Ok(Listed::Off(SwitchedOff { rule: id, reason }));
    }
    let pack = pack_index(&rules.packs, id.split('/').next().unwrap_or_default(), metadata)?;
    let tests = file("tests.yaml").map(|tests| Arc::clone(&tests.source));
    let rule = Rule::read(id.clone(), metadata, script, tests, &rules.packs[pack], rules)?;
    Ok(Listed::On(Box::new(rule)))
}

fn pack_index(packs: &IndexMap<String, Pack>, name: &str, file: &File) -> Result<usize, Problem> {
    packs.get_index_of(name).ok_or_else(|| {
        Problem::new(format!("{} is in the pack `{name}`, which has no pack.yaml", file.source.name)).help(format!(
            "add {name}/pack.yaml with a `title`, or {}",
            suggestion(name, packs.keys().map(String::as_str))
        ))
    })
}
