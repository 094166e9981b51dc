//! Gives a file that replaces another the same readers, or fewer.

use std::fs::File;
use std::io;
use std::path::Path;

pub fn copy(old: &Path, new: &File) -> io::Result<()> {
    use std::fs::Permissions;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    const OF_THE_OWNER: u32 = 0o700;
    let before = old.metadata()?;
    // Only root may give a file away, and whoever else writes one may as well own it.
    let _ = fchown(new, Some(before.uid()), None);
    if fchown(new, None, Some(before.gid())).is_err() {
        return new.set_permissions(Permissions::from_mode(before.mode() & OF_THE_OWNER));
    }
    #[cfg(target_os = "linux")]
    copy_access_list(old, new)?;
    new.set_permissions(before.permissions())
}

/// A new file takes its folder's list, which may name readers that the old file's did not.
#[cfg(target_os = "linux")]
fn copy_access_list(old: &Path, new: &File) -> io::Result<()> {
    use xattr::FileExt;

    const LIST: &str = "system.posix_acl_access";
    match (xattr::get(old, LIST), new.get_xattr(LIST)) {
        (Ok(Some(list)), _) => new.set_xattr(LIST, &list),
        (_, Ok(Some(_))) => new.remove_xattr(LIST),
        _ => Ok(()),
    }
}
