//! Checks open-web steel joist plans against code provisions, clause by clause.
//!
//! ```
//! use joistcheck::{Checker, Options, Status};
//!
//! let checker = Checker::new(Options::default().only("osha"))?;
//! let report = checker.check("fixtures/warehouse-mistakes.yaml")?;
//! for finding in report.findings().filter(|finding| finding.status() == Status::Fail) {
//!     println!("{}: {}", finding.citation(), finding.message());
//! }
//! assert_eq!(report.exit_code(), 1);
//! # Ok::<(), joistcheck::Error>(())
//! ```
//!
//! No provision lives in this crate's Rust: each is a Rhai script with YAML metadata, built in from `rules/` or
//! laid over those with [`Options::rules`].

#![cfg_attr(
    not(feature = "cli"),
    allow(dead_code, unused_imports, reason = "the library's API reaches only part of what the commands do")
)]

mod app;
mod authoring;
mod base;
mod compare;
mod engine;
mod model;
mod read;
mod report;
mod rules;

pub use app::checker::{Checker, Options};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use app::cli::main;
#[cfg(feature = "offline")]
#[doc(hidden)]
pub use app::page::Resumable;
pub use base::files::Files;
pub use base::place::Location;
pub use base::problem::{Error, Problem};
pub use model::status::Status;
#[cfg(fuzzing)]
#[doc(hidden)]
pub use read::fuzz;
pub use report::{Finding, Format, Report};
