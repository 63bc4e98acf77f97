#!/usr/bin/env python3
"""Times the scenes of reglaze_draw_bench under Wine on Reglaze, on Wine's own DLLs and in hand-written OpenGL."""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXECUTABLE = ROOT / "build/x32/bench/reglaze_draw_bench.exe"
SCENES = ["constants", "fixed", "dynamic", "sprites", "upload", "small-relock", "large-relock", "hitch"]
PLAY_SCENES = ["level", "world", "skinned", "effects", "rebuilt", "passes", "streaming"]
OPENGL_SCENES = {"constants", "dynamic", "sprites", "level", "world"}
OVERRIDES = {"reglaze": "d3d9=n;wined3d=d", "wined3d": "d3d9=b", "opengl": "d3d9=n;wined3d=d"}


@dataclass(frozen=True)
class Sample:
    wall_ms: float
    cpu_ms: float
    peak_mb: float


def measure(side: str, scene: str, options: argparse.Namespace) -> Sample:
    """One run, in a folder of its own and with cold shader caches."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(EXECUTABLE, folder)
        if side != "wined3d":
            shutil.copy(options.dlls / "d3d9.dll", folder)
        environment = os.environ | {
            "WINEDLLOVERRIDES": f"{os.environ.get('WINEDLLOVERRIDES', '')};{OVERRIDES[side]}",
            "MESA_SHADER_CACHE_DISABLE": "true",
            "REGLAZE_CACHE_DIR": "cache",
        }
        if options.null_driver:
            environment["GALLIUM_NOOP"] = "1"
        way = "opengl" if side == "opengl" else "direct3d"
        command = ["timeout", "300", "wine", EXECUTABLE.name, way, scene, str(options.draws), str(options.seconds)]
        # A file, since Wine's services would hold a pipe open.
        with open(Path(folder, "output"), "w+", encoding="utf-8") as output:
            child = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            text = output.read()
    # The figures come last, and stand even if the driver's threads then crash on the way out of the process.
    try:
        wall_ms, cpu_ms = map(float, text.split())
    except ValueError:
        sys.exit(f"{scene} failed on {side} with status {child.returncode}: {text.strip()}")
    return Sample(wall_ms, cpu_ms, usage.ru_maxrss / 1024)


def speed_ratio(own: list[Sample], other: list[Sample]) -> float:
    return statistics.median(theirs.wall_ms / ours.wall_ms for ours, theirs in zip(own, other))


def compare(scene: str, options: argparse.Namespace) -> float:
    """Prints a line for each side, and returns how many times as fast as wined3d Reglaze is."""
    samples: dict[str, list[Sample]] = {side: [] for side in OVERRIDES if side != "opengl" or scene in OPENGL_SCENES}
    for _ in range(options.runs):
        for side, taken in samples.items():
            taken.append(measure(side, scene, options))
    for side, taken in samples.items():
        middle = sorted(taken, key=lambda sample: sample.wall_ms)[len(taken) // 2]
        ratio = speed_ratio(taken, samples["wined3d"])
        figures = f"{middle.wall_ms:10.3f}{middle.cpu_ms:10.3f}{middle.peak_mb:9.0f}{ratio:8.2f}x"
        print(f"{scene:13}{side:8}{figures}", flush=True)
    return speed_ratio(samples["reglaze"], samples["wined3d"])


def positive(text: str) -> int:
    if not text.isdigit() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a whole number above 0")
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/dev.sh bench", description=__doc__)
    parser.add_argument("--play", action="store_true", help="the scenes in which neighbouring draws differ, as in a game")
    names = SCENES + PLAY_SCENES
    parser.add_argument("--scenes", nargs="+", choices=names, metavar="SCENE", help=", ".join(names))
    parser.add_argument("--wow64", action="store_true", help="under Debian 13's Wine and Mesa, in WoW64 mode")
    parser.add_argument("--draws", type=positive, default=2000, help="in a frame (default 2000); a play scene has a fixed share of them")
    parser.add_argument("--seconds", type=float, default=1, help="of each run (default 1)")
    parser.add_argument("--runs", type=positive, default=3, help="of each side, taken in turn (default 3)")
    parser.add_argument(
        "--null-driver", action="store_true", help="Mesa draws nothing, which leaves the cost of submitting"
    )
    parser.add_argument("--dlls", type=Path, default=ROOT / "build/dist/x32", help="the folder of the d3d9.dll to time")
    options = parser.parse_args()
    for needed in (EXECUTABLE, options.dlls / "d3d9.dll"):
        if not needed.is_file():
            sys.exit(f"{needed} is missing")

    print(f"{'scene':13}{'side':8}{'ms/frame':>10}{'CPU ms':>10}{'peak MB':>9}{'speed':>9}")
    ratios = [compare(scene, options) for scene in options.scenes or (PLAY_SCENES if options.play else SCENES)]
    print(f"Reglaze against wined3d: geometric mean {statistics.geometric_mean(ratios):.2f}x, worst {min(ratios):.2f}x")


if __name__ == "__main__":
    main()
