//! PNG, JPEG, BMP and the PGM family: decoding them, and writing a plan as PNG.

use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbaImage};
use serde::{Deserialize, Serialize};

use crate::formats::error::detail;
use crate::formats::{Fault, decode, to_ron, versioned};
use crate::grid::{Dir, Grid, Lattice, MAX_AREA, MAX_SIDE, Plan};
use crate::i18n::{Phrase, phrase};

/// The most bytes of unpacked colour profiles and text. The picture's size is checked separately.
const MOST_METADATA: usize = 1 << 24;
const TAG_KEYWORD: &str = "Gridrover";
const TAG_VERSION: u32 = 1;

/// A text chunk in the PNG files that Gridrover writes. It marks each pixel as one cell.
#[derive(Serialize, Deserialize)]
pub struct PngTag {
    version: u32,
    /// Tells whether the picture has been scaled or cropped since.
    size: (u32, u32),
    pub lattice: Lattice,
    pub start: Option<(i32, i32)>,
    pub heading: Option<Dir>,
}

impl PngTag {
    /// Reads the chunk, if there is one and the picture still has its size.
    pub fn of(bytes: &[u8], picture: &RgbaImage) -> Result<Option<Self>, Fault> {
        let mut decoder = png::Decoder::new_with_limits(Cursor::new(bytes), png::Limits { bytes: MOST_METADATA });
        decoder.set_ignore_iccp_chunk(true);
        let Ok(reader) = decoder.read_info() else { return Ok(None) };
        let chunk = reader.info().uncompressed_latin1_text.iter().find(|chunk| chunk.keyword == TAG_KEYWORD);
        let tag = chunk.map(|chunk| versioned::parse::<Self>(&chunk.text, TAG_VERSION)).transpose()?;
        Ok(tag.filter(|tag| tag.size == picture.dimensions()))
    }
}

/// Whether a number follows `P1` to `P7`, which the title of a text room is unlikely to do.
fn is_netpbm(bytes: &[u8]) -> bool {
    let [b'P', kind @ b'1'..=b'7', gap, ..] = *bytes else { return false };
    let lines = bytes[2..].split(|byte| b"\r\n".contains(byte)).map(<[u8]>::trim_ascii);
    let first = lines.take(1000).find_map(|line| line.first().filter(|&&byte| byte != b'#'));
    (gap.is_ascii_whitespace() || gap == b'#') && first.is_some_and(|byte| byte.is_ascii_digit() || kind == b'7')
}

fn format_of(bytes: &[u8]) -> Option<ImageFormat> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => Some(ImageFormat::Png),
        [0xff, 0xd8, 0xff, ..] => Some(ImageFormat::Jpeg),
        // The size of its header follows, which tells it from a text that begins so.
        [b'B', b'M', rest @ ..] if matches!(rest.get(12..16), Some([12..=124, 0, 0, 0])) => Some(ImageFormat::Bmp),
        _ => is_netpbm(bytes).then_some(ImageFormat::Pnm),
    }
}

/// A hint for formats that often hold floor plans but are not supported.
fn advice(bytes: &[u8]) -> Option<Phrase> {
    let kind = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => return Some(phrase!("file-save-as-csv")),
        [b'%', b'P', b'D', b'F', ..] => "PDF",
        [b'<', b's', b'v', b'g', ..] => "SVG/XML",
        [b'<', b'?', b'x', b'm', b'l', ..] if !bytes.windows(5).take(1024).any(|tag| tag == b"<map ") => "SVG/XML",
        _ if bytes.iter().take(16).any(|&byte| byte < 9) => {
            image::guess_format(bytes).ok()?.extensions_str().first()?
        }
        _ => return None,
    };
    Some(phrase!("file-save-as-png", kind = kind.to_uppercase()))
}

/// The pixels, if the bytes are a picture.
pub fn read(bytes: &[u8]) -> Result<Option<RgbaImage>, Phrase> {
    decode::check_length(bytes.len() as u64)?;
    if let Some(format) = format_of(bytes) {
        return pixels(bytes, format).map(Some);
    }
    // A text editor may have saved an ASCII PGM with a byte-order mark.
    if decode::text(&bytes[..bytes.len().min(1024)]).is_ok_and(|head| is_netpbm(head.as_bytes()))
        && let Ok(text) = decode::text(bytes)
    {
        return pixels(text.as_bytes(), ImageFormat::Pnm).map(Some);
    }
    advice(bytes).map_or(Ok(None), Err)
}

/// A picture that is to be looked at, made smaller if one of its sides is longer than `longest`.
pub fn read_within(bytes: &[u8], longest: u32) -> Result<RgbaImage, Phrase> {
    let picture = read(bytes)?.ok_or_else(|| phrase!("file-no-picture"))?;
    let own = picture.width().max(picture.height());
    let shrunk = |side: u32| (u64::from(side) * u64::from(longest)).div_ceil(own.into()) as u32;
    Ok(if own > longest {
        image::imageops::thumbnail(&picture, shrunk(picture.width()), shrunk(picture.height()))
    } else {
        picture
    })
}

/// The decoder silently fills a truncated JPEG with grey. So follow the segments to the end marker; searching for it
/// could find a thumbnail's.
fn jpeg_is_whole(bytes: &[u8]) -> bool {
    let mut rest = bytes;
    while let Some(marker) = memchr::memchr(0xff, rest) {
        rest = &rest[marker + 1..];
        let length = match *rest {
            [0xd9, ..] => return true,
            // Padding, a byte of the picture itself, and the markers that have no segment.
            [0xff | 0 | 1 | 0xd0..=0xd8, ..] => 0,
            [_, high, low, ..] => 1 + usize::from(u16::from_be_bytes([high, low])),
            _ => return false,
        };
        rest = rest.get(length..).unwrap_or_default();
    }
    false
}

fn pixels(bytes: &[u8], format: ImageFormat) -> Result<RgbaImage, Phrase> {
    let damaged = |error: image::ImageError| phrase!("file-bad-picture", detail = detail(&error));
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    let mut limits = image::Limits::no_limits();
    limits.max_alloc = Some(MOST_METADATA as u64);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    if !Grid::fits([width as usize, height as usize, 1]) {
        let cause = phrase!("file-picture-too-large", width = width, height = height, side = MAX_SIDE, area = MAX_AREA);
        return Err(cause);
    } else if width == 0 || height == 0 {
        return Err(phrase!("file-no-rows"));
    } else if format == ImageFormat::Jpeg && !jpeg_is_whole(bytes) {
        return Err(phrase!("file-picture-cut-off"));
    }
    // A camera stores how it was held, and every viewer turns the picture accordingly.
    let orientation = decoder.orientation().map_err(damaged)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    picture.apply_orientation(orientation);
    Ok(picture.into_rgba8())
}

/// One pixel a cell, white for free.
pub fn write(plan: &Plan) -> Result<Vec<u8>, Phrase> {
    let grid = &plan.grid;
    let [width, height, _] = grid.size().map(|side| side as u32);
    let greys: Vec<u8> = grid.all_cells().map(|cell| if grid.is_free(cell) { 255 } else { 0 }).collect();
    let start = plan.start.map(|cell| (cell.x, cell.y));
    let tag =
        PngTag { version: TAG_VERSION, size: (width, height), lattice: grid.lattice(), start, heading: plan.heading };
    encode(&greys, &tag).map_err(|error| error.to_string().into())
}

fn encode(greys: &[u8], tag: &PngTag) -> Result<Vec<u8>, png::EncodingError> {
    let mut bytes = Vec::new();
    let (width, height) = tag.size;
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Grayscale);
    encoder.set_compression(png::Compression::Fast);
    encoder.set_filter(png::Filter::Adaptive);
    encoder.add_text_chunk(TAG_KEYWORD.to_owned(), to_ron(tag))?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(greys)?;
    writer.finish()?;
    Ok(bytes)
}
