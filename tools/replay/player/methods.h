// Maps the name of a recorded function to the code that replays it.
#pragma once

#include <windows.h>

#include <span>
#include <string_view>

namespace reglaze::replay {

class Invocation;

// A handler returns the value to compare with the recorded result.
using Handler = HRESULT (*)(Invocation&);

struct Method {
    std::string_view name;
    Handler replay;
};

struct MethodTable {
    // The name has no version, as in "IDirect3DDevice". "IDirect3D" matches every interface, and "" matches plain
    // functions.
    std::string_view interface_name;
    std::span<const Method> methods;
};

struct ApiMethods {
    std::span<const MethodTable> own, shared;
};

// These are in separate files, since one file cannot include the headers of both versions.
ApiMethods d3d8_methods();
ApiMethods d3d9_methods();

struct Binding {
    enum class Treatment {
        Replay,
        Ignore,  // The call does not affect the picture.
        Skip,    // The call belongs to Direct3D 8 or 9, but is not supported.
        OtherApi,
    };

    Treatment treatment;
    Handler replay = nullptr;
};

Binding find_binding(std::string_view function);
bool is_present(std::string_view function);
// Returns a name for a message, such as "OpenGL".
std::string_view api_of(std::string_view function);

}  // namespace reglaze::replay
