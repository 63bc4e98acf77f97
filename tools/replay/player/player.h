// Plays a recording of Direct3D 8 or 9 through the public interfaces of the native libraries, a frame at a time.
// The calls of all recorded threads run on one, in the order in which they returned.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tools/replay/player/methods.h"
#include "tools/replay/player/session.h"
#include "tools/replay/trace/reader.h"

namespace reglaze::replay {

class Player {
public:
    Player(trace::Reader& reader, WindowSource window_for);

    // Plays up to and including the next Present, and returns false if the recording ends before one. `picture`, if not
    // null, receives what is presented. Throws if the file is corrupt or no device can be created.
    bool play_frame(std::optional<Picture>* picture = nullptr);

    uint64_t calls_played() const { return calls_played_; }
    size_t live_objects() const { return session_.objects.size(); }
    // Lists the calls that were skipped or behaved differently so far, and where the file was cut off.
    std::vector<std::string> warnings() const;

private:
    const Binding& binding_of(const trace::Function& function);
    void play(const trace::Call& call);
    void run(const trace::Call& call, Handler handler);

    trace::Reader& reader_;
    Session session_;
    std::vector<std::optional<Binding>> bindings_;  // This is indexed by Function::index.
    uint64_t calls_played_ = 0;
};

// Returns how many frames a Player would get through before the recording ends or turns out corrupt.
uint64_t count_frames(trace::Reader& reader);

}  // namespace reglaze::replay
