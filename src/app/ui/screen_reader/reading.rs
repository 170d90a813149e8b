//! Turns egui's tree, which follows the layout code, into one list of texts and named controls in reading order.

use bevy::platform::collections::{HashMap, HashSet};
use bevy_egui::egui::accesskit::{Action, Live, Node, NodeId, Rect, Role, Toggled, TreeUpdate};
use bevy_egui::egui::{self, FullOutput};

/// Boxes that overlap by less are one above the other.
const SLACK: f64 = 2.0;
/// So are boxes whose tops are further apart, since a list that scrolls reaches below its panel.
const TALLEST_ROW: f64 = 40.0;
/// Of the edge by which a panel is resized.
const WIDEST_HANDLE: f64 = 12.0;

#[derive(Default)]
pub struct Reading {
    /// The announced texts that were there in the last frame.
    heard: HashSet<(NodeId, String)>,
    /// What was announced last. One node says all news, so that it comes in order.
    news: String,
}

impl egui::Plugin for Reading {
    fn debug_name(&self) -> &'static str {
        "Reading"
    }

    fn output_hook(&mut self, _: &egui::Context, output: &mut FullOutput) {
        if let Some(update) = &mut output.platform_output.accesskit_update {
            self.rewrite(update);
        }
    }
}

struct Item {
    id: NodeId,
    node: Node,
    is_announced: bool,
}

impl Item {
    fn is_text(&self) -> bool {
        matches!(self.node.role(), Role::Label | Role::Heading)
    }

    fn name(&self) -> &str {
        if self.node.role() == Role::Label { self.node.value() } else { self.node.label() }.unwrap_or_default()
    }
}

/// What a node and all below it come to.
#[derive(Default)]
struct Passage {
    items: Vec<Item>,
    is_modal: bool,
}

impl Passage {
    fn bounds(&self) -> Option<Rect> {
        self.items.iter().filter_map(|item| item.node.bounds()).reduce(|a, b| a.union(b))
    }

    fn join(passages: impl IntoIterator<Item = Self>) -> Self {
        passages.into_iter().fold(Self::default(), |mut all, passage| {
            all.items.extend(passage.items);
            all.is_modal |= passage.is_modal;
            all
        })
    }
}

impl Reading {
    fn rewrite(&mut self, update: &mut TreeUpdate) {
        let root_id = egui::accesskit_root_id().accesskit_id();
        let mut nodes: HashMap<_, _> = update.nodes.drain(..).collect();
        let Some(mut root) = nodes.remove(&root_id) else { return };
        // The layers, from the back.
        let mut layers: Vec<_> = root.children().iter().map(|&id| read(&mut nodes, id)).collect();
        layers.drain(..layers.iter().rposition(|layer| layer.is_modal).unwrap_or(0));
        let mut items = Passage::join(layers).items;
        name_fields(&mut items);
        items.push(self.announcer(&items));

        if !items.iter().any(|item| item.id == update.focus) {
            update.focus = root_id;
        }
        root.set_label("Gridrover");
        root.set_children(items.iter().map(|item| item.id).collect::<Vec<_>>());
        update.nodes.push((root_id, root));
        for Item { id, node, .. } in items {
            update.nodes.extend(node.children().iter().filter_map(|run| nodes.remove_entry(run)));
            update.nodes.push((id, node));
        }
    }

    fn announcer(&mut self, items: &[Item]) -> Item {
        let announced = || items.iter().filter(|item| item.is_announced).map(|item| (item.id, item.name().into()));
        let news: Vec<_> =
            announced().filter(|said| !self.heard.contains(said)).map(|(_, text)| as_sentence(text)).collect();
        if !news.is_empty() {
            let news = news.join(" ");
            // The same news again must differ from the last to be read.
            self.news = if news == self.news { news + " " } else { news };
        }
        self.heard = announced().collect();
        let mut node = Node::new(Role::Status);
        node.set_live(Live::Polite);
        node.set_label(&*self.news);
        Item { id: egui::Id::new("announcer").accesskit_id(), node, is_announced: false }
    }
}

/// Takes a node and those below it out of `nodes`. The runs of a text field stay.
fn read(nodes: &mut HashMap<NodeId, Node>, id: NodeId) -> Passage {
    let Some(mut node) = nodes.remove(&id) else { return Passage::default() };
    let is_announced = node.live().is_some();
    node.clear_live();
    node.clear_labelled_by();
    let mut passage = Passage::default();
    if !matches!(node.role(), Role::TextInput | Role::MultilineTextInput | Role::SpinButton) {
        let children: Vec<_> = node.children().iter().map(|&child| read(nodes, child)).collect();
        passage = if node.role() == Role::List { Passage::join(children) } else { in_reading_order(children) };
        node.clear_children();
    }
    passage.is_modal |= node.is_modal();
    if let Some(node) = spoken_form(node, &mut passage.items) {
        passage.items.insert(0, Item { id, node, is_announced: false });
    }
    passage.items.iter_mut().for_each(|item| item.is_announced |= is_announced);
    passage
}

/// `None` for a node that only arranges or adorns. A button without a name takes the texts `inside` it for one.
fn spoken_form(mut node: Node, inside: &mut Vec<Item>) -> Option<Node> {
    match node.role() {
        Role::GenericContainer
        | Role::List
        | Role::Window
        | Role::Pane
        | Role::ScrollBar
        | Role::Splitter
        | Role::TextRun => None,
        // A handle to drag, or a picture to point at.
        Role::Unknown if !node.supports_action(Action::Click) || node.bounds()?.width() < WIDEST_HANDLE => None,
        Role::Label | Role::Heading => {
            let text = Some(without_icons(node.value()?)).filter(|text| !text.is_empty())?;
            if node.role() == Role::Heading {
                node.clear_value();
                node.set_label(text);
            } else {
                node.set_value(text);
            }
            node.clear_actions();
            Some(node)
        }
        role => {
            let mut name = without_icons(node.label().unwrap_or_default());
            if name.is_empty() {
                let texts: Vec<_> = inside.extract_if(.., |item| item.is_text()).collect();
                name = texts.iter().map(Item::name).collect::<Vec<_>>().join(", ");
            }
            node.set_label(name);
            // Most buttons that could be lit never are, and would each be read as "not pressed".
            if role == Role::Button && node.toggled() == Some(Toggled::False) {
                node.clear_toggled();
            }
            Some(node)
        }
    }
}

/// Rows from the top, and each row from the left.
fn in_reading_order(passages: Vec<Passage>) -> Passage {
    let is_modal = passages.iter().any(|passage| passage.is_modal);
    let mut placed: Vec<_> = passages.into_iter().filter_map(|passage| Some((passage.bounds()?, passage))).collect();
    placed.sort_by(|a, b| a.0.y0.total_cmp(&b.0.y0));
    for row in placed.chunk_by_mut(|a, b| b.0.y0 < (a.0.y1 - SLACK).min(a.0.y0 + TALLEST_ROW)) {
        row.sort_by(|a, b| a.0.x0.total_cmp(&b.0.x0));
    }
    Passage { is_modal, ..Passage::join(placed.into_iter().map(|(_, passage)| passage)) }
}

/// A field without a name is called by the text before it, as the eye would have it, or else by its hint.
fn name_fields(items: &mut [Item]) {
    let mut caption = String::new();
    for item in items {
        if item.is_text() {
            item.name().clone_into(&mut caption);
        } else if item.name().is_empty() && !matches!(item.node.role(), Role::Button | Role::Unknown) {
            let name = item.node.placeholder().filter(|_| caption.is_empty()).unwrap_or(&caption).to_owned();
            item.node.set_label(name);
        }
    }
}

/// Icons are letters of Unicode's private area, which a screen reader would spell as numbers.
fn without_icons(text: &str) -> String {
    let text = text.replace(|letter| ('\u{e000}'..='\u{f8ff}').contains(&letter), " ");
    text.split([' ', '\n', '\u{a0}']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// With a full stop, at which the voice pauses.
fn as_sentence(text: String) -> String {
    if text.ends_with(char::is_alphanumeric) { text + "." } else { text }
}
