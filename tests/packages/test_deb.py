# SPDX-License-Identifier: GPL-3.0-or-later
"""photorbit.deb, from apt's installing to its removing, in a new Debian of this release."""
import platform
import subprocess

from chroots import with_tools
from hosts import PROJECT
from pictures import difference, read_png

JOB = "preset=locket subject=auto fit=auto"


def apt(chroot, *arguments):
    chroot.run("DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "--no-install-recommends",
               *arguments)


def traces(chroot):
    """The files that are named after Photorbit, and the lists of libraries that have it."""
    return chroot.run("sh", "-c", """
        find / -xdev -path /work -prune -o -iname '*photorbit*' -print
        ldconfig -p | grep photorbit || true""").splitlines()


def paths_of(chroot, *packages):
    return {line for line in chroot.run("dpkg-query", "--listfiles", *packages).splitlines()
            if line.startswith("/")}


def test_it_installs_works_and_leaves_nothing_behind(chroot, expected, tmp_path):
    subprocess.run([PROJECT / "tools/package.sh", tmp_path, "deb"], check=True)
    with_tools("make_chroot", chroot.root, platform.freedesktop_os_release()["VERSION_CODENAME"])
    chroot.take("photorbit.deb", "photo.png")
    picture = expected(JOB)

    # Before GIMP comes, which would bring a dependency that the package forgot.
    apt(chroot, "install", "./photorbit.deb")
    assert chroot.run("photorbit", "photo.png", "command.png", JOB) == ""
    assert difference(read_png(chroot.work / "command.png"), picture) < 1.1

    apt(chroot, "install", "gimp")
    output = chroot.run("gimp-console", "-idf", "-b",
                        f'(photorbit-file "photo.png" "gimp.png" "{JOB}")', "-b", "(gimp-quit 0)")
    assert "executed successfully" in output, output
    assert difference(read_png(chroot.work / "gimp.png"), picture) < 2.1

    assert traces(chroot)
    installed = paths_of(chroot, "photorbit")
    apt(chroot, "remove", "photorbit")
    assert traces(chroot) == []
    others = paths_of(chroot, *chroot.run("dpkg-query", "-Wf", "${binary:Package}\n").split())
    assert [path for path in installed - others if (chroot.root / path[1:]).exists()] == []
