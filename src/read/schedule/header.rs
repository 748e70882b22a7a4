//! Finds a header, one or two rows deep, and what each of its columns means.

mod stack;

use std::ops::Range;

use self::stack::Stack;
use super::beside;
use super::callout::Callout;
use super::heading::{self, Measure, key};
use super::sheet::Row;
use super::vocabulary::{Meaning, Origin, SPAN, Sense, Target, Vocabulary};
use super::wording;
use crate::model::facts::Part;

/// How many rows under a header are looked at to tell its tables apart.
const ROWS_SAMPLED: usize = 20;

#[derive(Debug)]
pub struct Header<'a> {
    /// The row with the heading of the mark or the designation.
    pub row: Row<'a>,
    /// The indices of its rows among the sheet's.
    pub extent: Range<usize>,
    /// The columns that have a heading, from the left.
    pub columns: Vec<Column<'a>>,
    /// The column where another table starts.
    pub edge: Option<usize>,
    /// The column that tells the rows apart, where none is headed Mark.
    pub name: Option<usize>,
    /// The count of its cells, blank ones included.
    pub width: usize,
}

#[derive(Debug)]
pub struct Column<'a> {
    pub index: usize,
    pub heading: String,
    pub sense: Sense<'a>,
    /// Whether its own heading is `IN` and no more.
    pub is_inches: bool,
    pub is_hidden: bool,
    /// Whether its meaning comes from both rows together.
    is_joined: bool,
}

impl<'a> Column<'a> {
    pub fn is_recognised(&self) -> bool {
        !self.sense.meanings.is_empty()
    }

    pub fn is_mark(&self) -> bool {
        self.sense.meanings.iter().any(|meaning| matches!(meaning, Meaning::Mark))
    }

    pub fn is_designation(&self) -> bool {
        self.sense.meanings.iter().any(|meaning| matches!(meaning, Meaning::Designation))
    }

    pub fn is_part(&self, wanted: Part) -> bool {
        self.sense.meanings.iter().any(|meaning| matches!(meaning, Meaning::Part(part) if *part == wanted))
    }

    pub fn targets(&self) -> impl Iterator<Item = &Target<'a>> {
        let meanings = self.sense.meanings.iter();
        meanings.filter_map(|meaning| if let Meaning::Fact(target) = meaning { Some(target) } else { None })
    }
}

impl<'a> Header<'a> {
    /// The header around `rows[index]`, which names a mark or a designation. Rows before `floor` are taken.
    pub fn around(rows: &[Row<'a>], index: usize, floor: usize, vocabulary: &Vocabulary<'a>) -> Option<Self> {
        let row = *rows.get(index)?;
        let alone = Stack { upper: None, lower: row, units: None, upper_leads: false };
        let single = alone.columns(vocabulary);
        let is_headings = |other: &Row| {
            let mut texts =
                single.iter().filter(|column| column.is_recognised()).map(|column| other.text(column.index));
            !texts.any(|text| wording::starts_as_figure(text) || wording::resembles_designation(text))
        };
        let is_units = |other: &Row| other.cells().all(|cell| Measure::alone(cell.text).is_some());
        let under = |index: usize| {
            rows.get(index + 1).copied().filter(|next| rows.get(index).is_some_and(|&row| next.follows(row)))
        };

        // The row with the mark's heading is the main one, and it will take this one in if they belong together.
        let names_mark =
            |row: Row| row.cells().any(|cell| matches!(vocabulary.meanings(&key(cell.text)), [Meaning::Mark, ..]));
        if !names_mark(row) && under(index).is_some_and(|lower| names_mark(lower) && is_headings(&lower)) {
            return None;
        }
        let below = under(index).filter(is_headings).map(|lower| {
            let units = under(index + 1).filter(is_units);
            (Stack { upper: Some(row), lower, units, upper_leads: true }, index)
        });
        let above = index.checked_sub(1).filter(|&above| above >= floor).and_then(|above| {
            let upper = rows.get(above).copied().filter(|&upper| row.follows(upper) && is_headings(&upper))?;
            Some((Stack { upper: Some(upper), units: under(index).filter(is_units), ..alone }, above))
        });
        let deep = above.into_iter().chain(below).map(|(stack, start)| (stack, start, stack.columns(vocabulary)));
        let deep = deep.filter(|(stack, _, columns)| stack.is_one_header(columns, &single));
        let recognised = |columns: &[Column]| columns.iter().filter(|column| column.is_recognised()).count();
        let best = deep.max_by_key(|(_, _, columns)| recognised(columns));
        let (stack, start, columns) = best.unwrap_or((alone, index, single));

        let width = stack.rows().map(|row| row.width).max().unwrap_or_default();
        let extent = start..start + stack.rows().count();
        let below = rows.get(extent.end..rows.len().min(extent.end + ROWS_SAMPLED)).unwrap_or_default();
        let mut header = Self { row, extent, columns, edge: None, name: None, width };
        header.keep_best_names();
        beside::edge(&header.columns, below).inspect(|&edge| header.end_at(edge));
        Some(header)
    }

    /// A column that the plan names for the mark or the designation beats the usual ones, and a visible mark a hidden.
    fn keep_best_names(&mut self) {
        let is_mapped =
            |test: fn(&Column<'a>) -> bool| self.columns.iter().any(|column| column.sense.is_mapped && test(column));
        let (maps_mark, maps_designation) = (is_mapped(Column::is_mark), is_mapped(Column::is_designation));
        let before_designation = self.columns.iter().take_while(|column| !column.is_designation());
        let mut marks = before_designation.filter(|column| column.is_mark());
        let spare_mark = match marks.next().zip(marks.next()) {
            Some((first, second)) if first.is_hidden && !second.is_hidden => Some(first.index),
            Some((first, second)) if first.index + 1 == second.index => Some(second.index),
            _ => None,
        };
        for column in self.columns.iter_mut().filter(|column| !column.sense.is_mapped) {
            column.sense.meanings.retain(|meaning| match meaning {
                Meaning::Mark => !maps_mark && spare_mark != Some(column.index),
                Meaning::Designation | Meaning::Part(_) => !maps_designation,
                Meaning::Fact(_) => true,
            });
        }
    }

    /// Gives a heading such as `A` its meaning, where a longer one states a fact of the same group.
    pub fn add_letters(&mut self, vocabulary: &Vocabulary<'a>) {
        let group = |target: &Target| (target.index, target.fact.parent);
        let groups: Vec<_> = self.columns.iter().flat_map(Column::targets).map(group).collect();
        for column in self.columns.iter_mut().filter(|column| !column.is_recognised()) {
            let is_beside =
                |meaning: &&Meaning| matches!(meaning, Meaning::Fact(target) if groups.contains(&group(target)));
            column.sense.meanings = vocabulary.letter(&column.heading).iter().filter(is_beside).cloned().collect();
        }
    }

    /// Leaves out the columns of another table, which starts at `edge`.
    pub fn end_at(&mut self, edge: usize) {
        self.columns.retain(|column| column.index < edge);
        self.edge = Some(self.edge.map_or(edge, |nearer| nearer.min(edge)));
    }

    pub fn column(&self, index: usize) -> Option<&Column<'a>> {
        at(&self.columns, index)
    }

    /// Whether a column lies in the table with no heading of its own, so that the one to its left runs over it.
    pub fn is_unheaded(&self, index: usize) -> bool {
        index < self.edge.unwrap_or(self.width) && self.column(index).is_none()
    }

    pub fn mark(&self) -> Option<usize> {
        self.columns.iter().find(|column| column.is_mark()).map(|column| column.index).or(self.name)
    }

    /// Whether a heading says span, and not only length.
    pub fn has_span(&self) -> bool {
        let mut targets = self.columns.iter().flat_map(Column::targets);
        targets.any(|target| target.fact.path == SPAN && target.origin <= Origin::Declared)
    }

    pub fn is_single(&self) -> bool {
        self.recognised().nth(1).is_none()
    }

    pub fn recognised(&self) -> impl DoubleEndedIterator<Item = &Column<'a>> {
        self.columns.iter().filter(|column| column.is_recognised())
    }

    /// Whether another header says the same of the same columns, as at the top of each printed page.
    pub fn is_repeated_by(&self, other: &Self) -> bool {
        let spelling = |column: &Column| (column.index, column.heading.to_lowercase());
        self.columns.iter().map(spelling).eq(other.columns.iter().map(spelling))
    }
}

fn at<'c, 'a>(columns: &'c [Column<'a>], index: usize) -> Option<&'c Column<'a>> {
    columns.get(columns.binary_search_by_key(&index, |column| column.index).ok()?)
}

/// Whether a row names a mark or a designation, as a header does, or has known headings over a designation.
///
/// This is asked of every row, so it must be quick.
pub fn is_candidate(row: Row, next: Option<Row>, vocabulary: &Vocabulary, buffer: &mut String) -> bool {
    /// With this many headings it is a header, whatever a helper column holds beside it.
    const CONVINCING: usize = 3;
    let (mut recognised, mut names, mut names_members) = (0, 0, false);
    for cell in row.cells().filter(|cell| cell.text.len() <= heading::LONGEST && !wording::starts_as_figure(cell.text))
    {
        heading::write_key(cell.text, buffer);
        let meanings = vocabulary.meanings(buffer);
        recognised += usize::from(!meanings.is_empty());
        names += usize::from(meanings.is_empty() && vocabulary.words.name_headings.has_key(buffer));
        names_members |= meanings
            .iter()
            .any(|meaning| matches!(meaning, Meaning::Mark | Meaning::Designation | Meaning::Part(Part::Series)));
    }
    let holds_one = |row: Row| row.cells().any(|cell| Callout::of(cell.text).is_one());
    if names_members {
        return recognised >= CONVINCING || !holds_one(row);
    }
    recognised > 0 && recognised + names > 1 && next.is_some_and(holds_one) && !holds_one(row)
}
