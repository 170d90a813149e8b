//! The address that brings the user back to their own work at a reload.
//!
//! It names what is stored rather than holding a copy of it, which would be old by then.

use super::capture::Shareable;
use super::writing::{self, of_mode};
use crate::app::files::scripts::{HomeworkRooms, OwnScript, Scripts};
use crate::app::modes::code;
use crate::app::modes::edit::{Document, Keeper};
use crate::app::modes::homework::HomeworkOnShow;
use crate::app::modes::learn::Course;
use crate::app::modes::watch::Greeting;
use crate::app::platform::store::{StoreSlot, name_of};
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{ChosenLevel, PendingScene, Scene};
use crate::app::sim::{Cue, Ground, Origin, Stage, Staging};
use crate::explore::moves_to_text;
use crate::scripts::Script;

/// A longer walk would not fit into an address.
const LONGEST_WALK: usize = 10_000;

/// The options of a fragment, in two parts.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    /// For the address bar, from where anybody may copy it.
    pub shown: String,
    /// What means something only to this tab and its store. Each option begins with `&`.
    pub private: String,
}

impl Address {
    fn shown(fragment: String) -> Self {
        Self { shown: fragment, private: String::new() }
    }

    /// Only the mode is in the address bar.
    fn beside(mode: Mode, options: &str) -> Self {
        Self { shown: of_mode(mode), private: format!("&{options}") }
    }

    fn with(mut self, name: &str, value: Option<&str>) -> Self {
        self.private.extend(value.map(|value| format!("&{name}={}", value.replace('%', "%25").replace('&', "%26"))));
        self
    }

    fn of_scene(mode: Mode, mut scene: Scene, language: &str) -> Self {
        let bare = Self::shown(of_mode(mode));
        scene.cue = Cue::WHOLE;
        // A game says for itself how the room lies.
        let level = scene.level().map(|level| if mode == Mode::Play { level.at_attempt(0) } else { level.clone() });
        match level.as_ref().filter(|level| !level.is_turned()).map(|level| level.origin.clone()) {
            // The draft brings it back.
            Some(Origin::Drawn) => bare,
            Some(Origin::Library(key)) => {
                let options = writing::write(mode, &Scene { ground: None, ..scene }, language).unwrap_or_default();
                Self::beside(mode, &options).with("own-room", Some(name_of(&key)))
            }
            _ => {
                scene.ground = level.map(Ground::Level).or(scene.ground);
                writing::write(mode, &scene, language).map_or(bare, Self::shown)
            }
        }
    }
}

#[derive(SystemParam)]
pub struct Whereabouts<'w, 's> {
    mode: Res<'w, State<Mode>>,
    pending: Res<'w, PendingScene>,
    greeting: Option<Res<'w, Greeting>>,
    on_stage: Shareable<'w, 's>,
    new_staging: Query<'w, 's, (), Added<Staging>>,
    view: Res<'w, ViewSettings>,
    chosen: Res<'w, ChosenLevel>,
    document: Res<'w, Document>,
    keeper: Res<'w, Keeper>,
    course: Res<'w, Course>,
    homework: HomeworkOnShow<'w, 's>,
    script: Query<'w, 's, (&'static OwnScript, Option<&'static StoreSlot>, Has<HomeworkRooms>), With<code::Chosen>>,
    scripts: Scripts<'w, 's>,
    /// Those on stage that have been the user's own. Another window may have changed them since.
    own_on_stage: Local<'s, Vec<Script>>,
    preferences: Preferences<'w>,
    /// Packing a room takes too long for every frame. With the view that it was made for.
    packed: Local<'s, Option<(ViewSettings, Address)>>,
}

impl Whereabouts<'_, '_> {
    /// There is none while the address is best left as it is. It must be asked for in every frame.
    pub fn address(&mut self) -> Option<Address> {
        let mode = **self.mode;
        let is_waiting = self.pending.is_waiting() || self.greeting.is_some() || mode == Mode::Kiosk;
        let is_changed = self.mode.is_changed()
            || !self.new_staging.is_empty()
            || self.chosen.is_changed()
            || self.homework.is_changed()
            || mode == Mode::Duel && self.on_stage.strokes.is_changed();
        self.packed.take_if(|(view, _)| is_waiting || is_changed || *view != *self.view);
        (!is_waiting).then(|| match mode {
            Mode::Learn => self.in_lesson(),
            Mode::Homework => self.in_homework(),
            Mode::Code => self.in_code(),
            Mode::Edit => self.in_editor(),
            _ => self.on_stage(),
        })
    }

    fn packed(&mut self, pack: impl FnOnce(&Self, &str) -> Address) -> Address {
        let address =
            self.packed.take().map_or_else(|| pack(self, self.preferences.language()), |(_, address)| address);
        self.packed.insert((*self.view, address)).1.clone()
    }

    fn in_lesson(&mut self) -> Address {
        if let Some(fragment) = writing::of_slide(&self.course) {
            return Address::shown(fragment);
        }
        // It has come in a link or a file.
        let lesson = self.packed(|this, _| match writing::of_lesson(this.course.lesson()) {
            Ok(options) if this.course.has_notes() => Address::beside(Mode::Learn, &options),
            options => Address::shown(options.unwrap_or(of_mode(Mode::Learn))),
        });
        lesson.with("slide", Some(&(self.course.slide_index() + 1).to_string()))
    }

    fn in_homework(&mut self) -> Address {
        // A pupil's link leads to their own work, and still to the homework if the browser has forgotten that.
        if self.homework.is_pupils() {
            return self.packed(|this, _| Address::shown(this.homework.fragment().unwrap_or_default()));
        }
        self.in_teachers_homework()
    }

    fn in_teachers_homework(&self) -> Address {
        Address::shown(of_mode(Mode::Homework)).with("own-homework", self.homework.key())
    }

    fn in_code(&mut self) -> Address {
        let Ok((own, slot, is_for_homework)) = self.script.single() else { return Address::shown(of_mode(Mode::Code)) };
        match (own.exercise(), slot.and_then(StoreSlot::key).map(|key| name_of(key).to_owned())) {
            (Some(exercise), _) if !is_for_homework => Address::shown(format!("exercise={}", exercise.id)),
            (_, None) if own.handed_in.is_some() => self.in_teachers_homework(),
            // The store has not taken it.
            (_, None) => {
                let script = own.script().to_link();
                self.in_chosen_room(Mode::Code).with("script", Some(&script))
            }
            (_, Some(name)) => self.in_chosen_room(Mode::Code).with("own-script", Some(&name)),
        }
    }

    fn in_editor(&mut self) -> Address {
        match self.document.key() {
            None if !self.document.is_unsaved() => self.in_chosen_room(Mode::Edit),
            key => Address::shown(of_mode(Mode::Edit))
                .with("own-room", key.map(name_of))
                .with("own-draft", self.keeper.key()),
        }
    }

    fn in_chosen_room(&mut self, mode: Mode) -> Address {
        self.packed(|this, language| {
            Address::of_scene(
                mode,
                Scene { view: Some(*this.view), ..Scene::of_level(this.chosen.0.clone()) },
                language,
            )
        })
    }

    /// The places of the user's own scripts among the drivers.
    fn own_lanes(&mut self) -> Option<String> {
        let is_own = |script: &Script| {
            self.own_on_stage.contains(script)
                || self.scripts.find(|own| own.name == script.name && own.source == *script.source).is_some()
        };
        let robots = self.on_stage.scene.stage.robots.iter().enumerate();
        let own = robots.filter_map(|(lane, robot)| Some((lane.to_string(), robot.driver.script()?.clone())));
        let (lanes, scripts): (Vec<_>, _) = own.filter(|(_, script)| is_own(script)).unzip();
        *self.own_on_stage = scripts;
        (!lanes.is_empty()).then(|| lanes.join(","))
    }

    fn on_stage(&mut self) -> Address {
        let mode = **self.mode;
        let address = self.packed(|this, language| match this.on_stage.get(language) {
            Ok((_, scene)) => Address::of_scene(mode, scene, language),
            Err(_) => Address::shown(of_mode(mode)),
        });
        let address = address.with("own-lanes", self.own_lanes().as_deref());
        let stage = &self.on_stage.scene.stage;
        let step = stage.playhead.is_resting().then(|| stage.step().to_string());
        address.with("step", step.as_deref()).with("game", game_on(stage).as_deref())
    }
}

fn game_on(stage: &Stage) -> Option<String> {
    let robot = stage.robots.lead().filter(|robot| robot.timeline.steps() <= LONGEST_WALK)?;
    let (helps, attempt) = (robot.player?.helps, stage.staging()?.attempt.unwrap_or(0));
    let moves = moves_to_text(robot.timeline.lattice(), robot.timeline.moves()).replace(' ', ",");
    (!moves.is_empty() || helps > 0).then(|| format!("{attempt},{helps},{moves}"))
}
