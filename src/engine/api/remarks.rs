//! What a finding shows besides its verdict: the citation, notes, rows to draw, and the working.

use rhai::{Dynamic, ImmutableString};

use super::Builder;
use super::clauses::ClauseRef;
use super::math::shown_in;
use crate::base::text::suggestion;
use crate::engine::running;
use crate::engine::state::Effect;
use crate::engine::trace::Shown;
use crate::engine::values::{Fallible, Figure, Operand, fault, is_whole, truth};
use crate::engine::verdict::{RequiredRow, Step};
use crate::model::quantity::Dimension;

type Text = ImmutableString;

pub fn register(api: &mut Builder) {
    api.add("cite", ClauseRef::cite)
        .add("note", ClauseRef::note)
        .add("note_if", ClauseRef::note_if)
        .add("draw", ClauseRef::draw)
        .add("draw_if", ClauseRef::draw_if)
        .add("draw_evenly", ClauseRef::draw_evenly)
        .add("step", |name: Text, formula: Text, value: Dynamic| record(name, Some(formula), value, None))
        .add("step", |name: Text, formula: Text, value: Dynamic, unit: Text| {
            record(name, Some(formula), value, Some(&unit))
        })
        .add("given", |name: Text, value: Dynamic| record(name, None, value, None))
        .add("given", |name: Text, value: Dynamic, unit: Text| record(name, None, value, Some(&unit)))
        .add("with_step", |clause: ClauseRef, name: Text, formula: Text, value: Dynamic| {
            let step = exact(value, None)?.map(|result| Step { name, formula, result, is_given: false, case: None });
            clause.edit(|clause| clause.draft.working.extend(step))
        });
}

/// A figure's value, if it is known and finite.
pub fn exact(value: Dynamic, unit: Option<&str>) -> Fallible<Option<Shown>> {
    if value.is_unit() {
        return Ok(None);
    }
    let Ok(figure) = Operand::from(value).into_figure()? else { return Ok(None) };
    let figure = match unit {
        Some(unit) => shown_in(figure, unit)?,
        None => figure,
    };
    Ok(figure.shown())
}

/// Adds a line to the working of every clause, and gives the value back. Without a formula, it names its source.
fn record(name: Text, formula: Option<Text>, value: Dynamic, unit: Option<&str>) -> Fallible<Dynamic> {
    let Ok(figure) = Operand::from(value.clone()).into_figure()? else { return Ok(value) };
    let figure = match unit {
        Some(unit) if !(unit.is_empty() && figure.dimension == Dimension::NUMBER) => shown_in(figure, unit)?,
        _ => figure,
    };
    running::with(|state| {
        let is_given = formula.is_none();
        let source = || figure.grounds.stated.first().map_or("given".into(), |&at| state.fact(at).path.as_str().into());
        let step = |result| Step { name, formula: formula.unwrap_or_else(source), result, is_given, case: None };
        let step = figure.shown().map(step);
        state.cause(Effect::Step(step))
    })?;
    Ok(figure.into_dynamic())
}

impl ClauseRef {
    /// A library may name a variant that only some of its rules have. Any other unknown name is a slip.
    fn cite(self, variant: Text) -> Fallible<Self> {
        running::with(|state| {
            let Some(own) = state.outline.variants.as_ref().filter(|own| !own.iter().any(|name| *name == *variant))
            else {
                return Ok(());
            };
            let libraries = &state.outline.units[1..];
            let is_in_use = || {
                let quoted = format!("\"{variant}\"");
                state.rules.list.iter().any(|rule| rule.variants().any(|name| name == &*variant))
                    || libraries.iter().any(|unit| unit.is_ours && unit.source.text.contains(&quoted))
            };
            if libraries.iter().any(|unit| unit.has_literal(&variant) && (unit.is_ours || is_in_use()))
                || state.spellings.of(&variant).is_some()
            {
                return Ok(());
            }
            let fix = suggestion(&variant, own.iter().map(String::as_str));
            Err(fault(format!("this rule's citation has no variant \"{variant}\"; {fix}")))
        })?;
        self.edit(|clause| clause.draft.cited_as = Some(variant))
    }

    fn note(self, sentence: Text) -> Fallible<Self> {
        self.edit(|clause| clause.draft.notes.extend(is_whole(&sentence).then_some(sentence)))
    }

    fn draw(self, label: Text, at: Dynamic) -> Fallible<Self> {
        let row = exact(at, Some("ft"))?.map(|at| RequiredRow { label, at });
        self.edit(|clause| clause.draft.rows.extend(row))
    }

    fn note_if(self, holds: Dynamic, sentence: Text) -> Fallible<Self> {
        if truth(holds)?.value == Some(true) { self.note(sentence) } else { Ok(self) }
    }

    fn draw_if(self, holds: Dynamic, label: Text, at: Dynamic) -> Fallible<Self> {
        if truth(holds)?.value == Some(true) { self.draw(label, at) } else { Ok(self) }
    }

    fn draw_evenly(self, label: Text, count: Dynamic, length: Dynamic) -> Fallible<Self> {
        let (Ok(count), Ok(length)) = (Operand::from(count).into_figure()?, Operand::from(length).into_figure()?)
        else {
            return Ok(self);
        };
        let spaces = count.pinned().map_or(0.0, |count| count.value + 1.0);
        for share in (1..=u16::MAX).map(f64::from).take_while(|&row| row < spaces).map(|row| row / spaces) {
            self.draw(label.clone(), length.clone().times(&Figure::number(share))?.into_dynamic())?;
        }
        Ok(self)
    }
}
