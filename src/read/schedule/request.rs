//! An entry of a plan's `schedules`: a file, and what its headings mean where they are not recognised.

use std::path::{Path, PathBuf};

use super::heading::Measure;
use super::vocabulary::{MARK, fits_a_cell, scheduled_kinds};
use crate::base::place::Place;
use crate::base::problem::{Error, Noted, Problem};
use crate::base::text::{listed, nearest, suggestion};
use crate::base::yaml::{Content, Entry, Node};
use crate::model::facts::{Catalog, Fact, Shape};

const KEYS: [&str; 5] = ["file", "sheet", "columns", "units", "scale"];

#[derive(Debug, Default)]
pub struct Request {
    pub file: PathBuf,
    pub(super) sheet: Option<Named>,
    /// The scale of a drawing.
    pub scale: Option<Named>,
    /// The heading for `mark` or a fact's path. With no heading, no column is read as that fact.
    pub(super) columns: Vec<(String, Option<Named>)>,
    /// What the bare numbers of a fact are in, by its path.
    pub(super) units: Vec<(String, Measure)>,
}

/// A sheet, a heading or a scale, where the plan names it.
#[derive(Debug)]
pub struct Named {
    pub name: String,
    pub place: Place,
}

impl Named {
    fn read(node: &Node, what: &str) -> Result<Self, Problem> {
        Ok(Self { name: node.text(what)?.to_owned(), place: node.place.clone() })
    }
}

impl Request {
    /// Asks for a whole file, with its headings recognised.
    pub fn whole(file: &Path) -> Self {
        Self { file: file.to_owned(), ..Self::default() }
    }

    pub fn sheet_place(&self) -> Option<&Place> {
        self.sheet.as_ref().map(|sheet| &sheet.place)
    }

    /// Reads a file's name, or `{file, sheet, columns, units, scale}`.
    pub fn from_yaml(node: &Node, catalog: &Catalog) -> Result<Self, Error> {
        let Content::Map(entries) = &node.content else {
            return Ok(Self::whole(Path::new(node.text("a schedule")?)));
        };
        let (mut request, mut problems) = (Self::default(), Vec::new());
        for entry in entries.iter().filter(|entry| !entry.value.is_empty()) {
            request.read_entry(entry, catalog, &mut problems).noted(&mut problems);
        }
        if node.get("file").is_none_or(Node::is_empty) {
            problems.push(Problem::new("this schedule has no `file`").at(&node.place).help("add `file: joists.csv`"));
        }
        Error::unless_empty(problems, request)
    }

    fn read_entry(&mut self, entry: &Entry, catalog: &Catalog, problems: &mut Vec<Problem>) -> Result<(), Problem> {
        let node = &entry.value;
        match &*entry.name() {
            "file" => self.file = node.text("`file`")?.into(),
            "sheet" => self.sheet = Some(Named::read(node, "`sheet`")?),
            "scale" => self.scale = Some(Named::read(node, "`scale`")?),
            "columns" => {
                let columns = by_path(node.entries("`columns`")?, "").into_iter();
                self.columns =
                    columns.filter_map(|(path, at)| read_column(path, at, catalog).noted(problems)).collect();
            }
            "units" => {
                let units = by_path(node.entries("`units`")?, "").into_iter();
                self.units = units.filter_map(|(path, at)| read_unit(path, at, catalog).noted(problems)).collect();
            }
            name => {
                let problem = Problem::new(format!("a schedule has no `{}`", entry.key)).at(&entry.place);
                return Err(problem.help(suggestion(name, KEYS)));
            }
        }
        Ok(())
    }
}

/// Flattens `{bridging: {rows: Brg}}` to `bridging.rows`.
fn by_path<'a>(entries: &'a [Entry], prefix: &str) -> Vec<(String, &'a Entry)> {
    let flatten = |entry: &'a Entry| match &entry.value.content {
        Content::Map(members) => by_path(members, &format!("{prefix}{}.", entry.name())),
        _ => vec![(format!("{prefix}{}", entry.name()), entry)],
    };
    entries.iter().flat_map(flatten).collect()
}

fn read_column(path: String, entry: &Entry, catalog: &Catalog) -> Result<(String, Option<Named>), Problem> {
    if path != MARK {
        fact_at(&path, entry, catalog)?;
    }
    let heading = (!entry.value.is_none()).then(|| Named::read(&entry.value, "a column's heading"));
    Ok((path, heading.transpose()?))
}

fn read_unit(path: String, entry: &Entry, catalog: &Catalog) -> Result<(String, Measure), Problem> {
    let fact = fact_at(&path, entry, catalog)?;
    let Shape::Quantity(ranges) = &fact.shape else {
        return Err(Problem::new(format!("`{path}` has no unit")).at(&entry.place).help("remove it from `units`"));
    };
    let written = entry.value.text("a unit")?;
    let measure = Measure::named(written).filter(|measure| measure.suits(fact)).ok_or_else(|| {
        let usual =
            listed(ranges.iter().filter_map(|range| range.unit).map(|unit| format!("`{}`", unit.symbol())), "or");
        Problem::new(format!("`{written}` is not a unit for `{path}`"))
            .at(&entry.value.place)
            .help(format!("write {usual}, or another unit of that kind"))
    })?;
    Ok((path, measure))
}

fn fact_at<'a>(path: &str, entry: &Entry, catalog: &'a Catalog) -> Result<&'a Fact, Problem> {
    let kinds = || scheduled_kinds(catalog).map(|(_, kind, _)| kind);
    let found = kinds().find_map(|kind| kind.resolve(path).into_iter().find(|fact| fits_a_cell(kind, fact)));
    found.ok_or_else(|| {
        let facts = kinds().flat_map(|kind| kind.facts().iter().filter(move |fact| fits_a_cell(kind, fact)));
        let paths: Vec<String> = facts.flat_map(|fact| [fact.general_path(), fact.path.clone()]).collect();
        let ending = format!(".{path}");
        let likely = nearest(path, paths.iter().map(String::as_str).chain([MARK]))
            .or_else(|| paths.iter().map(String::as_str).find(|known| known.ends_with(&ending)));
        let fix = likely.map_or_else(
            || "put the fact first and its heading second, as in `span: \"Lgth\"`".to_owned(),
            |known| format!("did you mean `{known}`?"),
        );
        Problem::new(format!("no column can hold `{}`", entry.key)).at(&entry.place).help(fix)
    })
}
