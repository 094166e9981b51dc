//! The table beside a drive's drawing: what the drive is.

use super::block::Block;
use crate::audit::{Audited, FilePlace, Review};
use crate::calc::Case;
use crate::report::worksheet::rating_source;
use crate::spec::{PulleyId, Role};
use crate::words::report::{headings, html_drive as words, overview};
use crate::words::{Message, Voice};

pub fn block(drive: &Audited, review: &Review, file_place: &FilePlace, voice: Voice) -> Block {
    let case = &review.case;
    let facts = [
        (headings::belt(), Some(belt(review))),
        (words::machine(), case.drive.machine.as_ref().map(Message::text)),
        (words::power(), case.calc.power.ok().map(Message::amount)),
        (words::motor_frame(), case.drive.motor_frame.as_ref().map(Message::text)),
        (words::starting(), case.drive.starting.map(Message::from)),
        (words::driver(), pulley(case, Role::Driver)),
        (words::driven(), pulley(case, Role::Driven)),
        (headings::load(), load(drive)),
        (headings::rated_by(), rating_source(case)),
        (headings::place(), Some(Message::text(file_place.location().to_string()))),
        (headings::notes(), case.drive.notes.as_ref().map(Message::text)),
    ];
    let mut block = Block::new("facts", Message::NOTHING, &[], voice);
    for (label, value) in facts {
        if let Some(value) = value {
            block.push([voice.say(label), voice.say(value)]);
        }
    }
    for meta in &drive.record.meta {
        block.push([meta.name.to_string(), meta.raw.shown().into()]);
    }
    block
}

fn belt(review: &Review) -> Message {
    if review.case.is_identified() {
        words::belt_of_family(review.belt_as_shown(), review.case.belt.family())
    } else {
        Message::text(review.belt_as_shown())
    }
}

fn load(drive: &Audited) -> Option<Message> {
    match (drive.digest.load, drive.digest.load_gap) {
        (Some(load), _) => Some(overview::of_capacity(load)),
        (None, Some(_)) => Some(words::load_not_checked()),
        (None, None) => None,
    }
}

/// A pulley's part number, its size as it was stated, and its speed.
pub fn pulley(case: &Case, id: impl Into<PulleyId>) -> Option<Message> {
    let layout = &case.calc.layout;
    let pulley = layout.pulley(id).ok()?;
    let mut size = match (pulley.teeth, pulley.adjustable) {
        (Some(teeth), _) => words::teeth(teeth),
        (None, Some(adjustable)) => words::pitch_range(adjustable.range[0], adjustable.range[1]),
        (None, None) if pulley.is_stated_outside => words::outside(pulley.outside),
        (None, None) => words::pitch(pulley.pitch),
    };
    if let Some(part) = &case.drive.pulley(pulley.id).part {
        size = words::part_of_size(part, size);
    }
    let speed = layout.speed(pulley.id).map(Message::amount).unwrap_or_default();
    Some(Message::items([size, speed]))
}
