//! Ties each fact to the column that states it, and reads that column's cells.

mod choice;
mod ticks;

use foldhash::HashMap;

pub use choice::best_columns;

use self::choice::unit_column;
use super::figure::{self, Notation};
use super::header::{Column, Header};
use super::heading::Measure;
use super::sheet::Row;
use super::vocabulary::{Origin, Target, Vocabulary};
use super::wording;
use super::words::Words;
use crate::base::place::Place;
use crate::base::problem::Problem;
use crate::model::facts::{Fact, Shape, Value};
use crate::model::plan::{Layer, Stated};
use crate::model::quantity::Unit;

#[derive(Clone, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub struct Binding<'a> {
    pub column: &'a Column<'a>,
    pub target: &'a Target<'a>,
    /// The column of inches, where this one is feet.
    pub inches: Option<usize>,
    /// The column that gives each row's unit.
    pub units: Option<usize>,
    /// The unit that a bare number has had to be given.
    pub assumed_unit: Option<Unit>,
    /// Whether a bare slope has been taken as inches a foot.
    pub assumed_slope: bool,
    /// Whether a blank has been taken as false.
    pub assumed_false: bool,
    /// Whether a cell could not be read, of a fact for which that is no error.
    pub left_cells_unread: bool,
    facts: Vec<&'a Fact>,
    words: &'a Words,
    /// Whether a bare number is too doubtful to be given the usual unit.
    needs_unit: bool,
    /// Whether another column's length includes this one's.
    is_included: bool,
    /// The unit that a note on the sheet gives its bare numbers.
    noted_unit: Option<Unit>,
    notation: Notation<'a>,
    /// Whether a blank is false.
    is_ticked: bool,
    /// Schedules repeat themselves, so each text is parsed once. Comparing empty texts is slow on some processors.
    parsed: HashMap<(&'a str, Option<&'a str>, Option<&'a str>), Value>,
}

impl<'a> Binding<'a> {
    pub fn all(header: &'a Header<'a>, members: &[Row], vocabulary: &'a Vocabulary<'a>) -> Vec<Self> {
        let columns = best_columns(header, members).into_iter();
        let mut all: Vec<Self> =
            columns.map(|(column, target)| Self::new(header, column, target, members, vocabulary)).collect();
        // An extension of 6 that is taken as feet shortens the span, so it needs a unit if the length has one.
        let has_unit = |length: &Self| {
            let mut texts = members.iter().map(|row| row.text(length.column.index));
            length.notation.measure.is_some()
                || texts.any(|text| wording::starts_as_figure(text) && !figure::is_bare(text))
        };
        let includes = |length: &Self| Some((length.target.stand_in()?.includes.clone()?, has_unit(length)));
        let included: Vec<_> = all.iter().filter_map(includes).collect();
        for binding in &mut all {
            let within = included.iter().find(|(path, _)| *path == binding.target.fact.general_path());
            binding.is_included = within.is_some();
            binding.needs_unit = binding.is_lenient() && within.is_some_and(|&(_, has_unit)| has_unit);
        }
        all
    }

    fn new(
        header: &Header,
        column: &'a Column<'a>,
        target: &'a Target<'a>,
        members: &[Row],
        vocabulary: &'a Vocabulary<'a>,
    ) -> Self {
        let measure = vocabulary.measure_from_plan(target).or(column.sense.measure);
        // Where a column says "no" in words, its blanks are gaps.
        let is_in_words = || members.iter().any(|row| wording::has_word(row.text(column.index), &["no", "false"]));
        let is_ticked = target.fact.ticked && target.origin != Origin::Path && !is_in_words();
        let may_be_feet = match measure {
            Some(Measure::Unit(unit)) => unit == Unit::FOOT,
            _ => true,
        };
        let is_length = target.fact.ticked || Measure::FeetAndInches.suits(target.fact);
        let next = column.index + 1;
        let next_is_inches = || match header.column(next) {
            None => header.is_unheaded(next) && members.iter().any(|row| !row.text(next).is_empty()),
            Some(other) => {
                let is_same_in_inches = other.sense.measure == Some(Measure::Unit(Unit::INCH))
                    && other.targets().any(|other| other.is_same_fact(target) && other.origin == target.origin);
                other.is_inches || (measure.is_some() && is_same_in_inches)
            }
        };
        let inches = (is_length && may_be_feet && next_is_inches()).then_some(next);
        let notation = Notation {
            kind: target.kind,
            fact: target.fact,
            measure: measure.or(inches.map(|_| Measure::Unit(Unit::FOOT))),
            decimal_comma: header.row.sheet.decimal_comma,
        };
        let units = unit_column(header, column, target, &vocabulary.words).filter(|_| notation.measure.is_none());
        Self {
            column,
            target,
            inches,
            units,
            assumed_unit: None,
            assumed_slope: false,
            assumed_false: false,
            left_cells_unread: false,
            facts: target.facts(),
            words: &vocabulary.words,
            needs_unit: false,
            is_included: false,
            noted_unit: header.row.sheet.length_unit.filter(|&unit| Measure::Unit(unit).suits(target.fact)),
            notation,
            is_ticked,
            parsed: HashMap::default(),
        }
    }

    /// Adds what a copy of it has had to assume in later rows.
    pub fn take_assumptions_of(&mut self, copy: &Self) {
        self.assumed_unit = self.assumed_unit.or(copy.assumed_unit);
        self.assumed_slope |= copy.assumed_slope;
        self.assumed_false |= copy.assumed_false;
        self.left_cells_unread |= copy.left_cells_unread;
    }

    fn is_lenient(&self) -> bool {
        self.target.fact.lenient && self.target.origin > Origin::Path
    }

    /// States what a row holds in this column, and tells whether it held anything.
    pub fn read(&mut self, row: Row<'a>, layer: &mut Layer) -> Result<bool, Problem> {
        let beside = |column: Option<usize>| Some(row.text(column?)).filter(|text| !text.is_empty());
        let key = (row.text(self.column.index), beside(self.inches), beside(self.units));
        if let Some(value) = self.parsed.get(&key) {
            return self.state(value.clone(), row.place(self.column.index), layer).map(|()| true);
        }
        let cells = self.cells(row);
        let texts = (cells[0], cells[1]);
        if texts == ("", "") && !self.is_ticked {
            return Ok(false);
        }
        if self.words.withholds_figure(texts.0) {
            return Ok(true);
        }
        let place = row.place(self.column.index);
        if self.target.fact.ticked && self.target.origin != Origin::Path {
            self.assumed_false |= texts == ("", "");
            let ends = ticks::read(self.target, texts).map_err(|problem| problem.at(&place))?;
            for (&fact, is_ticked) in self.facts.iter().zip(ends) {
                layer.state(&[fact], Value::Flag(is_ticked), &place)?;
            }
        } else {
            let value = match self.value(cells) {
                Ok(value) => value,
                Err(_) if self.is_lenient() => {
                    // A program writes 0 for what it has not worked out.
                    self.left_cells_unread |= !matches!(texts, ("" | "0", "" | "0"));
                    return Ok(false);
                }
                Err(_) if self.words.is_referral(texts.0) || self.is_range(texts.0) => {
                    self.left_cells_unread = true;
                    return Ok(true);
                }
                Err(_) if self.words.dittos.has(texts.0) => {
                    let problem = Problem::new(format!("cannot read `{}`: no cell above it can be repeated", texts.0));
                    return Err(problem.at(&place).help("type the figure itself"));
                }
                Err(problem) => return Err(problem.at(&place)),
            };
            self.parsed.insert(key, value.clone());
            self.state(value, place, layer)?;
        }
        Ok(true)
    }

    /// What a row has in this column, that of its inches and that of its units.
    fn cells(&self, row: Row<'a>) -> [&'a str; 3] {
        [Some(self.column.index), self.inches, self.units].map(|column| filled(row, column))
    }

    fn state(&self, value: Value, place: Place, layer: &mut Layer) -> Result<(), Problem> {
        layer.add(&self.facts, Stated { value, place, stand_in: self.target.stand_in().cloned() })
    }

    /// Whether a row's length includes something of this column, and how much cannot be read.
    pub fn leaves_length_in_doubt(&mut self, row: Row<'a>) -> bool {
        if !self.is_included || row.is_struck(self.column.index) {
            return false;
        }
        let texts = self.cells(row);
        !matches!(texts, ["" | "0", "" | "0", _]) && !wording::has_word(texts[0], &["no"]) && self.value(texts).is_err()
    }

    /// Whether it is `28' TO 32'`, which says no more of any one member than `VARIES` does.
    fn is_range(&self, text: &str) -> bool {
        let ends = [" to ", " TO "].into_iter().find_map(|word| text.split_once(word));
        ends.is_some_and(|(from, to)| self.notation.read(from).is_ok() && self.notation.read(to).is_ok())
    }

    fn value(&mut self, [text, inches, unit]: [&str; 3]) -> Result<Value, Problem> {
        let in_row = Measure::alone(unit).filter(|measure| measure.suits(self.target.fact));
        let measure = self.notation.measure.or(in_row);
        let notation = Notation { measure: measure.or(self.noted_unit.map(Measure::Unit)), ..self.notation };
        let figure = self.words.without_fillers(text).trim_start_matches(['@', ' ']);
        let usual = self
            .noted_unit
            .or(figure::usual_unit(self.target.fact))
            .filter(|_| measure.is_none() && figure::is_bare(figure));
        let value = match inches {
            "" if self.needs_unit && usual.is_some() && figure != "0" => return Err(Problem::new("this needs a unit")),
            "" if let Some(count) = count_of_rows(self.target.fact, figure) => {
                self.left_cells_unread = true;
                notation.read(count)?
            }
            "" => notation.read(text).or_else(|problem| notation.read(figure).map_err(|_| problem))?,
            _ => notation.read_feet_and_inches(text, inches)?,
        };
        self.assumed_unit = self.assumed_unit.or(usual);
        self.assumed_slope |= figure::is_bare_slope(self.target.fact, figure);
        Ok(value)
    }
}

/// The text in a column, which is empty if there is no such column or the cell is vacant.
fn filled(row: Row<'_>, column: Option<usize>) -> &str {
    column.map(|column| row.text(column)).filter(|text| !wording::is_vacant(text)).unwrap_or_default()
}

/// The count in `2 ROWS HORIZ`, whose other words do not say enough to be a type.
fn count_of_rows<'t>(fact: &Fact, text: &'t str) -> Option<&'t str> {
    let (count, rest) = text.split_once(' ').filter(|_| matches!(fact.shape, Shape::Rows))?;
    let is_alone = count.parse::<u8>().is_ok() && !rest.contains(|c: char| c.is_numeric() || matches!(c, '+' | '&'));
    (is_alone && wording::has_word(rest, &["row"]) && !wording::has_word(rest, &["and", "plus", "each"]))
        .then_some(count)
}
