//! The help sheet: what this mode is for, and every key that works in it.

use crate::app::prelude::*;
use crate::app::ui::actions::ActionGroup;

const GROUPS: [(ActionGroup, &str); 8] = [
    (ActionGroup::Code, "action-code"),
    (ActionGroup::Game, "help-game"),
    (ActionGroup::Lessons, "help-lessons"),
    (ActionGroup::Editor, "help-editor"),
    (ActionGroup::Replay, "help-replay"),
    (ActionGroup::General, "help-general"),
    (ActionGroup::View, "help-view"),
    (ActionGroup::Overlays, "help-overlays"),
];

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<events::OpenHelp>, mut commands: Commands| {
        commands.open_dialog(Dialog::new(Action::Help.label(), 900.0), show);
    });
}

fn show(InMut(ui): InMut<Ui>, mode: Res<State<Mode>>) -> Flow {
    let mode = **mode;
    ui.label(ui.say(&phrase!(format!("action-{}.about", Action::for_mode(mode).spec().id))));
    let pointer = ui.text(if mode == Mode::Edit { "help-pointer.drawing" } else { "help-pointer" });
    let building = if mode == Mode::Duel { ui.text("help-pointer.building") + " " } else { String::new() };
    let rest = ui.text(if ui.is_touched() { "help-pointer.touch" } else { "help-pointer.rest" });
    ui.note(format!("{pointer} {building}{rest}"));
    let is_here = |action: &&Action| action.is_offered_in(mode);
    ui.columns((ui.available_width() / 270.0).max(1.0) as usize, |columns| {
        for (group, heading) in GROUPS {
            let actions: Vec<_> =
                Action::ALL.iter().filter(is_here).filter(|action| action.spec().group == group).collect();
            let shortest = columns.iter_mut().min_by(|a, b| a.min_rect().height().total_cmp(&b.min_rect().height()));
            if let Some(ui) = shortest.filter(|_| !actions.is_empty()) {
                ui.spacing_mut().item_spacing.y = 1.0;
                ui.section(ui.text(heading));
                actions.into_iter().for_each(|&action| key_row(ui, action));
            }
        }
    });
    Flow::Stay
}

fn key_row(ui: &mut Ui, action: Action) {
    let (rect, row) = ui.allocate_exact_size(vec2(ui.available_width() - 16.0, 19.0), Sense::hover());
    let (label, key) = (ui.say(&action.label()), ui.key_name(action.spec().shortcut));
    row.reads(&format!("{label}: {key}"));
    let palette = ui.palette();
    let painter = ui.painter();
    painter.text(rect.left_center(), Align2::LEFT_CENTER, label, theme::regular(12.5), tint(palette.text));
    let key = painter.layout_no_wrap(key, theme::bold(11.0), tint(palette.accent));
    let cap = Align2::RIGHT_CENTER.anchor_size(rect.right_center(), vec2((key.size().x + 10.0).max(20.0), 17.0));
    painter.rect_filled(cap, 4, tint(palette.raised));
    painter.galley(cap.center() - key.size() / 2.0, key, Color32::WHITE);
}
