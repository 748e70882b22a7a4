//! Where a script must branch on something unknown, it runs once for each case. This merges the runs' verdicts.

use rhai::{Dynamic, ImmutableString};

use super::grounds::Grounds;
use super::trace::Shown;
use super::values::Compared;
use super::verdict::{Step, Verdict};
use crate::base::text::listed;
use crate::model::status::Status;

/// A point at which a script could go several ways.
#[derive(Clone, Debug)]
pub struct Fork {
    /// What would settle it.
    pub grounds: Grounds,
    /// Whether the facts that a plan should state could.
    pub plan_can_settle: bool,
    /// The words before a case's name: "it is".
    pub lead: String,
    /// Everything that it could be, in order.
    pub names: Vec<ImmutableString>,
    pub ways: Vec<Way>,
    /// The way that the current run takes.
    pub taken: usize,
    /// Which of a run's calls made it, counting those that did not fork.
    pub call: usize,
}

/// Cases that lead the script the same way.
#[derive(Clone, Debug)]
pub struct Way {
    /// Indexes into the fork's names.
    pub members: Vec<usize>,
    pub value: Dynamic,
}

impl Fork {
    /// "if it is 30K7, 30K8 or 30K10 to 30K12".
    fn condition(&self, mut members: Vec<usize>) -> String {
        members.sort_unstable();
        let runs = members.chunk_by(|a, b| a + 1 == *b).flat_map(|run| match run {
            [first, _, .., last] => vec![format!("{} to {}", self.names[*first], self.names[*last])],
            _ => run.iter().map(|&member| self.names[member].to_string()).collect(),
        });
        format!("if {}{}", self.lead, listed(runs, "or"))
    }

    /// Merges what each way concluded, clause by clause. A clause that a way never reached does not apply there.
    pub fn merge(&self, mut by_way: Vec<Vec<Verdict>>) -> Vec<Verdict> {
        if by_way.len() == 1 {
            return by_way.swap_remove(0);
        }
        let mut merged: Vec<Verdict> = Vec::new();
        for key in by_way.iter().flatten().map(|verdict| &verdict.key) {
            if merged.iter().all(|done| done.key != *key) {
                let unreached = Verdict::new(key.clone(), Status::NotApplicable);
                let of_way = |way: usize| by_way[way].iter().find(|verdict| verdict.key == *key).unwrap_or(&unreached);
                merged.extend(self.merge_clause(&(0..by_way.len()).map(of_way).collect::<Vec<_>>()));
            }
        }
        merged
    }

    fn merge_clause(&self, cases: &[&Verdict]) -> Option<Verdict> {
        let worst = *cases.iter().min_by_key(|case| (case.status, case.reason.is_empty()))?;
        let best = cases.iter().map(|case| case.status).max()?;
        let mut merged = worst.clone();
        (merged.demand, merged.proviso) = self.merge_demands(cases);
        merged.is_by_case |= merged.demand != worst.demand;
        merged.working = self.merge_working(cases);
        for case in cases.iter().filter(|case| case.status == worst.status || case.status == Status::Missing) {
            merged.grounds.add(&case.grounds);
        }
        // Where no case could be worse than deferred, nothing is gained by asking which it is.
        if best != worst.status && worst.status < Status::Deferred {
            self.leave_open(&mut merged, cases, best);
        }
        let applying = || cases.iter().filter(|case| case.status != Status::NotApplicable);
        merged.compared = merge_figures(merged.status, &applying().map(|case| case.compared).collect::<Vec<_>>());
        if applying().any(|case| case.rows != worst.rows) {
            merged.rows.clone_from(&applying().min_by_key(|case| case.rows.len())?.rows);
        }
        Some(merged)
    }

    /// The cases differ, so the verdict waits for what would tell them apart.
    fn leave_open(&self, merged: &mut Verdict, cases: &[&Verdict], best: Status) {
        let plan_is_asked = self.plan_can_settle && !merged.defers_all;
        let some_case_asks = cases.iter().any(|case| case.status == Status::Missing);
        merged.status = if plan_is_asked || some_case_asks { Status::Missing } else { Status::Deferred.min(best) };
        merged.reason.clear();
        let own_gaps = std::mem::take(&mut merged.grounds);
        merged.grounds.add_stated(&own_gaps);
        merged.grounds.add_gaps(&self.grounds);
        // Until it is known whether the clause applies, only what decides that is asked.
        if best != Status::NotApplicable || !plan_is_asked {
            merged.grounds.add_gaps(&own_gaps);
        }
        if merged.status == Status::Missing {
            merged.grounds.gaps.retain(|gap| gap.party().is_none());
        } else if !merged.defers_all {
            merged.party = self.grounds.party();
        }
    }

    /// Gathers the ways that share an item, giving each item with its condition, or with none if all ways share it.
    fn gather<'a, T: PartialEq>(&self, by_way: impl Iterator<Item = (usize, &'a T)>) -> Vec<(&'a T, Option<String>)> {
        let mut groups: Vec<(&T, Vec<usize>)> = Vec::new();
        for (way, item) in by_way {
            match groups.iter_mut().find(|(seen, _)| *seen == item) {
                Some((_, ways)) if ways.contains(&way) => {}
                Some((_, ways)) => ways.push(way),
                None => groups.push((item, vec![way])),
            }
        }
        let members = |ways: &[usize]| ways.iter().flat_map(|&way| self.ways[way].members.iter().copied()).collect();
        let condition = |ways: Vec<usize>| (ways.len() < self.ways.len()).then(|| self.condition(members(&ways)));
        groups.into_iter().map(|(item, ways)| (item, condition(ways))).collect()
    }

    /// The demand of every case, and the proviso that they all share.
    fn merge_demands(&self, cases: &[&Verdict]) -> (String, String) {
        let mut provisos =
            cases.iter().filter(|case| case.status < Status::Pass && !case.demand.is_empty()).map(|case| &case.proviso);
        let shared = provisos.next().filter(|first| provisos.all(|other| other == *first));
        let demands: Vec<String> =
            cases.iter().map(|case| if shared.is_some() { case.demand.clone() } else { case.needs() }).collect();
        let demands = demands.iter().enumerate().filter(|(_, demand)| !demand.is_empty());
        let worded = self.gather(demands).into_iter().map(|(demand, condition)| match condition {
            Some(condition) => format!("{demand} {condition}"),
            None => demand.clone(),
        });
        (worded.collect::<Vec<_>>().join("; or "), shared.cloned().unwrap_or_default())
    }

    fn merge_working(&self, cases: &[&Verdict]) -> Vec<Step> {
        let steps = cases.iter().enumerate().flat_map(|(way, case)| case.working.iter().map(move |step| (way, step)));
        let label = |(step, condition): (&Step, Option<String>)| {
            let conditions: Vec<String> = condition.into_iter().chain(step.case.clone()).collect();
            Step { case: (!conditions.is_empty()).then(|| conditions.join(" and ")), ..step.clone() }
        };
        self.gather(steps).into_iter().map(label).collect()
    }
}

/// Where the cases require different figures, a pass or a failure reports the one nearest to what is provided.
fn merge_figures(status: Status, cases: &[Compared]) -> Compared {
    let cases = cases.iter().copied();
    let agreed = |side: fn(Compared) -> Option<Shown>| {
        let mut figures = cases.clone().map(side);
        figures.next().filter(|first| figures.all(|other| other == *first)).flatten()
    };
    let provided = agreed(|case| case.provided);
    let nearest = provided.filter(|_| status != Status::Missing).and_then(|provided| {
        let distance = |required: &Shown| required.scalar.compute(provided.scalar, |a, b| (a - b).abs());
        cases.clone().filter_map(|case| case.required).min_by(|a, b| distance(a).compare_exactly(distance(b)))
    });
    Compared { provided, required: agreed(|case| case.required).or(nearest) }
}
