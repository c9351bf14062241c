# SPDX-License-Identifier: GPL-3.0-or-later
"""Some of the tests of Krita 5.1, again in the Krita 5.2 that comes with GIMP 3."""
import shutil
from functools import partial

import pytest

from hosts import run, user_environment
from kritas import krita_version, run_in_krita
from pictures import difference, read_png
from test_krita import test_red_stays_red_in_every_space  # noqa: F401
from test_krita_filter import (  # noqa: F401
    FIXTURE, GENRES, command, inside, test_a_filter_layer_reaches_beyond_a_bare_cut_out,
    test_a_mask_is_the_commands_picture_before_and_after_saving,
    test_every_colour_space_gives_what_the_plug_in_does, test_opening_a_file_renders_once,
    large_photo)
from test_krita_filter_dialogs import *  # noqa: F401, F403
from test_krita_rework import test_a_duplicate_is_known_by_its_pixels  # noqa: F401
from test_krita_timeline import (  # noqa: F401
    frames_of, test_a_scripts_frames_are_the_commands,
    test_the_dialog_makes_cancels_and_reworks_an_animation)


@pytest.fixture
def photo(gimp):
    return read_png("photo.png")


@pytest.fixture
def krita(home, session, gimp):
    assert krita_version().startswith("5.2.")
    return partial(run_in_krita, home / ".local/share/krita/pykrita", session)


def test_the_plug_ins_dialog_adds_its_picture(krita, command):  # noqa: F811
    seen = krita("in_krita_dialog.use_genre", "fold", "Fern")
    assert difference(read_png("krita.png"), command(seen["settings"])) < 2.1


def test_export_has_the_filter_after_quickstart(home, session, photo, command):  # noqa: F811
    shutil.copy(FIXTURE, "old.kra")
    status, output = run(["krita", "old.kra", "--export", "--export-filename", "krita.png"],
                         user_environment(home, **session))
    assert status == 0, output
    assert difference(read_png("krita.png"), command(GENRES["trap"])) < 1.1
