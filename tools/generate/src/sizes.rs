//! The size that each struct of settings first had. A new struct is added to the list, and no entry grows.

use std::collections::BTreeMap;

use crate::api::Api;
use crate::names::c_name;
use crate::settings::Kind;
use crate::source::join;

pub const FILE: &str = "tools/generate/first-sizes.txt";
const HEADING: &str =
    "# The size in bytes that each struct of settings first had. No caller can hold a smaller one.";
const SLOT: usize = 8;

/// By the struct's name in C.
pub struct FirstSizes(BTreeMap<String, usize>);

impl FirstSizes {
    pub fn new(listed: &str, api: &Api) -> Self {
        let entries = listed.lines().filter_map(|line| line.split_once(' '));
        let listed: BTreeMap<_, usize> =
            entries.filter_map(|(name, size)| Some((name, size.parse().ok()?))).collect();
        let slots = |kind: &Kind| match kind {
            Kind::Point => 3,
            Kind::Numbers => 2,
            _ => 1,
        };
        let sizes = api.c_settings().map(|settings| {
            let now = SLOT * (1 + settings.fields.iter().map(|field| slots(&field.kind)).sum::<usize>());
            let name = c_name(&settings.name);
            let first = listed.get(name.as_str()).map_or(now, |&first| first.min(now));
            (name, first)
        });
        Self(sizes.collect())
    }

    pub fn of(&self, settings: &str) -> usize {
        self.0[&c_name(settings)]
    }

    pub fn list(&self) -> String {
        format!("{HEADING}\n{}", join(&self.0, "", |(name, size)| format!("{name} {size}\n")))
    }
}
