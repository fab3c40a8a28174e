//! The numbered statuses, and the message that goes with a failure.

use std::cell::RefCell;
use std::ffi::CString;

use libc::c_char;

use crate::{Error, ErrorKind};

/// How a call ended. After any status but OK, `dauber_last_error` says what, where and how to mend it.
#[repr(C)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// The call succeeded and wrote its outputs.
    Ok = 0,
    /// A pointer that is needed is NULL or misaligned.
    Null = 1,
    /// A setting or argument is unknown, of the wrong type or out of range.
    Setting = 2,
    /// A number is NaN or infinite.
    NotFinite = 3,
    /// An index points past the end of its array, or arrays differ in length.
    Index = 4,
    /// The geometry cannot serve: empty, flat, or closed where it must be open.
    Geometry = 5,
    /// The input, or the work that it asks for, is past a stated limit.
    TooLarge = 6,
    /// The context was cancelled.
    Cancelled = 7,
    /// A check refused the job, so what was asked for does not exist.
    Refused = 8,
    /// A file could not be opened, read or written.
    File = 9,
    /// The content of a file or text cannot be understood.
    Format = 10,
    /// The request is understood, but this machine or this version cannot do it.
    Unsupported = 11,
    /// A fault in Dauber, or the system denied it a thread.
    Internal = 12,
    /// A fault in Dauber stopped the call. Every handle is still good.
    Panic = 13,
    /// A handle is of another type, is freed already, or is none.
    Handle = 14,
}

/// A status other than OK, with its message.
pub(in crate::ffi) struct Failure {
    pub(super) status: Status,
    pub(super) message: String,
}

thread_local! {
    static LAST_ERROR: RefCell<Option<CString>> = const { RefCell::new(None) };
}

impl Failure {
    /// Leaves the message for this thread to fetch.
    pub(super) fn record(self) -> Status {
        let message = CString::new(self.message.replace('\0', "\\0")).ok();
        // A thread that is ending has nowhere to keep a message, and gets the status alone.
        let _ = LAST_ERROR.try_with(|last| last.replace(message));
        self.status
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::Setting => Status::Setting,
            ErrorKind::NotFinite => Status::NotFinite,
            ErrorKind::Index => Status::Index,
            ErrorKind::Geometry => Status::Geometry,
            ErrorKind::TooLarge => Status::TooLarge,
            ErrorKind::Cancelled => Status::Cancelled,
            ErrorKind::Refused => Status::Refused,
            ErrorKind::File => Status::File,
            ErrorKind::Format => Status::Format,
            ErrorKind::Unsupported => Status::Unsupported,
            ErrorKind::Internal => Status::Internal,
        };
        Self { status, message: error.to_string() }
    }
}

/// The UTF-8 message of the last call that failed on this thread; empty if none has. It stays good
/// until the next failure on this thread.
#[unsafe(no_mangle)]
pub extern "C" fn dauber_last_error() -> *const c_char {
    let message = LAST_ERROR.try_with(|last| last.borrow().as_ref().map(|message| message.as_ptr()));
    message.ok().flatten().unwrap_or(c"".as_ptr())
}
