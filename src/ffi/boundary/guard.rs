//! The guard round every export, which turns a panic into a status and keeps it off the terminal.
//!
//! Linked into a Rust program, Dauber shares that program's panic hook. So the hook that is set here
//! is silent only for panics under an export, and hands every other to the hook that it found.

use std::any::Any;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use super::status::{Failure, Status};

/// The name that [`crate::Context`] gives its threads.
const WORKER: &str = "dauber";

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;

static HOSTS_HOOK: OnceLock<Hook> = OnceLock::new();
static CALLS_RUNNING: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static IN_EXPORT: Cell<bool> = const { Cell::new(false) };
}

/// Runs the body of an export.
pub(in crate::ffi) fn guard(body: &dyn Fn() -> Result<(), Failure>) -> Status {
    silence_own_panics();
    let nested = IN_EXPORT.replace(true);
    CALLS_RUNNING.fetch_add(1, Ordering::SeqCst);
    // Handles are immutable, so a panic cannot leave one half changed.
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    CALLS_RUNNING.fetch_sub(1, Ordering::SeqCst);
    IN_EXPORT.set(nested);
    match outcome.unwrap_or_else(|payload| Err(failure_of(payload.as_ref()))) {
        Ok(()) => Status::Ok,
        Err(failure) => failure.record(),
    }
}

fn silence_own_panics() {
    // The hook cannot be changed from a thread that is unwinding.
    if thread::panicking() {
        return;
    }
    HOSTS_HOOK.get_or_init(|| {
        let hosts = panic::take_hook();
        panic::set_hook(Box::new(pass_on_unless_ours));
        hosts
    });
}

fn pass_on_unless_ours(panic: &PanicHookInfo<'_>) {
    let on_worker = || CALLS_RUNNING.load(Ordering::SeqCst) > 0 && thread::current().name() == Some(WORKER);
    if let Some(hosts) = HOSTS_HOOK.get().filter(|_| !(IN_EXPORT.get() || on_worker())) {
        hosts(panic);
    }
}

fn failure_of(payload: &(dyn Any + Send)) -> Failure {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let cause = text.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("no cause given");
    let message = format!("a fault in Dauber stopped the call ({cause}): please report it with the input");
    Failure { status: Status::Panic, message }
}
