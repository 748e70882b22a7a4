//! Recognises the words that the rules declare for schedules: ditto marks, `VARIES`, `O.C.` and the like.

use foldhash::HashSet;

use super::heading::key;
use crate::model::facts::ScheduleWords;

#[derive(Debug)]
pub struct Words {
    pub name_headings: WordList,
    pub unit_headings: WordList,
    pub note_headings: WordList,
    pub unit_notes: WordList,
    pub dittos: WordList,
    pub unknowns: WordList,
    pub withdrawals: WordList,
    referrals: WordList,
    fillers: WordList,
}

/// Words and phrases, without their case or punctuation.
#[derive(Debug)]
pub struct WordList {
    keys: HashSet<String>,
    /// The first letter or digit of each.
    initials: Vec<Option<char>>,
}

impl WordList {
    fn new(words: &[String]) -> Self {
        Self {
            keys: words.iter().map(|word| key(word)).collect(),
            initials: words.iter().map(|word| initial(word)).collect(),
        }
    }

    /// This is asked of every cell, most of which are ruled out by how they start.
    pub fn has(&self, text: &str) -> bool {
        const LONGEST: usize = 40;
        let is_possible = text.len() <= LONGEST && !text.starts_with(|c: char| c.is_ascii_digit());
        is_possible && self.initials.contains(&initial(text)) && self.has_key(&key(text))
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.keys.contains(key)
    }
}

fn initial(text: &str) -> Option<char> {
    text.chars().find(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
}

impl Words {
    pub fn new(declared: &ScheduleWords) -> Self {
        Self {
            name_headings: WordList::new(&declared.name_headings),
            unit_headings: WordList::new(&declared.unit_headings),
            note_headings: WordList::new(&declared.load_notes.referred_under),
            unit_notes: WordList::new(&declared.unit_notes),
            referrals: WordList::new(&declared.referrals),
            dittos: WordList::new(&declared.dittos),
            unknowns: WordList::new(&declared.unknowns),
            withdrawals: WordList::new(&declared.withdrawals),
            fillers: WordList::new(&declared.fillers),
        }
    }

    /// Whether a cell says that its figure is not here. `VARIES (30' MAX)` is no more a span than `VARIES` is.
    pub fn withholds_figure(&self, text: &str) -> bool {
        self.unknowns.has(text.split(['(', ',']).next().unwrap_or_default())
    }

    /// Whether a cell sends the reader elsewhere, as `SEE DIAGRAM` does.
    pub fn is_referral(&self, text: &str) -> bool {
        text.split_once(' ').is_some_and(|(first, _)| self.referrals.has(first))
    }

    /// `5'-0"` of `5'-0" O.C. (TYP)*`.
    pub fn without_fillers<'t>(&self, text: &'t str) -> &'t str {
        const MOST_FILLERS: usize = 4;
        let trimmed = |text: &'t str| {
            text.trim_matches(|c: char| c.is_whitespace() || "()*,†±~".contains(c)).trim_end_matches(['-', ' '])
        };
        let shorter = |text: &&'t str| {
            let starts = text.char_indices().zip(std::iter::once(' ').chain(text.chars()));
            let starts = starts.filter(|&((_, first), before)| first.is_alphabetic() && !before.is_alphabetic());
            let (rest, _) = starts.map(|((at, _), _)| text.split_at(at)).find(|(_, last)| self.fillers.has(last))?;
            Some(trimmed(rest))
        };
        std::iter::successors(Some(trimmed(text)), shorter).take(MOST_FILLERS + 1).last().unwrap_or(text)
    }
}
