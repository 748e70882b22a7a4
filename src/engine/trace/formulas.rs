//! How an outcome's figures follow from a subject, so that they are worked out only for a report that shows them.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::operation::{Operation, Register, Sum};
use super::{Scalar, Shown, Trace};
use crate::model::plan::Subject;
use crate::model::quantity::Quantity;

/// Readings and sums, each after those that it uses. Their registers are places in this list.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Formulas(Arc<[Operation]>);

impl Formulas {
    /// Takes what these figures need out of the trace, and has them name it here.
    pub fn extract(trace: &Trace, mut figures: Vec<&mut Shown>) -> Self {
        let mut due: Vec<Scalar> = figures.iter().map(|figure| figure.scalar).collect();
        let mut needed = BTreeSet::new();
        while let Some(scalar) = due.pop() {
            if let Scalar::Traced(register) = scalar
                && needed.insert(register)
                && let Operation::Compute(sum) = trace.operations[register.index()]
            {
                due.extend(sum.arguments);
            }
        }
        let needed = Vec::from_iter(needed);
        let renamed = |scalar| match scalar {
            Scalar::Traced(register) => Scalar::Traced(Register::at(needed.partition_point(|&other| other < register))),
            Scalar::Fixed(_) => scalar,
        };
        for figure in &mut figures {
            figure.scalar = renamed(figure.scalar);
        }
        let formula = |register: &Register| match trace.operations[register.index()] {
            Operation::Compute(sum) => Operation::Compute(Sum { arguments: sum.arguments.map(renamed), ..sum }),
            reading => reading,
        };
        Self(needed.iter().map(formula).collect())
    }

    pub fn quantity(&self, figure: Shown, subject: &Subject) -> Quantity {
        figure.given(|wanted| {
            let mut figures: smallvec::SmallVec<[f64; 16]> = smallvec::SmallVec::new();
            for formula in &self.0[..=wanted.index()] {
                figures.push(match formula {
                    Operation::Read(reading) => reading.of(subject).0,
                    Operation::Compute(sum) | Operation::Decide(sum) => sum.given(|used| figures[used.index()]),
                    Operation::Call(_) => f64::NAN,
                });
            }
            figures[wanted.index()]
        })
    }
}
