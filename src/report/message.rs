//! Puts a verdict into words. No script formats a message: each gives phrases, and they are joined here.

use super::Finding;
use crate::base::text::listed;
use crate::engine::{Gap, REVIEW, Step};
use crate::model::quantity::{Dimension, Quantity};
use crate::model::status::Status;

impl<'a> Finding<'a> {
    /// The message without its subject: `needs 2 rows of bridging; the plan shows ….`
    pub(crate) fn predicate(&self) -> String {
        let (demand, reason) = (&self.verdict.needs(), &self.verdict.reason);
        let needs = |otherwise: &str| if demand.is_empty() { otherwise.to_owned() } else { format!("needs {demand}") };
        let after = |lead: &str, text: &str| if text.is_empty() { String::new() } else { format!("{lead}{text}") };
        let shown =
            || after(if self.subject().is_plan() { "; it shows " } else { "; the plan shows " }, &self.evidence());
        let mut sentence = match self.status() {
            Status::Error => format!("was not checked, as the rule is broken: {reason}"),
            Status::Fail => format!("{}{}", needs("does not meet this clause"), shown()),
            Status::Missing => format!("{}; {}", needs("cannot be checked"), self.what_is_absent()),
            Status::Review if demand == REVIEW || demand.is_empty() => format!("needs {REVIEW}{}", after(": ", reason)),
            Status::Review => format!("needs {demand}{}. This needs {REVIEW}{}", shown(), after(": ", reason)),
            Status::Deferred if reason.is_empty() => {
                let lacking = after(" without ", &listed(self.missing_in_words(), "and"));
                format!("{}. {}", needs(&format!("cannot be checked from the plan{lacking}")), self.who_confirms())
            }
            Status::Deferred => {
                format!("{}{}. {}: {reason}", needs("cannot be checked from the plan"), shown(), self.who_confirms())
            }
            Status::Pass => format!("meets this clause{}", after(", which calls for ", demand)),
            Status::NotApplicable => format!("is outside this clause{}", after(": ", reason)),
        };
        sentence.push('.');
        for note in &self.verdict.notes {
            sentence.push(' ');
            sentence.push_str(note);
        }
        if self.status() == Status::Error { sentence } else { self.report.plainly(&sentence).into_owned() }
    }

    /// For a plan's author, what follows a message: the paths to state, as ` [ends.welds, ends.bolts]`.
    pub(crate) fn paths_to_state(&self) -> String {
        if self.status() == Status::Missing { format!(" [{}]", self.missing().join(", ")) } else { String::new() }
    }

    /// The remedy, as a supplier reads it.
    pub(crate) fn plain_remedy(&self) -> String {
        self.report.plainly(self.remedy().trim()).into_owned()
    }

    fn what_is_absent(&self) -> String {
        let who = if self.subject().is_plan() { "it" } else { "the plan" };
        format!("{who} does not state {}", listed(self.missing_in_words(), "or"))
    }

    fn who_confirms(&self) -> String {
        let party = self.deferred_to();
        let doubts = self
            .verdict
            .grounds
            .gaps
            .iter()
            .filter_map(|gap| if let Gap::Doubt(who, what) = gap { Some((who, what)) } else { None });
        let (own, others): (Vec<_>, Vec<_>) = doubts.partition(|(who, _)| Some(**who) == party);
        let what = if own.is_empty() { "this".to_owned() } else { listed(own.iter().map(|(_, what)| what), "and") };
        let others = others.iter().map(|(who, what)| format!(", and the {} {what}", who.name()));
        format!("The {} must confirm {what}{}", party.map_or("", |party| party.name()), others.collect::<String>())
    }

    /// The earlier steps whose symbols a step's formula uses: the figures put into it.
    pub(crate) fn inputs(&self, step: &Step) -> Vec<&'a Step> {
        if step.is_given {
            return Vec::new();
        }
        let symbols: Vec<&str> =
            step.formula.split(|c: char| "²³⁴".contains(c) || !(c.is_alphanumeric() || "_'".contains(c))).collect();
        let earlier = self.verdict.working.iter().take_while(|other| !std::ptr::eq(*other, step));
        let is_in_case = |other: &Step| {
            other.case.as_ref().is_none_or(|case| step.case.as_ref().is_some_and(|own| own.contains(case)))
        };
        earlier.filter(|other| symbols.contains(&other.name.as_str()) && is_in_case(other)).collect()
    }

    /// A line for each step: `P_br = 0.0025 n At F = 408 lb, with n = 8, At = 1.2 in2 and F = 17 ksi`.
    pub(crate) fn working_lines(&self) -> Vec<String> {
        let line = |step: &Step| {
            let Step { name, formula, case, .. } = step;
            let result = self.quantity(step.result);
            let case = case.as_ref().map_or(String::new(), |case| format!(" ({case})"));
            let input = |input: &Step| format!("{} = {}", input.name, self.quantity(input.result));
            let inputs = listed(self.inputs(step).into_iter().map(input), "and");
            match (step.is_given, inputs.is_empty()) {
                (true, _) => format!("{name} = {result} ({formula}){case}"),
                (false, true) => format!("{name} = {formula} = {result}{case}"),
                (false, false) => format!("{name} = {formula} = {result}, with {inputs}{case}"),
            }
        };
        self.verdict.working.iter().map(line).collect()
    }

    /// `provided 1, required 2`, as far as they are known.
    pub(crate) fn figures(&self) -> Option<String> {
        let (provided, required) = (self.provided(), self.required());
        // Two lengths are easier to compare in one form.
        let unit = provided.filter(|it| it.dimension == Dimension::LENGTH).and_then(|it| it.reported().1);
        let required =
            required.map(|it| Quantity { unit: unit.filter(|_| it.dimension == Dimension::LENGTH).or(it.unit), ..it });
        let sides = [("provided", provided), ("required", required)];
        let known: Vec<String> =
            sides.into_iter().filter_map(|(side, figure)| Some(format!("{side} {}", figure?))).collect();
        (!known.is_empty()).then(|| known.join(", "))
    }
}
