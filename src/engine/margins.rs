//! A stand-in may differ from its fact, as a joist's length, or one scaled from a drawing, does from its span. A script
//! that reads one runs for each end of that margin too, and a verdict that differs between them asks for the fact.

use rhai::Dynamic;

use super::cases::{Fork, Way};
use super::grounds::{FactRef, Gap, Grounds};
use super::state::State;
use super::trace::Scalar;
use super::verdict::Verdict;
use crate::base::text::listed;
use crate::model::plan::Margin;
use crate::model::quantity::Quantity;

/// An end of a margin.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    More,
    Less,
}

impl Side {
    fn of(self, margin: Margin) -> Option<Quantity> {
        if self == Self::More { margin.more } else { margin.less }
    }
}

#[derive(Default)]
pub struct Margins {
    /// Each stand-in that the script has read, with its margin.
    read: Vec<(FactRef, Margin)>,
    /// The end of their margins at which the script is given them, if not as they are stated.
    pub side: Option<Side>,
}

impl Margins {
    pub fn reach(&self, side: Side) -> bool {
        self.read.iter().any(|&(_, margin)| side.of(margin).is_some())
    }

    /// The figure that this run takes for a stand-in.
    pub fn figure(&mut self, at: FactRef, stated: Scalar, margin: Margin) -> Scalar {
        // A rule on the whole plan may read thousands, of which a message names a few.
        const MOST_KEPT: usize = 64;
        if self.read.len() < MOST_KEPT && !self.read.contains(&(at, margin)) {
            self.read.push((at, margin));
        }
        match self.side.and_then(|side| Some((side, side.of(margin)?))) {
            Some((Side::More, by)) => stated.compute(by.value, |figure, by| figure + by),
            Some((Side::Less, by)) => stated.compute(by.value, |figure, by| figure - by),
            None => stated,
        }
    }
}

/// Where the ends of the margins give a clause one status, the verdict for the figures as listed stands.
pub fn merge(state: &mut State, listed_as: Vec<Verdict>, mut ends: Vec<(Side, Vec<Verdict>)>) -> Vec<Verdict> {
    let twin = |of: &Verdict, among: &[Verdict]| among.iter().position(|other| other.key == of.key);
    let agrees = |of: &Verdict, among: &[Verdict]| twin(of, among).is_some_and(|at| among[at].status == of.status);
    ends.retain(|(_, end)| listed_as.len() != end.len() || !listed_as.iter().all(|verdict| agrees(verdict, end)));
    if ends.is_empty() {
        return listed_as;
    }
    let ways = std::iter::once(&listed_as).chain(ends.iter().map(|(_, end)| end));
    let mut merged = fork(state, ends.iter().map(|&(side, _)| side)).merge(ways.cloned().collect());
    for verdict in listed_as.into_iter().filter(|verdict| ends.iter().all(|(_, end)| agrees(verdict, end))) {
        if let Some(at) = twin(&verdict, &merged) {
            merged[at] = verdict;
        }
    }
    merged
}

fn fork(state: &mut State, sides: impl Iterator<Item = Side>) -> Fork {
    let mut grounds = Grounds::default();
    let margins = std::mem::take(&mut state.progress().margins);
    let length = if margins.reach(Side::Less) { "the length on the drawing" } else { "the figure listed" };
    let mut names = vec![format!("{length} is exact").into()];
    for side in sides {
        let mut others: Vec<String> = Vec::new();
        for (at, by) in margins.read.iter().filter_map(|&(at, margin)| Some((at, side.of(margin)?))) {
            grounds.add(&Grounds::gap(Gap::Fact(at, state.fact(at).party)));
            let way = if side == Side::More { "more" } else { "less" };
            let words = format!("the {} is up to {by} {way} than {length}", state.fact(at).key());
            if !others.contains(&words) {
                others.push(words);
            }
        }
        names.push(listed(others, "and").into());
    }
    let ways = (0..names.len()).map(|member| Way { members: vec![member], value: Dynamic::UNIT }).collect();
    Fork { plan_can_settle: grounds.party().is_none(), grounds, lead: String::new(), names, ways, taken: 0, call: 0 }
}
