//! A bill's numbered load notes, and the facts that they give each mark that refers to them.

use std::sync::Arc;
use std::sync::OnceLock;

use foldhash::HashMap;
use indexmap::IndexMap;

use super::assumptions::Named;
use super::heading::{self, key};
use super::sheet::{Row, Sheet};
use super::wording;
use crate::base::limits;
use crate::base::place::Place;
use crate::model::facts::{Fact, Item, Kind, LoadNoteWords, LoadType, NoteColumn, Shape, StandIn, Value};
use crate::model::plan::{Layer, Stated};
use crate::model::quantity::{Quantity, compare};

/// By number. A number that two notes share has no loads, since either may be meant.
type Notes<'a> = HashMap<u32, Option<Vec<Load<'a>>>>;

pub struct LoadNotes<'a> {
    sheets: &'a [Sheet],
    words: &'a LoadNoteWords,
    /// Few files have any, so they are sought when a list first refers to one.
    found: OnceLock<Notes<'a>>,
}

/// One line of a note.
struct Load<'a> {
    code: &'a str,
    position: &'a str,
    /// One, or two: a second load, or the other end of this one.
    values: Vec<&'a str>,
    /// Whether its line gives a distance or a second value, so that it does not act all along the member.
    is_local: bool,
    place: Place,
}

impl<'a> LoadNotes<'a> {
    pub fn new(sheets: &'a [Sheet], words: &'a LoadNoteWords) -> Self {
        Self { sheets, words, found: OnceLock::new() }
    }

    /// States what the notes named in a cell say, where the layer is silent. Gives what a reader should know of that.
    pub fn state(&self, cell: &str, kind: &Kind, layer: &mut Layer) -> Vec<Named> {
        let notes = self.found.get_or_init(|| self.find());
        let referred = numbers(cell)
            .and_then(|numbers| numbers.iter().map(|number| notes.get(number)?.as_ref()).collect::<Option<Vec<_>>>());
        // A note that is missing might add to any of the others.
        let Some(referred) = referred else { return vec![Named::NotesNotFound] };
        let mut remarks = Vec::new();
        let mut by_fact: IndexMap<&str, Vec<(&Load, &LoadType)>> = IndexMap::new();
        for load in referred.into_iter().flatten() {
            match coded(&self.words.types, load.code) {
                Some(of) => by_fact.entry(&of.fact).or_default().push((load, of)),
                None => remarks.push(Named::LoadsUnread),
            }
        }
        for (fact, loads) in by_fact.iter().filter_map(|(path, loads)| Some((kind.fact(path)?, loads))) {
            let list = fact.parent.map(|parent| &kind[parent]).filter(|parent| matches!(parent.shape, Shape::List));
            let stated = list.map_or_else(|| figure(kind, fact, loads), |list| self.items(kind, list, fact, loads));
            let target = list.unwrap_or(fact);
            match stated {
                Some(stated) if layer.stated(target.id).is_none() => {
                    remarks.extend(stated.margin().map(|_| Named::LoadsOverlap));
                    drop(layer.add(&[target], stated));
                }
                _ => remarks.push(Named::LoadsUnread),
            }
        }
        remarks
    }

    /// An item for each load that acts downward.
    fn items(&self, kind: &Kind, list: &Fact, force: &Fact, loads: &[(&Load, &LoadType)]) -> Option<Stated> {
        let item = |(load, of, value): (&Load, &LoadType, &str)| {
            let field = |(name, &id): (&String, _)| {
                let position = coded(&self.words.positions, load.position);
                let text = of.with.get(name).or(position.and_then(|fields| fields.get(name))).map(String::as_str);
                match if id == force.id { Some(value) } else { text } {
                    Some(text) => kind.parse(&kind[id], text, Some(of.unit)).ok().map(Some),
                    None => Some(kind[id].default.clone()),
                }
            };
            Some(Item { fields: list.children.iter().map(field).collect::<Option<_>>()?, share: None })
        };
        let each = loads.iter().flat_map(|&(load, of)| load.values.iter().map(move |&value| (load, of, value)));
        let downward = each.filter(|&(.., value)| !value.starts_with('-') && value != "0");
        let items: Arc<[Item]> = downward.map(item).collect::<Option<_>>()?;
        limits::LIST_ITEMS.check(items.len()).ok().filter(|()| !items.is_empty())?;
        Some(Stated { value: Value::List(items), place: loads.first()?.0.place.clone(), stand_in: None })
    }

    fn find(&self) -> Notes<'a> {
        let meanings = self
            .words
            .headings
            .iter()
            .flat_map(|(&column, headings)| headings.iter().map(move |each| (key(each), column)));
        let meanings: HashMap<String, NoteColumn> = meanings.collect();
        let (mut notes, mut last) = (Notes::default(), None);
        for sheet in self.sheets {
            let mut columns = None;
            for row in sheet.rows() {
                if let Some(header) = Columns::of(row, &meanings) {
                    columns = Some(header);
                    continue;
                }
                let Some(table) = &columns else { continue };
                let number = table.texts(row, NoteColumn::Number).next().map(|(_, text)| text.parse::<u32>());
                match number {
                    Some(Err(_)) => columns = None,
                    // A note that runs on to the next page repeats its number.
                    Some(Ok(number)) if last != Some(number) => {
                        notes.entry(number).and_modify(|twice| *twice = None).or_insert(Some(Vec::new()));
                        last = Some(number);
                    }
                    _ => {}
                }
                if let (Some(table), Some(Some(loads))) = (&columns, last.and_then(|number| notes.get_mut(&number))) {
                    loads.extend(table.load(row));
                }
            }
        }
        notes
    }
}

/// The greatest load that acts all along the member. The others may add to it, or belong to other load cases.
fn figure(kind: &Kind, fact: &Fact, loads: &[(&Load, &LoadType)]) -> Option<Stated> {
    let greatest = |&(load, of): &(&Load, &LoadType)| {
        let read = |text: &&str| {
            let text = if fact.unsigned { text.trim_start_matches('-') } else { text };
            kind.parse(fact, text, Some(of.unit)).ok()?.quantity()
        };
        load.values.iter().map(read).collect::<Option<Vec<_>>>()?.into_iter().max_by(|a, b| a.value.total_cmp(&b.value))
    };
    let figures: Vec<Quantity> = loads.iter().map(greatest).collect::<Option<_>>()?;
    let first = *figures.first().filter(|first| figures.iter().all(|other| other.dimension == first.dimension))?;
    let whole = figures.iter().zip(loads).filter(|(_, (load, _))| !load.is_local);
    let least = whole.map(|(figure, _)| figure.value).fold(0.0, f64::max);
    let most: f64 = figures.iter().map(|figure| figure.value).sum();
    let place = loads.first()?.0.place.clone();
    let margin = compare(most, least).is_gt().then_some(Quantity { value: most - least, ..first });
    let stand_in = margin.map(|margin| Arc::new(StandIn { short_by: Some(margin), ..StandIn::default() }));
    Some(Stated { value: Value::Quantity(Quantity { value: least, ..first }), place, stand_in })
}

fn coded<'m, T>(declared: &'m IndexMap<String, T>, code: &str) -> Option<&'m T> {
    declared.iter().find(|(known, _)| known.eq_ignore_ascii_case(code)).map(|(_, found)| found)
}

/// The numbers in `[A,D](10,13)`, whose letters are notes of another kind. A spreadsheet turns `(10)` into `-10`.
fn numbers(cell: &str) -> Option<Vec<u32>> {
    let outside = cell.split('[').map(|part| part.rsplit(']').next().unwrap_or_default());
    let words = outside.flat_map(|part| part.strip_prefix('-').unwrap_or(part).split([',', '(', ')', ' ', '&', ';']));
    let mut numbers =
        words.filter(|word| !matches!(*word, "" | "0")).map(|word| word.parse().ok()).collect::<Option<Vec<u32>>>()?;
    numbers.sort_unstable();
    numbers.dedup();
    Some(numbers)
}

/// The columns of a table of notes.
struct Columns(Vec<(usize, NoteColumn)>);

impl Columns {
    fn of(row: Row, meanings: &HashMap<String, NoteColumn>) -> Option<Self> {
        let headings =
            row.cells().filter(|cell| cell.text.len() <= heading::LONGEST && !wording::starts_as_figure(cell.text));
        let known = headings.filter_map(|cell| Some((cell.column, *meanings.get(&key(cell.text))?)));
        let mut known = known.skip_while(|&(_, column)| column != NoteColumn::Number);
        // A form may keep a copy of the table to its right.
        let columns: Vec<_> =
            known.next().into_iter().chain(known.take_while(|&(_, column)| column != NoteColumn::Number)).collect();
        let has = |wanted| columns.iter().any(|&(_, column)| column == wanted);
        (has(NoteColumn::Type) && has(NoteColumn::Value)).then_some(Self(columns))
    }

    /// The cells of one meaning that are filled in, with their columns.
    fn texts<'a>(&self, row: Row<'a>, wanted: NoteColumn) -> impl Iterator<Item = (usize, &'a str)> {
        let columns = self.0.iter().filter(move |&&(at, column)| column == wanted && !row.is_struck(at));
        columns.map(move |&(at, _)| (at, row.text(at))).filter(|(_, text)| !wording::is_vacant(text))
    }

    fn load<'a>(&self, row: Row<'a>) -> Option<Load<'a>> {
        let first = |column| self.texts(row, column).next().map_or("", |(_, text)| text);
        let (columns, values): (Vec<usize>, Vec<&str>) = self.texts(row, NoteColumn::Value).unzip();
        let is_local = !first(NoteColumn::Distance).is_empty() || values.len() > 1;
        let place = row.place(*columns.first()?);
        Some(Load { code: first(NoteColumn::Type), position: first(NoteColumn::Position), values, is_local, place })
    }
}
