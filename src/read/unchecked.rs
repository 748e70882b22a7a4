//! Members that the input shows and the rules cannot judge: joists of other series, and what was not understood.
//!
//! Each becomes a subject of a kind of its own, so that every format names it, and a waiver can answer it.

use std::sync::Arc;

use foldhash::HashSet;

use super::merge::Draft;
use crate::base::limits;
use crate::base::place::Place;
use crate::base::problem::Problem;
use crate::model::designation::other_series;
use crate::model::facts::{Catalog, DESIGNATION, Kind, OTHER_JOIST, Shape, UNREAD_ITEM, Value};
use crate::model::plan::{Layer, Stated, Subject};

/// Something that may be a joist or a girder, and was not understood.
#[derive(Clone, Copy, Debug)]
pub struct Unread<'a> {
    /// Its own mark, or words for where it is. It need not be unique.
    pub mark: &'a str,
    /// What the input says.
    pub text: &'a str,
    /// Words that follow "was not checked, as".
    pub reason: &'a str,
    pub place: &'a Place,
}

impl Unread<'_> {
    /// A draft to add to a file's rows. Under rules that lack the kind, it is an error instead.
    pub fn draft(self, catalog: &Catalog) -> Result<Draft, Problem> {
        let kind = catalog.kinds.iter().position(|kind| kind.name == UNREAD_ITEM).ok_or_else(|| {
            Problem::new(format!("`{}` was not understood, as {}", self.text, self.reason)).at(self.place)
        })?;
        let mut layer = Layer::default();
        for (path, text) in [("text", self.text), ("reason", self.reason)] {
            let brief: String = text.chars().take(limits::VALUE_CHARACTERS.most).collect();
            layer.state(&catalog.kinds[kind].resolve(path), Value::Text(brief.into()), self.place)?;
        }
        Ok(Draft { kind, mark: self.mark.into(), place: self.place.clone(), layer })
    }
}

/// Gives each subject whose designation is only text the kind that says why.
///
/// This waits until all is merged, since a plan's entry may correct what a schedule's row says. `entered`
/// holds the marks of the plan's entries.
pub fn set_apart(catalog: &Catalog, subjects: &mut Vec<Subject>, entered: &HashSet<Arc<str>>) -> Result<(), Problem> {
    let mut moved = HashSet::default();
    for subject in subjects.iter_mut() {
        if let Some(apart) = apart(catalog, subject)? {
            moved.insert((subject.kind.name.clone(), Arc::clone(&subject.mark)));
            *subject = apart;
        }
    }
    if moved.is_empty() {
        return Ok(());
    }
    // A row that is not understood is taken for a joist, but the plan may have said that it is a girder.
    let designated =
        subjects.iter().filter(|each| entered.contains(&each.mark) && each.value_at(DESIGNATION).is_some());
    let designated: HashSet<Arc<str>> = designated.map(|subject| Arc::clone(&subject.mark)).collect();
    let answered: HashSet<&Arc<str>> =
        moved.iter().map(|(_, mark)| mark).filter(|&mark| designated.contains(mark)).collect();
    subjects.retain(|each| each.kind.name != UNREAD_ITEM || !answered.contains(&each.mark));
    for subject in subjects.iter_mut() {
        forget_marks(subject, &moved);
    }
    subjects.sort_by_cached_key(|subject| catalog.kinds.iter().position(|kind| Arc::ptr_eq(kind, &subject.kind)));
    Ok(())
}

fn apart(catalog: &Catalog, subject: &Subject) -> Result<Option<Subject>, Problem> {
    let fact = subject.kind.fact(DESIGNATION).filter(|fact| matches!(fact.shape, Shape::Designation(_)));
    let Some(stated) = fact.and_then(|fact| subject.stated(fact.id)) else { return Ok(None) };
    let Value::Text(text) = &stated.value else { return Ok(None) };
    let (kind, layer) = match catalog.kind(OTHER_JOIST) {
        Some(kind) if other_series(text).is_some() => (kind, shared_facts(subject, kind)?),
        _ => {
            let unread = Unread {
                mark: &subject.mark,
                text,
                reason: "it does not plainly give one designation",
                place: &stated.place,
            };
            let Draft { kind, layer, .. } = unread.draft(catalog)?;
            (&catalog.kinds[kind], layer)
        }
    };
    let mut apart = Subject::new(kind, Arc::clone(&subject.mark), subject.place.clone());
    apart.apply(layer);
    Ok(Some(apart))
}

/// What is stated of a subject that another kind has facts for.
fn shared_facts(subject: &Subject, kind: &Kind) -> Result<Layer, Problem> {
    let mut layer = Layer::default();
    for (fact, stated) in subject.stated_facts() {
        layer.state(&kind.resolve(&fact.path), stated.value.clone(), &stated.place)?;
    }
    Ok(layer)
}

/// A column cannot be judged by a joist that is not, so it is left as if it named none yet.
fn forget_marks(subject: &mut Subject, moved: &HashSet<(String, Arc<str>)>) {
    for fact in Arc::clone(&subject.kind).facts() {
        if let (Shape::Mark(kind), Some(Value::Text(mark))) = (&fact.shape, subject.value(fact.id))
            && moved.contains(&(kind.clone(), Arc::clone(mark)))
        {
            subject.forget(fact.id);
        }
        // So it is with an item of a list, such as the joists that a girder carries.
        if let (Shape::Mark(kind), Some(list)) = (&fact.shape, fact.parent)
            && let Some(Stated { value: Value::List(items), place, .. }) = subject.stated(list)
            && let Some(field) = subject.kind[list].children.get_index_of(fact.key())
        {
            let mut items = items.to_vec();
            for item in &mut items {
                item.fields[field]
                    .take_if(|mark| mark.text().is_some_and(|mark| moved.contains(&(kind.clone(), mark.into()))));
            }
            subject.restate(list, Stated { value: Value::List(items.into()), place: place.clone(), stand_in: None });
        }
    }
}
