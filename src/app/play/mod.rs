//! Be the robot: the player sees only what the robot has sensed.

mod campaign;
pub mod cues;
mod progress;
pub mod results;
mod rivals;
pub mod steering;
#[cfg(test)]
mod tests;

use progress::{Progress, Score};
use rivals::Rivals;

use super::panels::gallery::Item;
use super::panels::{caption, legend, transport};
use super::prelude::*;
use super::session::{self, Loaded, Session};
use super::sim::{Arena, Ground};
use super::ui::dialog;
use super::{editor, view};

#[derive(Resource, Default)]
struct Game {
    /// The last level that was chosen and is not of the campaign.
    displaced: Option<Loaded>,
    /// The chosen level's key in the progress file.
    key: String,
    /// The last staging whose score is recorded.
    recorded: u64,
}

pub(super) fn plugin(app: &mut App) {
    let screen = Screen {
        leave,
        browse: Some(campaign::browse),
        explain: Some(explain),
        controls: Some(controls),
        ..Screen::new(enter, stage)
    };
    Mode::Play.register(app, screen);
    app.init_resource::<Game>().init_resource::<Rivals>().add_plugins((steering::plugin, progress::plugin)).obey(obey);
    app.add_systems(Update, (rivals::run_rivals, record_score).chain().in_set(FrameSet::Score));
}

fn obey(world: &mut World, action: Action) {
    match (action, Mode::of(world)) {
        // A built-in room that was just on show is no secret, so the tab leads to the campaign instead.
        (Action::Play, mode)
            if mode != Mode::Play && campaign::place(world).is_none() && !editor::has_unsaved_work(world) =>
        {
            let shown = world.resource::<Session>().loaded.clone();
            let next = campaign::first_unplayed(world).or(campaign::levels().next()).map(Loaded::built_in);
            if let (Some(_), Some(Ok(next)), false) = (shown.as_built_in(), next, mode == Mode::Edit) {
                world.resource_mut::<Game>().displaced = Some(shown);
                session::set_level(world, next);
            }
        }
        (Action::NextLevel | Action::PreviousLevel, Mode::Play) => {
            let place = campaign::place(world)
                .map(|place| if action == Action::NextLevel { place + 1 } else { place.saturating_sub(1) });
            if let Some(built_in) = campaign::levels().nth(place.unwrap_or(0)) {
                Item::BuiltIn(built_in).open(world);
            }
        }
        _ => {}
    }
}

fn enter(world: &mut World) {
    let loaded = world.resource::<Session>().loaded.clone();
    if campaign::place(world).is_none() {
        world.resource_mut::<Game>().displaced = Some(loaded.clone());
    }
    world.resource_mut::<Game>().key = progress::key_of(&loaded);
    steering::begin(world, move || Ground::Room(loaded.survey.clone()));
}

/// Another mode must not show a campaign room that the player has yet to find out.
fn leave(world: &mut World) {
    let is_secret =
        campaign::place(world).is_some() && world.resource::<Progress>().best(&world.resource::<Game>().key).is_none();
    if is_secret && steering::finished(world).is_none() {
        let displaced = world.resource_mut::<Game>().displaced.take();
        session::set_level(world, displaced.unwrap_or_else(Loaded::showpiece));
    }
}

pub(super) fn record_score(world: &mut World) {
    let serial = world.resource::<Arena>().serial;
    let game = world.resource::<Game>();
    if Mode::of(world) == Mode::Play
        && game.recorded != serial
        && let (Some(track), Some(run), Some((_, par))) =
            (steering::finished(world), steering::run(world), Rivals::of(world))
    {
        let steps = track.timeline.steps();
        progress::record(world, game.key.clone(), Score { steps, stars: par.stars(steps) }, run.is_assisted);
        world.resource_mut::<Game>().recorded = serial;
    }
}

/// The best score in the chosen level, while it is being played.
pub fn best_steps(world: &World) -> Option<usize> {
    let best = world.resource::<Progress>().best(&world.resource::<Game>().key);
    best.filter(|_| Mode::of(world) == Mode::Play).map(|(score, _)| score.steps)
}

/// The player's buttons while they walk, and the replay's at any other time.
pub fn controls(ui: &mut Ui, world: &mut World) {
    if steering::is_under_way(world) { cues::controls(ui, world) } else { transport::show(ui, world) }
}

fn stage(ui: &mut Ui, world: &mut World) {
    let place = campaign::place(world);
    let name = session::level_name(world);
    view::toolbar::show(ui, world, &place.map_or(name.clone(), |place| format!("{}  ·  {name}", place + 1)));
    if steering::finished(world).is_some() {
        results::banner(ui, world, |ui, world| {
            ui.act_button(world, Action::Restart);
            let has_next = place.is_some_and(|place| place + 1 < campaign::levels().count());
            let is_free = !dialog::is_open(world) && ui.memory(|memory| memory.focused().is_none());
            let is_entered = is_free && ui.input(|input| input.key_pressed(egui::Key::Enter));
            let label = format!("{}  {}", ui.say(&Action::NextLevel.label()), icon::ARROW_RIGHT);
            if has_next && (ui.primary(label).clicked() || is_entered) {
                Action::NextLevel.perform(world);
            }
        });
    } else {
        // Other levels' descriptions tell of their shape.
        let tip = place
            .map_or_else(|| ui.text("play-goal"), |_| world.resource::<Session>().loaded.description(ui.language()));
        caption::show(ui, &cues::caption(ui, world, tip));
        legend::show(ui, world);
    }
    steering::show(ui, world);
}

fn explain(ui: &mut Ui, world: &mut World) {
    ui.title(ui.text("play-title"));
    ui.note(ui.text("play-goal"));
    if let Some((score, is_assisted)) = world.resource::<Progress>().best(&world.resource::<Game>().key) {
        ui.section(ui.text("play-best"));
        ui.horizontal(|ui| {
            ui.label(rivals::stars_text(ui, score.stars, is_assisted, 16.0));
            ui.label(format!("{} {}", score.steps, ui.say(&phrase!("meter-steps", steps = score.steps))));
            if is_assisted {
                ui.weak(icon::LIGHTBULB).on_hover_text(ui.text("play-assisted"));
            }
        });
    }
    if steering::finished(world).is_some() {
        results::table(ui, world);
        return;
    }
    ui.section(ui.text("play-how"));
    let lattice = world.resource::<Session>().loaded.survey.room.lattice();
    let keys = [(icon::KEYBOARD, format!("play-how.{}", lattice.name())), (icon::HAND_TAP, "play-how.pointer".into())];
    let rest = [(icon::STAR, "play-how.stars".to_owned()), (icon::LIGHTBULB, "play-how.help".into())];
    for (sign, id) in keys.into_iter().chain(rest) {
        ui.horizontal_top(|ui| {
            ui.label(RichText::new(sign).size(18.0).color(tint(ui.palette().accent)));
            ui.vertical(|ui| ui.note(ui.say(&phrase!(id))));
        });
    }
}
