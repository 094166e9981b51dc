//! The input format as a JSON Schema. It is a file for tools, and is in English only.

use serde_json::{Value, json};

use super::accepts;
use crate::spec::{FieldKind, Key};
use crate::words::Voice;

fn property(key: Key) -> Value {
    let mut property = shape(key);
    let english = Voice::default();
    let about = english.say(key.field.about());
    property["description"] = format!("{about} [{}]", accepts::in_text(key.field, english)).into();
    property
}

/// Words have synonyms and any number may carry a unit, so the schema offers the usual forms and allows text.
fn shape(key: Key) -> Value {
    match key.field.kind() {
        FieldKind::Text | FieldKind::Roughness => json!({"type": ["string", "number", "null"]}),
        FieldKind::Date => json!({"type": ["string", "null"]}),
        FieldKind::Flag => json!({"type": ["boolean", "string", "null"]}),
        FieldKind::Count => json!({"type": ["integer", "string", "null"], "minimum": 1}),
        FieldKind::Quantity(_) => json!({
            "type": ["number", "string", "null"],
            "minimum": key.field.possible().start(),
            "maximum": key.field.possible().end(),
        }),
        FieldKind::Choice(set) => {
            let mut values: Vec<Value> = set.names.iter().map(|name| json!(name)).collect();
            values.push(Value::Null);
            json!({"enum": values})
        }
        FieldKind::Choices(set) => json!({"anyOf": [
            {"type": "array", "items": {"enum": set.names}},
            {"anyOf": [{"enum": set.names}, {"type": "string"}]},
            {"type": "null"},
        ]}),
    }
}

fn object(properties: Value) -> Value {
    json!({"type": "object", "properties": properties, "additionalProperties": false})
}

fn fields() -> Value {
    let keys: Vec<Key> = Key::of_any_drive(1).collect();
    let mut properties = json!({
        "meta": {"description": "Data of your own, carried into the reports"},
        "$schema": {"type": "string"},
    });
    for key in &keys {
        let Some(parent) = key.parent() else {
            properties[key.name()] = property(*key);
            continue;
        };
        let siblings = || keys.iter().filter(|other| other.parent() == Some(parent));
        let map = object(siblings().map(|key| (key.name().to_owned(), property(*key))).collect());
        properties[parent] = match siblings().find(|key| key.is_shorthand()) {
            Some(short) => json!({"anyOf": [property(*short), map]}),
            None if key.is_in_list() => json!({"type": ["array", "null"], "items": map}),
            None => map,
        };
    }
    properties["waivers"]["items"]["required"] = json!(["rule", "reason"]);
    object(properties)
}

pub fn schema() -> Value {
    let fields_of_a_drive = json!({"$ref": "#/definitions/fields"});
    let drive = json!({"allOf": [fields_of_a_drive, {"required": ["belt"]}]});
    let mut fleet = object(json!({
        "$schema": {"type": "string"},
        "defaults": fields_of_a_drive,
        "drives": {"type": "array", "items": fields_of_a_drive},
    }));
    fleet["required"] = json!(["drives"]);
    fleet["patternProperties"] = json!({"^(x-|\\.)": {}});
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Belt drives for beltcheck",
        "anyOf": [fleet, {"type": "array", "items": drive}, drive],
        "definitions": {"fields": fields()},
    })
}
