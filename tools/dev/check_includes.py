"""Checks that #include lines point one way, as docs/architecture.md describes. Takes the root of a source tree."""

import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import TypeVar

# In each list, a folder may include only from those after it.
LAYERS = ["tests", "tools", "d3d8", "d3d9", "gl_backend", "shader_translate"]
BACKEND_LAYERS = [f"gl_backend/{name}" for name in ("recording", "rendering", "driver", "commands", "host")]

WITHOUT_GL = ["d3d8", "d3d9", "gl_backend/recording", "gl_backend/commands", "gl_backend/host"]

# Everything of ours that a folder may reach besides itself, directly or through other headers.
MAY_REACH_ONLY: dict[str, list[str]] = {
    "gl_backend/host": [],
    "d3d9/settings": ["gl_backend/host"],
    "tools/reglaze/install": ["tools", "shader_translate", "d3d9/settings", "gl_backend/host"],
}

INCLUDE = re.compile(r'^\s*#\s*include\s*["<](.+?)[">]', re.MULTILINE)
GL_HEADER = re.compile(r"(glad|GL|EGL|GLES\d?|KHR)/")
GLFW_WITHOUT_GL = re.compile(r"^\s*#\s*define\s+GLFW_INCLUDE_NONE\b", re.MULTILINE)

Node = TypeVar("Node")


@dataclass(frozen=True)
class Tree:
    """Files are named by their paths from the root."""

    includes: dict[str, list[str]]
    gl_headers: dict[str, str]

    def edges(self) -> Iterator[tuple[str, str]]:
        return ((file, header) for file, headers in self.includes.items() for header in headers)


def read_tree(root: Path) -> Tree:
    paths = sorted(path for top in LAYERS for path in (root / top).rglob("*") if path.suffix in (".h", ".hpp", ".cpp"))
    texts = {path.relative_to(root).as_posix(): path.read_text(errors="replace") for path in paths}
    tree = Tree({file: [] for file in texts}, {})
    for file, text in texts.items():
        for name in INCLUDE.findall(text):
            beside = os.path.normpath(PurePosixPath(file).parent / name)
            if header := next((path for path in (name, beside) if path in texts), None):
                tree.includes[file].append(header)
            elif GL_HEADER.match(name) or (name == "GLFW/glfw3.h" and not GLFW_WITHOUT_GL.search(text)):
                tree.gl_headers.setdefault(file, name)
    return tree


def is_in(file: str, folders: Sequence[str]) -> bool:
    return file.startswith(tuple(f"{folder}/" for folder in folders))


def shortest_path(graph: Mapping[Node, Sequence[Node]], start: Node, is_goal: Callable[[Node], bool]) -> list[Node]:
    """Takes at least one step, and is empty if there is no such path."""
    paths, seen = [[start]], {start}
    for path in paths:
        for node in graph.get(path[-1], []):
            if is_goal(node):
                return [*path, node]
            if node not in seen:
                seen.add(node)
                paths.append([*path, node])
    return []


def folder_of(file: str) -> tuple[str, ...]:
    """A platform folder counts as part of the folder that holds it."""
    parts = PurePosixPath(file).parent.parts
    return parts[:parts.index("platform")] if "platform" in parts else parts


def cycles(tree: Tree) -> Iterator[str]:
    """Each include joins the two folders at which its paths part, so that a folder answers for its subfolders."""
    examples: dict[tuple[str, str], str] = {}
    for file, header in tree.edges():
        source, target = folder_of(file), folder_of(header)
        if source == target:
            continue
        depth = len(os.path.commonprefix([source, target])) + 1
        # The star stands for a folder's own files, as opposed to its subfolders.
        source_node, target_node = "/".join([*source, "*"][:depth]), "/".join([*target, "*"][:depth])
        examples.setdefault((source_node, target_node), f"{file} includes {header}")
    graph: dict[str, list[str]] = {}
    for source_node, target_node in examples:
        graph.setdefault(source_node, []).append(target_node)
    reported: set[str] = set()
    for node in graph:
        if node not in reported and (cycle := shortest_path(graph, node, node.__eq__)):
            reported.update(cycle)
            steps = "".join(f"\n    {examples[step]}" for step in zip(cycle, cycle[1:]))
            yield f"These folders form a cycle: {' -> '.join(cycle)}{steps}"


def upward_includes(tree: Tree) -> Iterator[str]:
    for file in tree.includes:
        if is_in(file, ["gl_backend"]) and not is_in(file, BACKEND_LAYERS):
            yield f"{file} is in none of the backend's layers"
    for layers in (LAYERS, BACKEND_LAYERS):
        for index, layer in enumerate(layers):
            for file, header in tree.edges():
                if is_in(file, [layer]) and is_in(header, layers[:index]):
                    yield f"{file} includes {header}, which is in a higher layer"


def leaks_of_gl(tree: Tree) -> Iterator[str]:
    for file in tree.includes:
        if not is_in(file, WITHOUT_GL):
            continue
        path = [file] if file in tree.gl_headers else shortest_path(tree.includes, file, tree.gl_headers.__contains__)
        # A path through another of these files is reported there.
        if path and not any(is_in(header, WITHOUT_GL) for header in path[1:]):
            yield f"{file} must not see OpenGL: {' -> '.join(path)} -> <{tree.gl_headers[path[-1]]}>"


def forbidden_headers(tree: Tree) -> Iterator[str]:
    for folder, others in MAY_REACH_ONLY.items():
        for file in tree.includes:
            if is_in(file, [folder]):
                if path := shortest_path(tree.includes, file, lambda header: not is_in(header, [folder, *others])):
                    yield f"{folder} may use only {', '.join(['itself', *others])}: {' -> '.join(path)}"


def faults_in(root: Path) -> list[str]:
    tree = read_tree(root)
    if not tree.includes:
        return [f"There are no sources in {root}"]
    return [*cycles(tree), *upward_includes(tree), *leaks_of_gl(tree), *forbidden_headers(tree)]


def main(arguments: list[str]) -> int:
    faults = faults_in(Path(arguments[0]) if arguments else Path(__file__).resolve().parents[2])
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
