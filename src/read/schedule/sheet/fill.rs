//! Fills in the cells that people read from above: those under a merged cell, and ditto marks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rayon::prelude::*;

use super::{Row, Sheet, StoredCell, StoredRow};
use crate::base::limits;
use crate::base::place::Span;
use crate::base::problem::Problem;
use crate::read::schedule::words::Words;

impl Sheet {
    /// Nothing is copied into a header or out of one, whose cells are merged only to look well. A ditto mark looks past
    /// a row that is blank or withdrawn. Under a struck cell it may mean that or the one before, so it is left as it is.
    pub fn fill_in(&mut self, words: &Words, mut is_header: impl FnMut(Row) -> bool) -> Result<(), Problem> {
        let is_ditto = |text: &str| words.dittos.has(text);
        if self.look.merged.is_empty() && !self.grid.cells.par_iter().any(|cell| is_ditto(self.grid.text(cell))) {
            return Ok(());
        }
        let mut merges = std::mem::take(&mut self.look.merged);
        merges.sort_by_key(|(_, rows)| Reverse(rows.start));
        // By column, each merged cell that is still open, and the row that it ends before.
        let mut open: BTreeMap<usize, (StoredCell, usize)> = BTreeMap::new();
        let (mut cells, mut rows) = (Vec::with_capacity(self.grid.cells.len()), Vec::new());
        // By column, the text that a ditto mark would repeat.
        let mut above: BTreeMap<usize, Span> = BTreeMap::new();
        for row in self.rows() {
            let (index, start, is_header) = (row.index(), cells.len(), is_header(row));
            open.retain(|_, (_, end)| index < *end && !is_header);
            let mut filled: Vec<StoredCell> = row.cells.to_vec();
            if is_header {
                above.clear();
            }
            for cell in filled.iter_mut().filter(|_| !is_header) {
                match self.grid.text(cell) {
                    text if row.is_struck(cell.column()) => {
                        let last = above.get(&cell.column()).and_then(|last| self.grid.contents.get(last.range()));
                        if !is_ditto(text) && last != Some(text) {
                            above.remove(&cell.column());
                        }
                    }
                    text if is_ditto(text) => cell.content = *above.get(&cell.column()).unwrap_or(&cell.content),
                    text if words.withdrawals.has(text) => {}
                    _ => drop(above.insert(cell.column(), cell.content)),
                }
            }
            let covered = open.values().filter(|(cell, _)| row.stored(cell.column()).is_none());
            filled.extend(covered.map(|(cell, _)| StoredCell { is_copy: true, ..cell.clone() }));
            filled.sort_by_key(StoredCell::column);
            while let Some((column, covers)) = merges.pop_if(|(_, covers)| covers.start <= index) {
                let first =
                    Row { cells: &filled, ..row }.stored(column).filter(|_| covers.start == index && !is_header);
                open.extend(first.map(|cell| (column, (cell.clone(), covers.end))));
            }
            cells.append(&mut filled);
            limits::SCHEDULE_CELLS.check(cells.len())?;
            rows.push(StoredRow { number: row.number, width: row.width, cells: start..cells.len() });
        }
        (self.grid.cells, self.grid.rows) = (cells, rows);
        Ok(())
    }
}
