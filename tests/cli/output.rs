//! Where `--output` leads.

use crate::support::{Folder, MIDSPAN, PASSES, plan};

fn job() -> Folder {
    Folder::with(&[("plan.yaml", &plan(&[("J1", PASSES)])), ("log", "earlier\n"), ("reports/kept", "")])
}

#[test]
fn a_write_error_gives_only_the_advice_that_fits() {
    let write = |path: &str| job().run(&format!("check plan.yaml --only {MIDSPAN} --output {path}")).exits(2);
    write("absent/r.txt").says("check that its folder exists");
    write("reports").says("that is a folder").omits("folder exists");
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{FileTypeExt, symlink};

    use super::{Folder, MIDSPAN, job};

    /// Runs a script in which `check` lacks only its output path.
    fn shell(folder: &Folder, script: &str) {
        let script =
            format!("check() {{ \"$0\" check plan.yaml --only {MIDSPAN} --format json -o \"$1\"; }}; {script}");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-ec", &script]).arg(crate::support::program()).current_dir(folder.path(""));
        let output = shell.output().unwrap();
        assert!(output.status.success(), "{script}: {output:?}");
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_full_disk_is_not_blamed_on_the_folder() {
        let run = job().run(&format!("check plan.yaml --only {MIDSPAN} --output /dev/full"));
        run.exits(2).says("No space left").omits("folder exists");
    }

    #[test]
    fn a_descriptor_is_added_to_under_any_name() {
        for script in [
            "check /dev/stdout >> log; echo later >> log",
            "check /dev/stderr 2>> log; echo later >> log",
            "check /dev/fd/3 3>> log; echo later >> log",
            "ln -s /dev/stdout out; ln -s ../out reports/r; check reports/r >> log; echo later >> log",
            "{ echo earlier; check /dev/fd/1; echo later; } > log",
        ] {
            let folder = job();
            shell(&folder, script);
            let log = folder.read("log");
            let [first, report, last] = log.lines().collect::<Vec<_>>()[..] else { panic!("{script}: {log}") };
            assert_eq!((first, last), ("earlier", "later"), "{script}");
            assert!(report.starts_with("{\"format\""), "{script}");
        }
    }

    #[test]
    fn a_named_pipe_stays_one() {
        let folder = job();
        shell(&folder, "mkfifo pipe; cat pipe > log & check pipe; wait");
        assert!(folder.read("log").starts_with("{\"format\""));
        assert!(folder.path("pipe").metadata().unwrap().file_type().is_fifo());
    }

    #[test]
    fn a_link_is_followed_even_to_a_file_that_is_not_there_yet() {
        let folder = job();
        symlink("reports/new.json", folder.path("latest")).unwrap();
        shell(&folder, "check latest; check latest");
        assert!(folder.path("latest").is_symlink());
        assert_eq!(folder.read("reports/new.json").lines().count(), 1);
    }
}
