//! The marked-up drawing: the sheets as they came, with the comments as annotations that Bluebeam and Acrobat list.
//!
//! Each sheet is a [`page`] of one [`file`]. Members that share a comment are gathered into [`clusters`], each with its
//! [`cloud`], and a [`key`] to the numbers stands where the sheet has room.

mod annotation;
mod cloud;
mod clusters;
mod file;
mod ink;
mod key;
mod page;
mod plot;
mod room;

use std::io::{self, Write};

use self::clusters::Spot;
use self::file::File;
use super::{Batch, Report, comments};
use crate::base::problem::Problem;

/// The plan that can be marked up.
pub fn subject_of(batch: Batch<'_>) -> Result<&Report, Problem> {
    match (batch.reports, batch.unread) {
        ([report], []) if report.plan.drawings.is_empty() => {
            Err(Problem::new(format!("{} has no drawing to mark up", report.file())).help(
                "check the placement plan (PDF, DWG or DXF) with it, using --together or the plan's `schedules`; \
                 for the findings alone as a PDF, print the HTML report",
            ))
        }
        ([report], []) => Ok(report),
        _ => Err(Problem::new("a marked-up PDF is of one plan that could be read")
            .help("check each plan by itself, with its own --output, or a drawing and its list with --together")),
    }
}

pub fn write(batch: Batch, out: &mut dyn Write) -> io::Result<()> {
    let report =
        subject_of(batch).map_err(|problem| io::Error::new(io::ErrorKind::InvalidInput, problem.to_string()))?;
    let comments = comments::all(report);
    let (mut file, mut pages) = File::of(&report.plan.drawings);
    let spots: Vec<Vec<Spot>> = pages.iter().map(|page| Spot::all(&report.plan, page)).collect();
    let mut is_clouded = vec![false; report.plan.subjects.len()];
    for spot in spots.iter().flatten() {
        is_clouded[spot.subject] = true;
    }
    // What is about the whole job goes on the first sheet that shows any of it.
    let first = spots.iter().position(|spots| !spots.is_empty()).unwrap_or(0);
    for (index, (page, spots)) in pages.iter_mut().zip(&spots).enumerate() {
        let shown = cloud::add_all(page, &comments, spots, report);
        let whole_job = (index == first).then_some(is_clouded.as_slice());
        key::add(page, report, &comments, &shown, whole_job);
    }
    for page in pages {
        file.annotate(page).map_err(io::Error::other)?;
    }
    // The library wraps an error in its own, which would hide a closed pipe or a full disk.
    let mut bytes = Vec::new();
    file.save(&mut bytes)?;
    out.write_all(&bytes)
}
