//! What a search is for, and how far one pass of it may go.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    CureErrors,
    ClearWarnings,
    /// There is no drive yet, only a duty.
    Design,
}

#[derive(Clone, Copy)]
pub struct SearchPass {
    /// Allows warnings, and allows a load check that could not be made before to stay so.
    pub is_lenient: bool,
    /// Allows the shafts to move far.
    pub is_widened: bool,
}

impl SearchPass {
    pub const STRICT: Self = Self { is_lenient: false, is_widened: false };
    pub const LENIENT: Self = Self { is_lenient: true, is_widened: false };
    pub const WIDENED: Self = Self { is_lenient: false, is_widened: true };
    pub const WIDEST: Self = Self { is_lenient: true, is_widened: true };
}
