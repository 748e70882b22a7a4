//! The page on which a review is done: the session behind it, its assets, and the server that joins the two.
//!
//! The session knows no socket, disk or clock. Its one state is a [`job::Job`]: some files, and the text of a plan
//! that names them. Every answer is a change to that text, so `check` reads the saved plan to the same findings.

mod answer;
mod assets;
mod decision;
mod entries;
mod export;
mod field;
mod intake;
mod job;
mod request;
#[cfg(any(test, feature = "offline"))]
mod resumable;
#[cfg(feature = "cli")]
mod server;
mod session;
mod statements;
#[cfg(test)]
mod tests;
mod view;
mod words;

#[cfg(feature = "cli")]
pub use intake::named_files;
pub use job::File;
#[cfg(feature = "offline")]
pub use resumable::Resumable;
#[cfg(feature = "cli")]
pub use server::serve;
pub use session::Session;
