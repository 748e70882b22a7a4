//! A word or a text in a script, and how it is spelt.

use std::sync::Arc;

use rhai::{Dynamic, ImmutableString};

use super::{Fallible, Truth, fault};
use crate::base::text::{nearest, suggestion};
use crate::engine::grounds::Grounds;
use crate::engine::running;
use crate::engine::state::State;
use crate::engine::trace::Trace;
use crate::model::facts::{Shape, compacted, size};

/// A word or text of the plan. `none` is the word "none".
#[derive(Clone, Debug)]
pub struct Word {
    pub text: Option<Arc<str>>,
    pub spelling: Option<Spelling>,
    pub grounds: Grounds,
}

/// What a word can be, so that comparing it with what it cannot be is never just false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Spelling {
    OneOf(Vocabulary),
    /// An angle or a rod, which has one canonical spelling among many.
    Size,
    /// In upper case, without spaces.
    Compact,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Vocabulary {
    pub words: Arc<[Arc<str>]>,
    pub allows_none: bool,
}

impl Vocabulary {
    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        self.words.iter().map(|word| &**word).chain(self.allows_none.then_some("none"))
    }

    /// Refuses a misspelt word, which would otherwise just never match.
    pub fn check(&self, word: &str) -> Fallible<()> {
        if self.iter().any(|known| known == word) {
            return Ok(());
        }
        Err(fault(format!("this is never \"{word}\"; {}", suggestion(word, self.iter()))))
    }
}

impl Spelling {
    /// Whether a text that was typed in a script or a table is a word of this spelling.
    pub fn matches(&self, word: &str, typed: &str) -> bool {
        word == typed
            || match self {
                Self::OneOf(_) => false,
                Self::Size => size::canonical(typed).is_some_and(|typed| typed == word),
                Self::Compact => compacted(typed) == word,
            }
    }

    /// A text that was typed in a script, as the plan would hold it.
    pub fn respelt(&self, typed: &str) -> Fallible<String> {
        self.check(typed)?;
        Ok(match self {
            Self::Size if let Some(size) = size::canonical(typed) => size,
            Self::Compact if typed != "none" => compacted(typed),
            _ => typed.to_owned(),
        })
    }

    fn check(&self, typed: &str) -> Fallible<()> {
        match self {
            Self::OneOf(vocabulary) => vocabulary.check(typed),
            Self::Size if typed != "none" && size::canonical(typed).is_none() => {
                Err(fault(format!("\"{typed}\" is not a size; write one such as \"L1-1/4x7/64\" or \"rod-1/2\"")))
            }
            Self::Size | Self::Compact => Ok(()),
        }
    }
}

impl Word {
    /// A word that owes nothing to the plan, and has no spelling to check against, is Rhai's own string.
    pub fn into_dynamic(self) -> Dynamic {
        match &self.text {
            Some(text) if self.grounds.is_empty() && self.spelling.is_none() => ImmutableString::from(&**text).into(),
            _ => Dynamic::from(self),
        }
    }

    /// `strings` has each of the two as Rhai's own string, if that is what it was.
    pub fn equals(self, other: &Self, strings: [Option<&ImmutableString>; 2]) -> Fallible<Truth> {
        let mut value = self.text.as_ref().zip(other.text.as_ref()).map(|(a, b)| a == b);
        for (word, typed, string) in [(&self, other, strings[1]), (other, &self, strings[0])] {
            let (Some(spelling), Some(text), false) = (&word.spelling, &typed.text, value == Some(true)) else {
                continue;
            };
            if !typed.grounds.is_empty() {
                continue;
            }
            // A table's cell may well hold a word that a size can never be.
            let is_literal = || running::with(|state| Ok(string.is_some_and(|text| state.outline.has_literal(text))));
            if let Err(misspelt) = spelling.check(text)
                && (matches!(spelling, Spelling::OneOf(_)) || is_literal()?)
            {
                return Err(misspelt);
            }
            value = word.text.as_ref().map(|word| spelling.matches(word, text));
        }
        Ok(Truth::new(value, self.grounds.with(&other.grounds)))
    }
}

/// Compares two of Rhai's strings, either of which may have been a word of the plan.
pub fn equal_strings(a: &ImmutableString, b: &ImmutableString) -> Fallible<bool> {
    if a == b {
        return Ok(true);
    }
    running::with(|state| {
        for (word, typed) in [(a, b), (b, a)] {
            let Some(spelling) = state.spellings.of(word).cloned() else { continue };
            return match spelling.check(typed) {
                Err(misspelt) if is_slip(state, &spelling, typed) => Err(misspelt),
                _ => Ok(spelling.matches(word, typed)),
            };
        }
        Ok(false)
    })
}

/// A variable may hold a word of the plan on one path and other text on the next, so a literal that the word cannot
/// be is a slip only if nothing else accounts for it.
fn is_slip(state: &State, spelling: &Spelling, typed: &ImmutableString) -> bool {
    let units = &state.outline.units;
    let Some(unit) = units.iter().find(|unit| unit.has_literal(typed)).filter(|_| !typed.is_empty()) else {
        return false;
    };
    if unit.compares_with_word(typed) {
        return true;
    }
    let mut facts = state.rules.catalog.kinds.iter().flat_map(|kind| kind.facts());
    let is_another_facts =
        facts.any(|fact| matches!(&fact.shape, Shape::Word(words) if words.iter().any(|word| **word == **typed)));
    let is_near = matches!(spelling, Spelling::OneOf(vocabulary) if nearest(typed, vocabulary.iter()).is_some());
    let mentions = || {
        // The count takes in the rule's own script, so the call holds for no other rule.
        running::trace(Trace::unshare_open_calls);
        units.iter().map(|unit| unit.source.text.matches(&format!("\"{typed}\"")).count()).sum::<usize>()
    };
    !is_another_facts && (is_near || mentions() == 1)
}
