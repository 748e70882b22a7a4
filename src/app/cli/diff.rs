//! `joistcheck diff`

use std::path::{Path, PathBuf};

use super::{Exit, Listing, Selection, folder, output, wildcards};
use crate::app::checker::Checker;
use crate::base::limits;
use crate::base::problem::{Error, Noted, Problem};
use crate::compare::diff::Diff;
use crate::compare::saved::Saved;
use crate::model::status::Status;

/// Show what a resubmittal fixed, broke and left open
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joistcheck diff round-1.yaml round-2.yaml
  joistcheck diff round-1.json joists-rev-b.xlsx

It exits with 1 on a new failure.")]
pub struct DiffCommand {
    /// The earlier plan, schedule or saved JSON report
    old: PathBuf,
    /// The later one
    new: PathBuf,
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Listing,
    #[command(flatten)]
    selection: Selection,
}

impl DiffCommand {
    pub fn run(&self) -> Exit {
        let checker = self.selection.checker()?;
        let mut problems = Vec::new();
        let [Some(old), Some(new)] =
            [&self.old, &self.new].map(|path| self.findings(&checker, path).noted(&mut problems))
        else {
            return Err(Error { problems });
        };
        let diff = Diff::between(&old, &new);
        match self.format {
            Listing::Text => output::print(|page| diff.write(page))?,
            Listing::Json => output::to_stdout(|out| {
                serde_json::to_writer(&mut *out, &diff).map_err(Into::into).and_then(|()| writeln!(out))
            })?,
        }
        Ok(u8::from(diff.new_failures() > 0))
    }

    /// A check that a broken rule left incomplete is refused: what it failed to find would look fixed.
    fn findings(&self, checker: &Checker, path: &Path) -> Result<Saved, Error> {
        let path = &wildcards::expand_one(path)?;
        if folder::has_extension(path, &["json"])
            && let Some(mut saved) = Saved::read(&checker.reader().files.read_text(path, limits::REPORT_BYTES)?)?
        {
            if !self.selection.only.is_empty() {
                let rules = &checker.engine.rules.list;
                saved.findings.retain(|finding| checker.engine.selected().any(|index| rules[index].id == finding.rule));
            }
            if let Some(broken) = saved.findings.iter().find(|finding| finding.standing().status == Status::Error) {
                let problem = Problem::new(format!("in {}, the rule {} was broken", path.display(), broken.rule));
                return Err(problem.help("mend the rule, and save the report again").into());
            }
            return Ok(saved);
        }
        let report = checker.check(path)?;
        report.completeness()?;
        Ok(Saved::of(&report))
    }
}
