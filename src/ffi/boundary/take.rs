//! Arguments on their way in. Each function is told the parameter's name, for its message.
//!
//! What makes these `unsafe` is the same throughout: a pointer that is not NULL must point at what
//! the header says, and stay good and unchanged until the export returns.

use std::ffi::CStr;

use libc::c_char;

use super::handles;
use super::status::{Failure, Status};
use crate::error::error;
use crate::settings::Choice;

/// No array is longer. It is also the longest that .NET can hold.
const MOST_BYTES: usize = i32::MAX as usize;

type Taken<T> = Result<T, Failure>;

/// Fails unless the pointer can be followed.
pub(in crate::ffi) fn required<T>(pointer: *const T, name: &str) -> Taken<()> {
    if pointer.is_null() {
        return Err(Failure { status: Status::Null, message: format!("{name} is NULL, but is needed") });
    }
    aligned(pointer, name)
}

/// Fails unless the pointer is NULL or can be followed.
pub(in crate::ffi) fn aligned<T>(pointer: *const T, name: &str) -> Taken<()> {
    if pointer.is_aligned() {
        return Ok(());
    }
    let message = format!("{name} is misaligned: its address must be a multiple of {}", align_of::<T>());
    Err(Failure { status: Status::Null, message })
}

/// A point or a fixed number of numbers.
pub(in crate::ffi) unsafe fn one<'a, T>(pointer: *const T, name: &str) -> Taken<&'a T> {
    required(pointer, name)?;
    // SAFETY: not NULL and aligned; the rest is the caller's promise.
    Ok(unsafe { &*pointer })
}

/// A handle of this type.
pub(in crate::ffi) unsafe fn handle<'a, T: 'static>(pointer: *const T, name: &str) -> Taken<&'a T> {
    required(pointer, name)?;
    handles::check(pointer, name)?;
    // SAFETY: a `T` that was given out and not freed; the caller promises not to free it meanwhile.
    Ok(unsafe { &*pointer })
}

/// A handle that may be NULL.
pub(in crate::ffi) unsafe fn optional<'a, T: 'static>(pointer: *const T, name: &str) -> Taken<Option<&'a T>> {
    // SAFETY: passed on from the caller.
    (!pointer.is_null()).then(|| unsafe { handle(pointer, name) }).transpose()
}

/// A flat array, which may be NULL if it is empty. Every bit pattern must be a valid `T`.
pub(in crate::ffi) unsafe fn array<'a, T>(first: *const T, count: usize, name: &str) -> Taken<&'a [T]> {
    let most = MOST_BYTES / size_of::<T>();
    if count > most {
        return Err(error!(TooLarge, "{name}_count is {count}, more than the limit of {most}").into());
    }
    if count == 0 {
        return Ok(&[]);
    }
    required(first, name)?;
    // SAFETY: not NULL, aligned and not too long; the rest is the caller's promise.
    Ok(unsafe { std::slice::from_raw_parts(first, count) })
}

/// UTF-8 text that ends with a NUL.
pub(in crate::ffi) unsafe fn text<'a>(first: *const c_char, name: &str) -> Taken<&'a str> {
    required(first, name)?;
    // SAFETY: not NULL; the caller promises the NUL.
    let text = unsafe { CStr::from_ptr(first) }.to_str();
    text.map_err(|cause| error!(Format, "{name} is not UTF-8 from byte {} on", cause.valid_up_to()).into())
}

/// The variant with this number.
pub(in crate::ffi) fn choice<T: Choice>(number: i64, name: &str) -> Taken<T> {
    let known = usize::try_from(number).ok().and_then(|index| T::ALL.get(index));
    known.copied().ok_or_else(|| {
        let (last, names) = (T::ALL.len() - 1, T::NAMES.join(", "));
        error!(Setting, "{name} is {number}, but must be from 0 to {last} ({names})").into()
    })
}

/// The variants with these numbers.
pub(in crate::ffi) fn choices<T: Choice>(numbers: &[u32], name: &str) -> Taken<Vec<T>> {
    numbers.iter().map(|&number| choice(number.into(), name)).collect()
}

/// A finite number.
pub(in crate::ffi) fn number(number: f64, name: &str) -> Taken<f64> {
    if number.is_finite() {
        return Ok(number);
    }
    Err(error!(NotFinite, "{name} is {number}, but must be finite").into())
}
