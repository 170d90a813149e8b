//! On Windows the program starts without a console, so that a double click opens none. It attaches to the terminal's if
//! there is one, and otherwise shows errors in a message box.

#![allow(unsafe_code, reason = "the standard library has none of these calls")]

use windows_sys::Win32::Foundation::{HANDLE, INVALID_HANDLE_VALUE};
use windows_sys::Win32::System::Console::{
    ATTACH_PARENT_PROCESS, AttachConsole, GetStdHandle, STD_ERROR_HANDLE, STD_HANDLE, STD_INPUT_HANDLE,
    STD_OUTPUT_HANDLE, SetStdHandle,
};

use crate::i18n::{self, Phrase};

fn handle(stream: STD_HANDLE) -> Option<HANDLE> {
    // SAFETY: it takes a constant, and only reads the process's own table.
    Some(unsafe { GetStdHandle(stream) }).filter(|handle| !handle.is_null() && *handle != INVALID_HANDLE_VALUE)
}

/// Attaches to the parent's console. Redirected streams stay redirected.
pub fn attach() {
    let given = [STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE].map(|stream| (stream, handle(stream)));
    // SAFETY: it takes no pointer, and fails harmlessly where the parent has no console.
    unsafe { AttachConsole(ATTACH_PARENT_PROCESS) };
    for (stream, handle) in given {
        if let Some(handle) = handle {
            // SAFETY: the handle was this stream's a moment ago, and nothing has closed it.
            unsafe { SetStdHandle(stream, handle) };
        }
    }
}

/// Whether a message on standard error would reach nobody.
pub fn is_missing() -> bool {
    handle(STD_ERROR_HANDLE).is_none()
}

/// Blocks until the user closes the box.
pub fn show_box(error: &Phrase) {
    let text = crate::app::sentence(&error.say(i18n::system_language()));
    rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error).set_title("Gridrover").set_description(text).show();
}
