//! The day of a run.

use std::sync::OnceLock;

use jiff::civil::Date;

/// Today's date. It asks the system only when it must, as finding the time zone takes a tenth of a short run.
pub struct Clock {
    /// The date from `SOURCE_DATE_EPOCH`.
    stated: Option<Date>,
    by_system: OnceLock<Date>,
}

impl Clock {
    pub fn new(stated: Option<Date>) -> Self {
        Self { stated, by_system: OnceLock::new() }
    }

    fn by_system(&self) -> Date {
        *self.by_system.get_or_init(|| jiff::ZonedDateTime::now().date())
    }

    pub fn date_of_report(&self) -> Date {
        self.stated.unwrap_or_else(|| self.by_system())
    }

    /// A stated date cannot turn the clock back for a waiver.
    pub fn today(&self) -> Date {
        self.date_of_report().max(self.by_system())
    }
}
