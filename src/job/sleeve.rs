//! `sleeve`.

use super::Workflow;

pub(super) const WORKFLOWS: &[Workflow] = &[];
