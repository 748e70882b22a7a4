//! Gathers the facts of one row: from its cells, from its load notes, and from its sheet's labels.

use rayon::prelude::*;

use super::assumptions::Named;
use super::binding::Binding;
use super::heading::key;
use super::label::Label;
use super::load_notes::LoadNotes;
use super::sheet::Row;
use super::sorter::Called;
use super::vocabulary::{SPACING, Vocabulary};
use super::wording;
use crate::base::problem::{Noted, Problem};
use crate::model::facts::{Fact, Kind, Value};
use crate::model::plan::Layer;

/// A row that is a joist or a girder, or may be.
pub struct Member<'a> {
    pub row: Row<'a>,
    pub mark: &'a str,
    pub called: Option<Called>,
    /// If not, it is called by its text, and the faults of its other cells do not matter.
    pub is_understood: bool,
}

/// Where the facts of a list's rows come from.
#[derive(Clone)]
pub struct Sources<'a, 'n> {
    pub bindings: Vec<Binding<'a>>,
    pub labels: &'a [Label<'a>],
    /// With the column that refers to them.
    pub notes: Option<(usize, &'a LoadNotes<'n>)>,
    pub vocabulary: &'a Vocabulary<'a>,
}

/// A kind of subject, with its index in the catalog and its designation.
pub type Scheduled<'a> = (usize, &'a Kind, &'a Fact);

/// What a row comes to.
pub struct Stating {
    pub layer: Layer,
    /// Each reason to name the row among the assumptions.
    pub remarks: Vec<Named>,
    pub problems: Vec<Problem>,
}

impl<'a> Sources<'a, '_> {
    /// Reads a long list in parts, side by side.
    pub fn read(&mut self, members: &[(&Member<'a>, Scheduled)]) -> Vec<Stating> {
        const LEAST_IN_PART: usize = 500;
        let length = members.len().div_ceil(rayon::current_num_threads()).max(LEAST_IN_PART);
        let read_part = |part: &[(&Member<'a>, Scheduled)]| {
            let mut sources = self.clone();
            let rows: Vec<Stating> = part.iter().map(|&(member, kind)| member.read(kind, &mut sources)).collect();
            (rows, sources.bindings)
        };
        let (parts, copies): (Vec<_>, Vec<_>) = members.par_chunks(length).map(read_part).unzip();
        for copy in copies {
            self.bindings.iter_mut().zip(&copy).for_each(|(binding, copy)| binding.take_assumptions_of(copy));
        }
        parts.into_iter().flatten().collect()
    }
}

impl<'a> Member<'a> {
    pub fn is_girder(&self) -> Option<bool> {
        match &self.called.as_ref()?.value {
            Value::Designation(designation) => Some(designation.is_girder()),
            _ => self.is_understood.then_some(false),
        }
    }

    /// A cell of its own beats a load note, and that beats a label.
    fn read(&self, (index, kind, designation): Scheduled, sources: &mut Sources<'a, '_>) -> Stating {
        let mut layer = Layer::with_capacity(self.row.cells().len().min(sources.bindings.len()));
        let (mut remarks, mut problems) = (Vec::new(), Vec::new());
        let mut name = |why| remarks.push(why);
        let mut labels: Vec<&Label> = sources.labels.iter().filter(|label| label.target.index == index).collect();
        let is_length_in_doubt = sources.bindings.iter_mut().any(|binding| binding.leaves_length_in_doubt(self.row));
        for binding in sources.bindings.iter_mut().filter(|binding| binding.target.index == index) {
            if self.row.is_struck(binding.column.index) {
                name(Named::PartlyStruck);
            } else if is_length_in_doubt && binding.target.stand_in().is_some_and(|length| length.includes.is_some()) {
                name(Named::LengthInDoubt);
            } else if binding.read(self.row, &mut layer).noted(&mut problems) != Some(true) {
                continue;
            }
            labels.retain(|label| !label.target.is_same_fact(binding.target));
        }
        if let Some(Called { value, column, after }) = &self.called {
            let place = self.row.place(*column);
            layer.state(&[designation], value.clone(), &place).noted(&mut problems);
            let rest = sources.vocabulary.words.without_fillers(after);
            match kind.fact(SPACING).and_then(|fact| Some((fact, spacing(kind, fact, rest, after)?))) {
                Some((fact, spacing)) if layer.stated(fact.id).is_none() => drop(layer.state(&[fact], spacing, &place)),
                _ if rest.contains(char::is_alphanumeric) => name(Named::Worded),
                _ => {}
            }
        }
        if let Some((column, notes)) = sources.notes.filter(|&(column, _)| !wording::is_vacant(self.row.text(column))) {
            let remarks = notes.state(self.row.text(column), kind, &mut layer);
            if remarks.contains(&Named::NotesNotFound) {
                labels.clear();
            }
            remarks.into_iter().for_each(&mut name);
        }
        for label in labels {
            if let (Ok(Some(value)), None) = (&label.value, layer.stated(label.target.fact.id)) {
                layer.state(&label.target.facts(), value.clone(), &label.place).noted(&mut problems);
            }
        }
        if self.row.is_hidden() {
            name(Named::HiddenRow);
        }
        layer.check_consistent(kind).noted(&mut problems);
        if !self.is_understood {
            problems.clear();
        }
        Stating { layer, remarks, problems }
    }
}

/// The spacing in `@ 5'-0" O.C.`. Without its O.C., a length that might be a span is not taken.
fn spacing(kind: &Kind, fact: &Fact, figure: &str, whole: &str) -> Option<Value> {
    const WIDEST_UNMARKED_INCHES: f64 = 96.0;
    let length = ["@", "at ", "AT "].into_iter().find_map(|sign| figure.strip_prefix(sign))?;
    let value = kind.parse(fact, length, None).ok()?;
    let is_on_centre = ["oc", "cc", "oncent"].into_iter().any(|words| key(whole).contains(words));
    (is_on_centre || value.quantity()?.value <= WIDEST_UNMARKED_INCHES).then_some(value)
}
