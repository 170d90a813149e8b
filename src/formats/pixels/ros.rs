//! The maps of ROS's `map_server` and of Nav2: a YAML file that names a picture and says how to read it.

use image::{Rgba, RgbaImage};
use yaml_rust2::parser::{Event, Parser};

use super::shades::{BLACK, Shade, Shades, USUAL_THRESHOLD, darkness, fraction};
use super::{ImageKind, Pixels, codec};
use crate::formats::error::{detail, io_cause};
use crate::formats::{Fault, Sibling};
use crate::i18n::{Phrase, excerpt, phrase, printable};

const KEYS: [&str; 7] = ["image", "resolution", "origin", "negate", "occupied_thresh", "free_thresh", "mode"];
/// In bytes. A real file has about 150.
const LONGEST: usize = 1 << 18;
/// The darkness of the grey, 205, with which ROS marks unknown space.
const UNKNOWN_GREY: u16 = 3 * (255 - 205);
pub const FREE_GREY: u16 = 3;

pub struct RosSettings {
    pub threshold: f32,
    pub metres_per_pixel: f64,
    /// Whether its image is neither negated nor raw, so that a grey of 205 marks unknown space.
    pub has_usual_greys: bool,
}

/// Whether the text has two of the keys. One alone may be the title of a text room.
pub fn is_ros(text: &str) -> bool {
    let head = text[..text.floor_char_boundary(LONGEST)].to_lowercase();
    let is_key =
        |(end, key): (usize, &str)| head[end + key.len()..].trim_start_matches(['"', '\'', ' ']).starts_with(':');
    KEYS.iter().filter(|&&key| head.match_indices(key).any(is_key)).count() >= 2
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum RosMode {
    Trinary,
    Scale,
    Raw,
}

struct YamlEntry {
    key: String,
    value: String,
    line: usize,
}

/// The known keys of the outermost mapping. Reading events, not a tree, keeps aliases from using up memory.
struct YamlEntries(Vec<YamlEntry>);

impl YamlEntries {
    fn read(text: &str) -> Result<Self, Fault> {
        if text.len() > LONGEST {
            return Err(phrase!("file-ros-too-long", kibibytes = LONGEST >> 10).into());
        }
        // Text copied from a web page comes with no-break spaces, and perhaps a code fence, which becomes a comment.
        let text = text.replace('\u{a0}', " ").replace("```", "#");
        let mut parser = Parser::new_from_str(&text);
        let mut entries = Self(Vec::new());
        let mut depth = 0;
        let mut key = None;
        let mut anchors = rustc_hash::FxHashMap::default();
        loop {
            let (event, place) = parser.next_token().map_err(|error| {
                let cause = phrase!("file-bad-yaml", detail = detail(&error.info()));
                Fault::at(error.marker().line(), error.marker().col() + 1, cause)
            })?;
            let is_outermost = depth == 1;
            let value = match event {
                Event::StreamEnd | Event::DocumentEnd => return Ok(entries),
                Event::Scalar(value, _, anchor, _) => {
                    anchors.insert(anchor, value.clone());
                    value
                }
                Event::Alias(anchor) => anchors.get(&anchor).cloned().unwrap_or_default(),
                Event::MappingStart(..) | Event::SequenceStart(..) => {
                    depth += 1;
                    "[…]".to_owned()
                }
                Event::MappingEnd | Event::SequenceEnd => {
                    depth -= 1;
                    continue;
                }
                _ => continue,
            };
            if is_outermost {
                match key.take() {
                    None => key = Some((value.trim().to_lowercase(), place.line())),
                    Some((key, line)) => entries.add(YamlEntry { key, value: value.trim().to_owned(), line })?,
                }
            }
        }
    }

    fn add(&mut self, entry: YamlEntry) -> Result<(), Fault> {
        match self.find(&entry.key) {
            Some(first) if first.value != entry.value => {
                return Err(Fault::on_line(entry.line, phrase!("file-key-twice", key = entry.key)));
            }
            None if KEYS.contains(&entry.key.as_str()) && !entry.value.is_empty() => self.0.push(entry),
            _ => {}
        }
        Ok(())
    }

    fn find(&self, key: &str) -> Option<&YamlEntry> {
        self.0.iter().find(|entry| entry.key == key)
    }

    /// `wanted` is the id of a message that says what `parse` accepts.
    fn get<T>(&self, key: &str, wanted: &'static str, parse: fn(&str) -> Option<T>) -> Result<Option<T>, Fault> {
        let Some(YamlEntry { value, line, .. }) = self.find(key) else { return Ok(None) };
        let cause = || phrase!("file-ros-bad-value", key = key, value = excerpt(value), wanted = phrase!(wanted));
        parse(&value.to_lowercase()).map(Some).ok_or_else(|| Fault::on_line(*line, cause()))
    }
}

fn lacks(key: &str) -> Phrase {
    phrase!("file-ros-lacks", key = key)
}

/// `map_saver` writes the absolute path on the machine that made the map, so the image is also sought beside the file.
fn image(entry: &YamlEntry, sibling: Sibling<'_>, notices: &mut Vec<Phrase>) -> Result<RgbaImage, Fault> {
    let path = entry.value.as_str();
    if path.contains(char::REPLACEMENT_CHARACTER) {
        return Err(Fault::on_line(entry.line, phrase!("file-not-utf8")));
    }
    let bytes = sibling(path).or_else(|error| {
        let moved = path.rsplit_once(['/', '\\']).filter(|_| error.kind() == std::io::ErrorKind::NotFound);
        let bytes = moved.and_then(|(_, name)| sibling(name).ok()).ok_or(error)?;
        notices.push(phrase!("file-ros-image-moved", image = printable(path)));
        Ok(bytes)
    });
    let picture = bytes.map_err(|error| io_cause(&error)).and_then(|bytes| codec::read(&bytes));
    picture
        .and_then(|picture| picture.ok_or_else(|| phrase!("file-no-picture")))
        .map_err(|cause| Fault::on_line(entry.line, phrase!("file-ros-image", image = detail(&path), cause = cause)))
}

pub fn read(text: &str, sibling: Sibling<'_>) -> Result<Pixels, Fault> {
    let entries = YamlEntries::read(text)?;
    let share = |text: &str| text.parse::<f32>().ok().filter(|share| (0.0..=1.0).contains(share));
    let length = |text: &str| text.parse::<f64>().ok().filter(|length| length.is_finite() && *length > 0.0);
    let switch = |text: &str| match text {
        "1" | "1.0" | "true" | "yes" | "on" => Some(true),
        "0" | "0.0" | "false" | "no" | "off" => Some(false),
        _ => None,
    };
    let mode = |text: &str| match text {
        "trinary" => Some(RosMode::Trinary),
        "scale" => Some(RosMode::Scale),
        "raw" => Some(RosMode::Raw),
        _ => None,
    };
    let metres_per_pixel = entries.get("resolution", "file-ros-length", length)?.ok_or_else(|| lacks("resolution"))?;
    let free = entries.get("free_thresh", "file-ros-fraction", share)?.ok_or_else(|| lacks("free_thresh"))?;
    let occupied = entries.get("occupied_thresh", "file-ros-fraction", share)?.unwrap_or(1.0);
    let negate = entries.get("negate", "file-ros-switch", switch)?.unwrap_or(false);
    let mode = entries.get("mode", "file-ros-mode", mode)?.unwrap_or(RosMode::Trinary);
    let mut notices = Vec::new();
    let picture = image(entries.find("image").ok_or_else(|| lacks("image"))?, sibling, &mut notices)?;
    let (shades, threshold) = if mode == RosMode::Raw {
        notices.extend(negate.then(|| phrase!("file-ros-raw-negated")));
        // The grey value is the occupancy in percent: only 0 is free, and above 100 is unknown.
        let percent = |pixel| Some((BLACK - darkness(pixel) + 1) / 3).filter(|&percent| percent <= 100);
        (Shades::of(&picture, |pixel| percent(pixel).map(|percent| percent * (BLACK / 5) / 20)), 0.005)
    } else {
        let occupancy = |pixel| if negate { BLACK - darkness(pixel) } else { darkness(pixel) };
        notices.extend(older_readings(&picture, mode, [free, occupied], |pixel| fraction(occupancy(pixel))));
        // A pixel that equals `free_thresh` is free.
        (Shades::of(&picture, |pixel| (pixel[3] == 255).then(|| occupancy(pixel))), free.next_up())
    };
    let settings = RosSettings { threshold, metres_per_pixel, has_usual_greys: mode != RosMode::Raw && !negate };
    Ok(Pixels { picture, shades, kind: ImageKind::Ros(settings), notices })
}

/// Notes on the pixels that ROS 1, and Nav2 up to Humble, read otherwise than today's Nav2.
fn older_readings(
    picture: &RgbaImage,
    mode: RosMode,
    [free, occupied]: [f32; 2],
    occupancy: impl Fn(Rgba<u8>) -> f32,
) -> impl Iterator<Item = Phrase> {
    let count = |holds: &dyn Fn(Rgba<u8>) -> bool| picture.pixels().filter(|&&pixel| holds(pixel)).count();
    // They took the mean of red, green, blue and alpha.
    let with_alpha = |pixel: Rgba<u8>| (3.0 * occupancy(pixel) + 1.0 - f32::from(pixel[3]) / 255.0) / 4.0;
    let translucent = count(&|pixel| mode == RosMode::Trinary && pixel[3] < 255 && with_alpha(pixel) < free);
    let borderline = count(&|pixel| {
        pixel[3] == 255 && occupancy(pixel) <= free && (occupancy(pixel) >= free || occupancy(pixel) > occupied)
    });
    let notes = [("file-ros-translucent", translucent), ("file-ros-borderline", borderline)];
    notes.into_iter().filter(|&(_, count)| count > 0).map(|(message, count)| phrase!(message, count = count))
}

/// Whether a picture that comes without its YAML file is mostly in the greys that ROS writes for free and unknown.
pub fn is_scan(shades: &Shades) -> bool {
    let greys = [FREE_GREY, UNKNOWN_GREY].map(|grey| Some(fraction(grey)));
    shades.all().filter(|shade| greys.contains(&shade.darkness())).count() * 2 > shades.all().count()
}

pub fn is_unknown(shade: Shade) -> bool {
    shade.darkness() == Some(fraction(UNKNOWN_GREY))
}

/// A note if `threshold` would let the robot into unknown space, which says whether that `is_blocked` all the same.
pub fn note_on_unknown(shades: &Shades, threshold: f32, is_blocked: bool) -> Option<Phrase> {
    let passes = fraction(UNKNOWN_GREY) < threshold && shades.has(UNKNOWN_GREY);
    let rounded = ((threshold * 1e4).round() / 1e4).to_string();
    passes.then(|| {
        if is_blocked {
            phrase!("file-unknown-is-blocked", threshold = rounded)
        } else {
            phrase!("file-unknown-is-free", threshold = rounded, usual = USUAL_THRESHOLD.to_string())
        }
    })
}
