//! The address at which links begin. A browser knows it, and the desktop has to be told.

use crate::app::platform;
use crate::app::prelude::*;
use crate::app::ui::settings::Settings;

const LONGEST_ADDRESS: usize = 200;

#[derive(SystemParam)]
pub struct Site<'w> {
    settings: ResMut<'w, Settings>,
}

impl Site<'_> {
    pub fn link(&self, fragment: &str) -> Option<String> {
        Some(format!("{}#{fragment}", platform::own_address().or_else(|| address_of(&self.settings.site))?))
    }

    /// Asks for the address, where that is needed. Returns the field.
    pub fn show_field(&mut self, ui: &mut Ui) -> Option<Response> {
        platform::own_address().is_none().then_some(())?;
        let mut typed = self.settings.site.clone();
        let edit = egui::TextEdit::singleline(&mut typed).char_limit(LONGEST_ADDRESS).hint_text("https://…");
        let field = ui.field("site", edit);
        if typed.trim().is_empty() || field.has_focus() || address_of(&typed).is_some() {
            ui.note(ui.text("site.about"));
        } else {
            ui.colored_label(tint(ui.palette().warning), ui.text("site.bad"));
        }
        if field.changed() {
            self.settings.site = typed;
        }
        Some(field)
    }
}

/// Tidies a typed address: drops the scene if a whole link was pasted, and adds the scheme if it is missing.
fn address_of(typed: &str) -> Option<String> {
    let typed = typed.trim().split(['#', '?']).next()?;
    let (scheme, rest) = typed.split_once("://").unwrap_or(("https", typed));
    let scheme = scheme.to_lowercase();
    let host = rest.split('/').next()?;
    let is_host =
        host.contains(['.', ':']) && host.starts_with(|letter: char| letter.is_alphanumeric() || letter == '[');
    let is_sound = is_host
        && matches!(scheme.as_str(), "http" | "https")
        && !rest.contains(|letter: char| letter.is_whitespace() || letter == '\\');
    is_sound.then(|| format!("{scheme}://{rest}{}", if rest.contains('/') { "" } else { "/" }))
}

#[cfg(test)]
mod tests {
    use super::address_of;

    #[test]
    fn an_address_is_taken_as_people_type_it() {
        for (typed, address) in [
            (" school.example ", Some("https://school.example/")),
            ("HTTP://10.0.0.2:8000/rover/?kiosk#level=cave", Some("http://10.0.0.2:8000/rover/")),
            ("", None),
            ("our school", None),
            ("C:\\site\\index.html", None),
            ("javascript://a.b/", None),
        ] {
            assert_eq!(address_of(typed).as_deref(), address, "{typed}");
        }
    }
}
