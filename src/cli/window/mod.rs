//! `gridrover [FILE]`: the flags of the window.

mod restart;
mod terminal;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
#[cfg(windows)]
pub use restart::has_parent;

use super::Failure;
use super::choice::strategy_parser;
use super::input::RoomFlags;
use super::output::tell;
use super::saving::{FileKind, Force};
use super::script::ScriptFile;
use crate::app::{Backup, Driver, ExhibitConfig, Launch, Lesson, Look, Mode, Theme, ViewSettings, Window, WindowError};
use crate::challenge::WrittenPack;
use crate::export::{self, ExportFormat};
use crate::formats::FileError;
use crate::grid::Hand;
use crate::homework::Homework;
use crate::i18n::{self, Phrase, phrase};
use crate::puzzle::at_once;
use crate::scripts::Script;
use crate::strategies::StrategyInfo;
use crate::{formats, levels};

#[derive(clap::Args)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Arguments {
    /// A room, a tour, a pack, a lesson, a homework, a script, a backup, or the name of a built-in level
    file: Option<PathBuf>,
    #[command(flatten)]
    room: RoomFlags,
    /// The strategy to watch
    #[arg(long, short, value_name = "ID", value_parser = strategy_parser())]
    strategy: Option<&'static StrategyInfo>,
    /// Watch an outside program instead
    #[arg(long, value_name = "COMMAND", conflicts_with = "strategy")]
    program: Option<String>,
    /// Open a Python script in the Code tab, and run it
    #[arg(long, value_name = "FILE", conflicts_with_all = ["strategy", "program", "endless", "kiosk", "kiosk_file", "lesson"])]
    script: Option<PathBuf>,
    /// Keep the right hand on the wall instead of the left
    #[arg(long)]
    mirror: bool,
    /// Start paused at this step
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// The view to start in
    #[arg(long, value_parser = ["2d", "3d"])]
    view: Option<String>,
    /// Show the room as the diagram, as its own place, or as this place
    #[arg(long, value_parser = PossibleValuesParser::new(Look::WORDS.map(|(word, _)| word)).map(look_named))]
    look: Option<Look>,
    /// Play the endless run of rooms that this number decides
    #[arg(long, value_name = "SEED", conflicts_with_all = ["file", "kiosk", "kiosk_file", "lesson", "strategy", "program"])]
    endless: Option<u32>,
    /// Run as an exhibit; Ctrl+Shift+Q ends it
    #[arg(long)]
    kiosk: bool,
    /// Run as the exhibit that this file describes
    #[arg(long, value_name = "FILE")]
    kiosk_file: Option<PathBuf>,
    /// Only check the exhibit's file and those that it names, and open no window
    #[arg(long, requires = "kiosk_file")]
    check: bool,
    /// Let an exhibit end at a crash, instead of starting again
    #[arg(long)]
    no_restart: bool,
    /// Start a built-in lesson, or one from a file
    #[arg(long, value_name = "NAME", conflicts_with_all = ["kiosk", "kiosk_file"])]
    lesson: Option<PathBuf>,
    /// Start the lesson at this slide
    #[arg(long, value_name = "N", requires = "lesson")]
    slide: Option<NonZeroUsize>,
    /// Save the lesson's one-page plan as .pdf, .svg or .png, and open no window
    #[arg(long, value_name = "OUT", requires = "lesson")]
    plan: Option<PathBuf>,
    /// Save the lesson's handout as .pdf, and open no window
    #[arg(long, value_name = "OUT", requires = "lesson", conflicts_with = "plan")]
    handout: Option<PathBuf>,
    /// Show only the notes of the slide in another window. That window's button "Notes" starts this.
    #[arg(long, hide = true)]
    notes: bool,
    /// The language for this run
    #[arg(long, value_name = "CODE", value_parser = i18n::language_for)]
    language: Option<&'static str>,
    /// The theme for this run
    #[arg(long, value_parser = PossibleValuesParser::new(["dark", "light"]).map(|name| if name == "dark" { Theme::Dark } else { Theme::Light }))]
    theme: Option<Theme>,
    /// Save one frame as a PNG and exit
    #[arg(long, value_name = "OUT.png")]
    screenshot: Option<PathBuf>,
    #[command(flatten)]
    force: Force,
}

fn look_named(name: String) -> Look {
    Look::WORDS.into_iter().find(|&(word, _)| word == name).map(|(_, look)| look).unwrap_or_default()
}

fn show_file(launch: &mut Launch, file: &Path, flags: &RoomFlags) -> Result<(), Failure> {
    let document = flags.clone().with_doubts().read(file)?;
    let mut level = document.level().clone();
    let is_same = |built_in: &&levels::BuiltIn| {
        level.plan.battery = built_in.level.plan.battery;
        built_in.level == level
    };
    match file.to_str().and_then(levels::find).filter(is_same) {
        Some(built_in) => Ok(launch.show_built_in(built_in)?),
        None => Ok(launch.show_file(&file.display().to_string(), document)?),
    }
}

fn read_with<T>(path: &Path, read: fn(&str, &[u8]) -> Result<T, FileError>) -> Result<T, Failure> {
    Ok(read(&path.display().to_string(), &formats::read_bytes(path)?)?)
}

fn read_exhibit(path: &Path) -> Result<ExhibitConfig, Failure> {
    let sibling = |name: &str| formats::read_sibling(path, name);
    let config = ExhibitConfig::read(&path.display().to_string(), &formats::read_bytes(path)?, &sibling)?;
    Ok(config.lies_in(path.parent().unwrap_or(path))?)
}

fn read_lesson(path: &Path) -> Result<Lesson, Failure> {
    if path.is_file() { read_with(path, Lesson::read) } else { Ok(Lesson::named(&path.display().to_string())?) }
}

fn save_plan(lesson: &Lesson, language: &'static str, output: &Path, force: Force) -> Result<(), Failure> {
    let kind = ExportFormat::for_extension(&formats::extension(output)).map_err(Failure::Usage)?;
    force.output(output, FileKind::Foreign, [])?.save(&export::render_plan(&lesson.plan(language), kind)?)
}

fn save_handout(lesson: &Lesson, language: &str, output: &Path, force: Force) -> Result<(), Failure> {
    let pages = lesson.printouts(language)?;
    if pages.is_empty() || formats::extension(output) != "pdf" {
        return Err(Failure::Usage(i18n::phrase!("lessons-handout.none")));
    }
    force.output(output, FileKind::Foreign, [])?.save(&at_once(export::Printout::render_all(&pages, language))?)
}

fn has_terminal() -> bool {
    #[cfg(windows)]
    return !super::console::is_missing();
    #[cfg(not(windows))]
    true
}

fn open(launch: Launch, screenshot: Option<PathBuf>, restarts: bool) -> Result<(), Failure> {
    if restarts && launch.mode == Mode::Kiosk && screenshot.is_none() && WindowError::foreseen().is_none() {
        return restart::keep_exhibit_running();
    }
    let wayland = restart::prefer_x11();
    restart::end_with_parent();
    let language = launch.language.unwrap_or(i18n::ENGLISH);
    let failure = |cause: Phrase| Failure::BadInput(cause.say(language).into());
    let fits_terminal =
        matches!(launch.mode, Mode::Watch | Mode::Code) && launch.backup.is_none() && screenshot.is_none();
    match Window::open(launch.mode) {
        Ok(window) => window.run(launch, screenshot).then_some(()).ok_or_else(|| failure(phrase!("window-failed"))),
        Err(obstacle)
            if obstacle.is_of_x11()
                && let Some(display) = wayland =>
        {
            restart::run_on_wayland(&display)
        }
        Err(obstacle) if fits_terminal && has_terminal() => {
            let explored = terminal::explore(&launch);
            tell(format_args!("\nnote: {}", phrase!("no-display.instead", cause = obstacle.phrase()).say(language)));
            explored
        }
        Err(obstacle) => Err(failure(phrase!("no-display.needed", cause = obstacle.phrase()))),
    }
}

pub fn execute(mut arguments: Arguments) -> Result<(), Failure> {
    if let Some(screenshot) = &arguments.screenshot {
        let inputs = [&arguments.file, &arguments.script].into_iter().filter_map(Option::as_deref);
        arguments.force.output(screenshot, FileKind::Foreign, inputs)?;
    }
    let is_script = |file: &mut PathBuf| Script::is_file_name(&file.to_string_lossy());
    let script = arguments.script.take().or_else(|| arguments.file.take_if(is_script));
    let script = script.as_deref().map(ScriptFile::read).transpose()?.map(|file| Driver::Script(file.script));
    // Only peek into regular files: a pipe can be read just once.
    let regular_file = arguments.file.as_deref().filter(|file| file.is_file());
    let content = regular_file.and_then(|file| formats::read_bytes(file).ok()).unwrap_or_default();
    arguments.lesson = arguments.file.take_if(|_| Lesson::is_in(&content)).or(arguments.lesson);
    if let Some((lesson, output)) = arguments.lesson.as_deref().zip(arguments.plan.as_deref()) {
        return save_plan(&read_lesson(lesson)?, arguments.language.unwrap_or(i18n::ENGLISH), output, arguments.force);
    }
    if let Some((lesson, output)) = arguments.lesson.as_deref().zip(arguments.handout.as_deref()) {
        let language = arguments.language.unwrap_or(i18n::ENGLISH);
        return save_handout(&read_lesson(lesson)?, language, output, arguments.force);
    }
    let homework = arguments.file.take_if(|_| Homework::is_in(&content));
    let backup = arguments.file.take_if(|_| Backup::is_in(&content));
    let pack = arguments.file.take_if(|_| WrittenPack::is_in(&content));
    let mode = match (arguments.kiosk || arguments.kiosk_file.is_some(), &arguments.lesson) {
        (true, _) => Mode::Kiosk,
        (false, Some(_)) => Mode::Learn,
        (false, None) if arguments.notes => Mode::Learn,
        (false, None) if homework.is_some() => Mode::Homework,
        (false, None) if pack.is_some() => Mode::Play,
        (false, None) if script.is_some() => Mode::Code,
        (false, None) => Mode::Watch,
    };
    let homework = homework.filter(|_| mode == Mode::Homework);
    let mut launch = Launch {
        mode,
        shows_notes: arguments.notes,
        language: arguments.language,
        theme: arguments.theme,
        lesson: arguments.lesson.as_deref().map(read_lesson).transpose()?,
        slide: arguments.slide.map_or(0, |number| number.get() - 1),
        homework: homework.map(|file| read_with(&file, Homework::read)).transpose()?,
        pack: pack
            .filter(|_| mode == Mode::Play)
            .map(|file| read_with(&file, WrittenPack::read_chapter))
            .transpose()?,
        backup: backup.map(|file| read_with(&file, Backup::read)).transpose()?,
        exhibit: arguments.kiosk_file.as_deref().map(read_exhibit).transpose()?,
        ..Launch::default()
    };
    if let Some(exhibit) = launch.exhibit.as_ref().filter(|_| arguments.check) {
        tell(format_args!("{}", exhibit.summary().say(launch.language.unwrap_or(i18n::ENGLISH))));
        return Ok(());
    }
    if let Some(file) = &arguments.file {
        show_file(&mut launch, file, &arguments.room)?;
    }
    let driver = script.or(arguments.strategy.map(Driver::Strategy)).or(arguments.program.map(Driver::Program));
    launch.set_drivers(driver.into_iter().collect())?;
    launch.pause_at(arguments.step);
    launch.scene.hand = arguments.mirror.then_some(Hand::Right).or(launch.scene.hand);
    if arguments.view.is_some() || arguments.look.is_some() {
        let is_3d = arguments.view.is_some_and(|view| view == "3d");
        launch.scene.view =
            Some(ViewSettings { is_3d, look: arguments.look.unwrap_or_default(), ..ViewSettings::default() });
    }
    if let Some(seed) = arguments.endless {
        launch.play_endless(seed, 1)?;
    }
    launch.fit_battery(arguments.room.battery.or(launch.scene.level().and_then(|level| level.level.plan.battery)))?;
    launch.shows_welcome = launch.mode == Mode::Watch && launch.scene.is_empty();
    open(launch, arguments.screenshot, !arguments.no_restart)
}
