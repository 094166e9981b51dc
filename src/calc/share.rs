//! The part of the drive's load that the rated pulley carries.

use super::record::{Recorder, Stage, Step, figures};
use super::{Known, Layout, Spread};
use crate::units::Kilowatts;
use crate::words::Message;
use crate::words::calc::{legends, sources, steps};

pub fn at_pulley(
    design: Spread<Kilowatts>,
    layout: &Layout,
    recorder: Recorder,
) -> Known<Spread<Kilowatts>> {
    let share = layout.share()?;
    let is_whole = share == Spread::exact(1.0);
    let open = share.open.or(design.open);
    let both = Spread { open, ..design.with(share, |design, share| (design, share)) };
    Ok(recorder.only_if(!is_whole).across(both, |(design, share), recorder| {
        let part = design * share;
        recorder.record(|| Step {
            stage: Stage::Power,
            name: steps::design_power_at(layout.name_of_small()),
            equation: Message::text("Pd·s"),
            legend: legends::share_of_power(),
            figures: figures!("{} × {}", design, share),
            result: part.into(),
            source: sources::stated_powers(),
        });
        part
    }))
}
