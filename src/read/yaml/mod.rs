//! Reads the top level of a plan, and the files that it names.

mod facts;
mod waiver;

use std::collections::HashSet;
use std::sync::Arc;

use super::merge::Draft;
use super::schedule::Request;
use super::{Drafting, is_plan};
use crate::base::limits;
use crate::base::place::Place;
use crate::base::problem::{Error, Noted, Problem};
use crate::base::text::suggestion;
use crate::base::yaml::{Entry, Node};
use crate::model::facts::{FactId, Kind, PLAN, SETTINGS};
use crate::rules::EditionChoice;

/// The version of the plan format.
const FORMAT: &str = "1";

impl Drafting<'_> {
    /// Gives the place that stands for the plan as a whole.
    pub(super) fn read_document(&mut self, root: &Node) -> Result<Place, Error> {
        // A later format may mean anything by its other keys, so they are not read.
        if let Some(format) =
            root.get("format").filter(|format| format.text("`format`").is_ok_and(|text| text != FORMAT))
        {
            let problem =
                Problem::new(format!("this version of joistcheck reads format {FORMAT} only")).at(&format.place);
            return Err(problem.help(format!("upgrade joistcheck, or write `format: {FORMAT}`")).into());
        }
        let entries = root.entries("a plan")?;
        for entry in entries.iter().filter(|entry| !entry.value.is_empty() || !SETTINGS.contains(&&*entry.name())) {
            if self.problems.len() > limits::ERRORS.most {
                break;
            }
            let read = self.read_entry(entry);
            read.noted(&mut self.problems);
        }
        Ok(entries.first().map_or(&root.place, |first| &first.place).clone())
    }

    fn read_entry(&mut self, entry: &Entry) -> Result<(), Problem> {
        let (node, rules) = (&entry.value, self.reader.rules);
        match &*entry.name() {
            "format" => drop(node.text("`format`")?),
            "project" => node.text("`project`")?.clone_into(&mut self.project),
            "editions" => self.read_editions(node)?,
            "schedules" => self.recall_or_read(node, Self::read_schedules)?,
            "typical" => self.read_typical(node)?,
            "waivers" => {
                limits::WAIVERS.check(node.items().len()).map_err(|over| over.at(&entry.place))?;
                self.waivers = node.items().iter().filter_map(|item| waiver::read(item, &mut self.problems)).collect();
                for waiver in &self.waivers {
                    waiver::check_waivable(waiver, rules).noted(&mut self.problems);
                }
            }
            name => {
                let plan = rules.catalog.plan();
                if let Some(index) = self.kind_listed_as(name) {
                    return self.read_list(index, entry);
                }
                if plan.fact(name).is_none() {
                    let known = SETTINGS.into_iter().chain(plan[FactId::ROOT].children.keys().map(String::as_str));
                    let problem = Problem::new(format!("a plan has no `{}`", entry.key)).at(&entry.place);
                    return Err(problem.help(suggestion(name, known)));
                }
                let mut whole = std::mem::take(&mut self.whole);
                self.read_facts(plan, "", &[entry], &mut whole);
                self.whole = whole;
            }
        }
        Ok(())
    }

    fn kind_listed_as(&self, name: &str) -> Option<usize> {
        self.reader.rules.catalog.kinds.iter().position(|kind| kind.list == name && kind.name != PLAN)
    }

    fn read_editions(&mut self, node: &Node) -> Result<(), Problem> {
        for entry in node.entries("`editions`")?.iter().filter(|entry| !entry.value.is_empty()) {
            let edition = entry.value.text("an edition")?.to_owned();
            let places = Some((entry.place.clone(), entry.value.place.clone()));
            self.editions.push(EditionChoice { pack: entry.key.to_lowercase(), edition, places });
        }
        Ok(())
    }

    fn read_typical(&mut self, node: &Node) -> Result<(), Problem> {
        let catalog = &self.reader.rules.catalog;
        for entry in node.entries("`typical`")? {
            let Some(index) = self.kind_listed_as(&entry.name()) else {
                let lists = catalog.listed().iter().map(|kind| kind.list.as_str());
                let owner = catalog.listed().iter().find(|kind| !kind.resolve(&entry.name()).is_empty());
                let fix = owner
                    .map_or_else(|| suggestion(&entry.name(), lists), |kind| format!("put it under `{}:`", kind.list));
                self.problems
                    .push(Problem::new(format!("`typical` has no `{}`", entry.key)).at(&entry.place).help(fix));
                continue;
            };
            if let Some(facts) = entry.value.entries(&format!("`typical.{}`", entry.key)).noted(&mut self.problems) {
                self.typical[index] = self.read_layer(&catalog.kinds[index], &Vec::from_iter(facts));
            }
        }
        Ok(())
    }

    fn read_list(&mut self, index: usize, list: &Entry) -> Result<(), Problem> {
        if list.value.is_empty() {
            return Ok(());
        }
        let kind = &self.reader.rules.catalog.kinds[index];
        limits::SUBJECTS.check(list.value.items().len()).map_err(|over| over.at(&list.place))?;
        self.note_list(kind, &list.place);
        let mut marks = HashSet::new();
        for item in list.value.items() {
            let Some(entries) = item.entries(&format!("each of `{}`", kind.list)).noted(&mut self.problems) else {
                continue;
            };
            let facts: Vec<_> = entries.iter().filter(|entry| entry.name() != "mark").collect();
            let layer = self.read_layer(kind, &facts);
            let Some((mark, place)) = read_mark(kind, item).noted(&mut self.problems) else { continue };
            if marks.insert(Arc::clone(&mark)) {
                self.entries.push(Draft { kind: index, mark, place, layer });
            } else {
                let problem = Problem::new(format!("the mark `{mark}` is used twice in `{}`", kind.list)).at(&place);
                self.problems.push(problem.help("give each its own mark, or join the two entries"));
            }
        }
        Ok(())
    }

    fn read_schedules(&mut self, node: &Node) -> Result<(), Problem> {
        limits::SCHEDULES.check(node.items().len()).map_err(|over| over.at(&node.place))?;
        for item in node.items() {
            let Some(request) = Request::from_yaml(item, &self.reader.rules.catalog).noted(&mut self.problems) else {
                continue;
            };
            let path = self.relative(&request.file);
            let loaded = self.load(&path).and_then(|(name, bytes)| {
                if is_plan(&path, &bytes)? {
                    Err(Problem::new(format!("{name} is a plan, not a schedule")).help(
                        "a plan cannot include a plan, itself or another: name a drawing, a CSV file or a workbook",
                    ))
                } else {
                    Ok((name, bytes))
                }
            });
            if let Some((name, bytes)) = loaded.map_err(|problem| problem.at(&item.place)).noted(&mut self.problems) {
                self.add_schedule(&request, &name, &bytes);
            }
            limits::SUBJECTS.check(self.rows.len()).map_err(|over| over.at(&item.place))?;
        }
        Ok(())
    }
}

fn read_mark(kind: &Kind, item: &Node) -> Result<(Arc<str>, Place), Problem> {
    let absent = || {
        Problem::new(format!("this {} has no `mark`", kind.name)).at(&item.place).help("add one, as on the drawings")
    };
    let node = item.get("mark").filter(|node| !node.is_empty()).ok_or_else(absent)?;
    let mark = Some(node.text("`mark`")?).filter(|mark| !mark.is_empty()).ok_or_else(absent)?;
    Ok((mark.into(), node.place.clone()))
}
