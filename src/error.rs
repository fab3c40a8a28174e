//! Why a call gave no result. What is wrong *with* a result is a [`crate::Finding`] instead.

use std::fmt;

/// The result of every fallible call.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The kinds of failure. Each has a status number in the C API.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A setting or argument is unknown, of the wrong type or out of range.
    Setting,
    /// A number is NaN or infinite.
    NotFinite,
    /// An index points past the end of its array.
    Index,
    /// The geometry cannot serve: empty, flat, or closed where it must be open.
    Geometry,
    /// The input, or the work that it asks for, is past a stated limit.
    TooLarge,
    /// The context was cancelled.
    Cancelled,
    /// A check refused the job, so what was asked for does not exist.
    Refused,
    /// A file could not be opened, read or written.
    File,
    /// The content of a file or text cannot be understood.
    Format,
    /// The request is understood, but this machine or this version cannot do it.
    Unsupported,
    /// A fault in Dauber, or the system denied it a thread.
    Internal,
}

/// A failure, with a message that says what, where and how to mend it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    /// An error of this kind.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// What kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The message for the user.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The same error, led by the file or part that it concerns.
    #[must_use]
    pub fn within(self, place: impl fmt::Display) -> Self {
        Self::new(self.kind, format!("{place}: {}", self.message))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// `error!(Geometry, "point {i} …")` makes an [`Error`] of that kind.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        $crate::Error::new($crate::ErrorKind::$kind, format!($($message)+))
    };
}

/// `ensure!(condition, Geometry, "…")` returns that error unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $kind:ident, $($message:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::error!($kind, $($message)+));
        }
    }};
}

pub(crate) use {ensure, error};
