# SPDX-License-Identifier: GPL-3.0-or-later
"""Running the functions of in_krita.py in the real Krita, in the current folder."""
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from hosts import PROJECT, run, user_environment


def krita_version():
    package = subprocess.check_output(["dpkg-query", "-Wf", "${Version}", "krita"], text=True)
    return re.search(r"\d+\.\d+\.\d+", package)[0]


def plug_in_of(build, folder):
    """The plug-in as it would be installed."""
    shutil.copytree(PROJECT / "plugin/krita", folder, ignore=shutil.ignore_patterns("*.build"))
    (folder / "photorbit/libphotorbit.so").symlink_to(build / "engine/api/libphotorbit.so")
    (folder / f"photorbit/filter-for-krita-{krita_version()}.so").symlink_to(
        build / "plugin/krita/filter/kritaphotorbit.so")
    (folder / "photorbit/locale").symlink_to(build / "po")
    return folder


def copy_of_kritas_modules(folder):
    """For KRITA_PLUGIN_PATH, so that what is added there reaches no other test."""
    folder.mkdir()
    for module in Path("/usr/lib").glob("*/kritaplugins/*.so"):
        if not module.name.startswith("kritaphotorbit"):  # it may be installed
            (folder / module.name).symlink_to(module)
    return folder


def krita_environment(session, **more):
    home = Path.cwd() / "krita-home"
    home.mkdir(exist_ok=True)
    # Krita embeds the system's Python, and finds its modules by the first python3 on the PATH.
    return user_environment(home, PATH="/usr/bin:" + os.environ["PATH"], **session, **more)


def run_in_krita(plug_ins, session, function, *arguments, **more):
    """Returns what the function does. One of another in_krita*.py is named MODULE.FUNCTION.
    What Krita printed is left in krita.log."""
    call = {"plug-ins": str(plug_ins), "function": function, "arguments": arguments}
    # Unpacking its brushes is nine tenths of Krita's first start, so it does that once a desktop.
    data = Path(session["XDG_RUNTIME_DIR"], "krita-data")
    environment = krita_environment(session, CALL=json.dumps(call), XDG_DATA_HOME=str(data), **more)
    scripts = data / "kritarunner/pykrita"
    scripts.mkdir(parents=True, exist_ok=True)
    for script in PROJECT.glob("tests/hosts/in_krita*.py"):
        shutil.copy(script, scripts)
    return answer_of(["kritarunner", "-s", "in_krita"], environment)


def run_on_qt6(plug_ins, session, function, *arguments, **more):
    """The same in qt6/krita.py, which stands in for Krita 6."""
    call = {"plug-ins": str(plug_ins), "function": function, "arguments": arguments}
    environment = krita_environment(
        session, CALL=json.dumps(call), **more,
        PYTHONPATH=f"{PROJECT}/tests/hosts/qt6:{PROJECT}/tests/hosts")
    return answer_of([sys.executable, "-B", "-X", "faulthandler", "-c",
                      "import in_krita; in_krita.__main__()"], environment)


def answer_of(command, environment):
    answer = Path("answer.json")
    answer.unlink(missing_ok=True)
    status, output = run(command, environment)
    Path("krita.log").write_text(output)
    assert answer.exists() and "Traceback" not in output, f"status {status}: {output}"
    return json.loads(answer.read_text())
