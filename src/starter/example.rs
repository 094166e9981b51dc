//! A small made-up register, with faults to find and questions to answer.

use crate::spec::Role::{Driven, Driver};
use crate::spec::{Field, Key};
use crate::units::UnitSystem;
use crate::words::starter::example as words;
use crate::words::{Language, Message, Voice};

/// The example's file name, and its text as CSV.
pub fn example_register(language: Language) -> (String, String) {
    let voice = Voice::new(language, UnitSystem::Metric);
    let keys: [Key; 8] = [
        Field::Name.into(),
        Field::Id.into(),
        Field::Designation.into(),
        Field::Power.into(),
        Field::Speed.of(Driver),
        Field::PitchDiameter.of(Driver),
        Field::PitchDiameter.of(Driven),
        Field::CenterDistance.into(),
    ];
    let rows: [(Message, &str); 6] = [
        (words::exhaust_fan(), "FN-101,3-SPA1600,7.5,1450,125,250,502"),
        (words::supply_fan(), "FN-102,2-SPZ1250,4,1450,100,200,386"),
        (words::cooling_pump(), "PM-201,3-SPB2000,18.5,1470,180,280,637"),
        (words::transfer_pump(), "PM-202,1-SPA1400,11,1460,112,224,433"),
        (words::belt_conveyor(), "CV-301,2-SPZ1400,3,1440,90,280,398"),
        (words::compressor(), "CP-401,4-SPB2500,22,1470,125,400,826"),
    ];
    let headings = keys.map(|key| super::workbook::heading(key, voice));
    let mut text = headings.join(",") + "\n";
    for (name, figures) in rows {
        text += &format!("{},{figures}\n", voice.say(name));
    }
    (voice.say(words::file_name()), text)
}
