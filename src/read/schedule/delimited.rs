//! Splits delimited text into cells.
//!
//! Programs disagree on the inch mark: it is doubled or not, inside quotes or not. A strict CSV parser would join
//! cells and rows at such a mark, so this one follows the standard where that works and falls back where it does not.

use std::borrow::Cow;
use std::sync::Arc;

use super::sheet::{Grid, Sheet};
use super::wording;
use crate::base::problem::Problem;
use crate::base::source::Source;

/// The likeliest comes last.
const SEPARATORS: [char; 3] = [',', ';', '\t'];

pub fn read(source: &Arc<Source>) -> Result<Sheet, Problem> {
    let (separator, start) = declared_separator(&source.text).unwrap_or_else(|| (likely_separator(&source.text), 0));
    let mut splitter = Splitter::new(&source.text, separator, start);
    splitter.split().map_err(|problem| problem.at(&source.place(splitter.at..splitter.at + 1)))?;
    Ok(Sheet::new(Arc::clone(source), splitter.grid, separator == ';'))
}

/// The separator in a first line such as `sep=;`, and where the next line starts.
fn declared_separator(text: &str) -> Option<(char, usize)> {
    let (line, _) = text.split_once('\n')?;
    let (word, rest) = line.trim_matches('"').split_once('=')?;
    let separator = rest.chars().next().filter(|_| word.eq_ignore_ascii_case("sep"))?;
    Some((separator, line.len() + 1))
}

/// The separator that sets the most designations apart, or else the one that most lines hold.
fn likely_separator(text: &str) -> char {
    const SAMPLE_BYTES: usize = 16 << 10;
    let sample = text.get(..text.floor_char_boundary(SAMPLE_BYTES)).unwrap_or(text);
    let merit = |&separator: &char| {
        let mut splitter = Splitter::new(sample, separator, 0);
        // The sample may end inside a cell. What was split until then is evidence enough.
        splitter.split().ok();
        let designations = splitter.grid.texts().filter(|text| wording::is_designation(text)).count();
        (designations, sample.lines().filter(|line| line.contains(separator)).count())
    };
    SEPARATORS.into_iter().filter(|&separator| sample.contains(separator)).max_by_key(merit).unwrap_or(',')
}

struct Splitter<'a> {
    text: &'a str,
    separator: char,
    /// The start of the next cell.
    at: usize,
    line: usize,
    grid: Grid,
}

impl<'a> Splitter<'a> {
    fn new(text: &'a str, separator: char, at: usize) -> Self {
        let cells = text.bytes().filter(|&byte| byte == b'\n' || char::from(byte) == separator).count() + 1;
        Self { text, separator, at, line: if at == 0 { 1 } else { 2 }, grid: Grid::with_capacity(cells, text.len()) }
    }

    fn rest(&self) -> &'a str {
        self.text.get(self.at..).unwrap_or_default()
    }

    fn split(&mut self) -> Result<(), Problem> {
        while !self.rest().is_empty() {
            let (number, mut width) = (self.line, 0);
            loop {
                let (content, length) = self.cell()?;
                self.grid.push(width, &content, self.at..self.at + length)?;
                self.at += length;
                width += 1;
                if self.rest().chars().next().is_none_or(|next| next != self.separator) {
                    break;
                }
                self.at += self.separator.len_utf8();
            }
            self.grid.end_row(number, width)?;
            self.at += 1;
            self.line += 1;
        }
        Ok(())
    }

    /// The next cell, if it has no quote and a usual separator or a line end follows it. Nearly all are so.
    fn plain_cell(&self) -> Option<&'a str> {
        let separator = u8::try_from(self.separator).ok().filter(|_| SEPARATORS.contains(&self.separator))?;
        let rest = self.rest();
        let end = rest.bytes().position(|byte| byte == separator || byte == b'\n' || byte == b'"')?;
        rest.split_at_checked(end).filter(|(_, after)| !after.starts_with('"')).map(|(cell, _)| cell)
    }

    /// The next cell's content, and its length as written.
    fn cell(&mut self) -> Result<(Cow<'a, str>, usize), Problem> {
        if let Some(plain) = self.plain_cell() {
            return Ok((Cow::Borrowed(plain), plain.len()));
        }
        let rest = self.rest();
        // `="1.10"` is how a program stops a spreadsheet from taking text for a number.
        let opening = rest.trim_start_matches(' ');
        let Some(inside) = opening.strip_prefix('"').or_else(|| opening.strip_prefix("=\"")) else {
            let written = rest.split([self.separator, '\n']).next().unwrap_or_default();
            return Ok((undoubled(written), written.len()));
        };
        let (content, after) = self
            .closed_by_the_standard(inside)
            .or_else(|| self.closed_on_its_line(inside))
            .filter(|(content, _)| !self.swallows_a_row(content))
            .ok_or_else(|| {
                Problem::new("this cell opens a quote and does not close it").help("close the quote, or remove it")
            })?;
        self.line += content.matches('\n').count();
        Ok((undoubled(content), rest.len() - after.len()))
    }

    /// Splits at the first quote that is not doubled, if the cell ends there.
    fn closed_by_the_standard(&self, inside: &'a str) -> Option<(&'a str, &'a str)> {
        let mut rest = inside;
        loop {
            let (_, after) = rest.split_once('"')?;
            match after.strip_prefix('"') {
                Some(after_pair) => rest = after_pair,
                None => return self.close(inside, inside.len() - after.len() - 1),
            }
        }
    }

    /// Splits at the first quote that ends a cell, for `"22' - 3""`.
    fn closed_on_its_line(&self, inside: &'a str) -> Option<(&'a str, &'a str)> {
        let line = inside.char_indices().take_while(|&(_, character)| character != '\n');
        line.filter(|&(_, character)| character == '"').find_map(|(quote, _)| self.close(inside, quote))
    }

    fn close(&self, inside: &'a str, quote: usize) -> Option<(&'a str, &'a str)> {
        let after = inside.get(quote + 1..)?.trim_start_matches(' ');
        (after.is_empty() || after.starts_with([self.separator, '\n'])).then_some((inside.get(..quote)?, after))
    }

    /// Whether a stray quote was closed by an inch mark further down, with a joist's row between them.
    fn swallows_a_row(&self, content: &str) -> bool {
        let mut later_rows = content.lines().skip(1).filter(|line| line.contains(self.separator));
        later_rows.any(|line| line.split(self.separator).any(wording::is_designation))
    }
}

fn undoubled(text: &str) -> Cow<'_, str> {
    if text.contains("\"\"") { Cow::Owned(text.replace("\"\"", "\"")) } else { Cow::Borrowed(text) }
}
