//! The command line: a file for each command.

mod check;
mod completions;
mod destination;
mod diff;
mod folder;
mod init;
mod lookup;
mod open;
mod output;
mod rules;
mod schema;
mod snapshot;
mod watch;
mod wildcards;

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use clap::{Args, Parser, Subcommand};

use crate::app::checker::{Checker, Options};
use crate::base::files::Files;
use crate::base::problem::Error;
use crate::report::Conclusion;
use crate::rules::Rules;

/// The exit code for unusable arguments, input or rules.
const UNUSABLE: u8 = Conclusion::Incomplete.exit_code();

/// What a command ends with: its exit code, or why it could not run.
type Exit = Result<u8, Error>;

/// Checks open-web steel joist plans against OSHA 1926.757, the SJI specifications and more, clause by clause.
#[derive(Parser)]
#[command(version, max_term_width = 110, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  joistcheck open                                  review a submittal in the browser
  joistcheck check joists.xlsx                     check a schedule as it arrived
  joistcheck init joists.xlsx                      start a plan that answers its open questions
  joistcheck check plan.yaml --output review.html  write the report to hand on
  joistcheck lookup joists.xlsx                    see what each mark needs
  joistcheck lookup 26K8 44ft                      see what the codes require of one joist

Exit codes: 0 nothing open, 1 a failure, 2 unusable input or rules, 3 only questions and reviews remain.";

#[derive(Subcommand)]
enum Command {
    Open(open::Open),
    Check(check::Check),
    Lookup(lookup::Lookup),
    Init(init::Init),
    Diff(diff::DiffCommand),
    #[command(subcommand)]
    Rules(rules::Command),
    Snapshot(snapshot::SnapshotCommand),
    Schema(schema::Schema),
    Completions(completions::Completions),
}

/// The formats of a command that prints no report.
#[derive(Clone, Copy, clap::ValueEnum)]
enum Listing {
    Text,
    Json,
}

/// The rule folders that every command takes.
#[derive(Args, Default)]
struct Overlays {
    /// Lay a folder of rules over the built-in ones (repeatable)
    #[arg(long = "rules", value_name = "DIR")]
    folders: Vec<PathBuf>,
}

impl Overlays {
    fn rules(&self) -> Result<Arc<Rules>, Error> {
        Rules::load(&self.folders, &Files::default())
    }
}

/// The choice of rules and editions, for the commands that run them.
#[derive(Args)]
struct Selection {
    #[command(flatten)]
    overlays: Overlays,
    /// Run only this rule or pack (repeatable)
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    only: Vec<String>,
    /// Use this edition of a pack, whatever the plan says, as in sji=2005 (repeatable)
    #[arg(long = "edition", value_name = "PACK=EDITION", value_parser = parse_edition)]
    editions: Vec<(String, String)>,
}

impl Selection {
    fn checker(&self) -> Result<Checker, Error> {
        Checker::new(Options {
            rule_folders: self.overlays.folders.clone(),
            only: self.only.clone(),
            editions: self.editions.clone(),
            ..Options::default()
        })
    }
}

fn parse_edition(text: &str) -> Result<(String, String), &'static str> {
    let (pack, edition) = text.split_once('=').ok_or("write the pack and its edition, as in sji=2005")?;
    Ok((pack.trim().to_lowercase(), edition.trim().to_owned()))
}

/// A double click on Windows starts the program in a console of its own, which would close before the help was read.
fn command() -> Command {
    let is_bare = std::env::args_os().len() == 1;
    if cfg!(windows) && is_bare && io::stdin().is_terminal() && io::stdout().is_terminal() {
        return Command::Open(open::Open::default());
    }
    Cli::parse().command
}

/// Runs the command that this process was started with. It is the binary's, and no part of the library's API.
#[must_use]
pub fn main() -> ExitCode {
    let exit = match command() {
        Command::Open(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Lookup(command) => command.run(),
        Command::Init(command) => command.run(),
        Command::Diff(command) => command.run(),
        Command::Rules(command) => command.run(),
        Command::Snapshot(command) => command.run(),
        Command::Schema(command) => command.run(),
        Command::Completions(command) => command.run(),
    };
    ExitCode::from(output::settle(exit))
}
