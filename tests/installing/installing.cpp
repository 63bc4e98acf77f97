#include <catch2/catch.hpp>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "tests/installing/made_up_files.h"
#include "tools/reglaze/install/installation.h"

using namespace reglaze::cli;
using namespace reglaze::test;
using Catch::Contains;
namespace fs = std::filesystem;

namespace {

// Every change to a folder ends in one of these two calls. Refusing all from some point on is what a power cut does.
std::optional<int> changes_until_interruption;

bool interrupted() {
    if (!changes_until_interruption || (*changes_until_interruption)-- > 0) return false;
    errno = EIO;
    return true;
}

}  // namespace

extern "C" int rename(const char* from, const char* to) noexcept {
    return interrupted() ? -1 : renameat(AT_FDCWD, from, AT_FDCWD, to);
}

extern "C" int remove(const char* path) noexcept {
    if (interrupted()) return -1;
    return unlink(path) == 0 ? 0 : rmdir(path);
}

namespace {

// Whether the work came to its end.
bool run_for(int changes, const std::function<void()>& work) {
    changes_until_interruption = changes;
    bool finished = true;
    try {
        work();
    } catch (const std::system_error&) {
        finished = false;
    }
    changes_until_interruption.reset();
    return finished;
}

struct Player : Scratch {
    Player() {
        write("reglaze/x32/d3d8.dll", ours8);
        write("reglaze/x32/d3d9.dll", ours9);
        write("reglaze/x64/d3d9.dll", ours64);
        write("prefix/system.reg", "");
        write("prefix/HKCU/Software/Wine/Version", "winxp");
        write("prefix/drive_c/windows/system32/d3d9.dll", "Wine's, 64 bits");
        write("prefix/drive_c/windows/syswow64/d3d9.dll", "Wine's, 32 bits");
    }

    Target game(const std::string& name, unsigned bits = 32, const std::string& dll = "d3d9.dll") const {
        return {write(name, MadeUpExecutable{.bits = bits, .imports = {dll}}), at("prefix"), REGLAZE_FAKE_WINE};
    }

    std::string override_of(const std::string& program, const std::string& module = "d3d9") const {
        const auto name = "prefix/HKCU/Software/Wine/AppDefaults/" + program + "/DllOverrides/" + module;
        return exists(name) ? read(name) : "none";
    }

    std::string every_file() const {
        std::map<std::string, std::string> files;
        for (const auto& entry : fs::recursive_directory_iterator(at(""))) {
            if (entry.is_symlink()) {
                files[entry.path()] = "link to " + fs::read_symlink(entry).string();
            } else if (entry.is_regular_file()) {
                files[entry.path()] = std::to_string(std::hash<std::string>()(read_file(entry)));
            }
        }
        std::string listing;
        for (const auto& [name, contents] : files) listing.append(name).append(": ").append(contents).append("\n");
        return listing;
    }

    const std::string ours8 = MadeUpExecutable{.is_dll = true, .data = "8"};
    const std::string ours9 = MadeUpExecutable{.is_dll = true, .data = "9"};
    const std::string ours64 = MadeUpExecutable{.bits = 64, .is_dll = true};
    InstallOptions options{.shipped = at("reglaze")};
    std::string said;
    const Report report = [this](const std::string& line) { said += line + "\n"; };
};

}  // namespace

TEST_CASE_METHOD(Player, "install copies the right DLL and sets the override; uninstall undoes both", "[install]") {
    const Target old_game = game("Jeux d'été/\"Élan\" 2.EXE", 32, "d3d8.dll"), new_game = game("b/new.exe", 64);
    const std::string before = every_file();
    CHECK(install(old_game, options, report) == std::vector<std::string>{"d3d8.dll"});
    install(new_game, options, report);
    CHECK(read("Jeux d'été/d3d8.dll") == ours8);
    CHECK_FALSE(exists("Jeux d'été/d3d9.dll"));
    CHECK(read("b/d3d9.dll") == ours64);
    CHECK(override_of("\"élan\" 2.exe", "d3d8") == "native,builtin");

    write("b/new.reglaze.log", "played");
    uninstall(old_game, report);
    uninstall(new_game, report);
    CHECK(every_file() == before);
    CHECK_FALSE(exists("prefix/HKCU/Software/Wine/AppDefaults/new.exe"));
}

TEST_CASE_METHOD(Player, "what was there comes back after any number of installs and upgrades", "[install]") {
    const Target target = game("g/game.exe");
    SECTION("another's DLL, in two spellings") {
        write("g/D3D9.DLL", "a mod");
        write("g/d3d9.dll", "another mod");
    }
    SECTION("a copy of ours") { write("g/d3d9.dll", ours9); }
    SECTION("a link") { fs::create_symlink(write("mods/d3d9.dll", "a mod"), at("g/d3d9.dll")); }
    SECTION("a link to nowhere") { fs::create_symlink("absent", at("g/d3d9.dll")); }
    SECTION("a log") { write("g/game.reglaze.log", "kept"); }
    SECTION("a log in another letter case") { write("g/GAME.reglaze.log", "kept"); }
    SECTION("an override") { write("prefix/HKCU/Software/Wine/AppDefaults/game.exe/DllOverrides/d3d9", ""); }
    SECTION("another Wine setting") { write("prefix/HKCU/Software/Wine/AppDefaults/game.exe/Version", "win98"); }
    const std::string before = every_file();

    install(target, options, report);
    install(target, options, report);
    write("reglaze/x32/d3d9.dll", ours9 + "upgraded");
    install(target, options, report);
    CHECK(read("g/d3d9.dll") == ours9 + "upgraded");
    CHECK_FALSE(exists("g/D3D9.DLL"));
    write("reglaze/x32/d3d9.dll", ours9);
    uninstall(target, report);
    CHECK(every_file() == before);
}

TEST_CASE_METHOD(Player, "an interruption at any point loses nothing", "[install]") {
    Target target = game("g/game.exe");
    // The hardest DLL to tell from ours is a copy of it.
    write("g/D3D9.dll", ours9);
    write("prefix/HKCU/Software/Wine/AppDefaults/game.exe/DllOverrides/d3d9", "builtin");
    const std::string before = every_file();
    const auto installing = [&] { install(target, options, report); };
    const auto uninstalling = [&] { uninstall(target, report); };
    const bool cut_uninstall = GENERATE(false, true), install_again = GENERATE(false, true);

    int changes = 0;
    for (bool finished = false; !finished; ++changes) {
        CAPTURE(cut_uninstall, install_again, changes);
        if (cut_uninstall) installing();
        finished = cut_uninstall ? run_for(changes, uninstalling) : run_for(changes, installing);
        if (install_again) {
            installing();
            REQUIRE(read("g/d3d9.dll") == ours9);
        }
        uninstalling();
        REQUIRE(every_file() == before);
    }
    CHECK(changes > 5);
}

TEST_CASE_METHOD(Player, "a DLL that replaced ours is never lost either", "[install]") {
    const Target target = game("g/game.exe");
    write("g/d3d9.dll", "first mod");
    install(target, options, report);
    write("g/d3d9.dll", "second mod");
    if (GENERATE(false, true)) install(target, options, report);
    uninstall(target, report);
    CHECK(read("g/d3d9.dll") == "second mod");
    CHECK(read("g/d3d9.dll.reglaze-backup1") == "first mod");
    CHECK_THAT(said, Contains("Left " + at("g/d3d9.dll.reglaze-backup1").string()));
}

TEST_CASE_METHOD(Player, "what two games share stays until both are uninstalled", "[install]") {
    const Target first = game("a/game.exe"), same_folder = game("a/editor.exe"), same_name = game("b/GAME.exe");
    const std::string before = every_file();
    for (const Target& target : {first, same_folder, same_name}) install(target, options, report);
    uninstall(first, report);
    CHECK(read("a/d3d9.dll") == ours9);
    CHECK(override_of("game.exe") == "native,builtin");
    uninstall(same_folder, report);
    uninstall(same_name, report);
    CHECK(every_file() == before);
}

TEST_CASE_METHOD(Player, "a 64-bit program does not take the DLL from its 32-bit neighbour", "[install]") {
    install(game("g/game.exe"), options, report);
    CHECK_THROWS_WITH(install(game("g/game64.exe", 64), options, report), Contains("game.exe needs"));
    CHECK(read("g/d3d9.dll") == ours9);
}

TEST_CASE_METHOD(Player, "uninstall finds the prefix again, after the game was moved and deleted", "[install]") {
    install(game("a/game.exe"), options, report);
    fs::rename(at("a"), at("b"));
    fs::remove(at("b/game.exe"));
    uninstall({at("b/game.exe"), at("another prefix"), REGLAZE_FAKE_WINE}, report);
    CHECK(override_of("game.exe") == "none");
    CHECK(fs::is_empty(at("b")));
    CHECK_FALSE(exists("another prefix"));
}

TEST_CASE_METHOD(Player, "uninstall cleans the prefix after the game's whole folder was deleted", "[install]") {
    const std::string before = every_file();
    const Target target = game("g/game.exe");
    options.system = GENERATE(false, true);
    install(target, options, report);
    fs::remove_all(at("g"));
    uninstall(target, report);
    CHECK(every_file() == before);
    CHECK_THROWS_WITH(uninstall(target, report), Contains("there is no file"));
}

TEST_CASE_METHOD(Player, "--system installs into the folder for the program's width", "[install]") {
    Target target = game("g/game.exe");
    const std::string before = every_file();
    options.system = true;
    SECTION("for one game") {
        install(target, options, report);
        CHECK(read("prefix/drive_c/windows/system32/d3d9.dll") == "Wine's, 64 bits");
        CHECK(override_of("game.exe") == "native,builtin");
    }
    SECTION("for every game") {
        target.executable.clear();
        install(target, options, report);
        CHECK(read("prefix/drive_c/windows/system32/d3d9.dll") == ours64);
        CHECK(read("prefix/drive_c/windows/syswow64/d3d8.dll") == ours8);
        CHECK(read("prefix/HKCU/Software/Wine/DllOverrides/d3d8") == "native,builtin");
    }
    CHECK(read("prefix/drive_c/windows/syswow64/d3d9.dll") == ours9);
    CHECK_FALSE(exists("g/d3d9.dll"));
    uninstall(target, report);
    CHECK(every_file() == before);
}

TEST_CASE_METHOD(Player, "without Wine the DLL is just copied; with it a missing prefix is made", "[install]") {
    Target target = game("g/game.exe");
    target.prefix = at("new prefix");
    if (GENERATE(false, true)) target.wine.reset();
    install(target, options, report);
    CHECK(read("g/d3d9.dll") == ours9);
    CHECK(exists("new prefix") == target.wine.has_value());
}

TEST_CASE_METHOD(Player, "a Wine that fails during uninstall leaves the record for another try", "[install]") {
    const Target target = game("g/game.exe");
    const std::string before = every_file();
    install(target, options, report);
    write("prefix/broken", "");
    CHECK_THROWS_WITH(uninstall(target, report), Contains("cannot start"));
    fs::remove(at("prefix/broken"));
    uninstall(target, report);
    CHECK(every_file() == before);
}

// Released formats stay readable: add to this test, and change nothing in it.
TEST_CASE_METHOD(Player, "the records of version 1 can be upgraded and undone", "[install]") {
    const Target target = game("g/\"Racer\".exe");
    const std::string override_value = "prefix/HKCU/Software/Wine/AppDefaults/\"racer\".exe/DllOverrides/d3d9";
    write("g/d3d9.dll", "a mod");
    write(override_value, "builtin");
    const std::string before = every_file();

    const auto write_record = [&](const std::string& folder, const char* text) {
        write(folder + "/reglaze-install.txt", fmt::format(fmt::runtime(text), at("").string()));
    };
    // 44bc2cf5ad770999 is the XXH64 of "abc".
    write("g/d3d9.dll", "abc");
    write("g/d3d9.dll.reglaze-backup1", "a mod");
    write("g/\"Racer\".reglaze.log", "played");
    write_record("g", R"(reglaze-install-record 1
dll-owner "d3d9.dll" "\"racer\".exe"
dll-hash "d3d9.dll" "44bc2cf5ad770999"
program-prefix "\"racer\".exe" "{0}prefix"
program-path "\"racer\".exe" "{0}g/\"Racer\".exe"
program-log "\"racer\".exe" "\"Racer\".reglaze.log"
)");
    write(override_value, "native,builtin");
    write_record("prefix", R"(reglaze-install-record 1
override-owner "\"racer\".exe/d3d9" "{0}g/\"Racer\".exe"
override-previous "\"racer\".exe/d3d9" "builtin"
)");

    if (GENERATE(false, true)) install(target, options, report);
    uninstall({target.executable, at("another prefix"), target.wine}, report);
    CHECK(every_file() == before);
}

TEST_CASE_METHOD(Player, "a refused install says why and changes nothing", "[install]") {
    Target target = game("g/game.exe");
    std::string reason;
    SECTION("a packed program") {
        target = game("g/packed.exe", 32, "kernel32.dll");
        reason = "--api";
    }
    SECTION("a missing DLL") {
        fs::remove(at("reglaze/x32/d3d9.dll"));
        reason = "is missing";
    }
    SECTION("a wrong prefix") {
        target.prefix = at("reglaze");
        reason = "is not a Wine prefix";
    }
    SECTION("a later record") {
        write("g/reglaze-install.txt", "reglaze-install-record 2\n");
        reason = "from a later Reglaze";
    }
    SECTION("a damaged record") {
        write("g/reglaze-install.txt", "reglaze-install-record 1\ndll-owner \"d3");
        reason = "is damaged";
    }
    const std::string before = every_file();
    CHECK_THROWS_WITH(install(target, options, report), Contains(reason));
    CHECK(every_file() == before);
}

TEST_CASE_METHOD(Player, "uninstall with nothing to undo is harmless, but a wrong name is an error", "[install]") {
    Target target = game("g/game.exe");
    write("g/d3d9.dll", "a mod");
    uninstall(target, report);
    CHECK(read("g/d3d9.dll") == "a mod");
    CHECK_THAT(said, Contains("not installed"));
    target.executable = at("g/gaem.exe");
    CHECK_THROWS_WITH(uninstall(target, report), Contains("there is no file"));
}
