//! What a supplier is told of one drive: the decision, the comments, and the data that is still owed.

use std::collections::BTreeSet;

use serde::Serialize;

use super::discretion::{OwnWords, UsualHeadings, is_a_code};
use crate::audit::{Audit, Audited, PlacedFinding, Review, Status, Verdict};
use crate::report::html::block::said;
use crate::report::html::facts;
use crate::report::worksheet::rating_source;
use crate::rules::{Rule, Severity, UNREAD, Words, why_unchecked};
use crate::spec::{Field, FieldKind, Key, Role};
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

    /// A drive is never accepted while its load is unchecked.
    fn of(review: &Review, comments: &[PlacedFinding]) -> Self {
        let must_change = |finding: &PlacedFinding| {
            let is_overloaded = finding.rule == review.outcomes.load_check
                || finding.rule == Rule::CapacityEstimate;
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
    pub fn of(audit: &Audit, drive: &Audited) -> Self {
        let review = &audit.review_for_supplier(drive);
        let headings = UsualHeadings(audit.settings.voice());
        let voice = audit.settings.voice().about_sheet(Some(&headings));
        let own = OwnWords::of(&drive.record);
        let findings = audit.findings(drive, review);
        let decision = Decision::of(review, &findings);
        let mut comments: Vec<Comment> =
            findings.iter().map(|finding| comment(finding, review, &own, voice)).collect();
        comments.extend(unchecked_load(review, voice));
        let stated = &review.case.drive;
        let about = [&stated.name, &stated.site].into_iter().flatten().map(Message::text);
        let wanted = review.wanted();
        Self {
            decision,
            id: drive.identity.id.clone(),
            about: voice.say(Message::items(about)),
            belt: Some(review.belt_as_shown())
                .filter(|belt| review.case.is_identified() || is_a_code(belt))
                .unwrap_or_default(),
            facts: voice.say(own.left_out_of(&as_reviewed(drive, review))),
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
        FieldKind::Choice(set) => words::one_of(Message::any(set.messages())),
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

fn comment(finding: &PlacedFinding, review: &Review, own: &OwnWords, voice: Voice) -> Comment {
    let voice = voice.comparing(finding.actual.zip(finding.limit));
    let say = |message: &Message| voice.say(own.left_out_of(message));
    let rule = &review.settings.book()[finding.rule];
    let is_unread = finding.rule == Rule::InvalidSpec || finding.rule == Rule::UnknownField;
    let said_of_it = if is_unread { &for_supplier(finding) } else { &*finding.words };
    let stated = || {
        let key = finding.key?;
        review.case.drive.get(key).map(|value| value.message(key))
    };
    // The figures of a finding about a list only count its items, for the baseline.
    let has_figures =
        !finding.key.is_some_and(|key| matches!(key.field.kind(), FieldKind::Choices(_)));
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
        statement: say(&said_of_it.message),
        action: say(&said_of_it.help),
        points: said_of_it.points.iter().map(say).collect(),
        value: say(&value.unwrap_or_else(if is_unread {
            words::see_comment
        } else {
            words::not_stated
        })),
        limit: voice.say(limit.unwrap_or_else(words::see_comment)),
        source: voice.say(source),
    }
}

/// The finding's own words quote the buyer's file, and say how to mend that.
fn for_supplier(unread: &PlacedFinding) -> Words {
    let message = &unread.words.message;
    let message = match unread.key {
        _ if unread.rule == Rule::InvalidSpec && message.quoted().all(is_a_code) => message.clone(),
        Some(key) => words::field_not_read(key.heading()),
        None => words::something_not_read(),
    };
    Words { message, help: words::state_it_again(), ..Words::default() }
}

/// A load that is not shown to be carried is a comment of its own, unless the drive could not be read at all.
fn unchecked_load(review: &Review, voice: Voice) -> Option<Comment> {
    let gap = review.outcomes.load_gap().filter(|_| review.verdict() != Verdict::Invalid)?;
    let action =
        if review.wanted().is_empty() { words::send_calculation() } else { words::send_data() };
    // What is merely not stated is listed as owed, and the buyer's columns are nothing to the supplier.
    let statement = match gap.key() {
        _ if gap == UNREAD => words::something_not_read(),
        Some(_) if review.load().is_some() => words::could_be_overloaded(),
        Some(_) => words::too_little_stated(),
        None => why_unchecked(gap, &review.case.drive),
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
