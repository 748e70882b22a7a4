//! Three-valued logic: true, false or unknown, with the facts that make it so.

use rhai::Dynamic;

use crate::engine::grounds::Grounds;
use crate::engine::trace::Shown;

#[derive(Clone, Debug, Hash)]
pub struct Truth {
    pub value: Option<bool>,
    /// The facts that decide it, and while it is unknown, those that would.
    pub grounds: Grounds,
    pub compared: Option<Compared>,
    /// Whether the facts that a plan should state could make it true, with no word from another party.
    pub plan_can_affirm: bool,
    /// Whether they could make it false.
    pub plan_can_deny: bool,
}

/// The two sides of a comparison, where they are known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Compared {
    pub provided: Option<Shown>,
    pub required: Option<Shown>,
}

impl Truth {
    pub fn new(value: Option<bool>, mut grounds: Grounds) -> Self {
        let plan_can_settle = grounds.party().is_none();
        if value.is_some() {
            grounds.gaps.clear();
        }
        let plan_can_affirm = value.unwrap_or(plan_can_settle);
        Self { value, grounds, compared: None, plan_can_affirm, plan_can_deny: value.map_or(plan_can_settle, |is| !is) }
    }

    pub fn plain(value: bool) -> Self {
        Self::new(Some(value), Grounds::default())
    }

    pub fn not(self) -> Self {
        Self {
            value: self.value.map(|is| !is),
            plan_can_affirm: self.plan_can_deny,
            plan_can_deny: self.plan_can_affirm,
            ..self
        }
    }

    pub fn and(mut self, other: Self) -> Self {
        match (self.value, other.value) {
            (Some(false), Some(true) | None) => return self,
            (Some(true) | None, Some(false)) => return other,
            (Some(true), None) => {
                self.value = None;
                self.compared = other.compared;
            }
            (None, Some(true)) => {}
            _ => self.compared = self.compared.or(other.compared),
        }
        self.grounds.add(&other.grounds);
        self.plan_can_affirm &= other.plan_can_affirm;
        self.plan_can_deny |= other.plan_can_deny;
        self
    }

    pub fn or(self, other: Self) -> Self {
        // Of two alternatives that both stand open or both fail, neither's figure is the one required.
        let rivals = self.value == other.value
            && self.value != Some(true)
            && self.compared.is_some()
            && other.compared.is_some();
        let either = self.not().and(other.not()).not();
        Self { compared: either.compared.filter(|_| !rivals), ..either }
    }

    /// A truth that owes nothing to the plan is Rhai's own `true` or `false`, which `if` accepts.
    pub fn into_dynamic(self) -> Dynamic {
        match self.value {
            Some(value) if self.grounds.is_empty() => value.into(),
            _ => Dynamic::from(self),
        }
    }
}
