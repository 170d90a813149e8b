//! Two to four robots in the same room, side by side on one timeline.

use egui_plot::{AxisHints, GridMark, Line, LineStyle, Plot, VLine};

use super::optimum::Optimum;
use super::panels::{legend, meter, strategies as cards, transport};
use super::prelude::*;
use super::replay::{self, Replay};
use super::session::{self, Session};
use super::sim::{self, Arena, Driver, Ground, Phase, Runner, Survey, Track};
use super::view::{self, Pane};
use crate::strategies::{self, CELL_EXPLORE, DFS, NEAREST, ROVER, SMART_DFS};

const FEWEST: usize = 2;
const MOST: usize = 4;
const PLOT_POINTS: usize = 160;
/// So that the plot's lines differ by more than colour.
const LINE_STYLES: [LineStyle; MOST] = [
    LineStyle::Solid,
    LineStyle::Dashed { length: 9.0 },
    LineStyle::Dotted { spacing: 5.0 },
    LineStyle::Dashed { length: 4.0 },
];

#[derive(Resource)]
struct Field {
    drivers: Vec<Driver>,
    /// The room that any recordings among the drivers were made in.
    survey: Option<Arc<Survey>>,
}

pub(super) fn plugin(app: &mut App) {
    let drivers = [&DFS, &SMART_DFS, &CELL_EXPLORE, &ROVER].map(Driver::Strategy).into();
    let screen = Screen {
        browse: Some(|ui, world| cards::beside_gallery(ui, world, pick_field)),
        explain: Some(results),
        controls: Some(transport::show),
        ..Screen::new(enter, stage)
    };
    Mode::Race.register(app.insert_resource(Field { drivers, survey: None }), screen);
}

/// Races these drivers in the chosen room.
pub fn start(world: &mut World, drivers: Vec<Driver>) {
    let survey = Some(world.resource::<Session>().loaded.survey.clone());
    world.insert_resource(Field { drivers, survey });
    Mode::Race.enter(world);
}

fn enter(world: &mut World) {
    let session = world.resource::<Session>();
    let survey = session.loaded.survey.clone();
    let hand = session.hand;
    let mut field = world.resource_mut::<Field>();
    let is_same_room = field.survey.replace(survey.clone()).is_some_and(|old| Arc::ptr_eq(&old, &survey));
    field.drivers.retain(|driver| driver.entry().is_none_or(|entry| entry.lattices.contains(&survey.room.lattice())));
    field.drivers.retain(|driver| is_same_room || !matches!(driver, Driver::Recording { .. }));
    for spare in [&ROVER, &NEAREST].map(Driver::Strategy) {
        if field.drivers.len() < FEWEST && !field.drivers.contains(&spare) {
            field.drivers.push(spare);
        }
    }
    let drivers: Vec<_> = field.drivers.iter().map(|driver| (driver.clone(), hand)).collect();
    sim::stage(world, Ground::Room(survey), &drivers);
    world.resource_mut::<Replay>().play_from_start();
}

fn pick_field(ui: &mut Ui, world: &mut World) {
    let session = world.resource::<Session>();
    let survey = session.loaded.survey.clone();
    let hand = session.hand;
    let mut drivers = world.resource::<Field>().drivers.clone();
    ui.note(ui.text("race-pick"));
    let mut clicked = None;
    for entry in strategies::ALL {
        let driver = Driver::Strategy(entry);
        if cards::card(ui, entry, (Some(&survey.measures), hand), drivers.contains(&driver)).clicked() {
            clicked = Some(driver);
        }
    }
    let best = Optimum::of(world, &survey).driver().filter(|best| !drivers.contains(best));
    for other in drivers.iter().filter(|driver| driver.entry().is_none()).chain(&best) {
        if cards::plain_card(ui, other, drivers.contains(other)).clicked() {
            clicked = Some(other.clone());
        }
    }
    let Some(driver) = clicked.or_else(|| cards::program_card(ui, None)) else { return };
    match drivers.iter().position(|other| *other == driver) {
        Some(_) if drivers.len() <= FEWEST => return,
        Some(lane) => _ = drivers.remove(lane),
        None => drivers.push(driver),
    }
    drivers.drain(..drivers.len().saturating_sub(MOST));
    start(world, drivers);
}

fn stage(ui: &mut Ui, world: &mut World) {
    view::toolbar::show(ui, world, &session::level_name(world));
    ui.add_space(2.0);
    legend::show(ui, world);
    panes(ui, world);
}

/// Every robot on stage in a pane of its own, arranged so that the rooms come out largest.
pub fn panes(ui: &mut Ui, world: &mut World) {
    const HEADER: f32 = 26.0;
    let area = ui.available_rect_before_wrap().shrink2(vec2(8.0, 4.0));
    let arena = world.resource::<Arena>();
    let (Some(survey), robots) = (arena.survey(), arena.robots.clone()) else { return };
    let [min, max] = survey.room.lattice().extent(survey.bounds[0], survey.bounds[1]).map(Vec2::from);
    let size_with = |columns: usize| area.size() / vec2(columns as f32, robots.len().div_ceil(columns) as f32);
    let scale_with = |columns: &usize| ((size_with(*columns) - vec2(24.0, HEADER + 24.0)) / (max - min)).min_elem();
    let columns = (1..=robots.len()).max_by(|a, b| scale_with(a).total_cmp(&scale_with(b))).unwrap_or(1);
    for lane in 0..robots.len() {
        let corner = area.min + size_with(columns) * vec2((lane % columns) as f32, (lane / columns) as f32);
        let rect = Rect::from_min_size(corner, size_with(columns)).shrink(3.0);
        view::show(
            ui,
            world,
            Pane { lane, rect: rect.with_min_y(rect.top() + HEADER).shrink(2.0), takes_swipes: false },
        );
        let Some(standing) = standings(world).into_iter().nth(lane) else { continue };
        let colour = tint(ui.palette().series[lane]);
        let painter = ui.painter_at(rect);
        let border = if standing.place == Some(1) { colour } else { tint(ui.palette().outline) };
        painter.rect_stroke(rect, theme::RADIUS, Stroke::new(1.0, border), egui::StrokeKind::Inside);
        let middle = rect.top() + HEADER / 2.0 + 3.0;
        painter.text(
            pos2(rect.left() + 10.0, middle),
            Align2::LEFT_CENTER,
            ui.say(&standing.name),
            theme::bold(13.5),
            colour,
        );
        painter.text(
            pos2(rect.right() - 10.0, middle),
            Align2::RIGHT_CENTER,
            standing.score(),
            theme::bold(13.5),
            tint(ui.palette().text),
        );
    }
}

/// How one robot is doing at the playhead.
struct Standing {
    name: Phrase,
    steps: usize,
    repeats: usize,
    /// Once it is home.
    place: Option<usize>,
    fault: Option<Phrase>,
}

impl Standing {
    fn score(&self) -> String {
        let sign = match self.place {
            Some(1) => icon::TROPHY,
            Some(_) => icon::FLAG_CHECKERED,
            None if self.fault.is_some() => icon::WARNING,
            None => "",
        };
        format!("{sign} {}", widgets::number(self.steps))
    }
}

fn standings(world: &World) -> Vec<Standing> {
    let step = world.resource::<Replay>().step();
    let robots = world
        .resource::<Arena>()
        .robots
        .iter()
        .filter_map(|&robot| world.get::<Runner>(robot).zip(world.get::<Track>(robot)));
    let standing = |(runner, track): (&Runner, &Track)| {
        let ahead_of = |total| sim::tracks(world).filter_map(Track::total).filter(|&other| other < total).count();
        Standing {
            name: runner.driver.name(),
            steps: step.min(track.timeline.steps()),
            repeats: track.timeline.repeats(step),
            place: track.total().filter(|&total| total <= step).map(|total| ahead_of(total) + 1),
            fault: if let Phase::Failed(cause) = &track.phase { Some(cause.clone()) } else { None },
        }
    };
    robots.map(standing).collect()
}

fn results(ui: &mut Ui, world: &mut World) {
    let Some(survey) = world.resource::<Arena>().survey().cloned() else { return };
    ui.title(ui.text("race-title"));
    ui.note(ui.text("race-title.about"));
    ui.section(ui.text("race-plot"));
    plot(ui, world, survey.room.cells());
    ui.section(ui.text("race-results"));
    let finding = Optimum::of(world, &survey);
    let optimum = finding.steps().filter(|_| finding.is_optimal);
    let ratio_heading = ui.text(if optimum.is_some() { "race-over-optimum" } else { "race-over-cells" });
    let small = |text: String| RichText::new(text).size(11.0).weak();
    widgets::table_row(
        ui,
        small(String::new()),
        [ui.text("race-steps"), ui.text("race-repeats"), ratio_heading].map(small),
    );
    let mut rows: Vec<_> = standings(world).into_iter().zip(ui.palette().series).collect();
    rows.sort_by_key(|(standing, _)| standing.place.unwrap_or(usize::MAX));
    for (standing, colour) in rows {
        let place = standing.place.map_or(String::new(), |place| format!("{place}. "));
        let name = RichText::new(place + &ui.say(&standing.name)).font(theme::bold(12.5)).color(tint(colour));
        let ratio = standing
            .place
            .map(|_| widgets::ratio(ui.language(), standing.steps, optimum.unwrap_or(survey.room.cells())));
        let figures = [widgets::number(standing.steps), widgets::number(standing.repeats), ratio.unwrap_or("…".into())];
        widgets::table_row(ui, name, figures.map(|figure| RichText::new(figure).size(12.0)));
        if let Some(fault) = standing.fault {
            ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(&fault)));
        }
    }
    meter::solver(ui, world);
}

/// Up to five round numbers from 0 to `end`.
fn round_marks(end: f64) -> Vec<GridMark> {
    let power = 10_f64.powf((end / 4.0).max(1.0).log10().floor());
    let step_size = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power * 4.0 >= end).unwrap_or(10.0) * power;
    (0..=(end / step_size) as u32).map(|mark| GridMark { value: f64::from(mark) * step_size, step_size }).collect()
}

/// Cells covered against steps, up to the playhead.
fn plot(ui: &mut Ui, world: &World, cells: usize) {
    let palette = ui.palette();
    let step = world.resource::<Replay>().step();
    let last = replay::recorded(world).0.max(1);
    let plot = Plot::new("coverage")
        .height(170.0)
        .sense(Sense::hover())
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_drag(false);
    let plot = plot
        .reset()
        .default_x_bounds(0.0, last as f64 * 1.02)
        .default_y_bounds(0.0, cells as f64 * 1.05)
        .show_x(false)
        .show_y(false);
    ui.scope(|ui| {
        ui.style_mut().override_font_id = None;
        ui.style_mut().text_styles.insert(egui::TextStyle::Body, theme::regular(10.5));
        let plot =
            plot.x_grid_spacer(|input| round_marks(input.bounds.1)).y_grid_spacer(|input| round_marks(input.bounds.1));
        plot.custom_x_axes(vec![AxisHints::new_x().label_spacing(20.0..=24.0)]).grid_color(tint(palette.muted)).show(
            ui,
            |plot| {
                for (lane, track) in sim::tracks(world).enumerate() {
                    let end = step.min(track.timeline.steps());
                    let stops = (0..end).step_by(last.div_ceil(PLOT_POINTS)).chain([end]);
                    let points: Vec<_> =
                        stops.map(|at| [at as f64, f64::from(track.timeline.at(at).covered)]).collect();
                    plot.line(
                        Line::new("", points).color(tint(palette.series[lane])).width(2.0).style(LINE_STYLES[lane]),
                    );
                }
                plot.vline(VLine::new("", step as f64).color(tint(palette.muted)).width(1.0));
            },
        );
    });
}
