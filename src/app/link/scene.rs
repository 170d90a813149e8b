//! What a link puts on stage, and the options that say so. `docs/web.md` promises them.

use super::options::{self, Options, meaning};
use super::packing;
use crate::app::prelude::*;
use crate::app::view::{Camera, Overlays, Sight, Viewing};
use crate::formats::{Content, Document, Format};
use crate::i18n::excerpt;
use crate::levels::{self, BuiltIn};
use crate::strategies::Entry;

const MOST_STRATEGIES: usize = 4;
const MODES: [(&str, Mode); 6] = [
    ("watch", Mode::Watch),
    ("race", Mode::Race),
    ("play", Mode::Play),
    ("duel", Mode::Duel),
    ("edit", Mode::Edit),
    ("learn", Mode::Learn),
];
const HANDS: [(&str, Hand); 2] = [("left", Hand::Left), ("right", Hand::Right)];
const VIEWS: [(&str, bool); 2] = [("2d", false), ("3d", true)];
const CAMERAS: [(&str, Camera); 3] = [("orbit", Camera::Orbit), ("follow", Camera::Follow), ("eye", Camera::Eye)];
const SIGHTS: [(&str, Sight); 3] = [("whole", Sight::Whole), ("known", Sight::Known), ("visited", Sight::Visited)];
const OVERLAYS: [(&str, Action); 8] = [
    ("trail", Action::ShowTrail),
    ("counts", Action::ShowCounts),
    ("layers", Action::ShowLayers),
    ("narrow", Action::ShowNarrow),
    ("splits", Action::ShowSplits),
    ("reserved", Action::ShowReserved),
    ("squares", Action::ShowSquares),
    ("coordinates", Action::ShowCoordinates),
];

pub enum Place {
    BuiltIn(&'static BuiltIn),
    Packed(Box<Document>),
}

impl Place {
    pub fn packed(content: Content) -> Self {
        Self::Packed(Box::new(Document { content, format: Format::Ron, notices: Vec::new() }))
    }

    fn lattice(&self) -> Lattice {
        match self {
            Self::BuiltIn(built_in) => built_in.level.plan.grid.lattice(),
            Self::Packed(document) => document.level().plan.grid.lattice(),
        }
    }
}

#[derive(Default)]
pub struct Scene {
    pub mode: Mode,
    pub lesson: Option<String>,
    pub place: Option<Place>,
    /// Built-in ones only, so that no link can start a program. Several race.
    pub strategies: Vec<&'static Entry>,
    pub hand: Option<Hand>,
    pub step: Option<usize>,
    pub viewing: Viewing,
}

impl Scene {
    pub fn read(options: &Options) -> Result<Self, Phrase> {
        let built_in = |id| levels::find(id).ok_or_else(|| phrase!("scene-unknown-level", id = excerpt(id)));
        let place = match options.get("room") {
            Some(word) => Some(Place::Packed(Box::new(packing::unpack(word)?))),
            None => options.get("level").map(built_in).transpose()?.map(Place::BuiltIn),
        };
        let strategies = read_strategies(options, place.as_ref().map_or(Lattice::Square, Place::lattice))?;
        let lesson = options.get("lesson").map(str::to_owned);
        let implied = match (&lesson, strategies.len()) {
            (Some(_), _) => Mode::Learn,
            (None, 0 | 1) => Mode::Watch,
            (None, _) => Mode::Race,
        };
        let mode = options.choice("mode", &MODES)?.unwrap_or(implied);
        let step = options.get("step").map(read_step).transpose()?;
        let hand = options.choice("hand", &HANDS)?;
        let viewing = read_viewing(options)?;
        Ok(Self { mode, lesson, place, strategies, hand, step, viewing })
    }

    /// The fragment, without its `#`. The room comes last: a link that is cut short must not lose `mode=play` and
    /// show the room that it was to hide.
    pub fn write(&self) -> Result<String, Phrase> {
        let viewing = &self.viewing;
        let mut parts = Vec::new();
        let mut put = |name: &str, value: Option<String>| parts.extend(value.map(|value| format!("{name}={value}")));
        put("mode", unusual(&MODES, self.mode).filter(|_| self.lesson.is_none()));
        put("lesson", self.lesson.clone());
        let ids: Vec<_> = self.strategies.iter().map(|entry| entry.id).collect();
        put("strategy", (!ids.is_empty()).then(|| ids.join(",")));
        put("hand", self.hand.and_then(|hand| unusual(&HANDS, hand)));
        put("step", self.step.map(|step| step.to_string()));
        put("view", unusual(&VIEWS, viewing.is_solid));
        put("camera", unusual(&CAMERAS, viewing.camera).filter(|_| viewing.is_solid));
        put("sight", unusual(&SIGHTS, viewing.sight));
        put("show", (viewing.overlays != Overlays::default()).then(|| write_overlays(viewing.overlays)));
        match &self.place {
            Some(Place::BuiltIn(built_in)) => put("level", Some(built_in.id.into())),
            Some(Place::Packed(document)) => put("room", Some(packing::pack(&document.content)?)),
            None => {}
        }
        // The query that the link keeps counts towards its length too.
        let fragment = parts.join("&");
        if fragment.len() > options::LONGEST - 1000 { Err(phrase!("link-does-not-fit")) } else { Ok(fragment) }
    }
}

/// The word for a value, unless it is the first one, which goes without saying.
fn unusual<T: Copy + PartialEq>(words: &[(&str, T)], value: T) -> Option<String> {
    words[1..].iter().find(|(_, meaning)| *meaning == value).map(|&(word, _)| word.into())
}

fn read_strategies(options: &Options, lattice: Lattice) -> Result<Vec<&'static Entry>, Phrase> {
    let mut entries = Vec::new();
    for id in options.list("strategy") {
        let entry = Entry::named(id)?;
        entry.check_lattice(lattice)?;
        if !entries.contains(&entry) {
            entries.push(entry);
        }
    }
    if entries.len() > MOST_STRATEGIES { Err(phrase!("link-too-many", most = MOST_STRATEGIES)) } else { Ok(entries) }
}

fn read_step(value: &str) -> Result<usize, Phrase> {
    let is_number = !value.is_empty() && value.bytes().all(|letter| letter.is_ascii_digit());
    if is_number || value == "end" {
        // A number too large to hold lies beyond the end as well.
        Ok(value.parse().unwrap_or(usize::MAX))
    } else {
        Err(phrase!("link-bad-step", value = excerpt(value)))
    }
}

fn read_viewing(options: &Options) -> Result<Viewing, Phrase> {
    let camera = options.choice("camera", &CAMERAS)?;
    let mut viewing = Viewing {
        is_solid: options.choice("view", &VIEWS)?.unwrap_or(camera.is_some()),
        camera: camera.unwrap_or_default(),
        sight: options.choice("sight", &SIGHTS)?.unwrap_or_default(),
        ..Viewing::default()
    };
    if options.get("show").is_some() {
        let shown: Vec<_> =
            options.list("show").map(|word| meaning("show", word, &OVERLAYS)).collect::<Result<_, _>>()?;
        for (action, is_on) in viewing.overlays.switches() {
            *is_on = shown.contains(&action);
        }
    }
    Ok(viewing)
}

fn write_overlays(mut overlays: Overlays) -> String {
    let shown: Vec<_> =
        overlays.switches().into_iter().filter(|(_, is_on)| **is_on).map(|(action, _)| action).collect();
    let words: Vec<_> = OVERLAYS.iter().filter(|(_, action)| shown.contains(action)).map(|&(word, _)| word).collect();
    words.join(",")
}
