//! Everything that the source declares, read and checked.

use std::collections::BTreeSet;
use std::path::Path;

use syn::parse::ParseStream;
use syn::{Item, Lit};

use crate::Result;
use crate::exports::{Export, Handle, Record, is_public};
use crate::names::{BOUNDARY_TYPES, WRAPPER_TYPES, c_name, usable};
use crate::settings::{Choice, Kind, Settings, Variant};
use crate::shape::Declared;
use crate::source::{Source, between, doc, literal, sources};

#[derive(Default)]
pub struct Api {
    pub version: String,
    pub abi_version: String,
    /// In the order of their numbers.
    pub statuses: Vec<Variant>,
    pub subjects: Vec<Subject>,
    pub handles: Vec<Handle>,
    pub records: Vec<Record>,
    pub exports: Vec<Export>,
    /// Every struct of settings, also those that only jobs use.
    pub settings: Vec<Settings>,
    pub choices: Vec<Choice>,
}

/// One file of exports.
pub struct Subject {
    pub name: String,
    pub doc: String,
    items: Vec<Item>,
}

impl Api {
    pub fn read(root: &Path, faults: &mut Vec<String>) -> Result<Self> {
        let mut api = Self::default();
        let manifest = std::fs::read_to_string(root.join("Cargo.toml"))?;
        let version = manifest.lines().find_map(|line| between(line, "version = \"", "\""));
        api.version = version.ok_or("Cargo.toml has no version")?.into();
        for source in sources(root, "src")? {
            api.read_declarations(&source, faults)?;
            match between(&source.path, "src/ffi/", ".rs") {
                Some("boundary/mod" | "boundary/status") => api.read_boundary(&source)?,
                Some(name) if name != "mod" && !name.contains('/') => {
                    let file = source.parse()?;
                    let doc = doc(&file.attrs, &source.path)?;
                    api.subjects.push(Subject { name: name.into(), doc, items: file.items });
                }
                _ => {}
            }
        }
        api.read_subjects(faults);
        api.check_c_names(faults);
        Ok(api)
    }

    fn read_declarations(&mut self, source: &Source, faults: &mut Vec<String>) -> Result<()> {
        if !source.text.contains("settings! {") && !source.text.contains("choices! {") {
            return Ok(());
        }
        for item in source.parse()?.items {
            let Item::Macro(item) = item else { continue };
            let read = match item.mac.path.segments.last() {
                Some(name) if name.ident == "settings" => (item.mac)
                    .parse_body_with(|input: ParseStream| Settings::parse(input, &source.path))
                    .map(|settings| self.settings.push(settings)),
                Some(name) if name.ident == "choices" => (item.mac)
                    .parse_body_with(|input: ParseStream| Choice::parse(input, &source.path))
                    .map(|choice| self.choices.push(choice)),
                _ => Ok(()),
            };
            faults.extend(read.err().map(|fault| format!("{}: {fault}", source.path)));
        }
        Ok(())
    }

    fn read_boundary(&mut self, source: &Source) -> Result<()> {
        let integer = |expression| match literal(expression) {
            Some(Lit::Int(number)) => number.base10_digits().to_string(),
            _ => String::new(),
        };
        for item in &source.parse()?.items {
            match item {
                Item::Const(item) if item.ident == "DAUBER_ABI_VERSION" => {
                    self.abi_version = integer(&item.expr)
                }
                Item::Enum(item) if item.ident == "Status" => {
                    for status in &item.variants {
                        let (name, number) = (status.ident.to_string(), status.discriminant.as_ref());
                        let word = integer(&number.ok_or("every status needs its number")?.1);
                        self.statuses.push(Variant { help: doc(&status.attrs, &name)?, name, word });
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn read_subjects(&mut self, faults: &mut Vec<String>) {
        let mut note = |subject: &Subject, name: &syn::Ident, read: Result<()>| {
            faults.extend(read.err().map(|fault| format!("src/ffi/{}.rs: {name}: {fault}", subject.name)));
        };
        let items =
            || self.subjects.iter().flat_map(|subject| subject.items.iter().map(move |item| (subject, item)));
        let (mut handles, mut structs) = (Vec::new(), Vec::new());
        for (subject, item) in items() {
            let (name, attributes) = match item {
                Item::Struct(item) if is_public(&item.vis) && Record::is_one(item) => {
                    structs.push((subject, item));
                    continue;
                }
                Item::Struct(item) if is_public(&item.vis) => (&item.ident, &item.attrs),
                Item::Type(item) if is_public(&item.vis) => (&item.ident, &item.attrs),
                _ => continue,
            };
            let handle = |doc| Handle { name: name.to_string(), doc, subject: subject.name.clone() };
            note(subject, name, doc(attributes, "it").map(|doc| handles.push(handle(doc))));
        }
        let record_names: Vec<_> = structs.iter().map(|(_, item)| item.ident.to_string()).collect();
        let lookup = |name: &str| self.lookup(name, &handles, &record_names);
        let (mut records, mut exports) = (Vec::new(), Vec::new());
        for (subject, item) in structs {
            let record = lookup(&item.ident.to_string()).and_then(|_| Record::parse(item, &lookup));
            note(subject, &item.ident, record.map(|record| records.push(record)));
        }
        for (subject, item) in items() {
            let Item::Fn(item) = item else { continue };
            if is_public(&item.vis) {
                let export = Export::parse(item, &subject.name, &records, &lookup);
                note(subject, &item.sig.ident, export.map(|export| exports.push(export)));
            }
        }
        let sound = |handle: &&Handle| lookup(&handle.name).is_ok();
        let sound: BTreeSet<_> = handles.iter().filter(sound).map(|handle| handle.name.clone()).collect();
        handles.retain(|handle| sound.contains(&handle.name));
        (self.handles, self.records, self.exports) = (handles, records, exports);
    }

    /// What a name is declared as. C has one namespace, so it must be declared exactly once.
    fn lookup(&self, name: &str, handles: &[Handle], records: &[String]) -> Result<Declared> {
        if BOUNDARY_TYPES.contains(&name) || WRAPPER_TYPES.contains(&name) {
            return Err(format!("the name {name} is taken on another front: choose another").into());
        }
        let mut found = Vec::new();
        found.extend(
            handles.iter().filter(|it| it.name == name).map(|it| (Declared::Handle, it.subject.as_str())),
        );
        found.extend(records.iter().filter(|it| *it == name).map(|_| (Declared::Record, "a record")));
        found.extend(
            self.library_settings().filter(|it| it.name == name).map(|it| (Declared::Settings, &*it.file)),
        );
        found.extend(
            self.library_choices().filter(|it| it.name == name).map(|it| (Declared::Choice, &*it.file)),
        );
        let declared = match found[..] {
            [(declared, _)] => declared,
            [] => {
                return Err(
                    format!("{name} is no handle, record, settings or choice: see docs/c-api.md").into()
                );
            }
            [(_, one), (_, other), ..] => {
                return Err(format!("{name} is both in {one} and {other}: rename one").into());
            }
        };
        for field in self.library_settings().filter(|it| it.name == name).flat_map(|it| &it.fields) {
            usable(&field.name)?;
            if let Kind::Choice(choice) = &field.kind {
                self.lookup(choice, handles, records)?;
            }
        }
        Ok(declared)
    }

    fn check_c_names(&mut self, faults: &mut Vec<String>) {
        let mut taken: BTreeSet<_> = self.c_types().into_iter().map(c_name).collect();
        taken.extend(self.handles.iter().map(|handle| c_name(&handle.name) + "_free"));
        self.exports.retain(|export| {
            let fresh = taken.insert(c_name(&export.name));
            let fault = || {
                format!("src/ffi/{}.rs: a type or function is already named {}", export.subject, export.name)
            };
            faults.extend((!fresh).then(fault));
            fresh
        });
    }

    fn library_settings(&self) -> impl Iterator<Item = &Settings> {
        self.settings.iter().filter(|settings| in_library(&settings.file))
    }

    fn library_choices(&self) -> impl Iterator<Item = &Choice> {
        self.choices.iter().filter(|choice| in_library(&choice.file))
    }

    fn is_in_a_signature(&self, name: &str) -> bool {
        self.exports.iter().flat_map(Export::shapes).any(|shape| shape.declared() == Some(name))
    }

    /// The settings that some export takes.
    pub fn c_settings(&self) -> impl Iterator<Item = &Settings> {
        self.library_settings().filter(|settings| self.is_in_a_signature(&settings.name))
    }

    /// The choices that some export takes or gives, alone or in its settings.
    pub fn c_choices(&self) -> impl Iterator<Item = &Choice> {
        let kinds: Vec<_> =
            self.c_settings().flat_map(|settings| &settings.fields).map(|field| &field.kind).collect();
        self.library_choices().filter(move |choice| {
            self.is_in_a_signature(&choice.name) || kinds.contains(&&Kind::Choice(choice.name.clone()))
        })
    }

    /// The Rust name of every type in the header.
    pub fn c_types(&self) -> Vec<&str> {
        let mut names = BOUNDARY_TYPES.to_vec();
        names.extend(self.handles.iter().map(|handle| handle.name.as_str()));
        names.extend(self.c_settings().map(|settings| settings.name.as_str()));
        names.extend(self.c_choices().map(|choice| choice.name.as_str()));
        names
    }

    /// The choice of this name that is declared nearest to a file.
    pub fn choice(&self, name: &str, file: &str) -> Option<&Choice> {
        let nearness =
            |choice: &&Choice| choice.file.bytes().zip(file.bytes()).take_while(|(a, b)| a == b).count();
        self.choices.iter().filter(|choice| choice.name == name).max_by_key(nearness)
    }
}

/// Settings of jobs and of the command line cross as JSON, not as structs.
fn in_library(file: &str) -> bool {
    !file.starts_with("src/job/") && !file.starts_with("src/bin/")
}
