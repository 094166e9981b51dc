//! A drive in the input format again, for a report to hand back.

use serde_json::Value;

use super::spec::{QuantityStyle, drive_to_spec};
use crate::audit::Review;
use crate::calc::Case;
use crate::calc::service_factor::MachineFrom;
use crate::spec::Field;
use crate::text::Text;

impl Review<'_> {
    /// A version of this drive in the input format, under the id that it has here.
    pub(super) fn spec(&self, case: &Case, style: QuantityStyle) -> Value {
        let mut drive =
            crate::spec::DriveSpec { id: Some(self.identity.id.clone()), ..case.drive.clone() };
        match case.calc.machine_from() {
            // The headings that named the machine do not come along.
            Some(MachineFrom::Headings) => drive.machine = drive.headed_machine.map(Text::from),
            Some(MachineFrom::Field(Field::Machine)) | None => {}
            // The site's default, if any, gave way to the name, as a stated machine would not.
            Some(MachineFrom::Field(_)) => drive.machine = None,
        }
        drive_to_spec(&drive, &self.record.meta, style)
    }
}
