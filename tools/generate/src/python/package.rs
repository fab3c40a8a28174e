//! `__init__.py`: all that the package offers.

use std::collections::BTreeSet;

use super::{classes, functions, string, types};
use crate::api::Api;
use crate::names::BANNER;
use crate::source::join;

const OPENING: &str = r#""""Checked machine programs for 3D printing on things that are not flat.

    mould = dauber.orient_on_pin_bed(dauber.surface_from_points(points))
    toolpath = dauber.correct_path(mould, mould.draw().curves, layers=2)
    dauber.emit_code(toolpath, dauber.machine_named("gantry-linuxcnc")).save("out")

Units are millimetres, degrees, seconds and mm/s. Settings are keywords, and None is auto.
"""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import TYPE_CHECKING, Literal, NamedTuple, TypedDict

from . import _signatures
from ._call import call as _call
from ._report import finding_in_words as _finding_in_words
from ._report import require_accepted as _require_accepted
"#;

/// The modules that are written by hand, and what the package offers of each.
const BY_HAND: [(&str, &[&str]); 8] = [
    ("_arrays", &["Indices", "Numbers", "Vector", "Xyz"]),
    ("_context", &["Context", "context_cancel", "context_new", "context_with_memory"]),
    ("_curves", &["curves_polylines", "curves_through"]),
    ("_errors", &["CancelledError", "DauberError", "RefusedError"]),
    ("_function", &["volume_from_function"]),
    ("_handle", &["Handle"]),
    ("_library", &["abi_version", "version"]),
    ("_report", &["report_figures", "report_findings"]),
];

/// The content of `__init__.py`.
pub fn package(api: &Api) -> String {
    let joined: BTreeSet<_> =
        api.exports.iter().filter_map(|it| functions::joined_keywords(api, it)).collect();
    // The functions come before the classes that take them as methods.
    let items: Vec<_> = [types::status(api)]
        .into_iter()
        .chain(api.c_choices().map(types::choice))
        .chain(api.c_settings().map(|settings| types::settings(api, settings)))
        .chain(joined)
        .chain(api.records.iter().map(types::record))
        .chain(api.exports.iter().map(|export| functions::function(api, export)))
        .chain(api.c_settings().map(functions::init))
        .chain(api.handles.iter().map(functions::free))
        .chain(api.handles.iter().map(|handle| classes::class(api, handle)))
        .collect();
    let by_hand = BY_HAND.iter().flat_map(|(_, names)| names.iter().copied());
    let public: BTreeSet<_> = items
        .iter()
        .filter_map(|item| defined(item))
        .chain(by_hand)
        .filter(|it| !it.starts_with('_'))
        .collect();
    format!(
        "# {BANNER}\n{OPENING}{}\nif TYPE_CHECKING:\n    from typing_extensions import Unpack\n\n\
         __version__ = {}\n\n__all__ = [\n{}]\n\n\n{}",
        join(BY_HAND, "", |(module, names)| format!("from .{module} import {}\n", names.join(", "))),
        string(&api.version),
        join(public, "", |name| format!("    {},\n", string(name))),
        items.join("\n\n")
    )
}

/// The name that an alias, a class or a function defines.
fn defined(item: &str) -> Option<&str> {
    item.trim_start_matches("class ").trim_start_matches("def ").split([' ', '(']).next()
}
