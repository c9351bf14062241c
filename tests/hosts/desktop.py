# SPDX-License-Identifier: GPL-3.0-or-later
"""A desktop under Xvfb, and Photorbit's dialog on it: read as a screen reader would read it, and
worked with a real pointer and keyboard."""
import os
import shlex
import struct
import subprocess
from contextlib import ExitStack, contextmanager

import numpy as np
import pytest

from hosts import PATIENCE, in_background, run, wait_until
from pictures import difference

SCREEN = (2732, 1536)  # so that a window has 1366 x 768 at scale 2


@contextmanager
def desktop(folder):
    """The environment of a new X server, with a window manager and a session bus."""
    with ExitStack() as stack:
        def start(command, environment):
            process = stack.enter_context(in_background(command, environment))
            stack.callback(process.wait)
            stack.callback(process.terminate)
            return process

        server = start(["Xvfb", "-displayfd", "1", "-screen", "0", "%dx%dx24" % SCREEN, "-noreset",
                        "-nolisten", "tcp", "-fbdir", folder], os.environ)
        number = next(line.strip() for line in server.stdout if line.strip().isdigit())
        variables = {"DISPLAY": f":{number}", "XDG_RUNTIME_DIR": str(folder), "GDK_BACKEND": "x11"}
        environment = {"PATH": os.environ["PATH"], "HOME": str(folder), **variables}
        bus = start(["dbus-daemon", "--session", "--nofork", "--print-address"], environment)
        address = next(line.strip() for line in bus.stdout if line.startswith("unix:"))
        start(["openbox"], environment)
        yield {**variables, "DBUS_SESSION_BUS_ADDRESS": address}


@pytest.fixture(scope="session")
def session(tmp_path_factory):
    """The variables that put a program on this process's own desktop, and this process too."""
    with desktop(tmp_path_factory.mktemp("desktop")) as variables:
        os.environ.update(variables)
        yield variables


class Screen:
    def __init__(self, environment):
        self.environment = environment

    def xdotool(self, *words):
        return subprocess.run(["xdotool", *map(str, words)], env=self.environment, text=True,
                              capture_output=True, timeout=PATIENCE).stdout.split()

    def focus(self, title):
        window = wait_until(lambda: self.xdotool("search", "--onlyvisible", "--name", title))[0]
        self.xdotool("windowactivate", "--sync", window)
        return window

    def await_hiding(self, title):
        """A search also finds nothing if any window ends while it runs, but then it complains."""
        command = ["xdotool", "search", "--onlyvisible", "--name", title]
        wait_until(lambda: not run(command, self.environment)[1])

    def press(self, *keys):
        self.xdotool("key", "--delay", 60, *keys)

    def type(self, text):
        self.xdotool("type", "--delay", 30, "--", text)

    def pixels(self, left, top, width, height):
        """From the XWD file that Xvfb draws into."""
        with open(f"{self.environment['XDG_RUNTIME_DIR']}/Xvfb_screen0", "rb") as file:
            header = struct.unpack(">25I", file.read(100))
            offset = header[0] + 12 * header[19]
            screen = np.memmap(file, np.uint8, "r", offset, (SCREEN[1], SCREEN[0], 4))
            return screen[top:top + height, left:left + width, 2::-1] / 255

    def set_clipboard(self, text):
        subprocess.run(["xclip", "-selection", "clipboard"], input=text.encode(), check=True,
                       env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        wait_until(lambda: self.clipboard() == text)

    def clipboard(self):
        return subprocess.run(["xclip", "-selection", "clipboard", "-o"], env=self.environment,
                              capture_output=True, text=True, timeout=PATIENCE).stdout


class Dialog(Screen):
    """Waits for the dialog to open, and for its photo to be read."""

    def __init__(self, environment, title="– Photorbit$"):
        super().__init__(environment)
        # It connects to the session's bus as it is imported.
        import pyatspi
        self.atspi = pyatspi
        self.scale = int(environment.get("GDK_SCALE", 1))
        self.window = self.focus(title)
        self.process = int(self.xdotool("getwindowpid", self.window)[0])
        self.application = wait_until(lambda: next(
            (app for app in pyatspi.Registry.getDesktop(0)
             if app and app.get_process_id() == self.process and app.childCount), None))
        self.await_photo()

    def await_photo(self):
        wait_until(lambda: not self.showing(role="animation"))

    def walk(self, node):
        """All that is not hidden, though it may be scrolled out of sight."""
        for child in node:
            if child and child.getState().contains(self.atspi.STATE_VISIBLE):
                yield child
                yield from self.walk(child)

    def matches(self, name, role):
        roles = (role, "button") if role == "push button" else (role,)  # AT-SPI has renamed it
        return (node for node in self.walk(self.application) if name in (None, node.name)
                and (node.getRoleName() in roles if role else node.getRoleName() != "label"))

    def showing(self, name=None, role=None):
        return list(self.matches(name, role))

    def find(self, name=None, role=None):
        return wait_until(lambda: [node for node in [next(self.matches(name, role), None)]
                                   if node is not None])[0]

    def box(self, node):
        box = node.queryComponent().getExtents(self.atspi.DESKTOP_COORDS)
        return [self.scale * length for length in (box.x, box.y, box.width, box.height)]

    def is_checked(self, name):
        return self.find(name).getState().contains(self.atspi.STATE_CHECKED)

    def tiles(self):
        return [node.name for node in self.showing(role="list item")]

    def lit_tiles(self):
        """Those of the first few whose border has the theme's blue."""
        def is_lit(left, top, width, _):
            red, _, blue = self.pixels(left + width // 2, top + 1, 1, 1)[0, 0]
            return blue > red + 0.2

        return [node.name for node in self.showing(role="list item")[:8] if is_lit(*self.box(node))]

    def is_in_sight(self, tile):
        pane = self.atspi.findAncestor(tile, lambda node: node.getRoleName() == "scroll pane")
        wait_until(lambda: self.box(tile)[2] > self.scale)
        (_, top, _, height), (_, start, _, room) = self.box(tile), self.box(pane)
        return start <= top + height // 2 < start + room

    def middle(self, name, role=None):
        node = self.find(name, role)
        if node.getRoleName() == "text" and self.box(node)[0] < 0:
            node.queryComponent().grabFocus()  # which scrolls the panel to it
        wait_until(lambda: self.box(node)[0] >= 0 and self.box(node)[2] > self.scale)
        left, top, width, height = self.box(node)
        return left + width // 2, top + height // 2

    def tooltip_box(self):
        """Or None. Screen readers are not told of the tooltip's window, so this asks X."""
        windows = set(self.xdotool("search", "--onlyvisible", "--pid", self.process))
        for window in windows - {self.window}:
            words = self.xdotool("getwindowgeometry", "--shell", window)
            return [int(word.split("=")[1]) for word in words[1:5]]

    def click(self, name, role=None):
        """A tile that is out of sight gets the keyboard instead, since GTK gives screen readers no
        place for one under a later heading once it has been scrolled to."""
        node = self.find(name, role)
        if node.getRoleName() == "list item" and not self.is_in_sight(node):
            node.queryComponent().grabFocus()
            wait_until(lambda: node.getState().contains(self.atspi.STATE_FOCUSED))
            self.press("space")
            return
        self.xdotool("mousemove", *self.middle(name, role), "click", 1)

    def drag(self, start, right, down):
        steps = [word for step in range(1, 5) for word in (
            "mousemove", start[0] + right * step // 4, start[1] + down * step // 4, "sleep", 0.03)]
        self.xdotool("mousemove", *start, "mousedown", 1, *steps, "mouseup", 1)

    def text(self, name):
        return self.find(name, "text").queryText().getText(0, -1)

    def enter(self, name, text, then=("Return",)):
        self.click(name, "text")
        self.press("ctrl+a")
        self.type(text)
        self.press(*then)

    def notice(self, words):
        return wait_until(lambda: [node.name for node in self.showing(role="notification")
                                   if words in node.name])[0]

    def choose_file(self, title, path):
        self.focus(title)
        self.press("ctrl+a" if title.startswith("Export") else "ctrl+l")
        self.type(str(path))
        # Return does nothing until the chooser has enabled its button, some time after the typing.
        button = next(node for node in self.walk(self.find(title))
                      if node.getState().contains(self.atspi.STATE_IS_DEFAULT))
        wait_until(lambda: button.getState().contains(self.atspi.STATE_SENSITIVE))
        self.press("Return")
        self.await_hiding(title)

    def paste(self, text):
        self.set_clipboard(text)
        self.click("Preview")
        self.press("ctrl+v")

    def settings(self):
        """As Ctrl+C gives them, once all earlier input has been dealt with."""
        self.set_clipboard("nothing yet")
        self.click("Preview")
        self.press("ctrl+c")
        wait_until(lambda: self.clipboard() not in ("nothing yet", ""))
        return dict(pair.split("=", 1) for pair in shlex.split(self.clipboard()))

    def picture(self, width, height, moves=True):
        """The middle of the canvas, with the pointer moved out of the way."""
        if moves:
            self.xdotool("mousemove", 0, 0)
        left, top, room_across, room_down = self.box(self.find("Preview"))
        return self.pixels(left + (room_across - width) // 2, top + (room_down - height) // 2,
                           width, height)

    def distance_from(self, picture):
        """In 8-bit levels. At scale 2, the canvas's position is known only to a pixel."""
        height, width = picture.shape[:2]
        shown = self.picture(width + 2, height + 2)
        return min(difference(shown[y:y + height, x:x + width], picture)
                   for y in range(3) for x in range(3))

    def finish(self, button="OK"):
        self.click(button, "push button")
        self.await_closing()

    def await_closing(self):
        """The next dialog may have the same title, and even the same window number."""
        wait_until(lambda: self.xdotool("getwindowpid", self.window) != [str(self.process)])
