//! The review log as a workbook. Every cell of other people's text is written as a string, never as a formula.

mod needs;

use std::io::{self, Write};

use rust_xlsxwriter::{DataValidation, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::{Batch, log};
use crate::base::text::printable;
use crate::model::status::Status;

type Wanted = fn(Status) -> bool;

const LETTER_PAPER: u8 = 1;
/// The columns that stay in view: up to the mark.
const FROZEN_COLUMNS: u16 = 4;

/// The most that Excel holds in a cell, in UTF-16 units.
const CELL_LENGTH: usize = 32_767;

/// A row of the log. Its status is `open` unless it is waived or needs no action.
struct Row {
    number: usize,
    open: Option<Status>,
    cells: [String; log::COLUMNS.len()],
}

pub fn write(batch: Batch, all: bool, out: &mut dyn Write) -> io::Result<()> {
    let explained = |error| match error {
        XlsxError::IoError(error) => {
            format!("a workbook is put together in {}, which failed: {error}", std::env::temp_dir().display())
        }
        XlsxError::RowColumnLimitError => "the log has more rows than a sheet holds; write it as CSV".to_owned(),
        other => other.to_string(),
    };
    out.write_all(&workbook(batch, all).map_err(|error| io::Error::other(explained(error)))?)
}

fn workbook(batch: Batch, all: bool) -> Result<Vec<u8>, XlsxError> {
    let sheets: [(&str, Wanted); 3] = [
        ("Review log", Status::is_open),
        ("To confirm", |status| status == Status::Deferred),
        ("Met or not applicable", |status| status > Status::Deferred),
    ];
    let mut workbook = Workbook::new();
    let mut numbers = 1..;
    for (name, wanted) in sheets.into_iter().take(if all { 3 } else { 2 }) {
        let lapses = if wanted(Status::Error) { batch.lapses() } else { Vec::new() };
        let lapses: Vec<Row> = (lapses.iter().zip(&mut numbers))
            .map(|(lapse, number)| Row { number, open: Some(Status::Error), cells: log::lapse_row(number, lapse) })
            .collect();
        let findings = batch.reports.iter().flat_map(|report| log::entries(report, wanted));
        let findings = findings.zip(&mut numbers).map(|(finding, number)| {
            let open = Some(finding.status()).filter(|status| status.is_open() && !finding.is_waived());
            Row { number, open, cells: log::row(number, &finding) }
        });
        log_sheet(add_long_sheet(&mut workbook)?.set_name(name)?, lapses.into_iter().chain(findings))?;
    }
    basis_sheet(workbook.add_worksheet().set_name("Basis of review")?, batch)?;
    needs::write(workbook.add_worksheet().set_name("What each mark needs")?, batch.reports)?;
    workbook.save_to_buffer()
}

/// A sheet whose rows go to a temporary file as they are written, where there are files.
#[cfg_attr(target_family = "wasm", expect(clippy::unnecessary_wraps))]
fn add_long_sheet(workbook: &mut Workbook) -> Result<&mut Worksheet, XlsxError> {
    cfg_select! {
        target_family = "wasm" => Ok(workbook.add_worksheet()),
        _ => workbook.add_worksheet_with_constant_memory(),
    }
}

fn heading() -> Format {
    Format::new().set_bold().set_font_color("FFFFFF").set_background_color("1F3347")
}

fn cell() -> Format {
    Format::new().set_text_wrap().set_align(FormatAlign::Top).set_border_bottom(FormatBorder::Hair)
}

fn log_sheet(sheet: &mut Worksheet, rows: impl Iterator<Item = Row>) -> Result<(), XlsxError> {
    let (plain, to_fill) = (cell(), cell().set_background_color("FFFBEA"));
    let (failing, open) = (cell().set_bold().set_font_color("A61B1B"), cell().set_bold().set_font_color("8A5A00"));
    for (column, (name, width)) in (0..).zip(log::COLUMNS) {
        sheet.set_column_width(column, width)?.write_string_with_format(0, column, name, &heading())?;
    }
    let mut last_row = 0;
    for (row, Row { number, open: status, cells }) in (1..).zip(rows) {
        for ((column, (name, _)), text) in (0..).zip(log::COLUMNS).zip(cells) {
            let format = match name {
                "Response" | "Closed" => &to_fill,
                "Status" if matches!(status, Some(Status::Fail | Status::Error)) => &failing,
                "Status" if status.is_some() => &open,
                _ => &plain,
            };
            match u32::try_from(number) {
                Ok(number) if column == 0 => sheet.write_number_with_format(row, column, number, format)?,
                _ => sheet.write_string_with_format(row, column, fitted(text), format)?,
            };
        }
        last_row = row;
    }
    let yes_or_no = DataValidation::new().allow_list_strings(&["yes", "no"])?;
    for (column, (name, _)) in (0..).zip(log::COLUMNS) {
        match name {
            "Closed" if last_row > 0 => drop(sheet.add_data_validation(1, column, last_row, column, &yes_or_no)?),
            // The paper holds the log as far as the answers; the references follow on screen.
            "Waiver" => drop(sheet.set_print_area(0, 0, last_row, column)?),
            "Location" => drop(sheet.autofilter(0, 0, last_row, column)?),
            _ => {}
        }
    }
    sheet.set_freeze_panes(1, FROZEN_COLUMNS)?.set_repeat_rows(0, 0)?;
    sheet.set_landscape().set_paper_size(LETTER_PAPER).set_print_fit_to_pages(1, 0).set_footer("&L&A&RPage &P of &N");
    Ok(())
}

fn basis_sheet(sheet: &mut Worksheet, batch: Batch) -> Result<(), XlsxError> {
    let unread = batch.unread.iter().flat_map(|lapse| {
        let outcome = [("Project", lapse.project.clone()), ("Outcome", lapse.headline.clone())];
        outcome.into_iter().chain(lapse.reasons().into_iter().map(|reason| ("Error", reason)))
    });
    let lines = batch.reports.iter().flat_map(|report| {
        let outcome = [
            ("Project", vec![report.project().to_owned()]),
            ("Outcome", vec![report.headline()]),
            ("Scope", vec![report.scope_sentence()]),
            ("Findings", vec![report.summary.words()]),
        ];
        let sections = outcome.into_iter().chain(report.small_print());
        sections.flat_map(|(heading, items)| items.into_iter().map(move |item| (heading, item)))
    });
    let (label, plain) = (cell().set_bold(), cell());
    let mut row = 0;
    for (heading, text) in unread.chain(lines) {
        // What one cell cannot hold runs on in the next row.
        let text = printable(&text);
        let mut rest = &*text;
        while !rest.is_empty() {
            let piece;
            (piece, rest) = split(rest, CELL_LENGTH);
            sheet.write_string_with_format(row, 0, heading, &label)?.write_string_with_format(row, 1, piece, &plain)?;
            row += 1;
        }
    }
    sheet.set_column_width(0, 18)?.set_column_width(1, 120)?;
    sheet.set_landscape().set_paper_size(LETTER_PAPER).set_print_fit_to_pages(1, 0);
    Ok(())
}

/// Cuts a text that is too long for a cell, and says so.
fn fitted(text: String) -> String {
    const NOTICE: &str = "... [Cut to fit the cell. The CSV log has it whole.]";
    if split(&text, CELL_LENGTH).1.is_empty() {
        return text;
    }
    format!("{}{NOTICE}", split(&text, CELL_LENGTH - NOTICE.len()).0)
}

/// Splits a text after as many characters as fit in so many UTF-16 units.
fn split(text: &str, most: usize) -> (&str, &str) {
    // No character has more units than bytes.
    if text.len() <= most {
        return (text, "");
    }
    let mut units = 0;
    let overflow = text.find(|character: char| {
        units += character.len_utf16();
        units > most
    });
    text.split_at(overflow.unwrap_or(text.len()))
}

#[cfg(test)]
mod tests {
    use super::fitted;

    #[test]
    fn a_cell_is_measured_as_excel_measures_it() {
        assert_eq!(fitted("é".repeat(32_767)), "é".repeat(32_767));
        let cut = fitted("𝑥".repeat(16_384));
        assert!(cut.encode_utf16().count() <= 32_767 && cut.ends_with("has it whole.]"));
    }
}
