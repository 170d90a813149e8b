//! Small widgets in the house style.

use std::sync::Arc;

use bevy::prelude::Commands;
use bevy_egui::egui::{
    self, Button, Color32, FontId, Galley, Key, KeyboardShortcut, Label, Rect, Response, RichText, Sense, Stroke,
    StrokeKind, Ui, UiBuilder, vec2,
};

use super::actions::Action;
use super::icon;
use super::screen_reader::Spoken;
use super::theme::{self, Themed, tint};
use crate::i18n::{Phrase, phrase};

pub const CARD_MARGIN: egui::Vec2 = vec2(10.0, 7.0);

/// Groups the digits of a number above 9999 in threes, with narrow spaces: commas and points differ by language.
pub fn number(value: usize) -> String {
    let digits = value.to_string();
    let is_gap = |index: usize| digits.len() > 4 && index > 0 && (digits.len() - index).is_multiple_of(3);
    digits
        .char_indices()
        .flat_map(|(index, digit)| is_gap(index).then_some('\u{202f}').into_iter().chain([digit]))
        .collect()
}

/// `steps / base` with two decimals.
pub fn ratio(language: &str, steps: usize, base: usize) -> String {
    let value = if base == 0 { 1.0 } else { steps as f64 / base as f64 };
    format!("{value:.2}").replace('.', &phrase!("decimal-mark").say(language))
}

/// Turns an error message, which is worded to follow a colon, into a sentence. A leading file name keeps its case.
pub fn sentence(text: &str) -> String {
    let text = &without_flags(text);
    let is_word = text.split(' ').next().is_some_and(|word| word.chars().all(char::is_alphabetic));
    let mut letters = text.chars();
    let first = letters.next().filter(|_| is_word);
    let mut sentence = first.map_or_else(|| text.to_owned(), |first| first.to_uppercase().chain(letters).collect());
    if !sentence.contains('\n') && !sentence.ends_with(['.', '!', '?', '…']) {
        sentence.push('.');
    }
    sentence
}

/// Drops the clauses after a semicolon that mention command-line flags, which are of no use in the window.
fn without_flags(text: &str) -> String {
    let names_flag = |clause: &str| {
        clause.split(' ').any(|word| word.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic)))
    };
    let clauses = text.split("; ").enumerate().filter(|&(index, clause)| index == 0 || !names_flag(clause));
    clauses.map(|(_, clause)| clause).collect::<Vec<_>>().join("; ")
}

pub trait Widgets {
    fn title(&mut self, text: impl Into<String>);
    /// A small heading with space above it.
    fn section(&mut self, text: impl Into<String>);
    /// Quiet text that wraps.
    fn note(&mut self, text: impl Into<String>) -> Response;
    /// A note beside an icon.
    fn icon_note(&mut self, sign: &str, text: String);
    /// The one button in a panel that most people want.
    fn primary(&mut self, text: impl Into<String>) -> Response;
    /// A text field under a small heading.
    fn field(&mut self, label: &'static str, edit: egui::TextEdit<'_>) -> Response;
    /// A button with only an icon, and a message that says what it does.
    fn icon_button(&mut self, sign: &str, tip: &'static str) -> Response;
    /// A button with an icon and a message.
    fn signed_button(&mut self, sign: &str, label: &'static str) -> Response;
    /// A row of equal buttons across the panel, one of which is on. Returns whether the choice changed.
    fn segments<T: Copy + PartialEq>(&mut self, chosen: &mut T, options: &[(T, String)]) -> bool;
    /// A clickable box across the panel.
    fn card(&mut self, is_selected: bool, contents: impl FnOnce(&mut Ui)) -> Response;
    /// A card with a name and a line about it.
    fn named_card(&mut self, is_selected: bool, name: &Phrase, about: &Phrase) -> Response;
    /// A key as it is written on a keyboard.
    fn key_name(&self, shortcut: KeyboardShortcut) -> String;
    /// Whether this is a touch device, which may have no keyboard and no mouse wheel.
    fn is_touched(&self) -> bool;
    /// A line in a menu, with the key of `action` at the right except on a touch device.
    fn menu_item(&mut self, label: String, is_on: bool, action: Action) -> Response;
    /// Shows `button`, with the action's label and key as its tooltip, and performs the action on a click.
    fn act_with(&mut self, commands: &mut Commands, action: Action, button: Button<'_>) -> Response;
    /// A square button with only the action's icon.
    fn act_icon(&mut self, commands: &mut Commands, action: Action, is_on: bool) -> Response;
    /// The same with another icon.
    fn act_sign(&mut self, commands: &mut Commands, action: Action, sign: &str, is_on: bool) -> Response;
    /// A button with the action's icon and label.
    fn act_button(&mut self, commands: &mut Commands, action: Action) -> Response;
    /// The action's line in a menu.
    fn act_item(&mut self, commands: &mut Commands, action: Action, is_on: bool);
}

impl Widgets for Ui {
    fn field(&mut self, label: &'static str, edit: egui::TextEdit<'_>) -> Response {
        self.section(self.text(label));
        self.add(wide(edit))
    }

    fn icon_button(&mut self, sign: &str, tip: &'static str) -> Response {
        self.button(sign).tip(self.text(tip))
    }

    fn signed_button(&mut self, sign: &str, label: &'static str) -> Response {
        self.button(format!("{sign}  {}", self.text(label)))
    }

    fn title(&mut self, text: impl Into<String>) {
        self.add(Label::new(RichText::new(text).heading()).wrap()).heading();
    }

    fn section(&mut self, text: impl Into<String>) {
        self.add_space(8.0);
        let text = text.into();
        let capitals = RichText::new(text.to_uppercase()).font(theme::bold(10.5)).extra_letter_spacing(0.8);
        // A screen reader may spell capitals out.
        self.add(Label::new(capitals.weak()).wrap()).reads(&text).heading();
    }

    fn note(&mut self, text: impl Into<String>) -> Response {
        self.add(Label::new(RichText::new(text).size(12.5).weak()).wrap())
    }

    fn icon_note(&mut self, sign: &str, text: String) {
        self.horizontal_top(|ui| {
            ui.label(RichText::new(sign).size(18.0).color(tint(ui.palette().accent)));
            ui.vertical(|ui| ui.note(text));
        });
    }

    fn primary(&mut self, text: impl Into<String>) -> Response {
        let size = egui::TextStyle::Button.resolve(self.style()).size;
        let text = RichText::new(text).font(theme::bold(size)).color(tint(self.palette().on_accent));
        let response = self.add(Button::new(text).fill(tint(self.palette().accent)));
        show_focus(self, &response);
        response
    }

    fn segments<T: Copy + PartialEq>(&mut self, chosen: &mut T, options: &[(T, String)]) -> bool {
        segments_with(self, chosen, options, |_, button| button)
    }

    fn card(&mut self, is_selected: bool, contents: impl FnOnce(&mut Ui)) -> Response {
        let scope = self.scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
            card_frame(ui, is_selected, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.spacing_mut().interact_size.y = 16.0;
                contents(ui);
            });
        });
        outline_card(self, &scope.response, is_selected);
        scope.response.button("", is_selected)
    }

    fn named_card(&mut self, is_selected: bool, name: &Phrase, about: &Phrase) -> Response {
        self.card(is_selected, |ui| {
            ui.label(RichText::new(ui.say(name)).font(theme::bold(13.5)));
            ui.note(ui.say(about));
        })
    }

    fn key_name(&self, shortcut: KeyboardShortcut) -> String {
        let key = match shortcut.logical_key {
            Key::ArrowLeft => "←".into(),
            Key::ArrowRight => "→".into(),
            Key::ArrowUp => "↑".into(),
            Key::ArrowDown => "↓".into(),
            key @ (Key::Space | Key::Home | Key::End | Key::PageUp | Key::PageDown | Key::Delete | Key::Backspace) => {
                self.say(&phrase!(format!("key-{}", key.name().to_lowercase())))
            }
            key => key.symbol_or_name().to_owned(),
        };
        let command = if self.ctx().os().is_mac() { "key-command" } else { "key-control" };
        let held = [(shortcut.modifiers.command, command), (shortcut.modifiers.shift, "key-shift")];
        let names = held.iter().filter(|(is_held, _)| *is_held).map(|(_, id)| self.text(id));
        names.chain([key]).collect::<Vec<_>>().join("+")
    }

    fn is_touched(&self) -> bool {
        self.input(egui::InputState::has_touch_screen)
            || matches!(self.ctx().os(), egui::os::OperatingSystem::Android | egui::os::OperatingSystem::IOS)
    }

    fn menu_item(&mut self, label: String, is_on: bool, action: Action) -> Response {
        let key = if self.is_touched() { String::new() } else { self.key_name(action.spec().shortcut) };
        self.add(Button::selectable(is_on, label).shortcut_text(key))
    }

    fn act_with(&mut self, commands: &mut Commands, action: Action, button: Button<'_>) -> Response {
        let response = self.add(button).on_hover_ui(|ui| {
            ui.horizontal(|ui| {
                ui.label(ui.say(&action.label()));
                ui.weak(ui.key_name(action.spec().shortcut));
            });
        });
        let response = response.named(&self.say(&action.label()));
        if response.clicked() {
            action.perform(commands);
        }
        response
    }

    fn act_icon(&mut self, commands: &mut Commands, action: Action, is_on: bool) -> Response {
        self.act_sign(commands, action, action.spec().icon, is_on)
    }

    fn act_sign(&mut self, commands: &mut Commands, action: Action, sign: &str, is_on: bool) -> Response {
        let side = self.spacing().interact_size.y + 4.0;
        let padding = std::mem::replace(&mut self.spacing_mut().button_padding, vec2(side * 0.22, 2.0));
        let button = Button::selectable(is_on, RichText::new(sign).size(side * 0.56));
        let response = self.act_with(commands, action, button.min_size(vec2(side, side)));
        self.spacing_mut().button_padding = padding;
        response
    }

    fn act_button(&mut self, commands: &mut Commands, action: Action) -> Response {
        self.act_with(commands, action, Button::new(action.caption(self.language())))
    }

    fn act_item(&mut self, commands: &mut Commands, action: Action, is_on: bool) {
        if self.menu_item(action.caption(self.language()), is_on, action).clicked() {
            action.perform(commands);
        }
    }
}

/// [`Widgets::segments`], where `finish` may give each button a tooltip or a name.
pub fn segments_with<T: Copy + PartialEq>(
    ui: &mut Ui,
    chosen: &mut T,
    options: &[(T, String)],
    finish: impl Fn(T, Response) -> Response,
) -> bool {
    let before = *chosen;
    let (row, _) =
        ui.allocate_exact_size(vec2(ui.available_width(), ui.spacing().interact_size.y + 4.0), Sense::hover());
    ui.painter().rect_filled(row, theme::RADIUS, tint(ui.palette().backdrop));
    let size = vec2((row.width() - 4.0) / options.len() as f32, row.height() - 4.0);
    for (index, (value, label)) in options.iter().enumerate() {
        let rect = Rect::from_min_size(row.min + vec2(2.0 + size.x * index as f32, 2.0), size);
        let layout = egui::Layout::centered_and_justified(egui::Direction::TopDown);
        let mut cell = ui.new_child(UiBuilder::new().max_rect(rect).layout(layout));
        cell.spacing_mut().button_padding.x = 2.0;
        if finish(*value, cell.add(Button::selectable(*value == before, label).truncate())).clicked() {
            *chosen = *value;
        }
    }
    *chosen != before
}

/// Text to paint, cut short with an ellipsis if it is wider than `width`.
pub fn one_line(ui: &Ui, text: String, font: FontId, colour: Color32, width: f32) -> Arc<Galley> {
    let mut job = egui::text::LayoutJob::simple_singleline(text, font, colour);
    job.wrap = egui::text::TextWrapping::truncate_at_width(width.max(0.0));
    ui.painter().layout_job(job)
}

/// A text field across the panel.
pub fn wide(edit: egui::TextEdit<'_>) -> egui::TextEdit<'_> {
    edit.desired_width(f32::INFINITY).margin(vec2(8.0, 6.0))
}

/// A row of a table: a name that takes what is left, and figures in columns of equal width.
pub fn table_row<const N: usize>(ui: &mut Ui, name: RichText, figures: [RichText; N]) {
    let from_right = egui::Layout::right_to_left(egui::Align::Center);
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 17.0), from_right, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for figure in figures.into_iter().rev() {
            ui.allocate_ui_with_layout(vec2(42.0, 17.0), from_right, |ui| {
                ui.set_min_width(42.0);
                ui.add(Label::new(figure).extend());
            });
        }
        ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| ui.add(Label::new(name).truncate()));
    });
}

/// A row of widgets in the middle of the panel. It goes by the width that the row had in the last frame.
pub fn centred_row(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let id = ui.id().with(name);
    let known: f32 = ui.data(|data| data.get_temp(id)).unwrap_or(0.0);
    ui.horizontal(|ui| {
        ui.add_space(((ui.available_width() - known) / 2.0).max(0.0));
        let width = ui.scope(contents).response.rect.width();
        if (width - known).abs() > 0.5 {
            ui.data_mut(|data| data.insert_temp(id, width));
            ui.ctx().request_repaint();
        }
    });
}

/// A centred row that wraps if it must, unlike [`centred_row`]. It is placed by its width in the last frame.
pub fn wrapping_centred_row(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let id = ui.id().with("row width");
    let available = ui.available_width();
    let last: f32 = ui.data(|data| data.get_temp(id)).unwrap_or(available);
    let row = ui.horizontal_wrapped(|ui| {
        ui.add_space(((available - last) / 2.0 - 4.0).max(0.0).floor());
        let first = ui.cursor().left_top();
        contents(ui);
        let has_wrapped = ui.cursor().top() > first.y + 16.0;
        if has_wrapped { available } else { ui.cursor().left() - first.x }
    });
    if (row.inner - last).abs() > 1.0 {
        ui.data_mut(|data| data.insert_temp(id, row.inner));
        ui.ctx().request_repaint();
    }
}

/// The button that switches between plain words and the paper's terms.
pub fn voice_button(ui: &mut Ui, commands: &mut Commands) {
    let (sign, id) =
        if ui.is_plain() { (Action::Voice.spec().icon, "voice-to-paper") } else { (icon::SMILEY, "voice-to-plain") };
    ui.add_space(4.0);
    ui.act_with(commands, Action::Voice, Button::new(format!("{sign}  {}", ui.text(id))).wrap());
}

/// Whether a widget had the keyboard's focus when the last frame ended. Escape takes it away before a frame begins.
pub fn had_focus(ctx: &egui::Context) -> bool {
    ctx.data(|data| data.get_temp(egui::Id::new("had focus"))).unwrap_or(false)
}

pub fn remember_focus(ctx: &egui::Context) {
    let has_focus = ctx.memory(|memory| memory.focused().is_some());
    ctx.data_mut(|data| data.insert_temp(egui::Id::new("had focus"), has_focus));
}

/// A card's background across the panel, with `contents` on it.
pub fn card_frame(ui: &mut Ui, is_selected: bool, contents: impl FnOnce(&mut Ui)) -> Response {
    let frame = egui::Frame::new().fill(card_fill(ui, &ui.response(), is_selected));
    let shown = frame.corner_radius(theme::RADIUS).inner_margin(CARD_MARGIN).show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
    shown.response
}

pub fn card_fill(ui: &Ui, response: &Response, is_selected: bool) -> Color32 {
    let raised = tint(ui.palette().raised);
    if is_selected {
        raised.lerp_to_gamma(ui.visuals().selection.bg_fill, if ui.palette().is_dark { 0.45 } else { 0.8 })
    } else {
        raised.lerp_to_gamma(tint(ui.palette().outline), if response.hovered() { 0.6 } else { 0.0 })
    }
}

/// Marks a hand-painted card as selected or focused, and scrolls it into view when the keyboard reaches it.
pub fn outline_card(ui: &Ui, response: &Response, is_selected: bool) {
    if is_selected {
        let stroke = Stroke::new(1.5, tint(ui.palette().accent));
        ui.painter().rect_stroke(response.rect, theme::RADIUS, stroke, StrokeKind::Inside);
    }
    show_focus(ui, response);
}

pub fn show_focus(ui: &Ui, response: &Response) {
    if response.has_focus() {
        let stroke = Stroke::new(2.0, tint(ui.palette().text));
        ui.painter().rect_stroke(response.rect, theme::RADIUS, stroke, StrokeKind::Inside);
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
}

pub fn image_of(picture: &image::RgbaImage) -> egui::ColorImage {
    egui::ColorImage::from_rgba_unmultiplied([picture.width(), picture.height()].map(|side| side as usize), picture)
}

/// Paints a texture as large as fits into the middle of `rect`.
pub fn paint_fitted(ui: &Ui, texture: &egui::TextureHandle, rect: Rect) {
    let size = texture.size_vec2() * (rect.size() / texture.size_vec2()).min_elem();
    egui::Image::new((texture.id(), size)).paint_at(ui, Rect::from_center_size(rect.center(), size));
}

/// A thin bar that is filled to this share, from 0 to 1.
pub fn progress(ui: &mut Ui, share: f32) {
    ui.add(egui::ProgressBar::new(share).desired_height(6.0).fill(tint(ui.palette().accent)));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_sentences_are_set_for_people() {
        assert_eq!([0, 1234, 752_901].map(number), ["0", "1234", "752\u{202f}901"]);
        assert_eq!(ratio("de", 7, 6), "1,17");
        assert_eq!(["the end", "a.map: bad"].map(sentence), ["The end.", "a.map: bad."]);
    }
}
