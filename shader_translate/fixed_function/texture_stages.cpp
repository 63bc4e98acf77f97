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

std::string evaluate(const Operation& operation, const std::array<std::string, 3>& arguments, std::string_view alpha) {
    std::string result = fmt::format(fmt::runtime(operation.formula), arguments[0], arguments[1], arguments[2], alpha);
    return operation.saturates ? saturate(result) : result;
}

std::string add_specular(Program& program) {
    return fmt::format("color.rgb = {};", saturate("color.rgb + " + program.varying(specular_color) + ".rgb"));
}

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
        if (key_.add_specular) program_.line("{}", add_specular(program_));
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
        return evaluate(operation, arguments, alpha(operation.alpha, combiner));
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
        const std::string bump_stage = std::to_string(stage - 1);
        if (is_bump(previous)) coordinates = displace(program_, coordinates, texel(stage - 1) + ".xy", bump_stage);
        program_.line("vec4 {} = {};", name, sample(program_, stage, {coordinates}));
        if (previous == TextureOp::BumpEnvMapLuminance) {
            program_.line("{}.rgb *= {};", name,
                          saturate(scale_luminance(program_, texel(stage - 1) + ".z", bump_stage)));
        }
        return name;
    }

    Program& program_;
    const FixedPixelKey& key_;
    unsigned stage_ = 0;
    unsigned sampled_ = 0;  // This has a bit for each stage.
    std::string current_, temp_ = "vec4(0.0)";
};

// The general program has a byte for each argument of a combiner, which holds the source and these bits.
constexpr int source_mask = 7, complement_bit = 8, replicate_bit = 16;

int packed_arguments(const Combiner& combiner) {
    int packed = 0;
    for (unsigned i = 0; i < combiner.arguments.size(); ++i) {
        const Argument& argument = combiner.arguments[i];
        packed |= (static_cast<int>(argument.source) | (argument.complement ? complement_bit : 0) |
                   (argument.alpha_replicate ? replicate_bit : 0))
                  << 8 * i;
    }
    return packed;
}

class GeneralCascade {
public:
    explicit GeneralCascade(Program& program) : program_(program) {}

    void write() {
        program_.use(Block::PixelScene);
        // `current` is the result so far as an argument sees it, which is after premodulation.
        program_.global("vec4 current, temp = vec4(0.0), texel = vec4(0.0), stage_constant;");
        write_argument_function();
        write_combine_function();
        program_.open("void main() {{");
        std::string sets;
        for (unsigned stage = 0; stage < texture_stages; ++stage)
            sets += (stage ? ", " : "") + program_.varying(texture_coordinates(stage));
        program_.line("vec4 coordinates[] = vec4[]({});", sets);
        program_.line("vec4 color = {};", program_.varying(diffuse_color));
        program_.line("int previous_color_op = {0}, previous_alpha_op = {0};", number(TextureOp::Disable));
        program_.open("for (int stage = 0; stage < state_stages; ++stage) {{");
        write_lookup();
        write_stage();
        program_.close();
        program_.line("if (state_add_specular != 0) {}", add_specular(program_));
        finish_pixel(program_, "color");
        program_.close();
    }

private:
    static int number(TextureOp op) { return static_cast<int>(op); }
    static std::string is_bump_op(std::string_view op) {
        return fmt::format("({0} == {1} || {0} == {2})", op, number(TextureOp::BumpEnvMap),
                           number(TextureOp::BumpEnvMapLuminance));
    }

    void write_argument_function() {
        program_.open("vec4 argument(int code) {{");
        program_.line("vec4 value = current;");
        const auto from = [&](ArgumentSource source, std::string_view value) {
            program_.line("if ((code & {}) == {}) value = {};", source_mask, static_cast<int>(source), value);
        };
        from(ArgumentSource::Diffuse, program_.varying(diffuse_color));
        from(ArgumentSource::Texture, "texel");
        from(ArgumentSource::Factor, "scene.texture_factor");
        from(ArgumentSource::Specular, program_.varying(specular_color));
        from(ArgumentSource::Temp, "temp");
        from(ArgumentSource::Constant, "stage_constant");
        program_.line("if ((code & {}) != 0) value = value.aaaa;", replicate_bit);
        program_.line("return (code & {}) != 0 ? 1.0 - value : value;", complement_bit);
        program_.close();
    }

    std::string alpha(Alpha source) {
        switch (source) {
        case Alpha::None: break;
        case Alpha::Diffuse: return program_.varying(diffuse_color) + ".a";
        case Alpha::Texture: return "texel.a";
        case Alpha::Factor: return "scene.texture_factor.a";
        case Alpha::Current: return "current.a";
        case Alpha::Arg1: return "arg1.a";
        }
        return {};
    }

    void write_combine_function() {
        program_.open("vec4 combine(int op, int arguments, vec4 result) {{");
        program_.line(
            "vec4 arg0 = argument(arguments), arg1 = argument(arguments >> 8), arg2 = argument(arguments >> 16);");
        for (const Operation& operation : operations) {
            if (operation.formula.empty()) continue;
            const std::string read = operation.op == TextureOp::DotProduct3 ? ".rgb" : "";
            program_.line("if (op == {}) result = vec4({});", number(operation.op),
                          evaluate(operation, {"arg0" + read, "arg1" + read, "arg2" + read}, alpha(operation.alpha)));
        }
        program_.line("return result;");
        program_.close();
    }

    void write_lookup() {
        program_.line("vec4 at = {}, bump_texel = texel;", project_if_chosen(program_, "coordinates[stage]", "stage"));
        program_.line("int bump_stage = max(stage - 1, 0), slot = state_slot(stage);");
        program_.line("if {} at = {};", is_bump_op("previous_color_op"),
                      displace(program_, "at", "bump_texel.xy", "bump_stage"));
        for (unsigned slot = 0; slot < program_.description().slots.size(); ++slot)
            program_.line("if (slot == {}) texel = {};", slot, sample_slot(program_, slot, "stage", {"at"}));
        program_.line("if (previous_color_op == {}) texel.rgb *= {};", number(TextureOp::BumpEnvMapLuminance),
                      saturate(scale_luminance(program_, "bump_texel.z", "bump_stage")));
    }

    void write_stage() {
        program_.line("current = color;");
        program_.line("if (previous_color_op == {}) current.rgb *= texel.rgb;", number(TextureOp::Premodulate));
        program_.line("if (previous_alpha_op == {}) current.a *= texel.a;", number(TextureOp::Premodulate));
        program_.line("stage_constant = scene.stage_constants[stage];");
        program_.line("int color_op = state_color_op(stage), alpha_op = state_alpha_op(stage);");
        program_.line("vec4 result = combine(color_op, state_color_arguments(stage), color);");
        program_.line("if (color_op != {}) result.a = combine(alpha_op, state_alpha_arguments(stage), color).a;",
                      number(TextureOp::DotProduct3));
        program_.open("if (!{}) {{", is_bump_op("color_op"));
        program_.line("if (state_to_temp(stage) != 0) temp = result; else color = result;");
        program_.close();
        program_.line("previous_color_op = color_op;");
        program_.line("previous_alpha_op = alpha_op;");
    }

    Program& program_;
};

}  // namespace

void add_stage_fields(StateFields& fields, const FixedPixelKey& key) {
    unsigned count = 0;
    while (count < texture_stages && operation_of(key.stages[count].color.op).op != TextureOp::Disable) ++count;
    fields.add("stages", count);
    fields.add("add_specular", key.add_specular);
    const auto add = [&](std::string_view name, auto value_of) {
        fields.add_array(name, texture_stages, [&](unsigned stage) { return value_of(key.stages[stage]); });
    };
    add("color_op", [](const StageKey& stage) { return stage.color.op; });
    add("alpha_op", [](const StageKey& stage) { return stage.alpha.op; });
    add("color_arguments", [](const StageKey& stage) { return packed_arguments(stage.color); });
    add("alpha_arguments", [](const StageKey& stage) { return packed_arguments(stage.alpha); });
    add("to_temp", [](const StageKey& stage) { return stage.to_temp; });
}

void write_general_texture_stages(Program& program) { GeneralCascade(program).write(); }

unsigned arguments_read(TextureOp op) {
    const std::string_view formula = operation_of(op).formula;
    const auto names = [&](std::string_view argument) { return formula.find(argument) != std::string_view::npos; };
    return names("{0}") | names("{1}") << 1 | names("{2}") << 2;
}

void write_texture_stages(Program& program, const FixedPixelKey& key) { Cascade(program, key).write(); }

}  // namespace reglaze::shader
