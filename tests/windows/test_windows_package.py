# SPDX-License-Identifier: GPL-3.0-or-later
"""What is in photorbit-windows.zip."""
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

from commands import PATIENCE, PROJECT

WINDOWS_OWN = {"advapi32", "kernel32", "msvcrt", "ole32", "shell32", "user32", "ws2_32", "dnsapi",
               "iphlpapi", "shlwapi", "winmm", "gdi32"}
# Loads the library by its path, as Krita's Python does.
LOADER = r"""
#include <stdio.h>
#include <windows.h>
int main(void)
{
    HMODULE library = LoadLibraryW(L"pykrita\\photorbit\\libphotorbit-1.dll");
    ((void (*)(const char *))GetProcAddress(library, "photorbit_use_translations"))(NULL);
    puts(((char *(*)(const char *))GetProcAddress(library, "photorbit_translate"))("View"));
}
"""


def headers_of(program):
    return subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", program], text=True)


def run_c(source, *options, environment):
    Path("example.c").write_text(source)
    subprocess.run(["x86_64-w64-mingw32-gcc-win32", "example.c", "-o", "example.exe", *options],
                   check=True)
    return subprocess.check_output(["wine", "example.exe"], env=environment, timeout=PATIENCE)


@pytest.fixture
def plug_in(package, photorbit):
    zipfile.ZipFile(package / "photorbit-krita.zip").extractall("pykrita")
    return Path("pykrita/photorbit")


def test_it_needs_only_what_windows_has(package, plug_in):
    programs = [*package.glob("*.exe"), *package.glob("*/*.dll"), *plug_in.glob("*.dll")]
    assert len(programs) == 4
    for program in programs:
        needed = re.findall(r"DLL Name: (\w+)", headers_of(program))
        assert needed and set(map(str.lower, needed)) <= WINDOWS_OWN, program


def test_the_library_exports_its_header_and_no_more(package):
    table = headers_of(package / "library/libphotorbit-1.dll").split("[Ordinal/Name Pointer]")[1]
    exported = re.findall(r"\[ *\d+\] (\S+)", table.split("\n\n")[0])
    header = (package / "library/photorbit.h").read_text()
    assert sorted(exported) == sorted(re.findall(r"^PHOTORBIT_API [^(]*?(\w+)\(", header, re.M))


def test_both_parts_carry_their_licences(package, plug_in):
    for folder in package, plug_in:
        names = {path.stem for path in (folder / "licenses").iterdir() if path.stat().st_size > 500}
        assert names >= {"photorbit", "glib2.0", "pcre2", "gettext", "libffi", "libpng1.6", "zlib",
                         "libjpeg-turbo", "lcms2", "mingw-w64", "libgcc", "opencv-cascades",
                         "libheif", "libde265", "aom"}


def test_the_manuals_example_runs(package, photorbit):
    example = re.search("```c\n(.*?)```", (PROJECT / "docs/c-library.md").read_text(), re.S)[1]
    shutil.copy(package / "library/libphotorbit-1.dll", ".")
    output = run_c(example, f"-I{package}/library", f"-L{package}/library", "-lphotorbit",
                   environment=photorbit.environment)
    pixels = output.replace(b"\r\n", b"\n").split(b"ENDHDR\n")[1]  # it writes in text mode
    assert len(pixels) == 4 * 256 * 256 and len(set(pixels)) > 100


def test_kritas_library_finds_its_translations(plug_in, photorbit):
    assert (plug_in.parent / "photorbit.desktop").exists() and (plug_in / "__init__.py").exists()
    german = {**photorbit.environment, "LC_MESSAGES": "de"}
    assert run_c(LOADER, environment=german).strip() == b"Ansicht"
