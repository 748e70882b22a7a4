//! Expands `*` and `?` in the paths of a command, which Windows' shells leave to the program.
//!
//! It is not the `glob` crate's syntax, where the brackets of a download such as `roof[1].pdf` would name another file.

use std::collections::BTreeSet;
use std::ffi::{OsStr, OsString};
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

use regex_lite::Regex;

use super::output;
use crate::base::files::is_lock_file;
use crate::base::problem::Problem;
use crate::base::text::listed;

/// The paths, with each pattern replaced by its matches in order of name. One that matches nothing stays, as it does
/// in a shell, so that it is reported like any other file that is not there.
pub fn expand<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Vec<PathBuf> {
    paths.into_iter().flat_map(|path| expanded(path)).collect()
}

/// The same for the files of a job, of which there is always a first.
pub fn expand_job<'a>(first: &'a PathBuf, others: impl IntoIterator<Item = &'a PathBuf>) -> (PathBuf, Vec<PathBuf>) {
    let mut files = expand(std::iter::once(first).chain(others)).into_iter();
    (files.next().unwrap_or_default(), files.collect())
}

/// The same where only one file will do.
pub fn expand_one(path: &Path) -> Result<PathBuf, Problem> {
    <[PathBuf; 1]>::try_from(expanded(path)).map(|[only]| only).map_err(|several| {
        let names = listed(several.iter().map(|path| path.display()), "and");
        Problem::new(format!("{} matches {names}", path.display())).help("name one of them")
    })
}

fn expanded(path: &Path) -> Vec<PathBuf> {
    if !path.components().any(is_pattern) || path.exists() {
        return vec![path.to_owned()];
    }
    let mut matches = path.components().fold(vec![PathBuf::new()], |folders, part| {
        if is_pattern(part) {
            folders.iter().flat_map(|folder| matches_in(folder, part.as_os_str())).collect()
        } else {
            folders.iter().map(|folder| folder.join(part)).collect()
        }
    });
    matches.retain(|path| !path.symlink_metadata().is_err_and(|error| is_absent(&error)));
    if matches.is_empty() {
        output::remark(|page| page.line(&format!("No file matches {}.", path.display())));
        return vec![path.to_owned()];
    }
    matches
}

/// The `?` of a prefix such as `\\?\C:` is none.
fn is_pattern(part: Component) -> bool {
    matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']))
}

/// Any other error may hide a file that was meant, so its path is kept for the command to report.
fn is_absent(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

/// Case does not matter, as on Windows. Names that start with a dot, and Excel's lock files, are passed over.
fn matches_in(folder: &Path, pattern: &OsStr) -> Vec<PathBuf> {
    let names = match names_in(&Path::new(".").join(folder)) {
        Ok(names) => names,
        // Wine has another error than Unix for listing a file.
        Err(error) if is_absent(&error) || folder.is_file() => return Vec::new(),
        Err(_) => return vec![folder.join(pattern)],
    };
    let folded = |name: &OsStr| name.to_string_lossy().to_lowercase();
    let pattern = regex_lite::escape(&folded(pattern)).replace(r"\*", ".*").replace(r"\?", ".");
    let Ok(pattern) = Regex::new(&format!("(?s)^{pattern}$")) else { return Vec::new() };
    let is_wanted = |name: &str| pattern.is_match(name) && !name.starts_with('.') && !is_lock_file(Path::new(name));
    names.into_iter().filter(|name| is_wanted(&folded(name))).map(|name| folder.join(name)).collect()
}

fn names_in(folder: &Path) -> io::Result<BTreeSet<OsString>> {
    folder.read_dir()?.map(|entry| Ok(entry?.file_name())).collect()
}
