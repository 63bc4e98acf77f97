// Implements a scene's lifetime, states and state blocks.
#include <bit>
#include <exception>

#include "tests/rendering/harness/read_back.h"
#include "tests/rendering/harness/scene_parts.h"

namespace reglaze::test {
namespace {

D3DTEXTURESTAGESTATETYPE stage_state_for(D3DSAMPLERSTATETYPE state) {
    constexpr v8::D3DTEXTURESTAGESTATETYPE states[] = {
        v8::D3DTSS_ADDRESSU,    v8::D3DTSS_ADDRESSV,     v8::D3DTSS_ADDRESSW,  v8::D3DTSS_BORDERCOLOR,
        v8::D3DTSS_MAGFILTER,   v8::D3DTSS_MINFILTER,    v8::D3DTSS_MIPFILTER, v8::D3DTSS_MIPMAPLODBIAS,
        v8::D3DTSS_MAXMIPLEVEL, v8::D3DTSS_MAXANISOTROPY};
    if (state > D3DSAMP_MAXANISOTROPY) FAIL("Direct3D 8 has no sampler state " << state);
    return static_cast<D3DTEXTURESTAGESTATETYPE>(states[state - D3DSAMP_ADDRESSU]);
}

}  // namespace

StateValue::StateValue(float value) : bits(std::bit_cast<DWORD>(value)) {}

Scene::Scene(const SceneOptions& options) : Scene(each_api(), options) {}

Scene::Scene(Api api, const SceneOptions& options) : parts_(std::make_unique<Parts>(api, options)) {
    parts_->reusable = !options.fresh;
    if (options.fresh) return;
    state(D3DRS_LIGHTING, FALSE).clear();
    parts_->call([](auto& device) { return device.BeginScene(); });
}

Scene::~Scene() {
    parts_->release_objects();
    const std::string lines = log();
    if (lines.find("GL error") != std::string::npos) FAIL_CHECK(lines);
    const unsigned references = parts_->device.visit([](auto& device) { return reference_count(device); });
    if (references != 1) FAIL_CHECK("The device is left with " << references << " references");
    if (references == 1 && parts_->reusable && !std::uncaught_exceptions()) return_device(std::move(parts_->device));
}

void Scene::Parts::release_objects() {
    objects.clear();
    for (const VertexShader8& shader8 : vertex_shaders8) device.v8->DeleteVertexShader(shader8.handle);
    for (const DWORD handle : pixel_shaders8) device.v8->DeletePixelShader(handle);
    for (const DWORD token : state_blocks8) device.v8->DeleteStateBlock(token);
}

std::string Scene::log() {
    parts_->device.visit([](auto& device) { wait_until_drawn(device); });
    return parts_->log.text();
}

Api Scene::api() const { return parts_->device.api(); }

IDirect3DDevice8& Scene::device8() const {
    if (api() != Api::D3D8) FAIL("This scene uses Direct3D 9");
    return *parts_->device.v8;
}

IDirect3DDevice9& Scene::device9() const {
    if (api() != Api::D3D9) FAIL("This scene uses Direct3D 8");
    return *parts_->device.v9;
}

Scene& Scene::state(D3DRENDERSTATETYPE state, StateValue value) {
    parts_->call([&](auto& device) { return device.SetRenderState(state, value.bits); });
    return *this;
}

DWORD Scene::state(D3DRENDERSTATETYPE state) const {
    DWORD value = 0;
    parts_->call([&](auto& device) { return device.GetRenderState(state, &value); });
    return value;
}

Scene& Scene::stage(DWORD stage, D3DTEXTURESTAGESTATETYPE state, StateValue value) {
    parts_->call([&](auto& device) { return device.SetTextureStageState(stage, state, value.bits); });
    return *this;
}

DWORD Scene::stage(DWORD stage, D3DTEXTURESTAGESTATETYPE state) const {
    DWORD value = 0;
    parts_->call([&](auto& device) { return device.GetTextureStageState(stage, state, &value); });
    return value;
}

Scene& Scene::sampler(DWORD sampler, D3DSAMPLERSTATETYPE state, StateValue value) {
    if (api() == Api::D3D8) return stage(sampler, stage_state_for(state), value);
    require_success(device9().SetSamplerState(sampler, state, value.bits));
    return *this;
}

DWORD Scene::sampler(DWORD sampler, D3DSAMPLERSTATETYPE state) const {
    if (api() == Api::D3D8) return stage(sampler, stage_state_for(state));
    DWORD value = 0;
    require_success(device9().GetSamplerState(sampler, state, &value));
    return value;
}

Scene& Scene::color_op(DWORD index, D3DTEXTUREOP operation, DWORD first, DWORD second) {
    stage(index, D3DTSS_COLOROP, operation);
    return stage(index, D3DTSS_COLORARG1, first).stage(index, D3DTSS_COLORARG2, second);
}

Scene& Scene::alpha_op(DWORD index, D3DTEXTUREOP operation, DWORD first, DWORD second) {
    stage(index, D3DTSS_ALPHAOP, operation);
    return stage(index, D3DTSS_ALPHAARG1, first).stage(index, D3DTSS_ALPHAARG2, second);
}

Scene& Scene::bump_matrix(DWORD index, float m00, float m01, float m10, float m11) {
    stage(index, D3DTSS_BUMPENVMAT00, m00).stage(index, D3DTSS_BUMPENVMAT01, m01);
    return stage(index, D3DTSS_BUMPENVMAT10, m10).stage(index, D3DTSS_BUMPENVMAT11, m11);
}

Scene& Scene::luminance(DWORD index, float scale, float offset) {
    return stage(index, D3DTSS_BUMPENVLSCALE, scale).stage(index, D3DTSS_BUMPENVLOFFSET, offset);
}

Scene& Scene::transform(D3DTRANSFORMSTATETYPE state, const D3DMATRIX& matrix) {
    parts_->call([&](auto& device) { return device.SetTransform(state, &matrix); });
    return *this;
}

Scene& Scene::light(DWORD index, const D3DLIGHT9& light) {
    parts_->call([&](auto& device) { return device.SetLight(index, &light); });
    return light_enable(index, true);
}

Scene& Scene::light_enable(DWORD index, bool enable) {
    parts_->call([&](auto& device) { return device.LightEnable(index, enable); });
    return *this;
}

Scene& Scene::material(const D3DMATERIAL9& material) {
    parts_->call([&](auto& device) { return device.SetMaterial(&material); });
    return *this;
}

Scene& Scene::clip_plane(DWORD index, const Vec4& plane) {
    parts_->call([&](auto& device) { return device.SetClipPlane(index, plane.data()); });
    return *this;
}

Scene& Scene::viewport(const D3DVIEWPORT9& viewport) {
    parts_->call([&](auto& device) { return device.SetViewport(&viewport); });
    return *this;
}

Scene& Scene::palette(UINT index, const std::vector<Color>& colors) {
    std::array<PALETTEENTRY, 256> entries{};
    entries.fill({0, 0, 0, 255});
    for (size_t entry = 0; entry < colors.size(); ++entry) {
        const auto bgra = std::bit_cast<std::array<BYTE, 4>>(colors[entry].packed());
        entries.at(entry) = {bgra[2], bgra[1], bgra[0], bgra[3]};
    }
    parts_->call([&](auto& device) { return device.SetPaletteEntries(index, entries.data()); });
    parts_->call([&](auto& device) { return device.SetCurrentTexturePalette(index); });
    return *this;
}

Scene& Scene::begin_state_block() {
    parts_->call([](auto& device) { return device.BeginStateBlock(); });
    return *this;
}

StateBlock Scene::end_state_block() {
    if (api() == Api::D3D9) {
        return {parts_->own<IDirect3DStateBlock9>([&](auto out) { return device9().EndStateBlock(out); })};
    }
    DWORD token = 0;
    require_success(device8().EndStateBlock(&token));
    parts_->sync_vertex_shader8();
    return {.token = parts_->state_blocks8.emplace_back(token)};
}

StateBlock Scene::create_state_block(D3DSTATEBLOCKTYPE type) {
    if (api() == Api::D3D9) {
        return {parts_->own<IDirect3DStateBlock9>([&](auto out) { return device9().CreateStateBlock(type, out); })};
    }
    DWORD token = 0;
    require_success(device8().CreateStateBlock(type, &token));
    return {.token = parts_->state_blocks8.emplace_back(token)};
}

Scene& Scene::capture(StateBlock block) {
    require_success(block.com ? block.com->Capture() : device8().CaptureStateBlock(block.token));
    return *this;
}

Scene& Scene::apply(StateBlock block) {
    require_success(block.com ? block.com->Apply() : device8().ApplyStateBlock(block.token));
    if (api() == Api::D3D8) parts_->sync_vertex_shader8();
    return *this;
}

}  // namespace reglaze::test
