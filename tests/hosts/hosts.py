# SPDX-License-Identifier: GPL-3.0-or-later
"""Running GIMP and the gegl command as a user would, in the current folder."""
import os
import re
import signal
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

from pictures import read_png

PROJECT = Path(__file__).resolve().parents[2]
PATIENCE = int(os.environ.get("PHOTORBIT_PATIENCE", 300))  # seconds; only a hang takes this long

COMPLAINT = r"[Pp]hotorbit.*(WARNING|CRITICAL)|GIMP-Error|inconsistent"

PLAIN_LAST_VALUES = "[photorbit]\nversion=1\ndestination=layer\n[settings]\nsubject=manual\n"

CONSOLE, WITH_WINDOWS = ("gimp-console-2.10", "-i"), ("gimp-2.10", "-snc")

PRELUDE = """
(gimp-message-set-handler CONSOLE)
(define image #f)
(define layer #f)
(define (open name)
  (set! image (car (gimp-file-load RUN-NONINTERACTIVE name name)))
  (set! layer (car (gimp-image-get-active-layer image))))
(define (photorbit drawable settings)
  (plug-in-photorbit RUN-NONINTERACTIVE image drawable settings))
(define (save drawable name)
  (file-png-save2 RUN-NONINTERACTIVE image drawable name name 0 1 0 0 0 0 0 0 1))
(define (apply-settings settings) (photorbit layer settings))
(define (save-png name) (save layer name))
(define (save-xcf name) (gimp-xcf-save 0 image layer name name))
(define (report number)
  (gimp-message (string-append "report:" (number->string number))))
(define (ask) (plug-in-photorbit RUN-INTERACTIVE image layer ""))
(define (active-layer) (car (gimp-image-get-active-layer image)))
(define (signal name) (dir-make name))
(define (await name)
  (let again ((tries 3600))
    (if (and (> tries 0) (not (file-exists? name)))
        (begin (usleep 50000) (again (- tries 1))))))
"""


def user_environment(home, **more):
    personal = ("XDG_", "GEGL_", "GIMP", "BABL_", "PHOTORBIT_", "LANG", "DISPLAY", "WAYLAND_",
                "DBUS_", "GDK_", "GTK_", "NO_AT_BRIDGE")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(personal)}
    # A cache that many tests have filled takes each process over a second to load.
    return {**kept, "HOME": str(home), "LC_ALL": "C.UTF-8", "BABL_INHIBIT_CACHE": "1", **more}


def give_plain_last_values(config):
    """The dialog then starts from the defaults and This Layer, whichever preset comes first,
    and looks for no subject."""
    (config / "photorbit").mkdir(parents=True)
    (config / "photorbit/last.preset").write_text(PLAIN_LAST_VALUES)


def run(command, environment, patience=PATIENCE):
    """The exit status, and all that the command printed."""
    done = subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, timeout=patience,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    return done.returncode, done.stdout.decode(errors="replace")


def clone(folder):
    """What is committed, with the present changes to it."""
    subprocess.run(["git", "clone", "--quiet", PROJECT.as_uri(), folder], check=True)
    changes = subprocess.check_output(["git", "-C", PROJECT, "diff", "--binary", "HEAD"])
    subprocess.run(["git", "-C", folder, "apply", "--index", "--allow-empty"], input=changes,
                   check=True)


@contextmanager
def in_background(command, environment, output=subprocess.PIPE):
    process = subprocess.Popen(command, env=environment, stdin=subprocess.DEVNULL, errors="replace",
                               stdout=output, stderr=subprocess.STDOUT, start_new_session=True)
    try:
        yield process
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        print(process.communicate()[0] or "")  # shown if the test fails


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


def busy_plug_in(gimp_process, seconds):
    """The id of GIMP's Photorbit process, once that has computed for so long."""
    found = subprocess.run(["ps", "-o", "pid=,cputimes=,comm=", "--ppid", str(gimp_process.pid)],
                           capture_output=True, text=True).stdout
    return next((int(number) for number, used, name, *_ in map(str.split, found.splitlines())
                 if name == "photorbit" and int(used) >= seconds), None)


def cancelled_in(gimp, script, afterwards, once=None):
    """GIMP's Cancel button kills the plug-in, and so does this. Returns GIMP's output."""
    with gimp.running(script, afterwards) as process:
        if once:
            wait_until(once)
        os.kill(wait_until(lambda: busy_plug_in(process, 0 if once else 2)), signal.SIGKILL)
    return gimp.output


def reports(output):
    return [int(number) for number in re.findall(r"report:(-?\d+)", output)]


def kernels_run_by_pocl(cache):
    """PoCL compiles a kernel into its cache when it is first launched."""
    return {path.stem for path in Path(cache).rglob("photorbit_*.so")}


def batch_command(script):
    """In the script, `image` starts as the newest image."""
    resume = """(if (> (car (gimp-image-list)) 0)
                    (begin (set! image (vector-ref (cadr (gimp-image-list)) 0))
                           (set! layer (car (gimp-image-get-active-layer image)))))"""
    return f"(begin {PRELUDE} {resume} {script})"


class Gimp:
    def __init__(self, environment):
        self.environment = environment
        self.options = []
        self.loads_data = False

    def command(self, *scripts, program=CONSOLE):
        """Each script runs even if an earlier one fails."""
        command = [*program, "-f" if self.loads_data else "-df", *self.options]
        for script in scripts:
            command += ["-b", batch_command(script)]
        return command + ["-b", "(gimp-quit 1)"]

    @contextmanager
    def running(self, *scripts, program=CONSOLE):
        """Yields GIMP's process. Afterwards, `output` is what it printed."""
        with in_background(self.command(*scripts, program=program), self.environment) as process:
            yield process
            self.output = process.communicate(timeout=PATIENCE)[0]

    def attempt(self, *scripts):
        with self.running(*scripts):
            pass
        return self.output

    def run(self, script):
        """Runs a script that must succeed without a complaint, and returns its reports."""
        output = self.attempt(script)
        assert "executed successfully" in output, output
        assert not re.search(COMPLAINT, output), output
        return reports(output)


class Gegl:
    def __init__(self, environment):
        self.environment = environment

    def attempt(self, *arguments):
        return run(["gegl", *arguments], self.environment)[1]

    def render(self, settings="", photo="photo.png", operation="trap"):
        output = self.attempt(photo, "-o", "gegl.png", "--", f"photorbit:{operation}",
                              *settings.split())
        assert not re.search("WARNING|CRITICAL|Error", output), output
        return read_png("gegl.png")
