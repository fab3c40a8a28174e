//! `job.json`: a job as text.

use std::path::{Component, Path};

use serde_json::{Map, Value, json};

use super::{Job, absolute};
use crate::Result;
use crate::error::{ensure, error};
use crate::files::{self, text};
use crate::machine::Machine;
use crate::memory::MemorySettings;
use crate::settings::Settings;

/// The version of the format. A later one must still read this one.
const FORMAT: u64 = 1;
/// A folder at the top of a disk is a project's own if the output folder lies no deeper in it than this.
const DEEPEST_IN_TOP_FOLDER: usize = 2;
/// The keys that are not settings.
pub(super) const OWN_KEYS: [&str; 5] = ["format", "workflow", "input", "machine", "memory"];

impl Job {
    /// Reads a job file. `workflow` is the one to expect, and to use if the file names none.
    pub fn read(path: impl AsRef<Path>, workflow: Option<&str>) -> Result<Self> {
        let path = path.as_ref();
        let (bytes, folder) = (files::read_bytes(path)?, path.parent().unwrap_or(path));
        let job = Self::parse(&text::decode(&bytes), folder, workflow);
        let mut job = job.map_err(|error| error.within(path.display()))?;
        job.sources.push(path.into());
        Ok(job)
    }

    /// Reads a job from JSON. Relative paths in it start from `folder`.
    pub fn from_json(json: &str, folder: impl AsRef<Path>) -> Result<Self> {
        Self::parse(json.trim_start_matches('\u{feff}'), folder.as_ref(), None)
    }

    fn parse(json: &str, folder: &Path, expected: Option<&str>) -> Result<Self> {
        let Keys(keys) = serde_json::from_str(json)
            .map_err(|cause| error!(Format, "this is not a job in JSON: {cause}"))?;
        if let Some(format) = keys.get("format") {
            let number = format.as_f64().filter(|number| number.fract() == 0.0 && *number >= 1.0);
            let number = number.ok_or_else(|| {
                error!(
                    Format,
                    "format is {format}, but must be a whole number with no quotes: write {FORMAT}"
                )
            })?;
            ensure!(
                number == FORMAT as f64,
                Unsupported,
                "the job has format {format}, but this Dauber reads format {FORMAT}: update Dauber"
            );
        }
        let named = keys.get("workflow").map(|name| text_of("workflow", name)).transpose()?;
        let workflow = named.or(expected).ok_or_else(|| {
            error!(Format, "the job names no workflow: add one, such as \"workflow\": \"panel\"")
        })?;
        ensure!(
            expected.is_none_or(|expected| expected == workflow),
            Setting,
            "this is a {workflow} job: run it with `dauber {workflow}`"
        );
        let mut job = Self::new(workflow)?;
        for (key, value) in &keys {
            match (key.as_str(), value) {
                ("format" | "workflow", _) | ("input" | "machine", Value::Null) => {}
                ("memory", _) => job.memory = MemorySettings::from_values(&keys)?.memory,
                ("input", _) => job.set_input(folder.join(text_of(key, value)?))?,
                ("machine", Value::Object(_)) => job.set_machine(Machine::from_json(&value.to_string())?)?,
                ("machine", _) => {
                    let name = text_of(key, value)?;
                    let beside = Some(folder.join(name))
                        .filter(|path| path.is_file() && Machine::named(name).is_err());
                    job.choose_machine(
                        &beside.map_or(name.into(), |path| path.to_string_lossy().into_owned()),
                    )?;
                }
                _ => job.set_from(folder, key, value.clone())?,
            }
        }
        job.recognise_defaults();
        Ok(job)
    }

    /// The job with every setting, as JSON. A machine that is not built in is written out whole.
    pub fn to_json(&self) -> String {
        self.stored(&|_| None)
    }

    /// The same, for a file in `out` or in its folder `part`. Paths start from there, so that the
    /// folder which holds both the inputs and `out` can be moved.
    pub(super) fn to_json_in(&self, out: &Path, part: &str) -> String {
        let mut job = self.clone();
        // A panel's own job prints it alone, under the name that it has in the whole.
        if let Some(number) = part.strip_prefix("panel-").and_then(|number| number.parse::<u32>().ok()) {
            let name = format!("{} {part}", self.values["name"].as_str().unwrap_or_default());
            job.values.extend([("panel".into(), json!(number)), ("name".into(), json!(name.trim_end()))]);
        }
        job.stored(&|path| way_to(path, &absolute(out).ok()?, part))
    }

    fn stored(&self, shorten: &dyn Fn(&Path) -> Option<String>) -> String {
        let spelt = |path: &Path| json!(shorten(path).unwrap_or_else(|| path.to_string_lossy().into()));
        let mut keys = Map::from_iter([
            ("format".into(), json!(FORMAT)),
            ("workflow".into(), json!(self.workflow.name)),
        ]);
        keys.extend(self.input.iter().map(|path| ("input".into(), spelt(path))));
        keys.extend(self.machine.iter().map(|machine| {
            let built_in =
                Machine::named(machine.name()).is_ok_and(|known| known.to_json() == machine.to_json());
            (
                "machine".into(),
                if built_in {
                    json!(machine.name())
                } else {
                    serde_json::from_str(machine.to_json()).unwrap_or_default()
                },
            )
        }));
        keys.extend(self.values.clone());
        keys.extend(self.named_files().map(|(key, path)| (key.into(), spelt(path))));
        format!("{:#}\n", Value::Object(keys))
    }
}

/// The way from a part's folder in `out` to a file; none if they share no folder that could be a project's.
fn way_to(file: &Path, out: &Path, part: &str) -> Option<String> {
    let shared = file.components().zip(out.components()).take_while(|(a, b)| a == b).count();
    let depth = out.components().take(shared).filter(|step| matches!(step, Component::Normal(_))).count();
    let up = out.components().count() - shared;
    let down = file.components().skip(shared).map(|step| step.as_os_str().to_string_lossy());
    let steps = std::iter::repeat_n("..".into(), up + usize::from(!part.is_empty())).chain(down);
    (depth > 1 || depth == 1 && up <= DEEPEST_IN_TOP_FOLDER).then(|| steps.collect::<Vec<_>>().join("/"))
}

fn text_of<'a>(key: &str, value: &'a Value) -> Result<&'a str> {
    value.as_str().ok_or_else(|| error!(Format, "{key} is {value}, but must be text in quotes"))
}

/// A JSON object in which no key comes twice, since the first would be lost without a word.
struct Keys(Map<String, Value>);

impl<'de> serde::Deserialize<'de> for Keys {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Keys(Map::new()))
    }
}

impl<'de> serde::de::Visitor<'de> for Keys {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("keys and values between { and }")
    }

    fn visit_map<A: serde::de::MapAccess<'de>>(mut self, mut entries: A) -> Result<Self, A::Error> {
        while let Some((key, value)) = entries.next_entry::<String, Value>()? {
            if self.0.insert(key.clone(), value).is_some() {
                return Err(serde::de::Error::custom(format_args!("\"{key}\" is given twice")));
            }
        }
        Ok(self)
    }
}
