//! `joistcheck open`

use std::path::{Path, PathBuf};

use super::{Exit, Overlays, output, wildcards};
use crate::app::page::{self, File, Session};
use crate::base::files::Files;
use crate::base::problem::{Error, Problem};
use crate::base::source::Source;
use crate::base::yaml;
use crate::rules::{self, Rules};

/// Review a submittal on a page in the browser
#[derive(clap::Args, Default)]
#[command(after_help = "\
Examples:
  joistcheck open
  joistcheck open roof.pdf bill.xlsx
  joistcheck open plan.yaml --rules our-rules --no-browser --port 8757

The page is served to this computer only, until you press Ctrl+C. No file is changed: the page hands you new ones.")]
pub struct Open {
    /// The drawings and schedules of one job, or its plan; they can also be dropped on the page
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Only print the page's address
    #[arg(long)]
    no_browser: bool,
    /// The port to serve on [default: any that is free]
    #[arg(long)]
    port: Option<u16>,
    #[command(flatten)]
    overlays: Overlays,
}

impl Open {
    pub fn run(&self) -> Exit {
        let mut session =
            Session::new(self.overlays.folders.iter().map(|folder| rule_folder(folder)).collect::<Result<_, _>>()?)?;
        if !self.files.is_empty() {
            session.add(self.read(session.rules())?);
        }
        let (address, server) = page::serve(session, self.port.unwrap_or(0)).map_err(|error| {
            Problem::new(format!("cannot serve the page: {error}")).help("choose another --port, or leave it out")
        })?;
        output::print(|page| {
            page.line(&address)?;
            page.line("The page is at that address until you press Ctrl+C. Save the plan from it first.")
        })?;
        if !self.no_browser && ::open::that_detached(&address).is_err() {
            output::remark(|page| page.line("No browser could be started: copy the address into one."));
        }
        server.join().map_err(|error| Problem::new(format!("the server stopped: {error}")))?;
        Ok(0)
    }

    /// The files given and those that they name. The session has no other way to the disk.
    fn read(&self, rules: &Rules) -> Result<Vec<File>, Problem> {
        let (disk, mut files) = (Files::default(), Vec::<(File, PathBuf)>::new());
        for path in &wildcards::expand(&self.files) {
            let (name, bytes) = (path.file_name().unwrap_or_default().to_string_lossy().into_owned(), disk.read(path)?);
            // The page says what is wrong with a plan, or which of its files is not there.
            let named = named_by(path, &bytes, rules).unwrap_or_default().into_iter().filter_map(|name| {
                let path = path.parent().unwrap_or(Path::new("")).join(&name);
                Some(((name, disk.read(&path).ok()?.into()), path))
            });
            for ((name, bytes), path) in std::iter::once(((name, bytes.into()), path.clone())).chain(named) {
                match files.iter().find(|((own, _), _)| *own == name) {
                    Some((_, other)) if super::folder::is_same_file(other, &path) => {}
                    Some((_, other)) => {
                        let problem = Problem::new(format!("{} and {} have one name", other.display(), path.display()));
                        return Err(problem.help("rename one, since a review knows its files by their names"));
                    }
                    None => files.push(((name, bytes), path)),
                }
            }
        }
        Ok(files.into_iter().map(|(file, _)| file).collect())
    }
}

fn named_by(path: &Path, bytes: &[u8], rules: &Rules) -> Option<Vec<String>> {
    crate::read::is_plan(path, bytes).ok().filter(|&is_plan| is_plan)?;
    let root = yaml::parse(&Source::decode("", bytes).ok()?, &mut Vec::new()).ok()?;
    Some(page::named_files(&root, rules))
}

fn rule_folder(folder: &Path) -> Result<(String, std::sync::Arc<[File]>), Error> {
    let name = folder.display().to_string();
    let files = rules::read_folder(folder, &Files::default())?.into_iter();
    let files = files.map(|(path, source)| (format!("{name}/{path}"), source.text.as_bytes().into())).collect();
    Ok((name, files))
}
