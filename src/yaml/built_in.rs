//! The project's own data files, which need no places in their faults.

use serde::de::DeserializeOwned;

/// The value that a built-in file holds. The tests read every such file, so none can fail here.
pub fn built_in<T: DeserializeOwned>(text: &str) -> T {
    serde_yaml::from_str(text).expect("a built-in file is well formed")
}
