//! One modal dialog at a time. It is an entity, with its state as components and a system for its contents.

use bevy::prelude::*;
use bevy_egui::egui::{self, Key, RichText, Ui, vec2};

use super::icon;
use super::panel::{self, UiSystem};
use super::screen_reader::{self, Spoken};
use super::theme::Themed;
use super::widgets::{Widgets, had_focus};
use crate::app::platform::Egui;
use crate::app::schedule::StayAwake;
use crate::i18n::Phrase;

/// What a dialog's contents want after a frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    Stay,
    Close,
}

/// Escape, the cross and a click outside close it.
#[derive(Component, Clone)]
pub struct Dialog {
    title: Phrase,
    width: f32,
    is_form: bool,
    /// While it holds something that is not saved, it asks before it closes.
    pub has_edits: bool,
    is_asking: bool,
}

#[derive(Component, Clone, Copy)]
struct DialogContents(UiSystem<Flow>);

impl Dialog {
    pub fn new(title: Phrase, width: f32) -> Self {
        Self { title, width, is_form: false, has_edits: false, is_asking: false }
    }

    /// A dialog with text fields. A click outside, or the Escape that leaves a field, does not close it and lose the
    /// text.
    pub fn form(title: Phrase, width: f32) -> Self {
        Self { is_form: true, ..Self::new(title, width) }
    }
}

pub trait OpenDialog {
    /// Opens a dialog in place of any other. `dialog` is a [`Dialog`], with whatever state `contents` asks for.
    fn open_dialog<M>(
        &mut self,
        dialog: impl Bundle,
        contents: impl IntoSystem<InMut<'static, Ui>, Flow, M> + Send + 'static,
    );
}

impl OpenDialog for Commands<'_, '_> {
    fn open_dialog<M>(
        &mut self,
        dialog: impl Bundle,
        contents: impl IntoSystem<InMut<'static, Ui>, Flow, M> + Send + 'static,
    ) {
        self.run_system_cached(close_all);
        // `Commands` cannot return the id of a cached system, so this needs the world.
        self.queue(move |world: &mut World| {
            let contents = DialogContents(world.register_system_cached(contents));
            world.spawn((Name::new("Dialog"), dialog, contents));
        });
        self.stay_awake();
    }
}

fn close_all(dialogs: Query<Entity, With<Dialog>>, mut commands: Commands) {
    dialogs.iter().for_each(|dialog| commands.entity(dialog).despawn());
}

/// Shows the open dialog. It needs the whole world to run the system that draws the contents.
pub fn show(world: &mut World) {
    let mut open = world.query::<(Entity, &Dialog, &DialogContents)>();
    let Ok((entity, dialog, &DialogContents(contents))) = open.single(world) else { return };
    let dialog = dialog.clone();
    let ctx = world.resource::<Egui>().clone();
    let room = ctx.content_rect().size() - vec2(64.0, 120.0);
    let id = egui::Id::new(dialog.title.id());
    // Among the menus, a click would raise the dialog above the menu that the click opens.
    let area = egui::Modal::default_area(id).order(egui::Order::Middle);
    let modal = egui::Modal::new(id).area(area).frame(egui::Frame::window(&ctx.global_style()));
    let mut is_asking = dialog.is_asking;
    let shown = modal.show(&ctx, |ui| {
        ui.set_width(dialog.width.min(room.x));
        let top = ui.cursor().right_top();
        screen_reader::make_modal(ui);
        ui.scope(|ui| ui.title(ui.say(&dialog.title))).response.announced();
        ui.add_space(6.0);
        let scroll = egui::ScrollArea::vertical().max_height(room.y).min_scrolled_height(room.y);
        // Each opening has ids of its own, so that nothing is left scrolled or unfolded from the last.
        let scrolled = |ui: &mut Ui| scroll.show(ui, |ui| panel::draw(world, contents, ui)).inner;
        let flow = if is_asking {
            ask_to_discard(ui, &mut is_asking)
        } else {
            ui.push_id(entity, scrolled).inner.unwrap_or(Flow::Close)
        };
        // Last, so that the Tab key reaches the contents first.
        let cross = egui::Button::new(RichText::new(icon::X).size(16.0)).frame(false);
        let corner = egui::Rect::from_min_size(top - vec2(24.0, 2.0), vec2(28.0, 28.0));
        (flow, ui.place(corner, cross).tip(ui.text("close")).clicked())
    });
    let (flow, is_crossed) = shown.inner;
    let is_dismissed = is_crossed
        || shown.should_close() && !(dialog.is_form && (shown.backdrop_response.clicked() || had_focus(&ctx)));
    if let Some(mut dialog) = world.get_mut::<Dialog>(entity).filter(|dialog| dialog.has_edits) {
        // Dismissing the question leads back to the form.
        dialog.is_asking = is_asking != is_dismissed;
    }
    if flow == Flow::Close || is_dismissed && !dialog.has_edits {
        // Its contents may have opened another dialog in its place.
        _ = world.try_despawn(entity);
        ctx.request_repaint();
    }
}

fn ask_to_discard(ui: &mut Ui, is_asking: &mut bool) -> Flow {
    ui.label(ui.text("discard")).announced();
    let buttons = |ui: &mut Ui| [ui.primary(ui.text("discard.no")), ui.button(ui.text("discard.yes"))];
    let [stays, discards] = ui.horizontal_wrapped(buttons).inner.map(|button| button.clicked());
    *is_asking = !stays;
    if discards { Flow::Close } else { Flow::Stay }
}

/// Whether Enter was pressed with no widget there to take it. A field gives the focus up on the Enter that ends its
/// editing.
pub fn is_confirmed(ui: &Ui) -> bool {
    let has_focus = ui.memory(|memory| memory.focused().is_some());
    !has_focus && !had_focus(ui.ctx()) && ui.input(|input| input.key_pressed(Key::Enter))
}

/// The buttons under a question whether to delete something. `delete` is called if the user says so.
pub fn confirm_deletion(ui: &mut Ui, delete: impl FnOnce()) -> Flow {
    let [keeps, deletes] = ui.horizontal(|ui| [ui.primary(ui.text("cancel")), ui.button(ui.text("delete"))]).inner;
    if deletes.clicked() {
        delete();
    }
    if keeps.clicked() || deletes.clicked() { Flow::Close } else { Flow::Stay }
}
