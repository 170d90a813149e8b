//! Why no window can be opened. Bevy and the libraries under it say that only by panicking.

use std::panic::{self, AssertUnwindSafe};

use crate::i18n::{Phrase, phrase};

/// Libraries that are loaded at run time, each with its package on Debian and Ubuntu.
const PACKAGES: [(&str, &str); 7] = [
    ("libxkbcommon-x11.so", "libxkbcommon-x11-0"),
    ("libxkbcommon.so", "libxkbcommon0"),
    ("libX11-xcb.so", "libx11-xcb1"),
    ("libX11.so", "libx11-6"),
    ("libxcb.so", "libxcb1"),
    ("libXcursor.so", "libxcursor1"),
    ("libXi.so", "libxi6"),
];

#[derive(Debug, PartialEq, Eq)]
pub enum WindowError {
    NoDisplay,
    DeadX11,
    DeadWayland,
    MissingPackage(&'static str),
    NoGraphics,
    Other(String),
}

fn variable(name: &str) -> Option<String> {
    std::env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into())
}

impl WindowError {
    /// Detects a missing display without opening a window.
    pub fn foreseen() -> Option<Self> {
        let has_display = cfg!(any(windows, target_os = "macos"))
            || ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().any(|name| variable(name).is_some());
        (!has_display).then_some(Self::NoDisplay)
    }

    /// Runs `open`, and turns a panic into an error without printing it.
    pub fn catching<T>(open: impl FnOnce() -> T) -> Result<T, Self> {
        Self::foreseen().map_or(Ok(()), Err)?;
        let usual = panic::take_hook();
        panic::set_hook(Box::new(|_| {}));
        let outcome = panic::catch_unwind(AssertUnwindSafe(open));
        panic::set_hook(usual);
        outcome.map_err(|panic| Self::behind(&super::job::message_of(&*panic)))
    }

    fn behind(message: &str) -> Self {
        match PACKAGES.into_iter().find(|(library, _)| message.contains(library)) {
            Some((_, package)) => Self::MissingPackage(package),
            None if message.contains("NoWaylandLib") => Self::MissingPackage("libwayland-client0"),
            None if message.contains("NoCompositor") => Self::DeadWayland,
            None if message.contains("XOpenDisplayFailed") => Self::DeadX11,
            None if message.contains("Unable to find a GPU") => Self::NoGraphics,
            None => Self::Other(message.into()),
        }
    }

    /// Whether Wayland may work where X11 has failed with this.
    pub fn is_of_x11(&self) -> bool {
        matches!(self, Self::DeadX11 | Self::MissingPackage(_))
    }

    pub fn phrase(&self) -> Phrase {
        let dead = |name| phrase!("no-display.dead", variable = name, value = variable(name).unwrap_or_default());
        match self {
            Self::NoDisplay => phrase!("no-display"),
            Self::DeadX11 => dead("DISPLAY"),
            Self::DeadWayland => dead("WAYLAND_DISPLAY"),
            &Self::MissingPackage(package) => phrase!("no-display.library", package = package),
            Self::NoGraphics if cfg!(target_os = "linux") => phrase!("no-display.mesa"),
            Self::NoGraphics => phrase!("no-display.driver"),
            Self::Other(cause) => phrase!("no-display.other", cause = cause),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_library_is_named_by_its_package() {
        for (message, package) in [
            ("Library libxkbcommon-x11.so could not be loaded.", "libxkbcommon-x11-0"),
            (
                "LibraryOpenError(OpenError { kind: Library, detail: \"opening library failed (libXi.so.6: cannot",
                "libxi6",
            ),
            ("WaylandError(Connection(NoWaylandLib))", "libwayland-client0"),
        ] {
            assert_eq!(WindowError::behind(message), WindowError::MissingPackage(package));
        }
        assert!(WindowError::behind("it is raining").phrase().to_string().contains("it is raining"));
    }
}
