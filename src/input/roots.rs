//! Paths from the root of a repository, which are the same wherever a run starts.

use std::path::{Path, PathBuf};

use super::display_path;

pub struct Roots {
    here: PathBuf,
    own: Option<PathBuf>,
}

fn root_of(folder: &Path) -> Option<PathBuf> {
    folder.ancestors().find(|ancestor| ancestor.join(".git").exists()).map(Path::to_owned)
}

impl Roots {
    pub fn of_working_folder() -> Self {
        let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
        Self { own: root_of(&here), here }
    }

    /// The folder's path from the root of its repository, else from the working folder.
    pub fn folder(&self, given: &Path) -> PathBuf {
        let real = Path::new(".").join(given).canonicalize().unwrap_or_else(|_| given.into());
        // A submodule's files belong to the repository that the run is in.
        let own = self.own.clone().filter(|root| real.starts_with(root));
        let root = own.or_else(|| root_of(&real)).unwrap_or_else(|| self.here.clone());
        real.strip_prefix(root).map_or_else(|_| given.into(), Path::to_owned)
    }

    pub fn file(&self, given: &Path) -> Option<String> {
        Some(display_path(&self.folder(given.parent()?).join(given.file_name()?)))
    }
}
