//! What a plain start shows: a robot at work, one sentence, and the ways on. It lasts until anything is chosen.

use super::{MODE, stage_choices};
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{Choices, ChosenStrategy, EditLevel, suggest_level};
use crate::app::sim::{Driver, Moment, Origin, PlayRange, Playhead};
use crate::app::ui::panel::Folded;
use crate::challenge::Progress;
use crate::formats::Level;
use crate::grid::{Grid, Plan};
use crate::strategies::ROVER;

const ROOM: &str = "flat";
/// Some of the floor is clean already, so that the first frame tells the story.
const FIRST_STEP: usize = 96;

/// Trigger it at the start, in place of a scene.
#[derive(Event)]
pub struct Welcome;

/// Exists while the welcome is shown.
#[derive(Resource)]
pub struct Greeting;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(begin).add_systems(OnExit(MODE), end.run_if(resource_exists::<Greeting>));
    let while_greeting = (
        end_on_choice.after(stage_choices).in_set(FrameSet::Prepare),
        skip_ahead.after(FrameSet::Simulate).before(FrameSet::Replay),
    );
    app.add_systems(Update, while_greeting.in_set(MODE).distributive_run_if(resource_exists::<Greeting>));
}

fn begin(_: On<Welcome>, mut view: ResMut<ViewSettings>, mut commands: Commands) {
    view.is_3d = true;
    suggest_level(ROOM, &mut commands);
    commands.run_system_cached(|mut strategy: ResMut<ChosenStrategy>| strategy.suggest(Driver::Strategy(&ROVER)));
    commands.insert_resource(Greeting);
    commands.insert_resource(Folded(Some(Slot::Explain)));
}

fn skip_ahead(greeting: Res<Greeting>, mut playhead: ResMut<Playhead>) {
    if greeting.is_added() {
        playhead.play(PlayRange { from: Moment::Step(FIRST_STEP), to: Moment::End });
    }
}

fn end_on_choice(greeting: Res<Greeting>, choices: Choices, mut commands: Commands) {
    if !greeting.is_added() && (choices.level.is_changed() || choices.strategy.is_changed()) {
        close(&mut commands);
    }
}

/// The other modes begin in 2D, where a finger finds its cell more easily.
fn end(mut view: ResMut<ViewSettings>, mut commands: Commands) {
    view.is_3d = false;
    close(&mut commands);
}

fn close(commands: &mut Commands) {
    commands.remove_resource::<Greeting>();
    commands.insert_resource(Folded(None));
    commands.stay_awake();
}

pub fn show(ui: &mut Ui, progress: &Progress, commands: &mut Commands) {
    let is_narrow = ui.available_width() < 620.0;
    let margin = egui::Margin { left: 14, right: 14, top: 14, bottom: 0 };
    egui::Frame::new().inner_margin(margin).show(ui, |ui| {
        ui.vertical_centered(|ui| {
            ui.set_max_width(760.0_f32.min(ui.available_width()));
            let task = RichText::new(ui.text("welcome")).font(theme::bold(if is_narrow { 17.0 } else { 23.0 }));
            ui.add(egui::Label::new(task).wrap()).heading().announced();
        });
        ui.add_space(6.0);
        let style = ui.style_mut();
        style.text_styles.insert(egui::TextStyle::Button, theme::regular(if is_narrow { 13.5 } else { 16.0 }));
        style.spacing.button_padding = vec2(if is_narrow { 9.0 } else { 18.0 }, 10.0);
        widgets::centred_row(ui, "ways on", |ui| {
            let label = |ui: &Ui, action: Action, id| {
                format!("{}  {}", action.spec().icon, if is_narrow { ui.say(&action.label()) } else { ui.text(id) })
            };
            let has_played = progress.has_finished_any() || progress.latest.is_some();
            let play = if has_played {
                format!("{}  {}", icon::PLAY, ui.text("welcome.continue"))
            } else {
                label(ui, Action::Play, "welcome.play")
            };
            if ui.primary(play).first_stop().clicked() {
                Action::Play.perform(commands);
            }
            if ui.button(label(ui, Action::Learn, "welcome.learn")).clicked() {
                Action::Learn.perform(commands);
            }
            if ui.button(label(ui, Action::Edit, "welcome.draw")).clicked() {
                let level = Level::new("", Plan::new(Grid::blocked(Lattice::Square, [1; 3])));
                commands.trigger(EditLevel { level, origin: Some(Origin::Elsewhere) });
            }
            if ui.button(icon::X).tip(ui.text("welcome.close")).clicked() {
                close(commands);
            }
        });
    });
}
