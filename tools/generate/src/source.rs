//! Source files, and the plain text of what syn finds in them.

use std::fs;
use std::path::Path;

use syn::{Attribute, Expr, GenericArgument, Lit, Meta, PathArguments, Type};

use crate::Result;

/// A Rust file, by its path from the root with forward slashes.
pub struct Source {
    pub path: String,
    pub text: String,
}

/// Every Rust file under a folder, in the order of their paths.
pub fn sources(root: &Path, folder: &str) -> Result<Vec<Source>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(root.join(folder))? {
        let entry = entry?;
        let path = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            found.extend(sources(root, &path)?);
        } else if path.ends_with(".rs") {
            found.push(Source { text: fs::read_to_string(entry.path())?, path });
        }
    }
    found.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(found)
}

impl Source {
    pub fn parse(&self) -> Result<syn::File> {
        syn::parse_file(&self.text).map_err(|error| format!("{}: {error}", self.path).into())
    }
}

/// An item's doc comment as one line, without rustdoc's links. An item that has none is a fault.
pub fn doc(attributes: &[Attribute], item: &str) -> Result<String> {
    let line = |attribute: &Attribute| match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident("doc") => match literal(&pair.value) {
            Some(Lit::Str(text)) => Some(text.value()),
            _ => None,
        },
        _ => None,
    };
    let lines: Vec<_> = attributes.iter().filter_map(line).collect();
    let words: Vec<_> = lines.iter().flat_map(|line| line.split_whitespace()).collect();
    if words.is_empty() {
        return Err(format!("{item} has no doc comment").into());
    }
    Ok(words.join(" ").replace("[`", "`").replace("`]", "`"))
}

pub fn literal(expression: &Expr) -> Option<&Lit> {
    if let Expr::Lit(expression) = expression { Some(&expression.lit) } else { None }
}

/// A type without spaces, module paths or lifetimes: `Option<&[Point]>`.
pub fn spell(ty: &Type) -> String {
    match ty {
        Type::Reference(reference) if reference.mutability.is_none() => {
            format!("&{}", spell(&reference.elem))
        }
        Type::Slice(slice) => format!("[{}]", spell(&slice.elem)),
        Type::Array(array) => match literal(&array.len) {
            Some(Lit::Int(length)) => format!("[{};{}]", spell(&array.elem), length.base10_digits()),
            _ => "an array of no literal length".into(),
        },
        Type::Tuple(tuple) => format!("({})", tuple.elems.iter().map(spell).collect::<Vec<_>>().join(",")),
        Type::Path(path) => path.path.segments.last().map_or_else(String::new, |last| {
            let PathArguments::AngleBracketed(generics) = &last.arguments else {
                return last.ident.to_string();
            };
            match generics.args.first() {
                Some(GenericArgument::Type(inner)) => format!("{}<{}>", last.ident, spell(inner)),
                _ => last.ident.to_string(),
            }
        }),
        _ => "this type".into(),
    }
}

/// What stands between `open` and `close`, if the text is nothing else.
pub fn between<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// Lines of at most the usual width, each led by `lead`.
pub fn wrap(text: &str, lead: &str) -> String {
    const WIDTH: usize = 100;
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < WIDTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(format!("{lead}{word}")),
        }
    }
    lines.join("\n") + "\n"
}

/// The texts that `write` gives for the items, with `separator` between them.
pub fn join<T>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    write: impl FnMut(T) -> String,
) -> String {
    items.into_iter().map(write).collect::<Vec<_>>().join(separator)
}
