//! One modal dialog at a time.

use super::widgets::had_focus;
use crate::app::prelude::*;

/// What a dialog's contents want after a frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    Stay,
    Close,
}

type Contents = Box<dyn FnMut(&mut Ui, &mut World) -> Flow + Send + Sync>;

#[derive(Resource)]
struct Dialog {
    title: Phrase,
    width: f32,
    contents: Contents,
    is_form: bool,
}

/// Opens a dialog in place of any other. Escape, the cross and a click outside close it.
pub fn open(
    world: &mut World,
    title: Phrase,
    width: f32,
    contents: impl FnMut(&mut Ui, &mut World) -> Flow + Send + Sync + 'static,
) {
    world.insert_resource(Dialog { title, width, contents: Box::new(contents), is_form: false });
    crate::app::frame::stay_awake(world);
}

/// Opens a dialog to type in. A click outside, or the Escape that leaves a text field, does not throw the text away.
pub fn open_form(
    world: &mut World,
    title: Phrase,
    width: f32,
    contents: impl FnMut(&mut Ui, &mut World) -> Flow + Send + Sync + 'static,
) {
    open(world, title, width, contents);
    world.resource_mut::<Dialog>().is_form = true;
}

pub fn is_open(world: &World) -> bool {
    world.contains_resource::<Dialog>()
}

pub fn show(ctx: &egui::Context, world: &mut World) {
    let Some(mut dialog) = world.remove_resource::<Dialog>() else { return };
    let room = ctx.content_rect().size() - vec2(64.0, 120.0);
    let modal = egui::Modal::new(egui::Id::new(dialog.title.id())).frame(egui::Frame::window(&ctx.global_style()));
    let shown = modal.show(ctx, |ui| {
        ui.set_width(dialog.width.min(room.x));
        let top = ui.cursor().right_top();
        let title = ui.say(&dialog.title);
        ui.title(title);
        ui.add_space(6.0);
        let scroll = egui::ScrollArea::vertical().max_height(room.y).min_scrolled_height(room.y);
        let flow = scroll.show(ui, |ui| (dialog.contents)(ui, world)).inner;
        // Last, so that the Tab key reaches the contents first.
        let cross = egui::Button::new(RichText::new(icon::X).size(16.0)).frame(false);
        let corner = Rect::from_min_size(top - vec2(24.0, 2.0), vec2(28.0, 28.0));
        if ui.place(corner, cross).on_hover_text(ui.text("close")).clicked() { Flow::Close } else { flow }
    });
    let is_dismissed =
        shown.should_close() && !(dialog.is_form && (shown.backdrop_response.clicked() || had_focus(ctx)));
    if shown.inner == Flow::Stay && !is_dismissed && !is_open(world) {
        world.insert_resource(dialog);
    } else {
        ctx.request_repaint();
    }
}
