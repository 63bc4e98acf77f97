// Implements `reglaze shader`, which converts one shader.
#pragma once

#include "tools/reglaze/command/command.h"

namespace reglaze::cli {

Command shader_command();

}  // namespace reglaze::cli
