# SPDX-License-Identifier: GPL-3.0-or-later
"""photorbit-krita.zip takes nothing from the system but an old C library."""
import re
import subprocess
from pathlib import Path
from zipfile import ZipFile

import numpy as np
import pytest

from chroots import with_tools
from hosts import PROJECT
from kritas import run_in_krita
from pictures import difference, read_png

OLDEST_GLIBC = 2, 29  # as docs/installing.md says
GLIBCS_OWN = r"(libc|libm|libdl|libpthread|ld-linux[-\w]*)\.so\.\d"
# Python with ctypes, and `env`.
OLD_PACKAGES = ["libc6", "libc-bin", "python3.9-minimal", "libpython3.9-minimal",
                "libpython3.9-stdlib", "libffi7", "libexpat1", "zlib1g", "coreutils"]


def output_of(*command):
    return subprocess.check_output(command, text=True)


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    subprocess.run([PROJECT / "tools/package.sh", folder, "krita"], check=True)
    return folder / "photorbit-krita.zip"


@pytest.fixture(scope="module")
def plug_in(package, chroot):
    ZipFile(package).extractall(chroot.work)
    return chroot.work / "photorbit"


@pytest.fixture(scope="module")
def debian_11(chroot, plug_in):
    architecture = output_of("dpkg", "--print-architecture").strip()
    with_tools("unpack_packages", chroot.root, "bullseye", architecture, "download", *OLD_PACKAGES)
    assert not re.search("libglib|libpcre|libsleef|libgcc_s",
                         output_of("find", chroot.root / "lib", chroot.root / "usr/lib"))
    chroot.take(Path(__file__).with_name("without_krita.py"))
    return chroot


@pytest.mark.parametrize("settings", [
    "preset=locket subject=auto fit=auto",
    "coloring=smooth fractal=custom formula='sin(z) * c'",  # through SLEEF
    "genre=fold samples=10",
    "genre=buddhabrot samples=10",
])
def test_it_renders_in_an_old_system_without_glib(debian_11, photo, expected, settings):
    (debian_11.work / "photo.rgba").write_bytes(photo.convert("RGBA").tobytes())
    assert debian_11.run("LANGUAGE=de", "python3.9", "without_krita.py", str(photo.width),
                         str(photo.height), settings) == "Ansicht\n"
    picture = np.fromfile(debian_11.work / "picture.rgba", np.uint8) / 255
    assert difference(picture.reshape(photo.height, photo.width, 4), expected(settings)) < 1.1


def test_krita_imports_it_and_runs_it_beside_its_own_glib(package, session, expected):
    imported = run_in_krita("/usr/share/krita/pykrita", session, "import_zip", str(package))
    assert imported == ["photorbit"]
    run_in_krita(Path("resources/pykrita").resolve(), session, "filter_file", "zoom=2")
    assert difference(read_png("krita.png"), expected("zoom=2")) < 2.1


def test_it_needs_only_an_old_c_library(plug_in):
    bundled = sorted(path.name for path in plug_in.glob("*.so*"))
    assert bundled == ["libphotorbit.so", "libsleef.so.3"]  # the native filter suits one Krita only
    for name in bundled:
        headers = output_of("objdump", "-p", plug_in / name)
        for needed in re.findall(r"NEEDED +(\S+)", headers):
            assert needed in bundled or re.fullmatch(GLIBCS_OWN, needed)
        versions = re.findall(r"GLIBC_(\d+)\.(\d+)", headers)
        assert max((int(major), int(minor)) for major, minor in versions) <= OLDEST_GLIBC
        assert "PATH" not in headers


def test_its_glib_is_hidden(plug_in):
    header = (PROJECT / "engine/api/photorbit.h").read_text()
    exported = output_of("nm", "-Dj", "--defined-only", plug_in / "libphotorbit.so").split()
    assert sorted(exported) == sorted(re.findall(r"^PHOTORBIT_API [^(]*?(\w+)\(", header, re.M))


def test_it_carries_its_licences(plug_in):
    names = {path.stem for path in (plug_in / "licenses").iterdir() if path.stat().st_size > 500}
    assert names >= {"photorbit", "glib2.0", "pcre2", "sleef", "opencv-cascades"}
