//! What is laid against what was meant, over every stretch of a bead that is a few widths long.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use super::Clock;

/// The length of a window, in bead widths.
pub(in crate::program) const WIDTHS: f64 = 4.0;

/// A stretch of a bead.
pub(in crate::program) struct Window {
    pub steps: RangeInclusive<usize>,
    /// The share by which it gets too much material; negative for too little.
    pub error: f64,
    /// How far along the bead it starts.
    pub start: f64,
    /// The share of a whole window's length that it has: less than 1 for a bead that is shorter than one.
    pub share: f64,
}

/// Sums from the start of a bead.
#[derive(Clone, Copy, Default)]
struct Sums {
    length: f64,
    laid: f64,
    meant: f64,
    /// The step whose piece ends here.
    step: usize,
}

/// Slides a window along beads that it is given piece by piece.
pub(in crate::program) struct Slider<F> {
    span: f64,
    /// From the last one before the window's start on.
    sums: VecDeque<Sums>,
    visit: F,
}

/// The length of a step over the part, and the mm³ that it is meant to lay and lays at its feed.
#[derive(Clone, Copy)]
pub(in crate::program) struct Load {
    pub length: f64,
    pub meant: f64,
    pub laid: f64,
}

impl Sums {
    fn towards(self, next: Self, length: f64) -> Self {
        let share = if next.length > self.length {
            (length - self.length) / (next.length - self.length)
        } else {
            0.0
        };
        let between = |from: f64, to: f64| from + (to - from) * share;
        Self {
            length,
            laid: between(self.laid, next.laid),
            meant: between(self.meant, next.meant),
            step: next.step,
        }
    }
}

impl<F: FnMut(Window)> Slider<F> {
    pub fn new(bead_width: f64, visit: F) -> Self {
        Self { span: WIDTHS * bead_width, sums: VecDeque::from([Sums::default()]), visit }
    }

    /// Adds a step along which a pump runs at a steady rate, and that should take these seconds.
    #[inline]
    pub fn pump(&mut self, clock: &Clock, step: usize, load: Load, seconds: f64) {
        clock.pieces(step, |share, spent| {
            self.add(
                step,
                Load {
                    length: load.length * share,
                    meant: load.meant * share,
                    laid: load.laid * spent / seconds,
                },
            )
        });
    }

    /// Adds a piece along which all is even. The worst window starts or ends where such a piece does.
    #[inline]
    pub fn add(&mut self, step: usize, load: Load) {
        let last = self.sums[self.sums.len() - 1];
        let new = Sums {
            length: last.length + load.length,
            laid: last.laid + load.laid,
            meant: last.meant + load.meant,
            step,
        };
        self.sums.push_back(new);
        while self.sums[0].length + self.span <= new.length {
            let [first, second] = [self.sums[0], self.sums[1]];
            if first.length + self.span >= last.length {
                self.found(Sums { step: second.step, ..first }, last.towards(new, first.length + self.span));
            }
            if second.length + self.span > new.length {
                return self.found(first.towards(second, new.length - self.span), new);
            }
            self.sums.pop_front();
        }
    }

    /// Ends the bead. One that is shorter than a window is one by itself.
    pub fn cut(&mut self) {
        let last = self.sums[self.sums.len() - 1];
        if last.length < self.span && last.meant > 0.0 {
            let (error, share) = (last.laid / last.meant - 1.0, last.length / self.span);
            (self.visit)(Window { steps: self.sums[1].step..=last.step, error, start: 0.0, share });
        }
        self.sums.clear();
        self.sums.push_back(Sums::default());
    }

    #[inline]
    fn found(&mut self, from: Sums, to: Sums) {
        let error =
            if to.meant > from.meant { (to.laid - from.laid) / (to.meant - from.meant) - 1.0 } else { 0.0 };
        (self.visit)(Window { steps: from.step..=to.step, error, start: from.length, share: 1.0 });
    }
}
