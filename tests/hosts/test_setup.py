# SPDX-License-Identifier: GPL-3.0-or-later
"""What the scripts of the checks share."""
import io
import subprocess
import tarfile

from hosts import PROJECT


def test_sources_are_packed_while_a_build_folder_appears(tmp_path):
    for folder in "engine", "build-release", ".git":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "file").write_bytes(bytes(4 << 20))  # more than a pipe holds
    script = ["bash", "-o", "pipefail", "-c", 'source "$0" && pack_sources',
              PROJECT / "tools/setup.sh"]
    with subprocess.Popen(script, cwd=tmp_path, stdout=subprocess.PIPE) as packing:
        begun = packing.stdout.read(1)
        (tmp_path / "build-fuzzed").mkdir()
        stream = io.BytesIO(begun + packing.stdout.read())
    assert packing.returncode == 0
    assert tarfile.open(fileobj=stream).getnames() == ["./engine/file"]
