//! Reads files into a plan. Each kind of input gives the same drafts of subjects and facts, which are then merged.

mod coordinates;
mod drawing;
mod drawn;
#[cfg(fuzzing)]
pub mod fuzz;
mod kept;
mod merge;
mod schedule;
mod stating;
mod unchecked;
mod user_table;
mod yaml;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::HashMap;

pub use self::kept::Kept;

use self::drawing::{Format, Opened};
use self::merge::{Draft, merge};
use self::schedule::{FileType, Request, Schedule};
use crate::base::files::Files;
use crate::base::limits;
use crate::base::place::Place;
use crate::base::problem::{Error, Noted, Problem};
use crate::base::source::Source;
use crate::base::text::digest;
use crate::base::yaml::{Node, parse};
use crate::model::facts::{Fact, Kind, PLAN, Value};
use crate::model::plan::{Input, Layer, Plan, Reading, Waiver};
use crate::rules::{EditionChoice, Rules};

/// What reading takes, besides the input itself.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub rules: &'a Rules,
    pub files: &'a Files,
    /// Editions chosen outside the plan, as pairs of pack and edition. They beat the plan's own.
    pub editions: &'a [(String, String)],
}

impl Reader<'_> {
    /// Reads a plan file, or a schedule or a drawing by itself.
    pub fn file(self, path: &Path) -> Result<Plan, Error> {
        self.file_keeping(path, None)
    }

    /// The same, for a plan that is read again after each change to it. What its files gave is taken from `kept`.
    pub fn file_keeping(self, path: &Path, kept: Option<&Kept>) -> Result<Plan, Error> {
        let mut drafting = Drafting { kept, ..Drafting::new(self, path) };
        let (name, bytes) = drafting.load(path)?;
        if is_plan(path, &bytes)? {
            let source = Source::decode(&name, &bytes)?;
            // The bytes and the tree are dropped as soon as they are read, as each can be larger than the plan.
            drop(bytes);
            let root = parse(&source, &mut drafting.problems)?;
            let start = drafting.read_document(&root)?;
            drop(root);
            return drafting.finish(start);
        }
        drafting.add_schedule(&Request::whole(path), &name, &bytes);
        drafting.finish(Source::new(name, "").place(0..0))
    }

    /// Reads drawings and schedules as one job, which is named after the first.
    pub fn together(self, first: &Path, others: &[PathBuf]) -> Result<Plan, Error> {
        let mut drafting = Drafting::new(self, first);
        limits::SCHEDULES.check(others.len() + 1)?;
        for path in std::iter::once(first).chain(others.iter().map(PathBuf::as_path)) {
            let (name, bytes) = drafting.load(path)?;
            if is_plan(path, &bytes)? {
                let problem = Problem::new(format!("{name} is a plan, which names its own files"));
                return Err(problem.help("add the others to its `schedules`, and check it by itself").into());
            }
            drafting.add_schedule(&Request::whole(path), &name, &bytes);
        }
        drafting.finish(Source::new(first.display().to_string(), "").place(0..0))
    }

    /// Reads a plan that is already parsed. The files that it names are relative to `path`'s folder.
    pub fn document(self, root: &Node, path: &Path) -> Result<Plan, Error> {
        let mut drafting = Drafting::new(self, path);
        let start = drafting.read_document(root)?;
        drafting.finish(start)
    }
}

/// Reads the text of a plan that names no file.
#[cfg(any(test, fuzzing))]
pub fn text(plan: &str, rules: &Rules) -> Result<Plan, Error> {
    Reader { rules, files: &Files::in_memory([("plan.yaml", plan)]), editions: &[] }.file(Path::new("plan.yaml"))
}

pub fn is_drawing(path: &Path, bytes: &[u8]) -> bool {
    Format::of(path, bytes).is_some()
}

/// Whether a file is a plan, and not a drawing or a schedule. Any other is refused.
pub fn is_plan(path: &Path, bytes: &[u8]) -> Result<bool, Problem> {
    Ok(!is_drawing(path, bytes) && FileType::of(path, bytes)? == FileType::Plan)
}

/// What the inputs of one plan have said so far.
struct Drafting<'a> {
    reader: Reader<'a>,
    kept: Option<&'a Kept>,
    folder: PathBuf,
    project: String,
    editions: Vec<EditionChoice>,
    /// By kind, in the catalog's order.
    typical: Vec<Layer>,
    whole: Layer,
    rows: Vec<Draft>,
    entries: Vec<Draft>,
    waivers: Vec<Waiver>,
    schedules: Vec<Reading>,
    drawings: Vec<Opened>,
    assumptions: Vec<String>,
    inputs: Vec<Input>,
    /// A plan repeats itself, so each text is parsed once for each fact.
    parsed: HashMap<(*const Fact, Arc<str>), Value>,
    problems: Vec<Problem>,
}

impl<'a> Drafting<'a> {
    fn new(reader: Reader<'a>, path: &Path) -> Self {
        Self {
            reader,
            kept: None,
            folder: path.parent().map(Path::to_owned).unwrap_or_default(),
            project: path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            editions: Vec::new(),
            typical: vec![Layer::default(); reader.rules.catalog.kinds.len()],
            whole: Layer::default(),
            rows: Vec::new(),
            entries: Vec::new(),
            waivers: Vec::new(),
            schedules: Vec::new(),
            drawings: Vec::new(),
            assumptions: Vec::new(),
            inputs: Vec::new(),
            parsed: HashMap::default(),
            problems: Vec::new(),
        }
    }

    /// Records that the plan has a list of this kind, even an empty one.
    fn note_list(&mut self, kind: &Kind, place: &Place) {
        let flag = self.reader.rules.catalog.plan().resolve(&kind.list);
        // A list and a schedule may both say so; the first is kept.
        let _ = self.whole.state(&flag, Value::Flag(true), place);
    }

    /// The same for each kind that has rows.
    fn note_lists(&mut self) {
        for (index, kind) in self.reader.rules.catalog.kinds.iter().enumerate() {
            if let Some(place) = self.rows.iter().find(|row| row.kind == index).map(|first| first.place.clone()) {
                self.note_list(kind, &place);
            }
        }
    }

    /// Reads a schedule or a drawing.
    fn add_schedule(&mut self, request: &Request, name: &str, bytes: &[u8]) {
        let read = if Format::of(Path::new(name), bytes).is_some() {
            self.add_drawing(request, name, bytes)
        } else if let Some(scale) = &request.scale {
            let problem = Problem::new(format!("{name} is not a drawing, so it has no scale")).at(&scale.place);
            Err(problem.help("remove `scale`").into())
        } else {
            schedule::read(request, name, bytes, &self.reader.rules.catalog, &self.rows).map(|schedule| {
                let rows = self.record(schedule);
                self.rows.extend(rows);
                self.note_lists();
            })
        };
        read.noted(&mut self.problems);
    }

    /// Keeps how a schedule was read, and gives its rows.
    fn record(&mut self, schedule: Schedule) -> Vec<Draft> {
        self.schedules.extend(schedule.readings);
        self.assumptions.extend(schedule.assumptions);
        schedule.rows
    }

    /// A file named in the plan. Either slash separates folders, so that a plan moves between systems.
    fn relative(&self, file: &Path) -> PathBuf {
        self.folder.join(file.to_string_lossy().replace('\\', "/"))
    }

    fn load(&mut self, path: &Path) -> Result<(String, Vec<u8>), Problem> {
        let (name, bytes) = (path.display().to_string(), self.reader.files.read(path)?);
        if !self.inputs.iter().any(|input| input.path == path) {
            self.inputs.push(Input { file: name.clone(), sha256: digest([bytes.as_slice()]), path: path.to_owned() });
        }
        Ok((name, bytes))
    }

    fn finish(mut self, start: Place) -> Result<Plan, Error> {
        let chosen = self.reader.editions;
        self.editions.retain(|stated| !chosen.iter().any(|(pack, _)| *pack == stated.pack));
        let chosen = chosen.iter().cloned().map(|(pack, edition)| EditionChoice { pack, edition, places: None });
        self.editions.extend(chosen);
        let drawn = self.read_drawings();
        let editions = self.reader.rules.editions(&self.editions).noted(&mut self.problems).unwrap_or_default();
        self.entries.push(Draft { kind: 0, mark: PLAN.into(), place: start, layer: self.whole });
        let subjects = merge(&self.reader.rules.catalog, &self.typical, self.rows, self.entries, &mut self.problems);
        let drawings = drawn.into_drawings(&subjects);
        let count = self.problems.len();
        let position =
            |problem: &Problem| problem.place().map(Place::location).map(|at| (at.file, at.sheet, at.line, at.column));
        self.problems.sort_by_cached_key(position);
        self.problems.dedup_by_key(|problem| problem.to_string());
        if let Err(over) = limits::ERRORS.check(count) {
            self.problems.insert(0, over.help("mend the first errors, which the others may repeat"));
        }
        let Self { project, waivers, schedules, assumptions, inputs, problems, .. } = self;
        let plan = Plan { project, editions, subjects, waivers, schedules, drawings, assumptions, inputs };
        Error::unless_empty(problems, plan)
    }
}

#[cfg(test)]
mod tests;
