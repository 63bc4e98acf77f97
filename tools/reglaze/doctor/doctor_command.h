#pragma once

#include "tools/reglaze/command/command.h"

namespace reglaze::cli {

Command doctor_command();

}  // namespace reglaze::cli
