//! Most lines are plain moves, spelt alike for every controller. Their numbers are read on a second
//! thread, a window ahead of the interpreter, which reads any other line itself.

use std::ops::Range;

use super::Controller;
use super::block::{Block, LARGEST_NUMBER, number};
use crate::Result;
use crate::program::read::source::Cursor;

const WINDOW_BYTES: usize = 1 << 18;
/// No controller finds a line of this length too long.
const LONGEST_LINE: usize = 79;
const MOST_WORDS: usize = 6;

/// `G0` or `G1`, then capital letters with numbers, each once and after one space.
struct PlainMove {
    /// Where the line starts in its file, and its bytes with its ending.
    offset: usize,
    length: u8,
    /// The G number, in tenths.
    motion: u8,
    /// 0 after the last.
    letters: [u8; MOST_WORDS],
    values: [f64; MOST_WORDS],
}

impl Controller<'_, '_> {
    /// Runs the program to its end. No text is read ahead twice, however often it is called.
    pub(super) fn run_all(&mut self) -> Result<()> {
        let files = self.recorder.source.files;
        let (mut block, mut read_to) = (Block::default(), vec![0; files.len()]);
        let (mut ready, mut next) = (Vec::new(), Vec::new());
        while !self.ended {
            let Cursor { file, offset, .. } = self.recorder.source.at;
            let start = read_to[file].max(offset);
            let bytes = files[file].read(start..start + WINDOW_BYTES + LONGEST_LINE)?;
            read_to[file] = start + bytes.len().min(WINDOW_BYTES);
            let until = if bytes.is_empty() { usize::MAX } else { start };
            let ran;
            (ran, next) = rayon::join(
                || self.run_until(until, &ready, &mut block),
                || plain_moves(&bytes, start..read_to[file], next),
            );
            ran?;
            std::mem::swap(&mut ready, &mut next);
            if self.recorder.source.at.file != file {
                ready.clear();
            }
        }
        Ok(())
    }

    /// Runs lines until the program ends, leaves its present file, or comes to this offset in it.
    fn run_until(&mut self, offset: usize, mut ready: &[PlainMove], block: &mut Block) -> Result<()> {
        let file = self.recorder.source.at.file;
        while !self.ended && self.recorder.source.at.file == file && self.recorder.source.at.offset < offset {
            match ready {
                [line, rest @ ..] if line.offset == self.recorder.source.at.offset => {
                    self.recorder.source.pass(line.length.into())?;
                    block.set_move(line.motion.into(), line.words());
                    self.run_block(block)?;
                    ready = rest;
                }
                [line, rest @ ..] if line.offset < self.recorder.source.at.offset => ready = rest,
                _ => match self.recorder.source.next()? {
                    Some(line) => self.line(&line, block)?,
                    None => self.end_of_file(),
                },
            }
        }
        Ok(())
    }
}

/// The plain moves that start in a window of a file, in memory that is used again. `bytes` start there too.
fn plain_moves(bytes: &[u8], window: Range<usize>, mut moves: Vec<PlainMove>) -> Vec<PlainMove> {
    moves.clear();
    let mut offset = window.start;
    while offset < window.end {
        let rest = &bytes[offset - window.start..];
        offset += match PlainMove::at(rest, offset) {
            Some(line) => moves.push_mut(line).length.into(),
            None => memchr::memchr(b'\n', &rest[..window.end - offset]).map_or(window.len(), |end| end + 1),
        };
    }
    moves
}

impl PlainMove {
    #[inline]
    fn at(bytes: &[u8], offset: usize) -> Option<Self> {
        let text = &bytes[..bytes.len().min(LONGEST_LINE)];
        let [b'G', digit @ (b'0' | b'1'), rest @ ..] = text else { return None };
        let (mut letters, mut values, mut rest) = ([0; MOST_WORDS], [0.0; MOST_WORDS], rest);
        let mut barred = Block::mask(*b"GM");
        for (own, value) in letters.iter_mut().zip(&mut values) {
            let [b' ', letter @ b'A'..=b'Z', word @ ..] = rest else { break };
            let (found, after) = number(word);
            *value = found
                .filter(|found| found.abs() <= LARGEST_NUMBER && barred & Block::mask([*letter]) == 0)?;
            (*own, barred, rest) = (*letter, barred | Block::mask([*letter]), after);
        }
        let ([b'\n', after @ ..] | [b'\r', b'\n', after @ ..]) = rest else { return None };
        let length = (text.len() - after.len()) as u8;
        (letters[0] != 0).then_some(Self { offset, length, motion: 10 * (digit - b'0'), letters, values })
    }

    #[inline]
    fn words(&self) -> impl Iterator<Item = (u8, f64)> {
        self.letters.iter().copied().zip(self.values.iter().copied()).take_while(|&(letter, _)| letter != 0)
    }
}
