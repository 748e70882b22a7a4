//! What only Windows does. `tests/wine/run` runs these, and says where its programs are.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use crate::support::{FAILS, Folder, MIDSPAN, plan};

/// Another program that has a file open, until this is dropped.
struct Holder(Child);

impl Holder {
    /// `sharing` is `read`, as Excel and Word allow, or `none`.
    fn of(folder: &Folder, name: &str, sharing: &str) -> Self {
        let mut command = Command::new("wine");
        command.arg(std::env::var_os("HOLD_EXE").unwrap()).args([name, sharing]).current_dir(folder.path(""));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        assert_eq!(BufReader::new(child.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap(), "held");
        Self(child)
    }
}

impl Drop for Holder {
    fn drop(&mut self) {
        // Waiting closes its input, on which it ends.
        let _ = self.0.wait();
    }
}

fn job() -> Folder {
    Folder::with(&[("plan.yaml", &plan(&[("J1", FAILS)])), ("log.csv", "earlier")])
}

#[test]
#[ignore = "needs Wine"]
fn an_output_that_is_held_open_is_left_whole_with_nothing_beside_it() {
    let (folder, line) = (job(), format!("check plan.yaml --only {MIDSPAN} --output log.csv"));
    for sharing in ["read", "none"] {
        let _holder = Holder::of(&folder, "log.csv", sharing);
        folder.run(&line).exits(2).says("cannot write log.csv").says("program that has the file open");
        assert_eq!(folder.read("log.csv"), "earlier");
        assert_eq!(folder.path("").read_dir().unwrap().count(), 2);
    }
    folder.run(&line).exits(1);
    assert!(folder.read("log.csv").contains("J1"));
}

#[test]
#[ignore = "needs Wine"]
fn an_input_that_is_held_open_is_read_if_its_holder_allows() {
    let (folder, line) = (job(), format!("check plan.yaml --only {MIDSPAN}"));
    let holder = Holder::of(&folder, "plan.yaml", "read");
    folder.run(&line).exits(1);
    drop(holder);
    let _holder = Holder::of(&folder, "plan.yaml", "none");
    folder.run(&line).exits(2).says("close the program that has the file open");
}

#[test]
#[ignore = "needs Wine"]
fn a_path_may_have_backslashes_a_drive_and_any_case() {
    let list = "Mark,Designation,Span,Bridging Rows\nJ1,26K8,44 ft,HW HW HW\n";
    let folder = Folder::with(&[("Job é/list.csv", list)]);
    let whole = format!("Z:{}", folder.path("Job é").display()).replace('/', r"\");
    for start in [r".\Job é", "JOB É", &whole, &format!(r"\\?\{whole}")] {
        for name in ["list.csv", "*.csv"] {
            let (input, output) = (format!(r"{start}\{name}"), format!(r"{start}\report.txt"));
            folder.run_with(&["check", &input, "--only", MIDSPAN, "--output", &output]).exits(1);
            assert!(folder.read("Job é/report.txt").contains("J1 (26K8"), "{input}");
            std::fs::remove_file(folder.path("Job é/report.txt")).unwrap();
        }
    }
    folder.run_with(&["init", &format!(r"{whole}\list.csv"), "--only", MIDSPAN]).exits(0);
    assert!(folder.read("list.yaml").contains("Job é/list.csv"));
    folder.run_with(&["check", "list.yaml", "--output", r"JOB É\LIST.CSV"]).exits(2).says("is an input of this check");
    assert_eq!(folder.read("Job é/list.csv"), list);
}

#[test]
#[ignore = "needs Wine"]
fn a_report_may_be_sent_to_nul() {
    let folder = job();
    folder.run(&format!("check plan.yaml --only {MIDSPAN} --output NUL")).exits(1).omits("NUL");
    assert_eq!(folder.path("").read_dir().unwrap().count(), 2);
}

/// Windows reads `"My Job\"` as this.
#[test]
#[ignore = "needs Wine"]
fn a_quote_that_a_backslash_escaped_is_explained() {
    job().run_with(&["check", "My Job\""]).exits(2).says("leave out the backslash before the closing quote");
}
