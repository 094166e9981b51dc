//! Audits belt-drive specifications against the Bando design manual and cited standards.
//!
//! ```
//! use beltcheck::{Auditor, Verdict};
//!
//! let yaml = "
//! id: TQ-101
//! belt: 6-5MS1320
//! power: 5.5 kW
//! service_factor: 1.4
//! driver: {outside_diameter: 99, speed: 2600}
//! driven: {pitch_diameter: 40}
//! ";
//! let report = Auditor::new().audit_text("tester.yaml", yaml)?;
//! let drive = report.drives().next().unwrap();
//!
//! assert_eq!(drive.verdict, Verdict::Fail);
//! assert_eq!(drive.findings[0].rule, "power-capacity");
//! assert_eq!(drive.findings[0].location.to_string(), "tester.yaml:3:7");
//! assert!(report.to_json().contains("7-5MS1320"));
//! # Ok::<(), beltcheck::Error>(())
//! ```

#![warn(missing_docs)]

mod api;
mod audit;
mod belt;
mod calc;
mod catalog;
mod cli;
mod input;
mod outputs;
mod policy;
mod quiet_panic;
mod redesign;
mod report;
mod rules;
mod serve;
mod spec;
mod starter;
mod text;
mod units;
mod words;
mod yaml;

pub use api::{Auditor, Drive, Error, Finding, Report};
pub use audit::{Summary, Verdict};
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use input::Location;
pub use rules::Severity;
