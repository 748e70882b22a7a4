//! The spelling of a heading: its words without case or punctuation, and the unit that stands among them.

use std::ops::Range;

use crate::model::facts::{Fact, Shape};
use crate::model::quantity::{Dimension, Unit, plain_characters};

/// Anything longer is a note or a title.
pub const LONGEST: usize = 100;
/// Words that a heading may hold without changing what it means.
const FILLERS: [&str; 4] = ["uno", "typ", "decimal", "dec"];

/// What a column's bare numbers are in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Unit(Unit),
    /// `FT-IN`, which does not say what a decimal point means.
    FeetAndInches,
    /// `FT.IN`: 18.1 is 18'-10".
    FeetPointInches,
}

impl Measure {
    pub fn named(name: &str) -> Option<Self> {
        if !["ftin", "ftins", "feetinches", "feetandinches", "ftandin"].contains(&key(name).as_str()) {
            return Unit::named(name).map(Self::Unit);
        }
        // In `FT.-IN.` and `FT. IN.` the full stops only mark abbreviations.
        let has_point = name.split_once('.').is_some_and(|(_, inches)| inches.starts_with(['i', 'I']));
        Some(if has_point { Self::FeetPointInches } else { Self::FeetAndInches })
    }

    /// The measure in a cell that holds nothing else, such as `(PLF - UNO)`.
    pub fn alone(text: &str) -> Option<Self> {
        without_measure(text).into_iter().find_map(|(rest, measure)| rest.is_empty().then_some(measure))
    }

    pub fn suits(self, fact: &Fact) -> bool {
        let dimension = if let Self::Unit(unit) = self { unit.dimension() } else { Dimension::LENGTH };
        matches!(&fact.shape, Shape::Quantity(ranges) if ranges.iter().any(|range| range.dimension() == dimension))
    }
}

/// What two spellings of one heading share: its letters and digits in lower case, or else its signs.
pub fn key(heading: &str) -> String {
    let mut key = String::new();
    write_key(heading, &mut key);
    key
}

/// As [`key`], into a buffer that is used again.
pub fn write_key(heading: &str, key: &mut String) {
    key.clear();
    // Every cell of a list comes this way, and most have nothing to leave out.
    if heading.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        key.push_str(heading);
    } else {
        key.extend(heading.chars().filter(|c| c.is_alphanumeric()));
    }
    key.make_ascii_lowercase();
    if key.is_empty() {
        key.push_str(heading.trim());
    }
}

/// The heading on one line.
pub fn tidied(heading: &str) -> String {
    heading.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Each way to take a unit out of a heading, longest unit first: the key of what is left, and the unit.
pub fn without_measure(heading: &str) -> Vec<(String, Measure)> {
    const MOST_WORDS_IN_A_UNIT: usize = 3;
    if heading.len() > LONGEST {
        return Vec::new();
    }
    let mut plain = plain_characters(heading).to_lowercase();
    // In `Joist "Bay Length"` they are quotes.
    if plain.matches('"').count() == 2
        && plain.split('"').nth(1).is_some_and(|quoted| quoted.starts_with(char::is_alphabetic))
    {
        plain = plain.replace('"', " ");
    }
    let words = words(&plain);
    let text = |span: &Range<usize>| plain.get(span.clone()).unwrap_or_default();
    let mut ways = Vec::new();
    for length in (1..=MOST_WORDS_IN_A_UNIT).rev() {
        for (start, run) in words.windows(length).enumerate().rev() {
            let span = run.first().zip(run.last()).map_or(0..0, |(first, last)| first.start..last.end);
            let Some(measure) = Measure::named(text(&span)) else { continue };
            // The "in" of "Span in mm" goes with the unit.
            let is_kept = |&(index, word): &(usize, &str)| {
                !((start..start + length).contains(&index)
                    || FILLERS.contains(&word)
                    || index + 1 == start && word == "in")
            };
            let rest = words.iter().map(text).enumerate().filter(is_kept).flat_map(|(_, word)| word.chars());
            ways.push((rest.filter(|c| c.is_alphanumeric()).collect(), measure));
        }
    }
    ways
}

/// The spans of the runs of letters and digits, and of each foot or inch mark.
fn words(text: &str) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    let mut in_word = false;
    for (at, character) in text.char_indices() {
        let end = at + character.len_utf8();
        match words.last_mut() {
            Some(word) if in_word && character.is_alphanumeric() => word.end = end,
            _ if character.is_alphanumeric() || matches!(character, '\'' | '"') => words.push(at..end),
            _ => {}
        }
        in_word = character.is_alphanumeric();
    }
    words
}
