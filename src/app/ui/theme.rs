//! Fonts, spacing and colours for egui, and the language of the frame.

use bevy_egui::egui::{
    self, Color32, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Id, Shadow, Stroke, TextStyle, Ui, vec2,
};

use super::settings::Voice;
use crate::export::fonts;
use crate::i18n::{self, Phrase, phrase};
use crate::palette::{self, Palette, Rgb};

pub const RADIUS: u8 = 8;
const CODE_FONT: &[u8] = include_bytes!("../../../assets/fonts/JetBrainsMono-Regular.ttf");

pub const fn tint([red, green, blue]: Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

pub fn regular(size: f32) -> FontId {
    FontId::proportional(size)
}

pub fn code(size: f32) -> FontId {
    FontId::monospace(size)
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

/// The preferences that widgets read through [`Themed`]. They are kept in egui's context.
#[derive(Clone, Copy, PartialEq)]
pub struct UiPreferences {
    pub palette: &'static Palette,
    pub language: &'static str,
    pub voice: Voice,
    pub is_muted: bool,
}

fn preferences(ctx: &egui::Context) -> Option<UiPreferences> {
    ctx.data(|data| data.get_temp(Id::NULL))
}

/// A font size from a short ladder, so that zooming does not fill the glyph cache with every size in between.
pub fn font_size(wanted: f32) -> f32 {
    [8.0, 10.0, 12.0, 15.0, 19.0, 24.0, 30.0].into_iter().rfind(|&size| size <= wanted).unwrap_or(8.0)
}

/// Lets any widget ask for the palette, the language and the voice without having them handed down.
pub trait Themed {
    fn palette(&self) -> &'static Palette;
    fn language(&self) -> &'static str;

    fn is_plain(&self) -> bool;
    fn is_muted(&self) -> bool;

    fn say(&self, phrase: &Phrase) -> String {
        if self.is_plain() { phrase.plain().say(self.language()) } else { phrase.say(self.language()) }
    }

    /// A message without arguments.
    fn text(&self, id: &'static str) -> String {
        self.say(&phrase!(id))
    }
}

impl Themed for Ui {
    fn palette(&self) -> &'static Palette {
        preferences(self.ctx()).map_or(&palette::DARK, |preferences| preferences.palette)
    }

    fn language(&self) -> &'static str {
        preferences(self.ctx()).map_or(i18n::ENGLISH, |preferences| preferences.language)
    }

    fn is_plain(&self) -> bool {
        preferences(self.ctx()).is_none_or(|preferences| preferences.voice == Voice::Plain)
    }

    fn is_muted(&self) -> bool {
        preferences(self.ctx()).is_some_and(|preferences| preferences.is_muted)
    }
}

/// Gives the context our fonts and options. The fonts are there from its next pass.
pub fn install_fonts(ctx: &egui::Context) {
    let mut all = FontDefinitions::empty();
    let icons = super::icon::FONT.as_slice();
    for (name, bytes) in [("regular", fonts::REGULAR), ("bold", fonts::SEMIBOLD), ("code", CODE_FONT), ("icons", icons)]
    {
        all.font_data.insert(name.into(), FontData::from_static(bytes).into());
    }
    for (family, font) in [(FontFamily::Proportional, "regular"), (bold(0.0).family, "bold")] {
        all.families.insert(family, vec![font.into(), "icons".into()]);
    }
    all.families.insert(FontFamily::Monospace, ["code", "regular", "icons"].map(String::from).into());
    ctx.set_fonts(all);
    ctx.options_mut(|options| {
        // The window's own zoom follows its size and the settings.
        options.zoom_with_keyboard = false;
        // Turn off long presses, so that a finger may rest before it taps or swipes.
        options.input_options.max_click_duration = f64::INFINITY;
    });
}

pub fn apply(ctx: &egui::Context, wanted: UiPreferences) {
    if preferences(ctx) != Some(wanted) {
        ctx.data_mut(|data| data.insert_temp(Id::NULL, wanted));
        ctx.all_styles_mut(|style| {
            set_metrics(style);
            style.visuals = visuals(wanted.palette);
        });
    }
}

fn set_metrics(style: &mut egui::Style) {
    style.text_styles = [
        (TextStyle::Small, regular(11.5)),
        (TextStyle::Body, regular(13.5)),
        (TextStyle::Button, regular(13.5)),
        (TextStyle::Monospace, regular(13.5)),
        (TextStyle::Heading, bold(19.0)),
    ]
    .into();
    style.spacing.item_spacing = vec2(6.0, 6.0);
    style.spacing.button_padding = vec2(10.0, 5.0);
    style.spacing.interact_size = vec2(30.0, 28.0);
    style.spacing.menu_margin = 10.into();
    style.spacing.window_margin = 18.into();
    style.spacing.icon_width = 17.0;
    style.spacing.icon_spacing = 7.0;
    style.spacing.tooltip_width = 320.0;
    style.spacing.scroll =
        egui::style::ScrollStyle { floating_allocated_width: 0.0, ..egui::style::ScrollStyle::thin() };
    style.interaction.selectable_labels = false;
}

fn visuals(palette: &Palette) -> egui::Visuals {
    let mut visuals = if palette.is_dark { egui::Visuals::dark() } else { egui::Visuals::light() };
    let [text, accent, raised, outline] = [palette.text, palette.accent, palette.raised, palette.outline].map(tint);
    let color = Color32::from_black_alpha(if palette.is_dark { 110 } else { 40 });
    let shadow = Shadow { offset: [0, 6], blur: 22, spread: 0, color };
    visuals.panel_fill = tint(palette.panel);
    visuals.window_fill = tint(palette.panel);
    visuals.window_stroke = Stroke::new(1.0, outline);
    visuals.window_corner_radius = CornerRadius::same(14);
    visuals.menu_corner_radius = CornerRadius::same(10);
    visuals.window_shadow = shadow;
    visuals.popup_shadow = shadow;
    visuals.extreme_bg_color = tint(palette.backdrop);
    visuals.faint_bg_color = raised;
    visuals.weak_text_color = Some(tint(palette.muted));
    visuals.hyperlink_color = accent;
    visuals.warn_fg_color = tint(palette.warning);
    visuals.error_fg_color = tint(palette.warning);
    visuals.selection.bg_fill =
        if palette.is_dark { raised.lerp_to_gamma(accent, 0.28) } else { Color32::WHITE.lerp_to_gamma(accent, 0.24) };
    visuals.selection.stroke = Stroke::new(1.5, text);
    // A greyed-out strategy says why, and that must stay legible.
    visuals.disabled_alpha = 0.62;
    visuals.slider_trailing_fill = true;
    // A blinking cursor would keep the window awake.
    visuals.text_cursor.blink = false;
    visuals.text_cursor.stroke.color = accent;
    let widgets = &mut visuals.widgets;
    for (widget, fill, border) in [
        (&mut widgets.noninteractive, tint(palette.panel), Stroke::new(1.0, outline)),
        (&mut widgets.inactive, raised, Stroke::NONE),
        (&mut widgets.hovered, outline, Stroke::NONE),
        (&mut widgets.open, outline, Stroke::NONE),
        // Also the look of the keyboard's focus.
        (&mut widgets.active, outline, Stroke::new(1.5, accent)),
    ] {
        widget.bg_fill = fill;
        widget.weak_bg_fill = fill;
        widget.bg_stroke = border;
        widget.fg_stroke = Stroke::new(1.5, text);
        widget.corner_radius = CornerRadius::same(RADIUS - 2);
        widget.expansion = 0.0;
    }
    widgets.inactive.bg_fill = outline;
    visuals
}
