//! Looking things up in tables.

use std::collections::BTreeSet;
use std::sync::Arc;

use rhai::{Array, Dynamic, ImmutableString, Map};

use super::{Builder, lists};
use crate::base::text::suggestion;
use crate::engine::grounds::Grounds;
use crate::engine::running;
use crate::engine::values::{
    Fallible, Figure, List, Operand, Row, Spelling, TableRef, Unknown, fault, from_value, unknown,
};
use crate::model::facts::{Shape, Value};
use crate::model::quantity::{Dimension, Quantity, compare};
use crate::model::table::{Column, Table};
use crate::rules::Rules;

pub fn register(api: &mut Builder, rules: &Rules) {
    let of_plans = rules.catalog.kinds.iter().flat_map(|kind| kind.facts());
    let of_plans =
        of_plans.filter_map(|fact| if let Shape::Table(columns) = &fact.shape { Some(columns) } else { None });
    let names: BTreeSet<&String> = rules
        .tables
        .values()
        .map(|cited| &cited.table.columns)
        .chain(of_plans)
        .flat_map(|columns| columns.keys())
        .collect();
    for name in names {
        let column = name.clone();
        api.property(name, move |row: &mut Row| cell(row, &column));
    }
    api.index(|row: &mut Row, column: ImmutableString| cell(row, &column))
        .add("table", table)
        .add("has_table", |id: &str| running::with(|state| Ok(state.rules.tables.contains_key(&id.to_lowercase()))))
        .property("rows", |table: &mut TableRef| select(table, Map::new()))
        .property("columns", |table: &mut TableRef| table.table.columns.keys().map(Into::into).collect::<Array>())
        .add("select", |table: TableRef, keys: Map| select(&table, keys))
        .add("select", |table: Unknown, _: Map| table)
        .add("row", |table: TableRef, keys: Map| first_row(&table, keys))
        .add("row", |table: Unknown, _: Map| table)
        .add("interpolate", interpolate);
}

fn table(id: &str) -> Fallible<TableRef> {
    running::with(|state| {
        let tables = &state.rules.tables;
        let absent =
            || fault(format!("there is no table \"{id}\"; {}", suggestion(id, tables.keys().map(String::as_str))));
        let cited = tables.get(id).or_else(|| tables.get(&id.to_lowercase())).ok_or_else(absent)?;
        Ok(TableRef { table: Arc::clone(&cited.table), grounds: Grounds::default() })
    })
}

fn column_index(table: &Table, name: &str) -> Fallible<usize> {
    let absent = || {
        fault(format!(
            "{} has no column `{name}`; {}",
            table.name,
            suggestion(name, table.columns.keys().map(String::as_str))
        ))
    };
    table.columns.get_index_of(name).ok_or_else(absent)
}

fn cell(row: &Row, column: &str) -> Fallible<Dynamic> {
    Ok(from_value(&row.table.rows[row.index][column_index(&row.table, column)?], row.grounds.clone()))
}

/// What one key asks of a row: a column equal to it, or a pair of columns around it.
struct Key {
    value: Value,
    /// For a word, how else a cell may spell it.
    spelling: Option<Spelling>,
    from: usize,
    /// Where the table has `NAME_from` and `NAME_to`. Both are inclusive, and an empty one sets no bound.
    to: Option<usize>,
}

impl Key {
    fn new(table: &Table, name: &str, value: Value, spelling: Option<Spelling>) -> Fallible<Self> {
        let bound = |end: &str| table.columns.get_index_of(&format!("{name}_{end}"));
        let (from, to) = match table.columns.get_index_of(name) {
            Some(column) => (column, None),
            None => bound("from").zip(bound("to")).map_or_else(
                || column_index(table, name).map(|column| (column, None)),
                |(from, to)| Ok((from, Some(to))),
            )?,
        };
        let fits = match (table.columns[from], &value) {
            (Column::Text, Value::Text(_)) | (Column::Designation, Value::Designation(_)) => to.is_none(),
            (Column::Number, Value::Quantity(key)) => key.dimension == Dimension::NUMBER,
            (Column::Figure(unit), Value::Quantity(key)) => key.dimension == unit.dimension(),
            _ => false,
        };
        if fits {
            Ok(Self { value, spelling, from, to })
        } else {
            Err(fault(format!("`{name}` of {} cannot be looked up by {value}", table.name)))
        }
    }

    fn matches(&self, row: &[Value]) -> bool {
        if let (Some(spelling), Value::Text(word), Value::Text(cell)) = (&self.spelling, &self.value, &row[self.from]) {
            return spelling.matches(word, cell);
        }
        let Value::Quantity(key) = &self.value else { return row[self.from] == self.value };
        let order = |column: usize| row[column].quantity().map(|cell| compare(key.value, cell.value));
        match self.to {
            Some(to) => {
                order(self.from).is_none_or(std::cmp::Ordering::is_ge)
                    && order(to).is_none_or(std::cmp::Ordering::is_le)
            }
            None => order(self.from).is_some_and(std::cmp::Ordering::is_eq),
        }
    }
}

/// The rows that match every key; or, if a key is unknown, its grounds.
fn matching(table: &TableRef, given: Map) -> Fallible<Result<(Grounds, impl Iterator<Item = usize>), Grounds>> {
    let (mut keys, mut grounds, mut is_known) = (Vec::with_capacity(given.len()), table.grounds.clone(), true);
    for (name, value) in given {
        let mut spelling = match value.as_immutable_string_ref() {
            Ok(text) => running::with(|state| Ok(state.spellings.of(&text).cloned()))?,
            Err(_) => None,
        };
        let operand = Operand::from(value);
        operand.grounds().into_iter().for_each(|more| grounds.add(more));
        let value = match operand {
            Operand::Figure(figure) => figure.pinned().map(Value::Quantity),
            Operand::Word(word) => {
                spelling = spelling.or(word.spelling);
                word.text.map(Value::Text)
            }
            Operand::Designated(designated) => Some(Value::Designation(designated.whole()?)),
            Operand::Unknown(_) => None,
            other => return Err(fault(format!("`{name}` cannot be looked up by {}", other.describe()))),
        };
        is_known &= value.is_some();
        keys.extend(value.map(|value| Key::new(&table.table, &name, value, spelling)).transpose()?);
    }
    let rows = &table.table.rows;
    running::spend_operations(rows.len() / 64);
    let indexes = (0..rows.len()).filter(move |&index| keys.iter().all(|key| key.matches(&rows[index])));
    Ok(if is_known { Ok((grounds, indexes)) } else { Err(grounds) })
}

fn select(table: &TableRef, keys: Map) -> Fallible<Dynamic> {
    Ok(matching(table, keys)?.map_or_else(unknown, |(grounds, indexes)| {
        let row = |index| Dynamic::from(Row { table: Arc::clone(&table.table), index, grounds: grounds.clone() });
        List::of(indexes.map(row).collect(), grounds.clone())
    }))
}

fn first_row(table: &TableRef, keys: Map) -> Fallible<Dynamic> {
    Ok(matching(table, keys)?.map_or_else(unknown, |(grounds, mut indexes)| {
        indexes
            .next()
            .map(|index| Dynamic::from(Row { table: Arc::clone(&table.table), index, grounds }))
            .unwrap_or_default()
    }))
}

/// Column `y` where column `x` is `at`, on a straight line between the nearest rows; `()` outside them.
fn interpolate(rows: Dynamic, x: &str, at: Dynamic, y: &str) -> Fallible<Dynamic> {
    let (rows, at) = match (lists::items(rows)?, Operand::from(at).into_figure()?) {
        (Ok(rows), Ok(at)) if at.is_known() => (rows, at),
        (Ok(List { grounds: a, .. }) | Err(a), Ok(Figure { grounds: b, .. }) | Err(b)) => {
            return Ok(unknown(a.with(&b)));
        }
    };
    let mut points: Vec<(f64, Quantity)> = Vec::new();
    for row in rows.items.iter() {
        let row = row.read_lock::<Row>().ok_or_else(|| fault("`interpolate` takes the rows of a table"))?;
        let figure =
            |column: &str| column_index(&row.table, column).map(|column| row.table.rows[row.index][column].quantity());
        if let (Some(x), Some(y)) = (figure(x)?, figure(y)?) {
            Figure::new(x, Grounds::default()).check_like(&at, "compare")?;
            points.push((x.value, y));
        }
    }
    let wanted = at.low.pinned();
    let below = points.iter().filter(|(x, _)| compare(*x, wanted).is_le()).max_by(|a, b| a.0.total_cmp(&b.0));
    let above = points.iter().filter(|(x, _)| compare(*x, wanted).is_ge()).min_by(|a, b| a.0.total_cmp(&b.0));
    let Some((&(x0, y0), &(x1, y1))) = below.zip(above) else { return Ok(Dynamic::UNIT) };
    let value =
        if compare(x0, x1).is_eq() { y0.value } else { y0.value + (y1.value - y0.value) * (wanted - x0) / (x1 - x0) };
    Ok(Figure::new(Quantity { value, ..y0 }, rows.grounds.with(&at.grounds))
        .bounded((value.into(), value.into()), true)?
        .into_dynamic())
}
