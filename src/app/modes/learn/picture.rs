//! A picture on a slide. The lesson's file holds it, so that the lesson stays one file.

use bevy_egui::egui::{TextureHandle, TextureOptions};
use data_encoding::BASE64;
use image::codecs::jpeg::JpegEncoder;
use serde::{Deserialize, Serialize};

use crate::app::prelude::*;
use crate::formats;

/// In pixels: enough for a projector.
const LONGEST_SIDE: u32 = 1600;
/// A larger file is stored as a JPEG of that size, so that a lesson can hold a dozen.
const LARGEST_KEPT: usize = 250_000;
const JPEG_QUALITY: u8 = 78;

/// A picture's file, in base64.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct SlidePicture(Arc<[u8]>);

impl TryFrom<String> for SlidePicture {
    type Error = Phrase;

    fn try_from(text: String) -> Result<Self, Phrase> {
        let letters: Vec<_> = text.bytes().filter(|letter| !letter.is_ascii_whitespace()).collect();
        let bytes = BASE64.decode(&letters).ok().filter(|bytes| image::guess_format(bytes).is_ok());
        bytes.map(|bytes| Self(bytes.into())).ok_or_else(|| phrase!("lessons-bad-view.picture"))
    }
}

impl From<SlidePicture> for String {
    fn from(picture: SlidePicture) -> Self {
        BASE64.encode(&picture.0)
    }
}

impl SlidePicture {
    pub fn of_file(bytes: &[u8]) -> Result<Self, Phrase> {
        let picture = formats::read_picture_within(bytes, LONGEST_SIDE)?;
        if bytes.len() <= LARGEST_KEPT {
            return Ok(Self(bytes.into()));
        }
        // JPEG has no transparency, and a figure from a paper is drawn for white.
        let on_white = image::RgbImage::from_fn(picture.width(), picture.height(), |x, y| {
            let [red, green, blue, cover] = picture[(x, y)].0.map(u32::from);
            image::Rgb([red, green, blue].map(|share| (255 - (255 - share) * cover / 255) as u8))
        });
        let mut jpeg = Vec::new();
        let outcome = JpegEncoder::new_with_quality(&mut jpeg, JPEG_QUALITY).encode_image(&on_white);
        outcome.map(|()| Self(jpeg.into())).map_err(|error| error.to_string().into())
    }
}

/// The picture that was shown last.
#[derive(Default)]
pub struct PictureOnShow(Option<(SlidePicture, Result<TextureHandle, Phrase>)>);

impl PictureOnShow {
    /// Fills what is left of `ui`.
    pub fn show(&mut self, ui: &mut Ui, picture: &SlidePicture, name: &str) {
        self.0.take_if(|(shown, _)| shown != picture);
        let (_, texture) = self.0.get_or_insert_with(|| {
            let pixels = formats::read_picture_within(&picture.0, LONGEST_SIDE);
            let load = |pixels| ui.ctx().load_texture("slide", widgets::image_of(&pixels), TextureOptions::LINEAR);
            (picture.clone(), pixels.map(load))
        });
        let rect = ui.available_rect_before_wrap();
        ui.painter().rect_filled(rect, 0, Color32::WHITE);
        match texture {
            Ok(texture) => widgets::paint_fitted(ui, texture, rect.shrink(16.0)),
            Err(cause) => {
                _ = ui.place(rect, egui::Label::new(RichText::new(ui.say(cause)).color(Color32::BLACK)).wrap());
            }
        }
        screen_reader::describe_rect(ui, rect, &ui.say(&phrase!("lessons-view.picture-of", name = name)));
    }
}
