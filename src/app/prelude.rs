//! What nearly every file above `ui` uses. Geometry on the screen is egui's; `render` imports Bevy's where it needs it.

pub use std::sync::Arc;

pub use bevy::app::{App, Startup, Update};
pub use bevy::ecs::prelude::*;
pub use bevy::ecs::system::SystemParam;
pub use bevy::prelude::{Deref, DerefMut};
pub use bevy::state::prelude::*;
pub use bevy_egui::egui::{
    self, Align, Align2, Color32, Layout, Painter, Pos2, Rect, Response, RichText, Sense, Shape, Stroke, Ui, Vec2,
    pos2, vec2,
};

pub use super::mode::Mode;
pub use super::schedule::{Clock, FrameSet, StayAwake};
pub use super::ui::actions::Action;
pub use super::ui::dialog::{Dialog, Flow, OpenDialog};
pub use super::ui::events;
pub use super::ui::icon;
pub use super::ui::notices::Notify;
pub use super::ui::panel::{AddPanel, Slot};
pub use super::ui::pass::{AddInterfaceSystems, InterfaceSet};
pub use super::ui::screen_reader::{self, Spoken};
pub use super::ui::settings::Preferences;
pub use super::ui::theme::{self, Themed, tint};
pub use super::ui::widgets::{self, Widgets};
pub use crate::grid::{Cell, Dir, Hand, Lattice};
pub use crate::i18n::Phrase;
pub(crate) use crate::i18n::phrase;
pub use crate::palette::Palette;
pub use crate::scenery::Scenery;
