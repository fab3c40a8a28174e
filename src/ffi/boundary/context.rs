//! Threads, progress and cancelling, for long calls.

use std::ffi::CString;

use libc::{c_char, c_void};
use std::sync::{Mutex, PoisonError};

use super::status::{Failure, Status};
use super::{DAUBER_AUTO, give, guard, take};

/// How long calls run: their threads, their memory, their progress and a switch that cancels them.
pub struct Context(crate::Context);

/// Told the name of a stage and its share done, from 0 to 1. It is called on any of a call's
/// threads, one at a time, and must return normally. `stage` is good only until it does.
pub type Progress = Option<unsafe extern "C-unwind" fn(user: *mut c_void, stage: *const c_char, share: f64)>;

/// The caller's context; every core and no progress for NULL. One that is cancelled stops even a short call.
pub(in crate::ffi) unsafe fn read(context: *const Context) -> Result<crate::Context, Failure> {
    // SAFETY: passed on from the caller.
    let context = unsafe { take::optional(context, "context") }?;
    let context = context.map_or_else(crate::Context::new, |context| context.0.clone());
    context.check()?;
    Ok(context)
}

/// Makes a context. With 0 `threads` a call uses one per core; results do not depend on the number.
/// `progress` may be NULL, and `user` is handed to it as it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_context_new(
    threads: usize,
    progress: Progress,
    user: *mut c_void,
    out_context: *mut *mut Context,
) -> Status {
    guard(&|| {
        take::required(out_context, "out_context")?;
        let mut context = crate::Context::new().with_threads(threads);
        if let Some(progress) = progress {
            let user = Mutex::new(user.expose_provenance());
            context = context.with_progress(move |stage, share| {
                let stage = CString::new(stage).unwrap_or_default();
                let user = user.lock().unwrap_or_else(PoisonError::into_inner);
                // SAFETY: the caller promises a function that any thread may call.
                unsafe { progress(std::ptr::with_exposed_provenance_mut(*user), stage.as_ptr(), share) }
            });
        }
        // SAFETY: checked above.
        unsafe { give::put(out_context, || give::handle(Context(context))) };
        Ok(())
    })
}

/// Makes a context like `context`, which may be NULL, with a memory budget for each call. The two share
/// one cancel switch. Work that needs more than `megabytes`, from 16 up, is `DAUBER_STATUS_TOO_LARGE`.
/// With `DAUBER_AUTO` the budget is half of what is free, within the process's limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_context_with_memory(
    context: *const Context,
    megabytes: f64,
    out_context: *mut *mut Context,
) -> Status {
    guard(&|| {
        // SAFETY: the caller keeps the header's rules.
        let context = unsafe { take::optional(context, "context") }?;
        take::required(out_context, "out_context")?;
        let context = context.map_or_else(crate::Context::new, |context| context.0.clone());
        let context = context.with_memory((megabytes != DAUBER_AUTO as f64).then_some(megabytes))?;
        // SAFETY: checked above.
        unsafe { give::put(out_context, || give::handle(Context(context))) };
        Ok(())
    })
}

/// Stops every call that uses this context, now and later. Any thread may call it, also from
/// within the progress function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_context_cancel(context: *const Context) -> Status {
    guard(&|| {
        // SAFETY: the caller keeps the header's rules.
        unsafe { take::handle(context, "context") }?.0.cancel();
        Ok(())
    })
}

/// Frees a context that no call is using. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dauber_context_free(context: *mut Context) {
    // SAFETY: the caller keeps the header's rules.
    unsafe { give::free(context) }
}
