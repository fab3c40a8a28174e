//! The memory that one call may take. Running out of it would end the host, so a call stops short.
//!
//! Two things hold a call to its [`Budget`]. A [`crate::limits::Limit`] that knows the bytes of each
//! item refuses work before it starts. And while the work runs, the process is watched, so that what
//! no estimate foresaw ends in an error too.

#[allow(unsafe_code, reason = "memory is asked about and handed back through calls into the system")]
mod system;

pub(crate) use system::hand_back;

use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use crate::Result;
use crate::error::ensure;
use crate::settings::settings;
use system::{Room, Usage};

pub(crate) const MEGABYTE: f64 = 1e6;
/// Work of fewer bytes than this fits every budget, and is not weighed.
pub(crate) const NEGLIGIBLE: f64 = 16.0 * MEGABYTE;
/// The share of the machine's free memory that a call takes unless it is told otherwise.
const SHARE_OF_FREE: f64 = 0.5;
/// The most that it takes of what the process's limits leave. The rest is for the host, for saving,
/// and for arrays that double as they grow.
const SHARE_OF_ALLOWED: f64 = 2.0 / 3.0;
/// A call is stopped once it has taken this share of the address space that was left.
const LAST_OF_ADDRESSES: f64 = 0.75;
/// The address space of a thread: its stack, and the arena that the allocator keeps for it.
const THREAD_SPACE: f64 = 72.0 * 1024.0 * 1024.0;
/// Threads get at most this share of a limited address space.
const SHARE_FOR_THREADS: f64 = 0.25;
/// Where the system does not say how much is free.
const PRESUMED_FREE: f64 = 8000.0 * MEGABYTE;

settings! {
    /// The memory that a call may take.
    pub struct MemorySettings {
        /// Memory that the work may take; auto is half of what is free, within the process's limits.
        memory: Option<f64> = None, "MB", 16.0..=100000000.0;
    }
}

/// How many budgets are spent, so that a call whose own is not can tell at the cost of one load.
static SPENT: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static CURRENT: RefCell<Option<Arc<Budget>>> = const { RefCell::new(None) };
}

/// What one call may take, from when it starts.
#[derive(Debug)]
pub(crate) struct Budget {
    pub bytes: f64,
    /// As many of the threads that were asked for as there is room for.
    pub threads: usize,
    /// Whether the process's limits set it, so that no setting raises it.
    is_capped: bool,
    /// The usage past which it is spent.
    most: Usage,
    is_spent: AtomicBool,
}

impl Budget {
    /// The budget of a call that asks for so many megabytes, and starts so many threads.
    pub(crate) fn new(megabytes: Option<f64>, threads: usize) -> Arc<Self> {
        let (Room { free, allowed, addresses }, now) = (Room::now(), Usage::now());
        let threads = threads.min(((addresses * SHARE_FOR_THREADS / THREAD_SPACE) as usize).max(1));
        let for_work = (addresses - threads as f64 * THREAD_SPACE).max(addresses / 2.0);
        let wanted =
            megabytes.map_or(SHARE_OF_FREE * free.unwrap_or(PRESUMED_FREE), |given| given * MEGABYTE);
        let cap = SHARE_OF_ALLOWED * allowed.min(for_work);
        let bytes = wanted.min(cap).max(NEGLIGIBLE);
        let most = Usage {
            resident: now.resident + bytes,
            addresses: now.addresses + (LAST_OF_ADDRESSES * addresses).max(addresses - for_work / 4.0),
        };
        Arc::new(Self { bytes, threads, is_capped: cap < wanted, most, is_spent: AtomicBool::new(false) })
    }

    /// That of the call which this thread works for.
    pub(crate) fn current() -> Option<Arc<Self>> {
        CURRENT.try_with(|current| current.borrow().clone()).ok().flatten()
    }

    /// Runs `work` on this thread under this budget.
    pub(crate) fn over<T>(self: Arc<Self>, work: impl FnOnce() -> T) -> T {
        struct Restore(Option<Arc<Budget>>);
        impl Drop for Restore {
            fn drop(&mut self) {
                let _ = CURRENT.try_with(|current| current.replace(self.0.take()));
            }
        }
        let _outer = Restore(CURRENT.try_with(|current| current.replace(Some(self))).ok().flatten());
        work()
    }

    /// Looks at the process, and marks the budget as spent if that has grown past it.
    pub(crate) fn watch(&self) {
        let now = Usage::now();
        let is_over = now.resident > self.most.resident || now.addresses > self.most.addresses;
        if is_over && !self.is_spent.swap(true, Ordering::Relaxed) {
            SPENT.fetch_add(1, Ordering::Relaxed);
        }
    }

    /// Fails if the budget of this thread's call is spent.
    #[inline]
    pub(crate) fn check() -> Result<()> {
        if SPENT.load(Ordering::Relaxed) == 0 { Ok(()) } else { Self::check_own() }
    }

    #[cold]
    fn check_own() -> Result<()> {
        let Some(budget) = Self::current() else { return Ok(()) };
        ensure!(
            !budget.is_spent.load(Ordering::Relaxed),
            TooLarge,
            "the work has outgrown {budget}: make the job smaller or coarser, or {}",
            budget.remedy()
        );
        Ok(())
    }

    /// How to get a larger one.
    pub(crate) fn remedy(&self) -> &'static str {
        match self.is_capped {
            true => "raise the limit that the system sets on this process's memory",
            false => "raise the setting memory if the machine has more",
        }
    }
}

impl fmt::Display for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the memory budget of {:.0} MB", self.bytes / MEGABYTE)
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        SPENT.fetch_sub(usize::from(*self.is_spent.get_mut()), Ordering::Relaxed);
    }
}
