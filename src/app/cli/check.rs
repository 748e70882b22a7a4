//! `joistcheck check`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::PossibleValue;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::destination::Destination;
use super::output::{self, Existing};
use super::watch::{self, Watched};
use super::{Exit, Selection, folder, wildcards};
use crate::app::checker::Checker;
use crate::base::problem::{Error, Problem};
use crate::base::text::{counted, listed};
use crate::engine;
use crate::model::status::Status;
use crate::report::terminal::Page;
use crate::report::{Batch, Format, Lapse, Report, Style};

/// Check drawings, schedules, plans, or folders of plans
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joistcheck check joists.xlsx
  joistcheck check --together roof.pdf bill.xlsx
  joistcheck check plan.yaml --only osha --all
  joistcheck check plan.yaml --edition sji=2005 --output comments.docx
  joistcheck check jobs --rules our-rules --format json")]
pub struct Check {
    /// A drawing (.pdf, .dwg, .dxf), a plan (.yaml), a schedule (.csv, .txt, .xlsx, .xlsm, .xls, .ods), or a folder of plans
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Check the drawings and schedules as one job, joining them by mark
    #[arg(long)]
    together: bool,
    /// The report's format [default: text, or as the extension of --output says]
    #[arg(long, ignore_case = true)]
    format: Option<FormatName>,
    /// Write the report to this file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also list what needs no action, with its working
    #[arg(long)]
    all: bool,
    /// Check again whenever a plan, schedule or rule is saved
    #[arg(long)]
    watch: bool,
    #[command(flatten)]
    selection: Selection,
}

/// A format, with its name and the extensions that pick it.
#[derive(Clone, Copy)]
struct FormatName(Format, &'static str, &'static [&'static str]);

const FORMATS: [FormatName; 10] = [
    FormatName(Format::Text, "text", &["txt", "text", "log", "out", ""]),
    FormatName(Format::Json, "json", &["json", "jsonl"]),
    FormatName(Format::Html, "html", &["html", "htm"]),
    FormatName(Format::Markdown, "markdown", &["md", "markdown"]),
    FormatName(Format::Docx, "docx", &["docx"]),
    FormatName(Format::Csv, "csv", &["csv"]),
    FormatName(Format::Xlsx, "xlsx", &["xlsx"]),
    FormatName(Format::Junit, "junit", &["xml", "junit"]),
    FormatName(Format::Sarif, "sarif", &["sarif"]),
    FormatName(Format::Pdf, "pdf", &["pdf"]),
];

impl ValueEnum for FormatName {
    fn value_variants<'a>() -> &'a [Self] {
        &FORMATS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.1))
    }
}

type Checked = (PathBuf, Result<Report, Error>);

impl Check {
    pub fn run(mut self) -> Exit {
        self.paths = wildcards::expand(&self.paths);
        let format = self.format()?;
        if self.watch {
            let roots: Vec<&PathBuf> = self.paths.iter().chain(&self.selection.overlays.folders).collect();
            return watch::repeat(&roots, |watched| self.run_once(format, watched));
        }
        self.run_once(format, &mut Watched::default())
    }

    fn format(&self) -> Result<Format, Problem> {
        let format = match (self.format, &self.output) {
            (Some(FormatName(format, ..)), _) => format,
            (None, None) => Format::Text,
            (None, Some(path)) => format_of(path)?,
        };
        let (what, example) = match format {
            Format::Xlsx => ("a workbook", "review.xlsx"),
            Format::Pdf => ("a PDF", "marked.pdf"),
            Format::Docx => ("a Word file", "comments.docx"),
            _ => return Ok(format),
        };
        if self.output.is_none() && io::stdout().is_terminal() {
            return Err(
                Problem::new(format!("{what} cannot be shown in a terminal")).help(format!("add `--output {example}`"))
            );
        }
        Ok(format)
    }

    /// What to check. With `--together` that is the job's first file, and its others come beside it.
    fn find(&self) -> Result<(folder::Found, Vec<PathBuf>), Problem> {
        let rule_folders = &self.selection.overlays.folders;
        if !self.together {
            return Ok((folder::find(&self.paths, rule_folders)?, Vec::new()));
        }
        let mut plans = folder::of_job(&self.paths, rule_folders, self.output.as_deref())?;
        let others = plans.split_off(plans.len().min(1));
        Ok((folder::Found { plans, ..folder::Found::default() }, others))
    }

    fn run_once(&self, format: Format, watched: &mut Watched) -> Exit {
        let checker = self.selection.checker().inspect_err(|_| self.warn_of_earlier_report())?;
        let (found, others) = self.find().inspect_err(|_| self.warn_of_earlier_report())?;
        if format == Format::Html && found.plans.len() > 1 {
            return Err(Problem::new("an HTML report is of one plan")
                .help("check each plan by itself, with its own --output")
                .into());
        }
        let is_batch = !self.together && (found.plans.len() > 1 || self.paths.iter().any(|path| path.is_dir()));
        let checked = match found.plans.as_slice() {
            [first] if self.together => vec![(first.clone(), checker.check_together(first, &others))],
            _ => check_each(&checker, found.plans),
        };
        let reports: Vec<&Report> = checked.iter().filter_map(|(_, report)| report.as_ref().ok()).collect();
        let inputs = reports.iter().flat_map(|report| &report.plan.inputs).map(|input| input.path.clone());
        let mut inputs: Vec<PathBuf> =
            inputs.chain(checked.iter().map(|(path, _)| path.clone())).chain(others).collect();
        let mut unread = Vec::new();
        for (path, report) in &checked {
            let Err(error) = report else { continue };
            inputs.extend(error.files().chain(folder::named_by(path)));
            output::complain(error);
            unread.push(Lapse::unread(path, error.clone()));
        }
        watched.files.extend(inputs.iter().cloned());

        let batch = Batch { reports: &reports, unread: &unread };
        let report_is_on_screen = format == Format::Text && self.output.is_none();
        if report_is_on_screen {
            // The errors are on the screen already, and the closing table names their plans.
            self.write(Batch { unread: &[], ..batch }, format, &inputs)?;
        } else if is_batch || unread.is_empty() {
            self.write(batch, format, &inputs)?;
        } else {
            self.warn_of_earlier_report();
        }
        if !report_is_on_screen {
            reports.iter().filter_map(|report| report.completeness().err()).for_each(|error| output::complain(&error));
        }
        if is_batch {
            let table = |page: &mut Page| closing_table(page, &checked, &folder::unnamed(&found.schedules, &inputs));
            if report_is_on_screen { output::print(table)? } else { output::remark(table) }
        }
        let code = batch.conclusion().exit_code();
        if !self.watch {
            // The process is about to end, which frees a large job faster than taking it apart.
            std::mem::forget(checked);
        }
        Ok(code)
    }

    fn write(&self, batch: Batch, format: Format, inputs: &[PathBuf]) -> Result<(), Problem> {
        batch.check_suits(format).inspect_err(|_| self.warn_of_earlier_report())?;
        let style = Style { colour: self.output.is_none() && output::wants_colour(&io::stdout()), all: self.all };
        match &self.output {
            None => output::to_stdout(|out| batch.write(format, style, out))?,
            Some(path) if inputs.iter().any(|input| folder::is_same_file(input, path)) => {
                let problem = Problem::new(format!("{} is an input of this check", path.display()));
                return Err(problem.help("it was left as it is; give --output another name"));
            }
            Some(path) => output::to_file(path, Existing::Replace, |out| batch.write(format, style, out))?,
        }
        if let (Some(path), [report], []) = (self.output_file(), batch.reports, batch.unread) {
            output::remark(|page| page.line(&format!("{} Wrote {}.", report.headline(), path.display())));
        }
        if let Some(shortfall) = batch.shortfall(format, style) {
            output::remark(|page| page.paragraph("", &shortfall));
        }
        Ok(())
    }

    /// The path of `--output`, unless it is a stream's.
    fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| matches!(Destination::of(path), Destination::File(_)))
    }

    /// For a check that writes nothing: what lies at the output path could be taken for its report.
    fn warn_of_earlier_report(&self) {
        if let Some(path) = self.output_file().filter(|path| path.exists()) {
            output::remark(|page| {
                page.line(&format!("{} was left as it was: it is not of this check.", path.display()))
            });
        }
    }
}

fn format_of(path: &Path) -> Result<Format, Problem> {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let extension = if name.ends_with(".sarif.json") {
        "sarif"
    } else {
        name.rsplit_once('.').map_or("", |(_, extension)| extension)
    };
    FORMATS.iter().find(|format| format.2.contains(&extension)).map(|format| format.0).ok_or_else(|| {
        let known = listed(FORMATS.iter().map(|format| format!(".{}", format.2[0])), "or");
        Problem::new(format!("no format has the extension .{extension}"))
            .help(format!("end the name in {known}, or give --format"))
    })
}

/// Checks plans in parallel. The bar draws itself only on a terminal.
pub fn check_each(checker: &Checker, plans: Vec<PathBuf>) -> Vec<Checked> {
    let bar = if plans.len() > 1 { ProgressBar::new(plans.len() as u64) } else { ProgressBar::hidden() };
    bar.set_style(
        ProgressStyle::with_template("checking {bar:40} {pos}/{len}").unwrap_or_else(|_| ProgressStyle::default_bar()),
    );
    let check = |path: PathBuf| {
        let report = checker.check(&path);
        bar.inc(1);
        (path, report)
    };
    let checked = engine::in_pool(|| plans.into_par_iter().map(check).collect());
    bar.finish_and_clear();
    checked
}

fn closing_table(page: &mut Page, checked: &[Checked], unnamed: &[&PathBuf]) -> io::Result<()> {
    let statuses = [Status::Fail, Status::Missing, Status::Review, Status::Deferred, Status::Pass];
    let mut rows = vec![["plan", "outcome"].into_iter().chain(statuses.map(Status::name)).map(str::to_owned).collect()];
    for (path, report) in checked {
        let outcome = report.as_ref().map_or("cannot be read", |report| report.conclusion().name());
        let counts = report.iter().flat_map(|report| statuses.map(|status| report.summary.of(status).to_string()));
        rows.push([path.display().to_string(), outcome.to_owned()].into_iter().chain(counts).collect());
    }
    page.heading(&counted(checked.len(), "plan").to_uppercase())?;
    page.table(&rows, 2..usize::MAX)?;
    if unnamed.is_empty() {
        return Ok(());
    }
    page.paragraph("  Not checked, as no plan names them: ", &listed(unnamed.iter().map(|path| path.display()), "and"))
}
