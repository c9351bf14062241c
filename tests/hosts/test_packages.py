# SPDX-License-Identifier: GPL-3.0-or-later
"""The .deb, made from the tarball of a clone, and used once all sources and builds are gone."""
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from hosts import PATIENCE, PROJECT, Gegl, Gimp, clone, run, user_environment
from kritas import run_in_krita
from pictures import difference, read_png, write_png

pytestmark = pytest.mark.xdist_group("packages")  # one build serves them all


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    clone(folder / "work/clone")
    status, output = run(["bash", "-ec", """
        cd "$0/work/clone"
        git -c user.name=test -c user.email=test@example.invalid commit -q --allow-empty -m test
        meson setup build -Dtests=disabled
        meson dist -C build --no-tests
        tar -xf build/meson-dist/*.tar.xz -C ..
        ../photorbit-*/tools/package.sh "$0" deb
        dpkg-deb --extract "$0/photorbit.deb" "$0/root"
        """, folder], None, 4 * PATIENCE)
    assert status == 0, output
    shutil.rmtree(folder / "work")
    return folder


@pytest.fixture
def libraries(packages):
    return next(packages.glob("root/usr/lib/*/libphotorbit.so")).parent


def test_the_deb_serves_gimp_and_gegl(packages, libraries, gegl, photo, tmp_path):
    fields = subprocess.check_output(["dpkg-deb", "--field", packages / "photorbit.deb"], text=True)
    assert re.search("^Depends: .*libgimp2.0.*libsleef", fields, re.M)
    expected = gegl.render("zoom=2")
    gimp = Gimp(user_environment(tmp_path))
    Path("gimprc").write_text(f"""
        (plug-in-path "${{gimp_plug_in_dir}}/plug-ins:{packages}/root/usr/lib/gimp/2.0/plug-ins")
        (script-fu-path "${{gimp_data_dir}}/scripts:{packages}/root/usr/share/gimp/2.0/scripts")""")
    gimp.options = ["--gimprc", str(tmp_path / "gimprc")]
    gimp.run('(photorbit-file "photo.png" "gimp.png" "zoom=2")')
    assert difference(read_png("gimp.png"), expected) < 1.1
    system = gegl.environment["GEGL_PATH"].split(":")[0]
    packaged = Gegl(user_environment(tmp_path, GEGL_PATH=f"{system}:{libraries}/gegl-0.4"))
    assert difference(packaged.render("zoom=2"), expected) < 0.1


def test_the_deb_has_the_command(packages, libraries, gegl, photo):
    fields = subprocess.check_output(["dpkg-deb", "--field", packages / "photorbit.deb"], text=True)
    assert re.search("^Depends: .*libgif.*libheif.*libjpeg.*liblcms2.*libtiff.*libwebp",
                     fields, re.M)
    assert run([packages / "root/usr/bin/photorbit", "photo.png", "out.png", "zoom=2"],
               user_environment(Path.cwd(), LD_LIBRARY_PATH=str(libraries))) == (0, "")
    assert difference(read_png("out.png"), gegl.render("zoom=2")) < 1.1
    for path in ("man/man1/photorbit.1.gz", "bash-completion/completions/photorbit",
                 "doc/photorbit/cascades-copyright"):
        assert (packages / "root/usr/share" / path).exists()


def test_the_deb_serves_krita(packages, session, gegl, photo):
    plug_ins = shutil.copytree(packages / "root/usr/share/krita/pykrita", "pykrita", symlinks=True)
    link = Path(plug_ins, "photorbit/libphotorbit.so")
    target = link.readlink()
    link.unlink()
    link.symlink_to(packages / "root" / target.relative_to("/"))
    run_in_krita(Path(plug_ins).resolve(), session, "filter_file", "zoom=2")
    assert difference(read_png("krita.png"), gegl.render("zoom=2")) < 2.1


def test_the_deb_has_kritas_filter(packages, libraries, session, gegl, photo):
    plug_ins = shutil.copytree(packages / "root/usr/share/krita/pykrita", "pykrita", symlinks=True)
    for link in Path(plug_ins).glob("photorbit/*.so"):
        target = link.readlink()
        link.unlink()
        link.symlink_to(packages / "root" / target.relative_to("/"))
    run_in_krita(Path(plug_ins).resolve(), session, "in_krita_filter.masks",
                 [["mask", "photo.png", "zoom=2"]])
    assert difference(read_png("mask.png"), gegl.render("zoom=2")) < 2.1
    # Where Krita itself looks, for --export.
    assert (Path("/", libraries.relative_to(packages / "root")) / "kritaplugins").is_dir()
    assert (libraries / "kritaplugins/kritaphotorbit.so").is_file()


def test_the_manuals_example_builds_and_renders(packages, libraries, gegl):
    Path("example.c").write_text(
        re.search("```c\n(.*?)```", (PROJECT / "docs/c-library.md").read_text(), re.S)[1])
    environment = user_environment(Path.cwd(), PKG_CONFIG_PATH=str(libraries / "pkgconfig"),
                                   PKG_CONFIG_SYSROOT_DIR=str(packages / "root"),
                                   LD_LIBRARY_PATH=str(libraries))
    subprocess.run('cc -std=c99 -Wall -Werror example.c $(pkg-config --cflags --libs photorbit)',
                   shell=True, env=environment, check=True)
    image = subprocess.check_output(["./a.out", "zoom=2"], env=environment).split(b"ENDHDR\n")[1]
    down, across = np.indices((256, 256)) / 255
    write_png("ramp.png", np.dstack([across, down, np.ones((256, 256))]))
    assert difference(np.frombuffer(image, np.uint8).reshape(256, 256, 4) / 255,
                      gegl.render("zoom=2", "ramp.png")) < 1.1
    assert 'Did you mean "zoom"?' in run(["./a.out", "zom=2"], environment)[1]


def test_the_library_exports_its_header_and_no_more(packages, libraries):
    header = (packages / "root/usr/include/photorbit.h").read_text()
    declared = re.findall(r"^PHOTORBIT_API [^(]*?(\w+)\(", header, re.M)
    exported = subprocess.check_output(["nm", "-Dj", "--defined-only",
                                        libraries / "libphotorbit.so"], text=True).split()
    assert declared and sorted(exported) == sorted(declared)


def test_the_appstream_metadata_is_valid(packages):
    path, = packages.glob("root/usr/share/metainfo/*.xml")
    subprocess.run(["appstreamcli", "validate", "--no-net", path], check=True)
