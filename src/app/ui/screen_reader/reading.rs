//! Turns egui's tree, which follows the layout code, into one list of texts and named controls in reading order.

use bevy::platform::collections::{HashMap, HashSet};
use bevy_egui::egui::accesskit::{Action, Live, Node, NodeId, Rect, Role, Toggled, TreeUpdate};
use bevy_egui::egui::{self, FullOutput};

/// Boxes that overlap vertically by less than this are in different rows.
const SLACK: f64 = 2.0;
/// Boxes whose tops are further apart than this are in different rows too: a scrolling list reaches below its panel.
const TALLEST_ROW: f64 = 40.0;
/// An unknown widget narrower than this is taken for a panel's resize handle.
const WIDEST_HANDLE: f64 = 12.0;

#[derive(Default)]
pub struct ScreenReaderPlugin {
    /// The announced texts that were there in the last frame.
    heard: HashSet<(NodeId, String)>,
    /// What was announced last. One node says all news, so that it comes in order.
    news: String,
}

impl egui::Plugin for ScreenReaderPlugin {
    fn debug_name(&self) -> &'static str {
        "ScreenReaderPlugin"
    }

    fn output_hook(&mut self, _: &egui::Context, output: &mut FullOutput) {
        if let Some(update) = &mut output.platform_output.accesskit_update {
            self.rewrite(update);
        }
    }
}

struct SpokenNode {
    id: NodeId,
    node: Node,
    is_announced: bool,
}

impl SpokenNode {
    fn is_text(&self) -> bool {
        matches!(self.node.role(), Role::Label | Role::Heading)
    }

    fn name(&self) -> &str {
        if self.node.role() == Role::Label { self.node.value() } else { self.node.label() }.unwrap_or_default()
    }
}

/// The spoken nodes of a node and its descendants, in reading order.
#[derive(Default)]
struct Subtree {
    items: Vec<SpokenNode>,
    is_modal: bool,
}

impl Subtree {
    fn bounds(&self) -> Option<Rect> {
        self.items.iter().filter_map(|item| item.node.bounds()).reduce(|a, b| a.union(b))
    }

    fn join(subtrees: impl IntoIterator<Item = Self>) -> Self {
        subtrees.into_iter().fold(Self::default(), |mut all, subtree| {
            all.items.extend(subtree.items);
            all.is_modal |= subtree.is_modal;
            all
        })
    }
}

impl ScreenReaderPlugin {
    fn rewrite(&mut self, update: &mut TreeUpdate) {
        let root_id = egui::accesskit_root_id().accesskit_id();
        let mut nodes: HashMap<_, _> = update.nodes.drain(..).collect();
        let Some(mut root) = nodes.remove(&root_id) else { return };
        // The layers, from the back.
        let mut layers: Vec<_> = root.children().iter().map(|&id| read(&mut nodes, id)).collect();
        layers.drain(..layers.iter().rposition(|layer| layer.is_modal).unwrap_or(0));
        let mut items = Subtree::join(layers).items;
        name_fields(&mut items);
        items.push(self.announcer(&items));

        if !items.iter().any(|item| item.id == update.focus) {
            update.focus = root_id;
        }
        root.set_label("Gridrover");
        root.set_children(items.iter().map(|item| item.id).collect::<Vec<_>>());
        update.nodes.push((root_id, root));
        for SpokenNode { id, node, .. } in items {
            update.nodes.extend(node.children().iter().filter_map(|run| nodes.remove_entry(run)));
            update.nodes.push((id, node));
        }
    }

    fn announcer(&mut self, items: &[SpokenNode]) -> SpokenNode {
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
        SpokenNode { id: egui::Id::new("announcer").accesskit_id(), node, is_announced: false }
    }
}

/// Takes a node and its descendants out of `nodes`. A text field's text runs are left there for `rewrite`.
fn read(nodes: &mut HashMap<NodeId, Node>, id: NodeId) -> Subtree {
    let Some(mut node) = nodes.remove(&id) else { return Subtree::default() };
    let is_announced = node.live().is_some();
    node.clear_live();
    node.clear_labelled_by();
    let mut subtree = Subtree::default();
    if !matches!(node.role(), Role::TextInput | Role::MultilineTextInput | Role::SpinButton) {
        let children: Vec<_> = node.children().iter().map(|&child| read(nodes, child)).collect();
        subtree = if node.role() == Role::List { Subtree::join(children) } else { in_reading_order(children) };
        node.clear_children();
    }
    subtree.is_modal |= node.is_modal();
    if let Some(node) = spoken_form(node, &mut subtree.items) {
        subtree.items.insert(0, SpokenNode { id, node, is_announced: false });
    }
    subtree.items.iter_mut().for_each(|item| item.is_announced |= is_announced);
    subtree
}

/// `None` for a node that is only layout or decoration. A button without a name is named by the texts `inside` it.
fn spoken_form(mut node: Node, inside: &mut Vec<SpokenNode>) -> Option<Node> {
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
                name = texts.iter().map(SpokenNode::name).collect::<Vec<_>>().join(", ");
            }
            node.set_label(name);
            // Most selectable buttons are never selected, and each would be read as "not pressed".
            if role == Role::Button && node.toggled() == Some(Toggled::False) {
                node.clear_toggled();
            }
            Some(node)
        }
    }
}

/// Rows from the top, and each row from the left.
fn in_reading_order(subtrees: Vec<Subtree>) -> Subtree {
    let is_modal = subtrees.iter().any(|subtree| subtree.is_modal);
    let mut placed: Vec<_> = subtrees.into_iter().filter_map(|subtree| Some((subtree.bounds()?, subtree))).collect();
    placed.sort_by(|a, b| a.0.y0.total_cmp(&b.0.y0));
    for row in placed.chunk_by_mut(|a, b| b.0.y0 < (a.0.y1 - SLACK).min(a.0.y0 + TALLEST_ROW)) {
        row.sort_by(|a, b| a.0.x0.total_cmp(&b.0.x0));
    }
    Subtree { is_modal, ..Subtree::join(placed.into_iter().map(|(_, subtree)| subtree)) }
}

/// Names each unnamed field after the text before it, or else after its hint.
fn name_fields(items: &mut [SpokenNode]) {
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
