//! Spells values out as bytes, which are the same only if no script could tell the values apart.

use std::any::TypeId;
use std::hash::{Hash, Hasher};

use rhai::{Array, Dynamic, FLOAT, FnPtr, INT, ImmutableString, Map};

use super::Callee;
use crate::engine::state::{Effect, State};
use crate::engine::values::{
    Designated, Facts, Figure, List, ListItem, Row, Spelling, TableRef, Truth, Unknown, Vocabulary, Word,
};

/// Larger arguments cost more to spell out than sharing saves.
const MOST_IN_CALL: usize = 2_048;
/// Lists and closures may hold each other to any depth.
const MOST_DEPTH: usize = 16;

#[derive(Default)]
pub struct Key {
    bytes: Bytes,
    /// Those of a call may hold closures, and are of bounded size.
    is_of_arguments: bool,
    /// The variables that were met in closures, each with where it lies in memory.
    captured: Vec<(usize, Dynamic)>,
}

/// Keeps all that a value's `Hash` writes. The types given to it write all that their `Eq` compares.
struct Bytes(Vec<u8>);

impl Default for Bytes {
    fn default() -> Self {
        Self(Vec::with_capacity(256))
    }
}

impl Hasher for Bytes {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    // A figure of known width is written without a call.
    fn write_u8(&mut self, figure: u8) {
        self.0.push(figure);
    }

    fn write_u32(&mut self, figure: u32) {
        self.0.extend(figure.to_ne_bytes());
    }

    fn write_u64(&mut self, figure: u64) {
        self.0.extend(figure.to_ne_bytes());
    }

    /// Most are lengths and the variants of enums, which fit in a byte.
    fn write_usize(&mut self, figure: usize) {
        let short = u8::try_from(figure).unwrap_or(u8::MAX);
        self.write_u8(short);
        if short == u8::MAX {
            self.write_u64(figure as u64);
        }
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}

#[derive(Hash)]
#[repr(u8)]
enum Type {
    Unit,
    Bool,
    Int,
    Float,
    Text,
    Array,
    Map,
    Closure,
    Variable,
    Facts,
    Designated,
    Figure,
    Truth,
    Word,
    Row,
    Table,
    ListItem,
    List,
    Unknown,
}

impl Key {
    pub fn of_script(rule: usize) -> Self {
        let mut key = Self::default();
        key.put(Callee::Script(rule));
        key
    }

    pub fn of_call<'a>(
        callee: Callee,
        mut arguments: impl Iterator<Item = &'a Dynamic>,
        state: &State,
    ) -> Option<Self> {
        let mut key = Self { is_of_arguments: true, ..Self::default() };
        key.put(callee);
        arguments.try_for_each(|argument| key.add(argument, state, MOST_DEPTH))?;
        Some(key)
    }

    pub fn of_captured(captured: &[Dynamic], state: &State) -> Option<Self> {
        let mut key = Self { is_of_arguments: true, ..Self::default() };
        key.add_all(captured, state, MOST_DEPTH)?;
        Some(key)
    }

    pub fn of_result(value: &Dynamic, effects: &[Effect], state: &State) -> Option<Self> {
        let mut key = Self::default();
        key.put(effects);
        key.add(value, state, MOST_DEPTH)?;
        Some(key)
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes.0
    }

    pub fn take_captured(&mut self) -> Vec<Dynamic> {
        self.captured.drain(..).map(|(_, variable)| variable).collect()
    }

    fn put(&mut self, part: impl Hash) {
        part.hash(&mut self.bytes);
    }

    fn add_all(&mut self, values: &[Dynamic], state: &State, depth: usize) -> Option<()> {
        self.put(values.len());
        values.iter().try_for_each(|value| self.add(value, state, depth))
    }

    fn add_plain<T: Hash + Clone + 'static>(&mut self, of: Type, value: &Dynamic) -> Option<()> {
        self.put((of, &*value.read_lock::<T>()?));
        Some(())
    }

    /// Two closures may hold one variable or two that are equal, and a script can tell which.
    fn add_variable(&mut self, variable: &Dynamic, state: &State, depth: usize) -> Option<()> {
        let value = variable.read_lock::<Dynamic>()?;
        let address = std::ptr::from_ref::<Dynamic>(&value).addr();
        let earlier = self.captured.iter().position(|&(other, _)| other == address);
        self.put((Type::Variable, earlier));
        if earlier.is_some() {
            return Some(());
        }
        self.captured.push((address, variable.clone()));
        self.add(&value, state, depth)
    }

    /// A clause, a range and the like have no key.
    fn add(&mut self, value: &Dynamic, state: &State, depth: usize) -> Option<()> {
        let depth = depth.checked_sub(1).filter(|_| !self.is_of_arguments || self.bytes().len() < MOST_IN_CALL)?;
        if value.is_shared() {
            return self.add_variable(value, state, depth);
        }
        let own = value.type_id();
        let is = |other: TypeId| own == other;
        match () {
            () if is(TypeId::of::<Facts>()) => self.add_plain::<Facts>(Type::Facts, value),
            () if is(TypeId::of::<Designated>()) => self.add_plain::<Designated>(Type::Designated, value),
            () if is(TypeId::of::<Figure>()) => self.add_plain::<Figure>(Type::Figure, value),
            () if is(TypeId::of::<Truth>()) => self.add_plain::<Truth>(Type::Truth, value),
            () if is(TypeId::of::<Word>()) => value.read_lock().map(|word| self.add_word(&word)),
            () if is(TypeId::of::<Row>()) => self.add_plain::<Row>(Type::Row, value),
            () if is(TypeId::of::<TableRef>()) => self.add_plain::<TableRef>(Type::Table, value),
            () if is(TypeId::of::<ListItem>()) => self.add_plain::<ListItem>(Type::ListItem, value),
            () if is(TypeId::of::<Unknown>()) => self.add_plain::<Unknown>(Type::Unknown, value),
            () if is(TypeId::of::<()>()) => self.add_plain::<()>(Type::Unit, value),
            () if is(TypeId::of::<bool>()) => self.add_plain::<bool>(Type::Bool, value),
            () if is(TypeId::of::<INT>()) => self.add_plain::<INT>(Type::Int, value),
            () if is(TypeId::of::<FLOAT>()) => value.as_float().ok().map(|it| self.put((Type::Float, it.to_bits()))),
            () if is(TypeId::of::<ImmutableString>()) => value.read_lock().map(|text| self.add_text(&text, state)),
            () if is(TypeId::of::<Array>()) => {
                self.put(Type::Array);
                self.add_all(&value.read_lock::<Array>()?, state, depth)
            }
            () if is(TypeId::of::<List>()) => {
                let list = value.read_lock::<List>()?;
                self.put((Type::List, &list.vocabulary, &list.grounds));
                self.add_all(&list.items, state, depth)
            }
            () if is(TypeId::of::<Map>()) => {
                let map = value.read_lock::<Map>()?;
                self.put((Type::Map, map.len()));
                map.keys().for_each(|name| self.put(name));
                map.values().try_for_each(|value| self.add(value, state, depth))
            }
            () => {
                // One that is given back could carry its variables from one subject to the next.
                let closure = value.read_lock::<FnPtr>().filter(|_| self.is_of_arguments)?;
                self.put((Type::Closure, Callee::of_closure(&closure)?));
                self.add_all(closure.curry(), state, depth)
            }
        }
    }

    /// A vocabulary outlasts the check, so it is known by where it lies.
    fn add_word(&mut self, Word { text, spelling, grounds }: &Word) {
        self.put((Type::Word, text, grounds, spelling.as_ref().map(std::mem::discriminant)));
        if let Some(Spelling::OneOf(Vocabulary { words, allows_none })) = spelling {
            self.put((words.as_ptr(), allows_none));
        }
    }

    /// A literal, and a word of the plan, are known again by where they lie, and are checked for their spelling.
    fn add_text(&mut self, text: &ImmutableString, state: &State) {
        let is_known_again = state.spellings.of(text).is_some() || state.outline.has_literal(text);
        self.put((Type::Text, text.as_str(), is_known_again.then(|| text.as_ptr())));
    }
}

impl Callee {
    pub fn of_closure(closure: &FnPtr) -> Option<Self> {
        closure.is_anonymous().then(|| Self::Closure(closure.fn_name().as_ptr().addr()))
    }
}
