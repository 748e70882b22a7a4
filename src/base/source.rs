//! Input files as text.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::place::Place;
use super::problem::Problem;

/// The decoded text of a file, or of one sheet of a workbook.
#[derive(Debug)]
pub struct Source {
    pub name: String,
    pub sheet: Option<String>,
    pub text: String,
    line_starts: OnceLock<Vec<usize>>,
    /// The count of characters before each block of bytes. A plan that a program wrote may be all one line.
    block_starts: OnceLock<Vec<usize>>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Arc<Self> {
        Self::of_sheet(name, None, text)
    }

    pub fn of_sheet(name: impl Into<String>, sheet: Option<String>, text: impl Into<String>) -> Arc<Self> {
        Arc::new(Self {
            name: name.into(),
            sheet,
            text: text.into(),
            line_starts: OnceLock::new(),
            block_starts: OnceLock::new(),
        })
    }

    /// Decodes a text file as its program saved it: UTF-8, UTF-16 or Windows-1252, with any line ends.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Arc<Self>, Problem> {
        let not_text =
            |why: &str| Problem::new(format!("{name} is not readable text: {why}")).help("save it again as UTF-8 text");
        let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
        let text = encoding
            .decode_without_bom_handling_and_without_replacement(&bytes[mark_length..])
            .ok_or_else(|| not_text(&format!("it starts as {} and then breaks off", encoding.name())))?;
        if text.contains('\0') {
            return Err(not_text("it holds binary data"));
        }
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
        Ok(Self::new(name, with_line_feeds(text)))
    }

    /// The place of a range of bytes.
    pub fn place(self: &Arc<Self>, span: Range<usize>) -> Place {
        let start = self.text.floor_char_boundary(span.start);
        let end = self.text.floor_char_boundary(span.end).max(start);
        Place::new(Arc::clone(self), start..end)
    }

    /// The place of the first mention of a word, as a key if it is one.
    pub fn place_of(self: &Arc<Self>, word: &str) -> Place {
        let start = self.text.find(&format!("{word}:")).or_else(|| self.text.find(word));
        self.place(start.map_or(0..0, |start| start..start + word.len()))
    }

    /// The place of the word at a line and column, both counted from 1.
    pub fn place_at(self: &Arc<Self>, line: usize, column: usize) -> Place {
        let line = self.line(line.saturating_sub(1));
        let text = &self.text[line.clone()];
        let offset = text.char_indices().nth(column.saturating_sub(1)).map_or(text.len(), |(offset, _)| offset);
        let word = text[offset..].find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len() - offset);
        self.place(line.start + offset..line.start + offset + word)
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts
            .get_or_init(|| std::iter::once(0).chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect())
    }

    pub(super) fn characters_before(&self, offset: usize) -> usize {
        const BLOCK: usize = 256;
        let is_continuation = |byte: u8| byte & 0xC0 == 0x80;
        let count = |bytes: &[u8]| bytes.iter().filter(|&&byte| !is_continuation(byte)).count();
        let starts = self.block_starts.get_or_init(|| {
            let totals = self.text.as_bytes().chunks(BLOCK).scan(0, |total, block| {
                *total += count(block);
                Some(*total)
            });
            std::iter::once(0).chain(totals).collect()
        });
        starts[offset / BLOCK] + count(&self.text.as_bytes()[offset - offset % BLOCK..offset])
    }

    pub(super) fn line_index(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    pub(super) fn line(&self, index: usize) -> Range<usize> {
        let starts = self.line_starts();
        let start = starts.get(index).copied().unwrap_or(self.text.len());
        start..starts.get(index + 1).map_or(self.text.len(), |next| next - 1)
    }
}

/// The text with `\n` for each `\r\n` and each lone `\r`.
fn with_line_feeds(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for (index, part) in text.split('\r').enumerate() {
        if index > 0 && !part.starts_with('\n') {
            plain.push('\n');
        }
        plain.push_str(part);
    }
    plain
}

/// UTF-16 without a mark shows itself by its zero bytes; what is not UTF-8 either came from Windows.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [first, 0, _, 0, ..] if *first != 0 => UTF_16LE,
        [0, second, 0, ..] if *second != 0 => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        _ => WINDOWS_1252,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let utf16 = |to_bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(to_bytes).collect();
        let files: [Vec<u8>; 6] = [
            "a: 2½\nb".into(),
            "\u{feff}a: 2½\r\nb".into(),
            b"a: 2\xbd\rb".to_vec(),
            utf16(u16::to_le_bytes, "\u{feff}a: 2½\r\nb"),
            utf16(u16::to_le_bytes, "a: 2½\nb"),
            utf16(u16::to_be_bytes, "a: 2½\nb"),
        ];
        for bytes in files {
            assert_eq!(Source::decode("f", &bytes).unwrap().text, "a: 2½\nb");
        }
    }

    #[test]
    fn columns_count_characters_not_bytes() {
        let source = Source::new("f", "x\n½½ span");
        let place = source.place_at(2, 4);
        assert_eq!((place.text(), place.location().to_string().as_str()), ("span", "f:2:4"));
    }
}
