//! For each call, the ways that its runs have gone.

use std::ops::Range;

use foldhash::HashMap;
use smallvec::SmallVec;

use super::operation::{Answer, Register};

#[derive(Default)]
pub struct Trees {
    nodes: Vec<Node>,
    /// Where the nodes of each call's tree lie in the list. The first is its root.
    stretches: HashMap<Register, SmallVec<[Range<NodeId>; 1]>>,
    /// Where each answer leads, but for a step's usual one.
    turns: HashMap<(NodeId, Answer), NodeId>,
}

/// A node's place in the list.
pub type NodeId = usize;

#[derive(Clone, Copy)]
pub enum Node {
    /// `usual` is the first answer met, and leads to the next node in the list. Most steps have no other.
    Step {
        register: Register,
        usual: Answer,
    },
    Leaf(Answer),
}

impl Trees {
    /// Roughly how many bytes they hold.
    pub fn size(&self) -> usize {
        self.nodes.len() * size_of::<Node>() + self.turns.len() * size_of::<(NodeId, Answer, NodeId)>()
    }

    pub fn root(&self, call: Register) -> Option<NodeId> {
        Some(self.stretches.get(&call)?.first()?.start)
    }

    /// Every step of every run of a call.
    pub fn steps(&self, call: Register) -> impl Iterator<Item = Register> {
        let nodes = self.stretches.get(&call).into_iter().flatten().flat_map(|stretch| &self.nodes[stretch.clone()]);
        nodes.filter_map(|node| if let Node::Step { register, .. } = node { Some(*register) } else { None })
    }

    pub fn node(&self, at: NodeId) -> Node {
        self.nodes[at]
    }

    pub fn next(&self, at: NodeId, answer: Answer) -> Option<NodeId> {
        match self.nodes[at] {
            Node::Step { usual, .. } if usual == answer => Some(at + 1),
            _ => self.turns.get(&(at, answer)).copied(),
        }
    }

    /// Adds a run, and says whether it did. One that parts from an earlier run with no answer between them is left
    /// out: a limit cut it short.
    pub fn add(&mut self, call: Register, mut path: impl Iterator<Item = (Register, Answer)>, result: Answer) -> bool {
        let unused = self.nodes.len();
        let mut at = self.root(call).unwrap_or(unused);
        while at != unused {
            at = match (self.nodes[at], path.next()) {
                (Node::Step { register, usual }, Some((done, answer))) if register == done => {
                    if usual == answer {
                        at + 1
                    } else {
                        *self.turns.entry((at, answer)).or_insert(unused)
                    }
                }
                (node, next) => return matches!((node, next), (Node::Leaf(_), None)),
            };
        }
        self.nodes.extend(path.map(|(register, usual)| Node::Step { register, usual }).chain([Node::Leaf(result)]));
        self.stretches.entry(call).or_default().push(unused..self.nodes.len());
        true
    }
}
