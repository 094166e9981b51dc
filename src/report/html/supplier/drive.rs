//! What a supplier is told of one drive: the decision, the comments, and the data that is still owed.

use std::collections::BTreeSet;

use serde::Serialize;

use crate::audit::{Audit, Audited, PlacedFinding, Review, Status, Verdict};
use crate::report::html::block::said;
use crate::report::html::facts;
use crate::report::worksheet::rating_source;
use crate::rules::{Rule, Severity};
use crate::spec::{Field, Key, Kind, Role};
use crate::text::Text;
use crate::words::report::{html_drive, overview, supplier as words};
use crate::words::{Message, Voice};

#[derive(Clone, Copy, PartialEq)]
pub enum Decision {
    Revise,
    WithComments,
    Accepted,
}

impl Decision {
    pub const ALL: [Self; 3] = [Self::Revise, Self::WithComments, Self::Accepted];

    /// A drive is never accepted while its load is unchecked. A baseline is no concession to a supplier, though a waiver is.
    fn of(review: &Review, comments: &[PlacedFinding]) -> Self {
        let must_change = |finding: &PlacedFinding| {
            let is_overloaded = finding.rule == review.outcomes.load_check;
            (finding.severity == Severity::Error || is_overloaded)
                && !matches!(finding.status, Status::Waived(_))
        };
        let is_unchecked =
            review.outcomes.load_gap().is_some() || review.outcomes.has(Rule::UnknownField);
        if is_unchecked || review.verdict() == Verdict::Invalid || comments.iter().any(must_change)
        {
            Self::Revise
        } else if comments.is_empty() {
            Self::Accepted
        } else {
            Self::WithComments
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::Revise => words::revise(),
            Self::WithComments => words::with_comments(),
            Self::Accepted => words::accepted(),
        }
    }

    pub fn meaning(self) -> Message {
        match self {
            Self::Revise => words::revise_means(),
            Self::WithComments => words::with_comments_means(),
            Self::Accepted => words::accepted_means(),
        }
    }

    /// A class of the style sheet.
    pub fn tone(self) -> &'static str {
        match self {
            Self::Revise => "fail",
            Self::WithComments => "warn",
            Self::Accepted => "pass",
        }
    }
}

#[derive(Serialize)]
pub struct Comment {
    /// They are counted through all of a supplier's drives.
    pub number: usize,
    title: String,
    standing: String,
    statement: String,
    action: String,
    points: Vec<String>,
    value: String,
    limit: String,
    source: String,
}

#[derive(Serialize)]
pub struct ReviewedDrive {
    #[serde(skip)]
    pub decision: Decision,
    id: Text,
    about: String,
    belt: Text,
    facts: String,
    decided: String,
    tone: &'static str,
    /// The numbers of its comments.
    pub numbers: String,
    pub comments: Vec<Comment>,
    owed: Vec<String>,
    not_checked: Vec<String>,
}

impl ReviewedDrive {
    pub fn of(audit: &Audit, drive: &Audited, review: &Review) -> Self {
        let spot = audit.spot(drive, drive.record.place);
        let voice = spot.voice(audit.settings.voice());
        let mut findings = audit.findings(drive, review);
        // The buyer's own lapsed waiver is nothing that a supplier can mend.
        findings.retain(|finding| finding.rule != Rule::Waiver);
        let decision = Decision::of(review, &findings);
        let mut comments: Vec<Comment> =
            findings.iter().map(|finding| comment(finding, review, voice)).collect();
        comments.extend(unchecked_load(review, voice));
        let stated = &review.case.drive;
        let about = [&stated.name, &stated.site].into_iter().flatten().map(Message::text);
        let wanted = review.wanted();
        Self {
            decision,
            id: drive.identity.id.clone(),
            about: voice.say(Message::items(about)),
            belt: review.belt_as_shown(),
            facts: voice.say(as_reviewed(drive, review)),
            decided: voice.say(decision.name()),
            tone: decision.tone(),
            numbers: String::new(),
            comments,
            owed: said(wanted.iter().copied().map(owed), voice),
            not_checked: said(not_checked(review, &wanted), voice),
        }
    }
}

fn owed(key: Key) -> Message {
    let choices = match key.field.kind() {
        Kind::Choice(set) => words::one_of(Message::any(set.messages())),
        _ => Message::NOTHING,
    };
    Message::sentences([words::owed(key.heading(), key.field.about()), choices])
}

/// The figures that the review went by, so that the supplier can see whether they were read aright.
fn as_reviewed(drive: &Audited, review: &Review) -> Message {
    let case = &review.case;
    let facts = [
        (html_drive::power(), case.calc.power.ok().map(Message::amount)),
        (html_drive::driver(), facts::pulley(case, Role::Driver)),
        (html_drive::driven(), facts::pulley(case, Role::Driven)),
        (words::load(), drive.digest.load.map(overview::of_capacity)),
    ];
    Message::clauses(facts.into_iter().filter_map(|(name, value)| Some(words::fact(name, value?))))
}

fn comment(finding: &PlacedFinding, review: &Review, voice: Voice) -> Comment {
    let voice = finding.voice(voice);
    let rule = &review.settings.book()[finding.rule];
    let said_of_it = &finding.words;
    let stated = || {
        let key = finding.key?;
        let as_written = || Some(review.record.entry(key)?.raw.message());
        review.case.drive.get(key).map(|value| value.message(key)).or_else(as_written)
    };
    // The figures of a finding about a list only count its items, for the baseline.
    let has_figures = !finding.key.is_some_and(|key| matches!(key.field.kind(), Kind::Choices(_)));
    let [actual, limit] = [finding.actual, finding.limit]
        .map(|figure| figure.filter(|_| has_figures).map(Message::amount));
    let value = actual.or_else(stated);
    let source = if said_of_it.source.is_empty() { &rule.source } else { &said_of_it.source };
    let standing = match (&finding.status, finding.severity) {
        (Status::Waived(_), _) => words::waived(),
        (_, Severity::Error) => words::must_be_met(),
        (_, Severity::Warning) => words::to_consider(),
        (_, Severity::Note) => words::for_information(),
    };
    Comment {
        number: 0,
        title: voice.say(finding.title),
        standing: voice.say(standing),
        statement: voice.say(&said_of_it.message),
        action: voice.say(&said_of_it.help),
        points: said(said_of_it.points.iter().cloned(), voice),
        value: voice.say(value.unwrap_or_else(words::not_stated)),
        limit: voice.say(limit.unwrap_or_else(words::see_comment)),
        source: voice.say(source),
    }
}

/// A load that is not shown to be carried is a comment of its own, unless the drive could not be read at all.
fn unchecked_load(review: &Review, voice: Voice) -> Option<Comment> {
    let why = review.why_load_is_unchecked().filter(|_| review.verdict() != Verdict::Invalid)?;
    let action =
        if review.wanted().is_empty() { words::send_calculation() } else { words::send_data() };
    // What is merely not stated is listed as owed, and the buyer's columns are nothing to the supplier.
    let statement = match review.outcomes.load_gap()? {
        gap if gap.key().is_some() && review.load().is_some() => words::could_be_overloaded(),
        gap if gap.key().is_some() => words::too_little_stated(),
        _ => why,
    };
    Some(Comment {
        number: 0,
        title: voice.say(words::load_not_shown()),
        standing: voice.say(words::must_be_met()),
        statement: voice.say(statement),
        action: voice.say(action),
        points: Vec::new(),
        value: voice.say(review.load().map_or_else(words::not_stated, overview::of_capacity)),
        limit: voice.say(words::full_capacity()),
        source: voice.say(rating_source(&review.case).unwrap_or_else(words::belts_rating)),
    })
}

/// The other checks that were not made: those that more data would allow, and the rest.
fn not_checked(review: &Review, wanted: &[Key]) -> [Message; 2] {
    let others =
        review.outcomes.unchecked().filter(|(rule, _)| *rule != review.outcomes.load_check);
    let mut keys = BTreeSet::new();
    let mut rules = Vec::new();
    for (rule, gap) in others {
        match gap.key() {
            Some(key) => drop(keys.insert(key)),
            None => rules.push(review.settings.book()[rule].title.clone()),
        }
    }
    let is_owed = |key: &Key| wanted.iter().any(|owed| is_same_size(*owed, *key) || owed == key);
    let keys = Message::items(keys.into_iter().filter(|key| !is_owed(key)).map(Key::heading));
    let line =
        |list: Message, say: fn(Message) -> Message| if list.is_empty() { list } else { say(list) };
    [line(keys, words::would_allow_more), line(Message::items(rules), words::could_not_be_checked)]
}

/// Whether a pulley's diameter is already asked for, as its rim or its teeth.
fn is_same_size(owed: Key, key: Key) -> bool {
    key.field == Field::Diameter
        && owed.index == key.index
        && matches!(owed.field, Field::OutsideDiameter | Field::Teeth)
}
