//! What an output path leads to, and how each kind of thing is written.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Component, Path, PathBuf, Prefix};

use super::output::Existing;

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    Stdout,
    Stderr,
    /// Another open descriptor, a device or a pipe. It is added to: it may be a log that holds other things.
    Stream(PathBuf),
    /// A file, which need not exist, by a path that is no link.
    File(PathBuf),
}

impl Destination {
    /// Follows links one at a time, as the last step from `/dev/stdout` hides that the file is already open.
    pub fn of(path: &Path) -> Self {
        let mut path = path.to_owned();
        if is_windows_device(&path) {
            return Self::Stream(path);
        }
        for _ in 0..MOST_LINKS {
            let folder = folder_of(&path).canonicalize().unwrap_or_default();
            if folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd") {
                let is_own = folder.starts_with("/dev") || folder.starts_with(format!("/proc/{}", std::process::id()));
                return match path.file_name() {
                    Some(number) if is_own && number == "1" => Self::Stdout,
                    Some(number) if is_own && number == "2" => Self::Stderr,
                    _ => Self::Stream(path),
                };
            }
            match path.read_link() {
                Ok(target) => path = folder_of(&path).join(target),
                Err(_) if path.metadata().is_ok_and(|it| !it.is_file()) => break,
                Err(_) => return Self::File(path),
            }
        }
        Self::Stream(path)
    }

    pub fn write(&self, existing: Existing, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
        match self {
            Self::Stdout => stream(io::stdout().lock(), write),
            Self::Stderr => stream(io::stderr().lock(), write),
            // Windows would say only that access is denied.
            Self::Stream(path) if path.is_dir() => Err(ErrorKind::IsADirectory.into()),
            Self::Stream(path) => stream(File::options().append(true).open(path)?, write),
            Self::File(path) => replace(path, existing, write),
        }
    }
}

/// Windows has no metadata for `NUL` or a named pipe, but spells each out under `\\.\`, as it may a drive.
fn is_windows_device(path: &Path) -> bool {
    let Ok(whole) = std::path::absolute(path) else { return false };
    let Some(Component::Prefix(prefix)) = whole.components().next() else { return false };
    matches!(prefix.kind(), Prefix::DeviceNS(name) if !name.to_string_lossy().ends_with(':'))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A reader that stops early, as `head` does, is no error.
fn stream(out: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if is_closed_pipe(&error) => Ok(()),
        written => written,
    }
}

fn is_closed_pipe(error: &io::Error) -> bool {
    /// Windows' "no process is on the other end of the pipe", which has no `ErrorKind`.
    const PIPE_NOT_CONNECTED: i32 = 233;
    error.kind() == ErrorKind::BrokenPipe || cfg!(windows) && error.raw_os_error() == Some(PIPE_NOT_CONNECTED)
}

/// Writes a file beside its place, then moves it there.
fn replace(path: &Path, existing: Existing, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // Created as any new file is, so that it gets the usual permissions and not a temporary file's.
    let mut file =
        tempfile::Builder::new().prefix(".joistcheck").make_in(folder_of(path), |path| File::create_new(path))?;
    let mut out = BufWriter::new(file.as_file_mut());
    write(&mut out)?;
    out.flush()?;
    drop(out);
    if let Ok(old) = path.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    let moved = if existing == Existing::Replace { file.persist(path) } else { file.persist_noclobber(path) };
    moved.map(drop).map_err(|error| error.error)
}
