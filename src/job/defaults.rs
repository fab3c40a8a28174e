//! The settings whose default depends on the machine. Until one is set, it changes with the machine.

use serde_json::Value;

use super::{Job, Workflow};
use crate::machine::Machine;

const TURN: &str = "units_per_turn";
const FILAMENT: &str = "filament_diameter";

pub(super) fn keys_that_follow(workflow: &Workflow) -> Vec<&'static str> {
    [TURN, FILAMENT].into_iter().filter(|key| workflow.fields().any(|field| field.name == *key)).collect()
}

impl Job {
    pub(super) fn take_defaults_from_machine(&mut self) {
        for &key in &self.follow_machine {
            self.values.extend(self.default_on_machine(key).map(|value| (key.into(), value)));
        }
    }

    /// A stored job holds every value. Those that are its machine's defaults count as never set.
    pub(super) fn recognise_defaults(&mut self) {
        let mut keys = keys_that_follow(self.workflow);
        keys.retain(|key| self.default_on_machine(key).as_ref() == self.values.get(*key));
        self.follow_machine = keys;
    }

    fn default_on_machine(&self, key: &str) -> Option<Value> {
        let machine = self.machine.as_ref()?;
        if key == FILAMENT {
            return Some(machine.profile().extruder.as_ref()?.filament_diameter.into());
        }
        // The paper's count of a turn suits its machine, and any copy whose turn is counted as before.
        let counting = |machine: &Machine| {
            let turn = machine.axes().iter().find(|axis| axis.turns);
            (machine.dialect(), turn.map(|axis| (axis.letter.clone(), axis.units_per_turn)))
        };
        let is_usual = counting(machine) == counting(&Machine::named(self.workflow.machine?).ok()?);
        let papers = self.workflow.defaults.iter().find(|(own, _)| *own == key && is_usual);
        Some(papers.map_or("", |&(_, text)| text).into())
    }
}
