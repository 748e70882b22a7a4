//! What each heading means: as the facts declare it, unless the plan says otherwise.

mod target;

use foldhash::HashMap;

pub use target::{Origin, Target};

use self::target::stand_ins;
use super::Request;
use super::heading::{self, Measure, key};
use super::words::Words;
use crate::model::facts::{Catalog, Designates, Fact, FactId, Kind, Part, SIDES, Shape};
pub use crate::model::facts::{DESIGNATION, QUANTITY, SPAN};

pub const MARK: &str = "mark";
pub const SPACING: &str = "spacing";

/// A mark is not a fact, so its headings are not declared with the facts.
const MARK_HEADINGS: [&str; 8] =
    [MARK, "Marks", "Mark No", "Mk", "Joist Mark", "Girder Mark", "Piece Mark", "Member Mark"];
/// The words that narrow a heading to one end, in the order of [`SIDES`].
const SIDE_WORDS: [[&str; 4]; 2] = [["Left End", "Left", "LE", "L"], ["Right End", "Right", "RE", "R"]];

#[derive(Clone, Debug)]
pub enum Meaning<'a> {
    Mark,
    Designation,
    Part(Part),
    Fact(Target<'a>),
}

/// What a heading was found to mean.
#[derive(Clone, Debug, Default)]
pub struct Sense<'a> {
    pub meanings: Vec<Meaning<'a>>,
    pub measure: Option<Measure>,
    /// Whether the plan names this heading.
    pub is_mapped: bool,
}

#[derive(Debug)]
pub struct Vocabulary<'a> {
    pub catalog: &'a Catalog,
    pub request: &'a Request,
    /// By the heading's key.
    headings: HashMap<String, Vec<Meaning<'a>>>,
    /// The same for a fact's headings of one letter, which mean it only beside others of its group.
    letters: HashMap<String, Vec<Meaning<'a>>>,
    pub words: Words,
    /// The facts that a labelled cell may state, with the label's key.
    pub labels: Vec<(String, Target<'a>)>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(catalog: &'a Catalog, request: &'a Request) -> Self {
        let mut vocabulary = Self {
            catalog,
            request,
            headings: HashMap::default(),
            letters: HashMap::default(),
            words: Words::new(&catalog.schedule_words),
            labels: Vec::new(),
        };
        if !vocabulary.is_refused(MARK) {
            for heading in MARK_HEADINGS {
                vocabulary.add(heading, Meaning::Mark);
            }
        }
        for (index, kind, _) in scheduled_kinds(catalog) {
            for fact in kind.facts().iter().filter(|fact| fits_a_cell(kind, fact)) {
                vocabulary.add_declared(&Target { index, kind, fact, twin: None, origin: Origin::Declared });
            }
        }
        let mapped = || request.columns.iter().filter_map(|(path, heading)| Some((path, &heading.as_ref()?.name)));
        for (_, heading) in mapped() {
            vocabulary.headings.remove(&key(heading));
        }
        for (path, heading) in mapped() {
            vocabulary.add_mapped(path, heading);
        }
        vocabulary
    }

    /// The meanings of a heading's key, with no unit in it.
    pub fn meanings(&self, key: &str) -> &[Meaning<'a>] {
        self.headings.get(key).map(Vec::as_slice).unwrap_or_default()
    }

    /// What a heading of one letter may mean.
    pub fn letter(&self, heading: &str) -> &[Meaning<'a>] {
        self.letters.get(&key(heading)).map(Vec::as_slice).unwrap_or_default()
    }

    pub fn sense(&self, heading: &str) -> Option<Sense<'a>> {
        let (own_key, ways) = (key(heading), heading::without_measure(heading));
        let whole = self.meanings(&own_key);
        let suits = |meanings: &[Meaning], measure: Measure| {
            meanings
                .iter()
                .any(|meaning| if let Meaning::Fact(target) = meaning { measure.suits(target.fact) } else { true })
        };
        if self
            .request
            .columns
            .iter()
            .any(|(_, mapped)| mapped.as_ref().is_some_and(|mapped| key(&mapped.name) == own_key))
        {
            let measure = ways.iter().map(|&(_, measure)| measure).find(|&measure| suits(whole, measure));
            return Some(Sense { meanings: whole.to_vec(), measure, is_mapped: true });
        }
        let with_measure = ways.iter().map(|(rest, measure)| match measure {
            Measure::FeetPointInches if rest.is_empty() => (self.meanings("length"), Some(*measure)),
            _ => (self.meanings(rest), Some(*measure)),
        });
        // The N of `N Length` is no unit, but `Span (kg)` is a span with the wrong one.
        let suited =
            with_measure.clone().filter(|&(meanings, measure)| measure.is_some_and(|measure| suits(meanings, measure)));
        let (meanings, measure) =
            suited.chain([(whole, None)]).chain(with_measure).find(|(meanings, _)| !meanings.is_empty())?;
        Some(Sense { meanings: meanings.to_vec(), measure, is_mapped: false })
    }

    /// The unit that the plan gives a fact's bare numbers. Where it also names a column, the unit is that column's.
    pub fn measure_from_plan(&self, target: &Target) -> Option<Measure> {
        let names_it = |path: &str| target.kind.resolve(path).iter().any(|fact| fact.id == target.fact.id);
        let is_elsewhere = target.origin != Origin::Plan && self.request.columns.iter().any(|(path, _)| names_it(path));
        self.request.units.iter().find(|(path, _)| names_it(path) && !is_elsewhere).map(|&(_, measure)| measure)
    }

    /// Whether the plan says that no column is to be read as this.
    pub fn is_refused(&self, path: &str) -> bool {
        self.request.columns.iter().any(|(mapped, heading)| mapped == path && heading.is_none())
    }

    fn add(&mut self, heading: &str, meaning: Meaning<'a>) {
        let is_letter = heading.len() == 1
            && matches!(&meaning, Meaning::Fact(target) if target.origin == Origin::Declared && target.fact.path.contains('.'));
        let table = if is_letter { &mut self.letters } else { &mut self.headings };
        table.entry(key(heading)).or_default().push(meaning);
    }

    fn add_mapped(&mut self, path: &str, heading: &str) {
        match path {
            MARK => self.add(heading, Meaning::Mark),
            DESIGNATION => self.add(heading, Meaning::Designation),
            _ => {
                let kinds = scheduled_kinds(self.catalog);
                for target in kinds.filter_map(|(index, kind, _)| Target::at(index, kind, path, Origin::Plan)) {
                    self.add(heading, Meaning::Fact(target));
                }
            }
        }
    }

    fn add_declared(&mut self, target: &Target<'a>) {
        let fact = target.fact;
        if self.is_refused(&fact.path) || self.is_refused(&fact.general_path()) {
            return;
        }
        if fact.path == DESIGNATION {
            return self.add_designation(fact);
        }
        let alone = |origin| Meaning::Fact(Target { origin, ..target.clone() });
        self.add(&fact.path, alone(Origin::Path));

        let twin = fact.twin.map(|twin| &target.kind[twin]);
        let side = SIDES.iter().zip(SIDE_WORDS).find(|(side, _)| twin.is_some() && fact.path.starts_with(*side));
        for heading in &fact.headings {
            match side.zip(twin) {
                Some(((_, words), twin)) if twin.headings.contains(heading) => {
                    for word in words {
                        self.add(&format!("{heading} {word}"), alone(Origin::OneEnd));
                        self.add(&format!("{word} {heading}"), alone(Origin::OneEnd));
                    }
                }
                Some(_) => self.add(heading, alone(Origin::OneEnd)),
                None => self.add(heading, alone(Origin::Declared)),
            }
        }
        // What holds for both ends is entered once, with the first of them.
        if twin.is_some_and(|twin| twin.id < fact.id) {
            return;
        }
        let whole = |origin| Target { twin, origin, ..target.clone() };
        if let Some(twin) = twin {
            self.add(&fact.general_path(), Meaning::Fact(whole(Origin::Path)));
            for heading in fact.headings.iter().filter(|heading| twin.headings.contains(heading)) {
                self.add(heading, Meaning::Fact(whole(Origin::Declared)));
            }
        }
        for (rank, (heading, _)) in stand_ins(fact).enumerate() {
            self.add(heading, Meaning::Fact(whole(Origin::StandIn(rank))));
        }
        self.labels.extend(fact.labels.iter().map(|label| (key(label), whole(Origin::Declared))));
    }

    fn add_designation(&mut self, fact: &Fact) {
        for heading in std::iter::once(&fact.path).chain(&fact.headings) {
            self.add(heading, Meaning::Designation);
        }
        for (&part, headings) in &fact.part_headings {
            for heading in headings {
                self.add(heading, Meaning::Part(part));
            }
        }
    }
}

/// The kinds that a schedule lists, each with its index in the catalog and its designation.
pub fn scheduled_kinds(catalog: &Catalog) -> impl Iterator<Item = (usize, &Kind, &Fact)> {
    [Designates::Joist, Designates::Girder].into_iter().filter_map(|wanted| {
        catalog.kinds.iter().enumerate().find_map(|(index, kind)| {
            let fact = kind.fact(DESIGNATION)?;
            matches!(fact.shape, Shape::Designation(of) if of == wanted).then_some((index, &**kind, fact))
        })
    })
}

/// Whether one cell can state a fact. For a record or a list, it can say `none`.
pub fn fits_a_cell(kind: &Kind, fact: &Fact) -> bool {
    let parent = &kind[fact.parent.unwrap_or(FactId::ROOT)];
    !matches!(fact.shape, Shape::Group | Shape::Table(_)) && !matches!(parent.shape, Shape::List | Shape::Rows)
}
