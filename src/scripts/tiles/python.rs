//! Tiles as Python, and back.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{Finding, Group, REPEATS, Tile, TilePlace, TileProgram, TileTest, Way, block_ends};

/// The first line of a script that is shown as tiles. Stored scripts have it, so it must never change.
const FIRST_LINE: &str = "# Made with tiles";

/// A script of which every line has a tile.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadTiles {
    pub program: TileProgram,
    /// The number of each tile's line.
    lines: Vec<(u32, TilePlace)>,
}

impl TileTest {
    /// The expression that is true if the test's answer is `answer`.
    fn expression(self, answer: bool) -> String {
        let way = self.way.word();
        match (self.finding, answer) {
            (Finding::Free, true) | (Finding::Wall, false) => format!("free(\"{way}\")"),
            (Finding::Free, false) | (Finding::Wall, true) => format!("not free(\"{way}\")"),
            (Finding::New, true) => format!("free(\"{way}\") and not visited(\"{way}\")"),
            (Finding::New, false) => format!("visited(\"{way}\") or not free(\"{way}\")"),
        }
    }
}

impl Tile {
    fn line(self) -> String {
        match self {
            Self::Step(way) => format!("move(\"{}\")", way.word()),
            Self::Call(group) => format!("{}()", group.word()),
            Self::Repeat(times) => format!("for _ in range({times}):"),
            // The tour ends by itself.
            Self::Until(None) => "while True:".into(),
            Self::Until(Some(test)) => format!("while {}:", test.expression(false)),
            Self::If(test) => format!("if {}:", test.expression(true)),
            Self::Otherwise => "else:".into(),
            Self::End => String::new(),
        }
    }

    fn of_line(line: &str) -> Option<Self> {
        static BY_LINE: LazyLock<FxHashMap<String, Tile>> = LazyLock::new(|| {
            let ways = [Way::ARROWS, Way::TURNS].concat();
            let tests = ways.iter().flat_map(|&way| Finding::ALL.map(|finding| TileTest { way, finding }));
            let tiles = tests.flat_map(|test| [Tile::If(test), Tile::Until(Some(test)), Tile::Step(test.way)]);
            let tiles = tiles.chain(REPEATS.map(Tile::Repeat)).chain(Group::ALL.map(Tile::Call));
            tiles.chain([Tile::Until(None)]).map(|tile| (tile.line(), tile)).collect()
        });
        BY_LINE.get(&line.replace('\'', "\"")).copied()
    }
}

fn write_line(source: &mut String, depth: usize, line: &str) {
    source.extend(["    ".repeat(depth).as_str(), line, "\n"]);
}

/// `tiles` holds only whole blocks.
fn write_tiles(source: &mut String, depth: usize, mut tiles: &[Tile]) {
    if tiles.is_empty() && depth > 0 {
        write_line(source, depth, "pass");
    }
    while let Some(&tile) = tiles.first() {
        let length = if tile.opens_block() {
            write_block(source, depth, tiles, "")
        } else {
            write_line(source, depth, &tile.line());
            1
        };
        tiles = &tiles[length..];
    }
}

/// Writes the block with which `tiles` begins, and returns its length.
fn write_block(source: &mut String, depth: usize, tiles: &[Tile], prefix: &str) -> usize {
    let (otherwise, end) = block_ends(tiles, 0);
    write_line(source, depth, &format!("{prefix}{}", tiles[0].line()));
    write_tiles(source, depth + 1, &tiles[1..otherwise.unwrap_or(end)]);
    match otherwise.map(|otherwise| &tiles[otherwise + 1..end]) {
        Some(rest @ [Tile::If(_), ..]) if block_ends(rest, 0).1 + 1 == rest.len() => {
            write_block(source, depth, rest, "el");
        }
        Some(rest) => {
            write_line(source, depth, &Tile::Otherwise.line());
            write_tiles(source, depth + 1, rest);
        }
        None => {}
    }
    end + 1
}

impl TileProgram {
    pub fn to_python(&self) -> String {
        let mut source = format!("{FIRST_LINE}\n");
        for group in self.groups() {
            write_line(&mut source, 0, &format!("def {}():", group.word()));
            write_tiles(&mut source, 1, self.part(group.part()));
            source.push('\n');
        }
        write_tiles(&mut source, 0, self.part(0));
        source
    }
}

#[derive(Clone, Copy)]
struct SourceLine<'a> {
    number: u32,
    indent: &'a str,
    text: &'a str,
}

struct Reader<'a> {
    /// Those that are still to be read, the next one last.
    waiting: Vec<SourceLine<'a>>,
    read: ReadTiles,
}

impl<'a> Reader<'a> {
    /// Takes the next line if it has this indentation and `is_wanted`.
    fn take(&mut self, indent: &str, is_wanted: impl Fn(&str) -> bool) -> Option<SourceLine<'a>> {
        self.waiting.pop_if(|line| line.indent == indent && is_wanted(line.text))
    }

    fn put(&mut self, part: usize, tile: Tile, line: SourceLine<'_>) -> Result<(), u32> {
        let tiles = &mut self.read.program.parts[part];
        self.read.lines.push((line.number, TilePlace { part, index: tiles.len() }));
        tiles.push(tile);
        if self.read.program.is_within_limits() { Ok(()) } else { Err(line.number) }
    }

    fn read_statements(&mut self, part: usize, indent: &str) -> Result<(), u32> {
        while let Some(line) = self.take(indent, |_| true) {
            if line.text != "pass" {
                self.read_statement(part, line)?;
            }
        }
        Ok(())
    }

    fn read_statement(&mut self, part: usize, line: SourceLine<'a>) -> Result<(), u32> {
        let tile = Tile::of_line(line.text).ok_or(line.number)?;
        self.put(part, tile, line)?;
        if !tile.opens_block() {
            return Ok(());
        }
        self.read_body(part, line)?;
        let goes_on = |text: &str| matches!(tile, Tile::If(_)) && (text == "else:" || text.starts_with("elif "));
        if let Some(other) = self.take(line.indent, goes_on) {
            self.put(part, Tile::Otherwise, other)?;
            match other.text.strip_prefix("el").filter(|rest| rest.starts_with("if")) {
                Some(text) => self.read_statement(part, SourceLine { text, ..other })?,
                None => self.read_body(part, other)?,
            }
        }
        self.read.program.parts[part].push(Tile::End);
        Ok(())
    }

    fn read_body(&mut self, part: usize, head: SourceLine<'a>) -> Result<(), u32> {
        let first = self.waiting.last().filter(|line| line.indent.len() > head.indent.len()).ok_or(head.number)?;
        self.read_statements(part, first.indent)
    }
}

impl ReadTiles {
    /// Fails with the number of the first line that has no tile. A comment has none, since it would be lost.
    pub fn of(source: &str) -> Result<Self, u32> {
        let lines = source.lines().zip(1..).filter_map(|(line, number)| {
            let (indent, text) = line.split_at(line.len() - line.trim_start_matches([' ', '\t']).len());
            let text = text.trim_end();
            (!text.is_empty() && text != FIRST_LINE).then_some(SourceLine { number, indent, text })
        });
        let mut reader = Reader { waiting: lines.collect(), read: Self::default() };
        reader.waiting.reverse();
        for group in Group::ALL {
            if let Some(head) = reader.take("", |text| text == format!("def {}():", group.word())) {
                reader.read_body(group.part(), head)?;
            }
        }
        reader.read_statements(0, "")?;
        reader.waiting.last().map_or(Ok(reader.read), |line| Err(line.number))
    }

    /// The same, but only for a script that says that it was made with tiles.
    pub fn if_marked(source: &str) -> Option<Self> {
        source.starts_with(FIRST_LINE).then(|| Self::of(source).ok()).flatten()
    }

    pub fn tile_in(&self, line: u32) -> Option<TilePlace> {
        self.lines.iter().rfind(|&&(number, _)| number == line).map(|&(_, place)| place)
    }
}
