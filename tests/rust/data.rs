//! Finds the public meshes and scans that sit beside a developer's checkout.

use std::io::Write;
use std::path::{Path, PathBuf};

/// The path of a data file such as `shells/hypar.obj`. Without the folder, says so and gives `None`.
pub fn find(name: &str) -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data");
    if !folder.is_dir() {
        // Written past the test harness, which hides what a passing test prints.
        let notice = format!("skipped: no ../shared/data folder to read {name} from\n");
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
        return None;
    }
    Some(folder.join(name))
}
