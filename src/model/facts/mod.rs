//! The facts that a plan may state, as `rules/facts/` declares them.

mod building;
mod parse;
pub mod rows;
mod schedule_words;
pub mod size;
mod value;
mod wording;

use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

pub use parse::compacted;
pub use schedule_words::{LoadNoteWords, LoadType, NoteColumn, ScheduleWords};
pub use size::canonical as canonical_size;
pub use value::{Item, Value};
pub use wording::{Wording, keys_in};

use crate::model::quantity::{Quantity, Unit};
use crate::model::table::Columns;

/// The kind, and the mark, of the subject that stands for the plan as a whole.
pub const PLAN: &str = "plan";
/// The top-level keys that the plan format keeps for itself, which no fact may take.
pub const SETTINGS: [&str; 6] = ["format", "project", "editions", "schedules", "typical", "waivers"];
/// The fact along which a member's other lengths are measured.
pub const SPAN: &str = "span";
/// The fact that names a joist or a girder.
pub const DESIGNATION: &str = "designation";
/// The fact that counts the members of a mark.
pub const QUANTITY: &str = "quantity";
/// The kind of a joist whose series no rule covers.
pub const OTHER_JOIST: &str = "other-joist";
/// The kind of a row or a label that may be a joist, and was not understood.
pub const UNREAD_ITEM: &str = "unread-item";
/// The key that states a fact for both ends.
pub const ENDS: &str = "ends";
/// The keys of the two ends.
pub const SIDES: [&str; 2] = ["left_end", "right_end"];

/// Every kind of subject with its facts. The plan as a whole comes first.
#[derive(Debug)]
pub struct Catalog {
    pub kinds: Vec<Arc<Kind>>,
    pub schedule_words: ScheduleWords,
}

impl Catalog {
    pub fn plan(&self) -> &Arc<Kind> {
        &self.kinds[0]
    }

    /// The kinds that a plan lists.
    pub fn listed(&self) -> &[Arc<Kind>] {
        &self.kinds[1..]
    }

    /// Whether a fact only says that the plan has one of its lists of subjects.
    pub fn is_list(&self, kind: &Kind, fact: &Fact) -> bool {
        kind.name == PLAN && self.listed().iter().any(|listed| listed.list == fact.path)
    }

    pub fn kind(&self, name: &str) -> Option<&Arc<Kind>> {
        self.kinds.iter().find(|kind| kind.name == name)
    }
}

/// A kind of subject, such as `joist`.
#[derive(Debug)]
pub struct Kind {
    pub name: String,
    /// The key of its list in a plan, such as `joists`.
    pub list: String,
    pub help: String,
    /// The facts that follow the mark in a message: `J4 (26K8, 44'-0")`.
    pub described_by: Vec<FactId>,
    /// A tree, with [`FactId::ROOT`] at its root. Each end has its own copy of the facts under `ends`.
    facts: Vec<Fact>,
}

/// A fact's index in its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FactId(u16);

impl FactId {
    /// The subject itself, as the group of all its facts.
    pub const ROOT: Self = Self(0);

    pub fn index(self) -> usize {
        self.0.into()
    }
}

impl std::ops::Index<FactId> for Kind {
    type Output = Fact;

    fn index(&self, id: FactId) -> &Fact {
        &self.facts[id.index()]
    }
}

impl Kind {
    /// Every fact, each after its parent, starting with the root.
    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    /// The fact at a path such as `left_end.bolts.count`.
    pub fn fact(&self, path: &str) -> Option<&Fact> {
        path.split('.').try_fold(&self[FactId::ROOT], |fact, key| Some(&self[*fact.children.get(key)?]))
    }

    /// The facts that a path states: one, or two if it starts with `ends`.
    pub fn resolve(&self, path: &str) -> Vec<&Fact> {
        match path.strip_prefix(ENDS).filter(|rest| rest.is_empty() || rest.starts_with('.')) {
            Some(rest) => SIDES.iter().filter_map(|side| self.fact(&format!("{side}{rest}"))).collect(),
            None => self.fact(path).into_iter().collect(),
        }
    }

    /// The name of the variable that holds such a subject in a script.
    pub fn variable(&self) -> String {
        self.name.replace('-', "_")
    }
}

/// One thing that a plan may state, or a group of them.
#[derive(Clone, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a key of its declaration")]
pub struct Fact {
    pub id: FactId,
    /// As the plan format writes it: `left_end.bolts.count`.
    pub path: String,
    pub parent: Option<FactId>,
    pub children: IndexMap<String, FactId, foldhash::fast::FixedState>,
    /// Each child whose key an overlay has taken for another kind of fact, under the key that built-in rules use.
    pub displaced: Vec<(String, FactId)>,
    /// The same fact at the other end.
    pub twin: Option<FactId>,
    pub shape: Shape,
    /// Whether `none` may be stated.
    pub allows_none: bool,
    /// What the plan format itself makes of its absence.
    pub default: Option<Value>,
    pub help: String,
    /// The question to put to the submitter.
    pub question: Option<String>,
    pub wording: Wording,
    pub example: Option<String>,
    /// Who knows it, if a placement plan is not expected to state it.
    pub party: Option<Party>,
    /// A length of the same subject that this one cannot exceed.
    pub within: Option<String>,
    /// For a place along `within`, the fact of each end by which it may lie beyond that end.
    pub overhang: Option<String>,
    /// Which way a change in it makes a subject worse.
    pub worse: Option<Direction>,
    /// A schedule's headings for it, besides its path.
    pub headings: Vec<String>,
    /// Other things that a schedule may give in its place, as an assumption. The best comes first.
    pub stand_ins: Vec<Arc<StandIn>>,
    /// For a designation, the headings of the columns that a form splits it over.
    pub part_headings: IndexMap<Part, Vec<String>>,
    /// The labels of a form's cell that states it for a whole sheet.
    pub labels: Vec<String>,
    /// For a flag, whether a schedule fills its cell in where it is true and leaves it blank where it is false.
    pub ticked: bool,
    /// Whether a schedule's minus sign only says which way it acts.
    pub unsigned: bool,
    /// Whether an unreadable cell under its declared headings is only named, as forms differ in what they put there.
    pub lenient: bool,
}

impl Fact {
    /// The last key of the path.
    pub fn key(&self) -> &str {
        self.path.rsplit('.').next().unwrap_or_default()
    }

    /// The path, with `ends` for either end.
    pub fn general_path(&self) -> String {
        match SIDES.iter().find_map(|side| self.path.strip_prefix(side)) {
            Some(rest) if self.twin.is_some() => format!("{ENDS}{rest}"),
            _ => self.path.clone(),
        }
    }
}

/// Something that a schedule gives in place of a fact, such as a joist's length for its span.
#[derive(Debug, Default)]
pub struct StandIn {
    pub headings: Vec<String>,
    /// The most by which it falls short of the fact.
    pub short_by: Option<Quantity>,
    /// The most by which it exceeds the fact, as a length scaled from a drawing may.
    pub long_by: Option<Quantity>,
    /// The path of a length that it includes and the fact does not.
    pub includes: Option<String>,
}

/// A way in which a figure, a size or the length of a list can change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    Higher,
    Lower,
}

/// What a fact's value looks like.
#[derive(Clone, Debug)]
pub enum Shape {
    /// A heading over other facts, each asked for by itself.
    Group,
    /// Facts that describe one thing, such as bolts, asked for as a whole.
    Record,
    Flag,
    /// A figure in one of these dimensions.
    Quantity(Vec<Range>),
    Number(Range),
    Count(Range),
    /// Rise over run.
    Slope(Range),
    Word(Arc<[Arc<str>]>),
    /// Any number of these words.
    Words(Arc<[Arc<str>]>),
    /// Free text, or text in upper case that matches a pattern.
    Text(Option<regex_lite::Regex>),
    Designation(Designates),
    /// An angle or a rod.
    Size,
    /// The mark of a subject of this kind.
    Mark(String),
    /// Items, each with this fact's children as its fields.
    List,
    /// A list of bridging rows, which may also be written `HW XB HW` or `3`.
    Rows,
    /// The name of a CSV file with these columns.
    Table(Columns),
}

/// The sane values of a figure, in its usual unit.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub unit: Option<Unit>,
    pub least: f64,
    pub most: f64,
}

/// Which designations a fact takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Designates {
    Joist,
    Girder,
    /// A joist with a section number.
    Section,
}

/// A piece of a designation that a form may give a column of its own, in the order written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Part {
    Depth,
    Series,
    Spaces,
    Section,
    Load,
    LiveLoad,
}

/// Who confirms what a placement plan does not show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Party {
    Erector,
    Manufacturer,
    Engineer,
}

impl Party {
    pub const ALL: [Self; 3] = [Self::Erector, Self::Manufacturer, Self::Engineer];

    pub fn name(self) -> &'static str {
        match self {
            Self::Erector => "erector",
            Self::Manufacturer => "manufacturer",
            Self::Engineer => "engineer",
        }
    }
}
