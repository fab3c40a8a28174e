//! What happens at some rows of a long list. A lattice does the same few things at each of a million
//! rows, so a group of items that comes again is kept once, and its row costs eight bytes.

use std::ops::Range;

/// How many groups are remembered, to be found again.
const REMEMBERED: usize = 4093;

pub(crate) trait Item: Copy + PartialEq {
    /// A number that equal items share, and that most others do not.
    fn digest(&self) -> u64;
}

#[derive(Debug, Clone)]
pub(crate) struct SparseList<T> {
    /// Each row that has items, in order, and the number of their group.
    rows: Vec<[u32; 2]>,
    /// Where each group starts among the items. The last is the last row's own, and can still change.
    starts: Vec<u32>,
    items: Vec<T>,
    /// The number of a recent group for each digest.
    known: Vec<u32>,
}

impl<T> Default for SparseList<T> {
    fn default() -> Self {
        Self { rows: Vec::new(), starts: Vec::new(), items: Vec::new(), known: Vec::new() }
    }
}

impl<T: Item> SparseList<T> {
    /// Adds an item to the last row, or to a later one.
    pub fn push(&mut self, row: usize, item: T) {
        if self.last_row() != Some(row) {
            self.share_last_group();
            self.rows.push([row as u32, self.starts.len() as u32]);
            self.starts.push(self.items.len() as u32);
        }
        self.items.push(item);
    }

    /// The items of a row that is the last, or comes after it.
    pub fn open(&mut self, row: usize) -> &mut [T] {
        let own = if self.last_row() == Some(row) { self.span(self.starts.len() - 1) } else { 0..0 };
        &mut self.items[own]
    }

    fn share_last_group(&mut self) {
        let Some(group) = self.starts.len().checked_sub(1) else { return };
        let own = self.span(group);
        let mix = |digest: u64, item: &T| {
            (digest.rotate_left(23) ^ item.digest()).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        let place = (self.items[own.clone()].iter().fold(1, mix) % REMEMBERED as u64) as usize;
        self.known.resize(REMEMBERED, 0);
        let earlier = self.known[place] as usize;
        if earlier < group && self.items[self.span(earlier)] == self.items[own.clone()] {
            let last = self.rows.len() - 1;
            self.rows[last][1] = earlier as u32;
            self.starts.pop();
            self.items.truncate(own.start);
        } else {
            self.known[place] = group as u32;
        }
    }

    #[inline]
    fn span(&self, group: usize) -> Range<usize> {
        self.starts[group] as usize..self.starts.get(group + 1).map_or(self.items.len(), |&end| end as usize)
    }

    pub fn last_row(&self) -> Option<usize> {
        self.rows.last().map(|&[row, _]| row as usize)
    }

    /// How many items are held.
    pub fn held(&self) -> usize {
        self.items.len()
    }

    /// Whether some row has such an item.
    pub fn any(&self, wanted: impl Fn(&T) -> bool) -> bool {
        self.items.iter().any(wanted)
    }

    /// The items of one row.
    pub fn at(&self, row: usize) -> &[T] {
        self.cursor(row).next_at(row)
    }

    /// The rows that have items, from this one on.
    #[inline]
    pub fn cursor(&self, row: usize) -> Cursor<'_, T> {
        Cursor { list: self, rows: &self.rows[self.rows.partition_point(|own| (own[0] as usize) < row)..] }
    }

    /// Every item, with its row.
    pub fn iter(&self) -> impl Iterator<Item = (usize, T)> + Clone {
        self.cursor(0).flat_map(|(row, items)| items.iter().map(move |&item| (row, item)))
    }
}

impl<T: Item> FromIterator<(usize, T)> for SparseList<T> {
    /// The rows come in order.
    fn from_iter<I: IntoIterator<Item = (usize, T)>>(items: I) -> Self {
        let mut list = Self::default();
        items.into_iter().for_each(|(row, item)| list.push(row, item));
        list
    }
}

impl<T: Item> PartialEq for SparseList<T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

/// Hands out rows with their items, in order.
#[derive(Clone)]
pub(crate) struct Cursor<'a, T> {
    list: &'a SparseList<T>,
    rows: &'a [[u32; 2]],
}

impl<'a, T: Item> Cursor<'a, T> {
    /// The next row with its items, if it is wanted.
    #[inline]
    pub fn next_if(&mut self, wanted: impl Fn(usize) -> bool) -> Option<(usize, &'a [T])> {
        let (&[row, group], rest) = self.rows.split_first().filter(|(next, _)| wanted(next[0] as usize))?;
        self.rows = rest;
        Some((row as usize, &self.list.items[self.list.span(group as usize)]))
    }

    /// The items of this row. No row that has any may be skipped.
    #[inline]
    pub fn next_at(&mut self, row: usize) -> &'a [T] {
        self.next_if(|next| next == row).map_or(&[], |(_, items)| items)
    }

    /// Replaces `due` with the items of the rows before a place.
    #[inline]
    pub fn take_before(&mut self, place: f64, due: &mut Vec<(usize, T)>) {
        due.clear();
        while let Some((row, items)) = self.next_if(|row| (row as f64) < place) {
            due.extend(items.iter().map(|&item| (row, item)));
        }
    }
}

impl<'a, T: Item> Iterator for Cursor<'a, T> {
    type Item = (usize, &'a [T]);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_if(|_| true)
    }
}
