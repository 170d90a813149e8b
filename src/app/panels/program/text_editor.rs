//! The editor for text: egui's text field with colours, line numbers and Python's indentation.

use bevy_egui::egui::text::{CCursor, CCursorRange, LayoutJob, TextFormat};
use bevy_egui::egui::text_edit::{TextEditOutput, TextEditState};
use bevy_egui::egui::{Event, Id, Key, KeyboardShortcut, Modifiers, TextBuffer, TextEdit};

use super::text_editing::{Edit, straightened};
use crate::app::prelude::*;
use crate::app::ui::backlog::{InputBacklog, is_typing};
use crate::scripts::tokens::{TokenKind, tokens};

const TYPE_SIZE: f32 = 14.0;
const LINE_HEIGHT: f32 = 21.0;
const GUTTER: i8 = 44;
/// The editor reads these actions' keys itself, since the shell reads no keys during typing.
const ACTIONS: [Action; 8] = [
    Action::RunScript,
    Action::StopScript,
    Action::SaveScript,
    Action::FindWorstRoom,
    Action::Open,
    Action::CopyLink,
    Action::CaptureSlide,
    Action::Help,
];

/// Input that is waiting for the editor.
#[derive(Resource, Default)]
pub struct PendingInput {
    /// Key presses and text from on-screen buttons.
    sent: Vec<Event>,
    call: Option<&'static str>,
    wants_focus: bool,
}

impl PendingInput {
    pub fn send(&mut self, event: Event) {
        self.sent.push(event);
        self.wants_focus = true;
    }

    pub(super) const fn is_waiting(&self) -> bool {
        self.wants_focus
    }

    pub fn insert(&mut self, call: &'static str) {
        (self.call, self.wants_focus) = (Some(call), true);
    }

    pub fn press(&mut self, key: Key, modifiers: Modifiers) {
        for pressed in [true, false] {
            self.send(Event::Key { key, physical_key: None, pressed, repeat: false, modifiers });
        }
    }
}

/// A line that stands out, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkedLine {
    Move(u32),
    Error(u32),
}

/// A key that the editor handles itself, and keeps from egui's text field.
enum Special {
    Edit(Edit),
    Action(Action),
}

fn special(event: &Event) -> Option<Special> {
    if matches!(event, Event::Text(text) if text == ":") {
        return Some(Special::Edit(Edit::Colon));
    }
    let &Event::Key { key, pressed: true, modifiers, .. } = event else { return None };
    let held = Modifiers { shift: modifiers.shift, command: modifiers.command, alt: modifiers.alt, ..Modifiers::NONE };
    let action = ACTIONS.into_iter().find(|action| action.answers_to(KeyboardShortcut::new(held, key)));
    action.map(Special::Action).or(match key {
        _ if modifiers.command || modifiers.alt || modifiers.ctrl => None,
        Key::Enter => Some(Special::Edit(Edit::NewLine)),
        Key::Tab => Some(Special::Edit(if modifiers.shift { Edit::Outdent } else { Edit::Indent })),
        Key::Backspace => Some(Special::Edit(Edit::Unindent)),
        _ => None,
    })
}

/// Says whether the edit applied.
fn apply(edit: Edit, ctx: &egui::Context, id: Id, source: &mut String) -> bool {
    let mut state = TextEditState::load(ctx, id).unwrap_or_default();
    let byte_of = |cursor: CCursor| source.char_indices().nth(cursor.index.into()).map_or(source.len(), |(at, _)| at);
    let [start, end] = state.cursor.char_range().map_or([source.len(); 2], |range| range.sorted_cursors().map(byte_of));
    let Some(selection) = edit.apply(source, start..end) else { return false };
    let [start, end] = [selection.start, selection.end].map(|at| CCursor::new(source[..at].chars().count()));
    state.cursor.set_char_range(Some(CCursorRange::two(start, end)));
    state.store(ctx, id);
    true
}

pub struct Editor<'a> {
    /// Each script has its own cursor and history.
    pub id: Id,
    pub source: &'a mut String,
    pub highlight: Option<MarkedLine>,
}

impl Editor<'_> {
    /// Fills what is left of `ui`. The `actions` whose keys were pressed are to be performed once the source is put back.
    pub fn show(
        mut self,
        ui: &mut Ui,
        typing: &mut PendingInput,
        backlog: &mut InputBacklog,
        actions: &mut Vec<Action>,
    ) {
        let (id, wants_focus) = (self.id, std::mem::take(&mut typing.wants_focus));
        let focus = |ui: &Ui| ui.memory_mut(|memory| wants_focus.then(|| memory.request_focus(id)));
        focus(ui);
        let has_inserted = typing.call.take().is_some_and(|call| apply(Edit::Insert(call), ui.ctx(), id, self.source));
        let has_edited = self.take_keys(ui, typing, backlog, actions) || has_inserted;
        let size = ui.available_size();
        ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, tint(ui.palette().backdrop));
        egui::ScrollArea::vertical().id_salt(self.id).auto_shrink(false).show(ui, |ui| {
            let behind = ui.painter().add(Shape::Noop);
            let mut layouter = |ui: &Ui, text: &dyn TextBuffer, width: f32| {
                ui.painter().layout_job(coloured(text.as_str(), width, ui.palette()))
            };
            let frame = egui::Frame::new().inner_margin(egui::Margin { left: GUTTER, right: 8, top: 8, bottom: 8 });
            let field =
                TextEdit::multiline(self.source).id(self.id).font(theme::code(TYPE_SIZE)).lock_focus(true).frame(frame);
            let rows = ((size.y - 16.0) / ui.fonts_mut(|fonts| fonts.row_height(&theme::code(TYPE_SIZE)))) as usize;
            let had_focus = ui.memory(|memory| memory.has_focus(id));
            let output = field.desired_width(f32::INFINITY).desired_rows(rows.max(1)).layouter(&mut layouter).show(ui);
            Response::clone(&output.response).named(&ui.text("narration-editor"));
            // Once there is a touch screen, egui leaves the cursor where it was at the tap that gives the focus.
            let is_first_tap = output.response.clicked() && !had_focus;
            if let Some(tap) = output.response.interact_pointer_pos().filter(|_| is_first_tap) {
                let mut state = output.state.clone();
                let cursor = output.galley.cursor_from_pos(tap - output.galley_pos);
                state.cursor.set_char_range(Some(CCursorRange::one(cursor)));
                state.store(ui.ctx(), id);
            }
            if let Some(cursor) = output.cursor_range.filter(|_| has_edited) {
                let rect = output.galley.pos_from_cursor(cursor.primary).translate(output.galley_pos.to_vec2());
                ui.scroll_to_rect(rect.expand(8.0), None);
            }
            // The click on the button that typed has taken the focus from the field.
            focus(ui);
            let band = self.number_lines(ui, &output);
            ui.painter().set(behind, band);
        });
    }

    /// egui's field takes all its keys at once. So a special key that follows others waits for the next frame.
    fn take_keys(
        &mut self,
        ui: &Ui,
        typing: &mut PendingInput,
        backlog: &mut InputBacklog,
        actions: &mut Vec<Action>,
    ) -> bool {
        let mut events = std::mem::take(&mut typing.sent);
        if !ui.memory(|memory| memory.has_focus(self.id)) {
            return false;
        }
        events.extend(ui.input_mut(|input| std::mem::take(&mut input.events)));
        let (mut passed, mut has_edited, mut has_typed) = (Vec::new(), false, false);
        let mut events = events.into_iter();
        while let Some(event) = events.next() {
            match special(&event) {
                Some(_) if has_typed => {
                    let untaken = [event].into_iter().chain(events.by_ref());
                    backlog.put_back(untaken.filter(|event| !matches!(event, Event::PointerMoved(_))));
                }
                Some(Special::Action(action)) => actions.push(action),
                Some(Special::Edit(edit)) if apply(edit, ui.ctx(), self.id, self.source) => has_edited = true,
                _ => {
                    has_typed |= is_typing(&event);
                    passed.push(match event {
                        Event::Text(text) => Event::Text(straightened(&text)),
                        Event::Paste(text) => Event::Paste(text.replace("\r\n", "\n").replace('\u{a0}', " ")),
                        other => other,
                    });
                }
            }
        }
        ui.input_mut(|input| input.events = passed);
        if has_edited || !backlog.is_empty() {
            ui.ctx().request_repaint();
        }
        has_edited
    }

    /// Returns the band behind the highlighted line.
    fn number_lines(&self, ui: &Ui, output: &TextEditOutput) -> Shape {
        let (painter, palette) = (ui.painter(), ui.palette());
        let marked = self.highlight.map(|highlight| match highlight {
            MarkedLine::Move(line) => (line, icon::CARET_RIGHT, tint(palette.accent)),
            MarkedLine::Error(line) => (line, icon::WARNING, tint(palette.warning)),
        });
        let (mut line, mut is_first_row, mut band) = (1, true, Rect::NOTHING);
        for row in &output.galley.rows {
            let y_range = row.rect().translate(output.galley_pos.to_vec2()).y_range();
            let rect = Rect::from_x_y_ranges(ui.clip_rect().x_range(), y_range);
            let mark = marked.filter(|&(marked, ..)| marked == line);
            band = if mark.is_some() { band.union(rect) } else { band };
            if is_first_row && ui.is_rect_visible(rect) {
                let colour = mark.map_or(tint(palette.muted).gamma_multiply(0.8), |(.., colour)| colour);
                let middle = rect.top() + LINE_HEIGHT / 2.0 - 1.0;
                let (right, sign) = (output.galley_pos.x - 10.0, mark.map_or("", |(_, sign, _)| sign));
                painter.text(pos2(right, middle), Align2::RIGHT_CENTER, line, theme::code(11.5), colour);
                painter.text(pos2(rect.left() + 3.0, middle), Align2::LEFT_CENTER, sign, theme::regular(12.0), colour);
            }
            // The rest of a long line starts at the left edge, and must not pass for a line that is not indented.
            if !is_first_row && ui.is_rect_visible(rect) {
                let (at, colour) = (pos2(output.galley_pos.x - 8.0, rect.center().y), tint(palette.muted));
                painter.text(at, Align2::RIGHT_CENTER, icon::ARROW_BEND_DOWN_RIGHT, theme::regular(12.0), colour);
            }
            is_first_row = row.ends_with_newline;
            line += u32::from(is_first_row);
        }
        let seen = self.id.with("highlight");
        let earlier = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(seen, None), self.highlight));
        if earlier != self.highlight && band.is_positive() {
            ui.scroll_to_rect(band.expand2(vec2(0.0, LINE_HEIGHT)), None);
        }
        marked.filter(|_| band.is_positive()).map_or(Shape::Noop, |(.., colour)| {
            Shape::rect_filled(band.translate(vec2(0.0, -1.0)), 0, colour.gamma_multiply(0.2))
        })
    }
}

pub fn coloured(source: &str, width: f32, palette: &Palette) -> LayoutJob {
    let mut job = LayoutJob::default();
    job.wrap.max_width = width;
    // An empty text must still have a row.
    for (kind, text) in tokens(source).chain(source.is_empty().then_some((TokenKind::Other, ""))) {
        let colour = match kind {
            TokenKind::Keyword => palette.reserved,
            TokenKind::Function => palette.accent,
            TokenKind::BuiltIn => palette.split,
            TokenKind::Text => palette.home,
            TokenKind::Number => palette.series[1],
            TokenKind::Comment => palette.muted,
            TokenKind::Name | TokenKind::Other => palette.text,
        };
        let format = TextFormat::simple(theme::code(TYPE_SIZE), tint(colour));
        job.append(text, 0.0, TextFormat { line_height: Some(LINE_HEIGHT), ..format });
    }
    job
}
