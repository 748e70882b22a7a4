//! `joistcheck init`

use std::path::{Component, Path, PathBuf};

use super::output::{self, Existing};
use super::{Exit, Selection, folder, wildcards};
use crate::app::starter;
use crate::base::problem::Problem;
use crate::base::text::counted;

/// Write a plan that names a job's drawings and schedules, and lists its open questions
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joistcheck init joists.xlsx
  joistcheck init roof.pdf bill.xlsx
  joistcheck init submittal/joists.csv --output roof.yaml")]
pub struct Init {
    /// A drawing (PDF, DWG or DXF) or a schedule (CSV, tab-separated text or a workbook)
    #[arg(value_name = "FILE")]
    first: PathBuf,
    /// The job's other drawings and schedules
    #[arg(value_name = "MORE")]
    others: Vec<PathBuf>,
    /// The plan to write, which must not exist [default: the first file's name with .yaml, in this folder]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    selection: Selection,
}

impl Init {
    pub fn run(&self) -> Exit {
        let (first, others) = wildcards::expand_job(&self.first, &self.others);
        let named_after = || Path::new(first.file_name().unwrap_or_default()).with_extension("yaml");
        let path = self.output.clone().unwrap_or_else(named_after);
        let checker = self.selection.checker()?;
        let files = || std::iter::once(&first).chain(&others);
        if let Some(plan) = files().find(|file| file.is_file() && folder::has_extension(file, &["yaml", "yml", "json"]))
        {
            let problem = Problem::new(format!("{} is already a plan", plan.display()));
            return Err(problem.help("give `init` a drawing or a schedule; give a plan to `check`").into());
        }
        // Read by themselves first, so that a fault in one is reported against its own name.
        checker.reader().together(&first, &others)?;
        if path.symlink_metadata().is_ok() {
            return Err(output::already_exists(&path).into());
        }
        let names: Vec<String> = files().map(|file| seen_from(&path, file)).collect::<Result<_, _>>()?;
        let starter = starter::write(&checker, &path, &names)?;
        output::to_file(&path, Existing::Keep, |out| out.write_all(starter.text.as_bytes()))?;
        let (path, questions) = (path.display().to_string(), counted(starter.questions, "open question"));
        let typed = if path.contains(' ') { format!("\"{path}\"") } else { path.clone() };
        output::print(|page| {
            page.line(&format!("Wrote {path} with {questions}. Answer them there, then run: joistcheck check {typed}"))
        })?;
        Ok(0)
    }
}

/// The way from a plan's folder to a file, with `/` between folders on any system.
fn seen_from(plan: &Path, file: &Path) -> Result<String, Problem> {
    let folder_of = |path: &Path| {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let absent =
            |error| Problem::new(format!("cannot use the folder {}: {error}", folder.display())).help("check its name");
        folder.canonicalize().map_err(absent)
    };
    let (from, to) = (folder_of(plan)?, folder_of(file)?.join(file.file_name().unwrap_or_default()));
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        // They are on different drives.
        return Ok(std::path::absolute(file).unwrap_or(to).display().to_string());
    }
    let steps = from.components().skip(shared).map(|_| Component::ParentDir).chain(to.components().skip(shared));
    Ok(steps.map(|step| step.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/"))
}
