//! Writes the [`Badge`]s over their panes.

use super::effects::{Badge, EffectPanes, FitsCell};
use super::pane::Pane;
use super::picking::Picking;
use crate::app::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::End, write_badges);
}

fn write_badges(
    badges: Query<(Entity, &Badge, Option<&FitsCell>)>,
    effect_panes: EffectPanes,
    panes: Query<&Pane>,
    picking: Picking,
) {
    for (entity, badge, fit) in &badges {
        let Some(pane) = effect_panes.of(entity) else { continue };
        let Some(placed) = panes.get(pane).ok().and_then(|pane| pane.placed.as_ref()) else { continue };
        let [x, y] = badge.point;
        let places = [x, x + 1.0].map(|x| picking.on_screen(pane, [x, y], badge.floor));
        let [Some(at), beside] = places else { continue };
        let cell_size = beside.map_or(60.0, |beside| at.distance(beside));
        let type_size = fit.map_or(badge.size, |fit| theme::font_size(badge.size.min(cell_size * fit.0)));
        let text = placed.painter.layout_no_wrap(badge.text.clone(), theme::bold(type_size), badge.ink);
        let height = type_size * 1.7;
        let size = vec2((text.size().x + type_size * 0.7).max(height), height);
        let pill = Rect::from_center_size(at - vec2(0.0, cell_size.clamp(30.0, 110.0) * badge.lift), size);
        placed.painter.rect_filled(pill, height / 2.0, badge.fill);
        let corner = pill.center() - text.size() / 2.0;
        if badge.fill == Color32::TRANSPARENT {
            // A bare sign must stand out from a bright floor too.
            let shade = Color32::from_black_alpha(badge.ink.a() / 2);
            for aside in [vec2(1.5, 1.5), vec2(-1.0, 1.0), vec2(1.0, -1.0), vec2(-1.0, -1.0)] {
                placed.painter.galley_with_override_text_color(corner + aside, text.clone(), shade);
            }
        }
        placed.painter.galley(corner, text, badge.ink);
    }
}
