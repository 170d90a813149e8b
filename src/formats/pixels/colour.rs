//! Named colours, which play the part of symbols in a picture.

use image::Rgba;

use super::shades::{USUAL_THRESHOLD, darkness, fraction};

/// A pixel is grey if its strongest and weakest channel differ by less.
const LEAST_CHROMA: u8 = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    Transparent,
    White,
    Pale,
    Grey,
    Black,
    Red,
    Orange,
    Yellow,
    Green,
    Cyan,
    Blue,
    Purple,
}

impl Colour {
    pub const ALL: [Self; 12] = [
        Self::Transparent,
        Self::White,
        Self::Pale,
        Self::Grey,
        Self::Black,
        Self::Red,
        Self::Orange,
        Self::Yellow,
        Self::Green,
        Self::Cyan,
        Self::Blue,
        Self::Purple,
    ];

    pub const fn id(self) -> &'static str {
        ["transparent", "white", "pale", "grey", "black", "red", "orange", "yellow", "green", "cyan", "blue", "purple"]
            [self as usize]
    }

    pub fn named(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|colour| colour.id() == id)
    }

    /// An example for swatches.
    pub const fn sample(self) -> Option<[u8; 3]> {
        Some(match self {
            Self::Transparent => return None,
            Self::White => [255; 3],
            Self::Pale => [220; 3],
            Self::Grey => [130; 3],
            Self::Black => [0; 3],
            Self::Red => [225, 50, 50],
            Self::Orange => [240, 150, 40],
            Self::Yellow => [240, 220, 50],
            Self::Green => [50, 180, 80],
            Self::Cyan => [60, 210, 220],
            Self::Blue => [60, 110, 235],
            Self::Purple => [170, 70, 210],
        })
    }

    pub fn of(pixel: Rgba<u8>) -> Self {
        let Rgba([red, green, blue, alpha]) = pixel;
        let strongest = red.max(green).max(blue);
        let chroma = strongest - red.min(green).min(blue);
        if alpha < 128 {
            return Self::Transparent;
        } else if chroma < LEAST_CHROMA {
            return match fraction(darkness(pixel)) {
                ..0.04 => Self::White,
                ..USUAL_THRESHOLD => Self::Pale,
                ..0.7 => Self::Grey,
                _ => Self::Black,
            };
        }
        let turn =
            |from: i32, towards: u8, away: u8| from + 60 * (i32::from(towards) - i32::from(away)) / i32::from(chroma);
        let hue = match strongest {
            _ if strongest == red => turn(360, green, blue) % 360,
            _ if strongest == green => turn(120, blue, red),
            _ => turn(240, red, green),
        };
        match hue {
            22..45 => Self::Orange,
            45..70 => Self::Yellow,
            70..165 => Self::Green,
            165..195 => Self::Cyan,
            195..260 => Self::Blue,
            260..335 => Self::Purple,
            _ => Self::Red,
        }
    }

    pub const fn has_hue(self) -> bool {
        !matches!(self, Self::Transparent | Self::White | Self::Pale | Self::Grey | Self::Black)
    }
}
