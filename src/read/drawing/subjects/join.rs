//! Joins drawings and lists by mark. Each gives what the other lacks, and the drawing the count and the span.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use indexmap::IndexSet;

use super::kind_name;
use super::varieties::Variety;
use crate::base::text;
use crate::model::designation::Designation;
use crate::model::facts::{Catalog, DESIGNATION, Kind, QUANTITY, SPAN, StandIn, Value};
use crate::model::plan::{Layer, Subject};
use crate::read::drawing::recognise::{Class, Stray, Survey, mark_key};
use crate::read::merge::Draft;
use crate::read::stating::{Stating, inches};

fn class_of(draft: &Draft, catalog: &Catalog) -> Option<Class> {
    [Class::Joist, Class::Girder].into_iter().find(|&class| catalog.kinds[draft.kind].name == kind_name(class))
}

/// By their keys, the marks that can be told from a drawing's other words, and how every mark is spelt.
pub fn known_marks<'a>(
    drafts: impl Iterator<Item = &'a Draft>,
    catalog: &Catalog,
) -> (HashMap<String, Class>, HashMap<String, Arc<str>>) {
    let (mut classes, mut spellings) = (HashMap::default(), HashMap::default());
    for (draft, class) in drafts.filter_map(|draft| Some((draft, class_of(draft, catalog)?))) {
        let key = mark_key(&draft.mark);
        // A bare figure or letter is as likely to be a grid line or a section.
        if key.contains(char::is_alphabetic) && key.contains(char::is_numeric) && Designation::parse(&key).is_err() {
            classes.entry(key.clone()).or_insert(class);
        }
        spellings.entry(key).or_insert_with(|| Arc::clone(&draft.mark));
    }
    (classes, spellings)
}

struct Row {
    draft: Draft,
    is_drawn: bool,
    /// What the schedules beside the plans say of the mark again. The draft beats it.
    repeats: Vec<Layer>,
}

impl Row {
    /// What those schedules say against the draft's designation and the count that is drawn.
    fn contradictions(&self, kind: &Kind, listed: Option<&Value>, drawn: usize) -> Vec<String> {
        let repeated = |path| {
            let fact = kind.fact(path);
            self.repeats.iter().filter_map(move |layer| Some(&layer.stated(fact?.id)?.value))
        };
        let designations = repeated(DESIGNATION).filter(|own| listed.is_some_and(|listed| !agree(own, listed)));
        let counts: Vec<usize> = repeated(QUANTITY).filter_map(|count| count.to_string().parse().ok()).collect();
        // Each sheet's schedule may count the whole job, or only that sheet.
        let adds_up = counts.iter().sum::<usize>() == drawn;
        let counts = counts.iter().filter(|&&count| !adds_up && count != drawn);
        let all = designations.map(Value::to_string).chain(counts.map(|count| format!("a count of {count}")));
        all.collect::<IndexSet<_>>().into_iter().collect()
    }
}

fn agree(one: &Value, other: &Value) -> bool {
    match (one, other) {
        (Value::Designation(one), Value::Designation(other)) => one.abridges(other) || other.abridges(one),
        _ => one.to_string() == other.to_string(),
    }
}

/// The rows of a job's lists, and of the tables on its sheets.
pub struct Lists {
    rows: Vec<Row>,
    /// The first row of each kind and mark. A second is left for merging to refuse.
    by_mark: HashMap<(usize, String), usize>,
    kinds: HashSet<usize>,
}

impl Lists {
    pub fn new(rows: Vec<Draft>) -> Self {
        let mut lists = Self { rows: Vec::new(), by_mark: HashMap::default(), kinds: HashSet::default() };
        lists.add_tables(rows, false);
        lists
    }

    /// A schedule beside a plan may be repeated on each sheet, and in the bill, which then beats it.
    pub fn add_tables(&mut self, rows: Vec<Draft>, may_repeat: bool) {
        for mut row in rows {
            self.kinds.insert(row.kind);
            let first = *self.by_mark.entry((row.kind, mark_key(&row.mark))).or_insert(self.rows.len());
            match self.rows.get_mut(first) {
                Some(listed) if may_repeat => {
                    listed.repeats.push(row.layer.clone());
                    row.layer.lay_under(&listed.draft.layer);
                    listed.draft.layer = row.layer;
                }
                _ => self.rows.push(Row { draft: row, is_drawn: false, repeats: Vec::new() }),
            }
        }
    }

    /// All that the lists and the drawing say of a variety, given the drawing's facts.
    pub fn join(&mut self, variety: &Variety, index: usize, kind: &Arc<Kind>, mut facts: Stating) -> Layer {
        let row = variety.mark.as_ref().and_then(|mark| self.by_mark.get(&(index, mark_key(mark))));
        let Some(row) = row.map(|&row| &mut self.rows[row]) else {
            facts.text(DESIGNATION, variety.designation);
            facts.text(
                "layout.shown_in",
                (variety.mark.is_some() && self.kinds.contains(&index)).then_some("plan-only"),
            );
            return facts.layer;
        };
        row.is_drawn = true;
        let mut listed = Subject::new(kind, Arc::clone(&row.draft.mark), row.draft.place.clone());
        listed.apply(row.draft.layer.clone());
        let stated = |path| listed.stated(kind.fact(path)?.id);

        let drawn = variety.designation.map(|text| (text, Designation::parse(text).ok()));
        match (drawn, stated(DESIGNATION).map(|stated| &stated.value)) {
            (Some((_, Some(drawn))), Some(Value::Designation(listed))) if drawn.abridges(listed) => {}
            (Some((text, Some(drawn))), Some(Value::Designation(listed))) if listed.abridges(&drawn) => {
                facts.text(DESIGNATION, Some(text));
            }
            (Some((text, _)), Some(listed)) if listed.text() != Some(text) => {
                facts.text("layout.designations", Some(format!("{text}, and the list {listed}")));
                // The list says what is being made, unless the plan gives one mark to several things.
                facts.text(DESIGNATION, variety.is_one_of_several_designations.then_some(text));
            }
            (drawn, _) => facts.text(DESIGNATION, drawn.map(|(text, _)| text)),
        }
        let contradictions = row.contradictions(kind, listed.value_at(DESIGNATION), variety.of_mark);
        facts
            .text("layout.schedule_differs", (!contradictions.is_empty()).then(|| text::listed(contradictions, "and")));
        facts.text("layout.shown_in", Some("plan-and-list"));
        facts.text("layout.plan_count", Some(variety.of_mark));
        if let Some(count) = stated(QUANTITY).and_then(|stated| stated.value.quantity()) {
            facts.text("layout.list_count", Some(count.value));
            facts.text("layout.is_counted", Some(true));
        }
        if let Some(length) = stated(SPAN) {
            let includes = length.stand_in.as_ref().and_then(|stand_in| stand_in.includes.clone());
            let written = length.value.quantity().map(|length| inches(length.value));
            facts.standing_in("layout.list_length", written, Some(StandIn { includes, ..StandIn::default() }));
        }
        let mut layer = row.draft.layer.clone();
        layer.lay_under(&facts.layer);
        layer
    }

    pub fn undrawn(&self, catalog: &Catalog) -> Vec<&str> {
        let undrawn = self.rows.iter().filter(|row| !row.is_drawn && class_of(&row.draft, catalog).is_some());
        undrawn.map(|row| &*row.draft.mark).collect()
    }

    pub fn into_undrawn(self) -> impl Iterator<Item = Draft> {
        self.rows.into_iter().filter(|row| !row.is_drawn).map(|row| row.draft)
    }
}

/// Makes the entry for a mark an entry for each of its varieties too, under any that names the variety itself.
pub fn reach_varieties(entries: &mut Vec<Draft>, varieties: &[Variety], catalog: &Catalog) {
    let mut copies = Vec::new();
    for variety in varieties {
        let Some(mark) = variety.mark.as_ref().filter(|&mark| *mark != variety.name) else { continue };
        let own = entries.iter().filter(|entry| entry.mark == *mark && class_of(entry, catalog) == Some(variety.class));
        copies.extend(own.map(|entry| Draft {
            kind: entry.kind,
            mark: Arc::clone(&variety.name),
            place: entry.place.clone(),
            layer: entry.layer.clone(),
        }));
    }
    entries.splice(0..0, copies);
}

/// The marks and designations that stand by themselves on a sheet, and that no member bears out.
pub fn unused_definitions<'a>(survey: &'a Survey, varieties: &'a [Variety]) -> impl Iterator<Item = Stray> {
    survey.definitions.iter().filter_map(|definition| {
        let key = mark_key(&definition.mark);
        let mut marked =
            varieties.iter().filter(|each| each.mark.as_ref().is_some_and(|mark| mark_key(mark) == key)).peekable();
        let reason = match marked.peek().map(drop) {
            None => "no line has its mark",
            Some(()) if marked.all(|each| each.designation == Some(&definition.designation)) => return None,
            Some(()) => "its mark has another designation too",
        };
        Some(Stray {
            text: format!("{} {}", definition.mark, definition.designation),
            reason: reason.to_owned(),
            lines: vec![definition.at],
        })
    })
}
