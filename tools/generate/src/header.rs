//! `dauber.h`, which cbindgen writes from the boundary and the generated exports.

use std::path::Path;

use cbindgen::{Builder, Config, DocumentationStyle, Language, RenameRule, Style};

use crate::Result;
use crate::api::Api;
use crate::names::{BANNER, c_name};

const RULES: &str = "\
 * Dauber: checked machine programs for 3D printing on things that are not flat.
 *
 * Units are millimetres, degrees, seconds and mm/s. Text is UTF-8.
 * A call returns a status, and writes its out_ parameters only if that is DAUBER_STATUS_OK.
 * What comes out through a pointer to a pointer is yours: free it with its _free function.
 * Handles are immutable, and any number of threads may use one at once.
 * A name_count says how many items the array before it has. A point is one item.
 * Fill settings with their _init function. NULL settings are the defaults; a context may be NULL.
 * docs/c-api.md has these rules in full.";

pub fn header(root: &Path, api: &Api, faults: &mut Vec<String>) -> Result<String> {
    let mut config = Config {
        language: Language::C,
        header: Some(format!("/*\n {RULES}\n *\n * {BANNER}\n */")),
        include_guard: Some("DAUBER_H".into()),
        no_includes: true,
        sys_includes: vec!["stddef.h".into(), "stdint.h".into()],
        cpp_compat: true,
        usize_is_size_t: true,
        style: Style::Type,
        documentation_style: DocumentationStyle::Doxy,
        tab_width: 4,
        ..Config::default()
    };
    config.enumeration.rename_variants = RenameRule::QualifiedScreamingSnakeCase;
    config.export.rename = api.c_types().into_iter().map(|name| (name.into(), c_name(name))).collect();
    let sources = ["src/ffi/boundary/mod.rs", "src/ffi/generated/mod.rs"];
    let builder = sources.iter().fold(Builder::new(), |builder, file| builder.with_src(root.join(file)));
    let mut header = Vec::new();
    builder.with_config(config).generate()?.write(&mut header);
    let header = String::from_utf8(header)?;
    let undocumented = functions(&header).filter(|function| function.doc.is_empty());
    faults.extend(undocumented.map(|function| format!("{} has no doc comment", function.name)));
    Ok(header)
}

/// A function as the header declares it.
pub struct Function<'a> {
    pub name: &'a str,
    pub doc: Vec<&'a str>,
    pub declaration: &'a str,
}

pub fn functions(header: &str) -> impl Iterator<Item = Function<'_>> {
    let items = header.split("\n\n").filter(|item| item.ends_with(");") && !item.contains("\ntypedef "));
    items.filter_map(|item| {
        let (comment, declaration) = item.split_once("*/\n").unwrap_or(("", item));
        let doc = comment.lines().filter_map(|line| line.strip_prefix(" *")).map(str::trim).collect();
        Some(Function { name: declaration.split('(').next()?.rsplit([' ', '*']).next()?, doc, declaration })
    })
}
