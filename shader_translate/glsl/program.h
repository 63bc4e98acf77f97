// Builds the text of a GLSL program. It declares exactly what the code asks for by name, and records that in its
// Interface.
#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>
#include <vector>

#include "shader_translate/bytecode/profile.h"
#include "shader_translate/glsl/functions.h"
#include "shader_translate/glsl/interface.h"
#include "shader_translate/glsl/target.h"

namespace reglaze::shader {

class Program {
public:
    Program(const VertexKey& key, const GlslTarget& target);
    // Fixed function counts as shader model 0.
    Program(const PixelKey& key, unsigned shader_model, const GlslTarget& target);

    bool is_vertex() const { return stage_ == Stage::Vertex; }
    bool is_general() const { return vertex_key_.general || pixel_key_.general; }
    const VertexKey& vertex_key() const { return vertex_key_; }
    const PixelKey& pixel_key() const { return pixel_key_; }
    const GlslTarget& target() const { return target_; }
    unsigned shader_model() const { return shader_model_; }

    template <typename... Args>
    void line(fmt::format_string<Args...> pattern, Args&&... args) {
        append(code_, depth_, pattern, fmt::make_format_args(args...));
    }

    // Starts a function or a compound statement; the pattern ends with its brace.
    template <typename... Args>
    void open(fmt::format_string<Args...> pattern, Args&&... args) {
        append(code_, depth_++, pattern, fmt::make_format_args(args...));
    }
    void close();
    void close_all();

    // Adds a declaration after those of inputs, outputs and blocks, and before all code.
    template <typename... Args>
    void global(fmt::format_string<Args...> pattern, Args&&... args) {
        append(globals_, 0, pattern, fmt::make_format_args(args...));
    }

    // Declares the uniforms of a general program.
    void declare_state(std::string declaration) { state_ = std::move(declaration); }

    // These return the name to use.
    std::string attribute(Semantic semantic);
    // A vertex program writes the varying, and a pixel program reads it.
    std::string varying(Semantic semantic, bool centroid = false);
    std::string sampler(unsigned index);
    std::string color_target(unsigned index);
    std::string_view use(Function function);

    SamplerKind sampler_kind(unsigned index) const;
    bool has_varying(Semantic semantic) const;
    bool has_room_for_varying() const { return varyings_.size() < target_.varyings; }

    // See block_declarations.h.
    void use(Block block);
    void use(Block block, std::string_view members);
    void use_object(std::string_view members, unsigned bytes);
    // Without storage blocks, the members are not declared, and the code must call large_constant() instead.
    void use_large_constants(std::string_view members);
    // These return what goes before a member of Block::VertexObject and of Block::LargeVertexConstants. In a program
    // that is not separable, bare names would clash with the pixel stage's.
    std::string_view object_prefix() const { return has_many_objects() ? "object." : large_constants_prefix(); }
    std::string_view large_constants_prefix() const { return target_.separable ? "" : "object."; }

    // A shader's generator fills in its constants and declared samplers. The rest is complete after finish().
    Interface& description() { return description_; }

    // Ends the writing, and returns the text.
    std::string finish();

private:
    static void append(std::string& text, unsigned depth, fmt::string_view pattern, fmt::format_args args);
    bool has_many_objects() const { return vertex_key_.batched || vertex_key_.general; }
    bool is_first_use(Block block);
    std::string preamble() const;
    std::string location_of_varying(unsigned location) const;
    std::string sampler_name(unsigned index) const;
    void declare_vertex_interface(std::string& text);
    void declare_pixel_input(std::string& text, unsigned location);
    Interpolation choose_interpolation(unsigned location);
    void declare_general_inputs(std::string& text);
    void declare_pixel_interface(std::string& text);
    void declare_unplaced_varyings(std::string& text) const;
    void declare_samplers(std::string& text) const;

    Stage stage_;
    GlslTarget target_;
    VertexKey vertex_key_;
    PixelKey pixel_key_;
    unsigned shader_model_ = 0;

    Interface description_;
    std::vector<Semantic> attributes_, varyings_, centroids_;
    uint32_t functions_ = 0;
    std::string state_, blocks_, globals_, code_;
    unsigned depth_ = 0;
};

}  // namespace reglaze::shader
