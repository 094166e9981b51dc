//! The input format: its fields, the records that readers fill, and the typed drive made from them.
//! Nothing here knows a file format.

mod bounds;
mod choice;
mod choices;
mod contradictions;
mod drive;
mod fault;
mod field_type;
mod fields;
mod heading;
mod key;
mod listed;
mod listed_faults;
mod number;
mod pulley;
mod raw;
mod read;
mod reading;
mod record;
mod role;
mod roughness;
mod running;
mod slots;
mod value;

pub use choice::{Choice, ChoiceSet};
pub use choices::{
    Bed, Compound, Construction, Cord, Duty, Exposure, Family, Grade, Guard, IdlerRole, Load,
    Material, Near, PrimeMover, PulleyRole, RatingBasis, Side, Span, Standards, Starting, Surface,
    Symptom, TensionState,
};
pub use drive::{Alignment, BeltSpec, DriveSpec, SuddenStop, Waiver};
pub use fault::FieldFault;
pub use fields::{Field, Group};
pub use key::{Key, MAX_ITEMS};
pub use number::{are_one_figure, read_number};
pub use pulley::{Idler, ListedPulley, PulleySpec};
pub use raw::{Raw, Unreadable};
pub use read::read_drive;
pub use reading::ValueContext;
pub use record::{Entry, Meta, Record, SheetContext};
pub use role::{IdlerId, PulleyId, Role};
pub use roughness::{Roughness, RoughnessScale};
pub use value::{FieldKind, Value};
