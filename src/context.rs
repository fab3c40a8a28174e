//! Threads, memory, progress and cancellation for long calls.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

use crate::Result;
use crate::error::{ensure, error};
use crate::memory::{Budget, MemorySettings};
use crate::settings::Settings;

const MOST_THREADS: usize = 256;
/// Room for the solvers' frames, whatever the platform's default is.
const STACK_BYTES: usize = 8 << 20;
/// How often the waiting thread looks at the process's memory.
const WATCH: Duration = Duration::from_millis(5);

type Progress = dyn Fn(&str, f64) + Send + Sync;

/// How a long call runs. Clones share one cancel switch.
#[derive(Clone, Default)]
pub struct Context {
    threads: usize,
    /// In megabytes.
    memory: Option<f64>,
    cancelled: Arc<AtomicBool>,
    progress: Option<Arc<Progress>>,
}

impl Context {
    /// Every core, and no progress reports.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses this many threads; 0 means one per core. Results do not depend on it.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.threads = threads.min(MOST_THREADS);
        self
    }

    /// Lets each call take this many megabytes, from 16 up, or what the process's limits allow if
    /// that is less. With `None` it is half of what is free. Work that needs more is an error.
    pub fn with_memory(mut self, megabytes: Option<f64>) -> Result<Self> {
        MemorySettings::default().memory(megabytes).validate()?;
        self.memory = megabytes;
        Ok(self)
    }

    /// The same context, with this budget unless it has one of its own.
    pub(crate) fn or_memory(&self, megabytes: Option<f64>) -> Self {
        Self { memory: self.memory.or(megabytes), ..self.clone() }
    }

    /// Reports the stage's name and its share done, from 0 to 1, on any of the call's threads.
    #[must_use]
    pub fn with_progress(mut self, progress: impl Fn(&str, f64) + Send + Sync + 'static) -> Self {
        self.progress = Some(Arc::new(progress));
        self
    }

    /// Stops every call that uses this context, now and later. Safe from any thread.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether [`Context::cancel`] was called.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// Fails once cancelled, or out of memory. Cheap enough for inner loops.
    #[inline]
    pub(crate) fn check(&self) -> Result<()> {
        ensure!(!self.is_cancelled(), Cancelled, "the call was cancelled");
        Budget::check()
    }

    /// Reports progress, then fails if cancelled.
    pub(crate) fn step(&self, stage: &str, share: f64) -> Result<()> {
        if let Some(progress) = &self.progress {
            progress(stage, share.clamp(0.0, 1.0));
        }
        self.check()
    }

    /// Runs `work` on this thread, within the memory budget.
    pub(crate) fn budgeted<T>(&self, work: impl FnOnce() -> T) -> T {
        Budget::current().unwrap_or_else(|| Budget::new(self.memory, 0)).over(work)
    }

    /// Runs `work` in a thread pool that ends with it, or in the pool that the caller is in.
    ///
    /// All parallel code runs inside this, so rayon's global pool is never started in the host.
    pub(crate) fn run<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        self.check()?;
        if rayon::current_thread_index().is_some() {
            return self.budgeted(work);
        }
        let (mut work, mut outcome) = (Some(work), None);
        self.in_pool(&mut || outcome = work.take().map(|work| work()))?;
        outcome.unwrap_or_else(|| Err(error!(Internal, "the thread pool did not run the call")))
    }

    /// Not generic, so that the pool's machinery is compiled once.
    fn in_pool(&self, work: &mut (dyn FnMut() + Send)) -> Result<()> {
        let threads = match self.threads {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            threads => threads,
        };
        let (budget, mut workers) = (Budget::new(self.memory, threads), Vec::new());
        let threads = budget.threads;
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .spawn_handler(|worker| {
                let builder = std::thread::Builder::new().name("dauber".into());
                let budget = budget.clone();
                workers.push(builder.stack_size(STACK_BYTES).spawn(|| budget.over(|| worker.run()))?);
                Ok(())
            })
            .build()
            .map_err(|cause| error!(Internal, "cannot start {threads} threads ({cause}): ask for fewer"))?;
        let (running, ended) = (Mutex::new(true), Condvar::new());
        let is_running = || running.lock().unwrap_or_else(PoisonError::into_inner);
        pool.in_place_scope(|scope| {
            scope.spawn(|_| {
                let outcome = catch_unwind(AssertUnwindSafe(work));
                *is_running() = false;
                ended.notify_one();
                outcome.unwrap_or_else(|panic| resume_unwind(panic));
            });
            while ended.wait_timeout_while(is_running(), WATCH, |running| *running).is_ok_and(|wait| *wait.0)
            {
                budget.watch();
            }
        });
        drop(pool);
        // Joined, so that the host may unload the library as soon as the call returns.
        let ended = workers.into_iter().all(|worker| worker.join().is_ok());
        ensure!(ended, Internal, "a worker thread failed: please report this fault");
        Ok(())
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("threads", &self.threads)
            .field("memory", &self.memory)
            .field("cancelled", &self.is_cancelled())
            .finish_non_exhaustive()
    }
}
