//! YAML as a tree in which every scalar keeps its text and its place.

mod change;
mod rewrite;
mod spelling;
mod typed;

use std::borrow::Cow;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, Span};

pub use rewrite::rewrite;
pub use spelling::scalar;
pub use typed::{deserialize, deserialize_trusted, may_merge};

use crate::base::limits;
use crate::base::place::Place;
use crate::base::problem::Problem;
use crate::base::source::Source;

#[derive(Clone, Debug)]
pub struct Node {
    pub place: Place,
    pub content: Content,
}

#[derive(Clone, Debug)]
pub enum Content {
    Empty,
    Scalar(Arc<str>),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

/// One key of a map, with its value.
#[derive(Clone, Debug)]
pub struct Entry {
    /// The key as written.
    pub key: Arc<str>,
    pub place: Place,
    pub value: Node,
}

impl Entry {
    /// The key as the plan format spells it: lower case, with `_` for a space or a hyphen.
    pub fn name(&self) -> Cow<'_, str> {
        if self.key.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'.')) {
            return Cow::Borrowed(&self.key);
        }
        self.key.trim().to_lowercase().replace([' ', '-'], "_").into()
    }
}

impl Node {
    /// A map that no file holds. Each key has the place of its value.
    pub fn map<'a>(place: &Place, entries: impl IntoIterator<Item = (&'a str, Self)>) -> Self {
        let entry = |(key, value): (&str, Self)| Entry { key: key.into(), place: value.place.clone(), value };
        Self { place: place.clone(), content: Content::Map(entries.into_iter().map(entry).collect()) }
    }

    /// The value on one line, without its empty entries.
    pub fn to_flow(&self) -> String {
        match &self.content {
            Content::Empty => "~".to_owned(),
            Content::Scalar(text) if text.contains([',', '\n']) => format!("{text:?}"),
            Content::Scalar(text) => text.to_string(),
            Content::List(items) => format!("[{}]", items.iter().map(Self::to_flow).collect::<Vec<_>>().join(", ")),
            Content::Map(entries) => {
                let stated = entries.iter().filter(|entry| !entry.value.is_empty());
                let stated: Vec<String> =
                    stated.map(|entry| format!("{}: {}", entry.key, entry.value.to_flow())).collect();
                format!("{{{}}}", stated.join(", "))
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self.content, Content::Empty)
    }

    /// Whether this is the word `none`.
    pub fn is_none(&self) -> bool {
        matches!(&self.content, Content::Scalar(text) if text.trim().eq_ignore_ascii_case("none"))
    }

    /// The text of a single value; `what` names it in the error.
    pub fn text(&self, what: &str) -> Result<&str, Problem> {
        let Content::Scalar(text) = &self.content else {
            let problem = Problem::new(format!("{what} takes a single value")).at(&self.place);
            return Err(problem.help("write it after the colon, in quotes if it holds brackets or a colon"));
        };
        limits::VALUE_CHARACTERS.check_items(text.chars()).map_err(|problem| problem.at(&self.place))?;
        Ok(text.trim())
    }

    /// The entries of a map. An empty value has none.
    pub fn entries(&self, what: &str) -> Result<&[Entry], Problem> {
        match &self.content {
            Content::Map(entries) => Ok(entries),
            Content::Empty => Ok(&[]),
            _ => Err(Problem::new(format!("{what} takes keys with values"))
                .at(&self.place)
                .help("write `key: value` lines, indented alike, with a space after each colon")),
        }
    }

    /// The items of a list. A lone value counts as a list of one, and `none` as a list of none.
    pub fn items(&self) -> &[Self] {
        match &self.content {
            Content::List(items) => items,
            _ if self.is_empty() || self.is_none() => &[],
            _ => std::slice::from_ref(self),
        }
    }

    /// The value under a key, if this is a map that has it.
    pub fn get(&self, name: &str) -> Option<&Self> {
        let Content::Map(entries) = &self.content else { return None };
        entries.iter().find(|entry| entry.name() == name).map(|entry| &entry.value)
    }

    /// The count of values in this tree, and its depth.
    fn extent(&self) -> (usize, usize) {
        let grow = |(size, depth): (usize, usize), child: &Self| {
            let (child_size, child_depth) = child.extent();
            (size + child_size, depth.max(child_depth + 1))
        };
        match &self.content {
            Content::Empty | Content::Scalar(_) => (1, 0),
            Content::List(items) => items.iter().fold((1, 0), grow),
            Content::Map(entries) => entries.iter().map(|entry| &entry.value).fold((1, 0), grow),
        }
    }
}

/// Parses one document. A repeated key is added to `problems` and left out; broken syntax ends the reading.
pub fn parse(source: &Arc<Source>, problems: &mut Vec<Problem>) -> Result<Node, Problem> {
    parse_noting_aliases(source, problems, |_, _| {})
}

/// The same, telling where each alias stands and what it names.
fn parse_noting_aliases(
    source: &Arc<Source>,
    problems: &mut Vec<Problem>,
    mut on_alias: impl FnMut(&Place, &Node),
) -> Result<Node, Problem> {
    limits::YAML_BYTES.check(source.text.len()).map_err(|problem| problem.about(&source.name))?;
    let byte_offsets = (!source.text.is_ascii()).then(|| source.text.char_indices().map(|(at, _)| at).collect());
    let mut builder = Builder {
        source,
        events: Parser::new_from_str(&source.text),
        byte_offsets,
        anchors: HashMap::default(),
        texts: HashSet::default(),
        values: 0,
        copied: 0,
        problems,
        on_alias: &mut on_alias,
    };
    let mut document = Node { place: source.place(0..0), content: Content::Empty };
    loop {
        match builder.next()? {
            (Event::StreamEnd, _) => return Ok(document),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
            (event, place) => match builder.node(event, place, 0)? {
                node if node.is_empty() => {}
                node if document.is_empty() => document = node,
                node => {
                    return Err(Problem::new("a second YAML document starts here")
                        .at(&node.place)
                        .help("remove the `---` line above, or give each document its own file"));
                }
            },
        }
    }
}

struct Builder<'a> {
    source: &'a Arc<Source>,
    events: Parser<'a, saphyr_parser::StrInput<'a>>,
    /// The parser counts characters and miette counts bytes. `None` where the two agree.
    byte_offsets: Option<Vec<usize>>,
    anchors: HashMap<usize, Node>,
    /// A plan repeats its keys and most of its values for each mark.
    texts: HashSet<Arc<str>>,
    values: usize,
    copied: usize,
    problems: &'a mut Vec<Problem>,
    on_alias: &'a mut dyn FnMut(&Place, &Node),
}

impl<'a> Builder<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Place), Problem> {
        match self.events.next_event() {
            Some(Ok((event, span))) => Ok((event, self.place(span))),
            Some(Err(error)) => Err(self.syntax_problem(&error)),
            None => Err(Problem::new(format!("{} ends in the middle of a value", self.source.name))),
        }
    }

    fn place(&self, span: Span) -> Place {
        let byte = |characters: usize| match &self.byte_offsets {
            Some(offsets) => offsets.get(characters).copied().unwrap_or(self.source.text.len()),
            None => characters,
        };
        self.source.place(byte(span.start.index())..byte(span.end.index()))
    }

    fn syntax_problem(&self, error: &ScanError) -> Problem {
        let place = self.source.place_at(error.marker().line(), error.marker().col() + 1);
        if error.info().contains("recursion limit") {
            return limits::YAML_DEPTH.problem().at(&place);
        }
        let help = if place.line_parts().iter().any(|part| part.contains('\t')) {
            "indent with spaces: YAML does not allow tabs"
        } else if self.source.text.contains("```") {
            "remove the ``` lines that came with it from a message or a web page"
        } else if self.source.text.contains(":\u{a0}") {
            "a no-break space follows a colon in this file; retype it as a plain space"
        } else {
            "check the indentation, brackets and quotes here and on the line above; 44'-0\" needs no quotes around it"
        };
        Problem::new(format!("this is not valid YAML: {}", error.info())).at(&place).help(help)
    }

    fn node(&mut self, event: Event<'a>, place: Place, depth: usize) -> Result<Node, Problem> {
        self.values += 1;
        limits::YAML_VALUES.check(self.values).and(limits::YAML_DEPTH.check(depth)).map_err(|over| over.at(&place))?;
        let (anchor, node) = match event {
            Event::Scalar(text, ScalarStyle::Plain, anchor, _)
                if matches!(&*text, "" | "~" | "null" | "Null" | "NULL") =>
            {
                (anchor, Node { place, content: Content::Empty })
            }
            Event::Scalar(text, _, anchor, _) => (anchor, Node { place, content: Content::Scalar(self.shared(&text)) }),
            Event::SequenceStart(anchor, _) => (anchor, self.list(&place, depth)?),
            Event::MappingStart(anchor, _) => (anchor, self.map(&place, depth)?),
            Event::Alias(anchor) => return self.alias(anchor, &place, depth),
            _ => return Err(Problem::new("this is not valid YAML: a value is due here").at(&place)),
        };
        if anchor != 0 {
            self.count_copy(node.extent().0, &node.place)?;
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    fn shared(&mut self, text: &str) -> Arc<str> {
        self.texts.get(text).cloned().unwrap_or_else(|| {
            let text = Arc::from(text);
            self.texts.insert(Arc::clone(&text));
            text
        })
    }

    fn count_copy(&mut self, size: usize, place: &Place) -> Result<(), Problem> {
        self.copied += size;
        limits::ALIAS_VALUES.check(self.copied).map_err(|over| over.at(place))
    }

    fn alias(&mut self, anchor: usize, place: &Place, depth: usize) -> Result<Node, Problem> {
        let Some(node) = self.anchors.get(&anchor).cloned() else {
            return Err(Problem::new("this alias stands inside the value that it names").at(place).help("remove it"));
        };
        let (size, height) = node.extent();
        self.count_copy(size, place)?;
        limits::YAML_DEPTH.check(depth + height).map_err(|over| over.at(place))?;
        (self.on_alias)(place, &node);
        Ok(node)
    }

    fn list(&mut self, start: &Place, depth: usize) -> Result<Node, Problem> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, end) => {
                    return Ok(Node { place: start.through(&end), content: Content::List(items) });
                }
                (event, place) => items.push(self.node(event, place, depth + 1)?),
            }
        }
    }

    fn map(&mut self, start: &Place, depth: usize) -> Result<Node, Problem> {
        let (mut entries, mut merged, mut names) = (Vec::new(), Vec::new(), HashSet::default());
        loop {
            let key = match self.next()? {
                (Event::MappingEnd, end) => {
                    entries.extend(merged.into_iter().filter(|entry: &Entry| names.insert(self.shared(&entry.name()))));
                    entries.shrink_to_fit();
                    return Ok(Node { place: start.through(&end), content: Content::Map(entries) });
                }
                (event, place) => self.node(event, place, depth + 1)?,
            };
            let (event, place) = self.next()?;
            let value = self.node(event, place, depth + 1)?;
            let entry = Entry { key: self.shared(key.text("a key")?), place: key.place, value };
            if &*entry.key == "<<" {
                for map in entry.value.items() {
                    merged.extend_from_slice(map.entries("`<<`")?);
                }
            } else if names.insert(self.shared(&entry.name())) || is_split_number(&entry) {
                entries.push(entry);
            } else {
                let problem = Problem::new(format!("`{}` is stated twice", entry.key)).at(&entry.place);
                self.problems.push(problem.help("keep one of the two"));
            }
        }
    }
}

/// Whether an entry is the tail of a number that YAML split at its comma, as in `{weight: 4,000 lb}`.
pub fn is_split_number(entry: &Entry) -> bool {
    entry.value.is_empty() && entry.key.starts_with(|c: char| c.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> (Result<Node, Problem>, Vec<Problem>) {
        let mut problems = Vec::new();
        (parse(&Source::new("f", text), &mut problems), problems)
    }

    #[test]
    fn a_value_after_wide_characters_keeps_its_place_and_its_spelling() {
        let node = read("# 2½ — “x”\na: {b: ½, mark: 1.10}").0.unwrap();
        let mark = node.get("a").unwrap().get("mark").unwrap();
        assert_eq!((mark.text("").unwrap(), mark.place.text()), ("1.10", "1.10"));
        assert_eq!(mark.place.location().to_string(), "f:2:17");
    }

    #[test]
    fn a_key_repeated_in_another_case_is_a_problem() {
        assert_eq!(read("span: 1\nSpan: 2").1[0].message(), "`Span` is stated twice");
    }

    #[test]
    fn a_merged_map_yields_to_the_keys_beside_it() {
        let node = read("a: &a {x: 1, y: 1}\nb: {<<: *a, y: 2}").0.unwrap();
        let value = |key| node.get("b").unwrap().get(key).unwrap().text("").unwrap();
        assert_eq!((value("x"), value("y")), ("1", "2"));
    }

    #[test]
    fn what_pasting_leaves_behind_is_named() {
        for (text, cause) in [("```yaml\na: 1\n```", "``` lines"), ("a:\u{a0}1\nb: 2", "no-break space")] {
            assert!(read(text).0.unwrap_err().to_string().contains(cause), "{cause}");
        }
    }

    #[test]
    fn an_alias_bomb_is_refused() {
        let levels = (1..9).map(|n| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9)));
        let text = levels.fold("a0: &a0 x\n".to_owned(), |text, level| text + level.as_str());
        assert!(read(&text).0.unwrap_err().message().contains("aliases"));
    }
}
