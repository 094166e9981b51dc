//! The one declaration of every input field. YAML keys, the JSON Schema, the blank workbook and the input reference
//! all come from it.
//!
//! A line gives the field's name in code and its place in a `Drive`, which is also its path, and whose type gives
//! its kind and unit. The heading to suggest for a field, and what it holds, are in `words/named/fields.yaml`.

/// What a field belongs to. A drive has two pulleys and any idlers, or else a list of pulleys, and any waivers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Drive,
    Pulley,
    Idler,
    Waiver,
    /// Only a listed pulley has these. It has those of a pulley and an idler as well.
    Listed,
}

/// Fields that are written together.
pub(super) struct FieldBlock {
    pub group: Group,
    /// Where it comes among the blocks when a spec is written.
    pub position: u8,
    pub fields: &'static [Field],
}

/// Hands the table to another macro. Two read it, since a `Drive` names fields and a field's type is in a `Drive`:
/// the one below makes the enum, and the one in `slots.rs` joins it to the structs.
macro_rules! with_fields {
    ($reader:ident) => {
        $reader! {
            Drive: DriveSpec, written 1 {
                Id id;
                Name name;
                Site site;
                Supplier supplier;
                Notes notes;
                Standards standards;

                Designation belt.designation;
                Family belt.family;
                Section belt.section;
                Length belt.length;
                Count belt.count;
                Width belt.width;
                BeltTeeth belt.teeth;
                Grade belt.grade;
                Banded belt.banded;
                BeltMaterial belt.material;
                Construction belt.construction;
                Cord belt.cord;
                Compound belt.compound;
                Profile belt.profile;
                MatchedSet belt.matched_set;
                LengthSpread belt.length_spread;
                Ratings belt.ratings;
                RatedPower belt.rated_power;
                AllowableTension belt.allowable_tension;
                UnitMass belt.unit_mass;

                Power power;
                AbsorbedPower absorbed_power;
                Torque torque;
                ServiceFactor service_factor;
                Machine machine;
                PrimeMover prime_mover;
                Starting starting;
                Frame motor_frame;
                GearboxRatio gearbox.ratio;
                GearboxSpeed gearbox.output_speed;
                TopSpeed variable_speed.max_speed;
                TopFrequency variable_speed.max_frequency;
                Load load;
                HoursPerDay hours_per_day;
                DaysPerYear days_per_year;
                HoursPerYear hours_per_year;
            }

            Drive: DriveSpec, written 3 {
                CenterDistance center_distance;
                Inward adjustment.inward;
                Outward adjustment.outward;
                Alignment alignment.total;
                Angular alignment.angular;
                Offset alignment.offset;

                DeflectionForce tension.deflection_force;
                Deflection tension.deflection;
                SpanFrequency tension.frequency;
                InitialTension tension.initial_tension;
                TensionState tension.state;

                Duty duty;
                LoadPerMeter conveyor.load_per_meter;
                Bed conveyor.bed;
                Lift conveyor.lift;
                Gd2 sudden_stop.gd2;
                SpeedChange sudden_stop.speed_change;
                StopTime sudden_stop.time;
                StopsPerDay sudden_stop.per_day;

                Temperature environment.temperature;
                MinTemperature environment.min_temperature;
                MaxTemperature environment.max_temperature;
                Exposure environment.exposure;
                FoodContact environment.food_contact;
                Lifting environment.lifting;
                Guard environment.guard;
                Symptoms symptoms;

                MinCenter limits.min_center_distance;
                MaxCenter limits.max_center_distance;
                MaxPulley limits.max_pulley_diameter;
            }

            Pulley: PulleySpec, written 2 {
                PitchDiameter pitch_diameter;
                OutsideDiameter outside_diameter;
                Diameter diameter;
                Teeth teeth;
                Part part;
                Speed speed;
                Poles poles;
                Frequency frequency;
                Grooves grooves;
                GrooveAngle groove_angle;
                GrooveWidth groove_width;
                GroovePitch groove_pitch;
                GrooveDepth groove_depth;
                Roughness groove_roughness;
                GrooveWear groove_wear;
                DiameterTolerance diameter_tolerance;
                Bore bore;
                RadialRunout radial_runout;
                AxialRunout axial_runout;
                PulleyMaterial material;
            }

            Idler: Idler, written 4 {
                IdlerDiameter diameter;
                IdlerSide side;
                IdlerSpan span;
                IdlerNear near;
                IdlerSurface surface;
                IdlerRole role;
            }

            Waiver: Waiver, written 5 {
                WaiverRule rule;
                WaiverReason reason;
                WaiverExpires expires;
                WaiverUpTo up_to;
            }

            Listed: ListedPulley, written 2 {
                PulleyRole role;
                X x;
                Y y;
                PulleyPower power;
                Adjuster adjuster;
                SlotFromX slot_from_x;
                SlotFromY slot_from_y;
                SlotToX slot_to_x;
                SlotToY slot_to_y;
                PivotX pivot_x;
                PivotY pivot_y;
                PivotFromAngle pivot_from_angle;
                PivotToAngle pivot_to_angle;
            }
        }
    };
}
pub(super) use with_fields;

macro_rules! declare_fields {
    ($($group:ident: $owner:ty, written $position:literal {
        $($name:ident $($part:ident).+;)*
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Field { $($($name,)*)* }

        pub(super) const BLOCKS: &[FieldBlock] = &[$(
            FieldBlock { group: Group::$group, position: $position, fields: &[$(Field::$name),*] },
        )*];

        impl Field {
            pub const ALL: &[Field] = &[$($(Field::$name,)*)*];

            pub fn group(self) -> Group {
                match self { $($(Self::$name => Group::$group,)*)* }
            }

            /// The one or two parts of the path within the group.
            pub fn path(self) -> &'static [&'static str] {
                match self { $($(Self::$name => &[$(stringify!($part)),+],)*)* }
            }
        }
    };
}

with_fields!(declare_fields);

impl Field {
    pub fn in_group(group: Group) -> impl Iterator<Item = Field> {
        Self::ALL.iter().copied().filter(move |field| field.group() == group)
    }

    /// Every field of a listed pulley, in the order that they are written in.
    pub fn of_a_listed_pulley() -> impl Iterator<Item = Field> {
        const FIRST: [Field; 4] = [Field::PulleyRole, Field::X, Field::Y, Field::IdlerSide];
        let groups = [Group::Pulley, Group::Idler, Group::Listed];
        let rest = groups.into_iter().flat_map(Self::in_group);
        // A listed idler is sized by a pulley's fields.
        let rest = rest.filter(|field| !FIRST.contains(field) && *field != Field::IdlerDiameter);
        FIRST.into_iter().chain(rest)
    }

    /// Whether it is one of a point's two figures, which may be negative.
    pub fn is_coordinate(self) -> bool {
        use Field::*;
        matches!(self, X | Y | SlotFromX | SlotFromY | SlotToX | SlotToY | PivotX | PivotY)
    }
}
