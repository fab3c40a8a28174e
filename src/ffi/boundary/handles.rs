//! Which handles the caller holds, and of what types. To ctypes they are all `void *`, so a pointer
//! is looked up here before it is followed.

use std::any::{TypeId, type_name};
use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::status::{Failure, Status};

type Held = BTreeMap<usize, (TypeId, &'static str)>;

static HELD: Mutex<Held> = Mutex::new(BTreeMap::new());

fn held() -> MutexGuard<'static, Held> {
    HELD.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn add<T: 'static>(handle: *const T) {
    held().insert(handle.addr(), (TypeId::of::<T>(), type_name::<T>()));
}

/// Fails unless the caller holds this handle, and it is a `T`.
pub(super) fn check<T: 'static>(handle: *const T, name: &str) -> Result<(), Failure> {
    check_in(&held(), handle, name)
}

/// As [`check`], after which the handle is no longer held.
pub(super) fn remove<T: 'static>(handle: *const T) -> Result<(), Failure> {
    let mut held = held();
    check_in(&held, handle, "what was to be freed")?;
    held.remove(&handle.addr());
    if held.is_empty() {
        // An emptied map keeps its last node, which unloading the library would leak.
        *held = Held::new();
    }
    Ok(())
}

fn check_in<T: 'static>(held: &Held, handle: *const T, name: &str) -> Result<(), Failure> {
    let fault = match held.get(&handle.addr()) {
        Some((kind, _)) if *kind == TypeId::of::<T>() => return Ok(()),
        Some((_, other)) => format!("is a {}", c_name(other)),
        None => "is freed already, or is no handle".into(),
    };
    Err(Failure {
        status: Status::Handle,
        message: format!("{name} {fault}: give a {}", c_name(type_name::<T>())),
    })
}

/// `dauber_panel_set` for `dauber::ffi::generated::PanelSet`.
fn c_name(path: &str) -> String {
    let letters = path.rsplit("::").next().unwrap_or(path).chars();
    let spelt = |letter: char| letter.is_uppercase().then_some('_').into_iter().chain(letter.to_lowercase());
    "dauber".chars().chain(letters.flat_map(spelt)).collect()
}
