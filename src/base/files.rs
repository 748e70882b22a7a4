//! The one way to a file: the disk, or a set held in memory.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::io::{ErrorKind, Read};
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use walkdir::WalkDir;

use super::limits::{self, Limit};
use super::problem::Problem;
use super::source::Source;

/// Where plans, the files that they name, and rule folders are read from. The default is the disk.
#[derive(Clone, Default)]
pub struct Files(Store);

#[derive(Clone, Default)]
enum Store {
    #[default]
    Disk,
    Memory(Arc<Held>),
}

type Held = BTreeMap<PathBuf, Arc<[u8]>>;

impl Files {
    /// These files, by their paths, and no others: nothing is read from the disk.
    ///
    /// ```
    /// use joistcheck::{Checker, Files, Options};
    ///
    /// let files = Files::in_memory([("joists.csv", "Mark,Designation,Span\nJ1,26K8,60 ft")]);
    /// let report = Checker::new(Options::default().only("sji/span-limits").files(files))?.check("joists.csv")?;
    /// assert_eq!(report.exit_code(), 1);
    /// # Ok::<(), joistcheck::Error>(())
    /// ```
    pub fn in_memory(files: impl IntoIterator<Item = (impl AsRef<Path>, impl Into<Vec<u8>>)>) -> Self {
        let by_path = files.into_iter().map(|(path, bytes)| (normalised(path.as_ref()), bytes.into().into()));
        Self(Store::Memory(Arc::new(by_path.collect())))
    }

    /// The same, without copying their bytes.
    pub(crate) fn sharing(files: impl IntoIterator<Item = (impl AsRef<Path>, Arc<[u8]>)>) -> Self {
        let by_path = files.into_iter().map(|(path, bytes)| (normalised(path.as_ref()), bytes));
        Self(Store::Memory(Arc::new(by_path.collect())))
    }

    /// A whole file, within the usual limit on size.
    pub(crate) fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        self.read_within(path, limits::FILE_BYTES)
    }

    pub(crate) fn read_text(&self, path: &Path, limit: Limit) -> Result<Arc<Source>, Problem> {
        Source::decode(&path.display().to_string(), &self.read_within(path, limit)?)
    }

    fn read_within(&self, path: &Path, limit: Limit) -> Result<Vec<u8>, Problem> {
        if self.is_folder(path) {
            return Err(Problem::new(format!("{} is a folder", path.display())).help("name a file in it"));
        }
        let bytes = match &self.0 {
            Store::Disk => read_from_disk(path, limit)?,
            Store::Memory(files) => files.get(&normalised(path)).map(|bytes| bytes.to_vec()).ok_or_else(|| {
                Problem::new(format!("{} is not among the files given", path.display())).help("add it to them")
            })?,
        };
        limit.check(bytes.len()).map_err(|over| over.about(path.display()))?;
        Ok(bytes)
    }

    pub(crate) fn is_folder(&self, path: &Path) -> bool {
        match &self.0 {
            Store::Disk => path.is_dir(),
            Store::Memory(files) => paths_below(files, path).next().is_some(),
        }
    }

    /// The files at every depth of a folder, from there and in order, less hidden ones and editors' copies.
    pub(crate) fn below(&self, folder: &Path, limit: Limit) -> Result<Vec<PathBuf>, Problem> {
        match &self.0 {
            Store::Disk => list_from_disk(folder, limit),
            Store::Memory(files) => {
                let visible = paths_below(files, folder).filter(|path| !path.iter().any(is_hidden));
                let paths: Vec<PathBuf> = visible.map(Path::to_owned).collect();
                limit.check(paths.len()).map(|()| paths)
            }
        }
    }
}

impl std::fmt::Debug for Files {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.0 {
            Store::Disk => f.write_str("Files(disk)"),
            Store::Memory(files) => f.debug_tuple("Files").field(&files.keys()).finish(),
        }
    }
}

/// Whether a file or folder is hidden, or is an editor's copy or lock.
pub fn is_hidden(name: &OsStr) -> bool {
    name.to_string_lossy().starts_with(['.', '#', '~'])
}

/// Whether it is the small file that Excel keeps beside a workbook while that is open.
pub fn is_lock_file(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("~$"))
}

/// Whether another program's hold on a file is the cause of an error.
pub fn is_in_use(error: &std::io::Error) -> bool {
    /// Windows' sharing and lock violations, which have no `ErrorKind`.
    const IN_USE: [i32; 2] = [32, 33];
    cfg!(windows) && error.raw_os_error().is_some_and(|code| IN_USE.contains(&code))
}

fn paths_below<'a>(files: &'a Held, folder: &Path) -> impl Iterator<Item = &'a Path> + use<'a> {
    let folder = normalised(folder);
    files.keys().filter_map(move |path| path.strip_prefix(&folder).ok()).filter(|rest| !rest.as_os_str().is_empty())
}

/// The path without `.`, and with each `..` resolved that can be.
fn normalised(path: &Path) -> PathBuf {
    let mut parts: Vec<Component> = Vec::new();
    for part in path.components() {
        match (part, parts.last()) {
            (Component::CurDir, _) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.into_iter().collect()
}

/// Reads no further than just past the limit, since a pipe or a device has no length to check beforehand.
fn read_from_disk(path: &Path, limit: Limit) -> Result<Vec<u8>, Problem> {
    let unreadable = |error: std::io::Error| {
        let help = if is_in_use(&error) {
            "close the program that has the file open"
        } else if cfg!(windows) && path.to_string_lossy().contains('"') {
            // No name there holds a quote: `"My Job\"` was typed, or completed so by PowerShell.
            "leave out the backslash before the closing quote"
        } else {
            "check the name and the folder"
        };
        // Windows answers a pattern that matched nothing with words on the syntax of volume labels.
        let error =
            if error.kind() == ErrorKind::InvalidFilename { "no file has that name".into() } else { error.to_string() };
        Problem::new(format!("cannot read {}: {error}", path.display())).help(help)
    };
    let length = usize::try_from(path.metadata().map_err(unreadable)?.len()).unwrap_or(usize::MAX);
    limit.check(length).map_err(|over| over.about(path.display()))?;
    let mut bytes = Vec::with_capacity(length);
    let file = std::fs::File::open(path).map_err(unreadable)?;
    file.take(limit.most as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

fn list_from_disk(folder: &Path, limit: Limit) -> Result<Vec<PathBuf>, Problem> {
    let entries = WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name().into_iter();
    let mut paths = Vec::new();
    for (entry, count) in entries.filter_entry(|entry| !is_hidden(entry.file_name())).zip(1..) {
        limit.check(count)?;
        let entry = entry.map_err(|error| match error.loop_ancestor() {
            Some(_) => Problem::new(format!("it includes itself: {error}")).help("remove the link"),
            None => Problem::new(error.to_string()).help("check the folder's links and permissions"),
        })?;
        if entry.file_type().is_file() {
            paths.push(entry.path().strip_prefix(folder).unwrap_or(entry.path()).to_owned());
        }
    }
    Ok(paths)
}
