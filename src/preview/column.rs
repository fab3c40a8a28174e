//! Long runs of numbers, packed for the page. `page/columns.js` unpacks them.
//!
//! A number is rounded to a count of steps, and kept as its difference from the one before. A
//! difference `d` is the base-128 number `4|d| + 2(d < 0) + r`, where `r` says that a count of
//! repeats follows. So a column that is constant, or that counts, takes a few bytes.

use serde_json::{Value, json};

use crate::geometry::Point;

/// Lengths are kept to a micrometre.
pub(super) const PER_MILLIMETRE: f64 = 1000.0;
/// Differences of counts up to this stay exact in JavaScript.
const LARGEST_COUNT: f64 = 1e15;
const BASE_64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

#[derive(Clone, Default)]
pub(super) struct Column {
    steps_per_unit: f64,
    length: usize,
    last: i64,
    /// The difference that is not yet written, and how often it has come.
    run: (i64, u64),
    bytes: Vec<u8>,
}

impl Column {
    pub fn new(steps_per_unit: f64) -> Self {
        Self { steps_per_unit, ..Self::default() }
    }

    #[inline]
    pub fn push(&mut self, number: f64) {
        let count = ((number * self.steps_per_unit).clamp(-LARGEST_COUNT, LARGEST_COUNT)
            + 0.5_f64.copysign(number)) as i64;
        if count - self.last != self.run.0 {
            self.write_run();
            self.run = (count - self.last, 0);
        }
        self.run.1 += 1;
        self.last = count;
        self.length += 1;
    }

    fn write_run(&mut self) {
        let (difference, times) = self.run;
        if times > 0 {
            self.write(4 * difference.unsigned_abs() + 2 * u64::from(difference < 0) + u64::from(times > 1));
        }
        if times > 1 {
            self.write(times);
        }
    }

    fn write(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    pub fn into_json(mut self) -> Value {
        self.write_run();
        let mut column = json!({"stepsPerUnit": self.steps_per_unit, "length": self.length});
        column["packed"] = base_64(&self.bytes).into();
        column
    }
}

/// A column for each coordinate.
pub(super) struct Points([Column; 3]);

impl Points {
    pub fn new(steps_per_unit: f64) -> Self {
        Self(std::array::from_fn(|_| Column::new(steps_per_unit)))
    }

    /// Places in millimetres, packed.
    pub fn lengths(points: impl Iterator<Item = Point>) -> Value {
        let mut columns = Self::new(PER_MILLIMETRE);
        points.for_each(|point| columns.push(point));
        columns.into_json()
    }

    #[inline]
    pub fn push(&mut self, coordinates: impl Into<[f64; 3]>) {
        self.0.iter_mut().zip(coordinates.into()).for_each(|(column, number)| column.push(number));
    }

    pub fn into_json(self) -> Value {
        self.0.into_iter().map(Column::into_json).collect()
    }
}

/// Without padding, which browsers do not need.
fn base_64(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len().div_ceil(3) * 4);
    for group in bytes.chunks(3) {
        let bits =
            group.iter().zip([16, 8, 0]).fold(0, |bits, (&byte, shift)| bits | usize::from(byte) << shift);
        text.extend(
            [18, 12, 6, 0][..=group.len()].iter().map(|shift| char::from(BASE_64[bits >> shift & 63])),
        );
    }
    text
}
