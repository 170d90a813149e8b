//! The list of lessons, the stage with its board, and the row that turns the slides.

use super::board::SlideBoard;
use super::clicker::ClickerAction;
use super::course::{LessonSource, ListedLesson};
use super::figures::FiguresOnStage;
use super::picture::PictureOnShow;
use super::slide::{Beat, SlideView};
use super::{Course, MODE, authoring, notes};
use crate::app::files::library::file_stem;
use crate::app::files::sheets;
use crate::app::game::GameOnStage;
use crate::app::panels::puzzle_banner::PuzzleBanner;
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::{player, program, pseudocode};
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::ui::settings::Chrome;
use crate::export;

#[derive(Event)]
struct GoToSlide([usize; 2]);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|slide: On<GoToSlide>, mut course: ResMut<Course>| course.go_to(slide.0));
    app.add_panel(MODE, Slot::Browse, show_lessons).add_panel(MODE, Slot::Controls, show_controls);
    app.add_panel(MODE, Slot::Stage, show_stage);
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    course: Res<Course>,
    figures: FiguresOnStage,
    mut board: SlideBoard,
    mut toolbar: Toolbar,
    mut banner: PuzzleBanner,
    mut panel: StagePanel,
    chrome: Res<Chrome>,
    mut picture: Local<PictureOnShow>,
) {
    board.show(ui);
    let slide = course.slide();
    if let Some(chart) = &slide.chart {
        let quotes = figures.get().quotes(ui.language());
        return chart.show(ui, course.stops_so_far().len(), |label| slide.say(label, ui.language(), &quotes));
    }
    match &slide.view {
        SlideView::Text => return,
        SlideView::Picture(own) => return picture.show(ui, own, &slide.title(ui.language())),
        SlideView::Rules => show_under_room(ui, |ui| show_rules(ui, &panel.stage)),
        SlideView::Program(source) => {
            show_under_room(ui, |ui| program::show_program(ui, source, program::highlight(&panel.stage, source)));
        }
        SlideView::Room => {}
    }
    let is_presenting = *chrome == Chrome::Presentation;
    if !is_presenting {
        let walker = panel.stage.lone_robot().map(|robot| robot.driver.name());
        let title = panel.stage.puzzle().map(|kind| kind.family().name()).or(walker).map(|title| ui.say(&title));
        toolbar.show(ui, &title.unwrap_or_default());
    }
    banner.show(ui, None);
    if slide.scene.is_played() || !is_presenting && slide.view == SlideView::Room {
        return panel.show(ui);
    }
    // The slide has its own words, which a caption would only repeat.
    panel.show_battery(ui);
    if slide.view == SlideView::Room {
        panel.legend.show(ui);
    }
    panel.show_rooms(ui);
}

/// Takes as much from the bottom of `ui` as the contents need, up to a half.
fn show_under_room(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let (id, most) = (ui.id().with("height under the room"), ui.available_height() / 2.0);
    let needed: f32 = ui.data(|data| data.get_temp(id)).unwrap_or(most);
    let frame = egui::Frame::new().fill(tint(ui.palette().panel)).inner_margin(egui::Margin::symmetric(14, 6));
    let panel =
        egui::Panel::bottom("under the room").resizable(false).exact_size((needed + 14.0).min(most)).frame(frame);
    let height = panel.show(ui, |ui| egui::ScrollArea::vertical().show(ui, contents).content_size.y).inner;
    if (height - needed).abs() > 1.0 {
        ui.data_mut(|data| data.insert_temp(id, height));
        ui.ctx().request_repaint();
    }
}

fn show_rules(ui: &mut Ui, stage: &Stage) {
    if let Some(robot) = stage.robots.iter().find(|robot| robot.driver.entry().is_some()) {
        ui.section(ui.say(&robot.driver.name()));
        pseudocode::show_in(ui, robot, stage.step(), if ui.available_width() > 500.0 { 16.0 } else { 12.5 });
    }
}

fn show_controls(
    InMut(ui): InMut<Ui>,
    course: Res<Course>,
    game: GameOnStage,
    chrome: Res<Chrome>,
    mut commands: Commands,
) {
    if *chrome == Chrome::Presentation {
        return show_presenters_row(ui, &course, &game, &mut commands);
    }
    let is_wide = ui.available_width() >= 880.0;
    if !is_wide {
        show_replay(ui, &course, &game, &mut commands);
    }
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::right_to_left(Align::Center), |ui| {
        show_page_turner(ui, &course, &game.stage, &mut commands);
        if is_wide {
            ui.add_space(16.0);
            ui.vertical(|ui| show_replay(ui, &course, &game, &mut commands));
        }
    });
}

/// The keys do all else, so a projector shows only the way back and the way on.
fn show_presenters_row(ui: &mut Ui, course: &Course, game: &GameOnStage, commands: &mut Commands) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::right_to_left(Align::Center), |ui| {
        ui.add_enabled_ui(course.next_press().is_some(), |ui| ui.act_icon(commands, Action::NextSlide, false));
        ui.weak(format!("{} / {}", course.place[1] + 1, course.lesson().slides.len()));
        ui.act_icon(commands, Action::PreviousSlide, false);
        ui.vertical(|ui| {
            if course.slide().scene.is_played() {
                player::controls(ui, game, commands);
            } else {
                show_count(ui, course, game);
            }
        });
    });
}

fn show_replay(ui: &mut Ui, course: &Course, game: &GameOnStage, commands: &mut Commands) {
    let slide = course.slide();
    // The timeline would give the answer away.
    if slide.shows_room() && (slide.question.is_none() || course.is_answered()) {
        return player::controls(ui, game, commands);
    }
    show_count(ui, course, game);
}

fn show_count(ui: &mut Ui, course: &Course, game: &GameOnStage) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
        if course.beat() == Beat::Question {
            ui.weak(ui.text("lessons-predict"));
        } else if course.slide().shows_room() {
            ui.label(RichText::new(widgets::number(game.stage.step())).font(theme::bold(22.0)));
            ui.weak(ui.say(&phrase!("meter-steps", steps = game.stage.step())));
        }
    });
}

fn show_page_turner(ui: &mut Ui, course: &Course, stage: &Stage, commands: &mut Commands) {
    let press = course.next_press();
    let next = ui.say(&match press {
        Some(ClickerAction::Skip | ClickerAction::NextBeat) if course.beat() == Beat::Question => {
            phrase!("lessons-reveal")
        }
        Some(ClickerAction::Skip) => phrase!("lessons-skip"),
        Some(ClickerAction::NextBeat) => phrase!("lessons-go-on"),
        _ => Action::NextSlide.label(),
    });
    ui.spacing_mut().item_spacing.x = 4.0;
    // A fixed width, so that the buttons beside it do not move when its label changes.
    let button =
        ui.allocate_ui_with_layout(vec2(142.0, 30.0), Layout::centered_and_justified(egui::Direction::TopDown), |ui| {
            ui.add_enabled_ui(press.is_some(), |ui| ui.primary(format!("{next}  {}", icon::ARROW_RIGHT))).inner
        });
    if button.inner.clicked() {
        Action::NextSlide.perform(commands);
    }
    ui.add_space(6.0);
    let count = format!("{} / {}", course.place[1] + 1, course.lesson().slides.len());
    ui.add(egui::Label::new(RichText::new(count).weak()).extend());
    ui.act_icon(commands, Action::PreviousSlide, false);
    ui.act_icon(commands, Action::ResetSlide, false);
    ui.add_enabled_ui(stage.level().is_some() && course.slide().shows_room(), |ui| {
        ui.act_icon(commands, Action::EditSlideRoom, false)
    });
}

fn heading_of(listed: &ListedLesson) -> &'static str {
    match listed.source {
        LessonSource::BuiltIn if listed.is_in_deeper_course() => "lessons-deeper",
        LessonSource::BuiltIn if listed.lesson.id == "young" => "lessons-young",
        LessonSource::BuiltIn => "lessons-school",
        _ => "lessons-own",
    }
}

fn show_lessons(InMut(ui): InMut<Ui>, course: Res<Course>, mut commands: Commands) {
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        ui.act_button(&mut commands, Action::Sheets);
        let mut headings = ["lessons-young", "lessons-school", "lessons-deeper", "lessons-own"];
        // A teacher's own lessons would be out of sight below the course.
        if course.lessons.iter().any(|listed| listed.source != LessonSource::BuiltIn) {
            headings.rotate_right(1);
        }
        for heading in headings {
            ui.section(ui.text(heading));
            for index in (0..course.lessons.len()).filter(|&index| heading_of(&course.lessons[index]) == heading) {
                show_lesson(ui, &course, index, &mut commands);
            }
        }
        ui.add_space(4.0);
        ui.note(ui.say(&phrase!("lessons-own.about", key = ui.key_name(Action::CaptureSlide.spec().shortcut))));
        ui.act_button(&mut commands, Action::CaptureSlide);
        authoring::offer_other_slides(ui, &mut commands);
        ui.add_space(8.0);
    });
}

fn show_lesson(ui: &mut Ui, course: &Course, index: usize, commands: &mut Commands) {
    let lesson = &course.lessons[index].lesson;
    let is_open = course.place[0] == index;
    let card = ui.card(is_open, |ui| {
        ui.add(egui::Label::new(RichText::new(lesson.title(ui.language())).font(theme::bold(13.0))).wrap());
        ui.note(ui.say(&phrase!("lessons-length", slides = lesson.slides.len(), minutes = lesson.minutes())));
    });
    if card.clicked() {
        commands.trigger(GoToSlide([index, 0]));
    }
    if !is_open {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 7.0;
        let present = format!("{}  {}", icon::PROJECTOR_SCREEN, ui.text("lessons-present"));
        ui.act_with(commands, Action::PresentFromHere, egui::Button::new(present));
        if ui.signed_button(icon::PRINTER, "lessons-plan").on_hover_text(ui.text("lessons-plan.about")).clicked() {
            commands.run_system_cached(save_plan);
        }
        if !lesson.handout.is_empty() && ui.signed_button(icon::PRINTER, "lessons-handout").clicked() {
            let pages = commands.or_warn(lesson.printouts(ui.language()));
            pages.into_iter().for_each(|pages| sheets::open_handout(lesson.title(ui.language()), pages, commands));
        }
        if course.has_notes_in(ui.language()) {
            notes::show_button(ui, commands);
        }
        authoring::show_lesson_tools(ui, course, commands);
    });
    for (at, slide) in lesson.slides.iter().enumerate() {
        let text = RichText::new(format!("{}  {}", at + 1, slide.title(ui.language()))).size(12.5);
        let row = egui::Button::selectable(at == course.place[1], (text, egui::Atom::grow())).wrap();
        if ui.add_sized([ui.available_width(), 24.0], row).clicked() {
            commands.trigger(GoToSlide([index, at]));
        }
        if at == course.place[1] && course.listed().key().is_some() {
            authoring::show_slide_tools(ui, course, commands);
        }
    }
}

fn save_plan(course: Res<Course>, inbox: Res<Inbox>, preferences: Preferences, mut commands: Commands) {
    let plan = course.lesson().plan(preferences.language());
    if let Some(bytes) = commands.or_warn(export::render_plan(&plan, export::ExportFormat::Pdf)) {
        platform::ask_to_save(&inbox, &format!("{}.pdf", file_stem(&plan.title)), bytes);
    }
}
