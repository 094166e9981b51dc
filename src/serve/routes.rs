//! What each of the page's requests does.

use std::io;
use std::sync::atomic::Ordering;

use hyper::{Method, StatusCode};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::choices::Choices;
use super::http::{HTML, HttpRequest, Reply, UPLOAD};
use super::page_options::{PageOptions, Register};
use super::trial::{self, Draft, Trial};
use super::worker::{AuditWorker, PageAudit};
use super::{downloads, views};
use crate::audit::{Audit, RunError};
use crate::input::display_path;
use crate::outputs;
use crate::report::{self, Format, Presentation};
use crate::units::UnitSystem;
use crate::words::cli::progress;
use crate::words::serve::page as words;
use crate::words::{Language, Message};

/// Why a request was not done.
enum RequestError {
    /// Something that the user can put right.
    Fault(RunError),
    Reply(Reply),
}

impl From<RunError> for RequestError {
    fn from(error: RunError) -> Self {
        Self::Fault(error)
    }
}

impl From<StatusCode> for RequestError {
    fn from(status: StatusCode) -> Self {
        Self::Reply(Reply::bare(status))
    }
}

impl From<io::Error> for RequestError {
    fn from(error: io::Error) -> Self {
        Self::Reply(Reply::refusal(StatusCode::INTERNAL_SERVER_ERROR, error.to_string()))
    }
}

type Answer = Result<Reply, RequestError>;

pub fn answer(worker: &AuditWorker, call: &HttpRequest) -> Reply {
    let answer = match call.method {
        Method::GET => show(worker, call),
        Method::POST => act(worker, call),
        _ => Err(StatusCode::METHOD_NOT_ALLOWED.into()),
    };
    answer.unwrap_or_else(|refusal| match refusal {
        RequestError::Reply(reply) => reply,
        RequestError::Fault(error) => {
            let text = views::error_text(&error, worker.page_options().voice());
            Reply::refusal(StatusCode::UNPROCESSABLE_ENTITY, text)
        }
    })
}

fn show(worker: &AuditWorker, call: &HttpRequest) -> Answer {
    Ok(match call.path.as_str() {
        "" => Reply::of(HTML, views::shell(worker.page_options().voice())?),
        "open.css" => Reply::of("text/css; charset=utf-8", views::STYLES.concat()),
        "open.js" => Reply::of("text/javascript; charset=utf-8", views::SCRIPTS.concat()),
        "standing" => standing(worker),
        "panels" => json_reply(views::panels(&worker.outcome())?),
        "drives" => {
            let search = call.parameter("search").unwrap_or_default();
            Reply::of(HTML, views::drive_options(&worker.outcome(), &search)?)
        }
        "report" => Reply::of(HTML, written(&worker.outcome(), Format::Html)?),
        "download" => download(&worker.outcome(), &call.parameter("format").unwrap_or_default())?,
        "configuration" => Reply::download(
            crate::policy::CONFIG_NAMES[0].into(),
            worker.page_options().configuration()?.text,
        ),
        _ => return Err(StatusCode::NOT_FOUND.into()),
    })
}

fn act(worker: &AuditWorker, call: &HttpRequest) -> Answer {
    match call.path.as_str() {
        "quit" => return Ok(Reply::last()),
        path if let Some(step) = path.strip_prefix("trial/") => {
            return try_out(&worker.outcome(), step, parsed(call)?);
        }
        "choices" => choose(worker, parsed(call)?)?,
        _ => worker.revise(|page_options| revise(page_options, call))?,
    }
    Ok(json_reply(json!({})))
}

fn revise(page_options: &mut PageOptions, call: &HttpRequest) -> Result<(), RequestError> {
    match call.path.as_str() {
        UPLOAD => {
            let name = call.parameter("name").ok_or(StatusCode::BAD_REQUEST)?;
            page_options.take_up(Register::Uploaded { name, bytes: call.body.as_ref().into() });
        }
        "example" => page_options.take_up(Register::Example),
        "voice" => {
            let VoiceChoice { language, units } = parsed(call)?;
            page_options.request.language = language.or(page_options.request.language);
            page_options.request.units = units.or(page_options.request.units);
        }

        "discard" => page_options.choices = Choices::default(),
        "save" => save(page_options, call.parameter("replace").is_some())?,
        _ => return Err(StatusCode::NOT_FOUND.into()),
    }
    Ok(())
}

fn choose(worker: &AuditWorker, choices: Choices) -> Result<(), RunError> {
    let added = worker.revise(|page_options| {
        page_options.choices.add(choices.clone());
        page_options.settings().map(drop)
    });
    let Err(error) = added else { return Ok(()) };
    worker.revise::<RunError>(|page_options| {
        page_options.choices.forget_answers_to(&choices);
        Ok(())
    })?;
    // The lines of a configuration that was never written would only puzzle.
    Err(RunError { file: None, ..error })
}

#[derive(Deserialize)]
struct VoiceChoice {
    language: Option<Language>,
    units: Option<UnitSystem>,
}

fn parsed<T: DeserializeOwned>(call: &HttpRequest) -> Result<T, StatusCode> {
    serde_json::from_slice(&call.body).map_err(|_| StatusCode::BAD_REQUEST)
}

fn json_reply(value: serde_json::Value) -> Reply {
    Reply::of("application/json", value.to_string())
}

fn standing(worker: &AuditWorker) -> Reply {
    json_reply(match worker.standing() {
        Ok(revision) => json!({"revision": revision}),
        Err(so_far) => {
            let doing = match so_far.drives.load(Ordering::Relaxed) {
                0 => progress::checking(),
                drives => progress::so_far(progress::checking(), drives),
            };
            json!({"progress": worker.page_options().voice().say(doing)})
        }
    })
}

/// An audit that could not be done, or that found nothing, has no reports. It would look like a pass.
fn audit_of(outcome: &PageAudit) -> Result<&Audit, RequestError> {
    match &outcome.audit {
        Ok(audit) if audit.drives.is_empty() => Err(audit.nothing_found().into()),
        Ok(audit) => Ok(audit),
        Err(error) => {
            let text = views::error_text(error, outcome.voice());
            Err(RequestError::Reply(Reply::refusal(StatusCode::UNPROCESSABLE_ENTITY, text)))
        }
    }
}

fn written(outcome: &PageAudit, format: Format) -> Result<Vec<u8>, RequestError> {
    let mut bytes = Vec::new();
    report::write(format, audit_of(outcome)?, Presentation::default(), &mut bytes)?;
    Ok(bytes)
}

fn download(outcome: &PageAudit, id: &str) -> Answer {
    let wanted = downloads::all().into_iter().find(|download| download.id == id);
    let wanted = wanted.ok_or(StatusCode::NOT_FOUND)?;
    let name = wanted.file_name(&outcome.page_options);
    let audit = audit_of(outcome)?;
    if wanted.format == Format::Review
        && let suppliers @ [_, _, ..] = &report::Supplier::all(audit)[..]
    {
        let (name, bytes) = downloads::reviews(audit, suppliers, &name)?;
        return Ok(Reply::download(name, bytes));
    }
    Ok(Reply::download(name, written(outcome, wanted.format)?))
}

fn save(page_options: &mut PageOptions, may_replace: bool) -> Result<(), RequestError> {
    // A configuration that would not load is never written.
    page_options.settings()?;
    let configuration = page_options.configuration()?;
    // A link that leads nowhere is not found as a configuration, but is somebody's all the same.
    let is_taken = configuration.is_on_disk || configuration.path.is_symlink();
    if is_taken && !may_replace {
        let path = display_path(&std::path::absolute(&configuration.path)?);
        let question: Message = words::replace_it(path);
        return Err(RequestError::Reply(Reply::refusal(
            StatusCode::CONFLICT,
            page_options.voice().say(question),
        )));
    }
    outputs::write_whole(&configuration.path, |out| out.write_all(configuration.text.as_bytes()))?;
    page_options.choices = Choices::default();
    Ok(())
}

#[derive(Deserialize)]
struct TrialCall {
    /// The anchor of the register's drive that it began as.
    origin: Option<String>,
    #[serde(default)]
    values: Draft,
    /// Which option to apply, counted from zero.
    option: Option<usize>,
}

fn try_out(outcome: &PageAudit, step: &str, call: TrialCall) -> Answer {
    let audit = outcome.audit.as_ref().ok();
    let origin = audit.zip(call.origin).and_then(|(audit, anchor)| {
        let mut drives = report::anchored(audit.worst_first()).into_iter();
        drives.find(|(_, own)| *own == anchor).map(|(drive, _)| (audit, drive))
    });
    let draft = match origin {
        Some((audit, drive)) if step == "start" => Draft::of_drive(audit, drive),
        _ => call.values,
    };
    let mut trial = Trial::of(draft, &outcome.page_options)?;
    if let Some(rank) = call.option {
        trial = Trial::of(
            trial.with_option(rank).ok_or(StatusCode::NOT_FOUND)?,
            &outcome.page_options,
        )?;
    }
    Ok(match step {
        "start" | "judge" => json_reply(views::trial(&trial, origin)?),
        "yaml" => Reply::download(trial::YAML_NAME.into(), trial.yaml),
        "row" => Reply::download(trial::ROW_NAME.into(), trial.row(origin, &outcome.page_options)?),
        _ => return Err(StatusCode::NOT_FOUND.into()),
    })
}
