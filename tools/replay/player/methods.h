// From the name of a recorded function to the code that replays it.
#pragma once

#include <windows.h>

#include <span>
#include <string_view>

namespace reglaze::replay {

class Invocation;

// Returns what is to be compared with the recorded result.
using Handler = HRESULT (*)(Invocation&);

struct Method {
    std::string_view name;
    Handler replay;
};

struct MethodTable {
    // Without its version: "IDirect3DDevice". "IDirect3D" stands for every interface, and "" for plain functions.
    std::string_view interface_name;
    std::span<const Method> methods;
};

struct ApiMethods {
    std::span<const MethodTable> own, shared;
};

// In files of their own, since one file cannot include the headers of both versions.
ApiMethods d3d8_methods();
ApiMethods d3d9_methods();

struct Binding {
    enum class Treatment {
        Replay,
        Ignore,  // changes no picture
        Skip,    // of Direct3D 8 or 9, but not replayed
        OtherApi,
    };

    Treatment treatment;
    Handler replay = nullptr;
};

Binding find_binding(std::string_view function);
bool is_present(std::string_view function);
// For a message, such as "OpenGL".
std::string_view api_of(std::string_view function);

}  // namespace reglaze::replay
