// Counts the calls that were skipped or behaved differently from the recording, so that each kind is reported once.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tools/replay/trace/call.h"

namespace reglaze::replay {

class Notices {
public:
    // `what` must be a literal. It and the function identify the kind. `detail` is shown for the first call of a kind.
    void add(const trace::Call& call, std::string_view what, std::string_view detail = {});
    // Returns one line for each kind, in the order of their first calls.
    std::vector<std::string> lines() const;

private:
    struct Notice {
        std::string text;
        uint64_t first_call, count;
    };

    std::map<std::pair<uint32_t, std::string_view>, size_t> positions_;
    std::vector<Notice> notices_;
};

}  // namespace reglaze::replay
