use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub const MIDSPAN: &str = "osha/d1-midspan-erection-bridging";

/// A 26K8 needs a bolted diagonal row from 44 ft (Table A), so these rows fail, pass and leave the question open.
pub const FAILS: &str = "designation: 26K8, span: 44 ft, bridging: {rows: HW HW HW}";
pub const PASSES: &str = "designation: 26K8, span: 44 ft, bridging: {rows: HW XB HW}";
pub const ASKS: &str = "designation: 26K8, span: 44 ft";

/// An empty folder to run commands in.
pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

/// The program that was just built, unless `JOISTCHECK` names another, such as a download.
pub fn program() -> PathBuf {
    std::env::var_os("JOISTCHECK").map_or(env!("CARGO_BIN_EXE_joistcheck").into(), PathBuf::from)
}

pub fn joistcheck(folder: &Path) -> Command {
    let mut command = Command::new(program());
    command.current_dir(folder);
    command
}

/// Runs a command line whose arguments hold no spaces.
pub fn run_in(folder: &Path, line: &str) -> Run {
    finish(joistcheck(folder).args(line.split(' ')))
}

fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Run { code: output.status.code().unwrap(), out: text(&output.stdout), err: text(&output.stderr) }
}

/// Runs a command line at the root of the repository.
pub fn run(line: &str) -> Run {
    run_in(Path::new(env!("CARGO_MANIFEST_DIR")), line)
}

/// A plan of joists, each a mark and its facts.
pub fn plan(joists: &[(&str, &str)]) -> String {
    let entries: Vec<String> = joists.iter().map(|(mark, facts)| format!("  - {{mark: {mark}, {facts}}}\n")).collect();
    format!("joists:\n{}", entries.concat())
}

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self::new();
        for (name, text) in files {
            folder.write(name, text);
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn run(&self, line: &str) -> Run {
        run_in(self.0.path(), line)
    }

    pub fn run_with(&self, arguments: &[&str]) -> Run {
        finish(joistcheck(self.0.path()).args(arguments))
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}\n{}", self.out, self.err);
        self
    }

    /// Both streams on one line, without the rules that a diagnostic draws down its side.
    fn words(&self) -> String {
        let words = self.out.split_whitespace().chain(self.err.split_whitespace());
        words.filter(|word| *word != "│").collect::<Vec<_>>().join(" ").replace('\\', "/")
    }

    #[track_caller]
    pub fn says(self, phrase: &str) -> Self {
        assert!(self.words().contains(phrase), "no \"{phrase}\" in:\n{}\n{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn omits(self, phrase: &str) -> Self {
        assert!(!self.words().contains(phrase), "\"{phrase}\" in:\n{}\n{}", self.out, self.err);
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }

    /// The first finding of a JSON report with this mark and this rule or clause.
    pub fn finding(&self, mark: &str, key: &str) -> Value {
        let is_wanted =
            |finding: &&Value| finding["subject"] == mark && (finding["rule"] == key || finding["clause"] == key);
        self.json()["findings"].as_array().unwrap().iter().find(is_wanted).unwrap().clone()
    }
}
