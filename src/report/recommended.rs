//! The fleet with each first option applied, as a file that `check` reads.

use std::io::{self, Write};

use super::each_review;
use super::spec::{QuantityStyle, record_to_spec};
use crate::audit::{Audit, Audited, Review};
use crate::input::RECOMMENDATION_MARK;
use crate::rules::Rule;
use crate::text::printable;
use crate::words::report::recommended as words;

fn entry(audit: &Audit, drive: &Audited, review: &Review) -> io::Result<String> {
    // The file is YAML whatever the drive came from, so fields are named by their paths.
    let voice = audit.settings.voice();
    let advice = review.advice();
    let misread =
        review.outcomes.findings.iter().filter(|finding| {
            finding.rule == Rule::InvalidSpec || finding.rule == Rule::UnknownField
        });
    let faults: Vec<String> = misread.map(|finding| voice.say(&finding.words().message)).collect();
    let mut comments = Vec::new();
    let spec = if let Some(first) = advice.options.first() {
        comments.extend(first.changes_from(review.as_stated()).lines(voice));
        review.spec(&first.case, QuantityStyle::WithUnits)
    } else if faults.is_empty() {
        comments.extend(review.obstacle(&advice).map(|why| voice.say(words::unchanged(why))));
        review.spec(&review.case, QuantityStyle::WithUnits)
    } else {
        comments.push(voice.say(words::unresolved()));
        record_to_spec(review.record, &drive.identity.id, &faults)
    };
    let comments: String =
        comments.iter().map(|comment| format!("# {}\n", printable(comment))).collect();
    Ok(format!("\n{comments}{}", serde_yaml::to_string(&[spec]).map_err(io::Error::other)?))
}

pub fn write(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let notice = audit.settings.voice().say(words::notice());
    writeln!(out, "{RECOMMENDATION_MARK} {notice}")?;
    if let Some(selection) = super::closing::selection_line(audit, audit.settings.voice()) {
        writeln!(out, "# {selection}")?;
    }
    writeln!(out, "drives:")?;
    let render = |drive: &Audited, review: &Review| entry(audit, drive, review);
    each_review(audit, &audit.drives, render, |entry| out.write_all(entry?.as_bytes()))
}
