//! What is kept of a drive once it has been judged.

use super::{Digest, Identity};
use crate::spec::Record;

pub struct Audited {
    pub identity: Identity,
    /// It is boxed, since the list of drives is held twice while its pieces are joined.
    pub record: Box<Record>,
    pub digest: Digest,
}
