//! One drive that is typed in or changed on the page. It is audited as the YAML file that can be downloaded.

mod draft;
mod row;

pub use draft::{Draft, read, unit_of_bare_number};

use super::page_options::PageOptions;
use crate::audit::{Audit, Audited, Review, RunError};

pub const YAML_NAME: &str = "drive.yaml";
pub const ROW_NAME: &str = "drive.xlsx";

/// The register's drive that a trial began as.
pub type TrialOrigin<'a> = Option<(&'a Audit, &'a Audited)>;

pub struct Trial {
    pub draft: Draft,
    pub yaml: String,
    pub audit: Audit,
}

impl Trial {
    pub fn of(draft: Draft, page_options: &PageOptions) -> Result<Self, RunError> {
        let yaml = draft.to_yaml();
        let audit = page_options.audit_other(YAML_NAME, yaml.clone().into())?;
        Ok(Self { draft, yaml, audit })
    }

    pub fn drive(&self) -> Option<&Audited> {
        self.audit.drives.first().filter(|_| !self.draft.is_blank())
    }

    pub fn review(&self) -> Option<Review<'_>> {
        Some(self.audit.review(self.drive()?))
    }

    /// The draft with an option applied. `rank` is counted from zero.
    pub fn with_option(&self, rank: usize) -> Option<Draft> {
        let review = self.review()?;
        let advice = review.advice();
        Some(self.draft.changed_to(&advice.options.get(rank)?.case.drive, &review))
    }
}
