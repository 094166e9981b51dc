//! The evidence about a series, other than the concepts in its label. `weights.yaml` says what each counts for.

use std::sync::LazyLock;

use enumset::{EnumSet, EnumSetType, enum_set};
use rustc_hash::FxHashMap;

use crate::input::vocabulary::by_name;
use crate::text::{Text, squash};

pub type Signs = EnumSet<Sign>;

#[derive(Debug, EnumSetType)]
pub enum Sign {
    // These are of the label.
    /// It has a word that is not known.
    Unknown,
    /// It is as short as `Duty` or `Guard`, which could be about anything.
    OneWord,
    /// Only a heading over it says whose it is.
    Grouped,
    /// It names no part.
    Bare,
    /// It says only whose the values are, and not what.
    OnlyParts,
    /// It has the word that the vocabulary gives for the field.
    Named,
    /// It has the word for some other field.
    OtherField,
    /// It is beltcheck's own heading for the field.
    Suggested,
    InPower,
    InRpm,
    InLength,
    InHertz,
    InForce,
    /// It has a unit that the field can have.
    RightUnit,
    WrongUnit,
    /// It names the field's own end of the belt.
    Own,
    Opposite,
    Sideless,
    /// Its "1" or "2" is the other end's, by the custom that the driver comes first.
    AgainstOrder,

    // These are of most of the values.
    Empty,
    /// They have digits.
    Figures,
    Words,
    /// They are numbers, with or without a unit.
    Numbers,
    /// They are whole numbers of up to twenty.
    Counts,
    /// They have a word such as "pcs".
    InPieces,
    /// They are more than the belts of most drives.
    Many,
    /// Some are more than 105, which as a percentage is more than the plate gives.
    AboveFull,
    /// They count the rows.
    Rising,
    Years,
    /// They are whole numbers of six digits or more, as order codes are.
    Codes,
    /// There are several, and they are written as `900-950` is.
    Ranges,
    Unique,
    Tags,
    Belts,
    /// They have a word for a belt, or for a drive with none.
    CalledBelts,
    Sections,
    /// Some section is more than a letter, which could be a grade.
    SureSections,
    /// They are part numbers, or speak of grooves or a diameter.
    Pulleys,
    /// Every one is a pulley's part number.
    AllParts,
    /// Each is one word of letters and digits, as part numbers that are not known are.
    LikeParts,
    Adjustables,
    /// They have a unit of power.
    Powers,
    /// They have a power with a speed, poles or volts, as a motor's plate has.
    Plates,
    /// They are small enough to be a shaft.
    Bores,
    /// They are sizes in which motors are made.
    Ratings,
    /// They have a unit of speed.
    Speeds,
    MotorSpeeds,
    /// Some are the speeds of two or four poles, which few machines are driven at.
    FastMotorSpeeds,
    /// They have a unit of length.
    Lengths,
    /// They are 50 or 60.
    Mains,
    /// They have a frequency among other words.
    Supplies,
    /// They are written as `20:1` is.
    Ratios,
    /// They could be the hours of a day.
    DayHours,
    /// They could be service factors.
    Factors,
    /// They are the service factors of motors' plates.
    PlateFactors,
    /// They are 1.15, which no table for belts has.
    OnlyPlateFactors,
    /// They speak of a gearbox on the machine's shaft.
    ShaftMountings,
    /// Some of them do.
    SomeShaftMountings,
    Several,
    Fits,
    Misfit,

    // These are of its neighbours, and of the rest of the table.
    FirstColumn,
    InForm,
    /// The round is one of the first, which read only the surest series.
    Early,
    /// A title or a note gives the motors' speed.
    TitledSpeed,
    AfterBelt,
    AfterPulley,
    AfterMotor,
    AfterPlate,
    AfterThing,
    AfterName,
    AfterMin,
    /// It follows something of the field's own end of the belt.
    AfterOwn,
    AfterOwnPulley,
    BeforeBelt,
    BeforeThing,
    BeforePlate,
    /// It stands between figures of the drive.
    Between,
    /// The table puts its counts before the things that they count.
    CountsLead,
    /// Some row with no belt has a count here.
    CountsOthers,
    HasBelts,
    /// The designations have their own counts.
    HasCountedBelts,
    HasSections,
    HasTeeth,
    HasCount,
    HasPower,
    /// The drive's machine is of another kind than the label's.
    OtherMachine,
    /// It stands under another machine's heading than the belt does.
    OtherSection,
    OwnSized,
    OppositeSized,
    /// A label that names this end gives its speed already.
    OwnSpeed,
    OppositeSpeed,
    /// The figures are consistent with this reading.
    Agrees,
    Disagrees,
    /// Most are the torque that the motor's power and speed give.
    MotorTorques,
    /// The driver is the smaller of the two pulleys, or the label says which is.
    BySize,
    /// It is under two fifths of the motor's rating.
    SmallShare,
    /// The belt runs at the motor's speed, so any gearbox comes after it.
    GearAfterBelt,
    /// Some drives have their gearbox after the belt, and others may not.
    GearEitherSide,
    HasGearbox,
    /// A ratio has been read as that of a gearbox before the belt.
    HasGearRatio,
    /// A label puts a pulley on the motor, where a gearbox before the belt would leave none.
    PulleyOnMotor,
}

use Sign::*;

impl Sign {
    pub const OF_LABEL: Signs = enum_set!(
        Unknown
            | OneWord
            | Grouped
            | Bare
            | OnlyParts
            | Named
            | OtherField
            | Suggested
            | InPower
            | InRpm
            | InLength
            | InHertz
            | InForce
            | RightUnit
            | WrongUnit
            | Own
            | Opposite
            | Sideless
            | AgainstOrder
            | Figures
            | Numbers
            | Words
            | Factors
            | AllParts
            | LikeParts
            | Empty
            | Fits
            | Misfit
    );

    pub fn named(name: &str) -> Option<Self> {
        static BY_NAME: LazyLock<FxHashMap<Text, Sign>> = LazyLock::new(by_name);
        BY_NAME.get(&squash(name)).copied()
    }

    /// Whether it is of the series' neighbours, or of the rest of its table.
    pub fn is_of_neighbours(self) -> bool {
        self as u8 >= FirstColumn as u8
    }
}

/// The signs that hold.
pub fn collect(signs: impl IntoIterator<Item = (Sign, bool)>) -> Signs {
    signs.into_iter().filter(|(_, holds)| *holds).map(|(sign, _)| sign).collect()
}
