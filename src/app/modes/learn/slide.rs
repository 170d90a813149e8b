//! One slide: a live scene or a chart, its words, its question, and the stops at which it waits for the clicker.

use serde::{Deserialize, Serialize};

use super::chart::Chart;
use super::figures::{self, FIGURES, FigureTexts, STEPS_OF_ROBOTS, SceneFigures};
use super::lesson::translated;
use super::marks::SlideMark;
use super::picture::SlidePicture;
use crate::app::prelude::*;
use crate::app::scene::{Scene, SecondRoom, StoredScene};
use crate::app::sim::{Driver, MOST_ROBOTS, Moment, RoomSource};
use crate::i18n::excerpt;
use crate::scripts::Script;
use crate::strategies::StrategyInfo;

pub const MOST_OPTIONS: usize = 4;
pub const MOST_STOPS: usize = 20;
pub const MOST_MARKS: usize = 100;
pub const MOST_MINUTES: u32 = 90;
/// For a slide that does not say.
const USUAL_MINUTES: u32 = 2;

/// In any of its texts, `{steps}` and the other figures in braces are filled in.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Slide {
    /// Takes the title, the text, the answer and the notes from the message `slide-<id>`, in the user's language. Any
    /// other text then names an attribute of that message, such as `.first`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub id: String,
    pub title: String,
    pub text: String,
    /// Shown once the robots have walked.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub answer: String,
    /// For the teacher's plan.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub notes: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minutes: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stops: Vec<Stop>,
    /// These show all the time, and follow the playhead.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<SlideMark>,
    /// Shown in place of the scene.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chart: Option<Chart>,
    #[serde(skip_serializing_if = "SlideView::is_room")]
    pub view: SlideView,
    pub scene: StoredScene,
    /// A second room with robots of its own. Its other settings are taken from `scene`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beside: Option<StoredScene>,
    /// The names of the robots that replay recorded moves, in order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub names: Vec<String>,
}

/// What stands beside a slide's words, unless it has a chart.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SlideView {
    #[default]
    Room,
    /// The room, and the rules of its first strategy.
    Rules,
    /// The room, and this script, which walks it in place of the scene's strategies.
    Program(String),
    /// Nothing.
    Text,
    Picture(SlidePicture),
}

impl SlideView {
    fn is_room(&self) -> bool {
        *self == Self::Room
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Question {
    /// Which of the scene's strategies is home first?
    Winner,
    /// Which number is this figure? The others are the wrong choices.
    Number { figure: String, others: Vec<String> },
    /// Multiple choice. `right` is the number of the right option, counted from 1.
    Choice { options: Vec<String>, right: usize },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stop {
    pub at: Moment,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub text: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<SlideMark>,
}

/// What one press of the clicker leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beat {
    /// An index into the slide's stops.
    Stop(usize),
    Question,
    /// The walk to the scene's end, and then the answer.
    Ending,
}

/// Beats and staging.
impl Slide {
    /// The question comes after the stops at which nobody has moved yet. There is always at least one beat.
    pub fn beats(&self) -> Vec<Beat> {
        let before = self.stops.iter().take_while(|stop| stop.at == self.scene.from).count();
        let mut beats: Vec<_> = (0..self.stops.len()).map(Beat::Stop).collect();
        if self.question.is_some() {
            beats.insert(before, Beat::Question);
        }
        let has_ended = self.stops.last().is_some_and(|stop| stop.at == self.scene.to);
        beats.extend((!has_ended || self.has_ending_to_show()).then_some(Beat::Ending));
        beats
    }

    pub fn has_ending_to_show(&self) -> bool {
        self.question.is_some() || !self.answer(crate::i18n::ENGLISH, &FigureTexts::placeholders()).is_empty()
    }

    /// Where the playhead waits at a beat.
    pub fn moment(&self, beat: Beat) -> Moment {
        match beat {
            _ if !self.shows_room() => self.scene.from,
            Beat::Stop(index) => self.stops[index].at,
            Beat::Question => self.scene.from,
            Beat::Ending => self.scene.to,
        }
    }

    pub fn shows_room(&self) -> bool {
        self.chart.is_none() && !matches!(self.view, SlideView::Text | SlideView::Picture(_))
    }

    pub fn minutes(&self) -> u32 {
        self.minutes.unwrap_or(USUAL_MINUTES)
    }

    /// The slide's scene in the given room: its own, or one that the presenter has edited.
    pub fn scene_on(&self, room_source: RoomSource) -> Scene {
        let lattice = room_source.level().map(|level| level.facts.room.lattice());
        let mut scene = self.scene.on(room_source);
        if let SlideView::Program(source) = &self.view {
            scene.drivers = vec![Driver::Script(Script { name: String::new(), source: source.as_str().into() })];
        }
        if let Some(beside) = &self.beside
            && let Ok(RoomSource::Level(level)) = beside.room_source()
            && lattice == Some(level.facts.room.lattice())
        {
            scene.second_room =
                Some(SecondRoom { drivers: beside.on(RoomSource::Level(level.clone())).drivers, level });
        }
        let named = scene
            .drivers
            .iter_mut()
            .chain(scene.second_room.iter_mut().flat_map(|room| &mut room.drivers))
            .filter_map(|driver| if let Driver::Named { name, .. } = driver { Some(name) } else { None });
        for (name, text) in named.zip(&self.names) {
            let message = self.message(text).filter(|message| translated(message, crate::i18n::ENGLISH).is_some());
            *name = message.unwrap_or_else(|| text.as_str().into());
        }
        scene
    }
}

/// Texts.
impl Slide {
    fn message(&self, attribute: &str) -> Option<Phrase> {
        (attribute.is_empty() || attribute.starts_with('.')).then(|| phrase!(format!("slide-{}{attribute}", self.id)))
    }

    fn wording(&self, attribute: &str, literal: &str, language: &str, quotes: &FigureTexts) -> String {
        let message = self.message(attribute).and_then(|message| translated(&quotes.fill_message(message), language));
        message.unwrap_or_else(|| quotes.fill_text(literal))
    }

    /// The text of a stop, a choice or a label.
    pub fn say(&self, text: &str, language: &str, quotes: &FigureTexts) -> String {
        if text.is_empty() { String::new() } else { self.wording(text, text, language, quotes) }
    }

    pub fn title(&self, language: &str) -> String {
        self.wording("", &self.title, language, &FigureTexts::placeholders())
    }

    pub fn text(&self, language: &str, quotes: &FigureTexts) -> String {
        self.wording(".text", &self.text, language, quotes)
    }

    pub fn answer(&self, language: &str, quotes: &FigureTexts) -> String {
        self.wording(".answer", &self.answer, language, quotes)
    }

    pub fn notes(&self, language: &str, quotes: &FigureTexts) -> String {
        self.wording(".notes", &self.notes, language, quotes)
    }

    /// A copy with its texts written out in `language` rather than looked up by id. Figures stay placeholders.
    pub fn spelt_out(&self, language: &str) -> Self {
        let open = &FigureTexts::placeholders();
        let (text, answer, notes) =
            (self.text(language, open), self.answer(language, open), self.notes(language, open));
        let mut copy = Self { id: String::new(), title: self.title(language), text, answer, notes, ..self.clone() };
        let options =
            if let Some(Question::Choice { options, .. }) = &mut copy.question { &mut options[..] } else { &mut [] };
        let labels = copy.chart.iter_mut().flat_map(|chart| &mut chart.ratios).map(|ratio| &mut ratio.label);
        for text in copy.stops.iter_mut().map(|stop| &mut stop.text).chain(options).chain(labels).chain(&mut copy.names)
        {
            *text = self.say(text, language, open);
        }
        copy
    }
}

/// Validation.
impl Slide {
    pub fn check(&self) -> Result<(), Phrase> {
        self.scene.check()?;
        self.question.as_ref().map_or(Ok(()), |question| self.check_question(question))?;
        self.beside.as_ref().map_or(Ok(()), |beside| self.check_beside(beside))?;
        self.chart.as_ref().map_or(Ok(()), Chart::check)?;
        self.check_view()?;
        if self.minutes() > MOST_MINUTES {
            return Err(phrase!("lessons-too-slow", most = MOST_MINUTES));
        }
        if self.scene.is_played() && !(self.stops.is_empty() && self.chart.is_none()) {
            return Err(phrase!("lessons-stop-in-game"));
        }
        let lists = || self.stops.iter().map(|stop| &stop.marks).chain([&self.marks]);
        if self.stops.len() > MOST_STOPS || lists().any(|marks| marks.len() > MOST_MARKS) {
            return Err(phrase!("lessons-stop-count", stops = MOST_STOPS, marks = MOST_MARKS));
        }
        let is_backward = |pair: &[Stop]| match (pair[0].at, pair[1].at) {
            (Moment::Step(a), Moment::Step(b)) | (Moment::Event(a), Moment::Event(b)) => a > b,
            (a, b) => a == Moment::End && b != Moment::End,
        };
        if self.stops.windows(2).any(is_backward) {
            return Err(phrase!("lessons-stop-order"));
        }
        if lists().all(Vec::is_empty) {
            return Ok(());
        }
        let room_source = self.scene.room_source()?;
        lists().flatten().try_for_each(|mark| mark.check(room_source.level().map(|level| &*level.facts)))
    }

    /// What the form refuses beyond [`Self::check`]. A file is not held to it, since it would then no longer open.
    pub fn check_as_written(&self) -> Result<(), Phrase> {
        self.check()?;
        let options = if let Some(Question::Choice { options, .. }) = &self.question { &options[..] } else { &[] };
        let stops = self.stops.iter().map(|stop| &stop.text);
        let texts = [&self.text, &self.answer, &self.notes].into_iter().chain(stops).chain(options);
        let robots = self.robot_names().len();
        for name in texts.flat_map(|text| figures::names_in(text)) {
            if !FIGURES.contains(&name) {
                return Err(phrase!("lessons-unknown-figure", name = excerpt(name), known = FIGURES.join(", ")));
            } else if STEPS_OF_ROBOTS.iter().skip(robots.max(1)).any(|&absent| absent == name) {
                return Err(phrase!("lessons-no-such-robot", name = name, robots = robots));
            }
        }
        if matches!(self.question, Some(Question::Winner | Question::Number { .. })) {
            let figures = SceneFigures::of(&self.scene_on(self.scene.room_source()?));
            if !figures.options(self, crate::i18n::ENGLISH).iter().any(|&(_, is_right)| is_right) {
                return Err(phrase!("lessons-no-answer"));
            }
        }
        Ok(())
    }

    /// In the order of [`STEPS_OF_ROBOTS`].
    pub fn robot_names(&self) -> Vec<Phrase> {
        let name = |id: &String| match StrategyInfo::named(id) {
            Ok(entry) => entry.name(),
            Err(_) if id == "optimal" => phrase!("lessons-robot.best"),
            Err(_) => phrase!("lessons-robot"),
        };
        [&self.scene].into_iter().chain(&self.beside).flat_map(|scene| &scene.strategies).map(name).collect()
    }

    fn check_view(&self) -> Result<(), Phrase> {
        let has_strategy = || self.scene.strategies.iter().any(|id| StrategyInfo::on_stage(id).is_ok());
        match &self.view {
            SlideView::Room => Ok(()),
            _ if self.chart.is_some() || self.scene.is_played() => Err(phrase!("lessons-bad-view")),
            SlideView::Rules if !has_strategy() => Err(phrase!("lessons-bad-view.rules")),
            SlideView::Program(source) => Script::new("", source).map(drop),
            SlideView::Rules | SlideView::Text | SlideView::Picture(_) => Ok(()),
        }
    }

    fn check_question(&self, question: &Question) -> Result<(), Phrase> {
        match question {
            _ if self.scene.is_played() => Err(phrase!("lessons-question-in-game")),
            Question::Winner if self.scene.strategies.len() < 2 => Err(phrase!("lessons-lonely-race")),
            Question::Number { others, .. } if others.len() >= MOST_OPTIONS => {
                Err(phrase!("lessons-option-count", most = MOST_OPTIONS - 1))
            }
            Question::Number { figure, others } => {
                match others.iter().chain([figure]).find(|name| !FIGURES.contains(&name.as_str())) {
                    Some(name) => {
                        Err(phrase!("lessons-unknown-figure", name = excerpt(name), known = FIGURES.join(", ")))
                    }
                    None => Ok(()),
                }
            }
            Question::Choice { options, right } => {
                let is_sound = (2..=MOST_OPTIONS).contains(&options.len()) && (1..=options.len()).contains(right);
                if is_sound && options.iter().all(|option| !option.trim().is_empty()) {
                    Ok(())
                } else {
                    Err(phrase!("lessons-bad-choice", most = MOST_OPTIONS))
                }
            }
            Question::Winner => Ok(()),
        }
    }

    fn check_beside(&self, beside: &StoredScene) -> Result<(), Phrase> {
        beside.check()?;
        let lattice = |scene: &StoredScene| {
            Some(scene.room_source().ok()?.level()?.facts.room.lattice()).filter(|_| !scene.is_played())
        };
        let are_alike = lattice(&self.scene).is_some_and(|own| !own.has_floors() && lattice(beside) == Some(own));
        if are_alike && self.scene.strategies.len() + beside.strategies.len() <= MOST_ROBOTS {
            Ok(())
        } else {
            Err(phrase!("lessons-bad-beside", most = MOST_ROBOTS))
        }
    }
}
