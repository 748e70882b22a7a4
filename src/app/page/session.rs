//! The session: one function from a request to a reply, both JSON.

use std::collections::VecDeque;
use std::sync::Arc;

use serde_json::{Value, json};

use super::intake::Arrival;
use super::job::{File, Job, find_all, find_finding, nothing_open};
use super::request::{Request, Upload};
use super::{answer, decision, export, intake, view, words};
use crate::base::guard::unless_panicking;
use crate::base::limits;
use crate::base::problem::{Error, Problem};
use crate::base::text::some_of;
use crate::report::Report;
use crate::rules::Rules;

/// How many steps can be undone.
const MOST_STEPS: usize = 200;

pub struct Session {
    pub(super) job: Job,
    /// The findings of `job`, if it has a plan.
    pub(super) report: Option<Report>,
    /// Each earlier job, with words for the step that was taken from it.
    pub(super) past: VecDeque<(String, Job)>,
    pub(super) undone: Vec<(String, Job)>,
    /// The files last given, if they could not be used, and why. They wait to be tried again.
    pub(super) refused: Option<(Arrival, Error)>,
}

impl Session {
    /// Each rule folder comes with its files, whose names start with its own.
    pub fn new(rule_folders: Vec<(String, Arc<[File]>)>) -> Result<Self, Error> {
        Self::of(Job::new(rule_folders)?)
    }

    pub(super) fn of(job: Job) -> Result<Self, Error> {
        Ok(Self { report: job.check(None)?, job, past: VecDeque::new(), undone: Vec::new(), refused: None })
    }

    pub fn rules(&self) -> &Rules {
        self.job.rules()
    }

    /// Answers a request. The reply has `problems` if it was refused, and then nothing has changed.
    pub fn respond(&mut self, request: &str) -> String {
        let reply = unless_panicking(|| {
            limits::REQUEST_BYTES.check(request.len())?;
            let unreadable = |error| Problem::new(format!("the request cannot be read: {error}"));
            self.act(serde_json::from_str(request).map_err(unreadable)?)
        });
        let failed = || Problem::new("joistcheck failed to do that").help("save the plan, and report what you did");
        let is_own_plan = |name: &str| self.job.plan.as_ref().is_some_and(|plan| plan.name == name);
        let refusal = |error: Error| json!({"problems": words::problems(&error, self.job.rules(), is_own_plan)});
        reply.unwrap_or_else(|| Err(failed().into())).unwrap_or_else(refusal).to_string()
    }

    /// Adds files to the review. If they cannot be used, the view says why.
    pub fn add(&mut self, files: Vec<File>) -> Value {
        let waiting = self.refused.take().map(|(arrival, _)| arrival.files).unwrap_or_default();
        self.take(Arrival { files: intake::with_waiting(&self.job, waiting, files), ..Arrival::default() })
    }

    pub(super) fn take(&mut self, arrival: Arrival) -> Value {
        let step = format!("Opened {}", some_of(arrival.files.iter().map(|(name, _)| name), 3));
        arrival.join(&self.job).and_then(|job| self.advance(&step, job)).unwrap_or_else(|error| {
            self.refused = Some((arrival, error));
            json!({"view": view::of(self)})
        })
    }

    fn report(&self) -> Result<&Report, Problem> {
        self.report.as_ref().ok_or_else(nothing_open)
    }

    fn act(&mut self, request: Request) -> Result<Value, Error> {
        let files = |uploads: Vec<Upload>| uploads.into_iter().map(|it| (it.name, it.bytes)).collect::<Vec<File>>();
        let job = &self.job;
        let (step, job) = match request {
            Request::View => return Ok(json!({"view": view::of(self)})),
            Request::Sheets => return Ok(view::sheets(self.report()?)),
            Request::Needs => return Ok(view::needs(self.report()?)),
            Request::Finding(name) => return Ok(view::finding(&find_finding(self.report()?, &name)?)),
            Request::Facts { marks } => return Ok(view::facts(self.report()?, &find_all(self.report()?, &marks)?)),
            Request::Comparison => return view::comparison(job, self.report()?),
            Request::Export { what } => return Ok(export::write(job, self.report()?, &what)?),
            Request::Add { files: uploads } => return Ok(self.add(files(uploads))),
            Request::Retry { fresh, reading } => {
                let (mut arrival, _) = self.refused.take().ok_or_else(nothing_open)?;
                arrival.is_fresh |= fresh;
                arrival.readings.extend(reading);
                return Ok(self.take(arrival));
            }
            Request::Dismiss => {
                self.refused = None;
                return Ok(json!({"view": view::of(self)}));
            }
            Request::Undo => return self.undo(),
            Request::Redo => return self.redo(),
            Request::Answer { answers } => {
                let (step, job, report) = answer::give(job, self.report()?, &answers)?;
                return Ok(self.record(&step, job, Some(report)));
            }

            Request::Sample => ("Opened the sample".into(), intake::sample(job)?),
            Request::Close => ("Closed the review".into(), job.emptied()),
            Request::Read(reading) => (format!("Read {} anew", reading.file), intake::read_as(job, &reading)?),
            Request::Remove { file } => (format!("Removed {file}"), intake::remove(job, &file)?),
            Request::AddMember { kind, mark, facts } => {
                (format!("Added {mark}"), answer::add_member(job, &kind, &mark, &facts)?)
            }
            Request::Waive(waiving) => {
                let step = format!("Waived a finding for {}", some_of(&waiving.marks, 3));
                (step, decision::waive(job, self.report()?, &waiving)?)
            }
            Request::Unwaive { index } => ("Withdrew a waiver".into(), decision::unwaive(job, index)?),
            Request::Edition { pack, edition } => {
                ("Changed an edition".into(), decision::choose_edition(job, &pack, edition.as_deref())?)
            }
            Request::Rename { project } => ("Renamed the project".into(), decision::rename(job, &project)?),
            Request::Table { path, file } => {
                (format!("Added {}", file.name), decision::add_table(job, &path, (file.name, file.bytes))?)
            }
            Request::AddRules { files: uploads } => {
                ("Added a rule folder".into(), decision::add_rules(job, files(uploads))?)
            }
            Request::RemoveRules { folder } => ("Removed a rule folder".into(), decision::remove_rules(job, &folder)?),
            Request::Compare { files: uploads } => {
                ("Changed the earlier round".into(), intake::earlier_round(job, &files(uploads))?)
            }
        };
        self.advance(&step, job)
    }

    /// Moves on to a job, unless it cannot be checked.
    fn advance(&mut self, step: &str, job: Job) -> Result<Value, Error> {
        let report = job.check(self.report.as_ref())?;
        Ok(self.record(step, job, report))
    }

    fn record(&mut self, step: &str, job: Job, report: Option<Report>) -> Value {
        if self.past.len() == MOST_STEPS {
            self.past.pop_front();
        }
        self.past.push_back((step.to_owned(), std::mem::replace(&mut self.job, job)));
        self.undone.clear();
        self.show(step, report)
    }

    fn undo(&mut self) -> Result<Value, Error> {
        let (step, job) = self.past.back().cloned().ok_or_else(|| Problem::new("there is nothing to undo"))?;
        let report = job.check(self.report.as_ref())?;
        self.past.pop_back();
        self.undone.push((step.clone(), std::mem::replace(&mut self.job, job)));
        Ok(self.show(&format!("Undone: {step}"), report))
    }

    fn redo(&mut self) -> Result<Value, Error> {
        let (step, job) = self.undone.last().cloned().ok_or_else(|| Problem::new("there is nothing to redo"))?;
        let report = job.check(self.report.as_ref())?;
        self.undone.pop();
        self.past.push_back((step.clone(), std::mem::replace(&mut self.job, job)));
        Ok(self.show(&step, report))
    }

    /// The view after a step, with what that did to the findings.
    fn show(&mut self, step: &str, report: Option<Report>) -> Value {
        let effect = self.report.as_ref().zip(report.as_ref()).map(|(before, after)| words::effect(before, after));
        (self.report, self.refused) = (report, None);
        json!({"view": view::of(self), "step": step, "effect": effect})
    }
}
