// These need an X server, which the other native tests do not.
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include "tests/rendering/harness/own_device.h"

// Last, because its macros take ordinary words.
#include <X11/Xlib.h>

// From glfw3native.h, which would need the headers of further X libraries.
extern "C" Display* glfwGetX11Display();
extern "C" Window glfwGetX11Window(GLFWwindow* window);

using namespace reglaze::test;

namespace {

struct Glfw {
    Glfw() { REQUIRE(glfwInit()); }
    ~Glfw() { glfwTerminate(); }
};

// The window stays away from the corner where the windows of other tests open.
GLFWwindow* open_window(int client_api, int left) {
    glfwWindowHint(GLFW_CLIENT_API, client_api);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow* window = glfwCreateWindow(128, 128, "Reglaze tests", nullptr, nullptr);
    REQUIRE(window);
    glfwSetWindowPos(window, left, 800);
    glfwShowWindow(window);
    return window;
}

Color shown_at(GLFWwindow* window, int x, int y) {
    XImage* image = XGetImage(glfwGetX11Display(), glfwGetX11Window(window), x, y, 1, 1, AllPlanes, ZPixmap);
    const Color color = Color::from(static_cast<D3DCOLOR>(image->f.get_pixel(image, 0, 0)));
    image->f.destroy_image(image);
    return color;
}

}  // namespace

TEST_CASE("a device presents to any GLFW window, whatever context it has", "[.glfw]") {
    const Glfw glfw;
    GLFWwindow *first = open_window(GLFW_NO_API, 900), *second = open_window(GLFW_OPENGL_API, 1100);
    glfwMakeContextCurrent(second);
    {
        const OwnDevice device(windowed(), first);
        device.fill_quarters();
        device.present();
        device.fill(yellow);
        device->Present(nullptr, nullptr, second, nullptr);
        device.fill(black);
        CHECK_THAT(device.front_buffer().centre(), Shows(yellow));
    }
    CHECK_THAT(shown_at(first, 32, 32), Shows(red));
    CHECK_THAT(shown_at(first, 32, 96), Shows(blue));
    CHECK_THAT(shown_at(second, 64, 64), Shows(yellow));
    CHECK(glfwGetCurrentContext() == second);
}
