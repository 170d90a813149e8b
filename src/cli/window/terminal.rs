//! Prints the tour as text where no window can be opened.

use crate::app::{Driver, Launch, LoadedLevel};
use crate::cli::output::print;
use crate::cli::{Failure, info};
use crate::explore::{Strategy, Timeline};
use crate::grid::{Cell, Dir, Lattice, Room, bounding_box};
use crate::i18n::{ENGLISH, Phrase, phrase, printable};
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, ScriptRoom, ScriptWalk};
use crate::strategies::ROVER;

/// In cells, each of which takes two letters. A larger room would wrap.
const LARGEST_PICTURE: usize = 80;
/// Indexed by the sides that the trail crosses: 1 for north, 2 for east, 4 for south and 8 for west.
const ONCE: &str = " ╵╶└╷│┌├╴┘─┴┐┤┬┼";
const AGAIN: &str = " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋";

fn start(driver: &Driver, room: &Room, launch: &Launch) -> Result<Box<dyn Strategy>, Phrase> {
    if let Driver::Script(script) = driver {
        return Ok(Box::new(ScriptWalk::start(script, ScriptRoom::room(room), DEFAULT_MOVE_TIMEOUT)?));
    }
    driver.start(room.lattice(), launch.scene.hand.unwrap_or_default()).ok_or_else(|| phrase!("walk-no-route"))
}

pub fn explore(launch: &Launch) -> Result<(), Failure> {
    let level = launch.scene.level().cloned().unwrap_or_else(LoadedLevel::showpiece);
    let room = &*level.facts.room;
    let driver = launch.scene.drivers.first().cloned().unwrap_or(Driver::Strategy(&ROVER));
    let (timeline, failure) = Timeline::record(&mut &*room, &mut *start(&driver, room, launch)?);
    let steps = timeline.steps();
    print(picture(room, &timeline) + "\n")?;
    let mut report = info::report(&level.as_walked(ENGLISH), room, &level.facts.measures);
    report.line("Strategy", printable(&driver.name().to_string())).line("Steps S", steps);
    report.line("Repeated", timeline.repeats(steps)).line("Turns", timeline.turns(steps)).trips(room, timeline.moves());
    report.print(false)?;
    failure.map_or(Ok(()), |cause| Err(cause.into()))
}

fn picture(room: &Room, timeline: &Timeline) -> String {
    let [low, high] = bounding_box(room.free_cells()).unwrap_or_default();
    if (high.x - low.x).max((high.y - low.y + 1) * (high.z - low.z + 1)) as usize >= LARGEST_PICTURE {
        return "The room is too large to draw here; `gridrover export` makes a picture of it.".into();
    }
    let has_lines = room.lattice() == Lattice::Square;
    let row = |y, z| {
        let cell = |x| Cell { x, y, z };
        let indent = if room.lattice() == Lattice::Hex && y & 1 == 1 { " " } else { "" };
        let cells = (low.x - 1..=high.x + 1).map(|x| letters(room, timeline, cell(x), has_lines));
        std::iter::once(indent.to_owned()).chain(cells).collect::<String>()
    };
    let floor = |z| (low.y - 1..=high.y + 1).map(|y| row(y, z)).collect::<Vec<_>>().join("\n");
    let legend = if has_lines { "S start   ─ trail   ━ visited again" } else { "S start   1 to 9 visits" };
    (low.z..=high.z).map(floor).chain([format!("{legend}   ░ wall")]).collect::<Vec<_>>().join("\n\n")
}

fn letters(room: &Room, timeline: &Timeline, cell: Cell, has_lines: bool) -> String {
    if !room.is_free(cell) {
        return "░░".into();
    }
    let around = timeline.visits(cell, usize::MAX).flat_map(|step| [step.saturating_sub(1), step + 1]);
    let sides: Vec<_> = around.filter_map(|step| room.lattice().dir_between(cell, timeline.at(step).cell)).collect();
    let visits = timeline.visit_count(cell, usize::MAX);
    let sign = if cell == room.start() {
        Some('S')
    } else if has_lines {
        let crossed = [Dir::N, Dir::E, Dir::S, Dir::W].iter().zip([1, 2, 4, 8]).filter(|(dir, _)| sides.contains(dir));
        if visits > 1 { AGAIN } else { ONCE }.chars().nth(crossed.map(|(_, bit)| bit).sum())
    } else {
        char::from_digit(visits.min(9) as u32, 10).filter(|_| visits > 0)
    };
    [sign.unwrap_or(' '), if has_lines && sides.contains(&Dir::E) { '─' } else { ' ' }].iter().collect()
}
