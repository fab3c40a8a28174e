//! An array that is only read once it is made, and that takes little memory however long it is.
//!
//! A short one is a plain array. A long one lies in a temporary file, page by page, and keeps the pages
//! that were last read. What finds no room there stays in memory.

use std::fmt::{self, Debug};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use bytemuck::Pod;

use crate::spool::Spool;

/// The bytes of memory that serve a column which is mostly read in order.
pub(crate) const COLUMN_BYTES: usize = 1 << 19;
/// The items in a page.
const PAGE: usize = 256;
const PAGES_PER_WRITE: usize = 16;

/// With its number.
type Page<T> = (usize, Arc<[T]>);

pub(crate) struct Shelf<T> {
    spool: Option<Spool>,
    /// How many items lie in the file: whole pages. The rest follow them.
    stored: usize,
    rest: Vec<T>,
    /// How long the rest may get.
    room: usize,
    /// Each page has one place, by its number.
    recent: Vec<Mutex<Option<Page<T>>>>,
    whole: OnceLock<Vec<T>>,
}

/// Reads items that mostly follow each other.
pub(crate) struct Reader<'a, T> {
    shelf: &'a Shelf<T>,
    page: Option<Page<T>>,
}

impl<T: Pod> Shelf<T> {
    /// An empty one that keeps about this many bytes in memory.
    pub fn new(bytes: usize) -> Self {
        let room = (bytes / size_of::<T>()).next_multiple_of(PAGE);
        Self { spool: None, stored: 0, rest: Vec::new(), room, recent: Vec::new(), whole: OnceLock::new() }
    }

    /// These items, in about this many bytes of memory.
    pub fn of(items: Vec<T>, bytes: usize) -> Self {
        let mut shelf = Self { rest: items, ..Self::new(bytes) };
        if shelf.rest.len() > shelf.room {
            shelf.store();
        }
        shelf.rest.shrink_to_fit();
        shelf
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.rest.len() >= self.room {
            self.store();
        }
        self.rest.push(item);
    }

    #[cold]
    fn store(&mut self) {
        let count = self.rest.len() / PAGE * PAGE;
        self.spool = self.spool.take().or_else(Spool::new);
        let bytes = bytemuck::cast_slice(&self.rest[..count]);
        if self.spool.as_mut().is_none_or(|spool| spool.append(bytes).is_err()) {
            self.room = usize::MAX;
            return;
        }
        self.stored += count;
        self.rest = self.rest.split_off(count);
        if self.recent.is_empty() {
            self.recent.resize_with(self.room / PAGE, Mutex::default);
            self.room = self.room.min(PAGES_PER_WRITE * PAGE);
        }
    }

    pub fn len(&self) -> usize {
        self.stored + self.rest.len()
    }

    #[inline]
    pub fn reader(&self) -> Reader<'_, T> {
        Reader { shelf: self, page: None }
    }

    #[inline]
    pub fn get(&self, index: usize) -> T {
        *self.reader().get(index)
    }

    pub fn iter(&self) -> impl Iterator<Item = T> + Clone + '_ {
        let mut reader = self.reader();
        (0..self.len()).map(move |index| *reader.get(index))
    }

    /// All of it at once, which a long one then keeps in memory.
    #[inline]
    pub fn whole(&self) -> &[T] {
        if self.stored == 0 { &self.rest } else { self.whole.get_or_init(|| self.iter().collect()) }
    }

    fn page(&self, number: usize) -> Arc<[T]> {
        let mut place =
            self.recent[number % self.recent.len()].lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, page)) = place.as_ref().filter(|(own, _)| *own == number) {
            return page.clone();
        }
        let (mut page, start) = (vec![T::zeroed(); PAGE], number * PAGE * size_of::<T>());
        let read =
            self.spool.as_ref().map(|spool| spool.read_into(start, bytemuck::cast_slice_mut(&mut page)));
        // Only a failing disk loses what was written, and every front turns a panic into an error.
        if let Some(Err(error)) = read {
            panic!("{error}");
        }
        place.insert((number, page.into())).1.clone()
    }
}

impl<T: Pod> Reader<'_, T> {
    #[inline]
    pub fn get(&mut self, index: usize) -> &T {
        if let Some(in_rest) = index.checked_sub(self.shelf.stored) {
            return &self.shelf.rest[in_rest];
        }
        let number = index / PAGE;
        self.page.take_if(|(own, _)| *own != number);
        &self.page.get_or_insert_with(|| (number, self.shelf.page(number))).1[index % PAGE]
    }
}

impl<T> Clone for Reader<'_, T> {
    fn clone(&self) -> Self {
        Self { shelf: self.shelf, page: self.page.clone() }
    }
}

impl<T: Pod + PartialEq> PartialEq for Shelf<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<T: Pod + Debug> Debug for Shelf<T> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_list().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_one_gives_back_every_item_from_its_file() {
        let items: Vec<u64> = (0..100_003).map(|index| index * index).collect();
        let mut pushed = Shelf::new(8 * PAGE * 3);
        items.iter().for_each(|&item| pushed.push(item));
        for shelf in [pushed, Shelf::of(items.clone(), 8 * PAGE)] {
            assert!(shelf.rest.capacity() <= 8 * PAGE);
            assert!((0..items.len()).step_by(7919).rev().all(|index| shelf.get(index) == items[index]));
            assert_eq!(shelf.whole(), items);
        }
    }
}
