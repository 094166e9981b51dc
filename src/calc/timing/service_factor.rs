//! Ko for a timing belt: what its group's table gives for the duty, and what is used.

use crate::calc::citation::cited;
use crate::calc::record::{Recorder, Stage, Step, figures};
use crate::calc::service_factor::{MachineFrom, named_machine};
use crate::calc::synchronous::with_idlers;
use crate::calc::{Known, Spread};
use crate::catalog::{Catalog, Source, TimingDuty, TimingSection};
use crate::spec::{DriveSpec, Field, PrimeMover};
use crate::units::*;
use crate::words::Message;
use crate::words::calc::{legends, steps};

/// An invalid value of any of these leaves the factor unknown.
const BEARS_ON_FACTOR: [Field; 7] = [
    Field::Machine,
    Field::PrimeMover,
    Field::Starting,
    Field::HoursPerDay,
    Field::HoursPerYear,
    Field::IdlerSpan,
    Field::IdlerSide,
];

/// The table's Ko for a drive.
#[derive(Clone, Copy, Debug)]
pub struct ListedFactor<'c> {
    /// The factor, with what speeding up and the idlers add.
    pub factor: Spread<f64>,
    pub source: &'c Source,
    pub machine: Option<MachineFrom>,
    /// The lightest and the heaviest class that the machine could be of, counted from 1.
    pub classes: [usize; 2],
    pub heaviest_class: usize,
    of_duty: Spread<f64>,
    for_speeding_up: f64,
    /// Nothing is said of the machine, its prime mover or its hours.
    is_blank: bool,
}

impl<'c> ListedFactor<'c> {
    /// The timing belt's service factor. `ratio` is the driven speed over the driver's.
    pub fn new(
        drive: &DriveSpec,
        section: &TimingSection,
        power: Option<Kilowatts>,
        ratio: f64,
        catalog: &'c Catalog,
    ) -> Known<Self> {
        drive.usable_fields(&BEARS_ON_FACTOR)?;
        let cited = catalog.timing.service_factors(section);
        let table = &cited.value;
        let found = named_machine(drive, |text| match &table.machines {
            Some(machines) => machines.classes(text, |classes| classes),
            None => {
                Some(catalog.duty_factors.value.classes(text, power)?.map(|class| class.number()))
            }
        });
        let classes = found.map_or([1, table.heaviest_class()], |(_, classes)| classes);
        let of_duty = of_duty(drive, classes, table);
        let for_speeding_up = table.added_for_speeding_up(ratio);
        let mut factor = of_duty.map(|factor| factor + for_speeding_up);
        if !table.added_for_an_idler.is_empty() {
            factor = with_idlers(factor, drive, &table.added_for_an_idler)?;
        }
        Ok(Self {
            factor: factor.map(|sum| sum.rounded(0.01)),
            source: &cited.source,
            machine: found.map(|(from, _)| from),
            classes,
            heaviest_class: table.heaviest_class(),
            of_duty,
            for_speeding_up,
            is_blank: found.is_none()
                && drive.torque_class().is_none()
                && drive.daily_hours_between().is_none(),
        })
    }

    /// Whether a lower Ko of the user's is known to be wrong. With nothing said of the duty, they may know better.
    pub fn overrules(&self) -> bool {
        !self.is_blank
    }

    /// The Ko to use: the stated one, unless it is too low. One that only may be can fail a drive, but not pass it.
    pub fn against_stated(&self, drive: &DriveSpec) -> Known<Spread<f64>> {
        drive.usable(&[Field::ServiceFactor.into()])?;
        let Some(stated) = drive.service_factor else { return Ok(self.factor) };
        let lowest = self.factor.mild;
        if self.overrules() || !falls_short(stated, lowest) {
            return Ok(Spread::exact(stated.max(lowest)));
        }
        Ok(Spread { mild: stated.max(1.0), harsh: lowest, open: Some(Field::Machine.into()) })
    }

    pub(super) fn record(&self, used: f64, recorder: Recorder) {
        let of_duty = recorder.shown(self.of_duty);
        let factor = recorder.shown(self.factor);
        let for_idlers = (factor - of_duty - self.for_speeding_up).rounded(0.01).abs();
        let is_a_sum = matches(used, factor) && exceeds(factor, of_duty);
        recorder.only_if(is_a_sum).record(|| Step {
            stage: Stage::Power,
            name: steps::service_factor(),
            equation: Message::text("Ko = Kb + Kr + ΣKi"),
            legend: legends::service_factor(),
            figures: figures!("{} + {} + {}", of_duty, self.for_speeding_up, for_idlers),
            result: factor.into(),
            source: cited(self.source),
        });
    }
}

fn of_duty(drive: &DriveSpec, classes: [usize; 2], table: &TimingDuty) -> Spread<f64> {
    let at = |class: usize, prime_mover: PrimeMover, hours: Hours| {
        let prime_mover = drive.torque_class().unwrap_or(prime_mover);
        table.factor(class, prime_mover, hours)
    };
    let [fewest, most] = drive.daily_hours_between().unwrap_or([Hours(0.0), Hours(24.0)]);
    let mild = at(classes[0], PrimeMover::NormalTorque, fewest);
    let harsh = at(classes[1], PrimeMover::HighTorque, most);
    let is_machine_named = drive.machine.is_some() && classes != [1, table.heaviest_class()];
    let open = if classes[0] != classes[1] && !is_machine_named {
        Field::Machine
    } else if at(classes[1], PrimeMover::HighTorque, fewest) != harsh {
        Field::HoursPerDay
    } else if drive.torque_class().is_none() {
        Field::PrimeMover
    } else {
        Field::ServiceFactor
    };
    Spread { mild, harsh, open: (mild != harsh).then(|| open.into()) }
}
