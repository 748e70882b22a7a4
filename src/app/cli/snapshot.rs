//! `joistcheck snapshot`

use std::path::{Path, PathBuf};

use super::output::{self, Existing};
use super::{Exit, Overlays, UNUSABLE, check, folder, wildcards};
use crate::app::checker::{Checker, Options};
use crate::base::files::Files;
use crate::base::limits;
use crate::base::problem::Error;
use crate::base::text::counted;
use crate::compare::snapshot::{self, Snapshot};
use crate::model::status::Status;
use crate::report::Report;

/// Compare each plan's findings with those stored beside it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joistcheck snapshot past-jobs --accept           store today's findings
  joistcheck snapshot past-jobs --rules our-rules  see which verdicts a rule change moves

It exits with 1 on a change, or on a plan with no snapshot.")]
pub struct SnapshotCommand {
    /// A folder of plans, or one plan or schedule
    #[arg(required = true, value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// Store the findings as they are now
    #[arg(long)]
    accept: bool,
    #[command(flatten)]
    overlays: Overlays,
}

impl SnapshotCommand {
    pub fn run(&self) -> Exit {
        let checker = Checker::new(Options { rule_folders: self.overlays.folders.clone(), ..Options::default() })?;
        let mut found = folder::find(&wildcards::expand(&self.paths), &self.overlays.folders)?;
        // A schedule joins the suite once it has been given a snapshot by name.
        found.plans.extend(found.schedules.into_iter().filter(|schedule| snapshot::path_beside(schedule).exists()));
        let (mut changed, mut unusable) = (0, 0);
        let total = found.plans.len();
        for (path, report) in check::check_each(&checker, found.plans) {
            match report.and_then(|report| self.compare(&path, &report)) {
                Ok(is_changed) => changed += usize::from(is_changed),
                Err(error) => {
                    output::complain(&error);
                    unusable += 1;
                }
            }
        }
        let is_orphan =
            |file: &&PathBuf| folder::has_extension(file, &[snapshot::EXTENSION]) && !file.with_extension("").exists();
        let orphans: Vec<&PathBuf> = found.others.iter().filter(is_orphan).collect();
        let is_moved = !self.accept && (changed > 0 || !orphans.is_empty());
        output::print(|page| {
            orphans.iter().try_for_each(|orphan| {
                page.line(&format!("{} has lost its plan; restore the plan, or delete this file.", orphan.display()))
            })?;
            let unusable = if unusable > 0 { format!(", {unusable} not checked") } else { String::new() };
            let (verb, advice) = if self.accept {
                ("stored", "")
            } else {
                ("changed", if changed > 0 { " Run with --accept to store what is right." } else { "" })
            };
            page.strong(
                &format!("{}: {changed} {verb}{unusable}.{advice}", counted(total, "plan")),
                Some(if is_moved { Status::Fail } else { Status::Pass }),
            )
        })?;
        Ok(if unusable > 0 { UNUSABLE } else { is_moved.into() })
    }

    /// Reports on one plan, and says whether its findings differ from those stored.
    fn compare(&self, plan: &Path, report: &Report) -> Result<bool, Error> {
        report.completeness()?;
        let (path, fresh) = (snapshot::path_beside(plan), Snapshot::of(report));
        let moves = if path.exists() {
            fresh.moves_since(&Snapshot::read(&Files::default().read_text(&path, limits::FILE_BYTES)?)?)
        } else {
            vec![format!("No snapshot was stored. It has {}.", report.summary.words())]
        };
        if moves.is_empty() {
            return Ok(false);
        }
        if self.accept {
            output::to_file(&path, Existing::Replace, |out| fresh.write(out))?;
        }
        output::print(|page| {
            page.strong(&plan.display().to_string(), None)?;
            moves.iter().try_for_each(|line| page.paragraph("  ", line))
        })?;
        Ok(true)
    }
}
