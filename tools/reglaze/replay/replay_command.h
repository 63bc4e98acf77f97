#pragma once

#include "tools/reglaze/command/command.h"

namespace reglaze::cli {

Command replay_command();

}  // namespace reglaze::cli
