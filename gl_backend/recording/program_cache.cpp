#include "gl_backend/recording/program_cache.h"

#include <tuple>
#include <utility>
#include <vector>

#include "gl_backend/host/hash.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/owned.h"
#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/general.h"

namespace reglaze::gl {

void destroy(Recorder& recorder, Program* program) noexcept {
    recorder.forget(program);
    recorder.submit([program](Renderer& renderer) {
        renderer.deallocate(*program);
        delete program;
    });
}

namespace {

using shader::Bytecode;
using shader::FixedPixelKey;
using shader::FixedVertexKey;
using shader::PixelKey;
using shader::VertexKey;

// This holds about a thousand shaders. Engines that create more at once seldom draw with most of them.
constexpr size_t max_unused_bytes = 4 << 20;

// It is packed, so that it can be compared as bytes.
#pragma pack(push, 1)
template <class Key>
struct ShaderVariant {
    const Bytecode* shader;
    Key shared;
};
#pragma pack(pop)

template <class Variant>
struct Linked {
    Variant variant;
    shader::Varyings written;
};

template <class Key>
shader::Translation translate_variant(const ShaderVariant<Key>& variant) {
    return translate(decode(variant.shader->tokens, variant.shader->dialect).shader, variant.shared,
                     shader::Comments::Off, driver_info()->glsl);
}

template <class FixedKey>
shader::Translation translate_variant(const FixedKey& key) {
    return translate(key, driver_info()->glsl);
}

template <class Key>
const Bytecode* shader_of(const ShaderVariant<Key>& variant) {
    return variant.shader;
}
template <class FixedKey>
const Bytecode* shader_of(const FixedKey&) {
    return nullptr;
}
template <class Variant>
const Bytecode* shader_of(const Linked<Variant>& linked) {
    return shader_of(linked.variant);
}

template <class Key>
const Key& key_of(const ShaderVariant<Key>& variant) {
    return variant.shared;
}
template <class FixedKey>
const FixedKey& key_of(const FixedKey& key) {
    return key;
}

template <class Key>
ShaderVariant<Key> general_of(const ShaderVariant<Key>& variant) {
    return {variant.shader, general_key(variant.shared, driver_info()->glsl)};
}
template <class FixedKey>
FixedKey general_of(const FixedKey& key) {
    return general_key(key, driver_info()->glsl);
}

uint64_t hash_of(const Bytecode* shader) {
    return shader ? hash_bytes(shader->tokens.data(), shader->tokens.size() * sizeof(uint32_t)) : 0;
}

// A hash table that can also erase the entries of one shader without looking at the others.
template <class Key, class Value>
struct Table {
    ByteMap<Key, Value> entries;
    std::unordered_map<const Bytecode*, std::vector<const Key*>> keys_of_shader;

    Value& insert(const Key& key, Value value) {
        std::vector<const Key*>& keys = keys_of_shader[shader_of(key)];
        if (keys.size() == keys.capacity()) keys.reserve(2 * keys.size() + 1);
        auto& entry = *entries.emplace(key, std::move(value)).first;
        keys.push_back(&entry.first);
        return entry.second;
    }

    template <class BeforeErasing>
    void erase(const Bytecode& shader, BeforeErasing before_erasing) noexcept {
        const auto keys = keys_of_shader.extract(&shader);
        if (!keys) return;
        for (const Key* key : keys.mapped()) {
            const auto entry = entries.find(*key);
            before_erasing(*entry->second);
            entries.erase(entry);
        }
    }

    void clear() noexcept {
        entries.clear();
        keys_of_shader.clear();
    }
};

template <class Variant>
using Programs = Table<Variant, Owned<Program>>;
template <class Variant>
using Links = Table<Linked<Variant>, Program*>;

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
    if (const auto found = table.entries.find(variant); found != table.entries.end()) return *found->second;
    constexpr Stage stage = std::is_same_v<decltype(variant.shared), VertexKey> ? Stage::Vertex : Stage::Pixel;
    shader::Translation translation = translate_variant(variant);
    translation.text.shrink_to_fit();
    Owned<Program> owned(
        new Program{stage, driver_info()->glsl.separable, std::move(translation.uses), std::move(translation.text)},
        {&recorder_});
    owned->shader_hash = hash_of(shader_of(variant));
    if (!variant.shared.general && driver_info()->uses_general_programs()) add_general(*owned, variant);
    ++created_;
    return *table.insert(variant, std::move(owned));
}

template <class Variant>
void ProgramCache::add_general(Program& program, const Variant& variant) {
    Program& general = mark_used(find_or_create(general_of(variant)));
    std::optional<shader::GeneralState> state = general_state(key_of(variant), program.uses, general.uses);
    if (!state) return;
    program.general = &general;
    program.general_state = std::move(*state);
}

void ProgramCache::precompile_general_programs() noexcept try {
    if (!driver_info()->uses_general_programs()) return;
    Program& vertex = find_or_create(general_of(FixedVertexKey{}));
    for (const bool flat_shading : {false, true}) {
        Program& pixel = find_or_create(general_of(FixedPixelKey{.shared = {.flat_shading = flat_shading}}));
        recorder_.submit([&vertex, &pixel](Renderer& renderer) { renderer.prepare(vertex, pixel); });
    }
    recorder_.flush();
} catch (const std::bad_alloc&) {
    log::warning("No memory for the general programs; they are compiled when a draw needs them");
}

void ProgramCache::add(const Bytecode& shader) noexcept {
    recorder_.submit([hash = hash_of(&shader)](Renderer& renderer) { renderer.add_shader(hash); });
}

template <class Variant>
Program& ProgramCache::find_linked(const Variant& variant, const shader::Varyings& written) {
    auto& links = std::get<Links<Variant>>(tables_->links);
    const Linked<Variant> key{variant, written};
    if (const auto found = links.entries.find(key); found != links.entries.end()) return *found->second;
    Variant linked = variant;
    linked.shared.linkage = shader::link(written, translate_variant(variant).uses.varyings);
    return *links.insert(key, &mark_used(find_or_create(linked)));
}

Program& ProgramCache::mark_used(Program& program) noexcept {
    unused_bytes_ -= std::exchange(program.unused_bytes, 0);
    return program;
}

Program& ProgramCache::find(const Bytecode& shader, const VertexKey& key) {
    return mark_used(find_or_create(ShaderVariant<VertexKey>{&shader, key}));
}

Program& ProgramCache::find(const FixedVertexKey& key) { return find_or_create(key); }

Program& ProgramCache::find(const Bytecode& shader, const PixelKey& key, const shader::Varyings& written) {
    return find_linked(ShaderVariant<PixelKey>{&shader, key}, written);
}

Program& ProgramCache::find(const FixedPixelKey& key, const shader::Varyings& written) {
    return find_linked(key, written);
}

// A program that is not separable cannot be compiled until its partner is known.
template <class Variant>
void ProgramCache::precompile(const Variant& variant) {
    if (!driver_info()->glsl.separable || unused_bytes_ >= max_unused_bytes) return;
    Program& program = find_or_create(driver_info()->uses_general_programs() ? general_of(variant) : variant);
    program.unused_bytes = static_cast<uint32_t>(program.source.size() + sizeof program);
    unused_bytes_ += program.unused_bytes;
    recorder_.submit([&program](Renderer& renderer) { renderer.precompile(program); });
    recorder_.flush();
}

void ProgramCache::precompile(const Bytecode& shader, const VertexKey& key) {
    precompile(ShaderVariant<VertexKey>{&shader, key});
}

void ProgramCache::precompile(const Bytecode& shader, const PixelKey& key) {
    precompile(ShaderVariant<PixelKey>{&shader, key});
}

void ProgramCache::add_batched(Program& program) noexcept try {
    const auto search = [&](const auto& table) {
        for (const auto& entry : table.entries) {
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

void ProgramCache::forget(const Bytecode& shader) noexcept {
    recorder_.submit([hash = hash_of(&shader)](Renderer& renderer) { renderer.remove_shader(hash); });
    const auto stop_counting = [this](Program& program) { mark_used(program); };
    std::get<Links<ShaderVariant<PixelKey>>>(tables_->links).erase(shader, stop_counting);
    std::get<Programs<ShaderVariant<VertexKey>>>(tables_->programs).erase(shader, stop_counting);
    std::get<Programs<ShaderVariant<PixelKey>>>(tables_->programs).erase(shader, stop_counting);
}

void ProgramCache::clear() noexcept {
    const auto clear_each = [](auto&... tables) { (tables.clear(), ...); };
    std::apply(clear_each, tables_->links);
    std::apply(clear_each, tables_->programs);
    unused_bytes_ = 0;
}

}  // namespace reglaze::gl
