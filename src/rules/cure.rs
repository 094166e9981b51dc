//! What a redesign can do about a finding.

use serde::Deserialize;

use crate::spec::{Field, Group};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Cure {
    /// A field is set.
    Setting,
    /// Another belt or other pulleys are fitted.
    Parts,
    None,
}

/// The cure for a site's own rule about this field.
pub fn cure_of_field(field: Field) -> Cure {
    use Field::*;
    match field {
        Designation | Family | Section | Length | Count | Width | BeltTeeth | Banded
        | PitchDiameter | OutsideDiameter | Diameter | Teeth | CenterDistance => Cure::Parts,
        ServiceFactor | MatchedSet | LengthSpread | Grade | Inward | Outward | Alignment
        | Angular | Offset | Guard | Grooves | Roughness | GrooveWear | RadialRunout
        | AxialRunout | PulleyMaterial => Cure::Setting,
        _ if field.group() == Group::Idler => Cure::Setting,
        _ => Cure::None,
    }
}
