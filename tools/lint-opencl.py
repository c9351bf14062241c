# SPDX-License-Identifier: GPL-3.0-or-later
"""lint-opencl.py BUILD: holds the kernels to each version of OpenCL C, as a strict driver would."""
import re
import subprocess
import sys
from itertools import product
from pathlib import Path

from embed import with_includes

SHADERS = Path(__file__).resolve().parent.parent / "shaders"
VERSIONS = {"CL1.1": 110, "CL1.2": 120, "CL2.0": 200, "CL3.0": 300}
FORMULAS = ["-DHAS_STEP_FORMULA=1", "-DHAS_GAUGE_FORMULA=1", "-DHAS_PAINT_FORMULA=1"]
# The names of OpenCL C's reserved data types, which clang lets pass.
WIDTH = "(?:2|3|4|8|16)"
RESERVED = re.compile(rf"\b(?:(?:quad|ulonglong){WIDTH}?|bool{WIDTH}|complex|imaginary"
                      rf"|(?:float|double){WIDTH}x{WIDTH})\b")


def faults_in(source: str, version: str, is_double: int, is_extended: int) -> str:
    # Only a driver defines __OPENCL_VERSION__.
    clang = ["clang", "-x", "cl", f"-cl-std={version}", f"-D__OPENCL_VERSION__={VERSIONS[version]}",
             f"-DPHOTORBIT_DOUBLE={is_double}", f"-DIS_EXTENDED={is_extended}", *FORMULAS, "-"]
    compiled = subprocess.run([*clang, "-fsyntax-only", "-pedantic", "-Wall", "-Werror"],
                              input=source, text=True, capture_output=True)
    if compiled.returncode:
        return compiled.stderr
    code = subprocess.check_output([*clang, "-E", "-P", "-cl-no-stdinc"], input=source, text=True)
    return "".join(f"{word} is a reserved word\n" for word in sorted(set(RESERVED.findall(code))))


def main(build: str) -> int:
    headers = [*SHADERS.glob("*.h"), Path(build, "shaders/built-in-formulas.h")]
    source = with_includes(SHADERS / "kernels.cl", {path.name: path for path in headers}, set())
    for version, is_double, is_extended in product(VERSIONS, (0, 1), (0, 1)):
        if faults := faults_in(source, version, is_double, is_extended):
            print(f"{version}, {'double' if is_double else 'single'} precision:\n{faults}", end="")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
