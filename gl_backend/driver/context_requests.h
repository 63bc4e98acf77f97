// The order in which contexts are asked for, and what is said if none is given.
#pragma once

#include <atomic>

namespace reglaze::gl {

struct ContextRequest {
    int major, minor;
    bool robust, forward_compatible;
};

// Calls `create` with one request after another, until it returns true. Nvidia and AMD give just the version that is
// The game asked for these., so the newest comes first, and macOS gives only forward-compatible contexts.
template <class Create>
bool request_context(Create create) {
    constexpr int versions[] = {45, 44, 43, 42, 41, 40, 33};
    constexpr unsigned kinds = 3;
    // Later contexts must have the features that the first one had, so they ask for what it got.
    static std::atomic<int> granted_version = 0;
    for (const int version : versions) {
        if (granted_version && version != granted_version) continue;
        for (unsigned kind = 0; kind < kinds; ++kind) {
            if (!create(ContextRequest{version / 10, version % 10, kind == 0, kind == 2})) continue;
            granted_version = version;
            return true;
        }
    }
    return false;
}

// Tells the player that every request was refused. If a context of any other kind is current, its version is named.
void log_outdated_driver(bool has_context);

}  // namespace reglaze::gl
