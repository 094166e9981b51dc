//! Which of a drive's pulleys is meant.

use std::fmt;

use crate::words::Message;
use crate::words::spec::values;

/// One of the two pulleys of a drive that does not list its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Driver,
    Driven,
}

impl Role {
    pub const BOTH: [Role; 2] = [Role::Driver, Role::Driven];

    pub fn other(self) -> Self {
        if self == Self::Driver { Self::Driven } else { Self::Driver }
    }

    /// The key that holds this pulley in a spec.
    pub fn name(self) -> &'static str {
        if self == Self::Driver { "driver" } else { "driven" }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl From<Role> for Message {
    fn from(role: Role) -> Self {
        match role {
            Role::Driver => values::driver(),
            Role::Driven => values::driven(),
        }
    }
}

/// Any pulley of any drive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PulleyId {
    OfTwo(Role),
    /// Its place in `pulleys`, from zero.
    Listed(u8),
}

impl PulleyId {
    /// The pulley's role, if it is one of two and not of a list.
    pub fn of_two(self) -> Option<Role> {
        match self {
            Self::OfTwo(role) => Some(role),
            Self::Listed(_) => None,
        }
    }

    /// The number as a user counts it, from one.
    pub fn number(self) -> usize {
        match self {
            Self::OfTwo(role) => role as usize + 1,
            Self::Listed(place) => usize::from(place) + 1,
        }
    }
}

impl From<Role> for PulleyId {
    fn from(role: Role) -> Self {
        Self::OfTwo(role)
    }
}

impl PartialEq<Role> for PulleyId {
    fn eq(&self, role: &Role) -> bool {
        *self == Self::OfTwo(*role)
    }
}

impl From<PulleyId> for Message {
    fn from(pulley: PulleyId) -> Self {
        match pulley {
            PulleyId::OfTwo(role) => role.into(),
            PulleyId::Listed(_) => values::listed_pulley(pulley.number()),
        }
    }
}

/// Any idler of any drive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IdlerId {
    /// Its place in `idlers`, from zero.
    Beside(u8),
    /// Its place in `pulleys`, from zero.
    Listed(u8),
}

impl IdlerId {
    /// A listed idler has a pulley's fields too.
    pub fn as_pulley(self) -> Option<PulleyId> {
        match self {
            Self::Beside(_) => None,
            Self::Listed(place) => Some(PulleyId::Listed(place)),
        }
    }

    /// The number as a user counts it in its list, from one.
    pub fn number(self) -> usize {
        let (Self::Beside(place) | Self::Listed(place)) = self;
        usize::from(place) + 1
    }
}

impl From<IdlerId> for Message {
    fn from(idler: IdlerId) -> Self {
        match idler.as_pulley() {
            Some(pulley) => pulley.into(),
            None => values::idler(idler.number()),
        }
    }
}
