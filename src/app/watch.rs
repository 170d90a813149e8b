//! Watching one strategy explore the chosen room.

use super::optimum::Optimum;
use super::panels::{caption, legend, measures, meter, pseudocode, strategies, transport};
use super::prelude::*;
use super::replay::Replay;
use super::session::{self, Session};
use super::sim::{self, Ground};
use super::view;

pub(super) fn plugin(app: &mut App) {
    let screen = Screen {
        browse: Some(|ui, world| strategies::beside_gallery(ui, world, strategies::pick_one)),
        explain: Some(explain),
        controls: Some(transport::show),
        ..Screen::new(enter, stage)
    };
    Mode::Watch.register(app, screen);
    app.obey(|world, action| {
        if action == Action::WatchOptimum
            && let Some(best) = Optimum::of(world, &world.resource::<Session>().loaded.survey).driver()
        {
            session::pick_driver(world, best);
        }
    });
}

fn enter(world: &mut World) {
    let mut session = world.resource_mut::<Session>();
    session.suit_driver();
    let ground = Ground::Room(session.loaded.survey.clone());
    let driver = (session.driver.clone(), session.hand);
    sim::stage(world, ground, &[driver]);
    world.resource_mut::<Replay>().play_from_start();
}

fn stage(ui: &mut Ui, world: &mut World) {
    view::toolbar::show(ui, world, &session::level_name(world));
    caption::show(ui, &caption::steady_reason(ui, world));
    legend::show(ui, world);
    view::show_single(ui, world);
}

fn explain(ui: &mut Ui, world: &mut World) {
    let session = world.resource::<Session>();
    let loaded = session.loaded.clone();
    let driver = session.driver.clone();
    let hand = session.hand;
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if driver.entry().is_some() {
                ui.act_icon(world, Action::Mirror, hand == Hand::Right);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(egui::Label::new(RichText::new(ui.say(&driver.name())).heading()).truncate());
            });
        });
    });
    ui.note(ui.say(&driver.about()));
    meter::show(ui, world);
    if driver.entry().is_some() {
        ui.section(ui.text("rules"));
        pseudocode::show(ui, world);
        ui.section(ui.text("bound"));
    }
    if let Some((runner, _)) = sim::lead(world) {
        measures::bound(ui, runner, &loaded.survey.measures);
    }
    ui.section(ui.text("room"));
    measures::show(ui, &loaded.survey);
    let description = loaded.description(ui.language());
    if !description.is_empty() {
        ui.note(description);
    }
    if loaded.as_built_in().is_none() && !loaded.level.author.is_empty() {
        ui.note(ui.say(&phrase!("by-author", author = &loaded.level.author)));
    }
    meter::solver(ui, world);
}
