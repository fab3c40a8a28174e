//! What a workflow declares about itself, and what it hands back.

use serde_json::{Map, Value};

use super::Job;
use crate::geometry::{Mesh, Point, Pose};
use crate::settings::{Field, Settings};
use crate::shell::Standing;
use crate::toolpath::Toolpath;
use crate::{Context, Report, Result};

type Values = Map<String, Value>;

/// One kind of job.
#[derive(Debug)]
#[non_exhaustive]
pub struct Workflow {
    /// Its name in a job file, and its command.
    pub name: &'static str,
    /// One line on what it does.
    pub about: &'static str,
    /// The file that it works on.
    pub input: Input,
    /// The built-in machine that it uses unless told otherwise; `None` if it writes no program.
    pub machine: Option<&'static str>,
    /// Its settings. A key that two groups share sets both, and has the first one's default.
    pub groups: &'static [Group],
    /// Keys whose default differs from their group's, with the text of their flag. That of
    /// `units_per_turn` holds only on the usual machine.
    pub(super) defaults: &'static [(&'static str, &'static str)],
    pub(super) plan: fn(&Job, &Context) -> Result<Plan>,
}

/// Whether a workflow works on a file, and what its help calls that.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// It takes none.
    None,
    /// It can do without.
    Optional(&'static str),
    /// It needs one.
    Required(&'static str),
}

/// One struct of settings, under a heading.
#[derive(Debug)]
#[non_exhaustive]
pub struct Group {
    /// The heading in the help.
    pub heading: &'static str,
    /// The settings.
    pub fields: &'static [Field],
    /// Checks the values that are this group's, and gives all of the group's.
    complete: fn(&Values) -> Result<Values>,
}

impl Group {
    pub(super) const fn of<T: Settings>(heading: &'static str) -> Self {
        Self { heading, fields: T::FIELDS, complete: |values| Ok(T::from_values(values)?.to_values()) }
    }
}

impl Workflow {
    /// Every setting of every group; a shared key comes once for each.
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.groups.iter().flat_map(|group| group.fields)
    }

    pub(super) fn default_values(&self) -> Result<Map<String, Value>> {
        let mut values = Map::new();
        for group in self.groups {
            for (key, value) in (group.complete)(&Map::new())? {
                values.entry(key).or_insert(value);
            }
        }
        for field in self.fields() {
            if let Some((key, text)) = self.defaults.iter().find(|(key, _)| *key == field.name) {
                values.insert(field.name.into(), self.checked(key, field.value_of(text))?);
            }
        }
        Ok(values)
    }

    /// The value in its one spelling, if every group that has the key allows it.
    pub(super) fn checked(&self, key: &str, value: Value) -> Result<Value> {
        let given = Map::from_iter([(key.to_owned(), value)]);
        let mut checked = None;
        for group in self.groups {
            checked = checked.or((group.complete)(&given)?.remove(key));
        }
        Ok(checked.unwrap_or_default())
    }
}

/// What a workflow has worked out for one output folder, before any machine is asked.
#[derive(Debug, Default)]
pub(super) struct Plan {
    /// What the toolpath's own report does not already hold.
    pub report: Report,
    pub toolpath: Option<Toolpath>,
    /// What is printed on, or the solid that is filled, in the part frame.
    pub substrate: Option<Mesh>,
    /// The tops of a mould's pins, for the preview.
    pub pins: Vec<Point>,
    /// Further files, by name.
    pub files: Vec<(String, Vec<u8>)>,
    /// Plans for folders inside this one, by name.
    pub parts: Vec<(String, Plan)>,
    /// Carries a part's frame into that of the whole, for the preview.
    pub pose: Pose,
    /// The parts put together, for the preview.
    pub standing: Option<Standing>,
}

impl Plan {
    /// The plan to print one toolpath on, or in, a substrate.
    pub(super) fn printing(toolpath: Toolpath, substrate: Mesh) -> Self {
        Self { toolpath: Some(toolpath), substrate: Some(substrate), ..Self::default() }
    }
}
