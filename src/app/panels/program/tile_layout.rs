//! Where a program's tiles lie. They flow like words. A block stays on one row if it fits, and else is indented.

use std::ops::Range;

use super::tile_pictures::{SIDE, width_of};
use crate::app::prelude::*;
use crate::scripts::tiles::{Group, Tile, TilePlace, TileProgram, block_ends};

pub const GAP: f32 = 4.0;
const INDENT: f32 = 14.0;
/// The height of the end of a block that has several rows.
const FOOT: f32 = 16.0;
const BETWEEN_PARTS: f32 = 14.0;

#[derive(Default)]
pub struct TileLayout {
    /// The sign with which each part begins.
    pub heads: Vec<(usize, Rect)>,
    pub tiles: Vec<(TilePlace, Rect)>,
    /// The area of each block, with its first tile. Outer ones come first.
    pub blocks: Vec<(Tile, Rect)>,
    /// The space that an empty block or part leaves for a tile.
    pub holes: Vec<Rect>,
    pub bottom: f32,
}

/// Lays out one part.
struct Pen<'a> {
    layout: &'a mut TileLayout,
    part: usize,
    tiles: &'a [Tile],
    right: f32,
    at: Pos2,
    /// The height of the row that is being filled, or 0 while it is empty.
    row: f32,
}

impl Pen<'_> {
    fn has_hole_after(&self, index: usize) -> bool {
        (self.tiles[index].opens_block() || self.tiles[index] == Tile::Otherwise)
            && matches!(self.tiles[index + 1], Tile::End | Tile::Otherwise)
    }

    fn width_in_one_row(&self, span: Range<usize>) -> f32 {
        let hole = |index| if self.has_hole_after(index) { SIDE + GAP } else { 0.0 };
        span.map(|index| width_of(self.tiles[index]) + GAP + hole(index)).sum::<f32>() - GAP
    }

    fn begin_row(&mut self, left: f32) {
        self.at = pos2(left, self.at.y + if self.row > 0.0 { self.row + GAP } else { 0.0 });
        self.row = 0.0;
    }

    fn take(&mut self, size: Vec2) -> Rect {
        let rect = Rect::from_min_size(self.at, size);
        (self.at.x, self.row) = (rect.right() + GAP, self.row.max(size.y));
        rect
    }

    fn put(&mut self, index: usize, size: Vec2) {
        let rect = self.take(size);
        self.layout.tiles.push((TilePlace { part: self.part, index }, rect));
        if self.has_hole_after(index) {
            let hole = self.take(Vec2::splat(SIDE));
            self.layout.holes.push(hole);
        }
    }

    fn put_whole(&mut self, index: usize) {
        self.put(index, vec2(width_of(self.tiles[index]), SIDE));
    }

    /// `span` holds only whole blocks.
    fn flow(&mut self, mut span: Range<usize>, left: f32) {
        while let Some(index) = span.next() {
            let end = if self.tiles[index].opens_block() { block_ends(self.tiles, index).1 } else { index };
            let width = self.width_in_one_row(index..end + 1);
            if self.at.x + width > self.right && self.at.x > left {
                self.begin_row(left);
            }
            if end == index {
                self.put_whole(index);
            } else {
                self.put_block(index, left, left + width <= self.right);
            }
            span.start = end + 1;
        }
    }

    fn put_block(&mut self, start: usize, left: f32, is_one_row: bool) {
        let ((otherwise, end), corner) = (block_ends(self.tiles, start), self.at);
        let (block, first_tile) = (self.layout.blocks.len(), self.layout.tiles.len());
        self.layout.blocks.push((self.tiles[start], Rect::NOTHING));
        for (head, body_end) in [(start, otherwise.unwrap_or(end))].into_iter().chain(otherwise.zip(Some(end))) {
            self.put_whole(head);
            // What fits beside the block's first tile stays there.
            self.flow(head + 1..body_end, left + INDENT);
            if !is_one_row {
                self.begin_row(left);
            }
        }
        self.put(end, if is_one_row { vec2(width_of(Tile::End), SIDE) } else { vec2(1.7 * SIDE, FOOT) });
        let own = self.layout.tiles[first_tile..].iter().map(|&(_, rect)| rect);
        let holes = self.layout.holes.iter().copied().filter(|hole| hole.top() >= corner.y && !is_one_row);
        self.layout.blocks[block].1 = own.chain(holes).fold(Rect::NOTHING, Rect::union);
        if !is_one_row {
            // Nothing stands beside the end of such a block.
            self.at.x = self.right;
        }
    }
}

impl TileLayout {
    pub fn of(program: &TileProgram, corner: Pos2, width: f32) -> Self {
        let mut layout = Self { bottom: corner.y - BETWEEN_PARTS, ..Self::default() };
        for part in [0].into_iter().chain(program.groups().map(Group::part)) {
            let (tiles, at) = (program.part(part), pos2(corner.x, layout.bottom + BETWEEN_PARTS));
            let mut pen = Pen { layout: &mut layout, part, tiles, right: corner.x + width, at, row: 0.0 };
            let head = pen.take(vec2(0.7 * SIDE, SIDE));
            pen.layout.heads.push((part, head));
            pen.flow(0..tiles.len(), head.right() + GAP);
            if tiles.is_empty() {
                let hole = pen.take(Vec2::splat(SIDE));
                pen.layout.holes.push(hole);
            }
            layout.bottom = pen.at.y + pen.row;
        }
        layout
    }

    /// Each gap between tiles, with the line that shows the cursor there.
    pub fn gaps(&self) -> impl Iterator<Item = (TilePlace, Rect)> {
        let first = self.heads.iter().map(|&(part, rect)| (TilePlace { part, index: 0 }, rect));
        let later = self.tiles.iter().map(|&(place, rect)| (TilePlace { index: place.index + 1, ..place }, rect));
        let line_after = |rect: Rect| Rect::from_x_y_ranges(rect.right()..=rect.right() + GAP, rect.y_range());
        first.chain(later).map(move |(place, rect)| (place, line_after(rect)))
    }

    /// The gap that a pointer means. One in its own row comes before any other.
    pub fn gap_near(&self, point: Pos2) -> Option<(TilePlace, Rect)> {
        let distance = |line: Rect| {
            let off_row = (point.y - point.y.clamp(line.top(), line.bottom())).abs();
            let across = if point.y > self.bottom { -line.left() } else { (line.center().x - point.x).abs() };
            1000.0 * off_row + across
        };
        self.gaps().min_by(|(_, one), (_, other)| distance(*one).total_cmp(&distance(*other)))
    }
}
