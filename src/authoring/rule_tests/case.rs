//! One test of a rule: a sentence, a small input and a result.

use std::path::Path;
use std::sync::Arc;

use super::expectation::read_status;
use crate::base::files::Files;
use crate::base::problem::{Error, Noted, Problem};
use crate::base::text::suggestion;
use crate::base::yaml::{self, Content, Entry, Node};
use crate::model::facts::{Kind, PLAN};
use crate::model::plan::Plan;
use crate::model::status::Status;
use crate::read::Reader;
use crate::report::{Finding, Report};
use crate::rules::{Rule, Rules};

const KEYS: [&str; 17] = [
    "name", "kind", "editions", "given", "plan", "cases", "expect", "asks", "provided", "required", "working",
    "within", "says", "assumes", "cites", "basis", "draws",
];
/// The mark of the subject under test, unless the test gives one.
const MARK: &str = "X1";

#[derive(Debug)]
pub struct Case {
    pub name: String,
    pub kind: Arc<Kind>,
    /// The test's keys, with those that it inherits.
    pub test: Node,
    pub editions: Vec<(String, String)>,
    /// Whether it is one of a test's `cases`, or a repeat for another edition.
    pub is_one_of_many: bool,
}

impl Case {
    /// Reads a rule's tests. Each of a test's `cases`, in each of its editions, is one case.
    pub fn read_all(rule: &Rule, rules: &Rules) -> Result<Vec<Self>, Error> {
        let no_tests = || {
            let problem = Problem::new(format!("{} has no tests", rule.id)).at(&rule.script.place_at(1, 1));
            problem.help("add tests.yaml beside it, with a pass, a fail and an absent fact")
        };
        let mut problems = Vec::new();
        let root = yaml::parse(rule.tests.as_ref().ok_or_else(no_tests)?, &mut problems)?;
        let empty = Node { place: root.place.clone(), content: Content::Empty };
        let (typical, tests) = match root.get("tests") {
            Some(tests) => {
                check_keys(&root, &["typical", "tests"]).noted(&mut problems);
                (root.get("typical").unwrap_or(&empty), tests)
            }
            None => (&empty, &root),
        };
        let mut cases = Vec::new();
        for test in tests.items() {
            let test = merged(&map_of("given", typical), test);
            let variants = test
                .get("cases")
                .map_or(vec![test.clone()], |cases| cases.items().iter().map(|case| merged(&test, case)).collect());
            for (number, test) in variants.into_iter().enumerate() {
                cases.extend(Self::read(&test, number > 0, rule, rules).noted(&mut problems).into_iter().flatten());
            }
        }
        if cases.is_empty() && problems.is_empty() {
            problems.push(no_tests());
        }
        Error::unless_empty(problems, cases)
    }

    fn read(test: &Node, is_one_of_many: bool, rule: &Rule, rules: &Rules) -> Result<Vec<Self>, Problem> {
        check_keys(test, &KEYS)?;
        let required = |key: &str| {
            let absent = || {
                Problem::new(format!("this test has no `{key}`"))
                    .at(&test.place)
                    .help("a test has a `name`, `given` and `expect`")
            };
            test.get(key).filter(|node| !node.is_empty()).ok_or_else(absent)
        };
        let name = required("name")?.text("`name`")?;
        required("expect")?;
        let kind = test.get("kind").map_or(Ok(rule.subjects[0].as_str()), |kind| kind.text("`kind`"))?;
        let kind =
            rules.catalog.kind(kind).filter(|_| rule.subjects.iter().any(|own| own == kind)).ok_or_else(|| {
                let problem = Problem::new(format!("{} does not judge a {kind}", rule.id)).at(&test.place);
                problem.help(suggestion(kind, rule.subjects.iter().map(String::as_str)))
            })?;
        let mut choices: Vec<Vec<(String, String)>> = vec![Vec::new()];
        for entry in test.get("editions").map_or(Ok(&[][..]), |editions| editions.entries("`editions`"))? {
            let editions: Vec<&str> =
                entry.value.items().iter().map(|edition| edition.text("an edition")).collect::<Result<_, _>>()?;
            let extend = |earlier: &[(String, String)], edition: &str| {
                [earlier, &[(entry.key.to_string(), edition.to_owned())]].concat()
            };
            choices =
                choices.iter().flat_map(|earlier| editions.iter().map(|edition| extend(earlier, edition))).collect();
        }
        let case = |editions| Self {
            name: name.to_owned(),
            kind: Arc::clone(kind),
            test: test.clone(),
            editions,
            is_one_of_many,
        };
        Ok(choices.into_iter().map(case).collect())
    }

    /// The plan that holds the subject under test.
    pub fn plan(&self, rules: &Rules) -> Result<Plan, Error> {
        let empty = Node { place: self.test.place.clone(), content: Content::Map(Vec::new()) };
        let part = |key: &str| self.test.get(key).filter(|node| !node.is_empty()).unwrap_or(&empty);
        let root = if self.kind.name == PLAN {
            merged(part("plan"), part("given"))
        } else {
            let mark = Node { place: self.test.place.clone(), content: Content::Scalar(MARK.into()) };
            let subject = merged(&map_of("mark", &mark), part("given"));
            let others = part("plan").get(&self.kind.list).map_or(&[][..], Node::items);
            let list = Node { place: subject.place.clone(), content: Content::List([&[subject], others].concat()) };
            merged(part("plan"), &map_of(&self.kind.list, &list))
        };
        Reader { rules, files: &Files::default(), editions: &self.editions }.document(&root, Path::new("test")).map_err(
            |error| Error {
                problems: error.problems.into_iter().map(|problem| problem.at(&self.test.place)).collect(),
            },
        )
    }

    /// The index of the subject under test, which is the first of its kind.
    pub fn subject(&self, plan: &Plan) -> Option<usize> {
        plan.subjects.iter().position(|subject| subject.kind.name == self.kind.name)
    }

    pub fn findings<'a>(&self, report: &'a Report) -> Vec<Finding<'a>> {
        self.subject(&report.plan).into_iter().flat_map(|subject| report.findings_of(subject)).collect()
    }

    pub fn expected_statuses(&self) -> Vec<Status> {
        let nodes = match self.test.get("expect") {
            Some(Node { content: Content::Map(entries), .. }) => entries.iter().map(|entry| &entry.value).collect(),
            other => Vec::from_iter(other),
        };
        nodes.into_iter().filter_map(|node| read_status(node).ok()).collect()
    }
}

fn check_keys(map: &Node, keys: &[&str]) -> Result<(), Problem> {
    let unknown = map.entries("a test")?.iter().find(|entry| !keys.contains(&&*entry.name()));
    unknown.map_or(Ok(()), |entry| {
        let problem = Problem::new(format!("a test has no `{}`", entry.key)).at(&entry.place);
        Err(problem.help(suggestion(&entry.name(), keys.iter().copied())))
    })
}

fn map_of(key: &str, value: &Node) -> Node {
    Node::map(&value.place, [(key, value.clone())])
}

/// Two maps merge key by key. Anything else replaces what is below it, so `~` takes a fact away.
fn merged(below: &Node, above: &Node) -> Node {
    let (Content::Map(lower), Content::Map(upper)) = (&below.content, &above.content) else { return above.clone() };
    let mut entries = lower.clone();
    for entry in upper {
        match entries.iter_mut().find(|known| known.name() == entry.name()) {
            Some(known) => *known = Entry { value: merged(&known.value, &entry.value), ..entry.clone() },
            None => entries.push(entry.clone()),
        }
    }
    Node { place: above.place.clone(), content: Content::Map(entries) }
}
