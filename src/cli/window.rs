//! `gridrover [FILE]`: the flags of the window.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Failure;
use super::choice::strategy_parser;
use super::input::RoomFlags;
use crate::app::{self, Driver, FirstRoom, Launch, LessonChoice, Mode, Theme};
use crate::grid::Hand;
use crate::i18n::{self, phrase};
use crate::strategies::Entry;
use crate::{formats, levels};

#[derive(clap::Args)]
pub struct Arguments {
    /// A room, a tour, or the name of a built-in level
    file: Option<PathBuf>,
    #[command(flatten)]
    room: RoomFlags,
    /// The strategy to watch
    #[arg(long, short, value_name = "ID", value_parser = strategy_parser())]
    strategy: Option<&'static Entry>,
    /// Watch an outside program instead
    #[arg(long, value_name = "COMMAND", conflicts_with = "strategy")]
    program: Option<String>,
    /// Keep the right hand on the wall instead of the left
    #[arg(long)]
    mirror: bool,
    /// Start paused at this step
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// The view to start in
    #[arg(long, value_parser = ["2d", "3d"])]
    view: Option<String>,
    /// Run as an exhibit; Ctrl+Shift+Q ends it
    #[arg(long)]
    kiosk: bool,
    /// Run as an exhibit with this playlist, language and time-out
    #[arg(long, value_name = "FILE")]
    kiosk_file: Option<PathBuf>,
    /// Start a built-in lesson, or one from a file
    #[arg(long, value_name = "NAME", conflicts_with_all = ["kiosk", "kiosk_file"])]
    lesson: Option<PathBuf>,
    /// The language for this run
    #[arg(long, value_parser = PossibleValuesParser::new(i18n::languages()))]
    language: Option<String>,
    /// The theme for this run
    #[arg(long, value_parser = PossibleValuesParser::new(["dark", "light"]).map(|name| if name == "dark" { Theme::Dark } else { Theme::Light }))]
    theme: Option<Theme>,
    /// Save one frame as a PNG and exit
    #[arg(long, value_name = "OUT.png")]
    screenshot: Option<PathBuf>,
}

fn named_bytes(path: &Path) -> Result<(String, Vec<u8>), Failure> {
    Ok((path.display().to_string(), formats::read_bytes(path)?))
}

fn first_room(file: &Path, flags: &RoomFlags) -> Result<FirstRoom, Failure> {
    let document = flags.read(file)?;
    let built_in = file.to_str().and_then(levels::find).filter(|built_in| built_in.level == *document.level());
    Ok(built_in.map_or_else(|| FirstRoom::File(file.display().to_string(), Box::new(document)), FirstRoom::BuiltIn))
}

fn has_display() -> bool {
    cfg!(any(windows, target_os = "macos")) || std::env::var_os("DISPLAY").is_some_and(|display| !display.is_empty())
}

pub fn execute(mut arguments: Arguments) -> Result<(), Failure> {
    let is_lesson =
        |file: &mut PathBuf| formats::read_bytes(file).is_ok_and(|bytes| formats::has_field(&bytes, "slides"));
    arguments.lesson = arguments.file.take_if(is_lesson).or(arguments.lesson);
    let lesson = match &arguments.lesson {
        Some(path) if path.is_file() => Some(LessonChoice::File(named_bytes(path)?)),
        name => name.as_ref().map(|name| LessonChoice::BuiltIn(name.display().to_string())),
    };
    let is_exhibit = arguments.kiosk || arguments.kiosk_file.is_some();
    let mut launch = Launch {
        room: arguments.file.map(|file| first_room(&file, &arguments.room)).transpose()?.unwrap_or_default(),
        driver: arguments.strategy.map(Driver::Strategy).or(arguments.program.map(Driver::Program)),
        hand: arguments.mirror.then_some(Hand::Right),
        step: arguments.step,
        language: arguments.language.as_deref().and_then(app::supported_language),
        theme: arguments.theme,
        mode: if is_exhibit {
            Mode::Kiosk
        } else if lesson.is_some() {
            Mode::Learn
        } else {
            Mode::Watch
        },
        lesson,
        kiosk_file: arguments.kiosk_file.as_deref().map(named_bytes).transpose()?,
        screenshot: arguments.screenshot,
        ..Launch::default()
    };
    launch.viewing.is_solid = arguments.view.as_deref() == Some("3d");
    if !has_display() {
        return Err(phrase!("no-display").into());
    }
    if app::run(launch)? { Ok(()) } else { Err(phrase!("window-failed").into()) }
}
