"""Runs the test programs that CTest knows, for each suite named, and adds up their Catch2 test cases.

A suite starts when its name arrives on standard input, so that it can run while later suites are being built. One
whose name never arrives counts as a failure.
"""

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
    # A test with a CTest label needs a special display or much time, and runs only in the suite that names the label.
    label: str | None = None
    # This pattern chooses the test programs by name.
    programs: str = ".*"


# GCC 12's sanitizers cannot place their shadow memory under the address randomisation of recent kernels.
FIXED_ADDRESSES = ("setarch", "--addr-no-randomize")

DEBIAN_13 = str(ROOT / "tools/dev/debian13.sh")


def wine_session(suite_name: str) -> tuple[str, ...]:
    # The program is stopped before the session would be, which lets the session stop its servers.
    time_limit = ("timeout", "--foreground", "--kill-after=10", str(TIMEOUT_SECONDS - 120))
    return (str(ROOT / "tools/dev/session.sh"), suite_name, *time_limit, "wine")


# Reglaze then loads no later function, so that calling one is a crash, and Mesa refuses later GLSL.
PLAIN_3_3 = {"MESA_GL_VERSION_OVERRIDE": "3.3", "MESA_GLSL_VERSION_OVERRIDE": "330"}
GL_PROGRAMS = "rendering.*|shader_proof_tests|reliability_tests"
# These programs choose the driver and its features themselves, so the suite "native" is enough for them.
WITHOUT_DRIVER_RUNS = "(?!driver_|random_calls_).*"

SUITES = {
    "native": Suite("native"),
    "unmapped": Suite("native", variables={"REGLAZE_PERSISTENT_MAPPING": "0"}, programs=WITHOUT_DRIVER_RUNS),
    "gl33": Suite("native", variables={"REGLAZE_GL_VERSION": "3.3", **PLAIN_3_3}, programs=GL_PROGRAMS),
    "general": Suite("native", label="general"),
    "x32": Suite("x32", ("wine",), side_by_side=False),
    "x64": Suite("x64", ("wine",), side_by_side=False),
    "wow64": Suite("x32", (DEBIAN_13, *wine_session("wow64")), side_by_side=False),
    "desktop": Suite("x32", wine_session("desktop"), side_by_side=False, label="desktop"),
    "xwayland": Suite("x32", (DEBIAN_13, *wine_session("xwayland")), side_by_side=False, label="xwayland"),
    "asan": Suite("asan", FIXED_ADDRESSES, {"UBSAN_OPTIONS": "print_stacktrace=1"}, programs=WITHOUT_DRIVER_RUNS),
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
        if not re.fullmatch(suite.programs, test["name"]):
            continue
        variables = dict(entry.split("=", 1) for entry in properties.get("ENVIRONMENT", []))
        command = [*suite.launcher, *test["command"]]
        name = f"{suite_name} {test['name']}"
        # The caller's Wine overrides go further than a test's, so they win.
        variables = {**variables, **os.environ, **suite.variables}
        programs.append(Program(name, command, properties["WORKING_DIRECTORY"], variables))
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


def fail_suite(name: str, reason: str) -> list[Tally]:
    print(f"FAILED the suite {name} {reason}", flush=True)
    return [Tally(0, 1)]


def run_suite(name: str) -> list[Tally]:
    with ThreadPoolExecutor(os.cpu_count() if SUITES[name].side_by_side else 1) as pool:
        return list(pool.map(run, programs_of(name))) or fail_suite(name, "has no tests")


def main(suite_names: list[str]) -> int:
    results: list[Tally] = []
    # No run depends on the shaders that an earlier one left, and none leaves any in the user's cache. The folder is in
    # the source tree because the Debian 13 root sees nothing else.
    with tempfile.TemporaryDirectory(prefix="shader-cache-", dir=ROOT / "build") as cache:
        os.environ["REGLAZE_CACHE_DIR"] = cache
        for name in map(str.strip, sys.stdin):
            suite_names.remove(name)
            results += run_suite(name)
    for name in suite_names:
        results += fail_suite(name, "could not be built or prepared")
    failed = sum(result.failed for result in results)
    print(f"{sum(result.passed for result in results)} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
