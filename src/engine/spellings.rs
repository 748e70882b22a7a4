//! Keeps a word's spelling in force once it is a plain string.
//!
//! `case_of`, `kind_of` and the like give Rhai's own strings, which serve wherever text does. Every copy of such a
//! string shares its memory, so it is known again when it is compared, and a misspelt word is still refused.

use foldhash::HashMap;
use rhai::ImmutableString;

use super::unit::address;
use super::values::Spelling;

#[derive(Default)]
pub struct Spellings {
    by_text: HashMap<String, Vec<ImmutableString>>,
    by_address: HashMap<usize, Spelling>,
}

impl Spellings {
    /// The word as a plain string.
    pub fn plain(&mut self, text: &str, spelling: Option<&Spelling>) -> ImmutableString {
        let Some(spelling) = spelling else { return text.into() };
        if let Some(known) = self.by_text.get(text).into_iter().flatten().find(|known| self.of(known) == Some(spelling))
        {
            return known.clone();
        }
        let plain = ImmutableString::from(text);
        self.by_address.insert(address(&plain), spelling.clone());
        self.by_text.entry(text.to_owned()).or_default().push(plain.clone());
        plain
    }

    pub fn of(&self, text: &ImmutableString) -> Option<&Spelling> {
        self.by_address.get(&address(text))
    }
}
