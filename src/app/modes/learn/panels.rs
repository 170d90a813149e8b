//! The list of lessons, the stage with its board, and the row that turns the slides.

use super::board::Board;
use super::{Course, MODE, authoring};
use crate::app::panels::player;
use crate::app::panels::results::Banner;
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::prelude::*;
use crate::app::sim::Stage;

#[derive(Event)]
struct GoToSlide([usize; 2]);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|slide: On<GoToSlide>, mut course: ResMut<Course>| course.go_to(slide.0));
    app.add_panel(MODE, Slot::Browse, show_lessons).add_panel(MODE, Slot::Controls, show_controls);
    app.add_panel(MODE, Slot::Stage, show_stage);
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    mut board: Board,
    mut toolbar: Toolbar,
    banner: Banner,
    mut panel: StagePanel,
    mut commands: Commands,
) {
    board.show(ui);
    let robots = &panel.stage.robots;
    let title = robots.lead().filter(|_| robots.count() == 1).map(|robot| ui.say(&robot.driver.name()));
    toolbar.show(ui, &title.unwrap_or_default());
    banner.show(ui, |ui| _ = ui.act_button(&mut commands, Action::Restart));
    panel.show(ui);
}

fn show_controls(InMut(ui): InMut<Ui>, course: Res<Course>, stage: Stage, mut commands: Commands) {
    let is_wide = ui.available_width() >= 760.0;
    if !is_wide {
        show_replay(ui, &course, &stage, &mut commands);
    }
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::right_to_left(Align::Center), |ui| {
        show_page_turner(ui, &course, &stage, &mut commands);
        if is_wide {
            ui.add_space(16.0);
            ui.vertical(|ui| show_replay(ui, &course, &stage, &mut commands));
        }
    });
}

fn show_replay(ui: &mut Ui, course: &Course, stage: &Stage, commands: &mut Commands) {
    // The timeline would give the answer away.
    if course.is_question_open() {
        let row = vec2(ui.available_width(), 38.0);
        ui.allocate_ui_with_layout(row, Layout::left_to_right(Align::Center), |ui| ui.weak(ui.text("lessons-predict")));
    } else {
        player::controls(ui, stage, commands);
    }
}

fn show_page_turner(ui: &mut Ui, course: &Course, stage: &Stage, commands: &mut Commands) {
    let is_open = course.is_question_open();
    let has_next = is_open || course.neighbour(true).is_some();
    let next = ui.say(&if is_open { phrase!("lessons-reveal") } else { Action::NextSlide.label() });
    ui.spacing_mut().item_spacing.x = 4.0;
    if ui.add_enabled_ui(has_next, |ui| ui.primary(format!("{next}  {}", icon::ARROW_RIGHT))).inner.clicked() {
        Action::NextSlide.perform(commands);
    }
    ui.add_space(6.0);
    let count = format!("{} / {}", course.place[1] + 1, course.lesson().slides.len());
    ui.add(egui::Label::new(RichText::new(count).weak()).extend());
    ui.act_icon(commands, Action::PreviousSlide, false);
    ui.act_icon(commands, Action::ResetSlide, false);
    ui.add_enabled_ui(stage.level().is_some(), |ui| ui.act_icon(commands, Action::EditSlideRoom, false));
}

fn show_lessons(InMut(ui): InMut<Ui>, course: Res<Course>, mut commands: Commands) {
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        let language = ui.language();
        for (index, shelved) in course.lessons.iter().enumerate() {
            let is_open = course.place[0] == index;
            let title = RichText::new(shelved.lesson.title(language)).font(theme::bold(13.0));
            let mut clicked = ui.card(is_open, |ui| _ = ui.add(egui::Label::new(title).wrap())).clicked().then_some(0);
            for (at, slide) in shelved.lesson.slides.iter().enumerate().filter(|_| is_open) {
                let text = RichText::new(format!("{}  {}", at + 1, slide.title(language))).size(12.5);
                let row = egui::Button::selectable(at == course.place[1], (text, egui::Atom::grow())).wrap();
                clicked = ui.add_sized([ui.available_width(), 24.0], row).clicked().then_some(at).or(clicked);
            }
            if let Some(at) = clicked {
                commands.trigger(GoToSlide([index, at]));
            }
            if is_open && shelved.key.is_some() {
                authoring::show_tools(ui, &course, &mut commands);
            }
        }
        ui.section(ui.text("lessons-own"));
        ui.note(ui.say(&phrase!("lessons-own.about", key = ui.key_name(Action::CaptureSlide.spec().shortcut))));
        ui.act_button(&mut commands, Action::CaptureSlide);
        ui.act_button(&mut commands, Action::Present);
        ui.add_space(8.0);
    });
}
