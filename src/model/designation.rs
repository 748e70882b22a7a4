//! How joist and girder designations are spelt. Which ones exist is for the rules to say.

mod other;

use std::fmt;

pub use other::{is_other_series, other_series};

use crate::base::problem::Problem;
use crate::model::quantity::{Quantity, Unit, plain_characters};

/// The letters that name a series. One that begins another comes after it.
const JOIST_LETTERS: [&str; 9] = ["SPGB", "SPBW", "SPSC", "SPAC", "KCS", "DLH", "LH", "CJ", "K"];
const GIRDER_LETTERS: [&str; 3] = ["BG", "VG", "G"];
/// The series of `2.5K1`, which shares its letter with the K-Series.
const SUBSTITUTE: &str = "substitute";

#[derive(Clone, Debug)]
pub struct Designation {
    /// The canonical spelling: upper case, no spaces.
    text: String,
    pub series: &'static str,
    /// In inches.
    pub depth: f64,
    pub section: Option<u16>,
    /// A joist's loads in plf, or a girder's in kips, in the order written.
    pub loads: Vec<f64>,
    /// Whether it ends in `SP`.
    pub special: bool,
    /// A girder's count of joist spaces.
    pub spaces: Option<u16>,
    /// Whether a girder's load is marked `F`.
    pub factored: bool,
}

/// A designation without its loads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Outline {
    pub series: &'static str,
    pub depth: Quantity,
    pub section: Option<u16>,
    pub special: bool,
    pub by_load: bool,
}

impl Designation {
    pub fn outline(&self) -> Outline {
        let Self { series, section, special, .. } = *self;
        Outline { series, depth: Unit::INCH.times(self.depth), section, special, by_load: !self.loads.is_empty() }
    }

    /// The load at this place among those written.
    pub fn load(&self, index: usize) -> Option<Quantity> {
        let load = *self.loads.get(index)?;
        Some(Unit::named(if self.is_girder() { "kip" } else { "plf" })?.times(load))
    }

    /// Every name that [`Self::series`] can hold.
    pub fn all_series() -> impl Iterator<Item = &'static str> + Clone {
        JOIST_LETTERS.into_iter().chain([SUBSTITUTE]).chain(GIRDER_LETTERS)
    }

    /// Whether it says more than a depth and a series, and for a girder more than its spaces.
    pub fn is_complete(&self) -> bool {
        self.section.is_some() || !self.loads.is_empty() || self.special
    }

    /// Reads a designation in any case, with stray spaces or hyphens.
    pub fn parse(written: &str) -> Result<Self, Problem> {
        compact(written).and_then(|text| Self::from_compact(&text)).ok_or_else(|| {
            Problem::new(format!("`{written}` is not a joist or girder designation"))
                .help("write it as 24K6, 18KCS2, 32LH06, 30K240/140 or 48G8N10K")
        })
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn is_girder(&self) -> bool {
        GIRDER_LETTERS.contains(&self.series)
    }

    /// Whether it is another designation, or that with figures left out: `60G7N14.5K3.4` for `60G7N14.5/6.6K3.4`.
    pub fn abridges(&self, fuller: &Self) -> bool {
        let uplift = |of: &Self| {
            of.text
                .rsplit_once(['K', 'F'])
                .filter(|_| of.is_girder())
                .and_then(|(_, rest)| figure(rest))
                .map(|(load, _)| load)
        };
        let outline = |of: &Self| (of.series, of.depth, of.section, of.spaces, of.special, of.factored);
        outline(self) == outline(fuller)
            && fuller.loads.starts_with(&self.loads)
            && (uplift(self).is_none() || uplift(self) == uplift(fuller))
    }

    /// The designation without its `SP`, if it has a section number.
    pub fn standard(&self) -> Option<Self> {
        let text = self.text.split("SP").next().filter(|_| self.section.is_some())?;
        Some(Self { text: text.to_owned(), special: false, ..self.clone() })
    }

    fn from_compact(text: &str) -> Option<Self> {
        let (depth, rest) = figure(text).filter(|&(depth, _)| (1.0..1000.0).contains(&depth))?;
        let (letters, rest) = JOIST_LETTERS
            .into_iter()
            .chain(GIRDER_LETTERS)
            .find_map(|letters| Some((letters, rest.strip_prefix(letters)?)))?;
        // A girder may be listed before it is designed, but `2G` is a mark.
        let is_bare_girder = GIRDER_LETTERS.contains(&letters) && depth >= 20.0;
        // Drawings number their special joists: 24KSP1, 24KSP2.
        let (body, suffix) = rest.split_at(rest.find("SP").unwrap_or(rest.len()));
        if !suffix.bytes().skip(2).all(|byte| byte.is_ascii_digit()) || rest.is_empty() && !is_bare_girder {
            return None;
        }
        let mut designation = Self {
            text: String::new(),
            series: if letters == "K" && depth.total_cmp(&2.5).is_eq() { SUBSTITUTE } else { letters },
            depth,
            section: None,
            loads: Vec::new(),
            special: !suffix.is_empty(),
            spaces: None,
            factored: false,
        };
        let body = match body {
            "" => String::new(),
            _ if designation.is_girder() => designation.read_girder(body)?,
            _ => designation.read_joist(body)?,
        };
        designation.text = format!("{depth}{letters}{body}{suffix}");
        Some(designation)
    }

    /// Reads `6` or `240/140`, and gives its canonical spelling.
    fn read_joist(&mut self, body: &str) -> Option<String> {
        let is_profile = self.series.starts_with("SP");
        if body.contains('/') || is_profile || self.series == "CJ" {
            self.loads = loads(body).filter(|loads| (2..=3).contains(&loads.len()))?;
            return Some(body.to_owned());
        }
        let section = whole_number(body)?;
        self.section = Some(section);
        Some(if self.series.ends_with("LH") { format!("{section:02}") } else { section.to_string() })
    }

    /// Reads `8N10K`, `8N15F`, `8N14.5/6.6K9.3` or `8N12K/8K`; or `8N` or `8NK`, which have no load yet.
    fn read_girder(&mut self, body: &str) -> Option<String> {
        let (spaces, rest) = body.split_once('N')?;
        self.spaces = Some(whole_number(spaces)?);
        if matches!(rest.trim_start_matches(['_', '?']), "" | "K" | "F") {
            return Some(format!("{spaces}N"));
        }
        let letter = rest.chars().find(|letter| matches!(letter, 'K' | 'F'))?;
        let mut rest = rest.replace(&format!("{letter}/"), "/");
        if !rest.contains(letter) {
            rest.push(letter);
        }
        let (panel_loads, uplift) = rest.split_once(letter)?;
        self.loads = loads(panel_loads).filter(|loads| loads.len() <= 3)?;
        self.factored = letter == 'F';
        if !uplift.is_empty() {
            loads(uplift)?;
        }
        Some(format!("{spaces}N{rest}"))
    }
}

/// Upper case without spaces, hyphens or brackets. A gap between two digits would join two numbers, so it is refused.
fn compact(written: &str) -> Option<String> {
    let (mut text, mut after_gap) = (String::with_capacity(written.len()), false);
    for character in plain_characters(written).chars() {
        if character.is_whitespace() || matches!(character, '-' | '(' | ')') {
            after_gap = true;
            continue;
        }
        if after_gap && character.is_ascii_digit() && text.ends_with(|last: char| last.is_ascii_digit()) {
            return None;
        }
        text.push(character.to_ascii_uppercase());
        after_gap = false;
    }
    Some(text)
}

fn figure(text: &str) -> Option<(f64, &str)> {
    let (figure, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    Some((figure.parse().ok().filter(|&value| value < 1e6)?, rest))
}

fn whole_number(text: &str) -> Option<u16> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

fn loads(text: &str) -> Option<Vec<f64>> {
    text.split('/').map(|part| figure(part).filter(|(_, rest)| rest.is_empty()).map(|(load, _)| load)).collect()
}

impl fmt::Display for Designation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl PartialEq for Designation {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Designation {}

impl std::hash::Hash for Designation {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

#[cfg(test)]
mod tests;
