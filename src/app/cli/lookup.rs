//! `joistcheck lookup`

use std::path::{Path, PathBuf};

use super::{Exit, Listing, Selection, output, wildcards};
use crate::app::checker::Checker;
use crate::base::problem::{Error, Problem};
use crate::base::source::Source;
use crate::base::yaml::{Content, Node};
use crate::model::designation::Designation;
use crate::report::{Conclusion, Report};

/// Show what the codes require of one joist or girder, or of each mark of a job
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  joistcheck lookup joists.xlsx
  joistcheck lookup roof.pdf bill.xlsx
  joistcheck lookup 26K8 44ft
  joistcheck lookup 30K240/140 48-6 --spacing 5ft
  joistcheck lookup 22K6 30ft --edition sji=2005 --format json")]
pub struct Lookup {
    /// A designation, such as 26K8, 32LH06 or 30K240/140; or a plan, a schedule or a drawing
    #[arg(value_name = "DESIGNATION|FILE")]
    first: PathBuf,
    /// The span with its unit, such as 44ft, 44-6 or 13.4m; or another schedule or drawing of the same job
    #[arg(value_name = "SPAN|FILE")]
    second: Option<PathBuf>,
    /// The joist spacing, which decides the least bridging sizes
    #[arg(long, value_name = "LENGTH")]
    spacing: Option<String>,
    /// For a joist designated by load, the standard joist that it matches
    #[arg(long, value_name = "DESIGNATION")]
    equivalent: Option<String>,
    /// Also list the site procedures for special cases, such as a joist at a column
    #[arg(long)]
    all: bool,
    #[arg(long, default_value = "text", ignore_case = true)]
    format: Listing,
    #[command(flatten)]
    selection: Selection,
}

impl Lookup {
    pub fn run(&self) -> Exit {
        let (first, others) = wildcards::expand_job(&self.first, &self.second);
        let (checker, word) = (self.selection.checker()?, first.to_string_lossy());
        let report = match (others.as_slice(), Designation::parse(&word).is_ok()) {
            ([], true) if !first.is_file() => {
                let fix = format!("add it, as in `joistcheck lookup {word} 44ft`");
                return Err(Problem::new(format!("{word} needs a span")).help(fix).into());
            }
            ([span], is_designation) if is_designation || !(first.is_file() || span.is_file()) => {
                self.one_member(&checker, &word, &span.to_string_lossy())?
            }
            _ => self.whole_job(&checker, &first, &others)?,
        };
        // Open questions are the nature of a lookup, not a fault in it.
        Ok(match report.conclusion() {
            Conclusion::Open => 0,
            other => other.exit_code(),
        })
    }

    fn one_member(&self, checker: &Checker, designation: &str, span: &str) -> Result<Report, Error> {
        let plan = checker.reader().document(&self.plan(designation, span), Path::new("lookup"))?;
        let report = Report::new(&checker.engine, plan);
        match self.format {
            Listing::Text => output::print(|page| report.write_lookup(page, self.all))?,
            Listing::Json => output::to_stdout(|out| report.write_lookup_json(out))?,
        }
        Ok(report)
    }

    fn whole_job(&self, checker: &Checker, first: &Path, others: &[PathBuf]) -> Result<Report, Error> {
        if self.spacing.is_some() || self.equivalent.is_some() {
            let problem = Problem::new("--spacing and --equivalent are for one joist, not for a file");
            return Err(problem.help("state them in a plan, which `joistcheck init FILE` starts").into());
        }
        let report = if others.is_empty() { checker.check(first)? } else { checker.check_together(first, others)? };
        match self.format {
            Listing::Text => output::print(|page| report.write_needs(page, self.all))?,
            Listing::Json => output::to_stdout(|out| report.write_needs_json(self.all, out))?,
        }
        Ok(report)
    }

    /// A plan of one subject, whose places are in the arguments.
    fn plan(&self, designation: &str, span: &str) -> Node {
        let stated = [
            ("designation", Some(designation)),
            ("span", Some(span)),
            ("spacing", self.spacing.as_deref()),
            ("equivalent", self.equivalent.as_deref()),
        ];
        let stated: Vec<(&str, &str)> = stated.into_iter().filter_map(|(key, text)| Some((key, text?))).collect();
        let source = Source::new("arguments", stated.iter().map(|(_, text)| *text).collect::<Vec<_>>().join(" "));
        let mut start = 0;
        let mut facts = Vec::new();
        for (key, text) in stated {
            facts.push((
                key,
                Node { place: source.place(start..start + text.len()), content: Content::Scalar(text.into()) },
            ));
            start += text.len() + 1;
        }
        facts.push(("mark", facts[0].1.clone()));
        let is_girder = Designation::parse(designation).is_ok_and(|designation| designation.is_girder());
        let whole = source.place(0..start);
        Node::map(&whole, [(if is_girder { "girders" } else { "joists" }, Node::map(&whole, facts))])
    }
}
