// The features that a driver may have beyond OpenGL 3.3, and the workarounds for faults that it may have. Their names,
// versions and extensions are in feature_table.cpp.
#pragma once

#include <cstdint>

namespace reglaze::gl {

enum class Feature : uint8_t {
    Anisotropy,
    BufferStorage,
    ClearTexture,
    ClipControl,
    CopyImage,
    DebugOutput,
    DepthBounds,
    DrawBuffersBlend,
    FramebufferNoAttachments,
    GpuShader5,
    InvalidateData,
    MirrorClampToEdge,
    MultiBind,
    ParallelShaderCompile,
    ProgramBinary,
    Rgb565,
    Robustness,
    S3tc,
    SeparablePrograms,
    ShaderBindings,
    SrgbDecode,
    StorageBlocks,
    TextureBarrier,
    TextureStorage,
    TextureStorageMultisample,
    TextureView,
    VertexAttribBinding,
    ViewportArray,
    WideLines,
    Count,
};

enum class Workaround : uint8_t {
    CompileOnOwnThread,
    DrawSrgbMipmaps,
    EncodeSrgbBlits,
    FinishBeforeReading,
    FlushEarly,
    OnlyGeneralPrograms,
    OverhangMonitor,
    RenameBusyTextures,
    SwapRedAndBlue,
    UploadSlicesApart,
    WaitForShaders,
    WidenPackedFormats,
    Count,
};

template <class Enum>
class EnumSet {
public:
    static_assert(static_cast<unsigned>(Enum::Count) <= 64);

    bool contains(Enum value) const { return bits_ >> static_cast<unsigned>(value) & 1; }
    void set(Enum value, bool contained) {
        const uint64_t bit = uint64_t{1} << static_cast<unsigned>(value);
        bits_ = contained ? bits_ | bit : bits_ & ~bit;
    }

private:
    uint64_t bits_ = 0;
};

}  // namespace reglaze::gl
