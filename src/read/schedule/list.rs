//! Reads a table of joists and girders into drafts of subjects.

use super::assumptions::Named;
use super::binding::Binding;
use super::block::Block;
use super::callout::Callout;
use super::designator::Designators;
use super::gathered::Gathered;
use super::header::Column;
use super::label::Label;
use super::load_notes::LoadNotes;
use super::member::{Member, Scheduled, Sources};
use super::sheet::Row;
use super::sorter::{Called, RowKind, Sorter};
use super::vocabulary::{DESIGNATION, MARK, Vocabulary, scheduled_kinds};
use super::wording;
use crate::base::limits;
use crate::base::problem::Problem;
use crate::model::facts::{Designates, Shape, Value};
use crate::model::plan::{ColumnUse, Reading};

pub struct MemberList<'a> {
    table: &'a Block<'a>,
    designators: Designators,
    vocabulary: &'a Vocabulary<'a>,
}

impl<'a> MemberList<'a> {
    /// A table is a list if it holds designations. On a file's only sheet, marks and spans are enough.
    pub fn of(
        table: &'a Block<'a>,
        mut designators: Designators,
        is_only_sheet: bool,
        vocabulary: &'a Vocabulary<'a>,
    ) -> Option<Self> {
        let header = &table.header;
        if designators.is_empty() {
            // Designations under a heading that is not recognised must not be left behind.
            let has_strays =
                || table.rows.iter().flat_map(|row| row.cells()).any(|cell| wording::resembles_designation(cell.text));
            let named = header.columns.iter().find(|column| column.is_designation());
            let is_plain = header.recognised().count() == header.columns.len() || named.is_some();
            if !(is_only_sheet && header.has_span() && is_plain && header.mark().is_some()) || has_strays() {
                return None;
            }
            designators = Designators::named(named);
        }
        Some(Self { table, designators, vocabulary })
    }

    /// Faults in rows are gathered. Only a limit stops the reading.
    pub fn read(&self, labels: &[Label], notes: &LoadNotes, gathered: &mut Gathered) -> Result<(), Problem> {
        let (members, passed_over) = self.members(gathered);
        let header = &self.table.header;
        limits::SUBJECTS.check(gathered.count() + members.len()).map_err(|over| over.at(&header.row.place(0)))?;
        let rows: Vec<Row> = members.iter().filter(|member| member.is_understood).map(|member| member.row).collect();
        let bindings = Binding::all(header, &rows, self.vocabulary);
        gathered.problems.extend(self.repeated_heading(&bindings, &rows));
        gathered.problems.extend(labels.iter().filter_map(|label| label.value.clone().err()));
        let referring = header.columns.iter().find(|column| self.vocabulary.words.note_headings.has(&column.heading));
        let notes = referring.map(|column| (column.index, notes));
        let mut sources = Sources { bindings, labels, notes, vocabulary: self.vocabulary };

        let with_kinds = self.with_kinds(&members)?;
        let mut present = Vec::new();
        for (&(member, (index, ..)), mut stating) in with_kinds.iter().zip(sources.read(&with_kinds)) {
            if !present.contains(&index) {
                present.push(index);
            }
            stating.remarks.into_iter().for_each(|why| gathered.assumptions.name_row(why, member.row, member.mark));
            gathered.problems.append(&mut stating.problems);
            gathered.add(member, header, self.designators.columns().next(), index, stating.layer);
        }

        sources.bindings.retain(|binding| present.contains(&binding.target.index));
        let labels: Vec<&Label> = labels.iter().filter(|label| present.contains(&label.target.index)).collect();
        gathered.assumptions.add(&sources.bindings, &labels);
        gathered.listed_facts.extend(sources.bindings.iter().map(|binding| binding.target.path()));
        let used = self.used(&sources);
        self.account_for_columns(&used, &members, gathered);
        gathered.readings.push(self.reading(&used, &labels, members.len(), passed_over));
        Ok(())
    }

    /// A row without a designation is a girder only in a list of nothing else.
    fn with_kinds<'m>(&self, members: &'m [Member<'a>]) -> Result<Vec<(&'m Member<'a>, Scheduled<'a>)>, Problem> {
        let kinds: Vec<_> = scheduled_kinds(self.vocabulary.catalog).collect();
        let mut known = members.iter().filter_map(Member::is_girder).peekable();
        let lists_girders = known.peek().is_some() && known.all(|is_girder| is_girder);
        let with_kind = |member: &'m Member<'a>| {
            let wanted =
                if member.is_girder().unwrap_or(lists_girders) { Designates::Girder } else { Designates::Joist };
            let kind = kinds.iter().find(|(_, _, fact)| matches!(fact.shape, Shape::Designation(of) if of == wanted));
            kind.map(|&kind| (member, kind)).ok_or_else(|| {
                Problem::new("the rules declare no kind of subject with such a designation").at(&member.row.place(0))
            })
        };
        members.iter().map(with_kind).collect()
    }

    /// The members, and the count of rows passed over.
    fn members(&self, gathered: &mut Gathered) -> (Vec<Member<'a>>, usize) {
        let (mut members, mut passed_over) = (Vec::with_capacity(self.table.rows.len()), 0);
        let (width, mark) = (self.table.header.width, self.table.header.mark());
        for (&row, entry) in self.table.rows.iter().zip(Sorter::sort(self.table, &self.designators, self.vocabulary)) {
            let overflow = || row.cells().find(|cell| cell.column >= width).filter(|_| row.width > width);
            let mark = mark.map_or("", |column| row.text(column));
            let mut add = |called, is_understood| members.push(Member { row, mark, called, is_understood });
            match entry {
                RowKind::Spare => {}
                RowKind::PassedOver => passed_over += 1,
                RowKind::SetAside(why) => gathered.assumptions.name_row(why, row, mark),
                RowKind::Unread(column) => {
                    let text = self.designators.written(row).filter(|&(_, at)| at == column);
                    let text = text.map_or(row.text(column).into(), |(text, _)| text);
                    let value =
                        Value::Text(text.chars().take(limits::VALUE_CHARACTERS.most).collect::<String>().into());
                    add(Some(Called { value, column, after: String::new() }), false);
                }
                _ if let Some(cell) = overflow() => gathered.problems.push(
                    Problem::new("this row has more cells than the table has headings")
                        .at(&row.place(cell.column))
                        .help("put quotes around a cell that holds the separator, or give the column a heading"),
                ),
                RowKind::Member(called) => add(called, true),
                RowKind::Faulty(problem) => {
                    gathered.problems.push(problem);
                    add(None, true);
                }
            }
        }
        (members, passed_over)
    }

    /// In a plain text table, two columns with one heading and different cells leave the fact in doubt.
    fn repeated_heading(&self, bindings: &[Binding], rows: &[Row]) -> Option<Problem> {
        let header = &self.table.header;
        if header.row.sheet.source.sheet.is_some() || header.extent.len() > 1 {
            return None;
        }
        let repeat = bindings.iter().map(|binding| binding.column).find_map(|first| {
            let others = header.columns.iter().filter(|other| other.index != first.index);
            let mut repeats = others.filter(|other| other.heading.eq_ignore_ascii_case(&first.heading));
            repeats.find(|other| rows.iter().any(|row| row.text(other.index) != row.text(first.index)))
        })?;
        let problem = Problem::new(format!("two columns are headed `{}`, and they differ", repeat.heading));
        Some(problem.at(&header.row.place(repeat.index)).help("rename or remove one"))
    }

    /// Each column that was read, from the left, with what it became. One of inches has no name of its own.
    fn used(&self, sources: &Sources) -> Vec<(usize, Option<String>)> {
        let named = |name: &'static str| move |at: usize| (at, Some(name.to_owned()));
        let mut used: Vec<_> = self.table.header.mark().map(named(MARK)).into_iter().collect();
        used.extend(self.designators.columns().map(named(DESIGNATION)));
        used.extend(sources.notes.map(|(at, _)| at).map(named("load notes")));
        for binding in &sources.bindings {
            used.push((binding.column.index, Some(binding.target.path())));
            used.extend(binding.inches.map(|at| (at, None)));
            used.extend(binding.units.map(named("units")));
        }
        used.sort();
        used.dedup();
        used
    }

    /// Names the hidden columns, and each other that holds designations and was not read.
    fn account_for_columns(&self, used: &[(usize, Option<String>)], members: &[Member], gathered: &mut Gathered) {
        let header = &self.table.header;
        let is_read = |at: usize| used.binary_search_by_key(&at, |&(used, _)| used).is_ok();
        for column in header.columns.iter().filter(|column| column.is_hidden) {
            match (is_read(column.index), column.is_recognised()) {
                (true, _) => gathered.assumptions.name(Named::HiddenAndRead, &column.heading),
                (false, true) => gathered.assumptions.name(Named::HiddenAndUnread, &column.heading),
                (false, false) => {}
            }
        }
        if header.columns.iter().any(|column| column.is_designation() && column.sense.is_mapped) {
            return;
        }
        let first_unread = (0..=used.len()).find(|&at| !is_read(at)).unwrap_or_default();
        for member in members.iter().filter(|member| member.is_understood && member.row.width > first_unread) {
            let own = member.called.as_ref().map(|called| &called.value);
            for cell in member.row.cells().filter(|cell| !is_read(cell.column) && wording::is_designation(cell.text)) {
                // The same designation again is another member's if it has a mark of its own.
                let before = cell.column.checked_sub(1).filter(|&at| !is_read(at)).map_or("", |at| member.row.text(at));
                let is_marked = wording::is_like_a_mark(before) && before != member.mark;
                if is_marked || Callout::of(cell.text).value() != own {
                    gathered.mentions.add(member.row, cell, || false);
                }
            }
        }
    }

    fn reading(&self, used: &[(usize, Option<String>)], labels: &[&Label], rows: usize, passed_over: usize) -> Reading {
        let header = &self.table.header;
        let is_unread = |column: &&Column| used.iter().all(|&(at, _)| at != column.index);
        let mut unread: Vec<String> =
            header.columns.iter().filter(is_unread).map(|column| column.heading.clone()).collect();
        let column_use = |(at, fact): &(usize, Option<String>)| {
            Some(ColumnUse { heading: header.column(*at)?.heading.clone(), fact: fact.clone()? })
        };
        let mut columns: Vec<ColumnUse> = used.iter().filter_map(column_use).collect();
        for label in labels {
            let heading = format!("the cell labelled {}", label.name);
            match label.value {
                Ok(Some(_)) => columns.push(ColumnUse { heading, fact: label.target.path() }),
                _ => unread.push(heading),
            }
        }
        columns.dedup();
        unread.dedup();
        let source = &header.row.sheet.source;
        let (file, sheet) = (source.name.clone(), source.sheet.clone());
        Reading { file, sheet, rows, passed_over, columns, unread, other_sheets: Vec::new() }
    }
}
