"""Works the program as a screen reader does, over AT-SPI, and prints what is announced.

    dbus-run-session -- python3 listen.py PROGRAM BUTTON...

It clicks each button in turn, and waits for an announcement after each.
"""

import subprocess
import sys
import time

import pyatspi
from gi.repository import Gio, GLib

PATIENCE_SECONDS = 180
# A window that is not woken sleeps for longer.
LONGEST_ANSWER_SECONDS = 20


def wait_for(find, seconds):
    deadline = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < deadline, "it never came"
        while GLib.MainContext.default().iteration(False):
            pass
        time.sleep(0.05)
    return found


def button(name):
    def is_wanted(node):
        return node.getRole() == pyatspi.ROLE_PUSH_BUTTON and node.name == name

    apps = [app for app in pyatspi.Registry.getDesktop(0) if app]
    return next(
        filter(None, (pyatspi.findDescendant(app, is_wanted) for app in apps)), None
    )


def switch_on():
    status = GLib.Variant(
        "(ssv)", ("org.a11y.Status", "ScreenReaderEnabled", GLib.Variant("b", True))
    )
    where = ("org.a11y.Bus", "/org/a11y/bus", "org.freedesktop.DBus.Properties", "Set")
    Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        *where, status, None, Gio.DBusCallFlags.NONE, -1
    )


def main(program, *names):
    heard = []
    switch_on()
    pyatspi.Registry.registerEventListener(
        lambda event: heard.append(event.any_data), "object:announcement"
    )
    with subprocess.Popen([program, "c01", "--step", "0"]) as app:
        try:
            for name in names:
                found = wait_for(lambda name=name: button(name), PATIENCE_SECONDS)
                # Time for the window to fall asleep.
                rest = time.monotonic() + 3
                wait_for(lambda rest=rest: time.monotonic() > rest, PATIENCE_SECONDS)
                heard.clear()
                found.queryAction().doAction(0)
                print(*wait_for(lambda: heard, LONGEST_ANSWER_SECONDS))
        finally:
            app.kill()


if __name__ == "__main__":
    main(*sys.argv[1:])
