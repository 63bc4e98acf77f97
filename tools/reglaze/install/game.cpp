#include "tools/reglaze/install/game.h"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "gl_backend/host/ascii.h"
#include "tools/reglaze/host/files.h"
#include "tools/reglaze/host/windows_paths.h"
#include "tools/reglaze/install/executable.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

struct Api {
    std::string_view dll, entry_point;
    unsigned most_bits;
};
constexpr Api apis[] = {{"d3d8.dll", "direct3dcreate8", 32}, {"d3d9.dll", "direct3dcreate9", 64}};

// These go from weakest to strongest. A game that calls LoadLibrary has no import, but contains the names as strings.
enum class Evidence { None, NamesDll, NamesEntryPoint, Imports };

class Module {
public:
    explicit Module(const fs::path& path) : name_(path.filename()) {
        if (!fs::exists(path)) throw std::runtime_error(fmt::format("there is no file {}", path.string()));
        if (!fs::is_regular_file(path)) {
            throw std::runtime_error(fmt::format("{} is not a file; name the game's .exe", path.string()));
        }
        bytes_ = read_file(path);
        try {
            executable_ = parse_executable(bytes_);
        } catch (const std::runtime_error& reason) {
            throw std::runtime_error(fmt::format("{} {}", path.string(), reason.what()));
        }
        bytes_ = ascii::lower_case(std::move(bytes_));
    }

    const Executable& executable() const { return executable_; }

    bool imports_direct3d() const {
        return std::any_of(std::begin(apis), std::end(apis), [&](const Api& api) { return imports(api); });
    }

    void add_needs(Game& game, Evidence weakest) const {
        for (const Api& api : apis) {
            const Evidence evidence = evidence_of(api);
            if (evidence < weakest || game.bits > api.most_bits || game.bits != executable_.bits) continue;
            game.dlls.emplace(api.dll, name_ + (evidence == Evidence::Imports ? " imports it" : " names it"));
        }
    }

private:
    bool imports(const Api& api) const {
        return std::count(executable_.imports.begin(), executable_.imports.end(), api.dll) != 0;
    }

    Evidence evidence_of(const Api& api) const {
        if (imports(api)) return Evidence::Imports;
        if (holds(api.entry_point)) return Evidence::NamesEntryPoint;
        return holds(api.dll) ? Evidence::NamesDll : Evidence::None;
    }

    bool holds(std::string_view text) const {
        std::string utf16;
        for (const char letter : text) utf16 += {letter, '\0'};
        return bytes_.find(text) != std::string::npos || bytes_.find(utf16) != std::string::npos;
    }

    std::string name_, bytes_;
    Executable executable_;
};

void add_needs_of_dlls(const fs::path& folder, Game& game) {
    for (const fs::path& path : entries_of(folder)) {
        // Wrappers and Microsoft's helper libraries name Direct3D whether or not the game uses it.
        const std::string name = lower_case_name(path);
        const bool helper = name.starts_with("d3dx") || name.starts_with("d3dcompiler") || name.starts_with("d3d8.") ||
                            name.starts_with("d3d9.");
        if (helper || !name.ends_with(".dll")) continue;
        try {
            Module(path).add_needs(game, Evidence::NamesDll);
        } catch (const std::runtime_error&) {
            // Games keep data in files named .dll too.
        }
    }
}

}  // namespace

std::vector<std::string> direct3d_dlls(unsigned bits) {
    std::vector<std::string> dlls;
    for (const Api& api : apis) {
        if (bits <= api.most_bits) dlls.emplace_back(api.dll);
    }
    return dlls;
}

Game examine_game(const fs::path& executable) {
    const Module module(executable);
    if (module.executable().is_dll) {
        throw std::runtime_error(fmt::format("{} is a DLL; name the game's .exe", executable.string()));
    }
    Game game{.bits = module.executable().bits};
    if (module.imports_direct3d()) {
        module.add_needs(game, Evidence::NamesEntryPoint);
        return game;
    }
    module.add_needs(game, Evidence::NamesDll);
    add_needs_of_dlls(executable.parent_path(), game);
    if (game.dlls.empty()) {
        for (const fs::path& subfolder : entries_of(executable.parent_path())) add_needs_of_dlls(subfolder, game);
    }
    return game;
}

}  // namespace reglaze::cli
