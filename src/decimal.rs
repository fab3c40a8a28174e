//! Numbers as text: fixed notation, no trailing zeros, no `-0`, the same in every locale.

use std::fmt;
use std::io::Write;

const MOST_DECIMALS: usize = 15;
pub(crate) const POWERS_OF_TEN: [f64; MOST_DECIMALS + 1] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/// Below this, a count of last digits is exact in a double.
const EXACT_COUNT: f64 = 9e15;
/// The three digits of each number below 1000, one to a byte, with the first in the lowest.
static DIGITS: [u32; 1000] = {
    let (mut table, mut number) = ([0; 1000], 0);
    while number < 1000 {
        table[number as usize] =
            u32::from_le_bytes([(number / 100) as u8, (number / 10 % 10) as u8, (number % 10) as u8, 0]);
        number += 1;
    }
    table
};

/// A number and the most decimals to show: `Decimal(1.5, 3)` prints `1.5`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Decimal(pub f64, pub usize);

impl Decimal {
    /// Appends the text. This is the writers' inner loop, so up to eight digits are handled at once.
    #[inline]
    pub(crate) fn push_to(self, out: &mut Vec<u8>) {
        let Self(number, decimals @ ..8) = self else { return self.push_digit_by_digit(out) };
        let scaled @ ..1e8 = number.abs() * POWERS_OF_TEN[decimals] + 0.5 else {
            return self.push_digit_by_digit(out);
        };
        let count = scaled as u32;
        if count > 0 && number < 0.0 {
            out.push(b'-');
        }
        let (millions, thousands) = (count / 1_000_000, count / 1000);
        let three = |group: u32| u64::from(DIGITS[group as usize]);
        let digits = three(millions) >> 8
            | three(thousands - 1000 * millions) << 16
            | three(count - 1000 * thousands) << 40;
        let (text, units) = (digits | u64::from_le_bytes([b'0'; 8]), 7 - decimals);
        let first = (digits | 1 << (8 * units)).trailing_zeros() as usize / 8;
        push_bytes(text >> (8 * first), units + 1 - first, out);
        let shown = decimals.saturating_sub((digits | 1).leading_zeros() as usize / 8);
        push_bytes(text >> (8 * units) & !0xff | u64::from(b'.'), shown + usize::from(shown > 0), out);
    }

    #[inline(never)]
    fn push_digit_by_digit(self, out: &mut Vec<u8>) {
        let mut decimals = self.1.min(MOST_DECIMALS);
        let scaled = self.0.abs() * POWERS_OF_TEN[decimals] + 0.5;
        if scaled >= EXACT_COUNT || scaled.is_nan() {
            // Writing to a vector cannot fail.
            let _ = write!(out, "{}", self.0);
            return;
        }
        let mut count = scaled as u64;
        if count > 0 && self.0 < 0.0 {
            out.push(b'-');
        }
        while decimals > 0 && count.is_multiple_of(10) {
            count /= 10;
            decimals -= 1;
        }
        let mut text = [b'.'; 24];
        let mut start = text.len();
        let mut written = 0;
        while count > 0 || written <= decimals {
            start -= 1 + usize::from(written == decimals && decimals > 0);
            text[start] = b'0' + (count % 10) as u8;
            count /= 10;
            written += 1;
        }
        out.extend_from_slice(&text[start..]);
    }
}

/// Appends the lowest bytes. To copy all and then cut is faster than to copy a varying number.
#[inline]
fn push_bytes(bytes: u64, count: usize, out: &mut Vec<u8>) {
    let end = out.len() + count;
    out.extend_from_slice(&bytes.to_le_bytes());
    out.truncate(end);
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.push_to(&mut text);
        f.pad(&String::from_utf8_lossy(&text))
    }
}
