//! Lays `typical`, schedule rows and entries over one another to make subjects, and checks them against each other.

use std::sync::Arc;

use foldhash::HashSet;
use indexmap::map::{Entry, IndexMap};
use rayon::prelude::*;

use super::{coordinates, unchecked};
use crate::base::limits;
use crate::base::place::Place;
use crate::base::problem::{Noted, Problem};
use crate::base::text::nearest;
use crate::model::facts::{Catalog, Fact, SIDES, Shape, UNREAD_ITEM, Value};
use crate::model::plan::{Layer, Stated, Subject};
use crate::model::quantity::{Quantity, compare};

/// What a schedule's row or a plan's entry says about one subject.
#[derive(Clone, Debug)]
pub struct Draft {
    /// The kind's index in the catalog.
    pub kind: usize,
    pub mark: Arc<str>,
    /// Where the mark stands.
    pub place: Place,
    pub layer: Layer,
}

pub fn merge(
    catalog: &Catalog,
    typical: &[Layer],
    rows: Vec<Draft>,
    entries: Vec<Draft>,
    problems: &mut Vec<Problem>,
) -> Vec<Subject> {
    let mut subjects: IndexMap<(usize, Arc<str>), Subject, foldhash::fast::FixedState> = IndexMap::default();
    let entered = entries.iter().map(|entry| Arc::clone(&entry.mark)).collect();
    let subject_of = |Draft { kind, mark, place, layer }| {
        let mut subject = Subject::new(&catalog.kinds[kind], mark, place);
        subject.apply(typical[kind].clone());
        subject.apply(layer);
        (kind, subject)
    };
    let is_too_many = |count: usize, problems: &mut _| limits::SUBJECTS.check(count - 1).noted(problems).is_none();
    for (kind, mut subject) in rows.into_par_iter().map(subject_of).collect::<Vec<_>>() {
        if subject.kind.name == UNREAD_ITEM && subjects.contains_key(&(kind, Arc::clone(&subject.mark))) {
            subject.mark = format!("{} (item {})", subject.mark, subjects.len() + 1).into();
        }
        match subjects.entry((kind, Arc::clone(&subject.mark))) {
            Entry::Occupied(first) => problems.push(used_twice(first.get(), &subject)),
            Entry::Vacant(place) => _ = place.insert(subject),
        }
        if is_too_many(subjects.len(), problems) {
            return Vec::new();
        }
    }
    for entry in entries {
        match subjects.entry((entry.kind, Arc::clone(&entry.mark))) {
            Entry::Occupied(mut subject) => subject.get_mut().apply(entry.layer),
            Entry::Vacant(place) => _ = place.insert(subject_of(entry).1),
        }
        if is_too_many(subjects.len(), problems) {
            return Vec::new();
        }
    }
    subjects.sort_by_cached_key(|&(kind, _), _| kind);
    let mut subjects: Vec<Subject> = subjects.into_values().collect();
    problems.par_extend(subjects.par_iter_mut().filter_map(|subject| deduct_inclusions(subject).err()));
    crate::model::plan::link(&mut subjects);
    coordinates::state_what_girders_carry(&mut subjects);
    let marks: HashSet<(&str, &str)> = subjects.iter().map(|each| (each.kind.name.as_str(), &*each.mark)).collect();
    for of_kind in subjects.chunk_by(|a, b| Arc::ptr_eq(&a.kind, &b.kind)) {
        let is_related = |fact: &&Fact| fact.within.is_some() || matches!(fact.shape, Shape::Mark(_));
        let related: Vec<&Fact> = of_kind[0].kind.facts().iter().filter(is_related).collect();
        let check =
            |subject, fact| check_mark(subject, fact, &marks, &subjects).and_then(|()| check_within(subject, fact));
        problems.par_extend(
            of_kind
                .par_iter()
                .flat_map_iter(|subject| related.iter().filter_map(move |fact| check(subject, fact).err())),
        );
    }
    unchecked::set_apart(catalog, &mut subjects, &entered).noted(problems);
    subjects
}

fn used_twice(first: &Subject, second: &Subject) -> Problem {
    let problem = Problem::new(format!("the mark `{}` is used twice", second.mark)).at(&second.place);
    problem.help(format!("it is also at {}; give each row its own mark", first.place.location()))
}

/// Takes from a stand-in what it includes and its fact does not, as an overall length does a joist's extensions.
fn deduct_inclusions(subject: &mut Subject) -> Result<(), Problem> {
    for fact in subject.stood_in_for() {
        let Some(stated) = subject.stated(fact) else { continue };
        let included = stated.stand_in.as_ref().and_then(|stand_in| stand_in.includes.as_ref());
        let Some((path, whole)) = included.zip(stated.value.quantity()) else { continue };
        let parts = subject.kind.resolve(path).into_iter().filter_map(|part| subject.value(part.id)?.quantity());
        let rest = Quantity { value: whole.value - parts.map(|part| part.value).sum::<f64>(), ..whole };
        if rest.value <= 0.0 {
            let problem = Problem::new(format!("{}: `{path}` takes up all of this {whole}", subject.mark));
            return Err(problem.at(&stated.place).help("check the figures and their units"));
        }
        let Stated { place, stand_in, .. } = stated;
        let rest = Stated { value: Value::Quantity(rest), place: place.clone(), stand_in: stand_in.clone() };
        subject.restate(fact, rest);
    }
    Ok(())
}

/// A fact that names another subject must name one that is there.
fn check_mark(subject: &Subject, fact: &Fact, marks: &HashSet<(&str, &str)>, all: &[Subject]) -> Result<(), Problem> {
    const MOST_SEARCHED: usize = 1_000;
    let (Shape::Mark(kind), Some(stated)) = (&fact.shape, subject.stated(fact.id)) else { return Ok(()) };
    let Some(mark) = stated.value.text().filter(|&mark| !marks.contains(&(kind, mark))) else { return Ok(()) };
    let known = all.iter().take(MOST_SEARCHED).filter(|other| other.kind.name == *kind).map(|other| &*other.mark);
    let fix =
        nearest(mark, known).map_or(format!("add that {kind} to the plan"), |near| format!("did you mean `{near}`?"));
    Err(Problem::new(format!("no {kind} has the mark `{mark}`")).at(&stated.place).help(fix))
}

/// A length declared `within` another, such as a row's place on the span, must not lie beyond either end of it.
fn check_within(subject: &Subject, fact: &Fact) -> Result<(), Problem> {
    let Some(bound) = &fact.within else { return Ok(()) };
    let in_list = fact
        .parent
        .and_then(|list| Some((subject.stated(list)?, subject.kind[list].children.get_index_of(fact.key())?)));
    let (stated, figures): (_, Vec<_>) = match (subject.stated(fact.id), in_list) {
        (Some(stated), _) => (stated, stated.value.quantity().into_iter().collect()),
        (None, Some((stated, field))) => {
            let Value::List(items) = &stated.value else { return Ok(()) };
            (stated, items.iter().filter_map(|item| item.fields[field].as_ref()?.quantity()).collect())
        }
        (None, None) => return Ok(()),
    };
    let length = subject.kind.fact(bound).and_then(|bound| subject.stated(bound.id));
    let Some((length, margin)) = length.and_then(|stated| Some((stated.value.quantity()?, stated.margin()))) else {
        return Ok(());
    };
    if figures.is_empty() {
        return Ok(());
    }
    let [left, right] = SIDES.map(|side| {
        let overhang = fact.overhang.as_ref().and_then(|key| subject.value_at(&format!("{side}.{key}"))?.quantity());
        overhang.map_or(0.0, |overhang| overhang.value)
    });
    let most = length.value + margin.and_then(|margin| margin.more).map_or(0.0, |more| more.value) + right;
    let is_beyond = |figure: &Quantity| compare(figure.value, most).is_gt() || compare(figure.value, -left).is_lt();
    let Some(figure) = figures.into_iter().find(is_beyond) else { return Ok(()) };
    let fault = if figure.value < 0.0 { "is before the start of" } else { "exceeds" };
    let or_state = fact.overhang.as_ref().map_or(String::new(), |key| format!(", or state that end's `{key}`"));
    Err(Problem::new(format!("{}: `{}` of {figure} {fault} `{bound}`, {length}", subject.mark, fact.path))
        .at(&stated.place)
        .help(format!("check both figures and their units{or_state}")))
}
