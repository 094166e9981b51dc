//! A YAML file to fill in: example drives, then every field as a comment.

use unicode_width::UnicodeWidthStr;

use super::accepts;
use crate::spec::{Field, Group, Key};
use crate::units::UnitSystem;
use crate::words::starter::yaml as words;
use crate::words::{Language, Voice};

const EXAMPLES: &str = include_str!("../../templates/starter.yaml");
/// The columns from the start of the fan's name to the comments beside the examples.
const FAN_WIDTH: usize = 25;

pub fn yaml(language: Language) -> String {
    let voice = Voice::new(language, UnitSystem::Metric);
    let mut text = examples(voice);
    for key in Key::all(1, 1).chain(Field::in_group(Group::Listed).map(Key::from)) {
        let about = voice.say(key.field.about());
        let accepts = accepts::in_text(key.field, voice);
        text += &format!("#   {:<30} {about} [{accepts}]\n", key.to_string());
    }
    text
}

fn examples(voice: Voice) -> String {
    let blanks = [
        ("{{intro}}", words::intro()),
        ("{{this_file}}", words::this_file()),
        ("{{required}}", words::required()),
        ("{{units}}", words::units()),
        ("{{defaults}}", words::defaults()),
        ("{{site}}", words::site()),
        ("{{tester}}", words::tester()),
        ("{{belt}}", words::belt()),
        ("{{power}}", words::power()),
        ("{{service_factor}}", words::service_factor()),
        ("{{name}}", words::name()),
        ("{{pulley}}", words::pulley()),
        ("{{fields}}", words::fields()),
    ];
    let fan = voice.say(words::fan());
    let padding = " ".repeat(FAN_WIDTH.saturating_sub(fan.width()).max(1));
    let mut text = EXAMPLES.replace("{{fan}}", &(fan + &padding));
    for (blank, message) in blanks {
        text = text.replace(blank, &voice.say(message));
    }
    text
}
