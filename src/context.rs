//! Threads, progress and cancellation for long calls.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::Result;
use crate::error::{ensure, error};

const MOST_THREADS: usize = 256;
/// Room for the solvers' frames, whatever the platform's default is.
const STACK_BYTES: usize = 8 << 20;

type Progress = dyn Fn(&str, f64) + Send + Sync;

/// How a long call runs. Clones share one cancel switch.
#[derive(Clone, Default)]
pub struct Context {
    threads: usize,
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

    /// Fails once cancelled. Cheap enough for inner loops.
    #[inline]
    pub(crate) fn check(&self) -> Result<()> {
        ensure!(!self.is_cancelled(), Cancelled, "the call was cancelled");
        Ok(())
    }

    /// Reports progress, then fails if cancelled.
    pub(crate) fn step(&self, stage: &str, share: f64) -> Result<()> {
        if let Some(progress) = &self.progress {
            progress(stage, share.clamp(0.0, 1.0));
        }
        self.check()
    }

    /// Runs `work` in a thread pool that ends with it, or in the pool that the caller is in.
    ///
    /// All parallel code runs inside this, so rayon's global pool is never started in the host.
    pub(crate) fn run<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        self.check()?;
        if rayon::current_thread_index().is_some() {
            return work();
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
        let mut workers = Vec::new();
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .spawn_handler(|worker| {
                let builder = std::thread::Builder::new().name("dauber".into());
                workers.push(builder.stack_size(STACK_BYTES).spawn(|| worker.run())?);
                Ok(())
            })
            .build()
            .map_err(|cause| error!(Internal, "cannot start {threads} threads ({cause}): ask for fewer"))?;
        pool.install(work);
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
            .field("cancelled", &self.is_cancelled())
            .finish_non_exhaustive()
    }
}
