//! Which joists each girder carries, where a schedule or a plan gives the coordinates of both.

use std::sync::Arc;

use indexmap::IndexSet;

use super::stating::Stating;
use crate::model::drawing::point::Point;
use crate::model::facts::Value;
use crate::model::plan::Subject;

/// How near a girder's line a joist must end, how near each other two joists must be to share a panel point, and how
/// near the girder's end one must be to bear on the column instead, in inches.
const NEAR: f64 = 12.0;

pub fn state_what_girders_carry(subjects: &mut [Subject]) {
    let is_bare =
        |girder: &Subject| girder.kind.fact("layout.spaces").is_some_and(|fact| girder.stated(fact.id).is_none());
    let girders: Vec<(usize, [Point; 2])> = (subjects.iter().enumerate().filter(|(_, each)| is_bare(each)))
        .filter_map(|(index, each)| Some((index, ends(each)?)))
        .collect();
    if girders.is_empty() {
        return;
    }
    let joists = subjects.iter().filter(|each| each.kind.name == "joist");
    let joists: Vec<_> = joists.map(|joist| (ends(joist), level(joist), Arc::clone(&joist.mark))).collect();
    for (index, [start, end]) in girders {
        let girder = &mut subjects[index];
        let (along, length, own_level) = ((end - start).unit(), start.distance(end), level(girder));
        let on_level = || joists.iter().filter(|(_, level, _)| *level == own_level);
        // A joist without coordinates may bear on it too.
        if on_level().any(|(ends, ..)| ends.is_none()) {
            continue;
        }
        let mut bearing: Vec<(f64, &Arc<str>)> = Vec::new();
        for (ends, mark) in on_level().filter_map(|(ends, _, mark)| Some(((*ends)?, mark))) {
            let on_line: Vec<&Point> = ends.iter().filter(|&&at| along.cross(at - start).abs() <= NEAR).collect();
            if let &[&at] = on_line.as_slice() {
                bearing.push((along.dot(at - start), mark));
            }
        }
        bearing.retain(|(station, _)| (NEAR..length - NEAR).contains(station));
        bearing.sort_by(|a, b| a.0.total_cmp(&b.0));
        let points: Vec<Vec<Option<Arc<str>>>> = bearing
            .chunk_by(|a, b| b.0 - a.0 <= NEAR)
            .map(|point| point.iter().map(|&(_, mark)| Some(Arc::clone(mark))).collect())
            .collect();
        if !points.is_empty() {
            let (kind, place) = (Arc::clone(&girder.kind), girder.place.clone());
            let mut facts = Stating::new(&kind, &place);
            facts.carried(
                &[(points.len() + 1, "its coordinates".to_owned())],
                points.into_iter().collect::<IndexSet<_>>(),
            );
            girder.apply(facts.layer);
        }
    }
}

fn level(member: &Subject) -> Option<Value> {
    member.value_at("level").cloned()
}

fn ends(member: &Subject) -> Option<[Point; 2]> {
    let inches = |path| Some(member.value_at(path)?.quantity()?.value);
    Some([Point::new(inches("start.x")?, inches("start.y")?), Point::new(inches("end.x")?, inches("end.y")?)])
}
