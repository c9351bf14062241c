# SPDX-License-Identifier: GPL-3.0-or-later
"""Making other systems with the project's scripts, and running programs in them."""
import shutil
import tempfile

from hosts import PATIENCE, PROJECT, run


def with_tools(*command):
    """Runs a function of tools/, which must succeed. Returns all that it printed."""
    script = """scratch=$1 && shift
                for file in setup debian-sources chroots; do source "$0/tools/$file.sh"; done
                "$@" """
    with tempfile.TemporaryDirectory() as scratch:
        status, output = run(["bash", "-euo", "pipefail", "-c", script, PROJECT, scratch, *command],
                             None, 4 * PATIENCE)
    assert status == 0, output
    return output


class Chroot:
    """Its programs start in /work, which the tests may write to."""

    def __init__(self, root):
        self.root, self.work = root, root / "work"
        root.chmod(0o755)
        for name in "work", "dev", "proc":
            (root / name).mkdir()

    def take(self, *files):
        for file in files:
            shutil.copy(file, self.work)

    def run(self, *command):
        return with_tools("in_chroot", self.root, "env", "--chdir=/work", *command)
