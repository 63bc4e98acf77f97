// Tests `reglaze shader` as a user runs it.
#include <fmt/core.h>
#include <sys/wait.h>

#include <catch2/catch.hpp>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <string_view>

#include "tools/reglaze/host/files.h"

using namespace reglaze;
using Catch::Contains;
using Catch::StartsWith;

namespace {

struct Run {
    int status;
    std::string output, errors;
};

class Folder {
public:
    Folder() { std::filesystem::copy(REGLAZE_SOURCE "/tests/shader_samples", folder_.path()); }

    void write(const std::string& name, std::string_view bytes) const {
        cli::replace_file(folder_.path() / name, bytes);
    }
    std::string read(const std::string& name) const { return cli::read_file(folder_.path() / name); }

    Run shader(const std::string& arguments) const {
        const std::string command = fmt::format("cd '{}' && '{}' shader {} >output 2>errors", folder_.path().string(),
                                                REGLAZE_EXECUTABLE, arguments);
        const int status = std::system(command.c_str());
        return {WEXITSTATUS(status), read("output"), read("errors")};
    }

    std::string convert(const std::string& arguments) const {
        const Run run = shader(arguments);
        INFO(arguments << '\n' << run.errors);
        REQUIRE(run.status == 0);
        return run.output;
    }

private:
    cli::TemporaryFolder folder_;
};

}  // namespace

TEST_CASE("A shader converts to every format", "[shader tool]") {
    const Folder folder;
    const std::string name =
        GENERATE("skinning.vsh", "lights.vsh", "reflection.psh", "water.psh", "shadow.psh", "edges.psh");
    CHECK_THAT(folder.convert(name), StartsWith("#version 450"));
    CHECK_THAT(folder.convert(name + " --to spirv"), StartsWith("\x03\x02\x23\x07"));
    CHECK_THAT(folder.convert(name + " --to essl"), StartsWith("#version 320 es"));
    CHECK_THAT(folder.convert(name + " --to msl"), Contains("using namespace metal;"));
    CHECK_THAT(folder.convert(name + " --to hlsl"), Contains(name.ends_with("vsh") ? "SV_Position" : "SV_Target0"));

    // The name says nothing about the content.
    CHECK(folder.convert(name + " --to bytecode -o compiled.txt").empty());
    folder.write("listed.bin", folder.convert("compiled.txt --to asm"));
    CHECK(folder.convert("- --to bytecode <listed.bin") == folder.read("compiled.txt"));
}

TEST_CASE("--sampler gives the texture types that ps_1_x does not declare", "[shader tool]") {
    const Folder folder;
    CHECK_THAT(folder.convert("reflection.psh"), Contains("sampler2D s0") && Contains("samplerCube s3"));
    CHECK_THAT(folder.convert("--sampler 0=cube --sampler s3=volume reflection.psh"),
               Contains("samplerCube s0") && Contains("sampler3D s3"));
    const Run run = folder.shader("reflection.psh --sampler 16=cube");
    CHECK(run.status == 2);
    CHECK_THAT(run.errors, Contains("'16=cube' is not N=TYPE"));
}

TEST_CASE("Invalid input exits with 1, names its place and leaves the output alone", "[shader tool]") {
    const Folder folder;
    const auto [bytes, errors] = GENERATE(table<std::string, std::string>({
        {"ps_1_1\n\nmov r0 v0", "bad:3: mov: expected ',' since it takes 2 operands, but found 'v0'\n"},
        {"vs_1_1\nadd oPos, c0, c1\nmov oD0, r2.x",
         "bad:2: add: vs_1_1 can read only 1 c# in one instruction\nbad:3: mov: r2.x is read before it is written\n"},
        {std::string("\x01\x01\xFF\xFF\x01\0\0\0\0\0", 10),
         "bad: token 1: mov: the shader ends inside this instruction\n"},
        {"DXBC....", "bad: this is Direct3D 10 or later bytecode; only shader models 1 to 3 are read\n"},
    }));
    folder.write("bad", bytes);
    folder.write("kept", "earlier");
    const Run run = folder.shader("bad -o kept");
    CHECK(run.status == 1);
    CHECK(run.errors == errors);
    CHECK(folder.read("kept") == "earlier");
}

TEST_CASE("A file that cannot be read or written is named with the reason", "[shader tool]") {
    const auto [arguments, message] = GENERATE(table<std::string, std::string>({
        {"absent.psh", "cannot read absent.psh: No such file"},
        {".", "cannot read .: Is a directory"},
        {"/dev/zero", "/dev/zero:1: the text is not shorter than"},
        {"water.psh -o /dev/full", "cannot write /dev/full: No space left"},
    }));
    const Run run = Folder().shader(arguments);
    CHECK(run.status == 1);
    CHECK_THAT(run.errors, Contains(message));
}

TEST_CASE("--lenient and --software accept what such a device accepts", "[shader tool]") {
    const Folder folder;
    const auto [option, text] = GENERATE(table<std::string, std::string>(
        {{"--lenient", "vs_1_1 add oPos, c0, c1"}, {"--software", "vs_2_0 mov oPos, c5000"}}));
    folder.write("shader", text);
    CHECK(folder.shader("shader").status == 1);
    CHECK(folder.shader("shader " + option).status == 0);
}
