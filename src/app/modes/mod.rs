//! One plugin for each [`Mode`](super::mode::Mode). None imports another: they meet in the events of `scene`.

pub mod code;
pub mod duel;
pub mod edit;
pub mod homework;
pub mod kiosk;
pub mod learn;
pub mod play;
mod race;
pub mod watch;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((watch::plugin, race::plugin, play::plugin, duel::plugin, edit::plugin));
    app.add_plugins((learn::plugin, homework::plugin, code::plugin, kiosk::plugin));
}
