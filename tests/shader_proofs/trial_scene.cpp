#include "tests/shader_proofs/trial_scene.h"

#include <algorithm>
#include <bit>

namespace reglaze::proof {
namespace {

void require_success(HRESULT result) { REQUIRE(result == D3D_OK); }

constexpr D3DFORMAT float_format = D3DFMT_A32B32G32R32F;
const auto readable_depth = static_cast<D3DFORMAT>(MAKEFOURCC('I', 'N', 'T', 'Z'));

struct Vertex {
    Float4 position, ramp;
    std::array<Float4, std::size(vertex_elements)> elements;
};

std::vector<D3DVERTEXELEMENT9> vertex_layout() {
    std::vector<shader::Semantic> semantics{shader::vertex_position, ramp};
    semantics.insert(semantics.end(), std::begin(vertex_elements), std::end(vertex_elements));
    std::vector<D3DVERTEXELEMENT9> layout(semantics.size());
    for (size_t i = 0; i < layout.size(); ++i) {
        layout[i] = {0,
                     static_cast<WORD>(i * sizeof(Float4)),
                     D3DDECLTYPE_FLOAT4,
                     D3DDECLMETHOD_DEFAULT,
                     static_cast<BYTE>(semantics[i].usage),
                     semantics[i].index};
    }
    return layout;
}

// Returns the corner that lies `right` and `down` pixels from the one that is checked.
Vertex corner(const Sample& sample, unsigned index, float right, float down) {
    const float x = static_cast<float>(column_of(index)) + right, y = static_cast<float>(row_of(index)) + down;
    Vertex vertex{{2 * x / target_size - 1, 1 - 2 * y / target_size, triangle_depth, 1}, {}, sample.elements};
    for (unsigned i = 0; i < 4; ++i) {
        vertex.ramp[i] = sample.ramp[i] + right * sample.x_gradient[i] + down * sample.y_gradient[i];
    }
    return vertex;
}

std::vector<Vertex> triangles(const Trial& trial) {
    constexpr float before = -1.5f, after = before + cell_size;
    std::vector<Vertex> vertices;
    for (unsigned index = 0; index < samples_per_trial; ++index) {
        const Sample& sample = trial.samples[index];
        vertices.insert(vertices.end(), {corner(sample, index, before, before), corner(sample, index, after, before),
                                         corner(sample, index, before, after)});
        if (!sample.front_facing) std::iter_swap(vertices.end() - 1, vertices.end() - 2);
    }
    return vertices;
}

test::Texels texels_of(const NoiseTexture& noise) {
    std::vector<Float4> values;
    for (unsigned level = 0; level < noise.levels(); ++level) {
        const unsigned edge = noise.edge(level);
        for (unsigned i = 0; i < noise.layers() * edge * edge; ++i) {
            values.push_back(noise.texel(level, i / (edge * edge), i % edge, i / edge % edge));
        }
    }
    test::Texels texels = test::texels(float_format, noise.edge(), noise.edge(), values, noise.levels());
    if (!noise.floating) {
        std::vector<test::Color> colors(values.size());
        std::transform(values.begin(), values.end(), colors.begin(), std::bit_cast<test::Color, Float4>);
        texels = test::color_texels(noise.edge(), noise.edge(), colors, noise.levels());
    }
    if (noise.shape == Shape::Cube) texels.kind = D3DRTYPE_CUBETEXTURE;
    if (noise.shape == Shape::Volume) {
        texels.kind = D3DRTYPE_VOLUMETEXTURE;
        texels.depth = noise.layers();
    }
    return texels;
}

bool writes_depth(const shader::Shader& shader) {
    return std::any_of(shader.instructions.begin(), shader.instructions.end(), [](const auto& instruction) {
        return instruction.info->name.ends_with("depth") || instruction.destination.reg.file == shader::File::DepthOut;
    });
}

}  // namespace

// The _sw profiles need software vertex processing and a reference device.
TrialScene::TrialScene() : scene_({.flags = D3DCREATE_MIXED_VERTEXPROCESSING, .fresh = true, .type = D3DDEVTYPE_REF}) {
    for (test::Surface& target : targets_) target = scene_.create_target(target_size, target_size, float_format);
    depth_ =
        scene_.create_texture(test::target_texels(target_size, target_size, readable_depth, D3DUSAGE_DEPTHSTENCIL));
    scene_.state(D3DRS_CULLMODE, D3DCULL_NONE).state(D3DRS_ZFUNC, D3DCMP_ALWAYS);
    require_success(scene_->BeginScene());
}

Outcome TrialScene::draw(const Trial& trial) {
    require_success(scene_->SetSoftwareVertexProcessing(trial.vertex.shader.profile.is_software()));
    bind(trial.vertex);
    bind(trial.pixel);
    bind_targets(trial.targets_bound);
    scene_.declaration(vertex_layout()).draw(D3DPT_TRIANGLELIST, triangles(trial));

    Outcome outcome;
    for (size_t target = 0; target < trial.targets_bound; ++target) {
        const test::Picture picture = scene_.read(targets_[target]);
        for (unsigned index = 0; index < samples_per_trial; ++index) {
            const test::Color color = picture.at(column_of(index), row_of(index));
            outcome[index].colors[target] = {color.r, color.g, color.b, color.a};
        }
    }
    if (writes_depth(trial.pixel.shader)) read_depths(outcome);
    return outcome;
}

void TrialScene::bind(const TrialShader& generated) {
    const Uniforms& uniforms = generated.uniforms;
    const bool vertex = generated.shader.profile.is_vertex();
    if (vertex) {
        scene_.vertex_shader(generated.text).vertex_constants(0, uniforms.floats);
        require_success(scene_->SetVertexShaderConstantI(0, uniforms.integers[0].data(), uniforms.integers.size()));
        require_success(scene_->SetVertexShaderConstantB(0, uniforms.booleans.data(), uniforms.booleans.size()));
    } else {
        scene_.pixel_shader(generated.text).pixel_constants(0, uniforms.floats);
        require_success(scene_->SetPixelShaderConstantI(0, uniforms.integers[0].data(), uniforms.integers.size()));
        require_success(scene_->SetPixelShaderConstantB(0, uniforms.booleans.data(), uniforms.booleans.size()));
        for (DWORD stage = 0; stage < uniforms.bumps.size(); ++stage) {
            const Bump& bump = uniforms.bumps[stage];
            scene_.bump_matrix(stage, bump.m00, bump.m01, bump.m10, bump.m11).luminance(stage, bump.scale, bump.offset);
        }
    }
    for (DWORD index = 0; index < (vertex ? 4 : uniforms.textures.size()); ++index) {
        const DWORD sampler = vertex ? D3DVERTEXTEXTURESAMPLER0 + index : index;
        const std::optional<NoiseTexture>& noise = uniforms.textures[index];
        scene_.texture(sampler, noise ? texture_for(*noise) : test::Texture{});
        scene_.sampler(sampler, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    }
}

test::Texture TrialScene::texture_for(const NoiseTexture& noise) {
    test::Texture& texture = textures_[{noise.shape, noise.seed, noise.floating}];
    if (!texture.com) texture = scene_.create_texture(texels_of(noise));
    return texture;
}

void TrialScene::bind_targets(unsigned count) {
    scene_.target(targets_[0], scene_.surface_of(depth_));
    for (DWORD i = 1; i < targets_.size(); ++i) {
        require_success(
            scene_->SetRenderTarget(i, i < count ? static_cast<IDirect3DSurface9*>(targets_[i].com) : nullptr));
    }
    const auto [r, g, b, a] = cleared_color;
    scene_.clear(D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, {}, {r, g, b, a}, cleared_depth);
}

void TrialScene::read_depths(Outcome& outcome) {
    scene_.target(targets_[0]).texture(0, depth_);
    scene_.vertex_shader("vs_2_0 \n dcl_position v0 \n dcl_texcoord v1 \n mov oPos, v0 \n mov oT0, v1");
    // A pixel's centre is at a texel's corner, so the coordinates move half a texel.
    scene_.pixel_constant(0, {0.5f / target_size, 0.5f / target_size, 0, 0});
    scene_.pixel_shader("ps_2_0 \n dcl t0 \n dcl_2d s0 \n add r0, t0, c0 \n texld r0, r0, s0 \n mov oC0, r0");
    const test::Picture picture = scene_.draw_quad();
    for (unsigned index = 0; index < samples_per_trial; ++index) {
        outcome[index].depth = picture.at(column_of(index), row_of(index)).r;
    }
}

}  // namespace reglaze::proof
