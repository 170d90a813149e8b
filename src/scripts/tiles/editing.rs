//! Changing a program of tiles. No change leaves a block without its end.

use std::ops::Range;

use super::{Tile, TilePlace, TileProgram, block_around, block_ends};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TileDraft {
    pub program: TileProgram,
    /// The gap into which the next tile goes.
    cursor: TilePlace,
}

impl TileDraft {
    /// The cursor begins in the first block or group that is empty, or else at the end of the main part.
    pub fn new(program: TileProgram) -> Self {
        let gap_in = |part: usize| {
            let tiles = program.part(part);
            let is_gap = |pair: &[Tile]| (pair[0].opens_block() || pair[0] == Tile::Otherwise) && pair[1] == Tile::End;
            let index = tiles.windows(2).position(is_gap).map(|index| index + 1).or(tiles.is_empty().then_some(0));
            index.map(|index| TilePlace { part, index })
        };
        let gap = [0].into_iter().chain(program.groups().map(super::Group::part)).find_map(gap_in);
        Self { cursor: gap.unwrap_or(TilePlace { part: 0, index: program.part(0).len() }), program }
    }

    pub const fn cursor(&self) -> TilePlace {
        self.cursor
    }

    /// A place in a group that is not in use means the end of the main part.
    pub fn set_cursor(&mut self, TilePlace { part, index }: TilePlace) {
        let is_in_use = part == 0 || self.program.groups().any(|group| group.part() == part);
        let (part, index) = if is_in_use { (part, index) } else { (0, usize::MAX) };
        self.cursor = TilePlace { part, index: index.min(self.program.part(part).len()) };
    }

    /// The tile that [`Self::delete`] would act on.
    pub fn before_cursor(&self) -> Option<TilePlace> {
        Some(TilePlace { index: self.cursor.index.checked_sub(1)?, ..self.cursor })
    }

    /// Says whether the tile can go at the cursor. The cursor moves on, and into a new block.
    pub fn add(&mut self, tile: Tile) -> bool {
        let TilePlace { part, mut index } = self.cursor;
        let tiles = self.program.part(part);
        if tile == Tile::Otherwise {
            let takes_it = |index| {
                block_around(tiles, index)
                    .is_some_and(|start| matches!(tiles[start], Tile::If(_)) && block_ends(tiles, start).0.is_none())
            };
            // Right after an `If` block, it goes at that block's end.
            let inside = index.checked_sub(1).filter(|&last| tiles[last] == Tile::End);
            let Some(found) = inside.into_iter().chain([index]).find(|&index| takes_it(index)) else { return false };
            index = found;
        }
        let added = [tile, Tile::End];
        self.insert(TilePlace { part, index }, &added[..=usize::from(tile.opens_block())], 1)
    }

    /// Deletes the tile before the cursor. A block's first tile leaves what was in the block, and its end takes that
    /// along.
    pub fn delete(&mut self) {
        let Some(place) = self.before_cursor() else { return };
        let tiles = &mut self.program.parts[place.part];
        if tiles[place.index].opens_block() {
            let (otherwise, end) = block_ends(tiles, place.index);
            [end].into_iter().chain(otherwise).chain([place.index]).for_each(|index| _ = tiles.remove(index));
            self.set_cursor(place);
        } else {
            self.remove(place);
        }
    }

    /// Removes a tile, or the whole block that it begins or ends.
    pub fn remove(&mut self, place: TilePlace) {
        let span = self.span(place);
        self.program.parts[place.part].drain(span.clone());
        self.set_cursor(TilePlace { index: span.start, ..place });
    }

    /// Moves a tile or its whole block into a gap, unless that lies within it.
    pub fn carry(&mut self, from: TilePlace, mut to: TilePlace) {
        let (span, mut moved) = (self.span(from), self.clone());
        let tiles: Vec<_> = moved.program.parts[from.part].drain(span.clone()).collect();
        if from.part == to.part && to.index > span.start {
            let Some(past) = to.index.checked_sub(span.end) else { return };
            to.index = span.start + past;
        }
        if tiles != [Tile::Otherwise] && moved.insert(to, &tiles, tiles.len()) {
            *self = moved;
        }
    }

    /// Gives a block another count or test. If it has tiles in it, it is taken as done, and the cursor goes behind it.
    pub fn adjust(&mut self, place: TilePlace, tile: Tile) {
        let old = &mut self.program.parts[place.part][place.index];
        if std::mem::discriminant(old) == std::mem::discriminant(&tile) {
            *old = tile;
            let span = self.span(place);
            self.set_cursor(TilePlace { index: if span.len() > 2 { span.end } else { span.start + 1 }, ..place });
        }
    }

    /// The indices of a tile, or of the whole block that it begins or ends.
    pub fn span(&self, TilePlace { part, index }: TilePlace) -> Range<usize> {
        let tiles = self.program.part(part);
        match tiles[index] {
            Tile::End => block_around(tiles, index).unwrap_or(index)..index + 1,
            tile if tile.opens_block() => index..block_ends(tiles, index).1 + 1,
            _ => index..index + 1,
        }
    }

    /// Leaves the cursor `passed` tiles further on. Says whether the program is still within its limits.
    fn insert(&mut self, place: TilePlace, tiles: &[Tile], passed: usize) -> bool {
        let mut grown = self.program.clone();
        grown.parts[place.part].splice(place.index..place.index, tiles.iter().copied());
        let fits = grown.is_within_limits();
        if fits {
            self.program = grown;
            self.set_cursor(TilePlace { index: place.index + passed, ..place });
        }
        fits
    }
}
