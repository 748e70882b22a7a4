//! The binary, run as its users run it.

#![cfg(test)]

mod check;
mod compare;
mod fixtures;
mod formats;
mod letter;
mod marked;
mod needs;
mod open;
mod output;
mod paths;
mod rules;
mod starting;
mod support;
mod tutorial;
mod unreadable;
mod upgrade;
mod watch;
mod wine;
