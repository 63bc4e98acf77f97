// Shows a recording in windows, and handles their keys.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "tools/replay/player/session.h"

namespace reglaze::replay {

class Viewer {
public:
    // Returns null if there is no display. The viewer must outlive the devices that draw in its windows.
    static std::unique_ptr<Viewer> open(std::string title, bool paced, bool paused);
    Viewer(const Viewer&) = delete;

    GLFWwindow* window_for(uint64_t recorded_window, Size size);
    // Waits until the next frame is due. Returns false if the user has quit.
    bool wait_after(uint64_t frame);

private:
    using Clock = std::chrono::steady_clock;
    using Window = std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)>;

    Viewer(std::string title, bool paced, bool paused) : title_(std::move(title)), paced_(paced), paused_(paused) {}
    void press(int key);
    bool closing() const;
    void set_titles(const std::string& state);

    std::string title_;
    bool paced_, paused_;
    bool quit_ = false;
    uint32_t steps_ = 0;
    Clock::time_point next_frame_;
    std::vector<std::pair<uint64_t, Window>> windows_;  // Each is paired with its recorded window.
};

}  // namespace reglaze::replay
