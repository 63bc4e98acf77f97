// Declares what the benchmark needs from the system.
#pragma once

namespace reglaze::bench {

double process_cpu_ms();

}  // namespace reglaze::bench
