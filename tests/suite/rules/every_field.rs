//! No stated figure is passed over in silence, and nothing worse or less stated makes a drive look better.

use beltcheck::{Auditor, Verdict};
use serde_json::{Value, json};

use crate::support::*;

/// A sound drive of each kind.
fn sound_drives() -> Vec<Value> {
    [
        EXAMPLE.replace("7-5MS1320", "{designation: 7-5MS1320}"),
        "belt: {designation: VC6x400}, load: normal, power: 0.01, driver: {diameter: 30, speed: 1800}, driven: {diameter: 60}".into(),
        "belt: {designation: 4-B75}, service_factor: 1.8, power: 4, driver: {diameter: 150, speed: 1450}, driven: {diameter: 300}".into(),
        "belt: {designation: SPZ1250}, service_factor: 1.8, power: 0.5, driver: {diameter: 100, speed: 1450}, driven: {diameter: 200}".into(),
        "belt: {designation: 6PK1500, rated_power: 0.8}, service_factor: 1.6, power: 2, driver: {diameter: 100, speed: 1450}, driven: {diameter: 200}".into(),
        "belt: {designation: 500S8M8000}, power: 2, hours_per_day: 8, driver: {teeth: 30, speed: 1000}, driven: {teeth: 30}".into(),
        "belt: {designation: 4-B75}, service_factor: 1.8, power: 4, pulleys: [{role: driven, x: 0, y: 0, diameter: 300}, {role: driver, x: 594, y: 0, diameter: 150, speed: 1450}]".into(),
    ]
    .map(|spec| serde_yaml::from_str(&format!("{{{spec}}}")).unwrap())
    .into()
}

/// The path of every field that holds a figure, by the schema.
fn figures() -> Vec<String> {
    fn walk(path: &str, schema: &Value, found: &mut Vec<String>) {
        let inner = [&schema["anyOf"][1], &schema["items"], schema];
        match inner.into_iter().find_map(|schema| schema["properties"].as_object()) {
            Some(fields) => {
                let path =
                    if schema["items"].is_object() { format!("{path}/0") } else { path.into() };
                fields
                    .iter()
                    .for_each(|(name, field)| walk(&format!("{path}/{name}"), field, found));
            }
            None if schema["minimum"].is_number() => found.push(path.into()),
            None => {}
        }
    }
    let mut found = Vec::new();
    walk("", &Folder::new().run("schema").json()["definitions"]["fields"], &mut found);
    found
}

fn with(spec: &Value, path: &str, value: Value) -> Value {
    let mut spec = spec.clone();
    for list in ["idlers", "pulleys"] {
        if path[1..].starts_with(list) && spec[list].is_null() {
            spec[list] = json!([{}]);
        }
    }
    let place =
        path.split('/').skip(1).fold(&mut spec, |inner, name| match name.parse::<usize>() {
            Ok(index) => &mut inner[index],
            Err(_) => &mut inner[name],
        });
    *place = value;
    spec
}

/// Each gets an id of its own.
fn numbered(specs: impl IntoIterator<Item = Value>) -> Vec<Value> {
    specs.into_iter().zip(1..).map(|(spec, id)| with(&spec, "/id", json!(id))).collect()
}

fn audited(specs: impl IntoIterator<Item = Value>) -> Vec<Value> {
    check_specs(&numbered(specs))
}

/// Far quicker than the JSON, as no options are searched for.
fn verdicts(specs: impl IntoIterator<Item = Value>) -> Vec<Verdict> {
    let fleet = serde_json::to_string(&numbered(specs)).unwrap();
    let report = Auditor::new().audit_text("fleet.json", &fleet).unwrap();
    report.drives().map(|drive| drive.verdict).collect()
}

#[test]
fn an_absurd_figure_never_leaves_a_plain_pass_with_nothing_said() {
    let (figures, mut silent) = (figures(), Vec::new());
    assert!(figures.len() > 60);
    for spec in sound_drives() {
        let sound = audited([spec.clone()]).remove(0);
        assert_eq!(sound["verdict"], "pass", "{sound}");
        // No count of belts, grooves or poles can be stated above 200.
        let absurd = |path: &str| {
            if ["count", "poles"].iter().any(|name| path.ends_with(name)) { 198 } else { 900_000 }
        };
        let changed = audited(figures.iter().map(|path| with(&spec, path, json!(absurd(path)))));
        for (path, drive) in figures.iter().zip(changed) {
            let is_new = |key: &&str| {
                items(&drive[key]).iter().any(|said| !items(&sound[key]).contains(said))
            };
            let is_said = ["findings", "unchecked", "assumptions"].iter().any(is_new);
            // More belts than are needed are checked, and do no harm.
            if drive["verdict"] == "pass" && !is_said && path != "/belt/count" {
                silent.push(format!("{} {path}", drive["belt"]));
            }
        }
    }
    assert_eq!(silent, [""; 0]);
}

fn rank(verdict: Verdict) -> usize {
    let order =
        [Verdict::Pass, Verdict::Incomplete, Verdict::Warn, Verdict::Fail, Verdict::Invalid];
    order.iter().position(|known| *known == verdict).unwrap()
}

fn random_drives(seed: u64) -> Vec<Value> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..cases(240))
        .map(|number| if number % 3 == 0 { fleet::ordinary } else { fleet::wild }(&mut rng, number))
        .collect()
}

#[test]
fn making_one_input_worse_never_improves_the_verdict() {
    // The load goes into the tension to set, so a tension that was too high for less may suit more.
    let specs: Vec<Value> =
        random_drives(13).iter().map(|spec| with(spec, "/tension", Value::Null)).collect();
    let before = verdicts(specs.clone());
    let mut compared = 0;
    for (path, usual, factor) in [
        ("/power", None, 1.4),
        ("/power", None, 30.0),
        ("/hours_per_day", None, 1.5),
        ("/belt/allowable_tension", None, 0.7),
        ("/conveyor/load_per_meter", None, 2.0),
        ("/alignment/angular", Some(10.0), 3.0),
        ("/adjustment/inward", None, 0.5),
        ("/adjustment/outward", None, 0.5),
        ("/idlers/0/diameter", None, 0.6),
        ("/environment/temperature", Some(40.0), 1.7),
        ("/environment/temperature", Some(40.0), 5.0),
        ("/driver/radial_runout", Some(0.1), 4.0),
        ("/driver/groove_wear", Some(0.3), 4.0),
    ] {
        let worse =
            specs.iter().map(|spec| match spec.pointer(path).and_then(Value::as_f64).or(usual) {
                Some(value) => with(spec, path, json!(value * factor)),
                None => spec.clone(),
            });
        for ((spec, &before), after) in specs.iter().zip(&before).zip(verdicts(worse)) {
            assert!(rank(after) >= rank(before), "{path} × {factor} of {spec}: {before:?}");
            compared += usize::from(rank(after) > rank(before));
        }
    }
    assert!(compared > cases(100));
}

fn leaves(path: &str, value: &Value) -> Vec<String> {
    match value {
        Value::Object(fields) => fields
            .iter()
            .flat_map(|(name, inner)| leaves(&format!("{path}/{name}"), inner))
            .collect(),
        Value::Array(items) if items.iter().all(Value::is_object) => items
            .iter()
            .zip(0..)
            .flat_map(|(item, index)| leaves(&format!("{path}/{index}"), item))
            .collect(),
        _ => vec![path.into()],
    }
}

#[test]
fn leaving_out_a_field_never_turns_a_failure_into_a_pass_with_nothing_said() {
    let specs = random_drives(14);
    let failing =
        specs.iter().zip(audited(specs.clone())).filter(|(_, drive)| drive["verdict"] == "fail");
    let cases: Vec<(&Value, Value, String)> = failing
        .flat_map(|(spec, drive)| {
            leaves("", spec).into_iter().map(move |path| (spec, drive.clone(), path))
        })
        .collect();
    let without = audited(cases.iter().map(|(spec, _, path)| with(spec, path, Value::Null)));
    let mut passes = 0;
    for ((spec, before, path), after) in
        cases.iter().zip(without).filter(|(_, after)| after["verdict"] == "pass")
    {
        let is_assumed = items(&after["assumptions"])
            .iter()
            .any(|said| !items(&before["assumptions"]).contains(said));
        let is_unchecked = each(&before["findings"], "rule")
            .iter()
            .any(|rule| outcome(&after, rule) == "unchecked");
        assert!(is_assumed || is_unchecked, "{path} of {spec}: {}", before["findings"]);
        passes += 1;
    }
    assert!(passes > 0);
}
