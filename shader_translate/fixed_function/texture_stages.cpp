#include "shader_translate/fixed_function/texture_stages.h"

#include <iterator>

#include "shader_translate/glsl/expressions.h"
#include "shader_translate/glsl/output_stages.h"
#include "shader_translate/glsl/sampling.h"

namespace reglaze::shader {
namespace {

// Says where the alpha in an operation's formula comes from.
enum class Alpha : uint8_t { None, Diffuse, Texture, Factor, Current, Arg1 };

struct Operation {
    TextureOp op;
    std::string_view formula;  // {0} to {2} are the arguments, and {3} is the alpha.
    bool saturates = false;
    Alpha alpha = Alpha::None;
};

// clang-format off
constexpr Operation operations[] = {
    {TextureOp::Disable,                        ""},
    {TextureOp::SelectArg1,                     "{1}"},
    {TextureOp::SelectArg2,                     "{2}"},
    {TextureOp::Modulate,                       "{1} * {2}"},
    {TextureOp::Modulate2x,                     "{1} * {2} * 2.0",                 true},
    {TextureOp::Modulate4x,                     "{1} * {2} * 4.0",                 true},
    {TextureOp::Add,                            "{1} + {2}",                       true},
    {TextureOp::AddSigned,                      "{1} + {2} - 0.5",                 true},
    {TextureOp::AddSigned2x,                    "({1} + {2} - 0.5) * 2.0",         true},
    {TextureOp::Subtract,                       "{1} - {2}",                       true},
    {TextureOp::AddSmooth,                      "{1} + {2} * (1.0 - {1})",         true},
    {TextureOp::BlendDiffuseAlpha,              "mix({2}, {1}, {3})",              false, Alpha::Diffuse},
    {TextureOp::BlendTextureAlpha,              "mix({2}, {1}, {3})",              false, Alpha::Texture},
    {TextureOp::BlendFactorAlpha,               "mix({2}, {1}, {3})",              false, Alpha::Factor},
    {TextureOp::BlendTextureAlphaPremultiplied, "{1} + {2} * (1.0 - {3})",         true,  Alpha::Texture},
    {TextureOp::BlendCurrentAlpha,              "mix({2}, {1}, {3})",              false, Alpha::Current},
    {TextureOp::Premodulate,                    "{1}"},
    {TextureOp::ModulateAlphaAddColor,          "{1} + {3} * {2}",                 true,  Alpha::Arg1},
    {TextureOp::ModulateColorAddAlpha,          "{1} * {2} + {3}",                 true,  Alpha::Arg1},
    {TextureOp::ModulateInverseAlphaAddColor,   "{1} + (1.0 - {3}) * {2}",         true,  Alpha::Arg1},
    {TextureOp::ModulateInverseColorAddAlpha,   "(1.0 - {1}) * {2} + {3}",         true,  Alpha::Arg1},
    {TextureOp::BumpEnvMap,                     ""},
    {TextureOp::BumpEnvMapLuminance,            ""},
    {TextureOp::DotProduct3,                    "4.0 * dot({1} - 0.5, {2} - 0.5)", true},
    {TextureOp::MultiplyAdd,                    "{0} + {1} * {2}",                 true},
    {TextureOp::Lerp,                           "mix({2}, {1}, {0})"},
};
// clang-format on

static_assert(
    [] {
        for (size_t i = 0; i < std::size(operations); ++i)
            if (static_cast<size_t>(operations[i].op) != i + 1) return false;
        return true;
    }(),
    "The rows must follow the order of the enumeration");

// Unknown values count as Disable.
const Operation& operation_of(TextureOp op) {
    const size_t index = static_cast<size_t>(op) - 1;
    return operations[index < std::size(operations) ? index : 0];
}

bool is_bump(TextureOp op) { return op == TextureOp::BumpEnvMap || op == TextureOp::BumpEnvMapLuminance; }

class Cascade {
public:
    Cascade(Program& program, const FixedPixelKey& key) : program_(program), key_(key) {}

    void write() {
        program_.open("void main() {{");
        for (; stage_ < texture_stages && operation_of(key_.stages[stage_].color.op).op != TextureOp::Disable;
             ++stage_) {
            // A bump stage only prepares the next one's lookup, whatever its alpha operation and result say.
            if (!is_bump(key_.stages[stage_].color.op)) write_stage(key_.stages[stage_]);
        }
        program_.line("vec4 color = {};", current());
        if (key_.add_specular) {
            program_.line("color.rgb = {};", saturate("color.rgb + " + program_.varying(specular_color) + ".rgb"));
        }
        finish_pixel(program_, "color");
        program_.close();
    }

private:
    void write_stage(const StageKey& stage) {
        const std::string color = combine(stage.color, mask_xyz);
        const std::string name = fmt::format("stage{}", stage_);
        if (stage.color.op == TextureOp::DotProduct3) {
            program_.line("vec4 {} = vec4({});", name, color);
        } else {
            const bool keeps_alpha = operation_of(stage.alpha.op).formula.empty();
            const std::string alpha = keeps_alpha ? current() + ".a" : combine(stage.alpha, mask_w);
            program_.line("vec4 {} = vec4({}, {});", name, color, alpha);
        }
        (stage.to_temp ? temp_ : current_) = name;
    }

    std::string combine(const Combiner& combiner, Mask channels) {
        const Operation& operation = operation_of(combiner.op);
        const Mask read = combiner.op == TextureOp::DotProduct3 ? mask_xyz : channels;
        std::array<std::string, 3> arguments;
        for (unsigned i = 0; i < arguments.size(); ++i) {
            if (arguments_read(combiner.op) >> i & 1) arguments[i] = argument(combiner.arguments[i], read);
        }
        std::string result = fmt::format(fmt::runtime(operation.formula), arguments[0], arguments[1], arguments[2],
                                         alpha(operation.alpha, combiner));
        return operation.saturates ? saturate(result) : result;
    }

    std::string alpha(Alpha source, const Combiner& combiner) {
        switch (source) {
        case Alpha::None: break;
        case Alpha::Diffuse: return argument({ArgumentSource::Diffuse}, mask_w);
        case Alpha::Texture: return argument({ArgumentSource::Texture}, mask_w);
        case Alpha::Factor: return argument({ArgumentSource::Factor}, mask_w);
        case Alpha::Current: return argument({ArgumentSource::Current}, mask_w);
        case Alpha::Arg1: return argument(combiner.arguments[1], mask_w);
        }
        return {};
    }

    std::string argument(const Argument& argument, Mask channels) {
        const Components components =
            Components(channels).through(argument.alpha_replicate ? Swizzle::replicate(3) : Swizzle{});
        std::string value = swizzle_of(source(argument.source), components);
        if (argument.source == ArgumentSource::Current && premodulated(components.mask())) {
            value = fmt::format("({} * {})", value, swizzle_of(texel(stage_), components));
        }
        return argument.complement ? fmt::format("(1.0 - {})", value) : value;
    }

    bool premodulated(Mask channels) const {
        if (stage_ == 0) return false;
        const StageKey& previous = key_.stages[stage_ - 1];
        return (channels == mask_w ? previous.alpha : previous.color).op == TextureOp::Premodulate;
    }

    std::string source(ArgumentSource source) {
        switch (source) {
        case ArgumentSource::Diffuse: return program_.varying(diffuse_color);
        case ArgumentSource::Specular: return program_.varying(specular_color);
        case ArgumentSource::Texture: return texel(stage_);
        case ArgumentSource::Temp: return temp_;
        case ArgumentSource::Factor: program_.use(Block::PixelScene); return "scene.texture_factor";
        case ArgumentSource::Constant:
            program_.use(Block::PixelScene);
            return fmt::format("scene.stage_constants[{}]", stage_);
        default: return current();
        }
    }

    std::string current() { return current_.empty() ? program_.varying(diffuse_color) : current_; }

    // Samples the stage's texture at its first use.
    std::string texel(unsigned stage) {
        std::string name = fmt::format("t{}", stage);
        if (sampled_ >> stage & 1) return name;
        sampled_ |= 1u << stage;

        const TextureOp previous = stage == 0 ? TextureOp::Disable : key_.stages[stage - 1].color.op;
        std::string coordinates = stage_coordinates(program_, stage);
        if (is_bump(previous)) coordinates = displace(program_, coordinates, texel(stage - 1) + ".xy", stage - 1);
        program_.line("vec4 {} = {};", name, sample(program_, stage, {coordinates}));
        if (previous == TextureOp::BumpEnvMapLuminance) {
            program_.line("{}.rgb *= {};", name,
                          saturate(scale_luminance(program_, texel(stage - 1) + ".z", stage - 1)));
        }
        return name;
    }

    Program& program_;
    const FixedPixelKey& key_;
    unsigned stage_ = 0;
    unsigned sampled_ = 0;  // This has a bit for each stage.
    std::string current_, temp_ = "vec4(0.0)";
};

}  // namespace

unsigned arguments_read(TextureOp op) {
    const std::string_view formula = operation_of(op).formula;
    const auto names = [&](std::string_view argument) { return formula.find(argument) != std::string_view::npos; };
    return names("{0}") | names("{1}") << 1 | names("{2}") << 2;
}

void write_texture_stages(Program& program, const FixedPixelKey& key) { Cascade(program, key).write(); }

}  // namespace reglaze::shader
