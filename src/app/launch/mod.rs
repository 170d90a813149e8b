//! How the window starts: from flags on the desktop, from the address in a browser.

pub mod link;

use crate::app::files;
use crate::app::files::backup::{self, Backup};
use crate::app::modes::code::WantedScript;
use crate::app::modes::edit::DraftToRestore;
use crate::app::modes::homework::WantedHomework;
use crate::app::modes::kiosk::ExhibitConfig;
use crate::app::modes::learn::{Lesson, NotesWindow, OpenLesson, WantedLesson};
use crate::app::modes::play::OpenDaily;
use crate::app::modes::watch::Welcome;
use crate::app::prelude::*;
use crate::app::scene::{EditLevel, OpenScene, Scene};
use crate::app::sim::{Driver, LoadedLevel, Moment, PlayRange, RoomSource};
use crate::app::ui::settings::{Overrides, Theme};
use crate::challenge::WrittenPack;
use crate::formats::{Document, FileError};
use crate::grid::Battery;
use crate::homework::Homework;
use crate::levels::BuiltIn;

/// What to show at the start. It has all been validated, so starting cannot fail.
#[derive(Default)]
pub struct Launch {
    pub mode: Mode,
    pub scene: Scene,
    /// In place of the scene: a saved drawing that is not a valid room yet, which only the editor can open.
    pub drawing: Option<EditLevel>,
    /// The key of the draft to go on with.
    pub own_draft: Option<String>,
    /// What the user should know about how the scene's file was read.
    pub notices: Vec<Phrase>,
    pub language: Option<&'static str>,
    pub theme: Option<Theme>,
    pub lesson: Option<Lesson>,
    /// In place of `lesson`: the name of one in the user's store.
    pub own_lesson: Option<String>,
    /// Counted from 0.
    pub slide: usize,
    pub homework: Option<Homework>,
    /// In place of `homework`: the key of a teacher's in the store.
    pub own_homework: Option<String>,
    /// To be kept, and shown on Play's map.
    pub pack: Option<WrittenPack>,
    pub plays_daily: bool,
    /// Whether the window shows only the notes of the slide in another.
    pub shows_notes: bool,
    /// To be added to the store.
    pub backup: Option<Backup>,
    pub script: Option<WantedScript>,
    /// The kiosk's configuration, if a file was given.
    pub exhibit: Option<ExhibitConfig>,
    /// Whether nothing was asked for, so that the welcome takes the scene's place.
    pub shows_welcome: bool,
}

impl Launch {
    pub fn show_built_in(&mut self, built_in: &'static BuiltIn) -> Result<(), Phrase> {
        self.scene.room_source = Some(RoomSource::Level(LoadedLevel::built_in(built_in)?));
        Ok(())
    }

    /// A room of an endless run, counted from 1, to be played.
    pub fn play_endless(&mut self, seed: u32, number: u32) -> Result<(), Phrase> {
        self.scene.room_source = Some(RoomSource::Level(LoadedLevel::endless(seed, number)?));
        self.mode = Mode::Play;
        Ok(())
    }

    /// A level, or a tour with its strategy and hand.
    pub fn show_file(&mut self, name: &str, document: Document) -> Result<(), FileError> {
        self.scene = files::scene_of(name, &document)?;
        let left_out = self.scene.level().map_or(0, |level| level.facts.room.left_out());
        self.notices = document.notices;
        self.notices.extend((left_out > 0).then(|| phrase!("cells-left-out", count = left_out)));
        Ok(())
    }

    /// Replaces the level's battery. If that changes it, recorded tours are dropped, since they may no longer fit.
    pub fn fit_battery(&mut self, battery: Option<Battery>) -> Result<(), Phrase> {
        if self.scene.level().and_then(LoadedLevel::battery) != battery {
            let level = self.scene.level().cloned().unwrap_or_else(LoadedLevel::showpiece);
            self.scene.room_source = Some(RoomSource::Level(level.with_battery(battery)?));
            self.scene.drivers.retain(|driver| driver.recorded().is_none());
        }
        Ok(())
    }

    /// An empty list keeps the driver of a loaded tour. Set the room first: strategies are checked against its lattice.
    pub fn set_drivers(&mut self, drivers: Vec<Driver>) -> Result<(), Phrase> {
        let lattice = self.scene.lattice();
        drivers.iter().filter_map(Driver::entry).try_for_each(|entry| entry.check_lattice(lattice))?;
        if !drivers.is_empty() {
            self.scene.drivers = drivers;
        }
        Ok(())
    }

    pub fn pause_at(&mut self, step: Option<usize>) {
        self.scene.range = step.map_or(PlayRange::WHOLE, |step| PlayRange::paused_at(Moment::Step(step)));
    }

    pub fn start(self, commands: &mut Commands) {
        commands.insert_resource(Overrides { language: self.language, theme: self.theme });
        self.show(commands);
    }

    /// Applies everything except the language and the theme.
    fn show(self, commands: &mut Commands) {
        if let Some(config) = self.exhibit {
            commands.insert_resource(config);
        }
        if let Some(lesson) = self.lesson.map(WantedLesson::Lesson).or(self.own_lesson.map(WantedLesson::Stored)) {
            commands.trigger(OpenLesson { lesson, slide: self.slide });
        }
        if let Some(script) = self.script {
            commands.insert_resource(script);
        }
        if let Some(key) = self.own_draft {
            commands.insert_resource(DraftToRestore(key));
        }
        if let Some(key) = self.own_homework {
            commands.insert_resource(WantedHomework(key));
        }
        if let Some(homework) = self.homework {
            commands.trigger(files::HomeworkFile(homework));
        }
        if self.shows_notes {
            commands.init_resource::<NotesWindow>();
        }
        if self.plays_daily {
            commands.trigger(OpenDaily::today());
        }
        if let Some(backup) = self.backup {
            commands.run_system_cached_with(backup::restore, backup);
        }
        self.notices.into_iter().for_each(|notice| commands.tell(notice));
        if self.shows_welcome {
            commands.trigger(Welcome);
        } else if let Some(drawing) = self.drawing {
            commands.trigger(drawing);
        } else {
            let mode = if self.mode == Mode::Watch && self.scene.is_bare_puzzle() { Mode::Play } else { self.mode };
            commands.trigger(OpenScene { mode, scene: self.scene });
        }
        // This comes last, since a pack chooses its own tab.
        if let Some(pack) = self.pack {
            commands.trigger(files::packs::PackReceived(pack));
        }
    }
}
