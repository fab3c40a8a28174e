//! Results on their way out, and the arrays that the caller then owns.

use libc::c_char;
use std::ptr;

use super::{DAUBER_AUTO, guard, handles};
use crate::geometry::{Point, Point2, Vector};
use crate::settings::Choice;

/// An array of numbers that the caller owns. A point or a vector takes three.
#[repr(C)]
pub struct Numbers {
    /// The first number.
    pub data: *const f64,
    /// How many numbers there are.
    pub count: usize,
}

/// An array of whole numbers that the caller owns: indices, counts or choices.
#[repr(C)]
pub struct Indices {
    /// The first number.
    pub data: *const u32,
    /// How many numbers there are.
    pub count: usize,
}

/// UTF-8 text, or the content of a file, that the caller owns.
#[repr(C)]
pub struct Bytes {
    /// The first byte. A NUL follows the last, so text can be used as it is.
    pub data: *const c_char,
    /// How many bytes there are, without that NUL.
    pub count: usize,
}

/// What crosses as one or more `T` in a row.
pub(in crate::ffi) trait Row<T> {
    fn append_to(&self, flat: &mut Vec<T>);
}

macro_rules! rows {
    ($($row:ty => $cell:ty, |$it:ident| $cells:expr;)+) => {$(
        impl Row<$cell> for $row {
            fn append_to(&self, flat: &mut Vec<$cell>) {
                let $it = self;
                flat.extend($cells);
            }
        }
    )+};
}

rows! {
    f64 => f64, |number| [*number];
    Point => f64, |point| point.iter();
    Point2 => f64, |point| point.iter();
    Vector => f64, |vector| vector.iter();
    u32 => u32, |index| [*index];
    usize => u32, |index| [*index as u32];
}

impl<T: Copy, const N: usize> Row<T> for [T; N] {
    fn append_to(&self, flat: &mut Vec<T>) {
        flat.extend_from_slice(self);
    }
}

impl<T: Choice> Row<u32> for T {
    fn append_to(&self, flat: &mut Vec<u32>) {
        flat.push(self.index() as u32);
    }
}

/// Writes an output, unless the caller passed NULL to go without. The pointer must be aligned.
pub(in crate::ffi) unsafe fn put<T>(output: *mut T, value: impl FnOnce() -> T) {
    if !output.is_null() {
        // SAFETY: not NULL and aligned; the caller promises room for a `T`.
        unsafe { output.write(value()) }
    }
}

/// A handle that the caller owns and may use from any thread.
pub(in crate::ffi) fn handle<T: Send + Sync + 'static>(value: T) -> *mut T {
    owned(value)
}

fn owned<T: 'static>(value: T) -> *mut T {
    const { assert!(size_of::<T>() > 0, "handles are told apart by their addresses") };
    let handle = Box::into_raw(Box::new(value));
    handles::add(handle);
    handle
}

/// Frees what [`handle`] made, and does nothing for NULL. For anything else it only leaves a message.
pub(in crate::ffi) unsafe fn free<T: 'static>(handle: *mut T) {
    guard(&|| {
        if !handle.is_null() {
            handles::remove(handle)?;
            // SAFETY: a `T` that was given out and not freed; the caller promises that no call is using it.
            drop(unsafe { Box::from_raw(handle) });
        }
        Ok(())
    });
}

pub(in crate::ffi) fn number_or_auto(number: Option<f64>) -> f64 {
    number.unwrap_or(DAUBER_AUTO as f64)
}

pub(in crate::ffi) fn numbers(rows: &[impl Row<f64>]) -> *mut Numbers {
    let (data, count) = release(flatten(rows));
    owned(Numbers { data, count })
}

pub(in crate::ffi) fn indices(rows: &[impl Row<u32>]) -> *mut Indices {
    let (data, count) = release(flatten(rows));
    owned(Indices { data, count })
}

pub(in crate::ffi) fn bytes(content: impl Into<Vec<u8>>) -> *mut Bytes {
    let mut content = content.into();
    content.reserve_exact(1);
    content.push(0);
    let (data, count) = release(content);
    owned(Bytes { data: data.cast(), count: count - 1 })
}

fn flatten<T, R: Row<T>>(rows: &[R]) -> Vec<T> {
    let mut flat = Vec::with_capacity(rows.len() * (size_of::<R>() / size_of::<T>()).max(1));
    rows.iter().for_each(|row| row.append_to(&mut flat));
    flat
}

fn release<T>(array: Vec<T>) -> (*const T, usize) {
    let array = Box::into_raw(array.into_boxed_slice());
    (array.cast_const().cast(), array.len())
}

/// Frees what [`release`] let go of.
unsafe fn reclaim<T>(data: *const T, count: usize) {
    // SAFETY: the caller promises the pointer and count that `release` gave.
    drop(unsafe { Box::from_raw(ptr::slice_from_raw_parts_mut(data.cast_mut(), count)) });
}

impl Drop for Numbers {
    fn drop(&mut self) {
        // SAFETY: only `numbers` makes one, and the caller leaves its fields alone.
        unsafe { reclaim(self.data, self.count) }
    }
}

impl Drop for Indices {
    fn drop(&mut self) {
        // SAFETY: only `indices` makes one, and the caller leaves its fields alone.
        unsafe { reclaim(self.data, self.count) }
    }
}

impl Drop for Bytes {
    fn drop(&mut self) {
        // SAFETY: only `bytes` makes one, and the caller leaves its fields alone.
        unsafe { reclaim(self.data, self.count + 1) }
    }
}

/// Frees an array of numbers. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_numbers_free(numbers: *mut Numbers) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { free(numbers) }
}

/// Frees an array of whole numbers. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_indices_free(indices: *mut Indices) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { free(indices) }
}

/// Frees text or bytes. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_bytes_free(bytes: *mut Bytes) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { free(bytes) }
}
