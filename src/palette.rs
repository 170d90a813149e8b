//! The colours that mean something. In the diagram blue stands for progress and orange for waste, a pair that all
//! common kinds of colour blindness keep apart; each also differs in lightness and comes with a mark of its own.

#![expect(clippy::unreadable_literal, reason = "colours are written as on the web")]

/// Red, green and blue in sRGB.
pub type Rgb = [u8; 3];

pub const fn hex(code: u32) -> Rgb {
    [(code >> 16) as u8, (code >> 8) as u8, code as u8]
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    pub is_dark: bool,
    /// The background, which also covers what the robot does not know.
    pub backdrop: Rgb,
    pub panel: Rgb,
    /// Buttons and cards on a panel.
    pub raised: Rgb,
    pub outline: Rgb,
    pub text: Rgb,
    pub muted: Rgb,
    pub accent: Rgb,
    pub on_accent: Rgb,
    pub warning: Rgb,
    /// Floor that the robot has not sensed.
    pub fog: Rgb,
    /// Floor that is sensed and still to be visited.
    pub sensed: Rgb,
    pub visited: Rgb,
    /// Floor visited twice, and more often.
    pub repeated: [Rgb; 2],
    pub wall: Rgb,
    pub unseen_wall: Rgb,
    /// The line between floor and wall.
    pub wall_edge: Rgb,
    /// In 3D, the upright face of a wall that is sensed, and the shadow that it casts.
    pub wall_face: Rgb,
    pub shadow: Rgb,
    pub trail: Rgb,
    /// The trail where it enters a cell again.
    pub repeat_trail: Rgb,
    pub reserved: Rgb,
    pub split: Rgb,
    pub home: Rgb,
    pub robot: Rgb,
    pub visor: Rgb,
    /// One for each robot in a race, and for layers.
    pub series: [Rgb; 4],
}

pub const DARK: Palette = Palette {
    is_dark: true,
    backdrop: hex(0x0a0f1c),
    panel: hex(0x11182a),
    raised: hex(0x1c2740),
    outline: hex(0x2b3957),
    text: hex(0xe9eef8),
    muted: hex(0x9aa9c4),
    accent: hex(0x5ccfff),
    on_accent: hex(0x061524),
    warning: hex(0xff8f7d),
    fog: hex(0x19243d),
    sensed: hex(0x4a5e85),
    visited: hex(0x175f8f),
    repeated: [hex(0xb06a1e), hex(0xd94f2b)],
    wall: hex(0x273049),
    unseen_wall: hex(0x3a4a70),
    wall_edge: hex(0xc9d8f2),
    wall_face: hex(0x7488b4),
    shadow: hex(0x02050e),
    trail: hex(0x9fe6ff),
    repeat_trail: hex(0xffdc9a),
    reserved: hex(0xc3a6ff),
    split: hex(0xff8fd0),
    home: hex(0x7df0bd),
    robot: hex(0xf8faff),
    visor: hex(0x0d1b30),
    series: [hex(0x5ccfff), hex(0xffb545), hex(0x7df0bd), hex(0xe69bff)],
};

/// For projectors, where dark pictures wash out.
pub const LIGHT: Palette = Palette {
    is_dark: false,
    backdrop: hex(0xf1eee6),
    panel: hex(0xfdfcf9),
    raised: hex(0xedeae1),
    outline: hex(0xd3cec0),
    text: hex(0x192236),
    muted: hex(0x555f73),
    accent: hex(0x0a66b0),
    on_accent: hex(0xffffff),
    warning: hex(0xb32e16),
    fog: hex(0xdfdbcf),
    sensed: hex(0xffffff),
    visited: hex(0xadd8f5),
    repeated: [hex(0xffc56e), hex(0xf58b55)],
    wall: hex(0xa9adb8),
    unseen_wall: hex(0xa39d8c),
    wall_edge: hex(0x192236),
    wall_face: hex(0xfffdf8),
    shadow: hex(0x39446b),
    trail: hex(0x0a4f8f),
    repeat_trail: hex(0x8f3300),
    reserved: hex(0x6b3fc9),
    split: hex(0xb81f78),
    home: hex(0x007a50),
    robot: hex(0xffffff),
    visor: hex(0x192236),
    series: [hex(0x0a66b0), hex(0xc25e00), hex(0x007a50), hex(0x913bb8)],
};

impl Palette {
    /// The trail of a trip between two charges, counted from 0.
    pub const fn of_trip(&self, trip: usize) -> Rgb {
        [self.trail, self.split, self.repeat_trail, self.reserved][trip % 4]
    }

    /// For a room that the user builds, in which floor must stand out from wall before either is sensed.
    pub const fn for_building(&self) -> &'static Self {
        const DARK_FIELD: Palette = Palette {
            fog: hex(0x2e3f66),
            sensed: hex(0x647aa6),
            wall: hex(0x1b2439),
            unseen_wall: hex(0x56678f),
            ..DARK
        };
        const LIGHT_FIELD: Palette = Palette { fog: hex(0xfffefa), sensed: hex(0xdde3ee), ..LIGHT };
        if self.is_dark { &DARK_FIELD } else { &LIGHT_FIELD }
    }
}

/// For exports: white paper, and tints that survive a grey printer.
pub const PRINT: Palette =
    Palette { backdrop: hex(0xffffff), fog: hex(0xeeeeee), wall: hex(0xc4c7cf), visited: hex(0xd3eafb), ..LIGHT };

/// A crate, and the sheet that may hide one. They look the same in every theme and place.
pub const BOARDS: Rgb = [0xb4, 0x74, 0x36];
pub const BATTENS: Rgb = [0x5a, 0x33, 0x14];
pub const CLOTH: Rgb = [0x5f, 0x43, 0xbd];
