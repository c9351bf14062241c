# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures for GIMP 3 and Krita 5.2, for a user for whom ./quickstart has installed Photorbit."""
import os
import re
from contextlib import contextmanager
from pathlib import Path

import pytest

from hosts import (COMPLAINT, PATIENCE, PROJECT, Gegl, give_plain_last_values, in_background,
                   reports, run, user_environment)
from pictures import read_png, write_png

pytest_plugins = ["desktop"]
pytest.register_assert_rewrite("batch_cases", "xcf_cases", "test_krita",
                               "test_krita_filter", "test_krita_filter_dialogs",
                               "test_krita_rework", "test_krita_timeline")

PRELUDE = """
(gimp-message-set-handler CONSOLE)
(define image #f)
(define layer #f)
(define (top) (vector-ref (car (gimp-image-get-layers image)) 0))
(define (open name) (set! image (car (gimp-file-load RUN-NONINTERACTIVE name))) (set! layer (top)))
(define (call mode settings)
  (plug-in-photorbit #:run-mode mode #:image image #:drawables (vector layer) #:settings settings))
(define (photorbit settings) (call RUN-NONINTERACTIVE settings))
(define (save name) (gimp-file-save RUN-NONINTERACTIVE image name -1))
(define apply-settings photorbit)
(define save-png save)
(define save-xcf save)
(define (report number) (gimp-message (string-append "report:" (number->string number))))
(define (count-filters) (report (vector-length (car (gimp-drawable-get-filters layer)))))
(define (await name) (if (not (file-exists? name)) (begin (usleep 50000) (await name))))
"""


class Gimp3:
    def __init__(self, environment):
        self.environment = environment

    def command(self, script, program=("gimp-console-3", "-i")):
        return [*program, "-df", "--batch-interpreter=plug-in-script-fu-eval", "--quit",
                "-b", f"(begin {PRELUDE} {script})"]

    def attempt(self, script):
        return run(self.command(script), self.environment)

    def judge(self, output):
        output = re.sub(".*gimp_flush.*", "", output)  # GIMP's own plug-ins say so too, as they end
        assert "executed successfully" in output and not re.search(COMPLAINT, output), output
        return reports(output)

    def run(self, script):
        return self.judge(self.attempt(script)[1])

    @contextmanager
    def with_windows(self, script):
        command = self.command(script, ("gimp-3.0", "-snc"))
        with in_background(command, self.environment) as process:
            yield
            self.reports = self.judge(process.communicate(timeout=PATIENCE)[0])


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("home")
    # With the headers of Krita that run.sh has fetched.
    cache = os.environ.get("XDG_CACHE_HOME", str(Path.home() / ".cache"))
    status, output = run([PROJECT / "quickstart", PROJECT / "data/photos/cat.png",
                          folder / "first.png", "preset=spiral"],
                         user_environment(folder, XDG_CACHE_HOME=cache))
    assert status == 0, output
    (folder / ".config/GIMP/3.0/gimprc").write_text(
        '(config-version "3.0.4") (show-welcome-dialog no) (check-updates no)')
    yield folder
    status, output = run([PROJECT / "quickstart", "--uninstall"], user_environment(folder))
    assert status == 0 and not list(Path("/usr/lib").glob("*/kritaplugins/*photorbit*")), output


@pytest.fixture(scope="session")
def build(home):
    return PROJECT / "build"


@pytest.fixture
def gimp(home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_png("photo.png", read_png(PROJECT / "data/photos/coffee.png")[::4, ::4])
    return Gimp3(user_environment(home))


@pytest.fixture
def gegl(gimp):
    return Gegl(gimp.environment)


@pytest.fixture
def windows(gimp, home, session, tmp_path):
    gimp.environment.update(session, XDG_CONFIG_HOME=str(tmp_path / "config"),
                            GIMP3_DIRECTORY=str(home / ".config/GIMP/3.0"))
    give_plain_last_values(tmp_path / "config")
    return gimp.with_windows
