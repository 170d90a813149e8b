//! How the window starts: from flags on the desktop, from the address in a browser.

use super::prelude::*;
use super::replay::Replay;
use super::session::{self, Loaded, Origin, Session};
use super::settings::{Setup, Theme};
use super::sim::Driver;
use super::view::Viewing;
use super::{editor, files, kiosk, lessons};
use crate::formats::Document;
use crate::levels::BuiltIn;

/// What a file is called, and what is in it.
pub type NamedBytes = (String, Vec<u8>);

#[derive(Default)]
pub enum FirstRoom {
    #[default]
    Showpiece,
    BuiltIn(&'static BuiltIn),
    File(String, Box<Document>),
}

pub enum LessonChoice {
    BuiltIn(String),
    File(NamedBytes),
}

#[derive(Default)]
pub struct Launch {
    pub room: FirstRoom,
    pub driver: Option<Driver>,
    pub hand: Option<Hand>,
    /// Pauses there.
    pub step: Option<usize>,
    pub viewing: Viewing,
    pub language: Option<&'static str>,
    pub theme: Option<Theme>,
    pub mode: Mode,
    pub lesson: Option<LessonChoice>,
    /// The exhibit's file, where it has its own.
    pub kiosk_file: Option<NamedBytes>,
    /// Saves one frame there and exits.
    pub screenshot: Option<std::path::PathBuf>,
}

pub(super) fn plugin(app: &mut App) {
    let showpiece = Loaded::showpiece();
    app.world_mut().resource_mut::<Replay>().suit_speed_to(showpiece.survey.room.cells());
    app.insert_resource(Session::new(showpiece, editor::edit));
}

impl Launch {
    /// Puts the first scene on stage.
    pub fn apply(self, world: &mut World) -> Result<(), Phrase> {
        let mut setup = world.resource_mut::<Setup>();
        setup.language = self.language;
        setup.theme = self.theme;
        match self.room {
            FirstRoom::Showpiece => {}
            FirstRoom::BuiltIn(built_in) => {
                session::set_level(world, Loaded::new(built_in.level.clone(), Origin::BuiltIn(built_in.id))?);
            }
            FirstRoom::File(name, document) => {
                files::open_document(world, &name, *document).map_err(|error| error.phrase())?;
            }
        }
        let mut session = world.resource_mut::<Session>();
        if let Some(driver) = self.driver {
            driver.entry().map_or(Ok(()), |entry| entry.check_lattice(session.loaded.survey.room.lattice()))?;
            session.driver = driver;
            session.has_picked = true;
        }
        session.hand = self.hand.unwrap_or(session.hand);
        world.insert_resource(self.viewing);
        match self.lesson {
            Some(LessonChoice::BuiltIn(id)) => lessons::choose(world, &id)?,
            Some(LessonChoice::File((name, bytes))) => {
                lessons::choose_file(world, &name, &bytes).map_err(|error| error.phrase())?;
            }
            None => {}
        }
        if let Some((name, bytes)) = self.kiosk_file {
            kiosk::configure(world, &name, &bytes).map_err(|error| error.phrase())?;
        }
        self.mode.enter(world);
        if let Some(step) = self.step {
            world.resource_mut::<Replay>().seek(step);
        }
        Ok(())
    }
}
