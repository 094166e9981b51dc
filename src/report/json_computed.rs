//! A drive's `computed` in JSON: its figures, and for listed pulleys those of each pulley and span.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::json_number::Number;
use super::worksheet::{PulleyRow, SpanRow, pulley_rows};
use crate::calc::{Calculation, Case};
use crate::spec::Choice;
use crate::units::Amount;

pub fn computed<S: Serializer>(case: &&Case, serializer: S) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(None)?;
    for (figure, amount) in case.figures() {
        map.serialize_entry(figure.key, &Number::from(amount))?;
    }
    let rows = pulley_rows(case);
    if !rows.is_empty() {
        let spans = rows.iter().filter_map(|row| row.span).map(SpanJson::of);
        map.serialize_entry("pulleys", &Vec::from_iter(rows.iter().map(PulleyJson::of)))?;
        map.serialize_entry("spans", &Vec::from_iter(spans))?;
    }
    if let Some(adjuster) = AdjusterJson::of(case) {
        map.serialize_entry("adjuster", &adjuster)?;
    }
    map.end()
}

/// The figures that are known, under their keys. As in `computed` itself, the others are left out.
struct FiguresJson(Vec<(&'static str, Option<Amount>)>);

impl Serialize for FiguresJson {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let known = self.0.iter().filter_map(|(key, amount)| Some((key, (*amount)?)));
        let finite = known.filter(|(_, amount)| amount.value.is_finite());
        serializer.collect_map(finite.map(|(key, amount)| (key, Number::from(amount))))
    }
}

fn figure(key: &'static str, value: Option<impl Into<Amount>>) -> (&'static str, Option<Amount>) {
    (key, value.map(Into::into))
}

#[derive(Serialize)]
struct PulleyJson {
    number: usize,
    role: Option<&'static str>,
    side: &'static str,
    #[serde(flatten)]
    figures: FiguresJson,
}

impl PulleyJson {
    fn of(row: &PulleyRow) -> Self {
        let station = row.station;
        let is_bound = row.rated.is_some_and(Calculation::is_rating_a_lower_bound);
        let of_rating = if is_bound { "rated_power_at_least" } else { "rated_power" };
        let figures = vec![
            figure("x", row.position.map(|point| point.x)),
            figure("y", row.position.map(|point| point.y)),
            figure("pitch_diameter", station.pulley.ok().map(|pulley| pulley.pitch)),
            figure("speed", station.speed.ok()),
            figure("contact_angle", row.contact_angle),
            figure("teeth_in_mesh", row.teeth_in_mesh),
            figure("design_power", row.design_power()),
            figure(of_rating, row.rated.and_then(|calc| calc.rated_power().ok())),
            figure("contact_factor", row.rated.and_then(|calc| calc.capacity.contact_factor.ok())),
            figure("load", row.load_at_best()),
            figure("load_worst", row.load_at_worst()),
            figure("shaft_load", row.shaft_load),
            figure("shaft_load_at_rest", row.shaft_load_at_rest),
            figure("shaft_load_running", row.shaft_load_running),
        ];
        Self {
            number: station.id.number(),
            role: station.role.map(Choice::name),
            side: station.side.name(),
            figures: FiguresJson(figures),
        }
    }
}

#[derive(Serialize)]
struct SpanJson {
    from: usize,
    to: usize,
    span: Option<&'static str>,
    measure: bool,
    #[serde(flatten)]
    figures: FiguresJson,
}

impl SpanJson {
    fn of(span: SpanRow) -> Self {
        Self {
            from: span.from.number(),
            to: span.to.number(),
            span: span.side.map(Choice::name),
            measure: span.is_to_measure,
            figures: FiguresJson(vec![
                figure("length", Some(span.length)),
                figure("tension", span.at_rest),
                figure("frequency", span.frequency),
                figure("running_tension", span.running),
            ]),
        }
    }
}

#[derive(Serialize)]
struct AdjusterJson {
    pulley: usize,
    #[serde(flatten)]
    figures: FiguresJson,
}

impl AdjusterJson {
    fn of(case: &Case) -> Option<Self> {
        let circuit = case.calc.layout.circuit().ok()?;
        let adjuster = circuit.adjuster().ok()?;
        let reach = adjuster.reach.filter(|_| adjuster.lacking_stop.is_none());
        Some(Self {
            pulley: circuit.stations[adjuster.place].id.number(),
            figures: FiguresJson(vec![
                figure("x", adjuster.seat.map(|seat| seat.x)),
                figure("y", adjuster.seat.map(|seat| seat.y)),
                figure("shortest_path", reach.map(|[shortest, _]| shortest)),
                figure("longest_path", reach.map(|[_, longest]| longest)),
            ]),
        })
    }
}
