//! Where commands write: the terminal, a pipe, or a file that appears whole or not at all.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};

use super::destination::Destination;
use super::{Exit, UNUSABLE};
use crate::base::files::is_in_use;
use crate::base::problem::{Error, Problem};
use crate::report::terminal::Page;

/// Colour is for a terminal, and never under `NO_COLOR`.
pub fn wants_colour(stream: &impl IsTerminal) -> bool {
    let understands_codes =
        || anstyle_query::windows::enable_ansi_colors().unwrap_or_else(anstyle_query::term_supports_ansi_color);
    stream.is_terminal() && !anstyle_query::no_color() && understands_codes()
}

/// Writes to standard output. A reader that stops early, as `head` does, is no error.
pub fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Problem> {
    Destination::Stdout.write(Existing::Replace, write).map_err(|error| cannot_write("the output", &error))
}

/// Writes a page of text to standard output.
pub fn print(write: impl FnOnce(&mut Page) -> io::Result<()>) -> Result<(), Problem> {
    to_stdout(|out| write(&mut Page::new(out, wants_colour(&io::stdout()))))
}

/// Writes to standard error, beside a report that has standard output to itself.
pub fn remark(write: impl FnOnce(&mut Page) -> io::Result<()>) {
    let _ = write(&mut Page::new(&mut io::stderr(), wants_colour(&io::stderr())));
}

/// Draws an error on standard error. If that is closed too, there is nobody left to tell.
pub fn complain(error: &Error) {
    let _ = io::stderr().write_all(error.render(wants_colour(&io::stderr())).as_bytes());
}

/// The exit code, once any error is drawn.
pub fn settle(exit: Exit) -> u8 {
    exit.unwrap_or_else(|error| {
        complain(&error);
        UNUSABLE
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Existing {
    Replace,
    Keep,
}

/// Writes a file whole or not at all, or adds to the stream that the path names.
pub fn to_file(
    path: &Path,
    existing: Existing,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Problem> {
    let destination = match existing {
        Existing::Replace => Destination::of(path),
        Existing::Keep => Destination::File(path.to_owned()),
    };
    destination.write(existing, write).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => already_exists(path),
        _ => cannot_write(path.display(), &error),
    })
}

/// Gives the system's own words for the cause, and only the advice that fits it.
fn cannot_write(what: impl std::fmt::Display, error: &io::Error) -> Problem {
    let problem = Problem::new(format!("cannot write {what}: {error}"));
    let help = match error.kind() {
        _ if is_in_use(error) => "close the program that has the file open",
        ErrorKind::NotFound | ErrorKind::NotADirectory => "check that its folder exists",
        ErrorKind::IsADirectory => "that is a folder; name a file in it",
        ErrorKind::PermissionDenied if cfg!(windows) => {
            "close any program that has the file open, or choose a folder that you may write to"
        }
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => "choose a folder that you may write to",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            "make room, or write to another disk"
        }
        ErrorKind::InvalidFilename => "choose a shorter or plainer name",
        _ => return problem,
    };
    problem.help(help)
}

/// Writes files, with their folders, unless any of them exists.
pub fn to_new_files(files: &[(PathBuf, &str)]) -> Result<(), Problem> {
    if let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(already_exists(path));
    }
    files.iter().try_for_each(|(path, text)| {
        let folder = path.parent().unwrap_or(path);
        let no_folder = |error| {
            Problem::new(format!("cannot make the folder {}: {error}", folder.display())).help("choose another")
        };
        std::fs::create_dir_all(folder).map_err(no_folder)?;
        to_file(path, Existing::Keep, |out| out.write_all(text.as_bytes()))
    })
}

pub fn already_exists(path: &Path) -> Problem {
    Problem::new(format!("{} already exists", path.display()))
        .help("it was left as it is; move it, or choose another name")
}
