//! Writes the files that follow from the settings and the C exports.
//!
//! It reads the library's source and never builds it. A faulty declaration is reported and left
//! out, and the rest is still written. With `--check` it writes nothing and fails on a stale file.

mod api;
mod cpp;
mod csharp;
mod exports;
mod header;
mod member;
mod names;
mod python;
mod reference;
mod rust;
mod settings;
mod shape;
mod sizes;
mod source;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use api::Api;
use sizes::FirstSizes;

type Result<T, E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

/// The checkout, and what was found wrong with it.
struct Run {
    root: PathBuf,
    check_only: bool,
    faults: Vec<String>,
}

impl Run {
    fn generate(&mut self) -> Result<()> {
        let api = Api::read(&self.root, &mut self.faults)?;
        let sizes = FirstSizes::new(&fs::read_to_string(self.root.join(sizes::FILE))?, &api);
        self.write(sizes::FILE, &sizes.list())?;
        self.write("src/ffi/generated/mod.rs", &rust::module(&api, &sizes))?;
        let header = header::header(&self.root, &api, &mut self.faults)?;
        self.write("include/dauber.h", &header)?;
        self.write("include/dauber.hpp", &cpp::header(&api))?;
        self.write("dotnet-wrapper/Generated/Native.cs", &csharp::native(&api))?;
        self.write("dotnet-wrapper/Generated/Settings.cs", &csharp::settings(&api))?;
        self.write("dotnet-wrapper/Generated/Types.cs", &csharp::types(&api))?;
        self.write("python/dauber/__init__.py", &python::package(&api))?;
        self.write("python/dauber/_signatures.py", &python::signatures(&api))?;
        self.faults.extend(python::clashes(&api));
        self.write("docs/reference/settings.md", &reference::settings(&api))?;
        self.write("docs/reference/c-api.md", &reference::c_api(&api, &header))
    }

    /// Leaves a file that is up to date alone, so that nothing is rebuilt for it.
    fn write(&mut self, file: &str, content: &str) -> Result<()> {
        let path = self.root.join(file);
        if fs::read_to_string(&path).is_ok_and(|old| old.replace("\r\n", "\n") == content) {
            return Ok(());
        }
        if self.check_only {
            self.faults.push(format!("{file} is stale: run `cargo run -p generate`"));
            return Ok(());
        }
        fs::create_dir_all(path.parent().unwrap_or(&self.root))?;
        Ok(fs::write(path, content)?)
    }
}

/// The checkout that the current folder lies in.
fn checkout() -> Option<PathBuf> {
    let here = std::env::current_dir().ok()?;
    here.ancestors().find(|folder| folder.join("src/ffi/mod.rs").is_file()).map(Path::to_path_buf)
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let (Some(root), true) = (checkout(), arguments.iter().all(|argument| argument == "--check")) else {
        eprintln!("usage, inside the checkout: cargo run -p generate [-- --check]");
        return ExitCode::from(2);
    };
    let mut run = Run { root, check_only: !arguments.is_empty(), faults: Vec::new() };
    if let Err(error) = run.generate() {
        run.faults.push(error.to_string());
    }
    run.faults.iter().for_each(|fault| eprintln!("generate: {fault}"));
    if run.faults.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
