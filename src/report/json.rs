//! The whole audit as JSON. Quantities are in the default units, whatever `--units` says.

use std::io::{self, Write};

use serde::Serialize;
use serde::ser::Serializer;
use serde_json::{Value, json};

use super::columns::{self, ColumnReading};
use super::json_computed::computed;
use super::json_items::defused;
use super::json_number::Number;
use super::json_stock::{Replaced, Stocked, Uncounted};
use super::questions::Asked;
use super::spec::{QuantityStyle, meta_to_json};
use super::{JsonItems, VERSION, in_order, json_energy, worksheet};
use crate::audit::{Audit, Audited, BaselineState, Filter, PlacedFinding, Review, Status, Verdict};
use crate::calc::Case;
use crate::calc::carried::{MakeRange, belts_required};
use crate::input::Location;
use crate::redesign::Proposal;
use crate::rules::{Severity, why_unchecked};
use crate::spec::{Choice, Meta};
use crate::text::Text;
use crate::units::UnitSystem;
use crate::words::{Message, Voice};

const SCHEMA: u32 = 1;
const METRIC: UnitSystem = UnitSystem::Metric;

fn meta<S: Serializer>(meta: &&[Meta], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(meta.iter().map(|item| (&item.name, meta_to_json(item))))
}

#[derive(Serialize)]
struct DriveJson<'a> {
    id: &'a str,
    name: Option<&'a Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    site: Option<&'a Text>,
    #[serde(skip_serializing_if = "Option::is_none")]
    supplier: Option<&'a Text>,
    verdict: Verdict,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    accepted: bool,
    location: Location,
    belt: Option<Text>,
    family: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    standards: Option<&'static str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    ratings: Vec<RatingJson>,
    #[serde(serialize_with = "computed")]
    computed: &'a Case<'a>,
    assumptions: Vec<String>,
    findings: Vec<FindingJson<'a>>,
    suppressed: Vec<FindingJson<'a>>,
    passed: Vec<&'a str>,
    unchecked: Vec<UncheckedJson<'a>>,
    recommendations: Vec<RecommendationJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    no_recommendation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    energy: Option<json_energy::OfDrive<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    no_energy: Option<String>,
    /// The calculation, for `design`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    steps: Vec<worksheet::StepRow>,
    #[serde(serialize_with = "meta")]
    meta: &'a [Meta],
}

#[derive(Serialize)]
struct FindingJson<'a> {
    rule: &'a str,
    severity: Severity,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    actual: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    limit: Option<Number>,
    #[serde(skip_serializing_if = "str::is_empty")]
    unit: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    help: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    points: Vec<String>,
    #[serde(skip_serializing_if = "str::is_empty")]
    source: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    caveats: Vec<String>,
    location: Location,
    #[serde(skip_serializing_if = "Option::is_none")]
    related: Option<Location>,
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expires: Option<jiff::civil::Date>,
}

#[derive(Serialize)]
struct RatingJson {
    basis: &'static str,
    source: String,
    rated_power: Option<Number>,
    belts_required: Option<Number>,
    belts_required_worst: Option<Number>,
}

#[derive(Serialize)]
struct UncheckedJson<'a> {
    rule: &'a str,
    reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<String>,
}

#[derive(Serialize)]
struct RecommendationJson<'a> {
    title: String,
    changes: Vec<String>,
    order: Vec<String>,
    margin: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fan_power_change: Option<Number>,
    tension: Option<String>,
    notes: Vec<String>,
    remaining: Vec<&'a str>,
    #[serde(serialize_with = "computed")]
    computed: &'a Case<'a>,
    spec: Value,
}

fn say_each(messages: &[Message], voice: Voice) -> Vec<String> {
    messages.iter().map(|message| voice.say(message)).collect()
}

fn finding<'a>(finding: &'a PlacedFinding, voice: Voice) -> FindingJson<'a> {
    let PlacedFinding { words, status, .. } = finding;
    let voice = finding.voice(voice);
    let (reason, expires) = match status {
        Status::Waived(waived) => (Some(waived.reason.to_string()), waived.expires),
        Status::Open(_) | Status::Baselined => {
            (status.why_not_counted().map(|why| voice.say(why)), None)
        }
    };
    FindingJson {
        rule: finding.rule_id,
        severity: finding.severity,
        message: voice.say(&words.message),
        field: finding.key.map(|key| key.to_string()),
        actual: finding.actual.map(Number::from),
        limit: finding.limit.map(Number::from),
        unit: finding.actual.map_or("", |actual| METRIC.symbol(actual.dimension)),
        help: voice.say(&words.help),
        points: say_each(&words.points, voice),
        source: voice.say(&words.source),
        caveats: say_each(&words.caveats, voice),
        location: finding.file_place.location(),
        related: finding.also.map(|file_place| file_place.location()),
        status: status.name(),
        reason,
        expires,
    }
}

fn ratings<'a>(case: &Case<'a>, voice: Voice) -> Vec<RatingJson> {
    let capacity = &case.calc.capacity;
    let finite = |figure: f64| figure.is_finite().then_some(Number(figure));
    let of_make = |make: &MakeRange<'a>| {
        let required =
            capacity.design_power.ok().map(|design| belts_required(design, make.best, make.worst));
        Some(RatingJson {
            basis: make.formula?.basis?.name(),
            source: voice.say(&make.formula?.source.name),
            rated_power: make.best.map(|best| Number(best.rated.power.0)),
            belts_required: required.and_then(|required| finite(required.mild)),
            belts_required_worst: required.and_then(|required| finite(required.harsh)),
        })
    };
    capacity.carried.iter().flat_map(|carried| &carried.makes).filter_map(of_make).collect()
}

fn recommendation<'a>(
    review: &'a Review,
    option: &'a Proposal,
    remaining: Vec<&'a str>,
    voice: Voice,
) -> RecommendationJson<'a> {
    let before = review.as_stated();
    let settings = review.settings;
    RecommendationJson {
        title: voice.say(option.scope.heading()),
        changes: option.changes_from(before).lines(voice),
        order: option.order(before).iter().map(|line| voice.say(line.message())).collect(),
        margin: option.margin().map(Number),
        fan_power_change: option.fan_power_change(before).map(Number),
        tension: option.tension_to_set().map(|tension| voice.say(tension)),
        notes: say_each(&option.notes_for(before, settings.book()), voice),
        remaining,
        computed: &option.case,
        spec: review.spec(&option.case, QuantityStyle::Numbers(&settings.config.input_units)),
    }
}

fn drive(audit: &Audit, drive: &Audited, voice: Voice) -> serde_json::Result<Vec<u8>> {
    let review = audit.review(drive);
    let (book, case) = (audit.settings.book(), &review.case);
    let advice = review.advice();
    let file_place = audit.file_place(drive, drive.record.place);
    let voice = file_place.voice(voice);
    let findings = audit.findings(drive, &review);
    let with_status = |is_open: bool| {
        let wanted = findings.iter().filter(|each| each.status.is_open() == is_open);
        wanted.map(|each| finding(each, voice)).collect()
    };
    let commodity = case.belt.friction().filter(|belt| belt.family.is_commodity());
    let remaining: Vec<&str> =
        advice.remaining.iter().map(|rule| book[*rule].id.as_str()).collect();
    let unchecked = review.outcomes.unchecked().map(|(rule, gap)| UncheckedJson {
        rule: &book[rule].id,
        reason: voice.say(review.why_unchecked(rule, gap)),
        field: gap.about().map(|key| key.to_string()),
    });
    let energy = review.energy();
    let states_year = case.drive.days_per_year.is_some() || case.drive.hours_per_year.is_some();
    let no_energy = energy.err().filter(|_| states_year);
    serde_json::to_vec(&DriveJson {
        id: &drive.identity.id,
        name: case.drive.name.as_ref(),
        site: case.drive.site.as_ref(),
        supplier: case.drive.supplier.as_ref(),
        verdict: drive.digest.verdict,
        accepted: drive.digest.is_accepted(),
        location: file_place.location(),
        belt: case.is_identified().then(|| case.belt_name()),
        family: case.is_identified().then(|| case.belt.family().name()),
        standards: commodity.map(|belt| belt.standards.name()),
        ratings: ratings(case, voice),
        computed: case,
        assumptions: say_each(&worksheet::assumed(case), voice),
        findings: with_status(true),
        suppressed: with_status(false),
        passed: review.outcomes.passed().map(|rule| book[rule].id.as_str()).collect(),
        unchecked: unchecked.collect(),
        recommendations: advice
            .options
            .iter()
            .map(|option| recommendation(&review, option, remaining.clone(), voice))
            .collect(),
        no_recommendation: review.obstacle(&advice).map(|why| voice.say(why)),
        energy: energy.ok().map(|energy| json_energy::OfDrive::new(&energy, &audit.settings)),
        no_energy: no_energy.map(|gap| voice.say(why_unchecked(gap, &case.drive))),
        steps: if review.is_design() {
            worksheet::rows(case, review.wanted_center(), voice)
        } else {
            Vec::new()
        },
        meta: &drive.record.meta,
    })
}

fn array<T: Serialize>(
    out: &mut (dyn Write + Send),
    key: &str,
    items: impl IntoIterator<Item = T>,
) -> io::Result<()> {
    write!(out, ",\n  \"{key}\": ")?;
    let mut array = JsonItems::begin(out)?;
    items.into_iter().try_for_each(|item| array.push(&serde_json::to_vec(&item)?))?;
    array.end()
}

fn member(out: &mut (dyn Write + Send), key: &str, value: &impl Serialize) -> io::Result<()> {
    write!(out, ",\n  \"{key}\": ")?;
    out.write_all(&defused(&serde_json::to_vec(value)?))
}

fn column(reading: &ColumnReading, voice: Voice) -> Value {
    json!({
        "location": reading.location,
        "heading": reading.column.heading,
        "field": reading.column.meaning.key().map(|key| key.to_string()),
        "read_as": voice.say(&reading.read_as),
        "reason": voice.say(&reading.reason),
    })
}

fn stock(audit: &Audit, voice: Voice, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let stock = audit.stock();
    array(out, "stock", stock.lines.iter().map(|line| Stocked::new(line, voice)))?;
    let uncounted =
        stock.uncounted.iter().map(|(drive, gap)| Uncounted::new(audit, drive, *gap, voice));
    array(out, "not_in_stock", uncounted)?;
    let replacements = audit.replacements(&stock);
    array(out, "swaps", replacements.iter().map(|each| Replaced::new(each, audit.settings.book())))
}

fn against_the_baseline(audit: &Audit) -> Value {
    let standings = audit.standings();
    json!({
        "new": standings.new,
        "worse": standings.worse,
        "still_open": standings.baselined,
        "fixed": audit.baseline_entries(BaselineState::Fixed),
        "no_longer_checked": audit.baseline_entries(BaselineState::Unverified),
        "not_in_this_run": audit.baseline_entries(BaselineState::Absent),
    })
}

pub fn write(audit: &Audit, out: &mut (dyn Write + Send)) -> io::Result<()> {
    let voice = Voice::new(audit.settings.voice_for_programs().language, METRIC);
    let tool = json!({"name": "beltcheck", "version": VERSION});
    let summary = serde_json::to_string(&audit.summary())?;
    writeln!(out, "{{\n  \"schema\": {SCHEMA},\n  \"tool\": {tool},\n  \"summary\": {summary},")?;
    write!(out, "  \"drives\": ")?;
    let mut drives = JsonItems::begin(out)?;
    let render = |audited: &Audited| drive(audit, audited, voice);
    in_order(&audit.drives, 512, render, |item| drives.push(&item?))?;
    drives.end()?;
    array(out, "questions", Asked::all_in(audit, voice))?;
    stock(audit, voice, out)?;
    if let Some(fleet) = audit.energy() {
        member(out, "energy", &json_energy::OfFleet::new(audit, &fleet, voice))?;
    }
    array(out, "problems", audit.problems().iter().map(|problem| finding(problem, voice)))?;
    let skipped =
        audit.skipped().map(|(place, why)| json!({"location": place, "reason": voice.say(why)}));
    array(out, "skipped", skipped)?;
    array(out, "columns", columns::readings(audit).map(|reading| column(&reading, voice)))?;
    let off = audit.settings.book().iter().filter(|(_, rule)| rule.is_off);
    array(out, "rules_off", off.map(|(_, rule)| &rule.id))?;
    if !audit.selection.filters.is_empty() {
        let filters: Vec<String> = audit.selection.filters.iter().map(Filter::to_string).collect();
        let left_out = audit.selection.left_out.len();
        member(out, "selection", &json!({"filters": filters, "left_out": left_out}))?;
    }
    if audit.settings.baseline.is_some() {
        member(out, "baseline", &against_the_baseline(audit))?;
    }
    writeln!(out, "\n}}")
}
