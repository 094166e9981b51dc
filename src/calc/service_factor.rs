//! Ko: what each family's table gives for the duty, and what is used.

use super::{Known, Spread, Stated};
use crate::catalog::{
    Catalog, DutyFactors, FactorTable, FrictionFamily, LoadClass, Machine, Source,
};
use crate::spec::{Choice, DriveSpec, Family, Field, Key, Load, PrimeMover};
use crate::text::Text;
use crate::units::*;

/// The table's Ko for a drive.
#[derive(Clone, Copy, Debug)]
pub struct Listed<'c> {
    pub factor: Spread<f64>,
    pub source: &'c Source,
    /// The duty, for a classical or narrow belt.
    pub duty: Option<Duty>,
}

/// What is known of the three things that a classical or narrow belt's Ko goes by.
#[derive(Clone, Copy, Debug)]
pub struct Duty {
    /// The lightest and the heaviest class that the machine could be of.
    pub classes: [LoadClass; 2],
    pub machine: Option<MachineFrom>,
    prime_mover: Option<PrimeMover>,
    /// The fewest and the most in a day.
    hours: Option<[Hours; 2]>,
}

/// What says which machine it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MachineFrom {
    Field(Field),
    Headings,
}

/// What `find` makes of the first of a drive's words that names a machine which it knows.
pub(super) fn named_machine<'d, T>(
    drive: &'d DriveSpec,
    find: impl Fn(&str) -> Option<T>,
) -> Option<(MachineFrom, T)> {
    let of = |field: Field, text: &'d Option<Text>| (MachineFrom::Field(field), text.as_deref());
    let stated = of(Field::Machine, &drive.machine);
    let name = of(Field::Name, &drive.name);
    let id = of(Field::Id, &drive.id);
    let words: &[(MachineFrom, Option<&str>)] = match drive.machine {
        None => &[name, id, (MachineFrom::Headings, drive.headed_machine)],
        // A site whose machines are mostly fans still has the crusher that its register names.
        Some(_) if drive.site_defaults.contains(&Field::Machine.into()) => &[name, id, stated],
        // A stated machine that the table lacks is still no fan, whatever its column is headed.
        Some(_) => &[stated],
    };
    words.iter().find_map(|(from, text)| Some((*from, find((*text)?)?)))
}

impl Duty {
    fn of(drive: &DriveSpec, power: Option<Kilowatts>, table: &DutyFactors) -> Self {
        let found = named_machine(drive, |text| table.classes(text, power));
        Self {
            classes: found.map_or([LoadClass::Light, LoadClass::VeryHeavy], |(_, classes)| classes),
            machine: found.map(|(from, _)| from),
            prime_mover: drive.torque_class(),
            hours: drive.daily_hours_between(),
        }
    }

    fn is_blank(self) -> bool {
        self.machine.is_none() && self.prime_mover.is_none() && self.hours.is_none()
    }

    fn extremes(self, table: &DutyFactors) -> Spread<f64> {
        let [shortest, _, longest] = table.hours();
        let [shortest, longest] = self.hours.unwrap_or([shortest, longest]);
        let factor = |class: LoadClass, prime_mover: PrimeMover, hours: Hours| {
            table.factor(class, self.prime_mover.unwrap_or(prime_mover), hours)
        };
        Spread {
            mild: factor(self.classes[0], PrimeMover::NormalTorque, shortest),
            harsh: factor(self.classes[1], PrimeMover::HighTorque, longest),
            open: None,
        }
    }

    /// Each field that would narrow Ko, with the Ko that each answer to it would leave.
    pub fn questions(self, table: &DutyFactors) -> Vec<(Key, Vec<Spread<f64>>)> {
        let [lightest, heaviest] = self.classes;
        let classes =
            LoadClass::ALL.into_iter().filter(|class| (lightest..=heaviest).contains(class));
        let with_class = |class| Self { classes: [class; 2], ..self }.extremes(table);
        let with_hours = |hours: Hours| {
            let hours = self.hours.map_or(hours, |[least, most]| hours.larger(least).smaller(most));
            Self { hours: Some([hours; 2]), ..self }.extremes(table)
        };
        let with_mover = |mover: &PrimeMover| {
            Self { prime_mover: self.prime_mover.or(Some(*mover)), ..self }.extremes(table)
        };
        let mut questions: Vec<(Key, Vec<Spread<f64>>)> = vec![
            (Field::Machine.into(), classes.map(with_class).collect()),
            (Field::HoursPerDay.into(), table.hours().map(with_hours).into()),
            (Field::PrimeMover.into(), PrimeMover::ALL.iter().map(with_mover).collect()),
        ];
        let whole = self.extremes(table);
        questions.retain(|(_, factors)| factors.iter().any(|factor| *factor != whole));
        questions
    }

    fn factor(self, table: &DutyFactors) -> Spread<f64> {
        let factor = self.extremes(table);
        if factor.mild == factor.harsh {
            return factor;
        }
        let open = if self.classes[0] != self.classes[1] {
            Field::Machine
        } else if self.hours.is_none_or(|[least, most]| table.band(least) != table.band(most)) {
            Field::HoursPerDay
        } else {
            Field::PrimeMover
        };
        Spread { open: Some(open.into()), ..factor }
    }
}

impl<'c> Listed<'c> {
    pub fn new(
        drive: &DriveSpec,
        family: &FrictionFamily,
        power: Known<Kilowatts>,
        catalog: &'c Catalog,
    ) -> Known<Self> {
        drive.usable_fields(&[Field::Machine, Field::PrimeMover, Field::Starting, Field::Load])?;
        let (factor, source) = match family.service_factors {
            FactorTable::Banflex => banflex(drive, power, catalog)?,
            FactorTable::Bancollan => bancollan(drive, catalog)?,
            FactorTable::VBelts => {
                drive.usable_fields(&[Field::HoursPerDay, Field::HoursPerYear])?;
                let table = &catalog.duty_factors;
                let duty = Duty::of(drive, power.ok(), &table.value);
                return Ok(Self {
                    factor: duty.factor(&table.value),
                    source: &table.source,
                    duty: Some(duty),
                });
            }
        };
        Ok(Self { factor, source, duty: None })
    }

    /// Whether a stated Ko is held against this one. With nothing said of a V-belt's duty, the user knows it best.
    /// The same goes for a ribbed belt, whose table is borrowed.
    pub fn overrules(&self, drive: &DriveSpec, family: Family) -> bool {
        let is_borrowed =
            family == Family::Ribbed && drive.machine.is_none() && drive.torque_class().is_none();
        !is_borrowed && !self.duty.is_some_and(Duty::is_blank)
    }

    /// The Ko to use: the stated one, unless it is too low.
    pub fn against_stated(&self, drive: &DriveSpec, family: Family) -> Known<Spread<f64>> {
        drive.usable(&[Field::ServiceFactor.into()])?;
        let Some(stated) = drive.service_factor else { return Ok(self.factor) };
        // The machine is known and only its prime mover is not, so the manual's factor may yet be the one to use.
        if family == Family::Banflex
            && self.factor.open == Some(Field::PrimeMover.into())
            && stated < self.factor.harsh
        {
            return Ok(self.factor.map(|factor| factor.max(stated)));
        }
        let least = if self.overrules(drive, family) { self.factor.mild } else { 1.0 };
        Ok(Spread::exact(stated.max(least)))
    }
}

fn bancollan<'c>(drive: &DriveSpec, catalog: &'c Catalog) -> Known<(Spread<f64>, &'c Source)> {
    let table = &catalog.bancollan.service_factors;
    let factors =
        [(Load::Normal, table.value.normal), (Load::Fluctuating, table.value.fluctuating)];
    let possible =
        factors.into_iter().filter(|(load, _)| drive.load.is_none_or(|stated| stated == *load));
    Ok((
        Spread::over(possible.map(|(_, factor)| factor), Field::Load).stated(Field::Load)?,
        &table.source,
    ))
}

/// The pages on ribbed belts have no Ko table of their own, and use this one too.
fn banflex<'c>(
    drive: &DriveSpec,
    power: Known<Kilowatts>,
    catalog: &'c Catalog,
) -> Known<(Spread<f64>, &'c Source)> {
    let table = &catalog.banflex.service_factors;
    let classes = &table.value.classes;
    let fans = &table.value.fans;
    let machine = drive.machine.as_deref().and_then(|name| table.value.find(name));
    let is_fan_at_split = machine == Some(Machine::Fan)
        && power.is_ok_and(|power| matches(power, fans.value.second_class_from));
    let (lightest, heaviest) = match (machine, power) {
        (Some(Machine::Classes(lightest, heaviest)), _) => (lightest, heaviest),
        (Some(Machine::Fan), Ok(power)) if falls_short(power, fans.value.second_class_from) => {
            (0, 0)
        }
        (Some(Machine::Fan), Ok(_)) => (1, 1),
        (Some(Machine::Fan), Err(_)) => (0, 1),
        (None, _) => (0, classes.len() - 1),
    };
    let column = drive.torque_class().map(|prime_mover| prime_mover as usize);
    let extremes = [
        classes[lightest].factors[column.unwrap_or(0)],
        classes[heaviest].factors[column.unwrap_or(1)],
    ];
    let open = if lightest == heaviest { Field::PrimeMover } else { Field::ServiceFactor };
    Ok((
        Spread::over(extremes, open).stated(open)?,
        if is_fan_at_split { &fans.source } else { &table.source },
    ))
}
