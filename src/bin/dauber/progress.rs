//! The progress bar, which shows on a terminal once the work has taken a moment.

use std::time::{Duration, Instant};

use dauber::Context;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const STEPS: u64 = 1000;
const PATIENCE: Duration = Duration::from_millis(300);

/// Runs the work with a context that draws the bar, and clears the bar afterwards.
pub fn shown<T>(context: Context, work: impl FnOnce(&Context) -> T) -> T {
    let style = ProgressStyle::with_template("{msg:28} {wide_bar} {percent:>3}%")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let (bar, start) =
        (ProgressBar::new(STEPS).with_style(style).with_finish(ProgressFinish::AndClear), Instant::now());
    work(&context.with_progress(move |stage, share| {
        if start.elapsed() > PATIENCE {
            bar.set_message(stage.to_owned());
            bar.set_position((share * STEPS as f64) as u64);
        }
    }))
}
