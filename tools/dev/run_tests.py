"""Runs the test programs that CTest knows, for each suite named, and adds up their Catch2 test cases."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TIMEOUT_SECONDS = 900


@dataclass(frozen=True)
class Suite:
    preset: str
    launcher: tuple[str, ...] = ()
    variables: dict[str, str] = field(default_factory=dict)
    # Programs under Wine share the pointer, the focus and the display mode.
    side_by_side: bool = True
    # A test with a CTest label needs a special display, and runs only in the suite that names the label.
    label: str | None = None


# GCC 12's sanitizers cannot place their shadow memory under the address randomisation of recent kernels.
FIXED_ADDRESSES = ("setarch", "--addr-no-randomize")

SUITES = {
    "native": Suite("native"),
    "unmapped": Suite("native", variables={"REGLAZE_PERSISTENT_MAPPING": "0"}),
    "x32": Suite("x32", ("wine",), side_by_side=False),
    "x64": Suite("x64", ("wine",), side_by_side=False),
    "asan": Suite("asan", FIXED_ADDRESSES, {"UBSAN_OPTIONS": "print_stacktrace=1"}),
    "tsan": Suite("tsan", FIXED_ADDRESSES, {"TSAN_OPTIONS": "ignore_noninstrumented_modules=1"}),
}


@dataclass(frozen=True)
class Program:
    name: str
    command: list[str]
    folder: str
    variables: dict[str, str]


@dataclass(frozen=True)
class Tally:
    passed: int
    failed: int


def programs_of(suite_name: str) -> list[Program]:
    suite = SUITES[suite_name]
    folder = ROOT / "build" / suite.preset
    listing = subprocess.check_output(["ctest", "--show-only=json-v1"], cwd=folder, stderr=subprocess.DEVNULL)
    programs = []
    for test in json.loads(listing)["tests"]:
        properties = {entry["name"]: entry["value"] for entry in test["properties"]}
        if properties.get("DISABLED") or suite.label not in (properties.get("LABELS") or [None]):
            continue
        variables = dict(entry.split("=", 1) for entry in properties.get("ENVIRONMENT", []))
        command = [*suite.launcher, *test["command"]]
        name = f"{suite_name} {test['name']}"
        # The caller's Wine overrides go further than a test's, so they win.
        variables = {**variables, **os.environ, **suite.variables}
        programs.append(Program(name, command, properties["WORKING_DIRECTORY"], variables))
    if not programs:
        sys.exit(f"The suite {suite_name} has no tests")
    return programs


def execute(program: Program) -> tuple[bool, str]:
    # A file, not a pipe: Wine's server would hold a pipe open.
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        child = subprocess.Popen(program.command, cwd=program.folder, env=program.variables,
                                 stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        try:
            ending = f"Exit status {child.wait(TIMEOUT_SECONDS)}"
        except subprocess.TimeoutExpired:
            # Catch2 answers this signal by naming the test that is running.
            child.terminate()
            time.sleep(2)
            child.kill()
            child.wait()
            ending = f"Stopped after {TIMEOUT_SECONDS} s"
        output.seek(0)
        return child.returncode == 0, output.read() + ending


def tally(succeeded: bool, output: str) -> Tally:
    """A program that crashes, is faulted by a sanitizer or runs no test counts as at least one failure."""
    passed = failed = 0
    if match := re.search(r"^All tests passed \(\d+ assertions? in (\d+) test cases?\)", output, re.MULTILINE):
        passed = int(match[1])
    elif match := re.search(r"^test cases:.*", output, re.MULTILINE):
        counts = {word: int(count) for count, word in re.findall(r"(\d+) (passed|failed)", match[0])}
        passed, failed = counts.get("passed", 0), counts.get("failed", 0)
    return Tally(passed, failed if succeeded and passed else max(failed, 1))


def run(program: Program) -> Tally:
    start = time.monotonic()
    succeeded, output = execute(program)
    result = tally(succeeded, output)
    verdict = "FAILED" if result.failed else "ok"
    line = f"{verdict:7}{program.name:40}{result.passed:5} of {result.passed + result.failed:<5}"
    print(f"{output}\n" if result.failed else "", f"{line}{time.monotonic() - start:6.1f} s", sep="", flush=True)
    return result


def main(suite_names: list[str]) -> int:
    results: list[Tally] = []
    with tempfile.TemporaryDirectory(prefix="reglaze-cache-") as cache:
        # No run depends on the shaders that an earlier one left, and none leaves any in the user's cache.
        os.environ["REGLAZE_CACHE_DIR"] = cache
        for name in suite_names:
            with ThreadPoolExecutor(os.cpu_count() if SUITES[name].side_by_side else 1) as pool:
                results += pool.map(run, programs_of(name))
    failed = sum(result.failed for result in results)
    print(f"{sum(result.passed for result in results)} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
