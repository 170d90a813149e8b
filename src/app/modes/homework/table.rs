//! The class's table. Only the rows in view are laid out, so its length does not matter.

use super::replay::{Runner, Selection};
use super::{Page, TurnTo, entry};
use crate::app::prelude::*;
use crate::homework::{ClassMarks, Homework, MarkedWork};
use crate::i18n::printable;

const ROW: f32 = 26.0;
const BUTTONS: f32 = 56.0;
/// The least width of the column of names.
const NAME: f32 = 110.0;
const FIGURE: f32 = 62.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum TableColumn {
    #[default]
    Name,
    Room(usize),
    Puzzle(usize),
    Steps,
    Solved,
    Answer(usize),
    Right,
    Goal,
    Program,
    Mark,
}

#[derive(SystemParam)]
pub struct ClassTable<'w, 's> {
    order: Local<'s, Order>,
    commands: Commands<'w, 's>,
}

/// The column that the rows are sorted by.
#[derive(Default)]
pub struct Order(TableColumn);

impl TableColumn {
    pub fn of_rooms(homework: &Homework) -> impl Iterator<Item = Self> {
        (0..homework.rooms.len())
            .map(|room| if homework.is_puzzle(room) { Self::Puzzle(room) } else { Self::Room(room) })
    }

    pub fn heading(self, ui: &Ui) -> String {
        ui.say(&match self {
            Self::Name => phrase!("homework-name"),
            Self::Room(room) => phrase!("homework-room", number = room + 1),
            Self::Puzzle(room) => phrase!("homework-puzzle", number = room + 1),
            Self::Solved => phrase!("homework-column.solved"),
            Self::Steps => phrase!("homework-column.steps"),
            Self::Answer(question) => phrase!("homework-column.answer", number = question + 1),
            Self::Right => phrase!("homework-column.right"),
            Self::Goal => phrase!("task-goal"),
            Self::Program => phrase!("homework-column.program"),
            Self::Mark => phrase!("homework-assess.mark"),
        })
    }

    /// Best first.
    fn rank(self, entry: &MarkedWork) -> usize {
        match self {
            Self::Name => 0,
            Self::Room(room) | Self::Puzzle(room) => entry.score_in(room).unwrap_or(usize::MAX),
            Self::Solved => usize::MAX - entry.puzzles_solved(),
            Self::Steps => entry.steps().unwrap_or(usize::MAX),
            Self::Answer(question) => {
                usize::from(entry.answers.get(question).is_none_or(|answer| answer.1 != Some(true)))
            }
            Self::Right => usize::MAX - entry.right().unwrap_or(0),
            Self::Goal => usize::from(entry.reaches_goal != Some(true)),
            Self::Program => entry.program_size.unwrap_or(usize::MAX),
            // Those that are still to be marked come first.
            Self::Mark => usize::from(!entry.assessment[0].is_empty()),
        }
    }

    pub fn cell(self, entry: &MarkedWork, palette: &Palette) -> (String, Color32) {
        let figure = |number: Option<usize>| (number.map_or("–".into(), widgets::number), tint(palette.text));
        match self {
            Self::Name if entry.notes.is_empty() => (printable(&entry.name), tint(palette.text)),
            Self::Name => (format!("{} {}", icon::WARNING, printable(&entry.name)), tint(palette.warning)),
            Self::Room(room) => figure(entry.steps_in(room)),
            Self::Puzzle(room) => match entry.score_in(room) {
                Some(0) => (icon::CHECK.into(), tint(palette.home)),
                Some(shortfall) => (format!("{} {shortfall}", icon::X), tint(palette.warning)),
                None => figure(None),
            },
            Self::Solved => figure(Some(entry.puzzles_solved())),
            Self::Steps => figure(entry.steps()),
            Self::Answer(question) => {
                entry.answers.get(question).map_or_else(|| figure(None), |answer| marked(answer, palette))
            }
            Self::Right => figure(entry.right()),
            Self::Goal => match entry.reaches_goal {
                Some(true) => (icon::CHECK.into(), tint(palette.home)),
                Some(false) => (icon::X.into(), tint(palette.warning)),
                None => figure(None),
            },
            Self::Program if entry.same_as.is_empty() => figure(entry.program_size),
            Self::Program => (format!("{} {}", icon::COPY, figure(entry.program_size).0), tint(palette.series[1])),
            Self::Mark if entry.assessment[0].is_empty() => figure(None),
            Self::Mark => (printable(&entry.assessment[0]), tint(palette.text)),
        }
    }
}

pub fn marked((answer, is_right): &(String, Option<bool>), palette: &Palette) -> (String, Color32) {
    let answer = printable(answer);
    match is_right {
        _ if answer.is_empty() => ("–".into(), tint(palette.text)),
        Some(true) => (format!("{} {answer}", icon::CHECK), tint(palette.home)),
        Some(false) => (format!("{} {answer}", icon::X), tint(palette.warning)),
        None => (answer, tint(palette.text)),
    }
}

impl ClassTable<'_, '_> {
    /// Fills what is left of `ui`.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        homework: &Homework,
        ClassMarks(entries): &ClassMarks,
        selection: &mut Selection,
    ) {
        let mut columns = vec![TableColumn::Name];
        // The sums come first, where they are in view however many columns follow.
        let puzzles = homework.rooms.iter().filter(|room| room.puzzle.is_some()).count();
        columns.extend((homework.rooms.len() - puzzles > 1).then_some(TableColumn::Steps));
        columns.extend((puzzles > 1).then_some(TableColumn::Solved));
        columns.extend(entries.iter().any(|entry| entry.right().is_some()).then_some(TableColumn::Right));
        columns.extend([TableColumn::Goal, TableColumn::Program].into_iter().filter(|_| homework.scripted));
        columns.extend((homework.scripted || !homework.assessments.is_empty()).then_some(TableColumn::Mark));
        columns.extend(TableColumn::of_rooms(homework));
        columns.extend((0..homework.questions.len()).map(TableColumn::Answer));
        let mut rows: Vec<_> = entries.iter().collect();
        rows.sort_by_key(|entry| self.order.0.rank(entry));
        let figures = FIGURE * (columns.len() - 1) as f32;
        let name_width = (ui.available_width() - BUTTONS - figures - 12.0).max(NAME);
        let size = vec2(BUTTONS + name_width + figures, ROW);
        let place = |row: Rect, index: usize| {
            let left = row.left() + BUTTONS + if index == 0 { 0.0 } else { name_width + FIGURE * (index - 1) as f32 };
            Rect::from_min_size(pos2(left, row.top()), vec2(if index == 0 { name_width } else { FIGURE }, ROW))
        };
        ui.spacing_mut().item_spacing.y = 0.0;
        egui::ScrollArea::horizontal().id_salt("class columns").auto_shrink(false).show(ui, |ui| {
            ui.add_space(6.0);
            let (_, header) = ui.allocate_space(size);
            for (index, &column) in columns.iter().enumerate() {
                let response = ui
                    .interact(place(header, index), ui.id().with(index), Sense::click())
                    .button(&column.heading(ui), self.order.0 == column)
                    .on_hover_text(ui.text("homework-column.sort"));
                self.order.0 = if response.clicked() { column } else { self.order.0 };
                let colour = tint(if self.order.0 == column { ui.palette().accent } else { ui.palette().muted });
                write(ui, response.rect, column, (column.heading(ui), colour), theme::bold(12.0));
            }
            let area = egui::ScrollArea::vertical().id_salt("class rows").auto_shrink([true, false]);
            area.show_rows(ui, ROW, rows.len(), |ui, in_view| {
                for at in in_view {
                    let entry = rows[at];
                    let (row, response) = ui.allocate_exact_size(size, Sense::click());
                    if at % 2 == 0 || response.hovered() {
                        let fill = if response.hovered() { ui.palette().outline } else { ui.palette().backdrop };
                        ui.painter().rect_filled(row, 4, tint(fill));
                    }
                    for (index, &column) in columns.iter().enumerate() {
                        write(ui, place(row, index), column, column.cell(entry, ui.palette()), theme::regular(13.0));
                    }
                    self.show_buttons(ui, row, entry, selection);
                    let cell = |column: &TableColumn| {
                        format!("{}: {}", column.heading(ui), column.cell(entry, ui.palette()).0)
                    };
                    let response = response.button(&columns.iter().map(cell).collect::<Vec<_>>().join(", "), false);
                    let notes = entry.notes.iter().cloned().chain(entry.sameness());
                    let notes = notes.map(|note| ui.say(&note)).collect::<Vec<_>>().join("; ");
                    let response =
                        if notes.is_empty() { response } else { response.on_hover_text(widgets::sentence(&notes)) };
                    if response.clicked() {
                        entry::open(entry, &mut self.commands);
                    }
                }
            });
        });
    }

    fn show_buttons(&mut self, ui: &mut Ui, row: Rect, entry: &MarkedWork, selection: &mut Selection) {
        let rect = row.with_max_x(row.left() + BUTTONS).shrink2(vec2(4.0, 0.0));
        let place = egui::UiBuilder::new().id_salt(&entry.work).max_rect(rect);
        let mut ui = ui.new_child(place.layout(Layout::left_to_right(Align::Center)));
        ui.spacing_mut().interact_size = Vec2::splat(20.0);
        if entry.steps_in(selection.room).is_none() {
            ui.disable();
        }
        selection.tick_box(&mut ui, Runner::Pupil(entry.work.clone()), "");
        if ui.add(egui::Button::new(icon::PLAY).frame(false)).tip(ui.text("homework-replay")).clicked() {
            selection.on_stage = vec![Runner::Pupil(entry.work.clone())];
            self.commands.trigger(TurnTo(Page::Replay));
        }
    }
}

fn write(ui: &Ui, rect: Rect, column: TableColumn, (text, colour): (String, Color32), font: egui::FontId) {
    let text = widgets::one_line(ui, text, font, colour, rect.width() - 6.0);
    let align = if column == TableColumn::Name { Align2::LEFT_CENTER } else { Align2::RIGHT_CENTER };
    ui.painter().galley(align.align_size_within_rect(text.size(), rect.shrink2(vec2(3.0, 0.0))).min, text, colour);
}
