#include "gl_backend/recording/program_cache.h"

#include <tuple>
#include <utility>

#include "gl_backend/host/hash.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/owned.h"
#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

void destroy(Recorder& recorder, Program* program) noexcept {
    recorder.forget(program);
    recorder.submit([program](Renderer& renderer) {
        renderer.deallocate(*program);
        delete program;
    });
}

namespace {

using shader::FixedPixelKey;
using shader::FixedVertexKey;
using shader::PixelKey;
using shader::Shader;
using shader::VertexKey;

// Packed, to be compared as bytes.
#pragma pack(push, 1)
template <class Key>
struct ShaderVariant {
    const Shader* shader;
    Key shared;
};
#pragma pack(pop)

template <class Variant>
struct Linked {
    Variant variant;
    shader::Varyings written;
};

template <class Key>
shader::Translation translate(const ShaderVariant<Key>& variant) {
    return shader::translate(*variant.shader, variant.shared);
}

template <class Variant>
using Programs = ByteMap<Variant, Owned<Program>>;
template <class Variant>
using Links = ByteMap<Linked<Variant>, Program*>;

}  // namespace

struct ProgramCache::Tables {
    std::tuple<Programs<ShaderVariant<VertexKey>>, Programs<FixedVertexKey>, Programs<ShaderVariant<PixelKey>>,
               Programs<FixedPixelKey>>
        programs;
    // Many vertex programs lead to the same linkage, which is worked out once for each.
    std::tuple<Links<ShaderVariant<PixelKey>>, Links<FixedPixelKey>> links;
};

ProgramCache::ProgramCache(Recorder& recorder) : recorder_(recorder), tables_(std::make_unique<Tables>()) {}
ProgramCache::~ProgramCache() = default;

template <class Variant>
Program& ProgramCache::find_or_create(const Variant& variant) {
    auto& table = std::get<Programs<Variant>>(tables_->programs);
    if (const auto found = table.find(variant); found != table.end()) return *found->second;
    constexpr Stage stage = std::is_same_v<decltype(variant.shared), VertexKey> ? Stage::Vertex : Stage::Pixel;
    shader::Translation translation = translate(variant);
    Owned<Program> owned(new Program{stage, std::move(translation.uses), std::move(translation.text)}, {&recorder_});
    Program& program = *table.emplace(variant, std::move(owned)).first->second;
    ++created_;
    recorder_.submit([&program](Renderer& renderer) { renderer.compile(program); });
    recorder_.flush();
    return program;
}

template <class Variant>
Program& ProgramCache::find_linked(const Variant& variant, const shader::Varyings& written) {
    auto& links = std::get<Links<Variant>>(tables_->links);
    const Linked<Variant> key{variant, written};
    if (const auto found = links.find(key); found != links.end()) return *found->second;
    Variant linked = variant;
    linked.shared.linkage = shader::link(written, translate(variant).uses.varyings);
    return *links.emplace(key, &find_or_create(linked)).first->second;
}

Program& ProgramCache::find(const Shader& shader, const VertexKey& key) {
    return find_or_create(ShaderVariant<VertexKey>{&shader, key});
}

Program& ProgramCache::find(const FixedVertexKey& key) { return find_or_create(key); }

Program& ProgramCache::find(const Shader& shader, const PixelKey& key, const shader::Varyings& written) {
    return find_linked(ShaderVariant<PixelKey>{&shader, key}, written);
}

Program& ProgramCache::find(const FixedPixelKey& key, const shader::Varyings& written) {
    return find_linked(key, written);
}

void ProgramCache::add_batched(Program& program) noexcept try {
    const auto search = [&](const auto& table) {
        for (const auto& entry : table) {
            if (entry.second.get() != &program) continue;
            auto variant = entry.first;
            variant.shared.batched = true;
            program.batched = &find_or_create(variant);
            return;
        }
    };
    search(std::get<Programs<ShaderVariant<VertexKey>>>(tables_->programs));
    search(std::get<Programs<FixedVertexKey>>(tables_->programs));
} catch (const std::bad_alloc&) {
    log::warning("No memory for a batched vertex program; its draws stay separate");
}

void ProgramCache::forget(const Shader& shader) noexcept {
    const auto of_shader = [&](const auto& entry) { return entry.first.shader == &shader; };
    std::erase_if(std::get<Links<ShaderVariant<PixelKey>>>(tables_->links),
                  [&](const auto& entry) { return entry.first.variant.shader == &shader; });
    std::erase_if(std::get<Programs<ShaderVariant<VertexKey>>>(tables_->programs), of_shader);
    std::erase_if(std::get<Programs<ShaderVariant<PixelKey>>>(tables_->programs), of_shader);
}

void ProgramCache::clear() noexcept {
    const auto clear_each = [](auto&... tables) { (tables.clear(), ...); };
    std::apply(clear_each, tables_->links);
    std::apply(clear_each, tables_->programs);
}

}  // namespace reglaze::gl
