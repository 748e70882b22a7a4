//! Cuts a sheet into tables, one under another, each from its header to the next. What stands to their right is set
//! apart, to be cut in turn.

use std::ops::Range;

use rayon::prelude::*;

use super::callout::Callout;
use super::header::{self, Header};
use super::sheet::{Cell, Row};
use super::vocabulary::{MARK, Vocabulary};
use super::wording;
use super::words::Words;

#[derive(Debug)]
pub struct Block<'a> {
    pub header: Header<'a>,
    /// The rows under the header, less its repeats.
    pub rows: Vec<Row<'a>>,
    /// The indices of all its rows among the sheet's.
    pub extent: Range<usize>,
}

/// The leftmost tables among some rows.
#[derive(Debug)]
pub struct Layout<'a> {
    pub tables: Vec<Block<'a>>,
    /// All the rows, less what stands beside a table.
    pub rows: Vec<Row<'a>>,
    pub beside: Vec<Row<'a>>,
}

impl<'a> Layout<'a> {
    pub fn of(rows: Vec<Row<'a>>, vocabulary: &Vocabulary<'a>) -> Self {
        let mut layout = Self { tables: Block::all(&rows, vocabulary), rows, beside: Vec::new() };
        for table in &mut layout.tables {
            let Some(edge) = table.header.edge else { continue };
            for row in layout.rows.get_mut(table.extent.clone()).unwrap_or_default() {
                let [own, beside] = row.split_at(edge);
                *row = own;
                layout.beside.extend((!beside.is_blank()).then_some(beside));
            }
            table.rows = table.rows.iter().map(|row| row.split_at(edge)[0]).filter(|row| !row.is_blank()).collect();
        }
        layout
    }
}

impl<'a> Block<'a> {
    fn all(rows: &[Row<'a>], vocabulary: &Vocabulary<'a>) -> Vec<Self> {
        let mut tables: Vec<Self> = Vec::new();
        let is_candidate = |buffer: &mut String, index: usize| {
            header::is_candidate(rows[index], rows.get(index + 1).copied(), vocabulary, buffer)
        };
        let candidates: Vec<bool> = (0..rows.len()).into_par_iter().map_init(String::new, is_candidate).collect();
        let mut floor = 0;
        for (index, (&row, is_candidate)) in rows.iter().zip(candidates).enumerate() {
            if index < floor {
                continue;
            }
            let below = rows.get(index + 1..).unwrap_or_default();
            let header = is_candidate.then(|| Header::around(rows, index, floor, vocabulary)).flatten();
            // A header that is known may only repeat the open table's, so it leaves that open for now.
            let open = tables.last_mut().filter(|open| open.extent.end == index).filter(|open| {
                header.as_ref().is_some_and(|header| open.is_ended_by(header))
                    || !open.is_closed_by(row, below, is_candidate, &vocabulary.words)
            });
            match (open, header) {
                (Some(open), header) if header.as_ref().is_none_or(|header| !open.is_ended_by(header)) => {
                    header.inspect(|beside| open.make_room_for(beside));
                    open.rows.push(row);
                    open.extent.end = index + 1;
                }
                (open, Some(mut header)) => {
                    floor = header.extent.end;
                    if !open.is_some_and(|open| open.goes_on_under(&mut header, index)) {
                        tables.push(Self { extent: header.extent.clone(), header, rows: Vec::new() });
                    }
                }
                (_, None) => {}
            }
        }
        tables
    }

    /// One heading alone may be a group's name, and a header off to the right is that of a table beside this one.
    fn is_ended_by(&self, header: &Header) -> bool {
        let holds_mark = self.header.mark().is_some_and(|mark| wording::is_like_a_mark(header.row.text(mark)));
        let starts_under = header.recognised().next().is_some_and(|first| first.index <= self.reach());
        let is_under = starts_under && !(holds_mark && header.mark().is_some_and(|mark| mark > self.reach()));
        self.header.is_single() && !header.is_single() || is_under && (!header.is_single() || header.mark().is_some())
    }

    /// Whether a row is all headings, though few or none that we know. The rows under it are another table's.
    fn is_closed_by(&self, row: Row<'a>, below: &[Row<'a>], is_candidate: bool, words: &Words) -> bool {
        /// Units, a group's name or other members may stand between a header and its first joist.
        const ROWS_SEARCHED: usize = 30;
        let own = |row: Row<'a>| row.split_at(self.header.edge.unwrap_or(usize::MAX))[0];
        let is_heading = |cell: Cell| {
            let text = cell.text;
            let is_value = wording::starts_as_figure(text) || words.unknowns.has(text) || words.withdrawals.has(text);
            !(is_value || text.ends_with([':', '=']) || wording::is_total(text))
                && Callout::of(text) == Callout::Nothing
        };
        let (row, count) = (own(row), own(row).cells().len());
        let is_marked = row.cells().next().is_some_and(|first| wording::is_like_a_mark(first.text));
        // Straight under its own header, a row of words is more of that header.
        if count < 2 || is_marked || self.rows.is_empty() || !row.cells().all(is_heading) {
            return false;
        }
        let is_full = |other: &Row<'a>| 3 * count >= 2 * own(*other).cells().len();
        let heads = |other: &&Row| row.cells().any(|cell| Callout::of(other.text(cell.column)).is_one());
        is_candidate && count > 2 && below.first().is_some_and(is_full)
            || below.iter().take(ROWS_SEARCHED).find(heads).is_some_and(is_full)
    }

    /// Ends this table's columns where those of one that starts lower down begin.
    fn make_room_for(&mut self, beside: &Header) {
        let last = self.reach();
        let Some(first) = beside.recognised().find(|column| column.index > last).filter(|_| !beside.is_single()) else {
            return;
        };
        // The column after the last may hold its inches.
        let is_free = |index: &usize| {
            *index > last + 1 && self.header.column(*index).is_none() && beside.column(*index).is_some()
        };
        let edge = (0..first.index).rev().take_while(is_free).last().unwrap_or(first.index);
        self.header.end_at(edge);
    }

    /// Makes way for a header, and tells whether it only repeats this table's own.
    fn goes_on_under(&mut self, header: &mut Header<'a>, main_row: usize) -> bool {
        if header.extent.start < main_row {
            self.rows.pop();
            self.extent.end = header.extent.start;
        }
        let own =
            header.columns.iter().find(|column| column.is_designation()).map(|column| column.index).max(header.mark());
        let is_known = |index: usize| header.column(index).is_some_and(header::Column::is_recognised);
        let first = self.header.columns.first().map_or(0, |column| column.index);
        if own.is_some_and(|own| own < first) && !self.header.recognised().any(|column| is_known(column.index)) {
            // This table is the one to the right: it starts higher up than the leftmost, and runs on beside its header.
            self.header.end_at(first);
            header.end_at(first);
        } else if let Some(edge) =
            self.header.edge.filter(|&edge| header.recognised().all(|column| column.index < edge))
        {
            let beside = header.row.split_at(edge)[1];
            if beside.is_blank() || beside.cells().any(|cell| wording::starts_as_figure(cell.text)) {
                header.end_at(edge);
            }
        }
        let is_repeat = self.header.is_repeated_by(header) && self.header.edge == header.edge;
        if is_repeat {
            self.extent.end = header.extent.end;
        }
        is_repeat
    }

    /// The last recognised column before a long run of others, beyond which a form keeps its workings.
    fn reach(&self) -> usize {
        const LONG_RUN: usize = 20;
        let indices = self.header.recognised().map(|column| column.index);
        indices.reduce(|last, next| if next - last > LONG_RUN { last } else { next }).unwrap_or_default()
    }

    /// The last column with a recognised heading.
    pub fn last_column(&self) -> usize {
        self.header.recognised().next_back().map_or(0, |column| column.index)
    }

    /// Gives their meaning to the headings that have one only in some tables.
    pub fn settle_headings(&mut self, vocabulary: &Vocabulary<'a>) {
        self.header.add_letters(vocabulary);
        let holds_marks = |index: usize| {
            let texts = self.rows.iter().map(|row| row.text(index)).filter(|text| !text.is_empty());
            let marks =
                texts.clone().filter(|text| wording::is_like_a_mark(text) && Callout::of(text) == Callout::Nothing);
            2 * marks.count() > texts.count()
        };
        let mut named = self.header.columns.iter().filter(|column| vocabulary.words.name_headings.has(&column.heading));
        if self.header.mark().is_none() && !vocabulary.is_refused(MARK) {
            self.header.name = named.find(|column| holds_marks(column.index)).map(|column| column.index);
        }
    }
}
