#include "tests/drivers/overlay.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <stdexcept>
#include <utility>

#include "tests/drivers/simulation/shared_state.h"

namespace reglaze::test {

WindowWithOverlay::WindowWithOverlay(std::function<void()> inside_swap) {
    if (!simulation::shared_state() || !glfwInit())
        throw std::runtime_error("This test needs a display, and the simulated driver in LD_LIBRARY_PATH");
    simulation::shared_state()->inside_swap = std::move(inside_swap);
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    handle = glfwCreateWindow(96, 48, "Reglaze tests", nullptr, nullptr);
}

WindowWithOverlay::~WindowWithOverlay() {
    simulation::shared_state()->inside_swap = nullptr;
    glfwTerminate();
}

}  // namespace reglaze::test
