//! A pupil's work as a line of letters that survives being mailed. `docs/homework.md` has the format.
//!
//! Each part has a checksum of its own, so that a code which is cut short or changed still yields its other parts.

use std::sync::LazyLock;

use data_encoding::{Encoding, Specification};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};

use super::{LONGEST_NAME, LONGEST_TEXT, MOST_QUESTIONS, MOST_ROOMS};
use crate::challenge::LONGEST_PROGRAM;
use crate::formats::packed::BEST_COMPRESSION;
use crate::grid::Dir;
use crate::i18n::{Phrase, composed, phrase};
use crate::scripts::Script;

/// The version and a hyphen follow. The alphabet has no O, so the prefix cannot occur inside a code.
const PREFIX: &str = "ROBO";
/// A flag in the head's count of tours: a script follows the answers. A code with it is of version 2.
const HAS_SCRIPT: u8 = 0x80;
/// Crockford's base 32, which has no two letters that look alike.
const LETTERS: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const GROUP: usize = 5;
/// Enough letters for a head with the longest name.
const LONGEST_HEAD: usize = 500;
/// What mail programs put into a long line, besides white space.
const MAIL_MARKS: [&str; 16] = [
    "=20", "=0D", "=0A", "<br>", "<br/>", "<br />", "<wbr>", "&gt;", "=", ">", "|", "*", "\u{ad}", "\u{200b}",
    "\u{2060}", "\u{feff}",
];
/// The last is what becomes of a dash in a file that was saved in a Windows code page.
const DASHES: [char; 6] = ['\u{2010}', '\u{2011}', '\u{2013}', '\u{2014}', '\u{2212}', '\u{fffd}'];

static BASE_32: LazyLock<Encoding> = LazyLock::new(|| {
    let mut specification = Specification::new();
    specification.symbols.push_str(LETTERS);
    specification.translate.from.push_str("OIL");
    specification.translate.to.push_str("011");
    specification.encoding().expect("there are 32 letters")
});

/// What a pupil has done. A part is `None` where a code has lost it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Work {
    /// The homework's fingerprint.
    pub homework: u32,
    pub name: String,
    pub tours: Vec<Option<Vec<Dir>>>,
    pub answers: Vec<Option<String>>,
    /// The source that made the tours, if the homework asks for one.
    pub scripts: Vec<Option<String>>,
}

/// A code of which at least the name can be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Code {
    /// Cut off after the last undamaged part.
    bytes: Vec<u8>,
    pub work: Work,
}

impl Work {
    /// The most moves of one tour. Longer walks are cut off there.
    pub const MOST_MOVES: usize = 20_000;

    pub fn is_whole(&self) -> bool {
        self.tours.iter().all(Option::is_some) && self.answers.iter().chain(&self.scripts).all(Option::is_some)
    }

    /// It is named after the pupil.
    pub fn script(&self) -> Option<Script> {
        Script::new(&self.name, self.scripts.first()?.as_ref()?).ok()
    }

    /// Whether `other` is the same work, an earlier state of it, or a damaged copy of either.
    pub fn covers(&self, other: &Self) -> bool {
        fn covers<T>(own: &[Option<T>], other: &[Option<T>], goes_on: fn(&T, &T) -> bool) -> bool {
            let covers = |(own, other): (&Option<T>, &Option<T>)| {
                other.as_ref().is_none_or(|other| own.as_ref().is_some_and(|own| goes_on(own, other)))
            };
            own.len() == other.len() && own.iter().zip(other).all(covers)
        }
        self.homework == other.homework
            && composed(&self.name) == composed(&other.name)
            && covers(&self.tours, &other.tours, |own, other| own.starts_with(other))
            && covers(&self.answers, &other.answers, |own, other| other.is_empty() || composed(own) == composed(other))
            && covers(&self.scripts, &other.scripts, |own, other| own == other)
    }

    pub fn code(&self) -> String {
        let shortened = |text: &str, most| text.trim().chars().take(most).collect::<String>().into_bytes();
        let counts =
            [self.tours.len() as u8 | if self.scripts.is_empty() { 0 } else { HAS_SCRIPT }, self.answers.len() as u8];
        let head = [&self.homework.to_be_bytes()[..], &counts, &shortened(&self.name, LONGEST_NAME)].concat();
        let tours = self.tours.iter().map(|moves| pack_moves(moves.as_deref().unwrap_or_default()));
        let answers = self.answers.iter().map(|answer| shortened(answer.as_deref().unwrap_or_default(), LONGEST_TEXT));
        let source = self.scripts.first().map(|source| source.as_deref().unwrap_or_default());
        let script = source.map(|source| compress_to_vec(source.as_bytes(), BEST_COMPRESSION));
        let mut bytes = Vec::new();
        write_part(&mut bytes, &head, 0);
        for (part, index) in tours.chain(answers).chain(script).zip(1..) {
            write_part(&mut bytes, &part, seed(&head, index));
        }
        spelt(&bytes, self)
    }
}

/// Ties a part to its place and to the name, so that parts of two codes do not mix.
fn seed(head: &[u8], index: u32) -> u32 {
    crc32fast::hash(head) ^ index
}

fn checksum(part: &[u8], seed: u32) -> [u8; 2] {
    let mut hasher = crc32fast::Hasher::new_with_initial(seed);
    hasher.update(&(part.len() as u16).to_be_bytes());
    hasher.update(part);
    (hasher.finalize() as u16).to_be_bytes()
}

/// A length below 128 takes one byte. Any other takes two, with the first bit set.
fn write_part(bytes: &mut Vec<u8>, part: &[u8], seed: u32) {
    match part.len() {
        length @ 0..0x80 => bytes.push(length as u8),
        length => bytes.extend((length as u16 | 0x8000).to_be_bytes()),
    }
    bytes.extend(part);
    bytes.extend(checksum(part, seed));
}

/// Moves on past a part even if that is damaged.
fn read_part<'a>(rest: &mut &'a [u8], seed: u32) -> Option<&'a [u8]> {
    let (length, after) = match std::mem::take(rest) {
        [length @ 0..0x80, after @ ..] => (usize::from(*length), after),
        [high, low, after @ ..] => (usize::from(u16::from_be_bytes([high & 0x7f, *low])), after),
        _ => return None,
    };
    let (part, after) = after.split_at_checked(length)?;
    let (&sum, after) = after.split_first_chunk()?;
    *rest = after;
    (sum == checksum(part, seed)).then_some(part)
}

fn bits_per_move(dirs: &[Dir]) -> usize {
    dirs.len().next_power_of_two().ilog2() as usize
}

/// The set of directions that occur, the number of moves, and each move as its place in that set.
fn pack_moves(moves: &[Dir]) -> Vec<u8> {
    let moves = &moves[..moves.len().min(Work::MOST_MOVES)];
    let dirs: Vec<_> = Dir::ALL.into_iter().filter(|dir| moves.contains(dir)).collect();
    let set = dirs.iter().fold(0_u16, |set, &dir| set | 1 << dir as u16);
    let places = moves.iter().filter_map(|dir| dirs.iter().position(|other| other == dir));
    let bits: Vec<_> =
        places.flat_map(|place| (0..bits_per_move(&dirs)).map(move |bit| (place >> bit & 1) as u8)).collect();
    let packed = bits.chunks(8).map(|byte| byte.iter().rfold(0, |byte, bit| byte << 1 | bit));
    [set, moves.len() as u16].into_iter().flat_map(u16::to_be_bytes).chain(packed).collect()
}

fn unpack_moves(part: &[u8]) -> Option<Vec<Dir>> {
    let (&set, rest) = part.split_first_chunk()?;
    let (&count, packed) = rest.split_first_chunk()?;
    let count = Some(usize::from(u16::from_be_bytes(count))).filter(|&count| count <= Work::MOST_MOVES)?;
    let dirs: Vec<_> = Dir::ALL.into_iter().filter(|&dir| u16::from_be_bytes(set) >> dir as u16 & 1 == 1).collect();
    let width = bits_per_move(&dirs);
    let bit = |at: usize| Some(usize::from(packed.get(at / 8)? >> (at % 8) & 1));
    let place = |index: usize| (0..width).try_rfold(0, |place, at| Some(place << 1 | bit(index * width + at)?));
    (0..count).map(|index| dirs.get(place(index)?).copied()).collect()
}

fn spelt(bytes: &[u8], work: &Work) -> String {
    let letters = BASE_32.encode(bytes);
    let groups = letters.as_bytes().chunks(GROUP).map(String::from_utf8_lossy);
    format!("{PREFIX}{}-{}", if work.scripts.is_empty() { 1 } else { 2 }, groups.collect::<Vec<_>>().join("-"))
}

impl Code {
    /// Reads what follows the version. It may run on into other text.
    fn read(text: &[u8]) -> Option<Self> {
        let letters = text.iter().copied().filter(|&letter| letter != b'-');
        let mut letters: Vec<_> =
            letters.take_while(|&letter| letter.is_ascii_alphanumeric() && letter != b'U').collect();
        let length = letters.len() * 5 / 8;
        letters.resize(letters.len().next_multiple_of(8), b'0');
        let bytes = BASE_32.decode(&letters).unwrap_or_default();
        bytes.get(..length).and_then(Self::of_bytes)
    }

    fn of_bytes(bytes: &[u8]) -> Option<Self> {
        let text = |part: &[u8], most| String::from_utf8(part.into()).ok().filter(|text| text.chars().count() <= most);
        let mut rest = bytes;
        let head = read_part(&mut rest, 0)?;
        let (&fingerprint, after) = head.split_first_chunk()?;
        let (&[tours, answers], name) = after.split_first_chunk::<2>()?;
        let [scripts, tours, answers] = [tours / HAS_SCRIPT, tours % HAS_SCRIPT, answers].map(usize::from);
        (tours <= MOST_ROOMS && answers <= MOST_QUESTIONS).then_some(())?;
        let mut unused = rest.len();
        let mut parts = (1..).map(|index| read_part(&mut rest, seed(head, index)).inspect(|_| unused = rest.len()));
        let source = |part: &[u8]| String::from_utf8(decompress_to_vec_with_limit(part, LONGEST_PROGRAM).ok()?).ok();
        let work = Work {
            homework: u32::from_be_bytes(fingerprint),
            name: text(name, LONGEST_NAME)?,
            tours: parts.by_ref().take(tours).map(|part| unpack_moves(part?)).collect(),
            answers: parts.by_ref().take(answers).map(|part| text(part?, LONGEST_TEXT)).collect(),
            scripts: parts.take(scripts).map(|part| source(part?)).collect(),
        };
        Some(Self { bytes: bytes[..bytes.len() - unused].into(), work })
    }
}

impl From<Code> for String {
    fn from(code: Code) -> Self {
        spelt(&code.bytes, &code.work)
    }
}

impl TryFrom<String> for Code {
    type Error = Phrase;

    fn try_from(text: String) -> Result<Self, Phrase> {
        find_codes(&text).into_iter().next().map_or(Err(phrase!("homework-code.none")), |(_, code)| code)
    }
}

/// The text in capitals and without what mail programs add, and where in that each of its lines begins.
fn unwrapped(text: &str) -> (String, Vec<usize>) {
    let mut plain = String::with_capacity(text.len());
    let mut line_starts = Vec::new();
    for mut rest in text.lines() {
        line_starts.push(plain.len());
        while let Some(letter) = rest.chars().next() {
            let mark = MAIL_MARKS.iter().find(|&mark| !letter.is_ascii_alphanumeric() && rest.starts_with(mark));
            rest = &rest[mark.map_or(letter.len_utf8(), |mark| mark.len())..];
            if mark.is_none() && !letter.is_whitespace() {
                plain.push(if DASHES.contains(&letter) { '-' } else { letter.to_ascii_uppercase() });
            }
        }
    }
    (plain, line_starts)
}

/// Whether the letters come in groups of five for a while, as those of a code do even after a typing mistake.
fn is_grouped(text: &[u8]) -> bool {
    let groups: Vec<_> = text[..text.len().min(8 * GROUP)].split(|&letter| letter == b'-').collect();
    let is_group = |group: &&[u8]| group.len() == GROUP && group.iter().all(u8::is_ascii_alphanumeric);
    groups.windows(3).any(|three| three.iter().all(is_group))
}

/// Whether a code follows a prefix: its checksum is right, or it looks like one and can be reported as damaged.
/// Looks are not enough for a prefix without an O, which may be a piece from the middle of a code.
fn goes_on(prefix: &[u8], rest: &[u8]) -> bool {
    prefix.contains(&b'O') && is_grouped(rest) || Code::read(&rest[..rest.len().min(LONGEST_HEAD)]).is_some()
}

/// The length of the prefix and the version, if a code begins here. "Robo 2 - homework" is none.
fn prefix_at(plain: &[u8], at: usize, line_starts: &[usize]) -> Option<usize> {
    const LENGTH: usize = PREFIX.len() + 1;
    let text = &plain[at..];
    if let [b'R', b'O' | b'0', b'B', b'O' | b'0', version, rest @ ..] = text {
        let next_line = line_starts.get(line_starts.partition_point(|&start| start <= at));
        let is_cut_early = next_line.map_or(plain.len(), |&end| end) <= at + LENGTH + GROUP + 1;
        let is_exact = text.starts_with(PREFIX.as_bytes()) && matches!(version, b'1'..=b'9') && rest.starts_with(b"-");
        if is_exact && (is_cut_early || rest.get(GROUP + 1) == Some(&b'-')) || goes_on(&text[..LENGTH], rest) {
            return Some(LENGTH);
        }
    }
    // One letter of the prefix is lost, added or changed.
    let length = (LENGTH - 1..=LENGTH + 1).find(|&length| text.get(length) == Some(&b'-'))?;
    let typed = str::from_utf8(&text[..length]).ok()?;
    // A whole prefix must not take the last letter of what stands before it.
    (typed.contains('O') && !typed[1..].starts_with(PREFIX)).then_some(())?;
    let is_close = [1, 2].iter().any(|version| strsim::osa_distance(typed, &format!("{PREFIX}{version}")) <= 1);
    (is_close && goes_on(typed.as_bytes(), &text[length..])).then_some(length)
}

/// Whether anything in a text begins like a code. Gridrover's own files hold none that are handed in.
pub fn holds_code(text: &str) -> bool {
    !crate::formats::has_field(text.as_bytes(), "version") && !find_codes(text).is_empty()
}

/// All that begins like a code, each with the number of its line.
pub fn find_codes(text: &str) -> Vec<(usize, Result<Code, Phrase>)> {
    let (plain, line_starts) = unwrapped(text);
    let plain = plain.as_bytes();
    // One typing mistake leaves the R or the O, so a code can only begin at one of them.
    let candidates = memchr::memchr2_iter(b'R', b'O', plain);
    let mut prefixes: Vec<_> = candidates.filter_map(|at| Some(at..at + prefix_at(plain, at, &line_starts)?)).collect();
    prefixes.dedup_by(|later, earlier| later.start < earlier.end);
    let read = |(index, prefix): (usize, &std::ops::Range<usize>)| {
        let end = prefixes.get(index + 1).map_or(plain.len(), |next| next.start);
        let code = match plain[prefix.clone()] {
            [_, _, _, _, b'3'..=b'9'] => Err(phrase!("homework-code.newer")),
            _ => Code::read(&plain[prefix.end..end]).ok_or_else(|| phrase!("homework-code.unreadable")),
        };
        (line_starts.partition_point(|&start| start <= prefix.start), code)
    };
    prefixes.iter().enumerate().map(read).collect()
}
