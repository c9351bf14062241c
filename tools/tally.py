# SPDX-License-Identifier: GPL-3.0-or-later
"""tally.py PASSED FAILED REPORT...: adds JUnit reports to two counts, and prints the closing line.

A skipped test counts as failed, and so does a missing or empty report.
"""
import sys
from pathlib import Path
from xml.etree import ElementTree


def outcomes(report: Path) -> list[bool]:
    if not report.exists():
        return [False]
    cases = ElementTree.parse(report).iter("testcase")
    return [not {child.tag for child in case} & {"failure", "error", "skipped"}
            for case in cases] or [False]


def main(passed: str, failed: str, *reports: str) -> int:
    results = [True] * int(passed) + [False] * int(failed)
    results += [outcome for report in reports for outcome in outcomes(Path(report))]
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
