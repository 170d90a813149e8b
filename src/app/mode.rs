//! The modes of the window, as Bevy states.

use bevy::prelude::*;

/// Also the set of a mode's systems, which run only in that mode.
#[derive(States, SystemSet, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Mode {
    #[default]
    Watch,
    Race,
    Play,
    Duel,
    Edit,
    Learn,
    Homework,
    Code,
    Kiosk,
}

impl Mode {
    pub const ALL: [Self; 9] = [
        Self::Watch,
        Self::Race,
        Self::Play,
        Self::Duel,
        Self::Edit,
        Self::Learn,
        Self::Homework,
        Self::Code,
        Self::Kiosk,
    ];
    /// The modes that have a tab.
    pub const TABS: [Self; 8] =
        [Self::Watch, Self::Race, Self::Play, Self::Duel, Self::Edit, Self::Learn, Self::Homework, Self::Code];

    /// Whether it shows whatever level the user opens. The others bring their own rooms.
    pub const fn takes_levels(self) -> bool {
        matches!(self, Self::Watch | Self::Race | Self::Play | Self::Edit | Self::Code)
    }

    /// Whether who walks, and with which hand, is its own affair and no choice for the other modes.
    pub const fn has_own_drivers(self) -> bool {
        matches!(self, Self::Race | Self::Duel | Self::Code)
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_state::<Mode>();
    for (index, mode) in Mode::ALL.into_iter().enumerate() {
        app.configure_sets(Update, mode.run_if(in_state(mode)));
        app.configure_sets(bevy_egui::EguiPrimaryContextPass, mode.run_if(in_state(mode)));
        // Two modes never run in one frame.
        for &other in &Mode::ALL[..index] {
            app.configure_sets(Update, mode.ambiguous_with(other));
            app.configure_sets(bevy_egui::EguiPrimaryContextPass, mode.ambiguous_with(other));
        }
    }
}
