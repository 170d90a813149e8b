//! A strategy, an outside program or the player against an adversary who builds the room as it is explored.

use super::panels::{caption, legend, measures, strategies as cards};
use super::play::{self, cues, steering};
use super::prelude::*;
use super::replay::{self, Replay};
use super::session::{self, Loaded, Origin, Session};
use super::sim::{self, Arena, Contest, Driver};
use super::view::{self, Viewing};
use super::{files, library, notices, race};
use crate::adversaries::Kind;
use crate::strategies::{self, SMART_DFS};

const SIZES: [usize; 4] = [24, 60, 600, 2000];
const MOST_RULINGS_SHOWN: usize = 6;

#[derive(Resource)]
struct Duel {
    kind: Kind,
    size: usize,
    is_played: bool,
}

pub(super) fn plugin(app: &mut App) {
    let screen = Screen {
        browse: Some(browse),
        explain: Some(explain),
        controls: Some(play::controls),
        ..Screen::new(enter, stage)
    };
    Mode::Duel.register(app.insert_resource(Duel { kind: Kind::Blocks, size: SIZES[1], is_played: false }), screen);
}

fn driver(world: &World) -> Driver {
    match &world.resource::<Session>().driver {
        _ if world.resource::<Duel>().is_played => Driver::Player,
        Driver::Recording { .. } => Driver::Strategy(&SMART_DFS),
        driver => driver.clone(),
    }
}

fn enter(world: &mut World) {
    let &Duel { kind, size, .. } = world.resource::<Duel>();
    let hand = world.resource::<Session>().hand;
    match driver(world) {
        Driver::Player => steering::begin(world, move || Contest::against(kind, size)),
        driver => {
            sim::stage(world, Contest::against(kind, size), &[(driver, hand)]);
            world.resource_mut::<Viewing>().refit();
            let mut replay = world.resource_mut::<Replay>();
            replay.set_steps_per_second((size / 30).max(2));
            replay.play_from_start();
        }
    }
}

fn browse(ui: &mut Ui, world: &mut World) {
    let &Duel { mut kind, mut size, .. } = world.resource::<Duel>();
    let chosen = driver(world);
    let mut picked = None;
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        let mut has_changed = ui.segments(&mut kind, &Kind::ALL.map(|kind| (kind, ui.say(&kind.name()))));
        ui.section(ui.text("duel-size"));
        has_changed |= ui.segments(&mut size, &SIZES.map(|size| (size, size.to_string())));
        ui.section(ui.text("duel-walker"));
        let own = ui.card(chosen == Driver::Player, |ui| {
            ui.label(RichText::new(ui.text("driver-player")).font(theme::bold(13.5)));
            ui.note(ui.text("duel-yourself"));
        });
        picked = own.clicked().then_some(Driver::Player).or(has_changed.then(|| chosen.clone()));
        for entry in strategies::ALL {
            if cards::card(ui, entry, (None, Hand::Left), chosen.entry() == Some(entry)).clicked() {
                picked = Some(Driver::Strategy(entry));
            }
        }
        picked = cards::program_card(ui, Some(&chosen)).or(picked.take());
    });
    if let Some(driver) = picked {
        world.insert_resource(Duel { kind, size, is_played: driver == Driver::Player });
        if driver == Driver::Player { enter(world) } else { session::pick_driver(world, driver) }
    }
}

/// The rulings up to the playhead, the latest first.
fn rulings(world: &World) -> impl Iterator<Item = &(usize, Phrase)> {
    let step = world.resource::<Replay>().step();
    let all = world.resource::<Arena>().contest().map_or(&[][..], |contest| &contest.rulings);
    all[..all.partition_point(|&(at, _)| at <= step)].iter().rev()
}

/// The walker's steps and the offline tour's, once the playhead has reached the end of a complete tour.
fn score(world: &World) -> Option<[usize; 2]> {
    let steps = sim::lead(world)?.1.total().filter(|_| replay::is_at_end(world))?;
    Some([steps, world.resource::<Arena>().contest()?.outcome().offline.steps()])
}

/// What the adversary has just chosen and why, or how the duel has ended.
pub fn commentary(ui: &Ui, world: &World) -> String {
    if let Some([steps, offline]) = score(world) {
        return ui.say(&phrase!(
            "duel-verdict",
            steps = steps,
            offline = offline,
            ratio = widgets::ratio(ui.language(), steps, offline)
        ));
    }
    if replay::is_at_end(world) {
        return caption::steady_reason(ui, world);
    }
    let latest = rulings(world).next().map_or_else(|| ui.text("duel-opening"), |(_, why)| ui.say(why));
    if steering::is_under_way(world) { cues::caption(ui, world, latest) } else { latest }
}

fn stage(ui: &mut Ui, world: &mut World) {
    let title = phrase!("duel-title", walker = driver(world).name(), adversary = world.resource::<Duel>().kind.name());
    view::toolbar::show(ui, world, &ui.say(&title));
    caption::show(ui, &commentary(ui, world));
    legend::show(ui, world);
    steering::show(ui, world);
}

fn explain(ui: &mut Ui, world: &mut World) {
    let kind = world.resource::<Duel>().kind;
    ui.title(ui.say(&kind.name()));
    ui.note(ui.say(&phrase!(format!("adversary-{}.about", kind.id()))));
    if let Some([steps, offline]) = score(world) {
        ui.section(ui.text("race-results"));
        let ratio = widgets::ratio(ui.language(), steps, offline);
        measures::tiles(
            ui,
            &[
                ("duel-steps", widgets::number(steps)),
                ("duel-offline", widgets::number(offline)),
                ("duel-ratio", ratio),
            ],
        );
    }
    if replay::is_at_end(world) {
        offer_room(ui, world);
    }
    ui.section(ui.text("duel-rulings"));
    if rulings(world).next().is_none() {
        ui.note(ui.text("duel-opening"));
    }
    for (index, (step, why)) in rulings(world).take(MOST_RULINGS_SHOWN).enumerate() {
        ui.label(
            RichText::new(ui.say(&phrase!("duel-at-step", step = *step)))
                .font(theme::bold(11.5))
                .color(tint(ui.palette().reserved)),
        );
        ui.add_space(-5.0);
        let text = RichText::new(ui.say(why)).size(12.5);
        ui.add(egui::Label::new(if index == 0 { text } else { text.weak() }).wrap());
    }
}

/// Buttons that make a level of the final room.
fn offer_room(ui: &mut Ui, world: &mut World) {
    let is_complete = score(world).is_some();
    let buttons = ui.vertical_centered_justified(|ui| {
        let races = ui.add_enabled_ui(is_complete, |ui| ui.primary(ui.text("duel-race"))).inner;
        [races, ui.button(ui.text("duel-open")), ui.button(ui.text("duel-keep"))].map(|button| button.clicked())
    });
    let [races, opens, keeps] = buttons.inner;
    let Some(level) = (races || opens || keeps).then(|| files::staged_level(world).ok()).flatten() else { return };
    if keeps {
        match library::save(world, None, &level) {
            Ok(_) => notices::tell(world, phrase!("duel-kept")),
            Err(problem) => notices::warn(world, problem),
        }
    } else if opens {
        session::open_level(world, Loaded::new(level, Origin::Elsewhere));
    } else if let (Some((runner, track)), Some(outcome), Ok(loaded)) = (
        sim::lead(world),
        world.resource::<Arena>().contest().map(Contest::outcome),
        Loaded::new(level, Origin::Elsewhere),
    ) {
        let walked = Driver::Recording { author: runner.driver.id().into(), moves: track.timeline.moves().into() };
        let offline = Driver::Recording { author: "offline".into(), moves: outcome.offline.moves().into() };
        let drivers = vec![runner.driver.entry().map_or(walked, Driver::Strategy), offline];
        session::after_asking(world, |world| {
            session::set_level(world, loaded);
            race::start(world, drivers);
        });
    }
}
