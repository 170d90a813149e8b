//! Panels are entities. Each holds the system that draws it, and lives as long as its mode.

use bevy::ecs::system::{RegisteredSystemError, SystemId};
use bevy::prelude::*;
use bevy_egui::egui::Ui;

/// In a narrower window, the side panels are in a drawer.
pub const NARROWEST_WITH_SIDES: f32 = 880.0;

/// A part of the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// On the left: things to choose from. The panel brings its own scroll area.
    Browse,
    /// On the right: the explanation. The shell scrolls it.
    Explain,
    /// Below the stage.
    Controls,
    Stage,
    /// The whole window, in place of the top bar and of all other slots.
    Whole,
}

/// A slot that is hidden for now, to leave more space for the stage.
#[derive(Resource, Default)]
pub struct Folded(pub Option<Slot>);

/// The side panel that is open in a narrow window.
#[derive(Resource, Default)]
pub struct Drawer(pub Option<Slot>);

/// A system that draws into the `Ui` that it is handed.
pub type UiSystem<O = ()> = SystemId<InMut<'static, Ui>, O>;

#[derive(Component, Clone, Copy)]
pub struct Panel {
    pub slot: Slot,
    pub system: UiSystem,
}

pub trait AddPanel {
    /// Has `system` draw a slot while the window is in `state`: a mode, or a page of one.
    fn add_panel<M>(
        &mut self,
        state: impl States,
        slot: Slot,
        system: impl IntoSystem<InMut<'static, Ui>, (), M> + 'static,
    ) -> &mut Self;
}

impl AddPanel for App {
    fn add_panel<M>(
        &mut self,
        state: impl States,
        slot: Slot,
        system: impl IntoSystem<InMut<'static, Ui>, (), M> + 'static,
    ) -> &mut Self {
        let panel = Panel { slot, system: self.register_system(system) };
        self.add_systems(OnEnter(state.clone()), move |mut commands: Commands| {
            commands.spawn((Name::new(format!("{slot:?} panel")), panel, DespawnOnExit(state.clone())));
        })
    }
}

/// Runs a panel's or a dialog's system. It takes the whole world because that system may ask for any part of it.
pub fn draw<O: 'static>(world: &mut World, system: UiSystem<O>, ui: &mut Ui) -> Option<O> {
    match world.run_system_with(system, ui) {
        Ok(outcome) => Some(outcome),
        Err(RegisteredSystemError::Skipped(_)) => None,
        Err(error) => {
            error!("{error}");
            debug_assert!(false, "{error}");
            None
        }
    }
}
