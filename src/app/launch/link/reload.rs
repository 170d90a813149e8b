//! The address that brings the user back to their own work at a reload.
//!
//! It names what is stored rather than holding a copy of it, which would be old by then.

use super::capture::ShareableScene;
use super::writing::{self, of_mode};
use crate::app::files::scripts::{HomeworkRooms, OwnScript, Scripts};
use crate::app::game::GameOnStage;
use crate::app::modes::code;
use crate::app::modes::edit::{DraftKeeper, EditorDocument};
use crate::app::modes::homework::HomeworkOnShow;
use crate::app::modes::learn::{Course, NotesWindow};
use crate::app::modes::watch::Greeting;
use crate::app::platform::store::{StoreSlot, name_of};
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{ChosenLevel, PendingScene, Scene};
use crate::app::sim::{Arrangement, Origin, PlayRange, RoomSource};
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

    /// Shows only the mode in the address bar, and keeps `options` private.
    fn hidden(mode: Mode, options: &str) -> Self {
        Self { shown: of_mode(mode), private: format!("&{options}") }
    }

    /// Shows `options` if the address bar has room for them.
    fn holding(mode: Mode, options: String) -> Self {
        if writing::fits(&options) { Self::shown(options) } else { Self::hidden(mode, &options) }
    }

    fn with(mut self, name: &str, value: Option<&str>) -> Self {
        self.private.extend(value.map(|value| format!("&{name}={}", value.replace('%', "%25").replace('&', "%26"))));
        self
    }

    fn of_scene(mode: Mode, mut scene: Scene, language: &str) -> Self {
        let bare = Self::shown(of_mode(mode));
        scene.range = PlayRange::WHOLE;
        // Use the original orientation: the `game` option holds the attempt, which says how the room is turned.
        let level = scene.level().map(|level| if mode == Mode::Play { level.upright() } else { level.clone() });
        match level.as_ref().filter(|level| !level.is_turned()).map(|level| level.origin.clone()) {
            // The editor's draft restores a drawn room.
            Some(Origin::Drawn) => bare,
            Some(Origin::Library(key)) => {
                let options = writing::write(mode, &Scene { room_source: None, ..scene }, language).unwrap_or_default();
                Self::hidden(mode, &options).with("own-room", Some(name_of(&key)))
            }
            _ => {
                scene.room_source = level.map(RoomSource::Level).or(scene.room_source);
                writing::write(mode, &scene, language).map_or(bare, |options| Self::holding(mode, options))
            }
        }
    }
}

#[derive(SystemParam)]
pub struct ReloadAddress<'w, 's> {
    mode: Res<'w, State<Mode>>,
    pending: Res<'w, PendingScene>,
    greeting: Option<Res<'w, Greeting>>,
    notes: Option<Res<'w, NotesWindow>>,
    on_stage: ShareableScene<'w, 's>,
    game: GameOnStage<'w, 's>,
    new_scenes: Query<'w, 's, (), Added<Arrangement>>,
    view: Res<'w, ViewSettings>,
    chosen: Res<'w, ChosenLevel>,
    document: Res<'w, EditorDocument>,
    keeper: Res<'w, DraftKeeper>,
    course: Res<'w, Course>,
    homework: HomeworkOnShow<'w, 's>,
    script:
        Query<'w, 's, (&'static OwnScript, Option<&'static StoreSlot>, Has<HomeworkRooms>), With<code::ChosenScript>>,
    scripts: Scripts<'w, 's>,
    /// The scripts on stage that were the user's own. They still count if another window has changed the stored ones.
    own_on_stage: Local<'s, Vec<Script>>,
    preferences: Preferences<'w>,
    /// The cached address, with the view that it was made for. Packing a room is too slow to do in every frame.
    cache: Local<'s, Option<(ViewSettings, Address)>>,
}

impl ReloadAddress<'_, '_> {
    /// `None` while the address should stay as it is. Call this in every frame, or the cache misses changes.
    pub fn address(&mut self) -> Option<Address> {
        let mode = **self.mode;
        let is_waiting =
            self.pending.is_waiting() || self.greeting.is_some() || self.notes.is_some() || mode == Mode::Kiosk;
        let is_changed = self.mode.is_changed()
            || !self.new_scenes.is_empty()
            || self.chosen.is_changed()
            || self.homework.is_changed()
            || mode == Mode::Duel && self.on_stage.strokes.is_changed();
        self.cache.take_if(|(view, _)| is_waiting || is_changed || *view != *self.view);
        (!is_waiting).then(|| match mode {
            Mode::Learn => self.in_lesson(),
            Mode::Homework => self.in_homework(),
            Mode::Code => self.in_code(),
            Mode::Edit => self.in_editor(),
            _ => self.on_stage(),
        })
    }

    fn cached(&mut self, pack: impl FnOnce(&Self, &str) -> Address) -> Address {
        let address = self.cache.take().map_or_else(|| pack(self, self.preferences.language()), |(_, address)| address);
        self.cache.insert((*self.view, address)).1.clone()
    }

    fn in_lesson(&mut self) -> Address {
        if let Some(fragment) = writing::of_slide(&self.course) {
            return Address::shown(fragment);
        }
        // The lesson came from a link or a file, so the address has to hold all of it.
        let lesson = self.cached(|this, _| match writing::of_lesson(this.course.lesson()) {
            Ok(options) if this.course.has_notes() => Address::hidden(Mode::Learn, &options),
            options => Address::holding(Mode::Learn, options.unwrap_or(of_mode(Mode::Learn))),
        });
        lesson.with("slide", Some(&(self.course.slide_index() + 1).to_string()))
    }

    fn in_homework(&mut self) -> Address {
        // A pupil's link leads to their own work, and still to the homework if the browser has forgotten that.
        if self.homework.is_pupils() {
            return self
                .cached(|this, _| Address::holding(Mode::Homework, this.homework.fragment().unwrap_or_default()));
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
            // The script is not stored, so the address has to hold it.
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
        self.cached(|this, language| {
            let scene = Scene { view: Some(*this.view), ..Scene::of_level(this.chosen.0.clone()) };
            Address::of_scene(mode, scene, language)
        })
    }

    /// The indices of the robots that run the user's own scripts, separated by commas.
    fn own_robots(&mut self) -> Option<String> {
        let is_own = |script: &Script| {
            self.own_on_stage.contains(script)
                || self.scripts.find(|own| own.name == script.name && own.source == *script.source).is_some()
        };
        let robots = self.on_stage.scene.stage.robots.iter().enumerate();
        let own = robots.filter_map(|(index, robot)| Some((index.to_string(), robot.driver.script()?.clone())));
        let (places, scripts): (Vec<_>, _) = own.filter(|(_, script)| is_own(script)).unzip();
        *self.own_on_stage = scripts;
        (!places.is_empty()).then(|| places.join(","))
    }

    fn on_stage(&mut self) -> Address {
        let mode = **self.mode;
        let address = self.cached(|this, language| match this.on_stage.get(language) {
            Ok((_, scene)) => Address::of_scene(mode, scene, language),
            Err(_) => Address::shown(of_mode(mode)),
        });
        let address = address.with("own-lanes", self.own_robots().as_deref());
        let stage = &self.on_stage.scene.stage;
        let step = stage.playhead.is_resting().then(|| stage.step().to_string());
        let tricks = Some(self.game.so_far().tricks_met).filter(|&met| met != 0).map(|met| met.to_string());
        address
            .with("step", step.as_deref())
            .with("game", game_on(&self.game).as_deref())
            .with("tricks", tricks.as_deref())
    }
}

fn game_on(game: &GameOnStage) -> Option<String> {
    let robot = game.stage.robots.focused()?;
    let moves = robot.planned_moves().filter(|moves| moves.len() <= LONGEST_WALK)?;
    let (helps, attempt) = (game.helps(robot).used, game.attempt());
    let moves = moves_to_text(robot.timeline.lattice(), &moves).replace(' ', ",");
    (!moves.is_empty() || helps > 0).then(|| format!("{attempt},{helps},{moves}"))
}
