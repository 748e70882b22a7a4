//! A grid of text cells, from delimited text or from a workbook. Blank cells and rows take no room.

mod fill;
mod look;

use std::ops::Range;
use std::sync::Arc;

pub use look::{Look, Runs};

use crate::base::limits;
use crate::base::place::{Area, Place, Span};
use crate::base::problem::Problem;
use crate::base::source::Source;
use crate::model::quantity::Unit;

/// The sheets of one file.
#[derive(Debug)]
pub struct Book {
    pub sheets: Vec<Sheet>,
    /// The names of those that are hidden, and were not opened.
    pub hidden: Vec<String>,
}

#[derive(Debug)]
pub struct Sheet {
    pub source: Arc<Source>,
    /// Whether a comma in a number is its decimal sign.
    pub decimal_comma: bool,
    /// The unit that a note gives all its lengths.
    pub length_unit: Option<Unit>,
    pub look: Look,
    grid: Grid,
}

impl Sheet {
    pub fn new(source: Arc<Source>, grid: Grid, decimal_comma: bool) -> Self {
        Self { source, decimal_comma, length_unit: None, look: Look::default(), grid }
    }

    /// The rows that are not blank, from the top.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> {
        self.grid.rows.iter().map(|row| Row {
            sheet: self,
            number: row.number,
            width: row.width,
            cells: self.grid.cells.get(row.cells.clone()).unwrap_or_default(),
        })
    }
}

/// A sheet's cells, added in reading order.
#[derive(Debug, Default)]
pub struct Grid {
    /// The text of every cell, end to end.
    contents: String,
    cells: Vec<StoredCell>,
    rows: Vec<StoredRow>,
    /// For a table on a drawing, the page and the box of each row, by its number.
    pub boxes: Vec<Option<(usize, Area)>>,
}

#[derive(Clone, Debug)]
struct StoredCell {
    column: u16,
    content: Span,
    /// Where it stands in the source.
    span: Span,
    /// Whether it lies under a merged cell, whose text it has.
    is_copy: bool,
}

impl StoredCell {
    fn column(&self) -> usize {
        self.column.into()
    }
}

#[derive(Debug)]
struct StoredRow {
    number: usize,
    width: usize,
    cells: Range<usize>,
}

impl Grid {
    /// Growing would leave twice as much memory behind.
    pub fn with_capacity(cells: usize, bytes: usize) -> Self {
        let cells = Vec::with_capacity(cells.min(limits::SCHEDULE_CELLS.most));
        Self { contents: String::with_capacity(bytes), cells, ..Self::default() }
    }

    /// Adds a cell to the open row, unless it is blank.
    pub fn push(&mut self, column: usize, text: &str, span: Range<usize>) -> Result<(), Problem> {
        let text = trimmed(text);
        if text.is_empty() {
            return Ok(());
        }
        limits::SHEET_COLUMNS.check(column + 1)?;
        limits::SCHEDULE_CELLS.check(self.cells.len() + 1)?;
        let start = self.contents.len();
        self.contents.push_str(text);
        self.cells.push(StoredCell {
            column: column.try_into().unwrap_or(u16::MAX),
            content: (start..self.contents.len()).into(),
            span: span.into(),
            is_copy: false,
        });
        Ok(())
    }

    /// Closes the open row, and drops it if it is blank.
    pub fn end_row(&mut self, number: usize, width: usize) -> Result<(), Problem> {
        let cells = self.rows.last().map_or(0, |row| row.cells.end)..self.cells.len();
        if !cells.is_empty() {
            limits::SHEET_ROWS.check(number)?;
            self.rows.push(StoredRow { number, width, cells });
        }
        Ok(())
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| self.text(cell))
    }

    fn text(&self, cell: &StoredCell) -> &str {
        self.contents.get(cell.content.range()).unwrap_or_default()
    }
}

/// The text without the spaces around it, seen or unseen.
pub fn trimmed(text: &str) -> &str {
    let is_ink = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
    if is_ink(text.as_bytes().first()) && is_ink(text.as_bytes().last()) {
        return text;
    }
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'))
}

#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    pub sheet: &'a Sheet,
    /// Counted from 1.
    pub number: usize,
    /// The count of its cells, blank ones included. A workbook's rows have no end.
    pub width: usize,
    cells: &'a [StoredCell],
}

/// A cell that is not blank.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    /// Counted from 0.
    pub column: usize,
    pub text: &'a str,
}

impl<'a> Row<'a> {
    /// The cells that are not blank, from the left.
    pub fn cells(self) -> impl ExactSizeIterator<Item = Cell<'a>> + Clone {
        self.cells.iter().map(move |cell| Cell { column: cell.column(), text: self.sheet.grid.text(cell) })
    }

    /// The text in a column, which is empty if the cell is blank.
    pub fn text(self, column: usize) -> &'a str {
        self.stored(column).map_or("", |cell| self.sheet.grid.text(cell))
    }

    /// The place of a cell. A blank one is drawn at the start of its row.
    pub fn place(self, column: usize) -> Place {
        let row_start = || self.cells.first().map_or(0..0, |first| first.span.range().start..first.span.range().start);
        let span = self.stored(column).map_or_else(row_start, |cell| cell.span.range());
        match self.sheet.grid.boxes.get(self.number.saturating_sub(1)) {
            Some(&Some((page, area))) => self.sheet.source.place(span).on_page(page, area),
            _ => self.sheet.source.place(span).in_cell(self.number, column + 1),
        }
    }

    /// The cells before a column, and those from it on.
    pub fn split_at(self, column: usize) -> [Self; 2] {
        let (left, right) = self.cells.split_at(self.cells.partition_point(|cell| cell.column() < column));
        [Self { cells: left, width: self.width.min(column), ..self }, Self { cells: right, ..self }]
    }

    pub fn is_blank(self) -> bool {
        self.cells.is_empty()
    }

    pub fn is_hidden(self) -> bool {
        self.sheet.look.hidden_rows.contains(self.index())
    }

    pub fn is_struck(self, column: usize) -> bool {
        self.sheet.look.struck.contains(&(self.index(), column))
    }

    /// Whether a cell has its text from one above that is merged over it.
    pub fn is_copy(self, column: usize) -> bool {
        self.stored(column).is_some_and(|cell| cell.is_copy)
    }

    fn index(self) -> usize {
        self.number.saturating_sub(1)
    }

    /// Whether this row stands directly under another.
    pub fn follows(self, above: Self) -> bool {
        // A line break in a heading of delimited text pushes the next row down a line.
        let breaks: usize = above.cells().map(|cell| cell.text.matches('\n').count()).sum();
        self.number <= above.number + breaks + 1
    }

    fn stored(self, column: usize) -> Option<&'a StoredCell> {
        // In a row without blanks, a cell's index is its column.
        let in_place = self.cells.get(column).filter(|cell| cell.column() == column);
        in_place.or_else(|| self.cells.get(self.cells.binary_search_by_key(&column, StoredCell::column).ok()?))
    }
}
