// What the command finds out about a game.
#include <catch2/catch.hpp>

#include <filesystem>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "tests/installing/made_up_files.h"
#include "tools/reglaze/host/windows_paths.h"
#include "tools/reglaze/install/executable.h"
#include "tools/reglaze/install/game.h"
#include "tools/reglaze/settings/settings_command.h"

using namespace reglaze::cli;
using namespace reglaze::test;
using namespace std::literals;
using Catch::Contains;
using Names = std::vector<std::string>;

namespace {

struct GameFolder : Scratch {
    Names needs(const MadeUpExecutable& program) const {
        Names dlls;
        for (const auto& [dll, sign] : examine_game(write("game.exe", program)).dlls) dlls.push_back(dll);
        return dlls;
    }
};

}  // namespace

TEST_CASE("imports and delay imports are read at both widths", "[install]") {
    const unsigned bits = GENERATE(32u, 64u);
    const Executable executable = parse_executable(std::string(
        MadeUpExecutable{.bits = bits, .imports = {"KERNEL32.dll", "dinput8.dll"}, .delay_imports = {"D3D9.DLL"}}));
    CHECK(executable.bits == bits);
    CHECK(executable.imports == Names{"kernel32.dll", "dinput8.dll", "d3d9.dll"});
}

TEST_CASE("delay imports with the absolute addresses of old linkers are read", "[install]") {
    const std::string bytes = MadeUpExecutable{.delay_imports = {"d3d8.dll"}, .absolute_delay_addresses = true};
    CHECK(parse_executable(bytes).imports == Names{"d3d8.dll"});
}

TEST_CASE("an executable that is cut or damaged anywhere is read or refused with a reason", "[install]") {
    const std::string whole = MadeUpExecutable{.imports = {"d3d9.dll"}, .delay_imports = {"d3d8.dll"}};
    for (size_t at = 0; at < whole.size(); ++at) {
        for (const std::string& bytes : {whole.substr(0, at), std::string(whole).replace(at, 4, 4, '\xFF')}) {
            try {
                const Executable executable = parse_executable(bytes);
                CHECK(executable.bits == 32);
            } catch (const std::runtime_error& reason) {
                CHECK_THAT(reason.what(), Catch::StartsWith("is not "));
            }
        }
    }
}

TEST_CASE_METHOD(GameFolder, "what is no Windows program is refused with the reason", "[install]") {
    CHECK_THROWS_WITH(examine_game(at("absent.exe")), Contains("there is no file"));
    CHECK_THROWS_WITH(examine_game(at("")), Contains("is not a file"));
    CHECK_THROWS_WITH(examine_game(write("a.exe", "")), Contains("a.exe") && Contains("empty"));
    CHECK_THROWS_WITH(examine_game(write("a.exe", "\177ELF")), Contains("a Linux program"));
    CHECK_THROWS_WITH(examine_game(write("a.exe", "Read me")), Contains("not a Windows executable"));
    CHECK_THROWS_WITH(examine_game(write("a.exe", "MZ" + std::string(200, '\0'))), Contains("DOS"));
    CHECK_THROWS_WITH(examine_game(write("a.dll", MadeUpExecutable{.is_dll = true})), Contains("is a DLL"));
}

TEST_CASE_METHOD(GameFolder, "a program's imports, or else its strings, tell the API", "[install]") {
    CHECK(needs({.imports = {"user32.dll"}}).empty());
    CHECK(needs({.imports = {"d3d8.dll"}, .data = "d3d9.dll"}) == Names{"d3d8.dll"});
    CHECK(needs({.imports = {"d3d8.dll"}, .data = "Direct3DCreate9"}) == Names{"d3d8.dll", "d3d9.dll"});
    CHECK(needs({.data = "D3D8.DLL"}) == Names{"d3d8.dll"});
    CHECK(needs({.data = "d\0003\0d\0009\0.\0d\0l\0l\0"s}) == Names{"d3d9.dll"});
    CHECK(needs({.bits = 64, .data = "d3d8.dll d3d9.dll"}) == Names{"d3d9.dll"});
}

TEST_CASE_METHOD(GameFolder, "the renderer may be in a DLL beside the program or one folder down", "[install]") {
    write("d3dx9_42.dll", MadeUpExecutable{.is_dll = true, .imports = {"d3d9.dll"}});
    write("D3D8.dll", MadeUpExecutable{.is_dll = true, .imports = {"d3d9.dll"}});
    write("editor64.dll", MadeUpExecutable{.bits = 64, .is_dll = true, .imports = {"d3d9.dll"}});
    write("levels.dll", "d3d9.dll");
    CHECK(needs({}).empty());
    write("bin/shaders.dll", MadeUpExecutable{.is_dll = true, .imports = {"d3d9.dll"}});
    CHECK(needs({}) == Names{"d3d9.dll"});
    write("Render.DLL", MadeUpExecutable{.is_dll = true, .imports = {"d3d8.dll"}});
    CHECK(needs({}) == Names{"d3d8.dll"});
}

TEST_CASE_METHOD(Scratch, "a path is found in any letter case", "[install]") {
    const auto program = write("Mes Jeux/Élan/ИГРА.exe", "");
    CHECK(spelled_as_on_disk(at("mes jeux/./élan/игра.EXE")) == program);
    CHECK(spelled_as_on_disk(at("MES JEUX/absent.exe")) == at("Mes Jeux/absent.exe"));
}

TEST_CASE_METHOD(Scratch, "`reglaze settings` checks a file in any letter case, as Wine finds it", "[settings]") {
    const Command command = settings_command();
    *std::get<std::string*>(command.options.at(0).value) = write("game.exe", "");
    write("Reglaze.CONF", "hud = perhaps");
    CHECK(command.run() == Exit::Failure);
}
