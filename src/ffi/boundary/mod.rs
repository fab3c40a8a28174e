//! All that touches a caller's pointer: null checks, casts, ownership and the panic guard.

pub(super) mod context;
mod function;
pub(super) mod give;
mod guard;
mod handles;
pub(super) mod settings;
mod status;
pub(super) mod take;

use libc::c_char;

pub(super) use guard::guard;
pub(super) use status::Status;

/// The version of the binary interface. Additions do not change it.
pub const DAUBER_ABI_VERSION: u32 = 1;

/// In a number or a count that allows it: leave the value to Dauber. As an output: there is no value.
pub const DAUBER_AUTO: i64 = -4611686018427387904;

/// The `DAUBER_ABI_VERSION` that the library was built with.
#[unsafe(no_mangle)]
pub extern "C" fn dauber_abi_version() -> u32 {
    DAUBER_ABI_VERSION
}

/// The library's version, such as `1.2.3`. The text is never freed.
#[unsafe(no_mangle)]
pub extern "C" fn dauber_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
