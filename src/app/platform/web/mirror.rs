//! A screen reader finds nothing in a canvas, so the page mirrors the interface in elements that cannot be seen.
//! `web/app/mirror.js` is the other side.

use bevy::prelude::*;
use bevy_egui::egui::accesskit::{Action, ActionData, ActionRequest, Node, NodeId, Role, Toggled, TreeId};
use bevy_egui::egui::{self, Key, Modifiers};
use bevy_egui::{EguiInput, EguiOutput};
use serde::{Deserialize, Serialize};

use super::page;
use crate::app::platform::Egui;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Element<'a> {
    /// As text, since JavaScript's numbers are too short for it.
    id: String,
    kind: &'static str,
    name: &'a str,
    value: Option<&'a str>,
    /// The least, the present and the greatest value.
    range: Option<[Option<f64>; 3]>,
    is_on: Option<bool>,
    is_disabled: bool,
    has_focus: bool,
    /// Left, top, width and height, in thousandths of the canvas.
    place: [i32; 4],
}

/// What the user of a screen reader does to an element.
#[derive(Message, Deserialize)]
#[serde(tag = "action", rename_all = "lowercase")]
pub(super) enum ReaderRequest {
    Click {
        id: String,
    },
    Focus {
        id: String,
    },
    Number {
        id: String,
        value: f64,
    },
    /// For the field that has the focus.
    Text {
        value: String,
    },
}

pub(super) fn plugin(app: &mut App) {
    app.add_message::<ReaderRequest>().add_systems(Startup, |egui: Res<Egui>| egui.enable_accesskit());
    app.add_systems(First, forward_requests.after(super::receive)).add_systems(Last, show_elements);
}

fn element(id: NodeId, node: &Node, focus: NodeId, canvas: egui::Vec2) -> Element<'_> {
    let kind = match node.role() {
        Role::Label | Role::ProgressIndicator | Role::Image => "text",
        Role::Heading => "heading",
        Role::Status => "news",
        Role::CheckBox | Role::RadioButton => "checkbox",
        Role::Slider => "range",
        Role::SpinButton => "number",
        Role::TextInput => "line",
        Role::MultilineTextInput => "lines",
        _ => "button",
    };
    let bounds = node.bounds().unwrap_or_default();
    let share = |length: f64, whole: f32| (1000.0 * length / f64::from(whole)) as i32;
    Element {
        id: id.0.to_string(),
        kind,
        name: node.label().or(node.value()).unwrap_or_default(),
        value: node.value().filter(|_| kind != "text"),
        range: node.numeric_value().map(|value| [node.min_numeric_value(), Some(value), node.max_numeric_value()]),
        is_on: node.toggled().map(|toggled| toggled == Toggled::True),
        is_disabled: node.is_disabled(),
        has_focus: id == focus,
        place: [
            share(bounds.x0, canvas.x),
            share(bounds.y0, canvas.y),
            share(bounds.width(), canvas.x),
            share(bounds.height(), canvas.y),
        ],
    }
}

fn show_elements(output: Single<&EguiOutput>, egui: Res<Egui>, mut shown: Local<String>) {
    let Some(tree) = &output.platform_output.accesskit_update else { return };
    let canvas = egui.content_rect().size();
    let listed = tree.nodes.iter().filter(|(_, node)| !matches!(node.role(), Role::Window | Role::TextRun));
    let elements: Vec<_> = listed.map(|(id, node)| element(*id, node, tree.focus, canvas)).collect();
    if let Some(json) = serde_json::to_string(&elements).ok().filter(|json| *json != *shown) {
        page::show_elements(&json);
        *shown = json;
    }
}

fn forward_requests(mut requests: MessageReader<ReaderRequest>, mut input: Single<&mut EguiInput>) {
    let ask = |id: &str, action, data| {
        let target_node = NodeId(id.parse().ok()?);
        Some(egui::Event::AccessKitActionRequest(ActionRequest {
            action,
            target_tree: TreeId::ROOT,
            target_node,
            data,
        }))
    };
    let press = |key, modifiers| {
        [true, false].map(|pressed| egui::Event::Key { key, physical_key: None, pressed, repeat: false, modifiers })
    };
    let events = &mut input.0.events;
    for request in requests.read() {
        match request {
            ReaderRequest::Click { id } => events.extend(ask(id, Action::Click, None)),
            ReaderRequest::Focus { id } => events.extend(ask(id, Action::Focus, None)),
            ReaderRequest::Number { id, value } => {
                events.extend(ask(id, Action::SetValue, Some(ActionData::NumericValue(*value))));
            }
            // egui's text fields take no value, only keys.
            ReaderRequest::Text { value } => {
                events.extend([press(Key::A, Modifiers::COMMAND), press(Key::Backspace, Modifiers::NONE)].concat());
                events.push(egui::Event::Paste(value.clone()));
            }
        }
    }
}
