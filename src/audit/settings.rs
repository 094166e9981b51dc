//! Everything that is settled before the first drive is read.

use std::path::{Component, Path, PathBuf};

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;

use crate::calc::Case;
use crate::catalog::{Additions, Catalog};
use crate::input::{InputFile, ReadOptions, display_path, io_cause, read_text_file};
use crate::policy::{Baseline, Clock, Config, StoredBaseline, Waivers};
use crate::rules::Rulebook;
use crate::spec::{RatingBasis, Record, Standards, read_drive};
use crate::units::UnitSystem;
use crate::words::audit::settings as words;
use crate::words::{Fault, Language, Message, Voice};
use crate::yaml;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Check,
    Design,
}

/// What the caller asks for.
#[derive(Clone, Debug, Default)]
pub struct Request {
    pub mode: Mode,
    pub config: Option<PathBuf>,
    pub config_draft: Option<ConfigDraft>,
    pub catalogs: Vec<PathBuf>,
    pub baseline: Option<PathBuf>,
    pub ratings: Option<RatingBasis>,
    pub standards: Option<Standards>,
    pub no_recommend: bool,
    pub units: Option<UnitSystem>,
    pub language: Option<Language>,
    /// Whether to take each input's SHA-256.
    pub fingerprint: bool,
    /// Whether to keep a few values of each column.
    pub previews: bool,
}

/// A text to use in place of the configuration file's own.
#[derive(Clone, Debug)]
pub struct ConfigDraft {
    pub name: String,
    pub text: String,
}

/// Why the run could not be done.
pub struct RunError {
    pub file: Option<Box<InputFile>>,
    pub faults: Vec<Fault>,
}

impl RunError {
    pub fn new(message: impl Into<Message>, help: impl Into<Message>) -> Self {
        Self { file: None, faults: vec![Fault::new(message, help)] }
    }

    fn within(file: InputFile, faults: Vec<Fault>) -> Self {
        Self { file: Some(Box::new(file)), faults }
    }
}

pub struct Settings {
    pub mode: Mode,
    pub config: Config,
    pub catalog: Catalog,
    pub baseline: Option<Baseline>,
    /// One of an earlier version, until the drives have been read.
    pub(super) unmigrated_baseline: Option<StoredBaseline>,
    pub recommend: bool,
    pub units: UnitSystem,
    /// The language that the caller or the configuration chose.
    chosen_language: Option<Language>,
    /// That, or else the system's.
    language: Language,
    pub fingerprint: bool,
    previews: bool,
    pub clock: Clock,
    configuration: Option<InputFile>,
    /// Each of the user's catalog files, with the name that it gives itself.
    catalogs: Vec<(String, InputFile)>,
    baseline_file: Option<InputFile>,
    /// The working folder and the configuration's.
    folders: Option<(PathBuf, PathBuf)>,
}

fn read(path: &Path) -> Result<InputFile, RunError> {
    read_text_file(path)
        .map_err(|fault| RunError::within(InputFile::named(display_path(path)), vec![fault]))
}

fn text(file: &InputFile) -> &str {
    file.text.as_deref().unwrap_or_default()
}

/// The joined path, without `.` and `..`, and without asking the file system.
fn joined(base: &Path, path: &Path) -> PathBuf {
    let mut whole = PathBuf::new();
    for component in base.join(path).components() {
        match component {
            Component::ParentDir => drop(whole.pop()),
            other => whole.push(other),
        }
    }
    whole
}

fn stated_date() -> Result<Option<Date>, RunError> {
    let Some(epoch) = std::env::var("SOURCE_DATE_EPOCH").ok().filter(|epoch| !epoch.is_empty())
    else {
        return Ok(None);
    };
    let stamp = epoch.trim().parse().ok().and_then(|seconds| Timestamp::from_second(seconds).ok());
    let stamp =
        stamp.ok_or_else(|| RunError::new(words::bad_epoch(&epoch), words::bad_epoch_help()))?;
    Ok(Some(stamp.to_zoned_datetime(TimeZone::UTC).date()))
}

/// The configuration in this text. `folder` is the configuration's own, which its catalogs are named from.
fn parse_config(text: &str, folder: &Path) -> Result<Config, Vec<Fault>> {
    let config = Config::parse(text)?;
    let mut faults = Vec::new();
    for catalog in config.catalogs.iter().filter(|own| !folder.join(&own.value).exists()) {
        let message = words::no_such_catalog(&catalog.value);
        faults.push(Fault::new(message, words::no_such_catalog_help()).at(catalog.place));
    }
    if faults.is_empty() { Ok(config) } else { Err(faults) }
}

impl Settings {
    pub fn load(request: &Request) -> Result<Self, RunError> {
        let configuration = match request.config_draft.clone() {
            Some(ConfigDraft { name, text }) => Some(InputFile::unsaved(name, text)),
            None => request.config.as_deref().map(read).transpose()?,
        };
        let folder = request.config.as_deref().and_then(Path::parent).unwrap_or(Path::new(""));
        let config = parse_config(configuration.as_ref().map_or("", text), folder);
        let catalog = Catalog::built_in();
        let mut config = match config {
            Ok(config) => config,
            Err(faults) => return Err(RunError { file: configuration.map(Box::new), faults }),
        };
        config.pick(request.ratings, request.standards);
        let mut catalog_folders: Vec<PathBuf> =
            config.catalogs.iter().map(|own| folder.join(&own.value)).collect();
        catalog_folders.extend_from_slice(&request.catalogs);
        let clock = Clock::new(stated_date()?);
        let chosen_language = request.language.or(config.language);
        // Only exclusions need the working folder, and asking for it costs a system call.
        let here = if config.exclude.is_empty() { None } else { std::env::current_dir().ok() };
        let mut settings = Self {
            mode: request.mode,
            recommend: !request.no_recommend,
            units: request.units.or(config.units).unwrap_or_default(),
            chosen_language,
            language: chosen_language.unwrap_or_else(Language::of_system),
            fingerprint: request.fingerprint,
            previews: request.previews,
            folders: here.map(|here| (here.clone(), joined(&here, folder))),
            configuration,
            catalogs: Vec::new(),
            baseline_file: None,
            baseline: None,
            unmigrated_baseline: None,
            config,
            catalog,
            clock,
        };
        settings.add_catalogs(&catalog_folders)?;
        if let Some(path) = &request.baseline {
            settings.add_baseline(path)?;
        }
        Ok(settings)
    }

    pub fn text_of_config(path: &Path) -> Result<String, RunError> {
        Ok(read(path)?.text.unwrap_or_default())
    }

    pub fn read_baseline(path: &Path) -> Result<(StoredBaseline, InputFile), RunError> {
        let file = read(path)?;
        match StoredBaseline::parse(text(&file)) {
            Ok(baseline) => Ok((baseline, file)),
            Err(fault) => Err(RunError::within(file, vec![fault])),
        }
    }

    fn add_baseline(&mut self, path: &Path) -> Result<(), RunError> {
        let (stored, file) = Self::read_baseline(path)?;
        match stored {
            StoredBaseline::Current(baseline) => self.baseline = Some(baseline),
            StoredBaseline::VersionOne(_) => self.unmigrated_baseline = Some(stored),
        }
        self.baseline_file = Some(file);
        Ok(())
    }

    /// A drive's figures, without its findings.
    pub(super) fn case_of(&self, record: &Record) -> Case<'_> {
        let (drive, mut faults) = read_drive(record, &self.config.input_units);
        Case::new(drive, &self.catalog, &mut faults)
    }

    fn add_catalogs(&mut self, folders: &[PathBuf]) -> Result<(), RunError> {
        let mut paths = Vec::new();
        for folder in folders {
            paths.extend(catalog_files(folder)?);
        }
        let mut additions = Additions::default();
        let mut seen = Vec::new();
        for path in paths {
            let real = path.canonicalize().unwrap_or_else(|_| path.clone());
            if seen.contains(&real) {
                continue;
            }
            seen.push(real);
            let file = read(&path)?;
            match self.catalog.add(text(&file), &file.path, &mut additions) {
                Ok(name) => self.catalogs.push((name, file)),
                Err(faults) => return Err(RunError::within(file, faults)),
            }
        }
        Ok(())
    }

    /// The voice for the terminal and the reports.
    pub fn voice(&self) -> Voice<'static> {
        Voice::new(self.language, self.units)
    }

    /// The voice for JSON and the CI formats, which do not change with the machine that they are made on.
    pub fn voice_for_programs(&self) -> Voice<'static> {
        Voice::new(self.chosen_language.unwrap_or(Language::ENGLISH), self.units)
    }

    pub fn configuration(&self) -> Option<&InputFile> {
        self.configuration.as_ref()
    }

    pub fn baseline_file(&self) -> Option<&InputFile> {
        self.baseline_file.as_ref()
    }

    /// The configuration, the catalogs and the baseline, each with what it is.
    pub fn used_files(&self) -> impl Iterator<Item = (Message, &InputFile)> {
        let configuration = self.configuration.iter().map(|file| (words::configuration(), file));
        let catalogs = self.catalogs.iter().map(|(name, file)| (words::catalog(name), file));
        let baseline = self.baseline_file.iter().map(|file| (words::baseline(), file));
        configuration.chain(catalogs).chain(baseline)
    }

    pub fn book(&self) -> &Rulebook {
        &self.config.rulebook
    }

    pub fn reader(&self) -> ReadOptions<'_> {
        let config = &self.config;
        ReadOptions {
            columns: &config.columns,
            default_units: &config.input_units,
            catalog: &self.catalog,
            fingerprint: self.fingerprint,
            previews: self.previews,
        }
    }

    pub fn waivers(&self) -> Waivers<'_> {
        Waivers { site: &self.config.waivers, book: self.book(), clock: &self.clock }
    }

    pub(super) fn excludes(&self, path: &Path) -> bool {
        self.for_exclusions(path).is_some_and(|own| self.config.exclude.has(&own, || path.is_dir()))
    }

    pub(super) fn excludes_sheet(&self, path: &Path, sheet: &str) -> bool {
        self.for_exclusions(path).is_some_and(|own| self.config.exclude.has_sheet(&own, sheet))
    }

    /// The path from the configuration's folder. Nothing if the configuration excludes nothing.
    fn for_exclusions(&self, path: &Path) -> Option<PathBuf> {
        let (here, config_folder) = self.folders.as_ref()?;
        let whole = joined(here, path);
        Some(whole.strip_prefix(config_folder).unwrap_or(&whole).into())
    }
}

impl Request {
    /// The configuration, and the catalogs with their folders, as they are now. They need be neither sound nor there.
    pub fn files_behind(&self) -> Vec<PathBuf> {
        #[derive(serde::Deserialize)]
        struct OnlyCatalogs {
            catalogs: Vec<PathBuf>,
        }
        let mut folders = self.catalogs.clone();
        if let Some(path) = &self.config
            && let Ok(file) = read(path)
            && let (Some(own), _) = yaml::load_what_reads::<OnlyCatalogs>(text(&file))
        {
            folders.extend(own.catalogs.iter().map(|folder| path.with_file_name(folder)));
        }
        let files = folders.iter().flat_map(|folder| catalog_files(folder).unwrap_or_default());
        self.config.iter().cloned().chain(files).chain(folders.clone()).collect()
    }
}

fn catalog_files(folder: &Path) -> Result<Vec<PathBuf>, RunError> {
    let mut files = Vec::new();
    let is_shown = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    };
    for entry in walkdir::WalkDir::new(folder)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_shown)
    {
        let entry = entry.map_err(|error| {
            let path = error.path().unwrap_or(folder);
            let why = error.io_error().map_or_else(|| Message::text(error.to_string()), io_cause);
            RunError::new(
                words::unreadable_catalog(path.to_string_lossy(), why),
                words::check_the_path(),
            )
        })?;
        let is_yaml = entry.path().extension().is_some_and(|extension| {
            ["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known))
        });
        if entry.file_type().is_file() && (is_yaml || entry.depth() == 0) {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        let message = words::empty_catalog(folder.to_string_lossy());
        return Err(RunError::new(message, words::empty_catalog_help()));
    }
    Ok(files)
}
