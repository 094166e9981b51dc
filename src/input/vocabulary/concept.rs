//! What a word can mean, whatever its language.

use std::fmt::Debug;
use std::sync::LazyLock;

use enumset::{EnumSet, EnumSetType, enum_set};
use rustc_hash::FxHashMap;

use crate::text::{Text, squash};

pub type Concepts = EnumSet<Concept>;

#[derive(Debug, EnumSetType, Hash)]
pub enum Concept {
    // These are the parts of a machine.
    Motor,
    /// "Driving": the motor's side, without naming the motor.
    Driver,
    /// The driver in "drive pulley", and the whole in "drive no."
    Drive,
    Driven,
    Fan,
    Blower,
    Pump,
    Compressor,
    /// Any other kind of driven machine.
    Machine,
    /// The whole in "equipment no.", and the driven side in "equipment pulley".
    Equipment,
    Belt,
    Pulley,
    Idler,
    Gearbox,
    /// A gearbox that is surely between the motor and the belt.
    Gearmotor,
    /// A gearbox of the kind that is often on the machine's shaft.
    Reducer,
    /// A gearbox that is surely on the machine's shaft.
    ShaftMounted,
    Inverter,
    Shaft,
    Bushing,
    /// Something else with a size, a count or a power, such as a filter, a bearing or a heater.
    Thing,
    /// Plant that has no belt, such as a boiler.
    Beltless,

    // These are what is said of a part.
    Tag,
    Name,
    Site,
    /// "No." or "code".
    Number,
    /// A row's own number.
    Serial,
    PartNumber,
    Type,
    Size,
    Make,
    Count,
    Section,
    Length,
    Width,
    Teeth,
    Grooves,
    Diameter,
    Pitch,
    Outside,
    Bore,
    Center,
    Distance,
    Power,
    /// "Rating" or "capacity", which is a power only if it is a motor's or a belt's.
    Rating,
    Load,
    Speed,
    Poles,
    Frequency,
    Ratio,
    ServiceFactor,
    Hours,
    Days,
    Material,
    Temperature,
    Frame,
    Starting,
    /// How tight the belt is, which may be a setting or a measurement, and a force or a frequency.
    Tension,
    /// The heading of a column of units.
    Unit,
    /// The heading of a column of values or symbols, in a form.
    Value,

    // These have no bearing on a belt.
    Electrical,
    Flow,
    Stock,
    Address,
    /// What follows from the drive's other figures, such as the design power or the arc of contact.
    Derived,
    /// Money, dates, people and the like.
    Other,

    // These qualify the rest.
    Design,
    Actual,
    AsFound,
    Absorbed,
    /// Spare, old or proposed.
    NotFitted,
    /// "New", which is said both of what is proposed and of what has just been fitted.
    Recent,
    Required,
    Total,
    Max,
    Min,
    Percent,
    Daily,
    Yearly,
    PerBelt,
    Small,
    Large,
    Adjustable,
    Fixed,
    Input,
    Output,
    Supply,
    Return,
    Exhaust,
    Relief,
    First,
    Second,
    Third,
    Fourth,
    /// One of several belts that are offered for one machine.
    Alternative,
    Filler,

    // These stand in cells.
    /// "Pcs" or "×".
    Pieces,
    /// A set, which does not say how many belts it has.
    Set,
    Direct,
    Nothing,
    /// "Not", which makes any words after it say that a figure is not known.
    Not,
    NotKnown,
    /// "OK", in place of a measurement.
    Good,
    /// What is said of belts that have broken or come off.
    Lost,
    /// What is said once they have been put back.
    Mended,
    /// "Times" or "double", which gives a figure only as a multiple of another.
    Times,
    /// What a record of past work is called.
    History,
    /// "Next to", which makes a figure some other machine's.
    Nearby,
    Ditto,
    /// The start of a note, or of a signature.
    Note,
    /// It has its meaning only after a number, in brackets or alone, as the `P` of `4P` does.
    Suffix,
}

use Concept::*;

/// Each member of an enum by its name, squashed, so that a data file may write `PartNumber` as `part-number`.
pub fn by_name<T: EnumSetType + Debug>() -> FxHashMap<Text, T> {
    EnumSet::<T>::all().iter().map(|member| (squash(&format!("{member:?}")), member)).collect()
}

impl Concept {
    pub fn named(name: &str) -> Option<Self> {
        static BY_NAME: LazyLock<FxHashMap<Text, Concept>> = LazyLock::new(by_name);
        BY_NAME.get(&squash(name)).copied()
    }

    pub const MACHINES: Concepts = enum_set!(Fan | Blower | Pump | Compressor | Machine);
    pub const GEARS: Concepts = enum_set!(Gearbox | Gearmotor | Reducer | ShaftMounted);
    /// The words that say which end of the belt is meant.
    pub const SIDES: Concepts =
        enum_set!(Motor | Driver | Drive | Driven | Equipment | Self::MACHINES);
    pub const PARTS: Concepts =
        enum_set!(Self::SIDES | Self::GEARS | Belt | Pulley | Idler | Inverter | Bushing | Thing);
    /// What describes a part in words or by a code.
    pub const DESCRIPTIONS: Concepts = enum_set!(
        Tag | Name
            | Site
            | Number
            | Serial
            | PartNumber
            | Type
            | Size
            | Make
            | Section
            | Material
            | Frame
            | Starting
    );
    /// What is measured or counted.
    pub const MEASURES: Concepts = enum_set!(
        Count
            | Length
            | Width
            | Teeth
            | Grooves
            | Diameter
            | Pitch
            | Outside
            | Bore
            | Center
            | Distance
            | Power
            | Rating
            | Load
            | Speed
            | Poles
            | Frequency
            | Ratio
            | ServiceFactor
            | Hours
            | Days
            | Temperature
    );
    pub const UNRELATED: Concepts =
        enum_set!(Electrical | Flow | Stock | Address | Derived | Other);
    pub const STAGES: Concepts = enum_set!(Design | Actual | AsFound);
    pub const ORDINALS: Concepts = enum_set!(First | Second | Third | Fourth);
    /// The words that tell one of a unit's drives from another.
    pub const WHICH: Concepts = enum_set!(Supply | Return | Exhaust | Relief | Self::ORDINALS);
}
