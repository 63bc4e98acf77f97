// Lists the GLSL functions that programs may call. A program contains only those that it calls.
#pragma once

#include <cstdint>
#include <string_view>

namespace reglaze::shader {

enum class Function : uint8_t {
    UnlessZero1,
    UnlessZero2,
    UnlessZero3,
    UnlessZero4,
    Dp3,
    Dp4,
    Power,
    Lit,
    Expp,
    InverseLength,
    Project,
    ProjectStage,
    DepthRatio,
    Reflect,
    BumpOffset,
    Fetch4Position,
    Fetch4BySampling,
    TransformNormal,
    SphereMap,
    Attenuate,
    SpotCone,
    Highlight,
    Count,
};

struct FunctionInfo {
    Function function;
    std::string_view name, definition;
};

const FunctionInfo& info_of(Function function);

}  // namespace reglaze::shader
