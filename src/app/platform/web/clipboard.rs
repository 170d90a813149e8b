//! Sends copied text through the page. `bevy_egui` would use a clipboard API that plain HTTP lacks.

use bevy::prelude::*;
use bevy_egui::egui::OutputCommand;
use bevy_egui::{EguiFullOutput, EguiPostUpdateSet};

use super::page;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, copy.after(EguiPostUpdateSet::EndPass).before(EguiPostUpdateSet::ProcessOutput));
}

fn copy(mut output: Single<&mut EguiFullOutput>) {
    let Some(output) = &mut output.0 else { return };
    output.platform_output.commands.retain(|command| {
        let OutputCommand::CopyText(text) = command else { return true };
        page::copy_text(text, None);
        false
    });
}
