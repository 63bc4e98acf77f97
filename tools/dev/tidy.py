"""Runs clang-tidy on every C++ file of the given build folders, skipping files that passed before in the same state.

A file is checked once, with the flags of the first folder that builds it.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "reglaze" / "tidy"
INCLUDE = re.compile(r'^\s*#\s*include\s*["<](.+?)[">]', re.MULTILINE)
FLAGS_THAT_SHAPE_CODE = ("-D", "-I", "-std=", "-msse")


@dataclass(frozen=True)
class Source:
    path: Path
    flags: tuple[str, ...]


@functools.cache
def compiler_flags(compiler: str) -> tuple[str, ...]:
    """What makes Clang see the target and the standard library of that GCC."""
    target = subprocess.check_output([compiler, "-dumpmachine"], text=True).strip()
    search = subprocess.run([compiler, "-xc++", "-E", "-v", os.devnull], capture_output=True, text=True, check=True)
    folders = [line.strip() for line in search.stderr.splitlines() if re.fullmatch(r" /\S*/c\+\+\S*", line)]
    return (f"--target={target}", "-nostdinc++", *(f"-isystem{folder}" for folder in folders))


def clang_flags(command: str) -> tuple[str, ...]:
    """Leaves out precompiled headers, so that a missing #include is an error here."""
    compiler, *words = shlex.split(command)
    flags = [word for word in words if word.startswith(FLAGS_THAT_SHAPE_CODE)]
    flags += [f"-isystem{folder}" for word, folder in zip(words, words[1:]) if word == "-isystem"]
    return (*flags, *compiler_flags(compiler))


def sources_of(build_folders: list[str]) -> list[Source]:
    sources: dict[Path, Source] = {}
    for folder in build_folders:
        for entry in json.loads(Path(folder, "compile_commands.json").read_text()):
            path = Path(entry["file"]).resolve()
            if path.suffix == ".cpp" and not path.is_relative_to(ROOT / "build"):
                sources.setdefault(path, Source(path, clang_flags(entry["command"])))
    return list(sources.values())


@functools.cache
def headers_named_in(path: Path) -> list[Path]:
    folders = (ROOT, path.parent, ROOT / "d3d9/platform/native/include")
    names = INCLUDE.findall(path.read_text(errors="replace"))
    return [folder / name for name in names for folder in folders if (folder / name).is_file()]


def files_read_for(path: Path) -> list[Path]:
    files = [path]
    for file in files:
        files += [header for header in dict.fromkeys(headers_named_in(file)) if header not in files]
    return files


@functools.cache
def tidy_version() -> str:
    return subprocess.check_output(["clang-tidy", "--version"], text=True).splitlines()[0]


def stamp_of(source: Source) -> Path:
    """Names the state of everything that the verdict depends on, wherever the clone is."""
    digest = hashlib.sha256(repr((tidy_version(), source.path, source.flags)).replace(str(ROOT), "").encode())
    rules = [folder / ".clang-tidy" for folder in source.path.parents if folder.is_relative_to(ROOT)]
    for file in [*filter(Path.exists, rules), *files_read_for(source.path)]:
        digest.update(file.read_bytes())
    return PASSED / digest.hexdigest()


def check(source: Source) -> bool:
    stamp = stamp_of(source)
    result = subprocess.run(["clang-tidy", "--quiet", source.path, "--", *source.flags], capture_output=True, text=True)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main(build_folders: list[str]) -> int:
    PASSED.mkdir(parents=True, exist_ok=True)
    sources = sources_of(build_folders)
    changed = [source for source in sources if not stamp_of(source).exists()]
    print(f"Checking {len(changed)} of {len(sources)} files", flush=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faulty = list(pool.map(check, changed)).count(False)
    if faulty:
        print(f"clang-tidy found faults through {faulty} files")
    return 1 if faulty else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
