//! What nearly every file of the window uses. Geometry is egui's; the 3D view imports Bevy's where it needs it.

pub use std::sync::Arc;

pub use bevy::ecs::prelude::{Component, Entity, IntoScheduleConfigs, Query, Res, ResMut, Resource, World};
pub use bevy::prelude::{App, Time, Update};
pub use bevy_egui::egui::{
    self, Align, Align2, Color32, Layout, Painter, Pos2, Rect, Response, RichText, Sense, Shape, Stroke, Ui, Vec2,
    pos2, vec2,
};
pub use egui_phosphor::regular as icon;

pub use super::action::{Action, Obey};
pub use super::frame::FrameSet;
pub use super::mode::{Mode, Screen};
pub use super::ui::theme::{self, Themed, tint};
pub use super::ui::widgets::{self, Widgets};
pub use crate::grid::{Cell, Dir, Hand, Lattice};
pub use crate::i18n::Phrase;
pub(crate) use crate::i18n::phrase;
pub use crate::palette::Palette;
