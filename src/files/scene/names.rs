//! The names in a file, and which of them the user chose.

use rustc_hash::FxHashMap;

use crate::Result;
use crate::error::{ensure, error};
use crate::files::text;
use crate::limits::Limit;
use crate::settings::suggestion;

/// Stands between a layer and one within it, as in Rhino.
pub(in crate::files) const WITHIN: &str = "::";
const NAMES: Limit = Limit::new(1_000_000, "names in a file");
/// A name is cut off after this many characters.
const LONGEST_NAME: usize = 500;
/// A message lists this many names.
const LISTED: usize = 12;

/// A name that `select` can choose, with the numbers of objects that go by it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name {
    /// The name itself. A layer within another is `outer::inner`, and counts towards both.
    pub text: String,
    /// `layer`, `object` or `block`.
    pub kind: &'static str,
    /// Surfaces, solids and meshes.
    pub surfaces: usize,
    /// Curves.
    pub curves: usize,
    /// Points and point clouds.
    pub points: usize,
    /// Objects that are hidden, and so not among the others.
    pub hidden: usize,
}

pub(in crate::files) struct Names {
    pub(super) all: Vec<Name>,
    is_chosen: Vec<bool>,
    numbers: FxHashMap<(&'static str, String), usize>,
    /// The whole of `select` and then its parts between commas, each with whether a name answers to it.
    asked: Vec<(String, bool)>,
}

impl Names {
    pub(super) fn new(select: &str) -> Self {
        let asked = [select].into_iter().chain(select.split(',')).map(str::trim);
        let asked = asked.filter(|word| !word.is_empty()).map(|word| (word.to_owned(), false)).collect();
        Self { all: Vec::new(), is_chosen: Vec::new(), numbers: FxHashMap::default(), asked }
    }

    /// The number of a name, unless that is empty.
    pub fn number(&mut self, kind: &'static str, name: &str) -> Result<Option<usize>> {
        let printable = name.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
        let text: String = printable.take(LONGEST_NAME).collect();
        let key = (kind, text.to_lowercase());
        if text.is_empty() || self.numbers.contains_key(&key) {
            return Ok(self.numbers.get(&key).copied());
        }
        let mut is_chosen = false;
        for (word, is_answered) in &mut self.asked {
            let outer = key.1.strip_suffix(&word.to_lowercase());
            if outer.is_some_and(|outer| outer.is_empty() || outer.ends_with(WITHIN)) {
                (is_chosen, *is_answered) = (true, true);
            }
        }
        let number = NAMES.check(self.all.len() as f64, "export only what is to be printed")?;
        self.all.push(Name { text, kind, surfaces: 0, curves: 0, points: 0, hidden: 0 });
        self.is_chosen.push(is_chosen);
        self.numbers.insert(key, number);
        Ok(Some(number))
    }

    /// Whether an object with these names is wanted.
    pub fn choose(&self, numbers: &[usize]) -> bool {
        self.asked.is_empty() || numbers.iter().any(|&number| self.is_chosen[number])
    }

    /// How a message calls the object at this place in the file, with this name and on this layer.
    pub fn place(&self, number: usize, name: &str, layer: Option<&usize>) -> String {
        let name = if name.is_empty() { number.to_string() } else { text::quoted(name) };
        let layer = layer.map(|&layer| format!(" on layer {}", text::quoted(&self.all[layer].text)));
        format!("object {name}{}", layer.unwrap_or_default())
    }

    pub(super) fn has_choice(&self) -> bool {
        !self.asked.is_empty()
    }

    /// Fails if `select` has a name that the file has not.
    pub(super) fn check_choice(&self) -> Result<()> {
        let [(_, false), parts @ ..] = &self.asked[..] else { return Ok(()) };
        let Some((word, _)) = parts.iter().find(|(_, is_answered)| !is_answered) else { return Ok(()) };
        ensure!(self.used().next().is_some(), Setting, "nothing in the file has a name: select nothing");
        let hint = suggestion(word, self.used().take(LISTED * LISTED).map(|name| name.text.as_str()));
        Err(error!(
            Setting,
            "no layer or object is named {}: select one of {}{hint}",
            text::quoted(word),
            self.list()
        ))
    }

    /// The first names that have objects, for a message.
    pub(super) fn list(&self) -> String {
        let mut names: Vec<_> = self.used().take(LISTED + 1).map(|name| text::quoted(&name.text)).collect();
        if let Some(more) = names.get_mut(LISTED) {
            *more = "and more".into();
        }
        names.join(", ")
    }

    pub(super) fn used(&self) -> impl Iterator<Item = &Name> {
        self.all.iter().filter(|name| name.surfaces + name.curves + name.points + name.hidden > 0)
    }
}
