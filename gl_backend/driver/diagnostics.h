// Learns from the driver what has gone wrong.
#pragma once

namespace reglaze::gl {

// Logs every message of the current context, if the driver has any to give.
void enable_debug_output();
// Only a robust context tells that it is lost. Wine offers none.
bool context_is_lost();

}  // namespace reglaze::gl
