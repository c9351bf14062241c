# SPDX-License-Identifier: GPL-3.0-or-later
"""Folders of photos, and folders of an animation's frames."""
import os
import re
import shutil
import signal
from pathlib import Path

import pytest
from PIL import Image, ImageOps

from commands import COPY, PATIENCE, all_files, assert_near, levels, wait_until

SPIN = "preset=spiral photo-turns=1 seconds=0.2 fps=30"


@pytest.fixture
def photos(photorbit, photo):
    os.mkdir("photos")
    for name in "a.png", "b.webp", photorbit.odd_name + ".tif":
        photo.save(f"photos/{name}")
    photo.save("photos/nameless", "JPEG")
    return sorted(os.listdir("photos"))


def test_each_picture_gets_its_photos_name_and_format(photorbit, photos):
    photorbit("photos", "new/pictures", COPY, "flip-y=true")
    assert sorted(os.listdir("new/pictures")) == photos
    for name in photos:
        assert Image.open(f"new/pictures/{name}").format == Image.open(f"photos/{name}").format
        assert abs(levels(f"new/pictures/{name}") - levels(f"photos/{name}")[::-1]).mean() < 3


@pytest.mark.posix
def test_every_skipped_file_gets_a_line_and_the_rest_are_made(photorbit, photos):
    Path("photos/0 not\udce9s.txt").write_text("no photo")
    Path("photos/1.png").write_bytes(Path("photo.png").read_bytes()[:999])
    os.symlink("nowhere", "photos/2.jpg")
    os.mkdir("photos/more")
    done = photorbit.attempt("photos", "pictures")
    assert done.returncode == 1 and sorted(os.listdir("pictures")) == photos
    assert re.fullmatch(r".*more: .*a folder.\n.*not\\xE9s.txt: .*none of the formats.*\n"
                        r".*1.png: .*cut short.\n.*2.jpg: No such file.*\n.*skipped: 3 of 7.\n",
                        done.stderr)


def test_finished_pictures_are_kept_and_gimps_unfinished_ones_made_anew(photorbit, photos, photo):
    os.mkdir("pictures")
    for name in "b.webp", "a.png", "a.png.unfinished":
        Path("pictures", name).write_text("old")
    photorbit("photos", "pictures", COPY, saying=f"pictures{photorbit.slash}b.webp: Kept")
    assert sorted(os.listdir("pictures")) == photos
    assert Path("pictures/b.webp").read_text() == "old"
    assert_near(levels("pictures/a.png"), levels(photo))


@pytest.mark.parametrize("arguments, cause", [
    (["photos/."], "another folder"), (["out.png"], "needs a folder"),
    (["pictures", "zom=2"], "zom"), (["pictures", "fps=30"], "name a single photo"),
    (["photo.png/pictures"], "cannot be made")])
def test_a_mistake_stops_a_folder_before_it_starts(photorbit, photos, arguments, cause):
    photorbit.refuses("photos", *arguments, saying=cause)


def times_of(folder):
    return {path.name: path.stat().st_mtime_ns for path in Path(folder).iterdir()}


def test_frames_are_the_animations_moments(photorbit, photo):
    photorbit("photo.png", "frames", COPY, "photo-turns=1 seconds=1 fps=4")
    assert sorted(os.listdir("frames")) == [f"frame-0000{i}.png" for i in (1, 2, 3, 4)]
    assert_near(levels("frames/frame-00001.png"), levels(photo), 1)
    assert_near(levels("frames/frame-00003.png"), levels(photo)[::-1, ::-1], 1)
    assert re.fullmatch("frame 3 of [0-9a-f]{32}",
                        Image.open("frames/frame-00003.png").text["Photorbit"])


@pytest.mark.parametrize("film", [SPIN, "preset=billow seconds=0.2 fps=30 samples=2"])
def test_a_second_run_makes_only_what_is_missing_or_cut_short(photorbit, photo, film):
    photorbit("photo.png", "frames.d/", film)
    whole = all_files("frames.d")
    shutil.rmtree("frames.d")
    photorbit("photo.png", "frames.d/", film, "first-frame=2", "last-frame=5")
    assert len(os.listdir("frames.d")) == 4
    for frame, size in (2, 0), (3, 20), (4, 300):
        os.truncate(f"frames.d/frame-0000{frame}.png", size)
    kept = times_of("frames.d")["frame-00005.png"]
    photorbit("photo.png", "frames.d", film)
    assert all_files("frames.d") == whole and times_of("frames.d")["frame-00005.png"] == kept


@pytest.mark.posix
def test_an_interrupted_run_leaves_whole_frames(photorbit, photo):
    with photorbit.in_background("photo.png", "frames", SPIN, "seconds=800") as process:
        wait_until(Path("frames/frame-00003.png").exists)
        process.send_signal(signal.SIGTERM)
        assert process.wait(PATIENCE) == -signal.SIGTERM
    done = times_of("frames")
    photorbit("photo.png", "frames", SPIN, "seconds=800", f"last-frame={len(done)}")
    assert times_of("frames") == done


def test_another_picture_under_a_frames_name_stops_the_run(photorbit, photo):
    photorbit("photo.png", "frames", SPIN, "first-frame=6")
    ImageOps.mirror(photo).save("other.png")
    cause = f'"frames{photorbit.slash}frame-00006.png" is not a frame of this animation'
    photorbit.refuses("other.png", "frames", SPIN, "last-frame=1", saying=cause)
    photorbit.refuses("photo.png", "frames", SPIN, "zoom=2", saying=cause)
    for foreign in b"a note", Path("photo.png").read_bytes(), Path("photo.png").read_bytes()[:999]:
        Path("frames/frame-00006.png").write_bytes(foreign)
        photorbit.refuses("photo.png", "frames", SPIN, saying=cause)


def test_an_animated_preset_gives_a_still_and_a_hint(photorbit, photo):
    photorbit("photo.png", "still.png", "preset=dive", saying="name a folder")
    assert levels("still.png").std() > 20
