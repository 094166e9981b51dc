//! What the command line accepts. Its help is in `words/named/help.yaml`, under the names of these fields.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueHint};

use super::values;
use crate::audit::{FailOn, Filter};
use crate::outputs::Output;
use crate::policy::find_config;
use crate::report::Format;
use crate::spec::{RatingBasis, Standards};
use crate::units::UnitSystem;
use crate::words::Language;

#[derive(Parser)]
#[command(name = "beltcheck", version, max_term_width = 110)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[arg(long, global = true, value_name = "LANG", value_parser = values::language())]
    // It follows the options that each command declares.
    #[arg(display_order = 100)]
    pub lang: Option<Language>,
}

#[derive(Subcommand)]
pub enum Command {
    Open(OpenArguments),
    Check(AuditArguments),
    Design(AuditArguments),
    Explain {
        rule: String,
        #[command(flatten)]
        config: ConfigArgument,
    },
    Rules {
        #[command(flatten)]
        config: ConfigArgument,
    },
    Init {
        #[arg(default_value = "drives.yaml", value_hint = ValueHint::FilePath)]
        file: PathBuf,
    },
    Schema,
    Completions {
        shell: clap_complete::Shell,
    },
}

#[derive(Args, Default)]
pub struct OpenArguments {
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub registers: Vec<PathBuf>,
    #[arg(long)]
    pub no_browser: bool,
    #[command(flatten)]
    pub config: ConfigArgument,
    #[arg(long = "catalog", value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub catalogs: Vec<PathBuf>,
    #[arg(long, value_parser = values::unit_system())]
    pub units: Option<UnitSystem>,
}

#[derive(Args, Default)]
pub struct ConfigArgument {
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub config: Option<PathBuf>,
}

impl ConfigArgument {
    pub fn path(&self) -> Option<PathBuf> {
        self.config.clone().or_else(find_config)
    }
}

#[derive(Args)]
pub struct AuditArguments {
    #[arg(value_name = "PATH", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    #[arg(long, default_value = "human")]
    pub format: Format,
    #[arg(short, long = "output", value_name = "[FORMAT=]FILE")]
    #[arg(value_parser = values::output, value_hint = ValueHint::FilePath)]
    pub outputs: Vec<Output>,
    #[arg(long, value_name = "FIELD=VALUE", value_parser = values::filter)]
    pub select: Vec<Filter>,
    #[arg(long, value_name = "LEVEL", default_value = "error")]
    pub fail_on: FailOn,
    #[arg(long)]
    pub no_recommend: bool,
    #[command(flatten)]
    pub config: ConfigArgument,
    #[arg(long = "catalog", value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub catalogs: Vec<PathBuf>,
    #[arg(long, value_name = "BASIS", value_parser = values::choice::<RatingBasis>())]
    pub ratings: Option<RatingBasis>,
    #[arg(long, value_parser = values::choice::<Standards>())]
    pub standards: Option<Standards>,
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub baseline: Option<PathBuf>,
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub write_baseline: Option<PathBuf>,
    #[arg(long, value_parser = values::unit_system())]
    pub units: Option<UnitSystem>,
    #[arg(long)]
    pub show_columns: bool,
    #[arg(long, value_name = "N|all", default_value = "50", value_parser = values::count_or_all)]
    pub max_findings: usize,
    #[arg(short, long)]
    pub quiet: bool,
    #[arg(short, long, value_name = "N", value_parser = values::jobs)]
    pub jobs: Option<NonZeroUsize>,
}
