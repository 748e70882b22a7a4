//! Where something stands in an input: a span of text, a cell, or a box on a page.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::source::Source;

/// Where a value stands. Each place has a span of its source's text, for a diagnostic to quote.
#[derive(Clone, Debug)]
pub struct Place {
    pub source: Arc<Source>,
    span: Span,
    spot: Spot,
}

/// A range of bytes, kept narrow as a large job has a million. The limits keep every input within it.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    start: u32,
    end: u32,
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: narrow(range.start), end: narrow(range.end) }
    }
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

fn narrow(number: usize) -> u32 {
    u32::try_from(number).unwrap_or(u32::MAX)
}

/// How a person finds a place. Rows, columns and pages count from 1.
#[derive(Clone, Debug)]
enum Spot {
    InText,
    Cell { row: u32, column: u32 },
    // Behind a pointer, as every stated fact has a place and few have a box.
    OnPage(Arc<(usize, Area)>),
}

/// A box on a page, in the page's own units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: f64,
    pub bottom: f64,
    pub right: f64,
    pub top: f64,
}

impl Place {
    pub(super) fn new(source: Arc<Source>, span: Range<usize>) -> Self {
        Self { source, span: span.into(), spot: Spot::InText }
    }

    /// Names this place by a schedule's row and column.
    pub fn in_cell(self, row: usize, column: usize) -> Self {
        Self { spot: Spot::Cell { row: narrow(row), column: narrow(column) }, ..self }
    }

    /// Names this place by a box on a page of a drawing.
    pub fn on_page(self, page: usize, area: Area) -> Self {
        Self { spot: Spot::OnPage(Arc::new((page, area))), ..self }
    }

    /// The place that runs from the start of this one to the end of a later one.
    pub fn through(&self, last: &Self) -> Self {
        Self { span: Span { end: last.span.end.max(self.span.end), ..self.span }, ..self.clone() }
    }

    /// Its page and its box, if it is on a drawing.
    pub fn page_and_area(&self) -> Option<(usize, Area)> {
        if let Spot::OnPage(spot) = &self.spot { Some(**spot) } else { None }
    }

    /// Its range of bytes in its source's text.
    pub fn span(&self) -> Range<usize> {
        self.span.range()
    }

    /// The text at this place.
    pub fn text(&self) -> &str {
        &self.source.text[self.span()]
    }

    /// The line on which this place starts, split into what comes before it, itself, and what follows.
    pub fn line_parts(&self) -> [&str; 3] {
        let Range { start, end } = self.span();
        let line = self.source.line(self.source.line_index(start));
        let end = end.min(line.end);
        let text = &self.source.text;
        [&text[line.start..start], &text[start..end], &text[end..line.end]]
    }

    pub fn location(&self) -> Location {
        let (file, sheet) = (self.source.name.clone(), self.source.sheet.clone());
        let start = Location { file, sheet, line: 1, row: None, column: 1, page: None, area: None };
        match &self.spot {
            Spot::InText => {
                let index = self.source.line_index(self.span().start);
                let before = |offset| self.source.characters_before(offset);
                let column = before(self.span().start) - before(self.source.line(index).start) + 1;
                Location { line: index + 1, column, ..start }
            }
            &Spot::Cell { row, column } => {
                Location { line: row as usize, row: Some(row as usize), column: column as usize, ..start }
            }
            Spot::OnPage(spot) => Location { page: Some(spot.0), area: Some(spot.1.whole_units()), ..start },
        }
    }
}

impl Area {
    /// The least box that holds this and another.
    pub fn with(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            bottom: self.bottom.min(other.bottom),
            right: self.right.max(other.right),
            top: self.top.max(other.top),
        }
    }

    /// The same box, with a margin all round.
    pub fn widened(self, by: f64) -> Self {
        Self { left: self.left - by, bottom: self.bottom - by, right: self.right + by, top: self.top + by }
    }

    /// The least box of whole units that holds it.
    #[expect(clippy::cast_possible_truncation, reason = "the figures are whole, and the cast saturates")]
    fn whole_units(self) -> [i64; 4] {
        [self.left.floor(), self.bottom.floor(), self.right.ceil(), self.top.ceil()].map(|edge| edge as i64)
    }
}

/// A place in an input file. Lines, rows, columns and pages count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Location {
    /// The file, as it was named.
    pub file: String,
    /// The sheet, in a workbook.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The line of a plan, or the row of a schedule. On a page, it is 1.
    pub line: usize,
    /// The row, in a schedule.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    /// The character in a plan's line, or the column of a schedule. On a page, it is 1.
    pub column: usize,
    /// The page, in a drawing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub page: Option<usize>,
    /// The left, bottom, right and top of a box on that page, in the page's own units.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub area: Option<[i64; 4]>,
}

impl Location {
    pub(crate) fn start_of(file: &str) -> Self {
        Source::new(file, "").place(0..0).location()
    }
}

impl std::fmt::Display for Location {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { file, line, column, .. } = self;
        match (self.page, &self.sheet, self.row) {
            (Some(page), ..) => write!(f, "{file}, page {page}"),
            (None, Some(sheet), _) => write!(f, "{file}, sheet {sheet}, row {line}, column {column}"),
            (None, None, Some(_)) => write!(f, "{file}, row {line}, column {column}"),
            (None, None, None) => write!(f, "{file}:{line}:{column}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_box_is_named_by_its_page_and_rounded_outwards() {
        let area = Area { left: 10.6, bottom: -0.2, right: 20.1, top: 8.0 };
        let location = Source::new("roof.pdf", "26K8").place(0..4).on_page(3, area).location();
        assert_eq!((location.to_string().as_str(), location.area), ("roof.pdf, page 3", Some([10, -1, 21, 8])));
    }
}
