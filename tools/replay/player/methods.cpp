#include "tools/replay/player/methods.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "tools/replay/player/invocation.h"

namespace reglaze::replay {
namespace {

// Functions whose names begin like this do not affect the picture. Getters that return objects are in the method
// tables.
// clang-format off
constexpr std::string_view without_effect[] = {
    "Get", "Check", "Enum", "Validate", "TestCooperativeLevel", "WaitForVBlank",
    "SetPrivateData", "FreePrivateData", "SetPriority", "PreLoad", "SetGPUThreadPriority", "RegisterSoftwareDevice",
    "SetCursor", "ShowCursor", "SetDialogBoxMode", "D3DPERF_", "DebugSet",
};

constexpr std::pair<std::string_view, std::string_view> other_apis[] = {
    {"gl", "OpenGL"},             {"wgl", "OpenGL"},             {"egl", "OpenGL"},           {"CGL", "OpenGL"},
    {"D3D10", "Direct3D 10"},     {"ID3D10", "Direct3D 10"},     {"D3D11", "Direct3D 11"},    {"ID3D11", "Direct3D 11"},
    {"D3D12", "Direct3D 12"},     {"ID3D12", "Direct3D 12"},     {"D2D1", "Direct2D"},        {"vk", "Vulkan"},
    {"CreateDXGI", "Direct3D 10 or later (DXGI)"},               {"IDXGI", "Direct3D 10 or later (DXGI)"},
    {"DirectDraw", "DirectDraw or Direct3D 7"},                  {"IDirectDraw", "DirectDraw or Direct3D 7"},
};
// clang-format on

struct Name {
    std::string_view interface_name, method;
    char version = 0;
};

Name split(std::string_view function) {
    const size_t colons = function.find("::");
    if (colons == std::string_view::npos) return {"", function};
    Name name{function.substr(0, colons), function.substr(colons + 2)};
    if (name.interface_name.ends_with("Ex")) name.interface_name.remove_suffix(2);
    if (name.interface_name.starts_with("IDirect3D")) {
        name.version = name.interface_name.back();
        name.interface_name.remove_suffix(1);
    }
    return name;
}

Handler find_handler(const ApiMethods& api, const Name& name) {
    for (const auto tables : {api.own, api.shared}) {
        for (const MethodTable& table : tables) {
            const bool any_interface = table.interface_name == "IDirect3D" && name.version != 0;
            if (!any_interface && table.interface_name != name.interface_name) continue;
            for (const Method& method : table.methods) {
                if (method.name == name.method) return method.replay;
            }
        }
    }
    return nullptr;
}

HRESULT copy_to_locked_region(Invocation& in) {
    const uint64_t address = in.number(0), size = in.number(2);
    const auto bytes = in.call.argument(1).bytes();
    if (size > bytes.size()) in.refuse(1, fmt::format("holds {} bytes where the call needs {}", bytes.size(), size));
    if (size != 0 && !in.session.regions.write(address, bytes.first(size))) {
        if (in.session.a_lock_was_missed) throw Skip{"was skipped: the region that it writes to could not be locked"};
        in.refuse(0, fmt::format("is outside every locked region ({} bytes at {:#x})", size, address));
    }
    return in.recorded_result();
}

}  // namespace

Binding find_binding(std::string_view function) {
    using Treatment = Binding::Treatment;
    if (function == "memcpy") return {Treatment::Replay, copy_to_locked_region};
    const Name name = split(function);
    const bool plain = name.interface_name.empty();
    if (!plain && name.version != '8' && name.version != '9') return {Treatment::OtherApi};

    Handler handler = name.version != '9' ? find_handler(d3d8_methods(), name) : nullptr;
    if (!handler && name.version != '8') handler = find_handler(d3d9_methods(), name);
    if (handler) return {Treatment::Replay, handler};

    const auto begins_name = [&](std::string_view beginning) { return name.method.starts_with(beginning); };
    if (std::any_of(std::begin(without_effect), std::end(without_effect), begins_name)) return {Treatment::Ignore};
    return {plain && !begins_name("Direct3D") ? Treatment::OtherApi : Treatment::Skip};
}

bool is_present(std::string_view function) {
    return (function.ends_with("::Present") || function.ends_with("::PresentEx")) && function.starts_with("IDirect3D");
}

std::string_view api_of(std::string_view function) {
    for (const auto& [beginning, api] : other_apis) {
        if (function.starts_with(beginning)) return api;
    }
    return "another API";
}

}  // namespace reglaze::replay
