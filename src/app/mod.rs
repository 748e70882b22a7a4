//! What people and programs call: the library's entry point, the command line, and the page.

pub mod checker;
#[cfg(feature = "cli")]
pub mod cli;
pub mod page;
mod starter;
