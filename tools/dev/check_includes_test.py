"""Shows on small made-up trees that check_includes.py finds each kind of fault, and accepts a sound layout."""

import contextlib
import io
import tempfile
import unittest
from pathlib import Path

import check_includes

SOUND_TREE = {
    "shader_translate/keys.h": "",
    "gl_backend/host/log.h": '#include "gl_backend/host/platform/win32/console.h"',
    "gl_backend/host/platform/win32/console.h": '#include "gl_backend/host/bits.h"',
    "gl_backend/host/bits.h": "#include <cstdint>",
    "gl_backend/commands/state.h": '#include "shader_translate/keys.h"',
    "gl_backend/driver/context.h": '#include <glad/gl.h>\n#include "gl_backend/host/log.h"',
    "gl_backend/rendering/renderer.h": '#include "gl_backend/commands/state.h"',
    "gl_backend/rendering/texture.h": '#include "gl_backend/driver/context.h"',
    "gl_backend/recording/recorder.h": '#include "gl_backend/rendering/renderer.h"',
    "d3d9/settings/settings.h": '#include "gl_backend/host/log.h"',
    "d3d9/adapter/caps.h": '#include "d3d9/settings/settings.h"',
    "d3d9/device/device.h": '#include "d3d9/adapter/caps.h"\n#include "gl_backend/recording/recorder.h"',
    "d3d9/platform/native/window.cpp": "#define GLFW_INCLUDE_NONE\n#include <GLFW/glfw3.h>",
    "d3d8/device.h": '#include "d3d9/device/device.h"',
    "tools/reglaze/install/game.h": '#include "d3d9/settings/settings.h"',
    "tools/reglaze/main.cpp": '#include "tools/reglaze/install/game.h"\n#include "tools/replay/player/player.h"',
    "tools/replay/player/player.h": '#include "d3d8/device.h"',
    "tests/dice.h": "",
}


class CheckIncludes(unittest.TestCase):
    def check(self, files: dict[str, str]) -> tuple[int, str]:
        with tempfile.TemporaryDirectory() as root, contextlib.redirect_stdout(io.StringIO()) as output:
            for name, text in files.items():
                Path(root, name).parent.mkdir(parents=True, exist_ok=True)
                Path(root, name).write_text(text)
            return check_includes.main([root]), output.getvalue()

    def assert_refused(self, file: str, header: str, complaint: str) -> None:
        status, output = self.check({**SOUND_TREE, file: f'#include "{header}"'})
        self.assertEqual(status, 1)
        self.assertIn(complaint, output)
        self.assertIn(file, output)

    def test_a_sound_tree_passes(self) -> None:
        self.assertEqual(self.check(SOUND_TREE), (0, ""))

    def test_a_tree_without_sources_fails(self) -> None:
        self.assertEqual(self.check({})[0], 1)

    def test_cycles(self) -> None:
        self.assert_refused("d3d9/adapter/new.cpp", "d3d9/device/device.h", "d3d9/adapter -> d3d9/device")
        self.assert_refused("d3d9/adapter/new.cpp", "../device/device.h", "cycle")
        self.assert_refused("d3d9/adapter/platform/win32/new.cpp", "d3d9/device/device.h", "cycle")
        self.assert_refused("tools/replay/trace/new.cpp", "tools/reglaze/install/game.h", "cycle")
        self.assert_refused("tools/reglaze/install/new.cpp", "tools/reglaze/main.cpp", "cycle")

    def test_layers(self) -> None:
        self.assert_refused("d3d9/device/new.cpp", "d3d8/device.h", "higher layer")
        self.assert_refused("shader_translate/new.cpp", "gl_backend/host/log.h", "higher layer")
        self.assert_refused("gl_backend/driver/new.cpp", "gl_backend/rendering/renderer.h", "higher layer")
        self.assert_refused("tools/replay/new.cpp", "tests/dice.h", "higher layer")
        self.assert_refused("gl_backend/other/new.cpp", "gl_backend/host/log.h", "none of the backend's layers")

    def test_opengl_is_out_of_reach(self) -> None:
        for folder in ("d3d8", "d3d9/device", "gl_backend/recording", "gl_backend/commands", "gl_backend/host"):
            for header in ("glad/gl.h", "GL/gl.h", "GLFW/glfw3.h", "gl_backend/rendering/texture.h"):
                with self.subTest(folder=folder, header=header):
                    self.assert_refused(f"{folder}/new.cpp", header, "must not see OpenGL")

    def test_small_libraries_stay_small(self) -> None:
        self.assert_refused("gl_backend/host/new.cpp", "shader_translate/keys.h", "may use only")
        self.assert_refused("d3d9/settings/new.cpp", "shader_translate/keys.h", "may use only")
        self.assert_refused("tools/reglaze/install/new.cpp", "d3d9/adapter/caps.h", "may use only")
        self.assert_refused("tools/reglaze/install/new.cpp", "tools/replay/player/player.h", "may use only")


if __name__ == "__main__":
    unittest.main()
