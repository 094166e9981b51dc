//! The figures of the first screen.

use serde::Serialize;

use super::block::rule_name;
use crate::audit::{Audit, Audited, Badge, Summary, Verdict};
use crate::report::closing;
use crate::report::overview::naming::broken_rules;
use crate::report::overview::{load_bands, verdicts_by};
use crate::report::questions::Asked;
use crate::spec::Field;
use crate::words::report::{closing as closing_words, html as words, overview};
use crate::words::{Message, Voice, common};

const FIRST_DRIVES: usize = 6;
const CHARTED_RULES: usize = 6;
const LISTED_GAPS: usize = 4;

#[derive(Serialize)]
pub struct Dashboard<'a> {
    health: VerdictShares,
    first: Vec<UrgentDrive<'a>>,
    rules: DashboardPanel<Bar>,
    gaps: DashboardPanel<GapLine>,
    loads: DashboardPanel<Bar>,
    sites: DashboardPanel<Stack>,
    suppliers: DashboardPanel<Stack>,

    questions: DashboardPanel<[String; 3]>,
}

#[derive(Serialize)]
struct VerdictShares {
    share: String,
    caption: String,
    verdicts: Vec<Tile>,
    shares: Vec<Share>,
    /// The errors in files, as a sentence that is empty if there are none.
    file_errors: String,
    policy: Vec<String>,
}

#[derive(Serialize)]
struct Tile {
    count: usize,
    tone: &'static str,
    meaning: String,
}

#[derive(Serialize)]
struct UrgentDrive<'a> {
    verdict: &'static str,
    anchor: &'a str,
    id: &'a str,
    why: String,
}

#[derive(Serialize)]
struct DashboardPanel<T> {
    /// The panel's title, or the remark that goes with its items.
    text: String,
    items: Vec<T>,
}

#[derive(Serialize)]
struct Bar {
    label: String,
    count: usize,
    /// Its share of the longest bar.
    percent: usize,
    tone: &'static str,
}

#[derive(Serialize)]
struct Stack {
    label: String,
    /// Its share of the longest stack.
    percent: usize,
    parts: Vec<Share>,
}

#[derive(Serialize)]
struct Share {
    count: usize,
    tone: &'static str,
    title: String,
}

#[derive(Serialize)]
struct GapLine {
    count: usize,
    why: String,
}

impl<'a> Dashboard<'a> {
    /// The drives come worst first, each with its anchor.
    pub fn new(audit: &Audit, drives: &'a [(&Audited, String)]) -> Self {
        let voice = audit.settings.voice();
        Self {
            health: health(audit, voice),
            first: urgent(audit, drives, voice),
            rules: rules(audit, voice),
            gaps: gaps(audit, voice),
            loads: loads(audit, voice),
            sites: stacks(audit, Field::Site, overview::verdicts_by_site(), voice),
            suppliers: stacks(audit, Field::Supplier, overview::verdicts_by_supplier(), voice),
            questions: questions(audit, voice),
        }
    }
}

fn health(audit: &Audit, voice: Voice) -> VerdictShares {
    let summary = audit.summary();
    let tile = |badge: Badge| Tile {
        count: summary.with_badge(badge),
        tone: badge.name(),
        meaning: voice.say(meaning(badge)),
    };
    let errors = audit.errors_in_files();
    let sound = summary.with_badge(Badge::Of(Verdict::Pass));
    VerdictShares {
        share: voice.say(words::share_of_drives(sound, summary.drives)),
        caption: voice.say(words::drives_pass(summary.drives)),
        verdicts: summary.badges().into_iter().map(tile).collect(),
        shares: shares(summary, voice),
        file_errors: voice.say(closing::if_any(errors, closing_words::errors_in_files)),
        policy: closing::policy(audit).into_iter().map(|line| voice.say(line)).collect(),
    }
}

fn meaning(badge: Badge) -> Message {
    match badge {
        Badge::Of(Verdict::Fail) => words::fail_means(),
        Badge::Of(Verdict::Invalid) => words::invalid_means(),
        Badge::Of(Verdict::Warn) => words::warn_means(),
        Badge::Of(Verdict::Incomplete) => words::incomplete_means(),
        Badge::Accepted => words::accepted_means(),
        Badge::Of(Verdict::Pass) => words::pass_means(),
    }
}

fn urgent<'a>(
    audit: &Audit,
    drives: &'a [(&Audited, String)],
    voice: Voice,
) -> Vec<UrgentDrive<'a>> {
    let first = drives.iter().take(FIRST_DRIVES);
    let unsound = first.filter(|(drive, _)| drive.digest.verdict != Verdict::Pass);
    let item = |(drive, anchor): &'a (&Audited, String)| UrgentDrive {
        verdict: drive.digest.badge().name(),
        anchor,
        id: &drive.identity.id,
        why: voice.say(why_urgent(audit, drive)),
    };
    unsound.map(item).collect()
}

fn why_urgent(audit: &Audit, drive: &Audited) -> Message {
    let rules = broken_rules(audit, drive);
    if rules.is_empty() {
        drive.digest.load.map_or_else(words::load_not_checked, overview::of_capacity)
    } else {
        Message::items(rules.into_iter().map(rule_name))
    }
}

fn bars(items: Vec<(Message, usize, Verdict)>, voice: Voice) -> Vec<Bar> {
    let most = items.iter().map(|(_, count, _)| *count).max().unwrap_or(0).max(1);
    let bar = |(label, count, tone): (Message, usize, Verdict)| Bar {
        label: voice.say(label),
        count,
        percent: (100 * count).div_ceil(most),
        tone: tone.name(),
    };
    items.into_iter().map(bar).collect()
}

fn rules(audit: &Audit, voice: Voice) -> DashboardPanel<Bar> {
    let book = audit.settings.book();
    let by_rule = audit.count_by_rule(audit.drives.iter());
    let charted = by_rule.iter().take(CHARTED_RULES).map(|(rule, count)| {
        (rule_name(&book[*rule]), *count, Verdict::of_severity(book[*rule].severity))
    });
    let more = closing::if_any(by_rule.len().saturating_sub(CHARTED_RULES), words::more_rules);
    DashboardPanel { text: voice.say(more), items: bars(charted.collect(), voice) }
}

fn loads(audit: &Audit, voice: Voice) -> DashboardPanel<Bar> {
    let bands = load_bands(audit).into_iter().map(|band| (band.label, band.drives, band.verdict));
    DashboardPanel {
        text: voice.say(overview::load_at_best()),
        items: bars(bands.collect(), voice),
    }
}

fn gaps(audit: &Audit, voice: Voice) -> DashboardPanel<GapLine> {
    let gaps = audit.load_gaps();
    let unchecked: usize = gaps.iter().map(|(_, drives)| drives.len()).sum();
    let listed = gaps.iter().take(LISTED_GAPS).map(|(gap, drives)| GapLine {
        count: drives.len(),
        why: closing::why_unchecked(audit, *gap, drives),
    });
    let remark = words::load_not_checked_on(common::drives(unchecked));
    DashboardPanel { text: voice.say(remark), items: listed.collect() }
}

fn stacks(audit: &Audit, field: Field, title: Message, voice: Voice) -> DashboardPanel<Stack> {
    let groups = verdicts_by(audit, field);
    let most = groups.iter().map(|(_, summary)| summary.drives).max().unwrap_or(1);
    let stacks = groups.into_iter().map(|(name, summary)| Stack {
        label: voice.say(name),
        percent: (100 * summary.drives).div_ceil(most),
        parts: shares(summary, voice),
    });
    DashboardPanel { text: voice.say(title), items: stacks.collect() }
}

fn shares(summary: Summary, voice: Voice) -> Vec<Share> {
    let share = |badge: Badge| {
        let count = summary.with_badge(badge);
        Share {
            count,
            tone: badge.name(),
            title: voice.say(closing_words::with_verdict(count, badge)),
        }
    };
    summary.badges().into_iter().map(share).filter(|share| share.count > 0).collect()
}

fn questions(audit: &Audit, voice: Voice) -> DashboardPanel<[String; 3]> {
    let items = Asked::all(audit).iter().map(Asked::for_a_page).collect();
    let remark = words::load_could_pass_or_fail(common::drives(audit.borderline().len()));
    DashboardPanel { text: voice.say(remark), items }
}
