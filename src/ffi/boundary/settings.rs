//! Settings structs of any age.
//!
//! A struct is a row of eight-byte slots: its size, then each field in the order of its declaration.
//! An older caller's struct ends early, though not before the `least` size that it first had, and the
//! rest is default. A newer caller's goes on past what this library knows; [`init`] marks those slots,
//! and [`read`] refuses a struct in which one changed.

use libc::c_char;

use serde_json::{Map, Value, json};

use super::status::Failure;
use super::{DAUBER_AUTO, take};
use crate::error::{ensure, error};
use crate::limits::Limit;
use crate::settings::{Field, Kind, Settings};

const SLOT: usize = 8;
const MOST_BYTES: usize = 4096;
const LIST: Limit = Limit::new(1_000_000, "numbers in one setting");
const UNKNOWN_SLOT: i64 = DAUBER_AUTO;

/// Fills the caller's struct of `size` bytes with as much of `defaults` as fits.
pub(in crate::ffi) unsafe fn init<T>(
    settings: *mut T,
    size: usize,
    least: usize,
    defaults: &T,
) -> Result<(), Failure> {
    take::required(settings, "settings")?;
    let (slots, known) = (settings.cast::<i64>(), size_of::<T>() / SLOT);
    let count = slot_count(size, least, "settings")?;
    // SAFETY: the caller promises `size` bytes, and `T` is nothing but slots.
    unsafe {
        slots.copy_from_nonoverlapping(std::ptr::from_ref(defaults).cast(), count.min(known));
        (known..count).for_each(|slot| slots.add(slot).write(UNKNOWN_SLOT));
        slots.write(size as i64);
    }
    Ok(())
}

/// The settings in the caller's struct, checked; the defaults for NULL.
pub(in crate::ffi) unsafe fn read<S: Settings>(
    first: *const i64,
    least: usize,
    name: &str,
) -> Result<S, Failure> {
    // SAFETY: passed on from the caller.
    Ok(S::from_values(&unsafe { values(first, S::FIELDS, least, name) }?)?)
}

unsafe fn values(
    first: *const i64,
    fields: &[Field],
    least: usize,
    name: &str,
) -> Result<Map<String, Value>, Failure> {
    let mut values = Map::new();
    if first.is_null() {
        return Ok(values);
    }
    // SAFETY: every struct starts with its size.
    let &size = unsafe { take::one(first, name) }?;
    // SAFETY: the caller promises as many bytes as the struct says that it has.
    let mut rest = &unsafe { take::array(first, slot_count(size as usize, least, name)?, name) }?[1..];
    for field in fields {
        let Some((slots, later)) = rest.split_at_checked(width(field)) else {
            return if rest.is_empty() { Ok(values) } else { Err(wrong_size(size as usize, name).into()) };
        };
        // SAFETY: the pointers among the slots are the caller's promise.
        values.insert(field.name.into(), unsafe { value(field, slots) }?);
        rest = later;
    }
    if rest.iter().any(|&slot| slot != UNKNOWN_SLOT) {
        let version = env!("CARGO_PKG_VERSION");
        let message = format!("{name} sets a field that Dauber {version} does not have: update the library");
        return Err(error!(Unsupported, "{message}").into());
    }
    Ok(values)
}

fn slot_count(size: usize, least: usize, name: &str) -> crate::Result<usize> {
    let fits = (least..=MOST_BYTES).contains(&size) && size.is_multiple_of(SLOT);
    fits.then_some(size / SLOT).ok_or_else(|| wrong_size(size, name))
}

fn wrong_size(size: usize, name: &str) -> crate::Error {
    error!(
        Setting,
        "{name} has a struct_size of {size}, which no release had: fill it with its _init call, and give that \
         the sizeof the struct, not of a pointer"
    )
}

fn width(field: &Field) -> usize {
    match field.kind {
        Kind::Point => 3,
        Kind::Numbers => 2,
        Kind::Number | Kind::Count | Kind::Switch | Kind::Choice(_) | Kind::Text => 1,
    }
}

/// A field as a job would spell it. What is out of range stays a number, for the field to refuse.
unsafe fn value(field: &Field, slots: &[i64]) -> Result<Value, Failure> {
    let (whole, real) = (slots[0], |slot: &i64| f64::from_bits(*slot as u64));
    let address = std::ptr::with_exposed_provenance::<c_char>(whole as usize);
    Ok(match field.kind {
        Kind::Number | Kind::Point if real(&whole) == DAUBER_AUTO as f64 => json!("auto"),
        Kind::Count if whole == DAUBER_AUTO => json!("auto"),
        Kind::Number => finite(field, &[real(&whole)])?[0].take(),
        Kind::Point => finite(field, &slots.iter().map(real).collect::<Vec<_>>())?,
        Kind::Switch if matches!(whole, 0 | 1) => json!(whole == 1),
        Kind::Choice(names) if (0..names.len() as i64).contains(&whole) => json!(names[whole as usize]),
        Kind::Count | Kind::Switch | Kind::Choice(_) => json!(whole),
        Kind::Text if address.is_null() => json!(""),
        // SAFETY: the caller promises text.
        Kind::Text => json!(unsafe { take::text(address, field.name) }?),
        Kind::Numbers => {
            let count = LIST.check(slots[1] as u64 as f64, &format!("shorten {}", field.name))?;
            // SAFETY: the caller promises this many numbers.
            finite(field, unsafe { take::array(address.cast(), count, field.name) }?)?
        }
    })
}

/// JSON cannot carry NaN or infinity as far as the field's own check.
fn finite(field: &Field, numbers: &[f64]) -> crate::Result<Value> {
    for number in numbers {
        ensure!(
            number.is_finite(),
            NotFinite,
            "{} is {number}, but must be {}",
            field.name,
            field.expected()
        );
    }
    Ok(json!(numbers))
}
