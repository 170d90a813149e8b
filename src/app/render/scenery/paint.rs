//! What a scenery's surfaces are made of.

use crate::app::prelude::*;
use crate::app::render::model::mesh::Finish;
use crate::palette::hex;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub colour: Color32,
    pub finish: Finish,
    /// How strongly it is mottled.
    pub roughness: f32,
    /// How far it bends in the wind, for each cell of its height.
    pub sway: f32,
}

pub const fn paint(code: u32) -> Paint {
    Paint { colour: tint(hex(code)), finish: Finish::Plain, roughness: 0.0, sway: 0.0 }
}

impl Paint {
    pub const fn rough(self, roughness: f32) -> Self {
        Self { roughness, ..self }
    }

    pub const fn swaying(self, sway: f32) -> Self {
        Self { sway, ..self }
    }

    pub const fn masonry(self) -> Self {
        Self { finish: Finish::Masonry, ..self }
    }

    pub const fn water(self) -> Self {
        Self { finish: Finish::Water, ..self }
    }

    pub const fn glowing(self) -> Self {
        Self { finish: Finish::Lamp, ..self }
    }

    /// Darker below 1, and lighter above.
    pub fn toned(self, factor: f32) -> Self {
        let [red, green, blue, _] = self.colour.to_array().map(|part| (f32::from(part) * factor) as u8);
        Self { colour: Color32::from_rgb(red, green, blue), ..self }
    }
}
