// Draws a triangle with Direct3D 9 in a GLFW window. An argument limits the number of frames.
#include <GLFW/glfw3.h>
#include <d3d9.h>

#include <cstdio>
#include <cstdlib>

namespace {

struct Vertex {
    float x, y, z, rhw;
    D3DCOLOR color;
};

void draw_frame(IDirect3DDevice9* device) {
    const Vertex corners[] = {{320, 60, 0, 1, 0xffff4040}, {560, 420, 0, 1, 0xff40ff40}, {80, 420, 0, 1, 0xff4040ff}};
    device->Clear(0, nullptr, D3DCLEAR_TARGET, D3DCOLOR_XRGB(24, 28, 40), 1, 0);
    device->BeginScene();
    device->SetFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
    device->DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, corners, sizeof(Vertex));
    device->EndScene();
    device->Present(nullptr, nullptr, nullptr, nullptr);
}

int fail(const char* reason) {
    std::fprintf(stderr, "%s\n", reason);
    return EXIT_FAILURE;
}

}  // namespace

int main(int count, char** arguments) {
    const long frames = count > 1 ? std::strtol(arguments[1], nullptr, 10) : -1;
    if (!glfwInit()) return fail("GLFW found no display");
    // Under Wayland, Reglaze draws with the window's own context, which must be the newest that the driver has.
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    const int versions[] = {45, 44, 43, 42, 41, 40, 33};
    GLFWwindow* window = nullptr;
    for (const int version : versions) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, version / 10);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, version % 10);
        if (!window) window = glfwCreateWindow(640, 480, "Reglaze", nullptr, nullptr);
    }
    if (!window) return fail("GLFW could not open a window");

    D3DPRESENT_PARAMETERS parameters = {};
    parameters.Windowed = TRUE;
    parameters.SwapEffect = D3DSWAPEFFECT_DISCARD;
    IDirect3D9* direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    IDirect3DDevice9* device = nullptr;
    if (!direct3d || FAILED(direct3d->CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, window,
                                                   D3DCREATE_HARDWARE_VERTEXPROCESSING, &parameters, &device))) {
        return fail("There is no Direct3D device; the log beside this executable says why");
    }

    for (long frame = 0; frame != frames && !glfwWindowShouldClose(window); ++frame) {
        draw_frame(device);
        glfwPollEvents();
    }

    device->Release();
    direct3d->Release();
    glfwTerminate();
}
